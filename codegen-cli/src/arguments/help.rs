//! Fits the help of shared flags to each command. What is hidden here is still accepted.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command, ValueEnum};

use super::EngineArg;
use super::forms::Form;

/// `command`, with only the sources, flags and values in its help that it has a use for.
pub fn fitted(command: Command) -> Command {
    let (sources, unused): (Option<&str>, &[&str]) = match command.get_name() {
        "gen" => (Some("A .rules, .fsm, .grammar, .jff, .dot or .csv file"), &[]),
        "check" | "stats" | "match" => return command,
        "find" => (None, &["syntax"]),
        "lex" => (None, &["keep_epsilon", "syntax"]),
        "draw" => (Some("A .rules, .l, .fsm, .grammar, .jff, .dot or .csv file"), &[]),
        "explain" => {
            (Some("A .rules, .fsm, .grammar, .jff, .dot or .csv file"), &["max_table_bytes"])
        }
        "run" => (None, &["syntax", "max_dfa_states", "max_table_bytes"]),
        _ => (None, &["max_table_bytes"]),
    };
    let is_lex = command.get_name() == "lex";
    command.mut_args(|arg| match (arg.get_id().as_str(), sources) {
        (id, _) if unused.contains(&id) => arg.hide(true),
        ("file", Some(sources)) => arg.help(format!("{sources}, or - for standard input")),
        ("engine", _) if is_lex => without::<EngineArg>(arg, &["nfa"]),
        ("stage", _) => without::<Form>(arg, &["regex", "grammar"]),
        _ => arg,
    })
}

/// Hides some values of a flag, so that the command itself can say why it refuses them.
fn without<T: ValueEnum + Send + Sync + 'static>(arg: Arg, hidden: &[&str]) -> Arg {
    let values = T::value_variants().iter().filter_map(T::to_possible_value).map(|value| {
        let is_hidden = hidden.contains(&value.get_name());
        value.hide(is_hidden)
    });
    arg.value_parser(PossibleValuesParser::new(values).try_map(|name| T::from_str(&name, false)))
}
