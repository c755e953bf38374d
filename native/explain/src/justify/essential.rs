//! Takes the axioms that are in every justification out of a graph, with all that they derive.
//!
//! They are often most of the axioms, and all of them where there is one justification.

use smallvec::SmallVec;
use wherefore_reason::derivation::GOAL;

use super::graph::{Clause, Graph};

pub struct Reduced {
    /// The axioms that every justification has.
    pub essential: Vec<usize>,
    /// Their justifications, each with the essential axioms added, are those of the graph.
    pub clauses: Vec<Clause>,
}

pub fn reduce(graph: &Graph) -> Reduced {
    let (all, nodes, mut checker) = (&graph.0.clauses, graph.0.node_count, graph.checker());
    let essential = checker.essential();
    let Some(mut is_given) = checker.short_of_goal(&essential) else {
        let goal = Clause { conclusion: GOAL, premises: SmallVec::new(), axioms: SmallVec::new() };
        return Reduced { essential, clauses: vec![goal] };
    };
    is_given.resize(nodes + graph.axioms().len(), false);
    essential.iter().for_each(|axiom| is_given[nodes + axiom] = true);

    let mut unvisited: Vec<&[Clause]> = vec![&[]; nodes];
    for reasons in all.chunk_by(|a, b| a.conclusion == b.conclusion) {
        unvisited[reasons[0].conclusion as usize] = reasons;
    }
    let (mut clauses, mut todo) = (Vec::new(), vec![GOAL]);
    while let Some(conclusion) = todo.pop() {
        for clause in std::mem::take(&mut unvisited[conclusion as usize]) {
            let open = |inputs: &[u32], offset: usize| -> SmallVec<[u32; 4]> {
                inputs.iter().copied().filter(|&input| !is_given[offset + input as usize]).collect()
            };
            let (premises, axioms) = (open(&clause.premises, 0), open(&clause.axioms, nodes));
            todo.extend(&premises);
            clauses.push(Clause { conclusion, premises, axioms });
        }
    }
    Reduced { essential, clauses }
}

#[cfg(test)]
#[test]
fn only_the_choice_is_left_of_a_long_chain_with_a_short_cut() {
    use wherefore_reason::{Budget, Reasoner};

    // More axioms than the checker spares at a time.
    let chain: String = (0..70).map(|at| format!("SubClassOf(:A{at} :A{})", at + 1)).collect();
    for (short_cut, optional) in [("", &[][..]), ("SubClassOf(:A3 :A5)", &[3, 4, 70])] {
        let ontology =
            wherefore_owl::Ontology::from_axioms(&format!("{chain} {short_cut} SubClassOf(:A0 :A70)")).unwrap();
        let mut axioms: Vec<_> = ontology.axioms().collect();
        let (question, terms) = (axioms.pop().unwrap(), ontology.terms().clone());
        let trace = Reasoner::new(terms, axioms.clone()).trace(question, &Budget::default()).unwrap().unwrap();
        let graph = Graph::new(&trace);
        let Reduced { essential, clauses } = reduce(&graph);
        let position = |axiom: usize| axioms.iter().position(|&it| it == graph.axioms()[axiom]).unwrap();
        let mut left: Vec<_> = clauses.iter().flat_map(|it| &it.axioms).map(|&it| position(it as usize)).collect();
        left.sort_unstable();
        assert_eq!((essential.len(), &left[..]), (axioms.len() - optional.len(), optional));
    }
}
