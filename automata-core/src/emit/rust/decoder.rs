//! Prints a decoder.

use super::tables;
use crate::emit::writer::Writer;
use crate::plan::decoder::{ClassMapPlan, DecoderPlan};
use crate::runtime::decoder::Spelling;

/// Prints the constant `DECODER`, if there is one, and returns the call that adds it to some tables.
pub(super) fn print(out: &mut Writer, plan: Option<&DecoderPlan>) -> Option<String> {
    let plan = plan?;
    out.open("const DECODER: &rt::Decoder<'static> = {");
    let mut decoder = match &plan.layout {
        ClassMapPlan::Trie { pages, blocks, leaves, bits, first_mixed } => {
            let [pages, blocks, leaves] =
                [("PAGES", pages), ("BLOCKS", blocks), ("LEAVES", leaves)]
                    .map(|(name, table)| tables::cells(out, name, table));
            format!("trie({pages}, {blocks}, {leaves}, {bits}, {first_mixed})")
        }
        ClassMapPlan::Ranges { planes, starts, classes } => {
            let tables = [("PLANES", planes), ("STARTS", starts), ("CLASSES", classes)]
                .map(|(name, table)| tables::cells(out, name, table));
            format!("ranges({})", tables.join(", "))
        }
    };
    decoder += match plan.spelling {
        Spelling::Single => "",
        Spelling::Paired => ".paired()",
        Spelling::Marked => ".marked()",
    };
    decoder.extend(plan.first_word.map(|first| format!(".words({first})")));
    out.line(format!("&rt::Decoder::{decoder}"));
    out.close("};");
    Some("decoder(DECODER)".into())
}
