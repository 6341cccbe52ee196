//! Prints a lexer's keywords.

use super::tables::{self, numbers};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::compact::WordList;
use crate::plan::lexer::keywords::KeywordPlan;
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
        None => perfect_hash(&mut out, hash, template),
    }
    template.flag("USE_KEYWORDS", !hosts.is_empty());
    template.flag("USE_WORDS", hash.count > 0);
    template.flag("USE_LONG_HASH", hash.hashed_words > 1);
    template.flag("USE_LONG_KEYS", hash.words > 1);
    template.flag("USE_FOLDING", list.is_some_and(|list| list.folds));
    template.flag("USE_KEYWORD_MODES", list.is_some_and(|list| list.modes.is_some()));
    template.value("host_count", hosts.len());
    template.code("keyword_tables", &out.finish());
}

fn perfect_hash(out: &mut Writer, plan: &KeywordPlan, template: &mut Template) {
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
    tables::words(out, comment, "uint64_t", "slots", &words(&plan.slots));
    template.value("seed", tables::hex(plan.seed));
    template.value("bits", plan.bits);
    template.value("slot_size", 2 + 2 * plan.words);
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
