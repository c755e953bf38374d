//! Says which condition of the question a counterexample does not meet, and which elements show it.

use wherefore_owl::{Ontology, Op, Term, TermSet, Terms};
use wherefore_reason::model::{Checker, Sketch};

use crate::english::{English, list, with_article};

/// How many definitions deep the first sentence looks for a condition.
const MOST_DEFINITIONS: usize = 4;

/// One or two sentences, and the elements that they are about.
pub fn describe(
    ontology: &Ontology,
    checker: &Checker<'_>,
    sketch: &Sketch,
    module: &[Term],
    question: Term,
) -> (String, Vec<u32>) {
    let marked = checker.violation(question).filter(|elements| !elements.is_empty()).unwrap_or_else(|| vec![0]);
    let mut writer =
        Writer { terms: ontology.terms(), english: English(ontology), checker, sketch, module, marked, aside: None };
    let sentence = writer.question(question);
    let mut seen = rustc_hash::FxHashSet::default();
    writer.marked.retain(|&x| seen.insert(x));
    (writer.aside.map_or(sentence.clone(), |aside| format!("{sentence} {aside}")), writer.marked)
}

struct Writer<'a> {
    terms: &'a Terms,
    english: English<'a>,
    checker: &'a Checker<'a>,
    sketch: &'a Sketch,
    module: &'a [Term],
    marked: Vec<u32>,
    /// A second sentence, on what came close.
    aside: Option<String>,
}

impl Writer<'_> {
    fn question(&mut self, question: Term) -> String {
        use Op::*;
        let (english, terms, (op, args)) = (self.english, self.terms, self.terms.get(question));
        let (x, y) = (self.marked[0], self.marked[self.marked.len() - 1]);
        let name = |at: usize| english.name(args[at]);
        let those = |writer: &Self, holds: bool| {
            args.iter().copied().find(|&class| writer.checker.is(x, class) == holds).unwrap_or(args[0])
        };
        match (op, args) {
            (SubClassOf, [Term::THING, Term::NOTHING]) => {
                "The ontology is consistent: this situation meets every axiom.".into()
            }
            (SubClassOf, &[sub, Term::NOTHING]) => {
                format!("There can be {}: this one meets every axiom.", english.one(sub))
            }
            (SubClassOf, &[sub, sup]) => self.outside(&self.this(sub), x, sup),
            (EquivalentClasses, _) => self.outside(&self.this(those(self, true)), x, those(self, false)),
            (DisjointClasses, _) => {
                let both: Vec<String> = args
                    .iter()
                    .filter(|&&class| self.checker.is(x, class))
                    .take(2)
                    .map(|&class| english.one(class))
                    .collect();
                format!("Nothing keeps the classes apart: this thing is both {}.", list(&both, "and"))
            }
            (ClassAssertion, &[class, _]) => self.outside(&name(1), x, class),
            (ObjectPropertyDomain, &[p, class]) => self.outside(&self.this(terms.some(p, Term::THING)), x, class),
            (DataPropertyDomain, &[p, class]) => {
                self.outside(&self.this(terms.make(DataSomeValuesFrom, &[p, Term::RDFS_LITERAL])), x, class)
            }
            (ObjectPropertyRange, &[_, class]) => {
                self.outside(&format!("What this {} link leads to", name(0)), y, class)
            }
            (ObjectPropertyAssertion | DataPropertyAssertion, &[p, ..]) => {
                format!(
                    "Here {} does not have {}, and no axiom demands that it does.",
                    name(1),
                    english.value(p, &name(2))
                )
            }
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, ..]) => {
                format!("Here {} has {}, and no axiom forbids it.", name(1), english.value(p, &name(2)))
            }
            (SameIndividual, _) => {
                format!("Here {} are not one thing, and no axiom demands that they are.", english.names(args, "and"))
            }
            (DifferentIndividuals, _) => {
                let place = |&individual: &Term| self.checker.element(individual);
                let shared = args
                    .iter()
                    .map(place)
                    .find(|&at| args.iter().filter(|other| place(other) == at).count() > 1)
                    .flatten();
                self.marked = shared.into_iter().collect();
                let same: Vec<Term> = args.iter().copied().filter(|other| place(other) == shared).collect();
                format!("Here {} are names for one thing, and no axiom keeps them apart.", english.names(&same, "and"))
            }
            (SubObjectPropertyOf, &[sub, _]) if terms.op(sub) == ObjectPropertyChain => {
                format!("The marked things are joined by the path {}, but not by {}.", name(0), name(1))
            }
            (SubObjectPropertyOf, _) => format!("The marked things are joined by {}, but not by {}.", name(0), name(1)),
            (SubDataPropertyOf, _) => {
                format!("This thing has {} value that is not among its {} values.", with_article(&name(0)), name(1))
            }
            (TransitiveObjectProperty, _) => {
                format!("Two {} links lead from one marked thing to the other, but no single one does.", name(0))
            }
            (SymmetricObjectProperty, _) => format!("The marked things are joined by {} one way only.", name(0)),
            (AsymmetricObjectProperty, _) => format!("Here {} holds both ways.", name(0)),
            (ReflexiveObjectProperty, &[p]) => format!("This thing does not have {}.", english.value(p, "itself")),
            (IrreflexiveObjectProperty, &[p]) => format!("This thing has {}.", english.value(p, "itself")),
            (FunctionalObjectProperty | FunctionalDataProperty, _) => {
                format!("This thing has more than one {} value.", name(0))
            }
            (InverseFunctionalObjectProperty, _) => {
                format!("Two things have {} to this one.", with_article(&format!("{} link", name(0))))
            }
            (DataPropertyRange, _) => format!("This thing has {} value outside {}.", with_article(&name(0)), name(1)),
            (HasKey, [class, properties @ ..]) => {
                format!(
                    "The marked things differ, although each is {} and they agree on {}.",
                    english.one(*class),
                    english.names(properties, "and")
                )
            }
            _ => format!("For the marked things it is not true that {}.", english.statement(question)),
        }
    }

    /// "This Pizza", as the start of a sentence.
    fn this(&self, class: Term) -> String {
        let every = self.english.every(class);
        every
            .strip_prefix("every ")
            .map_or_else(|| every.replacen("everything", "This thing", 1), |noun| format!("This {noun}"))
    }

    /// The sentence that an element is outside a class, with the reason.
    fn outside(&mut self, subject: &str, x: u32, class: Term) -> String {
        if self.terms.op(class) != Op::Class {
            return format!("{subject} {}.", self.reason(x, class, MOST_DEFINITIONS));
        }
        let reason = match self.unmet_definition(x, class) {
            Some(definition) => format!("it {}", self.reason(x, definition, MOST_DEFINITIONS)),
            None => {
                self.remark_on_primitive(x, class);
                "nothing in the ontology makes it one".into()
            }
        };
        format!("{subject} {}: {reason}.", self.english.does_not(class))
    }

    fn unmet_definition(&self, x: u32, class: Term) -> Option<Term> {
        let definitions = self.module.iter().filter_map(|&axiom| match self.terms.get(axiom) {
            (Op::EquivalentClasses, all) if all.contains(&class) => {
                all.iter().copied().find(|&other| self.terms.op(other) != Op::Class)
            }
            (Op::DisjointUnion, [whole, parts @ ..]) if *whole == class => Some(self.terms.or(parts.iter().copied())),
            _ => None,
        });
        definitions.filter(|&definition| !self.checker.is(x, definition)).min_by(|&a, &b| self.terms.compare(a, b))
    }

    /// A verb phrase for why an element is outside a class expression.
    fn reason(&mut self, x: u32, class: Term, depth: usize) -> String {
        use Op::*;
        let (english, checker, (op, args)) = (self.english, self.checker, self.terms.get(class));
        match (op, args) {
            (Class, _) => match self.unmet_definition(x, class).filter(|_| depth > 0) {
                Some(definition) => {
                    format!("{}, as it {}", english.does_not(class), self.reason(x, definition, depth - 1))
                }
                None => english.does_not(class),
            },
            (ObjectIntersectionOf, _) => {
                let unmet: Vec<Term> =
                    args.iter().copied().filter(|&operand| !checker.is(x, operand)).take(2).collect();
                let depth = if unmet.len() > 1 { 0 } else { depth };
                unmet.into_iter().map(|operand| self.reason(x, operand, depth)).collect::<Vec<_>>().join(", and it ")
            }
            (ObjectSomeValuesFrom, &[p, filler]) => {
                let (candidates, marked): (Vec<u32>, _) = (checker.neighbours(x, p).collect(), self.marked.len());
                if let Some(closest) =
                    candidates.iter().copied().max_by_key(|&y| (self.closeness(y, filler), std::cmp::Reverse(y)))
                {
                    self.remark_on(p, closest, filler, depth);
                }
                if self.marked.len() == marked {
                    self.marked.extend(candidates.into_iter().take(8));
                }
                english.does_not(class)
            }
            (ObjectAllValuesFrom, &[p, filler]) => {
                self.marked.extend(checker.neighbours(x, p).find(|&y| !checker.is(y, filler)));
                format!("{}, and nothing rules that out", english.does_not(class))
            }
            (ObjectMinCardinality | ObjectMaxCardinality | ObjectExactCardinality, &[n, p, filler]) => {
                let counted: Vec<u32> = checker.neighbours(x, p).filter(|&y| checker.is(y, filler)).collect();
                let is_too_few = counted.len() < self.terms.value(n) as usize;
                let merged = counted
                    .iter()
                    .map(|&y| &self.sketch.elements[y as usize].individuals)
                    .find(|names| names.len() > 1 && is_too_few);
                self.aside =
                    self.aside
                        .take()
                        .or(merged
                            .map(|names| format!("Nothing says that {} are different.", english.names(names, "and"))));
                if self.aside.is_none() && is_too_few {
                    self.aside = counted.iter().find_map(|&y| self.remark_on_overlap(x, p, y));
                }
                self.marked.extend(counted.iter().take(8));
                self.miscount(counted.len(), n, p, filler)
            }
            (DataMinCardinality | DataMaxCardinality | DataExactCardinality, &[n, p, range]) => {
                self.miscount(checker.count_values(x, p, range), n, p, range)
            }
            (DataAllValuesFrom, &[p, range]) => {
                format!("has {} outside {}", with_article(&english.link(p, Term::RDFS_LITERAL)), english.name(range))
            }
            (ObjectComplementOf, _) => format!("{}, and nothing rules that out", english.does_not(class)),
            _ => english.does_not(class),
        }
    }

    fn miscount(&self, found: usize, n: Term, property: Term, filler: Term) -> String {
        let (links, wanted) = (self.english.links(found, property, filler), self.terms.value(n));
        match found {
            0 => format!("has no {}, and needs {wanted}", self.english.link(property, filler)),
            _ if found < wanted as usize => format!("has only {links}, and needs {wanted}"),
            _ => format!("has {links}, and may have {wanted}"),
        }
    }

    /// The conjuncts that subclass axioms and definitions put a named class under.
    fn conditions(&self, class: Term) -> Vec<Term> {
        let sides = self.module.iter().flat_map(|&axiom| match self.terms.get(axiom) {
            (Op::SubClassOf, [sub, sup @ ..]) if *sub == class => sup,
            (Op::EquivalentClasses, all) if all.contains(&class) => all,
            _ => &[],
        });
        let whole = self.terms.and(sides.copied().filter(|&side| side != class));
        let mut conditions = if self.terms.op(whole) == Op::ObjectIntersectionOf {
            self.terms.args(whole).to_vec()
        } else {
            vec![whole]
        };
        self.terms.sort(&mut conditions);
        conditions
    }

    /// Notes a class that was perhaps meant to be defined: the element meets all its conditions, restrictions among them.
    fn remark_on_primitive(&mut self, x: u32, class: Term) {
        let conditions = self.conditions(class);
        if conditions.iter().all(|&condition| self.checker.is(x, condition))
            && conditions.iter().any(|&condition| self.terms.op(condition) != Op::Class)
        {
            self.aside = Some(format!(
                "It meets every condition of {}, but those are necessary conditions and not a definition.",
                self.english.name(class)
            ));
        }
    }

    /// A remark on a neighbour that serves for two unrelated classes that the element is told to have a neighbour in.
    fn remark_on_overlap(&self, x: u32, property: Term, neighbour: u32) -> Option<String> {
        let told = self.sketch.elements[x as usize].classes.iter().flat_map(|&class| self.conditions(class));
        let mut served: Vec<Term> = told
            .filter_map(|condition| match self.terms.get(condition) {
                (Op::ObjectSomeValuesFrom, &[p, filler]) if p == property && self.checker.is(neighbour, filler) => {
                    Some(filler)
                }
                _ => None,
            })
            .collect();
        let (mut above, mut todo) = (TermSet::from_iter([Term::THING]), served.clone());
        while let Some(class) = todo.pop() {
            todo.extend(
                self.conditions(class).into_iter().filter(|&sup| self.terms.op(sup) == Op::Class && above.insert(sup)),
            );
        }
        served.retain(|class| !above.contains(class));
        self.terms.sort(&mut served);
        served.dedup();
        let [a, b, ..] = served[..] else { return None };
        Some(format!("Nothing keeps one thing from being both {} and {}.", self.english.one(a), self.english.one(b)))
    }

    /// How many conditions of a class, or of its definition, an element meets.
    fn closeness(&self, x: u32, class: Term) -> usize {
        let class = self.unmet_definition(x, class).unwrap_or(class);
        let operands = if self.terms.op(class) == Op::ObjectIntersectionOf { self.terms.args(class) } else { &[] };
        operands.iter().filter(|&&operand| self.checker.is(x, operand)).count()
    }

    /// Notes why a neighbour that meets part of a filler does not meet all of it.
    fn remark_on(&mut self, property: Term, neighbour: u32, filler: Term, depth: usize) {
        if self.aside.is_none() && depth > 0 && self.closeness(neighbour, filler) > 0 {
            // Holding the place keeps deeper reasons from making remarks of their own.
            self.aside = Some(String::new());
            self.marked.push(neighbour);
            let reason = self.reason(neighbour, self.unmet_definition(neighbour, filler).unwrap_or(filler), 0);
            self.aside = Some(format!(
                "The marked {} comes closest, but it {reason}.",
                self.english.link(property, Term::THING)
            ));
        }
    }
}
