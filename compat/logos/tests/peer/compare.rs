//! Runs the enums of `generate.rs` on random input, through both packages.

use fastrand::Rng;

const PIECES: [&str; 24] = [
    "a", "a", "a", "b", "b", "c", "k", "A", "K", "\u{212A}", "0", " ", "-", "\n", "é", "è", "É",
    "×", "€", "₭", "λ", "😀", "😁", "ａ",
];

trait Random {
    fn random(rng: &mut Rng) -> Box<Self>;
}

impl Random for str {
    fn random(rng: &mut Rng) -> Box<str> {
        // Long inputs of few pieces reach the vector runs, the guesses and the guard.
        let (length, kinds) = if rng.u32(..8) == 0 { (200, 3) } else { (12, 8) };
        let pieces: Vec<&str> = (0..kinds).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let mut text = String::new();
        for _ in 0..rng.usize(..length) {
            text += &pieces[rng.usize(..kinds)].repeat(if rng.u32(..40) == 0 { 40 } else { 1 });
        }
        text.into()
    }
}

impl Random for [u8] {
    fn random(rng: &mut Rng) -> Box<[u8]> {
        let mut bytes = str::random(rng).into_string().into_bytes();
        for _ in 0..rng.usize(..3).min(bytes.len()) {
            let at = rng.usize(..bytes.len());
            match rng.bool() {
                true => bytes[at] = rng.choice([0xFF, 0xC3, 0x80]).unwrap(),
                false => drop(bytes.remove(at)),
            }
        }
        bytes.into()
    }
}

/// Each item with its span, and then the span that is left.
type Items = Vec<(Option<Result<usize, ()>>, std::ops::Range<usize>)>;

macro_rules! lexer {
    ($package:ident, $source:ty, $($item:tt)*) => {
        mod $package {
            #[derive(::$package::Logos)]
            #[logos(crate = ::$package)]
            $($item)*

            pub fn items(input: &$source, is_partial: bool) -> crate::Items {
                use ::$package::Lexer;
                let mut lexer = if is_partial { Lexer::<T>::new_partial(input) } else { Lexer::new(input) }.spanned();
                let item = |(item, span): (Result<T, ()>, _)| (Some(item.map(|kind| kind as usize)), span);
                let mut items: crate::Items = lexer.by_ref().map(item).collect();
                let mut rest = items.iter();
                if !is_partial {
                    Lexer::<T>::new(input).spanned().for_each(|found| assert_eq!(Some(&item(found)), rest.next()));
                    assert_eq!(rest.next(), None);
                }
                items.push((None, lexer.span()));
                items
            }
        }
    };
}

macro_rules! enums {
    ($($name:ident ($seed:literal, $source:ty, $has_assertions:literal) { $($item:tt)* })*) => {
        $(mod $name {
            lexer!(ours, $source, $($item)*);
            lexer!(theirs, $source, $($item)*);

            pub fn compare(counts: &mut [usize; 2]) {
                let (mut rng, item) = (fastrand::Rng::with_seed($seed), stringify!($($item)*));
                for round in 0..600 {
                    let input = <$source as crate::Random>::random(&mut rng);
                    // Beside an assertion, a partial lexer of logos may wait for one more byte.
                    let is_partial = round % 3 == 0 && !$has_assertions;
                    let items = ours::items(&input, is_partial);
                    let expected = theirs::items(&input, is_partial);
                    assert_eq!(items, expected, "seed {}, partial {is_partial}, on {input:?}\n{item}", $seed);
                    for item in items.iter().filter_map(|item| item.0) {
                        counts[usize::from(item.is_err())] += 1;
                    }
                }
            }
        })*

        const ENUMS: &[fn(&mut [usize; 2])] = &[$($name::compare),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/enums.rs"));

fn main() {
    let mut counts = [0; 2];
    ENUMS.iter().for_each(|compare| compare(&mut counts));
    assert!(!counts.contains(&0));
    println!("{} enums agree on {} tokens and {} errors", ENUMS.len(), counts[0], counts[1]);
}
