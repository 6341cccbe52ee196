//! Chooses a search's prefilter: the places in the pattern that text is least likely to have by chance,
//! and the cheapest way to find them.

mod beginnings;
mod grams;
mod odds;
pub(crate) mod probes;

use std::borrow::Cow;

use regex_syntax::hir::{Hir, HirKind, Look, Repetition};

use super::measures::{alphabet, is_anchored, most_letters};
use crate::runtime::search::grams::{Grams, TABLE_BYTES};
use crate::runtime::search::prefilter::{Landmarks, Prefilter, Stretch};
use crate::spec::byte_set::ByteSet;
use crate::spec::lengths;
use beginnings::Beginning;
use odds::Odds;
use probes::ProbesPlan;

/// How many places in a row of parts are looked at, and how many of the best are planned in full.
const MAX_PLACES: usize = 48;
const FINALISTS: usize = 3;
const MAX_STRETCHES: usize = 4;
/// Rough costs in cycles: of a stop at a landmark, and of each letter of its lead.
const STOP_COST: f64 = 70.0;
const LEAD_COST: f64 = 6.0;
/// The cost of a scan is known, and that of its stops is a guess that is more often too low. So in a choice
/// they weigh this much more.
const CAUTION: f64 = 4.0;
/// People search for what a text has, so however unlikely a landmark is, it is expected this often.
const SOUGHT: f64 = 3e-5;

/// The owned form of [`Prefilter`].
#[derive(Clone, Debug)]
pub(crate) struct PrefilterPlan {
    pub(crate) landmarks: LandmarksPlan,
    pub(crate) lead: Vec<Stretch>,
    pub(crate) tail: usize,
    pub(crate) is_anchored: bool,
    /// The cycles that a byte is expected to cost, and the part of those that goes on stops.
    pub(crate) cost: f64,
    pub(crate) stops_cost: f64,
}

#[derive(Clone, Debug)]
pub(crate) enum LandmarksPlan {
    Probes(Box<ProbesPlan>),
    Grams(Box<[u8; TABLE_BYTES]>),
}

/// Where the landmark of each match is.
#[derive(Default)]
struct Place {
    beginnings: Vec<Beginning>,
    /// The bytes and the most letters of each stretch of the lead, the farthest first.
    lead: Vec<(ByteSet, usize)>,
    tail: usize,
}

impl PrefilterPlan {
    /// The best one, unless a match may be empty.
    pub(crate) fn choose(hir: &Hir) -> Option<Self> {
        lengths(hir).filter(|&(least, _)| least > 0)?;
        let (odds, is_anchored, mut parts) = (Odds::for_pattern(hir), is_anchored(hir), Vec::new());
        flatten(hir, &mut parts);
        let parts: Vec<&Hir> = parts.iter().map(Cow::as_ref).collect();
        let mut places = ranked(&parts, &odds);
        // An anchored search soon fails by itself, unless it starts with a gap.
        let is_gap = |&(bytes, most): &(ByteSet, usize)| most > 16 && odds.of(bytes) > 0.5;
        places.retain(|place| !is_anchored || place.lead.first().is_some_and(is_gap));
        places.truncate(FINALISTS);
        places.extend(per_alternative(&parts, &odds).filter(|_| !is_anchored));
        let plan = |place: &Place, caution: f64| {
            let stop_cost = place.stop_cost(&odds);
            let probes = probes::choose(&place.beginnings, &odds, caution * stop_cost);
            let grams = (place.beginnings.len() > probes::BUCKETS)
                .then(|| grams::build(&place.beginnings, &odds));
            let plans = probes.into_iter().chain(grams).map(|(landmarks, scan_cost, stops)| Self {
                landmarks,
                lead: place.stretches(),
                tail: place.tail,
                is_anchored,
                cost: scan_cost + (stops + SOUGHT) * stop_cost,
                stops_cost: stops * stop_cost,
            });
            plans.min_by(|a, b| a.feared_cost().total_cmp(&b.feared_cost()))
        };
        let plans = places.iter().filter_map(|place| Some((place, plan(place, CAUTION)?)));
        let (place, cautious) =
            plans.min_by(|a, b| a.1.feared_cost().total_cmp(&b.1.feared_cost()))?;
        // A search cannot change its landmark, but it can change its test, so that need not be cautious.
        if cautious.size() == 0 { plan(place, 1.0) } else { Some(cautious) }
    }

    fn feared_cost(&self) -> f64 {
        self.cost + (CAUTION - 1.0) * self.stops_cost
    }

    pub(crate) fn tables(&self) -> Prefilter<'_> {
        let landmarks = match &self.landmarks {
            LandmarksPlan::Probes(plan) => Landmarks::Probes(&plan.tables),
            LandmarksPlan::Grams(table) => Landmarks::Grams(Grams(table)),
        };
        Prefilter { landmarks, lead: &self.lead, tail: self.tail, is_anchored: self.is_anchored }
    }

    /// The bytes of its table. Probes become code.
    pub(crate) fn size(&self) -> usize {
        if let LandmarksPlan::Grams(table) = &self.landmarks { table.len() } else { 0 }
    }
}

/// If every match ends with the input, the stretches of a whole match, the last first.
pub(super) fn ending(hir: &Hir) -> Vec<Stretch> {
    let mut parts = Vec::new();
    if hir.properties().look_set_suffix().contains(Look::End) {
        flatten(hir, &mut parts);
    }
    Place::after(&parts.iter().map(Cow::as_ref).collect::<Vec<&Hir>>(), parts.len()).stretches()
}

impl Place {
    /// The landmark after `count` of some parts.
    fn after(parts: &[&Hir], count: usize) -> Self {
        let (lead, rest) = parts.split_at(count);
        let mut place = Self { beginnings: beginnings::of(rest), ..Self::default() };
        place.tail = rest
            .iter()
            .filter_map(|part| lengths(part))
            .fold(0, |sum, (least, _)| least.saturating_add(sum));
        place.lead = lead
            .iter()
            .map(|part| (alphabet(part), most_letters(part)))
            .filter(|stretch| stretch.1 > 0)
            .collect();
        place.join_lead(MAX_STRETCHES);
        place
    }

    fn stretches(&self) -> Vec<Stretch> {
        self.lead
            .iter()
            .rev()
            .map(|&(bytes, longest)| Stretch { bytes: bytes.words(), longest })
            .collect()
    }

    /// Joins the farthest stretches until there are at most `most`.
    fn join_lead(&mut self, most: usize) {
        if let Some(count) = self.lead.len().checked_sub(most) {
            let joined =
                self.lead.drain(..=count).reduce(|a, b| (a.0 | b.0, a.1.saturating_add(b.1)));
            self.lead.splice(..0, joined);
        }
    }

    fn stop_cost(&self, odds: &Odds) -> f64 {
        let expected =
            |&(bytes, most): &(ByteSet, usize)| (most as f64).min(1.0 / (odds.of(!bytes) + 0.002));
        STOP_COST + LEAD_COST * self.lead.iter().map(|stretch| 2.0 + expected(stretch)).sum::<f64>()
    }
}

/// The places in some parts, the most promising first.
fn ranked(parts: &[&Hir], odds: &Odds) -> Vec<Place> {
    let reads =
        |&count: &usize| count == 0 || parts[count - 1].properties().maximum_len() != Some(0);
    let places =
        (0..parts.len()).filter(reads).take(MAX_PLACES).map(|count| Place::after(parts, count));
    let scored = |place: Place| {
        let stops: f64 =
            place.beginnings.iter().map(|beginning| odds.of_row(beginning.nearest())).sum();
        ((stops + SOUGHT) * place.stop_cost(odds), place)
    };
    let mut places: Vec<(f64, Place)> = places.map(scored).collect();
    places.sort_by(|a, b| a.0.total_cmp(&b.0));
    places.into_iter().map(|(_, place)| place).collect()
}

/// A landmark that is at the best place of each alternative, if those are more than literals.
fn per_alternative(parts: &[&Hir], odds: &Odds) -> Option<Place> {
    let is_choice = |part: &&Hir| matches!(part.kind(), HirKind::Alternation(_));
    let at = parts
        .iter()
        .position(is_choice)
        .filter(|&at| !parts[at].properties().is_alternation_literal())?;
    let mut all = Place { tail: usize::MAX, ..Place::default() };
    for alternative in parts[at].kind().subs() {
        let mut own = Vec::new();
        flatten(alternative, &mut own);
        let row = parts[..at]
            .iter()
            .copied()
            .chain(own.iter().map(Cow::as_ref))
            .chain(parts[at + 1..].iter().copied());
        let mut best = ranked(&row.collect::<Vec<&Hir>>(), odds).into_iter().next()?;
        best.join_lead(1);
        all.lead = all
            .lead
            .into_iter()
            .chain(best.lead)
            .reduce(|a, b| (a.0 | b.0, a.1.max(b.1)))
            .into_iter()
            .collect();
        all.beginnings.extend(best.beginnings);
        all.tail = all.tail.min(best.tail);
    }
    Some(all)
}

/// Lists the parts that every match has in a row.
fn flatten<'h>(hir: &'h Hir, parts: &mut Vec<Cow<'h, Hir>>) {
    const LAST_FEW: u32 = 4;
    match hir.kind() {
        HirKind::Capture(_) | HirKind::Concat(_) => {
            hir.kind().subs().iter().for_each(|part| flatten(part, parts))
        }
        // A group that must repeat, like `([0-9]+\.){3}`, may hold the best landmark.
        HirKind::Repetition(repeat)
            if repeat.min > 0
                && !repeat.sub.kind().subs().is_empty()
                && parts.len() < MAX_PLACES =>
        {
            flatten(&repeat.sub, parts);
            let (min, max) = (repeat.min - 1, repeat.max.map(|max| max - 1));
            parts.push(Cow::Owned(Hir::repetition(Repetition { min, max, ..repeat.clone() })));
        }
        // So may the last few of many, together with what follows them.
        HirKind::Repetition(repeat) if repeat.min >= 2 * LAST_FEW && parts.len() < MAX_PLACES => {
            let others = (repeat.min - LAST_FEW, Some(repeat.min - LAST_FEW));
            for (min, max) in [others, (LAST_FEW, repeat.max.map(|max| max - others.0))] {
                parts.push(Cow::Owned(Hir::repetition(Repetition { min, max, ..repeat.clone() })));
            }
        }
        HirKind::Empty => {}
        _ => parts.push(Cow::Borrowed(hir)),
    }
}
