//! The groups that a source asks for.

use regex_syntax::hir::Hir;

/// The item of a closer that stands for its first group, and how many it can name.
pub(crate) const FIRST_GROUP: u32 = 256;
pub(crate) const MAX_CLOSER_GROUPS: usize = 4;

/// A pattern, and the groups of it that are wanted.
#[derive(Clone, Debug)]
pub(crate) struct Alternative {
    pub(crate) hir: Hir,
    /// Per pair of slots, the number of the pattern's group that fills it, or 0 for none.
    pub(crate) groups: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Grouping {
    /// The entries of the automaton. Of an entry's alternatives, the first that matches counts.
    pub(crate) entries: Vec<Vec<Alternative>>,
    /// The name of each group that callers see, from 0, which is empty if it has none. There are no names
    /// if only fields and closers use groups.
    pub(crate) names: Vec<String>,
    /// Per kind of token from 1, its entry.
    pub(crate) of_kinds: Vec<Option<usize>>,
    /// The closers of `until`, end to end. Each is its opener's entry plus 1 or else 0, a count, and that
    /// many items: a byte, or 256 plus one of the entry's groups.
    pub(crate) closers: Vec<u32>,
}

impl Grouping {
    pub(crate) fn alternatives(&self) -> impl Iterator<Item = &Alternative> {
        self.entries.iter().flatten()
    }

    pub(crate) fn has_assertions(&self) -> bool {
        self.alternatives().any(|alternative| !alternative.hir.properties().look_set().is_empty())
    }

    pub(crate) fn slots(&self) -> usize {
        2 * self.alternatives().map(|alternative| alternative.groups.len()).max().unwrap_or(0)
    }
}
