//! The second pass: reads every right side and puts the model together.

use super::declare::{Declarations, Unknown, defined, line};
use super::lower::{Definition, Lowering, circular, dependency_order};
use super::{Change, ClosedForm, Event, Flow, Helper, Model, Parameter, Trigger, Variable};
use super::{flows, implicit, infection, initial, instance, presets};
use crate::expr::{Expr, Id, Input, Mark, Symbol, Uses};
use crate::language::lexer::Kind;
use crate::language::notes::Notes;
use crate::language::parser::parse;
use crate::language::problems::*;
use crate::language::scope::{Role, Scope};
use crate::language::statement::{Head, Name, Source, Statement};
use crate::notice::Place;
use crate::tape::Values;
use crate::{Notice, Result};

/// A statement with its right side read, followed by those of an event's changes.
pub struct Line {
    pub statement: Statement,
    pub exprs: Vec<Expr>,
    range: Option<[Expr; 2]>,
}

impl Line {
    fn read(mut statement: Statement, scope: &Scope, closed_scope: &Scope, warnings: &mut Vec<Notice>) -> Result<Self> {
        let exprs = match &statement.head {
            Head::Range(_) | Head::Infected(_) => vec![],
            Head::Exact(_) => vec![parse(&statement.body, closed_scope, warnings)?],
            Head::Event { changes, .. } => {
                let equals = statement.body.tokens.iter_mut().filter(|token| token.kind == Kind::Equals);
                equals.for_each(|token| token.kind = Kind::Relation(crate::expr::Relation::Equal));
                let bodies = [&statement.body].into_iter().chain(changes.iter().map(|(_, body)| body));
                bodies.map(|body| parse(body, scope, warnings)).collect::<Result<_>>()?
            }
            _ => vec![parse(&statement.body, scope, warnings)?],
        };
        let range = match &statement.range {
            Some([low, high]) => Some([parse(low, scope, warnings)?, parse(high, scope, warnings)?]),
            None => None,
        };
        Ok(Self { statement, exprs, range })
    }

    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.exprs.iter().flat_map(Expr::symbols)
    }
}

/// The scope of closed forms and theorems, where `P0` and `t0` need no declaring.
fn with_starting_values(declarations: &Declarations) -> Scope {
    let mut scope = declarations.scope.clone();
    let variables = declarations.unknowns.iter().map(|unknown| (unknown.name.text.as_str(), Role::Initial));
    for (name, role) in variables.chain([(scope.time, Role::Start)]) {
        for suffix in ["0", "_0"] {
            scope.roles.entry(format!("{name}{suffix}")).or_insert(role);
        }
    }
    scope
}

pub fn model(source: Source) -> Result<Model> {
    let Source { statements, notes, mut warnings } = source;
    let mut declarations = Declarations::of(&statements)?;
    let closed_scope = with_starting_values(&declarations);
    let read = |statement| Line::read(statement, &declarations.scope, &closed_scope, &mut warnings);
    let mut lines = statements.into_iter().map(read).collect::<Result<Vec<Line>>>()?;
    initial::adopt_spelt_initials(&mut declarations, &mut lines)?;
    arrange_unknowns(&mut declarations, &lines)?;

    let Scope { discrete, time, .. } = declarations.scope;
    let lowering =
        Lowering { declarations: &declarations, graph: Default::default(), known: Default::default(), start: 0.0 };
    let model = Model { discrete, time, notes: Notes(notes), warnings, ..Model::default() };
    let mut builder = Builder { model, lowering, lines: &lines, declarations: &declarations };
    builder.parameters()?;
    builder.equations()?;
    builder.ranges()?;
    builder.variables()?;
    builder.events()?;
    builder.closed_forms()?;
    let infected = builder.infected()?;

    let Builder { mut model, mut lowering, .. } = builder;
    presets::read(&mut model, &mut lowering, &with_starting_values(&declarations));
    model.graph = lowering.graph;
    implicit::solve_for_next_terms(&mut model);
    let defaults = instance::default_values(&model);
    if !model.flows_are_written {
        flows::infer(&mut model, &defaults);
    }
    model.infection = infection::find(&model, &defaults, infected);
    Ok(model)
}

/// The lowest index on the right side of a recurrence, at most that of the present term.
fn lowest_shift(line: &Line) -> i32 {
    let Head::Term { shift, .. } = line.statement.head else { return 0 };
    let shifts =
        line.symbols().filter_map(|symbol| if let Mark::Shift(steps) = symbol.mark { Some(steps) } else { None });
    shifts.fold(0.min(shift - 1), i32::min)
}

fn arrange_unknowns(declarations: &mut Declarations, lines: &[Line]) -> Result<()> {
    for unknown in &mut declarations.unknowns {
        if let Some(line) = unknown.equation.map(|index| &lines[index])
            && let Head::Term { shift, .. } = line.statement.head
        {
            unknown.order = (shift - lowest_shift(line)) as usize;
        }
    }
    // Flows mention variables in no useful order, so the starting values set it.
    if declarations.unknowns.iter().any(|unknown| unknown.equation.is_none()) {
        let listed = |unknown: &Unknown| {
            lines.iter().position(
                |line| matches!(&line.statement.head, Head::Initial { name, .. } if name.text == unknown.name.text),
            )
        };
        crate::sort::by(&mut declarations.unknowns, |a, b| listed(a) < listed(b));
    }
    declarations.number_unknowns()
}

struct Builder<'a> {
    model: Model,
    lowering: Lowering<'a>,
    lines: &'a [Line],
    declarations: &'a Declarations,
}

impl<'a> Builder<'a> {
    fn definitions(&self, role: Role) -> Vec<(&'a Name, &'a Line)> {
        let named = self.lines.iter().filter_map(|line| Some((defined(&line.statement)?, line)));
        named.filter(|(name, _)| self.declarations.scope.role(&name.text) == Some(role)).collect()
    }

    fn parameters(&mut self) -> Result<()> {
        for (name, line) in self.definitions(Role::Parameter) {
            let value = self.lowering.number(&line.exprs[0], line.statement.body.place)?;
            if !value.is_finite() {
                return Err(NOT_FINITE.at(line.statement.body.place).with("name", &name.text));
            }
            let node = self.lowering.graph.input(Input::Parameter(self.model.parameters.len()));
            self.lowering.known.insert(name.text.clone(), node);
            self.model.parameters.push(Parameter { name: name.text.clone(), value, range: None });
        }
        Ok(())
    }

    fn equations(&mut self) -> Result<()> {
        let declarations = self.declarations;
        let side = |names: &[(Name, u32)]| -> Result<Vec<(usize, u32)>> {
            names.iter().map(|(name, count)| Ok((declarations.unknown(name)?.first, *count))).collect()
        };
        let zero = self.lowering.graph.constant(0.0);
        for line in self.lines {
            if let Head::Flow { from, to } = &line.statement.head {
                self.model.flows.push(Flow {
                    from: side(from)?,
                    to: side(to)?,
                    rate: zero,
                    written: line.exprs[0].clone(),
                });
            }
        }
        let sides: Vec<(Symbol, Expr)> = declarations.unknowns.iter().map(|unknown| self.sides(unknown)).collect();
        let helpers = self.definitions(Role::Helper);
        let mut definitions: Vec<Definition> =
            helpers.iter().map(|(name, line)| (name.text.clone(), &line.exprs[0], name.place)).collect();
        if !self.model.discrete {
            definitions.extend(sides.iter().map(|(left, right)| (left.name.clone(), right, left.place)));
        }
        self.lowering.start = initial::earliest(self.lines, None).unwrap_or(0.0);
        self.lowering.define(&definitions)?;
        for (name, line) in helpers {
            let (node, written) = (self.lowering.known[&name.text], line.exprs[0].clone());
            let varies = self.lowering.graph.uses(node, Uses::VARYING);
            self.model.helpers.push(Helper { name: name.text.clone(), written, node, varies });
        }
        for flow in &mut self.model.flows {
            flow.rate = self.lowering.lower(&flow.written, 0)?;
        }
        for (unknown, (left, right)) in declarations.unknowns.iter().zip(sides) {
            let later =
                (unknown.first + 1..unknown.first + unknown.order).map(|i| self.lowering.graph.input(Input::State(i)));
            self.model.written_rules.extend(later);
            let offset = unknown.equation.map_or(0, |index| -lowest_shift(&self.lines[index]));
            self.model.written_rules.push(self.lowering.lower(&right, offset)?);
            self.model.equations.push(Expr::Symbol(left).equals(right));
        }
        self.model.flows_are_written = declarations.unknowns.iter().all(|unknown| unknown.equation.is_none());
        Ok(())
    }

    /// The two sides of an unknown's equation, which for flows is their sum.
    fn sides(&self, unknown: &Unknown) -> (Symbol, Expr) {
        let Name { text, place } = &unknown.name;
        let line = unknown.equation.map(|index| &self.lines[index]);
        let (name, mark) = match line.map(|line| &line.statement.head) {
            Some(Head::Term { shift: 0, .. }) => (text.clone(), Mark::None),
            Some(Head::Term { shift, .. }) => (text.clone(), Mark::Shift(*shift)),
            _ if self.model.discrete => (text.clone(), Mark::Shift(1)),
            _ => (text.clone() + &"'".repeat(unknown.order), Mark::None),
        };
        let from_flows = || {
            let present = self.model.discrete.then(|| Expr::name(text));
            Expr::sum(present.into_iter().chain(flows::terms(&self.model.flows, unknown.first)).collect())
        };
        (Symbol { name, mark, place: *place }, line.map_or_else(from_flows, |line| line.exprs[0].clone()))
    }

    fn constant(&mut self, expr: &Expr, place: Place, forbidden: &[Uses]) -> Result<Id> {
        let node = self.lowering.lower(expr, 0)?;
        if forbidden.iter().any(|uses| self.lowering.graph.uses(node, *uses)) {
            return Err(MUST_BE_CONSTANT.at(place));
        }
        Ok(node)
    }

    /// A slider's range may use parameters, at their defaults. The time's is fixed, or it would lag behind them.
    fn range(&mut self, line: &Line, forbidden: &[Uses]) -> Result<Option<[f64; 2]>> {
        let (Some(ends), Some(bodies)) = (&line.range, &line.statement.range) else { return Ok(None) };
        let values =
            Values { parameters: self.model.parameters.iter().map(|p| p.value).collect(), ..Values::default() };
        let mut range = [0.0; 2];
        for i in 0..2 {
            let node = self.constant(&ends[i], bodies[i].place, forbidden)?;
            range[i] = self.lowering.value(node, &values);
        }
        if !(range[0] < range[1] && (range[1] - range[0]).is_finite()) {
            return Err(BAD_RANGE.at(bodies[0].place));
        }
        Ok(Some(range))
    }

    fn ranges(&mut self) -> Result<()> {
        let start = self.lowering.start;
        (self.model.start, self.model.end) = (start, start + if self.model.discrete { 30.0 } else { 10.0 });
        let mut time_line = None;
        for this in self.lines {
            let (Head::Range(name) | Head::Definition(name)) = &this.statement.head else { continue };
            let is_time = name.text == self.model.time;
            let forbidden: &[Uses] = if is_time { &[Uses::ANYTHING] } else { &[Uses::VARYING, Uses::INITIAL] };
            let Some(range) = self.range(this, forbidden)? else { continue };
            if !is_time {
                let index = self
                    .model
                    .parameter(&name.text)
                    .ok_or_else(|| SLIDER_FOR_HELPER.at(name.place).with("name", &name.text))?;
                self.model.parameters[index].range = Some(range);
            } else if let Some(other) = time_line.replace(line(name.place)) {
                return Err(DEFINED_TWICE.at(name.place).with("name", &name.text).with("other", other));
            } else {
                instance::check_range(self.model.discrete, range).map_err(|notice| notice.at(this.statement.place))?;
                [self.model.start, self.model.end] = range;
            }
        }
        Ok(())
    }

    fn variables(&mut self) -> Result<()> {
        let lines = initial::match_to_state(self.declarations, self.lines, self.model.start)?;
        let slots =
            self.declarations.unknowns.iter().flat_map(|unknown| (0..unknown.order).map(move |slot| (unknown, slot)));
        for ((unknown, slot), line) in slots.zip(&lines) {
            // In `S(0) = N - I` the I can only be its own starting value.
            let written = self.constant(&line.exprs[0], line.statement.body.place, &[Uses::NEXT])?;
            let initial = self.lowering.graph.substitute(&[written], &|graph, input| match input {
                Input::State(index) => Some(graph.input(Input::Initial(index))),
                Input::Time => Some(graph.input(Input::Start)),
                _ => None,
            })[0];
            let stem = unknown.name.text.clone();
            let (name, symbol, shift) = match (slot, self.model.discrete) {
                (1.., true) => (format!("{stem}[{}+{slot}]", self.model.time), stem, slot as i32),
                _ => (stem.clone() + &"'".repeat(slot), stem + &"'".repeat(slot), 0),
            };
            let range = self.range(line, &[Uses::VARYING, Uses::INITIAL])?;
            self.model.variables.push(Variable {
                name,
                symbol,
                shift,
                initial,
                place: line.statement.body.place,
                range,
            });
        }
        let needs = |variable: &Variable| -> Vec<usize> {
            let inputs = self.lowering.graph.inputs(&[variable.initial]).into_iter();
            inputs.filter_map(|input| if let Input::Initial(index) = input { Some(index) } else { None }).collect()
        };
        let variables = &self.model.variables;
        dependency_order(&variables.iter().map(needs).collect::<Vec<_>>()).map(drop).map_err(|cycle| {
            circular(cycle.iter().map(|i| variables[*i].name.clone()), lines[cycle[0]].statement.place)
        })
    }

    fn events(&mut self) -> Result<()> {
        for line in self.lines {
            let Head::Event { trigger, changes } = &line.statement.head else { continue };
            let (written, place) = (line.exprs[0].clone(), line.statement.body.place);
            let is_condition = matches!(
                written,
                Expr::Compare(..) | Expr::Call(crate::expr::Function::And | crate::expr::Function::Or, _)
            );
            let node = match trigger {
                Trigger::When if !is_condition => return Err(EVENT_NEEDS_CONDITION.at(place)),
                Trigger::When => self.constant(&written, place, &[Uses::NEXT])?,
                _ => self.constant(&written, place, &[Uses::VARYING])?,
            };
            let mut event = Event { trigger: *trigger, node, written, changes: Vec::new(), line: place.line };
            for ((name, body), value) in changes.iter().zip(&line.exprs[1..]) {
                let target = self
                    .model
                    .variable(&name.text)
                    .map(Input::State)
                    .or(self.model.parameter(&name.text).map(Input::Parameter));
                let target = target.ok_or_else(|| match self.declarations.scope.role(&name.text) {
                    Some(_) => EVENT_TARGET.at(name.place).with("name", &name.text),
                    None => self.declarations.not_a_variable(name),
                })?;
                if event.changes.iter().any(|change| change.target == target) {
                    return Err(DEFINED_TWICE.at(name.place).with("name", &name.text).with("other", self::line(place)));
                }
                let node = self.constant(value, body.place, &[Uses::NEXT])?;
                event.changes.push(Change { target, node, written: Expr::name(&name.text).equals(value.clone()) });
            }
            self.model.events.push(event);
        }
        let changed: Vec<Input> =
            self.model.events.iter().flat_map(|event| &event.changes).map(|change| change.target).collect();
        for helper in self.model.helpers.iter_mut().filter(|helper| !helper.varies && !changed.is_empty()) {
            helper.varies = self.lowering.graph.inputs(&[helper.node]).iter().any(|input| changed.contains(input));
        }
        Ok(())
    }

    fn closed_forms(&mut self) -> Result<()> {
        for line in self.lines {
            let Head::Exact(name) = &line.statement.head else { continue };
            let (variable, written) = (self.declarations.unknown(name)?.first, line.exprs[0].clone());
            let node = self.lowering.lower(&written, 0)?;
            if self.lowering.graph.uses(node, Uses::VARIABLES) {
                return Err(EXACT_USES_VARIABLE.at(line.statement.body.place));
            }
            self.model.exact.retain(|other| other.variable != variable);
            self.model.exact.push(ClosedForm { variable, node, written });
        }
        Ok(())
    }

    fn infected(&self) -> Result<Vec<usize>> {
        let names = self
            .lines
            .iter()
            .flat_map(|line| if let Head::Infected(names) = &line.statement.head { &names[..] } else { &[] });
        names.map(|name| Ok(self.declarations.unknown(name)?.first)).collect()
    }
}
