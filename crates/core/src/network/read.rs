//! Text → a graph: a list of edges or an adjacency matrix. Whatever is not taken as written gets a warning.

use super::cells::{self, Row, excerpt, number};
use super::graph::{Graph, check_size};
use super::matrix::Matrix;
use super::problems::*;
use crate::Result;
use std::collections::{BinaryHeap, HashMap};

const MAX_MEGABYTES: usize = 20;
/// What the two ends of an edge are called in a heading, less any numbering.
const HEADINGS: &str = "from to source target src dst dest destination origin start end head tail node nodes vertex \
    id name person contact friend ego alter first second de para origem destino fonte alvo nó no nodo vértice vertice \
    nome pessoa aluno aluna contacto contato amigo amiga início fim indivíduo";
/// A title and a heading are looked for among this many rows.
const TOP: usize = 5;

fn is_heading_word(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let is_known = |word: &str| HEADINGS.split(' ').any(|known| known == word);
    let mut words = lower.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    let is_compound =
        |word: &str| ["node", "id", "nodeid"].iter().any(|end| word.strip_suffix(end).is_some_and(is_known));
    words.next().is_some_and(|word| is_known(word) || is_compound(word))
        && words.all(|word| is_known(word) || word.len() == 1)
}

/// The two columns that a row names as the ends of an edge. A third such name must be the edge's own `id`.
fn named_ends(row: &Row) -> Option<[usize; 2]> {
    let mut named: Vec<usize> = (0..row.filled()).filter(|column| is_heading_word(row.cell(*column))).take(4).collect();
    if named.len() == 3 {
        named.retain(|column| !row.cell(*column).eq_ignore_ascii_case("id"));
    }
    named.try_into().ok()
}

/// A spreadsheet may write the node 12 as 12.0.
fn node_name(cell: &str) -> &str {
    cell.strip_suffix(".0").or(cell.strip_suffix(",0")).filter(|whole| whole.parse::<u32>().is_ok()).unwrap_or(cell)
}

/// Whether this row names the columns of the list of edges below it.
fn is_heading(row: &Row, below: &[Row]) -> bool {
    let is_number = |row: &Row, column: usize| number(row.cell(column)).is_some();
    let labels_numbers = |column: usize| {
        let mut cells = below.iter().filter(|row| !row.cell(column).is_empty()).peekable();
        let is_word = !row.cell(column).is_empty() && !is_number(row, column);
        is_word && cells.peek().is_some() && cells.all(|row| is_number(row, column))
    };
    // "Pessoa 1, Pessoa 2" is an edge where the rows below are of the same kind.
    let is_worded = |row: &Row| named_ends(row).is_some();
    (is_worded(row) && !below.first().is_some_and(is_worded))
        || (labels_numbers(0) && labels_numbers(1))
        || labels_numbers(2)
}

pub fn read(text: &str) -> Result<Graph> {
    if text.len() > MAX_MEGABYTES * 1_000_000 {
        return Err(TEXT_TOO_LONG.with("limit", MAX_MEGABYTES));
    }
    let text = cells::unbracketed(text);
    let (rows, separator) = cells::rows(&text);
    let is_title = |row: &&Row| row.filled() == 1 && number(row.cell(0)).is_none();
    let titles = rows.iter().take(TOP).take_while(is_title).count();
    let heading = (0..rows.len().min(TOP)).find(|at| is_heading(&rows[*at], &rows[at + 1..]));
    let has_named_ends = heading.is_some_and(|at| named_ends(&rows[at]).is_some());
    let matrix = Matrix::recognise(&rows[titles..]).filter(|_| !has_named_ends);
    let skipped = match (&matrix, heading) {
        (Some(_), _) => titles,
        (_, Some(at)) if at == titles || (separator.is_none() && has_named_ends) => at + 1,
        _ if titles < rows.len() && rows[titles..].iter().all(|row| number(row.cell(0)).is_some()) => titles,
        _ => 0,
    };
    let mut graph = match matrix {
        Some(matrix) => matrix.graph()?,
        None => edge_list(&rows[skipped..], separator.is_none(), rows[titles.min(skipped)..skipped].last())?,
    };
    let headings = rows[..skipped].iter().map(|row| HEADER_SKIPPED.with("text", excerpt(row.line)));
    graph.warnings.splice(0..0, headings);
    graph.warnings.extend(matches!(separator, Some("->" | "→")).then(|| ARROWS_IGNORED.notice()));
    Ok(graph)
}

fn edge_list(rows: &[Row], by_blanks: bool, heading: Option<&Row>) -> Result<Graph> {
    let (mut numbers, mut names) = (HashMap::<&str, u32>::new(), Vec::new());
    let (mut edges, mut lone, mut zeros, mut has_more) = (Vec::new(), Vec::new(), 0usize, false);
    let columns = rows.iter().map(Row::filled).find(|filled| *filled > 1).unwrap_or(2);
    let [from, to] = heading.and_then(named_ends).unwrap_or([0, 1]);
    let is_weight = |cell: &&str| ["weight", "peso"].iter().any(|word| cell.eq_ignore_ascii_case(word));
    let weight = heading.map_or(Some(2), |heading| heading.cells.iter().position(is_weight));
    for row in rows {
        let (filled, ends) = (row.filled(), [row.cell(from), row.cell(to)].map(node_name));
        // A third name, or rows of any length, may mean a name with a blank in it or a list of all one's contacts.
        let is_plain = heading.is_some() || number(row.cell(2)).is_some() || row.cell(2).starts_with('{');
        let is_clear = filled <= 2 || (is_plain && (filled == columns || !by_blanks));
        let is_cut = ends.iter().any(|name| name.starts_with('"') && name.matches('"').count() == 1);
        if !is_clear || is_cut || ends[0].is_empty() || (filled > 1 && ends[1].is_empty()) {
            return Err(UNCLEAR_EDGE.at(row.place(0)).with("text", excerpt(row.line)));
        }
        let mut node = |end: usize| {
            *numbers.entry(ends[end]).or_insert_with(|| {
                names.push(ends[end]);
                names.len() as u32 - 1
            })
        };
        has_more |= filled > 2;
        match (node(0), (filled > 1).then(|| node(1))) {
            (only, None) => lone.push(only),
            _ if weight.is_some_and(|column| number(row.cell(column)) == Some(0.0)) => zeros += 1,
            (a, Some(b)) => edges.push([a, b]),
        }
        check_size(names.len(), 0.0)?;
    }
    let places = numeric_order(&names).unwrap_or_else(|| (0..names.len() as u32).collect());
    edges.as_flattened_mut().iter_mut().for_each(|node| *node = places[*node as usize]);
    let mut graph = Graph::tidied(names.len(), edges)?;
    lone.retain(|node| graph.neighbours(places[*node as usize] as usize).is_empty());
    let alone = |first: &u32| LONE_NODES.with("text", excerpt(names[*first as usize])).with("count", lone.len());
    graph.warnings.extend(lone.first().map(alone));
    graph.warnings.extend((zeros > 0).then(|| ZERO_WEIGHTS.with("count", zeros)));
    graph.warnings.extend(has_more.then(|| WEIGHTS_IGNORED.notice()));
    let mut ordered = vec![String::new(); names.len()];
    names.iter().zip(places).for_each(|(name, place)| ordered[place as usize] = name.replace("\"\"", "\""));
    graph.names = Some(ordered);
    Ok(graph)
}

/// Where every name is a whole number, each one's place in increasing order.
fn numeric_order(names: &[&str]) -> Option<Vec<u32>> {
    let key = |(name, index): (&&str, u32)| Some((name.parse::<u32>().ok()?, 0u32, index));
    let mut heap: BinaryHeap<_> = names.iter().zip(0..).map(key).collect::<Option<_>>()?;
    let mut places = vec![0; names.len()];
    while let Some((.., index)) = heap.pop() {
        places[index as usize] = heap.len() as u32;
    }
    Some(places)
}
