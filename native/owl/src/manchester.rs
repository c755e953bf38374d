//! Writes terms in Manchester syntax, as Protégé shows them.

use std::borrow::Cow;

use crate::functional::push_quoted;
use crate::vocab::{STANDARD_PREFIXES, XSD};
use crate::{Op, Term, Terms};

/// The part of an IRI that names it for a person; the W3C vocabularies keep their prefix.
pub fn short_name(iri: &str) -> Cow<'_, str> {
    for (prefix, namespace) in STANDARD_PREFIXES {
        if let Some(local) = iri.strip_prefix(namespace) {
            return format!("{prefix}:{local}").into();
        }
    }
    let trimmed = iri.trim_end_matches(['#', '/']);
    let cut = trimmed.rfind(['#', '/']).or_else(|| trimmed.rfind(':'));
    cut.map(|at| &trimmed[at + 1..]).filter(|local| !local.is_empty()).unwrap_or(iri).into()
}

/// Quotes a name that would not read back as one word.
pub(crate) fn quoted(name: Cow<'_, str>) -> String {
    const KEYWORDS: [&str; 13] =
        ["and", "or", "not", "some", "only", "value", "min", "max", "exactly", "that", "inverse", "self", "o"];
    let is_word = name.chars().all(|c| c.is_alphanumeric() || "_-:.+/".contains(c))
        && !name.is_empty()
        && !KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(&name));
    if is_word { name.into_owned() } else { format!("'{}'", name.replace('\\', "\\\\").replace('\'', "\\'")) }
}

pub(crate) fn render(terms: &Terms, term: Term, name: &dyn Fn(Term) -> String) -> String {
    let mut writer = Writer { terms, name, out: String::new() };
    writer.term(term);
    writer.out
}

struct Writer<'a> {
    terms: &'a Terms,
    name: &'a dyn Fn(Term) -> String,
    out: String,
}

impl Writer<'_> {
    fn term(&mut self, term: Term) {
        use Op::*;
        let (op, args) = self.terms.get(term);
        match (op, args) {
            _ if op.is_name() => self.out.push_str(&(self.name)(term)),
            (Variable, _) => self.fill(&format!("?{}", short_name(self.terms.text(term)).replace('%', "")), &[]),
            (Iri, _) => self.out.push_str(&short_name(self.terms.text(term))),
            (Text, _) => push_quoted(&mut self.out, self.terms.text(term)),
            (Number, _) => self.out.push_str(&self.terms.value(term).to_string()),
            (Literal, &[lexical, datatype]) => self.literal(lexical, datatype),
            (LangLiteral, &[text, language]) => {
                self.fill("%@", &[text]);
                self.out.push_str(self.terms.text(language));
            }
            (ObjectInverseOf, _) => self.fill("inverse (%)", args),
            (ObjectPropertyChain, _) => self.join(args, " o ", Self::term),
            (ObjectIntersectionOf, []) => self.term(Term::THING),
            (ObjectUnionOf, []) => self.term(Term::NOTHING),
            (ObjectIntersectionOf | DataIntersectionOf, _) => self.join(args, " and ", Self::operand),
            (ObjectUnionOf | DataUnionOf, _) => self.join(args, " or ", Self::operand),
            (ObjectComplementOf | DataComplementOf, _) => self.fill("not $", args),
            (ObjectOneOf | DataOneOf, _) => self.list("{", args, "}"),
            (DatatypeRestriction, [datatype, facets @ ..]) => {
                self.term(*datatype);
                self.list("[", facets, "]");
            }
            (FacetRestriction, &[facet, value]) => {
                self.out.push_str(facet_symbol(self.terms.text(facet)));
                self.fill(" %", &[value]);
            }
            (ObjectSomeValuesFrom | DataSomeValuesFrom, _) => self.fill("% some $", args),
            (ObjectAllValuesFrom | DataAllValuesFrom, _) => self.fill("% only $", args),
            (ObjectHasValue | DataHasValue, _) => self.fill("% value %", args),
            (ObjectHasSelf, _) => self.fill("% Self", args),
            (ObjectMinCardinality | DataMinCardinality, &[n, p, filler]) => self.fill("% min % $", &[p, n, filler]),
            (ObjectMaxCardinality | DataMaxCardinality, &[n, p, filler]) => self.fill("% max % $", &[p, n, filler]),
            (ObjectExactCardinality | DataExactCardinality, &[n, p, filler]) => {
                self.fill("% exactly % $", &[p, n, filler]);
            }
            (Body | Head, _) => self.join(args, ", ", Self::term),
            (SameIndividualAtom, _) => self.list("sameAs(", args, ")"),
            (DifferentIndividualsAtom, _) => self.list("differentFrom(", args, ")"),
            (ClassAtom | DataRangeAtom | ObjectPropertyAtom | DataPropertyAtom | BuiltInAtom, [head, rest @ ..]) => {
                self.operand(*head);
                self.list("(", rest, ")");
            }
            _ => self.axiom(op, args),
        }
    }

    fn axiom(&mut self, op: Op, args: &[Term]) {
        use Op::*;
        match (op, args) {
            (SubClassOf, _) => self.fill("% SubClassOf %", args),
            (EquivalentClasses, &[a, b]) if self.terms.op(a) != Class && self.terms.op(b) == Class => {
                self.fill("% EquivalentTo %", &[b, a]);
            }
            (
                EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties | DatatypeDefinition,
                [_, _],
            ) => {
                self.fill("% EquivalentTo %", args);
            }
            (DisjointClasses | DisjointObjectProperties | DisjointDataProperties, [_, _]) => {
                self.fill("% DisjointWith %", args);
            }
            (EquivalentObjectProperties | EquivalentDataProperties, _) => self.list("EquivalentProperties: ", args, ""),
            (DisjointObjectProperties | DisjointDataProperties, _) => self.list("DisjointProperties: ", args, ""),
            (DisjointUnion | HasKey, [class, rest @ ..]) => {
                self.term(*class);
                self.list(if op == HasKey { " HasKey " } else { " DisjointUnionOf " }, rest, "");
            }
            (SubObjectPropertyOf | SubDataPropertyOf, _) => self.fill("% SubPropertyOf %", args),
            (InverseObjectProperties, _) => self.fill("% InverseOf %", args),
            (ObjectPropertyDomain | DataPropertyDomain, _) => self.fill("% Domain %", args),
            (ObjectPropertyRange | DataPropertyRange, _) => self.fill("% Range %", args),
            (FunctionalObjectProperty | FunctionalDataProperty, _) => self.fill("Functional: %", args),
            (SameIndividual, [_, _]) => self.fill("% SameAs %", args),
            (DifferentIndividuals, [_, _]) => self.fill("% DifferentFrom %", args),
            (ClassAssertion, &[class, individual]) => self.fill("% Type %", &[individual, class]),
            (ObjectPropertyAssertion | DataPropertyAssertion, &[p, from, to]) => self.fill("% % %", &[from, p, to]),
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, from, to]) => {
                self.fill("not (% % %)", &[from, p, to]);
            }
            (DLSafeRule, _) => self.fill("% -> %", args),
            _ => self.list(&format!("{}: ", op.name().trim_end_matches("ObjectProperty")), args, ""),
        }
    }

    fn literal(&mut self, lexical: Term, datatype: Term) {
        let text = self.terms.text(lexical);
        let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let is_bare = match self.terms.text(datatype).strip_prefix(XSD) {
            Some("string") => return self.term(lexical),
            Some("integer") => digits(unsigned),
            Some("decimal") => unsigned.split_once('.').is_some_and(|(whole, part)| digits(whole) && digits(part)),
            Some("boolean") => text == "true" || text == "false",
            _ => false,
        };
        if is_bare { self.out.push_str(text) } else { self.fill("%^^%", &[lexical, datatype]) }
    }

    /// Writes a pattern in which `%` stands for the next term, and `$` for the next in brackets if it is compound.
    fn fill(&mut self, pattern: &str, args: &[Term]) {
        let mut args = args.iter();
        for c in pattern.chars() {
            match c {
                '%' => args.next().into_iter().for_each(|&arg| self.term(arg)),
                '$' => args.next().into_iter().for_each(|&arg| self.operand(arg)),
                _ => self.out.push(c),
            }
        }
    }

    fn operand(&mut self, term: Term) {
        match self.terms.get(term) {
            (Op::ObjectOneOf | Op::DataOneOf | Op::DatatypeRestriction, _) | (_, []) => self.term(term),
            _ => self.fill("(%)", &[term]),
        }
    }

    fn list(&mut self, open: &str, args: &[Term], close: &str) {
        self.out.push_str(open);
        self.join(args, ", ", Self::term);
        self.out.push_str(close);
    }

    fn join(&mut self, args: &[Term], separator: &str, write: fn(&mut Self, Term)) {
        for (position, &arg) in args.iter().enumerate() {
            self.out.push_str(if position == 0 { "" } else { separator });
            write(self, arg);
        }
    }
}

fn facet_symbol(iri: &str) -> &str {
    match iri.rsplit('#').next().unwrap_or(iri) {
        "minInclusive" => ">=",
        "minExclusive" => ">",
        "maxInclusive" => "<=",
        "maxExclusive" => "<",
        other => other,
    }
}
