//! Tables, fits and saved work.

mod fits;
mod tables;
mod work;

use lince_core::Notice;

fn codes(warnings: &[Notice]) -> Vec<&'static str> {
    warnings.iter().map(Notice::code).collect()
}

/// Seeded copies of a text with a few bytes changed, cut out or repeated.
fn mutations(text: &[u8], count: usize) -> impl Iterator<Item = Vec<u8>> {
    const TROUBLE: &[u8] = b"\",;\t \n\r.-/:e0123456789#|=\\{}%\xff\xc3\0";
    let mut seed = 1_u64;
    let mut below = move |limit: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % limit
    };
    (0..count).map(move |_| {
        let mut bytes = text.to_vec();
        for _ in 0..=below(8) {
            let at = below(bytes.len());
            match below(3) {
                0 => bytes[at] = TROUBLE[below(TROUBLE.len())],
                1 => drop(bytes.remove(at)),
                _ => bytes.insert(at, TROUBLE[below(TROUBLE.len())]),
            }
        }
        bytes
    })
}
