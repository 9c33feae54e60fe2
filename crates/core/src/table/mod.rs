//! Tables of numbers, as people really save them.
//!
//! bytes → text (`decode`) → rows of cells (`split`) → where the header and the data are (`layout`) → what each cell
//! could mean (`cell`, `date`) → one meaning for each column (`columns`). What can be read two ways is an error that
//! names both, and an option settles it.

mod cell;
mod columns;
mod date;
mod decode;
mod layout;
mod problems;
mod split;
mod write;

pub use decode::{Bytes, decode};
pub use write::write;

use crate::{Floats, Notice, Result};
use problems::*;
use serde::{Deserialize, Serialize};

pub const MAX_BYTES: usize = 20 << 20;
pub const MAX_COLUMNS: usize = 1000;
/// No file within `MAX_BYTES` writes out so many; short rows under a long header could imply them.
const MAX_CELLS: usize = 20_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Two spaces or more, so that a cell may hold single ones.
    Aligned,
    Space,
    /// One column.
    None,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Serialize)]
pub enum Decimal {
    #[default]
    #[serde(rename = ".")]
    Point,
    #[serde(rename = ",")]
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// Whatever is left out is found from the table.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    pub separator: Option<Separator>,
    /// Settles numbers such as 1.234; one such as 1.5 can only be read one way.
    pub decimal: Option<Decimal>,
    pub date_order: Option<DateOrder>,
    pub header: Option<bool>,
    /// Whether to put the rows in order of time, where a column is known to be the time. The default is true.
    pub sort: Option<bool>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Table {
    pub names: Vec<String>,
    /// NaN stands for a gap.
    pub columns: Vec<Floats>,
    pub warnings: Vec<Notice>,
    /// The column that is most likely the time.
    pub time: Option<usize>,
    /// For each column of dates, the ISO date from which it counts days.
    pub origins: Vec<Option<String>>,
    pub format: Format,
}

/// How a table was read. A choice that nothing in the table called for is `None`.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Format {
    pub separator: Separator,
    pub decimal: Option<Decimal>,
    pub date_order: Option<DateOrder>,
    pub header: bool,
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Table> {
    if bytes.len() > MAX_BYTES {
        return Err(TOO_LARGE.notice());
    }
    if decode::is_workbook(bytes) {
        return Err(WORKBOOK.notice());
    }
    let text = decode(bytes).ok_or_else(|| NOT_TEXT.notice())?;
    let text = split::unwrapped(&text).unwrap_or(text);
    let layout = layout::find(&text, options)?;
    let mut table = columns::read(&text, &layout, options)?;
    let is_known = |time: &usize| !table.format.header || table.is_named_as_time(*time);
    if let Some(time) = table.time.filter(is_known).filter(|_| options.sort != Some(false)) {
        table.sort_by(time);
    }
    Ok(table)
}

impl Table {
    fn is_named_as_time(&self, column: usize) -> bool {
        self.origins[column].is_some() || layout::names_time(&self.names[column])
    }

    fn likely_time(&self) -> Option<usize> {
        let dated = self.origins.iter().position(Option::is_some);
        let named = (0..self.names.len()).find(|column| self.is_named_as_time(*column));
        // "Year" beside a date, or beside "Month", repeats itself and is not the time.
        dated.or(named).or(Some(0)).filter(|_| self.names.len() > 1)
    }

    fn sort_by(&mut self, time: usize) {
        let times = &self.columns[time];
        if times.iter().filter(|time| !time.is_nan()).is_sorted() {
            return;
        }
        let order = order_of(times);
        for column in &mut self.columns {
            *column = order.iter().map(|row| column[*row]).collect();
        }
        self.warnings.push(SORTED.with("name", &self.names[time]));
    }
}

/// The rows in increasing order, with equal ones as they came and gaps last.
pub(crate) fn order_of(values: &[f64]) -> Vec<usize> {
    let key = |row: &usize| if values[*row].is_nan() { f64::INFINITY } else { values[*row] + 0.0 };
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_unstable_by(|a, b| key(a).total_cmp(&key(b)).then(a.cmp(b)));
    order
}
