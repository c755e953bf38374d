//! Reads `table.txt`.

use std::sync::LazyLock;

use wherefore_owl::{Op, Sorts};

use super::conditions::{Condition, Test};
use super::facts::Predicate;
use super::pattern::{Bound, MOST_VARIABLES, Pattern, Var};

pub static TABLE: LazyLock<Vec<Row>> = LazyLock::new(|| parse(include_str!("table.txt")));

#[derive(Clone, Debug)]
pub struct Statement {
    pub predicate: Predicate,
    pub args: Vec<Pattern>,
    /// For a premise that has to hold of each operand of a list: the junction, the list and the operand.
    pub each: Option<(Op, Var, Var)>,
}

#[derive(Clone, Debug)]
pub struct Row {
    /// Rows of a later stage start when those of the earlier ones have nothing more to give.
    pub stage: usize,
    pub name: &'static str,
    pub premises: Vec<Statement>,
    pub conclusion: Statement,
    pub conditions: Vec<Condition>,
    /// Whether it concludes something wanted, which need not be taken apart again.
    pub builds: bool,
    /// The id and the variables, by which the tests tell rows apart and make instances of them.
    #[cfg(test)]
    pub source: (&'static str, Vec<&'static str>),
}

/// The table is part of the program, so a fault in it is a panic, which any test of the rules meets.
pub fn parse(text: &'static str) -> Vec<Row> {
    let (mut rows, mut stages) = (Vec::new(), 0_usize);
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        if cells.len() == 1 {
            stages += 1;
            continue;
        }
        let mut parser = Parser { line, rest: "", variables: Vec::new(), wanted: Vec::new(), lists: Vec::new() };
        let (premises, conclusion) = cells[2].split_once('⟹').unwrap_or_else(|| panic!("no conclusion in {line}"));
        let mut premises: Vec<Statement> = premises.split(';').map(|text| parser.statement(text)).collect();
        let conclusion = parser.statement(conclusion);
        let conditions = cells.get(3).iter().flat_map(|cell| cell.split(';')).map(|it| parser.condition(it)).collect();
        let builds = !parser.wanted.is_empty();
        premises.extend(parser.wanted.drain(..).map(|it| Statement {
            predicate: Predicate::Want,
            args: vec![it],
            each: None,
        }));
        for premise in &mut premises {
            premise.each = premise.each.and(parser.lists.first().copied());
        }
        rows.push(Row {
            stage: stages.saturating_sub(1),
            name: cells[1],
            premises,
            conclusion,
            conditions,
            builds,
            #[cfg(test)]
            source: (cells[0], parser.variables),
        });
    }
    rows
}

struct Parser {
    line: &'static str,
    rest: &'static str,
    variables: Vec<&'static str>,
    /// The expressions that the conclusion marks with `?`.
    wanted: Vec<Pattern>,
    /// The lists that have a variable for their operands.
    lists: Vec<(Op, Var, Var)>,
}

impl Parser {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) {
        assert!(self.eat(token), "expected {token} at \"{}\" in {}", self.rest, self.line);
    }

    /// The entry of a list whose name comes next, with its arguments in brackets.
    fn call<T: Copy>(&mut self, names: &[(&str, T)]) -> Option<(T, Vec<Pattern>)> {
        let &(_, entry) = names.iter().find(|(name, _)| self.eat(&format!("{name}(")))?;
        let mut args = vec![self.expression()];
        while self.eat(",") {
            args.push(self.expression());
        }
        self.expect(")");
        Some((entry, args))
    }

    fn statement(&mut self, text: &'static str) -> Statement {
        self.rest = text;
        let each = self.eat("each ").then_some((Op::Class, 0, 0));
        let (predicate, args) = self.call(Predicate::NAMES).unwrap_or_else(|| {
            if self.eat("[") {
                let Pattern::Pair(_, sides) = self.expression() else { panic!("no supposition in {}", self.line) };
                self.expect("] ⊑");
                return (Predicate::Given, sides.into_iter().chain([self.expression()]).collect());
            }
            let left = self.expression();
            let is_property = match left {
                Pattern::Var(_, sorts) => !sorts.admits(Sorts::CLASS),
                _ => matches!(left, Pattern::Inverse(_) | Pattern::Chain(_)),
            };
            let predicate = match left {
                _ if self.eat("≡") => Predicate::Equivalent,
                Pattern::Chain(_) => Predicate::Chain,
                _ if is_property => Predicate::SubProperty,
                _ => Predicate::Sub,
            };
            self.eat("⊑");
            (predicate, vec![left, self.expression()])
        });
        assert!(self.rest.trim().is_empty(), "\"{}\" is left over in {}", self.rest, self.line);
        Statement { predicate, args, each }
    }

    fn condition(&mut self, text: &'static str) -> Condition {
        self.rest = text;
        let (test, args) = self.call(Test::NAMES).unwrap_or_else(|| {
            let left = self.sum();
            let test = Test::SIGNS.iter().find(|(sign, _)| self.eat(sign));
            (test.unwrap_or_else(|| panic!("no comparison in {}", self.line)).1, vec![left, self.sum()])
        });
        Condition { test, args }
    }

    fn expression(&mut self) -> Pattern {
        let first = self.operand();
        for (sign, junction) in [("⊓", Op::ObjectIntersectionOf), ("⊔", Op::ObjectUnionOf)] {
            if self.eat(sign) {
                return Pattern::Pair(junction, Box::new([first, self.expression()]));
            }
        }
        let mut chain = vec![first];
        while self.eat("∘") {
            chain.push(self.operand());
        }
        if chain.len() == 1 { chain.remove(0) } else { Pattern::Chain(chain) }
    }

    fn operand(&mut self) -> Pattern {
        let bounds = [("∃", Bound::Min), ("∀", Bound::All), ("≥", Bound::Min), ("≤", Bound::Max), ("=", Bound::Exact)];
        if let Some((sign, bound)) = bounds.into_iter().find(|(sign, _)| self.eat(sign)) {
            let number = match sign {
                "∃" => Pattern::Some,
                "∀" => Pattern::Number(0),
                _ => self.sum(),
            };
            let property = self.atom();
            self.expect(".");
            return Pattern::Restriction(bound, Box::new([number, property, self.operand()]));
        }
        if let Some((_, junction)) =
            [("⨅", Op::ObjectIntersectionOf), ("⨆", Op::ObjectUnionOf)].into_iter().find(|it| self.eat(it.0))
        {
            let Pattern::Var(list, _) = self.atom() else { panic!("no list in {}", self.line) };
            let member = (self.variables[list] == "Ys" && self.line.contains("Yi")).then(|| self.variable("Yi"));
            self.lists.extend(member.map(|member| (junction, list, member)));
            return Pattern::List(junction, list, member);
        }
        if let Some(((), mut args)) = self.call(&[("Self", ())]) {
            return Pattern::HasSelf(Box::new(args.remove(0)));
        }
        match ["?", "¬", "~", "⊤", "⊥", "{", "("].into_iter().find(|sign| self.eat(sign)) {
            Some("?") => {
                let (inner, var) = (self.operand(), self.variable("?"));
                self.wanted.push(Pattern::As(var, Box::new(inner.clone())));
                Pattern::As(var, Box::new(inner))
            }
            Some("¬") => Pattern::Not(Box::new(self.operand())),
            Some("~") => Pattern::Dual(Box::new(self.operand())),
            Some("⊤") => Pattern::Top,
            Some("⊥") => Pattern::Bottom,
            Some("{") => (Pattern::Nominal(Box::new(self.atom())), self.expect("}")).0,
            Some(_) => (self.expression(), self.expect(")")).0,
            None => self.atom(),
        }
    }

    fn sum(&mut self) -> Pattern {
        let first = self.atom();
        if self.eat("+") { Pattern::Sum(Box::new([first, self.atom()])) } else { first }
    }

    fn atom(&mut self) -> Pattern {
        let rest = self.rest.trim_start();
        let (word, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(rest.len()));
        self.rest = rest;
        if let Ok(number) = word.parse() {
            return Pattern::Number(number);
        }
        let var = Pattern::Var(self.variable(word), sorts_of(word));
        if self.eat("⁻") { Pattern::Inverse(Box::new(var)) } else { var }
    }

    fn variable(&mut self, name: &'static str) -> Var {
        assert!(!name.is_empty(), "expected a variable at \"{}\" in {}", self.rest, self.line);
        let known = self.variables.iter().position(|&other| other == name);
        let var = known.unwrap_or_else(|| (self.variables.push(name), self.variables.len() - 1).1);
        assert!(var < MOST_VARIABLES, "too many variables in {}", self.line);
        var
    }
}

/// What a variable stands for, by its letter.
pub fn sorts_of(name: &str) -> Sorts {
    match name {
        "S" | "T" | "R" => Sorts::DATA_RANGE,
        "F" | "G" | "H" | "K" => Sorts::CLASS.or(Sorts::DATA_RANGE),
        "r" | "s" | "t" | "u" | "w" => Sorts::OBJECT_PROPERTY,
        "d" => Sorts::DATA_PROPERTY,
        "p" | "q" | "o" => Sorts::OBJECT_PROPERTY.or(Sorts::DATA_PROPERTY),
        "i" | "j" | "h" => Sorts::INDIVIDUAL,
        "n" | "m" | "k" => Sorts::NUMBER,
        _ => Sorts::CLASS,
    }
}
