//! Puts axioms and class expressions into English, in the user's own labels.

use wherefore_owl::{Ontology, Op, Sorts, Term};

/// Words for the terms of one ontology.
#[derive(Clone, Copy)]
pub struct English<'a>(pub &'a Ontology);

impl English<'_> {
    pub fn name(self, term: Term) -> String {
        match self.0.terms().get(term) {
            (op, _) if op.is_name() => self.0.plain_name(term).into_owned(),
            _ => self.0.text(term),
        }
    }

    /// A noun phrase for one member of a class: "a Pizza that has a topping that is a Cheese".
    pub fn one(self, class: Term) -> String {
        match self.split(class) {
            (Some(noun), condition) => format!("{}{}", with_article(&noun), that(condition)),
            (None, condition) => format!("something{}", that(condition)),
        }
    }

    /// A noun phrase for all members of a class: "every Pizza".
    pub fn every(self, class: Term) -> String {
        match self.split(class) {
            (Some(noun), condition) => format!("every {noun}{}", that(condition)),
            (None, condition) => format!("everything{}", that(condition)),
        }
    }

    /// A noun for a class, if it has a named conjunct, and what else its members do.
    fn split(self, class: Term) -> (Option<String>, Option<String>) {
        let terms = self.0.terms();
        let conjuncts = if terms.op(class) == Op::ObjectIntersectionOf { terms.args(class) } else { &[class] };
        let noun =
            conjuncts.iter().copied().find(|&conjunct| terms.op(conjunct) == Op::Class && !conjunct.is_built_in());
        let others = conjuncts.iter().filter(|&&conjunct| Some(conjunct) != noun && conjunct != Term::THING);
        let conditions: Vec<String> = others.map(|&conjunct| self.operand(conjunct, conjuncts.len() > 2)).collect();
        (noun.map(|noun| self.name(noun)), (!conditions.is_empty()).then(|| list(&conditions, "and")))
    }

    /// A verb phrase for what a member of a class does: "is a Pizza", "has no topping".
    pub fn does(self, class: Term) -> String {
        use Op::*;
        let terms = self.0.terms();
        let (op, args) = terms.get(class);
        let operands = || args.iter().map(|&operand| self.operand(operand, true)).collect::<Vec<_>>();
        match (op, args) {
            _ if class == Term::THING => "is a thing".into(),
            _ if class == Term::NOTHING => "cannot exist".into(),
            (ObjectIntersectionOf, _) => list(&operands(), "and"),
            (ObjectUnionOf, _) if args.iter().all(|&operand| terms.op(operand) == Class) => {
                format!("is {}", list(&args.iter().map(|&operand| self.one(operand)).collect::<Vec<_>>(), "or"))
            }
            (ObjectUnionOf, _) => format!("either {}", list(&operands(), "or")),
            (ObjectComplementOf, &[operand]) => self.does_not(operand),
            (ObjectOneOf, _) => format!("is {}", self.names(args, "or")),
            (ObjectSomeValuesFrom | DataSomeValuesFrom, &[p, filler]) => {
                format!("has {}", with_article(&self.link(p, filler)))
            }
            (ObjectAllValuesFrom | DataAllValuesFrom, &[p, Term::NOTHING]) => {
                format!("has no {}", self.link(p, Term::THING))
            }
            (ObjectAllValuesFrom, &[p, filler]) => format!("has no {}", self.link(p, terms.not(filler))),
            (DataAllValuesFrom, &[p, range]) => {
                format!("has no {} outside {}", self.link(p, Term::RDFS_LITERAL), self.0.text(range))
            }
            (ObjectHasValue | DataHasValue, &[p, value]) => format!("has {}", self.value(p, &self.name(value))),
            (ObjectHasSelf, &[p]) => format!("has {}", self.value(p, "itself")),
            (ObjectMinCardinality | DataMinCardinality, &[n, p, filler]) => {
                format!("has at least {}", self.links(terms.value(n) as usize, p, filler))
            }
            (ObjectMaxCardinality | DataMaxCardinality, &[n, p, filler]) => {
                format!("has at most {}", self.links(terms.value(n) as usize, p, filler))
            }
            (ObjectExactCardinality | DataExactCardinality, &[n, p, filler]) => {
                format!("has exactly {}", self.links(terms.value(n) as usize, p, filler))
            }
            _ => format!("is {}", self.one(class)),
        }
    }

    /// A verb phrase for what something outside a class does: "is not a Pizza".
    pub fn does_not(self, class: Term) -> String {
        use Op::*;
        let terms = self.0.terms();
        match terms.get(class) {
            (ObjectComplementOf, &[operand]) => self.does(operand),
            (ObjectOneOf, &[only]) => format!("is not {}", self.name(only)),
            (ObjectOneOf, all) => format!("is none of {}", self.names(all, "and")),
            (ObjectUnionOf, all) if all.iter().all(|&operand| terms.op(operand) == Class) => {
                format!("is neither {}", list(&all.iter().map(|&operand| self.one(operand)).collect::<Vec<_>>(), "nor"))
            }
            (ObjectSomeValuesFrom | DataSomeValuesFrom, &[p, filler]) => format!("has no {}", self.link(p, filler)),
            (ObjectAllValuesFrom, &[p, filler]) => self.does(terms.some(p, terms.not(filler))),
            (ObjectHasValue | DataHasValue, &[p, value]) => {
                format!("does not have {}", self.value(p, &self.name(value)))
            }
            (ObjectHasSelf, &[p]) => format!("does not have {}", self.value(p, "itself")),
            _ => format!("is not {}", self.one(class)),
        }
    }

    /// An operand of a list, in brackets if its end would be unclear.
    fn operand(self, class: Term, is_in_list: bool) -> String {
        let is_list = |term| matches!(self.0.terms().op(term), Op::ObjectIntersectionOf | Op::ObjectUnionOf);
        let is_open_ended = is_list(class) || self.0.terms().args(class).last().is_some_and(|&filler| is_list(filler));
        if is_in_list && is_open_ended { format!("({})", self.does(class)) } else { self.does(class) }
    }

    /// What a property named "has…" calls its values: "topping" for `hasTopping`.
    fn noun(self, property: Term) -> Option<String> {
        let name = self.name(property);
        let rest = name
            .strip_prefix("has")
            .filter(|rest| rest.starts_with(|c: char| c.is_uppercase() || c == ' ' || c == '_'))?;
        let mut words = String::new();
        let mut after_lower = false;
        for (at, c) in rest.char_indices() {
            let starts_word = c.is_uppercase() && rest[at + c.len_utf8()..].starts_with(char::is_lowercase);
            words.extend((c.is_uppercase() && after_lower).then_some(' '));
            if starts_word {
                words.extend(c.to_lowercase())
            } else {
                words.push(if c == '_' { ' ' } else { c })
            }
            after_lower = c.is_lowercase();
        }
        Some(words.trim().to_owned()).filter(|words| !words.is_empty() && self.0.terms().op(property).is_name())
    }

    /// One value of a property, without an article: "topping that is a Cheese", "madeOf link to a Fibre".
    pub fn link(self, property: Term, filler: Term) -> String {
        let is_data = self.0.terms().op(filler).sort() == Sorts::DATA_RANGE;
        let noun = self.noun(property);
        let head = noun
            .clone()
            .unwrap_or_else(|| format!("{} {}", self.name(property), if is_data { "value" } else { "link" }));
        match filler {
            Term::THING | Term::RDFS_LITERAL => head,
            _ if is_data => format!("{head} in {}", self.0.text(filler)),
            _ if noun.is_some() => format!("{head} that {}", self.does(filler)),
            _ => format!("{head} to {}", self.one(filler)),
        }
    }

    /// A number of values of a property: "2 hasStem links to a Flower".
    pub fn links(self, count: usize, property: Term, filler: Term) -> String {
        if count == 1 {
            return format!("one {}", self.link(property, filler));
        }
        let (name, is_data) = (self.name(property), self.0.terms().op(filler).sort() == Sorts::DATA_RANGE);
        match filler {
            Term::THING => format!("{count} {name} links"),
            Term::RDFS_LITERAL => format!("{count} {name} values"),
            _ if is_data => format!("{count} {name} values in {}", self.0.text(filler)),
            _ => format!("{count} {name} links, each to {}", self.one(filler)),
        }
    }

    /// A particular value: "the topping mozzarella", "a madeOf link to linen".
    pub fn value(self, property: Term, value: &str) -> String {
        match self.noun(property) {
            Some(noun) => format!("{value} as its {noun}"),
            None if self.0.terms().op(property) == Op::DataProperty => {
                format!("the {} value {value}", self.name(property))
            }
            None => with_article(&format!("{} link to {value}", self.name(property))),
        }
    }

    pub fn names(self, terms: &[Term], conjunction: &str) -> String {
        list(&terms.iter().map(|&term| self.name(term)).collect::<Vec<_>>(), conjunction)
    }

    /// An axiom as a clause, without capital or full stop.
    pub fn statement(self, axiom: Term) -> String {
        use Op::*;
        let terms = self.0.terms();
        let (op, args) = terms.get(axiom);
        match (op, args) {
            (SubClassOf, [Term::THING, Term::NOTHING]) => "the ontology is inconsistent".into(),
            (SubClassOf, &[sub, Term::NOTHING]) => {
                format!("there cannot be {}", self.one(sub).replacen("something", "anything", 1))
            }
            (SubClassOf, &[sub, sup]) => format!("{} {}", self.every(sub), self.does(sup)),
            (EquivalentClasses, &[a, b]) => {
                let (a, b) = if terms.op(a) != Class && terms.op(b) == Class { (b, a) } else { (a, b) };
                format!("{} is the same as {}", self.one(a), self.one(b))
            }
            (DisjointClasses, &[a, b]) => format!("nothing is both {} and {}", self.one(a), self.one(b)),
            (DisjointClasses, _) => format!("nothing is in more than one of {}", self.names(args, "and")),
            (DisjointUnion, [whole, parts @ ..]) => {
                format!("{} is split into {}", self.name(*whole), self.names(parts, "and"))
            }
            (EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties, _) => {
                format!("{} are equivalent", self.names(args, "and"))
            }
            (SubObjectPropertyOf, &[sub, sup]) if terms.op(sub) == ObjectPropertyChain => {
                let links: Vec<String> = terms.args(sub).iter().map(|&link| self.name(link)).collect();
                format!("{} gives {}", links.join(" followed by "), self.name(sup))
            }
            (SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => {
                format!("{} implies {}", self.name(sub), self.name(sup))
            }
            (DisjointObjectProperties | DisjointDataProperties, _) => {
                format!("{} never share a value", self.names(args, "and"))
            }
            (InverseObjectProperties, &[p, q]) => format!("{} is the inverse of {}", self.name(p), self.name(q)),
            (ObjectPropertyDomain, &[p, class]) => {
                self.statement(terms.sub_class_of(terms.some(p, Term::THING), class))
            }
            (DataPropertyDomain, &[p, class]) => {
                self.statement(terms.sub_class_of(terms.make(DataSomeValuesFrom, &[p, Term::RDFS_LITERAL]), class))
            }
            (ObjectPropertyRange, &[p, class]) => format!("whatever {} leads to {}", self.name(p), self.does(class)),
            (DataPropertyRange, &[p, range]) => {
                format!("every {} is in {}", self.link(p, Term::RDFS_LITERAL), self.0.text(range))
            }
            (FunctionalObjectProperty, &[p]) => format!("nothing has more than one {}", self.link(p, Term::THING)),
            (FunctionalDataProperty, &[p]) => format!("nothing has more than one {}", self.link(p, Term::RDFS_LITERAL)),
            (InverseFunctionalObjectProperty, &[p]) => format!("no two things have the same {} value", self.name(p)),
            (ReflexiveObjectProperty, &[p]) => format!("{} is reflexive", self.name(p)),
            (IrreflexiveObjectProperty, &[p]) => format!("nothing has {}", self.value(p, "itself")),
            (SymmetricObjectProperty, &[p]) => format!("{} always holds both ways", self.name(p)),
            (AsymmetricObjectProperty, &[p]) => format!("{} never holds both ways", self.name(p)),
            (TransitiveObjectProperty, &[p]) => format!("{} is transitive", self.name(p)),
            (DatatypeDefinition, &[datatype, range]) => format!("{} means {}", self.name(datatype), self.0.text(range)),
            (HasKey, [class, properties @ ..]) => {
                format!("{} is identified by {}", self.one(*class), self.names(properties, "and"))
            }
            (SameIndividual, _) => format!("{} are the same", self.names(args, "and")),
            (DifferentIndividuals, _) => format!("{} are different", self.names(args, "and")),
            (ClassAssertion, &[class, individual]) => format!("{} {}", self.name(individual), self.does(class)),
            (ObjectPropertyAssertion | DataPropertyAssertion, &[p, subject, value]) => {
                format!("{} has {}", self.name(subject), self.value(p, &self.name(value)))
            }
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, subject, value]) => {
                format!("{} does not have {}", self.name(subject), self.value(p, &self.name(value)))
            }
            _ => format!("the rule {} holds", self.0.text(axiom)),
        }
    }
}

fn that(condition: Option<String>) -> String {
    condition.map_or_else(String::new, |condition| format!(" that {condition}"))
}

pub fn with_article(noun: &str) -> String {
    let lower = noun.to_lowercase();
    let is_vowel = lower.starts_with(['a', 'e', 'i', 'o', 'u'])
        && !["uni", "use", "uri", "eu", "one"].iter().any(|start| lower.starts_with(start));
    format!("{} {noun}", if is_vowel { "an" } else { "a" })
}

/// "a, b and c".
pub fn list(items: &[String], conjunction: &str) -> String {
    match items {
        [front @ .., last] if !front.is_empty() => format!("{} {conjunction} {last}", front.join(", ")),
        _ => items.concat(),
    }
}
