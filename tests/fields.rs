//! Typed fields from groups: `#[derive(Pattern)]`, tokens with named fields, `until`, and C's numbers.
#![forbid(unsafe_code)]

use std::ops::Range;

use automata::{Next, ParseError, Pattern, Stream, Tokens};
use automata_core::Language;
use automata_test_support::c;
use automata_test_support::case::{Case, Kind, Variant};

#[derive(Pattern, Debug, PartialEq)]
#[pattern(r"(?<year>\d{4})-(?<month>\d+)(-(?<day>\d\d))?")]
struct Date {
    month: u8,
    year: u16,
    day: Option<u8>,
}

#[test]
fn a_struct_parses_and_names_the_field_that_fails() {
    assert_eq!(Date::parse("2026-12"), Ok(Date { year: 2026, month: 12, day: None }));
    assert_eq!(Date::parse("2026-12 "), Err(ParseError::NoMatch));
    let found: Vec<_> = Date::find_iter("1999-300, 2000-1-31").collect();
    assert_eq!(
        found,
        [
            Err(ParseError::Field { name: "month", span: 5..8 }),
            Ok(Date { year: 2000, month: 1, day: Some(31) })
        ]
    );
}

#[derive(Pattern, Debug, PartialEq)]
enum Command<'a, T: std::str::FromStr> {
    #[pattern("stop|halt")]
    Stop,
    #[pattern(r"go (\d+)(?: (\d+))?")]
    #[pattern(r"(\d+)(?:,(\d+))?!")]
    Go(T, Option<T>),
    #[pattern(r"(?<type>[a-z]+)(?<rest>.*)")]
    Other { r#type: &'a str, rest: Range<usize> },
}

#[test]
fn an_enum_takes_the_first_variant_that_matches() {
    assert_eq!(Command::<u8>::parse("stop"), Ok(Command::Stop));
    assert_eq!(Command::<u8>::parse("stop!"), Ok(Command::Other { r#type: "stop", rest: 4..5 }));
    let found: Result<Vec<Command<u8>>, _> = Command::find_iter("go 1 2 3! halts").collect();
    assert_eq!(
        found.unwrap(),
        [
            Command::Go(1, Some(2)),
            Command::Go(3, None),
            Command::Stop,
            Command::Other { r#type: "s", rest: 15..15 }
        ]
    );
}

#[test]
fn bytes_are_borrowed_and_text_in_them_is_checked() {
    #[derive(Pattern, Debug, PartialEq)]
    #[pattern(b"(?s)(.+)\xFF(.+)", optimize = "size")]
    struct Frame<'a>(&'a [u8], &'a str);
    assert_eq!(Frame::parse(b"\x80\xFFok"), Ok(Frame(b"\x80", "ok")));
    assert_eq!(Frame::parse(b"a\xFF\x80"), Err(ParseError::Field { name: "1", span: 2..3 }));
}

#[test]
fn a_search_whose_dfa_is_too_large_is_simulated() {
    let found = automata::groups!("(a)([ab]{20})", max_dfa_states = 50)
        .find("bbabbbbbbbbbbbbbbbbbbbab")
        .unwrap();
    assert_eq!((found.span(1), found.span(2)), (Some(2..3), Some(3..23)));
}

#[derive(Tokens, Debug, PartialEq)]
#[tokens(skip " ", skip(r"/\*", until = "*/"), more "@")]
enum Token<'s> {
    #[regex(r"(?<key>\w+)=(?<value>[0-9]+)")]
    Setting { key: &'s str, value: u8 },
    #[regex(r"<<(?<tag>\w+)\n", until = "\n{tag}")]
    Heredoc { tag: Range<usize> },
    #[regex(r"(?<after>\b)?!(?<before>\b)?")]
    Bang { after: Option<&'s str>, before: Option<&'s str> },
    #[token("{", until = "}}")]
    Braces(&'s str),
}

#[test]
fn a_tokens_fields_are_its_groups_however_the_input_is_cut() {
    let input = "@é=1!a=300 /* x=1 */@<<E\nE E\nE {a}! <<F\nF";
    let right = [
        Ok(Token::Setting { key: "é", value: 1 }),
        Ok(Token::Bang { after: Some(""), before: Some("") }),
        Err(()),
        Ok(Token::Heredoc { tag: 24..25 }),
        Ok(Token::Braces("{a}")),
        Ok(Token::Bang { after: None, before: None }),
        Err(()),
    ];
    assert_eq!(Token::lexer(input).collect::<Vec<_>>(), right);
    for capacity in 10..20 {
        let (mut stream, mut bytes, mut right) =
            (Stream::<Token, _>::new(vec![0; capacity].leak()), input.bytes(), right.iter());
        loop {
            match stream.next_token() {
                Next::Token(token) => assert_eq!(Some(&token), right.next()),
                Next::NeedMore => match bytes.next() {
                    Some(byte) => assert_eq!(stream.feed([byte]), 1),
                    None => stream.finish(),
                },
                last => break assert_eq!((last, right.next()), (Next::End, None)),
            }
        }
    }
}

#[test]
fn a_skips_closer_takes_nothing_from_the_next_token() {
    assert_eq!(Token::lexer("/**/a=123").next(), Some(Ok(Token::Setting { key: "a", value: 123 })));
}

#[test]
fn c_reads_numbers_within_their_spans() {
    let rows = [
        ("i", "-9223372036854775808", "-9223372036854775808"),
        ("i", "+9223372036854775807", "9223372036854775807"),
        ("i", "9223372036854775808", "overflow"),
        ("i", "99999999999999999999999", "overflow"),
        ("i", "-", "invalid"),
        ("i", "", "invalid"),
        ("i", "1.0", "invalid"),
        ("x", "0XffFFffFFffFFffFF", "18446744073709551615"),
        ("x", "10000000000000000", "overflow"),
        ("x", "0x", "invalid"),
        ("x", "g", "invalid"),
        ("d", "10", "1000"),
        ("d", "-.125", "-13"),
        ("d", "1.", "100"),
        ("d", "0.004999", "0"),
        ("d", "5e-3", "1"),
        ("d", "5e-4", "0"),
        ("d", "12.5E+3", "1250000"),
        ("d", "92233720368547758.074", "9223372036854775807"),
        ("d", "92233720368547758.075", "overflow"),
        ("d", "1e99999999999999999999", "overflow"),
        ("d", "1e-99999999999999999999", "0"),
        ("d", "0e99999999999999999999", "0"),
        ("d", ".", "invalid"),
        ("d", "1e", "invalid"),
        ("d", "1.2.3", "invalid"),
    ];
    let main = r#"#include <stdio.h>
        int main(void) {
            char line[99];
            while (fgets(line, sizeof line, stdin)) {
                m_span groups[M_GROUPS]; int64_t value = 0; uint64_t bits = 0; size_t length = 0; m_number_status status;
                while (line[length] != 10) length++;
                if (!m_match_groups(line, length, groups)) return 1;
                status = *line == 'i' ? m_read_integer(line, groups[M_G_number], &value)
                    : *line == 'x' ? m_read_hex(line, groups[M_G_number], &bits) : m_read_decimal(line, groups[M_G_number], 2, &value);
                if (status != M_NUMBER_OK) puts(status == M_NUMBER_INVALID ? "invalid" : "overflow");
                else if (*line == 'x') printf("%llu\n", (unsigned long long)bits);
                else printf("%lld\n", (long long)value);
            }
            return 0;
        }
    "#;
    // An empty number is absent, and a digit follows each span.
    let case = Case {
        about: String::new(),
        text: ".(?<number>.+)?7".into(),
        kind: Kind::Matcher,
        bytes: true,
        runs: Vec::new(),
    };
    let input: String = rows.iter().map(|(sort, text, _)| format!("{sort}{text}7\n")).collect();
    let program = case.generate(Variant::Groups, Language::C, "m") + main;
    let output = c::output(&program, &format!("cc -std=c99 {}", c::SANITIZE), "", input.as_bytes());
    assert_eq!(output.lines().collect::<Vec<_>>(), rows.map(|row| row.2));
}
