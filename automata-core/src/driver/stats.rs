//! The size of a machine at each stage, and what makes it large.

use super::costs::{Cost, costliest};
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::decoder::Spelling;

impl Compiled {
    /// Each figure with its name. `other` is the same source, optimized the other way.
    pub fn stats(&self, other: Option<&Self>) -> Vec<(String, usize)> {
        let mut stats: Vec<(String, usize)> = self
            .stages
            .iter()
            .map(|&(stage, states)| (format!("{stage} states"), states))
            .collect();
        let columns = match &self.decoder {
            _ if self.has_output() => "inputs",
            Some(decoder) if decoder.spelling != Spelling::Marked => "character classes",
            _ => "byte classes",
        };
        stats.extend(self.plan.classes().map(|count| (columns.into(), count)));
        stats.extend(
            self.search_stack().map(|bytes| ("bytes of stack for its threads".into(), bytes)),
        );
        if let Plan::Lexer(plan) = &self.plan {
            stats.push(("keywords outside the DFA".into(), plan.outcomes.keywords.len()));
            stats.push(("vector runs".into(), plan.fast.runs.sets.len()));
            stats.push(("guard slots".into(), plan.ghosts));
        }
        stats.extend(self.decoder.iter().map(|decoder| ("decoder bytes".into(), decoder.size())));
        let groups = self.grouped.iter().flat_map(|grouped| grouped.plan.stats());
        stats.extend(groups.map(|(name, value)| (name.into(), value)));
        let mut sizes = self.sizes();
        let others = other.map(|other| other.sizes()).filter(|others| *others != sizes);
        sizes.extend(others.unwrap_or_default());
        for (index, (layout, bytes)) in sizes.into_iter().enumerate() {
            stats.push((
                format!("table bytes, {layout}{}", if index == 0 { " (chosen)" } else { "" }),
                bytes,
            ));
        }
        stats
    }

    /// A line for each of the rules that cost most, with any advice.
    pub fn costs(&self, limits: &Limits) -> Vec<String> {
        let costs = costliest(self, limits).into_iter();
        let worth_naming =
            costs.filter(|cost| cost.advice.is_some() || matches!(self.plan, Plan::Lexer(_)));
        let lines = |cost: Cost<'_>| {
            [Some(cost.summary()), cost.advice.map(|advice| format!("  {advice}"))]
        };
        worth_naming.flat_map(lines).flatten().collect()
    }

    /// Fails if the tables are over their budget, even without those that guess tokens.
    pub(crate) fn within_budget(mut self, limits: &Limits) -> Result<Self, Diagnostic> {
        if let (Err(_), Plan::Lexer(plan)) =
            (limits.check(Limit::TableBytes, self.size()), &mut self.plan)
        {
            plan.drop_guesses();
        }
        let (layout, bytes) = self.sizes()[0];
        let Err(limit) = limits.check(Limit::TableBytes, bytes) else { return Ok(self) };
        let mut error = limits.refuse(
            limit,
            &format!("the tables take {bytes} bytes as {layout}, which"),
            Diagnostic::WHOLE,
        );
        if let Some(cost) =
            costliest(&self, limits).into_iter().min_by_key(|cost| cost.advice.is_none())
        {
            error.span = cost.rule.span.clone();
            error.help.extend([cost.summary()].into_iter().chain(cost.advice));
        }
        Err(error)
    }
}
