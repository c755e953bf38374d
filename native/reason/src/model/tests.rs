//! The checker against the semantics worked out element by element, on graphs large enough for its tables.

use std::collections::BTreeSet;

use fastrand::Rng;
use wherefore_owl::{Op, Term, Terms, functional};

use super::{Checker, Element, Sketch};

struct World<'a> {
    terms: &'a Terms,
    sketch: Sketch,
    edges: BTreeSet<(u32, Term, u32)>,
}

impl<'a> World<'a> {
    fn random(terms: &'a Terms, random: &mut Rng) -> World<'a> {
        let size = random.u32(1..48);
        let mut sketch = Sketch { elements: vec![Element::default(); size as usize], ..Sketch::default() };
        for number in 0..3 {
            let (class, property) = (name(terms, Op::Class, number), name(terms, Op::ObjectProperty, number));
            let share = random.u32(..=4);
            sketch.elements.iter_mut().for_each(|it| it.classes.extend((random.u32(..4) < share).then_some(class)));
            // A copy of all edges so far makes some inclusions hold, or nearly.
            let copies: Vec<_> = sketch.edges.iter().map(|&(x, _, y)| (x, property, y)).collect();
            sketch.edges.extend(copies.into_iter().skip(random.usize(..2)));
            (0..random.u32(..=size))
                .for_each(|_| sketch.edges.push((random.u32(..size), property, random.u32(..size))));
        }
        World { terms, edges: sketch.edges.iter().copied().collect(), sketch }
    }

    fn all(&self) -> std::ops::Range<u32> {
        0..self.sketch.elements.len() as u32
    }

    fn related(&self, x: u32, property: Term, y: u32) -> bool {
        match self.terms.get(property) {
            (Op::ObjectPropertyChain, &[p, q]) => self.all().any(|z| self.related(x, p, z) && self.related(z, q, y)),
            (_, &[name]) => self.related(y, name, x),
            _ => property == Term::TOP_OBJECT_PROPERTY || self.edges.contains(&(x, property, y)),
        }
    }

    fn members(&self, class: Term) -> BTreeSet<u32> {
        let (op, args) = self.terms.get(class);
        let last = args.last().map_or_else(BTreeSet::new, |&operand| self.members(operand));
        let first = if op == Op::ObjectIntersectionOf { self.members(args[0]) } else { BTreeSet::new() };
        let is_member = |&x: &u32| match op {
            Op::ObjectIntersectionOf => first.contains(&x) && last.contains(&x),
            Op::ObjectComplementOf => !last.contains(&x),
            Op::ObjectSomeValuesFrom => last.iter().any(|&y| self.related(x, args[0], y)),
            _ => class == Term::THING || self.sketch.elements[x as usize].classes.contains(&class),
        };
        self.all().filter(is_member).collect()
    }
}

fn name(terms: &Terms, op: Op, number: u32) -> Term {
    terms.name(op, &format!("{op:?}{number}"))
}

fn property(terms: &Terms, random: &mut Rng) -> Term {
    let named = if random.u32(..12) == 0 {
        Term::TOP_OBJECT_PROPERTY
    } else {
        name(terms, Op::ObjectProperty, random.u32(..4))
    };
    if random.u32(..4) == 0 { terms.inverse(named) } else { named }
}

fn class(terms: &Terms, random: &mut Rng, depth: u32) -> Term {
    match random.u32(..if depth == 0 { 5 } else { 12 }) {
        0 => [Term::THING, Term::NOTHING][random.usize(..2)],
        number @ 1..5 => name(terms, Op::Class, number - 1),
        5 => terms.make(Op::ObjectComplementOf, &[class(terms, random, depth - 1)]),
        6..9 => terms.some(property(terms, random), class(terms, random, depth - 1)),
        _ => terms.make(Op::ObjectIntersectionOf, &[(); 2].map(|()| class(terms, random, depth - 1))),
    }
}

#[test]
fn a_class_inclusion_fails_at_the_first_element_that_breaks_it() {
    let terms = Terms::default();
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let mut world = World::random(&terms, &mut random);
        let mut checker = Checker::new(&terms, &world.sketch, &[]);
        for _ in 0..20 {
            let [sub, sup] = [(); 2].map(|()| class(&terms, &mut random, 3));
            let expected = world.members(sub).difference(&world.members(sup)).next().map(|&x| vec![x]);
            let axiom = terms.sub_class_of(sub, sup);
            assert_eq!(checker.violation(axiom), expected, "seed {seed}: {}", functional::render(&terms, axiom));

            let (x, changed) = (random.u32(world.all()), name(&terms, Op::Class, random.u32(..4)));
            let (classes, is_in) = (&mut world.sketch.elements[x as usize].classes, random.bool());
            classes.retain(|&other| other != changed);
            classes.extend(is_in.then_some(changed));
            checker.set_class(x, changed, is_in);
        }
    }
}

#[test]
fn a_property_inclusion_fails_only_at_a_pair_that_breaks_it() {
    let terms = Terms::default();
    let mut holding = 0;
    for seed in 0..150 {
        let mut random = Rng::with_seed(seed);
        let world = World::random(&terms, &mut random);
        let checker = Checker::new(&terms, &world.sketch, &[]);
        for round in 0..12 {
            let [first, second, sup] = [(); 3].map(|()| property(&terms, &mut random));
            let sub = if round < 2 { terms.make(Op::ObjectPropertyChain, &[first, second]) } else { first };
            let breaks = |x, y| !world.related(x, sup, y) && world.related(x, sub, y);
            match checker.violation(terms.make(Op::SubObjectPropertyOf, &[sub, sup])) {
                Some(pair) => assert!(breaks(pair[0], pair[1]), "seed {seed}"),
                None => {
                    assert!(!world.all().any(|x| world.all().any(|y| breaks(x, y))), "seed {seed}");
                    holding += 1;
                }
            }
        }
    }
    assert!((300..1_500).contains(&holding), "{holding} of 1,800 hold");
}
