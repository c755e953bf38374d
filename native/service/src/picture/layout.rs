//! Places boxes in layers with dagre, and routes the arrows.
//!
//! Boxes and labels lie in bands across the picture. An arrow crosses a band straight, in the lane that dagre keeps
//! free for it, and bends only in the gaps between bands, so it never runs through a box or another arrow's label.
//! Everything is laid out downwards; a picture that runs to the right is the mirror image in the diagonal.

use std::collections::BTreeMap;

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, layout::types::LabelPos};
use rustc_hash::FxHashMap;

use super::{Arrow, Direction, LineKind, Node, Options, Picture, Rect, text};

/// The window that a picture should fit, in lines of text.
const WINDOW: [f64; 2] = [60.0, 42.0];

impl Picture {
    /// Gives a size and a place to boxes and arrows that have their text.
    pub(super) fn laid_out(mut self, options: &Options) -> Picture {
        let metric = |value: f64, usual: f64| if (1.0..=1000.0).contains(&value) { value } else { usual };
        let letter = metric(options.char_width, Options::default().char_width);
        let line = metric(options.line_height, Options::default().line_height);
        self.line_height = line;
        for node in &mut self.boxes {
            let weight = |kind| if kind == LineKind::Individual { 1.12 } else { 1.0 };
            let widest = node.lines.iter().map(|it| text::width(&it.text) * weight(it.kind)).fold(3.0, f64::max);
            node.rect.width = (widest * letter + 1.2 * line).ceil();
            node.rect.height = ((node.lines.len() as f64 + 0.8) * line).ceil();
        }
        for arrow in self.arrows.iter_mut().filter(|arrow| !arrow.lines.is_empty()) {
            let widest = arrow.lines.iter().map(|it| text::width(it)).fold(0.0, f64::max);
            arrow.label.width = (widest * letter + 0.4 * line).ceil();
            arrow.label.height = (arrow.lines.len() as f64 * line).ceil();
        }
        if let Some(direction) = options.direction {
            return self.arranged(direction);
        }
        let overflow = |it: &Picture| (it.width / WINDOW[0]).max(it.height / WINDOW[1]) / line;
        let down = self.clone().arranged(Direction::Down);
        let right = (overflow(&down) > 1.0).then(|| self.arranged(Direction::Right));
        right.filter(|right| overflow(right) < overflow(&down)).unwrap_or(down)
    }

    fn arranged(mut self, direction: Direction) -> Picture {
        self.direction = direction;
        self.mirror_if_sideways();
        if !self.boxes.is_empty() {
            self.place();
        }
        self.frame();
        self.mirror_if_sideways();
        self
    }

    fn mirror_if_sideways(&mut self) {
        if self.direction == Direction::Right {
            (self.width, self.height) = (self.height, self.width);
            for rect in self.rects_mut() {
                *rect = Rect { x: rect.y, y: rect.x, width: rect.height, height: rect.width };
            }
            self.arrows.iter_mut().flat_map(|arrow| &mut arrow.points).for_each(|point| point.swap(0, 1));
        }
    }

    fn rects_mut(&mut self) -> impl Iterator<Item = &mut Rect> {
        let labels = self.arrows.iter_mut().map(|arrow| &mut arrow.label);
        self.boxes.iter_mut().map(|node| &mut node.rect).chain(labels)
    }

    fn place(&mut self) {
        let line = self.line_height;
        let graph = self.layers();
        let mut bands = Bands::default();
        for (index, node) in self.boxes.iter_mut().enumerate() {
            let Some(cell) = graph.node(&index.to_string()) else { continue };
            let [x, y] = [cell.x, cell.y].map(Option::unwrap_or_default);
            (node.rect.x, node.rect.y) = (x - cell.width / 2.0, y - node.rect.height / 2.0);
            bands.widen(y, cell.height);
        }
        let index = self.box_indexes();
        for arrow in &mut self.arrows {
            let (from, to) = (index[&arrow.from], index[&arrow.to]);
            if from == to {
                draw_loop(arrow, self.boxes[from].rect, line);
            } else if let Some(edge) = graph.edge(&from.to_string(), &to.to_string(), None) {
                // The ends that dagre computes are replaced by ports below.
                let lanes = edge.points.get(1..edge.points.len().saturating_sub(1)).unwrap_or_default();
                arrow.points = lanes.iter().map(|point| [point.x, point.y]).collect();
                let [x, y] = [edge.x, edge.y].map(Option::unwrap_or_default);
                (arrow.label.x, arrow.label.y) = (x - arrow.label.width / 2.0, y - arrow.label.height / 2.0);
                bands.widen(y, arrow.label.height);
            }
        }
        let ports = self.ports(&index);
        for (arrow, ends) in self.arrows.iter_mut().zip(ports).filter(|(arrow, _)| arrow.from != arrow.to) {
            let centres = [arrow.from, arrow.to].map(|id| self.boxes[index[&id]].rect.centre()[1]);
            arrow.points = route(ends, centres, &arrow.points, &bands, line);
        }
    }

    fn box_indexes(&self) -> FxHashMap<usize, usize> {
        self.boxes.iter().map(|node| node.id).zip(0..).collect()
    }

    /// Runs dagre on cells, each of which holds a box and, beside it, its loop.
    fn layers(&self) -> Graph<NodeLabel, EdgeLabel> {
        let line = self.line_height;
        let mut graph = Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
        for (index, Node { id, rect, .. }) in self.boxes.iter().enumerate() {
            let label = self.arrows.iter().find(|arrow| arrow.from == *id && arrow.to == *id).map(|it| it.label);
            let width = rect.width + label.map_or(0.0, |label| label.width + LOOP_ROOM * line);
            let height = rect.height.max(label.map_or(0.0, |label| label.height));
            graph.set_node(index.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
        }
        let index = self.box_indexes();
        for arrow in self.arrows.iter().filter(|arrow| arrow.from != arrow.to) {
            let (width, height) = (arrow.label.width.max(1.0), arrow.label.height.max(1.0));
            let label = EdgeLabel { width, height, labelpos: LabelPos::Center, ..EdgeLabel::default() };
            graph.set_edge(index[&arrow.from].to_string(), index[&arrow.to].to_string(), Some(label), None);
        }
        let is_labelled = self.arrows.iter().any(|arrow| !arrow.lines.is_empty());
        let ranksep = line * if is_labelled { 5.0 } else { 3.6 };
        let spacing = LayoutOptions { nodesep: line, edgesep: 0.7 * line, ranksep, ..LayoutOptions::default() };
        dagre::layout(&mut graph, Some(LayoutOptions { tie_keep_first: true, ..spacing }));
        graph
    }

    /// Where each arrow leaves and meets its boxes: spread along the side that faces its lane, in the lanes' order.
    fn ports(&self, index: &FxHashMap<usize, usize>) -> Vec<[[f64; 2]; 2]> {
        let mut sides = BTreeMap::<(usize, bool), Vec<(f64, usize, usize)>>::new();
        for (number, arrow) in self.arrows.iter().enumerate().filter(|(_, arrow)| arrow.from != arrow.to) {
            let boxes = [index[&arrow.from], index[&arrow.to]];
            for (end, lane) in [arrow.points.first(), arrow.points.last()].into_iter().enumerate() {
                let [x, y] = lane.copied().unwrap_or(self.boxes[boxes[1 - end]].rect.centre());
                let is_below = y > self.boxes[boxes[end]].rect.centre()[1];
                sides.entry((boxes[end], is_below)).or_default().push((x, number, end));
            }
        }
        let mut ports = vec![[[0.0; 2]; 2]; self.arrows.len()];
        for ((node, is_below), mut ends) in sides {
            let rect = self.boxes[node].rect;
            ends.sort_by(|a, b| a.0.total_cmp(&b.0));
            let step = rect.width / (ends.len() + 1) as f64;
            for (position, &(lane, number, end)) in ends.iter().enumerate() {
                let x = rect.x + step * (position + 1) as f64;
                // A port moves a little to save its arrow a bend.
                let x = if (lane - x).abs() < 0.4 * step { lane } else { x };
                let y = if is_below { rect.y + rect.height } else { rect.y };
                ports[number][end] = [x, y];
            }
        }
        ports
    }

    /// Moves everything to lie within a margin of the origin, and sets the size.
    fn frame(&mut self) {
        let mut corners: Vec<[f64; 2]> = self.arrows.iter().flat_map(|arrow| arrow.points.clone()).collect();
        corners.extend(self.rects_mut().flat_map(|it| [[it.x, it.y], [it.x + it.width, it.y + it.height]]));
        let extreme = |pick: fn(f64, f64) -> f64| {
            [0, 1].map(|axis| corners.iter().map(|corner| corner[axis]).reduce(pick).unwrap_or_default())
        };
        let (low, high, margin) = (extreme(f64::min), extreme(f64::max), self.line_height);
        let shift = |value: f64, axis: usize| ((value - low[axis] + margin) * 10.0).round() / 10.0;
        for rect in self.rects_mut() {
            (rect.x, rect.y) = (shift(rect.x, 0), shift(rect.y, 1));
        }
        for arrow in &mut self.arrows {
            arrow.points.iter_mut().for_each(|point| *point = [shift(point[0], 0), shift(point[1], 1)]);
            arrow.points.dedup();
        }
        [self.width, self.height] = [0, 1].map(|axis| (shift(high[axis], axis) + margin).ceil());
    }
}

impl Rect {
    pub(super) fn centre(&self) -> [f64; 2] {
        [self.x + self.width / 2.0, self.y + self.height / 2.0]
    }
}

/// The height of each band, by its middle.
#[derive(Default)]
struct Bands(FxHashMap<i64, f64>);

impl Bands {
    fn widen(&mut self, middle: f64, height: f64) {
        let band = self.0.entry(middle.round() as i64).or_default();
        *band = band.max(height);
    }

    fn half(&self, middle: f64) -> f64 {
        self.0.get(&(middle.round() as i64)).map_or(0.0, |height| height / 2.0)
    }
}

/// The line from port to port through the lanes. `centres` are the middles of the two boxes' bands.
fn route(ports: [[f64; 2]; 2], centres: [f64; 2], lanes: &[[f64; 2]], bands: &Bands, line: f64) -> Vec<[f64; 2]> {
    let sign = (centres[1] - centres[0]).signum();
    // An arrowhead needs a straight piece to sit on.
    let stub = 0.5 * line;
    let mut points = vec![ports[0], [ports[0][0], centres[0] + sign * (bands.half(centres[0]) + stub)]];
    for &[x, y] in lanes {
        bend(&mut points, [x, y - sign * bands.half(y)]);
        points.push([x, y + sign * bands.half(y)]);
    }
    bend(&mut points, [ports[1][0], centres[1] - sign * (bands.half(centres[1]) + stub)]);
    points.push(ports[1]);
    points
}

/// Continues a line to `to` by an S that starts and ends upright.
fn bend(points: &mut Vec<[f64; 2]>, to: [f64; 2]) {
    let Some(&from) = points.last() else { return };
    let pieces = if (to[0] - from[0]).abs() < 0.5 { 1 } else { 12 };
    points.extend((1..=pieces).map(|piece| {
        let t = f64::from(piece) / f64::from(pieces);
        let (across, along) = (t * t * (3.0 - 2.0 * t), t * (1.5 - 1.5 * t + t * t));
        [from[0] + (to[0] - from[0]) * across, from[1] + (to[1] - from[1]) * along]
    }));
}

/// The room between a box and the label of its loop, in lines.
const LOOP_ROOM: f64 = 1.5;

fn draw_loop(arrow: &mut Arrow, rect: Rect, line: f64) {
    let (side, middle, radius) = (rect.x + rect.width, rect.centre()[1], 0.5 * line);
    let turn = (0..=10).map(|piece| (f64::from(piece) * std::f64::consts::PI / 10.0).sin_cos());
    arrow.points = vec![[side, middle - radius]];
    arrow.points.extend(turn.map(|(sin, cos)| [side + 0.8 * line + radius * sin, middle - radius * cos]));
    arrow.points.push([side, middle + radius]);
    (arrow.label.x, arrow.label.y) = (side + LOOP_ROOM * line, middle - arrow.label.height / 2.0);
}
