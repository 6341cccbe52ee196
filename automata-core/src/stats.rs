//! The sizes of a machine at each stage.

use crate::compile::Compiled;
use crate::plan::Plan;

impl Compiled {
    /// Each figure with its name.
    pub fn stats(&self) -> Vec<(String, usize)> {
        let mut stats: Vec<(String, usize)> = self
            .stages
            .iter()
            .map(|&(stage, states)| (format!("{stage} states"), states))
            .collect();
        stats.push(("byte classes".into(), self.plan.classes()));
        if let Plan::Lexer(plan) = &self.plan {
            stats.push(("keywords outside the DFA".into(), plan.outcomes.keywords.count));
            stats.push(("vector runs".into(), plan.runs.sets.len()));
            stats.push(("guard slots".into(), plan.ghosts));
        }
        let (layout, bytes) = self.plan.layout();
        stats.push((format!("table bytes ({layout})"), bytes));
        stats
    }
}
