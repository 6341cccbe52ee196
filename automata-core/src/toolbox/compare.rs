//! Finds a shortest input that tells two machines of one alphabet apart.
//!
//! Both searches go breadth first through pairs of states. For equivalence, Hopcroft and Karp's
//! union-find skips a pair whose states are already taken to be equal, so there are fewer pairs
//! than states. Inclusion has no such shortcut, and is searched on the minimal machines.

use std::collections::HashSet;

use super::examples::{Trail, readable};
use super::table::Table;
use super::{minimize, subset};
use crate::alphabet::partition::Partition;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, Output, StateId};

/// An input on which the machines' answers or outputs differ.
pub(crate) fn difference(pair: &[Graph; 2], limits: &Limits) -> Result<Option<Vec<u32>>, Limit> {
    let [a, b] = &tables(pair, limits)?;
    let mut leaders: Vec<usize> = (0..a.len() + b.len()).collect();
    let is_new = |p: StateId, q: StateId| {
        let (p, q) = (leader(&mut leaders, p as usize), leader(&mut leaders, a.len() + q as usize));
        leaders[p] = q;
        p != q
    };
    let name =
        |side: usize, output: Output| output.map(|output| &pair[side].outputs[output as usize]);
    let differs = |p: StateId, q: StateId| {
        let (x, y) = (a.label(p), b.label(q));
        if x.accepts != y.accepts || name(0, x.output) != name(1, y.output) {
            return Some(None);
        }
        a.emitted(p)
            .iter()
            .zip(b.emitted(q))
            .position(|(&x, &y)| name(0, x) != name(1, y))
            .map(Some)
    };
    search(&pair[0], [a, b], is_new, differs, limits)
}

/// An input that the first machine accepts and the second does not.
pub(crate) fn excess(pair: &[Graph; 2], limits: &Limits) -> Result<Option<Vec<u32>>, Limit> {
    let [a, b] = &tables(pair, limits)?;
    let (a, b) = (&minimize::quotient(a, limits)?.0, &minimize::quotient(b, limits)?.0);
    let mut seen = HashSet::new();
    let differs =
        |p: StateId, q: StateId| (a.label(p).accepts && !b.label(q).accepts).then_some(None);
    search(&pair[0], [a, b], |p, q| seen.insert((p, q)), differs, limits)
}

fn tables([a, b]: &[Graph; 2], limits: &Limits) -> Result<[Table; 2], Limit> {
    let classes = Partition::of(&[a, b], limits)?;
    Ok([subset::over(a, &classes, limits)?.table, subset::over(b, &classes, limits)?.table])
}

fn leader(leaders: &mut [usize], mut item: usize) -> usize {
    while leaders[item] != item {
        leaders[item] = leaders[leaders[item]];
        item = leaders[item];
    }
    item
}

/// `differs` says whether two states differ, and if it takes one more symbol to show, its column.
fn search(
    graph: &Graph,
    [a, b]: [&Table; 2],
    mut is_new: impl FnMut(StateId, StateId) -> bool,
    differs: impl Fn(StateId, StateId) -> Option<Option<usize>>,
    limits: &Limits,
) -> Result<Option<Vec<u32>>, Limit> {
    const BYTES_PER_PAIR: usize = 48;
    let moves = readable(&a.columns, &graph.alphabet, 1);
    let (mut trail, mut budget) = (Trail::new((0, 0)), Budget::new(limits));
    is_new(0, 0);
    while let Some((at, (p, q))) = trail.advance() {
        if let Some(column) = differs(p, q) {
            let last = moves.iter().filter(|step| Some(step.1) == column).map(|step| step.0);
            return Ok(Some(trail.input(at).into_iter().chain(last).collect()));
        }
        budget.spend(BYTES_PER_PAIR + moves.len())?;
        for &(symbol, column) in &moves {
            let next = (a.row(p)[column], b.row(q)[column]);
            if is_new(next.0, next.1) {
                budget.spend(BYTES_PER_PAIR)?;
                trail.push(at, symbol, next);
            }
        }
    }
    Ok(None)
}
