//! Chooses the elements to show of a model that is too large to show whole.

use std::collections::VecDeque;

use super::visible::Visible;

/// No picture has more boxes: the layout would take seconds, and nobody could read it.
pub const MAX_BOXES: usize = 400;
/// The neighbours of one element that a large model opens with, so that a hub does not fill the picture.
const FIRST_BATCH: usize = 8;
/// The neighbours that one unfolding adds.
const BATCH: usize = 20;

/// A set of elements, in the order of their importance.
pub struct Excerpt {
    pub elements: Vec<usize>,
    is_shown: Vec<bool>,
}

impl Excerpt {
    pub fn contains(&self, element: usize) -> bool {
        self.is_shown[element]
    }

    fn add(&mut self, element: usize, room: usize) {
        if self.elements.len() < room && !std::mem::replace(&mut self.is_shown[element], true) {
            self.elements.push(element);
        }
    }

    fn add_batch(&mut self, elements: impl Iterator<Item = usize>, batch: usize, room: usize) {
        let room = room.min(self.elements.len().saturating_add(batch));
        elements.for_each(|element| self.add(element, room));
    }
}

impl Visible<'_> {
    /// Every element if there are at most `limit`; else the marked ones, the way to them and what lies nearest.
    pub fn excerpt(&self, limit: usize, unfolded: &[usize]) -> Excerpt {
        let (elements, limit) = (&self.model.elements, limit.clamp(1, MAX_BOXES));
        let is_whole = elements.len() <= limit && self.model.unlisted == 0;
        // Leave room to unfold before the picture gets crowded.
        let (room, batch) = if is_whole { (limit, limit) } else { ((limit * 2).div_ceil(5), FIRST_BATCH) };
        let mut excerpt = Excerpt { elements: Vec::new(), is_shown: vec![false; elements.len()] };

        let mut seeds: Vec<usize> = (0..elements.len()).filter(|&id| elements[id].root).collect();
        seeds.extend((0..elements.len()).filter(|&id| elements[id].marked || elements[id].contrast));
        seeds.iter().for_each(|&seed| excerpt.add(seed, room));
        if let (Some(&first), false) = (seeds.first(), is_whole) {
            let towards_first = self.paths_to(first);
            for &seed in seeds.iter().take(room) {
                let path = std::iter::successors(Some(seed), |&element| towards_first[element]);
                path.take(room / 2).for_each(|element| excerpt.add(element, room));
            }
        }
        let mut next = 0;
        // What is not connected to a marked element is shown only if the model is small, or nothing is marked.
        for start in 0..elements.len() {
            while let Some(&element) = excerpt.elements.get(next) {
                // What else points at a shared value, such as a colour, says nothing about the question.
                let both_ways = is_whole || elements[element].root || elements[element].marked;
                let successors = self.links_of(element).filter(|link| link.from == element).count();
                let neighbours = self.neighbours(element).take(if both_ways { usize::MAX } else { successors });
                excerpt.add_batch(neighbours, batch, room);
                next += 1;
            }
            if is_whole || seeds.is_empty() {
                excerpt.add(start, room);
            }
        }
        for &element in unfolded.iter().filter(|&&element| element < elements.len()) {
            excerpt.add(element, MAX_BOXES);
            excerpt.add_batch(self.neighbours(element), BATCH, MAX_BOXES);
        }
        excerpt
    }

    /// For each element, the next one on a shortest path to `target`.
    fn paths_to(&self, target: usize) -> Vec<Option<usize>> {
        let mut next = vec![None; self.model.elements.len()];
        let mut queue = VecDeque::from([target]);
        while let Some(element) = queue.pop_front() {
            for neighbour in self.neighbours(element) {
                if neighbour != target && next[neighbour].is_none() {
                    next[neighbour] = Some(element);
                    queue.push_back(neighbour);
                }
            }
        }
        next
    }

    /// How many neighbours of an element the excerpt lacks.
    pub fn folded(&self, element: usize, excerpt: &Excerpt) -> usize {
        let mut folded: Vec<usize> = self.neighbours(element).filter(|&other| !excerpt.contains(other)).collect();
        folded.sort_unstable();
        folded.dedup();
        folded.len()
    }
}
