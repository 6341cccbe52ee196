//! Finds the closer of a rule with `until`.
//!
//! A closer is made of literal bytes and of groups of its opener, so it can be of any length, and there
//! is no room for a table. The two-way search of Crochemore and Perrin (1991) is linear without one.

use super::FastScan;
use crate::runtime::cells::Cells;
use crate::runtime::context::Context;
use crate::runtime::groups::subject::{ABSENT, Subject, span_of};

/// The most groups that a closer can name.
pub(crate) const MAX_GROUPS: usize = 4;

/// The item of a closer that stands for its first group. Those below it are bytes.
pub(crate) const FIRST_GROUP: usize = 256;

/// A closer, for one opener.
pub(super) struct Closer<'a> {
    table: Cells<'a>,
    items: core::ops::Range<usize>,
    groups: [&'a [u8]; MAX_GROUPS],
}

impl<'a> Closer<'a> {
    /// At `offset`, the table of closers has the opener's entry plus 1 or else 0, a count, and the items.
    pub(super) fn new(
        fast_scan: &'a impl FastScan,
        offset: usize,
        opener: &'a [u8],
        edges: [Context; 2],
    ) -> Self {
        let (table, mut spans) = (fast_scan.tables().closers, [[ABSENT; 2]; MAX_GROUPS]);
        if let Some(entry) = table.get(offset).checked_sub(1) {
            fast_scan.groups(entry, &Subject::between(opener, edges), spans.as_flattened_mut());
        }
        let groups = spans.map(|pair| &opener[span_of(pair).unwrap_or(0..0)]);
        Self { table, items: offset + 2..offset + 2 + table.get(offset + 1), groups }
    }

    fn group(&self, item: usize) -> Option<&[u8]> {
        self.table.get(item).checked_sub(FIRST_GROUP).map(|group| self.groups[group])
    }

    pub(super) fn len(&self) -> usize {
        self.items.clone().map(|item| self.group(item).map_or(1, <[u8]>::len)).sum()
    }

    pub(super) fn byte(&self, mut index: usize) -> u8 {
        for item in self.items.clone() {
            let literal = [self.table.get(item) as u8];
            let bytes = self.group(item).unwrap_or(&literal);
            match bytes.get(index) {
                Some(&byte) => return byte,
                None => index -= bytes.len(),
            }
        }
        unreachable!("the index is within the closer")
    }
}

/// The end of the first closer in `body`. None starts before `*searched`, which this raises.
pub(super) fn find(
    length: usize,
    byte: impl Fn(usize) -> u8,
    body: &[u8],
    searched: &mut usize,
) -> Option<usize> {
    let starts = body.len().checked_sub(length)? + 1;
    if length == 0 {
        return Some(0);
    }
    let (cut, period) =
        greatest_suffix(length, &byte).max(greatest_suffix(length, |index| !byte(index)));
    let is_periodic = (0..cut).all(|index| byte(index) == byte(index + period));
    let (shift, first) = (if is_periodic { period } else { cut.max(length - cut) + 1 }, byte(cut));
    while *searched < starts {
        let Some(skipped) =
            body[*searched + cut..starts + cut].iter().position(|&found| found == first)
        else {
            *searched = starts;
            break;
        };
        let start = *searched + skipped;
        let differs = |index: &usize| byte(*index) != body[start + index];
        *searched = match (cut..length).find(differs) {
            Some(index) => start + index - cut + 1,
            None if (0..cut).any(|index| differs(&index)) => start + shift,
            None => return Some(start + length),
        };
    }
    None
}

/// Where the last suffix in alphabetical order starts, and its period.
fn greatest_suffix(length: usize, byte: impl Fn(usize) -> u8) -> (usize, usize) {
    let (mut best, mut period, mut at) = (0, 1, 1);
    while at < length {
        let phase = (at - best) % period;
        match byte(at).cmp(&byte(best + phase)) {
            core::cmp::Ordering::Equal => {}
            core::cmp::Ordering::Less => period = at + 1 - best,
            core::cmp::Ordering::Greater => (best, period, at) = (at - phase, 1, at - phase),
        }
        at += 1;
    }
    (best, period)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_finds_every_short_closer_as_the_input_arrives() {
        let texts = |longest: u32| {
            (1..2u32 << longest).map(|bits| {
                (0..bits.ilog2()).map(|bit| (bits >> bit & 1) as u8).collect::<Vec<u8>>()
            })
        };
        for closer in texts(6) {
            for body in texts(9) {
                let end = (0..=body.len()).find(|&end| body[..end].ends_with(&closer));
                let find = |body: &[u8], searched: &mut usize| {
                    super::find(closer.len(), |index| closer[index], body, searched)
                };
                let mut searched = 0;
                let in_pieces =
                    (0..=body.len()).find_map(|length| find(&body[..length], &mut searched));
                assert_eq!((find(&body, &mut 0), in_pieces), (end, end), "{closer:?} in {body:?}");
            }
        }
    }
}
