//! Generated lexers that a caller steers, whole and through small buffers, against the oracle.

use automata_test_support::c::SANITIZE;
use automata_test_support::case::Variant;
use automata_test_support::steering;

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
