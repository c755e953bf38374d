//! Puts an `rdf:XMLLiteral` into exclusive canonical form, so that equal values are equal texts.

use std::collections::BTreeMap;

use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

/// Looking a prefix up walks the open elements.
const MAX_DEPTH: usize = 1_000;

#[derive(Default)]
struct Element<'a> {
    prefix: &'a str,
    name: String,
    /// The namespace of each prefix that the input declares here.
    declared: BTreeMap<&'a str, String>,
    /// The same for the output, which declares a prefix where it is first used.
    written: BTreeMap<&'a str, String>,
    attributes: Vec<(&'a str, &'a str, String)>,
}

/// The canonical form of XML content, if it is well formed.
pub(super) fn canonical(text: &str) -> Option<String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut out, mut open) = (String::new(), Vec::<Element>::new());
    for token in Tokenizer::from_fragment(&text, 0..text.len()) {
        match token.ok()? {
            Token::ElementStart { prefix, local, .. } if open.len() < MAX_DEPTH => {
                open.push(Element { prefix: prefix.as_str(), name: qualified(&prefix, &local), ..Element::default() });
            }
            Token::Attribute { prefix, local, value, .. } => {
                let (element, value) = (open.last_mut()?, unescape(&value.replace(['\t', '\n'], " "))?);
                match (prefix.as_str(), local.as_str()) {
                    ("", "xmlns") => element.declared.extend([("", value)]),
                    ("xmlns", prefix) => element.declared.extend([(prefix, value)]),
                    (prefix, local) => element.attributes.push((prefix, local, value)),
                }
            }
            Token::ElementEnd { end: ElementEnd::Open, .. } => start_tag(&mut open, &mut out)?,
            Token::ElementEnd { end: ElementEnd::Empty, .. } => {
                start_tag(&mut open, &mut out)?;
                out += &format!("</{}>", open.pop()?.name);
            }
            Token::ElementEnd { end: ElementEnd::Close(prefix, local), .. } => {
                out += &format!("</{}>", open.pop().filter(|element| element.name == qualified(&prefix, &local))?.name);
            }
            Token::Text { text } => out += &escape(&unescape(&text)?, "&<>\r"),
            Token::Cdata { text, .. } => out += &escape(&text, "&<>\r"),
            Token::Comment { span, .. } | Token::ProcessingInstruction { span, .. } => out += &span,
            _ => return None,
        }
    }
    open.is_empty().then_some(out)
}

fn start_tag(open: &mut [Element], out: &mut String) -> Option<()> {
    let element = open.last()?;
    let namespace = |prefix: &str| match open.iter().rev().find_map(|element| element.declared.get(prefix)) {
        _ if prefix == "xml" => Some("http://www.w3.org/XML/1998/namespace"),
        None => prefix.is_empty().then_some(""),
        Some(namespace) => Some(namespace.as_str()),
    };
    let (mut written, mut attributes) = (BTreeMap::new(), BTreeMap::new());
    let used = element.attributes.iter().map(|attribute| attribute.0).filter(|prefix| !prefix.is_empty());
    for prefix in used.chain([element.prefix]).filter(|&prefix| prefix != "xml") {
        let in_force = open.iter().rev().find_map(|element| element.written.get(prefix)).map_or("", String::as_str);
        if namespace(prefix)? != in_force {
            written.insert(prefix, namespace(prefix)?.to_owned());
        }
    }
    for (prefix, local, value) in &element.attributes {
        let key = (if prefix.is_empty() { "" } else { namespace(prefix)? }, local);
        if attributes.insert(key, (qualified(prefix, local), value)).is_some() {
            return None;
        }
    }
    let declarations = written.iter().map(|(prefix, namespace)| {
        (if prefix.is_empty() { "xmlns".into() } else { format!("xmlns:{prefix}") }, namespace)
    });
    *out += &format!("<{}", element.name);
    for (name, value) in declarations.chain(attributes.into_values()) {
        *out += &format!(" {name}=\"{}\"", escape(value, "&<\"\t\n\r"));
    }
    out.push('>');
    open.last_mut()?.written = written;
    Some(())
}

fn qualified(prefix: &str, local: &str) -> String {
    if prefix.is_empty() { local.into() } else { format!("{prefix}:{local}") }
}

fn unescape(mut text: &str) -> Option<String> {
    let mut out = String::new();
    while let Some(start) = text.find('&') {
        let mut stream = Stream::from(&text[start..]);
        let Reference::Char(c) = stream.consume_reference().ok()? else { return None };
        out += &text[..start];
        out.push(c);
        text = &text[start + stream.pos()..];
    }
    Some(out + text)
}

fn escape(text: &str, special: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            _ if !special.contains(c) => out.push(c),
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            _ => out += &format!("&#x{:X};", u32::from(c)),
        }
    }
    out
}
