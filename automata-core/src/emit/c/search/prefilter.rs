//! Prints a search's prefilter.

use crate::emit::c::tables;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::search::SearchPlan;
use crate::plan::search::prefilter::probes::ProbesPlan;
use crate::plan::search::prefilter::{LandmarksPlan, PrefilterPlan};
use crate::plan::table::{word_bytes, words};
use crate::runtime::search::grams::{HASH_BITS, HASHES, KEPT_BITS, MULTIPLIER};
use crate::runtime::search::prefilter::{
    LEAST_TO_SKIP, MOST_IF_ANCHORED, PATIENCE, QUICK_STOP, REST_BYTES, Stretch, THOROUGH_BYTES,
};
use crate::runtime::vector::{Probe, Test};

/// Prepares the template that defines `yy_step_back`, and the calls of that. Returns the template.
pub(super) fn stretches(plan: &SearchPlan, template: &mut Template) -> &'static str {
    let (lead, mut bits) = (plan.prefilter.as_ref().map_or(&[][..], |plan| &plan.lead), Vec::new());
    for (key, at, stretches) in [("lead", "*at", lead), ("ending", "start", &plan.ending)] {
        let step = |Stretch { bytes, longest }: &Stretch| {
            bits.extend(word_bytes(bytes));
            format!(
                "{at} = yy_step_back(input, from, {at}, {}, {});",
                bits.len() / 32 - 1,
                tables::bound(*longest)
            )
        };
        template.code(key, &stretches.iter().map(step).collect::<Vec<String>>().join("\n    "));
    }
    let mut out = Writer::default();
    tables::numbers(
        &mut out,
        "Per stretch of a match, a bit for each byte that it can have.",
        "stretches",
        &bits,
    );
    template.code("stretches", &out.finish());
    template.flag("USE_STRETCHES", !bits.is_empty());
    template.flag("USE_ENDING", !plan.ending.is_empty());
    include_str!("../templates/search/stretches.c")
}

/// Prepares the templates that define `yy_skip`, and returns them. A stop costs the engine `stop` bytes.
pub(super) fn prepare(
    plan: &PrefilterPlan,
    stop: usize,
    template: &mut Template,
) -> [&'static str; 2] {
    template.flag("USE_ANCHORED_SKIP", plan.is_anchored);
    template.flag("USE_THOROUGH", false);
    for (key, value) in [
        ("tail", plan.tail),
        ("stop", stop),
        ("quick_stop", QUICK_STOP),
        ("patience", PATIENCE),
        ("thorough_bytes", THOROUGH_BYTES),
        ("rest_bytes", REST_BYTES),
        ("least_to_skip", LEAST_TO_SKIP),
        ("most_if_anchored", MOST_IF_ANCHORED),
    ] {
        template.value(key, value);
    }
    let landmarks = match &plan.landmarks {
        LandmarksPlan::Probes(plan) => probes(plan, template),
        LandmarksPlan::Grams(table) => grams(&table[..], template),
    };
    [landmarks, include_str!("../templates/search/prefilter.c")]
}

fn grams(table: &[u8], template: &mut Template) -> &'static str {
    let mut out = Writer::default();
    let comment =
        "Per hash of a gram, then per byte: for each place, a bit for each bucket that refuses it.";
    tables::words(&mut out, comment, "uint64_t", "grams", &words(table));
    template.code("grams", &out.finish());
    template.value("kept_bits", tables::hex(u64::from(KEPT_BITS) * 0x01_0101));
    template.value("multiplier", tables::hex(MULTIPLIER.into()));
    template.value("hashes", HASHES);
    template.value("hash_shift", 32 - HASH_BITS);
    include_str!("../templates/search/grams.c")
}

fn probes(plan: &ProbesPlan, template: &mut Template) -> &'static str {
    let probes = plan.probes();
    template.value("reach", probes.iter().map(|probe| probe.offset).max().unwrap_or(0));
    template.value("first_offset", probes[0].offset);
    template.flag("USE_THOROUGH", plan.thorough.is_some());
    template.flag("USE_VECTORS", true);
    let mut finders = Vec::new();
    for (name, (test, count)) in
        [("quick", plan.quick)].into_iter().chain(plan.thorough.map(|test| ("thorough", test)))
    {
        let tests: Vec<String> = probes[..count].iter().map(|probe| apply(probe, test)).collect();
        template.value("finder", name);
        template.code("probes", &tests.join(" &\n           "));
        finders.push(template.render(include_str!("../templates/search/finder.c")));
    }
    template.value("finders", finders.join("\n"));
    let ranges = plan
        .tables
        .run
        .tests()
        .iter()
        .map(|&[bias, bound]| format!(" | YY_RANGE({bias}, {})", bound as i8));
    template.code("ranges", &ranges.collect::<String>());
    include_str!("../templates/search/probes.c")
}

fn apply(Probe { offset, nibbles, mask, value }: &Probe, test: Test) -> String {
    let [low, high] = nibbles.map(|table| {
        words(&table).into_iter().map(tables::hex).collect::<Vec<String>>().join(", ")
    });
    match test {
        Test::Equal | Test::Masked => format!("YY_MASKED({offset}, {mask}, {value})"),
        Test::Ascii => format!("YY_ASCII({offset}, {low})"),
        Test::Low => format!("YY_LOW({offset}, {low})"),
        Test::Nibbles => format!("YY_LOW({offset}, {low}) & YY_HIGH({offset}, {high})"),
    }
}
