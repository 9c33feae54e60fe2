//! A note's words → paragraphs, list items, **bold** and $formulas$. Nothing else in them has any meaning.

use super::notes::{Note, twice};
use crate::expr::{Function, Relation};
use crate::language::lexer::Kind;
use crate::language::names::canonical;
use crate::language::notes::Localized;
use crate::language::parser::parse;
use crate::language::scope::{Role, Scope};
use crate::language::statement::{Body, line_tokens};
use crate::notice::Place;
use crate::print::Style;
use crate::{Named, Result};
use serde::Serialize;

/// Blocks by language.
pub type Prose = Named<Vec<Block>>;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Block {
    /// Whether it is an item of a list.
    pub item: bool,
    pub spans: Vec<Span>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Span {
    /// Plain text, or a formula as it was typed.
    pub text: String,
    pub strong: bool,
    pub mathml: Option<String>,
}

const MOST_SWAPS: usize = 200;

/// What turns notes into words: the variables, for their colours, and the words that differ in Brazil.
#[derive(Default)]
pub struct Writer {
    pub variables: Vec<String>,
    swaps: Vec<(String, String)>,
}

impl Writer {
    pub fn new(head: &[Note]) -> Result<Self> {
        let mut swaps = Vec::new();
        for note in head.iter().filter(|note| note.is("words")) {
            for pair in note.text.split([';', '\n']).map(str::trim).filter(|pair| !matches!(*pair, "" | "#")) {
                let (from, to) = pair.split_once('=').map_or(("", ""), |(from, to)| (from.trim(), to.trim()));
                let fits = |word: &str| (1..=100).contains(&word.len());
                if note.language != "pt-BR" || !fits(from) || !fits(to) || swaps.len() >= 2 * MOST_SWAPS {
                    return Err(note.misread());
                }
                swaps.extend([(from.to_owned(), to.to_owned()), (capitalised(from), capitalised(to))]);
            }
        }
        Ok(Self { variables: vec![], swaps })
    }

    /// One line with no markup, such as a title.
    pub fn plain(&self, notes: &[Note], key: &str) -> Result<Localized> {
        let mut texts = Localized::default();
        for note in distinct(notes, key)? {
            let words: Vec<&str> =
                note.text.lines().filter(|line| *line != "#").flat_map(str::split_whitespace).collect();
            texts.set(note.language, words.join(" "));
        }
        if let (Some(portuguese), None) = (texts.get("pt"), texts.get("pt-BR")) {
            let brazilian = self.swapped(portuguese);
            if brazilian != *portuguese {
                texts.set("pt-BR", brazilian);
            }
        }
        Ok(texts)
    }

    pub fn prose(&self, notes: &[Note], key: &str) -> Result<Prose> {
        self.translations(&distinct(notes, key)?)
    }

    /// One piece of writing, from its note in each language.
    pub fn translations(&self, notes: &[&Note]) -> Result<Prose> {
        let mut prose = Prose::default();
        for note in notes {
            prose.set(note.language, self.blocks(note)?);
        }
        if let (Some(portuguese), None) = (prose.get("pt"), prose.get("pt-BR")) {
            let mut brazilian = portuguese.clone();
            for span in brazilian.iter_mut().flat_map(|block| &mut block.spans).filter(|span| span.mathml.is_none()) {
                span.text = self.swapped(&span.text);
            }
            if brazilian != *portuguese {
                prose.set("pt-BR", brazilian);
            }
        }
        Ok(prose)
    }

    /// Whole words only, and the first swap listed wins.
    fn swapped(&self, text: &str) -> String {
        let (mut done, mut rest) = (String::new(), text);
        while let Some(next) = rest.chars().next() {
            let is_whole =
                |from: &str| rest.strip_prefix(from).is_some_and(|after| !after.starts_with(char::is_alphabetic));
            let starts_word = !done.ends_with(char::is_alphabetic);
            let (from, to) = match self.swaps.iter().filter(|_| starts_word).find(|(from, _)| is_whole(from)) {
                Some((from, to)) => (from.len(), to.as_str()),
                None => (next.len_utf8(), &rest[..next.len_utf8()]),
            };
            done += to;
            rest = &rest[from..];
        }
        done
    }

    fn blocks(&self, note: &Note) -> Result<Vec<Block>> {
        let mut blocks: Vec<Block> = Vec::new();
        let (mut open, mut strong) = (false, false);
        for (whole, line) in note.text.split('\n').zip(note.place.line..).filter(|(whole, _)| *whole != "#") {
            let item = whole.trim().strip_prefix("- ");
            let text = item.unwrap_or(whole).trim();
            if text.is_empty() {
                open = false;
                continue;
            }
            if !open || item.is_some() {
                blocks.push(Block { item: item.is_some(), spans: vec![] });
                (open, strong) = (true, false);
            }
            let indent = if line == note.place.line { note.indent } else { 0 };
            let column = indent + whole.trim_end().chars().count() - text.chars().count();
            if let Some(block) = blocks.last_mut() {
                self.add_line(&mut block.spans, text, (line, column), &mut strong)?;
            }
        }
        if blocks.is_empty() { Err(note.misread()) } else { Ok(blocks) }
    }

    fn add_line(
        &self,
        spans: &mut Vec<Span>,
        text: &str,
        (line, column): (u32, usize),
        strong: &mut bool,
    ) -> Result<()> {
        if !spans.is_empty() {
            add_letter(spans, ' ', *strong);
        }
        let letters: Vec<char> = text.chars().collect();
        let mut at = 0;
        while at < letters.len() {
            if let Some(end) = formula_end(&letters, at) {
                let text: String = letters[at + 1..end].iter().collect();
                let place = Place { line, column: (column + at + 1) as u32, length: (end + 1 - at) as u32 };
                spans.push(Span { mathml: Some(self.typeset(&text, place)?), text, strong: *strong });
                at = end + 1;
                continue;
            }
            match letters[at..] {
                ['*', '*', ..] => (*strong, at) = (!*strong, at + 1),
                ['\\', escaped @ ('$' | '*' | '@' | '#' | '-'), ..] => {
                    add_letter(spans, escaped, *strong);
                    at += 1;
                }
                _ => add_letter(spans, letters[at], *strong),
            }
            at += 1;
        }
        Ok(())
    }

    /// Any expression or equation of the model language. Its names need not be the model's.
    fn typeset(&self, text: &str, place: Place) -> Result<String> {
        let discrete = text.contains('[');
        let time = if discrete { "n" } else { "t" };
        let mut scope = Scope { time, discrete, ..Scope::default() };
        let mut style = Style { variables: self.variables.clone(), index: Some("n"), subscripts: discrete };
        let mut tokens = line_tokens(text, place.line).map_err(|notice| notice.at(place))?;
        for (i, token) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Kind::Name) {
            let name = canonical(&token.text);
            let is_variable = match &tokens[i + 1..] {
                [next, ..] if next.kind == Kind::Prime || next.text == "[" => true,
                [open, _, close, ..] => open.kind == Kind::Open && close.kind == Kind::Close,
                _ => false,
            };
            if Function::named(&name).is_some() || name == "e" || name == "pi" {
                continue;
            }
            if is_variable && discrete && !style.variables.contains(&name) {
                style.variables.push(name.clone());
            }
            let known = scope.role(&name).unwrap_or(if name == time { Role::Time } else { Role::Parameter });
            scope.roles.insert(name, if is_variable { Role::Variable } else { known });
        }
        for token in tokens.iter_mut().filter(|token| token.kind == Kind::Equals) {
            token.kind = Kind::Relation(Relation::Equal);
        }
        let expr = parse(&Body::new(&tokens, place), &scope, &mut vec![]).map_err(|notice| notice.at(place))?;
        Ok(style.formula(&expr).mathml)
    }
}

/// The notes under `key`, of which no two may share a language.
fn distinct<'a>(notes: &'a [Note], key: &str) -> Result<Vec<&'a Note>> {
    let mut found: Vec<&Note> = Vec::new();
    for note in notes.iter().filter(|note| note.is(key)) {
        match found.iter().find(|other| other.language == note.language) {
            Some(earlier) => return Err(twice(note, earlier)),
            None => found.push(note),
        }
    }
    Ok(found)
}

/// A formula hugs its dollar signs and no digit follows it, so that “R$ 5” and “from $5 to $8” stay money.
fn formula_end(letters: &[char], start: usize) -> Option<usize> {
    let follows_word = start > 0 && letters[start - 1].is_alphabetic();
    if letters[start] != '$'
        || follows_word
        || letters.get(start + 1).is_none_or(|next| next.is_whitespace() || *next == '$')
    {
        return None;
    }
    let end = (start + 1..letters.len()).find(|&at| letters[at] == '$')?;
    (!letters[end - 1].is_whitespace() && !letters.get(end + 1).is_some_and(char::is_ascii_digit)).then_some(end)
}

fn add_letter(spans: &mut Vec<Span>, letter: char, strong: bool) {
    match spans.last_mut().filter(|span| span.mathml.is_none() && span.strong == strong) {
        Some(span) => span.text.push(letter),
        None => spans.push(Span { text: letter.into(), strong, mathml: None }),
    }
}

fn capitalised(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
