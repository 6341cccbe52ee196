use automata::{Pattern, Tokens};

#[derive(Pattern)]
#[pattern(r"(?<year>\d+)(-(?<day>\d+))?")]
struct Date {
    yaer: u16,
    day: u8,
    zone: Option<u8>,
}

#[derive(Pattern)]
#[pattern("a")]
enum Shape {
    #[pattern("(a)")]
    Pair(u8, u8),
    #[pattern("a(")]
    Open,
    Bare,
}

#[derive(Pattern)]
#[pattern("(a)")]
struct Unparsed(Vec<u8>);

#[derive(Tokens)]
enum Token {
    #[regex("(?<key>a)|b")]
    Absent { key: u8 },
    #[regex("(?<key>c)", |_| ())]
    Called { key: u8 },
    #[regex("(?<tag>d)", until = "{tga}")]
    #[token("e", until = "}")]
    #[token("f", until = "")]
    #[token("g", until = "g", followed_by = "g")]
    #[token("h", until = b"\xFF")]
    #[token(other, until = "i")]
    #[regex("(j)(j)(j)(j)(j)", until = "{1}{2}{3}{4}{5}")]
    Closed,
}

fn main() {
    let _ = Date::parse("");
    automata::groups!("(a");
}
