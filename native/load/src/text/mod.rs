//! The text of a document as a stream. A second thread decompresses and decodes while the reader parses.

mod decode;
mod xml;

use std::cell::Cell;
use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::sync_channel;

use self::decode::{Bytes, Decoded};
use self::xml::Simplifier;
use crate::error::Fault;
use crate::{iri, limits, syntax};

/// Where a document is.
#[derive(Clone)]
pub enum Origin {
    File(PathBuf),
    Memory { bytes: Arc<[u8]>, base: String },
}

impl Origin {
    /// The IRI that relative IRIs are resolved against, unless the document names another.
    pub fn base(&self) -> String {
        match self {
            Origin::File(path) => iri::of_path(path),
            Origin::Memory { base, .. } => base.clone(),
        }
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Origin::File(path) => Some(path),
            Origin::Memory { .. } => None,
        }
    }

    fn open(&self) -> Result<Bytes, String> {
        match self {
            Origin::Memory { bytes, .. } => Ok(Box::new(Cursor::new(bytes.clone()))),
            Origin::File(path) => match std::fs::metadata(path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => Err("there is no such file".into()),
                Ok(file) if file.is_dir() => Err("this is a folder, not a file".into()),
                Ok(file) if file.len() > limits::TEXT => {
                    Err(format!("the file is larger than the limit of {} GiB", limits::TEXT >> 30))
                }
                _ => Ok(Box::new(File::open(path).map_err(|error| format!("cannot be opened: {error}"))?)),
            },
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Origin::File(path) => path.display().fmt(f),
            Origin::Memory { base, .. } => base.fmt(f),
        }
    }
}

#[derive(Default)]
struct Piece {
    text: String,
    /// The first line, up to the character in question, that was not UTF-8 in a document that names no other encoding.
    guessed: Option<String>,
}

/// The pieces of a document, which end with the first error.
struct Pieces {
    decoded: Option<Decoded>,
    /// What was decoded to tell whether the document is XML.
    first: Option<Piece>,
    xml: Option<Simplifier>,
    error: Option<String>,
}

impl Iterator for Pieces {
    type Item = Result<Piece, String>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(error) = self.error.take() {
            self.decoded = None;
            return Some(Err(error));
        }
        let decoded = self.decoded.as_mut()?;
        let next = self.first.take().map_or_else(|| decoded.next(), |first| Ok(Some(first)));
        let is_last = matches!(next, Ok(None));
        let mut piece = next.map_err(|error| self.error = Some(error)).ok().flatten().unwrap_or_default();
        if is_last {
            self.decoded = None;
        }
        if let (Some(xml), None) = (&mut self.xml, &self.error) {
            self.error = xml.push(std::mem::take(&mut piece.text), is_last, &mut piece.text).err();
        }
        Some(Ok(piece))
    }
}

/// UTF-8 text with `\n` line ends. If the document is XML, it is simplified as [`xml`] says.
pub struct Text {
    pieces: Box<dyn Iterator<Item = Result<Piece, String>>>,
    pub is_xml: bool,
    /// The piece being read, of which `at` bytes have been.
    current: String,
    at: usize,
    /// A position in it, not past `at`, and its line. Lines are counted on from there.
    counted: Cell<(usize, usize)>,
    /// Why the text ended early. It explains any error that a parser meets there.
    error: Option<String>,
    /// See [`Piece::guessed`].
    pub guessed: Option<String>,
}

impl Text {
    pub fn open(origin: &Origin) -> Result<Text, Fault> {
        Text::open_start(origin, usize::MAX)
    }

    /// Like [`Text::open`], but the text ends after some pieces of about 128 KiB.
    pub fn open_start(origin: &Origin, count: usize) -> Result<Text, Fault> {
        let mut decoded = origin.open().and_then(Decoded::new).map_err(Fault::new)?;
        let first = decoded.next().map_err(Fault::new)?.unwrap_or_default();
        let (is_xml, is_short) = (syntax::is_xml(&first.text), first.text.len() < 32 << 10);
        let xml = is_xml.then(Simplifier::default);
        let pieces = Pieces { decoded: Some(decoded), first: Some(first), xml, error: None }.take(count);
        let pieces: Box<dyn Iterator<Item = _>> = if is_short || count < usize::MAX {
            Box::new(pieces)
        } else {
            let (sender, receiver) = sync_channel(8);
            // The thread ends with the text, or when the reader drops it. `None` tells an end from a failed thread.
            let produce = move || pieces.map(Some).chain([None]).try_for_each(|piece| sender.send(piece)).is_ok();
            std::thread::Builder::new().spawn(produce).map_err(|error| Fault::new(error.to_string()))?;
            let failed = || Some(Err("decoding failed".into()));
            Box::new(std::iter::from_fn(move || receiver.recv().unwrap_or_else(|_| failed())).fuse())
        };
        Ok(Text { pieces, is_xml, current: String::new(), at: 0, counted: (0, 1).into(), error: None, guessed: None })
    }

    /// The next text that is not empty, unless the end has been reached.
    fn fetch(&mut self) -> Option<String> {
        while self.error.is_none() {
            match self.pieces.next()? {
                Err(error) => self.error = Some(error),
                Ok(piece) => {
                    self.guessed = self.guessed.take().or(piece.guessed);
                    if !piece.text.is_empty() {
                        return Some(piece.text);
                    }
                }
            }
        }
        None
    }

    /// The text that is at hand and has not been consumed. It is empty only at the end.
    pub fn available(&mut self) -> &str {
        if self.at == self.current.len()
            && let Some(next) = self.fetch()
        {
            self.move_to(next);
        }
        self.current.get(self.at..).unwrap_or_default()
    }

    fn move_to(&mut self, next: String) {
        (self.counted, self.current, self.at) = ((0, self.line()).into(), next, 0);
    }

    /// At least doubles what is [available](Text::available), and tells whether there was anything to add.
    pub fn extend(&mut self) -> Result<bool, Fault> {
        let length = self.current.len() - self.at;
        if length > limits::PIECE {
            return Err(self.fault(format!("what starts here does not end within {} MiB", limits::PIECE >> 20)));
        }
        self.move_to(self.current[self.at..].into());
        while self.current.len() <= 2 * length
            && let Some(next) = self.fetch()
        {
            self.current.push_str(&next);
        }
        Ok(self.current.len() > length)
    }

    /// The line of the next byte to be read.
    pub fn line(&self) -> usize {
        let (position, line) = self.counted.get();
        let line = line + line_breaks(&self.current.as_bytes()[position..self.at]);
        self.counted.set((self.at, line));
        line
    }

    /// An error at the place that has been reached.
    pub fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::at(self.line(), message)
    }

    /// Hears that reading had gone past an error, so that it does not matter how the text went on.
    pub fn disregard_the_rest(&mut self) {
        self.error = None;
    }

    /// Fails if the text ended early, which takes precedence over what a parser made of it.
    pub fn finish<T>(&mut self, result: Result<T, Fault>) -> Result<T, Fault> {
        match self.error.take() {
            Some(error) => Err(Fault::at(self.line() + line_breaks(&self.current.as_bytes()[self.at..]), error)),
            None => result,
        }
    }
}

impl Read for Text {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for Text {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.at == self.current.len() {
            self.available();
        }
        Ok(&self.current.as_bytes()[self.at..])
    }

    #[inline]
    fn consume(&mut self, count: usize) {
        self.at += count;
    }
}

fn line_breaks(bytes: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', bytes).count()
}
