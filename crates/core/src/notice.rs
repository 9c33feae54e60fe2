//! Errors and warnings. Each has a stable code and named arguments, so that the page can translate it.

use crate::Named;
use serde::Serialize;
use std::fmt;

pub type Result<T> = std::result::Result<T, Notice>;

/// One kind of message. The template is English, with `{name}` where an argument goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Code {
    pub id: &'static str,
    template: &'static str,
}

impl Code {
    pub const fn new(id: &'static str, template: &'static str) -> Self {
        Self { id, template }
    }

    pub fn notice(self) -> Notice {
        Notice(Box::new(Details { code: self, args: Named::default(), place: None }))
    }

    pub fn with(self, name: &str, value: impl Into<Argument>) -> Notice {
        self.notice().with(name, value)
    }

    pub fn at(self, place: Place) -> Notice {
        self.notice().at(place)
    }
}

/// A stretch of one line of text. Lines and columns count characters from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub line: u32,
    pub column: u32,
    pub length: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Argument {
    Number(f64),
    Text(String),
}

impl From<f64> for Argument {
    fn from(value: f64) -> Self {
        Self::Number(value)
    }
}

impl From<usize> for Argument {
    fn from(value: usize) -> Self {
        Self::Number(value as f64)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// An error or a warning. Boxed, to keep every `Result` small.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice(Box<Details>);

#[derive(Clone, Debug, PartialEq)]
struct Details {
    code: Code,
    args: Named<Argument>,
    place: Option<Place>,
}

impl Notice {
    pub fn with(mut self, name: &str, value: impl Into<Argument>) -> Self {
        self.0.args.set(name, value.into());
        self
    }

    pub fn at(mut self, place: Place) -> Self {
        self.0.place = Some(place);
        self
    }

    pub fn code(&self) -> &'static str {
        self.0.code.id
    }

    pub fn place(&self) -> Option<Place> {
        self.0.place
    }

    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.0.args.get(name)
    }

    /// The English sentence.
    pub fn message(&self) -> String {
        let mut pieces = self.0.code.template.split('{');
        let mut message = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (name, rest) = piece.split_once('}').unwrap_or(("", piece));
            match self.argument(name) {
                Some(Argument::Number(value)) => message += &rounded(*value, 6),
                Some(Argument::Text(text)) => message += text,
                None => {}
            }
            message += rest;
        }
        message
    }
}

/// The shortest text that reads back as the same number.
pub fn shortest(value: f64) -> String {
    if value == 0.0 {
        "0".to_owned()
    } else if (1e-6..1e15).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// A number to so many significant digits; whole numbers keep all of theirs.
pub fn rounded(value: f64, digits: usize) -> String {
    let whole = value.fract() == 0.0 && value.abs() < 1e15;
    shortest(if whole { value } else { format!("{value:.*e}", digits.max(1) - 1).parse().unwrap_or(value) })
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(place) = self.place() {
            write!(formatter, "line {}, column {}: ", place.line, place.column)?;
        }
        formatter.write_str(&self.message())
    }
}

impl std::error::Error for Notice {}

impl Serialize for Notice {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let mut fields = serializer.serialize_struct("Notice", 6)?;
        fields.serialize_field("code", self.code())?;
        fields.serialize_field("message", &self.message())?;
        fields.serialize_field("args", &self.0.args)?;
        if let Some(place) = self.place() {
            fields.serialize_field("line", &place.line)?;
            fields.serialize_field("column", &place.column)?;
            fields.serialize_field("length", &place.length)?;
        }
        fields.end()
    }
}
