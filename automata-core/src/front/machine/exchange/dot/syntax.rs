//! Turns DOT into nodes and edges, each with the attributes that Graphviz would give it.
//!
//! The parser is tree-sitter's, the one DOT library that gives places and has the whole grammar. It differs
//! from Graphviz in its tokens: it sees comments inside strings, and knows fewer letters and no lists of
//! nodes. So it reads a **mask** of the same length, and all text is taken from the original.

use std::collections::HashMap;
use std::rc::Rc;

use tree_sitter::{Node as Syntax, Parser};

use crate::report::budget::Budget;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;

/// A name or a value, without its quotes.
#[derive(Clone, Debug)]
pub(super) struct Id {
    pub(super) text: Rc<str>,
    pub(super) span: Span,
    pub(super) is_html: bool,
}

pub(super) type Attributes = HashMap<Rc<str>, Id>;

pub(super) struct Node {
    pub(super) id: Id,
    pub(super) attributes: Attributes,
}

pub(super) struct Edge {
    /// Indexes into [`Digraph::nodes`].
    pub(super) ends: [usize; 2],
    pub(super) span: Span,
    pub(super) attributes: Attributes,
}

#[derive(Default)]
pub(super) struct Digraph {
    pub(super) attributes: Attributes,
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
}

pub(super) fn parse(text: &str, limits: &Limits) -> Result<Digraph, Diagnostic> {
    let (mask, commas) = mask(text)?;
    let mut parser = Parser::new();
    let tree = parser
        .set_language(&arborium_dot::language().into())
        .ok()
        .and_then(|()| parser.parse(&mask, None));
    let tree = tree.ok_or_else(|| Diagnostic::whole("the DOT parser did not start"))?;
    let root = tree.root_node();
    // The keywords are tokens without nodes.
    let (Some(block), false) = (root.child_by_field_name("block"), root.has_error()) else {
        return Err(first_error(root, text));
    };
    let first = keyword(&mask, 0);
    let is_strict = text[first.clone()].eq_ignore_ascii_case("strict");
    let sort = if is_strict { keyword(&mask, first.end) } else { first };
    if !text[sort.clone()].eq_ignore_ascii_case("digraph") {
        return Err(Diagnostic::new(sort, "this is an undirected graph, not a machine")
            .help("write `digraph`, and `->` for `--`"));
    }
    let strict = is_strict.then(HashMap::new);
    let mut walker = Walker {
        text,
        commas,
        limits,
        budget: Budget::new(limits),
        graph: Digraph::default(),
        numbers: HashMap::new(),
        strict,
    };
    walker.block(block, Defaults::default(), 0)?;
    Ok(walker.graph)
}

/// The place of the first letters from an offset on.
fn keyword(text: &[u8], from: usize) -> Span {
    let start = from + text[from..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
    start..start + text[start..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count()
}

/// `text` with spaces for comments and commas, and `_` inside strings and for all beyond ASCII. And where
/// the commas were.
fn mask(text: &str) -> Result<(Vec<u8>, Vec<usize>), Diagnostic> {
    let (mut mask, mut commas) = (Vec::with_capacity(text.len()), Vec::new());
    while let Some(&first) = text.as_bytes().get(mask.len()) {
        let (at, rest) = (mask.len(), &text.as_bytes()[mask.len()..]);
        let unclosed =
            |what: &str| Diagnostic::new(at..at + 1, format!("this {what} is never closed"));
        let (mut is_escaped, mut depth) = (true, 0);
        let end = match rest {
            [b'"', ..] => rest
                .iter()
                .position(|&byte| {
                    !std::mem::take(&mut is_escaped) && {
                        is_escaped = byte == b'\\';
                        byte == b'"'
                    }
                })
                .ok_or_else(|| unclosed("quote"))?,
            [b'<', ..] => rest
                .iter()
                .position(|&byte| {
                    depth += i64::from(byte == b'<') - i64::from(byte == b'>');
                    depth == 0
                })
                .ok_or_else(|| unclosed("`<`"))?,
            [b'/', b'*', inside @ ..] => {
                3 + inside
                    .windows(2)
                    .position(|pair| pair == b"*/")
                    .ok_or_else(|| unclosed("comment"))?
            }
            [b'/', b'/', ..] | [b'#', ..] => {
                rest.iter().position(|&byte| byte == b'\n').unwrap_or(rest.len() - 1)
            }
            _ => 0,
        };
        commas.extend((first == b',').then_some(at));
        match first {
            b'"' | b'<' => {
                mask.resize(at + end + 1, b'_');
                (mask[at], mask[at + end]) = (first, rest[end]);
            }
            128.. => mask.push(b'_'),
            _ if end > 0 || b",#".contains(&first) => mask.resize(at + end + 1, b' '),
            _ => mask.push(first),
        }
    }
    Ok((mask, commas))
}

fn first_error(mut node: Syntax<'_>, text: &str) -> Diagnostic {
    while let Some(faulty) = children(node).into_iter().find(Syntax::has_error) {
        node = faulty;
    }
    let (message, span) = match children(node).last() {
        _ if node.is_missing() => (format!("expected `{}`", node.kind()), node.byte_range()),
        Some(last) if node.parent().is_none() => {
            ("this DOT graph stops short".into(), last.end_byte()..last.end_byte())
        }
        _ => ("this is not valid DOT".into(), node.byte_range()),
    };
    let whole =
        |at: usize| (at..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
    Diagnostic::new(whole(span.start)..whole(span.end), message).help(
        "a machine looks like `digraph { start [shape=point]; start -> p; p -> q [label=\"a\"] }`",
    )
}

fn children(node: Syntax<'_>) -> Vec<Syntax<'_>> {
    node.children(&mut node.walk()).collect()
}

fn parts<'t>(node: Syntax<'t>, kind: &'static str) -> impl Iterator<Item = Syntax<'t>> {
    children(node).into_iter().filter(move |child| child.kind() == kind)
}

/// What `node [...]` and `edge [...]` have set so far.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

struct Walker<'a> {
    text: &'a str,
    commas: Vec<usize>,
    limits: &'a Limits,
    budget: Budget<'a>,
    graph: Digraph,
    numbers: HashMap<Rc<str>, usize>,
    /// In a strict graph, the one edge between each two nodes.
    strict: Option<HashMap<[usize; 2], usize>>,
}

impl Walker<'_> {
    /// Reads the statements between two braces, and returns the nodes that they name.
    fn block(
        &mut self,
        block: Syntax<'_>,
        mut defaults: Defaults,
        depth: usize,
    ) -> Result<Vec<usize>, Diagnostic> {
        /// Each level takes a few kB of stack, and no machine needs many.
        const DEEPEST: usize = 64;
        if depth > DEEPEST {
            let brace = block.start_byte()..block.start_byte() + 1;
            return Err(Diagnostic::new(
                brace,
                format!("subgraphs nest more than {DEEPEST} levels deep"),
            ));
        }
        let statements: Vec<Syntax<'_>> =
            parts(block, "stmt_list").flat_map(children).filter(Syntax::is_named).collect();
        let (mut named, mut chain, mut start): (Vec<usize>, Vec<Vec<usize>>, _) =
            (Vec::new(), Vec::new(), None);
        for (index, &statement) in statements.iter().enumerate() {
            let attributes = self.attributes(statement);
            let ends = match statement.kind() {
                "attr_stmt" | "attribute" => {
                    let word = (statement.kind() == "attr_stmt")
                        .then(|| keyword(self.text.as_bytes(), statement.start_byte()));
                    match word.map(|span| self.text[span].to_ascii_lowercase()).as_deref() {
                        Some("node") => defaults.node.extend(attributes),
                        Some("edge") => defaults.edge.extend(attributes),
                        _ if depth == 0 => self.graph.attributes.extend(attributes),
                        _ => {}
                    }
                    continue;
                }
                "subgraph" => vec![statement],
                _ => children(statement),
            };
            // The parser took `a, b -> c` for two statements, so the first end of this may continue a list.
            let mut list = chain.pop().unwrap_or_default();
            for end in ends {
                match (end.kind(), end.child_by_field_name("block"), end.child(0)) {
                    ("subgraph", Some(inner), _) => {
                        list.extend(self.block(inner, defaults.clone(), depth + 1)?)
                    }
                    ("node_id", _, Some(id)) => list.push(self.node(id, &defaults.node)?),
                    ("edgeop", ..) => chain.push(std::mem::take(&mut list)),
                    _ => {}
                }
            }
            chain.push(list);
            let span = *start.get_or_insert(statement.start_byte())..statement.end_byte();
            let comma = self.commas.get(self.commas.partition_point(|&at| at < span.end));
            let is_continued = |next: &Syntax<'_>| {
                matches!(next.kind(), "node_stmt" | "edge_stmt")
                    && comma.is_some_and(|&at| at < next.start_byte())
            };
            if attributes.is_empty() && statements.get(index + 1).is_some_and(is_continued) {
                continue;
            }
            self.apply(&chain, attributes, &defaults.edge, &span)?;
            named.extend(chain.drain(..).flatten());
            start = None;
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    /// Gives `attributes` to a list of nodes, or to the edges along a chain of lists.
    fn apply(
        &mut self,
        chain: &[Vec<usize>],
        attributes: Attributes,
        defaults: &Attributes,
        span: &Span,
    ) -> Result<(), Diagnostic> {
        for &node in chain.iter().flatten().filter(|_| chain.len() == 1) {
            self.spend(attributes.len())?;
            self.graph.nodes[node].attributes.extend(attributes.clone());
        }
        for pair in chain.windows(2) {
            for ends in pair[0].iter().flat_map(|&from| pair[1].iter().map(move |&to| [from, to])) {
                self.spend(defaults.len() + attributes.len())?;
                let fresh = self.graph.edges.len();
                let index =
                    self.strict.as_mut().map_or(fresh, |known| *known.entry(ends).or_insert(fresh));
                if index == fresh {
                    self.graph.edges.push(Edge {
                        ends,
                        span: span.clone(),
                        attributes: defaults.clone(),
                    });
                }
                self.graph.edges[index].attributes.extend(attributes.clone());
            }
        }
        Ok(())
    }

    /// Counts a node or an edge with some attributes.
    fn spend(&mut self, attributes: usize) -> Result<(), Diagnostic> {
        let refuse = |limit: Limit| self.limits.refuse(limit, "this graph", Diagnostic::WHOLE);
        self.budget
            .spend(size_of::<Edge>() + attributes * size_of::<(Rc<str>, Id)>())
            .map_err(refuse)
    }

    fn node(&mut self, id: Syntax<'_>, defaults: &Attributes) -> Result<usize, Diagnostic> {
        let (id, fresh) = (self.id(id), self.graph.nodes.len());
        let number = *self.numbers.entry(id.text.clone()).or_insert(fresh);
        if number == fresh {
            self.spend(defaults.len())?;
            self.graph.nodes.push(Node { id, attributes: defaults.clone() });
        }
        Ok(number)
    }

    fn attributes(&self, statement: Syntax<'_>) -> Attributes {
        let listed = parts(statement, "attr_list").flat_map(|list| parts(list, "attribute"));
        let pair = |attribute: Syntax<'_>| {
            let [name, value] = ["name", "value"].map(|field| attribute.child_by_field_name(field));
            Some((self.id(name?).text, self.id(value?)))
        };
        listed.chain([statement]).filter_map(pair).collect()
    }

    fn id(&self, id: Syntax<'_>) -> Id {
        let inside = |part: Syntax<'_>| &self.text[part.start_byte() + 1..part.end_byte() - 1];
        let (written, span) = (&self.text[id.byte_range()], id.byte_range());
        let text = match written.as_bytes().first() {
            Some(b'<') => inside(id).into(),
            Some(b'"') => {
                parts(id, "string_literal").map(|part| unescape(inside(part))).collect::<String>()
            }
            _ => written.into(),
        };
        Id { text: text.into(), span, is_html: written.starts_with('<') }
    }
}

/// Undoes the two escapes of DOT's strings. The others belong to labels.
fn unescape(string: &str) -> String {
    let parts = string.split(r"\\").map(|part| part.replace("\\\"", "\"").replace("\\\n", ""));
    parts.collect::<Vec<String>>().join(r"\\")
}
