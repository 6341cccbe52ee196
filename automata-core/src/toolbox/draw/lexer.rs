//! Draws the automata that a lexer is compiled through.

use std::collections::HashMap;

use super::drawing::Drawing;
use crate::alphabet::classes::beyond_ascii;
use crate::alphabet::{Alphabet, HIGH};
use crate::dfa::subset::{Match, Matches};
use crate::dfa::{Dfa, hopcroft};
use crate::driver::passes::Automata;
use crate::nfa::{self, Kind, Nfa};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;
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
}

/// Draws the modes that `is_drawn` chooses.
pub(crate) fn draw(
    spec: &Spec,
    stage: Stage,
    is_drawn: impl Fn(usize) -> bool,
    limits: &Limits,
) -> Result<Drawing, Diagnostic> {
    let Automata { alphabet, nfa, subsets } = Automata::of(spec, limits)?;
    let (nodes, mut starts) = match stage {
        Stage::Nfa | Stage::EpsilonFree => nfa_nodes(&nfa, spec),
        Stage::Dfa => dfa_nodes(&labelled(&subsets.dfa, spec), spec),
        Stage::Minimal => dfa_nodes(&hopcroft::minimize(&labelled(&subsets.dfa, spec)), spec),
    };
    starts.retain(|start| is_drawn(start.mode));
    let (mut graph, _) = decode(&nodes, &starts, &alphabet, spec.encoding == Encoding::Utf8);
    if stage == Stage::EpsilonFree {
        graph = without_epsilon(graph, limits)
            .map_err(|limit| limits.refuse(limit, "this lexer", Diagnostic::WHOLE))?;
    }
    Ok(with_starts(&graph, &starts))
}

/// Per mode, its part of a labelled DFA as a picture, and the state that each node of that stands for.
pub(crate) fn draw_modes(
    dfa: &Dfa<Option<String>>,
    spec: &Spec,
    alphabet: &Alphabet,
) -> impl Iterator<Item = (Drawing, Vec<u32>)> {
    let (nodes, starts) = dfa_nodes(dfa, spec);
    (0..spec.modes.len()).map(move |mode| {
        let own = &starts[starts.partition_point(|start| start.mode < mode)
            ..starts.partition_point(|start| start.mode <= mode)];
        let (graph, order) = decode(&nodes, own, alphabet, spec.encoding == Encoding::Utf8);
        (with_starts(&graph, own), order)
    })
}

fn with_starts(graph: &Graph, starts: &[Start]) -> Drawing {
    let mut drawing = Drawing::new(graph);
    drawing.starts.iter_mut().zip(starts).for_each(|(arrow, start)| arrow.1 = start.name.clone());
    drawing
}

/// The DFA with the text that each state shows of its matches.
pub(crate) fn labelled(dfa: &Dfa<Matches>, spec: &Spec) -> Dfa<Option<String>> {
    dfa.relabel(|matches| {
        let last = matches.at_end.filter(|_| matches.at_end != matches.best);
        let last = last.map(|last| format!("{} at the end", token(spec, last)));
        let tokens = matches.best.map(|best| token(spec, best)).into_iter().chain(last);
        tokens.reduce(|a, b| format!("{a}; {b}"))
    })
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
    let mut text = rule.name();
    for change in &rule.action.changes {
        text += &match *change {
            ModeChange::Pop => ", pop".into(),
            ModeChange::Push(mode) => format!(", push {}", spec.modes[usize::from(mode)]),
            ModeChange::Goto(mode) => format!(", goto {}", spec.modes[usize::from(mode)]),
        };
    }
    if back == 0 { text } else { format!("{text}, one back") }
}

struct Start {
    node: u32,
    mode: usize,
    name: String,
}

/// The nodes, and the starts in the order of their modes.
type Automaton = (Vec<Node>, Vec<Start>);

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
        Kind::Read(edges) => Node {
            reading: edges.iter().map(|&(bytes, to)| (bytes, target(to))).collect(),
            ..Node::default()
        },
        Kind::Split(targets) => split(targets),
        Kind::Look(look, to) => {
            Node { epsilon: vec![(Some(format!("{:?}", look.look)), *to)], ..Node::default() }
        }
        Kind::Accept { .. } => {
            Node { token: Some(token(spec, Match { rule, back })), ..Node::default() }
        }
    };
    let mut nodes: Vec<Node> = nfa
        .states
        .iter()
        .map(|state| node(&state.kind, state.rule, state.past.unwrap_or(0)))
        .collect();
    let start = |(mode, name): (usize, &String)| Start {
        node: (nodes.len() + mode) as u32,
        mode,
        name: name.clone(),
    };
    let starts = spec.modes.iter().enumerate().map(start).collect();
    nodes.extend(nfa.starts.iter().map(|firsts| split(firsts)));
    (nodes, starts)
}

fn dfa_nodes(dfa: &Dfa<Option<String>>, spec: &Spec) -> Automaton {
    const AFTER: [&str; Context::COUNT] = [
        "at the start",
        "after \\n",
        "after \\r",
        "after a word",
        "otherwise",
        "after a word beyond ASCII",
        "after invalid UTF-8",
    ];
    let mut starts = Vec::new();
    for (mode, (name, states)) in spec.modes.iter().zip(&dfa.starts).enumerate() {
        let usual = states[Context::Other as usize];
        starts.push(Start { node: usual, mode, name: name.clone() });
        let special = states.iter().zip(AFTER).filter(|(state, _)| **state != usual);
        starts.extend(special.map(|(&node, after)| Start {
            node,
            mode,
            name: format!("{name}, {after}"),
        }));
    }
    let nodes = dfa.states.iter().map(|state| Node {
        reading: state.edges.clone(),
        epsilon: Vec::new(),
        token: state.label.clone(),
    });
    (nodes.collect(), starts)
}

/// The graph of the nodes that stand between letters, numbered breadth first, and the node of each state.
fn decode(
    nodes: &[Node],
    starts: &[Start],
    alphabet: &Alphabet,
    is_utf8: bool,
) -> (Graph, Vec<u32>) {
    let (mut numbers, mut order) = (HashMap::new(), Vec::new());
    let mut number = |node: u32, order: &mut Vec<u32>| {
        *numbers.entry(node).or_insert_with(|| {
            order.push(node);
            order.len() as StateId - 1
        })
    };
    let starts = starts.iter().map(|start| number(start.node, &mut order)).collect();
    let (mut outputs, mut states) = (Names::default(), Vec::new());
    while let Some(&id) = order.get(states.len()) {
        let (node, mut edges) = (&nodes[id as usize], Vec::new());
        for (on, to) in letters(nodes, node, alphabet, is_utf8) {
            edges.push(Edge::new(Some(on), number(to, &mut order)));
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
    (
        Graph { kind: machine::Kind::Acceptor, alphabet, states, starts, outputs: outputs.list },
        order,
    )
}

/// What leaves a node, and where each letter leads.
fn letters(nodes: &[Node], node: &Node, alphabet: &Alphabet, is_utf8: bool) -> Vec<(Symbols, u32)> {
    let mut moves: Vec<(Symbols, u32)> = Vec::new();
    let mut add = |on: Symbols, to: u32| match moves.iter_mut().find(|known| known.1 == to) {
        Some(known) => known.0 = known.0.or(&on),
        None => moves.extend((!on.is_empty()).then_some((on, to))),
    };
    for &(symbols, to) in &node.reading {
        let high = symbols & HIGH;
        if alphabet.has_pairs() && !high.is_empty() {
            nodes[to as usize]
                .reading
                .iter()
                .for_each(|&(second, to)| add(alphabet.meaning(high, second), to));
        } else if is_utf8 && alphabet.characters().is_none() && !high.is_empty() {
            // The rules are all ASCII, so they treat all other characters alike.
            add(beyond_ascii(), to);
        } else {
            add(alphabet.meaning(high, ByteSet::EMPTY), to);
        }
        add(alphabet.meaning(symbols & ByteSet::ASCII, ByteSet::EMPTY), to);
    }
    moves.sort_by_key(|(on, _)| on.first());
    moves
}
