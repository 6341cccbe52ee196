//! Tells the files of other tools by their names or their looks. Reading them takes `exchange`.

use super::line::ARROWS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Foreign {
    Jflap,
    Dot,
    /// CSV or TSV.
    Table,
}

impl Foreign {
    /// `ending` is in lower case.
    pub(crate) fn of_ending(ending: &str) -> Option<Self> {
        match ending {
            "jff" => Some(Self::Jflap),
            "dot" | "gv" => Some(Self::Dot),
            "csv" | "tsv" => Some(Self::Table),
            _ => None,
        }
    }

    /// No valid file in one of our own formats looks like any of these.
    pub(crate) fn of_text(text: &str) -> Option<Self> {
        if text.trim_start().starts_with('<') && text.contains("<structure") && text.contains("</")
        {
            Some(Self::Jflap)
        } else if is_dot(text) {
            Some(Self::Dot)
        } else {
            is_table(text).then_some(Self::Table)
        }
    }
}

/// Whether the first words are `digraph` or `graph`, at most a name, and a brace.
fn is_dot(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some((_, closer)) =
        [("//", "\n"), ("#", "\n"), ("/*", "*/")].into_iter().find(|it| rest.starts_with(it.0))
    {
        rest = rest.split_once(closer).map_or("", |(_, after)| after.trim_start());
    }
    let Some((head, _)) = rest.split_once('{') else { return false };
    let (words, _) = head.split_once('"').unwrap_or((head, ""));
    let mut words = words.split_whitespace().skip_while(|word| word.eq_ignore_ascii_case("strict"));
    let is_keyword = |word: &str| ["digraph", "graph"].contains(&&*word.to_ascii_lowercase());
    let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || c == '_');
    words.next().is_some_and(is_keyword)
        && words.next().is_none_or(is_name)
        && words.next().is_none()
}

/// Whether a row of cells starts with the heading `state`, or with the one arrow that marks a start.
fn is_table(text: &str) -> bool {
    const DELIMITERS: [char; 3] = [',', ';', '\t'];
    text.lines().filter(|line| line.contains(DELIMITERS)).any(|line| {
        let first = line.trim_start_matches([',', ';', '\t', ' ', '"', '\'', '*']);
        let is_heading =
            line.split(DELIMITERS).next().is_some_and(|cell| cell.eq_ignore_ascii_case("state"));
        let rest = ARROWS
            .iter()
            .find_map(|arrow| first.strip_prefix(arrow))
            .or(is_heading.then_some(line));
        rest.is_some_and(|rest| {
            !rest.contains(['=', ':']) && !ARROWS.iter().any(|arrow| rest.contains(arrow))
        })
    })
}
