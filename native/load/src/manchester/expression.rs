//! Reads class expressions and data ranges with horned-owl's grammar.
//!
//! That grammar guesses what a name is from its spelling, and takes a keyword for a name where a filler is optional.
//! So it is shown an outline, in which every operand is a number and every filler is there. What the operands are is
//! decided afterwards, from the declarations of the whole closure.

use horned_owl::io::omn::reader::parse_class_expression;
use horned_owl::model::{Build, ClassExpression, Individual, ObjectPropertyExpression, RcStr};
use wherefore_owl::{MAX_DEPTH, Op, Term};

use super::token::{Token, show};
use super::{Read, Reader};

type Outline = ClassExpression<RcStr>;

/// The tokens of each operand. A filler that was left out has none.
struct Operands<'a, 'b>(Vec<&'a [Token<'b>]>);

impl<'a, 'b> Operands<'a, 'b> {
    fn add(&mut self, tokens: &'a [Token<'b>]) -> String {
        self.0.push(tokens);
        format!(" n:{} ", self.0.len() - 1)
    }

    fn get(&self, number: &str) -> &'a [Token<'b>] {
        number.parse().ok().and_then(|number: usize| self.0.get(number).copied()).unwrap_or(&[Token::Sign("?")])
    }

    fn individual(&self, individual: &Individual<RcStr>) -> &'a [Token<'b>] {
        self.get(individual)
    }

    /// The operand that an expression starts with, unless it is a restriction.
    fn first(&self, outline: &Outline) -> Option<&'a [Token<'b>]> {
        match outline {
            Outline::Class(class) => Some(self.get(&class.0)),
            Outline::ObjectIntersectionOf(parts) | Outline::ObjectUnionOf(parts) => self.first(parts.first()?),
            Outline::ObjectComplementOf(inner) => self.first(inner),
            Outline::ObjectOneOf(members) => members.first().map(|member| self.individual(member)),
            _ => None,
        }
    }
}

impl Reader<'_, '_> {
    /// A class expression or a data range.
    pub(super) fn expression(&mut self, tokens: &[Token<'_>], is_data: bool) -> Read {
        if tokens.len() <= 1 {
            return if is_data { self.datatype(tokens) } else { self.name(Op::Class, tokens) };
        }
        let (text, operands) = self.outline(tokens)?;
        let mut prefixes = curie::PrefixMapping::default();
        prefixes.add_prefix("n", "").map_err(|error| format!("{error:?}"))?;
        let outline = parse_class_expression(&text, &prefixes, &Build::new_rc());
        self.fill(&outline.map_err(|_| malformed(tokens))?, &operands, is_data, 0)
    }

    fn outline<'a, 'b>(&self, tokens: &'a [Token<'b>]) -> Result<(String, Operands<'a, 'b>), String> {
        let (mut text, mut operands, mut rest) = (String::new(), Operands(Vec::new()), tokens);
        // A word is an operator or a name by its place, so that a property may be called `value` or `max`.
        let mut wants_operand = true;
        // The depth at each open bracket, and the current one: `not` and restrictions nest without brackets.
        let (mut open, mut depth) = (Vec::new(), 0);
        while let [token, after @ ..] = rest {
            let operator = |words: &'static str| words.split(' ').find(|word| token.is_word(word));
            let mut length = 1;
            if let Token::Sign(sign @ ("(" | ")" | "{" | "}" | ",")) = *token {
                text.push_str(sign);
                wants_operand = token.nesting() >= 0;
                match token.nesting() {
                    1 => open.push(depth),
                    -1 => depth = open.pop().ok_or_else(|| malformed(tokens))?,
                    _ => {}
                }
            } else if wants_operand {
                let is_name = || [Op::Class, Op::ObjectProperty].iter().any(|&op| self.is_known(op, &rest[..1]));
                if let Some(word) = operator("not inverse").filter(|_| !is_name()) {
                    text.extend([" ", word, " "]);
                    depth += 1;
                } else {
                    length = operand_length(rest);
                    text.push_str(&operands.add(&rest[..length]));
                    wants_operand = false;
                }
            } else if let Some(word) = operator("min max exactly") {
                let number = if let [Token::Word(number), ..] = after { number.parse::<u32>().ok() } else { None };
                let number =
                    number.ok_or_else(|| format!("expected a cardinality from 0 to {} after '{word}'", u32::MAX))?;
                text.push_str(&format!(" {word} {number} "));
                let ends =
                    |next: &Token<'_>| next.nesting() < 0 || ["and", "or", "that"].iter().any(|w| next.is_word(w));
                (length, depth, wants_operand) = (2, depth + 1, !after.get(1).is_none_or(ends));
                text.extend((!wants_operand).then(|| operands.add(&[])));
            } else {
                let word = operator("and or that some only value Self").ok_or_else(|| malformed(tokens))?;
                text.extend([" ", if word == "that" { "and" } else { word }, " "]);
                wants_operand = word != "Self";
                depth =
                    if matches!(word, "and" | "or" | "that") { open.last().copied().unwrap_or(0) } else { depth + 1 };
            }
            if depth.max(open.len()) >= MAX_DEPTH {
                return Err(too_deep());
            }
            rest = &rest[length..];
        }
        if wants_operand { Err(malformed(tokens)) } else { Ok((text, operands)) }
    }

    fn fill(&mut self, outline: &Outline, operands: &Operands<'_, '_>, is_data: bool, depth: usize) -> Read {
        if depth >= MAX_DEPTH {
            return Err(too_deep());
        }
        let mut all =
            |parts: &[Outline]| parts.iter().map(|part| self.fill(part, operands, is_data, depth + 1)).collect();
        let (class_op, data_op, args): (Op, Op, Result<Vec<Term>, String>) = match outline {
            Outline::Class(class) => {
                return match (operands.get(&class.0), is_data) {
                    ([], _) => Ok(if is_data { Term::RDFS_LITERAL } else { Term::THING }),
                    (tokens, true) => self.datatype(tokens),
                    (tokens, false) => self.name(Op::Class, tokens),
                };
            }
            Outline::ObjectIntersectionOf(parts) => (Op::ObjectIntersectionOf, Op::DataIntersectionOf, all(parts)),
            Outline::ObjectUnionOf(parts) => (Op::ObjectUnionOf, Op::DataUnionOf, all(parts)),
            Outline::ObjectComplementOf(inner) => {
                (Op::ObjectComplementOf, Op::DataComplementOf, all(std::slice::from_ref(inner)))
            }
            Outline::ObjectOneOf(members) => {
                let members = members.iter().map(|member| self.value(operands.individual(member), is_data));
                (Op::ObjectOneOf, Op::DataOneOf, members.collect())
            }
            _ if is_data => return Err("a data range cannot hold a restriction on a property".into()),
            _ => return self.restriction(outline, operands, depth),
        };
        self.document.terms.try_make(if is_data { data_op } else { class_op }, &args?)
    }

    fn restriction(&mut self, outline: &Outline, operands: &Operands<'_, '_>, depth: usize) -> Read {
        use ClassExpression as E;
        let (ops, number, property, filler, value) = match outline {
            E::ObjectSomeValuesFrom { ope, bce } => {
                ([Op::ObjectSomeValuesFrom, Op::DataSomeValuesFrom], None, ope, Some(bce), None)
            }
            E::ObjectAllValuesFrom { ope, bce } => {
                ([Op::ObjectAllValuesFrom, Op::DataAllValuesFrom], None, ope, Some(bce), None)
            }
            E::ObjectHasValue { ope, i } => {
                ([Op::ObjectHasValue, Op::DataHasValue], None, ope, None, Some(operands.individual(i)))
            }
            E::ObjectHasSelf(ope) => ([Op::ObjectHasSelf; 2], None, ope, None, None),
            E::ObjectMinCardinality { n, ope, bce } => {
                ([Op::ObjectMinCardinality, Op::DataMinCardinality], Some(*n), ope, Some(bce), None)
            }
            E::ObjectMaxCardinality { n, ope, bce } => {
                ([Op::ObjectMaxCardinality, Op::DataMaxCardinality], Some(*n), ope, Some(bce), None)
            }
            E::ObjectExactCardinality { n, ope, bce } => {
                ([Op::ObjectExactCardinality, Op::DataExactCardinality], Some(*n), ope, Some(bce), None)
            }
            _ => return Err("expected a restriction".into()),
        };
        let (name, is_inverse) = match property {
            ObjectPropertyExpression::ObjectProperty(name) => (operands.get(&name.0), false),
            ObjectPropertyExpression::InverseObjectProperty(name) => (operands.get(&name.0), true),
        };
        let first = value.or_else(|| operands.first(filler?));
        let is_data = self.is_data(name).unwrap_or_else(|| first.is_some_and(|first| self.is_about_data(first)));
        let (terms, property) = (self.document.terms.clone(), self.property(name, is_data)?);
        let mut args = Vec::from_iter(number.map(|number| terms.number(number)));
        args.push(if is_inverse { terms.try_make(Op::ObjectInverseOf, &[property])? } else { property });
        args.extend(filler.map(|filler| self.fill(filler, operands, is_data, depth + 1)).transpose()?);
        args.extend(value.map(|value| self.value(value, is_data)).transpose()?);
        terms.try_make(ops[usize::from(is_data)], &args)
    }
}

/// How many tokens the name, literal or restricted datatype at the start has.
fn operand_length(tokens: &[Token<'_>]) -> usize {
    match tokens {
        [Token::Text(_), Token::Sign("@" | "^^"), _, ..] => 3,
        [_, Token::Sign("["), ..] => {
            tokens.iter().position(|&token| token == Token::Sign("]")).map_or(tokens.len(), |end| end + 1)
        }
        _ => 1,
    }
}

fn malformed(tokens: &[Token<'_>]) -> String {
    format!("'{}' is not an expression: it is cut off, or a keyword is misspelt or a comma missing", show(tokens))
}

fn too_deep() -> String {
    format!("expressions are nested more than {MAX_DEPTH} deep")
}
