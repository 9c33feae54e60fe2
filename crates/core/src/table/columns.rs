//! Rows → columns of numbers. One pass gathers what each column shows of its spelling, and a second reads it so.

use super::cell::Cell;
use super::layout::Layout;
use super::problems::*;
use super::split::{Row, Rows};
use super::{DateOrder, Decimal, Format, MAX_CELLS, Options, Separator, Table, date};
use crate::{Code, Floats, Notice, Result};

const MOST_WARNINGS: usize = 12;

/// How often something was seen, and where first.
#[derive(Clone, Default)]
struct Sighting {
    count: usize,
    line: usize,
    text: String,
}

impl Sighting {
    fn add(&mut self, line: usize, text: &str) {
        if self.count == 0 {
            (self.line, self.text) = (line, excerpt(text));
        }
        self.count += 1;
    }

    fn seen(&self) -> bool {
        self.count > 0
    }

    fn notice(&self, code: Code) -> Notice {
        code.with("line", self.line).with("text", &self.text).with("count", self.count)
    }
}

/// What a column's cells show. The pairs are by `Decimal` and by `DateOrder`.
#[derive(Clone, Default)]
struct Survey {
    numbers: usize,
    proves_sign: [bool; 2],
    two_ways: [Sighting; 2],
    largest_whole: f64,
    /// The size of the first cell that reads two ways, taken as thousands.
    first_grouped: Option<f64>,
    has_percentages: bool,
    dates: usize,
    proves_order: [Sighting; 2],
    two_way_dates: Sighting,
}

impl Survey {
    fn see(&mut self, line: usize, text: &str, cell: Cell) {
        match cell {
            Cell::Gap | Cell::Text => return,
            Cell::Number(_, Some(sign)) => self.proves_sign[sign as usize] = true,
            Cell::Number(value, None) => self.largest_whole = self.largest_whole.max(value.abs()),
            Cell::TwoWays { sign, grouped, .. } => {
                self.first_grouped.get_or_insert(grouped.abs());
                self.two_ways[sign as usize].add(line, text);
            }
            Cell::Date(date) => {
                match (date.day_first, date.month_first) {
                    (_, None) => self.proves_order[DateOrder::DayFirst as usize].add(line, text),
                    (None, _) => self.proves_order[DateOrder::MonthFirst as usize].add(line, text),
                    (one, other) if one != other => self.two_way_dates.add(line, text),
                    _ => {}
                }
                return self.dates += 1;
            }
        }
        self.numbers += 1;
        self.has_percentages |= text.ends_with('%');
    }

    fn is_dates(&self) -> bool {
        self.dates > self.numbers
    }

    /// The decimal sign for cells such as 1.234: from the column, then the table, then the separator's custom.
    fn decimal(
        &self,
        in_table: [bool; 2],
        separator: Separator,
        warnings: &mut Vec<Notice>,
    ) -> Result<Option<Decimal>> {
        let only = |proved: [bool; 2]| match proved {
            [true, false] => Some(Decimal::Point),
            [false, true] => Some(Decimal::Comma),
            _ => None,
        };
        let seen = [self.two_ways[0].seen(), self.two_ways[1].seen()];
        let proved = only(self.proves_sign).or(only(in_table));
        let Some(example) = self.two_ways.iter().find(|sighting| sighting.seen()).filter(|_| proved.is_none()) else {
            return Ok(proved);
        };
        let about = |code| example.notice(code).with("grouped", example.text.replace(['.', ','], ""));
        // Counts that pass a thousand go on from the hundreds, where a decay from 100 to 36.788 would leap.
        let passes_a_thousand = (100.0..1000.0).contains(&self.largest_whole)
            && self.first_grouped.is_some_and(|first| first < 30.0 * self.largest_whole);
        let sign = match (separator, only(seen)) {
            _ if self.proves_sign == [true; 2] => return Err(about(AMBIGUOUS_NUMBER)),
            (Separator::Comma, _) => Decimal::Point,
            (Separator::Semicolon, Some(Decimal::Comma) | None) => Decimal::Comma,
            (_, Some(sign)) if passes_a_thousand => sign.other(),
            _ => return Err(about(AMBIGUOUS_NUMBER)),
        };
        if !seen[sign as usize] {
            warnings.push(about(TAKEN_AS_THOUSANDS));
        }
        Ok(Some(sign))
    }

    fn date_order(&self, name: &str, in_table: Option<DateOrder>) -> Result<Option<DateOrder>> {
        match &self.proves_order {
            [day, month] if day.seen() && month.seen() => {
                Err(if day.count < month.count { day } else { month }.notice(MIXED_DATES).with("name", excerpt(name)))
            }
            [day, _] if day.seen() => Ok(Some(DateOrder::DayFirst)),
            [_, month] if month.seen() => Ok(Some(DateOrder::MonthFirst)),
            _ if !self.two_way_dates.seen() => Ok(None),
            _ => in_table.map(Some).ok_or_else(|| self.two_way_dates.notice(AMBIGUOUS_DATE)),
        }
    }
}

/// A column as it is being read.
struct Column {
    index: usize,
    is_dates: bool,
    decimal: Option<Decimal>,
    order: Option<DateOrder>,
    values: Floats,
    unreadable: Sighting,
}

impl Column {
    fn push(&mut self, line: usize, text: &str, cell: Cell) {
        let value = match (cell, self.is_dates) {
            (Cell::Gap, _) => Some(f64::NAN),
            (Cell::Number(value, _), false) => Some(value),
            (Cell::TwoWays { sign, fraction, grouped }, false) => {
                Some(if self.decimal == Some(sign) { fraction } else { grouped })
            }
            (Cell::Date(date), true) => date.in_order(self.order.unwrap_or(DateOrder::DayFirst)),
            _ => None,
        };
        if value.is_none() {
            self.unreadable.add(line, text);
        }
        self.values.push(value.unwrap_or(f64::NAN));
    }

    /// Makes dates count from the first of them, which it returns.
    fn count_from_first_date(&mut self) -> Option<String> {
        let first = self.values.iter().copied().fold(f64::INFINITY, f64::min).floor();
        (self.is_dates && first.is_finite()).then(|| {
            // To the millisecond, which undoes the rounding in a large count of days.
            self.values.iter_mut().for_each(|day| *day = ((*day - first) * 864e5).round() / 864e5);
            date::iso(first)
        })
    }
}

/// Calls `visit` with each row of data, and returns the lines left out that the reader should hear of.
fn each_row(text: &str, layout: &Layout, visit: &mut dyn FnMut(&Row, &[Cell])) -> Result<Sighting> {
    let (mut rows, mut row, mut cells) = (Rows::new(text, layout.separator), Row::default(), Vec::new());
    let (mut count, mut skipped, mut since_data) = (0, Sighting::default(), Sighting::default());
    let classify = |row: &Row, cells: &mut Vec<Cell>| {
        cells.clear();
        cells.extend(row.fields.iter().map(|field| Cell::of(&field.text)));
    };
    while rows.read(&mut row) {
        if row.line < layout.first_line || row.is_comment {
            continue;
        }
        classify(&row, &mut cells);
        let values = cells.iter().filter(|cell| cell.is_value()).count();
        let is_stray = |(i, cell): &(usize, &Cell)| **cell == Cell::Text && layout.is_text.get(*i) != Some(&true);
        let strays = cells.iter().enumerate().filter(is_stray).count();
        let is_note = match cells.get(layout.key) {
            Some(Cell::Text) => layout.width > 1 || row.text.len() > 12,
            _ => strays > values.max(1) || values == 0 && layout.width > 1,
        };
        if is_note {
            // Words at the head or the foot are to be expected; numbers there, or words between rows, are not.
            match (values, strays) {
                (1.., _) => skipped.add(row.line, row.text),
                (0, 1..) if count > 0 => since_data.add(row.line, row.text),
                _ => {}
            }
            continue;
        }
        if since_data.seen() {
            skipped.add(since_data.line, &since_data.text);
            skipped.count += std::mem::take(&mut since_data).count - 1;
        }
        if cells.len() != layout.width {
            layout.place(&mut row)?;
            classify(&row, &mut cells);
        }
        count += 1;
        if count * layout.width > MAX_CELLS {
            return Err(TOO_MANY_CELLS.with("limit", MAX_CELLS));
        }
        visit(&row, &cells);
    }
    Ok(skipped)
}

pub fn read(text: &str, layout: &Layout, options: &Options) -> Result<Table> {
    let mut surveys = vec![Survey::default(); layout.width];
    let skipped = each_row(text, layout, &mut |row, cells| {
        (0..cells.len()).for_each(|i| surveys[i].see(row.line, &row.fields[i].text, cells[i]));
    })?;
    let mut warnings: Vec<Notice> = skipped.seen().then(|| skipped.notice(SKIPPED_LINES)).into_iter().collect();
    let given = |i: usize| layout.names.as_ref().map(|names| names[i].clone()).filter(|name| !name.is_empty());
    let name = |i: usize| given(i).unwrap_or_else(|| letters(i));
    let has_values = |i: &usize| !layout.is_text[*i] && surveys[*i].numbers + surveys[*i].dates > 0;
    let kept: Vec<usize> =
        (0..layout.width).filter(|i| has_values(i) || !layout.is_text[*i] && given(*i).is_some()).collect();
    if !kept.iter().any(has_values) {
        return Err(NO_NUMBERS.notice());
    }
    let left_out: Vec<String> =
        (0..layout.width).filter(|i| layout.is_text[*i]).take(8).map(|i| excerpt(&name(i))).collect();
    if !left_out.is_empty() {
        warnings.push(TEXT_COLUMNS.with("names", left_out.join(", ")));
    }

    let signs = [0, 1].map(|sign| kept.iter().any(|i| surveys[*i].proves_sign[sign]));
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    let order = orders.into_iter().find(|order| kept.iter().any(|i| surveys[*i].proves_order[*order as usize].seen()));
    let mut columns = Vec::new();
    for &index in &kept {
        let (survey, is_dates) = (&surveys[index], surveys[index].is_dates());
        let (decimal, order) = match (is_dates, options.decimal, options.date_order) {
            (true, _, None) => (None, survey.date_order(&name(index), order)?),
            (true, _, chosen) if survey.two_way_dates.seen() => (None, chosen),
            (true, _, chosen) => (None, survey.date_order(&name(index), chosen)?),
            (false, None, _) => (survey.decimal(signs, layout.separator, &mut warnings)?, None),
            (false, chosen, _) => (chosen, None),
        };
        if survey.has_percentages {
            warnings.push(PERCENTAGES.with("name", excerpt(&name(index))));
        }
        columns.push(Column {
            index,
            is_dates,
            decimal,
            order,
            values: Floats::default(),
            unreadable: Sighting::default(),
        });
    }
    each_row(text, layout, &mut |row, cells| {
        columns
            .iter_mut()
            .for_each(|column| column.push(row.line, &row.fields[column.index].text, cells[column.index]));
    })?;

    for column in columns.iter().filter(|column| column.unreadable.seen()) {
        warnings.push(column.unreadable.notice(UNREADABLE_CELLS).with("name", excerpt(&name(column.index))));
    }
    warnings.truncate(MOST_WARNINGS);
    let format = Format {
        separator: layout.separator,
        decimal: columns.iter().find_map(|column| column.decimal),
        date_order: columns.iter().find_map(|column| column.order),
        header: layout.names.is_some(),
    };
    let mut table = Table {
        names: kept.into_iter().map(name).collect(),
        origins: columns.iter_mut().map(Column::count_from_first_date).collect(),
        columns: columns.into_iter().map(|column| column.values).collect(),
        time: None,
        warnings,
        format,
    };
    table.time = table.likely_time();
    Ok(table)
}

/// A column's name in a spreadsheet: A to Z, then AA.
fn letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
