//! Which keys a link may have, and what each may hold.

use crate::notice::shortest;

/// The standard spelling of a field's value, or `None` where the key is unknown or the value can't be its value.
pub fn standard(key: &str, value: String) -> Option<String> {
    match key.split_once('.') {
        Some(("a", name)) => is_id(name).then_some(value),
        Some((pin, key)) if pin.strip_prefix("pin").is_some_and(|n| n.parse::<u8>().is_ok()) => scenario(key, value),
        Some((view, setting)) if view != "p" => (is_id(view) && !setting.is_empty()).then_some(value),
        _ => match key {
            "view" | "page" => is_id(&value).then_some(value),
            "embed" | "edit" => one_of(&value, &["0", "1"]),
            "level" => one_of(&value, &["school", "university"]),
            "theme" => one_of(&value, &["light", "dark"]),
            "lang" => language(&value),
            "sliders" => Some(value),
            _ => scenario(key, value),
        },
    }
}

/// The fields that a run depends on, which a pinned run has too.
fn scenario(key: &str, value: String) -> Option<String> {
    match key {
        "model" => is_id(&value).then_some(value),
        "text" | "preset" => Some(value),
        "start" | "end" => number(&value).map(shortest),
        "step" => number(&value).filter(|&step| step > 0.0).map(shortest),
        "method" => one_of(&value, &["auto", "euler", "heun", "rk4", "mickens", "gillespie"]),
        _ => key.strip_prefix("p.").filter(|name| !name.is_empty()).and(number(&value)).map(shortest),
    }
}

fn is_id(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_lowercase())
        && text.len() <= 64
        && text.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-')
}

fn one_of(value: &str, options: &[&str]) -> Option<String> {
    options.iter().find(|option| option.eq_ignore_ascii_case(value)).map(|option| (*option).to_owned())
}

fn language(tag: &str) -> Option<String> {
    let primary = || one_of(tag.split('-').next()?, &["en", "pt"]);
    one_of(tag, &["pt-BR"]).or_else(|| primary().map(|language| language.replace("pt", "pt-PT")))
}

fn number(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())
}
