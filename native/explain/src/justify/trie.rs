//! Families of sorted sets, for finding a subset of a given set.

/// In place of a node's children: a set ends here, so no longer one matters.
const END: u32 = u32::MAX;

pub struct SetTrie {
    /// A family is named by its root.
    nodes: Vec<TrieNode>,
    /// The runs of items that the nodes stand for.
    items: Vec<u32>,
    /// For each item, the number of the last query that had it.
    stamps: Vec<u32>,
    query: u32,
    stack: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct TrieNode {
    start: u32,
    end: u32,
    /// Zero stands for none.
    first_child: u32,
    sibling: u32,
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
        let nodes = vec![TrieNode::default(); families];
        SetTrie { nodes, items: Vec::new(), stamps: vec![0; items], query: 0, stack: Vec::new() }
    }

    pub fn add_family(&mut self) -> u32 {
        self.push(TrieNode::default())
    }

    fn push(&mut self, node: TrieNode) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    pub fn bytes(&self) -> usize {
        2 * (size_of_val(&self.nodes[..]) + size_of_val(&self.items[..]))
    }

    fn run(&self, node: &TrieNode) -> &[u32] {
        &self.items[node.start as usize..node.end as usize]
    }

    pub fn insert(&mut self, family: u32, set: &[u32]) {
        let (mut at, mut rest, shared) = (family as usize, set, signature(set));
        while !rest.is_empty() && self.nodes[at].first_child != END {
            let mut child = self.nodes[at].first_child as usize;
            while child != 0 && self.run(&self.nodes[child])[0] != rest[0] {
                child = self.nodes[child].sibling as usize;
            }
            if child == 0 {
                let (start, sibling) = (self.items.len() as u32, self.nodes[at].first_child);
                self.items.extend_from_slice(rest);
                let leaf = TrieNode { start, end: self.items.len() as u32, first_child: END, sibling, shared };
                self.nodes[at].first_child = self.push(leaf);
                return;
            }
            let node = self.nodes[child];
            let common = self.run(&node).iter().zip(rest).take_while(|(a, b)| a == b).count();
            let fork = node.start + common as u32;
            if fork < node.end {
                let lower = self.push(TrieNode { start: fork, sibling: 0, ..node });
                self.nodes[child] = TrieNode { end: fork, first_child: lower, ..node };
            }
            self.nodes[child].shared &= shared;
            (at, rest) = (child, &rest[common..]);
        }
        self.nodes[at].first_child = END;
    }

    pub fn has_subset(&mut self, family: u32, set: &[u32]) -> bool {
        let first = self.nodes[family as usize].first_child;
        if first == END || first == 0 {
            return first == END;
        }
        if self.query == u32::MAX {
            self.stamps.fill(0);
            self.query = 0;
        }
        self.query += 1;
        set.iter().for_each(|&item| self.stamps[item as usize] = self.query);
        let lacking = !signature(set);
        self.stack.clear();
        self.stack.push(first);
        while let Some(mut child) = self.stack.pop() {
            while child != 0 {
                let node = &self.nodes[child as usize];
                if node.shared & lacking == 0
                    && self.run(node).iter().all(|&item| self.stamps[item as usize] == self.query)
                {
                    if node.first_child == END {
                        return true;
                    }
                    self.stack.push(node.first_child);
                }
                child = node.sibling;
            }
        }
        false
    }
}

#[cfg(test)]
#[test]
fn it_finds_a_subset_exactly_where_a_scan_does() {
    // Some of these share a bit of the signature.
    const ITEMS: [u32; 9] = [0, 1, 2, 5, 70, 128, 129, 133, 256];
    let set = |bits: u32| (0..ITEMS.len()).filter(|at| bits >> at & 1 == 1).map(|at| ITEMS[at]).collect::<Vec<_>>();
    for step in [37, 101, 203, 341, 509] {
        let (mut trie, mut inserted) = (SetTrie::new(2, 257), Vec::new());
        for bits in (1..30).map(|round| round * round * step % 512).chain([0]) {
            trie.insert(1, &set(bits));
            inserted.push(bits);
            for query in 0..512 {
                assert_eq!(trie.has_subset(1, &set(query)), inserted.iter().any(|bits| bits & !query == 0));
                assert!(!trie.has_subset(0, &set(query)));
            }
        }
    }
}
