//! Makes one acceptor of two, or of one.

use std::collections::HashSet;
use std::sync::Arc;

use super::table::{Label, Table};
use super::{letters, reshape, subset};
use crate::alphabet::interner::Interner;
use crate::alphabet::partition::Partition;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::alphabet::{InputAlphabet, MAX_NAMED, Scope, Unit};
use crate::spec::machine::{Edge, Graph, Names, State, StateId};
use crate::spec::symbols::Symbols;

/// Both machines with one alphabet, which has the symbols of each; or why there is none.
pub(crate) fn unify(a: &Graph, b: &Graph) -> Result<[Graph; 2], &'static str> {
    let mut pair = [a.clone(), b.clone()];
    let mut scope = a.alphabet.scope.max(b.alphabet.scope);
    let unit = match (&a.alphabet.unit, &b.alphabet.unit) {
        (Unit::Words(_), _) | (_, Unit::Words(_)) => {
            let mut words = Names::default();
            pair.iter_mut().try_for_each(|graph| into_words(graph, &mut words))?;
            scope = scope.min(Scope::Used);
            Unit::Words(Arc::new(words))
        }
        (Unit::Characters, Unit::Characters) => Unit::Characters,
        _ if pair
            .iter()
            .all(|graph| graph.alphabet.is_bytes() || graph.alphabet.symbols.is_ascii()) =>
        {
            Unit::Bytes
        }
        _ => return Err("one machine reads bytes, and the other reads characters beyond ASCII"),
    };
    let symbols = pair[0].alphabet.symbols.or(&pair[1].alphabet.symbols);
    let alphabet = InputAlphabet { unit, symbols, scope };
    Ok(pair.map(|graph| Graph { alphabet: alphabet.clone(), ..graph }))
}

/// Gives each symbol its number among `words`, where a character is a word of one letter.
fn into_words(graph: &mut Graph, words: &mut Names) -> Result<(), &'static str> {
    let old = graph.alphabet.clone();
    let is_word = |symbol: u32| {
        str::from_utf8(&old.write(&[symbol]))
            .is_ok_and(|text| !text.contains(|c: char| c == ' ' || c.is_control()))
    };
    if words.list.len() + old.symbols.len() > 2 * MAX_NAMED || !old.symbols.iter().all(is_word) {
        return Err("one machine reads words, and the other reads characters that cannot be words");
    }
    let mut renumber = |symbols: &Symbols| {
        Symbols::new(
            symbols.iter().map(|symbol| words.add(&old.name(symbol))).map(|word| (word, word)),
        )
    };
    graph.alphabet.symbols = renumber(&old.symbols);
    let edges = graph.states.iter_mut().flat_map(|state| &mut state.edges);
    edges.flat_map(|edge| &mut edge.on).for_each(|on| *on = renumber(on));
    Ok(())
}

/// Runs two machines of one alphabet side by side. `accepts` decides from their two answers.
pub(crate) fn product(
    [a, b]: &[Graph; 2],
    accepts: fn(bool, bool) -> bool,
    limits: &Limits,
) -> Result<Graph, Limit> {
    let classes = Partition::of(&[a, b], limits)?;
    let (left, right) = (subset::over(a, &classes, limits)?, subset::over(b, &classes, limits)?);
    let (mut pairs, mut budget) = (Interner::default(), Budget::new(limits));
    let mut table = Table { columns: classes.sets, ..Table::default() };
    pairs.intern(&[0, 0]);
    while table.len() < pairs.len() {
        let pair = pairs.get(table.len() as StateId);
        let (p, q) = (pair[0], pair[1]);
        let accepts = accepts(left.table.label(p).accepts, right.table.label(q).accepts);
        table.labels.push(Label { accepts, output: None });
        let moves = left.table.row(p).iter().zip(right.table.row(q));
        table.next.extend(moves.map(|(&p, &q)| pairs.intern(&[p, q]).0));
        limits.check(Limit::DfaStates, pairs.len())?;
        budget.spend(size_of_val(left.table.row(p)))?;
    }
    let blank = |id: StateId| {
        let pair = pairs.get(id);
        let note = format!("({}, {})", left.describe(pair[0], a), right.describe(pair[1], b));
        State { note: Some(note), ..State::named(letters(id as usize)) }
    };
    table.graph(a, blank, limits)
}

/// Makes the machine deterministic and complete, and swaps its answers.
pub(crate) fn complement(graph: &Graph, limits: &Limits) -> Result<Graph, Limit> {
    let mut graph = graph.clone();
    graph.alphabet.symbols = graph.alphabet.universe();
    let mut subsets = subset::reachable(&graph, limits)?;
    subsets.table.labels.iter_mut().for_each(|label| label.accepts = !label.accepts);
    subsets.graph(&graph, limits)
}

/// Leads ε-edges from the first machine's accepting states to the start of the second. If the two
/// have a name in common, all states are numbered afresh.
pub(crate) fn concat([mut a, b]: [Graph; 2], limits: &Limits) -> Result<Graph, Limit> {
    let (b, offset) = (reshape::merge_starts(b), a.states.len() as StateId);
    limits.check(Limit::NfaStates, a.states.len() + b.states.len())?;
    for state in a.states.iter_mut().filter(|state| state.accepts) {
        state.accepts = false;
        state.edges.push(Edge::new(None, offset + b.starts[0]));
    }
    a.states.extend(b.states);
    a.states[offset as usize..]
        .iter_mut()
        .flat_map(|state| &mut state.edges)
        .for_each(|edge| edge.to += offset);
    if a.states.iter().map(|state| &state.name).collect::<HashSet<_>>().len() < a.states.len() {
        (0..)
            .zip(&mut a.states)
            .for_each(|(number, state): (u32, _)| state.name = number.to_string());
    }
    Ok(a)
}

/// Adds a state that is the only one to start and to accept, and that each round returns to.
pub(crate) fn star(mut graph: Graph) -> Graph {
    let hub = graph.states.len() as StateId;
    for state in graph.states.iter_mut().filter(|state| state.accepts) {
        state.accepts = false;
        state.edges.push(Edge::new(None, hub));
    }
    let edges = reshape::epsilon_edges(&graph.starts);
    graph.starts = vec![reshape::add_state(&mut graph, "again", edges)];
    graph.states[hub as usize].accepts = true;
    graph
}

/// The machine with a declared alphabet of these characters or bytes, and no edge on any other.
pub(crate) fn restrict(mut graph: Graph, symbols: Symbols) -> Graph {
    for state in &mut graph.states {
        state.edges.iter_mut().flat_map(|edge| &mut edge.on).for_each(|on| *on = on.and(&symbols));
        state.edges.retain(|edge| !edge.on.as_ref().is_some_and(Symbols::is_empty));
    }
    Graph { alphabet: InputAlphabet { symbols, scope: Scope::Declared, ..graph.alphabet }, ..graph }
}
