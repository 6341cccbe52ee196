//! Format 2.

use automata::{Dfa, Groups, Next, Nfa, Search, Stream, Tokens};
use automata_test_support::tools::root;

use crate::names;

stored!("v2": language_table, language_direct, language_size, keywords_table, keywords_size, many_keywords);
stored!("v2": program_table, program_direct, program_size, data_direct, python_size, template_table);
stored!("v2": dfa_shift, dfa_shuffle, dfa_rows, dfa_size, dfa_marked, dfa_paired, nfa_word, nfa_words, nfa_epsilon);
stored!("v2": search_dfas, search_program, search_size, search_anchored, search_anchored_program, search_set, search_words);
stored!("v2": groups_code, groups_size, groups_nfa);

/// Checks a line by itself, and in a text so long that tokens are guessed, one at a time and in bulk.
#[track_caller]
fn lexes<T>(line: &str, expected: &str)
where
    T: for<'s> Tokens<'s, Source = str, Error = (), Extras = ()> + std::fmt::Display,
{
    assert_eq!(names::<T>(line), expected);
    let (text, expected) = (line.repeat(20), [expected; 20].join(" "));
    assert_eq!(names::<T>(&text), expected);
    let mut all = Vec::new();
    automata::Lexer::<T>::new(&text).for_each(|token| all.push(token.unwrap().to_string()));
    assert_eq!(all.join(" "), expected);
}

#[test]
fn guesses_and_keywords() {
    let line = "if x <= 1.5 { /* a ** b */ while_ FROM \"a\\\"b\" <<= a_keyword_of_more_than_sixteen_bytes; }\n";
    let expected = "If Name AtMost Number Sign Name From Text Shift Long Sign Sign";
    lexes::<program_table::Token>(line, expected);
    lexes::<program_direct::Token>(line, expected);
    lexes::<program_size::Token>(line, expected);
    let line = "если еслиб SELECT while <<= 0x1f (until x unless)";
    let expected = "If Name Select While Sign Sign Open Until Word Unless Close";
    lexes::<keywords_table::Token>(line, expected);
    lexes::<keywords_size::Token>(line, expected);
    lexes::<many_keywords::Token>("abc abcd bll lll ", "Key Name Key Name");
    lexes::<data_direct::Token>("[-1.5, \"é\"]\n", "Sign Number Sign Text Sign");
    lexes::<python_size::Token>(
        "def é(x):\n  return 0x1F;",
        "NAME NAME OP NAME OP OP NEWLINE Indent NAME NUMBER OP",
    );
    lexes::<template_table::Token>(
        "<a b>{% if none %}é",
        "Sign Word Space Word Sign Sign Space If Space None Space Sign Other",
    );
}

macro_rules! whole_languages {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            use $name::Token;
            let input = "\u{FEFF}! SeLeCt été /* c */ r#\"a\"b\"# k=12 F (* n *) -1 [a 2]x{y{{ [";
            let expected = "Top Select Name Raw Setting Call Note Minus Number Open Name Number Close Text Code Open Unclosed";
            assert_eq!(names::<Token>(input), expected);

            let mut lexer = Token::lexer("k=12 x");
            assert_eq!(&lexer.next().unwrap().unwrap().groups(&lexer)["value"], "12");
            assert!(lexer.push(Token::MODE_PAGE));
            assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Text)), " x"));

            // A skip need not fit the buffer.
            let (mut stream, text) = (Stream::<Token, _>::new([0; 16]), format!("/*{}*/ 1 ", "x".repeat(99)));
            let mut rest = text.as_bytes();
            while matches!(stream.next_token(), Next::NeedMore) {
                rest = &rest[stream.feed(rest)..];
            }
            assert_eq!(stream.span(), 104..105);
        }
    )*};
}

whole_languages!(language_table, language_direct, language_size);

#[test]
fn matchers() {
    let (yes, no) = ("ab".repeat(2000) + "b", "ab".repeat(2000));
    let dfas: [Dfa; 6] =
        [dfa_shift::M, dfa_shuffle::M, dfa_rows::M, dfa_size::M, dfa_marked::M, dfa_paired::M];
    assert!(dfas.iter().all(|dfa| dfa.matches(&yes) && !dfa.matches(&no)));
    let nfas: [Nfa; 3] = [nfa_word::M, nfa_words::M, nfa_epsilon::M];
    assert!(nfas.iter().all(|nfa| nfa.matches(&yes) && !nfa.matches(&no)));
    assert!(
        dfa_rows::M.matches("λabb")
            && nfa_word::M.matches("λabb")
            && !dfa_rows::M.matches("éabb")
            && dfa_marked::M.matches(b"\xFF")
    );
    let paired: String = ('一'..).take(130).collect();
    assert!(
        dfa_paired::M.matches(format!("{paired}é")) && !dfa_paired::M.matches(format!("{paired}€"))
    );
}

#[test]
fn searches() {
    let input = " ".repeat(100) + "me@you";
    let searches: [Search; 5] =
        [search_dfas::M, search_program::M, search_size::M, search_set::M, search_words::M];
    assert!(searches.iter().all(|search| search.find(&input) == Some(100..106)));
    for anchored in [search_anchored::M, search_anchored_program::M] {
        assert_eq!((anchored.find(&input), anchored.find("x me@you")), (Some(0..106), None));
    }
    assert!(search_set::M.which_iter("hotdog é dog cat").map(|found| found.pattern).eq([2, 0]));
}

#[test]
fn groups() {
    let all: [&Groups<3>; 3] =
        [&groups_code::M_GROUPS, &groups_size::M_GROUPS, &groups_nfa::M_GROUPS];
    for groups in all {
        let found = groups.find("1 ab=23").unwrap();
        assert_eq!(
            (&found["key"], found.span(2), groups.parse("a=").unwrap().get(2)),
            ("ab", Some(5..7), None)
        );
    }
}

/// A new constructor needs a stored file that calls it. Only `u32` has none, since its tables are huge.
#[test]
fn every_constructor_is_in_a_stored_file() {
    let all = |folder: &str, prefix: &str| -> String {
        let files = std::fs::read_dir(root().join(folder)).unwrap().map(Result::unwrap);
        let files = files.filter(|file| file.file_name().to_string_lossy().starts_with(prefix));
        files.map(|file| std::fs::read_to_string(file.path()).unwrap()).collect()
    };
    let (stored, format) =
        (all("tests/compatibility/v2", ""), all("automata-core/src/runtime/format", "v2"));
    let names =
        format.split("pub const fn ").skip(1).map(|rest| rest.split(['(', '<']).next().unwrap());
    let is_called = |name: &&str| {
        [format!(".{name}("), format!("::{name}(")].iter().any(|call| stored.contains(call))
    };
    assert_eq!(names.filter(|name| !is_called(name)).collect::<Vec<_>>(), ["u32"]);
}
