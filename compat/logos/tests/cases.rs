//! Each program in `cases/` must print its `.out` file. `logos_peer` runs this file with logos too.
#![allow(clippy::single_element_loop, reason = "the cases are written as users write them")]

use std::cell::RefCell;

thread_local! {
    static PRINTED: RefCell<String> = RefCell::default();
}

macro_rules! println {
    ($($arguments:tt)*) => {{
        let line = format!($($arguments)*) + "\n";
        crate::PRINTED.with_borrow_mut(|printed| *printed += &line);
    }};
}

macro_rules! cases {
    ($($(#[$lints:meta])* $name:ident)*) => {
        $($(#[$lints])* mod $name {
            include!(concat!("cases/", stringify!($name), ".rs"));

            #[test]
            fn prints_what_logos_prints() {
                main();
                let expected = include_str!(concat!("cases/", stringify!($name), ".out"));
                assert_eq!(crate::PRINTED.take(), expected);
            }
        })*
    };
}

cases! {
    #[allow(dead_code)] callbacks
    dead_duplicate
    error_bytes
    error_span
    generic_lexer
    #[allow(dead_code)] generics
    #[allow(dead_code)] handwritten
    imported_variants
    lazy_optional_closer
    lexer_argument
    #[allow(dead_code)] lexer_methods
    lints
    method_shadowing
    name_tokens
    #[allow(dead_code)] no_rules
    priority_refused
    priority_refused_skip
    priority_silent
    source_import
    subpatterns
}
