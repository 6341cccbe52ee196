//! Lays out transitions for size, in each of the ways that [`Compact`] describes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::table::Table;
use crate::runtime::compact::{ClassWindow, Compact};
use crate::spec::byte_set::{ByteClasses, ByteSet};

/// Machines with more rows mostly come from large Unicode classes. Range lists suit those several
/// times better than the other layouts, which would be slow to try.
const MAX_CLASSED_ROWS: usize = 4000;

/// One state's edges: disjoint sets of bytes and their targets. Other bytes lead to 0.
pub(crate) type Row = Vec<(ByteSet, u32)>;

/// The owned form of [`Compact`].
#[derive(Clone, Debug)]
pub(crate) enum CompactPlan {
    Dense { window: ClassWindowPlan, width: usize, targets: Table },
    Comb { window: ClassWindowPlan, rows: Table, entries: Table },
    Ranges { rows: Table, ranges: Vec<u8>, targets: Table },
}

/// The owned form of [`ClassWindow`].
#[derive(Clone, Debug)]
pub(crate) struct ClassWindowPlan {
    pub(crate) first: u8,
    pub(crate) classes: Vec<u8>,
}

impl CompactPlan {
    /// Every layout of `rows`, the one with the least tables and code first.
    pub(crate) fn all(rows: &[Row], classes: &ByteClasses) -> Vec<Self> {
        if rows.len() > MAX_CLASSED_ROWS {
            return vec![ranges(rows)];
        }
        let ((window, dense), width) = (whole_rows(rows, classes), classes.count());
        let mut layouts = vec![
            comb(&dense, width, window.clone(), false),
            ranges(rows),
            Self::Dense { window, width, targets: Table::new(&dense) },
        ];
        layouts.sort_by_key(|layout| layout.size() + layout.code_size());
        layouts
    }

    /// The layout that is fastest to read.
    pub(crate) fn dense(rows: &[Row], classes: &ByteClasses) -> Self {
        let (window, dense) = whole_rows(rows, classes);
        Self::Dense { window, width: classes.count(), targets: Table::new(&dense) }
    }

    /// Overlapped rows for a large machine. Rows that would make good models should come first.
    pub(crate) fn overlapped(rows: &[Row], classes: &ByteClasses) -> Self {
        let (window, dense) = whole_rows(rows, classes);
        comb(&dense, classes.count(), window, true)
    }

    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Dense { .. } => "dense rows",
            Self::Comb { .. } => "overlapped rows",
            Self::Ranges { .. } => "range lists",
        }
    }

    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Dense { window, targets, .. } => window.classes.len() + targets.bytes.len(),
            Self::Comb { window, rows, entries } => {
                window.classes.len() + rows.bytes.len() + entries.bytes.len()
            }
            Self::Ranges { rows, ranges, targets } => {
                rows.bytes.len() + ranges.len() + targets.bytes.len()
            }
        }
    }

    /// Roughly the bytes of Thumb code that read it.
    fn code_size(&self) -> usize {
        match self {
            Self::Dense { .. } => 28,
            Self::Ranges { .. } => 36,
            Self::Comb { .. } => 56,
        }
    }

    pub(crate) fn tables(&self) -> Compact<'_> {
        match self {
            Self::Dense { window, width, targets } => {
                Compact::Dense { window: window.tables(), width: *width, targets: targets.cells() }
            }
            Self::Comb { window, rows, entries } => Compact::Comb {
                window: window.tables(),
                rows: rows.cells(),
                entries: entries.cells(),
            },
            Self::Ranges { rows, ranges, targets } => {
                Compact::Ranges { rows: rows.cells(), ranges, targets: targets.cells() }
            }
        }
    }
}

impl ClassWindowPlan {
    /// The window, and each class's new number: that of the bytes outside the window becomes 0.
    fn new(classes: &ByteClasses) -> (Self, Vec<u8>) {
        let class = |byte: usize| classes.of[byte % 256];
        let stretch =
            |start: usize| (0..256).take_while(|&more| class(start + more) == class(start)).count();
        let (length, Reverse(start)) =
            (0..256).map(|start| (stretch(start), Reverse(start))).max().unwrap_or_default();
        let mut renumbered: Vec<u8> = (0..=255).take(classes.count()).collect();
        renumbered.swap(0, class(start).into());
        // C has no empty arrays.
        let inside = start + length..start + 256 + usize::from(length == 256);
        let window = Self {
            first: inside.start as u8,
            classes: inside.map(|byte| renumbered[usize::from(class(byte))]).collect(),
        };
        (window, renumbered)
    }

    fn tables(&self) -> ClassWindow<'_> {
        ClassWindow { first: self.first, classes: &self.classes }
    }
}

fn whole_rows(rows: &[Row], classes: &ByteClasses) -> (ClassWindowPlan, Vec<u32>) {
    let (window, renumbered) = ClassWindowPlan::new(classes);
    let mut dense = vec![0; rows.len() * classes.count()];
    for (cells, row) in dense.chunks_mut(classes.count()).zip(rows) {
        for &(bytes, target) in row {
            classes.within(bytes).for_each(|class| cells[usize::from(renumbered[class])] = target);
        }
    }
    (window, dense)
}

/// Each row's model plus 1, or 0, and the classes in which it differs from that.
type Differences = Vec<(usize, Vec<usize>)>;

/// Only a row without a model can be one, so a lookup takes two steps at most. In a large machine, a row
/// looks only at models with the same commonest target, and rather becomes one than differ much.
fn differences(whole: &[&[u32]], is_large: bool) -> Differences {
    /// How many rows are tried as a model.
    const MODELS: usize = 64;
    let gain = if is_large { 4 } else { 1 };
    let mut models: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    let choose = |(number, &row): (usize, &&[u32])| {
        let differing = |model: Option<usize>| -> (usize, Vec<usize>) {
            let classes = (0..row.len())
                .filter(|&class| row[class] != model.map_or(0, |model| whole[model][class]));
            (model.map_or(0, |model| model + 1), classes.collect())
        };
        let models = models.entry(if is_large { commonest(row) } else { 0 }).or_default();
        let candidates =
            [None].into_iter().chain(models.iter().rev().take(MODELS).copied().map(Some));
        let cost = |(model, classes): &(usize, Vec<usize>)| {
            classes.len() * if *model == 0 { 1 } else { gain }
        };
        let best = candidates.map(differing).min_by_key(cost).unwrap_or_default();
        models.extend((best.0 == 0 && best.1.len() > gain).then_some(number));
        best
    };
    whole.iter().enumerate().map(choose).collect()
}

fn commonest(row: &[u32]) -> u32 {
    let mut targets: Vec<u32> = row.iter().copied().filter(|&target| target != 0).collect();
    targets.sort_unstable();
    targets.chunk_by(u32::eq).max_by_key(|same| same.len()).map_or(0, |same| same[0])
}

fn comb(dense: &[u32], width: usize, window: ClassWindowPlan, is_large: bool) -> CompactPlan {
    /// How far back a row looks for a gap.
    const REACH: usize = 1024;
    let whole: Vec<&[u32]> = dense.chunks(width).collect();
    let mut kept: Vec<(usize, (usize, Vec<usize>))> =
        differences(&whole, is_large).into_iter().enumerate().collect();
    kept.sort_by_key(|(_, (_, classes))| Reverse(classes.len()));
    let (mut rows, mut entries): (_, Vec<[u32; 2]>) =
        (vec![0; 2 * whole.len()], vec![[0; 2]; width]);
    // In a large machine, the rows of each size start over from the front, to fill the gaps of larger ones.
    let (mut size, mut base): (usize, usize) = (0, 0);
    for (number, (model, classes)) in kept {
        let from = match (is_large, std::mem::replace(&mut size, classes.len()) == classes.len()) {
            (false, _) => entries.len().saturating_sub(REACH),
            (true, true) => base.saturating_sub(width),
            (true, false) => 0,
        };
        let fits = |base: &usize| {
            classes.iter().all(|class| entries.get(base + class).is_none_or(|entry| entry[0] == 0))
        };
        base = (from..).find(fits).unwrap_or_default();
        entries.resize(entries.len().max(base + width), [0; 2]);
        classes
            .iter()
            .for_each(|&class| entries[base + class] = [number as u32 + 1, whole[number][class]]);
        (rows[2 * number], rows[2 * number + 1]) = (base as u32, model as u32);
    }
    CompactPlan::Comb {
        window,
        rows: Table::new(&rows),
        entries: Table::new(entries.as_flattened()),
    }
}

fn ranges(rows: &[Row]) -> CompactPlan {
    let (mut starts, mut ranges, mut targets) = (Vec::new(), Vec::new(), Vec::new());
    let mut known: BTreeMap<&Row, u32> = BTreeMap::new();
    for row in rows {
        starts.push(*known.entry(row).or_insert_with(|| {
            let start = targets.len() as u32;
            for (first, more, target) in range_list(row) {
                ranges.extend([first, more]);
                targets.push(target);
            }
            start
        }));
    }
    CompactPlan::Ranges { rows: Table::new(&starts), ranges, targets: Table::new(&targets) }
}

/// The target with the most ranges becomes the one for all other bytes. Wide ranges come first,
/// since they are the likeliest.
fn range_list(row: &Row) -> Vec<(u8, u8, u32)> {
    let dead = !row.iter().fold(ByteSet::EMPTY, |all, edge| all | edge.0);
    let mut edges: Vec<(Vec<(u8, u8)>, u32)> = row
        .iter()
        .chain([&(dead, 0)])
        .map(|&(bytes, target)| (bytes.circular_ranges(), target))
        .collect();
    edges.sort_by_key(|(ranges, _)| ranges.len());
    let otherwise = edges.pop().map_or(0, |edge| edge.1);
    let mut list: Vec<(u8, u8, u32)> = (edges.iter())
        .flat_map(|(ranges, target)| {
            ranges.iter().map(|&(first, last)| (first, last.wrapping_sub(first), *target))
        })
        .collect();
    list.sort_by_key(|&(_, more, _)| Reverse(more));
    list.push((0, 255, otherwise));
    list
}
