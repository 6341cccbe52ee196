//! A lexer that tries every rule at every token.

use super::rule::{Compiled, Rule, Sort, mode_name};
use crate::case::{Answer, Case, Kind, Token};

#[derive(Clone, Debug, Default)]
pub struct Lexer {
    /// Sorted by mode.
    pub rules: Vec<Rule>,
    pub bytes: bool,
    pub bom: bool,
    pub steered: bool,
    pub depth: usize,
}

impl Lexer {
    pub fn new(rules: Vec<Rule>, bytes: bool) -> Self {
        Self { rules, bytes, depth: 16, ..Self::default() }
    }

    pub fn text(&self) -> String {
        let mut text = format!("option depth {}\n", self.depth);
        for (name, is_set) in [("bytes", self.bytes), ("bom", self.bom), ("steered", self.steered)]
        {
            text.extend(is_set.then(|| format!("option {name}\n")));
        }
        for rules in self.rules.chunk_by(|a, b| a.mode == b.mode) {
            text += &format!("mode {}\n", mode_name(rules[0].mode));
            text.extend(rules.iter().map(|rule| rule.line() + "\n"));
        }
        text
    }

    pub fn case(&self, about: &str, inputs: &[Vec<u8>]) -> Case {
        let start = self.start();
        let lex = |input: &Vec<u8>| {
            let mut run = start.clone();
            (input.clone(), Answer::Tokens(std::iter::from_fn(|| run.next(input)).collect()))
        };
        let runs = inputs.iter().map(lex).collect();
        Case { about: about.into(), text: self.text(), kind: Kind::Lexer, bytes: self.bytes, runs }
    }

    pub fn start(&self) -> Run<'_> {
        let compiled = self.rules.iter().map(|rule| Compiled::new(rule, self.bytes)).collect();
        Run {
            lexer: self,
            compiled,
            at: 0,
            mode: 0,
            stack: Vec::new(),
            is_ended: false,
            matched: None,
        }
    }

    /// The indexes of a mode's rules, with those that it includes.
    fn rules_of(&self, mode: usize) -> Vec<usize> {
        let own = self.rules.iter().enumerate().filter(|(_, rule)| rule.mode == mode);
        own.flat_map(|(index, rule)| match rule.sort {
            Sort::Include(other) => self.rules_of(other),
            _ => vec![index],
        })
        .collect()
    }
}

/// A lexer between two tokens.
#[derive(Clone)]
pub struct Run<'a> {
    lexer: &'a Lexer,
    compiled: std::rc::Rc<[Compiled]>,
    pub at: usize,
    pub mode: usize,
    pub stack: Vec<usize>,
    is_ended: bool,
    /// The last match's rule, and the span of its pattern.
    pub matched: Option<(&'a Rule, std::ops::Range<usize>)>,
}

impl<'a> Run<'a> {
    pub fn next(&mut self, input: &[u8]) -> Option<Token> {
        let mut start = self.at;
        while self.at < input.len() {
            let (rule, end) = match (self.best(input, self.at), self.first(Sort::Other)) {
                (Some((rule, end)), _) => (Some(rule), end),
                (None, other) => {
                    let mut end = self.after_character(input, self.at);
                    while other.is_some() && end < input.len() && self.best(input, end).is_none() {
                        end = self.after_character(input, end);
                    }
                    (other, end)
                }
            };
            self.matched = rule.map(|rule| (rule, self.at..end));
            let Some(end) = self.closed(input, end) else {
                (self.at, self.matched) = (input.len(), None);
                return Some(("error".into(), start, self.at));
            };
            self.at = end;
            match rule.filter(|rule| self.change(&rule.changes)).map_or("error", |rule| &rule.name)
            {
                "skip" => start = end,
                "more" => {}
                name => return Some((name.into(), start, end)),
            }
        }
        let name =
            self.first(Sort::End).map(|rule| &*rule.name).or((start < self.at).then_some("error"));
        self.matched = None;
        let is_first = !std::mem::replace(&mut self.is_ended, true);
        name.filter(|&name| is_first && name != "skip").map(|name| (name.into(), start, self.at))
    }

    /// The end of the last match's closer, or `end` if it needs none.
    fn closed(&self, input: &[u8], end: usize) -> Option<usize> {
        let Some((rule @ Rule { until: Some(closer), .. }, span)) = &self.matched else {
            return Some(end);
        };
        let [group, _] = rule.groups(self.lexer.bytes, input, span.clone());
        let closer = closer
            .split("{g}")
            .map(str::as_bytes)
            .collect::<Vec<_>>()
            .join(&input[group.unwrap_or(0..0)]);
        (end..=input.len()).find(|&at| input[end..at].ends_with(&closer))
    }

    /// Makes all of the changes, or none.
    pub fn change(&mut self, changes: &[(&str, usize)]) -> bool {
        let (mut mode, mut stack) = (self.mode, self.stack.clone());
        for &change in changes {
            match change {
                ("push", _) if stack.len() == self.lexer.depth => return false,
                ("push", next) => stack.push(std::mem::replace(&mut mode, next)),
                ("goto", next) => mode = next,
                _ if stack.is_empty() => return false,
                _ => mode = stack.pop().unwrap(),
            }
        }
        (self.mode, self.stack) = (mode, stack);
        true
    }

    fn first(&self, sort: Sort) -> Option<&'a Rule> {
        let lexer = self.lexer;
        lexer
            .rules_of(self.mode)
            .into_iter()
            .map(|index| &lexer.rules[index])
            .find(|rule| rule.sort == sort)
    }

    /// The rule that wins at `start`, and the end of its token.
    fn best(&self, input: &[u8], start: usize) -> Option<(&'a Rule, usize)> {
        let has_bom = self.lexer.bom && start >= 3 && input.starts_with(b"\xEF\xBB\xBF");
        let hidden = if has_bom { 3 } else { 0 };
        let matches = self.lexer.rules_of(self.mode).into_iter().filter_map(|index| {
            let rule = Some(&self.lexer.rules[index]).filter(|rule| !rule.text.is_empty())?;
            Some((rule, self.compiled[index].find(&input[hidden..], start - hidden)?))
        });
        // `max_by_key` takes the last of equals.
        let best = matches.rev().max_by_key(|(rule, (end, _))| (*end, rule.sort == Sort::Literal));
        best.map(|(rule, (_, end))| (rule, hidden + end))
    }

    fn after_character(&self, input: &[u8], at: usize) -> usize {
        let character = input[at..].utf8_chunks().next().unwrap().valid().chars().next();
        at + character.filter(|_| !self.lexer.bytes).map_or(1, char::len_utf8)
    }
}
