//! Thompson's construction, numbered as by Aho, Lam, Sethi and Ullman.
//!
//! A fragment's first state is numbered before its parts and its last state after them. In a
//! concatenation, the last state of one part is the first of the next.

use super::{Builder, Tree};
use crate::report::limit::Limit;
use crate::spec::machine::StateId;

type Built = Result<StateId, Limit>;

/// Builds the fragment that begins at `start`, and returns its last state.
pub(super) fn build(builder: &mut Builder<'_>, tree: &Tree, start: StateId) -> Built {
    match tree {
        Tree::Epsilon => {
            let end = builder.state()?;
            builder.epsilon(start, end).map(|()| end)
        }
        Tree::Symbol(on) => {
            let end = builder.state()?;
            builder.symbol(start, on, end).map(|()| end)
        }
        Tree::Concat(parts) => parts.iter().try_fold(start, |at, part| build(builder, part, at)),
        Tree::Union(parts) => union(builder, parts, start),
        Tree::Repeat { max: Some(0), .. } => build(builder, &Tree::Epsilon, start),
        Tree::Repeat { body, min, max } => {
            let plain = if max.is_some() { *min } else { min.saturating_sub(1) };
            let at = (0..plain).try_fold(start, |at, _| build(builder, body, at))?;
            match max {
                None => wrap(builder, body, at, *min == 0, true),
                Some(max) => {
                    (*min..*max).try_fold(at, |at, _| wrap(builder, body, at, true, false))
                }
            }
        }
    }
}

/// `a|b|c` is `(a|b)|c`, so the first states of all the inner unions come before any part.
fn union(builder: &mut Builder<'_>, parts: &[Tree], start: StateId) -> Built {
    let mut forks = vec![start];
    for _ in 1..parts.len() {
        forks.push(branch(builder, forks[forks.len() - 1])?);
    }
    let mut end = build(builder, &parts[0], forks[parts.len() - 1])?;
    for (part, &fork) in parts[1..].iter().zip(forks.iter().rev().skip(1)) {
        let first = branch(builder, fork)?;
        let last = build(builder, part, first)?;
        end = branch(builder, end)?;
        builder.epsilon(last, end)?;
    }
    Ok(end)
}

/// The fragment for `*`, or without one of its two extra edges for `+` or `?`.
fn wrap(builder: &mut Builder<'_>, body: &Tree, start: StateId, skips: bool, loops: bool) -> Built {
    let first = branch(builder, start)?;
    let last = build(builder, body, first)?;
    if loops {
        builder.epsilon(last, first)?;
    }
    let end = branch(builder, last)?;
    if skips {
        builder.epsilon(start, end)?;
    }
    Ok(end)
}

/// A new state, with an ε-edge to it.
fn branch(builder: &mut Builder<'_>, from: StateId) -> Built {
    build(builder, &Tree::Epsilon, from)
}
