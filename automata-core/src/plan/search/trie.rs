//! Has the alternatives of a pattern share their beginnings, so that a list of words becomes a trie.
//!
//! An alternative joins an earlier one that starts alike only if none between them can match where they
//! do. So every preference stays. The time is linear in the size of a list of literals.

use std::collections::HashMap;

use regex_syntax::hir::{Capture, Class, Hir, HirKind, Repetition};

use super::measures::starts;
use crate::spec::byte_set::ByteSet;
use crate::spec::marks::{self, either};
use crate::spec::symbols::Symbols;

/// Later passes recurse, so alternatives that branch more often than this stay a list.
const MAX_DEPTH: usize = 32;

/// What literals are cut into.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cut {
    Characters,
    Bytes,
}

/// A piece of an alternative.
#[derive(Clone, Copy, PartialEq)]
enum Atom<'h> {
    Text(&'h [u8]),
    Part(&'h Hir),
}

/// The same pattern with tries for its alternatives.
pub(crate) fn share(hir: &Hir, cut: Cut) -> Hir {
    match hir.kind() {
        HirKind::Alternation(_) => {
            let mut alternatives = Vec::new();
            gather(hir, cut, &mut alternatives);
            branch(alternatives.iter().map(Vec::as_slice).collect(), cut, 0)
        }
        HirKind::Concat(parts) => Hir::concat(parts.iter().map(|part| share(part, cut)).collect()),
        HirKind::Repetition(repeat) => {
            Hir::repetition(Repetition { sub: share(&repeat.sub, cut).into(), ..*repeat })
        }
        HirKind::Capture(capture) if marks::number(capture).is_none() => share(&capture.sub, cut),
        _ => hir.clone(),
    }
}

fn gather<'h>(hir: &'h Hir, cut: Cut, alternatives: &mut Vec<Vec<Atom<'h>>>) {
    match hir.kind() {
        HirKind::Alternation(parts) => {
            parts.iter().for_each(|part| gather(part, cut, alternatives))
        }
        HirKind::Capture(capture) if marks::number(capture).is_none() => {
            gather(&capture.sub, cut, alternatives)
        }
        _ => {
            let mut atoms = Vec::new();
            split(hir, cut, &mut atoms);
            alternatives.push(atoms);
        }
    }
}

fn split<'h>(hir: &'h Hir, cut: Cut, atoms: &mut Vec<Atom<'h>>) {
    match hir.kind() {
        HirKind::Empty => {}
        HirKind::Literal(literal) => match (cut, str::from_utf8(&literal.0)) {
            (Cut::Bytes, _) => atoms.extend(literal.0.chunks(1).map(Atom::Text)),
            (_, Ok(text)) => {
                atoms.extend(text.split_inclusive(|_| true).map(|c| Atom::Text(c.as_bytes())))
            }
            (_, Err(_)) => atoms.push(Atom::Part(hir)),
        },
        HirKind::Concat(parts) => parts.iter().for_each(|part| split(part, cut, atoms)),
        HirKind::Capture(capture @ Capture { sub, .. }) if marks::number(capture).is_none() => {
            split(sub, cut, atoms)
        }
        _ => atoms.push(Atom::Part(hir)),
    }
}

impl Atom<'_> {
    /// Whether it can match at an offset in only one way.
    fn is_plain(self) -> bool {
        match self {
            Self::Text(_) => true,
            Self::Part(hir) => matches!(hir.kind(), HirKind::Class(_) | HirKind::Look(_)),
        }
    }

    /// Whether the two cannot both match at one offset.
    fn excludes(self, other: Self) -> bool {
        let bytes = |atom: Self| match atom {
            Self::Text(text) => (ByteSet::single(text[0]), false),
            Self::Part(hir) => starts(hir),
        };
        if let (Self::Part(a), Self::Part(b)) = (self, other)
            && let (HirKind::Class(a @ Class::Unicode(_)), HirKind::Class(b @ Class::Unicode(_))) =
                (a.kind(), b.kind())
        {
            return Symbols::of_class(a).and(&Symbols::of_class(b)).is_empty();
        }
        matches!((bytes(self), bytes(other)), ((a, false), (b, false)) if (a & b).is_empty())
    }
}

/// The alternatives in groups, each of which starts with one atom. An empty one is a group of its own.
fn groups<'a, 'h>(alternatives: Vec<&'a [Atom<'h>]>) -> Vec<Vec<&'a [Atom<'h>]>> {
    /// How many groups that start with no text an alternative may pass.
    const MAX_PASSED: usize = 64;
    let mut groups: Vec<Vec<&[Atom<'_>]>> = Vec::new();
    // The last group of each text, and the groups that start otherwise.
    let (mut of_text, mut others): (HashMap<&[u8], usize>, Vec<usize>) = Default::default();
    for alternative in alternatives {
        let head = |group: usize| groups[group][0].first().copied();
        let may_pass =
            |atom: Atom<'_>, group: usize| head(group).is_some_and(|other| other.excludes(atom));
        let home = match alternative.first().copied().filter(|atom| atom.is_plain()) {
            None => None,
            Some(atom @ Atom::Text(text)) => of_text.get(text).copied().filter(|&home| {
                let later = &others[others.partition_point(|&other| other < home)..];
                later.len() <= MAX_PASSED && later.iter().all(|&other| may_pass(atom, other))
            }),
            Some(atom) => {
                let home = (0..groups.len())
                    .rev()
                    .take(MAX_PASSED)
                    .find(|&group| head(group) == Some(atom));
                home.filter(|&home| (home + 1..groups.len()).all(|other| may_pass(atom, other)))
            }
        };
        match (home, alternative.first()) {
            (Some(home), _) => {
                groups[home].push(alternative);
                continue;
            }
            (None, Some(Atom::Text(text))) => drop(of_text.insert(text, groups.len())),
            (None, _) => others.push(groups.len()),
        }
        groups.push(vec![alternative]);
    }
    groups
}

fn branch(alternatives: Vec<&[Atom<'_>]>, cut: Cut, depth: usize) -> Hir {
    if depth == MAX_DEPTH {
        return either(alternatives.iter().map(|atoms| row(atoms, None, cut)).collect());
    }
    let joined = |group: Vec<&[Atom<'_>]>| {
        let [first, _, ..] = group[..] else { return row(group[0], None, cut) };
        let is_shared = |&at: &usize| {
            first[at].is_plain() && group.iter().all(|other| other.get(at) == Some(&first[at]))
        };
        let shared = (0..first.len()).take_while(is_shared).count();
        let rest = branch(group.iter().map(|atoms| &atoms[shared..]).collect(), cut, depth + 1);
        row(&first[..shared], Some(rest), cut)
    };
    either(groups(alternatives).into_iter().map(joined).collect())
}

fn row(atoms: &[Atom<'_>], last: Option<Hir>, cut: Cut) -> Hir {
    let is_text = |atom: &Atom<'_>| matches!(atom, Atom::Text(_));
    let parts = atoms.chunk_by(|a, b| is_text(a) && is_text(b)).map(|chunk| {
        let mut text = Vec::new();
        for atom in chunk {
            match atom {
                Atom::Text(bytes) => text.extend_from_slice(bytes),
                Atom::Part(hir) => return share(hir, cut),
            }
        }
        Hir::literal(text)
    });
    Hir::concat(parts.chain(last).collect())
}
