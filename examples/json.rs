//! A JSON parser whose errors point at their place.
//!
//! `echo '{"a": [1, true}' | cargo run --example json`

use std::process::ExitCode;

use automata::{Lexer, Location, Span, Tokens};

/// How deeply values may nest, so that no input can overflow the stack.
const MAX_DEPTH: usize = 128;

#[derive(Tokens, Clone, Debug, PartialEq)]
#[tokens(skip r"[ \t\r\n]+")]
enum Token<'s> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    /// The text between the quotes, with its escapes as written.
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#, unquote)]
    String(&'s str),
}

fn unquote<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> &'s str {
    &lexer.slice()[1..lexer.slice().len() - 1]
}

#[derive(Debug, PartialEq)]
enum Value<'s> {
    Null,
    Bool(bool),
    Number(f64),
    String(&'s str),
    Array(Vec<Value<'s>>),
    Object(Vec<(&'s str, Value<'s>)>),
}

#[derive(Debug, PartialEq)]
struct Error {
    expected: &'static str,
    span: Span,
    location: Location,
}

struct Parser<'s> {
    lexer: Lexer<'s, Token<'s>>,
    /// The token that has not been used yet, or `None` at the end.
    next: Option<Result<Token<'s>, ()>>,
}

impl<'s> Parser<'s> {
    fn parse(text: &'s str) -> Result<Value<'s>, Error> {
        let mut lexer = Token::lexer(text);
        let mut parser = Self { next: lexer.next(), lexer };
        let value = parser.value(0)?;
        if parser.next.is_some() { Err(parser.error("the end of the input")) } else { Ok(value) }
    }

    fn error(&mut self, expected: &'static str) -> Error {
        Error { expected, span: self.lexer.span(), location: self.lexer.location() }
    }

    fn eat(&mut self, token: &Token<'s>) -> bool {
        let found = matches!(&self.next, Some(Ok(next)) if next == token);
        if found {
            self.next = self.lexer.next();
        }
        found
    }

    fn value(&mut self, depth: usize) -> Result<Value<'s>, Error> {
        let value = match self.next {
            _ if depth > MAX_DEPTH => return Err(self.error("less nesting")),
            Some(Ok(Token::Null)) => Value::Null,
            Some(Ok(Token::Bool(value))) => Value::Bool(value),
            Some(Ok(Token::Number(value))) => Value::Number(value),
            Some(Ok(Token::String(value))) => Value::String(value),
            Some(Ok(Token::OpenBracket)) => {
                return self
                    .list(&Token::CloseBracket, "`,` or `]`", |parser| parser.value(depth + 1))
                    .map(Value::Array);
            }
            Some(Ok(Token::OpenBrace)) => {
                return self
                    .list(&Token::CloseBrace, "`,` or `}`", |parser| parser.member(depth + 1))
                    .map(Value::Object);
            }
            _ => return Err(self.error("a value")),
        };
        self.next = self.lexer.next();
        Ok(value)
    }

    fn member(&mut self, depth: usize) -> Result<(&'s str, Value<'s>), Error> {
        let Some(Ok(Token::String(key))) = self.next else { return Err(self.error("a string")) };
        self.next = self.lexer.next();
        if self.eat(&Token::Colon) { Ok((key, self.value(depth)?)) } else { Err(self.error("`:`")) }
    }

    /// The items between the present token and `close`.
    fn list<T>(
        &mut self,
        close: &Token<'s>,
        expected: &'static str,
        item: impl Fn(&mut Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        self.next = self.lexer.next();
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(&Token::Comma) {
                return Err(self.error(expected));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }
}

fn report(text: &str, Error { expected, span, location }: &Error) -> String {
    let line = text.lines().nth(location.line - 1).unwrap_or_default();
    let marks = "^".repeat(text[span.clone()].chars().count().max(1));
    format!("{location}: expected {expected}\n{line}\n{}{marks}", " ".repeat(location.column - 1))
}

fn main() -> std::io::Result<ExitCode> {
    let text = std::io::read_to_string(std::io::stdin())?;
    Ok(match Parser::parse(&text) {
        Ok(value) => {
            println!("{value:#?}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{}", report(&text, &error));
            ExitCode::FAILURE
        }
    })
}

#[test]
fn parses() {
    let items = vec![Value::Number(-150.0), Value::Bool(true), Value::Null, Value::Object(vec![])];
    assert_eq!(
        Parser::parse(r#"{"a\n": [-1.5e2, true, null, {}]}"#),
        Ok(Value::Object(vec![(r"a\n", Value::Array(items))]))
    );
}

#[test]
fn points_at_errors() {
    let fail = |text: &str| report(text, &Parser::parse(text).unwrap_err());
    assert_eq!(
        fail("{\n\"é\": [1 true]}"),
        "2:9: expected `,` or `]`\n\"é\": [1 true]}\n        ^^^^"
    );
    assert_eq!(fail("[1,]"), "1:4: expected a value\n[1,]\n   ^");
    assert!(fail(&"[".repeat(100_000)).starts_with("1:130: expected less nesting"));
}
