//! What can be wrong with a table.

use crate::Code;

pub const TOO_LARGE: Code = Code::new("table-too-large", "A table can have at most 20 MB, and this one has more.");
pub const TOO_WIDE: Code = Code::new("table-too-wide", "A table can have at most {limit} columns.");
pub const TOO_MANY_CELLS: Code = Code::new("table-too-many-cells", "A table can have at most {limit} cells.");
pub const WORKBOOK: Code = Code::new(
    "table-workbook",
    "This is a spreadsheet file (.xlsx, .xls or .ods), which Lince does not open. Copy the cells in the spreadsheet \
     and paste them here, or save them as CSV.",
);
pub const NOT_TEXT: Code =
    Code::new("table-not-text", "This file is not text. Save the table as CSV, or copy its cells and paste them.");
pub const NO_NUMBERS: Code = Code::new("table-no-numbers", "No column of numbers was found.");
pub const SIDEWAYS: Code = Code::new(
    "table-sideways",
    "The times run along the row “{name}”. Transpose the table, so that each quantity has a column.",
);
pub const LONG_ROW: Code = Code::new(
    "table-long-row",
    "Line {line} has {found} cells where the table has {expected}. If its numbers hold commas, put them in quotes or \
     separate the cells with semicolons.",
);
pub const SHORT_ROW: Code = Code::new(
    "table-short-row",
    "Line {line} has {found} cells where the table has {expected}, and nothing shows which is missing. Write NA in \
     each gap.",
);
pub const AMBIGUOUS_NUMBER: Code = Code::new(
    "table-ambiguous-number",
    "On line {line}, “{text}” could be {grouped} or a number with three decimal places, and nothing in the table \
     settles it. Choose the decimal sign.",
);
pub const AMBIGUOUS_DATE: Code = Code::new(
    "table-ambiguous-date",
    "On line {line}, the date “{text}” could have the day or the month first, and nothing in the table settles it. \
     Choose the order.",
);
pub const MIXED_DATES: Code = Code::new(
    "table-mixed-dates",
    "The column “{name}” has some dates with the day first and some with the month first, as on line {line}: \
     “{text}”. Write them all one way.",
);
pub const UNEVEN_COLUMNS: Code =
    Code::new("table-uneven-columns", "A table needs one name for each column, and columns of one length.");

pub const TAKEN_AS_THOUSANDS: Code = Code::new(
    "table-taken-as-thousands",
    "Numbers such as “{text}”, on line {line}, were read as thousands: {grouped}.",
);
pub const UNREADABLE_CELLS: Code = Code::new(
    "table-unreadable-cells",
    "In the column “{name}”, cells that could not be read became gaps ({count}). The first is on line {line}: \
     “{text}”.",
);
pub const SKIPPED_LINES: Code = Code::new(
    "table-skipped-lines",
    "Lines that are not data were left out ({count}). The first is line {line}: “{text}”.",
);
pub const TEXT_COLUMNS: Code = Code::new("table-text-columns", "Columns of text were left out: {names}.");
pub const PERCENTAGES: Code =
    Code::new("table-percentages", "The percentages in the column “{name}” were read as fractions: 25 % is 1/4.");
pub const SORTED: Code = Code::new("table-sorted", "The rows were put in order of “{name}”.");

/// Enough of a cell or a line to find it by.
pub fn excerpt(text: &str) -> String {
    let mut excerpt: String = text.chars().take(40).collect();
    if excerpt.len() < text.len() {
        excerpt.push('…');
    }
    excerpt
}
