//! Links: the page's state as `key=value` fields after the `#` of an address.
//!
//! Reading never fails. It keeps each field that is whole and well formed, and its warnings say what it dropped.

mod encoding;
mod fields;

use crate::{Code, Named, Notice, Result};
use encoding::{Damage, escape, pack, unescape, unpack};
use serde::Serialize;

pub use fields::standard;

/// The most bytes that a link may hold, once unpacked.
pub const MAX_BYTES: usize = 1 << 20;
const MAX_FIELDS: usize = 2000;
const VERSION: u32 = 1;
/// Longer links are compressed: mail programs and QR codes give up not far past this.
const LONGEST_PLAIN: usize = 1000;
const MOST_NAMED_IN_WARNING: usize = 6;

const DROPPED: Code = Code::new("link-dropped", "Part of the link could not be read and was left out: {parts}.");
const CUT_SHORT: Code = Code::new(
    "link-cut-short",
    "The link is incomplete or damaged. Lince opened what it could read; ask the sender for it again.",
);
const TOO_LARGE: Code = Code::new("link-too-large", "A link can hold at most 1 MB and 2000 values, and this has more.");
const NEWER: Code =
    Code::new("link-newer", "This link comes from a newer Lince (format {version}). Something may be missing.");

#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Link {
    /// Each value is in its one standard spelling. Where a key came twice, the later value stands.
    pub fields: Named<String>,
    pub warnings: Vec<Notice>,
}

/// Reads a fragment, with or without its `#`.
pub fn read(fragment: &str) -> Link {
    let fragment = fragment.trim().trim_start_matches('#');
    let mut reader = Reader::default();
    // Escaping at most triples a text.
    if fragment.len() > 3 * MAX_BYTES {
        reader.warn(TOO_LARGE.notice());
    } else {
        reader.read_fields(fragment, false);
    }
    if !reader.dropped.is_empty() {
        reader.warn(DROPPED.with("parts", reader.dropped.join(", ")));
    }
    reader.link
}

/// Writes a fragment, without its `#`, that `read` turns back into the same fields.
pub fn write(fields: &Named<String>) -> Result<String> {
    write_with(fields, Some(pack))
}

/// Like `write`, but it never compresses, for a build too small to hold the compressor.
pub fn write_plain(fields: &Named<String>) -> Result<String> {
    write_with(fields, None)
}

type Packer = fn(&[u8]) -> String;

fn write_with(fields: &Named<String>, pack: Option<Packer>) -> Result<String> {
    let join = |keep: fn(char) -> bool| {
        let field =
            |(key, value): (&str, &String)| format!("&{}={}", escape(key, fits_in_address), escape(value, keep));
        fields.iter().map(field).collect::<String>()
    };
    let bytes: usize = fields.iter().map(|(key, value)| key.len() + value.len()).sum();
    if fields.0.len() > MAX_FIELDS || bytes > MAX_BYTES {
        return Err(TOO_LARGE.notice());
    }
    let bare = join(|character| !matches!(character, '%' | '&'));
    if bare.len() > MAX_BYTES {
        return Err(TOO_LARGE.notice());
    }
    let mut body = join(fits_in_address);
    if let Some(pack) = pack.filter(|_| body.len() > LONGEST_PLAIN) {
        let packed = format!("&z={}", pack(bare.as_bytes()));
        if packed.len() < body.len() {
            body = packed;
        }
    }
    Ok(format!("v={VERSION}{body}"))
}

/// Brackets, quotes and stars are escaped too, because chat programs take them for the link's end or for emphasis.
fn fits_in_address(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '.' | '_' | ',')
}

#[derive(Default)]
struct Reader {
    link: Link,
    dropped: Vec<String>,
    fields_seen: usize,
    bytes_seen: usize,
    has_unpacked: bool,
}

impl Reader {
    fn read_fields(&mut self, text: &str, packed: bool) {
        for field in text.split('&').filter(|field| !field.is_empty()) {
            // Course sites sometimes escape an address twice.
            let field = field.strip_prefix("amp;").unwrap_or(field);
            let (key, value) = field.split_once('=').unwrap_or((field, ""));
            match key {
                "v" if !packed => self.check_version(value),
                "z" if !self.has_unpacked => self.read_packed(value),
                _ if self.fields_seen >= MAX_FIELDS => return self.warn(TOO_LARGE.notice()),
                _ => self.read_field(key, value),
            }
        }
    }

    fn read_field(&mut self, key: &str, value: &str) {
        self.fields_seen += 1;
        let field = unescape(key).zip(unescape(value));
        self.bytes_seen += field.as_ref().map_or(0, |(key, value)| key.len() + value.len());
        match field.and_then(|(key, value)| Some((fields::standard(&key, value)?, key))) {
            Some(_) if self.bytes_seen > MAX_BYTES => self.warn(TOO_LARGE.notice()),
            Some((value, key)) => self.link.fields.set(&key, value),
            None => self.drop_field(key),
        }
    }

    fn read_packed(&mut self, text: &str) {
        self.has_unpacked = true;
        let (mut bytes, damage) = unpack(text, MAX_BYTES);
        if let Some(damage) = damage {
            self.warn(if damage == Damage::TooLarge { TOO_LARGE } else { CUT_SHORT }.notice());
            // Half a number or half a model would read as another one.
            bytes.truncate(bytes.iter().rposition(|&byte| byte == b'&').unwrap_or(0));
        }
        match std::str::from_utf8(&bytes) {
            Ok(text) => self.read_fields(text, true),
            Err(_) => self.warn(CUT_SHORT.notice()),
        }
    }

    fn check_version(&mut self, value: &str) {
        match value.parse::<u32>() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => self.warn(NEWER.with("version", f64::from(version))),
            _ => self.drop_field("v"),
        }
    }

    fn drop_field(&mut self, key: &str) {
        match self.dropped.len() {
            MOST_NAMED_IN_WARNING => self.dropped.push("…".to_owned()),
            count if count < MOST_NAMED_IN_WARNING => self.dropped.push(key.chars().take(30).collect()),
            _ => {}
        }
    }

    fn warn(&mut self, notice: Notice) {
        if self.link.warnings.iter().all(|given| given.code() != notice.code()) {
            self.link.warnings.push(notice);
        }
    }
}
