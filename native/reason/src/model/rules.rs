//! Evaluates SWRL rules, whose individual variables range over the named individuals.
//!
//! Built-ins are not evaluated. One in the body is taken to hold and one in the head to fail, so a rule passes only
//! if it holds whatever they mean.

use wherefore_owl::{Op, Term, TermMap};

use super::check::{Checker, Datum};

/// After this many steps a rule counts as not confirmed.
const MOST_STEPS: u32 = 500_000;

#[derive(Clone, PartialEq)]
enum Binding {
    Element(u32),
    Data(Datum),
}

struct Match<'a> {
    checker: &'a Checker<'a>,
    head: &'a [Term],
    bindings: TermMap<Binding>,
    steps: u32,
}

impl Checker<'_> {
    pub(super) fn rule_violation(&self, body: Term, head: Term) -> Option<Vec<u32>> {
        let mut body = self.terms.args(body).to_vec();
        body.retain(|&atom| self.terms.op(atom) != Op::BuiltInAtom);
        // Atoms that bind a variable to few values go first.
        body.sort_by_key(|&atom| {
            !matches!(self.terms.op(atom), Op::ClassAtom | Op::ObjectPropertyAtom | Op::DataPropertyAtom)
        });
        let mut search = Match { checker: self, head: self.terms.args(head), bindings: TermMap::default(), steps: 0 };
        search.fails(&body).then(Vec::new)
    }
}

impl Match<'_> {
    /// Whether the bindings can be extended so that the atoms hold and the head does not.
    fn fails(&mut self, body: &[Term]) -> bool {
        self.steps += 1;
        let Some((&atom, rest)) = body.split_first().filter(|_| self.steps < MOST_STEPS) else {
            return self.steps >= MOST_STEPS
                || self.head.is_empty()
                || self.head.iter().any(|&atom| self.holds(atom) != Some(true));
        };
        let (checker, (op, args)) = (self.checker, self.checker.terms.get(atom));
        let is_free = |&arg: &Term| checker.terms.op(arg) == Op::Variable && !self.bindings.contains_key(&arg);
        let Some(position) = args.iter().position(is_free).filter(|_| op != Op::DataRangeAtom) else {
            return self.holds(atom) != Some(false) && self.fails(rest);
        };
        let options: Vec<Binding> = match (op, position, self.value(args[1])) {
            (Op::DataPropertyAtom, 2, Some(Binding::Element(x))) => {
                checker.values_of(x, args[0]).cloned().map(Binding::Data).collect()
            }
            (Op::ObjectPropertyAtom, 2, Some(Binding::Element(x))) => checker
                .neighbours(x, args[0])
                .filter(|y| checker.named.binary_search(y).is_ok())
                .map(Binding::Element)
                .collect(),
            _ => checker.named.iter().copied().map(Binding::Element).collect(),
        };
        let fails = options.into_iter().any(|option| {
            self.bindings.insert(args[position], option);
            self.fails(body)
        });
        self.bindings.remove(&args[position]);
        fails
    }

    fn value(&self, term: Term) -> Option<Binding> {
        match self.checker.terms.op(term) {
            Op::Variable => self.bindings.get(&term).cloned(),
            Op::Literal | Op::LangLiteral => Some(Binding::Data(self.checker.datum(term))),
            _ => self.checker.element(term).map(Binding::Element),
        }
    }

    /// Whether an atom holds; `None` if that cannot be told.
    fn holds(&self, atom: Term) -> Option<bool> {
        use Binding::{Data, Element};
        let (checker, (op, args)) = (self.checker, self.checker.terms.get(atom));
        let operands =
            if matches!(op, Op::SameIndividualAtom | Op::DifferentIndividualsAtom) { args } else { &args[1..] };
        let values = operands.iter().map(|&operand| self.value(operand)).collect::<Option<Vec<_>>>()?;
        match (op, &values[..]) {
            (Op::ClassAtom, &[Element(x)]) => Some(checker.is(x, args[0])),
            (Op::DataRangeAtom, [Data(value)]) => Some(checker.in_range(value, args[0])),
            (Op::ObjectPropertyAtom, &[Element(x), Element(y)]) => Some(checker.related(x, args[0], y)),
            (Op::DataPropertyAtom, [Element(x), Data(value)]) => {
                Some(checker.values_of(*x, args[0]).any(|other| other == value))
            }
            (Op::SameIndividualAtom, [a, b]) => Some(a == b),
            (Op::DifferentIndividualsAtom, [a, b]) => Some(a != b),
            _ => None,
        }
    }
}
