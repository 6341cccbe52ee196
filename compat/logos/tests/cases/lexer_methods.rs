use logos::{Lexer, Logos};

#[derive(Logos, Clone, Debug)]
#[logos(extras = u8, skip " ")]
enum Outer {
    #[regex("[a-z]+")]
    Word,
    #[token("(", inner)]
    Group(usize),
}

#[derive(Logos, Clone, Debug)]
#[logos(extras = u8)]
enum Inner {
    #[regex("[^)]")]
    Any,
}

fn inner(lex: &mut Lexer<Outer>) -> usize {
    let mut inner = lex.clone().morph::<Inner>();
    let count = inner.by_ref().take_while(Result::is_ok).count();
    *lex = inner.morph_map_extras(|depth| depth + 1);
    count
}

trait Own {
    fn peek(&self) -> u8 {
        1
    }
    fn tracked(&self) -> u8 {
        2
    }
    fn mode(&self) -> u8 {
        3
    }
    fn end(&self) -> u8 {
        4
    }
}

impl<'s, T: Logos<'s>> Own for Lexer<'s, T> {}

fn main() {
    let mut lexer = Outer::lexer_with_extras("ab (x é) cd ", 4).spanned();
    println!("{} {} {} {}", lexer.peek(), lexer.tracked(), lexer.mode(), lexer.end());
    while let Some(item) = lexer.next() {
        println!("{item:?} {:?} {:?} {}", lexer.slice(), lexer.remainder(), lexer.extras);
    }
    println!("{:?} {:?}", lexer.span(), *lexer);

    let mut again = Outer::lexer("ab cd");
    println!("{:?} {:?} {:?}", again.next(), Outer::lex(&mut again), again.span());

    let mut partial = Lexer::<Outer>::new_partial("ab cd");
    println!("{:?} {:?} {:?}", partial.next(), partial.next(), partial.span());
    let mut partial = partial.morph_default_extras::<Inner>().morph_with_extras::<Outer>(1);
    println!("{:?} {:?}", partial.next(), partial.span());
}
