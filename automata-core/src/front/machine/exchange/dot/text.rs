//! The text that Graphviz shows for a label.

use super::syntax::Id;

const ENTITIES: [(&str, char); 14] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("epsilon", 'ε'),
    ("lambda", 'λ'),
    ("Lambda", 'Λ'),
    ("Sigma", 'Σ'),
    ("empty", '∅'),
    ("rarr", '→'),
    ("alpha", 'α'),
    ("beta", 'β'),
];

/// The lines of `label` that are not empty. `node` is the name that `\N` stands for.
pub(super) fn lines(label: &Id, node: &str) -> Vec<String> {
    let text = if label.is_html { without_tags(&label.text) } else { unescaped(&label.text, node) };
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.map(with_entities).collect()
}

/// Graphviz drops the backslash of an unknown escape. It stays here, for `\d` and `\epsilon`.
fn unescaped(text: &str, node: &str) -> String {
    let part = |part: &str| {
        let part = part.replace(r"\lambda", "λ");
        [r"\n", r"\l", r"\r"]
            .iter()
            .fold(part, |text, end| text.replace(end, "\n"))
            .replace(r"\N", node)
    };
    text.split(r"\\").map(part).collect::<Vec<String>>().join("\\")
}

fn without_tags(html: &str) -> String {
    let mut text = String::new();
    for (index, piece) in html.replace('\n', " ").split('<').enumerate() {
        let (tag, after) = piece.split_once('>').filter(|_| index > 0).unwrap_or(("", piece));
        let tag = tag.to_ascii_lowercase();
        text.extend((tag.starts_with("br") || tag == "/tr").then_some('\n'));
        text += after;
    }
    text
}

fn with_entities(line: &str) -> String {
    let decode = |name: &str| match name.strip_prefix('#') {
        Some(number) => char::from_u32(match number.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => number.parse().ok()?,
        }),
        None => ENTITIES.iter().find(|entity| entity.0 == name).map(|entity| entity.1),
    };
    let mut pieces = line.split('&');
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let known = piece.split_once(';').and_then(|(name, rest)| Some((decode(name)?, rest)));
        let (c, rest) = known.unwrap_or(('&', piece));
        text.push(c);
        text += rest;
    }
    text
}
