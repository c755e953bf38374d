//! Regular languages as deterministic automata over classes of characters.

use std::collections::BTreeSet;
use std::hash::Hash;
use std::sync::Arc;

use regex_automata::dfa::{Automaton as _, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir, HirKind, Repetition};
use rustc_hash::FxHashMap;

use super::line::{Algebra, Junction};
use super::pattern::MAX_BYTES;

const MAX_CHARACTER_SETS: usize = 512;
const MAX_PATTERN_STATES: usize = 4_096;
const MAX_TRANSITIONS: usize = 1 << 18;

#[derive(Clone, Debug)]
pub(super) enum Language {
    Constant(bool),
    Regular(Arc<Automaton>),
    /// A combination of patterns whose automaton is past the size limit. It may hold any word.
    Unknown,
}

/// A complete deterministic automaton. State 0 starts, and reaches every state.
#[derive(Clone, Debug)]
pub(super) struct Automaton {
    /// The first code point of each run of characters, ascending from 0, with the run's class.
    pub runs: Vec<(u32, usize)>,
    /// For each state, the successor by class.
    pub next: Vec<Vec<usize>>,
    pub accepting: Vec<bool>,
}

impl Language {
    pub(super) fn contains(&self, word: impl Iterator<Item = char>) -> bool {
        match self {
            Language::Constant(all) => *all,
            Language::Regular(automaton) => automaton.accepting[automaton.run(0, word)],
            Language::Unknown => true,
        }
    }
}

impl From<Automaton> for Language {
    fn from(automaton: Automaton) -> Language {
        match automaton.accepting[0] {
            first if automaton.accepting.contains(&!first) => Language::Regular(automaton.into()),
            first => Language::Constant(first),
        }
    }
}

impl Algebra for Language {
    fn constant(all: bool) -> Language {
        Language::Constant(all)
    }

    fn complement(&self) -> Language {
        match self {
            Language::Constant(all) => Language::Constant(!all),
            Language::Regular(automaton) => {
                let accepting = automaton.accepting.iter().map(|accepts| !accepts).collect();
                Automaton { runs: automaton.runs.clone(), next: automaton.next.clone(), accepting }.into()
            }
            Language::Unknown => Language::Unknown,
        }
    }

    fn join(&self, other: &Language, junction: Junction) -> Language {
        match (self, other) {
            (Language::Constant(all), rest) | (rest, Language::Constant(all)) => {
                if *all == (junction == Junction::And) { rest.clone() } else { Language::Constant(*all) }
            }
            (Language::Regular(_), Language::Regular(_)) if self.is_same(other) => self.clone(),
            (Language::Regular(a), Language::Regular(b)) => {
                a.product(b, junction, MAX_TRANSITIONS).map_or(Language::Unknown, Into::into)
            }
            _ => Language::Unknown,
        }
    }

    fn is_same(&self, other: &Language) -> bool {
        match (self, other) {
            (Language::Constant(a), Language::Constant(b)) => a == b,
            (Language::Regular(a), Language::Regular(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }
}

impl Automaton {
    /// The automaton of an expression, unless it is too large.
    ///
    /// The library works on bytes, and a class such as `\w` takes hundreds of states in UTF-8. So the characters that
    /// the expression does not tell apart become one byte.
    pub(super) fn of(expression: &Hir) -> Option<Automaton> {
        let mut sets = BTreeSet::new();
        rewrite(expression, &mut |set| {
            sets.insert(set);
            Hir::empty()
        });
        if sets.len() > MAX_CHARACTER_SETS {
            return None;
        }
        let ends = sets.iter().flatten().flat_map(|&(first, last)| [first, last + 1]);
        let starts: BTreeSet<u32> = ends.chain([0]).collect();
        let (runs, examples) = classify(starts, |c| sets.iter().map(|set| holds(set, c)).collect::<Vec<_>>());
        let bytes = 0..=u8::try_from(examples.len() - 1).ok()?;
        let over_bytes = rewrite(expression, &mut |set| {
            let members = bytes.clone().filter(|&byte| holds(&set, examples[usize::from(byte)]));
            Hir::class(Class::Bytes(ClassBytes::new(members.map(|byte| ClassBytesRange::new(byte, byte)))))
        });

        let config = thompson::Config::new().utf8(false).nfa_size_limit(Some(MAX_BYTES / 16));
        let config = config.which_captures(thompson::WhichCaptures::None);
        let nfa = thompson::Compiler::new().configure(config).build_from_hir(&over_bytes).ok()?;
        let config = dense::Config::new().match_kind(MatchKind::All).start_kind(StartKind::Anchored).accelerate(false);
        let config = config.dfa_size_limit(Some(MAX_BYTES)).determinize_size_limit(Some(MAX_BYTES / 4));
        let dfa = dense::Builder::new().configure(config).build_from_nfa(&nfa).ok()?;
        let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes)).ok()?;
        let (states, next) =
            explore(start, examples.len(), MAX_PATTERN_STATES, |state, class| dfa.next_state(state, class as u8))?;
        let accepting = states.iter().map(|&state| dfa.is_match_state(dfa.next_eoi_state(state))).collect();
        Some(Automaton { runs, next, accepting })
    }

    /// The product, unless it has more than `limit` transitions. A state counts for at least 16.
    pub(super) fn product(&self, other: &Automaton, junction: Junction, limit: usize) -> Option<Automaton> {
        let starts = self.runs.iter().chain(&other.runs).map(|run| run.0).collect();
        let (runs, examples) = classify(starts, |c| (self.class(c), other.class(c)));
        let classes: Vec<_> = examples.iter().map(|&c| (self.class(c), other.class(c))).collect();
        let (states, next) = explore((0, 0), classes.len(), limit / classes.len().max(16), |(a, b), class| {
            (self.next[a][classes[class].0], other.next[b][classes[class].1])
        })?;
        let accepting = states.iter().map(|&(a, b)| self.accepting[a].join(&other.accepting[b], junction)).collect();
        Some(Automaton { runs, next, accepting })
    }

    /// Whether each state leads to an accepting one.
    pub(super) fn live(&self) -> Vec<bool> {
        let mut previous = vec![Vec::new(); self.next.len()];
        for (state, next) in self.next.iter().enumerate() {
            next.iter().for_each(|&successor| previous[successor].push(state));
        }
        let mut live = self.accepting.clone();
        let mut todo: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
        while let Some(state) = todo.pop() {
            todo.extend(previous[state].iter().filter(|&&earlier| !std::mem::replace(&mut live[earlier], true)));
        }
        live
    }

    pub(super) fn class(&self, code: u32) -> usize {
        self.runs[self.runs.partition_point(|run| run.0 <= code) - 1].1
    }

    pub(super) fn run(&self, state: usize, word: impl Iterator<Item = char>) -> usize {
        word.fold(state, |state, c| self.next[state][self.class(c.into())])
    }
}

/// Ascending, disjoint ranges of code points.
type Characters = Vec<(u32, u32)>;

fn holds(set: &Characters, code: u32) -> bool {
    set.get(set.partition_point(|range| range.1 < code)).is_some_and(|range| range.0 <= code)
}

/// Replaces each character and class of an expression.
fn rewrite(expression: &Hir, replace: &mut dyn FnMut(Characters) -> Hir) -> Hir {
    match expression.kind() {
        HirKind::Empty | HirKind::Look(_) => Hir::empty(),
        HirKind::Literal(literal) => {
            let text = String::from_utf8_lossy(&literal.0);
            Hir::concat(text.chars().map(|c| replace(vec![(c.into(), c.into())])).collect())
        }
        HirKind::Class(Class::Unicode(set)) => {
            replace(set.iter().map(|r| (r.start().into(), r.end().into())).collect())
        }
        HirKind::Class(Class::Bytes(set)) => replace(set.iter().map(|r| (r.start().into(), r.end().into())).collect()),
        HirKind::Repetition(repetition) => {
            Hir::repetition(Repetition { sub: rewrite(&repetition.sub, replace).into(), ..*repetition })
        }
        HirKind::Capture(group) => rewrite(&group.sub, replace),
        HirKind::Concat(parts) => Hir::concat(parts.iter().map(|part| rewrite(part, replace)).collect()),
        HirKind::Alternation(parts) => Hir::alternation(parts.iter().map(|part| rewrite(part, replace)).collect()),
    }
}

/// Gives runs with equal keys one class. Returns the runs, and a code point of each class.
fn classify<K: Hash + Eq>(starts: BTreeSet<u32>, key: impl Fn(u32) -> K) -> (Vec<(u32, usize)>, Vec<u32>) {
    let (mut classes, mut examples) = (FxHashMap::default(), Vec::new());
    let mut class_of = |start| {
        *classes.entry(key(start)).or_insert_with(|| {
            examples.push(start);
            examples.len() - 1
        })
    };
    (starts.into_iter().map(|start| (start, class_of(start))).collect(), examples)
}

/// Numbers the states that can be reached, and tabulates their successors.
pub(super) fn explore<S: Copy + Hash + Eq>(
    start: S,
    classes: usize,
    limit: usize,
    step: impl Fn(S, usize) -> S,
) -> Option<(Vec<S>, Vec<Vec<usize>>)> {
    let (mut states, mut numbers, mut next) = (vec![start], FxHashMap::from_iter([(start, 0)]), Vec::new());
    while let Some(&state) = states.get(next.len()) {
        let successors = (0..classes).map(|class| {
            *numbers.entry(step(state, class)).or_insert_with_key(|&new| {
                states.push(new);
                states.len() - 1
            })
        });
        next.push(successors.collect());
        if states.len() > limit {
            return None;
        }
    }
    Some((states, next))
}
