//! An arena of operations in which equal subterms are one node. A node comes after its operands, so every pass is a
//! loop and none recurses, however long the model.

use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Input {
    Pi,
    Parameter(usize),
    Initial(usize),
    /// The start of the range.
    Start,
    Time,
    State(usize),
    /// A variable at step n + 1.
    Next(usize),
    /// A switch that a solver holds still during a step.
    Mode(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Negate,
    Exp,
    Ln,
    Log10,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Tanh,
    Floor,
}

/// Comparisons give 1 or 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Mod,
    Less,
    AtMost,
    Equal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The bits of an `f64`.
    Constant(u64),
    Input(Input),
    Unary(Unary, Id),
    Binary(Binary, Id, Id),
    If(Id, Id, Id),
}

impl Node {
    pub fn operands(self) -> impl Iterator<Item = Id> {
        let slots = match self {
            Self::Constant(_) | Self::Input(_) => [None; 3],
            Self::Unary(_, a) => [Some(a), None, None],
            Self::Binary(_, a, b) => [Some(a), Some(b), None],
            Self::If(a, b, c) => [Some(a), Some(b), Some(c)],
        };
        slots.into_iter().flatten()
    }
}

/// Which kinds of input a node depends on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Uses(u8);

impl Uses {
    pub const TIME: Self = Self(1);
    pub const STATE: Self = Self(2);
    pub const NEXT: Self = Self(4);
    pub const MODE: Self = Self(8);
    pub const INITIAL: Self = Self(16);
    pub const PARAMETER: Self = Self(32);
    pub const VARIABLES: Self = Self(2 | 4);
    /// Anything that changes from one evaluation to the next.
    pub const VARYING: Self = Self(15);
    pub const ANYTHING: Self = Self(63);
}

#[derive(Clone, Debug, Default)]
pub struct Graph {
    nodes: Vec<(Node, Uses)>,
    known: HashMap<Node, Id>,
}

impl Graph {
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn node(&self, id: Id) -> Node {
        self.nodes[id.index()].0
    }

    pub fn uses(&self, id: Id, any_of: Uses) -> bool {
        self.nodes[id.index()].1.0 & any_of.0 != 0
    }

    pub fn value(&self, id: Id) -> Option<f64> {
        match self.node(id) {
            Node::Constant(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    fn intern(&mut self, node: Node) -> Id {
        let own = match node {
            Node::Input(Input::Time) => Uses::TIME,
            Node::Input(Input::State(_)) => Uses::STATE,
            Node::Input(Input::Next(_)) => Uses::NEXT,
            Node::Input(Input::Mode(_)) => Uses::MODE,
            Node::Input(Input::Initial(_)) => Uses::INITIAL,
            Node::Input(Input::Parameter(_) | Input::Start) => Uses::PARAMETER,
            _ => Uses::default(),
        };
        *self.known.entry(node).or_insert_with(|| {
            let uses = node.operands().fold(own.0, |uses, operand| uses | self.nodes[operand.index()].1.0);
            self.nodes.push((node, Uses(uses)));
            Id(self.nodes.len() as u32 - 1)
        })
    }

    pub fn constant(&mut self, value: f64) -> Id {
        // Adding zero turns −0 into 0.
        self.intern(Node::Constant((value + 0.0).to_bits()))
    }

    pub fn input(&mut self, input: Input) -> Id {
        self.intern(Node::Input(input))
    }

    pub fn unary(&mut self, operation: Unary, a: Id) -> Id {
        match (operation, self.node(a)) {
            (Unary::Negate, Node::Constant(bits)) => self.constant(-f64::from_bits(bits)),
            (Unary::Negate, Node::Unary(Unary::Negate, inside)) => inside,
            _ => self.intern(Node::Unary(operation, a)),
        }
    }

    /// Folds only what is exact in symbols too, so that 1/3 stays a fraction for the algebra.
    pub fn binary(&mut self, operation: Binary, a: Id, b: Id) -> Id {
        use Binary::*;
        let negated = |id| match self.node(id) {
            Node::Unary(Unary::Negate, inside) => Some(inside),
            _ => None,
        };
        let small_whole = |x: f64| x.fract() == 0.0 && x.abs() < 1e7;
        match (operation, self.value(a), self.value(b), negated(a), negated(b)) {
            (Add, Some(x), Some(y), ..) if small_whole(x) && small_whole(y) => self.constant(x + y),
            (Subtract, Some(x), Some(y), ..) if small_whole(x) && small_whole(y) => self.constant(x - y),
            (Add, Some(0.0), ..) | (Multiply, Some(1.0), ..) => b,
            (Add | Subtract, _, Some(0.0), ..) | (Multiply | Divide | Power, _, Some(1.0), ..) => a,
            (Multiply, Some(0.0), ..) | (Multiply, _, Some(0.0), ..) => self.constant(0.0),
            (Divide, Some(0.0), None, ..) => a,
            (Power, _, Some(0.0), ..) => self.constant(1.0),
            (Subtract, Some(0.0), ..) | (Multiply, Some(-1.0), ..) => self.negate(b),
            (Multiply, _, Some(-1.0), ..) => self.negate(a),
            (Add, .., Some(inside)) => self.intern(Node::Binary(Subtract, a, inside)),
            (Add, .., Some(inside), _) => self.intern(Node::Binary(Subtract, b, inside)),
            (Subtract, .., Some(inside)) => self.binary(Add, a, inside),
            (Add | Multiply, ..) => self.intern(Node::Binary(operation, a.min(b), a.max(b))),
            _ => self.intern(Node::Binary(operation, a, b)),
        }
    }

    pub fn choose(&mut self, condition: Id, then: Id, otherwise: Id) -> Id {
        if then == otherwise { then } else { self.intern(Node::If(condition, then, otherwise)) }
    }

    pub fn negate(&mut self, a: Id) -> Id {
        self.unary(Unary::Negate, a)
    }

    pub fn add(&mut self, a: Id, b: Id) -> Id {
        self.binary(Binary::Add, a, b)
    }

    pub fn subtract(&mut self, a: Id, b: Id) -> Id {
        self.binary(Binary::Subtract, a, b)
    }

    pub fn multiply(&mut self, a: Id, b: Id) -> Id {
        self.binary(Binary::Multiply, a, b)
    }

    pub fn divide(&mut self, a: Id, b: Id) -> Id {
        self.binary(Binary::Divide, a, b)
    }

    /// Adds `node`, simplified like any other.
    pub fn build(&mut self, node: Node) -> Id {
        match node {
            Node::Unary(operation, a) => self.unary(operation, a),
            Node::Binary(operation, a, b) => self.binary(operation, a, b),
            Node::If(condition, then, otherwise) => self.choose(condition, then, otherwise),
            leaf => self.intern(leaf),
        }
    }

    /// The nodes that `roots` are made of, operands first.
    pub fn reachable(&self, roots: &[Id]) -> Vec<Id> {
        let mut needed = vec![false; roots.iter().max().map_or(0, |last| last.index() + 1)];
        roots.iter().for_each(|root| needed[root.index()] = true);
        let mut found = Vec::new();
        for index in (0..needed.len()).rev() {
            if needed[index] {
                self.nodes[index].0.operands().for_each(|operand| needed[operand.index()] = true);
                found.push(Id(index as u32));
            }
        }
        found.reverse();
        found
    }

    pub fn inputs(&self, roots: &[Id]) -> Vec<Input> {
        let input = |id| match self.node(id) {
            Node::Input(input) => Some(input),
            _ => None,
        };
        self.reachable(roots).into_iter().filter_map(input).collect()
    }

    pub fn depends_on(&self, root: Id, input: Input) -> bool {
        self.inputs(&[root]).contains(&input)
    }

    /// Rebuilds `roots` from the leaves up. `rule` gets each node with its operands already rebuilt.
    pub fn rewrite(&mut self, roots: &[Id], rule: &mut dyn FnMut(&mut Graph, Node) -> Id) -> Vec<Id> {
        let mut rebuilt = vec![Id(0); self.size()];
        for id in self.reachable(roots) {
            let new = |operand: Id| rebuilt[operand.index()];
            let node = match self.node(id) {
                Node::Unary(operation, a) => Node::Unary(operation, new(a)),
                Node::Binary(operation, a, b) => Node::Binary(operation, new(a), new(b)),
                Node::If(a, b, c) => Node::If(new(a), new(b), new(c)),
                leaf => leaf,
            };
            rebuilt[id.index()] = rule(self, node);
        }
        roots.iter().map(|root| rebuilt[root.index()]).collect()
    }

    /// `roots` with each input replaced by what `replacement` gives for it, if anything.
    pub fn substitute(&mut self, roots: &[Id], replacement: &dyn Fn(&mut Graph, Input) -> Option<Id>) -> Vec<Id> {
        self.rewrite(roots, &mut |graph, node| match node {
            Node::Input(input) => replacement(graph, input).unwrap_or_else(|| graph.input(input)),
            other => graph.build(other),
        })
    }
}
