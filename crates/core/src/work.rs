//! Saved work: the fields of a link, with no limit on attachments, as a text file that a person can read.
//!
//! ```text
//! lince-work 1
//! model = sir
//! p.beta = 0.0005
//! a.table =
//! |t,I
//! |1,3
//! end-of-work
//! ```
//!
//! Unlike a link, a file that is damaged opens nothing, so that it can't replace good work with half of another.

use crate::link::standard;
use crate::table::decode;
use crate::{Code, Named, Notice, Result};
use serde::Serialize;

pub const VERSION: u32 = 1;
/// Room for the largest table, written out in full, and a network.
pub const MAX_BYTES: usize = 64 << 20;
const MAX_FIELDS: usize = 2000;
const SIGNATURE: &str = "lince-work";
const END: &str = "end-of-work";

const NOT_WORK: Code = Code::new("work-unknown", "This is not a file of work saved by Lince.");
const TOO_LARGE: Code = Code::new("work-too-large", "Saved work can hold at most 64 MB and 2000 values.");
const NEWER: Code =
    Code::new("work-newer", "This work was saved by a newer Lince (format {version}). Open it in the latest one.");
const DAMAGED: Code = Code::new("work-damaged", "The saved work is damaged at line {line}, so it was not opened.");
const CUT_SHORT: Code = Code::new("work-cut-short", "The saved work is incomplete, so it was not opened.");
const BAD_FIELD: Code = Code::new("work-bad-field", "“{name}” is not something that saved work can hold.");
const DROPPED: Code = Code::new("work-dropped", "Part of the saved work could not be read and was left out: {parts}.");

#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Work {
    pub fields: Named<String>,
    pub warnings: Vec<Notice>,
}

pub fn write(fields: &Named<String>) -> Result<String> {
    let mut text = format!("{SIGNATURE} {VERSION}\n");
    for (key, value) in fields.iter() {
        let value = standard(key, value.clone()).ok_or_else(|| BAD_FIELD.with("name", key))?;
        text += &escape(key, |letter| letter == '=' || letter.is_whitespace());
        text += " =";
        if value.contains('\n') || value.trim() != value {
            value.split('\n').for_each(|line| text.extend(["\n|", &escape(line, |_| false)]));
        } else {
            text.extend([" ", &escape(&value, |_| false)]);
        }
        text.push('\n');
    }
    text.extend([END, "\n"]);
    if text.len() > MAX_BYTES || fields.0.len() > MAX_FIELDS { Err(TOO_LARGE.notice()) } else { Ok(text) }
}

pub fn read(bytes: &[u8]) -> Result<Work> {
    if bytes.len() > MAX_BYTES {
        return Err(TOO_LARGE.notice());
    }
    let text = decode(bytes).ok_or_else(|| NOT_WORK.notice())?;
    let numbered = text.split('\n').zip(1_usize..).map(|(line, number)| (line.trim_start(), number));
    let mut lines = numbered.filter(|(line, _)| !line.is_empty() && !line.starts_with('#')).peekable();
    let version = lines.next().and_then(|(line, _)| line.strip_prefix(SIGNATURE)?.trim().parse::<u32>().ok());
    match version {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(NEWER.with("version", f64::from(version))),
        _ => return Err(NOT_WORK.notice()),
    }
    let (mut work, mut dropped) = (Work::default(), Vec::new());
    for _ in 0..=MAX_FIELDS {
        let (line, number) = lines.next().ok_or_else(|| CUT_SHORT.notice())?;
        if line.trim_end() == END {
            if let Some((_, number)) = lines.next() {
                return Err(DAMAGED.with("line", number));
            }
            work.warnings.extend((!dropped.is_empty()).then(|| DROPPED.with("parts", dropped.join(", "))));
            return Ok(work);
        }
        let mut block: Option<String> = None;
        while let Some((more, _)) = lines.next_if(|(line, _)| line.starts_with('|')) {
            match &mut block {
                Some(block) => block.extend(["\n", &more[1..]]),
                None => block = Some(more[1..].to_owned()),
            }
        }
        lines.peek().ok_or_else(|| CUT_SHORT.notice())?;
        let (key, value) = field(line, block.as_deref()).ok_or_else(|| DAMAGED.with("line", number))?;
        match standard(&key, value) {
            Some(value) => work.fields.set(&key, value),
            None if dropped.len() < 6 => dropped.push(key.chars().take(30).collect::<String>()),
            None => {}
        }
    }
    Err(TOO_LARGE.notice())
}

fn field(line: &str, block: Option<&str>) -> Option<(String, String)> {
    let (key, inline) = line.split_once('=').filter(|_| !line.starts_with('|'))?;
    let value = match (inline.trim(), block) {
        ("", Some(block)) => block,
        (inline, None) => inline,
        _ => return None,
    };
    Some((unescape(key.trim())?, unescape(value)?))
}

/// Spells as `\{d}`, in hexadecimal, whatever an editor or the decoder might change.
fn escape(text: &str, also: fn(char) -> bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter == '\\' || letter.is_control() && letter != '\t' || also(letter) {
            escaped += &format!("\\{{{:x}}}", u32::from(letter));
        } else {
            escaped.push(letter);
        }
    }
    escaped
}

fn unescape(text: &str) -> Option<String> {
    let mut pieces = text.split("\\{");
    let mut plain = pieces.next()?.to_owned();
    for piece in pieces {
        let (code, rest) = piece.split_once('}')?;
        plain.push(char::from_u32(u32::from_str_radix(code, 16).ok()?)?);
        plain += rest;
    }
    Some(plain)
}
