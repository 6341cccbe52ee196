//! Generated lexers that a caller steers, whole and through small buffers, against the oracle.

use automata_core::Language;
use automata_test_support::c::{self, SANITIZE};
use automata_test_support::case::{Case, Kind, Variant};
use automata_test_support::steering;
use automata_test_support::tools::{command, output};

macro_rules! on_each_engine {
    ($($name:ident: $variant:ident),*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn c() {
                steering::check_c(Variant::$variant, &format!("cc -std=c99 {SANITIZE}"));
            }

            #[test]
            fn rust() {
                steering::check_rust(Variant::$variant);
            }
        }
    )*};
}

on_each_engine!(table: Table, direct: Direct, size: Size);

fn commands_in_c(variant: Variant) -> String {
    let text = "option bytes\nskip / +/\nskip /;[^\\n]*/\nWord = /[A-Z][0-9]+/".into();
    Case { about: String::new(), text, kind: Kind::Lexer, bytes: true, runs: Vec::new() }.generate(
        variant,
        Language::C,
        "m",
    )
}

/// What a stream with 8 bytes prints for `input`, after `set_up`.
fn streamed(set_up: &str, input: &str) -> String {
    let main = r#"#include <stdio.h>
        int main(void) {
            unsigned char buffer[8]; m_stream s; m_token t; int c;
            m_stream_init(&s, buffer, sizeof buffer);
            SET_UP;
            while (m_stream_next(&s, &t) != M_EOF) {
                if (t.kind != M_NEED_MORE) printf("%s %d-%d, ", m_token_name(t.kind), (int)t.start, (int)t.end);
                else if ((c = getchar()) < 0) m_stream_finish(&s);
                else m_stream_feed(&s, &(char){(char)c}, 1);
            }
            return puts(m_token_name(M_NEED_MORE)) < 0;
        }
    "#;
    let [table, size] = [Variant::Table, Variant::Size].map(|variant| {
        c::output(
            &(commands_in_c(variant) + &main.replace("SET_UP", set_up)),
            "cc",
            "",
            input.as_bytes(),
        )
    });
    assert_eq!(table, size);
    table.strip_suffix(", need more\n").unwrap().into()
}

#[test]
fn the_tail_of_a_long_comment_is_no_command() {
    assert_eq!(streamed("", "X1 ; take care: never run G28"), "Word 0-2");
}

#[test]
fn the_tail_of_a_long_token_is_dropped_on_request() {
    assert_eq!(streamed("", "X12345678 G2"), "too long 0-8, error 8-9, Word 10-12");
    assert_eq!(
        streamed("m_stream_drop_long_tokens(&s)", "X12345678 G2"),
        "too long 0-8, Word 10-12"
    );
}

#[test]
fn a_payload_that_is_cut_short_is_an_error() {
    assert_eq!(streamed("m_stream_skip(&s, 10)", "X1X2X3X4X5X6"), "Word 10-12");
    assert_eq!(streamed("m_stream_skip(&s, 10)", "X1X2"), "error 4-4");
}

#[test]
fn the_compiler_checks_a_switch_on_kinds() {
    let compile = |cases: &str| {
        let switch = format!(
            "int f(m_token t) {{ switch ((m_token_kind)t.kind) {{ {cases} case M_EOF: case M_ERROR: \
             case M_NEED_MORE: case M_TOO_LONG: return 1; }} return 0; }}\n"
        );
        let source = commands_in_c(Variant::Size) + &switch;
        String::from_utf8(
            output(&mut command("cc -Wswitch -fsyntax-only -x c -"), source.as_bytes()).stderr,
        )
        .unwrap()
    };
    assert_eq!(compile("case M_T_Word:"), "");
    assert!(compile("").contains("M_T_Word"));
}
