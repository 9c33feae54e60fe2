//! Percent-encoding, and the zlib stream in base64url that holds a long link.

use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::{
    TINFL_FLAG_PARSE_ZLIB_HEADER, TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF,
};
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};

const HEX: &[u8; 16] = b"0123456789ABCDEF";
const BASE64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
/// No deflate stream grows by more than this.
const GREATEST_RATIO: usize = 1032;

pub fn escape(text: &str, keep: fn(char) -> bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if keep(character) {
            escaped.push(character);
        } else {
            for &byte in character.encode_utf8(&mut [0; 4]).as_bytes() {
                escaped.extend([b'%', HEX[usize::from(byte >> 4)], HEX[usize::from(byte & 15)]].map(char::from));
            }
        }
    }
    escaped
}

/// `None` where an escape is broken or the bytes are not UTF-8.
pub fn unescape(text: &str) -> Option<String> {
    // A plus is a plus, except from a form encoder, which gives itself away: no model has "+=".
    let plus = if text.contains("+%3D") { b' ' } else { b'+' };
    let mut bytes = text.bytes();
    let mut plain = Vec::with_capacity(text.len());
    while let Some(byte) = bytes.next() {
        let mut digit = || char::from(bytes.next()?).to_digit(16);
        plain.push(match byte {
            b'%' => (digit()? * 16 + digit()?) as u8,
            b'+' => plus,
            _ => byte,
        });
    }
    String::from_utf8(plain).ok()
}

pub fn pack(bytes: &[u8]) -> String {
    let mut text = String::new();
    for group in compress_to_vec_zlib(bytes, 6).chunks(3) {
        let bits = group.iter().fold(0, |bits, &byte| bits << 8 | usize::from(byte)) << (8 * (3 - group.len()));
        text.extend((0..=group.len()).map(|i| char::from(BASE64[bits >> (18 - 6 * i) & 63])));
    }
    text
}

#[derive(Clone, Copy, PartialEq)]
pub enum Damage {
    CutShort,
    Altered,
    TooLarge,
}

/// As much as can be trusted: the start of a stream that was cut short, and nothing of one that was altered.
pub fn unpack(text: &str, limit: usize) -> (Vec<u8>, Option<Damage>) {
    let mut stream = Vec::new();
    let (mut bits, mut count) = (0, 0);
    for digit in text.bytes().map_while(|byte| BASE64.iter().position(|&known| known == byte)) {
        (bits, count) = ((bits << 6 | digit) & 0xfff, count + 6);
        if count >= 8 {
            count -= 8;
            stream.push((bits >> count) as u8);
        }
    }
    let mut bytes = vec![0; stream.len().saturating_mul(GREATEST_RATIO).min(limit) + 1];
    let flags = TINFL_FLAG_PARSE_ZLIB_HEADER | TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
    let (status, _, length) = decompress(&mut DecompressorOxide::new(), &stream, &mut bytes, 0, flags);
    bytes.truncate(length);
    match status {
        _ if length > limit => (Vec::new(), Some(Damage::TooLarge)),
        TINFLStatus::Done => (bytes, None),
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => (bytes, Some(Damage::CutShort)),
        _ => (Vec::new(), Some(Damage::Altered)),
    }
}
