//! Pictures of made-up models: what they show, and that nothing in them collides.

use super::*;
use crate::answer::{Counterexample, DataValue, Edge, Element, Scope};

pub const HOSTILE: &str = "<html><img src=x></svg>\"]|\\&amp;\u{1b}";

/// A model whose IRIs are their own names. Elements are lists of classes; the first is the root.
pub fn model(elements: &[&str], edges: &[(usize, &str, usize)]) -> Counterexample {
    let element = |(id, classes): (usize, &&str)| {
        let classes = classes.split_terminator(',').map(Into::into).collect();
        Element { id, classes, root: id == 0, marked: id == 0, ..Element::default() }
    };
    let elements: Vec<Element> = elements.iter().enumerate().map(element).collect();
    let edge =
        |&(from, property, to): &(usize, &str, usize)| Edge { from, property: property.into(), to, implied: false };
    let edges: Vec<Edge> = edges.iter().map(edge).collect();
    let iris = elements.iter().flat_map(|element| &element.classes).chain(edges.iter().map(|edge| &edge.property));
    let names = iris.map(|iri| (iri.clone(), iri.to_string())).collect();
    let sentence = "This Lesson is no WindLesson.".into();
    Counterexample {
        method: "model".into(),
        scope: Scope::Ontology,
        sentence,
        elements,
        edges,
        values: vec![],
        names,
        unlisted: 0,
    }
}

fn draw(model: &Counterexample) -> Picture {
    Picture::of_counterexample(model, &Options::default())
}

fn texts(node: &Node) -> Vec<&str> {
    node.lines.iter().map(|line| line.text.as_str()).collect()
}

fn random_model(seed: u64, size: usize, extra_edges: usize) -> Counterexample {
    let mut state = seed;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    let classes = ["", "Oboe", "Lesson,Event", "positive regulation of transcription by RNA polymerase II,A,B,C,D"];
    let properties = ["r", "teaches", "is located in the immediate vicinity of"];
    let elements: Vec<&str> = (0..size).map(|_| classes[below(4)]).collect();
    let mut edges: Vec<_> = (1..size).map(|to| (below(to), properties[below(3)], to)).collect();
    edges.extend((0..extra_edges).map(|_| (below(size), properties[below(3)], below(size))));
    model(&elements, &edges)
}

fn is_inside(rect: Rect, [x, y]: [f64; 2], inset: f64) -> bool {
    (rect.x + inset..=rect.x + rect.width - inset).contains(&x)
        && (rect.y + inset..=rect.y + rect.height - inset).contains(&y)
}

fn assert_tidy(picture: &Picture) {
    let boxes = picture.boxes.iter().map(|node| node.rect);
    let rects: Vec<Rect> = picture.arrows.iter().map(|arrow| arrow.label).chain(boxes).collect();
    for (at, a) in rects.iter().enumerate() {
        assert!(a.x >= 0.0 && a.y >= 0.0 && a.x + a.width <= picture.width && a.y + a.height <= picture.height);
        for b in &rects[..at] {
            let apart = a.x >= b.x + b.width || b.x >= a.x + a.width || a.y >= b.y + b.height || b.y >= a.y + a.height;
            assert!(apart, "{a:?} overlaps {b:?}");
        }
    }
    for (own, arrow) in picture.arrows.iter().enumerate() {
        for (id, point) in [(arrow.from, arrow.points[0]), (arrow.to, arrow.points[arrow.points.len() - 1])] {
            assert!(is_inside(picture.boxes.iter().find(|node| node.id == id).unwrap().rect, point, -0.2));
        }
        let between = |pair: &[[f64; 2]], t: f64| [0, 1].map(|axis| pair[0][axis] * (1.0 - t) + pair[1][axis] * t);
        for point in arrow.points.windows(2).flat_map(|pair| [0.0, 0.25, 0.5, 0.75].map(|t| between(pair, t))) {
            let crossed = rects.iter().enumerate().find(|&(at, &rect)| at != own && is_inside(rect, point, 0.5));
            assert_eq!(crossed, None, "an arrow runs through {point:?}");
        }
    }
}

#[test]
fn nothing_collides_and_the_layout_is_repeatable() {
    for seed in 0..24 {
        let model = random_model(seed, 1 + seed as usize * 39 / 23, seed as usize % 4 * 4);
        let direction = [Some(Direction::Down), Some(Direction::Right), None][seed as usize % 3];
        let options = Options { direction, ..Options::default() };
        let picture = Picture::of_counterexample(&model, &options);
        assert_eq!((picture.boxes.len(), picture.omissions()), (model.elements.len(), None));
        assert_tidy(&picture);
        assert_eq!(picture, Picture::of_counterexample(&model, &options));
    }
}

#[test]
fn parallel_edges_merge_and_implied_ones_hide() {
    let edges = [(0, "r", 1), (0, "s", 1), (0, "super", 1), (1, "near", 2), (2, "near", 1), (2, "r", 2)];
    let mut model = model(&["A", "B", "C"], &edges);
    model.edges[2].implied = true;
    let arrows = |model: &Counterexample| -> Vec<_> {
        draw(model).arrows.iter().map(|it| (it.from, it.lines.join(" "), it.to, it.both_ways)).collect()
    };
    assert_eq!(arrows(&model), [(0, "r, s".into(), 1, false), (1, "near".into(), 2, true), (2, "r".into(), 2, false)]);
    model.names.retain(|iri, _| !["r", "s"].contains(&&**iri));
    assert_eq!(arrows(&model), [(0, "super".into(), 1, false), (1, "near".into(), 2, true)]);
}

#[test]
fn a_box_shows_same_individuals_permitted_classes_values_and_repetition() {
    let mut model = model(&["Hidden,A,B,C,D,E", "", ""], &[(0, "r", 1), (1, "r", 2)]);
    model.names.remove("Hidden");
    model.names.extend(["a", "b", "age"].map(|name| (name.into(), name.into())));
    model.elements[0].individuals = vec!["a".into(), "b".into()];
    model.elements[2].repeats = Some(1);
    model.values.push(DataValue {
        from: 0,
        property: "age".into(),
        literal: "".into(),
        text: "7".into(),
        implied: false,
    });
    let picture = draw(&model);
    assert_eq!(texts(&picture.boxes[0]), ["a", "= b", "A", "B", "C", "+ 2 classes", "age = 7"]);
    assert_eq!(texts(&picture.boxes[1]), ["#2"]);
    assert_eq!(texts(&picture.boxes[2]), ["something", "goes on like #2"]);
}

#[test]
fn a_large_model_opens_near_its_marks_and_unfolds() {
    let mut edges: Vec<_> = (1..49_998).map(|to| (0, "r", to)).collect();
    edges.extend([(30_000, "r", 49_998), (49_998, "r", 49_999)]);
    let mut model = model(&vec!["A"; 50_000], &edges);
    model.elements[49_999].marked = true;
    let picture = draw(&model);
    let ids: Vec<usize> = picture.boxes.iter().map(|node| node.id).collect();
    assert_eq!(ids, [0, 49_999, 49_998, 30_000, 1, 2, 3, 4, 5, 6, 7, 8]);
    assert_eq!((picture.boxes[0].folded, picture.hidden_elements), (49_988, 49_988));
    let unfolded = Picture::of_counterexample(&model, &Options { unfolded: vec![0, 0, 99_999], ..Options::default() });
    assert_eq!((unfolded.boxes.len(), unfolded.boxes[0].folded), (52, 49_948));
    assert_tidy(&unfolded);
}

#[test]
fn a_large_model_does_not_open_on_what_shares_a_value_with_the_root() {
    let edges: Vec<_> = (0..99).map(|from| (from, "colour", 99)).collect();
    let boxes = draw(&model(&["A"; 100], &edges)).boxes;
    assert_eq!(boxes.iter().map(|node| (node.id, node.folded)).collect::<Vec<_>>(), [(0, 0), (99, 98)]);
}

#[test]
fn a_dense_model_says_how_many_arrows_it_leaves_out() {
    let edges: Vec<_> = (0..16).flat_map(|to| (0..to).map(move |from| (from, "r", to))).collect();
    let picture = draw(&model(&["A"; 16], &edges));
    assert_eq!(picture.arrows.len() + picture.hidden_arrows, 120);
    assert_eq!(picture.omissions().unwrap(), "The picture leaves out 44 arrows.");
}

#[test]
fn labels_stay_text() {
    let mut model = model(&["A", "A"], &[(0, "A", 1)]);
    model.names.insert("A".into(), "<img src=x></svg>\"]\\&\u{1b}".into());
    let picture = draw(&model);
    let svg = picture.to_svg(&[HOSTILE.into()]);
    assert_eq!(svg.matches(">&lt;img src=x&gt;&lt;/svg&gt;&quot;]\\&amp;</text>").count(), 3);
    assert_eq!((svg.matches("</svg>").count(), svg.contains('\u{1b}')), (1, false));
    assert_eq!(picture.to_dot(&[]).matches(r#"[label="<img src=x></svg>\"]\\&amp;""#).count(), 3);
}
