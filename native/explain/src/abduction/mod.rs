//! Abduction: what to add so that a question follows.

/// How a stream of hypotheses ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// Every hypothesis that the method defines was offered.
    Complete,
    /// There may be more: the receiver had enough, or the method left something out.
    CutShort,
    /// No hypothesis exists over the vocabulary.
    NoneExists,
}
