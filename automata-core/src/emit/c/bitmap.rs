//! Prints the tables of a bitmap NFA.

use super::matcher;
use super::tables::{self, braced, hex};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::bitmap::{BitmapPlan, Steps};
use crate::plan::table::words;

pub(super) fn prepare(plan: &BitmapPlan, template: &mut Template) -> Vec<&'static str> {
    let count = plan.start.len();
    let word = tables::narrowest(u64::MAX >> 64usize.saturating_sub(plan.states));
    let mut out = Writer::default();
    tables::classes(&mut out, &plan.classes.of);
    let masks_comment =
        "Per class and word: the states that move to the next state, then those with other moves.";
    match &plan.steps {
        Steps::OneWord { masks, next } => {
            tables::words(&mut out, masks_comment, word, "masks", &words(masks));
            tables::words(
                &mut out,
                "Per state and class, the next set.",
                word,
                "next_states",
                &words(next),
            );
        }
        Steps::ManyWords { masks, next, sets } => {
            tables::words(&mut out, masks_comment, word, "masks", &words(masks));
            tables::numbers(
                &mut out,
                "Per state and class, where the next set starts.",
                "next_states",
                &next.values(),
            );
            let comment = "Sets, as pairs of a word's bits and its index, ended by a zero.";
            tables::words(&mut out, comment, word, "sets", &words(sets));
        }
        Steps::WithEpsilon { next, epsilon } => {
            let per_set = if count == 1 { "" } else { "[YY_WORDS]" };
            let set = |set: &[u64]| {
                if count == 1 { hex(set[0]) } else { braced(set.iter().copied().map(hex)) }
            };
            let rows = next
                .chunks(count * plan.classes.count())
                .map(|row| braced(row.chunks(count).map(set)));
            let declaration = format!("{word} yy_next_states[YY_STATES][YY_SYMBOLS]{per_set}");
            tables::array(
                &mut out,
                "Where each state goes on each symbol, which is a class of bytes or characters.",
                &declaration,
                rows,
            );
            let declaration = format!("{word} yy_eps_transitions[YY_STATES]{per_set}");
            tables::array(
                &mut out,
                "Where each state goes without reading.",
                &declaration,
                epsilon.chunks(count).map(set),
            );
        }
    }
    tables::words(&mut out, "The states before any input.", word, "start_states", &plan.start);
    tables::words(&mut out, "The states that accept.", word, "accepting_states", &plan.accepting);

    template.flag("USE_EPSILON", matches!(plan.steps, Steps::WithEpsilon { .. }));
    template.flag("USE_ONE_WORD", count == 1);
    template.flag("USE_VECTORS", false);
    template.flag("USE_WORDS", true);
    template.code("tables", &out.finish());
    template.value("word", word);
    template.value("state", format!("{word} set[{count}]; /* a bit for each state of the NFA */"));
    template.value("states", plan.states);
    template.value("symbols", plan.classes.count());
    template.value("words", count);
    vec![include_str!("templates/nfa.c"), matcher::interface(template, false)]
}
