//! Prints C99. The fixed code is in `templates/`; the modules here print the tables.

mod bitmap;
mod compact;
mod direct;
#[cfg(feature = "flex")]
pub(crate) mod embedded;
mod keywords;
mod lexer;
mod matcher;
mod tables;

use super::template::Template;
use super::{MARK, Unit};
use crate::plan::Plan;

/// The texts of the `.c` file and, if `header` gives its file name, of the header.
pub(crate) fn print(
    plan: &Plan,
    unit: &Unit<'_>,
    header: Option<&str>,
) -> (String, Option<String>) {
    let mut template = Template::new(unit.name);
    template.value("mark", MARK);
    template.value("origin", unit.origin);
    template.flag("USE_MAIN", unit.main);
    let is_lexer = matches!(plan, Plan::Lexer(_));
    let body = match plan {
        Plan::Matcher(plan) => matcher::prepare(plan, &mut template),
        Plan::Bitmap(plan) => bitmap::prepare(plan, &mut template),
        Plan::Lexer(plan) => lexer::prepare(plan, &mut template),
    };
    let (interface, main) = match is_lexer {
        true => (include_str!("templates/lexer.h"), include_str!("templates/lexer_main.c")),
        false => (include_str!("templates/matcher.h"), include_str!("templates/matcher_main.c")),
    };
    let interface = template.render(interface);
    let start = match header {
        Some(file) => format!(
            "/* {MARK} from {}. Do not edit.\n * The header says how to call it.\n */\n#include \"{file}\"\n",
            unit.origin
        ),
        None => interface.clone(),
    };
    let parts = [include_str!("templates/support.c")]
        .into_iter()
        .chain(body)
        .chain(unit.main.then_some(main));
    let rendered = parts.map(|part| template.render(part)).filter(|part| !part.is_empty());
    let source: Vec<String> =
        [start].into_iter().chain(rendered).map(|part| format!("{}\n", part.trim_end())).collect();
    (source.join("\n"), header.map(|_| interface))
}
