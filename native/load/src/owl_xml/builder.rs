//! Makes the terms and axioms that the reader describes, on a thread of its own.
//!
//! Taking XML apart and finding its names in the arena are about equally much work. The steps are done in the order of
//! the document, so the ontology is the same as one thread would make.

use std::ops::Range;
use std::sync::mpsc::{SyncSender, sync_channel};
use std::thread;

use wherefore_owl::functional::Value;
use wherefore_owl::{Op, Term};

use crate::document::{Document, Target};
use crate::error::Fault;
use crate::limits;

/// The steps that are handed over at once.
const BATCH: usize = 4_096;
/// The bytes of text after which fewer are.
const BATCH_TEXT: usize = 128 << 10;
/// The steps whose names are fetched into the processor's cache together.
const LOOK_AHEAD: usize = 256;

/// A step of a stack machine. The comments name the texts that it takes.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// The IRI.
    Name(Op),
    Number(u32),
    /// An individual's IRI or node id with its `_:`; or a literal's text, language and datatype.
    Value,
    /// Replaces the last terms by a compound one, which ends on this line.
    Make {
        op: Op,
        count: usize,
        line: usize,
    },
    /// States the last term.
    Add,
    /// Declares the last term.
    Declare,
    /// The IRI.
    AnnotationProperty,
    /// The property, the subject, and then those of a [`Step::Value`].
    Annotation,
    /// The keyword and two IRIs.
    AnnotationAxiom,
}

#[derive(Default)]
struct Batch {
    /// Each with the positions of its texts in `spans`.
    steps: Vec<(Step, Range<usize>)>,
    spans: Vec<Range<usize>>,
    text: String,
}

impl Batch {
    fn texts(&self, spans: &Range<usize>) -> impl Iterator<Item = &str> {
        self.spans[spans.clone()].iter().map(|span| &self.text[span.clone()])
    }
}

/// The reader's end.
pub(super) struct Orders {
    batch: Batch,
    sender: SyncSender<Batch>,
}

impl Orders {
    /// It fails only if the builder has, whose error then counts.
    pub fn give(&mut self, step: Step, texts: &[&str]) -> Result<(), String> {
        let Batch { steps, spans, text } = &mut self.batch;
        steps.push((step, spans.len()..spans.len() + texts.len()));
        for part in texts {
            spans.push(text.len()..text.len() + part.len());
            text.push_str(part);
        }
        if steps.len() < BATCH && text.len() < BATCH_TEXT {
            return Ok(());
        }
        let (steps, spans) = (Vec::with_capacity(steps.len()), Vec::with_capacity(spans.len()));
        let next = Batch { steps, spans, text: String::with_capacity(text.len().min(2 * BATCH_TEXT)) };
        self.sender.send(std::mem::replace(&mut self.batch, next)).map_err(|_| String::new())
    }
}

/// Carries out the orders that `read` gives. An error of the builder lies earlier in the document than the result.
pub(super) fn build<T>(
    document: &mut Document,
    target: &mut Target<'_>,
    read: impl FnOnce(&mut Orders) -> T,
) -> Result<T, Fault> {
    let (sender, batches) = sync_channel(4);
    let mut builder = Builder { document, target, stack: Vec::new() };
    thread::scope(|scope| {
        let work = move || batches.into_iter().try_for_each(|batch| builder.run(&batch));
        let thread = thread::Builder::new().stack_size(limits::STACK).spawn_scoped(scope, work);
        let thread = thread.map_err(|error| Fault::new(format!("cannot start reading: {error}")))?;
        let mut orders = Orders { batch: Batch::default(), sender };
        let result = read(&mut orders);
        drop(orders.sender.send(orders.batch));
        drop(orders.sender);
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)).map(|()| result)
    })
}

struct Builder<'a, 'b> {
    document: &'a mut Document,
    target: &'a mut Target<'b>,
    stack: Vec<Term>,
}

impl Builder<'_, '_> {
    fn run(&mut self, batch: &Batch) -> Result<(), Fault> {
        for steps in batch.steps.chunks(LOOK_AHEAD) {
            if self.document.is_beyond_the_cache() {
                let classes = steps.iter().filter(|(step, _)| matches!(step, Step::Name(Op::Class)));
                self.document.terms.expect_classes(classes.flat_map(|(_, spans)| batch.texts(spans)));
            }
            for (step, spans) in steps {
                let mut texts = [""; 5];
                texts.iter_mut().zip(batch.texts(spans)).for_each(|(slot, text)| *slot = text);
                self.step(*step, &texts[..spans.len()])?;
            }
        }
        Ok(())
    }

    fn step(&mut self, step: Step, texts: &[&str]) -> Result<(), Fault> {
        let Builder { document, target, stack } = self;
        match step {
            Step::Name(op) => stack.push(document.terms.name(op, texts[0])),
            Step::Number(number) => stack.push(document.terms.number(number)),
            Step::Value => stack.push(document.value(&value(texts))),
            Step::Make { op, count, line } => {
                let start = stack.len() - count;
                let term = document.terms.try_make(op, &stack[start..]).map_err(|error| Fault::at(line, error))?;
                stack.truncate(start);
                stack.push(term);
            }
            Step::Add => stack.pop().into_iter().for_each(|axiom| _ = target.ontology.add(axiom, document.source)),
            Step::Declare => stack.pop().into_iter().for_each(|name| target.declare(name)),
            Step::AnnotationProperty => _ = target.annotation_properties.insert(texts[0].into()),
            Step::Annotation => target.annotation(texts[0], texts[1], &value(&texts[2..]), document),
            Step::AnnotationAxiom => target.annotation_axiom(texts[0], texts[1], texts[2], document.source),
        }
        Ok(())
    }
}

fn value<'a>(texts: &[&'a str]) -> Value<'a> {
    match *texts {
        [text, language, datatype] => {
            Value::Literal { text: text.into(), language: language.into(), datatype: datatype.into() }
        }
        _ => Value::Resource(texts[0].into()),
    }
}
