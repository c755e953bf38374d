//! Sets of data values, closed under the Boolean operations.

use std::sync::{Arc, LazyLock};

use wherefore_owl::{Op, Term, Terms};

use super::line::{Algebra, Junction};
use super::map::{Datatype, Facet};
use super::regions::Regions;
use super::sample::Sample;
use super::{DataError, Value, range};

static NOTHING: LazyLock<ValueSet> = LazyLock::new(|| Regions::constant(false).into());
static EVERYTHING: LazyLock<ValueSet> = LazyLock::new(|| Regions::constant(true).into());

/// A set of data values. Clones share their content.
#[derive(Clone, Debug)]
pub struct ValueSet {
    regions: Arc<Regions>,
    /// The values on which the set differs from its regions, ascending. Enumerations need nothing else.
    exceptions: Arc<[Value]>,
}

impl From<Regions> for ValueSet {
    fn from(regions: Regions) -> ValueSet {
        ValueSet { regions: regions.into(), exceptions: Arc::default() }
    }
}

impl ValueSet {
    /// The whole data domain, which also has infinitely many values outside the datatype map.
    pub fn all() -> ValueSet {
        EVERYTHING.clone()
    }

    pub fn empty() -> ValueSet {
        NOTHING.clone()
    }

    pub fn single(value: Value) -> ValueSet {
        ValueSet::listing([value].into())
    }

    fn listing(ascending: Arc<[Value]>) -> ValueSet {
        ValueSet { regions: NOTHING.regions.clone(), exceptions: ascending }
    }

    /// The set that a data range denotes. It is [exact](ValueSet::is_exact).
    pub fn of(terms: &Terms, range: Term) -> Result<ValueSet, DataError> {
        let set = match terms.get(range) {
            (Op::DataIntersectionOf, operands) => ValueSet::of_all(terms, operands, Junction::And)?,
            (Op::DataUnionOf, operands) => ValueSet::of_all(terms, operands, Junction::Or)?,
            (Op::DataComplementOf, &[inner]) => ValueSet::of(terms, inner)?.complement(),
            (Op::DataOneOf, literals) => {
                let mut values = literals.iter().map(|&l| Value::of(terms, l)).collect::<Result<Vec<_>, _>>()?;
                values.sort_unstable();
                values.dedup();
                ValueSet::listing(values.into())
            }
            (Op::DatatypeRestriction, [base, facets @ ..]) => {
                let datatype = Datatype::of(terms, *base)?;
                let mut regions = range::of_datatype(datatype);
                for &facet in facets {
                    regions =
                        regions.join(&range::of_facet(datatype, &Facet::of(terms, *base, facet)?)?, Junction::And);
                }
                regions.into()
            }
            _ => range::of_datatype(Datatype::of(terms, range)?).into(),
        };
        if !set.is_exact() {
            return Err(DataError::Invalid(
                "The patterns of this data range are together too large to reason with.".into(),
            ));
        }
        Ok(set)
    }

    /// Joins by halves, which keeps a long union from taking quadratic time.
    fn of_all(terms: &Terms, ranges: &[Term], junction: Junction) -> Result<ValueSet, DataError> {
        match ranges {
            [] => Ok(Regions::constant(junction == Junction::And).into()),
            [range] => ValueSet::of(terms, *range),
            _ => {
                let (left, right) = ranges.split_at(ranges.len() / 2);
                Ok(ValueSet::of_all(terms, left, junction)?.join(&ValueSet::of_all(terms, right, junction)?, junction))
            }
        }
    }

    pub fn intersection(&self, other: &ValueSet) -> ValueSet {
        self.join(other, Junction::And)
    }

    pub fn union(&self, other: &ValueSet) -> ValueSet {
        self.join(other, Junction::Or)
    }

    /// The rest of the data domain.
    pub fn complement(&self) -> ValueSet {
        let regions = if self.is_listing() { EVERYTHING.regions.clone() } else { self.regions.complement().into() };
        ValueSet { regions, exceptions: self.exceptions.clone() }
    }

    fn is_listing(&self) -> bool {
        Arc::ptr_eq(&self.regions, &NOTHING.regions)
    }

    fn join(&self, other: &ValueSet, junction: Junction) -> ValueSet {
        let belongs = |value: &Value| self.contains(value).join(&other.contains(value), junction);
        let listing = [self, other].into_iter().filter(|set| set.is_listing()).min_by_key(|set| set.exceptions.len());
        if let (Some(listing), Junction::And) = (listing, junction)
            && self.is_exact()
            && other.is_exact()
        {
            return ValueSet::listing(listing.exceptions.iter().filter(|value| belongs(value)).cloned().collect());
        }
        let (regions, mut exceptions) = (self.regions.join(&other.regions, junction), Vec::new());
        if !(self.is_exact() && other.is_exact() && regions.is_exact()) {
            return Regions::unknown().into();
        }
        for value in self.exceptions.iter().chain(other.exceptions.iter()) {
            exceptions.extend((belongs(value) != regions.contains(&value.0)).then(|| value.clone()));
        }
        exceptions.sort();
        exceptions.dedup();
        ValueSet { regions: regions.into(), exceptions: exceptions.into() }
    }

    pub fn contains(&self, value: &Value) -> bool {
        !self.is_exact() || self.regions.contains(&value.0) != self.exceptions.binary_search(value).is_ok()
    }

    pub fn is_empty(&self) -> bool {
        if self.is_listing() {
            return self.exceptions.is_empty();
        }
        !self.regions.is_plainly_infinite() && self.sample(1).is_empty()
    }

    /// False if it comes from patterns whose joint automaton is past the size limit. Such a set and all sets made from
    /// it act as the whole domain: a contradiction found with them is real, but the lack of one proves nothing.
    pub fn is_exact(&self) -> bool {
        self.regions.is_exact()
    }

    /// `count` distinct members, or all if there are fewer. Those that a person would pick come first.
    pub fn sample(&self, count: usize) -> Vec<Value> {
        let listed = self.exceptions.iter().filter(|value| !self.regions.contains(&value.0));
        let mut values: Vec<Value> = listed.take(count).cloned().collect();
        if !self.is_listing() {
            let regions = if self.is_exact() { &self.regions } else { &EVERYTHING.regions };
            values.extend(Sample::draw(regions, &self.exceptions, count - values.len()));
        }
        values
    }
}
