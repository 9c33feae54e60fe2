//! Text → rows of cells. Each cell keeps its place, which in aligned text tells its column.

use super::{MAX_COLUMNS, Separator};
use std::borrow::Cow;

/// A quote that is not closed within so many bytes is taken as a character.
const LONGEST_QUOTED: usize = 4000;

#[derive(Clone, Debug, Default)]
pub struct Field<'a> {
    pub text: Cow<'a, str>,
    /// Where it starts and ends in its line, in characters. Only for cells that spaces separate.
    pub span: [usize; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    pub line: usize,
    pub text: &'a str,
    /// Whether it began with `#`, which the fields leave out.
    pub is_comment: bool,
    /// At most one more than a table may have.
    pub fields: Vec<Field<'a>>,
}

impl Separator {
    pub(super) fn is_spaces(self) -> bool {
        matches!(self, Self::Aligned | Self::Space)
    }

    /// Whether a cell ends here.
    fn starts(self, rest: &[u8]) -> bool {
        matches!(
            (self, rest),
            (_, [] | [b'\n', ..])
                | (Self::Tab | Self::Aligned | Self::Space, [b'\t', ..])
                | (Self::Semicolon, [b';', ..])
                | (Self::Bar, [b'|', ..])
                | (Self::Comma, [b',', ..])
                | (Self::Aligned, [b' ', b' ' | b'\t', ..])
                | (Self::Space, [b' ', ..])
        )
    }
}

pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    separator: Separator,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: text, line: 1, separator }
    }

    /// Puts the next row that is not blank into `row`, whose memory it reuses. False at the end.
    pub fn read(&mut self, row: &mut Row<'a>) -> bool {
        while !self.rest.is_empty() {
            self.read_any(row);
            if row.fields.iter().any(|field| !field.text.is_empty()) {
                return true;
            }
        }
        false
    }

    fn read_any(&mut self, row: &mut Row<'a>) {
        let whole = self.rest;
        row.fields.clear();
        (row.line, row.is_comment) = (self.line, whole.starts_with('#') && !whole.starts_with("#N/"));
        self.rest = &whole[usize::from(row.is_comment)..];
        let (mut counted, mut column) = (0, 0);
        let mut column_at = |rest: &str| {
            let offset = whole.len() - rest.len();
            column += whole[counted..offset].chars().count();
            counted = offset;
            column
        };
        loop {
            let padding = if self.separator == Separator::Tab { &[' '][..] } else { &[' ', '\t'] };
            self.rest = self.rest.trim_start_matches(padding);
            let before = self.rest;
            let text = self.quoted().unwrap_or_else(|| self.bare());
            let spaced = self.separator.is_spaces();
            if row.fields.len() <= MAX_COLUMNS && !(spaced && before.len() == self.rest.len()) {
                let span = if spaced { [column_at(before), column_at(self.rest)] } else { [0; 2] };
                row.fields.push(Field { text, span });
            }
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                break;
            }
            self.rest = &self.rest[1..];
        }
        row.text = &whole[..whole.len() - self.rest.len()];
        self.rest = self.rest.get(1..).unwrap_or_default();
        self.line += 1;
    }

    fn bare(&mut self) -> Cow<'a, str> {
        let bytes = self.rest.as_bytes();
        let length = (0..bytes.len()).find(|at| self.separator.starts(&bytes[*at..])).unwrap_or(bytes.len());
        let (text, rest) = self.rest.split_at(length);
        self.rest = rest;
        Cow::Borrowed(trim(text))
    }

    fn quoted(&mut self) -> Option<Cow<'a, str>> {
        let inside = self.rest.strip_prefix('"')?;
        let bytes = &inside.as_bytes()[..inside.len().min(LONGEST_QUOTED)];
        let mut end = 0;
        loop {
            end += bytes.get(end..)?.iter().position(|byte| *byte == b'"')?;
            if bytes.get(end + 1) != Some(&b'"') {
                break;
            }
            end += 2;
        }
        let (text, after) = (&inside[..end], &inside[end + 1..]);
        let after = if self.separator.is_spaces() { after } else { after.trim_start_matches(' ') };
        if !self.separator.starts(after.as_bytes()) {
            return None;
        }
        self.rest = after;
        self.line += text.matches('\n').count();
        let text = trim(text);
        Some(if text.contains(['"', '\n']) {
            text.replace("\"\"", "\"").replace('\n', " ").into()
        } else {
            text.into()
        })
    }
}

/// A spreadsheet that expects another separator opens a file as one column, and saves each whole line in quotes.
pub fn unwrapped(text: &str) -> Option<String> {
    let (mut rows, mut row, mut lines) = (Rows::new(text, Separator::None), Row::default(), String::new());
    let mut line = 1;
    while rows.read(&mut row) {
        let inside = &row.fields[0].text;
        let is_header = inside.contains([',', ';', '\t']) && inside.contains(char::is_alphabetic);
        if !row.text.starts_with('"') || inside.len() == row.text.trim_end().len() || lines.is_empty() && !is_header {
            return None;
        }
        lines.extend([&"\n".repeat(row.line - line), &**inside]);
        line = row.line;
    }
    Some(lines)
}

fn trim(text: &str) -> &str {
    text.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}'..='\u{200f}' | '\u{feff}'))
}
