//! What goes into each slot of a script's template. A slot that is empty also serves as a "no".

use super::code::Writer;
use super::names::Names;
use super::{Language, Options, template};
use crate::expr::{Binary, Id, Input, Node, Unary, Uses};
use crate::language::names::canonical;
use crate::model::{Event, Instance, Model, Params, Trigger};
use crate::notice::shortest;
use crate::solve::solve;
use crate::{Named, Result};

struct Script<'a> {
    instance: &'a Instance,
    model: &'a Model,
    writer: Writer<'a>,
    slots: Named<String>,
}

pub fn slots(instance: &Instance, params: &Params, options: &Options, template: &str) -> Result<Named<String>> {
    let model = &*instance.model;
    let names = Names::avoiding(&[template::words(template), vec![model.time]].concat());
    let mut script =
        Script { instance, model, writer: Writer::new(model, options.language, names), slots: Named::default() };
    let trial = crate::Options { points: Some(2.0), budget: Some(0.02), unchecked: true, ..Default::default() };
    let is_stiff = !model.discrete && solve(instance, &trial)?.stats.stiff_steps > 0;

    script.set("comment", if options.language == Language::Python { "#" } else { "%" });
    script
        .set("title", options.title.replace(|letter: char| letter.is_control() || letter.is_whitespace(), " ").trim());
    script.set("time", model.time);
    script.flag("discrete", model.discrete);
    script.flag("implicit", model.is_implicit());
    script.flag("stiff", is_stiff);
    script.values(params);
    script.rules();
    script.report();
    script.events();
    let chooses = script.slots.iter().any(|(_, code)| code.contains("choose("));
    script.flag("chooses", chooses);
    Ok(script.slots)
}

impl Script<'_> {
    fn set(&mut self, slot: &str, text: &str) {
        self.slots.set(slot, text.to_owned());
    }

    fn flag(&mut self, slot: &str, is_so: bool) {
        self.set(slot, if is_so { "yes" } else { "" });
    }

    fn is_python(&self) -> bool {
        self.writer.language == Language::Python
    }

    /// A list in Python, and a column in MATLAB.
    fn list(&self, items: &[String]) -> String {
        format!("[{}]", items.join(if self.is_python() { ", " } else { "; " }))
    }

    fn unpack(&self, names: &[String], from: &str) -> String {
        match names {
            [_, _, ..] if self.is_python() => format!("{} = {from}", names.join(", ")),
            _ => {
                let one = |(index, name): (usize, &String)| self.writer.assign(name, &self.writer.item(from, index));
                names.iter().enumerate().map(one).collect::<Vec<_>>().join(" ")
            }
        }
    }

    fn rules(&mut self) {
        let (statements, values) =
            if self.model.discrete { self.writer.block(&self.model.rules) } else { self.writer.derivatives() };
        self.set("rules_first", &statements.join("\n"));
        self.set("rules", &self.list(&values));
    }

    fn values(&mut self, params: &Params) {
        let (model, values) = (self.model, &self.instance.values);
        let assign = |(name, value): (&String, &f64)| self.writer.assign(name, &shortest(*value));
        let parameters: Vec<String> = self.writer.parameters.iter().zip(&values.parameters).map(assign).collect();
        self.set("parameters", &parameters.join("\n"));
        self.set("start", &shortest(values.start));
        self.set("finish", &shortest(self.instance.end));

        // An initial value that follows the parameters keeps its formula, after those that it uses.
        let (mut lines, mut left) = (Vec::new(), (0..model.variables.len()).collect::<Vec<_>>());
        while !left.is_empty() {
            let waits = |i: &usize| {
                left.iter().any(|j| model.graph.depends_on(model.variables[*i].initial, Input::Initial(*j)))
            };
            let index = left.remove(left.iter().position(|i| !waits(i)).unwrap_or(0));
            let variable = &model.variables[index];
            let is_given = params.iter().any(|(name, _)| canonical(name) == variable.name);
            let (first, value) = if is_given {
                (vec![], vec![shortest(values.initial[index])])
            } else {
                self.writer.block(&[variable.initial])
            };
            lines.extend(first);
            lines.push(self.writer.assign(&self.writer.initials[index], &value[0]));
        }
        self.set("initials", &lines.join("\n"));
        self.set("initial", &self.list(&self.writer.initials));
        self.set("unpack", &self.unpack(&self.writer.variables, "state"));
        self.set("unpack_next", &self.unpack(&self.writer.nexts, "guess"));
    }

    fn report(&mut self) {
        let model = self.model;
        let helpers = model.helpers.iter().filter(|helper| helper.varies && !model.graph.uses(helper.node, Uses::NEXT));
        let (first, values) = self.writer.block(&helpers.clone().map(|helper| helper.node).collect::<Vec<_>>());
        let variables = model.variables.iter().zip(&self.writer.variables).filter(|(variable, _)| variable.shift == 0);
        let (names, values): (Vec<&String>, Vec<String>) = variables
            .map(|(variable, name)| (&variable.name, name.clone()))
            .chain(helpers.clone().map(|helper| &helper.name).zip(values))
            .unzip();
        let quoted = |name: &&String| {
            if self.is_python() { format!("\"{name}\"") } else { format!("'{}'", name.replace('\'', "''")) }
        };
        self.set("names", &names.iter().map(quoted).collect::<Vec<_>>().join(", "));
        self.set("drawn", &(names.len() - helpers.count()).to_string());
        self.set("report_first", &first.join("\n"));
        self.set("report", &self.list(&values));
    }

    fn events(&mut self) {
        let model = self.model;
        let (watched, timed): (Vec<&Event>, Vec<&Event>) =
            model.events.iter().partition(|event| event.trigger == Trigger::When);
        let (jumps, has_others) = jumps_in_time(model);
        self.flag("events", !model.events.is_empty());
        self.flag("watches", !watched.is_empty());
        self.flag("timed", !timed.is_empty());
        self.flag("jumps", !jumps.is_empty());
        self.flag("marches", !model.events.is_empty() || !jumps.is_empty() || has_others);

        let (first, mut values) =
            self.writer.block(&jumps.iter().copied().chain(timed.iter().map(|event| event.node)).collect::<Vec<_>>());
        let times = values.split_off(jumps.len());
        self.set("stops", &self.list(&values));
        let never = if self.is_python() { "np.inf" } else { "Inf" };
        let (mut due, mut periods) = (Vec::new(), Vec::new());
        for (event, time) in timed.iter().zip(times) {
            let repeats = event.trigger == Trigger::Every;
            due.push(if repeats { format!("start + {}", self.writer.item("period", due.len())) } else { time.clone() });
            periods.push(if repeats { time } else { never.to_owned() });
        }
        self.set("times_first", &first.join("\n"));
        self.set("due", &self.list(&due));
        self.set("period", &self.list(&periods));
        self.conditions(&watched);
        self.branches(&watched, &timed);
    }

    /// `when x = 5` watches for x to pass 5, either way.
    fn crossing(&self, event: &Event) -> Option<[Id; 2]> {
        let is_whole = |id: Id| matches!(self.model.graph.node(id), Node::Unary(Unary::Floor, _));
        match self.model.graph.node(event.node) {
            Node::Binary(Binary::Equal, a, b) if !self.model.discrete && !is_whole(a) && !is_whole(b) => Some([a, b]),
            _ => None,
        }
    }

    fn conditions(&mut self, watched: &[&Event]) {
        let roots: Vec<Id> = watched.iter().flat_map(|event| self.crossing(event).unwrap_or([event.node; 2])).collect();
        let (first, values) = self.writer.block(&roots);
        let (mut tests, mut crossings) = (Vec::new(), Vec::new());
        for (event, sides) in watched.iter().zip(values.chunks(2)) {
            let crosses = self.crossing(event).is_some();
            tests.push(if crosses { format!("({}) > ({})", sides[0], sides[1]) } else { sides[0].clone() });
            crossings.push(u8::from(crosses).to_string());
        }
        self.set("conditions_first", &first.join("\n"));
        self.set("conditions", &self.list(&tests));
        self.set("crossings", &self.list(&crossings));
    }

    /// One branch for each event, which makes all its changes at once.
    fn branches(&mut self, watched: &[&Event], timed: &[&Event]) {
        let (mut lines, mut changed) = (Vec::new(), Vec::new());
        for (index, event) in watched.iter().chain(timed).enumerate() {
            let (first, values) =
                self.writer.block(&event.changes.iter().map(|change| change.node).collect::<Vec<_>>());
            let mut targets = Vec::new();
            for change in &event.changes {
                targets.push(match change.target {
                    Input::Parameter(index) => self.writer.parameters[index].clone(),
                    Input::State(index) => self.writer.item("state", index),
                    _ => continue,
                });
            }
            changed.extend(targets.iter().filter(|name| self.writer.parameters.contains(name)).cloned());
            let (targets, values) = (targets.join(", "), values.join(", "));
            let (head, change) = match (self.is_python(), event.changes.len()) {
                (true, _) => (format!("if event == {index}:"), self.writer.assign(&targets, &values)),
                (false, 1) => (format!("case {}", index + 1), self.writer.assign(&targets, &values)),
                (false, _) => (format!("case {}", index + 1), format!("[{targets}] = deal({values});")),
            };
            let word = ["at", "every", "when"]
                [usize::from(event.trigger != Trigger::At) + usize::from(event.trigger == Trigger::When)];
            lines.push(format!("{head}  {} {word} {}", self.slots["comment"], event.written));
            lines.extend(first.iter().chain([&change]).map(|statement| format!("    {statement}")));
        }
        let globals: Vec<String> =
            self.writer.parameters.iter().filter(|name| changed.contains(name)).cloned().collect();
        self.set("changed", &globals.join(", "));
        self.set("branches", &lines.join("\n"));
        self.set("watched", &watched.len().to_string());
    }
}

/// The fixed times with which the rates compare t, and whether they can jump at other times too. A solver could step
/// right over a short pulse, so the script stops at each of the first and takes short steps for the rest.
fn jumps_in_time(model: &Model) -> (Vec<Id>, bool) {
    let (graph, mut times, mut has_others) = (&model.graph, Vec::new(), false);
    let is_time = |id: Id| graph.node(id) == Node::Input(Input::Time);
    for id in graph.reachable(&model.rules).into_iter().filter(|id| !model.discrete && graph.uses(*id, Uses::TIME)) {
        match graph.node(id) {
            Node::Binary(Binary::Less | Binary::AtMost, a, b) => {
                let fixed =
                    [(a, b), (b, a)].into_iter().find(|(t, other)| is_time(*t) && !graph.uses(*other, Uses::VARYING));
                times.extend(fixed.map(|(_, time)| time));
                has_others = true;
            }
            Node::Binary(Binary::Mod | Binary::Min | Binary::Max, ..) | Node::Unary(Unary::Floor | Unary::Exp, _) => {
                has_others = true
            }
            _ => {}
        }
    }
    (times, has_others)
}
