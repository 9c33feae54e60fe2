//! How names are spelt: Greek letters, subscripts and near misses.

#[rustfmt::skip]
const GREEK: [(char, &str); 35] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ζ', "zeta"), ('η', "eta"),
    ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"),
    ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "phi"), ('χ', "chi"), ('ψ', "psi"),
    ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"),
    ('Σ', "Sigma"), ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"), ('ς', "varsigma"),
];

pub const SUBSCRIPT_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

pub fn greek_letter(name: &str) -> Option<char> {
    GREEK.iter().find(|(_, spelt)| *spelt == name).map(|(letter, _)| *letter)
}

/// The one spelling under which a name is known: `β₁` is `beta1`.
pub fn canonical(typed: &str) -> String {
    let mut name = String::new();
    for letter in typed.chars().map(plain_letter) {
        if let Some((_, spelt)) = GREEK.iter().find(|(greek, _)| *greek == letter) {
            name += spelt;
        } else if let Some(digit) = SUBSCRIPT_DIGITS.iter().position(|digit| *digit == letter) {
            name.push(char::from(b'0' + digit as u8));
        } else {
            name.push(letter);
        }
    }
    name
}

/// Undoes look-alikes, and the italics that equation editors and PDFs put on the clipboard.
pub fn plain_letter(letter: char) -> char {
    let moved = |from: u32, to: char| char::from_u32(letter as u32 - from + to as u32).unwrap_or(letter);
    match letter {
        'µ' => 'μ',
        'ϵ' | '𝜖' => 'ε',
        'ϕ' | '𝜙' => 'φ',
        'ϑ' => 'θ',
        'ℎ' => 'h',
        '∆' => 'Δ',
        '\u{2126}' => 'Ω',
        '𝐴'..='𝑍' => moved(0x1D434, 'A'),
        '𝑎'..='𝑧' => moved(0x1D44E, 'a'),
        '𝛢'..='𝛺' => moved(0x1D6E2, 'Α'),
        '𝛼'..='𝜔' => moved(0x1D6FC, 'α'),
        _ => letter,
    }
}

/// A name as it is typeset: `eta1` is eta with the subscript 1, and `P_mean` is P with the subscript mean.
pub fn stem_and_subscript(name: &str) -> (&str, &str) {
    match name.split_once('_') {
        Some((stem, subscript)) if !subscript.is_empty() => (stem, subscript),
        _ => name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len()),
    }
}

/// A name in plain Unicode, for places that can't typeset.
pub fn glyph(name: &str) -> String {
    let bare = name.trim_end_matches('\'');
    let (stem, subscript) = stem_and_subscript(bare);
    let mut glyph = greek_letter(stem).map_or_else(|| stem.to_owned(), String::from);
    let lowered = |mark: char| {
        "0123456789aehijklmnoprstuvx".find(mark).and_then(|at| "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ".chars().nth(at))
    };
    glyph += &subscript.chars().map(lowered).collect::<Option<String>>().unwrap_or_else(|| format!("_{subscript}"));
    glyph + &"′".repeat(name.len() - bare.len())
}

/// The candidate that `name` is most likely a slip for, if any is close enough.
pub fn near_miss<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = match name.chars().count() {
        0..=2 => 0,
        3..=5 => 1,
        _ => 2,
    };
    nearest(name, candidates).filter(|(distance, _)| *distance <= allowed).map(|(_, candidate)| candidate)
}

pub fn nearest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<(usize, &'a str)> {
    candidates.map(|candidate| (edit_distance(name, candidate), candidate)).min_by_key(|(distance, _)| *distance)
}

/// Insertions, deletions, substitutions and swaps, ignoring case. Long names are compared by their start.
fn edit_distance(first: &str, second: &str) -> usize {
    let letters = |name: &str| name.chars().take(40).map(|c| c.to_ascii_lowercase()).collect::<Vec<char>>();
    let (a, b) = (letters(first), letters(second));
    let mut rows: Vec<Vec<usize>> = vec![(0..=b.len()).collect()];
    for i in 1..=a.len() {
        let mut row = vec![i; b.len() + 1];
        for j in 1..=b.len() {
            let substitution = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            row[j] = substitution.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                row[j] = row[j].min(rows[i - 2][j - 2] + 1);
            }
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}
