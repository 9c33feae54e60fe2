//! A syntax tree as a textbook would set it, in MathML or LaTeX. Names hold only letters, digits and `_`, so nothing
//! that a user wrote can become markup.

use super::{Binding, Style, binding};
use crate::expr::{Expr, Function, Mark, Relation, Symbol};
use crate::language::names::{greek_letter, stem_and_subscript};
use crate::notice::shortest;

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    MathMl,
    Latex,
}

pub struct Typesetter<'a> {
    pub style: &'a Style,
    pub notation: Notation,
}

fn is_tall(expr: &Expr) -> bool {
    match expr {
        Expr::Quotient(..) | Expr::Call(Function::If, _) => true,
        Expr::Power(base, _) => is_tall(base),
        _ => expr.children().into_iter().any(is_tall),
    }
}

fn starts_with_digit(expr: &Expr) -> bool {
    match expr {
        Expr::Number(_) => true,
        Expr::Power(base, _) => starts_with_digit(base),
        Expr::Quotient(top, bottom) => starts_with_digit(top) && starts_with_digit(bottom),
        Expr::Product(factors) => starts_with_digit(&factors[0]),
        _ => false,
    }
}

/// Words need a sign between them, where single letters can stand side by side.
fn is_word(expr: &Expr) -> bool {
    match expr {
        Expr::Symbol(symbol) => {
            let stem = stem_and_subscript(symbol.name.trim_end_matches('\'')).0;
            stem.chars().count() > 1 && greek_letter(stem).is_none()
        }
        Expr::Power(base, _) => is_word(base),
        _ => false,
    }
}

/// A function that is set by its name needs a little space around it.
fn is_named(expr: &Expr) -> bool {
    match expr {
        Expr::Call(function, _) => !matches!(function, Function::Sqrt | Function::Abs),
        Expr::Power(base, _) => is_named(base),
        _ => false,
    }
}

impl Typesetter<'_> {
    fn either(&self, mathml: impl Into<String>, latex: impl Into<String>) -> String {
        if self.notation == Notation::MathMl { mathml.into() } else { latex.into() }
    }

    fn sign(&self, unicode: &str, latex: &str) -> String {
        self.either(format!("<mo>{unicode}</mo>"), format!(" {latex} "))
    }

    fn group(&self, inside: &str) -> String {
        self.either(format!("<mrow>{inside}</mrow>"), format!("{{{inside}}}"))
    }

    fn fenced(&self, inside: &str, tall: bool, unicode: [&str; 2], latex: [&str; 2]) -> String {
        let (stretch, left, right) = if tall { ("", "\\left", "\\right") } else { (" stretchy=\"false\"", "", "") };
        self.either(
            format!("<mrow><mo{stretch}>{}</mo>{inside}<mo{stretch}>{}</mo></mrow>", unicode[0], unicode[1]),
            format!("{left}{}{inside}{right}{}", latex[0], latex[1]),
        )
    }

    fn brackets(&self, inside: &str, tall: bool) -> String {
        self.fenced(inside, tall, ["(", ")"], ["(", ")"])
    }

    fn raised(&self, base: &str, exponent: &str) -> String {
        // A power of Pₙ goes above the subscript, not after it.
        if let Some(parts) = base.strip_prefix("<msub>").and_then(|rest| rest.strip_suffix("</msub>")) {
            return format!("<msubsup>{parts}{}</msubsup>", self.group(exponent));
        }
        self.either(
            format!("<msup>{}{}</msup>", self.group(base), self.group(exponent)),
            format!("{{{base}}}^{{{exponent}}}"),
        )
    }

    fn lowered(&self, base: &str, subscript: &str) -> String {
        self.either(format!("<msub>{base}{}</msub>", self.group(subscript)), format!("{base}_{{{subscript}}}"))
    }

    fn within(&self, expr: &Expr, least: Binding) -> String {
        if binding(expr) < least { self.brackets(&self.set(expr), is_tall(expr)) } else { self.set(expr) }
    }

    /// A whole formula, with each term of its outermost sums as one piece, so that a long line can wrap between them.
    pub fn line(&self, expr: &Expr) -> String {
        let pieces = match expr {
            Expr::Compare(sides, relations) => {
                let mut pieces = self.terms(&sides[0]);
                for (relation, side) in relations.iter().zip(&sides[1..]) {
                    let mut terms = self.terms(side);
                    terms[0] = self.relation(*relation) + &self.either(self.group(&terms[0]), terms[0].clone());
                    pieces.extend(terms);
                }
                pieces
            }
            Expr::Sum(_) => self.terms(expr),
            _ => vec![self.set(expr)],
        };
        // A sign that opens a row would otherwise be spaced as a prefix.
        let row = |(i, piece): (usize, &String)| match piece.strip_prefix("<mo>") {
            Some(rest) if i > 0 => format!("<mrow><mo form=\"infix\">{rest}</mrow>"),
            _ => self.either(self.group(piece), piece.clone()),
        };
        pieces.iter().enumerate().map(row).collect::<String>().trim().replace("  ", " ")
    }

    fn terms(&self, expr: &Expr) -> Vec<String> {
        let terms = if let Expr::Sum(terms) = expr { &terms[..] } else { std::slice::from_ref(expr) };
        let term = |(i, term): (usize, &Expr)| match term {
            Expr::Negate(inside) => self.sign("−", "-") + &self.within(inside, Binding::Product),
            _ if i == 0 => self.within(term, Binding::Sum),
            _ => self.sign("+", "+") + &self.within(term, Binding::Product),
        };
        terms.iter().enumerate().map(term).collect()
    }

    fn relation(&self, relation: Relation) -> String {
        match relation {
            Relation::Less => self.sign("&lt;", "<"),
            Relation::AtMost => self.sign("≤", "\\le"),
            Relation::Greater => self.sign("&gt;", ">"),
            Relation::AtLeast => self.sign("≥", "\\ge"),
            Relation::Equal => self.sign("=", "="),
            Relation::Unequal => self.sign("≠", "\\ne"),
        }
    }

    fn set(&self, expr: &Expr) -> String {
        match expr {
            Expr::Number(value) => self.number(&shortest(*value)),
            Expr::Symbol(symbol) => self.symbol(symbol),
            Expr::Negate(_) | Expr::Sum(_) => {
                let terms = self.terms(expr).concat();
                self.either(self.group(&terms), terms)
            }
            Expr::Product(factors) => self.product(factors),
            Expr::Quotient(top, bottom) => {
                let parts = self.group(&self.set(top)) + &self.group(&self.set(bottom));
                self.either(format!("<mfrac>{parts}</mfrac>"), format!("\\frac{parts}"))
            }
            Expr::Power(base, exponent) => {
                let is_raised = matches!(**base, Expr::Call(Function::Exp, _))
                    || matches!(&**base, Expr::Symbol(symbol) if symbol.mark == Mark::Star)
                    || matches!(**base, Expr::Number(value) if shortest(value).contains('e'));
                let base =
                    if is_raised { self.brackets(&self.set(base), false) } else { self.within(base, Binding::Atom) };
                self.raised(&base, &self.exponent(exponent))
            }
            Expr::Call(function, arguments) => self.call(*function, arguments),
            Expr::Compare(sides, relations) => {
                let side = |side| self.within(side, Binding::Sum);
                let rest =
                    relations.iter().zip(&sides[1..]).map(|(relation, next)| self.relation(*relation) + &side(next));
                side(&sides[0]) + &rest.collect::<String>()
            }
        }
    }

    /// A fraction in an exponent is set on one line.
    fn exponent(&self, expr: &Expr) -> String {
        match expr {
            Expr::Quotient(top, bottom) => {
                let slash = self.either("<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo>", "/");
                self.within(top, Binding::Product) + &slash + &self.within(bottom, Binding::Power)
            }
            _ => self.set(expr),
        }
    }

    fn number(&self, digits: &str) -> String {
        match digits.split_once('e') {
            Some((mantissa, exponent)) => {
                let power = self.raised(&self.number("10"), &self.number(exponent));
                if mantissa == "1" { power } else { self.number(mantissa) + &self.sign("×", "\\times") + &power }
            }
            None => self.either(format!("<mn>{}</mn>", digits.replace('-', "−")), digits),
        }
    }

    fn product(&self, factors: &[Expr]) -> String {
        let factor = |(i, factor): (usize, &Expr)| {
            let gap = match factors[..i].last() {
                None => String::new(),
                Some(before) if starts_with_digit(factor) || is_word(factor) || is_word(before) => {
                    self.either("<mo lspace=\"0.15em\" rspace=\"0.15em\">⋅</mo>", " \\cdot ")
                }
                Some(before) if is_named(factor) || is_named(before) => {
                    self.either("<mspace width=\"0.17em\"></mspace>", "\\,")
                }
                Some(_) => self.either("<mo>\u{2062}</mo>", " "),
            };
            gap + &self.within(factor, Binding::Product)
        };
        factors.iter().enumerate().map(factor).collect()
    }

    fn word(&self, word: &str, class: &str) -> String {
        if word.bytes().all(|byte| byte.is_ascii_digit()) {
            return self.number(word);
        }
        let latex = match greek_letter(word) {
            Some(_) => format!("\\{word} "),
            None if word.len() == 1 && word != "_" => word.to_owned(),
            None => format!("\\text{{{}}}", word.replace('_', "\\_")),
        };
        let letter = greek_letter(word);
        let upright = if letter.is_some_and(char::is_uppercase) { " mathvariant=\"normal\"" } else { "" };
        self.either(format!("<mi{class}{upright}>{}</mi>", letter.map_or_else(|| word.to_owned(), String::from)), latex)
    }

    fn symbol(&self, symbol: &Symbol) -> String {
        let bare = symbol.name.trim_end_matches('\'');
        let number = |name: &str| self.style.variables.iter().position(|variable| variable == name);
        let variable = number(&symbol.name).or(number(bare));
        let (stem, subscript) = stem_and_subscript(bare);
        let mut set = self.word(stem, &variable.map_or(String::new(), |i| format!(" class=\"s{i}\"")));
        let index = self.word(self.style.index.unwrap_or("n"), "");
        let term = match symbol.mark {
            Mark::Shift(steps) => {
                let sign =
                    self.either(if steps < 0 { "<mo>−</mo>" } else { "<mo>+</mo>" }, if steps < 0 { "-" } else { "+" });
                Some(index + &sign + &self.number(&steps.abs().to_string()))
            }
            Mark::Initial(at) => Some(self.number(&at.to_string())),
            Mark::None if variable.is_some() && self.style.subscripts && self.style.index.is_some() => Some(index),
            _ => None,
        };
        let subscripts: Vec<String> =
            (!subscript.is_empty()).then(|| self.word(subscript, "")).into_iter().chain(term).collect();
        if !subscripts.is_empty() {
            set = self.lowered(&set, &subscripts.join(&self.either("<mo>,</mo>", ",")));
        }
        let primes = symbol.name.len() - bare.len();
        if primes > 0 {
            set += &self
                .either(format!("<mo lspace=\"0.05em\" rspace=\"0\">{}</mo>", "′".repeat(primes)), "'".repeat(primes));
        }
        if symbol.mark == Mark::Star { self.raised(&set, &self.either("<mo>∗</mo>", "*")) } else { set }
    }

    fn call(&self, function: Function, arguments: &[Expr]) -> String {
        let tall = arguments.iter().any(is_tall);
        let list = |least, separator: String| {
            arguments.iter().map(|a| self.within(a, least)).collect::<Vec<_>>().join(&separator)
        };
        // A semicolon can't be taken for a decimal comma.
        let all = || list(Binding::Or, self.either("<mo>;</mo>", ";\\,"));
        match function {
            Function::And => list(Binding::Comparison, self.sign("∧", "\\wedge")),
            Function::Or => list(Binding::And, self.sign("∨", "\\vee")),
            Function::Sqrt => {
                let inside = all();
                self.either(format!("<msqrt>{inside}</msqrt>"), format!("\\sqrt{{{inside}}}"))
            }
            Function::Abs => self.fenced(&all(), tall, ["|", "|"], ["\\lvert ", "\\rvert "]),
            Function::Floor => self.fenced(&all(), tall, ["⌊", "⌋"], ["\\lfloor ", "\\rfloor "]),
            Function::Exp if !tall && arguments[0].size() < 14 => self.raised(&self.word("e", ""), &all()),
            Function::If => self.cases(arguments),
            _ => {
                let name = if function == Function::Log10 { "log" } else { function.name() };
                let mut operator = self.either(format!("<mi>{name}</mi>"), format!("\\operatorname{{{name}}}"));
                if function == Function::Log10 {
                    operator = self.lowered(&operator, &self.number("10"));
                }
                operator + &self.brackets(&all(), tall)
            }
        }
    }

    /// Cases with no words in them, so that they need no translation: the last row's condition is the first's opposite.
    fn cases(&self, arguments: &[Expr]) -> String {
        let opposite = match &arguments[0] {
            Expr::Compare(sides, relations) if relations.len() == 1 => {
                let relation = match relations[0] {
                    Relation::Less => Relation::AtLeast,
                    Relation::AtMost => Relation::Greater,
                    Relation::Greater => Relation::AtMost,
                    Relation::AtLeast => Relation::Less,
                    Relation::Equal => Relation::Unequal,
                    Relation::Unequal => Relation::Equal,
                };
                Some(Expr::Compare(sides.clone(), vec![relation]))
            }
            _ => None,
        };
        // Repeating a large condition at each level of nesting would double the output each time.
        let otherwise = match opposite.filter(|condition| condition.size() < 12) {
            Some(condition) => self.set(&condition),
            None => self.either("<mtext class=\"otherwise\">…</mtext>", "\\ldots"),
        };
        let row = |value: &Expr, condition: String| {
            let value = self.set(value);
            self.either(
                format!("<mtr><mtd>{value}</mtd><mtd>{condition}</mtd></mtr>"),
                format!("{value} & {condition}"),
            )
        };
        let (first, second) = (row(&arguments[1], self.set(&arguments[0])), row(&arguments[2], otherwise));
        self.either(
            format!("<mrow><mo>{{</mo><mtable class=\"cases\">{first}{second}</mtable><mo>}}</mo></mrow>"),
            format!("\\left\\{{\\begin{{array}}{{ll}}{first} \\\\ {second}\\end{{array}}\\right\\}}"),
        )
    }
}
