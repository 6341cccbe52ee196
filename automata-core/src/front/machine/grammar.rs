//! Reads right-linear and left-linear grammars, from `.grammar` files.
//!
//! A nonterminal is a state. `A -> a B` is an edge, `A -> eps` makes `A` accept, and a rule with
//! several terminals gets states between them. A left-linear grammar is read backwards, which makes
//! it right-linear, and then its machine is turned round.

use std::collections::{HashMap, HashSet};

use super::draft::{Draft, EdgeText, Parsed};
use super::fsm;
use super::line::{Line, Word, lines};
use super::linear::{Production, Reading};
use super::nonterminals::{Nonterminals, Side};
use crate::report::diagnostic::Diagnostic;
use crate::spec::options::Options;

/// What may follow a nonterminal in place of an arrow.
const DEFINERS: [&str; 7] = [":=", "=", ":", "≔", "⩴", r"\rightarrow", r"\to"];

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
    let names = Nonterminals(heads.iter().map(|head| head.text().into_owned()).collect());
    let reading = Reading::choose(&productions, &names);
    let warnings = reading.warnings(&productions, &names, draft.alphabet.as_deref());
    draft.errors.extend(reading.errors);
    draft.starts.extend(heads.into_iter().take(1));
    let mut builder = Builder {
        draft,
        side: reading.side,
        taken: names.0.clone(),
        counts: HashMap::new(),
        end: None,
    };
    for (head, mut body) in reading.productions {
        let last = body.pop_if(|word| names.has(word));
        builder.production(head, body, last);
    }
    // The draft's own warnings are about states, which a grammar does not have.
    builder.finish().map(|(graph, _)| (graph, warnings))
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
            if !DEFINERS.iter().any(|mark| line.eat(mark)) {
                let error = line.expected(&format!("`->` after `{}`", head.text()));
                return Err(error.suggest(&head.text(), ["alphabet", "option"]));
            }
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
    side: Side,
    /// The names of all states.
    taken: HashSet<String>,
    /// How many new states have been named after each stem.
    counts: HashMap<String, usize>,
    /// The state that rules without a nonterminal lead to.
    end: Option<Word>,
}

impl Builder {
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

    /// The state that rules without a nonterminal lead to.
    fn end(&mut self, place: &Word) -> Word {
        if let Some(end) = &self.end {
            return end.clone();
        }
        let end = self.state(if self.side == Side::Right { "end" } else { "begin" }, place);
        self.draft.accepts.push(end.clone());
        self.end.insert(end).clone()
    }

    fn finish(mut self) -> Parsed {
        if self.side == Side::Left {
            if let (Some(start), []) = (self.draft.starts.first().cloned(), &self.draft.accepts[..])
            {
                self.end(&start);
            }
            let draft = &mut self.draft;
            std::mem::swap(&mut draft.starts, &mut draft.accepts);
            draft.edges.iter_mut().for_each(|edge| std::mem::swap(&mut edge.from, &mut edge.to));
        }
        self.draft.finish()
    }

    /// Adds the rule `head -> body last`, whose body has only terminals.
    fn production(&mut self, head: Word, mut body: Vec<Word>, last: Option<Word>) {
        if body.iter().any(|word| word.is("∅")) {
            return;
        }
        body.retain(|word| !word.is_epsilon());
        let target = match last {
            Some(target) => target,
            None if body.is_empty() => return self.draft.accepts.push(head),
            None => self.end(&head),
        };
        let closing = body.pop().unwrap_or_else(|| Word::epsilon(target.span.clone()));
        let mut from = head.clone();
        for word in body {
            let to = self.state(&head.text(), &word);
            self.draft.edges.push(EdgeText { from, to: to.clone(), on: vec![word], output: None });
            from = to;
        }
        self.draft.edges.push(EdgeText { from, to: target, on: vec![closing], output: None });
    }
}
