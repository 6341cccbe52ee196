//! Prints a search.

mod dfas;
mod prefilter;
mod program;

use crate::emit::template::Template;
use crate::plan::search::{EnginePlan, SearchPlan};
use crate::runtime::search::dfa::STOP_STEPS;
use crate::runtime::search::program::STOP_ATTEMPTS;
use crate::runtime::search::stream::{BEHIND, REREADS};

pub(super) fn prepare(plan: &SearchPlan, template: &mut Template) -> Vec<&'static str> {
    template.flag("USE_WORDS", false);
    template.flag("USE_VECTORS", false);
    template.flag("USE_EMPTY", plan.shortest == 0);
    template.flag("USE_UNICODE", plan.unicode);
    template.flag("USE_SET", plan.is_set);
    for (key, value) in [("shortest", plan.shortest), ("behind", BEHIND), ("rereads", REREADS)] {
        template.value(key, value);
    }
    let (engine, stop) = match &plan.engine {
        EnginePlan::Dfas(plan) => (dfas::prepare(plan, template), STOP_STEPS),
        EnginePlan::Program(plan) => (program::prepare(plan, template), STOP_ATTEMPTS),
    };
    let stretches = prefilter::stretches(plan, template);
    let prefilter = plan.prefilter.iter().flat_map(|plan| prefilter::prepare(plan, stop, template));
    let first = [
        include_str!("../templates/search/query.c"),
        include_str!("../templates/context.c"),
        stretches,
    ];
    let last =
        [include_str!("../templates/search/find.c"), include_str!("../templates/search/stream.c")];
    first.into_iter().chain(prefilter).chain(engine).chain(last).collect()
}
