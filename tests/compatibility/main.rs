//! Generated Rust as users have checked it in. The files under `v1/` and `v2/` must never change.

use automata::Tokens;

macro_rules! stored {
    ($folder:literal: $($name:ident),*) => {$(
        #[allow(dead_code)]
        mod $name {
            include!(concat!($folder, "/", stringify!($name), ".rs"));
        }
    )*};
}

mod first;
mod second;

fn names<'s, T: Tokens<'s, Error = (), Extras = ()> + std::fmt::Display>(
    source: &'s T::Source,
) -> String {
    let names = automata::Lexer::<T>::new(source)
        .map(|token| token.map_or("error".into(), |token| token.to_string()));
    names.collect::<Vec<_>>().join(" ")
}
