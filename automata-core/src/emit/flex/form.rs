//! The three forms of a scanner, and the words in which their templates differ.

use super::names::hide;
use crate::emit::template::Template;
use crate::front::flex::settings::FlexSettings;

const GUTS: &str = "struct yyguts_t *yyg YY_UNUSED = (struct yyguts_t *)yyscanner;";

/// Each key's text in a plain scanner, a re-entrant one, and a class.
const WORDS: [(&str, [&str; 3]); 16] = [
    // How the functions that do the work take the scanner, pass it on, and reach its state.
    ("param", ["void", "yyscan_t yyscanner", "yyFlexLexer *yyscanner"]),
    ("and_param", ["", ", yyscan_t yyscanner", ", yyFlexLexer *yyscanner"]),
    ("arg", ["", "yyscanner", "yyscanner"]),
    ("and_arg", ["", ", yyscanner", ", yyscanner"]),
    ("guts", ["", GUTS, "yy_guts *const yyg YY_UNUSED = yy_guts_of(yyscanner);"]),
    // How an action or a member calls those.
    ("core", ["", "", "yy_core::"]),
    ("self", ["", "yyg", "this"]),
    ("and_self", ["", ", yyg", ", this"]),
    // The same for the functions of flex's interface.
    ("owner", ["", "", "yyFlexLexer::"]),
    ("scanner_param", ["void", "yyscan_t yyscanner", ""]),
    ("and_scanner_param", ["", ", yyscan_t yyscanner", ""]),
    ("and_scanner", ["", ", yyscanner", ""]),
    ("scanner_guts", ["", GUTS, ""]),
    // What a buffer reads from, and what starts a line of the state.
    ("file", ["FILE", "FILE", "std::streambuf"]),
    ("field", ["static ", "    ", "    "]),
    ("indent", ["", "    ", "    "]),
];

pub(super) fn fill(template: &mut Template, settings: &FlexSettings) {
    let form = if settings.is_class { 2 } else { usize::from(settings.reentrant) };
    for (key, texts) in WORDS {
        template.value(key, hide(texts[form]));
    }
}
