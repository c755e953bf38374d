//! OASIS XML catalogs, as Protégé and ROBOT write them: which file an imported IRI stands for.

use std::path::{Path, PathBuf};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::error::{Fault, LoadError};
use crate::iri;
use crate::owl_xml::malformed;
use crate::text::{Origin, Text};

#[derive(Default)]
pub struct Catalog {
    /// IRIs and the locations that they stand for.
    entries: Vec<(String, String)>,
    /// The starts of IRIs and what replaces them.
    rewrites: Vec<(String, String)>,
    /// Every catalog file that has been read, so that none is read twice.
    files: Vec<PathBuf>,
}

impl Catalog {
    /// Adds the entries of a file, and of the files that it names, after those that there are.
    pub fn add(&mut self, path: &Path) -> Result<(), LoadError> {
        let mut queue = vec![path.to_owned()];
        while let Some(path) = queue.pop() {
            let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
            if !self.files.contains(&identity) {
                self.files.push(identity);
                let next = self.read(&path).map_err(|fault| fault.inside(path.display()))?;
                queue.extend(next.iter().rev().filter_map(|next| iri::to_path(next)).filter(|path| path.is_file()));
            }
        }
        Ok(())
    }

    /// The locations given for an IRI, as IRIs, best first.
    pub fn locations(&self, iri: &str) -> Vec<String> {
        // Protégé marks an IRI that it found in several files.
        let is_for = |name: &str| name.strip_prefix("duplicate:").unwrap_or(name) == iri;
        let mut rewrites: Vec<_> = self.rewrites.iter().filter(|(start, _)| iri.starts_with(start)).collect();
        rewrites.sort_by_key(|(start, _)| std::cmp::Reverse(start.len()));
        let exact = self.entries.iter().filter(|(name, _)| is_for(name)).map(|(_, location)| location.clone());
        exact.chain(rewrites.iter().map(|(start, location)| [location, &iri[start.len()..]].concat())).collect()
    }

    /// Returns the locations of the further catalogs that the file names.
    fn read(&mut self, path: &Path) -> Result<Vec<String>, Fault> {
        let origin = Origin::File(path.into());
        let (mut text, mut next) = (Text::open(&origin)?, Vec::new());
        let result = self.parse(&mut text, origin.base(), &mut next).map_err(|message| text.fault(message));
        text.finish(result).map(|()| next)
    }

    fn parse(&mut self, text: &mut Text, base: String, next: &mut Vec<String>) -> Result<(), String> {
        let mut xml = Reader::from_reader(text);
        xml.config_mut().expand_empty_elements = true;
        let (mut bases, mut buffer, mut has_root) = (vec![base], Vec::new(), false);
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(malformed)? {
                Event::Start(tag) if has_root || tag.local_name().as_ref() == b"catalog" => {
                    has_root = true;
                    let base = iri::resolve(&bases[bases.len() - 1], &attribute(&tag, "xml:base")?);
                    let location =
                        |name| attribute(&tag, name).map(|value| iri::resolve(&base, &value.replace('\\', "/")));
                    match tag.local_name().as_ref() {
                        b"uri" => self.entries.push((attribute(&tag, "name")?, location("uri")?)),
                        b"system" => self.entries.push((attribute(&tag, "systemId")?, location("uri")?)),
                        b"rewriteURI" => {
                            self.rewrites.push((attribute(&tag, "uriStartString")?, location("rewritePrefix")?))
                        }
                        b"nextCatalog" => next.push(location("catalog")?),
                        _ => {}
                    }
                    bases.push(base);
                }
                Event::End(_) => drop(bases.pop()),
                Event::Eof if bases.len() > 1 => return Err("the catalog is cut off".into()),
                Event::Eof if has_root => return Ok(()),
                Event::Eof | Event::Start(_) => return Err("this is not an XML catalog".into()),
                _ => {}
            }
        }
    }
}

/// The value of an attribute; empty if it is absent.
fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<String, String> {
    let Some(attribute) = tag.try_get_attribute(name).map_err(malformed)? else { return Ok(String::new()) };
    Ok(attribute.unescape_value().map_err(malformed)?.trim().into())
}
