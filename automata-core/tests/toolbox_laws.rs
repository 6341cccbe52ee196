//! The laws of the constructions, on random machines and patterns.

mod machines_support;

use automata_core::{Construction, Error, Machine, Matcher, Options, Syntax};
use machines_support::{Nfa, Random, Transducer, sequences, spell};

type Result<T = ()> = std::result::Result<T, Error>;

const ALPHABETS: [&[&str]; 5] =
    [&["a", "b"], &["0", "é", "#"], &["go", "S", "eps"], &["[", " ", "ε"], &["\"", "A", "|"]];

fn random_nfa(random: &mut Random, symbols: &[&str]) -> Result<(Nfa, Machine)> {
    let states = 1 + random.below(6);
    let nfa = Nfa::random(random, states, symbols.len());
    let machine = Machine::parse(&nfa.fsm(symbols), Syntax::Fsm)?;
    Ok((nfa, machine))
}

#[track_caller]
fn assert_language(machine: &Machine, symbols: &[&str], expected: impl Fn(&[usize]) -> bool) {
    let printed = Machine::parse(&machine.to_string(), Syntax::Fsm).unwrap();
    for input in sequences(symbols.len(), 7 - symbols.len()) {
        let (text, expected) = (spell(&input, symbols), expected(&input));
        assert_eq!(
            (machine.accepts(&text), printed.accepts(&text)),
            (expected, expected),
            "{text:?} on\n{machine}"
        );
    }
}

#[test]
fn conversions_keep_the_language() -> Result {
    let mut random = Random(1);
    for symbols in ALPHABETS.into_iter().cycle().take(150) {
        let (nfa, machine) = random_nfa(&mut random, symbols)?;
        let forms = [
            machine.remove_epsilon()?,
            machine.merge_starts(),
            machine.determinize()?,
            machine.all_subsets()?,
            machine.minimize()?,
            machine.complete()?,
            machine.trim()?,
            Machine::parse(&machine.to_text(Syntax::Grammar)?, Syntax::Grammar)?,
        ];
        for form in &forms {
            assert_language(form, symbols, |input| nfa.accepts(input));
            assert_eq!(machine.distinguish(form)?, None);
        }
        assert!(!forms[0].to_string().contains(": eps"));
        assert_eq!(forms[3].states().count(), 1 << machine.states().count());
    }
    Ok(())
}

#[test]
fn minimal_machines_are_as_small_as_brzozowskis() -> Result {
    let mut random = Random(2);
    for _ in 0..300 {
        let (_, machine) = random_nfa(&mut random, ALPHABETS[0])?;
        let twice = machine.reverse()?.determinize()?.reverse()?.determinize()?.trim()?;
        assert_eq!(machine.minimize()?.states().count(), twice.states().count(), "{machine}");
    }
    Ok(())
}

#[test]
fn a_machine_has_the_language_of_its_pattern() -> Result {
    let mut random = Random(3);
    for symbols in ALPHABETS.into_iter().cycle().take(1500) {
        let (nfa, machine) = random_nfa(&mut random, symbols)?;
        let textbook = machine.to_text(Syntax::Textbook)?;
        let back = Machine::parse(&textbook, Syntax::Textbook)?;
        assert_eq!(machine.distinguish(&back)?, None, "{textbook} from\n{machine}");
        if symbols[0] != "go" {
            let pattern = machine.to_text(Syntax::Regex)?;
            let matcher = Matcher::new(&pattern)?;
            for input in sequences(symbols.len(), 4) {
                assert_eq!(
                    matcher.matches(spell(&input, symbols)),
                    nfa.accepts(&input),
                    "{pattern} from\n{machine}"
                );
            }
        }
    }
    Ok(())
}

#[test]
fn combinations_have_their_languages() -> Result {
    fn is_repeated(nfa: &Nfa, input: &[usize]) -> bool {
        input.is_empty()
            || (1..=input.len())
                .any(|at| nfa.accepts(&input[..at]) && is_repeated(nfa, &input[at..]))
    }
    let mut random = Random(4);
    for symbols in ALPHABETS.into_iter().cycle().take(100) {
        let ((x, a), (y, b)) =
            (random_nfa(&mut random, symbols)?, random_nfa(&mut random, symbols)?);
        assert_language(&a.union(&b)?, symbols, |input| x.accepts(input) || y.accepts(input));
        assert_language(&a.intersection(&b)?, symbols, |input| {
            x.accepts(input) && y.accepts(input)
        });
        assert_language(&a.difference(&b)?, symbols, |input| x.accepts(input) && !y.accepts(input));
        assert_language(&a.complement()?, symbols, |input| !x.accepts(input));
        assert_language(&a.concat(&b)?, symbols, |input| {
            (0..=input.len()).any(|at| x.accepts(&input[..at]) && y.accepts(&input[at..]))
        });
        assert_language(&a.star()?, symbols, |input| is_repeated(&x, input));
        assert_language(&a.reverse()?, symbols, |input| {
            x.accepts(&input.iter().rev().copied().collect::<Vec<_>>())
        });

        let (not_a, not_b) = (a.complement()?, b.complement()?);
        assert_eq!(a.union(&b)?.complement()?.distinguish(&not_a.intersection(&not_b)?)?, None);
        assert_eq!(a.intersection(&b)?.complement()?.distinguish(&not_a.union(&not_b)?)?, None);
    }
    Ok(())
}

#[test]
fn counter_examples_and_examples_are_the_shortest() -> Result {
    const LONGEST: usize = 7;
    let (mut random, symbols, inputs) = (Random(5), ALPHABETS[0], sequences(2, LONGEST));
    let numbers =
        |text: Vec<u8>| text.iter().map(|byte| usize::from(byte - b'a')).collect::<Vec<usize>>();
    for round in 0..400 {
        let ((x, a), (mut y, mut b)) =
            (random_nfa(&mut random, symbols)?, random_nfa(&mut random, symbols)?);
        if round % 2 == 0 {
            // A near copy differs only on long inputs.
            y = Nfa {
                starts: x.starts.clone(),
                accepting: x.accepting.clone(),
                edges: x.edges[1..].into(),
            };
            b = Machine::parse(&y.fsm(symbols), Syntax::Fsm)?;
        }
        let check = |found: Option<Vec<u8>>, tells: &dyn Fn(&[usize]) -> bool| {
            let found = found.map(numbers);
            assert!(found.as_ref().is_none_or(|input| tells(input)), "{a}\n{b}");
            let expected = inputs.iter().find(|input| tells(input)).map(Vec::len);
            assert_eq!(
                found.map(|input| input.len()).filter(|&length| length <= LONGEST),
                expected,
                "{a}\n{b}"
            );
        };
        check(a.distinguish(&b)?, &|input| x.accepts(input) != y.accepts(input));
        check(a.find_outside(&b)?, &|input| x.accepts(input) && !y.accepts(input));
        for (found, answer) in [(a.accepted(4)?, true), (a.rejected(4)?, false)] {
            let found: Vec<Vec<usize>> =
                found.into_iter().map(numbers).filter(|input| input.len() <= LONGEST).collect();
            let expected: Vec<Vec<usize>> =
                inputs.iter().filter(|input| x.accepts(input) == answer).take(4).cloned().collect();
            assert_eq!(found, expected, "{a}");
        }
    }
    Ok(())
}

fn random_pattern(random: &mut Random, depth: usize) -> String {
    const LEAVES: [&str; 10] =
        ["a", "b", "a", "é", "[ab]", "[^a]", ".", "()", "(?i:A)", r"[^\s\S]"];
    const REPEATS: [&str; 9] = ["*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}", "*?"];
    match if depth == 0 { 0 } else { random.below(6) } {
        0 => LEAVES[random.below(LEAVES.len())].into(),
        1 | 2 => random_pattern(random, depth - 1) + &random_pattern(random, depth - 1),
        3 => format!(
            "({})",
            (0..2 + random.below(2))
                .map(|_| random_pattern(random, depth - 1))
                .collect::<Vec<_>>()
                .join("|")
        ),
        _ => format!(
            "({}){}",
            random_pattern(random, depth - 1),
            REPEATS[random.below(REPEATS.len())]
        ),
    }
}

#[test]
fn a_pattern_survives_the_trip_through_a_machine() -> Result {
    let (mut random, symbols) = (Random(6), ["a", "b", "é", "\n"]);
    for round in 0..500 {
        let (pattern, bytes) = (random_pattern(&mut random, 4), round % 5 == 0);
        let options = Options::new().bytes(bytes);
        let matcher = Matcher::with_options(&pattern, &options)?;
        let thompson = Machine::with_options(&pattern, Syntax::Regex, &options)?;
        let edges = Machine::with_options(
            &pattern,
            Syntax::Regex,
            &options.construction(Construction::Edges),
        )?;
        assert_language(&thompson, &symbols, |input| matcher.matches(spell(input, &symbols)));
        assert_eq!(thompson.distinguish(&edges)?, None, "{pattern}");
        let back = if round % 2 == 0 { &thompson } else { &edges }.to_text(Syntax::Regex)?;
        assert_eq!(
            thompson.distinguish(&Machine::with_options(&back, Syntax::Regex, &options)?)?,
            None,
            "{pattern} gave {back}"
        );
    }
    Ok(())
}

#[test]
fn conversions_keep_the_outputs() -> Result {
    let (mut random, states, outputs) =
        (Random(7), ["p", "p_x", "r", "s", "t t"], ["x", "eps", "/"]);
    for (round, symbols) in ALPHABETS.into_iter().cycle().take(200).enumerate() {
        let (count, kinds) = (1 + random.below(5), random.below(4));
        let oracle = Transducer::random(&mut random, round % 2 == 0, count, symbols.len(), kinds);
        let machine = Machine::parse(&oracle.fsm(&states, symbols, &outputs), Syntax::Fsm)?;
        let (moore, mealy, minimal) =
            (machine.to_moore()?, machine.to_mealy()?, machine.minimize()?);
        let first = oracle.run(&[], &outputs).len();
        for (form, lost) in [
            (&machine, 0),
            (&moore, 0),
            (&minimal, 0),
            (&mealy, first),
            (&mealy.to_moore()?, first),
        ] {
            let printed = Machine::parse(&form.to_string(), Syntax::Fsm)?;
            for input in sequences(symbols.len(), 4) {
                assert_eq!(
                    printed.run(spell(&input, symbols))?,
                    oracle.run(&input, &outputs)[lost..],
                    "{form}"
                );
            }
        }
        assert_eq!((machine.distinguish(&moore)?, machine.distinguish(&mealy)?), (None, None));
        assert_eq!(
            moore.to_mealy()?.minimize()?.states().count(),
            mealy.minimize()?.states().count()
        );

        let other = Transducer::random(&mut random, oracle.is_moore, count, symbols.len(), kinds);
        let second = Machine::parse(&other.fsm(&states, symbols, &outputs), Syntax::Fsm)?;
        let differs =
            |input: &Vec<usize>| oracle.run(input, &outputs) != other.run(input, &outputs);
        match machine.distinguish(&second)? {
            Some(input) => assert_ne!(machine.run(&input)?, second.run(&input)?),
            None => assert!(!sequences(symbols.len(), 5).iter().any(differs)),
        }
    }
    Ok(())
}
