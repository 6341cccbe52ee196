//! Finds the end of a callback. Parsing it as an expression would take `syn`'s `full` feature,
//! which every user would have to build.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Token, Type};

/// Reads up to the next comma that is not among a closure's parameters or in `<…>`.
pub fn parse(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    // A closure that a `macro_rules!` has matched as an expression is one invisible group.
    if input.peek(Token![|])
        && let Ok(TokenTree::Group(group)) = input.fork().parse()
        && group.delimiter() == Delimiter::None
    {
        input.parse::<TokenTree>()?;
        return Ok(group.stream());
    }
    let mut tokens = TokenStream::new();
    input.parse::<Option<Token![move]>>()?.to_tokens(&mut tokens);
    if input.peek(Token![|]) {
        tokens.extend([input.parse::<TokenTree>()?]);
        while !input.peek(Token![|]) {
            tokens.extend([input.parse::<TokenTree>()?]);
        }
        tokens.extend([input.parse::<TokenTree>()?]);
        if let Some(arrow) = input.parse::<Option<Token![->]>>()? {
            arrow.to_tokens(&mut tokens);
            input.parse::<Type>()?.to_tokens(&mut tokens);
        }
    }
    // In an expression, `<` opens a list of types only at the start or after `::`.
    let (mut depth, mut previous) = (0usize, ':');
    if input.is_empty() || input.peek(Token![,]) {
        return Err(input.error("expected a callback: a closure or the path of a function"));
    }
    while !input.is_empty() && (depth > 0 || !input.peek(Token![,])) {
        let token: TokenTree = input.parse()?;
        let mark = if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' };
        match (previous, mark) {
            (':', '<') => depth += 1,
            (_, '<') if depth > 0 => depth += 1,
            (_, '>') if previous != '-' => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = mark;
        tokens.extend([token]);
    }
    Ok(tokens)
}
