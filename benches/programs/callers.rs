//! Callers as users write them. This is the code for logos; `suites/callers.rs` renames it for `Tokens`.

mod json;
mod lua;
mod lua_tokens;
mod serve;
mod strings;

use logos::Logos;

/// Looks at each token through a clone of the lexer before taking it.
macro_rules! peeking {
    ($token:ty, $text:expr) => {{
        let (mut lexer, mut sum) = (<$token>::lexer($text), 0);
        loop {
            let mut ahead = lexer.clone();
            let Some(peeked) = ahead.next() else { break sum };
            let is_same = lexer.next() == Some(peeked);
            sum = serve::digest(sum, is_same.into(), lexer.span());
        }
    }};
}

fn main() {
    serve::jobs(&serve::input(), |job, text| match job {
        "parse json" => json::parse(text).expect("the input is JSON"),
        "parse lua" => lua::parse(text).expect("the input is Lua"),
        "clone json" => peeking!(json::Token<'_>, text),
        "clone lua" => peeking!(lua_tokens::Token<'_>, text),
        "morph" => strings::sum(text),
        _ => panic!("there is no job `{job}`"),
    });
}
