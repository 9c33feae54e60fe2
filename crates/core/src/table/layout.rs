//! Finds the separator, the header and the first row of data, from a table's first rows.

use super::cell::Cell;
use super::problems::*;
use super::split::{Field, Row, Rows};
use super::{MAX_COLUMNS, Options, Separator};
use crate::Result;

const SAMPLE_ROWS: usize = 300;
/// Where two fit equally well, the earlier wins.
const SEPARATORS: [Separator; 7] = {
    use Separator::*;
    [Tab, Semicolon, Bar, Comma, Aligned, Space, None]
};
const TIME_WORDS: &str = "time times tempo date dates data day days dia dias year years ano anos month months mês mes \
    meses week weeks semana semanas hour hours hora horas minute minutes minuto minutos generation geração step passo";

pub struct Layout {
    pub separator: Separator,
    pub width: usize,
    /// One for each column, where there is a header.
    pub names: Option<Vec<String>>,
    pub first_line: usize,
    pub is_text: Vec<bool>,
    /// A row with text in this column is a note or a total.
    pub key: usize,
    /// Where spaces separate the cells: the stretch of a line that each column covers.
    spans: Vec<[usize; 2]>,
}

struct Sampled<'a> {
    row: Row<'a>,
    cells: Vec<Cell>,
}

impl Sampled<'_> {
    fn values(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_value()).count()
    }

    fn filled(&self) -> usize {
        self.row.fields.iter().filter(|field| !field.text.is_empty()).count()
    }

    fn has_data(&self) -> bool {
        !self.row.is_comment && self.values() > 0
    }

    /// The share of its characters that are in values or gaps.
    fn tidiness(&self) -> f64 {
        let length = |wanted: fn(Cell) -> bool| -> usize {
            let fields = self.row.fields.iter().zip(&self.cells);
            fields.filter(|(_, cell)| wanted(**cell)).map(|(field, _)| field.text.len()).sum()
        };
        length(|cell| cell != Cell::Text) as f64 / length(|_| true).max(1) as f64
    }
}

/// Whether a column's name says that it is the time: "t", "Ano", "time (days)".
pub fn names_time(name: &str) -> bool {
    let word = name.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
    let is_symbol = matches!(word, "t" | "n") && !name[word.len()..].starts_with(['.', '_']);
    let lower = word.to_lowercase();
    is_symbol || TIME_WORDS.split(' ').any(|known| known == lower)
}

pub fn find(text: &str, options: &Options) -> Result<Layout> {
    let declared = declared_separator(text);
    let sample = |separator| sample(text, separator, usize::from(declared.is_some()));
    let separator = options.separator.or(declared).unwrap_or_else(|| {
        let scored = SEPARATORS.map(|separator| (separator, score(&sample(separator), separator)));
        scored.into_iter().fold((Separator::None, 0.0), |best, next| if next.1 > best.1 + 1e-9 { next } else { best }).0
    });
    arrange(&sample(separator), separator, options.header)
}

/// Excel's `sep=;` on the first line.
fn declared_separator(text: &str) -> Option<Separator> {
    let line = text.trim_start_matches('"').as_bytes();
    match line.get(4).filter(|_| line[..4].eq_ignore_ascii_case(b"sep="))? {
        b';' => Some(Separator::Semicolon),
        b',' => Some(Separator::Comma),
        b'\t' => Some(Separator::Tab),
        b'|' => Some(Separator::Bar),
        b' ' => Some(Separator::Space),
        _ => None,
    }
}

fn sample(text: &str, separator: Separator, skipped_lines: usize) -> Vec<Sampled<'_>> {
    let (mut rows, mut row, mut sample) = (Rows::new(text, separator), Row::default(), Vec::new());
    while sample.len() < SAMPLE_ROWS && rows.read(&mut row) {
        if row.line > skipped_lines {
            sample.push(Sampled {
                cells: row.fields.iter().map(|field| Cell::of(&field.text)).collect(),
                row: row.clone(),
            });
        }
    }
    sample
}

/// The commonest number of cells in the rows of data, and of two such the larger.
fn usual_width(sample: &[Sampled]) -> usize {
    let mut weights = vec![0.0; MAX_COLUMNS + 2];
    sample.iter().filter(|row| row.has_data()).for_each(|row| weights[row.cells.len()] += row.tidiness());
    (1..weights.len())
        .fold(0, |best, width| if weights[width] > 0.0 && weights[width] >= weights[best] { width } else { best })
}

/// How much of the sample a separator turns into even rows of values under a header that matches.
fn score(sample: &[Sampled], separator: Separator) -> f64 {
    let width = usual_width(sample);
    if width == 0 || (width == 1) != (separator == Separator::None) {
        return 0.0;
    }
    let weight = |row: &Sampled| row.tidiness() * if row.cells.len() == width { 1.0 } else { 0.6 };
    let score: f64 = sample.iter().filter(|row| row.has_data()).map(weight).sum();
    let is_data = |row: &Sampled| row.has_data() && row.cells.len() == width && row.tidiness() > 0.5;
    let above = sample.iter().position(is_data).and_then(|first| sample[..first].last());
    let has_header = above.is_some_and(|row| row.cells.len() == width);
    // "1,5" over "2,3" is one column or two. Times that rise evenly speak for two, as much as a header would.
    let firsts = sample.iter().filter(|row| is_data(row)).map(|row| row.cells[0]);
    let firsts: Vec<f64> =
        firsts.map(|cell| if let Cell::Number(value, _) = cell { value } else { f64::NAN }).collect();
    let rises_evenly =
        width > 1 && firsts.len() > 2 && firsts.windows(3).all(|w| w[1] > w[0] && w[1] - w[0] == w[2] - w[1]);
    // A line with the separator in it is a poor name for a single column.
    let is_one_name = width > 1 || above.is_some_and(|row| !row.row.text.contains([',', ';', '\t']));
    score * if has_header && is_one_name || rises_evenly { 1.05 } else { 1.0 }
}

fn arrange(sample: &[Sampled], separator: Separator, wants_header: Option<bool>) -> Result<Layout> {
    let width = usual_width(sample);
    let count = |column: usize, wanted: fn(Cell) -> bool| {
        let rows = sample.iter().filter(|row| row.has_data() && (!separator.is_spaces() || row.cells.len() == width));
        rows.filter(|row| row.cells.get(column).is_some_and(|cell| wanted(*cell))).count()
    };
    let counts: Vec<_> = (0..width).map(|i| (count(i, Cell::is_value), count(i, |cell| cell == Cell::Text))).collect();
    let mut is_text: Vec<bool> = counts.iter().map(|(values, texts)| texts > values).collect();
    let numeric: Vec<usize> = (0..width).filter(|i| counts[*i].0 > 0 && !is_text[*i]).collect();
    let key = *numeric.first().ok_or_else(|| NO_NUMBERS.notice())?;

    let texts = |row: &Sampled| numeric.iter().filter(|i| row.cells.get(**i) == Some(&Cell::Text)).count();
    let is_data = |row: &Sampled| {
        let fits = row.cells.get(key).is_some_and(|cell| *cell != Cell::Text);
        row.has_data() && fits && texts(row) < row.values() && !(separator.is_spaces() && row.cells.len() > width)
    };
    let is_full = |row: &Sampled| is_data(row) && row.values() >= numeric.len().min(2);
    let first =
        sample.iter().position(is_full).or(sample.iter().position(is_data)).ok_or_else(|| NO_NUMBERS.notice())?;
    let header = match wants_header {
        Some(false) => None,
        _ => {
            header_among(&sample[..first], width, separator).or(wants_header.map(|_| &sample[first.saturating_sub(1)]))
        }
    };
    let corner = &sample[first].row.fields[0].text;
    if header.is_none() && is_text[0] && width > 3 && names_time(corner) {
        return Err(SIDEWAYS.with("name", excerpt(corner)));
    }

    let whole_rows = sample[first..].iter().filter(|row| is_data(row) && row.cells.len() == width);
    let spans = whole_rows.fold(vec![[usize::MAX, 0]; width], |spans, row| {
        spans.iter().zip(&row.row.fields).map(|(all, one)| [all[0].min(one.span[0]), all[1].max(one.span[1])]).collect()
    });
    let longest = sample[first..].iter().filter(|row| is_data(row)).map(|row| row.cells.len()).max().unwrap_or(0);
    let width = match (separator, header.map(|header| header.cells.len())) {
        // Cells past a header's end would most likely be the halves of numbers.
        (Separator::Comma, Some(names)) => names.max(key + 1),
        (Separator::Comma | Separator::Aligned | Separator::Space, _) => width,
        (_, names) => longest.max(names.unwrap_or(0)),
    };
    if width > MAX_COLUMNS {
        return Err(TOO_WIDE.with("limit", MAX_COLUMNS));
    }
    is_text.resize(width, false);
    let first_line = match header {
        Some(header) => header.row.line + 1,
        None => sample.iter().find(|row| is_data(row)).map_or(1, |row| row.row.line),
    };
    let mut layout = Layout { separator, width, names: None, first_line, is_text, key, spans };
    layout.names = header.map(|header| layout.names_in(&header.row));
    let named_time = layout.names.iter().flatten().position(|name| names_time(name));
    layout.key = named_time.filter(|column| numeric.contains(column)).unwrap_or(key);
    Ok(layout)
}

/// Above the data may stand a title and remarks, then the header, then its units.
fn header_among<'a>(rows: &'a [Sampled<'a>], width: usize, separator: Separator) -> Option<&'a Sampled<'a>> {
    let could_be = |row: &&Sampled| {
        let spreads = row.filled() > 1 || width == 1 || row.row.fields[0].text.is_empty();
        let is_remark = row.row.fields[0].text.ends_with(':') || row.row.is_comment && row.cells.len() != width;
        spreads && !is_remark && row.cells.contains(&Cell::Text) && !row.cells[0].is_value()
    };
    let merit = |row: &Sampled| {
        let fields = &row.row.fields;
        let is_units = fields.iter().all(|field| field.text.is_empty() || field.text.starts_with(['(', '[']));
        let matches = if separator.is_spaces() { usize::from(fields.len() == width) } else { row.filled().min(width) };
        (!is_units, matches, row.values() == 0)
    };
    let has_time = |row: &Sampled| width > 1 && row.row.fields.iter().any(|field| names_time(&field.text));
    rows.iter().filter(could_be).reduce(|best, next| {
        let are_its_units = next.row.line == best.row.line + 1 && has_time(best) && !separator.is_spaces();
        if merit(next) > merit(best) || merit(next) == merit(best) && !are_its_units { next } else { best }
    })
}

impl Layout {
    fn names_in(&self, header: &Row) -> Vec<String> {
        let mut names = vec![String::new(); self.width];
        let mut column = 0;
        for (index, field) in header.fields.iter().enumerate() {
            column = match header.fields.len() {
                count if count == self.width || !self.separator.is_spaces() => index,
                _ if self.is_aligned() && self.separator == Separator::Aligned => self.nearest_column(field),
                // R leaves its column of row numbers without a name.
                count if count < self.width => index + self.width - count,
                _ if index == 0 || field.text.starts_with(['(', '[']) => column,
                _ => (column + 1).min(self.width - 1),
            };
            if let Some(name) = names.get_mut(column) {
                *name = format!("{name} {}", super::write::unguarded(&field.text)).trim().to_owned();
            }
        }
        names
    }

    fn is_aligned(&self) -> bool {
        self.spans.windows(2).all(|pair| pair[0][0] < pair[0][1] && pair[0][1] < pair[1][0])
    }

    fn nearest_column(&self, field: &Field) -> usize {
        let apart = |[from, to]: [usize; 2]| from.max(field.span[0]) as i64 - to.min(field.span[1]) as i64;
        (0..self.spans.len()).min_by_key(|column| apart(self.spans[*column])).unwrap_or(0)
    }

    /// Gives a row one field for each column.
    pub fn place(&self, row: &mut Row) -> Result<()> {
        let found = row.fields.len();
        let problem = |code: crate::Code| code.with("line", row.line).with("found", found).with("expected", self.width);
        if row.fields.iter().skip(self.width).any(|field| Cell::of(&field.text).is_value()) {
            return Err(problem(LONG_ROW));
        }
        if self.separator.is_spaces() && found < self.width {
            let columns: Vec<usize> = row.fields.iter().map(|field| self.nearest_column(field)).collect();
            let is_padded = row.text.contains("  ") && !row.text.contains('\t');
            if is_padded && self.is_aligned() && columns.is_sorted_by(|a, b| a < b) {
                let mut placed = vec![Field::default(); self.width];
                columns.into_iter().zip(row.fields.drain(..)).for_each(|(column, field)| placed[column] = field);
                row.fields = placed;
            } else if found > 1 {
                return Err(problem(SHORT_ROW));
            }
        }
        row.fields.resize(self.width, Field::default());
        Ok(())
    }
}
