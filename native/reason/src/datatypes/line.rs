//! Step functions on an ordered line. With truth values for steps they are unions of intervals.

use std::cmp::Ordering;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Junction {
    And,
    Or,
}

/// A Boolean algebra.
pub(super) trait Algebra: Clone {
    fn constant(all: bool) -> Self;
    fn complement(&self) -> Self;
    fn join(&self, other: &Self, junction: Junction) -> Self;
    /// True only if the two are equal.
    fn is_same(&self, other: &Self) -> bool;
}

macro_rules! bitwise {
    ($($bits:ty),*) => {$(
        impl Algebra for $bits {
            fn constant(all: bool) -> Self {
                if all { !Self::default() } else { Self::default() }
            }

            fn complement(&self) -> Self {
                !self
            }

            fn join(&self, other: &Self, junction: Junction) -> Self {
                if junction == Junction::And { self & other } else { self | other }
            }

            fn is_same(&self, other: &Self) -> bool {
                self == other
            }
        }
    )*};
}

bitwise!(bool, u8);

/// The gap just below or just above a point.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) struct Cut<K> {
    pub point: K,
    pub above: bool,
}

/// The points between two cuts; an absent cut is an open end.
pub(super) struct Interval<'a, K> {
    pub from: Option<&'a Cut<K>>,
    pub to: Option<&'a Cut<K>>,
}

#[derive(Clone, Debug)]
pub(super) struct Line<K, T> {
    first: T,
    /// Strictly ascending cuts, each with what holds from there on.
    steps: Vec<(Cut<K>, T)>,
}

impl<K: Ord + Clone, T: Algebra> Line<K, T> {
    pub(super) fn everywhere(first: T) -> Self {
        Line { first, steps: Vec::new() }
    }

    /// Everything on one side of a point, and nothing on the other.
    pub(super) fn beyond(point: K, side: Ordering, inclusive: bool) -> Self {
        let upwards = side == Ordering::Greater;
        let cut = Cut { point, above: upwards != inclusive };
        Line { first: T::constant(!upwards), steps: vec![(cut, T::constant(upwards))] }
    }

    /// Everything from `min` to `max`, both included.
    pub(super) fn between(min: Option<K>, max: Option<K>) -> Self {
        let half = |end: Option<K>, side| end.map_or(Self::constant(true), |end| Self::beyond(end, side, true));
        half(min, Ordering::Greater).join(&half(max, Ordering::Less), Junction::And)
    }

    pub(super) fn at(&self, point: &K) -> &T {
        self.after(self.steps.partition_point(|(cut, _)| (&cut.point, cut.above) <= (point, false)))
    }

    pub(super) fn just_above(&self, point: &K) -> &T {
        self.after(self.steps.partition_point(|(cut, _)| cut.point <= *point))
    }

    /// What holds above every cut.
    pub(super) fn last(&self) -> &T {
        self.after(self.steps.len())
    }

    fn after(&self, cuts: usize) -> &T {
        cuts.checked_sub(1).map_or(&self.first, |step| &self.steps[step].1)
    }

    /// The intervals on which something holds, ascending.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (Interval<'_, K>, &T)> {
        let cut = |step: usize| self.steps.get(step).map(|step| &step.0);
        (0..=self.steps.len())
            .map(move |i| (Interval { from: i.checked_sub(1).and_then(cut), to: cut(i) }, self.after(i)))
            .filter(|piece| !piece.1.is_same(&T::constant(false)))
    }
}

impl<K: Ord + Clone, T: Algebra> Algebra for Line<K, T> {
    fn constant(all: bool) -> Self {
        Line::everywhere(T::constant(all))
    }

    fn complement(&self) -> Self {
        let steps = self.steps.iter().map(|(cut, step)| (cut.clone(), step.complement())).collect();
        Line { first: self.first.complement(), steps }
    }

    fn join(&self, other: &Self, junction: Junction) -> Self {
        let mut joined = Line::everywhere(self.first.join(&other.first, junction));
        let (mut i, mut j) = (0, 0);
        loop {
            let (a, b) = (self.steps.get(i).map(|step| &step.0), other.steps.get(j).map(|step| &step.0));
            let Some(cut) = a.into_iter().chain(b).min() else { return joined };
            i += usize::from(a == Some(cut));
            j += usize::from(b == Some(cut));
            let step = self.after(i).join(other.after(j), junction);
            if !step.is_same(joined.last()) {
                joined.steps.push((cut.clone(), step));
            }
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        self.first.is_same(&other.first)
            && self.steps.len() == other.steps.len()
            && self.steps.iter().zip(&other.steps).all(|(a, b)| a.0 == b.0 && a.1.is_same(&b.1))
    }
}

impl Interval<'_, i64> {
    /// The least and the greatest point that also lie in `min..=max`.
    pub(super) fn within(&self, min: i64, max: i64) -> (i64, i64) {
        let first = self.from.map_or(min, |cut| min.max(cut.point + i64::from(cut.above)));
        (first, self.to.map_or(max, |cut| max.min(cut.point - i64::from(!cut.above))))
    }
}
