//! Fills in the files under `templates/`.
//!
//! - `yy_` and `YY_` at the start of a word become the machine's name.
//! - `@key@` becomes a value, which is not itself searched. Alone on a line, it may be many lines.
//! - `#if` on flags named `USE_…` is decided here, so users see only the code that they need. A
//!   condition may use `!`, `&&` and `||`, without parentheses.

use std::collections::HashMap;

pub(crate) struct Template {
    name: String,
    flags: HashMap<&'static str, bool>,
    values: HashMap<&'static str, String>,
}

/// An `#if` that has not ended yet.
enum Open {
    /// The C compiler's.
    Theirs,
    Ours {
        keeping: bool,
        decided: bool,
    },
}

impl Template {
    pub(crate) fn new(name: &str) -> Self {
        Self { name: name.into(), flags: HashMap::new(), values: HashMap::new() }
    }

    pub(crate) fn flag(&mut self, flag: &'static str, on: bool) {
        self.flags.insert(flag, on);
    }

    pub(crate) fn is_set(&self, flag: &str) -> bool {
        self.flags[flag]
    }

    pub(crate) fn value(&mut self, key: &'static str, value: impl ToString) {
        self.values.insert(key, value.to_string());
    }

    /// A value in which `yy_` and `YY_` stand for the name, as in a template.
    pub(crate) fn code(&mut self, key: &'static str, code: &str) {
        self.value(key, self.prefixed(code));
    }

    pub(crate) fn render(&self, template: &str) -> String {
        let mut text = String::new();
        let mut open: Vec<Open> = Vec::new();
        for line in template.lines() {
            if self.directive(line, &mut open)
                || open.iter().any(|o| matches!(o, Open::Ours { keeping: false, .. }))
            {
                continue;
            }
            let pieces = line.split('@').enumerate();
            let filled: String =
                pieces
                    .map(|(index, piece)| {
                        if index % 2 == 0 {
                            self.prefixed(piece)
                        } else {
                            self.values[piece].clone()
                        }
                    })
                    .collect();
            let filled = filled.trim_end();
            let is_gap = filled.is_empty();
            if !(is_gap && (!line.is_empty() || text.is_empty() || text.ends_with("\n\n"))) {
                text += filled;
                text.push('\n');
            }
        }
        text
    }

    /// Follows the nesting of conditions, and returns whether `line` is one of ours.
    fn directive(&self, line: &str, open: &mut Vec<Open>) -> bool {
        let (word, condition) = line.split_once(' ').unwrap_or((line, ""));
        let is_dropped = open.iter().any(|o| matches!(o, Open::Ours { keeping: false, .. }));
        match (word, open.last_mut()) {
            // A flag need not be set if only dropped lines depend on it.
            ("#if", _) if is_dropped => open.push(Open::Ours { keeping: false, decided: true }),
            ("#if", _) if condition.trim_start_matches('!').starts_with("USE_") => {
                let keeping = self.holds(condition);
                open.push(Open::Ours { keeping, decided: keeping });
            }
            ("#if" | "#ifdef" | "#ifndef", _) => {
                open.push(Open::Theirs);
                return false;
            }
            ("#elif" | "#else", Some(Open::Ours { keeping, decided })) => {
                *keeping = !*decided && (word == "#else" || self.holds(condition));
                *decided |= *keeping;
            }
            ("#endif", _) => return matches!(open.pop(), Some(Open::Ours { .. })),
            _ => return false,
        }
        true
    }

    fn holds(&self, condition: &str) -> bool {
        let term = |term: &str| {
            term.strip_prefix('!').map_or_else(|| self.flags[term], |flag| !self.flags[flag])
        };
        condition.split(" || ").any(|all| all.split(" && ").all(term))
    }

    fn prefixed(&self, code: &str) -> String {
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let rename = |word: &str| match (word.strip_prefix("yy_"), word.strip_prefix("YY_")) {
            (Some(rest), _) => format!("{}_{rest}", self.name),
            (_, Some(rest)) => format!("{}_{rest}", self.name.to_ascii_uppercase()),
            _ => word.into(),
        };
        code.split_inclusive(|c: char| !is_word(c)).map(rename).collect()
    }
}
