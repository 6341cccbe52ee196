//! User-agent strings, made up at random, since uap-core's package has none.

use crate::dice::Dice;

/// In these, `#` stands for a number under 20, `%` for one from 40 to 129, `*` for one under 6,000, and
/// `@` for a device.
const PLATFORMS: &[&str] = &[
    "Windows NT 10.0; Win64; x64",
    "Windows NT 6.1; WOW64",
    "Macintosh; Intel Mac OS X 10_#_#",
    "X11; Linux x86_64",
    "X11; Ubuntu; Linux i686",
    "X11; CrOS aarch64 *.%.0",
    "Linux; Android #; @",
    "Linux; Android #.0; @ Build/QP1A.*.0#; wv",
    "Linux; U; Android 4.#.2; en-gb; @ Build/JZO%K",
];

#[rustfmt::skip]
const DEVICES: &[&str] = &[
    "SM-G9%F", "SAMSUNG SM-A%5M", "GT-I9%", "Pixel #", "Nexus #", "Redmi Note #", "HUAWEI VOG-L%", "moto g(#)",
    "ONEPLUS A*", "CPH*", "vivo *", "LG-H8%", "HTC One M#", "Lenovo TB-X%F", "Nokia #.1", "ASUS_Z0#D",
    "KFTT", "ZTE Blade V#", "Infinix X6%", "SonyC*",
];

/// What follows `Safari/537.36` in the browsers that are made from Chromium.
#[rustfmt::skip]
const BRANDS: &[&str] = &[
    "", "", "", "", " Edg/%.0.*.%", " OPR/%.0.*.%", " Vivaldi/#.#.*", " YaBrowser/#.#.0", " SamsungBrowser/#.0",
    " Electron/#.#.0", " UCBrowser/#.#.0.*", " [FB_IAB/FB4A;FBAV/%.0.0.#.%;]",
    " Instagram %.0.0.#.% Android (#/#; 420dpi; 1080x*; samsung; @; en_US)",
];

const APPLE: &[&str] = &[
    "Mozilla/5.0 (iPhone; CPU iPhone OS #_# like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/#.# Mobile/15E% Safari/604.1",
    "Mozilla/5.0 (iPad; CPU OS #_#_# like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/%.0.*.% Mobile/15E% Safari/604.1",
    "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_#_#) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/#.# Safari/605.1.15",
    "Weather/#.#.# CFNetwork/*.0.# Darwin/#.#.0",
];

const OTHERS: &[&str] = &[
    "Mozilla/5.0 (compatible; Googlebot/2.#; +http://example.com/bot.html)",
    "Mozilla/5.0 (compatible; bingbot/2.#; +http://example.com/bingbot.htm)",
    "ExampleCrawler/#.# (+https://example.org/crawler; spider-admin at example.org)",
    "Mozilla/4.0 (compatible; MSIE #.0; Windows NT 5.1; Trident/4.0; .NET CLR 2.0.*)",
    "Mozilla/5.0 (Windows NT 6.3; Trident/7.0; rv:11.0) like Gecko",
    "Mozilla/5.0 (compatible; MSIE 10.0; Windows Phone 8.0; Trident/6.0; IEMobile/10.0; ARM; Touch; NOKIA; Lumia %0)",
    "Opera/9.80 (J2ME/MIDP; Opera Mini/#.#.*/%.*; U; ru) Presto/2.#.% Version/#.#",
    "BlackBerry9%/5.0.0.% Profile/MIDP-2.1 Configuration/CLDC-1.1 VendorID/%",
    "Mozilla/5.0 (SMART-TV; Linux; Tizen #.0) AppleWebKit/538.1 (KHTML, like Gecko) Version/#.0 TV Safari/538.1",
    "HbbTV/1.#.1 (;Philips;%PFL*;;;) CE-HTML/1.0 NETTV/#.#",
    "Mozilla/5.0 (PlayStation 4 #.%) AppleWebKit/605.1.15 (KHTML, like Gecko)",
    "Dalvik/2.1.0 (Linux; U; Android #; @ Build/RP1A.*.0#)",
    "Microsoft Office/16.0 (Windows NT 10.0; Microsoft Outlook 16.0.*; Pro)",
    "Roku/DVP-#.# (%.#E*A)",
    "curl/7.%.#",
    "Wget/1.#.# (linux-gnu)",
    "python-requests/2.#.#",
    "okhttp/4.#.#",
    "Java/1.8.0_%",
    "aws-sdk-go/1.%.# (go1.#; linux; amd64)",
];

pub fn make(count: usize) -> Vec<String> {
    let dice = &mut Dice(1);
    (0..count).map(|_| fill(&template(dice), dice)).collect()
}

fn template(dice: &mut Dice) -> String {
    let platform = dice.pick(PLATFORMS);
    let mobile = if platform.contains("Android") { "Mobile " } else { "" };
    match dice.below(10) {
        0..5 => format!(
            "Mozilla/5.0 ({platform}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%.0.*.% {mobile}Safari/537.36{}",
            dice.pick(BRANDS)
        ),
        5 => format!("Mozilla/5.0 ({platform}; rv:%.0) Gecko/20100101 Firefox/%.0"),
        6..8 => dice.pick(APPLE).into(),
        _ => dice.pick(OTHERS).into(),
    }
}

fn fill(template: &str, dice: &mut Dice) -> String {
    let piece = |c| match c {
        '#' => dice.below(20).to_string(),
        '%' => (40 + dice.below(90)).to_string(),
        '*' => dice.below(6000).to_string(),
        '@' => fill(dice.pick(DEVICES), dice),
        _ => c.into(),
    };
    template.chars().map(piece).collect()
}
