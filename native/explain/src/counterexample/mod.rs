//! Counterexamples: situations that the ontology allows and in which the question fails.
//!
//! A graph is called a model only after [`Checker`] has evaluated the axioms of its module on it. Every name outside
//! the module is empty, which satisfies all other axioms.

mod closure;
mod finite;
mod fold;
mod relevant;
mod settled;
mod shrink;
mod unmet;
mod whole;

pub use closure::Graph;
pub use relevant::{ElMethod, from_el_fragment};
use wherefore_owl::{Ontology, Term};
use wherefore_reason::SetAside;
use wherefore_reason::model::Checker;
pub use whole::{Cache, of_whole_ontology};

/// What a counterexample is a model of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Ontology,
    Tbox,
    /// All but the axioms that it sets aside or leaves out.
    Fragment,
    /// An excerpt, or a graph that repeats.
    None,
}

#[derive(Clone, Debug)]
pub struct Counterexample {
    pub scope: Scope,
    pub graph: Graph,
    /// A second graph, with no edge to the first, for the individuals that the question has nothing to do with.
    pub rest: Option<std::sync::Arc<Graph>>,
    /// Names the condition that is not met.
    pub sentence: String,
    /// The elements that the sentence is about, the one for which the question fails first.
    pub marked: Vec<u32>,
    /// A typical member of the superclass.
    pub contrast: Option<u32>,
    /// Elements from which the graph goes on as it does from another.
    pub repeats: Vec<(u32, u32)>,
    /// The axioms that no method can use.
    pub set_aside: SetAside,
    /// The axioms that this method cannot use.
    pub left_out: Vec<Term>,
}

impl Counterexample {
    /// Describes a graph, by its checker if it has one already. `module` supplies the definitions of classes and
    /// datatypes.
    fn new(
        ontology: &Ontology,
        scope: Scope,
        graph: Graph,
        checker: Option<Checker<'_>>,
        module: &[Term],
        question: Term,
    ) -> Counterexample {
        let checker = checker.unwrap_or_else(|| Checker::new(ontology.terms(), &graph.sketch, module));
        let (sentence, marked) = unmet::describe(ontology, &checker, &graph.sketch, module, question);
        let (set_aside, left_out) = (SetAside::new(), Vec::new());
        Counterexample {
            scope,
            graph,
            rest: None,
            sentence,
            marked,
            contrast: None,
            repeats: Vec::new(),
            set_aside,
            left_out,
        }
    }
}
