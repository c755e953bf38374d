//! The compiled form of some axioms: concepts and roles, each with the rules that fire on it.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use wherefore_owl::{Term, TermMap};

use crate::datatypes::ValueSet;

/// A predicate on nodes. It has rules only for being true; being false obliges a node to nothing.
pub(super) type Concept = u32;

/// True of every node that is not a data value. Its rules are the axioms that nothing else could absorb.
pub(super) const TOP: Concept = 0;

/// A concept or its negation.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub(super) struct Expr(u32);

impl Expr {
    pub const TRUE: Expr = Expr::positive(TOP);
    pub const FALSE: Expr = Expr::negative(TOP);

    pub const fn positive(concept: Concept) -> Expr {
        Expr(concept << 1)
    }

    pub const fn negative(concept: Concept) -> Expr {
        Expr(concept << 1 | 1)
    }

    pub fn concept(self) -> Concept {
        self.0 >> 1
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }
}

/// A property, or its inverse if the number is odd. Data properties have inverses here too.
pub(super) type Role = u32;

pub(super) fn inverse(role: Role) -> Role {
    role ^ 1
}

/// The axioms that a rule needs: none if zero, the axiom at position `n - 1` up to their number, and past that a list
/// in [`Rules::joint_guards`].
pub(super) type Guard = u32;

pub(super) const ALWAYS: Guard = 0;

/// What a concept demands beyond its rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    #[default]
    Plain,
    Class(Term),
    /// True of one node alone: an individual, an unknown data value, or a node that counting has singled out.
    Nominal(Option<Term>),
    /// One of the expressions at this position of [`Rules::disjunctions`].
    Or(u32),
    AtLeast {
        count: u32,
        role: Role,
        filler: Expr,
    },
    /// An edge to the node of a nominal.
    Value {
        role: Role,
        nominal: Concept,
    },
    AtMost {
        count: u32,
        role: Role,
        filler: Concept,
    },
    /// True exactly if the node has an edge to itself.
    Loop(Role),
    /// `∀role.next`. For a composite role its rules are worked out when it is first needed.
    Path {
        role: Role,
        next: Expr,
    },
    /// The data value lies in the set at this position of [`Rules::ranges`].
    Range(u32),
    /// The data value is, or is not, this literal or in this data range outside the datatype map.
    Opaque(Term, bool),
}

/// A place in a group whose places exclude each other.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mark {
    pub group: u32,
    pub place: u32,
    pub guard: Guard,
}

#[derive(Clone, Default)]
pub(super) struct ConceptRules {
    pub kind: Kind,
    /// What then holds of the same node.
    pub implies: SmallVec<[(Expr, Guard); 2]>,
    /// What then holds of a node that also has the other concept. Sorted.
    pub pairs: Vec<(Concept, Expr, Guard)>,
    /// What then holds of each neighbour by the role. Sorted.
    pub along: Vec<(Role, Expr, Guard)>,
    pub marks: Vec<Mark>,
    /// Whether some [`Kind::AtMost`] counts it.
    pub is_counted: bool,
}

#[derive(Clone, Default)]
pub(super) struct RoleRules {
    pub supers: SmallVec<[(Role, Guard); 2]>,
    /// What holds of the node that an edge starts from.
    pub implies: SmallVec<[(Expr, Guard); 2]>,
    pub disjoint: Vec<(Role, Guard)>,
    pub on_loop: Option<Concept>,
    /// The chains, single roles among them, that it includes.
    pub includes: Vec<(SmallVec<[Role; 2]>, Guard)>,
    /// Whether a path of several edges can imply it.
    pub is_composite: bool,
    /// Whether such a path can start with an edge that does not imply it, which transitivity alone rules out.
    pub has_chain: bool,
    pub is_data: bool,
}

#[derive(Clone)]
pub(super) struct Key {
    pub class: Concept,
    /// For each object property, the concepts that say "has this named individual as its value".
    pub objects: Vec<FxHashSet<Concept>>,
    pub data: Vec<Role>,
    pub guard: Guard,
}

#[derive(Clone, Default)]
pub(super) struct Rules {
    pub concepts: Vec<ConceptRules>,
    pub roles: Vec<RoleRules>,
    /// The name of role `2n`.
    pub properties: Vec<Term>,
    pub disjunctions: Vec<Box<[Expr]>>,
    pub ranges: Vec<ValueSet>,
    pub keys: Vec<Key>,
    pub axiom_count: u32,
    pub joint_guards: Vec<Vec<Guard>>,
    /// The nominal of each individual, with the guard of each axiom that mentions it.
    pub mentions: Vec<(Concept, Guard)>,
    /// The concepts of classes, individuals and `Self` restrictions.
    pub atoms: TermMap<Concept>,
    /// The datatypes that have a definition, each with its guard.
    pub defined: TermMap<Guard>,
}

impl Rules {
    pub fn add(&mut self, kind: Kind) -> Concept {
        self.concepts.push(ConceptRules { kind, ..ConceptRules::default() });
        (self.concepts.len() - 1) as Concept
    }

    pub fn concept(&self, concept: Concept) -> &ConceptRules {
        &self.concepts[concept as usize]
    }

    pub fn concept_mut(&mut self, concept: Concept) -> &mut ConceptRules {
        &mut self.concepts[concept as usize]
    }

    pub fn role(&self, role: Role) -> &RoleRules {
        &self.roles[role as usize]
    }

    pub fn role_mut(&mut self, role: Role) -> &mut RoleRules {
        &mut self.roles[role as usize]
    }

    pub fn or(&mut self, disjuncts: Vec<Expr>) -> Expr {
        let mut kept: Vec<Expr> = Vec::with_capacity(disjuncts.len());
        let mut seen = FxHashSet::default();
        kept.extend(disjuncts.into_iter().filter(|&disjunct| disjunct != Expr::FALSE && seen.insert(disjunct)));
        match kept[..] {
            [] => Expr::FALSE,
            [only] => only,
            _ if seen.contains(&Expr::TRUE) => Expr::TRUE,
            _ => {
                self.disjunctions.push(kept.into());
                Expr::positive(self.add(Kind::Or(self.disjunctions.len() as u32 - 1)))
            }
        }
    }

    /// The kind of concept for `≥count role.filler`; none if nothing can meet that.
    pub fn at_least(&self, count: u32, role: Role, filler: Expr) -> Option<Kind> {
        match self.concept(filler.concept()).kind {
            _ if filler == Expr::FALSE => None,
            Kind::Nominal(_) if filler.is_positive() && count == 1 => {
                Some(Kind::Value { role, nominal: filler.concept() })
            }
            _ => Some(Kind::AtLeast { count, role, filler }),
        }
    }

    pub fn give_simple_path_its_rule(&mut self, path: Concept) {
        if let Kind::Path { role, next } = self.concept(path).kind
            && !self.role(role).is_composite
        {
            self.concept_mut(path).along = vec![(role, next, ALWAYS)];
        }
    }

    /// One guard for several.
    pub fn join(&mut self, mut guards: Vec<Guard>) -> Guard {
        guards.retain(|&guard| guard != ALWAYS);
        if guards.len() < 2 {
            return guards.pop().unwrap_or(ALWAYS);
        }
        self.joint_guards.push(guards);
        self.axiom_count + self.joint_guards.len() as u32
    }
}

/// The entries of a sorted rule list that have a key.
pub(super) fn with_key(rules: &[(u32, Expr, Guard)], key: u32) -> impl Iterator<Item = (Expr, Guard)> {
    let start = rules.partition_point(|rule| rule.0 < key);
    rules[start..].iter().take_while(move |rule| rule.0 == key).map(|&(_, conclusion, guard)| (conclusion, guard))
}
