//! A model's names as identifiers: `lambda` is a keyword in Python, and `x'` is no name anywhere.

/// The keywords of both languages, and the functions that expressions call.
const RESERVED: &str = "and as assert async await break class continue def del elif else except False finally for from \
    global if import in is lambda None nonlocal not or pass raise return True try while with yield case catch classdef \
    do elseif end endfor endfunction endif endswitch endwhile function otherwise parfor persistent spmd switch until \
    unwind_protect abs choose cos deal exp float floor Inf log log10 max min mod np pi sin sqrt tan tanh";
/// MATLAB's limit is 63.
const LONGEST: usize = 50;

pub struct Names {
    taken: std::collections::BTreeSet<String>,
}

impl Names {
    pub fn avoiding(words: &[&str]) -> Self {
        Self { taken: RESERVED.split(' ').chain(words.iter().copied()).map(str::to_owned).collect() }
    }

    /// An identifier like `wanted` that has not been given before.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let spelt = wanted.replace('\'', "_prime").replace("[n+", "_").replace(']', "");
        let mut stem: String = spelt.chars().map(unaccented).take(LONGEST).collect();
        if !stem.starts_with(|first: char| first.is_ascii_alphabetic()) {
            stem.insert(0, 'v');
        }
        let mut candidates = [stem.clone(), format!("{stem}_")].into_iter().chain((2..).map(|k| format!("{stem}_{k}")));
        candidates.find(|name| self.taken.insert(name.clone())).unwrap_or(stem)
    }
}

fn unaccented(letter: char) -> char {
    let position = "áàâãçéêíóôõúÁÀÂÃÇÉÊÍÓÔÕÚ".chars().position(|accented| accented == letter);
    let plain = position.map_or(letter, |index| char::from(b"aaaaceeiooouAAAACEEIOOOU"[index]));
    if plain.is_ascii_alphanumeric() { plain } else { '_' }
}
