//! Finds the file of an import, on this machine only.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::catalog::Catalog;
use crate::error::LoadError;
use crate::{Options, closure, iri};

/// The files of a folder and its subfolders whose headers are looked at, at most.
const SCANNED: usize = 2_000;
const EXTENSIONS: [&str; 11] = ["owl", "rdf", "ttl", "owx", "ofn", "omn", "obo", "nt", "xml", "n3", "rdfs"];

#[derive(Default)]
pub struct Locator {
    catalog: Catalog,
    /// The folders of the documents that import something, the root's first.
    folders: Vec<PathBuf>,
    /// The ontology IRI and version IRI of each file that has been looked at.
    headers: FxHashMap<PathBuf, Vec<String>>,
}

impl Locator {
    pub fn new(options: &Options) -> Result<Locator, LoadError> {
        let mut locator = Locator::default();
        if let Some(path) = &options.catalog {
            locator.catalog.add(path)?;
        }
        Ok(locator)
    }

    /// Takes the folder of a file, and any catalog in it, into the search.
    pub fn look_beside(&mut self, file: &Path) -> Result<(), LoadError> {
        let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        if self.folders.iter().any(|other| other == folder) {
            return Ok(());
        }
        self.folders.push(folder.into());
        let catalog = folder.join("catalog-v001.xml");
        if catalog.is_file() { self.catalog.add(&catalog) } else { Ok(()) }
    }

    /// The file that a catalog gives for an IRI, or that the IRI itself names.
    pub fn stated(&self, iri: &str, base: &str) -> Option<PathBuf> {
        let relative = iri.strip_prefix("file:").filter(|path| !path.starts_with('/')).unwrap_or(iri);
        let mut locations = self.catalog.locations(iri);
        locations.push(iri::resolve(base, relative));
        let paths = locations.iter().filter_map(|location| iri::to_path(location));
        paths.flat_map(|path| [path.clone(), with_suffix(path, ".gz")]).find(|path| path.is_file())
    }

    /// A nearby file whose ontology IRI or version IRI this is. Files named like the IRI are tried first.
    pub fn by_header(&mut self, iri: &str) -> Option<PathBuf> {
        let mut files = self.files();
        files.sort_by_key(|file| !is_named_like(file, iri));
        files.into_iter().find(|file| {
            let iris = self.headers.entry(file.clone()).or_insert_with(|| closure::iris_of(file));
            iris.iter().any(|other| same_ontology(iri, other))
        })
    }

    /// The nearby files that are named like the end of an IRI.
    pub fn by_name(&self, iri: &str) -> Vec<PathBuf> {
        self.files().into_iter().filter(|file| is_named_like(file, iri)).collect()
    }

    /// What the catalogs say about an IRI that was not found, as a clause for the error message.
    pub fn catalog_note(&self, iri: &str) -> String {
        self.catalog.locations(iri).first().map_or_else(String::new, |location| match iri::to_path(location) {
            Some(path) => format!(" (the catalog gives {}, which does not exist)", path.display()),
            None => format!(" (the catalog gives {location}, which is not a local file)"),
        })
    }

    /// The ontology files in the folders, then in their direct subfolders, in the order of their names.
    fn files(&self) -> Vec<PathBuf> {
        let own: Vec<PathBuf> = self.folders.iter().flat_map(|folder| entries(folder)).collect();
        let below = own.iter().filter(|path| path.is_dir()).flat_map(|folder| entries(folder));
        let is_ontology = |file: &PathBuf| {
            plain_name(file).rsplit_once('.').is_some_and(|(_, end)| EXTENSIONS.contains(&&*end.to_lowercase()))
        };
        own.iter().cloned().chain(below).filter(|file| is_ontology(file) && file.is_file()).take(SCANNED).collect()
    }
}

/// Whether two IRIs differ in nothing but a final `#` or `/`.
pub fn same_ontology(a: &str, b: &str) -> bool {
    a.trim_end_matches(['#', '/']) == b.trim_end_matches(['#', '/'])
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let visible = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut paths: Vec<PathBuf> = visible.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn is_named_like(file: &Path, iri: &str) -> bool {
    let last = iri::unescape(iri.trim_end_matches(['#', '/']).rsplit(['/', ':']).next().unwrap_or_default());
    let name = plain_name(file);
    name == last || name.rsplit_once('.').is_some_and(|(stem, _)| stem == last)
}

/// The name of a file, without `.gz`.
fn plain_name(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().trim_end_matches(".gz").into()
}

fn with_suffix(mut path: PathBuf, suffix: &str) -> PathBuf {
    path.as_mut_os_string().push(suffix);
    path
}
