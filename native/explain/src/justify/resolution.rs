//! All justifications of a derivation graph, smallest first.
//!
//! After Kazakov and Skočovský, "Enumerating Justifications Using Resolution", with their threshold selection.

use smallvec::SmallVec;
use wherefore_reason::derivation::{GOAL, Node};
use wherefore_reason::{Budget, Stop, parallel};

use super::essential::{Reduced, reduce};
use super::graph::Graph;
use super::trie::SetTrie;

/// Premises, which are nodes, and then axioms, numbered after the nodes. Sorted.
type Body = SmallVec<[u32; 12]>;

/// Where a clause comes from: the graph, or two kept clauses.
#[derive(Clone, Copy)]
enum Origin {
    Given(u32),
    Resolvent { producer: u32, consumer: u32 },
}

pub struct Resolution {
    graph: Reduced,
    nodes: u32,
    /// For each node, how many clauses of the graph conclude it.
    reasons: Vec<u32>,
    /// A resolvent is built only when its turn comes.
    queue: Queue,
    kept: Vec<(Node, Body)>,
    /// For each node, the kept clauses that have it selected as their conclusion, and as a premise.
    producers: Vec<SmallVec<[u32; 2]>>,
    consumers: Vec<SmallVec<[u32; 2]>>,
    /// The bodies kept for each conclusion, and the justifications found.
    bodies: SetTrie,
    steps: u64,
}

impl Resolution {
    pub fn new(graph: &Graph) -> Resolution {
        let reduced = reduce(graph);
        let (clauses, nodes) = (&reduced.clauses, graph.0.node_count);
        let mut reasons = vec![0; nodes];
        clauses.iter().for_each(|clause| reasons[clause.conclusion as usize] += 1);
        let mut queue = Queue::default();
        for (at, clause) in clauses.iter().enumerate().rev() {
            queue.push(clause.axioms.len(), clause.premises.len(), Origin::Given(at as u32));
        }
        Resolution {
            graph: reduced,
            nodes: nodes as u32,
            reasons,
            queue,
            kept: Vec::new(),
            producers: vec![SmallVec::new(); nodes],
            consumers: vec![SmallVec::new(); nodes],
            bodies: SetTrie::new(nodes + 1, nodes + graph.axioms().len()),
            steps: 0,
        }
    }

    /// The next justification. It gives up for now once the search has taken `patience` steps in all, though never
    /// before it has taken a few more.
    pub fn next(&mut self, patience: u64, budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        self.next_until(patience.max(self.steps + 256), budget)
    }

    fn next_until(&mut self, last_step: u64, budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        let nodes = self.nodes;
        while self.queue.length > 0 {
            self.steps += 1;
            if self.steps > last_step {
                return Err(Stop::Effort);
            }
            if self.steps.is_multiple_of(64) {
                budget.check_holding(self.queue.length * 24 + self.kept.len() * 160 + self.bodies.bytes())?;
            }
            let Some((premise_count, origin)) = self.queue.pop() else { break };
            let (conclusion, body) = self.build(origin);
            let (premises, axioms) = body.split_at(premise_count);
            if premises.contains(&conclusion)
                || self.bodies.has_subset(conclusion, &body)
                || (conclusion == GOAL && self.bodies.has_subset(nodes, axioms))
            {
                continue;
            }
            if conclusion == GOAL && premises.is_empty() {
                self.bodies.insert(nodes, axioms);
                let essential = self.graph.essential.iter().copied();
                return Ok(Some(axioms.iter().map(|&axiom| (axiom - nodes) as usize).chain(essential).collect()));
            }
            self.bodies.insert(conclusion, &body);
            let rarest = premises.iter().copied().min_by_key(|&premise| self.reasons[premise as usize]);
            let selected = rarest.filter(|&premise| conclusion == GOAL || self.reasons[premise as usize] <= 2);
            self.keep(conclusion, body, selected);
        }
        Ok(None)
    }

    /// Offers the remaining justifications until `offer` declines, and tells whether it took them all. The search goes
    /// on meanwhile, on another thread.
    pub fn finish(
        &mut self,
        budget: &Budget,
        mut offer: impl FnMut(&[usize]) -> Result<bool, Stop>,
    ) -> Result<bool, Stop> {
        const BATCH_STEPS: u64 = 4_096;
        let batch = || {
            let (mut sets, last_step) = (Vec::new(), self.steps + BATCH_STEPS);
            let ending = loop {
                match self.next_until(last_step, budget) {
                    Ok(Some(set)) => sets.push(set),
                    Ok(None) => break Some(Ok(true)),
                    Err(Stop::Effort) => break None,
                    Err(stop) => break Some(Err(stop)),
                }
            };
            (sets, ending)
        };
        parallel::pipeline(batch, |(sets, ending)| {
            let declines =
                |set: &Vec<usize>| Some(budget.check().and_then(|()| offer(set))).filter(|taken| *taken != Ok(true));
            sets.iter().find_map(declines).or(ending)
        })
    }

    fn keep(&mut self, conclusion: Node, body: Body, selected: Option<Node>) {
        let (new, nodes) = (self.kept.len() as u32, self.nodes);
        self.kept.push((conclusion, body));
        let pivot = selected.unwrap_or(conclusion) as usize;
        let (ours, theirs) = if selected.is_some() {
            (&mut self.consumers, &self.producers)
        } else {
            (&mut self.producers, &self.consumers)
        };
        ours[pivot].push(new);
        for &other in &theirs[pivot] {
            let (producer, consumer) = if selected.is_some() { (other, new) } else { (new, other) };
            let (mut premises, mut axioms) = (0, 0);
            resolve(&self.kept, producer, consumer, |item| if item < nodes { premises += 1 } else { axioms += 1 });
            self.queue.push(axioms, premises, Origin::Resolvent { producer, consumer });
        }
    }

    fn build(&self, origin: Origin) -> (Node, Body) {
        match origin {
            Origin::Given(at) => {
                let (clause, nodes) = (&self.graph.clauses[at as usize], self.nodes);
                (
                    clause.conclusion,
                    clause.premises.iter().copied().chain(clause.axioms.iter().map(|axiom| axiom + nodes)).collect(),
                )
            }
            Origin::Resolvent { producer, consumer } => {
                let mut body = Body::new();
                resolve(&self.kept, producer, consumer, |item| body.push(item));
                (self.kept[consumer as usize].0, body)
            }
        }
    }
}

/// Visits, in order, the body of the producer and that of the consumer without what the producer concludes.
#[inline]
fn resolve(kept: &[(Node, Body)], producer: u32, consumer: u32, mut visit: impl FnMut(u32)) {
    let ((pivot, a), (_, b)) = (&kept[producer as usize], &kept[consumer as usize]);
    let (a, b) = (&a[..], &b[..]);
    let (mut i, mut j) = (0, 0);
    while i < a.len() || j < b.len() {
        let (x, y) = (a.get(i).copied().unwrap_or(u32::MAX), b.get(j).copied().unwrap_or(u32::MAX));
        i += usize::from(x <= y);
        j += usize::from(y <= x);
        if x.min(y) != *pivot {
            visit(x.min(y));
        }
    }
}

/// Clauses that wait for their turn, by their number of axioms and then of premises.
#[derive(Default)]
struct Queue {
    buckets: Vec<Vec<Vec<Origin>>>,
    /// No clause has fewer axioms than this.
    fewest: usize,
    length: usize,
}

impl Queue {
    fn push(&mut self, axioms: usize, premises: usize, origin: Origin) {
        self.buckets.resize_with(self.buckets.len().max(axioms + 1), Vec::new);
        let row = &mut self.buckets[axioms];
        row.resize_with(row.len().max(premises + 1), Vec::new);
        row[premises].push(origin);
        self.length += 1;
    }

    /// The next clause, with its number of premises.
    fn pop(&mut self) -> Option<(usize, Origin)> {
        loop {
            let row = self.buckets.get_mut(self.fewest)?;
            if let Some(next) =
                row.iter_mut().enumerate().find_map(|(premises, bucket)| Some((premises, bucket.pop()?)))
            {
                self.length -= 1;
                return Some(next);
            }
            *row = Vec::new();
            self.fewest += 1;
        }
    }
}
