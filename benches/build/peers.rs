//! Prints a rule set in bytes mode for flex and for re2c.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::rules::RuleSet;

/// A pattern in the syntax that the two share. Its classes hold no byte below `least`.
fn pattern(hir: &Hir, least: u8) -> String {
    let parts =
        || hir.kind().subs().iter().map(|part| pattern(part, least)).collect::<Vec<String>>();
    match hir.kind() {
        HirKind::Empty => "\"\"".into(),
        HirKind::Literal(literal) => {
            literal.0.iter().map(|byte| format!("[\\x{byte:02x}]")).collect()
        }
        HirKind::Class(class) => {
            let class = match class {
                Class::Bytes(class) => class.clone(),
                Class::Unicode(class) => {
                    class.to_byte_class().expect("the rules are in bytes mode")
                }
            };
            let ranges = class
                .iter()
                .map(|range| format!("\\x{:02x}-\\x{:02x}", range.start().max(least), range.end()));
            format!("[{}]", ranges.collect::<String>())
        }
        HirKind::Look(_) => panic!("a benchmark's rules cannot have assertions"),
        HirKind::Capture(_) | HirKind::Concat(_) => parts().concat(),
        HirKind::Alternation(_) => format!("({})", parts().join("|")),
        HirKind::Repetition(repeat) => {
            let count = match (repeat.min, repeat.max) {
                (0, None) => "*".into(),
                (1, None) => "+".into(),
                (0, Some(1)) => "?".into(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("(({}){count})", parts().concat())
        }
    }
}

fn rules(set: &RuleSet, token: impl Fn(i64) -> String, skip: &str, least: u8) -> String {
    let action = |kind: Option<usize>| kind.map_or(skip.into(), |kind| token(kind as i64));
    set.rules
        .iter()
        .map(|rule| format!("{} {{ {} }}\n", pattern(&rule.hir, least), action(rule.kind)))
        .collect()
}

/// A scanner that is not re-entrant and reads its input in place, which is flex's fastest form.
pub fn flex(set: &RuleSet, prefix: &str) -> String {
    let rules = rules(set, |kind| format!("return {kind};"), "", 0);
    format!(
        "%option noyywrap nounput noinput never-interactive prefix=\"{prefix}_\"\n%%\n{rules}\
         .|\\n {{ return -1; }}\n%%\n\
         #define START YY_BUFFER_STATE buffer = yy_scan_buffer((char *)input, length + 2)\n\
         #define STOP yy_delete_buffer(buffer)\n#define NEXT yylex()\n\
         #define FROM (size_t)(yytext - (char *)input)\n#define TO (FROM + yyleng)\n"
    )
}

/// A lexer with our interface, which stops at a NUL and so never checks for the end.
pub fn re2c(set: &RuleSet) -> String {
    let token = |kind: i64| format!("kind = {kind}; break;");
    let (name, rules, error) = (&set.name, rules(set, token, "continue;", 1), token(-1));
    format!(
        "#include <stddef.h>\n\
         typedef struct {{ const unsigned char *input, *at; }} lexer_t;\n\
         typedef struct {{ int kind; size_t start, end; }} token_t;\n\
         int {name}_re2c_next(lexer_t *lexer, token_t *token) {{\n\
         const unsigned char *YYCURSOR = lexer->at, *YYMARKER, *start;\n\
         int kind;\nfor (;;) {{\nstart = YYCURSOR;\n\
         /*!re2c\nre2c:define:YYCTYPE = \"unsigned char\";\nre2c:yyfill:enable = 0;\n\
         {rules}* {{ {error} }}\n[\\x00] {{ kind = 0; break; }}\n*/\n}}\n\
         lexer->at = YYCURSOR;\ntoken->start = start - lexer->input;\ntoken->end = YYCURSOR - lexer->input;\n\
         return token->kind = kind;\n}}\n\
         #define START lexer_t lexer = {{input, input}}; token_t token\n\
         #define NEXT {name}_re2c_next(&lexer, &token)\n#define FROM token.start\n#define TO token.end\n"
    )
}
