//! Templates, line by line.
//!
//! - A line that starts with `?name ` is kept only where that slot is not empty, and with `!name ` only where it is.
//!   Several may follow each other. `?name {` does the same for every line up to the matching `}`.
//! - `{{name}}` stands for a slot. Its further lines get the same indentation, and a line left blank is dropped.
//! - After `##` comes a comment in English, then `|`, then the same in Portuguese.

use crate::Named;

pub fn fill(template: &str, slots: &Named<String>, in_portuguese: bool) -> String {
    let (mut text, mut blocks) = (String::new(), Vec::new());
    for line in template.lines() {
        let (line, is_wanted) = conditions(line, slots);
        match line {
            "{" => blocks.push(is_wanted),
            "}" => drop(blocks.pop()),
            _ if is_wanted && !blocks.contains(&false) => {
                let filled = substitute(&translate(line, &slots["comment"], in_portuguese), slots);
                if line.is_empty() || !filled.trim().is_empty() {
                    text.extend([&filled, "\n"]);
                }
            }
            _ => {}
        }
    }
    text
}

fn conditions<'a>(mut line: &'a str, slots: &Named<String>) -> (&'a str, bool) {
    let mut is_wanted = true;
    while let Some((condition, rest)) = line.split_once(' ').filter(|_| line.starts_with(['?', '!'])) {
        is_wanted &= slots[&condition[1..]].is_empty() == condition.starts_with('!');
        line = rest;
    }
    (line, is_wanted)
}

fn translate(line: &str, sign: &str, in_portuguese: bool) -> String {
    let Some((code, comment)) = line.split_once("##") else { return line.to_owned() };
    let (english, portuguese) = comment.split_once('|').unwrap_or((comment, comment));
    format!("{code}{sign} {}", if in_portuguese { portuguese } else { english }.trim())
}

fn substitute(line: &str, slots: &Named<String>) -> String {
    let new_line = format!("\n{}", &line[..line.len() - line.trim_start().len()]);
    let mut pieces = line.split("{{");
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for (name, rest) in pieces.filter_map(|piece| piece.split_once("}}")) {
        filled.extend([&slots[name].replace('\n', &new_line), rest]);
    }
    filled
}

/// Every word of a template's code, none of which a model's name may shadow.
pub fn words(template: &str) -> Vec<&str> {
    let code = template.lines().map(|line| line.split("##").next().unwrap_or_default());
    // The odd pieces between quotes are text.
    let bare = code.flat_map(|line| line.split(['"', '\'']).step_by(2));
    let marks = |letter: char| !letter.is_ascii_alphanumeric() && !"_?!.{}".contains(letter);
    bare.flat_map(|piece| piece.split(marks)).filter_map(|word| word.split(['.', '{']).next()).collect()
}
