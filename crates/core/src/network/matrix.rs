//! Rows of cells → a graph, where they are an adjacency matrix.

use super::cells::{Row, excerpt, number};
use super::graph::{Graph, check_size};
use super::problems::*;
use crate::Result;

pub struct Matrix<'a> {
    /// The columns' names, if a row gives them.
    heading: Option<&'a [&'a str]>,
    body: &'a [Row<'a>],
    /// 1 where each row starts with its name.
    margin: usize,
}

impl<'a> Matrix<'a> {
    /// `None` where the rows look more like a list of edges.
    pub fn recognise(rows: &'a [Row<'a>]) -> Option<Self> {
        let first = rows.first()?;
        let is_word = |cell: &&str| !cell.is_empty() && number(cell).is_none();
        let is_bit = |cell: &&str| number(cell).is_none_or(|value| value == 0.0 || value == 1.0);
        let after_corner = &first.cells[1..first.filled()];
        let has_corner = first.cell(0).is_empty() && after_corner.iter().all(|cell| !cell.is_empty());
        let has_heading = (has_corner && !after_corner.iter().all(|cell| number(cell) == Some(1.0)))
            || (!after_corner.is_empty() && after_corner.iter().all(is_word));
        let body = &rows[usize::from(has_heading)..];
        let mostly_words =
            |column: usize| 2 * body.iter().filter(|row| is_word(&row.cell(column))).count() > body.len();
        let has_margin = mostly_words(0) || (has_heading && (has_corner || body.first()?.filled() > first.filled()));
        let margin = usize::from(has_margin);
        let width = body.iter().map(Row::filled).max()?.saturating_sub(margin);
        let all_bits = body.iter().all(|row| row.cells[margin..].iter().all(is_bit));
        let empty_diagonal = body.iter().enumerate().all(|(i, row)| number(row.cell(margin + i)) == Some(0.0));
        let is_matrix = match width {
            _ if mostly_words(1) => false,
            0 | 1 => false,
            2 => body.len() == 2 && all_bits && empty_diagonal,
            3 => all_bits || (body.len() == 3 && empty_diagonal),
            // Further columns of a long list of edges hold weights or times.
            _ => all_bits || body.len() <= width + 2,
        };
        let corner = usize::from(has_corner || (has_margin && first.filled() > width.max(body.len())));
        let heading = has_heading.then(|| &first.cells[corner..first.filled()]);
        is_matrix.then_some(Self { heading, body, margin })
    }

    fn check_square(&self) -> Result<usize> {
        let (body, margin) = (self.body, self.margin);
        // Empty cells at the end of a row are zeros inside the matrix, and nothing outside it.
        let width = |row: &Row| row.filled().max(row.cells.len().min(body.len() + margin)) - margin;
        let size = if body.iter().any(|row| width(row) == body.len()) { body.len() } else { width(&body[0]) };
        let fault = |code: crate::Code, row: usize, column: usize| {
            let place =
                body[row.min(body.len() - 1)].place(if row < body.len() { margin + column } else { usize::MAX });
            Err(code.at(place).with("size", size).with("row", row + 1).with("column", column + 1))
        };
        match body.iter().take(size).position(|row| width(row) != size) {
            Some(row) if width(&body[row]) < size => fault(MISSING_CELL, row, width(&body[row])),
            Some(row) => fault(EXTRA_CELL, row, size),
            None if body.len() < size => fault(MISSING_CELL, body.len(), 0),
            None if body.len() > size => fault(EXTRA_CELL, size, 0),
            None => Ok(size),
        }
    }

    fn value(&self, row: usize, column: usize) -> Result<f64> {
        let (line, cell) = (&self.body[row], self.margin + column);
        let text = line.cell(cell);
        let is_nothing = text.is_empty() || (row == column && matches!(text, "-" | "–" | "—"));
        let value = if is_nothing { Some(0.0) } else { number(text).filter(|value| *value >= 0.0) };
        value.ok_or_else(|| {
            BAD_CELL.at(line.place(cell)).with("row", row + 1).with("column", column + 1).with("text", excerpt(text))
        })
    }

    fn names(&self, size: usize) -> Result<Option<Vec<String>>> {
        let heading = self.heading.filter(|heading| heading.len() == size);
        if self.margin == 0 {
            return Ok(heading.map(|names| names.iter().map(|name| name.to_string()).collect()));
        }
        // Rows and columns may be named in different styles, but the same names in another order are a slip.
        for (index, (row, name)) in self.body.iter().zip(heading.unwrap_or_default()).enumerate() {
            if row.cell(0) != *name && heading.is_some_and(|names| names.contains(&row.cell(0))) {
                let notice = LABELS_DIFFER.at(row.place(0)).with("row", index + 1);
                return Err(notice.with("text", excerpt(row.cell(0))).with("other", excerpt(name)));
            }
        }
        Ok(Some(self.body.iter().map(|row| row.cell(0).to_owned()).collect()))
    }

    pub fn graph(&self) -> Result<Graph> {
        let size = self.check_square()?;
        let names = self.names(size)?;
        let (mut edges, mut has_weights) = (Vec::new(), false);
        for row in 0..size {
            for column in row..size {
                let (value, mirror) = (self.value(row, column)?, self.value(column, row)?);
                if value != mirror {
                    let notice = NOT_SYMMETRIC.at(self.body[row].place(self.margin + column)).with("row", row + 1);
                    return Err(notice.with("column", column + 1).with("value", value).with("mirror", mirror));
                }
                has_weights |= value != 0.0 && value != 1.0 && row != column;
                edges.extend((value != 0.0).then_some([row as u32, column as u32]));
            }
            check_size(size, edges.len() as f64 - size as f64)?;
        }
        let mut graph = Graph::tidied(size, edges)?;
        graph.names = names;
        graph.warnings.insert(0, READ_AS_MATRIX.with("size", size));
        graph.warnings.extend(has_weights.then(|| WEIGHTS_IGNORED.notice()));
        Ok(graph)
    }
}
