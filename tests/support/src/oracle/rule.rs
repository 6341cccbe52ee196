//! One rule: how it is written, and where it matches.

use std::ops::Range;

use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Sort {
    #[default]
    Pattern,
    Literal,
    End,
    Other,
    Include(usize),
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    /// A token's name, `skip` or `more`.
    pub name: String,
    pub text: String,
    pub sort: Sort,
    /// `i`, `a` or nothing.
    pub flag: &'static str,
    pub followed_by: Option<String>,
    pub not_followed_by: Option<String>,
    /// A closer, which can name the group `g`.
    pub until: Option<&'static str>,
    pub mode: usize,
    /// Each is `push`, `goto` or `pop`, and the mode for the first two.
    pub changes: Vec<(&'static str, usize)>,
}

impl Rule {
    pub fn new(name: &str, pattern: &str) -> Self {
        Self { name: name.into(), text: pattern.into(), ..Self::default() }
    }

    pub fn literal(name: &str, text: &str) -> Self {
        Self { sort: Sort::Literal, ..Self::new(name, text) }
    }

    pub fn of_sort(name: &str, sort: Sort) -> Self {
        Self { sort, ..Self::new(name, "") }
    }

    fn pattern(&self) -> String {
        let letter = |letter: char| match letter.is_ascii_alphabetic() && self.flag == "a" {
            true => format!("[{}{}]", letter.to_ascii_lowercase(), letter.to_ascii_uppercase()),
            false => regex::escape(&letter.to_string()),
        };
        let pattern: String = if self.sort == Sort::Literal {
            self.text.chars().map(letter).collect()
        } else {
            self.text.clone()
        };
        format!("(?{}:{pattern})", if self.flag == "i" { "i" } else { "" })
    }

    /// The spans of the groups `g` and `h` in a match of exactly this span.
    pub fn groups(
        &self,
        bytes: bool,
        input: &[u8],
        span: Range<usize>,
    ) -> [Option<Range<usize>>; 2] {
        if !self.text.contains("(?<") {
            return [None, None];
        }
        let exact = format!(r"{}(?s-u:.){{{}}}\z", self.pattern(), input.len() - span.end);
        let AnchoredPattern(vm, cache) =
            AnchoredPattern::new(&exact, bytes, MatchKind::LeftmostFirst);
        let mut found = vm.create_captures();
        vm.captures(
            &mut cache.borrow_mut(),
            Input::new(input).range(span.start..).anchored(Anchored::Yes),
            &mut found,
        );
        assert!(found.is_match());
        ["g", "h"].map(|name| found.get_group_by_name(name).map(|span| span.range()))
    }

    /// The rule as a line of a `.rules` file.
    pub fn line(&self) -> String {
        let mut line =
            self.name.clone() + if ["skip", "more"].contains(&&*self.name) { " " } else { " = " };
        line += &match self.sort {
            Sort::Pattern => format!("/{}/", self.text),
            Sort::Literal => format!("{:?}", self.text),
            Sort::End => "end".into(),
            Sort::Other => "other".into(),
            Sort::Include(mode) => return format!("include {}", mode_name(mode)),
        };
        line += self.flag;
        line.extend(self.followed_by.iter().map(|tail| format!(" followed_by /{tail}/")));
        line.extend(self.not_followed_by.iter().map(|class| format!(" not_followed_by /{class}/")));
        line.extend(self.until.map(|closer| format!(" until {closer:?}")));
        line.extend(self.changes.iter().map(|&(verb, mode)| {
            if verb == "pop" { " pop".into() } else { format!(" {verb} {}", mode_name(mode)) }
        }));
        line
    }
}

pub fn mode_name(mode: usize) -> String {
    if mode == 0 { "main".into() } else { format!("m{mode}") }
}

/// A pattern that is tried at one place of an input, where its assertions see the rest.
struct AnchoredPattern(PikeVM, std::cell::RefCell<thompson::pikevm::Cache>);

impl AnchoredPattern {
    fn new(pattern: &str, bytes: bool, kind: MatchKind) -> Self {
        let mut builder = PikeVM::builder();
        builder
            .configure(PikeVM::config().match_kind(kind))
            .thompson(thompson::Config::new().utf8(false));
        let vm = builder
            .syntax(syntax::Config::new().unicode(!bytes).utf8(false))
            .build(pattern)
            .unwrap();
        let cache = vm.create_cache().into();
        Self(vm, cache)
    }

    fn end(&self, input: &[u8], start: usize, limit: usize) -> Option<usize> {
        let input = Input::new(input).range(start..limit).anchored(Anchored::Yes);
        self.0.find(&mut self.1.borrow_mut(), input).map(|found| found.end())
    }

    /// Every end of a match, the longest first.
    fn ends(&self, input: &[u8], start: usize) -> impl Iterator<Item = usize> {
        let shorter =
            move |&end: &usize| if end > start { self.end(input, start, end - 1) } else { None };
        std::iter::successors(self.end(input, start, input.len()), shorter)
    }
}

pub struct Compiled {
    head: AnchoredPattern,
    tail: Option<AnchoredPattern>,
    not: Option<AnchoredPattern>,
    /// For a rule with a lazy repeat, the whole match as the `regex` crate finds it.
    lazy: Option<AnchoredPattern>,
}

impl Compiled {
    pub fn new(rule: &Rule, bytes: bool) -> Self {
        let all = |pattern: &String| AnchoredPattern::new(pattern, bytes, MatchKind::All);
        let whole = format!("{}(?:{})", rule.pattern(), rule.followed_by.as_deref().unwrap_or(""));
        let is_lazy =
            rule.sort == Sort::Pattern && ["*?", "+?"].iter().any(|lazy| rule.text.contains(lazy));
        Self {
            head: all(&rule.pattern()),
            tail: rule.followed_by.as_ref().map(all),
            not: rule.not_followed_by.as_ref().map(all),
            lazy: is_lazy.then(|| AnchoredPattern::new(&whole, bytes, MatchKind::LeftmostFirst)),
        }
    }

    /// The end of the match and the end of the token.
    pub fn find(&self, input: &[u8], start: usize) -> Option<(usize, usize)> {
        let mut ends = self.head.ends(input, start);
        match (&self.lazy, &self.tail, &self.not) {
            (Some(lazy), None, _) => lazy.end(input, start, input.len()).map(|end| (end, end)),
            (Some(lazy), Some(tail), _) => {
                let end = lazy.end(input, start, input.len())?;
                Some((
                    end,
                    ends.filter(|&split| tail.ends(input, split).any(|found| found == end))
                        .last()?,
                ))
            }
            (None, Some(tail), _) => {
                ends.filter_map(|split| Some((tail.end(input, split, input.len())?, split))).max()
            }
            (None, None, Some(not)) => {
                ends.find(|&end| not.end(input, end, input.len()).is_none()).map(|end| (end, end))
            }
            (None, None, None) => ends.next().map(|end| (end, end)),
        }
    }
}
