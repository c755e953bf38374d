//! Compiles axioms into guarded rules.

mod absorb;
mod concepts;
mod late;
mod shape;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, Terms};

pub(super) use self::late::Late;
use self::shape::Signed;
use super::goal::Negation;
use super::rules::{ALWAYS, Concept, Expr, Guard, Key, Kind, Mark, Role, RoleRules, Rules, TOP, inverse};
use crate::el::is_individual;
use crate::{Budget, Stop};

/// The index of the fresh names that stand in for `owl:topObjectProperty`; those of a question start at 1.
const HUB: usize = 0;

/// The rules of some axioms, and an expression for each case of a negated question.
pub(super) fn compile(
    terms: &Terms,
    axioms: &[Term],
    negation: &Negation,
    budget: &Budget,
) -> Result<(Rules, Vec<Expr>), Stop> {
    let mut compiler = Compiler::new(terms, axioms.len());
    let mut guarded: Vec<(Term, Guard)> = axioms.iter().copied().zip(1..).collect();
    guarded.retain(|&(axiom, _)| !matches!(terms.args(axiom), [_, Term::TOP_DATA_PROPERTY]));
    guarded.extend(negation.definitions.iter().map(|&axiom| (axiom, ALWAYS)));
    let cases = negation.cases.iter().map(|&case| (case, ALWAYS));
    let built_in = built_in_axioms(terms, guarded.iter().copied().chain(cases.clone()).map(|(term, _)| term));
    guarded.extend(built_in.into_iter().map(|axiom| (axiom, ALWAYS)));

    for (term, guard) in guarded.iter().copied().chain(cases) {
        compiler.prepare(term, guard);
    }
    compiler.find_composite_roles();
    for (position, &(axiom, guard)) in guarded.iter().enumerate() {
        if position % 256 == 255 {
            budget.check_holding(compiler.rules.concepts.len() * 256)?;
        }
        compiler.axiom(axiom, guard);
    }
    let cases = negation.cases.iter().map(|&case| compiler.positive((case, true))).collect();
    Ok((compiler.finish(), cases))
}

/// Axioms that give the built-in properties their meaning, if any of `used` mentions them.
///
/// Everything has an edge to one hub, so the path there and back connects every pair.
fn built_in_axioms(terms: &Terms, used: impl Iterator<Item = Term>) -> Vec<Term> {
    let mut mentioned = [false; 8];
    for term in
        used.filter(|&term| !matches!(terms.get(term), (Op::SubObjectPropertyOf, [_, Term::TOP_OBJECT_PROPERTY])))
    {
        terms
            .for_each_name(term, &mut |name| mentioned.get_mut(name.index()).into_iter().for_each(|flag| *flag = true));
    }
    let mut axioms = Vec::new();
    if mentioned[Term::TOP_OBJECT_PROPERTY.index()] {
        let (spoke, hub) = (terms.fresh(Op::ObjectProperty, HUB), terms.fresh(Op::AnonymousIndividual, HUB));
        let there_and_back = terms.make(Op::ObjectPropertyChain, &[spoke, terms.inverse(spoke)]);
        axioms.push(terms.sub_class_of(Term::THING, terms.make(Op::ObjectHasValue, &[spoke, hub])));
        axioms.push(terms.make(Op::SubObjectPropertyOf, &[there_and_back, Term::TOP_OBJECT_PROPERTY]));
    }
    for (bottom, domain) in
        [(Term::BOTTOM_OBJECT_PROPERTY, Op::ObjectPropertyDomain), (Term::BOTTOM_DATA_PROPERTY, Op::DataPropertyDomain)]
    {
        axioms.extend(mentioned[bottom.index()].then(|| terms.make(domain, &[bottom, Term::NOTHING])));
    }
    axioms
}

struct Compiler<'a> {
    terms: &'a Terms,
    rules: Rules,
    role_ids: TermMap<Role>,
    positives: FxHashMap<Signed, Expr>,
    triggers: FxHashMap<Signed, Concept>,
    exact: FxHashMap<Signed, bool>,
    /// For a filler, the concept that counts its members and the choice that settles it.
    choices: FxHashMap<Signed, (Concept, Expr)>,
    by_kind: FxHashMap<Kind, Concept>,
    conjunctions: FxHashMap<(Concept, Concept), Concept>,
    /// The triggers of `∃role.concept`.
    existentials: FxHashMap<(Role, Concept), Concept>,
    groups: u32,
}

impl<'a> Compiler<'a> {
    fn new(terms: &'a Terms, axiom_count: usize) -> Self {
        let mut rules = Rules { axiom_count: axiom_count as u32, ..Rules::default() };
        rules.add(Kind::Plain);
        Compiler {
            terms,
            rules,
            role_ids: TermMap::default(),
            positives: FxHashMap::default(),
            triggers: FxHashMap::default(),
            exact: FxHashMap::default(),
            choices: FxHashMap::default(),
            by_kind: FxHashMap::default(),
            conjunctions: FxHashMap::default(),
            existentials: FxHashMap::default(),
            groups: 0,
        }
    }

    fn role(&mut self, property: Term) -> Role {
        if let (Op::ObjectInverseOf, &[name]) = self.terms.get(property) {
            return inverse(self.role(name));
        }
        *self.role_ids.entry(property).or_insert_with(|| {
            let role = RoleRules { is_data: self.terms.op(property) == Op::DataProperty, ..RoleRules::default() };
            self.rules.properties.push(property);
            self.rules.roles.extend([role.clone(), role]);
            self.rules.roles.len() as Role - 2
        })
    }

    /// Reads what compiling the class expressions depends on: the hierarchy, the individuals, the defined datatypes.
    fn prepare(&mut self, term: Term, guard: Guard) {
        use Op::*;
        let terms = self.terms;
        terms.for_each_name(term, &mut |name| {
            if is_individual(terms, name) {
                let nominal = self.atom(name);
                self.rules.mentions.push((nominal, guard));
            }
        });
        match terms.get(term) {
            (SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => match terms.get(sub) {
                (ObjectPropertyChain, chain) => self.include(chain, sup, guard),
                _ => self.include(&[sub], sup, guard),
            },
            (EquivalentObjectProperties | EquivalentDataProperties, all) => {
                for &sub in all {
                    all.iter().for_each(|&sup| self.include(&[sub], sup, guard));
                }
            }
            (InverseObjectProperties, &[p, q]) => {
                self.include(&[p], terms.inverse(q), guard);
                self.include(&[terms.inverse(q)], p, guard);
            }
            (SymmetricObjectProperty, &[p]) => self.include(&[p], terms.inverse(p), guard),
            (TransitiveObjectProperty, &[p]) => self.include(&[p, p], p, guard),
            (DatatypeDefinition, &[datatype, _]) => self.rules.defined.extend([(datatype, guard)]),
            _ => {}
        }
    }

    fn include(&mut self, chain: &[Term], sup: Term, guard: Guard) {
        if chain == [sup] || (sup == Term::TOP_OBJECT_PROPERTY && guard != ALWAYS) {
            return;
        }
        let chain: SmallVec<[Role; 2]> = chain.iter().map(|&link| self.role(link)).collect();
        let mirrored = chain.iter().rev().map(|&role| inverse(role)).collect();
        let sup = self.role(sup);
        for (chain, sup) in [(chain, sup), (mirrored, inverse(sup))] {
            if let [sub] = chain[..] {
                self.rules.role_mut(sub).supers.push((sup, guard));
            }
            self.rules.role_mut(sup).includes.push((chain, guard));
        }
    }

    fn find_composite_roles(&mut self) {
        let mut todo = Vec::new();
        for (role, rules) in (0..).zip(&self.rules.roles) {
            todo.extend(
                rules.includes.iter().filter(|(chain, _)| chain.len() > 1).map(|(chain, _)| (role, chain[0] != role)),
            );
        }
        while let Some((role, has_chain)) = todo.pop() {
            let rules = self.rules.role_mut(role);
            if !rules.is_composite || (has_chain && !rules.has_chain) {
                rules.is_composite = true;
                rules.has_chain |= has_chain;
                todo.extend(rules.supers.iter().map(|&(sup, _)| (sup, has_chain)));
            }
        }
    }

    fn axiom(&mut self, axiom: Term, guard: Guard) {
        use Op::*;
        let t = self.terms;
        let (op, args) = t.get(axiom);
        let mut include = |sub, sup| self.inclusion(sub, sup, guard);
        match (op, args) {
            (SubClassOf, &[sub, sup]) | (ClassAssertion, &[sup, sub]) => include(sub, sup),
            (EquivalentClasses | SameIndividual, [first, ..]) => {
                let hub = *args.iter().find(|&&class| t.op(class) == Class).unwrap_or(first);
                for &other in args.iter().filter(|&&other| other != hub) {
                    include(hub, other);
                    include(other, hub);
                }
            }
            (DisjointClasses | DifferentIndividuals, _) => self.disjoint(args, guard),
            (DisjointUnion, [whole, parts @ ..]) => {
                let union = t.or(parts.iter().copied());
                include(*whole, union);
                include(union, *whole);
                self.disjoint(parts, guard);
            }
            (ObjectPropertyDomain, &[p, class]) => include(t.some(p, Term::THING), class),
            (ObjectPropertyRange, &[p, class]) => include(t.some(t.inverse(p), Term::THING), class),
            (DataPropertyDomain, &[p, class]) => include(t.make(DataSomeValuesFrom, &[p, Term::RDFS_LITERAL]), class),
            (ReflexiveObjectProperty, &[p]) => include(Term::THING, t.make(ObjectHasSelf, &[p])),
            (IrreflexiveObjectProperty, &[p]) => include(t.make(ObjectHasSelf, &[p]), Term::NOTHING),
            (ObjectPropertyAssertion | DataPropertyAssertion, &[_, subject, _]) => include(subject, axiom),
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[_, subject, _]) => {
                include(subject, axiom)
            }
            (DataPropertyRange, &[p, range]) => {
                let (role, range) = (inverse(self.role(p)), self.positive((range, true)));
                self.rules.role_mut(role).implies.push((range, guard));
            }
            (FunctionalObjectProperty | InverseFunctionalObjectProperty | FunctionalDataProperty, &[p]) => {
                let role = self.role(p) ^ Role::from(op == InverseFunctionalObjectProperty);
                let at_most_one = self.of_kind(Kind::AtMost { count: 1, role, filler: TOP });
                self.rules.role_mut(role).implies.push((at_most_one, guard));
            }
            (AsymmetricObjectProperty, &[p]) => self.disjoint_roles(&[p, t.inverse(p)], guard),
            (DisjointObjectProperties | DisjointDataProperties, _) => self.disjoint_roles(args, guard),
            (DatatypeDefinition, &[datatype, range]) => {
                for sign in [true, false] {
                    let (name, meaning) = (self.positive((datatype, sign)), self.positive((range, sign)));
                    self.rules.concept_mut(name.concept()).implies.push((meaning, guard));
                }
            }
            (HasKey, [class, properties @ ..]) => self.key(*class, properties, guard),
            _ => {}
        }
    }

    fn disjoint(&mut self, operands: &[Term], guard: Guard) {
        let is_individuals = operands.iter().all(|&operand| is_individual(self.terms, operand));
        let use_marks = is_individuals || operands.len() > 2;
        let (marked, others): (Vec<Term>, Vec<Term>) =
            operands.iter().partition(|&&class| use_marks && self.is_exact((class, true)));
        let group = self.group();
        for (place, &class) in (0..).zip(&marked) {
            let trigger = self.trigger((class, true));
            self.rules.concept_mut(trigger).marks.push(Mark { group, place, guard });
        }
        for (position, &a) in others.iter().enumerate() {
            for &b in others[position + 1..].iter().chain(&marked) {
                self.clause(vec![(a, false), (b, false)], guard);
            }
        }
    }

    fn disjoint_roles(&mut self, properties: &[Term], guard: Guard) {
        let roles: Vec<Role> = properties.iter().map(|&property| self.role(property)).collect();
        for (position, &role) in roles.iter().enumerate() {
            for (_, &other) in roles.iter().enumerate().filter(|&(other, _)| other != position) {
                self.rules.role_mut(role).disjoint.push((other, guard));
                self.rules.role_mut(inverse(role)).disjoint.push((inverse(other), guard));
            }
        }
    }

    fn key(&mut self, class: Term, properties: &[Term], guard: Guard) {
        let is_named =
            |(&term, &concept): (&Term, &Concept)| (self.terms.op(term) == Op::NamedIndividual).then_some(concept);
        let mut named: Vec<Concept> = self.rules.atoms.iter().filter_map(is_named).collect();
        named.sort_unstable();
        let (class, choice) = self.qualifier((class, true));
        let mut key = Key { class, objects: Vec::new(), data: Vec::new(), guard };
        for &nominal in named.iter().filter(|_| choice != Expr::TRUE) {
            self.rules.concept_mut(nominal).implies.push((choice, guard));
        }
        for &property in properties {
            let role = self.role(property);
            if self.rules.role(role).is_data {
                key.data.push(role);
            } else {
                key.objects.push(named.iter().map(|&nominal| self.existential(role, nominal)).collect());
            }
        }
        self.rules.keys.push(key);
    }

    fn group(&mut self) -> u32 {
        self.groups += 1;
        self.groups
    }

    fn finish(mut self) -> Rules {
        self.anticipate_domains();
        for concept in &mut self.rules.concepts {
            concept.pairs.sort_unstable();
            concept.along.sort_unstable();
        }
        self.rules
    }

    /// Lets a node that must have a successor gain at once what the edge would give it. Its label then settles before
    /// it is expanded, so it can be blocked sooner.
    fn anticipate_domains(&mut self) {
        let mut by_role = FxHashMap::<Role, Vec<(Expr, Guard)>>::default();
        for concept in 0..self.rules.concepts.len() as Concept {
            let Kind::AtLeast { role, .. } = self.rules.concept(concept).kind else { continue };
            let consequences = by_role.entry(role).or_insert_with(|| {
                let (mut reached, mut consequences) = (vec![(role, Vec::new())], Vec::new());
                let mut next = 0;
                while let Some((sup, path)) = reached.get(next).cloned() {
                    next += 1;
                    for (conclusion, guard) in self.rules.role(sup).implies.clone() {
                        consequences.push((conclusion, self.rules.join([&path[..], &[guard]].concat())));
                    }
                    for &(higher, guard) in &self.rules.role(sup).supers {
                        if reached.iter().all(|(known, _)| *known != higher) {
                            reached.push((higher, [&path[..], &[guard]].concat()));
                        }
                    }
                }
                consequences
            });
            self.rules.concept_mut(concept).implies.extend_from_slice(consequences);
        }
    }
}
