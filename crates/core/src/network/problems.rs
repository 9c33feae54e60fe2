//! What can be wrong with a network, and what was done to read one.

use crate::Code;

pub const TOO_MANY_NODES: Code = Code::new("too-many-nodes", "A network can have at most {limit} nodes.");
pub const TOO_MANY_EDGES: Code = Code::new("too-many-edges", "A network can have at most {limit} edges.");
pub const TEXT_TOO_LONG: Code = Code::new("network-text-too-long", "The text of a network can be at most {limit} MB.");
pub const EMPTY: Code =
    Code::new("network-empty", "The network has no nodes. Write one edge on each line, as in: Ana, Rui");
pub const NO_SUCH_NODE: Code =
    Code::new("no-such-node", "There is no node {node}: they are numbered from 0 to {last}.");
pub const INFECTED_AND_VACCINATED: Code =
    Code::new("infected-and-vaccinated", "Node {node} can't start both infected and vaccinated.");
pub const UNCLEAR_EDGE: Code =
    Code::new("unclear-edge", "“{text}” is not one edge. Write two names on each line, with a comma between them.");
pub const MISSING_CELL: Code = Code::new(
    "matrix-missing-cell",
    "The matrix is not square: it should be {size} by {size}, but there is no cell in row {row}, column {column}.",
);
pub const EXTRA_CELL: Code = Code::new(
    "matrix-extra-cell",
    "The matrix is not square: it should be {size} by {size}, but there is a cell in row {row}, column {column}.",
);
pub const BAD_CELL: Code =
    Code::new("matrix-bad-cell", "The cell in row {row}, column {column} holds “{text}”, where 0 or 1 should be.");
pub const NOT_SYMMETRIC: Code = Code::new(
    "matrix-not-symmetric",
    "The matrix is not symmetric: row {row}, column {column} holds {value}, but row {column}, column {row} holds {mirror}. A contact goes both ways.",
);
pub const LABELS_DIFFER: Code = Code::new(
    "matrix-labels-differ",
    "Row {row} is called “{text}”, but column {row} is called “{other}”. Put rows and columns in the same order.",
);

pub const READ_AS_MATRIX: Code = Code::new("read-as-matrix", "Read as an adjacency matrix of {size} by {size}.");
pub const HEADER_SKIPPED: Code = Code::new("network-header", "“{text}” was taken as a heading, not as an edge.");
pub const REPEATED_EDGES: Code = Code::new("repeated-edges", "Repeated edges were counted once ({count} left out).");
pub const SELF_LOOPS: Code = Code::new("self-loops", "Edges from a node to itself were left out ({count}).");
pub const WEIGHTS_IGNORED: Code =
    Code::new("weights-ignored", "Weights and further columns were ignored: every contact counts the same.");
pub const ZERO_WEIGHTS: Code = Code::new("zero-weights", "Edges of weight 0 were left out ({count}).");
pub const ARROWS_IGNORED: Code = Code::new("arrows-ignored", "Arrows were read as contacts that go both ways.");
pub const LONE_NODES: Code =
    Code::new("lone-nodes", "Names alone on a line, such as “{text}”, were read as nodes with no contacts ({count}).");

pub const ROUGH_CENTRALITY: Code = Code::new(
    "rough-centrality",
    "The largest eigenvalues of this network are very close together, so the centralities are approximate.",
);
pub const STEP_LEAVES_RANGE: Code = Code::new(
    "step-leaves-probabilities",
    "With Δt = {step}, a probability leaves the range from 0 to 1 at time {time}. Up to Δt = {safe}, that never happens.",
);
