//! The patterns that state elimination builds. Equal ones are stored once, so comparing two is
//! comparing numbers, and a pattern that is used twice costs nothing until it is printed.

use std::collections::HashMap;

use crate::front::tree::lints::needs_quotes;
use crate::front::tree::textbook::SPECIAL;
use crate::spec::machine::alphabet::InputAlphabet;
use crate::spec::symbols::Symbols;
use crate::toolbox::notation;

/// An index into [`Terms::nodes`].
pub(super) type Term = usize;

pub(super) const EPSILON: Term = 0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Epsilon,
    Symbol(Symbols),
    /// Two or more, none of them ε or a concatenation.
    Concat(Vec<Term>),
    /// Two or more in ascending order, none of them ε, a union or an option.
    Union(Vec<Term>),
    Star(Term),
    Plus(Term),
    Optional(Term),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    /// About how many characters it takes to print.
    pub(super) size: usize,
    /// No less than how deeply a parser finds it to nest.
    pub(super) depth: usize,
    /// Whether it matches the empty string.
    pub(super) is_nullable: bool,
}

pub(super) struct Terms<'a> {
    alphabet: &'a InputAlphabet,
    is_textbook: bool,
    nodes: Vec<(Node, Facts)>,
    numbers: HashMap<Node, Term>,
    /// The text of each symbol.
    texts: HashMap<Term, String>,
    /// The bytes of all nodes that were built since this was last reset, stored or not.
    pub(super) work: usize,
}

/// How tightly a place binds what is printed in it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Union,
    Concat,
    Repeat,
    Atom,
}

impl<'a> Terms<'a> {
    pub(super) fn new(alphabet: &'a InputAlphabet, is_textbook: bool) -> Self {
        let mut terms = Self {
            alphabet,
            is_textbook,
            nodes: Vec::new(),
            numbers: HashMap::new(),
            texts: HashMap::new(),
            work: 0,
        };
        terms.add(Node::Epsilon);
        terms
    }

    pub(super) fn node(&self, term: Term) -> &Node {
        &self.nodes[term].0
    }

    pub(super) fn facts(&self, term: Term) -> Facts {
        self.nodes[term].1
    }

    pub(super) fn add(&mut self, node: Node) -> Term {
        let parts: &[Term] = match &node {
            Node::Epsilon | Node::Symbol(_) => &[],
            Node::Concat(parts) | Node::Union(parts) => parts,
            Node::Star(body) | Node::Plus(body) | Node::Optional(body) => {
                std::slice::from_ref(body)
            }
        };
        self.work += size_of::<Node>() + size_of_val(parts);
        if let Some(&term) = self.numbers.get(&node) {
            return term;
        }
        let facts = || parts.iter().map(|&part| self.facts(part));
        let size =
            facts().fold(0usize, |size, part| size.saturating_add(part.size)).min(usize::MAX / 4);
        let depth = facts().map(|part| part.depth + 2).max().unwrap_or(0);
        let (size, depth, is_nullable) = match &node {
            Node::Epsilon => (0, 1, true),
            Node::Symbol(symbols) => {
                let text = self.symbol(symbols);
                let size = text.len();
                // Writing a symbol takes far longer than copying it.
                self.work += 8 * size;
                self.texts.insert(self.nodes.len(), text);
                (size, 3, false)
            }
            Node::Concat(_) => (size, depth - 1, facts().all(|part| part.is_nullable)),
            Node::Union(_) => (size + parts.len() + 1, depth, facts().any(|part| part.is_nullable)),
            Node::Plus(_) if self.is_textbook => (2 * size + 1, depth, false),
            Node::Plus(_) => (size + 1, depth, false),
            Node::Star(_) | Node::Optional(_) => (size + 1, depth, true),
        };
        self.numbers.insert(node.clone(), self.nodes.len());
        self.nodes.push((node, Facts { size, depth, is_nullable }));
        self.nodes.len() - 1
    }

    fn symbol(&self, symbols: &Symbols) -> String {
        let alphabet = self.alphabet;
        let textbook = |symbol: u32| match alphabet.name(symbol).parse::<char>() {
            Ok(c)
                if !SPECIAL.contains(c)
                    && notation::is_visible(c)
                    && !needs_quotes(c, || notation::is_odd_one(symbol, alphabet)) =>
            {
                c.into()
            }
            _ => alphabet.quoted(symbol),
        };
        match symbols.first() {
            _ if self.is_textbook => {
                symbols.iter().map(textbook).collect::<Vec<String>>().join(" + ")
            }
            Some(one) if symbols.len() == 1 => {
                notation::character(one, alphabet, r"\.+*?()|[]{}^$")
            }
            _ => match notation::class(symbols, alphabet) {
                class if class == r"[^\n]" => ".".into(),
                class => class,
            },
        }
    }

    /// The text of a term, or of ∅ for `None`.
    pub(super) fn print(&self, term: Option<Term>) -> String {
        let mut text = String::new();
        match term {
            Some(term) => self.write(term, Level::Union, &mut text),
            None => text += if self.is_textbook { "∅" } else { r"[^\s\S]" },
        }
        text
    }

    fn level(&self, term: Term) -> Level {
        match (self.node(term), self.is_textbook) {
            (Node::Symbol(symbols), true) if symbols.len() > 1 => Level::Union,
            (Node::Union(_), _) | (Node::Optional(_), true) => Level::Union,
            (Node::Concat(_), _) | (Node::Plus(_), true) => Level::Concat,
            (Node::Star(_) | Node::Plus(_) | Node::Optional(_), _) => Level::Repeat,
            (Node::Epsilon | Node::Symbol(_), _) => Level::Atom,
        }
    }

    fn write(&self, term: Term, place: Level, text: &mut String) {
        if self.level(term) < place {
            text.push('(');
            self.write(term, Level::Union, text);
            return text.push(')');
        }
        let mut suffixed = |body: Term, place: Level, suffix: &str| {
            self.write(body, place, text);
            text.push_str(suffix);
        };
        match (self.node(term), self.is_textbook) {
            (Node::Epsilon, true) => text.push('ε'),
            (Node::Epsilon, false) => text.push_str("()"),
            (Node::Symbol(_), _) => text.push_str(&self.texts[&term]),
            (Node::Concat(parts), _) => self.write_concat(parts, text),
            (Node::Union(parts), is_textbook) => {
                for (left, &part) in (0..parts.len()).rev().zip(parts) {
                    suffixed(
                        part,
                        Level::Union,
                        if left == 0 {
                            ""
                        } else if is_textbook {
                            " + "
                        } else {
                            "|"
                        },
                    );
                }
            }
            (&Node::Star(body), _) => suffixed(body, Level::Atom, "*"),
            (&Node::Plus(body), false) => suffixed(body, Level::Atom, "+"),
            (&Node::Optional(body), false) => suffixed(body, Level::Atom, "?"),
            (&Node::Optional(body), true) => suffixed(body, Level::Union, " + ε"),
            (&Node::Plus(body), true) => {
                suffixed(body, Level::Concat, "");
                suffixed(body, Level::Atom, "*");
            }
        }
    }

    /// A run of one part gets a count, where the syntax has one and that is shorter.
    fn write_concat(&self, parts: &[Term], text: &mut String) {
        for run in parts.chunk_by(|a, b| a == b) {
            if !self.is_textbook
                && self.facts(run[0]).size.saturating_mul(run.len() - 1) > 4
                && self.level(run[0]) != Level::Repeat
            {
                self.write(run[0], Level::Atom, text);
                *text += &format!("{{{}}}", run.len());
            } else {
                run.iter().for_each(|&part| self.write(part, Level::Concat, text));
            }
        }
    }
}
