//! DFAs of 128 to 10,000 states, each on one input of 4 MB that it accepts.

use automata::{Dfa, dfa};
use automata_core::Options;
use automata_core::internal::SourceText;
use regex::bytes::RegexBuilder;

use super::{LONG, job};
use crate::inputs::{self, Inputs};
use crate::measure::{Timer, random_text};
use crate::scores::{Question, Row, Scores};
use crate::{Result, lines};

const LARGE: Question = Question {
    title: "Large DFAs on 4 MB",
    columns: &[("`matches`", "`regex`"), ("`feed` in chunks of 8 kB", "`regex`")],
};

struct Case {
    name: &'static str,
    pattern: &'static str,
    dfa: Dfa,
    input: fn(&Inputs) -> Result<Vec<u8>>,
}

macro_rules! case {
    ($name:literal, $pattern:literal, $input:expr) => {
        Case { name: $name, pattern: $pattern, dfa: dfa!($pattern), input: $input }
    };
}

fn tuning() -> [Case; 5] {
    [
        case!("The 7th letter from the end", "(a|b)*a(a|b){6}", |_| random(b"ab", "abbbbbb")),
        case!("The 13th letter from the end", "(a|b)*a(a|b){12}", |_| random(
            b"ab",
            "abbbbbbbbbbbb"
        )),
        case!(
            "A web server's log",
            r#"([^ \n]{1,15} [^ \n]{1,20} [^ \n]{1,40} \[[0-9]{2}/[A-Z][a-z]{2}/[0-9]{4}(:[0-9]{2}){3} [-+][0-9]{4}\] "[A-Z]{3,7} [^ \n]+ HTTP/1\.[01]" [0-9]{3} [0-9]{1,10} "[^"\n]*" "[^"\n]*"\n)*"#,
            |inputs| whole_lines(lines::of("log", inputs)?.into())
        ),
        case!("No line of sqlite3.c is too long", r"(.{0,300}\n)*", |inputs| whole_lines(
            inputs.sqlite()?
        )),
        case!("A counter, which never forgets", "((b*a){251})*b*", |_| {
            let text = random_text(b"ab", LONG);
            let count = text.iter().filter(|&&byte| byte == b'a').count();
            Ok([text, vec![b'a'; count.next_multiple_of(251) - count]].concat())
        }),
    ]
}

fn held_out() -> [Case; 5] {
    [
        case!(
            "The fields of `UnicodeData.txt`",
            r"([0-9A-F]{4,6};[^;\n]{1,100};[A-Z][a-z];[0-9]{1,3};[A-Z]{1,3};[^;\n]{0,110};[0-9]?;[0-9]?;[-0-9/]{0,16};[YN];[^;\n]{0,80};(;([0-9A-F]{4,5})?){3}\n)*",
            |_| whole_lines(inputs::unicode_data()?)
        ),
        case!("A motif with a gap, in DNA", "[ACGT]*GA[ACGT]{12}TC", |_| random(
            b"ACGT",
            "GACCCCCCCCCCCCTC"
        )),
        case!("No word of Python's library is too long", r"(\w{0,1000}\W)*", |_| {
            whole_lines(inputs::python_library()?)
        }),
        case!(
            "English prose that ends in one of 24 words",
            r"(?s:.)*(afternoon|beginning|character|dangerous|education|furniture|gentleman|happiness|important|judgement|knowledge|lightning|machinery|necessary|operation|president|questions|religious|something|therefore|universal|vegetable|wonderful|yesterday)",
            |_| Ok([whole_lines(inputs::fortunes("fortunes")?)?, b"yesterday".into()].concat())
        ),
        case!("Base64 in lines of 128", r"([A-Za-z0-9+/]{128}\n)*", |_| {
            let digits: Vec<u8> =
                (0..128).filter(u8::is_ascii_alphanumeric).chain(*b"+/").collect();
            let text = random_text(&digits, LONG);
            whole_lines(text.chunks_exact(128).flat_map(|line| [line, b"\n"].concat()).collect())
        }),
    ]
}

fn random(alphabet: &[u8], ending: &str) -> Result<Vec<u8>> {
    Ok([&random_text(alphabet, LONG - ending.len()), ending.as_bytes()].concat())
}

/// The text, repeated or cut to the last line that fits.
fn whole_lines(text: Vec<u8>) -> Result<Vec<u8>> {
    let mut text: Vec<u8> = text.into_iter().cycle().take(LONG).collect();
    text.truncate(1 + text.iter().rposition(|&byte| byte == b'\n').ok_or("it has no line")?);
    Ok(text)
}

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    for (cases, is_held_out) in [(tuning(), false), (held_out(), true)] {
        for Case { name, pattern, dfa, input } in cases {
            let stats = SourceText::pattern(pattern).compile(&Options::new())?.stats(None);
            let states = stats.iter().find(|stat| stat.0.contains("minimal")).ok_or("no count")?.1;
            let row = Row::new(format!("{name}: {states} states"), is_held_out);
            let Some(text) = scores.input(&row, || input(inputs)) else { continue };

            // Its lazy DFA has room for every state, and this first match builds them.
            let regex = RegexBuilder::new(&format!("^(?:{pattern})$"))
                .size_limit(1 << 30)
                .dfa_size_limit(1 << 30)
                .build()?;
            if !regex.is_match(&text) {
                return Err(format!("the input for `{pattern}` does not match").into());
            }
            let fed = |text: &[u8]| {
                let mut state = dfa.start();
                text.chunks(8192).for_each(|chunk| state.feed(chunk));
                state.is_accepting()
            };
            let jobs = vec![
                job(&text, text.len(), |text| dfa.matches(text)),
                job(&text, text.len(), fed),
                job(&text, text.len(), |text| regex.is_match(text)),
            ];
            let labels = [LARGE.columns[0].0, LARGE.columns[1].0, "`regex`"];
            let times: Vec<_> = labels.into_iter().zip(timer.race(name, jobs)?).collect();
            scores.add(&LARGE, &row, text.len(), &times);
        }
    }
    Ok(())
}
