//! A machine as it was written, and the checks that turn it into a graph.

use std::collections::HashMap;
use std::sync::Arc;

use regex_syntax::hir::HirKind;

use super::completeness::{self, Places};
use super::line::{Form, Word};
use super::lints;
use crate::front::matcher;
use crate::report::diagnostic::{Diagnostic, MAX_SHOWN, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::report::warning::Warning;
use crate::spec::machine::alphabet::{InputAlphabet, MAX_NAMED, Scope, Unit};
use crate::spec::machine::{Edge, Graph, Kind, Names, State};
use crate::spec::options::Options;
use crate::spec::symbols::Symbols;

/// A graph and its warnings, or the errors in the order of their places.
pub(crate) type Parsed = Result<(Graph, Vec<Diagnostic>), Vec<Diagnostic>>;

#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) bytes: bool,
    pub(crate) limits: Limits,
    pub(crate) alphabet: Option<Vec<Word>>,
    /// The states with their notes, in a format that lists them.
    pub(crate) listed: Vec<(Word, Option<String>)>,
    pub(crate) starts: Vec<Word>,
    pub(crate) accepts: Vec<Word>,
    pub(crate) edges: Vec<EdgeText>,
    /// States with their outputs.
    pub(crate) outputs: Vec<(Word, Word)>,
    pub(crate) errors: Vec<Diagnostic>,
}

pub(crate) struct EdgeText {
    pub(crate) from: Word,
    pub(crate) to: Word,
    pub(crate) on: Vec<Word>,
    pub(crate) output: Option<Word>,
}

impl Draft {
    pub(crate) fn new(options: &Options) -> Self {
        Self { bytes: options.bytes, limits: options.limits, ..Self::default() }
    }

    pub(crate) fn finish(mut self) -> Parsed {
        let mut errors = std::mem::take(&mut self.errors);
        // What seems to be missing may be on a line that did not parse.
        let is_whole = errors.is_empty();
        if is_whole && self.starts.is_empty() {
            errors.push(
                Diagnostic::whole("this machine has no start state")
                    .help("add a line such as `start q0`"),
            );
        }
        match self.graph(&mut errors) {
            Ok((graph, places)) => {
                if graph.kind != Kind::Acceptor {
                    let is_whole = errors.is_empty();
                    errors.extend(misplaced(&self));
                    errors.extend(completeness::check(&graph, &places, is_whole));
                }
                if errors.is_empty() {
                    let warnings = self.strays(&graph);
                    return Ok((graph, warnings));
                }
            }
            Err(limit) => errors.push(self.limits.refuse(limit, "this machine", Diagnostic::WHOLE)),
        }
        errors.sort_by_key(|error| error.span.start);
        Err(errors)
    }

    fn graph(&self, errors: &mut Vec<Diagnostic>) -> Result<(Graph, Places), Limit> {
        let (names, spans) = self.states();
        self.limits.check(Limit::NfaStates, spans.len())?;
        let id = |word: &Word| names.get(&word.text()).unwrap_or_default();
        let mut states: Vec<State> = names.list.iter().cloned().map(State::named).collect();
        let mut places = Places { edges: vec![Vec::new(); spans.len()], states: spans };
        let mut outputs = Names::default();
        let mut output = |word: &Word| (!word.is_epsilon()).then(|| outputs.add(&word.text()));

        let mut reader = Reader::new(self);
        let mut declared = None;
        if let Some(words) = &self.alphabet {
            let mut sets = Vec::new();
            for word in words {
                sets.extend(
                    reader.symbols(word).map_err(|error| errors.push(error)).ok().flatten(),
                );
                self.limits.check(Limit::Memory, reader.memory)?;
            }
            declared = Some(Symbols::union_of(&sets));
        }
        for edge in &self.edges {
            let (from, to, output) =
                (id(&edge.from) as usize, id(&edge.to), edge.output.as_ref().and_then(&mut output));
            for word in &edge.on {
                let Ok(on) = reader.symbols(word).map_err(|error| errors.push(error)) else {
                    continue;
                };
                self.limits.check(Limit::Memory, reader.memory)?;
                if on
                    .as_ref()
                    .zip(declared.as_ref())
                    .is_some_and(|(on, all)| !on.without(all).is_empty())
                {
                    errors.push(self.undeclared(word, errors.len()));
                }
                states[from].edges.push(Edge { on, to, output });
                places.edges[from].push(word.span.clone());
            }
        }
        self.listed.iter().for_each(|(word, note)| states[id(word) as usize].note = note.clone());
        self.accepts.iter().for_each(|word| states[id(word) as usize].accepts = true);
        self.outputs
            .iter()
            .for_each(|(state, word)| states[id(state) as usize].output = output(word));
        let mut starts: Vec<u32> = self.starts.iter().map(id).collect();
        starts.sort_unstable();
        starts.dedup();

        let kind =
            match (self.outputs.is_empty(), self.edges.iter().all(|edge| edge.output.is_none())) {
                (true, true) => Kind::Acceptor,
                (false, _) => Kind::Moore,
                (true, false) => Kind::Mealy,
            };
        let alphabet =
            InputAlphabet { unit: reader.unit(), symbols: Symbols::default(), scope: Scope::Used };
        let mut graph = Graph { kind, alphabet, states, starts, outputs: outputs.list };
        if declared.is_some() {
            graph.alphabet.scope = Scope::Declared;
        }
        graph.alphabet.symbols = declared.unwrap_or_else(|| graph.used());
        let is_named = kind != Kind::Acceptor || graph.alphabet.words().is_some();
        if is_named && graph.alphabet.symbols.len() > MAX_NAMED {
            let message =
                format!("a machine with words or outputs can have at most {MAX_NAMED} symbols");
            errors.push(Diagnostic::whole(message));
        }
        Ok((graph, places))
    }

    /// The states, in the order of the lines that define them, or of their numbers if all have one.
    fn states(&self) -> (Names, Vec<Span>) {
        let defined = (self.listed.iter().map(|(state, _)| state))
            .chain(self.outputs.iter().map(|(state, _)| state))
            .chain(self.edges.iter().map(|edge| &edge.from));
        let mut words: Vec<&Word> = defined
            .chain(&self.starts)
            .chain(self.edges.iter().map(|edge| &edge.to))
            .chain(&self.accepts)
            .collect();
        let number = |word: &&Word| word.text().parse::<u64>().ok();
        if self.listed.is_empty() && words.iter().all(|word| number(word).is_some()) {
            words.sort_by_cached_key(number);
        }
        let (mut names, mut spans) = (Names::default(), Vec::new());
        for word in words {
            if names.add(&word.text()) as usize == spans.len() {
                spans.push(word.span.clone());
            }
        }
        (names, spans)
    }

    fn undeclared(&self, word: &Word, earlier_errors: usize) -> Diagnostic {
        let text = word.text();
        let error = word.error(format!("`{}` is not in the alphabet", text.escape_debug()));
        let may_be_misspelt = earlier_errors < MAX_SHOWN && text.chars().count() > 1;
        let known = self.alphabet.iter().flatten().filter(|_| may_be_misspelt);
        let known = known
            .filter_map(|word| str::from_utf8(&word.bytes).ok())
            .chain(may_be_misspelt.then_some("eps"));
        lints::or_empty(error.suggest(&text, known), word).help("add it to the `alphabet` line")
    }

    /// Warnings of names that stand in one place only, and so may be misspelt.
    fn strays(&self, graph: &Graph) -> Vec<Diagnostic> {
        let ends = self.edges.iter().flat_map(|edge| [&edge.from, &edge.to]);
        let mut counts: HashMap<&[u8], usize> = HashMap::new();
        for word in ends.chain(&self.starts).chain(&self.accepts) {
            *counts.entry(&word.bytes).or_default() += 1;
        }
        let listed = self.starts.iter().chain(&self.accepts).filter(|_| !self.edges.is_empty());
        let listed = listed.map(|word| (word, "is on no edge"));
        let sources = self.edges.iter().map(|edge| (&edge.from, "is never entered"));
        let targets = self.edges.iter().map(|edge| (&edge.to, "neither accepts nor has an edge"));
        let lone =
            listed.chain(sources).chain(targets).filter(|(word, _)| counts[&word.bytes[..]] == 1);
        let warn = |(word, fault): (&Word, &str)| {
            let name = word.text();
            let others =
                graph.states.iter().map(|state| &*state.name).filter(|other| *other != name);
            let warning = word.error(format!("state `{name}` {fault}")).suggest(&name, others);
            // Short and numbered names are all alike.
            (name.matches(char::is_alphabetic).count() > 2 && !warning.help.is_empty()
                || fault == "is on no edge")
                .then(|| warning.named(Warning::StrayState))
        };
        let mut warnings: Vec<Diagnostic> = lone.take(10).filter_map(warn).collect();
        warnings.sort_by_key(|warning| warning.span.start);
        warnings
    }
}

/// Turns what was written for a symbol into a set of symbols.
struct Reader<'a> {
    draft: &'a Draft,
    /// The words so far, if any symbol is longer than one character.
    words: Option<Names>,
    classes: HashMap<&'a [u8], Symbols>,
    memory: usize,
}

impl<'a> Reader<'a> {
    fn new(draft: &'a Draft) -> Self {
        let mut all =
            draft.alphabet.iter().flatten().chain(draft.edges.iter().flat_map(|edge| &edge.on));
        let is_word = |word: &Word| {
            word.form != Form::Class && !word.is_epsilon() && word.text().chars().count() > 1
        };
        Self {
            draft,
            words: all.any(is_word).then(Names::default),
            classes: HashMap::new(),
            memory: 0,
        }
    }

    fn unit(self) -> Unit {
        match self.words {
            Some(words) => Unit::Words(Arc::new(words)),
            None if self.draft.bytes => Unit::Bytes,
            None => Unit::Characters,
        }
    }

    /// The symbols, or `None` for ε.
    fn symbols(&mut self, word: &'a Word) -> Result<Option<Symbols>, Diagnostic> {
        if word.is_epsilon() {
            return Ok(None);
        }
        let set = match (word.form, str::from_utf8(&word.bytes), &word.bytes[..]) {
            (Form::Class, ..) => self.class(word)?,
            (_, Ok(text), _) if self.words.is_some() => Symbols::single(self.word(text, word)?),
            (_, _, &[byte]) if self.words.is_none() && self.draft.bytes => {
                Symbols::single(byte.into())
            }
            (_, Ok(text), _) if !self.draft.bytes => {
                Symbols::new(text.chars().map(|c| (c.into(), c.into())))
            }
            (_, Ok(_), _) => {
                return Err(word
                    .error("in bytes mode, a symbol is one byte")
                    .help("name a byte as in `\"\\xFF\"`"));
            }
            _ => {
                return Err(word
                    .error("this symbol is not valid UTF-8")
                    .help("for single bytes, add the line `option bytes`"));
            }
        };
        self.memory += size_of::<Edge>() + size_of_val(set.ranges());
        Ok(Some(set))
    }

    fn word(&mut self, text: &str, word: &Word) -> Result<u32, Diagnostic> {
        if text.contains(|c: char| c == ' ' || c.is_control()) {
            let error = word.error("a word cannot hold a space or a control character");
            return Err(error.help(
                "some symbols are longer than one character, so input is words between spaces",
            ));
        }
        Ok(self.words.get_or_insert_default().add(text))
    }

    fn class(&mut self, word: &'a Word) -> Result<Symbols, Diagnostic> {
        if let Some(set) = self.classes.get(&word.bytes[..]) {
            return Ok(set.clone());
        }
        let bytes = self.draft.bytes;
        // In another tool's file, the class is only a part of its place, and may have escapes.
        let place = |error: Diagnostic| match word.span.len() == word.bytes.len() {
            true => error.moved(word.span.start),
            false => Diagnostic { span: word.span.clone(), ..error },
        };
        let spec =
            matcher::lower(&word.text(), &Options::new().bytes(bytes).limits(self.draft.limits))
                .map_err(place)?;
        let mut set = match spec.rules[0].hir.kind() {
            HirKind::Class(class) => Symbols::of_class(class),
            HirKind::Literal(one) if bytes && one.0.len() == 1 => Symbols::single(one.0[0].into()),
            HirKind::Literal(one) if !bytes => {
                let c = str::from_utf8(&one.0).ok().and_then(|text| text.parse::<char>().ok());
                Symbols::new(c.map(|c| (c.into(), c.into())))
            }
            _ => Symbols::default(),
        };
        if set.is_empty() {
            return Err(word.error("expected one class with at least one symbol, such as `[a-z]`"));
        }
        if self.words.is_some() {
            if set.len() > 256 {
                return Err(word.error("among words, a class can have at most 256 characters"));
            }
            let numbers =
                set.iter().filter_map(char::from_u32).map(|c| self.word(&c.to_string(), word));
            set = Symbols::new(
                numbers.map(|number| number.map(|n| (n, n))).collect::<Result<Vec<_>, _>>()?,
            );
        }
        self.classes.insert(&word.bytes, set.clone());
        Ok(set)
    }
}

/// The statements that a machine with output cannot have.
fn misplaced(draft: &Draft) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    if let Some(second) = draft.starts.iter().find(|start| start.bytes != draft.starts[0].bytes) {
        errors.push(second.error("a machine with output has one start state"));
    }
    if let Some(state) = draft.accepts.first() {
        errors.push(
            state
                .error("a machine with output has no accepting states")
                .help("let no state accept, or drop the outputs"),
        );
    }
    let on_edge = draft.edges.iter().find_map(|edge| edge.output.as_ref());
    if let Some(((_, on_state), on_edge)) = draft.outputs.first().zip(on_edge) {
        let error = on_edge.error("outputs are on states (Moore) or on edges (Mealy), not on both");
        errors.push(error.related(on_state.span.clone(), "this one is on a state"));
    }
    let mut firsts = HashMap::new();
    for (state, output) in &draft.outputs {
        let first = firsts.entry(&state.bytes).or_insert(output);
        if first.bytes != output.bytes {
            let error = output.error(format!("state `{}` has two outputs", state.text()));
            errors.push(error.related(first.span.clone(), "this is the other"));
        }
    }
    errors
}
