//! Maps SWRL rules.

use wherefore_owl::Op;

use super::kinds::IS_VARIABLE;
use super::vocabulary::*;
use super::{Mapped, Mapper};

impl Mapper<'_, '_> {
    pub(super) fn rule(&mut self, node: Node) -> Mapped {
        let mut sides = Vec::new();
        for (predicate, op) in [(BODY, Op::Body), (HEAD, Op::Head)] {
            let list = self.part(node, predicate)?;
            let atoms = self.list(list, Self::atom)?;
            sides.push(self.make(op, &atoms)?);
        }
        self.make(Op::DLSafeRule, &sides)
    }

    fn atom(&mut self, node: Node) -> Mapped {
        self.step(node)?;
        let kinds = [CLASS_ATOM, DATA_RANGE_ATOM, OBJECT_ATOM, DATA_ATOM, SAME_ATOM, DIFFERENT_ATOM, BUILTIN_ATOM];
        let (op, predicate) = match kinds.into_iter().find(|&kind| self.graph.has_type(node, kind)) {
            Some(CLASS_ATOM) => {
                (Op::ClassAtom, Some(self.part(node, CLASS_PREDICATE).and_then(|class| self.class(class))?))
            }
            Some(DATA_RANGE_ATOM) => {
                (Op::DataRangeAtom, Some(self.part(node, ATOM_DATA_RANGE).and_then(|range| self.data_range(range))?))
            }
            Some(kind @ (OBJECT_ATOM | DATA_ATOM)) => {
                let property = self.part(node, PROPERTY_PREDICATE)?;
                let op = if kind == DATA_ATOM { Op::DataPropertyAtom } else { Op::ObjectPropertyAtom };
                (op, Some(self.property(property, kind == DATA_ATOM)?))
            }
            Some(SAME_ATOM) => (Op::SameIndividualAtom, None),
            Some(DIFFERENT_ATOM) => (Op::DifferentIndividualsAtom, None),
            Some(_) => {
                let (name, list) = (self.part(node, BUILTIN)?, self.part(node, ARGUMENTS)?);
                let Some(iri) = self.graph.iri(name) else { return self.misfit(name, "a built-in") };
                let args = [vec![self.terms.name(Op::Iri, iri)], self.list(list, Self::argument)?].concat();
                return self.make(Op::BuiltInAtom, &args);
            }
            None => return self.misfit(node, "a rule atom"),
        };
        let mut args = Vec::from_iter(predicate);
        for argument in [ARGUMENT_1, ARGUMENT_2].into_iter().filter_map(|position| self.graph.take(node, position)) {
            args.push(self.argument(argument)?);
        }
        self.make(op, &args)
    }

    fn argument(&mut self, node: Node) -> Mapped {
        match self.graph.iri(node) {
            Some(iri) if self.kinds.is(node, IS_VARIABLE) => Ok(self.terms.name(Op::Variable, iri)),
            None if self.kinds.is(node, IS_VARIABLE) => {
                Ok(self.terms.name(Op::Variable, &format!("urn:swrl:var#v{}", node.0)))
            }
            _ => self.value(node, self.graph.is_literal(node)),
        }
    }
}
