//! Lists the words that an automaton accepts, the most readable first.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::automaton::{Automaton, explore};

/// Growing alphabets, each in order of preference. The last has every character of XML 1.1.
const ALPHABETS: [&[(char, char)]; 3] = [
    &[('a', 'z')],
    &[('a', 'z'), ('0', '9'), ('A', 'Z'), ('!', '/'), (':', '@'), ('[', '`'), ('{', '~'), (' ', ' ')],
    &[
        ('a', '~'),
        (' ', '`'),
        ('¡', '\u{D7FF}'),
        ('\u{E000}', '\u{FFFD}'),
        ('\u{10000}', char::MAX),
        ('\x7F', '\u{A0}'),
        ('\x01', '\x1F'),
    ],
];

/// The words that lead from `start` to a `goal` state and whose length is within bounds, once for each alphabet.
pub(super) fn words<'a>(
    automaton: &'a Automaton,
    start: usize,
    goal: &'a [bool],
    (min, max): (i64, i64),
) -> impl Iterator<Item = String> + 'a {
    // The empty word is a poor example, so it waits for the second alphabet.
    let passes = ALPHABETS.into_iter().zip([min.max(1), min, min]).filter(move |pass| pass.1 <= max);
    passes.flat_map(move |(alphabet, min)| Words::new(automaton, alphabet, start, goal, min as usize, max as usize))
}

/// The words over one alphabet, by length and then in the alphabet's order.
struct Words {
    /// The alphabet, in ranges that the automaton does not split, each with its column of `next`.
    ranges: Vec<(char, char, usize)>,
    /// The part of the automaton that the alphabet reaches.
    next: Vec<Vec<usize>>,
    /// For each n, whether each state reaches a goal in exactly n steps.
    layers: Vec<Rc<[bool]>>,
    positions: FxHashMap<Rc<[bool]>, usize>,
    /// The layer that follows the last one, once they repeat.
    cycle: Option<usize>,
    /// The next length to try, and the last.
    length: usize,
    max: usize,
    /// The current word: for each character, the state before it and its range.
    word: Vec<(usize, usize, char)>,
}

impl Words {
    fn new(
        automaton: &Automaton,
        alphabet: &[(char, char)],
        start: usize,
        goal: &[bool],
        min: usize,
        max: usize,
    ) -> Words {
        let (mut ranges, mut classes) = (Vec::new(), Vec::new());
        for &(first, last) in alphabet {
            for (position, &(run_start, class)) in automaton.runs.iter().enumerate() {
                let run_end = automaton.runs.get(position + 1).map_or(u32::MAX, |run| run.0 - 1);
                let ends = [run_start.max(first.into()), run_end.min(last.into())].map(char::from_u32);
                if let [Some(first), Some(last)] = ends
                    && first <= last
                {
                    classes.extend((!classes.contains(&class)).then_some(class));
                    ranges.extend(classes.iter().position(|&c| c == class).map(|column| (first, last, column)));
                }
            }
        }
        let step = |state: usize, column: usize| automaton.next[state][classes[column]];
        let (states, next) = explore(start, classes.len(), usize::MAX, step).unwrap_or_default();
        let layers = vec![states.iter().map(|&state| goal[state]).collect()];
        Words { ranges, next, layers, positions: FxHashMap::default(), cycle: None, length: min, max, word: Vec::new() }
    }

    fn extend_layers(&mut self, steps: usize) {
        while self.cycle.is_none() && self.layers.len() <= steps {
            let last = &self.layers[self.layers.len() - 1];
            let layer: Rc<[bool]> = self.next.iter().map(|next| next.iter().any(|&state| last[state])).collect();
            self.cycle = self.positions.insert(layer.clone(), self.layers.len());
            self.layers.extend(self.cycle.is_none().then_some(layer));
        }
    }

    fn layer(&self, steps: usize) -> &[bool] {
        match self.cycle {
            Some(first) if steps > first => &self.layers[first + (steps - first) % (self.layers.len() - first)],
            _ => &self.layers[steps],
        }
    }

    /// The first range from `first` on that leaves `state` exactly `steps` from a goal.
    fn choose(&self, state: usize, first: usize, steps: usize) -> Option<(usize, usize, char)> {
        let layer = self.layer(steps);
        let range = (first..self.ranges.len()).find(|&range| layer[self.next[state][self.ranges[range].2]])?;
        Some((state, range, self.ranges[range].0))
    }

    /// Fills the word up to a length, with the first characters that fit.
    fn complete(&mut self, length: usize) -> Option<String> {
        while self.word.len() < length {
            let state = self.word.last().map_or(0, |&(state, range, _)| self.next[state][self.ranges[range].2]);
            self.word.push(self.choose(state, 0, length - self.word.len() - 1)?);
        }
        Some(self.word.iter().map(|letter| letter.2).collect())
    }
}

impl Iterator for Words {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let length = self.word.len();
        while let Some((state, range, c)) = self.word.pop() {
            let following = (c..=self.ranges[range].1).nth(1).map(|c| (state, range, c));
            if let Some(letter) = following.or_else(|| self.choose(state, range + 1, length - self.word.len() - 1)) {
                self.word.push(letter);
                return self.complete(length);
            }
        }
        // The start reaches every state, so after a layer that is not empty a word comes soon.
        while self.length <= self.max {
            let length = self.length;
            self.extend_layers(length);
            self.layer(length).contains(&true).then(|| self.length += 1)?;
            if self.layer(length)[0] {
                return self.complete(length);
            }
        }
        None
    }
}
