//! Pasted text → rows of cells, whatever separates them.

use crate::notice::Place;
use std::borrow::Cow;

/// In the order in which they are looked for. Where none is found, blanks separate.
const SEPARATORS: [&str; 12] = ["\t", ";", ",", "|", "<->", "->", "→", "--", "–", "—", " - ", "↔"];
const LINES_SAMPLED: usize = 50;

pub struct Row<'a> {
    pub number: u32,
    pub line: &'a str,
    pub cells: Vec<&'a str>,
}

impl<'a> Row<'a> {
    /// Of a cell, or of the line's end where there is no such cell.
    pub fn place(&self, cell: usize) -> Place {
        let cell = self.cells.get(cell).copied().unwrap_or(&self.line[self.line.len()..]);
        let before = self.line.get(..(cell.as_ptr() as usize).wrapping_sub(self.line.as_ptr() as usize)).unwrap_or("");
        Place { line: self.number, column: before.chars().count() as u32 + 1, length: cell.chars().count() as u32 }
    }

    pub fn cell(&self, index: usize) -> &'a str {
        self.cells.get(index).copied().unwrap_or("")
    }

    /// The cells up to the last that holds something.
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

/// Short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let text = text.trim();
    text.char_indices().nth(40).map_or(text.to_owned(), |(cut, _)| format!("{}…", &text[..cut]))
}

pub fn number(cell: &str) -> Option<f64> {
    let cell = cell.trim_start_matches('\'');
    if !cell.starts_with(|first: char| first.is_ascii_digit() || "+-−.,".contains(first)) {
        return None;
    }
    let parsed = cell.parse().or_else(|_| cell.replace(',', ".").replace('−', "-").parse());
    parsed.ok().filter(|value: &f64| value.is_finite())
}

/// Turns lists written in a program's way, `[[0, 1], [1, 0]]`, `[0 1; 1 0]` or `(1, 2), (2, 3)`, into a row a line.
pub fn unbracketed(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}');
    let text: Cow<str> =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() };
    if !text.trim_start().starts_with(['[', '(', '{']) {
        return text;
    }
    let (mut rows, mut is_fresh) = (String::new(), true);
    for letter in text.chars() {
        match letter {
            ']' | ')' | '}' | ';' | '\n' if !is_fresh => rows.push('\n'),
            '[' | '(' | '{' | ']' | ')' | '}' | ';' | '\n' | '\'' => continue,
            _ if is_fresh && (letter == ',' || letter.is_whitespace()) => continue,
            _ => rows.push(letter),
        }
        is_fresh = rows.ends_with('\n');
    }
    rows.into()
}

fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}')
}

/// `None` splits at runs of blanks. A quoted cell may hold the separator.
fn split<'a>(line: &'a str, separator: Option<&str>) -> Vec<&'a str> {
    let is_padding = |letter: char| is_blank(letter) && !(letter == '\t' && separator == Some("\t"));
    let (mut cells, mut rest) = (Vec::new(), line.trim_matches(is_padding));
    loop {
        rest = rest.trim_start_matches(is_padding);
        let quoted = if rest.starts_with('"') { closing_quote(rest) } else { 0 };
        let cut = match separator {
            Some(separator) => rest[quoted..].find(separator).map(|at| (quoted + at, separator.len())),
            None => rest[quoted..].find(is_blank).map(|at| (quoted + at, 0)),
        };
        let cell = rest[..cut.map_or(rest.len(), |(at, _)| at)].trim_matches(is_blank);
        cells.push(
            cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim_matches(is_blank),
        );
        let Some((at, length)) = cut else { return cells };
        rest = &rest[at + length..];
    }
}

/// Where the quote that opens `text` is closed; 0 if it is not. Two in a row stand for one inside.
fn closing_quote(text: &str) -> usize {
    let mut at = 1;
    while let Some(found) = text[at..].find('"') {
        at += found + 1;
        if !text[at..].starts_with('"') {
            return at;
        }
        at += 1;
    }
    0
}

/// The pairs of a line such as `1-2, 2-3, 2-4`, where each item is two names around one dash.
fn dashed_pairs(line: &str) -> Option<Vec<Vec<&str>>> {
    let items = line.split([',', ';']).map(str::trim).filter(|item| !item.is_empty());
    let items: Vec<&str> = if line.contains([',', ';']) || line.contains(" -") {
        items.collect()
    } else {
        line.split_whitespace().collect()
    };
    let pair = |item| {
        let (a, b) = str::split_once(item, ['-', '–'])?;
        let names = vec![a.trim(), b.trim()];
        names.iter().all(|name| !name.is_empty() && !name.contains(['-', '–', '>', '"', '\t'])).then_some(names)
    };
    items.into_iter().map(pair).collect()
}

/// The rows that hold something, and the separator that was found.
pub fn rows(text: &str) -> (Vec<Row<'_>>, Option<&'static str>) {
    let is_content = |(line, _): &(&str, u32)| {
        let line = line.trim_matches(is_blank);
        !line.is_empty()
            && !line.starts_with(['#', '%'])
            && !["//", "sep=", "```"].iter().any(|mark| line.starts_with(mark))
    };
    let lines = || text.lines().zip(1u32..).filter(is_content);
    let sample: Vec<&str> = lines().take(LINES_SAMPLED).map(|(line, _)| line).collect();
    let mostly = |holds: &dyn Fn(&str) -> bool| 2 * sample.iter().filter(|line| holds(line)).count() >= sample.len();
    let separates = |separator: &&str| mostly(&|line| split(line, Some(separator)).len() > 1);
    let separator = SEPARATORS.into_iter().find(separates);
    // Two dashed items on every line are more likely two names, such as A-1 and A-2.
    let pairs_in = |line: &str| dashed_pairs(line).map_or(0, |pairs| pairs.len());
    let is_dashed = mostly(&|line| pairs_in(line) > 0) && (sample.len() == 1 || !mostly(&|line| pairs_in(line) == 2));
    let mut rows = Vec::new();
    for (line, number) in lines() {
        match is_dashed.then(|| dashed_pairs(line)).flatten() {
            Some(pairs) => rows.extend(pairs.into_iter().map(|cells| Row { number, line, cells })),
            None => rows.push(Row { number, line, cells: split(line, separator) }),
        }
    }
    rows.retain(|row| row.filled() > 0);
    // A spreadsheet's table may start in any column.
    let margin = rows.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
    rows.iter_mut().for_each(|row| drop(row.cells.drain(..margin)));
    (rows, separator)
}
