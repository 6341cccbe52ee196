//! Prints what finds groups. It has its own alphabet, so its names have a prefix of their own.

use super::tables::numbers;
use super::{SUPPORT, compact, decoder, direct_groups, join};
use crate::emit::names::distinct;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::Plan;
use crate::plan::groups::{GroupsPlan, Resolver};

/// The public functions.
pub(super) const INTERFACE: &str =
    concat!(include_str!("templates/groups.c"), "\n", include_str!("templates/numbers.c"));

/// Prepares the main template, and returns the code of the automaton.
pub(super) fn prepare(groups: &GroupsPlan, plan: &Plan, name: &str, main: &mut Template) -> String {
    main.flag("USE_LEXER", matches!(plan, Plan::Lexer(_)));
    main.flag("USE_SEARCH", matches!(plan, Plan::Search(_)));
    main.flag("USE_GROUP_CONTEXTS", groups.has_assertions);
    let names: Vec<String> = groups.names.iter().filter(|name| !name.is_empty()).cloned().collect();
    let numbers_of = (0..).zip(&groups.names).filter(|(_, name)| !name.is_empty());
    let constants = numbers_of
        .zip(distinct(&names, |_| false))
        .map(|((number, _), name): ((usize, _), _)| format!("    YY_G_{name} = {number},\n"));
    main.code("group_constants", &constants.collect::<String>());
    main.value("group_count", groups.names.len());
    main.value("groups", main.render(include_str!("templates/groups.h")));
    let entries = groups.of_kinds.iter().map(|entry| entry.map_or(0, |entry| entry as u64 + 1));
    let mut out = Writer::default();
    numbers(
        &mut out,
        "Per kind, the entry that finds its groups plus 1, or 0.",
        "group_entries",
        &[0].into_iter().chain(entries).collect::<Vec<u64>>(),
    );
    main.code("group_entries", &out.finish());
    automaton(groups, name)
}

fn automaton(plan: &GroupsPlan, name: &str) -> String {
    let (mut template, mut out) = (Template::new(&format!("{name}_tags")), Writer::default());
    template.flag("USE_WORDS", false);
    template.flag("USE_VECTORS", false);
    template.flag("USE_CONTEXTS", plan.has_assertions);
    template.value("span", format!("{name}_span"));
    decoder::prepare(plan.decoder.as_ref(), &mut template);
    compact::prepare(None, &mut template);
    let engine = match &plan.resolver {
        Resolver::Tagged(tagged) => match &tagged.direct {
            Some(direct) => {
                direct_groups::prepare(direct, plan.slots..tagged.registers, &mut template)
            }
            None => {
                compact::prepare(Some(&tagged.rows), &mut template);
                numbers(&mut out, "The steps that assign.", "moves", &tagged.moves.values());
                numbers(
                    &mut out,
                    "Per entry and context before the text, the state.",
                    "starts",
                    &tagged.starts.values(),
                );
                numbers(
                    &mut out,
                    "Per state and context after the text, the last step.",
                    "ends",
                    &tagged.ends.values(),
                );
                template.value("first_move", tagged.states + 1);
                template.value("registers", tagged.registers.max(1));
                template.value("slots", plan.slots);
                template.flag("USE_COPIES", tagged.registers > plan.slots);
                include_str!("templates/groups_tagged.c")
            }
        },
        Resolver::Threads(threads) => {
            numbers(
                &mut out,
                "Per state, where its code starts.",
                "offsets",
                &threads.offsets.values(),
            );
            numbers(&mut out, "The code of the states.", "code", &threads.code.values());
            template.value("states", threads.states);
            template.value("width", threads.width);
            template.value("threads", (threads.scratch - threads.states) / 3);
            include_str!("templates/groups_threads.c")
        }
    };
    template.code("tables", &out.finish());
    let parts = [
        SUPPORT,
        decoder::TEMPLATE,
        compact::TEMPLATE,
        include_str!("templates/context.c"),
        include_str!("templates/groups_support.c"),
        engine,
    ];
    join(parts.into_iter().map(|part| template.render(part)))
}
