//! Columns → CSV that a spreadsheet opens, and that `read` turns back into the same numbers.

use super::Decimal;
use super::cell::Cell;
use super::problems::UNEVEN_COLUMNS;
use crate::notice::shortest;
use crate::{Floats, Result};

/// With a decimal comma the cells are separated by semicolons, as a spreadsheet in Portuguese expects.
pub fn write(names: &[String], columns: &[Floats], decimal: Decimal) -> Result<String> {
    let rows = columns.first().map(|column| column.len()).ok_or_else(|| UNEVEN_COLUMNS.notice())?;
    if names.len() != columns.len() || columns.iter().any(|column| column.len() != rows) {
        return Err(UNEVEN_COLUMNS.notice());
    }
    let (separator, sign) = if decimal == Decimal::Comma { (";", ",") } else { (",", ".") };
    // The byte-order mark tells Excel that the text is UTF-8.
    let mut text = String::from('\u{feff}');
    if columns.len() == 1 {
        text += &format!("sep={separator}\r\n");
    }
    text += &names.iter().map(|name| quoted(&guarded(name))).collect::<Vec<_>>().join(separator);
    for row in 0..rows {
        for (index, column) in columns.iter().enumerate() {
            text += if index == 0 { "\r\n" } else { separator };
            if column[row].is_finite() {
                text += &shortest(column[row]).replace('.', sign);
            } else if columns.len() == 1 {
                text += "NA";
            }
        }
    }
    Ok(text + "\r\n")
}

/// Whether a spreadsheet would take a name for a formula or a value.
fn needs_guard(name: &str) -> bool {
    let name = name.trim_start_matches('\'');
    name.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || Cell::of(name).is_value()
}

/// A leading apostrophe keeps a cell as text.
fn guarded(name: &str) -> String {
    let name = name.replace(char::is_control, " ");
    format!("{}{}", if needs_guard(name.trim()) { "'" } else { "" }, name.trim())
}

pub(super) fn unguarded(name: &str) -> &str {
    name.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(name)
}

/// Either separator is quoted, so that no piece of a name becomes a cell in a spreadsheet that expects the other.
fn quoted(name: &str) -> String {
    let is_plain = !name.contains([',', ';', '"', '|', '#', '=']) && name != "ID";
    if is_plain { name.to_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
}
