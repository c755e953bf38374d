//! Reads SWRL rules in Manchester syntax.

use wherefore_owl::Op;

use super::token::{Token, show};
use super::{Read, Reader};

pub const BUILT_INS: &str = "http://www.w3.org/2003/11/swrlb#";

impl Reader<'_, '_> {
    /// A rule from the items between its commas, one of which holds the arrow.
    pub(super) fn rule(&mut self, items: &[&[Token<'_>]]) -> Read {
        let mut sides = vec![Vec::new()];
        for item in items {
            for (index, part) in item.split(|&token| token == Token::Sign("->")).enumerate() {
                sides.extend((index > 0).then(Vec::new));
                for atom in part.split(|&token| token == Token::Sign("^")).filter(|atom| !atom.is_empty()) {
                    let (atom, side) = (self.atom(atom)?, sides.len() - 1);
                    sides[side].push(atom);
                }
            }
        }
        let ([body, head], terms) = (&sides[..], &self.document.terms) else {
            return Err("a rule needs one '->'".into());
        };
        terms.try_make(Op::DLSafeRule, &[terms.try_make(Op::Body, body)?, terms.try_make(Op::Head, head)?])
    }

    fn atom(&mut self, tokens: &[Token<'_>]) -> Read {
        let open = tokens.iter().rposition(|&token| token == Token::Sign("(")).unwrap_or(0);
        let (predicate, [Token::Sign("("), arguments @ .., Token::Sign(")")]) = tokens.split_at(open) else {
            return Err(format!("'{}' is not an atom of a rule", show(tokens)));
        };
        let arguments: Vec<_> = arguments.split(|&token| token == Token::Sign(",")).collect();
        let (terms, iri) = (self.document.terms.clone(), self.iri(predicate).unwrap_or_default());
        let is = |words: [&str; 2]| matches!(predicate, [word] if words.iter().any(|other| word.is_word(other)));
        let (op, first) = match (&arguments[..], self.is_data(predicate)) {
            ([_, _], None) if is(["SameAs", "SameIndividual"]) => (Op::SameIndividualAtom, None),
            ([_, _], None) if is(["DifferentFrom", "DifferentIndividuals"]) => (Op::DifferentIndividualsAtom, None),
            _ if iri.starts_with(BUILT_INS) || arguments.len() > 2 => {
                (Op::BuiltInAtom, Some(terms.name(Op::Iri, &self.iri(predicate)?)))
            }
            ([_], _) => {
                let start =
                    predicate.iter().position(|token| token.nesting() == 0 && !token.is_word("not")).unwrap_or(0);
                let is_data = predicate.get(start..=start).is_some_and(|first| self.is_about_data(first));
                (if is_data { Op::DataRangeAtom } else { Op::ClassAtom }, Some(self.expression(predicate, is_data)?))
            }
            (_, is_data) => {
                let is_data = is_data.unwrap_or_else(|| self.is_about_data(arguments[1]));
                (
                    if is_data { Op::DataPropertyAtom } else { Op::ObjectPropertyAtom },
                    Some(self.property(predicate, is_data)?),
                )
            }
        };
        let mut args = Vec::from_iter(first);
        for argument in arguments {
            args.push(match *argument {
                [Token::Sign("?"), Token::Word(name)] if !name.contains(':') => {
                    terms.name(Op::Variable, &format!("urn:swrl:var#{name}"))
                }
                [Token::Sign("?"), name] => self.name(Op::Variable, &[name])?,
                _ => self.value(argument, self.is_about_data(argument))?,
            });
        }
        terms.try_make(op, &args)
    }
}
