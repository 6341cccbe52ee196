//! Prints a lexer's keywords.

use super::tables::{self, numbers};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::compact::WordList;
use crate::plan::lexer::keywords::KeywordPlan;
use crate::plan::lexer::lean::SharedKeywords;
use crate::plan::table::words;
use crate::runtime::scanner::keywords::FOLD;

pub(super) fn prepare(plan: &LexerPlan, template: &mut Template) {
    let mut out = Writer::default();
    let hosts: Vec<u64> = plan.outcomes.hosts.iter().map(|&host| host as u64).collect();
    numbers(
        &mut out,
        "For each outcome that looks for a keyword, the outcome if there is none.",
        "hosts",
        &hosts,
    );
    let (hash, list) =
        (&plan.fast.keywords, plan.compact.as_ref().map(|compact| &compact.keywords));
    match list {
        Some(list) => word_list(&mut out, list, template),
        None => perfect_hash(&mut out, hash, plan.fast.narrow.is_some(), template),
    }
    if let Some(SharedKeywords { columns, outcomes }) = &plan.fast.shared_keywords {
        numbers(
            &mut out,
            "Per mode, its column in the next table.",
            "keyword_columns",
            &columns.values(),
        );
        let comment =
            "In place of an outcome, a slot has the offset of a row here, where 0 is no keyword.";
        numbers(&mut out, comment, "keyword_outcomes", &outcomes.values());
    }
    template.flag("USE_SHARED_KEYWORDS", plan.fast.shared_keywords.is_some());
    template.flag("USE_KEYWORDS", !hosts.is_empty());
    template.flag("USE_WORDS", hash.count > 0);
    template.flag("USE_LONG_HASH", hash.hashed_words > 1);
    template.flag("USE_LONG_KEYS", hash.words > 1);
    template.flag("USE_FOLDING", list.is_some_and(|list| list.folds));
    template.flag("USE_KEYWORD_MODES", list.is_some_and(|list| list.modes.is_some()));
    template.value("host_count", hosts.len());
    template.code("keyword_tables", &out.finish());
}

fn perfect_hash(out: &mut Writer, plan: &KeywordPlan, is_packed: bool, template: &mut Template) {
    let fold = if plan.folds { FOLD } else { !0 };
    let hashed: Vec<u64> =
        (0..=8).map(|length| ((1u128 << (8 * length)) - 1) as u64 & fold).collect();
    tables::words(
        out,
        "Per length, the bits of a word that are hashed.",
        "uint64_t",
        "hashed_bits",
        &hashed,
    );
    numbers(
        out,
        "Per bucket, what moves its keywords to free slots.",
        "displacements",
        &plan.displacements.values(),
    );
    let comment =
        "Per slot: length and mode, outcome, then each 8 bytes with the bits that must match.";
    let (mut slots, size) = (words(&plan.slots), 2 + 2 * plan.words);
    if is_packed {
        let all = std::mem::replace(&mut slots, vec![0; size]);
        let place = |slot: &[u64]| {
            slots.extend(slot.iter().filter(|_| slot[0] != 0));
            if slot[0] == 0 { 0 } else { (slots.len() - size) as u64 }
        };
        let places: Vec<u64> = all.chunks(size).map(place).collect();
        numbers(
            out,
            "Per slot, where it is stored. The empty ones are all the first.",
            "places",
            &places,
        );
    }
    template.flag("USE_PACKED_SLOTS", is_packed);
    tables::words(out, comment, "uint64_t", "slots", &slots);
    template.value("seed", tables::hex(plan.seed));
    template.value("bits", plan.bits);
    template.value("slot_size", size);
}

fn word_list(out: &mut Writer, list: &WordList, template: &mut Template) {
    numbers(out, "The keywords, end to end and sorted by length.", "keyword_text", &list.text);
    numbers(
        out,
        "Per length from 1, its first keyword and where that starts.",
        "keyword_lengths",
        &list.lengths.values(),
    );
    numbers(
        out,
        "Per keyword, twice its outcome, plus 1 if it ignores case.",
        "keyword_outcomes",
        &list.outcomes.values(),
    );
    if let Some(modes) = &list.modes {
        numbers(out, "Per keyword, its mode.", "keyword_modes", &modes.values());
    }
    template.value("longest", list.longest);
}
