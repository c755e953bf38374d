//! The derivation graph of `C ⊑ D′` in an ontology together with a copy that shares only some names.
//!
//! After Ponomaryov and Vlasov, "Concept Definability and Interpolation in Enriched Models of EL-TBoxes". The copy is
//! never made. Dropping the primes turns each of its derivations into one of the ontology, so the saturated contexts
//! serve both: a fact only has to say which side's context it is about and which side's names it uses. The two sides
//! are glued at the shared names, so one saturation serves every vocabulary and every subset of the class axioms.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use wherefore_owl::{Op, Term};

use super::saturation::{Context, Saturation};
use super::trace::{Fact, Local, Tracer, holds};
use super::{existential, is_individual};
use crate::derivation::{Basis, Derivation};
use crate::{Budget, Stop};

/// The inferences past which a graph is given up with [`Stop::Effort`].
const MOST_INFERENCES: usize = 1_000_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Side {
    Ours,
    Copy,
}

impl Side {
    fn other(self) -> Side {
        if self == Side::Ours { Side::Copy } else { Side::Ours }
    }
}

/// An element of the canonical model, and the side whose axiom demanded it.
type Place = (Context, Side);

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Link {
    from: Place,
    property: Term,
    to: Place,
    /// Whether it is not to come from the transitivity of its property.
    is_step: bool,
}

/// A conclusion, with the side whose names it uses.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Glued {
    Told(Place, Term, Side),
    Built(Place, Term, Side),
    Link(Link, Side),
    /// A link that counts as one by a property at or above its own.
    Edge(Link, Term, Side),
}

impl Glued {
    /// Whether one side derives it alone.
    fn is_pure(self) -> bool {
        match self {
            Glued::Told(at, _, side) | Glued::Built(at, _, side) => at.1 == side,
            Glued::Link(link, side) | Glued::Edge(link, _, side) => link.from.1 == side && link.to.1 == side,
        }
    }

    /// Whether the copy says it of one of our elements. Then shared names can say why.
    fn is_explicit(self) -> bool {
        match self {
            Glued::Told(at, _, side) | Glued::Built(at, _, side) => (at.1, side) == (Side::Ours, Side::Copy),
            Glued::Link(link, side) | Glued::Edge(link, _, side) => (link.from.1, side) == (Side::Ours, Side::Copy),
        }
    }

    /// Whether the reason for it is a path of shared properties, and not a class.
    pub fn is_path(self) -> bool {
        matches!(self, Glued::Link(link, _) | Glued::Edge(link, ..) if self.is_explicit() && link.to.1 == Side::Ours)
    }
}

/// The class or property that passes from one side to the other in an inference.
pub type Shared = Option<Term>;

pub struct Gluing<'a> {
    pub shares: &'a dyn Fn(Term) -> bool,
    /// The shared classes for which no other derivation is of interest.
    pub suffices: &'a dyn Fn(Term) -> bool,
    /// Class axioms and assertions that neither side has.
    pub ignored: &'a [Term],
    /// Whether to keep to the derivations from which an interpolant can be read.
    pub is_explicit: bool,
}

impl Saturation {
    /// The graph for a satisfiable `sub`, or `None` if not even `sub ⊑ sup` is derived.
    pub fn glue(
        &mut self,
        (sub, sup): (Term, Term),
        gluing: &Gluing<'_>,
        budget: &Budget,
    ) -> Result<Option<Derivation<Glued, Shared>>, Stop> {
        self.expect([sub]);
        let root = self.saturate(sub, budget)?;
        let mut reader =
            Reader { tracer: Tracer::new(self), gluing, sources: FxHashMap::default(), reasons: Vec::new() };
        if !reader.holds(root, sup) {
            return Ok(None);
        }
        let (mut graph, mut next) = (Derivation::new(reader.member((root, Side::Ours), sup, Side::Copy)), 0);
        while let Some(&fact) = graph.conclusions().get(next) {
            next += 1;
            budget.check_holding(graph.inferences().len() * 192)?;
            if graph.inferences().len() > MOST_INFERENCES {
                return Err(Stop::Effort);
            }
            reader.explain(fact);
            for (shared, mut premises) in reader.reasons.drain(..) {
                // What one side derives alone is in the saturation, unless it rests on an axiom that is ignored.
                premises.retain(|premise| !premise.is_pure() || !gluing.ignored.is_empty());
                if !gluing.is_explicit || premises.iter().all(|premise| premise.is_pure() || premise.is_explicit()) {
                    graph.infer(fact, premises, Basis::Rule(shared));
                }
            }
        }
        Ok(Some(graph))
    }
}

struct Reader<'a> {
    tracer: Tracer<'a>,
    gluing: &'a Gluing<'a>,
    /// For a context, the properties of the links into it by their source.
    sources: FxHashMap<Context, FxHashMap<Context, SmallVec<[Term; 2]>>>,
    reasons: Vec<(Shared, SmallVec<[Glued; 2]>)>,
}

impl Reader<'_> {
    fn holds(&mut self, context: Context, class: Term) -> bool {
        self.tracer.el.holds(context, class, &mut self.tracer.memo)
    }

    fn member(&self, at: Place, class: Term, side: Side) -> Glued {
        match holds(&self.tracer.el.terms, at.0, class) {
            Fact::Built(..) => Glued::Built(at, class, side),
            _ => Glued::Told(at, class, side),
        }
    }

    fn because(&mut self, premises: impl IntoIterator<Item = Glued>) {
        self.reasons.push((None, premises.into_iter().collect()));
    }

    /// The sides that an element in a derivation of a fact can be on.
    fn sides(fact: Glued, side: Side) -> impl Iterator<Item = Side> {
        [side].into_iter().chain((!fact.is_pure()).then(|| side.other()))
    }

    /// The lowest shared properties from one property up to another.
    fn between(&self, property: Term, wanted: Term) -> SmallVec<[Term; 2]> {
        let (el, roles) = (self.tracer.el, &self.tracer.el.index.roles);
        let above = roles.get(property).supers.iter().copied().filter(|&it| it != property).chain([property]);
        let is_shared = |&it: &Term| el.terms.op(it) == Op::ObjectProperty && (self.gluing.shares)(it);
        let all: SmallVec<[Term; 8]> = above.filter(|&it| roles.is_sub(it, wanted)).filter(is_shared).collect();
        all.iter()
            .copied()
            .filter(|&it| all.iter().all(|&other| !roles.is_sub(other, it) || roles.is_sub(it, other)))
            .collect()
    }

    fn explain(&mut self, fact: Glued) {
        match fact {
            Glued::Told(at, class, _) | Glued::Built(at, class, _)
                if class == Term::THING || (fact.is_pure() && class == self.tracer.el.root(at.0)) =>
            {
                self.because([])
            }
            Glued::Told(at, class, side) => self.told(at, class, side),
            Glued::Built(at, class, side) => self.built(at, class, side),
            Glued::Link(link, side) => self.link(link, side),
            Glued::Edge(link, wanted, side) => {
                let across = Glued::Link(Link { is_step: false, ..link }, side.other());
                let shared = if fact.is_pure() { SmallVec::new() } else { self.between(link.property, wanted) };
                self.reasons.extend(shared.iter().map(|&property| (Some(property), [across][..].into())));
                // No path is shorter than one shared edge.
                if shared.is_empty() || !across.is_pure() || !shared.iter().any(|&it| (self.gluing.suffices)(it)) {
                    self.because([Glued::Link(link, side)]);
                }
            }
        }
    }

    fn told(&mut self, at: Place, class: Term, side: Side) {
        let (el, gluing, is_pure) = (self.tracer.el, self.gluing, at.1 == side);
        let (terms, roles) = (&*el.terms, &el.index.roles);
        let all_names =
            |test: &dyn Fn(Term) -> bool| terms.signature([class]).into_iter().all(|it| it.is_built_in() || test(it));
        if !is_pure && terms.op(class) != Op::ObjectPropertyAssertion && all_names(gluing.shares) {
            let shared = if is_individual(terms, class) { terms.nominal(class) } else { class };
            self.reasons.push((Some(shared), [Glued::Told(at, class, at.1)][..].into()));
            if terms.args(class).is_empty() && (gluing.suffices)(class) {
                return;
            }
        }
        for local in self.tracer.local(at.0, Fact::Told(at.0, class)) {
            match local {
                Local::Axiom(_, axiom) | Local::Object(_, axiom, _) if gluing.ignored.contains(&axiom) => {}
                Local::Axiom(sub, _) => self.because([self.member(at, sub, side)]),
                Local::Conjunct(whole) | Local::Object(whole, ..) => self.because([Glued::Told(at, whole, side)]),
                Local::Successor(_) | Local::Disjoint(..) | Local::Complement(..) => {}
            }
        }
        let ranges = |property| roles.get(property).ranges.iter().filter(move |range| range.class == class);
        let is_reached =
            |property| ranges(property).any(|range| is_pure || !self.between(property, range.property).is_empty());
        if el.reached_by(at.0).is_some_and(is_reached) || roles.reflexive.iter().any(|it| ranges(it.0).next().is_some())
        {
            self.because([]);
        }
    }

    fn built(&mut self, at: Place, class: Term, side: Side) {
        let (el, fact) = (self.tracer.el, Glued::Built(at, class, side));
        let (op, operands) = el.terms.get(class);
        if let Some((wanted, filler)) = existential(&el.terms, class) {
            for &(property, to) in &el.state(at.0).outgoing {
                if el.index.roles.is_sub(property, wanted) && self.holds(to, filler) {
                    for to in Self::sides(fact, side).map(|it| (to, it)) {
                        let link = Link { from: at, property, to, is_step: false };
                        self.because([Glued::Edge(link, wanted, side), self.member(to, filler, side)]);
                    }
                }
            }
        } else if op == Op::ObjectIntersectionOf {
            self.because(operands.iter().map(|&operand| self.member(at, operand, side)).collect::<Vec<_>>());
        } else {
            for &operand in operands {
                if self.holds(at.0, operand) {
                    self.because([self.member(at, operand, side)]);
                }
            }
            if el.state(at.0).subsumers.get(&class) == Some(&true) {
                self.because([Glued::Told(at, class, side)]);
            }
        }
    }

    fn link(&mut self, link: Link, side: Side) {
        let (Link { from, property, to, is_step }, el) = (link, self.tracer.el);
        let roles = &el.index.roles;
        for local in self.tracer.local(from.0, Fact::Link(from.0, property, to.0)) {
            if let (Local::Successor(class), true) = (local, to.1 == side) {
                self.because([Glued::Told(from, class, side)]);
            }
        }
        if from == to && roles.reflexive.iter().any(|&(reflexive, _)| reflexive == property) {
            self.because([]);
        }
        for chain in roles.compositions.iter().filter(|it| it.result == property && !(is_step && it.is_transitivity()))
        {
            let sources = self.sources.entry(to.0).or_insert_with(|| el.sources(to.0));
            let firsts = el.state(from.0).outgoing.iter().filter(|(first, _)| roles.is_sub(*first, chain.left));
            let seconds = |&(first, middle): &(Term, Context)| {
                sources.get(&middle).into_iter().flatten().map(move |&it| (first, middle, it))
            };
            let paths: Vec<_> = firsts.flat_map(seconds).filter(|path| roles.is_sub(path.2, chain.right)).collect();
            for (first, middle, second) in paths {
                let is_step = chain.is_transitivity() && first == property;
                if is_step && !self.tracer.is_step(from.0, first, middle) && !(self.gluing.shares)(first) {
                    continue;
                }
                for middle in Self::sides(Glued::Link(link, side), side).map(|it| (middle, it)) {
                    let halves = [
                        Link { from, property: first, to: middle, is_step },
                        Link { from: middle, property: second, to, is_step: false },
                    ];
                    self.because([Glued::Edge(halves[0], chain.left, side), Glued::Edge(halves[1], chain.right, side)]);
                }
            }
        }
    }
}
