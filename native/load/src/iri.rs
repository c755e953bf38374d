//! Relative IRIs, and the `file:` IRIs of paths.

use std::fmt::Write;
use std::path::{Path, PathBuf};

/// The scheme of an absolute IRI.
pub fn scheme(iri: &str) -> Option<&str> {
    let end = iri.bytes().position(|byte| !byte.is_ascii_alphanumeric() && !matches!(byte, b'+' | b'-' | b'.'))?;
    (iri.as_bytes()[end] == b':' && iri.as_bytes()[0].is_ascii_alphabetic()).then(|| &iri[..end])
}

/// Resolves a reference as RFC 3986 says, tolerating characters that an IRI may not hold.
pub fn resolve(base: &str, reference: &str) -> String {
    if scheme(reference).is_some() || scheme(base).is_none() {
        return reference.into();
    }
    oxiri::Iri::parse_unchecked(base).resolve_unchecked(reference).into_inner()
}

pub fn of_path(path: &Path) -> String {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let mut iri = String::from(if path.starts_with('/') { "file:" } else { "file:/" });
    for byte in path.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~:+,=@".contains(&byte) {
            iri.push(byte.into());
        } else {
            let _ = write!(iri, "%{byte:02X}");
        }
    }
    iri
}

/// The path that a `file:` IRI names on this machine. One that names another host has none.
pub fn to_path(iri: &str) -> Option<PathBuf> {
    let rest = &iri[scheme(iri).filter(|scheme| scheme.eq_ignore_ascii_case("file"))?.len() + 1..];
    let path = unescape(rest.strip_prefix("//localhost").or_else(|| rest.strip_prefix("//")).unwrap_or(rest));
    match path.as_bytes() {
        [b'/', b'/' | b'\\', ..] => None,
        [b'/', _, b':', ..] if cfg!(windows) => Some(path[1..].into()),
        [b'/', ..] => Some(path.into()),
        _ => None,
    }
}

/// Undoes percent-encoding.
pub fn unescape(text: &str) -> String {
    let (mut bytes, mut at) = (Vec::new(), 0);
    while let Some(&byte) = text.as_bytes().get(at) {
        let digits = text.get(at + 1..at + 3).filter(|_| byte == b'%');
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(escaped.unwrap_or(byte));
        at += if escaped.is_some() { 3 } else { 1 };
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
