//! Draws the automata that a lexer is compiled through.
//!
//! They read bytes. So that the picture has characters, each path that spells one in UTF-8 becomes
//! one edge, and the states inside it are left out.

use std::collections::HashMap;
use std::rc::Rc;

use super::Drawing;
use crate::dfa::subset::Match;
use crate::dfa::{Dfa, hopcroft};
use crate::driver::passes::Automata;
use crate::nfa::{self, Kind, Nfa};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::ModeChange;
use crate::spec::byte_set::ByteSet;
use crate::spec::machine::alphabet::{InputAlphabet, Scope, Unit};
use crate::spec::machine::{self, Edge, Graph, Names, State, StateId};
use crate::spec::symbols::Symbols;
use crate::spec::{Encoding, RuleId, Spec};
use crate::toolbox::epsilon;

/// One of the automata that a lexer is compiled through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The NFA.
    Nfa,
    /// The NFA without its ε-edges, but for those of assertions.
    EpsilonFree,
    /// The result of the subset construction.
    Dfa,
    /// The minimal DFA.
    Minimal,
}

/// A state of either kind of automaton.
#[derive(Default)]
struct Node {
    reading: Vec<(ByteSet, u32)>,
    /// ε-edges, each with the assertion that it needs.
    epsilon: Vec<(Option<String>, u32)>,
    /// What has matched here.
    token: Option<String>,
    /// Whether that holds whatever follows.
    is_certain: bool,
}

pub(crate) fn draw(spec: &Spec, stage: Stage, limits: &Limits) -> Result<Drawing, Diagnostic> {
    let Automata { nfa, subsets } = Automata::of(spec, limits)?;
    let (nodes, starts) = match stage {
        Stage::Nfa | Stage::EpsilonFree => nfa_nodes(&nfa, spec),
        Stage::Dfa | Stage::Minimal => {
            let dfa = subsets.dfa.relabel(|matches| {
                let last = matches.at_end.filter(|_| matches.at_end != matches.best);
                let last = last.map(|last| format!("{} at the end", token(spec, last)));
                let tokens = matches.best.map(|best| token(spec, best)).into_iter().chain(last);
                (tokens.reduce(|a, b| format!("{a}; {b}")), matches.best.is_some())
            });
            dfa_nodes(if stage == Stage::Minimal { hopcroft::minimize(&dfa) } else { dfa }, spec)
        }
    };
    let mut graph =
        decode(&nodes, starts.iter().map(|start| start.0), spec.encoding == Encoding::Utf8);
    if stage == Stage::EpsilonFree {
        graph = without_epsilon(graph, limits)
            .map_err(|limit| limits.refuse(limit, "this lexer", Diagnostic::WHOLE))?;
    }
    let mut drawing = Drawing::new(&graph);
    drawing.starts.iter_mut().zip(starts).for_each(|(start, (_, name))| start.1 = name);
    Ok(drawing)
}

/// An assertion's edge must stay, so it passes for one that reads a symbol that no other does.
fn without_epsilon(mut graph: Graph, limits: &Limits) -> Result<Graph, Limit> {
    let relabel = |graph: &mut Graph, on: Option<Symbols>| {
        let edges = graph.states.iter_mut().flat_map(|state| &mut state.edges);
        edges.filter(|edge| edge.output.is_some()).for_each(|edge| edge.on = on.clone());
    };
    relabel(&mut graph, Some(Symbols::single(u32::from(char::MAX) + 1)));
    graph = epsilon::remove(&graph, limits)?;
    relabel(&mut graph, None);
    Ok(graph)
}

fn token(spec: &Spec, Match { rule, back }: Match) -> String {
    let rule = spec.rule(rule);
    let mut text = rule.label.trim_matches('`').replace("this skip", "skip");
    match rule.change {
        ModeChange::Stay => {}
        ModeChange::Pop => text += ", pop",
        ModeChange::Push(mode) => text += &format!(", push {}", spec.modes[usize::from(mode)]),
        ModeChange::Goto(mode) => text += &format!(", goto {}", spec.modes[usize::from(mode)]),
    }
    if back == 0 { text } else { format!("{text}, one back") }
}

/// The nodes, and the start of each mode with its name.
type Automaton = (Vec<Node>, Vec<(u32, String)>);

fn nfa_nodes(nfa: &Nfa, spec: &Spec) -> Automaton {
    let split = |targets: &[u32]| Node {
        epsilon: targets.iter().map(|&to| (None, to)).collect(),
        ..Node::default()
    };
    // A lookahead has a match for each number of bytes, all of which are one character back.
    let mut delayed = HashMap::new();
    let mut target = |id: u32| match nfa.state(id) {
        nfa::State { kind: Kind::Accept { .. }, rule, past: Some(1..) } => {
            *delayed.entry(*rule).or_insert(id)
        }
        _ => id,
    };
    let mut node = |kind: &Kind, rule: RuleId, back: u8| match kind {
        Kind::Bytes(edges) => Node {
            reading: edges.iter().map(|&(bytes, to)| (bytes, target(to))).collect(),
            ..Node::default()
        },
        Kind::Split(targets) => split(targets),
        Kind::Look(look, to) => {
            Node { epsilon: vec![(Some(format!("{:?}", look.look)), *to)], ..Node::default() }
        }
        Kind::Accept { .. } => Node {
            token: Some(token(spec, Match { rule, back })),
            is_certain: true,
            ..Node::default()
        },
    };
    let mut nodes: Vec<Node> = nfa
        .states
        .iter()
        .map(|state| node(&state.kind, state.rule, state.past.unwrap_or(0)))
        .collect();
    let starts = (nodes.len() as u32..).zip(spec.modes.iter().cloned()).collect();
    nodes.extend(nfa.starts.iter().map(|firsts| split(firsts)));
    (nodes, starts)
}

fn dfa_nodes(dfa: Dfa<(Option<String>, bool)>, spec: &Spec) -> Automaton {
    const AFTER: [&str; 5] =
        ["at the start", "after \\n", "after \\r", "after a word", "otherwise"];
    let mut starts = Vec::new();
    for (mode, states) in spec.modes.iter().zip(&dfa.starts) {
        let usual = states[AFTER.len() - 1];
        starts.push((usual, mode.clone()));
        let special = states.iter().zip(AFTER).filter(|(state, _)| **state != usual);
        starts.extend(special.map(|(&state, after)| (state, format!("{mode}, {after}"))));
    }
    let nodes = dfa.states.into_iter().map(|state| Node {
        reading: state.edges,
        epsilon: Vec::new(),
        token: state.label.0,
        is_certain: state.label.1,
    });
    (nodes.collect(), starts)
}

/// The graph of the nodes that stand between symbols, numbered breadth first.
fn decode(nodes: &[Node], starts: impl Iterator<Item = u32>, is_utf8: bool) -> Graph {
    let (mut numbers, mut order) = (HashMap::new(), Vec::new());
    let mut number = |node: u32, order: &mut Vec<u32>| {
        *numbers.entry(node).or_insert_with(|| {
            order.push(node);
            order.len() as StateId - 1
        })
    };
    let starts = starts.map(|start| number(start, &mut order)).collect();
    let (mut decoder, mut outputs, mut states) =
        (Decoder { nodes, known: HashMap::new() }, Names::default(), Vec::new());
    while let Some(&id) = order.get(states.len()) {
        let (node, mut edges) = (&nodes[id as usize], Vec::new());
        let mut moves =
            if is_utf8 { decoder.characters(node) } else { bytes(&node.reading, !ByteSet::EMPTY) };
        moves.sort_by_key(|&(first, _, to)| (to, first));
        let mut groups: Vec<&[Move]> = moves.chunk_by(|a, b| a.2 == b.2).collect();
        groups.sort_unstable();
        for group in groups {
            let on = Symbols::new(group.iter().map(|&(first, last, _)| (first, last)))
                .and(&Symbols::all_characters());
            edges.extend(
                (!on.is_empty()).then(|| Edge::new(Some(on), number(group[0].2, &mut order))),
            );
        }
        for (assertion, to) in &node.epsilon {
            let output = assertion.as_ref().map(|assertion| outputs.add(assertion));
            edges.push(Edge { on: None, to: number(*to, &mut order), output });
        }
        let output = node.token.as_ref().map(|token| outputs.add(token));
        states.push(State {
            accepts: output.is_some(),
            output,
            edges,
            ..State::named(states.len().to_string())
        });
    }
    let unit = if is_utf8 { Unit::Characters } else { Unit::Bytes };
    let alphabet = InputAlphabet { unit, symbols: Symbols::default(), scope: Scope::Open };
    Graph { kind: machine::Kind::Acceptor, alphabet, states, starts, outputs: outputs.list }
}

/// The first and the last of some codes, and the node that they lead to.
type Move = (u32, u32, u32);

fn bytes(edges: &[(ByteSet, u32)], within: ByteSet) -> Vec<Move> {
    let ranges = edges.iter().flat_map(|&(bytes, to)| {
        (bytes & within).ranges().into_iter().map(move |range| (range, to))
    });
    ranges.map(|((first, last), to)| (first.into(), last.into(), to)).collect()
}

struct Decoder<'a> {
    nodes: &'a [Node],
    /// The results of `tails`.
    known: HashMap<(u32, u32), Rc<[Move]>>,
}

impl Decoder<'_> {
    fn characters(&mut self, node: &Node) -> Vec<Move> {
        let mut moves = bytes(&node.reading, ByteSet::ASCII);
        let lengths = [(1, 0xC0, 0xDF, 0x80), (2, 0xE0, 0xEF, 0x800), (3, 0xF0, 0xF7, 0x1_0000)];
        for (more, first_lead, last_lead, least) in lengths {
            let spelt = self.extend(&node.reading, first_lead, last_lead, more);
            moves.extend(
                spelt
                    .into_iter()
                    .filter(|step| step.1 >= least)
                    .map(|(first, last, to)| (first.max(least), last, to)),
            );
        }
        moves
    }

    /// The codes of a byte from `first` to `last`, counted from `first`, and of `more` after it.
    fn extend(&mut self, edges: &[(ByteSet, u32)], first: u8, last: u8, more: u32) -> Vec<Move> {
        let mut moves: Vec<Move> = Vec::new();
        for (low, high, to) in bytes(edges, ByteSet::range(first, last)) {
            let tails = self.tails(to, more);
            for base in (low..=high).map(|byte| (byte - u32::from(first)) << (6 * more)) {
                for &(first, last, to) in tails.iter() {
                    match moves.last_mut() {
                        Some(previous) if (previous.1 + 1, previous.2) == (base + first, to) => {
                            previous.1 = base + last
                        }
                        _ => moves.push((base + first, base + last, to)),
                    }
                }
            }
        }
        moves
    }

    /// Where the last `more` bytes of a character lead from a node. A lookahead can end in a match
    /// before the character does, and then the bytes that have no edge lead to that match.
    fn tails(&mut self, id: u32, more: u32) -> Rc<[Move]> {
        if let Some(known) = self.known.get(&(id, more)) {
            return known.clone();
        }
        let nodes = self.nodes;
        let node = &nodes[id as usize];
        let mut moves = Vec::new();
        if more > 0 {
            moves = self.extend(&node.reading, 0x80, 0xBF, more - 1);
            for &(_, to) in node.epsilon.iter().filter(|(assertion, _)| assertion.is_none()) {
                moves.extend(self.extend(&nodes[to as usize].reading, 0x80, 0xBF, more - 1));
            }
        }
        if more == 0 || node.is_certain {
            let taken = Symbols::new(moves.iter().map(|&(first, last, _)| (first, last)));
            let rest = Symbols::new([(0, (1 << (6 * more)) - 1)]).without(&taken);
            moves.extend(rest.ranges().iter().map(|&(first, last)| (first, last, id)));
        }
        self.known.entry((id, more)).or_insert(moves.into()).clone()
    }
}
