//! The shortest inputs that a machine accepts, and the shortest that it rejects.
//!
//! The search goes breadth first through the DFA. The first n inputs of either kind pass through no
//! state that n earlier inputs lead to, so each state is entered at most n times.

use super::subset;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::Graph;
use crate::spec::machine::alphabet::InputAlphabet;
use crate::spec::symbols::Symbols;

/// Up to `count` inputs with this answer, shortest first. Symbols that the machine never mentions
/// come in only where there are too few examples without them.
pub(crate) fn shortest(
    graph: &Graph,
    accepted: bool,
    count: usize,
    limits: &Limits,
) -> Result<Vec<Vec<u32>>, Limit> {
    let table = subset::reachable(graph, limits)?.table;
    let mut budget = Budget::new(limits);
    budget
        .spend(count.saturating_mul(table.columns.len()).min(graph.alphabet.symbols.len()) * 16)?;
    let moves = readable(&table.columns, &graph.alphabet, count);
    let (mut trail, mut found) = (Trail::new(0), Vec::new());
    let mut entries = vec![0; table.len()];
    while let Some((at, state)) = trail.advance().filter(|_| found.len() < count) {
        if table.label(state).accepts == accepted {
            let input = trail.input(at);
            budget.spend(size_of_val(&input[..]) + size_of_val(&input))?;
            found.push(input);
        }
        budget.spend(moves.len())?;
        for &(symbol, column) in &moves {
            let next = table.row(state)[column];
            if entries[next as usize] < count {
                entries[next as usize] += 1;
                budget.spend(32)?;
                trail.push(at, symbol, next);
            }
        }
    }
    let universe = graph.alphabet.universe();
    if found.len() == count || accepted || universe == graph.alphabet.symbols {
        return Ok(found);
    }
    let mut wider = graph.clone();
    wider.alphabet.symbols = universe;
    shortest(&wider, accepted, count, limits)
}

/// Up to `count` symbols of each column, with its index, those that read best first.
pub(super) fn readable(
    columns: &[Symbols],
    alphabet: &InputAlphabet,
    count: usize,
) -> Vec<(u32, usize)> {
    let text = [('a', 'z'), ('0', '9'), ('A', 'Z'), ('!', '~'), (' ', ' '), ('¡', char::MAX)];
    let tiers = text
        .iter()
        .filter(|_| alphabet.words().is_none())
        .map(|&(first, last)| (first.into(), last.into()));
    let (mut moves, mut taken) = (Vec::new(), vec![0; columns.len()]);
    let mut earlier = Symbols::default();
    for tier in tiers.chain([(0, char::MAX.into())]) {
        let (tier, start) = (Symbols::new([tier]).without(&earlier), moves.len());
        for (column, symbols) in columns.iter().enumerate() {
            let before = moves.len();
            moves.extend(
                symbols
                    .and(&tier)
                    .iter()
                    .take(count - taken[column])
                    .map(|symbol| (symbol, column)),
            );
            taken[column] += moves.len() - before;
        }
        moves[start..].sort_unstable();
        earlier = earlier.or(&tier);
    }
    moves
}

/// The queue of a breadth-first search, which remembers how it came to each entry.
pub(super) struct Trail<T> {
    /// The entry before, the symbol that was read, and the place.
    entries: Vec<(usize, u32, T)>,
    done: usize,
}

impl<T: Copy> Trail<T> {
    pub(super) fn new(start: T) -> Self {
        Self { entries: vec![(0, 0, start)], done: 0 }
    }

    pub(super) fn push(&mut self, from: usize, symbol: u32, place: T) {
        self.entries.push((from, symbol, place));
    }

    /// The next entry and its place.
    pub(super) fn advance(&mut self) -> Option<(usize, T)> {
        let place = self.entries.get(self.done)?.2;
        self.done += 1;
        Some((self.done - 1, place))
    }

    /// The symbols that lead to an entry.
    pub(super) fn input(&self, entry: usize) -> Vec<u32> {
        let path = std::iter::successors(Some(entry), |&at| Some(self.entries[at].0));
        let mut symbols: Vec<u32> =
            path.take_while(|&at| at != 0).map(|at| self.entries[at].1).collect();
        symbols.reverse();
        symbols
    }
}
