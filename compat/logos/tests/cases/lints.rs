#[forbid(unsafe_code, dead_code, deprecated, non_upper_case_globals, non_camel_case_types)]
#[forbid(unused_imports, unused_variables, unused_mut, unused_parens, unused_braces, unused_labels)]
#[forbid(unused_assignments, unused_qualifications, unreachable_patterns)]
#[deny(unreachable_code, missing_debug_implementations, trivial_casts, unused_results, unused_lifetimes)]
#[deny(clippy::all, clippy::pedantic, clippy::nursery, clippy::indexing_slicing)]
mod strict {
    fn length(lex: &logos::Lexer<'_, T>) -> usize {
        lex.slice().len()
    }

    #[derive(logos::Logos, Debug, PartialEq, Eq)]
    #[logos(skip " +")]
    pub enum T {
        #[regex("[a-z]+", |lex| length(lex))]
        #[regex("[0-9]+", |lex| (lex.slice().len()))]
        #[regex("/[*]([^*]|[*][^/])*[*]/", |lex| { length(lex) })]
        Long(usize),
        #[token("if")]
        #[regex(r"\p{Greek}+")]
        #[regex("[a-b]", priority = 1)]
        Unit,
    }

    #[derive(logos::Logos, Debug)]
    pub enum Empty {}
}

fn main() {
    use logos::Logos;
    println!("{:?}", strict::T::lexer("if a 12 /**/ λ").collect::<Vec<_>>());
    println!("{:?}", strict::Empty::lexer("a").next());
}
