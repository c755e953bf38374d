//! Hands RDF/XML to its parser a tag at a time, which shows the line of an error and allows for mending.

use std::cell::RefCell;
use std::io::{self, BufRead, Cursor, Read};

use crate::limits;
use crate::text::Text;

pub struct Tags<'a, 'b> {
    text: &'a RefCell<&'b mut Text>,
    /// Some text and the tag after it.
    tag: Cursor<Vec<u8>>,
    /// How many elements are open. The parser takes time quadratic in it.
    depth: usize,
}

impl<'a, 'b> Tags<'a, 'b> {
    pub fn new(text: &'a RefCell<&'b mut Text>) -> Self {
        Tags { text, tag: Cursor::default(), depth: 0 }
    }

    fn next_tag(&mut self) -> io::Result<()> {
        self.tag.set_position(0);
        let tag = self.tag.get_mut();
        tag.clear();
        self.text.borrow_mut().read_until(b'>', tag)?;
        let start = memchr::memrchr(b'<', tag);
        match start.and_then(|start| tag.get(start + 1)) {
            Some(b'/') => self.depth = self.depth.saturating_sub(1),
            Some(b'?') | None => {}
            Some(_) => self.depth += 1,
        }
        self.depth = self.depth.saturating_sub(usize::from(tag.ends_with(b"/>")));
        if self.depth > limits::XML_DEPTH {
            return Err(io::Error::other(format!("elements are nested more than {} deep", limits::XML_DEPTH)));
        }
        start.into_iter().for_each(|start| mend_id(tag, start));
        Ok(())
    }
}

/// Old editors wrote any name as an `rdf:ID`, which allows only XML names. `rdf:about` means the same and allows all.
fn mend_id(tag: &mut Vec<u8>, start: usize) {
    let Some(at) = tag[start..].windows(4).position(|window| window == b":ID=").map(|at| start + at) else { return };
    let Some((&quote @ (b'"' | b'\''), rest)) = tag[at + 4..].split_first() else { return };
    let mut name = rest.iter().take_while(|&&byte| byte != quote);
    let is_plain = rest.first().is_some_and(u8::is_ascii_alphabetic)
        && name.all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(byte));
    if !is_plain && tag[..at].ends_with(b"rdf") {
        tag.splice(at..at + 5, b":about=".iter().copied().chain([quote, b'#']));
    }
}

impl Read for Tags<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.tag.fill_buf()?.is_empty() {
            self.next_tag()?;
        }
        self.tag.read(buffer)
    }
}
