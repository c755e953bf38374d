//! Unfolds `∀r.C` for a composite role into the states of the automaton of `r`, one state at a time.
//!
//! States are made only when a node needs them, and for the property axioms that are switched on. The regularity of
//! the hierarchy keeps their number finite.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rules::{ALWAYS, Concept, Expr, Guard, Kind, Role, Rules};

#[derive(Clone, Default)]
pub(super) struct Automata {
    states: FxHashMap<(Role, Expr), Concept>,
    unfolded: Vec<Concept>,
}

impl Automata {
    /// Takes back the rules that it added. The caller drops the concepts that it added.
    pub fn clear(&mut self, rules: &mut Rules) {
        self.states.clear();
        for concept in self.unfolded.drain(..) {
            rules.concept_mut(concept).implies.clear();
            rules.concept_mut(concept).along.clear();
        }
    }

    /// Gives `start`, which stands for `∀role.next`, its rules.
    ///
    /// ```text
    ///   s ∘ … ⊑ r: start ⟹ ∀s.….end        … ∘ r ⊑ r: start ⟹ ∀….start
    ///   r ∘ … ⊑ r: end ⟹ ∀….end            r ∘ r ⊑ r: end ⟹ start
    /// ```
    pub fn unfold(&mut self, rules: &mut Rules, on: &mut Vec<bool>, start: Concept, role: Role, next: Expr) {
        self.unfolded.push(start);
        let (equivalents, links) = equivalents(rules, on, role);
        let mut inclusions = Vec::new();
        for &sup in &equivalents {
            for (chain, guard) in rules.role(sup).includes.iter().filter(|(_, guard)| on[*guard as usize]) {
                // Edges of a simple or equivalent role are edges of this one too.
                if !matches!(chain[..], [sub] if !rules.role(sub).is_composite || equivalents.contains(&sub)) {
                    inclusions.push((chain.clone(), sup, *guard));
                }
            }
        }
        let mut end = next;
        if inclusions.iter().any(|(chain, sup, _)| chain[0] == *sup) {
            end = Expr::positive(rules.add(Kind::Plain));
            rules.concept_mut(end.concept()).implies.push((next, ALWAYS));
        }
        rules.concept_mut(start).along.push((role, end, ALWAYS));
        let start = Expr::positive(start);
        for (chain, sup, mut guard) in inclusions {
            if sup != role {
                guard = rules.join([&links[..], &[guard]].concat());
                on.resize(on.len().max(guard as usize + 1), true);
            }
            let (from, path, to) = match &chain[..] {
                [first, last] if *first == sup && *last == sup => (end, &[][..], start),
                [first, rest @ ..] if *first == sup => (end, rest, end),
                [rest @ .., last] if *last == sup => (start, rest, start),
                all => (start, all, end),
            };
            let conclusion = path.iter().rev().fold(to, |next, &role| {
                Expr::positive(*self.states.entry((role, next)).or_insert_with(|| rules.add(Kind::Path { role, next })))
            });
            rules.concept_mut(from.concept()).implies.push((conclusion, guard));
        }
    }
}

/// The roles equivalent to one, and the guards of the inclusions among them.
fn equivalents(rules: &Rules, on: &[bool], role: Role) -> (Vec<Role>, Vec<Guard>) {
    let mut above = FxHashSet::from_iter([role]);
    let mut todo = vec![role];
    while let Some(next) = todo.pop() {
        let supers = rules.role(next).supers.iter().filter(|&&(sup, guard)| on[guard as usize] && above.insert(sup));
        todo.extend(supers.map(|&(sup, _)| sup));
    }
    let (mut equivalents, mut links) = (vec![role], Vec::new());
    let mut next = 0;
    while let Some(&sup) = equivalents.get(next) {
        next += 1;
        for (chain, guard) in &rules.role(sup).includes {
            if let [sub] = chain[..]
                && on[*guard as usize]
                && above.contains(&sub)
            {
                links.push(*guard);
                equivalents.extend((!equivalents.contains(&sub)).then_some(sub));
            }
        }
    }
    (equivalents, links)
}
