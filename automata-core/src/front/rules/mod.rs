//! Parses `.rules` files. Each line stands alone, so an error costs only its own line.

mod line;
pub(crate) mod literal;

use std::collections::HashMap;

use super::lexicon::{Ahead, Body, Change, Include, Lexicon, Name, RuleText, Text, Trigger};
use crate::report::diagnostic::Diagnostic;
use crate::report::warning::Warning;
use crate::spec::Encoding;
use line::Line;

const STATEMENTS: [&str; 6] = ["include", "let", "mode", "more", "option", "skip"];
const OPTIONS: [&str; 5] = ["allow", "bom", "bytes", "depth", "steered"];
const SUFFIXES: [&str; 6] = ["followed_by", "not_followed_by", "until", "push", "goto", "pop"];

/// The lexer that `source` describes, and the errors and warnings of its lines.
pub fn parse(source: &str) -> (Lexicon, Vec<Diagnostic>) {
    let mut parser = Parser::default();
    let mut errors = Vec::new();
    let mut start = if source.starts_with('\u{FEFF}') { '\u{FEFF}'.len_utf8() } else { 0 };
    for text in source[start..].split(['\n', '\r']) {
        let mut line = Line::new(text, start);
        if !line.at_end() {
            errors.extend(parser.statement(&mut line).err());
        }
        start += text.len() + 1;
    }
    parser.lexicon.is_partial = !errors.is_empty();
    errors.append(&mut parser.warnings);
    (parser.lexicon, errors)
}

#[derive(Default)]
struct Parser {
    lexicon: Lexicon,
    kinds: HashMap<String, usize>,
    mode: usize,
    warnings: Vec<Diagnostic>,
}

impl Parser {
    fn statement(&mut self, line: &mut Line<'_>) -> Result<(), Diagnostic> {
        let first = line.name("a rule such as `Number = /[0-9]+/`")?;
        if line.eat('=') {
            return self.rule(line, Some(first), false);
        }
        match first.text.as_str() {
            "skip" => return self.rule(line, None, false),
            "more" => return self.rule(line, None, true),
            "include" => {
                let (from, place) = (line.name("a mode's name")?, Some(self.lexicon.rules.len()));
                self.lexicon.includes.push(Include { mode: self.mode, from, place });
            }
            "option" => self.option(line)?,
            "mode" => self.mode = self.lexicon.mode(line.name("the mode's name")?),
            "let" => {
                let name = line.name("the definition's name")?;
                let text = line.expect('=').and_then(|()| line.text());
                self.lexicon.definitions.push((name, text.as_ref().ok().cloned()));
                text?;
            }
            word => {
                return Err(line
                    .expected(&format!("`=` after `{word}`"))
                    .suggest(word, STATEMENTS));
            }
        }
        line.end()
    }

    fn option(&mut self, line: &mut Line<'_>) -> Result<(), Diagnostic> {
        let name = line.name("an option such as `bytes`")?;
        match name.text.as_str() {
            "allow" => {
                let name = line.name("the name of a warning")?;
                let warning = Warning::named(&name.text).ok_or_else(|| {
                    Diagnostic::new(name.span, format!("there is no warning `{}`", name.text))
                        .suggest(&name.text, Warning::ALL.iter().map(|warning| warning.name()))
                })?;
                self.lexicon.allowed = self.lexicon.allowed.with(warning);
            }
            "bytes" => self.lexicon.encoding = Encoding::Bytes,
            "bom" => self.lexicon.starts_after_bom = true,
            "steered" => self.lexicon.is_steered = true,
            "depth" => self.lexicon.depth = Some(line.number("a depth from 0 to 65535")?),
            word => {
                return Err(Diagnostic::new(name.span, format!("there is no option `{word}`"))
                    .suggest(word, OPTIONS)
                    .help(
                        "the options are `allow NAME`, `bom`, `bytes`, `depth N` and `steered`",
                    ));
            }
        }
        Ok(())
    }

    fn rule(
        &mut self,
        line: &mut Line<'_>,
        name: Option<Name>,
        is_more: bool,
    ) -> Result<(), Diagnostic> {
        let (trigger, start) = line.trigger()?;
        let span = name.as_ref().map_or(start, |name| name.span.start)..line.offset();
        let (mut ahead, mut until, mut changes) = (None, None, Vec::new());
        while !line.at_end() {
            let word = line.name("the end of the line")?;
            match word.text.as_str() {
                "followed_by" | "not_followed_by" if ahead.is_some() => {
                    return Err(Diagnostic::new(word.span, "a rule can have one lookahead"));
                }
                "followed_by" => ahead = Some(Ahead::Is(line.text()?)),
                "not_followed_by" => ahead = Some(Ahead::IsNot(line.text()?)),
                "until" if until.is_some() => {
                    return Err(Diagnostic::new(word.span, "a rule can have one `until`"));
                }
                "until" => until = Some(line.text()?),
                "push" => changes.push(Change::Push(line.name("a mode's name")?)),
                "goto" => changes.push(Change::Goto(line.name("a mode's name")?)),
                "pop" => changes.push(Change::Pop),
                other => {
                    let error =
                        Diagnostic::new(word.span, format!("unexpected `{other}` after a rule"));
                    return Err(error.suggest(other, SUFFIXES));
                }
            }
        }
        self.warnings.extend(name.as_ref().and_then(|name| statement_name(name, &trigger)));
        let kind = name.as_ref().map(|name| self.kind(name)).transpose()?;
        let (name, mode) = (name.map(|name| name.text), self.mode);
        self.lexicon.rules.push(RuleText {
            name,
            kind,
            span,
            is_more,
            trigger,
            ahead,
            until,
            fields: None,
            priority: None,
            mode,
            changes,
        });
        Ok(())
    }

    fn kind(&mut self, name: &Name) -> Result<usize, Diagnostic> {
        if name.text == "error" {
            let error = Diagnostic::new(name.span.clone(), "`error` is the name of error tokens");
            return Err(error.help("call this rule something else, such as `Error`"));
        }
        Ok(*self.kinds.entry(name.text.clone()).or_insert_with(|| {
            self.lexicon.kinds.push(name.text.clone());
            self.lexicon.kinds.len()
        }))
    }
}

/// The warning for `skip = …`, unless that is a rule for the word itself.
fn statement_name(Name { text, span }: &Name, trigger: &Trigger) -> Option<Diagnostic> {
    let written = match trigger {
        Trigger::Text(Text { body: Body::Literal(bytes), .. }) => &bytes[..],
        Trigger::Text(Text { body: Body::Pattern(pattern), .. }) => pattern.as_bytes(),
        _ => &[],
    };
    let is_itself =
        written.to_ascii_lowercase().windows(text.len()).any(|word| word == text.as_bytes());
    (["skip", "more"].contains(&&**text) && !is_itself).then(|| {
        Diagnostic::new(span.clone(), format!("this is a token called `{text}`"))
            .help(format!("for a `{text}` rule, leave out the `=`"))
            .named(Warning::StatementName)
    })
}
