//! Makes a proof easier to read: steps that say little join their neighbours, and wide steps are divided.
//!
//! Putting a step's premises in its place keeps a proof sound, as does joining two premises into one that says both.

use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::alch::{self, Part, as_axiom};

use super::{CHAIN, COMBINED, INCONSISTENT, NEEDED_PART, RESTATEMENT, SPECIAL_CASE, Step};

/// The most premises of a step, plain chains aside.
pub const WIDEST: usize = 5;

const CHAINS: [&str; 4] = [CHAIN, "Member of a subclass", DEFINITION, "Condition met"];
const DEFINITION: &str = "Definition";
/// The rules by which one premise only loses some of its content.
const WEAKENINGS: [&str; 8] = [
    SPECIAL_CASE,
    RESTATEMENT,
    NEEDED_PART,
    DEFINITION,
    "Part of a definition",
    "One of the conditions",
    "More general value",
    "Fewer values",
];

pub fn tidy(terms: &Terms, mut steps: Vec<Step>) -> Vec<Step> {
    let mut uses = vec![0; steps.len()];
    steps.iter().flat_map(|step| &step.premises).for_each(|&premise| uses[premise] += 1);
    for at in 0..steps.len() {
        if steps[at].premises.len() == 1 && CHAINS.contains(&steps[at].rule) {
            steps[at].rule =
                if is_equivalence(terms, &steps[steps[at].premises[0]]) { DEFINITION } else { SPECIAL_CASE };
        }
        while let Some((premises, rule)) =
            (0..steps[at].premises.len()).find_map(|it| absorbed(terms, &steps, &uses, at, it))
        {
            (steps[at].premises, steps[at].rule) = (premises, rule);
        }
    }
    let mut writer = Writer { terms, old: &steps, new: Vec::new(), positions: TermMap::default() };
    writer.copy(steps.len() - 1);
    writer.new
}

fn is_equivalence(terms: &Terms, step: &Step) -> bool {
    terms.op(step.conclusion) == Op::EquivalentClasses
}

/// The class inclusion that an axiom is.
fn inclusion(terms: &Terms, axiom: Term) -> Option<(Term, Term)> {
    let is_one = matches!(terms.op(axiom), Op::SubClassOf) || terms.op(axiom).is_assertion();
    match alch::parts(terms, axiom).filter(|_| is_one)?[..] {
        [Part::Classes(sub, sup)] => Some((sub, sup)),
        _ => None,
    }
}

/// The premises and rule of a step that has taken in its premise at `position`, if that reads better.
fn absorbed(
    terms: &Terms,
    steps: &[Step],
    uses: &[usize],
    at: usize,
    position: usize,
) -> Option<(Vec<usize>, &'static str)> {
    let (step, inner_at) = (&steps[at], steps[at].premises[position]);
    let inner = Some(&steps[inner_at]).filter(|inner| !inner.premises.is_empty())?;
    let mut premises = step.premises.clone();
    premises.splice(position..=position, inner.premises.iter().copied().filter(|it| !step.premises.contains(it)));
    let is_one_way = matches!((terms.get(inner.conclusion), &inner.premises[..]), ((Op::SubClassOf, sides), &[only])
        if is_equivalence(terms, &steps[only]) && sides.iter().all(|side| terms.args(steps[only].conclusion).contains(side)));
    let is_weakening = |step: &Step| step.premises.len() == 1 && WEAKENINGS.contains(&step.rule);
    let is_chain = |step: &Step| step.premises.len() > 1 && CHAINS.contains(&step.rule);
    let is_plain = |&premise: &usize| matches!(terms.get(steps[premise].conclusion), (Op::SubClassOf, sides) if sides.iter().all(|&it| terms.op(it) == Op::Class));
    let has_definition = premises.iter().any(|&premise| is_equivalence(terms, &steps[premise]));
    let rule = match step.rule {
        _ if is_one_way && is_chain(step) && premises.len() == 2 => DEFINITION,
        _ if is_one_way && !is_weakening(step) => step.rule,
        _ if is_weakening(step) && is_weakening(inner) => {
            if has_definition {
                "Part of a definition"
            } else if step.rule == RESTATEMENT {
                inner.rule
            } else {
                step.rule
            }
        }
        _ if uses[inner_at] > 1 => return None,
        RESTATEMENT if step.premises.len() == 1 && inner.rule != INCONSISTENT => inner.rule,
        _ if is_chain(step) && inner.rule == COMBINED && step.premises.len() == 2 && premises.len() <= WIDEST => {
            if has_definition {
                "Definition met"
            } else {
                "Conditions met"
            }
        }
        _ if is_chain(step) && is_chain(inner) && (premises.len() < WIDEST || premises.iter().all(is_plain)) => {
            if terms.op(step.conclusion).is_assertion() { "Member of a subclass" } else { CHAIN }
        }
        "Sub-property chain" if inner.rule == step.rule && premises.len() <= WIDEST => step.rule,
        _ => return None,
    };
    Some((premises, rule))
}

/// Writes the steps that are still used, premises first.
struct Writer<'a> {
    terms: &'a Terms,
    old: &'a [Step],
    new: Vec<Step>,
    positions: TermMap<usize>,
}

impl Writer<'_> {
    fn copy(&mut self, at: usize) -> usize {
        let Step { conclusion, rule, ref premises } = self.old[at];
        if let Some(&position) = self.positions.get(&conclusion) {
            return position;
        }
        let mut premises: Vec<usize> = premises.iter().map(|&premise| self.copy(premise)).collect();
        while rule != CHAIN && premises.len() > WIDEST && self.join_some(&mut premises, conclusion) {}
        self.new.push(Step { conclusion, rule, premises });
        self.positions.insert(conclusion, self.new.len() - 1);
        self.new.len() - 1
    }

    /// Replaces several premises that share their subclass or their superclass by one, if there are such.
    fn join_some(&mut self, premises: &mut Vec<usize>, conclusion: Term) -> bool {
        let terms = self.terms;
        let sides: Vec<_> = premises.iter().map(|&it| inclusion(terms, self.new[it].conclusion)).collect();
        let alike = |(sub, sup): (Term, Term), by_sub: bool| {
            let shares =
                |at: &usize| sides[*at].is_some_and(|other| if by_sub { other.0 == sub } else { other.1 == sup });
            ((0..sides.len()).filter(shares).take(WIDEST - 1).collect::<Vec<usize>>(), by_sub)
        };
        // Joined steps go to the end of the list, so that the next round takes others.
        let groups = sides.iter().flatten().flat_map(|&it| [alike(it, true), alike(it, false)]);
        let Some((group, by_sub)) = groups.rev().max_by_key(|it| it.0.len()).filter(|it| it.0.len() > 1) else {
            return false;
        };
        let (subs, sups): (Vec<Term>, Vec<Term>) = group.iter().filter_map(|&at| sides[at]).unzip();
        let joined = as_axiom(terms, terms.or(subs), terms.and(sups));
        if joined == conclusion {
            return false;
        }
        let taken = group.iter().map(|&at| premises[at]).collect();
        group.iter().rev().for_each(|&at| _ = premises.remove(at));
        premises.push(self.new.len());
        self.new.push(Step {
            conclusion: joined,
            rule: if by_sub { COMBINED } else { "Cases combined" },
            premises: taken,
        });
        true
    }
}
