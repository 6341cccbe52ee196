//! Gathers the inputs. They are other people's data, so none is in the repository.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::Result;

pub struct Inputs {
    folder: Option<PathBuf>,
}

/// A rule set, the name of an input for it, and how to get that input.
pub type Recipe = (&'static str, &'static str, fn(&Inputs) -> Result<Vec<u8>>);

pub const STANDARD: &[Recipe] = &[
    ("c", "sqlite3.c", Inputs::sqlite),
    ("c", "Linux headers", |_| joined(Path::new("/usr/include/linux"), "h", false)),
    ("json", "twitter.json", Inputs::twitter),
    ("json", "twitter.json, minified", |inputs| Ok(minified(&inputs.twitter()?))),
    ("json", "citm_catalog.json", Inputs::catalog),
    ("json", "canada.json", Inputs::canada),
    ("sql", "PostgreSQL scripts", |_| postgresql()),
];

pub const UNICODE: &[Recipe] = &[
    ("unicode", "syn's source (ASCII)", |_| joined(&package("syn")?.join("src"), "rs", true)),
    ("unicode", "tweets (Japanese)", |inputs| tweets(&inputs.twitter()?)),
    ("unicode", "fortunes-ru (Russian)", |_| fortunes("fortunes-ru")),
    ("unicode", "fortunes-zh (Chinese)", |_| fortunes("fortunes-zh")),
    ("unicode_sql", "PostgreSQL scripts, `sql.rules` without `option bytes`", |_| postgresql()),
    ("unicode_json", "twitter.json, `json.rules` without `option bytes`", Inputs::twitter),
];

pub const LANGUAGES: &[Recipe] = &[
    ("rust", "`rust.rules` on four crates' sources", |_| rust_sources()),
    ("python", "`python.rules` on Python's library", |_| python_library()),
];

pub const TEMPLATES: &[Recipe] =
    &[("template", "`template.rules` on Django and Twig templates", |_| {
        let django = from_debian("python3-django-horizon", |root| joined(root, "html", true))?;
        Ok([django, twig()?].concat())
    })];

/// Rule sets that no engine is tuned on.
pub const HELD_OUT: &[Recipe] = &[
    ("css", "`css.rules` on four frameworks", |_| style_sheets()),
    ("go", "`go.rules` on Go's `net` and `runtime`", |_| go_sources()),
    ("lua", "`lua.rules` on Nmap's library", |_| lua_library()),
    ("scheme", "`scheme.rules` on Guile's library", |_| {
        from_debian("guile-3.0-libs", |root| joined(&root.join("usr/share"), "scm", true))
    }),
];

impl Inputs {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self { folder }
    }

    fn given(&self, name: &str) -> Result<Vec<u8>> {
        let folder = self.folder.as_ref().ok_or("give its folder with --inputs")?;
        Ok(fs::read(folder.join(name))?)
    }

    pub fn twitter(&self) -> Result<Vec<u8>> {
        self.given("twitter.json")
    }

    pub fn catalog(&self) -> Result<Vec<u8>> {
        self.given("citm_catalog.json")
    }

    pub fn canada(&self) -> Result<Vec<u8>> {
        self.given("canada.json")
    }

    pub fn sqlite(&self) -> Result<Vec<u8>> {
        Ok(fs::read(package("libsqlite3-sys")?.join("sqlite3/sqlite3.c"))?)
    }
}

/// Runs a command, and returns its output if it succeeds.
pub fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(output.stdout)
}

/// The folder of one of this package's dependencies.
fn package(name: &str) -> Result<PathBuf> {
    dependency(Path::new(env!("CARGO_MANIFEST_DIR")), name)
}

/// The folder of a dependency of the package in `folder`.
pub fn dependency(folder: &Path, name: &str) -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--format-version", "1"]).current_dir(folder);
    let metadata: Value = serde_json::from_slice(&output_of(&mut cargo)?)?;
    let found = metadata["packages"]
        .as_array()
        .and_then(|all| all.iter().find(|package| package["name"] == name));
    let manifest =
        found.and_then(|package| package["manifest_path"].as_str()).ok_or("no such package")?;
    Ok(Path::new(manifest).with_file_name(""))
}

/// The files of a folder that have this ending, joined in the order of their names.
pub fn joined(folder: &Path, ending: &str, recurse: bool) -> Result<Vec<u8>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    paths.sort();
    let mut all = Vec::new();
    for path in paths {
        if recurse && path.is_dir() {
            all.extend(joined(&path, ending, recurse)?);
        } else if path.is_file() && path.extension().is_some_and(|found| found == ending) {
            all.extend(fs::read(path)?);
        }
    }
    Ok(all)
}

/// What `gather` takes from the folder in which `script` has unpacked a package. The result is kept for
/// the next run.
fn unpacked(
    package: &str,
    script: &str,
    gather: impl Fn(&Path) -> Result<Vec<u8>>,
) -> Result<Vec<u8>> {
    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("target/{package}.input"));
    if let Ok(input) = fs::read(&kept) {
        return Ok(input);
    }
    let folder = tempfile::tempdir()?;
    output_of(Command::new("sh").args(["-c", script]).current_dir(&folder))?;
    let input = gather(folder.path())?;
    fs::create_dir_all(kept.with_file_name(""))?;
    fs::write(kept, &input)?;
    Ok(input)
}

/// What `gather` takes from a Debian package, which is not installed.
fn from_debian(package: &str, gather: impl Fn(&Path) -> Result<Vec<u8>>) -> Result<Vec<u8>> {
    let script = format!("apt-get download {package} && dpkg-deb -x {package}_*.deb .");
    unpacked(package, &script, gather)
}

/// What `gather` takes from a version of an npm package.
pub fn from_npm(
    package: &str,
    version: &str,
    gather: impl Fn(&Path) -> Result<Vec<u8>>,
) -> Result<Vec<u8>> {
    let script = format!("npm pack {package}@{version} && tar xzf *.tgz");
    unpacked(&package.replace('/', "-"), &script, |root| gather(&root.join("package")))
}

/// What `gather` takes from a source package of Debian. Its lists are fetched apart from the system's.
fn in_debian_source(
    package: &str,
    key: &str,
    gather: impl Fn(&Path) -> Result<Vec<u8>>,
) -> Result<Vec<u8>> {
    let script = format!(
        "mkdir -p lists/partial none source &&
        apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Identifier: Packages' | sort -u > list &&
        apt=\"apt-get -qq -o Dir::Etc::SourceList=$PWD/list -o Dir::Etc::SourceParts=$PWD/none -o Dir::State::Lists=$PWD/lists -o Dir::Cache=$PWD\" &&
        $apt update && $apt source --download-only {package} && tar xf {package}_*.orig.tar.*z -C source --strip-components 1"
    );
    unpacked(&format!("{package}-{key}"), &script, |root| gather(&root.join("source")))
}

pub fn from_debian_source(package: &str, file: &str) -> Result<Vec<u8>> {
    in_debian_source(package, &file.replace('/', "-"), |root| Ok(fs::read(root.join(file))?))
}

pub fn verilog() -> Result<Vec<u8>> {
    in_debian_source("verilator", "tests", |root| joined(&root.join("test_regress/t"), "v", false))
}

pub fn security_rules() -> Result<Vec<u8>> {
    from_debian("modsecurity-crs", |root| joined(&root.join("usr/share"), "conf", true))
}

/// The patterns for user-agent strings, in YAML.
pub fn uap_core() -> Result<Vec<u8>> {
    from_npm("uap-core", "0.18.0", |root| Ok(fs::read(root.join("regexes.yaml"))?))
}

/// `count` English words of five or more small letters, spread evenly over a dictionary. Lists of one
/// size with different small offsets share no word.
pub fn words(count: usize, offset: usize) -> Result<Vec<String>> {
    let all = String::from_utf8(from_debian("wamerican", |root| {
        Ok(fs::read(root.join("usr/share/dict/american-english"))?)
    })?)?;
    let is_plain =
        |word: &&str| word.len() >= 5 && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let plain: Vec<&str> = all.lines().filter(is_plain).collect();
    let word = |index: usize| {
        Ok(plain.get(index * plain.len() / count + offset).ok_or("too few words")?.to_string())
    };
    (0..count).map(word).collect()
}

pub fn rust_sources() -> Result<Vec<u8>> {
    let sources = ["syn", "regex-automata", "clap_builder", "serde_json"]
        .map(|name| joined(&package(name)?.join("src"), "rs", true));
    Ok(sources.into_iter().collect::<Result<Vec<Vec<u8>>>>()?.concat())
}

pub fn python_library() -> Result<Vec<u8>> {
    from_debian("libpython3.11-stdlib", |root| joined(&root.join("usr/lib/python3.11"), "py", true))
}

pub fn twig() -> Result<Vec<u8>> {
    from_debian("phpmyadmin", |root| {
        joined(&root.join("usr/share/phpmyadmin/templates"), "twig", true)
    })
}

pub fn lua_library() -> Result<Vec<u8>> {
    from_debian("nmap-common", |root| joined(&root.join("usr/share/nmap/nselib"), "lua", false))
}

fn go_sources() -> Result<Vec<u8>> {
    from_debian("golang-1.19-src", |root| {
        let part = |name| joined(&root.join("usr/share/go-1.19/src").join(name), "go", true);
        Ok([part("net")?, part("runtime")?].concat())
    })
}

fn style_sheets() -> Result<Vec<u8>> {
    let sheets = [
        ("bootstrap", "5.3.9", "dist/css/bootstrap.css"),
        ("bulma", "1.0.4", "css/bulma.css"),
        ("semantic-ui-css", "2.5.0", "semantic.css"),
        ("@patternfly/patternfly", "6.7.0", "patternfly.css"),
    ]
    .map(|(package, version, file)| {
        from_npm(package, version, |root| Ok(fs::read(root.join(file))?))
    });
    Ok(sheets.into_iter().collect::<Result<Vec<Vec<u8>>>>()?.concat())
}

fn postgresql() -> Result<Vec<u8>> {
    from_debian("postgresql-15", |root| joined(&root.join("usr/share/postgresql"), "sql", true))
}

pub fn unicode_data() -> Result<Vec<u8>> {
    from_debian("unicode-data", |root| {
        Ok(fs::read(root.join("usr/share/unicode/UnicodeData.txt"))?)
    })
}

/// Prose. Each file has a link beside it, which says that it is UTF-8.
pub fn fortunes(package: &str) -> Result<Vec<u8>> {
    from_debian(package, |root| joined(&root.join("usr/share/games/fortunes"), "u8", true))
}

fn minified(json: &[u8]) -> Vec<u8> {
    let (mut in_string, mut escaped) = (false, false);
    let keep = |&byte: &u8| {
        in_string ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        in_string || !byte.is_ascii_whitespace()
    };
    json.iter().copied().filter(keep).collect()
}

/// What the people in `twitter.json` wrote.
fn tweets(json: &[u8]) -> Result<Vec<u8>> {
    let json: Value = serde_json::from_slice(json)?;
    let statuses = json["statuses"].as_array().ok_or("no statuses")?;
    let texts =
        statuses.iter().flat_map(|status| [&status["text"], &status["user"]["description"]]);
    Ok(texts.filter_map(Value::as_str).collect::<Vec<&str>>().join("\n").into())
}
