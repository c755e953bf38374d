//! Turns bytes, gzipped or not and in any common encoding, into pieces of UTF-8 whose lines end in `\n`.

use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::read::MultiGzDecoder;

use super::Piece;
use crate::limits;

/// Bytes read at a time.
const STEP: usize = 128 << 10;

pub type Bytes = Box<dyn Read + Send>;

pub struct Decoded {
    bytes: Bytes,
    /// Bytes read from the file itself.
    stored: Arc<AtomicU64>,
    /// Bytes read after decompression.
    length: u64,
    /// `None` for UTF-8.
    decoder: Option<Decoder>,
    /// The start of a UTF-8 character whose end has not been read.
    partial: Vec<u8>,
    after_return: bool,
    ended: bool,
}

impl Decoded {
    pub fn new(bytes: Bytes) -> Result<Decoded, String> {
        let stored = Arc::new(AtomicU64::new(0));
        let (mut head, mut bytes) = peek(Box::new(Counted(bytes, stored.clone())))?;
        if head.starts_with(&[0x1f, 0x8b]) {
            (head, bytes) = peek(Box::new(MultiGzDecoder::new(bytes)))?;
        }
        let packed: [(&[u8], &str); 4] =
            [(b"PK\x03\x04", "zip"), (b"\xfd7zXZ", "xz"), (b"BZh9", "bzip2"), (b"\x28\xb5\x2f\xfd", "zstd")];
        if let Some((_, name)) = packed.iter().find(|(magic, _)| head.starts_with(magic)) {
            return Err(format!("this is a {name} archive; unpack it first (only gzip is read as it is)"));
        }
        let decoder = Some(encoding(&head)?).filter(|&encoding| encoding != UTF_8).map(Encoding::new_decoder);
        Ok(Decoded { bytes, stored, length: 0, decoder, partial: Vec::new(), after_return: false, ended: false })
    }

    /// The next piece, which may be empty, or `None` at the end.
    pub fn next(&mut self) -> Result<Option<Piece>, String> {
        if self.ended {
            return Ok(None);
        }
        let is_first = self.length == 0;
        let mut bytes = Vec::with_capacity(STEP + self.partial.len());
        bytes.append(&mut self.partial);
        let count = self.bytes.by_ref().take(STEP as u64).read_to_end(&mut bytes).map_err(describe)?;
        self.ended = count < STEP;
        self.length += count as u64;
        if self.length > limits::TEXT {
            return Err(format!("the text is longer than the limit of {} GiB", limits::TEXT >> 30));
        }
        if self.length > limits::ALLOWANCE + limits::COMPRESSION_RATIO * self.stored.load(Relaxed) {
            let ratio = limits::COMPRESSION_RATIO;
            return Err(format!("the file unpacks to more than {ratio} times its size, which is the limit"));
        }
        let mut piece = Piece::default();
        if let Some(decoder) = &mut self.decoder {
            piece.text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(4 * STEP));
            if let (_, _, true) = decoder.decode_to_string(&bytes, &mut piece.text, self.ended) {
                return Err(format!("the text is cut off or is not valid {}", decoder.encoding().name()));
            }
        } else {
            piece = self.utf8(bytes);
        }
        if is_first && piece.text.starts_with('\u{feff}') {
            piece.text = piece.text.trim_start_matches('\u{feff}').into();
        }
        if self.ended && piece.text.ends_with('\u{1a}') {
            piece.text.pop();
        }
        self.unify_line_ends(&mut piece.text);
        Ok(Some(piece))
    }

    /// Bytes that are not UTF-8 are taken as Windows-1252, which includes Latin-1.
    fn utf8(&mut self, mut bytes: Vec<u8>) -> Piece {
        let last_start = bytes.iter().rev().take(3).position(|&byte| byte >= 0xc0);
        if let Some(back) = last_start.filter(|_| !self.ended) {
            self.partial = bytes.split_off(bytes.len() - 1 - back);
        }
        String::from_utf8(bytes).map(|text| Piece { text, guessed: None }).unwrap_or_else(|error| {
            let mut piece = Piece::default();
            for chunk in error.as_bytes().utf8_chunks() {
                piece.text.push_str(chunk.valid());
                piece.text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
                if piece.guessed.is_none() && !chunk.invalid().is_empty() {
                    piece.guessed = piece.text.lines().next_back().map(Into::into);
                }
            }
            piece
        })
    }

    fn unify_line_ends(&mut self, text: &mut String) {
        if text.is_empty() {
            return;
        }
        if std::mem::replace(&mut self.after_return, text.ends_with('\r')) && text.starts_with('\n') {
            text.remove(0);
        }
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            *text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
    }
}

/// The encoding that a byte-order mark, a pattern of zero bytes or an XML declaration shows.
fn encoding(head: &[u8]) -> Result<&'static Encoding, String> {
    match head {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err("UTF-32 is not read; save as UTF-8".into()),
        [1..0x80, 0, _, 0, ..] => return Ok(UTF_16LE),
        [0, 1..0x80, 0, _, ..] => return Ok(UTF_16BE),
        _ => {}
    }
    if let Some((encoding, _)) = Encoding::for_bom(head) {
        return Ok(encoding);
    }
    let head = String::from_utf8_lossy(head);
    let declaration = head.trim_start().strip_prefix("<?xml").and_then(|rest| rest.split("?>").next());
    let label = declaration.and_then(|text| text.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    match label {
        // Editors save other characters under a declaration of ASCII, and those are UTF-8 as a rule.
        Some(label) if !label.to_ascii_lowercase().ends_with("ascii") => {
            let encoding = Encoding::for_label_no_replacement(label.as_bytes());
            // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
            encoding.map(Encoding::output_encoding).ok_or_else(|| format!("unknown encoding '{label}'; save as UTF-8"))
        }
        _ => Ok(UTF_8),
    }
}

/// The first bytes, and a reader that still starts with them.
fn peek(mut bytes: Bytes) -> Result<(Vec<u8>, Bytes), String> {
    let mut head = Vec::new();
    bytes.by_ref().take(256).read_to_end(&mut head).map_err(describe)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(bytes))))
}

fn describe(error: io::Error) -> String {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => "the gzipped file is cut off".into(),
        _ => format!("cannot be read: {error}"),
    }
}

struct Counted(Bytes, Arc<AtomicU64>);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.fetch_add(count as u64, Relaxed);
        Ok(count)
    }
}
