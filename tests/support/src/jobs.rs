//! What the compiled drivers are asked to do, and what they must print.
//!
//! A job is the machine's index (2 bytes), a buffer's size (2), where to cut the input (4), the
//! input's length (2), and the input, all little-endian. Size 0 asks for the whole input at once.
//! Otherwise a chunk ends after byte `i` if bit `i % 32` of the cuts is set. A driver prints one
//! line for each job.

use crate::case::{Answer, Case, Kind};

pub struct Job<'a> {
    machine: usize,
    case: &'a Case,
    input: &'a [u8],
    answer: &'a Answer,
    capacity: usize,
    cuts: u32,
}

/// Inputs up to this long are cut in every way, if `every_cut`.
const SHORT: usize = 8;

pub fn plan(cases: &[Case], every_cut: bool) -> Vec<Job<'_>> {
    let mut jobs = Vec::new();
    for (machine, case) in cases.iter().enumerate() {
        for (input, answer) in &case.runs {
            let roomy = input.len() + 1;
            let mut ways = vec![(0, 0), (roomy, !0), (roomy, 0x0410_8122), (7, 0), (48, 0x10)];
            if case.kind == Kind::Search {
                ways = vec![(0, 0), (roomy.max(32), !0), (32, 0), (48, 0x0410_8122)];
            } else if every_cut && input.len() <= SHORT {
                ways.extend((0..1 << input.len()).map(|cuts| (roomy, cuts)));
            }
            jobs.extend(ways.into_iter().map(|(capacity, cuts)| Job {
                machine,
                case,
                input,
                answer,
                capacity,
                cuts,
            }));
        }
    }
    jobs
}

pub fn encode(jobs: &[Job<'_>]) -> Vec<u8> {
    jobs.iter().flat_map(|job| encode_one(job.machine, job.capacity, job.cuts, job.input)).collect()
}

pub fn encode_one(machine: usize, capacity: usize, cuts: u32, input: &[u8]) -> Vec<u8> {
    let short = |value: usize| u16::try_from(value).unwrap().to_le_bytes();
    [&short(machine)[..], &short(capacity), &cuts.to_le_bytes(), &short(input.len()), input]
        .concat()
}

/// Panics unless `output` is right.
pub fn check(jobs: &[Job<'_>], output: &str, context: &str) {
    assert!(!jobs.is_empty());
    for (job, line) in jobs.iter().zip(output.lines()) {
        let expected = job.expected();
        // A driver stops at a token that does not fit, which a buffer for the whole input never does.
        let is_right = match line.strip_suffix("long") {
            Some(before) => {
                (1..=job.input.len()).contains(&job.capacity) && expected.starts_with(before)
            }
            None => line == expected,
        };
        let Job { case, input, capacity, cuts, .. } = job;
        assert!(
            is_right,
            "{context}: {}\n{}\ninput \"{}\", buffer {capacity}, cuts {cuts:#x}\n     got {line}\nexpected {expected}",
            case.about,
            case.text,
            input.escape_ascii(),
        );
    }
    assert_eq!(output.lines().count(), jobs.len(), "{context}: the number of lines");
}

impl Job<'_> {
    /// For a lexer, `kind,start,end,line,column,` per token, with 0 as the kind of an error. For a
    /// matcher, whether it matches, then the longest prefix plus 1. For a search, whether it
    /// matches, then each start and end.
    fn expected(&self) -> String {
        let tokens = match self.answer {
            Answer::Tokens(tokens) => tokens,
            Answer::Found(all) => {
                let spans: String =
                    all.iter().map(|found| format!("{},{},", found.start, found.end)).collect();
                return format!("{},{spans}", u8::from(!all.is_empty()));
            }
            Answer::Match { whole, longest_prefix } => {
                return format!(
                    "{},{},",
                    u8::from(*whole),
                    longest_prefix.map_or(0, |length| length + 1)
                );
            }
        };
        let (kinds, mut line, mut column, mut counted) = (self.case.kinds(), 1, 1, 0);
        let mut text = String::new();
        for (name, start, end) in tokens {
            for &byte in &self.input[std::mem::replace(&mut counted, *start)..*start] {
                let is_column = self.case.bytes || !(0x80..0xC0).contains(&byte);
                (line, column) = if byte == b'\n' {
                    (line + 1, 1)
                } else {
                    (line, column + usize::from(is_column))
                };
            }
            let kind = kinds.iter().position(|kind| kind == name).map_or(0, |index| index + 1);
            assert!(kind != 0 || name == "error", "{name}");
            text += &format!("{kind},{start},{end},{line},{column},");
        }
        text
    }
}
