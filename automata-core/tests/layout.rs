//! Data flows one way: no module imports one that imports it, and stages keep their order.

use std::collections::BTreeSet;
use std::path::Path;

/// Each may import only those before it.
const STAGES: [&str; 11] = [
    "runtime", "report", "spec", "front", "alphabet", "nfa", "dfa", "plan", "emit", "driver",
    "toolbox",
];

type Module = Vec<String>;

/// Each path in a `use` tree.
fn paths(tree: &str) -> Vec<Module> {
    let (mut paths, mut path, mut groups) = (Vec::new(), Module::new(), Vec::new());
    for piece in tree.split_inclusive(['{', '}', ',', ';']) {
        let (text, mark) = piece.split_at(piece.len() - 1);
        path.extend(
            text.split("::").map(str::trim).filter(|name| !name.is_empty()).map(String::from),
        );
        if mark == "{" {
            groups.push(path.len());
            continue;
        }
        paths.push(path.clone());
        if mark == "}" {
            groups.pop();
        }
        path.truncate(groups.last().copied().unwrap_or(0));
    }
    paths
}

/// Each module under `place`, with each path in this crate that it imports.
fn imports(place: &Path, module: &[String]) -> Vec<(Module, Module)> {
    if place.is_dir() {
        let inner = place.read_dir().unwrap().flat_map(|entry| {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            let own = (name != "mod" && name != "lib").then_some(name);
            imports(&path, &[module, own.as_slice()].concat())
        });
        return inner.collect();
    }
    let text = std::fs::read_to_string(place).unwrap();
    let text = text.split("#[cfg(test)]").next().unwrap();
    let trees = text.match_indices("use ").filter_map(|(at, _)| {
        let rest = &text[at + 4..];
        let is_ours = rest.starts_with("crate::") || rest.starts_with("super::");
        is_ours.then(|| &rest[..=rest.find(';').unwrap()])
    });
    let absolute = |path: Module| {
        let kept = if path[0] == "super" { module.len() - 1 } else { 0 };
        (module.to_vec(), [&module[..kept], &path[1..]].concat())
    };
    trees.flat_map(paths).filter(|path| !path.is_empty()).map(absolute).collect()
}

/// The imports between modules that have the same parent.
fn edges() -> BTreeSet<(String, String)> {
    let edge = |(from, to): (Module, Module)| {
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        Some((from.get(..=shared)?.join("::"), to.get(..=shared)?.join("::")))
    };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    imports(&source, &[]).into_iter().filter_map(edge).collect()
}

#[test]
fn no_module_is_in_a_cycle() {
    let mut edges = edges();
    assert!(edges.contains(&("dfa::subset".into(), "dfa::closure".into())));
    // An edge to a module that imports nothing is in no cycle.
    loop {
        let (importers, count): (BTreeSet<String>, _) =
            (edges.iter().map(|edge| edge.0.clone()).collect(), edges.len());
        edges.retain(|edge| importers.contains(&edge.1));
        if edges.len() == count {
            break;
        }
    }
    assert!(edges.is_empty(), "these lead into a cycle: {edges:#?}");
}

#[test]
fn stages_import_only_earlier_ones() {
    let place = |stage: &str| STAGES.iter().position(|known| *known == stage).expect(stage);
    for (from, to) in edges().into_iter().filter(|edge| !edge.0.contains("::")) {
        assert!(place(&to) < place(&from), "{from} imports {to}");
        assert!(to != "runtime" || place(&from) > place("front"), "{from} imports the runtime");
    }
}
