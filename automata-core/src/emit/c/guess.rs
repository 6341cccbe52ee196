//! Prints what guesses a lexer's tokens. The code is in `templates/edges.c` and `guess.c`.

use super::tables;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::guess::{EdgeSets, GuessPlan, set};
use crate::runtime::scanner::guess::{KeyHash, REACH};
use crate::runtime::scanner::window;
use crate::spec::byte_set::ByteSet;

/// How many guessed tokens can wait for `next`.
const QUEUE: usize = 32;

pub(super) fn prepare(lexer: &LexerPlan, template: &mut Template) {
    // Printed code that beats `next` with windows also beats a sweep.
    let plan = lexer.fast.guesses.as_deref().and_then(|plan| Some((plan, plan.window_cost?)));
    template.flag("USE_GUESSES", plan.is_some());
    let Some((plan, window_cost)) = plan else { return };
    edges(plan, template);

    let KeyHash { count, words, folds, seed, bits } = plan.keys.hash;
    let is_skip = |entry: &u32| (entry >> 16) as usize >= lexer.outcomes.skip;
    template.flag("USE_LONG_GUESSES", words > 1);
    template.flag("USE_FOLDED_GUESSES", folds);
    template.flag("USE_GUESSED_HOSTS", plan.has_hosts);
    template.flag("USE_GUESSED_SKIPS", plan.entries.iter().any(is_skip));
    template.value("key_seed", tables::hex(seed));
    for (key, value) in [
        ("key_words", words),
        ("key_count", count),
        ("key_shift", 64 - bits as usize),
        ("queue", QUEUE),
        ("reach", 64 + REACH),
        ("warm_up", window::WARM_UP),
        ("rest", window::REST),
        ("long_start", window::LONG_START),
    ] {
        template.value(key, value);
    }
    for (key, value) in [
        ("window_cost", window_cost),
        ("sweep_cost", window::SWEEP_COST),
        ("miss_cost", window::MISS_COST),
        ("first_credit", window::FIRST_CREDIT),
        ("max_credit", window::MAX_CREDIT),
    ] {
        template.value(key, value);
    }
    template.code("guess_tables", &guess_tables(lexer, plan));
}

fn guess_tables(lexer: &LexerPlan, plan: &GuessPlan) -> String {
    fn widened<T: Copy + Into<u64>>(values: &[T]) -> Vec<u64> {
        values.iter().map(|&value| value.into()).collect()
    }
    let keys = &plan.keys;
    let parts = [
        ("uint64_t keys", keys.texts.clone(), "per key, its words and any bits that must match"),
        (
            "uint64_t masks",
            keys.masks.clone(),
            "per word and length, the bits to compare; then any to hash",
        ),
        (
            "uint32_t entries",
            widened(&plan.entries),
            "per mode, those of the keys and of the first bytes",
        ),
        (
            "uint16_t follows",
            widened(&plan.follows),
            "per byte, the entries that it may not follow",
        ),
        ("uint8_t places", widened(&keys.places), "per hash, the one key that may have it"),
    ];
    let mut out = Writer::default();
    out.open("static const struct {");
    for (field, values, comment) in &parts {
        out.line(format!("{field}[{}]; /* {comment} */", values.len()));
    }
    out.close("} yy_guess YY_TABLE = {");
    out.open("");
    for (_, values, _) in parts {
        out.open("{");
        out.list(
            values
                .into_iter()
                .map(|value| if value < 256 { value.to_string() } else { tables::hex(value) }),
        );
        out.close("},");
    }
    out.close("};\n");
    if lexer.modes.len() == 1 {
        out.line("#define YY_FIRST_ENTRY(lexer) 1u");
    } else {
        let firsts: Vec<u64> = lexer
            .modes
            .iter()
            .map(|mode| mode.entries.map_or(0, |first| first as u64 + 1))
            .collect();
        tables::numbers(
            &mut out,
            "Per mode, 1 more than where its entries start, or 0 if it has none.",
            "first_entries",
            &firsts,
        );
        out.line("#define YY_FIRST_ENTRY(lexer) ((size_t)yy_first_entries[YY_MODE(lexer)])");
    }
    out.finish()
}

fn edges(plan: &GuessPlan, template: &mut Template) {
    let EdgeSets { runs, blanks, has_indents, numbers, quotes, escapes } = &plan.sets;
    let mut nibbles: Vec<u8> = Vec::new();
    let mut among = |bytes: ByteSet| {
        let (set, at) = (set(bytes), nibbles.len());
        nibbles.extend(set.nibbles);
        format!("{}yy_among(bytes, &yy_edge_sets[{at}], 0)", if set.has_high { "~" } else { "" })
    };
    let glue = |&run: &ByteSet| {
        format!("    bits = {};\n    glued |= bits & bits << 1;\n    known |= bits;\n", among(run))
    };
    template.code("glue_runs", &runs.iter().map(glue).collect::<String>());
    for (flag, key, bytes) in [
        ("USE_BLANKS", "blanks", Some(*blanks).filter(|blanks| !blanks.is_empty())),
        ("USE_NUMBERS", "digits", numbers.map(|_| ByteSet::range(b'0', b'9'))),
        ("USE_QUOTES", "escapes", quotes.first().map(|_| *escapes)),
    ] {
        template.flag(flag, bytes.is_some());
        template.code(key, &bytes.map(&mut among).unwrap_or_default());
    }
    for (key, quote) in ["quote", "second_quote"].into_iter().zip(quotes) {
        template.value(key, format!("'{}'", quote.escape_ascii()));
    }
    let numbers = numbers.unwrap_or_default();
    for (flag, on) in [
        ("USE_SECOND_QUOTE", quotes.len() > 1),
        ("USE_INDENTS", *has_indents),
        ("USE_POINT", numbers.has_point),
        ("USE_MINUS", numbers.has_minus),
        ("USE_BARE_ZERO", numbers.has_bare_zero),
        ("USE_OPERATORS", plan.operators.is_some()),
    ] {
        template.flag(flag, on);
    }
    let mut out = Writer::default();
    if !nibbles.is_empty() {
        tables::numbers(&mut out, "The sets that tell where tokens start.", "edge_sets", &nibbles);
    }
    if let Some(pairs) = &plan.operators {
        let comment = "Per nibble of a sign and of the next, a bit for each bucket of operators that allows it.";
        tables::numbers(&mut out, comment, "operators", pairs.as_flattened());
    }
    template.code("edge_tables", &out.finish());
}
