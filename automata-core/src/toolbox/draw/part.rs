//! Chooses one rule or one mode of a lexer to draw.

use super::drawing::Drawing;
use super::lexer::{self, Stage};
use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::spec::{Rule, Spec};
use crate::toolbox::first_names;

/// What to draw of a lexer. The default is all of it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Part<'a> {
    /// Only the rules that have this name, as if there were no others.
    pub rule: Option<&'a str>,
    /// Only this mode.
    pub mode: Option<&'a str>,
}

impl Part<'_> {
    pub(crate) fn draw(
        self,
        spec: &Spec,
        stage: Stage,
        limits: &Limits,
    ) -> Result<Drawing, Diagnostic> {
        let mode = self.mode.map(|name| find("mode", name, &spec.modes)).transpose()?;
        let is_chosen = |index: usize| mode.is_none_or(|mode| mode == index);
        let Some(name) = self.rule else { return lexer::draw(spec, stage, is_chosen, limits) };
        let is_in =
            |rule: &Rule| !spec.is_hidden(rule) && rule.modes().any(|mode| is_chosen(mode.into()));
        let mut rules: Vec<Rule> = spec.rules.iter().filter(|rule| is_in(rule)).cloned().collect();
        let mut names: Vec<String> = rules.iter().map(Rule::name).collect();
        names.sort_unstable();
        names.dedup();
        find("rule with a pattern", name, &names)?;
        rules.retain(|rule| rule.name() == name);
        // A rule that several modes share is drawn once.
        let mut seen = std::collections::HashSet::new();
        rules.retain(|rule| seen.insert(rule.span.clone()));
        let own = |rule: &Rule| mode.unwrap_or(rule.mode.into());
        let modes: Vec<usize> = rules.iter().map(own).collect();
        lexer::draw(&Spec { rules, ..spec.clone() }, stage, |mode| modes.contains(&mode), limits)
    }
}

fn find(what: &str, name: &str, known: &[String]) -> Result<usize, Diagnostic> {
    known.iter().position(|known| known == name).ok_or_else(|| {
        Diagnostic::whole(format!("there is no {what} called `{name}` to draw"))
            .suggest(name, known.iter().map(String::as_str))
            .help(format!("there are {}", first_names(known.iter().map(String::as_str))))
    })
}
