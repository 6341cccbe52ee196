//! A scanner with hundreds of rules in a dozen start conditions, which is laid out in a way of its own.

use fastrand::Rng;

use crate::Scratch;

const CONDITIONS: usize = 12;

/// The length of a match at the start of some text, or 0.
type Length = Box<dyn Fn(&str) -> usize>;

struct Rule {
    /// A bit for each start condition that has it.
    conditions: u16,
    pattern: String,
    length: Length,
}

fn word(rng: &mut Rng) -> String {
    (0..rng.usize(2..14)).map(|_| rng.char('a'..='f')).collect()
}

fn run_of(text: &str, is_member: fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(is_member).len()
}

/// The rules, and a text that each of the first matches.
fn rules(rng: &mut Rng) -> (Vec<Rule>, Vec<String>) {
    let (mut rules, mut samples) = (Vec::new(), Vec::new());
    for index in 0..600 {
        let text = ["", "", "#", "@", "<"][index % 5].to_owned() + &word(rng);
        samples.push(text.clone());
        let (pattern, length): (String, Length) = match index % 5 {
            3 => (
                format!("(?i:\"{text}\")"),
                Box::new(move |rest| {
                    rest.get(..text.len())
                        .filter(|start| start.eq_ignore_ascii_case(&text))
                        .map_or(0, str::len)
                }),
            ),
            4 => (
                format!("\"{text}\"[^>]*\">\""),
                Box::new(move |rest| {
                    rest.find('>').filter(|_| rest.starts_with(&text)).map_or(0, |at| at + 1)
                }),
            ),
            _ => (
                format!("\"{text}\""),
                Box::new(move |rest| if rest.starts_with(&text) { text.len() } else { 0 }),
            ),
        };
        rules.push(Rule {
            conditions: [0xFFF, 0xF0F, 0x0FF, 0x333][rng.usize(..4)],
            pattern,
            length,
        });
    }
    let directive =
        |rest: &str| rest.strip_prefix('#').map_or(0, |name| 1 + run_of(name, char::is_lowercase));
    let others: [(&str, Length); 4] = [
        ("[a-z]+", Box::new(|rest| run_of(rest, char::is_lowercase))),
        ("#[a-z]*", Box::new(directive)),
        ("[ \\n]+", Box::new(|rest| run_of(rest, char::is_whitespace))),
        (".", Box::new(|_| 1)),
    ];
    rules.extend(others.map(|(pattern, length)| Rule {
        conditions: 0xFFF,
        pattern: pattern.into(),
        length,
    }));
    (rules, samples)
}

#[test]
fn it_gives_the_longest_match_in_half_the_room() {
    let (rng, scratch) = (&mut Rng::with_seed(1), Scratch::new());
    let (rules, samples) = rules(rng);
    let name = |number: usize| if number == 0 { "INITIAL".into() } else { format!("C{number}") };
    let mut source = format!(
        "%option main\n%x {}\n%%\n",
        (1..CONDITIONS).map(name).collect::<Vec<_>>().join(" ")
    );
    for (index, rule) in rules.iter().enumerate() {
        let active: Vec<String> =
            (0..CONDITIONS).filter(|bit| rule.conditions >> bit & 1 != 0).map(name).collect();
        let action = format!("printf(\"{index} %d\\n\", yyleng); BEGIN({});", index % CONDITIONS);
        source += &format!(
            "<{}>{} {}\n",
            active.join(","),
            rule.pattern,
            if index == 602 { ";" } else { &action }
        );
    }
    scratch.write("large.l", source);

    let piece = |_| match rng.u8(..12) {
        0 => word(rng),
        1 => samples[rng.usize(..samples.len())].to_uppercase(),
        2..6 => [" ", "  \n", ">", " >"][rng.usize(..4)].into(),
        _ => samples[rng.usize(..samples.len())].clone() + [" ", "", "a"][rng.usize(..3)],
    };
    let input: String = (0..3000).map(piece).collect();
    let (mut expected, mut rest, mut condition) = (String::new(), &input[..], 0);
    while !rest.is_empty() {
        let active =
            rules.iter().enumerate().filter(|(_, rule)| rule.conditions >> condition & 1 != 0);
        let (index, length) = active
            .map(|(index, rule)| (index, (rule.length)(rest)))
            .rev()
            .max_by_key(|found| found.1)
            .unwrap();
        if index != 602 {
            expected += &format!("{index} {length}\n");
            condition = index % CONDITIONS;
        }
        rest = &rest[length..];
    }
    let build = "automata flex -w large.l && cc -Wall -Wextra -Werror -fsanitize=address,undefined lex.yy.c";
    let ran = scratch.feed(&format!("{build} </dev/null && ./a.out"), &input);
    assert!(ran.stdout == expected && ran.status == 0, "{}", ran.stderr);
    let [lean, full]: [usize; 2] = ["", "%option full"].map(|option| {
        scratch.write("both.l", format!("{option}\n{}", scratch.read("large.l")));
        scratch
            .run("automata stats both.l | awk '/chosen/ { print $NF }'")
            .stdout
            .trim()
            .parse()
            .unwrap()
    });
    assert!(2 * lean < full, "{lean} bytes against {full}");
}
