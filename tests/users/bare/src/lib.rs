//! With its own panic handler, this builds only if nothing links `std`.
#![no_std]

use automata::{Next, Stream, Tokens, dfa, nfa, search};

#[derive(Tokens)]
enum Token {
    #[regex("[a-z]+")]
    Word,
}

#[unsafe(no_mangle)]
pub extern "C" fn check(byte: u8) -> bool {
    let mut stream = Stream::<Token, _>::new([0; 16]);
    dfa!("a+").matches([byte])
        && nfa!("a+").matches([byte])
        && search!("a").is_match([byte])
        && stream.feed([byte]) == 1
        && matches!(stream.next_token(), Next::NeedMore)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
