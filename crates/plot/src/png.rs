//! The simplest PNG, for the images inside an SVG.

use crate::Image;

const BASE_64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

pub fn data_url(image: &Image) -> String {
    let mut url = String::from("data:image/png;base64,");
    for bytes in encode(image).chunks(3) {
        let bits = bytes.iter().zip([16, 8, 0]).fold(0, |bits, (&byte, shift)| bits | usize::from(byte) << shift);
        for (index, shift) in [18, 12, 6, 0].into_iter().enumerate() {
            url.push(if index <= bytes.len() { BASE_64[bits >> shift & 63].into() } else { '=' });
        }
    }
    url
}

fn encode(image: &Image) -> Vec<u8> {
    const EIGHT_BIT_RGBA: [u8; 5] = [8, 6, 0, 0, 0];
    const UNFILTERED: u8 = 0;
    let mut rows = Vec::new();
    for row in image.pixels.chunks(image.width) {
        rows.push(UNFILTERED);
        rows.extend_from_slice(row.as_flattened());
    }
    let size = [image.width, image.height].map(|side| (side as u32).to_be_bytes());
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    add_chunk(&mut file, b"IHDR", &[size.as_flattened(), &EIGHT_BIT_RGBA].concat());
    add_chunk(&mut file, b"IDAT", &miniz_oxide::deflate::compress_to_vec_zlib(&rows, 6));
    add_chunk(&mut file, b"IEND", &[]);
    file
}

fn add_chunk(file: &mut Vec<u8>, kind: &[u8; 4], data: &[u8]) {
    let shift = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
    let crc = kind.iter().chain(data).fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift));
    for part in [&(data.len() as u32).to_be_bytes(), kind, data, &(!crc).to_be_bytes()] {
        file.extend_from_slice(part);
    }
}
