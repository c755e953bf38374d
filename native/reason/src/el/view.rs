//! Reads off what has been derived, for searches that walk the canonical model without building it.

use wherefore_owl::Term;

use super::saturation::{Context, Saturation};

impl Saturation {
    /// The subsumers of a context in no order, each with whether it was told and not just built from its parts.
    pub fn subsumers(&self, context: Context) -> impl Iterator<Item = (Term, bool)> {
        self.state(context).subsumers.iter().map(|(&class, &told)| (class, told))
    }

    /// The successors of a context, each with its property, those that chains give included.
    pub fn links(&self, context: Context) -> &[(Term, Context)] {
        &self.state(context).outgoing
    }

    /// Whether one property lies under another, as of the last saturation.
    pub fn is_sub_property(&self, sub: Term, sup: Term) -> bool {
        self.index.roles.is_sub(sub, sup)
    }
}
