//! Reads the text of a request into terms, and refuses what cannot be answered.

use wherefore_explain::counterexample::ElMethod;
use wherefore_explain::proof::{self, Preferences};
use wherefore_owl::functional::SyntaxError;
use wherefore_owl::question::QuestionReader;
use wherefore_owl::{Ontology, Op, Term, TermSet, Terms};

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum ProofMethod {
    #[default]
    Auto,
    El,
}

/// The names that may be shown.
#[derive(Default)]
pub(super) struct Vocabulary {
    /// Empty if all are.
    permitted: TermSet,
    forbidden: TermSet,
}

impl Vocabulary {
    pub fn permits(&self, name: Term) -> bool {
        (self.permitted.is_empty() || self.permitted.contains(&name)) && !self.forbidden.contains(&name)
    }
}

#[derive(Default)]
pub(super) struct Input {
    pub questions: Vec<Term>,
    /// Axioms that the ontology lacks, and axioms that it has.
    pub assumed: Vec<Term>,
    pub without: Vec<Term>,
    pub vocabulary: Vocabulary,
    pub proof_method: ProofMethod,
    pub proof: Preferences,
    /// The counterexample method, with its name, unless it is `model`.
    pub el_method: Option<(&'static str, ElMethod)>,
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
        let mut input = Input {
            questions: axioms("question", &request.questions)?,
            assumed: axioms("assumption", &request.assume)?,
            without: axioms("axiom to leave out", &request.without)?,
            vocabulary: Vocabulary { permitted: names(&request.permit)?, forbidden: names(&request.forbid)? },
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
        let wanted = usize::from(!matches!(
            request.command,
            Command::Diagnose | Command::Classify | Command::Info | Command::Impact
        ));
        if input.questions.len() != wanted {
            return Err(RequestError(format!(
                "this command takes {} question",
                if wanted == 1 { "one" } else { "no" }
            )));
        }
        if input.limit == Some(0) {
            return Err(RequestError("the most results to list must be at least 1".into()));
        }
        input.choose_method(ontology.terms(), request)?;
        Ok(input)
    }

    /// How many results to list.
    pub fn limit_or(&self, default: usize) -> usize {
        self.limit.unwrap_or(default)
    }

    fn choose_method(&mut self, terms: &Terms, request: &Request) -> Result<(), RequestError> {
        let name = request.method.as_deref().unwrap_or("auto");
        let proves = matches!(request.command, Command::Ask | Command::Prove);
        let refutes = matches!(request.command, Command::Ask | Command::Counterexample);
        self.el_method = EL_METHODS.into_iter().find(|method| refutes && method.0 == name);
        match name {
            "auto" => {}
            "el" if proves => self.proof_method = ProofMethod::El,
            "model" if refutes => {}
            _ if self.el_method.is_none() => {
                return Err(RequestError(format!("this command has no method \"{name}\"")));
            }
            _ if terms.op(self.questions[0]) == Op::SubClassOf
                && wherefore_reason::el::is_el_question(terms, self.questions[0]) => {}
            _ => {
                return Err(RequestError(format!(
                    "the method \"{name}\" explains one SubClassOf axiom made of names, 'and', 'some' and 'value'; \
                     the method \"model\" takes any question"
                )));
            }
        }
        Ok(())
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
