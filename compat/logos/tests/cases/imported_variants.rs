use T::*;
use logos::Logos;

#[allow(non_camel_case_types)]
#[derive(Logos, Debug)]
enum T {
    #[token("at")]
    at,
    #[token("end")]
    end,
    #[token("from", |_| true)]
    from,
    #[token("value")]
    value,
}

fn main() {
    println!("{:?} {at:?}", T::lexer("atfromendvalue").collect::<Vec<_>>());
}
