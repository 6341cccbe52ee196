//! Prints C99. The fixed code is in `templates/`; the modules here print the tables.

mod bitmap;
mod compact;
mod decoder;
mod direct;
mod direct_groups;
#[cfg(feature = "flex")]
pub(crate) mod embedded;
mod groups;
mod guess;
mod keywords;
mod lexer;
mod machine;
mod matcher;
mod runs;
mod search;
mod tables;

use super::{MARK, Unit};
use crate::plan::Plan;
use crate::plan::compiled::Compiled;

const SUPPORT: &str =
    concat!(include_str!("templates/support.c"), include_str!("templates/lanes.c"));

/// The texts of the `.c` file and, if `header` gives its file name, of the header.
pub(crate) fn print(
    compiled: &Compiled,
    unit: &Unit<'_>,
    header: Option<&str>,
) -> (String, Option<String>) {
    let (plan, mut template) = (&compiled.plan, unit.template(compiled));
    machine::prepare(compiled, unit.name, &mut template);
    decoder::prepare(compiled.decoder.as_ref(), &mut template);
    let grouped = compiled.grouped.as_ref().map(|grouped| &grouped.plan);
    let has_groups = template.is_set("USE_GROUPS");
    template.flag("USE_TAGS", grouped.is_some());
    template.flag("USE_COLUMNS", has_groups && matches!(plan, Plan::Search(_)));
    template.flag("USE_UNTIL", false);
    let tags = grouped.map(|groups| groups::prepare(groups, plan, unit.name, &mut template));
    let body = match plan {
        Plan::Matcher(plan) => matcher::prepare(plan, &mut template),
        Plan::Bitmap(plan) => bitmap::prepare(plan, &mut template),
        Plan::Lexer(plan) => lexer::prepare(plan, &mut template),
        Plan::Search(plan) => search::prepare(plan, &mut template),
        Plan::Transducer(plan) => machine::transducer(plan, unit.name, &mut template),
    };
    let (interface, main) = match plan {
        Plan::Lexer(_) => (
            include_str!("templates/lexer.h"),
            concat!(
                include_str!("templates/main_support.c"),
                "\n",
                include_str!("templates/lexer_main.c")
            ),
        ),
        Plan::Search(_) => (
            include_str!("templates/search/search.h"),
            concat!(
                include_str!("templates/utf8.c"),
                "\n",
                include_str!("templates/main_support.c"),
                "\n",
                include_str!("templates/search/main.c")
            ),
        ),
        Plan::Transducer(_) => {
            (include_str!("templates/transducer.h"), include_str!("templates/matcher_main.c"))
        }
        _ => (include_str!("templates/matcher.h"), include_str!("templates/matcher_main.c")),
    };
    let interface = template.render(interface);
    let start = match header {
        Some(file) => format!(
            "/* {MARK} from {}. Do not edit.\n * The header says how to call it.\n */\n#include \"{file}\"\n",
            unit.origin
        ),
        None => interface.clone(),
    };
    let first = [SUPPORT, include_str!("templates/span.c")].map(|part| template.render(part));
    let parts = [decoder::TEMPLATE]
        .into_iter()
        .chain(body)
        .chain(has_groups.then_some(groups::INTERFACE))
        .chain(compiled.interface.is_some().then_some(machine::TEMPLATE))
        .chain(unit.main.then_some(main));
    let rendered = parts.map(|part| template.render(part));
    (join([start].into_iter().chain(first).chain(tags).chain(rendered)), header.map(|_| interface))
}

/// The parts that are not empty, with one blank line between them.
fn join(parts: impl Iterator<Item = String>) -> String {
    let parts = parts.filter(|part| !part.is_empty());
    parts.map(|part| format!("{}\n", part.trim_end())).collect::<Vec<String>>().join("\n")
}
