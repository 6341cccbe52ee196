//! The top-down construction: one edge is labelled with the whole pattern, and edges are split
//! until only symbols and ε are left.
//!
//! A union becomes parallel edges, a concatenation a path, and a star a loop on a new state. No
//! split adds an edge into an edge's source or out of its target, so parallel edges cannot mix.

use super::{Builder, Tree};
use crate::report::limit::Limit;
use crate::spec::machine::StateId;

/// Builds the machine that begins at `start`, and returns its accepting state.
pub(super) fn build(
    builder: &mut Builder<'_>,
    tree: &Tree,
    start: StateId,
) -> Result<StateId, Limit> {
    let end = builder.state()?;
    split(builder, start, tree, end).map(|()| end)
}

fn split(builder: &mut Builder<'_>, from: StateId, tree: &Tree, to: StateId) -> Result<(), Limit> {
    match tree {
        Tree::Epsilon | Tree::Repeat { max: Some(0), .. } => builder.epsilon(from, to),
        Tree::Symbol(on) => builder.symbol(from, on, to),
        Tree::Union(parts) => parts.iter().try_for_each(|part| split(builder, from, part, to)),
        Tree::Concat(parts) => {
            let (most, last) = (&parts[..parts.len() - 1], &parts[parts.len() - 1]);
            let at = most.iter().try_fold(from, |at, part| build(builder, part, at))?;
            split(builder, at, last, to)
        }
        Tree::Repeat { body, min: 0, max: None } => {
            let hub = build(builder, &Tree::Epsilon, from)?;
            split(builder, hub, body, hub)?;
            builder.epsilon(hub, to)
        }
        Tree::Repeat { body, min, max: None } => {
            let at = (1..*min).try_fold(from, |at, _| build(builder, body, at))?;
            let first = build(builder, &Tree::Epsilon, at)?;
            let last = build(builder, body, first)?;
            builder.epsilon(last, first)?;
            builder.epsilon(last, to)
        }
        Tree::Repeat { body, min, max: Some(max) } => {
            let mut at = from;
            for done in 0..*max {
                if done >= *min {
                    builder.epsilon(at, to)?;
                }
                let next = if done + 1 == *max { to } else { builder.state()? };
                split(builder, at, body, next)?;
                at = next;
            }
            Ok(())
        }
    }
}
