//! Groups through the library and through generated code, against the `regex` crate's PikeVM.
//!
//! Jobs are as in [`jobs`]. For each match or token, a driver prints `start,end,` or `-,` per group, then `;`.

use std::ops::Range;

use automata_core::{Capturer, GroupSpans, NamedSpans, Options, RuleSet};
use fastrand::Rng;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::{captures::Captures, syntax};

use crate::case::{Case, Kind, Variant};
use crate::oracle::{self, Rule, Sort};
use crate::random::{self, Features};
use crate::{c, jobs, rust};

pub const VARIANTS: [Variant; 3] = [Variant::Groups, Variant::GroupsForSize, Variant::GroupsByNfa];

/// A pattern or a lexer, with the right lines for some inputs.
#[derive(Clone)]
pub struct Sample {
    case: Case,
    /// The input, and the groups of all of it and of each match; or else, last, those of each token.
    runs: Vec<(Vec<u8>, String, String)>,
}

fn line(matches: impl IntoIterator<Item = GroupSpans>) -> String {
    let group = |span: Option<Range<usize>>| {
        span.map_or("-,".into(), |span| format!("{},{},", span.start, span.end))
    };
    matches
        .into_iter()
        .map(|groups| groups.into_iter().map(group).collect::<String>() + ";")
        .collect()
}

impl Sample {
    /// Unless in `bytes` mode, the inputs must be text.
    pub fn pattern(pattern: &str, bytes: bool, inputs: &[Vec<u8>]) -> Self {
        let syntax = syntax::Config::new().unicode(!bytes).utf8(!bytes);
        let hir = syntax::parse_with(pattern, &syntax).unwrap();
        let [start, end] = [regex_syntax::hir::Look::Start, regex_syntax::hir::Look::End]
            .map(regex_syntax::hir::Hir::look);
        let [whole, search] = [regex_syntax::hir::Hir::concat(vec![start, hir.clone(), end]), hir]
            .map(|hir| {
                let nfa = thompson::Compiler::new()
                    .configure(thompson::Config::new().utf8(!bytes))
                    .build_from_hir(&hir);
                PikeVM::new_from_nfa(nfa.unwrap()).unwrap()
            });
        let spans =
            |found: Captures| found.iter().map(|span| span.map(|span| span.range())).collect();
        let all = |vm: &PikeVM, input: &[u8]| {
            line(vm.captures_iter(&mut vm.create_cache(), input).map(spans))
        };
        Self {
            case: Case {
                about: "groups".into(),
                text: pattern.into(),
                kind: Kind::Matcher,
                bytes,
                runs: Vec::new(),
            },
            runs: inputs
                .iter()
                .map(|input| (input.clone(), all(&whole, input), all(&search, input)))
                .collect(),
        }
    }

    /// Nested, repeated, empty and lazy groups.
    pub fn random_pattern(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let features = Features {
            bytes: rng.u8(..3) == 0,
            assertions: rng.bool(),
            lazy: true,
            unicode: rng.u8(..4) == 0,
            gathering: false,
        };
        let part = |rng: &mut Rng| {
            let (inside, other) = (
                random::pattern(rng, features, 2),
                random::pick(rng, &["", "", "|", "|()", "|(.)", "|.*?"]),
            );
            format!(
                "({inside}{other}){}",
                random::pick(rng, &["", "", "", "*", "+", "?", "*?", "??", "{2}", "{0,2}?"])
            )
        };
        let parts: Vec<String> = (0..rng.usize(1..4)).map(|_| part(rng)).collect();
        let pattern =
            if rng.u8(..4) == 0 { format!("(?:{})*", parts.join("|")) } else { parts.concat() };
        Self::pattern(&pattern, features.bytes, &inputs(rng, features))
    }

    /// A lexer whose groups are `g` and `h`, and in which no two rules have one name.
    pub fn random_lexer(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        loop {
            let features = Features {
                bytes: rng.bool(),
                assertions: rng.bool(),
                lazy: rng.bool(),
                ..Features::default()
            };
            let rule = |rng: &mut Rng, name: &str| {
                let [g, between, h] = [2, 0, 2].map(|depth| random::pattern(rng, features, depth));
                let text = format!("(?<g>{g}){}{between}(?<h>{h})?", random::pick(rng, &["", "*"]));
                Rule { until: (rng.u8(..6) == 0).then_some("{g}"), ..Rule::new(name, &text) }
            };
            let mut rules = vec![rule(rng, "A"), rule(rng, "B"), Rule::literal("C", "0")];
            rules.extend(
                [Rule::literal("more", "z"), Rule::of_sort("Rest", Sort::Other)]
                    .into_iter()
                    .filter(|_| rng.bool()),
            );
            rules.push(Rule { until: Some("a"), ..Rule::literal("skip", "A") });
            let lexer = oracle::Lexer::new(rules, features.bytes);
            if RuleSet::new(&lexer.text()).is_err() {
                continue;
            }
            let first = lexer.start();
            let tokens = |input: Vec<u8>| {
                let mut run = first.clone();
                let tokens = std::iter::from_fn(|| {
                    let (_, start, end) = run.next(&input)?;
                    let [g, h] = run.matched.clone().map_or([None, None], |(rule, span)| {
                        rule.groups(lexer.bytes, &input, span)
                    });
                    Some(vec![Some(start..end), g, h])
                });
                let right = line(tokens);
                (input, String::new(), right)
            };
            return Self {
                case: lexer.case("groups", &[]),
                runs: inputs(rng, features).into_iter().map(tokens).collect(),
            };
        }
    }

    fn verify(&self, input: &[u8], found: &str, right: &str, context: impl std::fmt::Debug) {
        assert_eq!(
            found,
            right,
            "{context:?}, bytes {}:\n{}\n\"{}\"",
            self.case.bytes,
            self.case.text,
            input.escape_ascii()
        );
    }

    pub fn check_library(&self) {
        if self.case.kind == Kind::Lexer {
            return self.check_rule_set();
        }
        for variant in VARIANTS {
            let capturer =
                Capturer::with_options(&self.case.text, &variant.options(&self.case)).unwrap();
            for (input, whole, each) in &self.runs {
                self.verify(input, &line(capturer.parse(input)), whole, variant);
                self.verify(input, &line(capturer.find_iter(input)), each, variant);
            }
        }
    }

    fn check_rule_set(&self) {
        let rules = RuleSet::with_options(&self.case.text, &Options::new().groups(true)).unwrap();
        let spans = |span: Range<usize>, named: NamedSpans<'_>| {
            let find = |name: &str| {
                named.iter().find(|group| group.0 == name).map(|group| group.1.clone())
            };
            vec![Some(span), find("g"), find("h")]
        };
        for (input, _, right) in &self.runs {
            self.verify(
                input,
                &line(rules.lex_groups(input).map(|(token, named)| spans(token.span, named))),
                right,
                "whole",
            );
            let mut tokens = Vec::new();
            let reader = crate::library::Trickle(input, 1);
            let visit = |token: automata_core::Token<'_>, _: &[u8], named| {
                tokens.push(spans(token.span, named));
                Ok(())
            };
            rules.lex_reader_groups(reader, visit).unwrap();
            self.verify(input, &line(tokens), right, "reader");
        }
    }
}

/// Patterns whose groups end on every offset of a vector, and of the input.
pub fn vector_edges() -> [Sample; 2] {
    let fields: Vec<Vec<u8>> = (0..40)
        .map(|length| format!("{},é{},", "x".repeat(length), "y".repeat(length % 19)).into())
        .collect();
    [
        Sample::pattern(r"([^,]*),(\w*),", false, &fields),
        Sample::pattern(r"([^,]*),([^,]*),", true, &fields),
    ]
}

fn inputs(rng: &mut Rng, features: Features) -> Vec<Vec<u8>> {
    let inputs = [0, 1, 2, 2, 3, 3, 4, 5, 8, 12, 40].map(|longest| random::input(rng, longest));
    let text = |input: Vec<u8>| {
        if features.bytes { input } else { String::from_utf8_lossy(&input).as_bytes().into() }
    };
    features.sound(inputs.map(text).into())
}

/// A machine's index, its sample, an input, a buffer's size, and the right line.
type Job<'a> = (usize, &'a Sample, &'a [u8], usize, String);

fn check(jobs: &[Job<'_>], variant: Variant, output: impl FnOnce(&[u8]) -> String) {
    let encoded: Vec<u8> =
        jobs.iter().flat_map(|job| jobs::encode_one(job.0, job.3, !0, job.2)).collect();
    let output = output(&encoded);
    assert!(!jobs.is_empty() && output.lines().count() == jobs.len());
    for ((_, sample, input, capacity, right), found) in jobs.iter().zip(output.lines()) {
        sample.verify(input, found, right, (variant, capacity));
    }
}

pub fn check_c(samples: &[Sample], variant: Variant) {
    check_with(samples, variant, &format!("cc -std=c99 {}", c::SANITIZE), "");
}

/// Builds generated C with `compiler`, and runs it through `runner`, which may be empty.
pub fn check_with(samples: &[Sample], variant: Variant, compiler: &str, runner: &str) {
    let (mut cases, mut jobs) = (Vec::new(), Vec::new());
    for sample in samples {
        let kinds = if sample.case.kind == Kind::Lexer {
            &[Kind::Lexer][..]
        } else {
            &[Kind::Matcher, Kind::Search]
        };
        for case in kinds
            .iter()
            .map(|&kind| Case { kind, ..sample.case.clone() })
            .filter(|case| variant.takes(case))
        {
            for (input, whole, each) in &sample.runs {
                let right = if case.kind == Kind::Matcher { whole } else { each };
                let capacities =
                    [0].into_iter().chain((case.kind == Kind::Lexer).then_some(input.len() + 1));
                jobs.extend(
                    capacities
                        .map(|capacity| (cases.len(), sample, &input[..], capacity, right.clone())),
                );
            }
            cases.push(case);
        }
    }
    let program = c::program(
        &cases,
        variant,
        &format!("{}\n{}", c::HOSTED, include_str!("drivers/groups.c")),
    );
    check(&jobs, variant, |encoded| c::output(&program, compiler, runner, encoded));
}

pub fn check_rust(samples: &[Sample], variant: Variant) {
    check_rust_with(samples, variant, "rustc", "");
}

pub fn check_rust_with(samples: &[Sample], variant: Variant, compiler: &str, runner: &str) {
    let (mut cases, mut jobs) = (Vec::new(), Vec::new());
    for sample in samples.iter().filter(|sample| variant.takes(&sample.case)) {
        for (input, whole, each) in &sample.runs {
            let right = if sample.case.kind == Kind::Lexer {
                each.clone()
            } else {
                format!("{whole}|{each}")
            };
            jobs.push((cases.len(), sample, &input[..], 0, right));
        }
        cases.push(sample.case.clone());
    }
    let program = rust::program(&cases, variant, include_str!("drivers/groups.rs.in"));
    let compiler = format!("{compiler} -A dead_code");
    check(&jobs, variant, |encoded| rust::output_with(&program, &compiler, runner, encoded));
}
