//! The boxes and arrows of a proof: one box a step, with an arrow from each premise.

use super::text::{count, wrap};
use super::{Arrow, Line, LineKind, Node, Options, Picture};
use crate::answer::Proof;

/// The widest line, in letters.
const WIDTH: f64 = 36.0;
/// The most steps that are drawn.
const STEPS: usize = 200;

impl Picture {
    /// A very long proof is cut to the steps nearest its conclusion.
    pub fn of_proof(proof: &Proof, options: &Options) -> Picture {
        let steps = &proof.steps;
        let mut order: Vec<usize> = steps.len().checked_sub(1).into_iter().collect();
        let mut is_shown = vec![false; steps.len()];
        let mut picture = Picture::default();
        while let Some(&id) = order.get(picture.boxes.len()) {
            let step = &steps[id];
            let mut folded = 0;
            for &premise in step.premises.iter().filter(|&&premise| premise < id) {
                if !is_shown[premise] && order.len() < STEPS {
                    is_shown[premise] = true;
                    order.push(premise);
                }
                if is_shown[premise] {
                    picture.arrows.push(Arrow { from: premise, to: id, ..Arrow::default() });
                } else {
                    folded += 1;
                }
            }
            let mut lines = Vec::new();
            let mut add =
                |text: &str, kind| lines.extend(wrap(text, WIDTH, 12).into_iter().map(|text| Line { text, kind }));
            add(&step.conclusion.text, LineKind::Class);
            add(&step.rule, LineKind::Note);
            if folded > 0 {
                add(&format!("+ {}", count(folded, "premise")), LineKind::Note);
            }
            let (root, marked) = (id + 1 == steps.len(), step.rule == "asserted");
            picture.boxes.push(Node { id, lines, root, marked, folded, ..Node::default() });
        }
        picture.hidden_elements = steps.len() - order.len();
        picture.laid_out(options)
    }
}
