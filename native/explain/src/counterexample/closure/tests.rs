use std::collections::BTreeSet;

use wherefore_reason::model::Element;

use super::*;

const SIZE: u32 = 7;

/// A chain of properties, and the property that it lies in.
type Inclusion = (Vec<Term>, Term);

/// Applies each inclusion to all edges until nothing is new.
fn plain_closure(terms: &Terms, inclusions: &[Inclusion], edges: &[Link]) -> BTreeSet<Link> {
    let turned = |(x, property, y): Link| terms.args(property).first().map_or((x, property, y), |&name| (y, name, x));
    let mut all: BTreeSet<Link> = edges.iter().copied().collect();
    loop {
        let before = all.len();
        for (chain, sup) in inclusions {
            let mut paths: BTreeSet<(u32, u32)> = (0..SIZE).map(|x| (x, x)).collect();
            for &link in chain {
                let longer = paths.iter().flat_map(|&(x, y)| (0..SIZE).map(move |z| (x, y, z)));
                paths =
                    longer.filter(|&(_, y, z)| all.contains(&turned((y, link, z)))).map(|(x, _, z)| (x, z)).collect();
            }
            all.extend(paths.into_iter().map(|(x, y)| turned((x, *sup, y))));
        }
        if all.len() == before {
            return all;
        }
    }
}

/// The closure has to be the plain one, and its own edges have to imply the others.
fn assert_closes(terms: &Terms, inclusions: &[Inclusion], edges: Vec<Link>, case: &str) {
    let axiom = |(chain, sup): &Inclusion| {
        let sub = if let [one] = chain[..] { one } else { terms.make(Op::ObjectPropertyChain, chain) };
        terms.make(Op::SubObjectPropertyOf, &[sub, *sup])
    };
    let axioms: Vec<Term> = inclusions.iter().map(axiom).collect();
    let expected = plain_closure(terms, inclusions, &edges);

    let sketch = Sketch { elements: vec![Element::default(); SIZE as usize], edges, values: Vec::new() };
    let graph = Closure::new(terms, &axioms).close(sketch.clone(), &Budget::default()).unwrap();
    let mut found = graph.sketch.edges.clone();
    found.sort_unstable();
    assert_eq!(found, Vec::from_iter(expected.iter().copied()), "{case}");
    let own = &graph.sketch.edges[..graph.own_edges];
    assert_eq!(plain_closure(terms, inclusions, own), expected, "{case}");
    assert!(own.iter().all(|edge| sketch.edges.contains(edge)), "{case}");
}

#[test]
fn a_path_below_an_inverse_does_not_hide_a_step_above_it() {
    let terms = Terms::default();
    let [p, q] = ["p", "q"].map(|name| terms.name(Op::ObjectProperty, name));
    let inclusions = [(vec![p, p], p), (vec![q, q], q), (vec![p], terms.inverse(q))];
    assert_closes(&terms, &inclusions, vec![(0, p, 1), (1, p, 0), (1, p, 2), (3, q, 2)], "a cycle with a tail");
}

#[test]
fn random_graphs_close_as_by_the_plain_rules() {
    let terms = Terms::default();
    let names = ["p", "q", "r"].map(|name| terms.name(Op::ObjectProperty, name));
    for seed in 0..3_000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let name = |random: &mut fastrand::Rng| names[random.usize(..names.len())];
        let property =
            |random: &mut fastrand::Rng| if random.bool() { name(random) } else { terms.inverse(name(random)) };
        let inclusion = |random: &mut fastrand::Rng| {
            let sup = property(random);
            match random.u32(..7) {
                0..3 => (vec![sup, sup], sup),
                3..6 => (vec![property(random)], sup),
                _ => ((0..random.u32(2..4)).map(|_| property(random)).collect(), sup),
            }
        };
        let inclusions: Vec<Inclusion> = (0..random.u32(1..6)).map(|_| inclusion(&mut random)).collect();
        let edges: Vec<Link> =
            (0..random.u32(1..10)).map(|_| (random.u32(..SIZE), name(&mut random), random.u32(..SIZE))).collect();
        assert_closes(&terms, &inclusions, edges, &format!("seed {seed}"));
    }
}
