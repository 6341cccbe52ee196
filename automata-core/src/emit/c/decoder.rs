//! Prints the tables of a decoder.

use super::tables::numbers;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::decoder::{ClassMapPlan, DecoderPlan};
use crate::runtime::context::Context;
use crate::runtime::decoder::Spelling;

pub(super) const TEMPLATE: &str = include_str!("templates/decoder.c");

/// Prepares `templates/decoder.c`, which is empty without a plan.
pub(super) fn prepare(plan: Option<&DecoderPlan>, template: &mut Template) {
    let spelling = plan.map(|plan| plan.spelling);
    let first_word = plan.and_then(|plan| plan.first_word);
    template.flag("USE_DECODER", plan.is_some());
    template.flag("USE_PAIRS", matches!(spelling, Some(Spelling::Paired | Spelling::Marked)));
    template.flag("USE_MARKS", spelling == Some(Spelling::Marked));
    template.flag("USE_UNICODE_WORDS", first_word.is_some());
    template.value("first_word", first_word.unwrap_or(0));
    let layout = plan.map(|plan| &plan.layout);
    template.flag("USE_TRIE", matches!(layout, Some(ClassMapPlan::Trie { .. })));
    template
        .flag("USE_PACKED_LEAVES", matches!(layout, Some(ClassMapPlan::Trie { bits: ..8, .. })));
    let tables = match layout {
        None => return,
        Some(ClassMapPlan::Trie { pages, blocks, leaves, bits, first_mixed }) => {
            template.value("class_bits", bits);
            template.value("first_mixed", first_mixed);
            [
                ("Per 4096 codes beyond the first 65536, their page.", "code_pages", pages),
                (
                    "Per page and 64 codes, their leaf. The first 16 pages are in order.",
                    "code_blocks",
                    blocks,
                ),
                ("Per leaf and code, its class.", "code_leaves", leaves),
            ]
        }
        Some(ClassMapPlan::Ranges { planes, starts, classes }) => [
            ("Per plane of 65536 codes, how many ranges start before it.", "code_planes", planes),
            ("Per range, the low 16 bits of its first code.", "code_starts", starts),
            ("Per range, its class.", "code_classes", classes),
        ],
    };
    let mut out = Writer::default();
    for (comment, name, table) in tables {
        numbers(&mut out, comment, name, &table.values());
    }
    template.code("decoder_tables", &out.finish());
}

/// The start states of the contexts that can be told apart.
pub(super) fn starts<'a>(starts: &'a [usize], template: &Template) -> &'a [usize] {
    if template.is_set("USE_UNICODE_WORDS") { starts } else { &starts[..=Context::Other as usize] }
}
