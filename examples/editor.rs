//! An editor's buffer that lexes again only what an edit touches.
//!
//! Each token is kept with how far the lexer looked to find it, and with the checkpoint after it.
//! The tokens that never looked as far as an edit stand, so lexing resumes after them. It stops at
//! the first token past the edit that ends where an old one did, with an equal checkpoint: the same
//! text follows both, and so do the same tokens.
//!
//! `cargo run --example editor`

use std::ops::Range;

use automata::{Checkpoint, Tokens};

#[derive(Tokens, Clone, Copy, Debug, PartialEq)]
#[tokens(skip r"\s+", depth = 8)]
#[tokens(include(noted, mode = comment), include(noted, mode = nested))]
#[tokens(more(r"/\*", push = comment), more(r"\*/", mode = nested, pop))]
#[tokens(more(r"/\*", mode = noted, push = nested), more(other, mode = noted))]
enum Token {
    #[regex("(?m)^#[a-z]+")]
    Directive,
    #[regex(r"\p{L}+", followed_by = r" *\(")]
    Call,
    #[regex(r"\p{L}+")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex("[-+*/=#.;()]")]
    Mark,
    #[token("*/", mode = comment, pop)]
    Comment,

    #[token("\"", push = string)]
    #[token("\"", mode = string, pop)]
    Quote,
    #[token(other, mode = string)]
    Text,
    #[token("{", push = main)]
    #[token("${", mode = string, push = main)]
    Open,
    #[token("}", pop)]
    Close,

    #[token("\n", mode = string, pop)]
    #[token(end, mode = string)]
    #[token(end, mode = noted)]
    Unclosed,
    #[token(end)]
    End,
}

/// A token, and what it takes to tell whether an edit changes it.
#[derive(Clone, Debug, PartialEq)]
struct Lexed {
    token: Result<Token, ()>,
    span: Range<usize>,
    /// How far the lexer had looked, for this token or any before it.
    looked_to: usize,
    after: Checkpoint<Token>,
}

struct Document {
    text: String,
    tokens: Vec<Lexed>,
}

impl Document {
    fn new(text: &str) -> Self {
        let mut document = Self { text: String::new(), tokens: Vec::new() };
        document.edit(0..0, text);
        document
    }

    /// Replaces a range of the text. Returns which of the tokens are new.
    fn edit(&mut self, range: Range<usize>, insert: &str) -> Range<usize> {
        self.text.replace_range(range.clone(), insert);
        let moved = |offset: usize| offset + insert.len() - range.len();

        let first = self.tokens.partition_point(|old| old.looked_to <= range.start);
        let (mut lexer, mut looked_to) = (Token::lexer(&self.text).tracked(), 0);
        if let Some(last) = self.tokens[..first].last() {
            lexer.resume(&last.after, last.span.end);
            looked_to = last.looked_to;
        }

        // The old tokens that end after the edit, at any of which the new ones may fall into step.
        let mut places = (first..self.tokens.len())
            .map(|index| (index, &self.tokens[index]))
            .skip_while(|(_, old)| old.span.end < range.end)
            .peekable();
        let (mut fresh, mut rest) = (Vec::new(), self.tokens.len());
        while let Some((token, span, looked)) = lexer.next() {
            let (end, after) = (span.end, lexer.checkpoint());
            looked_to = looked_to.max(looked);
            fresh.push(Lexed { token, span, looked_to, after });
            while places.next_if(|(_, old)| moved(old.span.end) < end).is_some() {}
            if let Some((index, _)) =
                places.next_if(|(_, old)| moved(old.span.end) == end && old.after == after)
            {
                rest = index + 1;
                break;
            }
        }

        // For large files, keep lengths in a tree instead, so that nothing has to move.
        for old in &mut self.tokens[rest..] {
            old.span = moved(old.span.start)..moved(old.span.end);
            old.looked_to = moved(old.looked_to).max(looked_to);
        }
        let new = first..first + fresh.len();
        self.tokens.splice(first..rest, fresh);
        new
    }
}

const SAMPLE: &str = "#use maths\n\
    area = scale (2.5) * side; /* a /* nested */ note */\n\
    if (área) { print(\"it is ${ area + 1 } wide\"); }\n";

fn main() {
    let mut document = Document::new(SAMPLE);
    for (old, new) in [("side", "width"), ("(2.5)", "2.5"), ("nested */", "nested")] {
        let start = document.text.find(old).expect("the sample has this text");
        let fresh = document.edit(start..start + old.len(), new);
        println!("{old:?} to {new:?} lexes {} of {} tokens:", fresh.len(), document.tokens.len());
        for Lexed { token, span, .. } in &document.tokens[fresh] {
            println!("    {token:?} {:?}", &document.text[span.clone()]);
        }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const FRAGMENTS: [&str; 22] = [
        "a", "é", "語", "1", ".", "2.5", " ", "   ", "\n", "#", "#if", "(", "/", "*", "/*", "*/",
        "\"", "$", "${", "{", "}", "?",
    ];

    fn text(random: &mut Rng, most: usize) -> String {
        (0..random.usize(..=most)).map(|_| random.choice(FRAGMENTS).unwrap()).collect()
    }

    /// Up to `most` characters, from anywhere in `text`.
    fn range(random: &mut Rng, text: &str, most: usize) -> Range<usize> {
        let places: Vec<usize> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
        let first = random.usize(..places.len());
        places[first]..places[(first + random.usize(..=most)).min(places.len() - 1)]
    }

    #[track_caller]
    fn assert_equals_lexing_afresh(document: &Document) {
        let mut lexer = Token::lexer(&document.text);
        let afresh = std::iter::from_fn(|| Some((lexer.next()?, lexer.span(), lexer.checkpoint())));
        let kept = document.tokens.iter().map(|kept| (kept.token, kept.span.clone(), kept.after));
        assert_eq!(Vec::from_iter(kept), Vec::from_iter(afresh), "{:?}", document.text);
    }

    #[test]
    fn any_edits_give_the_tokens_of_lexing_afresh() {
        for seed in 0..400 {
            let random = &mut Rng::with_seed(seed);
            let start = if random.bool() { SAMPLE.into() } else { text(random, 30) };
            let mut document = Document::new(&start);
            for _ in 0..25 {
                let range = range(random, &document.text, 4);
                document.edit(range, &text(random, 2));
                assert_equals_lexing_afresh(&document);
            }
        }
    }

    #[test]
    fn typing_a_letter_and_deleting_it_lexes_little() {
        let random = &mut Rng::with_seed(1);
        let mut document = Document::new(&SAMPLE.repeat(20));
        let mut counts = Vec::new();
        for _ in 0..200 {
            let at = range(random, &document.text, 0).start;
            counts.push(document.edit(at..at, "x").len());
            counts.push(document.edit(at..at + 1, "").len());
        }
        assert_equals_lexing_afresh(&document);
        // The few others split a `/*`, a `*/` or a `${`, which can change all that follows.
        let small = counts.iter().filter(|&&count| count <= 4).count();
        assert!(document.tokens.len() > 500 && small >= 360, "{counts:?}");
    }

    #[test]
    fn an_edit_reaches_the_tokens_that_looked_at_it() {
        use Token::*;
        for (text, range, insert, expected) in [
            ("a; f   x; b", 7..7, "(", &[Call, Mark, Name][..]),
            ("a; #if b", 2..3, "\n", &[Directive]),
            ("a; /* b */ c; d", 5..5, "/*", &[Unclosed]),
            ("a; \"b", 5..5, "\"", &[Text, Quote, End]),
        ] {
            let mut document = Document::new(text);
            let fresh = document.edit(range, insert);
            let tokens = document.tokens[fresh].iter().map(|lexed| lexed.token.unwrap());
            assert_eq!(Vec::from_iter(tokens), expected, "{text:?}");
        }
    }
}
