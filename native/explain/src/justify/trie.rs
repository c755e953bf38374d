//! Families of sorted sets, for finding a subset of a given set.

pub struct SetTrie {
    /// A family is named by its root.
    nodes: Vec<TrieNode>,
    /// For each item, the number of the last query that had it.
    stamps: Vec<u32>,
    query: u32,
    stack: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct TrieNode {
    item: u32,
    /// Zero stands for none.
    first_child: u32,
    sibling: u32,
    ends_a_set: bool,
    /// What the signatures of all the sets through it share. A query that lacks any of that need not go on.
    shared: Signature,
}

/// A bit for each item of a set. Several items have the same bit.
type Signature = u128;

fn signature(set: &[u32]) -> Signature {
    set.iter().fold(0, |bits, item| bits | 1 << (item % Signature::BITS))
}

impl SetTrie {
    pub fn new(families: usize, items: usize) -> SetTrie {
        SetTrie { nodes: vec![TrieNode::default(); families], stamps: vec![0; items], query: 0, stack: Vec::new() }
    }

    pub fn add_family(&mut self) -> u32 {
        self.nodes.push(TrieNode::default());
        self.nodes.len() as u32 - 1
    }

    pub fn bytes(&self) -> usize {
        self.nodes.len() * 2 * size_of::<TrieNode>()
    }

    pub fn insert(&mut self, family: u32, set: &[u32]) {
        let (mut at, shared) = (family as usize, signature(set));
        for &item in set {
            let mut child = self.nodes[at].first_child as usize;
            while child != 0 && self.nodes[child].item != item {
                child = self.nodes[child].sibling as usize;
            }
            if child == 0 {
                child = self.nodes.len();
                self.nodes.push(TrieNode { item, sibling: self.nodes[at].first_child, shared, ..TrieNode::default() });
                self.nodes[at].first_child = child as u32;
            }
            self.nodes[child].shared &= shared;
            at = child;
        }
        self.nodes[at].ends_a_set = true;
    }

    pub fn has_subset(&mut self, family: u32, set: &[u32]) -> bool {
        let TrieNode { first_child, ends_a_set, .. } = self.nodes[family as usize];
        if ends_a_set || first_child == 0 {
            return ends_a_set;
        }
        if self.query == u32::MAX {
            self.stamps.fill(0);
            self.query = 0;
        }
        self.query += 1;
        set.iter().for_each(|&item| self.stamps[item as usize] = self.query);
        let lacking = !signature(set);
        self.stack.clear();
        self.stack.push(family);
        while let Some(at) = self.stack.pop() {
            let TrieNode { first_child: mut child, ends_a_set, .. } = self.nodes[at as usize];
            if ends_a_set {
                return true;
            }
            while child != 0 {
                let node = &self.nodes[child as usize];
                if node.shared & lacking == 0 && self.stamps[node.item as usize] == self.query {
                    self.stack.push(child);
                }
                child = node.sibling;
            }
        }
        false
    }
}
