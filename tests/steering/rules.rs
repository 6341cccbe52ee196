//! The derive's rules for whole languages.

use super::*;

/// Defines a lexer of templates with these settings, and its test.
macro_rules! page {
        ($test:ident, $($settings:tt)*) => {
            #[test]
            fn $test() {
                #[derive(Tokens, Debug)]
                #[tokens($($settings)*)]
                #[tokens(skip(" ", mode = code), more(r"\(\*", mode = code, push = note))]
                #[tokens(include(noted, mode = note), include(noted, mode = inner))]
                #[tokens(more(r"\(\*", mode = noted, push = inner), more(other, mode = noted))]
                #[tokens(more(r"\*\)", mode = inner, pop))]
                enum Page {
                    #[token(other)]
                    Text,
                    #[token("{{", push = code)]
                    Open,
                    #[regex("[a-z]+", mode = code)]
                    Name,
                    #[token("}}", mode = code, pop)]
                    Close,
                    #[token("*)", mode = note, pop)]
                    Note,
                    #[token(end, mode = code)]
                    #[token(end, mode = note)]
                    Unclosed,
                }
                check::<Page>("", &[]);
                check::<Page>("é{b{{ x }}{", &["Text é{b", "Open {{", "Name x", "Close }}", "Text {"]);
                check::<Page>("{{x ", &["Open {{", "Name x", "Unclosed"]);
                check::<Page>("{{(*a(*b*)**)}}", &["Open {{", "Note (*a(*b*)**)", "Close }}"]);
                check::<Page>("{{(*a(*b*)", &["Open {{", "Unclosed (*a(*b*)"]);
                check::<Page>("{{(*a(*b", &["Open {{", "error (*a(*b"]);
            }
        };
    }
page!(end_other_and_more_on_the_direct_engine, engine = "direct");
page!(end_other_and_more_on_tables, engine = "table");
page!(end_other_and_more_for_size, optimize = "size");

#[test]
fn waiting_text_joins_a_token_or_an_error_and_goes_with_a_skip() {
    #[derive(Tokens, Debug)]
    #[tokens(more "-", skip " ")]
    enum Signed<'s> {
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(#[expect(dead_code)] i8),
        #[regex("[a-z]+")]
        Flag(#[expect(dead_code)] &'s str),
    }
    check::<Signed>("-128 --all", &["Number(-128) -128", "Flag(\"--all\") --all"]);
    check::<Signed>("- 1-?-", &["Number(1) 1", "error -?", "error -"]);
}

#[test]
fn other_and_end_can_be_skipped() {
    #[derive(Tokens, Debug)]
    #[tokens(more "-", skip other, skip end)]
    enum Sparse {
        #[regex("[0-9]{2}")]
        Pair,
    }
    check::<Sparse>("a1é23-x-45-", &["Pair 23", "Pair -45"]);
}

#[test]
fn end_and_other_take_callbacks_and_other_changes_the_mode() {
    #[derive(Tokens, Debug)]
    #[tokens(extras = usize)]
    #[tokens(skip(other, |lex| lex.extras += lex.slice().len(), goto = after))]
    enum Counted {
        #[token(";")]
        First,
        #[token(";", mode = after, goto = main)]
        After,
        #[token(end, |lex| lex.extras)]
        End(#[expect(dead_code)] usize),
    }
    check::<Counted>(";abc;;de;", &["First ;", "After ;", "First ;", "After ;", "End(5)"]);
}

#[test]
fn invalid_utf8_in_a_stream_is_other_text_unless_a_str_is_needed() {
    #[derive(Tokens, Debug)]
    enum Loose<'s> {
        #[token(other)]
        Bare,
        #[token(other, mode = field)]
        Field(#[expect(dead_code)] &'s str),
        #[token(other, |_| true, mode = called)]
        Called,
        #[token(";", goto = field)]
        #[token(";", mode = field, goto = called)]
        #[token(";", mode = called, goto = main)]
        Next,
    }
    assert_eq!(
        drain(&mut Stream::<Loose, _>::new([0; 8]), b"a\xFF;b\xFF;c\xFF", 1),
        ["Bare a\u{FFFD}", "Next ;", "error b\u{FFFD}", "Next ;", "error c\u{FFFD}"]
    );
}

#[test]
fn included_rules_keep_the_order_of_their_declarations() {
    #[derive(Tokens, Debug)]
    #[tokens(include(shared), include(shared, mode = list,), skip(" ", mode = shared))]
    enum Ordered {
        #[regex("[a-b]+")]
        Early,
        #[regex("[a-d]+", mode = shared)]
        Shared,
        #[regex("[a-f]+")]
        Late,
        #[token("[", mode = shared, push = list)]
        Open,
        #[token("]", mode = list, pop)]
        Close,
    }
    check::<Ordered>("a c e", &["Early a", "Shared c", "Late e"]);
    check::<Ordered>("[a e]]", &["Open [", "Shared a", "error e", "Close ]", "error ]"]);
}

#[test]
fn several_changes_are_made_in_order_or_not_at_all() {
    #[derive(Tokens, Debug)]
    #[tokens(depth = 3, include(all), include(all, mode = a), include(all, mode = b))]
    enum Moves {
        #[token("<", mode = all, push = a, push = b)]
        Two,
        #[token(">", mode = all, pop, pop)]
        Back,
        #[token("^", mode = all, pop, goto = b)]
        Swap,
    }
    let (main, a, b) = (Moves::MODE_MAIN, Moves::MODE_A, Moves::MODE_B);
    let mut lexer = Moves::lexer("<<><^>");
    let steps = std::iter::from_fn(|| Some((lexer.next()?.is_ok(), lexer.mode(), lexer.depth())));
    assert_eq!(
        Vec::from_iter(steps),
        [(true, b, 2), (false, b, 2), (true, main, 0), (true, b, 2), (true, b, 1), (false, b, 1)]
    );
    let mut lexer = Moves::lexer("<");
    lexer.next();
    assert_eq!((lexer.pop(), lexer.mode()), (true, a));
}

#[test]
fn ascii_case_leaves_other_letters_alone_and_is_still_a_literal() {
    #[derive(Tokens, Debug)]
    #[tokens(skip " ")]
    enum Cased {
        #[regex(r"\w+")]
        Word,
        #[token("ské", ignore(ascii_case))]
        Ascii,
        #[token("as", ignore(case))]
        Any,
    }
    check::<Cased>("SKé skÉ ſké Aſ", &["Ascii SKé", "Word skÉ", "Word ſké", "Any Aſ"]);
}

#[test]
fn only_with_bom_does_a_line_start_after_a_leading_mark() {
    macro_rules! lines {
            ($name:ident, $($settings:tt)*) => {
                #[derive(Tokens, Debug)]
                #[tokens(skip "\u{FEFF}", $($settings)*)]
                enum $name {
                    #[regex("(?m)^#")]
                    First,
                    #[regex("#")]
                    Later,
                }
            };
        }
    lines!(Marked, bom);
    lines!(Plain,);
    check::<Marked>("\u{FEFF}#\u{FEFF}#", &["First #", "Later #"]);
    check::<Marked>("\u{FEFF}\u{FEFF}#", &["Later #"]);
    check::<Plain>("\u{FEFF}#", &["Later #"]);
}

#[test]
fn the_new_words_can_name_modes_and_subpatterns() {
    #[derive(Tokens, Debug)]
    #[tokens(subpattern end = "e", subpattern more = "m", include(include, mode = other))]
    enum Words {
        #[regex("(?&end)", push = other)]
        #[regex("(?&more)", mode = include, goto = end)]
        #[token("end", mode = end, goto = more)]
        Word,
        #[token(end, mode = more)]
        End,
    }
    check::<Words>("emend", &["Word e", "Word m", "Word end", "End"]);
    assert_ne!(Words::MODE_END, Words::MODE_OTHER);
}
