//! `rust.rules` and `python.rules` as a user of logos would write them. It has no modes or lookahead,
//! so callbacks stand in for those. Variants are in the order of the rules' kinds.

pub mod rust {
    use logos::{Lexer, Logos};

    #[derive(Logos, Clone, Copy)]
    #[logos(subpattern ident = r"[\p{XID_Start}_]\p{XID_Continue}*")]
    // With Unicode suffixes, it takes minutes to compile.
    #[logos(subpattern suffix = "([a-zA-Z_][a-zA-Z0-9_]*)?")]
    #[logos(subpattern dec = r"[0-9][0-9_]*")]
    #[logos(subpattern exp = r"[eE][+-]?_*[0-9][0-9_]*")]
    #[logos(skip r"\p{Pattern_White_Space}+")]
    #[logos(skip(r"//[^\n]*", priority = 1, allow_greedy = true))]
    #[logos(skip(r"/\*", comment))]
    pub enum Token {
        // Kind 1 is the shebang, which no input has.
        #[regex(r"//(![^\n]*|/([^/\n][^\n]*)?)", allow_greedy = true)]
        DocComment = 2,
        #[regex(
            "as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|Self|static|struct|super|trait|true|type|unsafe|use|where|while"
        )]
        Keyword,
        #[regex("(r#)?(?&ident)", priority = 1)]
        Ident,
        #[regex(r"b?'([^'\\\n\r\t]|\\[^ux\n]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F_]+\})'(?&suffix)")]
        Char,
        #[regex("'(r#)?(?&ident)")]
        Lifetime,
        #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&suffix)"#)]
        Str,
        #[regex(r#"[bc]?r#{0,4}""#, raw_string)]
        RawStr,
        #[regex(r"(?&dec)(\.(?&dec)(?&exp)?|(?&exp))(?&suffix)")]
        Float,
        #[regex("(?&dec)(?&suffix)", integer, priority = 1)]
        Int,
        #[regex(r"<<=|>>=|\.\.\.|\.\.=|::|->|=>|==|!=|<=|>=|&&|\|\||[-+*/%^&|]=|<<|>>|\.\.|[-+*/%^!&|=<>@.,;:#$?~]")]
        Punct,
        #[regex(r"[(\[{]")]
        Open,
        #[regex(r"[)\]}]")]
        Close,
    }

    fn comment(lexer: &mut Lexer<'_, Token>) {
        let (rest, mut depth, mut at) = (lexer.remainder().as_bytes(), 1, 0);
        while depth > 0 && at < rest.len() {
            (depth, at) = match rest[at..] {
                [b'/', b'*', ..] => (depth + 1, at + 2),
                [b'*', b'/', ..] => (depth - 1, at + 2),
                _ => (depth, at + 1),
            };
        }
        lexer.bump(at);
    }

    fn raw_string(lexer: &mut Lexer<'_, Token>) -> bool {
        let closer = &"\"####"[..=lexer.slice().matches('#').count()];
        let Some(length) = lexer.remainder().find(closer) else { return false };
        lexer.bump(length + closer.len());
        let rest = lexer.remainder();
        if rest.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            lexer.bump(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()));
        }
        true
    }

    /// Takes the point of a float such as `1.`.
    fn integer(lexer: &mut Lexer<'_, Token>) -> Token {
        let goes_on =
            |rest: &str| rest.starts_with(|c: char| c.is_alphabetic() || c == '.' || c == '_');
        let has_point = lexer.remainder().strip_prefix('.').is_some_and(|rest| !goes_on(rest));
        if !has_point || lexer.slice().contains(char::is_alphabetic) {
            return Token::Int;
        }
        lexer.bump(1);
        Token::Float
    }
}

pub mod python {
    use logos::{Filter, Lexer, Logos};

    /// The extras count the open brackets.
    #[derive(Logos, Clone, Copy)]
    #[logos(extras = usize)]
    #[logos(subpattern digits = r"[0-9](_?[0-9])*")]
    #[logos(subpattern exp = r"[eE][-+]?(?&digits)")]
    #[logos(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exp)?|(?&digits)(?&exp)")]
    #[logos(subpattern prefix = r"(?i-u:[rubf]|br|rb|fr|rf)?")]
    #[logos(skip r"\\\r?\n[ \t\f]*")]
    pub enum Token {
        #[regex(r"[ \t\f]+", indent)]
        Indent = 1,
        #[regex(r"#[^\r\n]*", allow_greedy = true)]
        Comment,
        #[regex(r"\r?\n", |lexer| if lexer.extras == 0 { Token::Newline } else { Token::Nl })]
        Newline,
        #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
        Name,
        #[regex(r"0[xX](_?[0-9a-fA-F])+|0[bB](_?[01])+|0[oO](_?[0-7])+|0(_?0)*|[1-9](_?[0-9])*")]
        #[regex(r"(?&float)|((?&float)|(?&digits))[jJ]")]
        Number,
        #[regex(r#"(?&prefix)('([^'\\\n]|\\\r\n|\\(?s:.))*'|"([^"\\\n]|\\\r\n|\\(?s:.))*")"#)]
        #[regex(
            r#"(?&prefix)('{3}('{0,2}([^'\\]|\\(?s:.)))*'{3}|"{3}("{0,2}([^"\\]|\\(?s:.)))*"{3})"#
        )]
        String,
        #[regex(r"(\*\*|//|<<|>>|[-+*/%&|^@<>=:])=?|!=|->|\.\.\.|[~.,;]")]
        #[regex(r"[(\[{]", |lexer| lexer.extras += 1)]
        #[regex(r"[)\]}]", |lexer| lexer.extras.checked_sub(1).map(|open| lexer.extras = open))]
        Op,
        Nl,
    }

    fn indent(lexer: &mut Lexer<'_, Token>) -> Filter<()> {
        let before = &lexer.source().as_bytes()[..lexer.span().start];
        match before {
            [] | [.., b'\n'] if lexer.extras == 0 => Filter::Emit(()),
            _ => Filter::Skip,
        }
    }
}
