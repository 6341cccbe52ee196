//! JavaScript, with the derive: modes for templates, and a caller that steers the lexer.
//!
//! A slash divides in `f(x) / 2` and starts a regular expression in `if (x) /a/.test(y)`. Only the
//! grammar can tell. So the lexer takes every slash for division, and where its caller expects an
//! operand, the caller sends it back to read the slash again in the mode `regex`.

use std::mem;

use automata::{Lexer, Tokens};

use crate::brackets::Brackets;
use crate::{Error, Problem, Spanned};

/// A token of JavaScript.
#[derive(Tokens, Clone, Copy, Debug, PartialEq, Eq)]
#[tokens(error(Problem, no_match), steered, bom, depth = 128)]
#[tokens(skip r"[\t\v\f\p{Zs}\u{FEFF}\n\r\u{2028}\u{2029}]+")]
#[tokens(
    subpattern in_line = r"[^\n\r\u{2028}\u{2029}]",
    subpattern unicode_escape = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})",
    subpattern name_part = r"[\p{ID_Continue}$\u{200C}\u{200D}]|(?&unicode_escape)",
    subpattern name = r"([\p{ID_Start}$_]|(?&unicode_escape))(?&name_part)*",
    subpattern digits = "[0-9](_?[0-9])*",
    subpattern escape = r"\\(\r\n|(?s:.))",
    subpattern in_template = r"[^`\\$]|\$*(?&escape)|\$+[^`\\${]",
    subpattern in_class = r"[^\]\\\n\r\u{2028}\u{2029}]|\\(?&in_line)",
    subpattern in_regex = r"[^/\[\\\n\r\u{2028}\u{2029}]|\\(?&in_line)|\[(?&in_class)*\]",
)]
pub enum Token {
    #[regex("(//|^#!)(?&in_line)*")]
    #[regex(r"(?s)/\*.*?\*/")]
    #[token("/*", |_| unclosed("comment"))]
    Comment,

    /// A word that is always reserved, even where it names a property. `let` and `await` are not.
    #[regex("break|case|catch|class|const|continue|debugger|default|delete|do|else|export|extends")]
    #[regex("false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch")]
    #[regex("this|throw|true|try|typeof|var|void|while|with")]
    Keyword,
    #[regex("(?&name)")]
    Name,
    #[regex("#(?&name)")]
    PrivateName,

    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][-+]?(?&digits))?|(?&digits)n")]
    #[regex("(?i-u:0b[01](_?[01])*|0o[0-7](_?[0-7])*|0x[0-9a-f](_?[0-9a-f])*)n?")]
    Number,
    #[regex(r#""([^"\\\n\r]|(?&escape))*""#)]
    #[regex(r"'([^'\\\n\r]|(?&escape))*'")]
    #[regex(r#"["']"#, |_| unclosed("string"))]
    String,
    #[regex("/(?&in_regex)+/(?&name_part)*", mode = regex, goto = main)]
    #[token("/", |_| unclosed("regular expression"), mode = regex)]
    Regex,

    #[token("`", push = template)]
    TemplateStart,
    // A `$` is text unless a `{` follows. The second rule is for text that ends in one.
    #[regex("(?&in_template)+", mode = template)]
    #[regex(r"(?&in_template)*\$+", mode = template, not_followed_by = "[{]")]
    TemplateText,
    #[token("`", mode = template, pop)]
    TemplateEnd,

    // Every brace pushes, so that the `}` which pops back into a template is the right one.
    #[regex(r"[(\[]")]
    #[token("{", push = main)]
    #[token("${", mode = template, push = main)]
    Open,
    #[regex(r"[)\]]")]
    #[token("}", pop)]
    Close,

    #[regex("/=?")]
    Slash,
    #[regex(r"([-+*%&|^<>]|\*\*|<<|>>>?|&&|\|\||\?\?)=?|[=!]={0,2}|=>|\+\+|--|\.\.\.|[~?:.,;]")]
    #[token("?.", not_followed_by = "[0-9]")]
    Punct,
}

/// The tokens of a script or a module.
pub fn tokenize(source: &str) -> Result<Spanned<Token>, Error> {
    let mut lexer = Token::lexer(source);
    let mut brackets = Brackets::default();
    let mut grammar = Grammar::default();
    let mut tokens = Vec::new();
    let mut code_end = 0;
    while let Some(token) = lexer.next() {
        let (span, location) = (lexer.span(), lexer.location());
        let token = token.map_err(|problem| problem.at(location))?;
        match token {
            Token::Slash if grammar.expects != Expects::Operator => {
                lexer.seek(span.start);
                lexer.goto(Token::MODE_REGEX);
                continue;
            }
            Token::Open | Token::TemplateStart => brackets.open(lexer.slice(), location),
            Token::Close | Token::TemplateEnd => brackets.close(lexer.slice(), location)?,
            _ => {}
        }
        if token != Token::Comment {
            let starts_line = source[code_end..span.start].contains(LINE_BREAKS);
            grammar.advance(token, lexer.slice(), starts_line);
            code_end = span.end;
        }
        tokens.push((token, span));
    }
    brackets.finish()?;
    Ok(tokens)
}

const LINE_BREAKS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

/// For a rule that is only an opener: it is the longest match only if no closer follows.
fn unclosed(what: &'static str) -> Result<(), Problem> {
    Err(Problem::Unclosed(what))
}

/// A match whose `push` or `pop` fails is an error too.
fn no_match(lexer: &mut Lexer<'_, Token>) -> Problem {
    match lexer.slice() {
        "{" | "${" | "`" => Problem::TooDeep,
        "}" => Problem::Unopened,
        _ => Problem::Unexpected,
    }
}

/// What may come next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Expects {
    /// A slash starts a regular expression, and a brace a block.
    #[default]
    Statement,
    /// A slash starts a regular expression, and a brace an object.
    Operand,
    /// A slash divides, and a brace starts a body.
    Operator,
}

/// The file, or the inside of a bracket.
#[derive(Default)]
struct Scope {
    /// Whether it holds expressions or properties, and not statements.
    is_expression: bool,
    /// What may come after its closer.
    after: Expects,
    /// How many `?` wait for their `:`.
    conditionals: usize,
    /// How many function or class expressions wait for their body.
    bodies: usize,
}

/// As much of the grammar as a slash needs. A parser would know this already.
#[derive(Default)]
struct Grammar<'s> {
    expects: Expects,
    /// The text of the last token, unless that names a property.
    last: &'s str,
    /// Whether a `function` or a `class` here would be an expression, and not a declaration.
    defines_value: bool,
    scope: Scope,
    outer: Vec<Scope>,
}

impl<'s> Grammar<'s> {
    /// Takes in a token that is no comment. Brackets must be paired.
    fn advance(&mut self, token: Token, text: &'s str, starts_line: bool) {
        if starts_line && matches!(self.last, "return" | "yield") {
            self.expects = Expects::Statement;
        }
        if self.last != "async" || starts_line {
            self.defines_value = self.expects == Expects::Operand && self.last != "default";
        }
        let is_property = matches!(self.last, "." | "?.");
        self.expects = match token {
            Token::Keyword | Token::Name if !is_property => self.word(token, text),
            Token::Punct | Token::Slash => self.punct(text, starts_line),
            Token::Open => self.open(text),
            Token::Close => {
                let outer = self.outer.pop().expect("a bracket is open");
                mem::replace(&mut self.scope, outer).after
            }
            _ => Expects::Operator,
        };
        self.last = match (self.last, text) {
            ("for", "await") => "for",
            _ if is_property || token == Token::TemplateText => "",
            _ => text,
        };
    }

    fn word(&mut self, token: Token, text: &str) -> Expects {
        match text {
            "function" | "class" => {
                self.scope.bodies += usize::from(self.defines_value);
                Expects::Operator
            }
            "this" | "super" | "null" | "true" | "false" => Expects::Operator,
            "else" | "do" | "try" | "catch" | "finally" => Expects::Statement,
            "break" | "continue" | "debugger" | "export" => Expects::Statement,
            "await" | "yield" => Expects::Operand,
            "of" if self.expects == Expects::Operator && self.scope.is_expression => {
                Expects::Operand
            }
            _ if token == Token::Keyword => Expects::Operand,
            _ => Expects::Operator,
        }
    }

    fn punct(&mut self, text: &str, starts_line: bool) -> Expects {
        match text {
            "++" | "--" if self.expects == Expects::Operator && !starts_line => Expects::Operator,
            "?" => {
                self.scope.conditionals += 1;
                Expects::Operand
            }
            ":" if self.scope.conditionals > 0 => {
                self.scope.conditionals -= 1;
                Expects::Operand
            }
            ":" | ";" if !self.scope.is_expression => Expects::Statement,
            _ => Expects::Operand,
        }
    }

    fn open(&mut self, text: &str) -> Expects {
        let is_block = text == "{" && (self.expects != Expects::Operand || self.last == "=>");
        let is_condition = text == "(" && matches!(self.last, "if" | "for" | "while" | "with");
        let after = if is_block && self.scope.bodies > 0 {
            self.scope.bodies -= 1;
            Expects::Operator
        } else if is_block || is_condition {
            Expects::Statement
        } else {
            Expects::Operator
        };
        let inner = Scope { is_expression: !is_block, after, ..Scope::default() };
        self.outer.push(mem::replace(&mut self.scope, inner));
        if is_block { Expects::Statement } else { Expects::Operand }
    }
}
