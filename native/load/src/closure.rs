//! Reads a document and everything that it imports, each once, into one ontology.

use std::collections::VecDeque;
use std::io::Read;
use std::path::{Path, PathBuf};

use wherefore_owl::{Ontology, Source};

use crate::document::{Document, Target};
use crate::error::{Fault, LoadError};
use crate::locate::{Locator, same_ontology};
use crate::rdf::{self, Graph};
use crate::syntax::{self, Syntax};
use crate::text::{Origin, Text};
use crate::{Options, functional, limits, manchester, obo, owl_xml};

/// Reads on a thread of its own, so that the caller's stack does not limit nesting and a panic becomes an error.
pub fn read(root: Origin, context: Option<&Ontology>, options: &Options) -> Result<Ontology, LoadError> {
    let name = root.to_string();
    let work = || {
        let (target, locator) = (Target::new(context), Locator::new(options)?);
        Closure { options, target, graph: Graph::default(), locator, members: Vec::new(), wanted: VecDeque::new() }
            .read(root)
    };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(limits::STACK).spawn_scoped(scope, work);
        let thread = thread.map_err(|error| Fault::new(format!("cannot start reading: {error}")).inside(&name))?;
        thread.join().unwrap_or_else(|_| Err(Fault::new("the reader failed on this file; this is a bug").inside(&name)))
    })
}

/// The ontology IRI and version IRI that the start of a file gives.
pub fn iris_of(file: &Path) -> Vec<String> {
    let (origin, mut target) = (Origin::File(file.into()), Target::new(None));
    let mut document = Document::new(&target, 0, origin.base());
    // The text is cut short on purpose, so an error says nothing about the file.
    let _ = Text::open_start(&origin, 2)
        .and_then(|mut text| parse(&mut text, &mut document, &mut target, &mut Graph::default()));
    document.header.iris
}

/// Returns the text if it is in Manchester syntax, whose axioms have to wait for the declarations of the closure.
fn parse(
    text: &mut Text,
    document: &mut Document,
    target: &mut Target<'_>,
    graph: &mut Graph,
) -> Result<Option<String>, Fault> {
    match syntax::detect(text)? {
        Syntax::Functional => functional::read(text, document, target)?,
        Syntax::OwlXml => owl_xml::read(text, document, target)?,
        Syntax::RdfXml => rdf::read_xml(text, document, graph)?,
        Syntax::Turtle => rdf::read_turtle(text, document, graph)?,
        Syntax::Obo => obo::read(text, document, target)?,
        Syntax::Manchester => {
            let mut whole = String::new();
            text.read_to_string(&mut whole).map_err(|error| Fault::new(error.to_string()))?;
            return manchester::read_names(&whole, document, target).map(|()| Some(whole));
        }
    }
    Ok(None)
}

struct Member {
    origin: Origin,
    /// The canonical path, which is the same however the file was reached.
    identity: Option<PathBuf>,
    document: Document,
    /// Its text, if that needs a second pass.
    pending: Option<String>,
}

struct Closure<'a> {
    options: &'a Options,
    target: Target<'a>,
    /// The triples of the documents in RDF.
    graph: Graph,
    locator: Locator,
    members: Vec<Member>,
    /// Imports still to be found, each with the index of its importer.
    wanted: VecDeque<(String, usize)>,
}

impl Closure<'_> {
    fn read(mut self, root: Origin) -> Result<Ontology, LoadError> {
        self.add(root)?;
        // An import that nothing locates waits, since a document that is read later may turn out to be it.
        let (mut waiting, mut missing) = (VecDeque::new(), Vec::new());
        loop {
            if let Some((iri, importer)) = self.wanted.pop_front() {
                match self.stated(&iri, importer) {
                    Some(origin) => self.add(origin)?,
                    None => waiting.push_back((iri, importer)),
                }
            } else if let Some((iri, importer)) = waiting.pop_front() {
                if !self.has(&iri) && !missing.iter().any(|(other, _)| *other == iri) {
                    match self.nearby(&iri) {
                        Some(file) => self.add(Origin::File(file))?,
                        None => missing.push((iri, importer)),
                    }
                }
            } else {
                break;
            }
        }
        for (iri, importer) in missing {
            if !self.has(&iri) {
                self.report_missing(iri, importer)?;
            }
        }
        self.finish()
    }

    fn stated(&self, iri: &str, importer: usize) -> Option<Origin> {
        match self.options.texts.get(iri) {
            Some(text) => Some(Origin::Memory { bytes: text.as_bytes().into(), base: iri.into() }),
            // A text has no folder, and reaches files only through a catalog.
            None => {
                let origin = &self.members[importer].origin;
                let may_read = origin.path().is_some() || self.options.catalog.is_some();
                self.locator.stated(iri, &origin.base()).filter(|_| may_read).map(Origin::File)
            }
        }
    }

    fn nearby(&mut self, iri: &str) -> Option<PathBuf> {
        self.locator.by_header(iri).or_else(|| {
            let file = self.locator.by_name(iri).into_iter().find(|file| !self.has_file(file))?;
            let reason = format!("taken to be {} by its file name; that file has another ontology IRI", file.display());
            self.target.unread(&format!("Import(<{iri}>)"), reason, false);
            Some(file)
        })
    }

    fn has(&self, iri: &str) -> bool {
        self.members.iter().flat_map(|member| &member.document.header.iris).any(|other| same_ontology(iri, other))
    }

    fn has_file(&self, file: &Path) -> bool {
        file.canonicalize().is_ok_and(|file| self.members.iter().any(|member| member.identity.as_ref() == Some(&file)))
    }

    fn add(&mut self, origin: Origin) -> Result<(), LoadError> {
        let is_read = match &origin {
            Origin::File(file) => self.has_file(file),
            Origin::Memory { base, .. } => self.members.iter().any(|member| member.origin.base() == *base),
        };
        if is_read {
            return Ok(());
        }
        if self.members.len() >= limits::DOCUMENTS {
            let message = format!("the imports closure has more than the limit of {} documents", limits::DOCUMENTS);
            return Err(Fault::new(message).inside(&origin));
        }
        let file_name = origin.path().and_then(Path::file_name).map(|name| name.to_string_lossy().into_owned());
        let location = origin.path().map(|path| path.display().to_string());
        let source =
            self.target.ontology.add_source(Source { name: file_name.unwrap_or_else(|| origin.base()), location });
        let mut document = Document::new(&self.target, source, origin.base());
        let mut text = Text::open(&origin).map_err(|fault| fault.inside(&origin))?;
        let pending = parse(&mut text, &mut document, &mut self.target, &mut self.graph);
        let pending = text.finish(pending).map_err(|fault| fault.inside(&origin))?;
        if let Some(line) = &text.guessed {
            let reason = format!("{origin} is not UTF-8 and names no encoding; it was read as Windows-1252 (Latin-1)");
            self.target.unread(line, reason, false);
        }
        if let Some(iri) = document.header.iris.first() {
            self.target.ontology.sources[source as usize].name.clone_from(iri);
        }
        if let Some(file) = origin.path().filter(|_| !document.header.imports.is_empty()) {
            self.locator.look_beside(file)?;
        }
        self.wanted.extend(document.header.imports.iter().map(|iri| (iri.clone(), self.members.len())));
        let identity = origin.path().and_then(|path| path.canonicalize().ok());
        self.members.push(Member { origin, identity, document, pending });
        Ok(())
    }

    fn report_missing(&mut self, iri: String, importer: usize) -> Result<(), LoadError> {
        let (importer, note) = (&self.members[importer].origin, self.locator.catalog_note(&iri));
        if self.options.ignore_missing_imports {
            let reason = format!("this import of {importer} was not found{note}, so its axioms are missing");
            self.target.unread(&format!("Import(<{iri}>)"), reason, true);
            return Ok(());
        }
        let message = format!(
            "the import <{iri}> was not found{note}, and nothing is fetched from the network. Put its file beside the \
             ontology, name it in catalog-v001.xml or with --catalog, or go on without it with --ignore-missing-imports"
        );
        Err(LoadError { document: importer.to_string(), line: None, message, missing_import: Some(iri) })
    }

    fn finish(mut self) -> Result<Ontology, LoadError> {
        // Where documents disagree about a prefix, the one nearest the root decides.
        for (name, namespace) in self.members.iter().rev().flat_map(|member| &member.document.header.prefixes) {
            self.target.ontology.prefixes.set(name, namespace);
        }
        rdf::map(self.graph, &mut self.target)
            .map_err(|(source, fault)| fault.inside(&self.members[source as usize].origin))?;
        for Member { origin, mut document, pending, .. } in self.members {
            if let Some(text) = pending {
                manchester::read_axioms(&text, &mut document, &mut self.target)
                    .map_err(|fault| fault.inside(origin))?;
            }
        }
        Ok(self.target.ontology)
    }
}
