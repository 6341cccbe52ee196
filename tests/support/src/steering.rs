//! Lexers that their caller steers, whole and through buffers that are too small.
//!
//! Jobs are as in [`jobs`]. Bit 0 of the cuts also asks how far scans look, and bit 1 to drop long
//! tokens. After a token of one byte, the caller acts on its end modulo 11: 0, 1 and 2 go to, push and
//! pop a mode; 3 and 4 step over about 9 bytes, in two ways; 5 and 6 resume from a checkpoint, afresh
//! and after reading on. It also resumes at the end of the input. A driver prints a [`Step`] per token.

use std::sync::LazyLock;

use fastrand::Rng;

use crate::case::{Case, Variant};
use crate::oracle::{self, Rule, Run, Sort};
use crate::{c, jobs, programs, random, rust};

const TOO_LONG: usize = 99;

/// The most that the lexers of [`bounded`] read past a match.
const LOOKAHEAD: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Step {
    /// 0 for an error.
    kind: usize,
    start: usize,
    end: usize,
    /// After the action. A refused one gives mode 3.
    mode: usize,
    depth: usize,
}

struct Subject {
    oracle: oracle::Lexer,
    case: Case,
    inputs: Vec<Vec<u8>>,
    is_bounded: bool,
}

impl Subject {
    fn new(oracle: oracle::Lexer, text: String, inputs: Vec<Vec<u8>>, is_bounded: bool) -> Self {
        Self { case: Case { text, ..oracle.case("steering", &[]) }, oracle, inputs, is_bounded }
    }

    /// The right steps, each with the oracle as it was before it.
    fn steps<'a>(&self, mut run: Run<'a>, input: &[u8]) -> Vec<(Step, Run<'a>)> {
        let (kinds, mut steps) = (self.case.kinds(), Vec::new());
        while let (before, Some((name, start, end))) = (run.clone(), run.next(input)) {
            let action = if end - start == 1 && end < input.len() { end % 11 } else { 10 };
            let verb = ["goto", "push", "pop"].get(action).filter(|_| self.oracle.steered);
            let is_done = verb.is_none_or(|verb| run.change(&[(verb, end % 3)]));
            if action == 3 || action == 4 {
                run.at = (end + 9..input.len())
                    .find(|&at| input[at] & 0xC0 != 0x80)
                    .unwrap_or(input.len());
            }
            let kind = kinds.iter().position(|&kind| kind == name).map_or(0, |index| index + 1);
            let (mode, depth) = if is_done { (run.mode, run.stack.len()) } else { (3, 0) };
            steps.push((Step { kind, start, end, mode, depth }, before));
        }
        steps
    }

    /// The buffers and cuts to try.
    fn ways(&self, input: &[u8]) -> Vec<(usize, u32)> {
        let roomy = input.len() + 1;
        let mut ways = vec![(0, 0), (0, 1), (roomy, !0), (roomy, !1), (roomy, 0x0410_8121)];
        for capacity in [1, 4, 12, 13, 32] {
            ways.extend([0, 2, 3, !0, !1, !3, 0x0410_8122].map(|cuts| (capacity, cuts)));
        }
        if input.len() <= 8 {
            ways.extend((0..1 << input.len()).map(|cuts| (roomy, cuts)));
        }
        ways
    }

    /// Whether these steps are allowed through a buffer that is too small for the input.
    fn allows(&self, found: &[Step], right: &[Step], capacity: usize, drops: bool) -> bool {
        let is_exact = self.is_bounded && capacity >= 2 * LOOKAHEAD;
        for (found, right) in found.iter().zip(right).filter(|(found, right)| found != right) {
            if found.kind != TOO_LONG {
                return false;
            }
            let is_long = right.end - right.start + LOOKAHEAD > capacity;
            if is_exact && !(is_long && found.start >= right.start) {
                return false;
            }
            if !(is_exact && drops) {
                return true;
            }
        }
        let is_lost = !is_exact && found.get(right.len()).is_some_and(|step| step.kind == TOO_LONG);
        found.len() == right.len() || is_lost
    }
}

/// Lexers with long tokens and long skips of every sort, that never read far past a match.
fn bounded() -> Vec<Subject> {
    let plain = vec![
        Rule::new("skip", " +"),
        Rule::new("skip", r";[^\n]*"),
        Rule::new("skip", r"\([^)]*\)?"),
        Rule::literal("If", "if"),
        Rule::new("Word", "[a-z]+"),
        Rule::new("Text", r#""[^"]*"?"#),
        Rule::new("Number", r"[0-9]+(\.[0-9]+)?"),
        Rule::literal("Newline", "\n"),
    ];
    let looking = [
        Rule { followed_by: Some("é|ab".into()), ..Rule::new("skip", r"\.+") },
        Rule::new("Dots", r"\.+"),
        Rule { not_followed_by: Some("é".into()), ..Rule::new("skip", r"(?m)^1+") },
        Rule::new("Name", r"é\w*"),
    ];
    let changing = |rule: Rule, mode, changes: &[_]| Rule { mode, changes: changes.into(), ..rule };
    let nested = [
        changing(Rule::literal("more", "(*"), 0, &[("push", 1)]),
        changing(Rule::literal("more", "\""), 0, &[("push", 2)]),
        Rule::of_sort("Junk", Sort::Other),
        changing(Rule::literal("more", "(*"), 1, &[("push", 1)]),
        changing(Rule::literal("skip", ")"), 1, &[("pop", 0)]),
        changing(Rule::of_sort("more", Sort::Other), 1, &[]),
        changing(Rule::literal("Text", "\""), 2, &[("pop", 0)]),
        changing(Rule::new("more", "[^\"]"), 2, &[]),
        changing(Rule::of_sort("Open", Sort::End), 2, &[]),
    ];
    let closed = [
        Rule { until: Some(")"), ..Rule::literal("skip", "(") },
        Rule { until: Some("{g}?"), ..Rule::new("skip", "(?<g>[;.]{1,2})") },
        Rule { until: Some("\""), ..Rule::literal("Text", "\"") },
        Rule { until: Some(" "), ..Rule::literal("Number", "if") },
    ];
    let pieces =
        [" ", " ", ";", "\n", "\n", "(", "(*", ")", ")", "if", "ab", "\"", "1", ".", "é", "€", "?"];
    let rng = &mut Rng::with_seed(0);
    let mut piece =
        || random::pick(rng, &pieces).repeat(random::pick(rng, &[1, 1, 1, 1, 1, 2, 11, 40]));
    let inputs: Vec<Vec<u8>> =
        (0..60).map(|count| (0..count / 2).map(|_| piece()).collect::<String>().into()).collect();
    let lexers = [
        oracle::Lexer::new(plain.clone(), true),
        oracle::Lexer::new([&plain[..1], &closed, &plain[4..5]].concat(), false),
        oracle::Lexer::new([&looking[..], &plain].concat(), false),
        oracle::Lexer::new(
            [&plain[..2], &[Rule::of_sort("skip", Sort::Other)], &plain[3..]].concat(),
            false,
        ),
        oracle::Lexer {
            steered: true,
            ..oracle::Lexer::new([&plain[..2], &plain[3..5], &nested].concat(), false)
        },
    ];
    lexers.map(|lexer| Subject::new(lexer.clone(), lexer.text(), inputs.clone(), true)).into()
}

static SUBJECTS: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    let first: u64 = std::env::var("AUTOMATA_FIRST_SEED").map_or(0, |seed| seed.parse().unwrap());
    let lexers = (first..).map(|seed| random::lexer_with_inputs(seed, seed % 2 == 0));
    let lexers =
        lexers.filter(|(lexer, text, _)| lexer.steered || text.matches("\nmode ").count() == 1);
    let random =
        lexers.take(24).map(|(lexer, text, inputs)| Subject::new(lexer, text, inputs, false));
    let programs = (first..first + 3).map(|seed| programs::lexer_with_inputs(seed, true));
    let programs =
        programs.map(|(lexer, text, inputs)| Subject::new(lexer, text, inputs[..3].into(), false));
    bounded().into_iter().chain(random).chain(programs).collect()
});

fn check(output: impl FnOnce(&[Case], &[u8]) -> String) {
    let (cases, mut encoded) =
        (SUBJECTS.iter().map(|subject| subject.case.clone()).collect::<Vec<_>>(), Vec::new());
    for (index, subject) in SUBJECTS.iter().enumerate() {
        for input in &subject.inputs {
            let ways = subject.ways(input).into_iter();
            encoded.extend(
                ways.flat_map(|(capacity, cuts)| jobs::encode_one(index, capacity, cuts, input)),
            );
        }
    }
    let output = output(&cases, &encoded);
    let mut lines = output.lines();
    for subject in &*SUBJECTS {
        let start = subject.oracle.start();
        for input in &subject.inputs {
            check_input(subject, &subject.steps(start.clone(), input), input, &mut lines);
        }
    }
}

fn check_input(
    subject: &Subject,
    steps: &[(Step, Run<'_>)],
    input: &[u8],
    lines: &mut std::str::Lines<'_>,
) {
    let right: Vec<Step> = steps.iter().map(|(step, _)| *step).collect();
    let mut checked = std::collections::HashSet::new();
    for (capacity, cuts) in subject.ways(input) {
        let line = lines.next().unwrap();
        let about = || {
            format!(
                "{}\n\"{}\", buffer {capacity}, cuts {cuts:#x}\n{line}\n{right:?}",
                subject.case.text,
                input.escape_ascii()
            )
        };
        let number = |text: &str| text.parse().unwrap_or_else(|_| panic!("{}", about()));
        let numbers: Vec<usize> = line.split_terminator(',').map(number).collect();
        let step = |it: &[usize]| Step {
            kind: it[0],
            start: it[1],
            end: it[2],
            mode: it[4],
            depth: it[5],
        };
        let found: Vec<Step> = numbers.chunks(6).map(step).collect();
        if (1..=input.len()).contains(&capacity) {
            assert!(subject.allows(&found, &right, capacity, cuts & 2 != 0), "{}", about());
        } else {
            assert!(found == right, "{}", about());
        }
        if cuts & 1 == 0 || found != right {
            continue;
        }
        // No edit from where a scan stopped looking changes its token.
        for (index, looked) in numbers.iter().copied().skip(3).step_by(6).enumerate() {
            let (step, before) = &steps[index];
            assert!(
                looked >= step.end && (!subject.is_bounded || looked <= step.end + LOOKAHEAD),
                "{}",
                about()
            );
            if looked <= input.len() && checked.insert((index, looked)) {
                let token = before.clone().next(input);
                for tail in [&b""[..], b"a", b" ", b"\n", b"\xA9"] {
                    let edited = [&input[..looked], tail].concat();
                    let is_sound = tail != b"\xA9" || oracle::without_strays(&edited) == edited;
                    assert!(
                        !is_sound || before.clone().next(&edited) == token,
                        "token {index}, {tail:?}: {}",
                        about()
                    );
                }
            }
        }
    }
}

pub fn check_c(variant: Variant, compiler: &str) {
    let mut platform = format!("{}\n{}", c::HOSTED, include_str!("drivers/steering.c"));
    for (index, subject) in SUBJECTS.iter().enumerate() {
        platform += &format!(
            "#define MODES_{index} {}\n",
            if subject.oracle.steered { "STEERED" } else { "PLAIN" }
        );
    }
    check(|cases, jobs| c::output(&c::program(cases, variant, &platform), compiler, "", jobs));
}

pub fn check_rust(variant: Variant) {
    let mut extra = include_str!("drivers/steering.rs.in").to_owned();
    for (index, subject) in SUBJECTS.iter().enumerate() {
        let modes = if subject.oracle.steered {
            "Self::MODE_MAIN, Self::MODE_M1, Self::MODE_M2"
        } else {
            ""
        };
        extra +=
            &format!("impl m{index}::Token {{ const MODES: &[automata::Mode] = &[{modes}]; }}\n");
    }
    check(|cases, jobs| rust::output(cases, variant, "", &extra, jobs));
}
