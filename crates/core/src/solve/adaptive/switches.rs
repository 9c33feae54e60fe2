//! Rewrites a model so that each comparison, `floor` and `mod` that can change reads a mode, held still during a step.

use super::kernel::{self, Kernel};
use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};
use crate::model::{Model, Trigger};
use crate::solve::events;
use crate::tape::Tape;
use std::cell::{Cell, OnceCell};
use std::rc::Rc;

/// These take about as long as compiling does.
const STEPS_BEFORE_COMPILING: u32 = 1500;

pub struct Switched {
    graph: Graph,
    smooth_rules: Vec<Id>,
    /// For each mode, the quantity whose passing a threshold changes it.
    margins: Vec<Id>,
    pub rules: Rc<Tape>,
    /// The value that each mode should have. Inner switches come before those that use them.
    pub tests: Rc<Tape>,
    jacobian: OnceCell<Rc<Tape>>,
    drifts: OnceCell<Rc<Tape>>,
    kernel: OnceCell<Option<Kernel>>,
    interpreted_steps: Cell<u32>,
}

impl Switched {
    pub fn of(model: &Model) -> Rc<Self> {
        model.derived("switched", || Self::new(model))
    }

    fn new(model: &Model) -> Self {
        let (mut graph, n) = (model.graph.clone(), model.variables.len());
        let mut roots = model.rules.clone();
        let conditions = model.events.iter().filter(|event| event.trigger == Trigger::When);
        roots.extend(conditions.map(|event| events::condition(model, &mut graph, event)));
        let (mut tests, mut margins) = (Vec::new(), Vec::new());
        let mut mode = |graph: &mut Graph, test: Node, margin: Id| {
            let test = graph.build(test);
            let index = tests.iter().position(|known| *known == test).unwrap_or(tests.len());
            if index == tests.len() {
                tests.push(test);
                margins.push(margin);
            }
            graph.input(Input::Mode(index))
        };
        let mut smooth_rules = graph.rewrite(&roots, &mut |graph, node| {
            let uses = |uses| node.operands().any(|operand| graph.uses(operand, uses));
            let (timed, moves) = (uses(Uses::TIME), uses(Uses::TIME) || uses(Uses::STATE));
            let mut compare = |graph: &mut Graph, operation, a, b| {
                let margin = graph.subtract(b, a);
                mode(graph, Node::Binary(operation, a, b), margin)
            };
            match node {
                Node::Binary(operation @ (Binary::Less | Binary::AtMost), a, b) if moves => {
                    compare(graph, operation, a, b)
                }
                // A corner is no jump, but corners in time can make a pulse, as in max(0, 1 − |t − 50|).
                Node::Binary(operation @ (Binary::Min | Binary::Max), a, b) if timed => {
                    let less = compare(graph, Binary::Less, a, b);
                    if operation == Binary::Min { graph.choose(less, a, b) } else { graph.choose(less, b, a) }
                }
                Node::Unary(Unary::Abs, a) if timed => {
                    let (zero, opposite) = (graph.constant(0.0), graph.negate(a));
                    let negative = compare(graph, Binary::Less, a, zero);
                    graph.choose(negative, opposite, a)
                }
                Node::Unary(Unary::Floor, a) if moves => mode(graph, node, a),
                Node::Binary(Binary::Mod, a, b) if moves => {
                    let quotient = graph.divide(a, b);
                    let turns = mode(graph, Node::Unary(Unary::Floor, quotient), quotient);
                    let taken = graph.multiply(b, turns);
                    graph.subtract(a, taken)
                }
                _ => graph.build(node),
            }
        });
        smooth_rules.truncate(n);
        let (rules, tests) = (Tape::new(&graph, &smooth_rules, n), Tape::new(&graph, &tests, n));
        Self {
            graph,
            smooth_rules,
            margins,
            rules,
            tests,
            jacobian: OnceCell::new(),
            drifts: OnceCell::new(),
            kernel: OnceCell::new(),
            interpreted_steps: Cell::new(0),
        }
    }

    /// Call once for each step. It is compiled once the model has taken enough of them, in however many runs.
    pub fn kernel(&self) -> Option<&Kernel> {
        if self.interpreted_steps.get() < STEPS_BEFORE_COMPILING {
            self.interpreted_steps.set(self.interpreted_steps.get() + 1);
            return None;
        }
        self.kernel.get_or_init(|| kernel::compile(&self.rules)).as_ref()
    }

    /// The rules' derivatives by the state, row by row, and then by the time.
    pub fn jacobian(&self) -> &Rc<Tape> {
        self.jacobian.get_or_init(|| {
            let (mut graph, n) = (self.graph.clone(), self.smooth_rules.len());
            let mut roots = graph.jacobian(&self.smooth_rules, &(0..n).map(Input::State).collect::<Vec<_>>());
            roots.extend(graph.derivatives(&self.smooth_rules, Input::Time));
            Tape::new(&graph, &roots, n)
        })
    }

    /// How fast the solution moves each margin. Where it is positive, the mode is about to rise.
    pub fn drifts(&self) -> &Rc<Tape> {
        self.drifts.get_or_init(|| {
            let mut graph = self.graph.clone();
            let (zero, one) = (graph.constant(0.0), graph.constant(1.0));
            let roots = graph.derivatives_along(&self.margins, &|input| match input {
                Input::State(variable) => self.smooth_rules[variable],
                Input::Time => one,
                _ => zero,
            });
            Tape::new(&graph, &roots, self.smooth_rules.len())
        })
    }
}
