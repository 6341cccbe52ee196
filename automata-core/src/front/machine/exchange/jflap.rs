//! Reads JFLAP's `.jff` files, with the meaning that JFLAP gives them.
//!
//! A transition reads its whole text, so one of several characters gets states in between. JFLAP has no
//! alphabets, words or bytes. Our own files keep those in a note, which JFLAP shows and saves.

use std::collections::HashMap;

use roxmltree::{Document, Node};

use super::words::{self, Namer};
use crate::front::machine::draft::{Draft, EdgeText, Parsed};
use crate::front::machine::line::{Form, Word};
use crate::front::machine::spelling;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::warning::Warning;
use crate::spec::machine::Kind;
use crate::spec::options::Options;

/// The first line of a note that holds settings.
pub(crate) const NOTE: &str = "For automata:";

pub(super) fn parse(text: &str, options: &Options) -> Result<Parsed, Diagnostic> {
    let document = Document::parse(text).map_err(|error| malformed(text, &error))?;
    let root = document.root_element();
    let (kind, machine) = (kind(root)?, child(root, "automaton").unwrap_or(root));
    let parsed = Reader::read(machine, kind, false, options)?;
    // A machine with output must be complete. One that reads `coin` and `push` is so only over words.
    let is_long =
        |read: Node<'_, '_>| read.has_tag_name("read") && content(read).chars().count() > 1;
    if parsed.is_err() && kind != Kind::Acceptor && machine.descendants().any(is_long) {
        return Reader::read(machine, kind, true, options);
    }
    Ok(parsed)
}

fn malformed(text: &str, error: &roxmltree::Error) -> Diagnostic {
    use roxmltree::Error::{NoRootNode, UnclosedRootNode, UnexpectedEndOfStream};
    let (place, message) = (error.pos(), error.to_string());
    let line: usize = text.split_inclusive('\n').take(place.row as usize - 1).map(str::len).sum();
    let found = text[line..].char_indices().nth(place.col as usize - 1);
    let span = match (error, found) {
        (NoRootNode | UnclosedRootNode | UnexpectedEndOfStream, _) | (_, None) => {
            text.trim_end().len()..text.trim_end().len()
        }
        (_, Some((at, c))) => line + at..line + at + c.len_utf8(),
    };
    Diagnostic::new(
        span,
        format!("this is not valid XML: {}", message.replace(&format!(" at {place}"), "")),
    )
}

fn kind(root: Node<'_, '_>) -> Result<Kind, Diagnostic> {
    let Some(node) = child(root, "type").filter(|_| root.has_tag_name("structure")) else {
        return Err(Diagnostic::new(opening(root), "expected a `<structure>` with a `<type>`")
            .help("save it with JFLAP 7; the files of JFLAP 8 beta have another form"));
    };
    let other = |what: &str, help: &str| {
        Diagnostic::new(node.range(), format!("this is {what}, not a machine")).help(help)
    };
    let what = match &*content(node).trim().to_ascii_lowercase() {
        "fa" => return Ok(Kind::Acceptor),
        "moore" => return Ok(Kind::Moore),
        "mealy" => return Ok(Kind::Mealy),
        "re" => {
            return Err(other(
                "a regular expression",
                "give it as `--syntax textbook -e PATTERN`, with `ε` for `!`",
            ));
        }
        "grammar" => {
            return Err(other(
                "a grammar",
                "if it is regular, write it as a `.grammar` file, or have JFLAP convert it to an FA",
            ));
        }
        "pda" => "a pushdown automaton".into(),
        "turing" | "turingbb" => "a Turing machine".into(),
        "lsystem" => "an L-system".into(),
        name if name.ends_with("pumping lemma") => "a game of the pumping lemma".into(),
        name => format!("of the type `{}`", name.escape_debug()),
    };
    Err(words::not_finite(&what, &node.range()))
}

fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// An element's text, without the white space that a pretty-printer puts around it.
fn content(node: Node<'_, '_>) -> String {
    let text: String = node.children().filter(Node::is_text).filter_map(|it| it.text()).collect();
    if text.starts_with('\n') && text.len() > 1 { text.trim().into() } else { text }
}

/// The place of an element's name.
fn opening(node: Node<'_, '_>) -> Span {
    let start = node.range().start;
    let rest = &node.document().input_text()[node.range()];
    start..start + rest.find('>').map_or(rest.len(), |at| at + 1)
}

struct Reader {
    draft: Draft,
    kind: Kind,
    has_words: bool,
    namer: Namer,
    by_id: HashMap<String, Word>,
    /// The state that a character leads to from a state, in the middle of a read.
    between: HashMap<(Vec<u8>, char), Word>,
    warnings: Vec<Diagnostic>,
}

impl Reader {
    fn read(
        machine: Node<'_, '_>,
        kind: Kind,
        has_words: bool,
        options: &Options,
    ) -> Result<Parsed, Diagnostic> {
        let mut draft = Draft::new(options);
        let elements =
            |name: &'static str| machine.children().filter(move |it| it.has_tag_name(name));
        for text in elements("note").filter_map(|note| child(note, "text")) {
            for line in content(text).strip_prefix(NOTE).into_iter().flat_map(str::lines).skip(1) {
                words::setting(&mut draft, line, &text.range())?;
            }
        }
        let is_word = |word: &Word| word.form != Form::Class && word.text().chars().count() > 1;
        let has_words = has_words || draft.alphabet.iter().flatten().any(is_word);
        let (namer, by_id, between, warnings) = Default::default();
        let mut reader = Self { draft, kind, has_words, namer, by_id, between, warnings };
        elements("state").try_for_each(|state| reader.state(state))?;
        for transition in elements("transition") {
            let result = reader.transition(transition);
            reader.draft.errors.extend(result.err());
        }
        if reader.draft.starts.is_empty() {
            return Err(Diagnostic::whole("this machine has no start state")
                .help("in JFLAP, right-click a state and choose Initial"));
        }
        Ok(reader.draft.finish().map(|(graph, _)| (graph, reader.warnings)))
    }

    fn state(&mut self, node: Node<'_, '_>) -> Result<(), Diagnostic> {
        let span = opening(node);
        let id = node
            .attribute("id")
            .ok_or_else(|| Diagnostic::new(span.clone(), "this state has no `id`"))?
            .trim();
        let name = node.attribute("name").filter(|name| !name.is_empty());
        let name = self.namer.fresh(&name.map_or(format!("q{id}"), String::from), &span)?;
        if let Some(other) = self.by_id.insert(id.into(), name.clone()) {
            let error = name.error(format!("two states have the `id` {}", id.escape_debug()));
            return Err(error.related(other.span, "this is the other"));
        }
        let note = child(node, "label").map(|label| content(label).replace(char::is_control, " "));
        self.draft.listed.push((name.clone(), note.filter(|note| !note.is_empty())));
        self.draft.starts.extend(child(node, "initial").map(|_| name.clone()));
        self.draft.accepts.extend(child(node, "final").map(|_| name.clone()));
        if self.kind == Kind::Moore {
            self.draft.outputs.push((name, output(node, "output")?));
        }
        Ok(())
    }

    fn end(&self, transition: Node<'_, '_>, name: &str) -> Result<Word, Diagnostic> {
        let node = child(transition, name).ok_or_else(|| {
            Diagnostic::new(opening(transition), format!("this transition has no `<{name}>`"))
        })?;
        let id = content(node);
        self.by_id.get(id.trim()).cloned().ok_or_else(|| {
            Diagnostic::new(
                node.range(),
                format!("no state has the `id` {}", id.trim().escape_debug()),
            )
        })
    }

    fn transition(&mut self, node: Node<'_, '_>) -> Result<(), Diagnostic> {
        let (mut from, to) = (self.end(node, "from")?, self.end(node, "to")?);
        let (read, span) = child(node, "read")
            .map_or((String::new(), opening(node)), |read| (content(read), read.range()));
        let output = (self.kind == Kind::Mealy).then(|| output(node, "transout")).transpose()?;
        let on = match read.chars().collect::<Vec<char>>()[..] {
            [] => Word::epsilon(span),
            _ if self.has_words => words::symbol(read, &span)?,
            ['[', first, '-', last, ']'] if self.kind == Kind::Acceptor => {
                words::range(first.into(), last.into(), &span)
            }
            [ref before @ .., last] => {
                self.warnings.extend(misread(&read, &span, self.kind));
                for &c in before {
                    from = self.after(from, c, &span)?;
                }
                words::symbol(last.to_string(), &span)?
            }
        };
        self.draft.edges.push(EdgeText { from, to, on: vec![on], output });
        Ok(())
    }

    /// The state in the middle of a read that `c` leads to. Reads that start alike share it.
    fn after(&mut self, from: Word, c: char, span: &Span) -> Result<Word, Diagnostic> {
        let key = (from.bytes.clone(), c);
        if let Some(known) = self.between.get(&key) {
            return Ok(known.clone());
        }
        let stem = from
            .text()
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .strip_suffix('_')
            .filter(|stem| !stem.is_empty())
            .map_or(from.text().into_owned(), String::from);
        let to = self.namer.fresh(&stem, span)?;
        let on = vec![words::symbol(c.to_string(), span)?];
        self.draft.edges.push(EdgeText { from, to: to.clone(), on, output: None });
        self.between.insert(key, to.clone());
        Ok(to)
    }
}

fn output(node: Node<'_, '_>, name: &str) -> Result<Word, Diagnostic> {
    match child(node, name).map(|output| (content(output), output.range())) {
        Some((text, span)) if !text.is_empty() => words::name(text, &span),
        _ => Ok(Word::epsilon(opening(node))),
    }
}

/// The warning about a read that JFLAP takes literally, though its author hardly did.
fn misread(read: &str, span: &Span, kind: Kind) -> Option<Diagnostic> {
    let is_list =
        read.contains(',') && read.split(',').all(|part| part.trim().chars().count() == 1);
    let (what, help) = match is_list {
        true => ("one string, commas and all", "for a choice, draw a transition for each symbol"),
        false if kind == Kind::Acceptor && spelling::is_empty_string(read) => (
            "ordinary text, and not the empty string",
            "for the empty string, leave the read blank",
        ),
        false => return None,
    };
    let warning = Diagnostic::new(span.clone(), format!("as in JFLAP, `{read}` is {what}"));
    Some(warning.help(help).named(Warning::Notation))
}
