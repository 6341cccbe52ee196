//! Reads right-linear grammars, from `.grammar` files.
//!
//! A nonterminal is a state. `A -> a B` is an edge, `A -> eps` makes `A` accept, and a rule with
//! several terminals gets states between them.

use std::collections::{HashMap, HashSet};

use super::draft::{Draft, EdgeText, Parsed};
use super::fsm;
use super::line::{Form, Line, Word, lines};
use crate::report::diagnostic::Diagnostic;
use crate::spec::options::Options;

/// A nonterminal and one of the things that it stands for.
type Production = (Word, Vec<Word>);

/// Whether a file with no telling name, and which is no `.fsm`, is a grammar.
pub(crate) fn recognizes(text: &str) -> bool {
    lines(text).take(3).any(|mut line| line.name("").is_ok() && line.eat_arrow() && !line.sees("/"))
}

pub(crate) fn parse(text: &str, options: &Options) -> Parsed {
    let mut draft = Draft::new(options);
    let (mut heads, mut productions) = (Vec::new(), Vec::new());
    for mut line in lines(text) {
        let result = rule(&mut line, &mut draft, &mut heads, &mut productions);
        draft.errors.extend(result.err());
    }
    if heads.is_empty() && draft.errors.is_empty() {
        return Err(vec![
            Diagnostic::whole("this grammar has no rules").help("add one such as `S -> a S | eps`"),
        ]);
    }
    let mut builder = Builder {
        draft,
        nonterminals: HashSet::new(),
        taken: HashSet::new(),
        counts: HashMap::new(),
        end: None,
    };
    builder.nonterminals = heads.iter().map(|head| head.text().into_owned()).collect();
    builder.taken = builder.nonterminals.clone();
    builder.draft.starts.extend(heads.into_iter().take(1));
    let is_compact = productions
        .iter()
        .filter_map(|(_, body)| body.last())
        .any(|last| builder.tail(last).is_some_and(|at| at > 0));
    for (head, mut body) in productions {
        if is_compact {
            body = body.iter().flat_map(|word| builder.split(word)).collect();
        }
        let result = builder.production(head, body);
        builder.draft.errors.extend(result.err());
    }
    // The warnings are about states, which a grammar does not have.
    builder.draft.finish().map(|(graph, _)| (graph, Vec::new()))
}

fn rule(
    line: &mut Line<'_>,
    draft: &mut Draft,
    heads: &mut Vec<Word>,
    productions: &mut Vec<Production>,
) -> Result<(), Diagnostic> {
    if heads.is_empty() || !line.eat("|") {
        let head = line.name("a rule such as `S -> a S | eps`")?;
        if !line.eat_arrow() {
            if fsm::setting(draft, &head, line)? {
                return Ok(());
            }
            let error = line.expected(&format!("`->` after `{}`", head.text()));
            return Err(error.suggest(&head.text(), ["alphabet", "option"]));
        }
        heads.push(head);
    }
    loop {
        let body =
            std::iter::from_fn(|| (!line.at_end() && !line.sees("|")).then(|| line.symbol('|')));
        let body: Vec<Word> = body.collect::<Result<_, _>>()?;
        if body.is_empty() {
            return Err(line
                .expected("a terminal or a nonterminal")
                .help("the empty string is `eps`"));
        }
        productions.extend(heads.last().map(|head| (head.clone(), body)));
        if !line.eat("|") {
            return Ok(());
        }
    }
}

struct Builder {
    draft: Draft,
    nonterminals: HashSet<String>,
    /// The names of all states.
    taken: HashSet<String>,
    /// How many new states have been named after each stem.
    counts: HashMap<String, usize>,
    /// The state that rules without a nonterminal lead to.
    end: Option<Word>,
}

impl Builder {
    fn is_nonterminal(&self, word: &Word) -> bool {
        word.form == Form::Bare && self.nonterminals.contains(&*word.text())
    }

    /// Where the nonterminal starts in a word such as `abS`.
    fn tail(&self, word: &Word) -> Option<usize> {
        if self.is_nonterminal(word) {
            return Some(0);
        }
        let text = word.text();
        let mut capitals = text.match_indices(|c: char| c.is_ascii_uppercase()).map(|(at, _)| at);
        capitals.find(|&at| word.form == Form::Bare && self.nonterminals.contains(&text[at..]))
    }

    /// A word such as `abS` as its characters and its nonterminal.
    fn split(&self, word: &Word) -> Vec<Word> {
        if word.form != Form::Bare || word.is_epsilon() {
            return vec![word.clone()];
        }
        let (text, start) = (word.text(), word.span.start);
        let tail = self.tail(word).unwrap_or(text.len());
        let mut cuts: Vec<usize> =
            text[..tail].char_indices().map(|(at, _)| at).chain([tail, text.len()]).collect();
        cuts.dedup();
        let part = |cut: &[usize]| Word {
            bytes: text[cut[0]..cut[1]].into(),
            span: start + cut[0]..start + cut[1],
            form: Form::Bare,
        };
        cuts.windows(2).map(part).collect()
    }

    /// A new state, called after `stem`, which stands at `place`.
    fn state(&mut self, stem: &str, place: &Word) -> Word {
        let count = self.counts.entry(stem.into()).or_default();
        loop {
            let name = if *count == 0 { stem.into() } else { format!("{stem}_{count}") };
            *count += 1;
            if self.taken.insert(name.clone()) {
                return Word { bytes: name.into(), ..place.clone() };
            }
        }
    }

    fn production(&mut self, head: Word, mut body: Vec<Word>) -> Result<(), Diagnostic> {
        let last = body.pop_if(|word| self.is_nonterminal(word));
        if let Some(word) = body.iter().find(|word| self.is_nonterminal(word)) {
            let error = word.error(format!("`{}` is not at the end of its rule", word.text()));
            return Err(error.help(
                "in a right-linear grammar, a rule has terminals and then at most one nonterminal",
            ));
        }
        let is_capital =
            |word: &&Word| word.form == Form::Bare && word.bytes[0].is_ascii_uppercase();
        if let Some(word) = body.last().filter(is_capital).filter(|_| last.is_none()) {
            let known = self
                .nonterminals
                .iter()
                .map(String::as_str)
                .filter(|_| self.draft.errors.len() < 10);
            let error = word
                .error(format!("there is no rule for `{}`", word.text()))
                .suggest(&word.text(), known);
            return Err(error.help(format!("if it is a terminal, write `\"{}\"`", word.text())));
        }
        if body.iter().any(|word| word.is("∅")) {
            return Ok(());
        }
        body.retain(|word| !word.is_epsilon());
        let target = match (last, self.end.clone()) {
            (None, _) if body.is_empty() => {
                self.draft.accepts.push(head);
                return Ok(());
            }
            (Some(target), _) | (None, Some(target)) => target,
            (None, None) => {
                let end = self.state("end", &head);
                self.draft.accepts.push(end.clone());
                self.end.insert(end).clone()
            }
        };
        let closing = body.pop().unwrap_or_else(|| Word {
            bytes: "eps".into(),
            form: Form::Bare,
            ..target.clone()
        });
        let mut from = head.clone();
        for word in body {
            let to = self.state(&head.text(), &word);
            self.draft.edges.push(EdgeText { from, to: to.clone(), on: vec![word], output: None });
            from = to;
        }
        self.draft.edges.push(EdgeText { from, to: target, on: vec![closing], output: None });
        Ok(())
    }
}
