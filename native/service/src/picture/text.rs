//! Measures, wraps and escapes the users' text.

use std::borrow::Cow;

/// The width of a text in a usual sans-serif font, as a multiple of that of `n`. It errs on the wide side.
pub fn width(text: &str) -> f64 {
    text.chars().map(char_width).sum()
}

fn char_width(c: char) -> f64 {
    match c {
        'i' | 'j' | 'l' | '\'' | '|' => 0.45,
        'f' | 't' | 'I' | ' ' | '.' | ',' | ':' | ';' | '!' | '/' => 0.55,
        'r' | '(' | ')' | '[' | ']' | '-' | '"' => 0.65,
        'm' | 'M' | '%' => 1.6,
        'W' | '@' => 1.8,
        'w' | 'A'..='Z' | '&' | '#' | '<' | '=' | '>' | '+' | '^' | '~' => 1.3,
        '\u{300}'..='\u{36f}' => 0.0,
        _ if c.is_ascii() => 1.0,
        '\u{1100}'.. => 1.9,
        _ if c.is_uppercase() => 1.5,
        _ => 1.2,
    }
}

/// Breaks a text into at most `max_lines` lines no wider than `max_width`, at spaces where it can.
pub fn wrap(text: &str, max_width: f64, max_lines: usize) -> Vec<String> {
    wrap_by(char_width, text, max_width, max_lines)
}

/// Like [`wrap`], for another font.
pub fn wrap_by(char_width: fn(char) -> f64, text: &str, max_width: f64, max_lines: usize) -> Vec<String> {
    let text = one_line(text);
    let (mut rest, mut lines) = (text.trim(), Vec::<String>::new());
    while !rest.is_empty() && lines.len() < max_lines {
        let mut used = 0.0;
        let overflow = rest.char_indices().skip_while(|&(at, c)| {
            used += char_width(c);
            at == 0 || used <= max_width
        });
        let end = overflow.map(|(at, _)| break_before(rest, at)).next().unwrap_or(rest.len());
        lines.push(rest[..end].trim_end().into());
        rest = rest[end..].trim_start();
    }
    if let (Some(last), false) = (lines.last_mut(), rest.is_empty()) {
        last.push('…');
    }
    lines
}

/// The best place to break at or before `limit`: a space, else where a word starts within a compound name.
fn break_before(text: &str, limit: usize) -> usize {
    let last = |is_break: fn(char) -> bool| text[..limit].rfind(is_break).filter(|&at| at > limit / 3);
    if text[limit..].starts_with(' ') {
        return limit;
    }
    last(|c| c == ' ').or_else(|| last(|c| c.is_uppercase() || "_-/".contains(c))).unwrap_or(limit)
}

/// Replaces what would break a line, steer a terminal, reorder the text around it or be illegal in XML.
pub fn one_line(text: &str) -> Cow<'_, str> {
    let is_control = |c: char| {
        c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    if text.contains(is_control) { text.replace(is_control, " ").into() } else { text.into() }
}

/// A text as the content or attribute value of an XML or HTML element.
pub fn xml(text: &str) -> String {
    one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A number with its noun: `1 class`, `2 classes`.
pub fn count(number: usize, noun: &str) -> String {
    match (number, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{number} {stem}ies"),
        _ if noun.ends_with('s') => format!("{number} {noun}es"),
        _ => format!("{number} {noun}s"),
    }
}
