//! Reads the text of a request into terms, and refuses what cannot be answered.

use wherefore_explain::counterexample::ElMethod;
use wherefore_explain::proof::{self, Preferences};
use wherefore_explain::{abduction, definition};
use wherefore_owl::functional::SyntaxError;
use wherefore_owl::question::QuestionReader;
use wherefore_owl::{Ontology, Op, Term, TermSet, Terms};

use wherefore_reason::{alch, el};

use crate::request::{Max, Measure};
use crate::{Command, Request, RequestError};

const EL_METHODS: [(&str, ElMethod); 6] = [
    ("small", ElMethod::Small),
    ("tree", ElMethod::Tree),
    ("alpha", ElMethod::Alpha),
    ("beta", ElMethod::Beta),
    ("diff", ElMethod::Diff),
    ("flat-diff", ElMethod::FlatDiff),
];

/// The names that may be shown or used.
#[derive(Default)]
pub(super) struct Vocabulary {
    /// Empty if all are.
    permitted: TermSet,
    forbidden: TermSet,
    /// Whether `permitted` has an individual.
    lists_individuals: bool,
}

impl Vocabulary {
    pub fn permits(&self, name: Term) -> bool {
        (self.permitted.is_empty() || self.permitted.contains(&name)) && !self.forbidden.contains(&name)
    }

    /// Whether a hypothesis or definition may use a name. A list without individuals says nothing against them.
    pub fn allows(&self, terms: &Terms, name: Term) -> bool {
        let is_free = terms.op(name) == Op::Datatype || (el::is_individual(terms, name) && !self.lists_individuals);
        name.is_built_in() || self.permits(name) || (is_free && !self.forbidden.contains(&name))
    }

    /// Whether a name is permitted in so many words.
    pub fn lists(&self, name: Term) -> bool {
        self.permitted.contains(&name)
    }
}

#[derive(Default)]
pub(super) struct Input {
    pub questions: Vec<Term>,
    /// Axioms that the ontology lacks, and axioms that it has.
    pub assumed: Vec<Term>,
    pub without: Vec<Term>,
    /// Axioms that the request leaves out but the reasoner keeps, as its command can look past them.
    pub ignored: Vec<Term>,
    pub within: Vec<Term>,
    pub class: Option<Term>,
    pub replace_in: Option<Term>,
    pub vocabulary: Vocabulary,
    /// Absent for `auto`.
    pub abduction_method: Option<abduction::Method>,
    pub proof_method: proof::Method,
    pub proof: Preferences,
    /// The counterexample method, with its name, unless it is `model`.
    pub el_method: Option<(&'static str, ElMethod)>,
    /// Whether only the justifications in the EL part are wanted.
    pub is_el_only: bool,
    limit: Option<usize>,
}

impl Input {
    pub fn read(ontology: &Ontology, reader: &QuestionReader, request: &Request) -> Result<Input, RequestError> {
        let failed = |what: &str, text: &str, error: SyntaxError| {
            RequestError(format!("cannot read the {what} \"{text}\": {error}"))
        };
        let axioms = |what: &str, texts: &[String]| {
            let (mut seen, read) = (TermSet::default(), |text: &String| {
                reader.axiom(ontology, text).map_err(|error| failed(what, text, error))
            });
            let mut axioms = texts.iter().map(read).collect::<Result<Vec<Term>, _>>()?;
            axioms.retain(|&axiom| seen.insert(axiom));
            Ok(axioms)
        };
        let names = |texts: &[String]| {
            let read = |text: &String| reader.entities(ontology, text).map_err(|error| failed("name", text, error));
            Ok(texts
                .iter()
                .map(read)
                .collect::<Result<Vec<_>, RequestError>>()?
                .into_iter()
                .flatten()
                .collect::<TermSet>())
        };
        let measure = match request.minimize {
            Measure::Size => proof::Measure::Size,
            Measure::Depth => proof::Measure::Depth,
            Measure::Weighted => proof::Measure::Weighted,
        };
        let (permitted, forbidden) = (names(&request.permit)?, names(&request.forbid)?);
        let lists_individuals = permitted.iter().any(|&name| el::is_individual(ontology.terms(), name));
        let class = |text: &String| reader.class(ontology, text).map_err(|error| failed("class", text, error));
        let mut input = Input {
            questions: axioms("question", &request.questions)?,
            assumed: axioms("assumption", &request.assume)?,
            without: axioms("axiom to leave out", &request.without)?,
            within: axioms("axiom to prove it from", &request.within)?,
            class: request.class.as_ref().map(class).transpose()?,
            replace_in: axioms("axiom to replace the class in", request.replace_in.as_slice())?.pop(),
            vocabulary: Vocabulary { permitted, forbidden, lists_individuals },
            proof: Preferences { measure, known: names(&request.known)? },
            limit: request.max.map(|max| if let Max::First(count) = max { count } else { usize::MAX }),
            ..Input::default()
        };
        if let Some(&axiom) = input.without.iter().find(|&&axiom| !ontology.contains(axiom)) {
            return Err(RequestError(format!(
                "cannot leave out \"{}\": the ontology does not state it",
                ontology.text(axiom)
            )));
        }
        input.assumed.retain(|axiom| !ontology.contains(*axiom) || input.without.contains(axiom));
        input.questions.iter_mut().for_each(|question| *question = with_unnamed_as_some(ontology, *question));
        input.check_operands(ontology, request.command).map_err(RequestError)?;
        if input.limit == Some(0) {
            return Err(RequestError("the most results to list must be at least 1".into()));
        }
        if request.connection_minimal.time_limit.is_sign_negative() {
            return Err(RequestError("the time limit of connection-minimal must be a number of seconds".into()));
        }
        input.choose_method(ontology.terms(), request).map_err(RequestError)?;
        let is_class_axiom = |&axiom: &Term| definition::can_ignore(ontology.terms(), axiom);
        if request.command == Command::Define && input.assumed.is_empty() && input.without.iter().all(is_class_axiom) {
            input.ignored = std::mem::take(&mut input.without);
        }
        Ok(input)
    }

    /// How many results to list.
    pub fn limit_or(&self, default: usize) -> usize {
        self.limit.unwrap_or(default)
    }

    /// Checks that the command has what it works on.
    fn check_operands(&self, ontology: &Ontology, command: Command) -> Result<(), String> {
        use Command::*;
        let (terms, count) = (ontology.terms(), self.questions.len());
        let holds =
            |axiom: &Term| self.assumed.contains(axiom) || (ontology.contains(*axiom) && !self.without.contains(axiom));
        if let Some(&axiom) = self.within.iter().chain(&self.replace_in).find(|axiom| !holds(axiom)) {
            return Err(format!("the ontology does not state \"{}\"", ontology.text(axiom)));
        }
        if let (Some(axiom), Some(class)) = (self.replace_in, self.class)
            && definition::replace(terms, axiom, class, terms.fresh(Op::Class, 0)) == Some(axiom)
        {
            return Err(format!("\"{}\" does not occur in \"{}\"", ontology.text(class), ontology.text(axiom)));
        }
        Err(match command {
            Diagnose | Classify | Info | Impact | Define | Redundant if count > 0 => "this command takes no question",
            Define if self.class.is_none() => "this command takes a class",
            Diagnose | Classify | Info | Impact | Define | Redundant => return Ok(()),
            Abduce if count == 0 => "this command takes at least one question",
            Abduce => return Ok(()),
            _ if count != 1 => "this command takes one question",
            Interpolate if terms.op(self.questions[0]) != Op::SubClassOf => "this command takes a SubClassOf axiom",
            _ => return Ok(()),
        }
        .into())
    }

    fn choose_method(&mut self, terms: &Terms, request: &Request) -> Result<(), String> {
        let Some(name) = request.method.as_deref().filter(|&name| name != "auto") else { return Ok(()) };
        if (request.command, name, request.laconic) == (Command::Justify, "el", false) {
            self.is_el_only = true;
            return Ok(());
        }
        let proves = matches!(request.command, Command::Ask | Command::Prove);
        let refutes = matches!(request.command, Command::Ask | Command::Counterexample);
        let abduces = request.command == Command::Abduce;
        self.proof_method = proof::Method::ALL.into_iter().find(|it| proves && it.name() == name).unwrap_or_default();
        self.el_method = EL_METHODS.into_iter().find(|method| refutes && method.0 == name);
        self.abduction_method = abduction::Method::ALL.into_iter().find(|method| abduces && method.name() == name);

        let is_el =
            matches!(self.questions[..], [only] if terms.op(only) == Op::SubClassOf && el::is_el_question(terms, only));
        let is_about_classes = |&question: &Term| {
            alch::parts(terms, question)
                .is_some_and(|parts| parts.iter().all(|it| matches!(it, alch::Part::Classes(..))))
        };
        let needs_el = self.el_method.is_some() || self.abduction_method == Some(abduction::Method::ConnectionMinimal);
        let general = if abduces { "patterns" } else { "model" };
        let takes = match self.abduction_method {
            _ if needs_el && !is_el => "one SubClassOf axiom made of names, 'and', 'some' and 'value'",
            Some(abduction::Method::Signature) if !self.questions.iter().all(is_about_classes) => {
                "axioms about classes and individuals"
            }
            None if !needs_el && self.proof_method == proof::Method::Auto && !(refutes && name == general) => {
                return Err(format!("this command has no method \"{name}\""));
            }
            _ => return Ok(()),
        };
        Err(format!("the method \"{name}\" explains {takes}; the method \"{general}\" takes any question"))
    }
}

/// Restates an assertion about an anonymous individual that the ontology does not have: it asks whether there is one.
fn with_unnamed_as_some(ontology: &Ontology, question: Term) -> Term {
    let terms = ontology.terms();
    let is_new = |individual: Term| terms.op(individual) == Op::AnonymousIndividual && !ontology.has_name(individual);
    let (class, subject) = match terms.get(question) {
        (Op::ClassAssertion, &[class, subject]) if is_new(subject) => (class, subject),
        (Op::DataPropertyAssertion, &[p, subject, value]) if is_new(subject) => {
            (terms.make(Op::DataHasValue, &[p, value]), subject)
        }
        (Op::ObjectPropertyAssertion, &[p, subject, object]) if is_new(subject) && subject == object => {
            (terms.make(Op::ObjectHasSelf, &[p]), subject)
        }
        (Op::ObjectPropertyAssertion, &[p, subject, object]) if is_new(object) => (terms.some(p, Term::THING), subject),
        (Op::ObjectPropertyAssertion, &[p, subject, object]) if is_new(subject) => {
            (terms.some(terms.inverse(p), Term::THING), object)
        }
        _ => return question,
    };
    if is_new(subject) {
        terms.sub_class_of(Term::THING, terms.some(Term::TOP_OBJECT_PROPERTY, class))
    } else {
        terms.make(Op::ClassAssertion, &[class, subject])
    }
}
