//! The page of a lexer: its rules, and a picture of each mode.

use super::frame::{Content, fill};
use super::lexer_data::Lexer;
use super::pictures::Pictures;
use crate::dfa::hopcroft;
use crate::driver::passes::Automata;
use crate::front::lexicon::{RuleText, Trigger};
use crate::front::rules;
use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::spec::Spec;
use crate::toolbox::draw::lexer;
use crate::toolbox::markup::escape;

/// `text` is the `.rules` file that `spec` was made from.
pub(super) fn content(
    text: &str,
    mut spec: Spec,
    input: &str,
    limits: &Limits,
    pictures: &mut Pictures,
) -> Result<Content, Diagnostic> {
    let lexicon = rules::parse(text).0;
    let written = |start: usize| lexicon.rules.partition_point(|rule| rule.span.start < start);
    // The pattern of an `other` rule only makes it faster.
    spec.rules
        .retain(|rule| matches!(lexicon.rules[written(rule.span.start)].trigger, Trigger::Text(_)));
    let Automata { alphabet, subsets, .. } = Automata::of(&spec, limits)?;
    let dfa = hopcroft::minimize(&lexer::labelled(&subsets.dfa, &spec));
    let (mut figures, mut nodes) = (String::new(), Vec::new());
    for ((drawing, order), mode) in lexer::draw_modes(&dfa, &spec, &alphabet).zip(&spec.modes) {
        let figure = pictures.figure(&drawing, &format!("The minimal DFA of mode {mode}"));
        figures += &format!("<div>{figure}</div>\n");
        nodes.push(order);
    }
    let line_starts: Vec<usize> =
        [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
    let modes: Vec<&str> = lexicon.mode_names().collect();
    let row = |rule: &RuleText| {
        let line = line_starts.partition_point(|&start| start <= rule.span.start);
        let source = text[line_starts[line - 1]..].lines().next().unwrap_or_default().trim();
        format!(
            "<tr><td>{line}</td><td>{}</td><td>{}</td></tr>\n",
            escape(modes[rule.mode]),
            escape(source)
        )
    };
    let rows: String = lexicon.rules.iter().map(row).collect();
    let values = [
        ("input", &*escape(input)),
        ("notice", &pictures.notice()),
        ("figures", &figures),
        ("rows", &rows),
    ];
    let rows = spec.rules.iter().map(|rule| written(rule.span.start)).collect();
    Ok(Content {
        body: fill(include_str!("templates/lexer.html"), &values),
        data: Lexer { spec: &spec, alphabet: &alphabet, dfa: &dfa, nodes, rows }.json(limits)?,
        style: include_str!("templates/lexer.css"),
        script: concat!(
            include_str!("templates/scan.js"),
            include_str!("templates/why.js"),
            include_str!("templates/lexer.js")
        ),
    })
}
