//! Prints a rule set in bytes mode for flex, re2c and Ragel.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::rules::RuleSet;

/// How a generator writes a class, given its ranges.
type Syntax = fn(&[(u8, u8)]) -> String;

fn bracketed(ranges: &[(u8, u8)]) -> String {
    format!(
        "[{}]",
        ranges
            .iter()
            .map(|(first, last)| format!("\\x{first:02x}-\\x{last:02x}"))
            .collect::<String>()
    )
}

/// Apart from classes, the three write patterns alike.
fn pattern(hir: &Hir, syntax: Syntax) -> String {
    let parts =
        || hir.kind().subs().iter().map(|part| pattern(part, syntax)).collect::<Vec<String>>();
    match hir.kind() {
        HirKind::Empty => "\"\"".into(),
        HirKind::Literal(literal) => {
            literal.0.iter().map(|&byte| syntax(&[(byte, byte)])).collect()
        }
        HirKind::Class(class) => {
            let class = match class {
                Class::Bytes(class) => class.clone(),
                Class::Unicode(class) => {
                    class.to_byte_class().expect("the rules are in bytes mode")
                }
            };
            syntax(
                &class.iter().map(|range| (range.start(), range.end())).collect::<Vec<(u8, u8)>>(),
            )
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

fn rules(set: &RuleSet, token: impl Fn(i64) -> String, skip: &str, syntax: Syntax) -> String {
    let action = |kind: Option<usize>| kind.map_or(skip.into(), |kind| token(kind as i64));
    set.rules
        .iter()
        .map(|rule| format!("{} {}\n", pattern(&rule.hir, syntax), action(rule.kind)))
        .collect()
}

/// A scanner that is not re-entrant and reads its input in place, which is flex's fastest form.
pub fn flex(set: &RuleSet, prefix: &str) -> String {
    let rules = rules(set, |kind| format!("{{ return {kind}; }}"), "{}", bracketed);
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
    let without_nul: Syntax = |ranges| {
        bracketed(&ranges.iter().map(|&(first, last)| (first.max(1), last)).collect::<Vec<_>>())
    };
    let token = |kind: i64| format!("{{ kind = {kind}; break; }}");
    let (name, rules, error) =
        (&set.name, rules(set, token, "{ continue; }", without_nul), token(-1));
    format!(
        "#include <stddef.h>\n\
         typedef struct {{ const unsigned char *input, *at; }} lexer_t;\n\
         typedef struct {{ int kind; size_t start, end; }} token_t;\n\
         static inline __attribute__((always_inline)) int scan(lexer_t *lexer, token_t *token) {{\n\
         const unsigned char *YYCURSOR = lexer->at, *YYMARKER, *start;\n\
         int kind;\nfor (;;) {{\nstart = YYCURSOR;\n\
         /*!re2c\nre2c:define:YYCTYPE = \"unsigned char\";\nre2c:yyfill:enable = 0;\n\
         {rules}* {error}\n[\\x00] {{ kind = 0; break; }}\n*/\n}}\n\
         lexer->at = YYCURSOR;\ntoken->start = start - lexer->input;\ntoken->end = YYCURSOR - lexer->input;\n\
         return token->kind = kind;\n}}\n\
         int {name}_re2c_next(lexer_t *lexer, token_t *token) {{ return scan(lexer, token); }}\n\
         #define START lexer_t lexer = {{input, input}}; token_t token\n\
         #define NEXT {name}_re2c_next(&lexer, &token)\n#define FROM token.start\n#define TO token.end\n\
         #define INLINED_NEXT scan(&lexer, &token)\n"
    )
}

/// A scanner with our interface. Only its size is measured.
pub fn ragel(set: &RuleSet) -> String {
    let class: Syntax = |ranges| {
        let range = |&(first, last): &(u8, u8)| {
            if first == last { first.to_string() } else { format!("{first}..{last}") }
        };
        format!("({})", ranges.iter().map(range).collect::<Vec<String>>().join("|"))
    };
    let rules = rules(set, |kind| format!("=> {{ kind = {kind}; fbreak; }};"), ";", class);
    format!(
        "#include <stddef.h>\n%%{{\nmachine lexer;\nalphtype unsigned char;\n\
         main := |*\n{rules}any => {{ kind = -1; fbreak; }};\n*|;\n}}%%\n%% write data noentry nofinal;\n\
         typedef struct {{ const unsigned char *input, *at, *end; }} lexer_t;\n\
         typedef struct {{ int kind; size_t start, end; }} token_t;\n\
         int next(lexer_t *lexer, token_t *token) {{\n\
         const unsigned char *p = lexer->at, *pe = lexer->end, *eof = pe, *ts, *te;\n\
         int cs, act, kind = 0;\n%% write init;\n%% write exec;\n\
         lexer->at = p;\ntoken->start = ts - lexer->input;\ntoken->end = p - lexer->input;\n\
         return token->kind = kind;\n}}\n"
    )
}
