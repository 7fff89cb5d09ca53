//! The layers of docs/architecture.md, read from the `use` statements of `src/`.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use hufflab::trace::View;

/// Lowest first. A module imports only from its own layer and those before it.
const LAYERS: [&[&str]; 6] = [
    &["bits", "choice", "input", "literal", "message", "order", "suffix_array", "symbol", "tally"],
    &[
        "adaptive",
        "arithmetic",
        "bwt",
        "bzip2",
        "deflate",
        "entropy",
        "huffman",
        "lz77",
        "lz78",
        "lzw",
        "mtf",
        "prefix",
        "rle",
    ],
    &["kit"],
    &["topics", "released"],
    &["compare", "export", "file", "inspect", "practice", "trace"],
    &["bin", "wasm"],
];

/// A path from `src/`, such as `["kit", "scene"]`.
type Module = Vec<String>;

/// Each module's source, without its comments.
fn sources() -> BTreeMap<Module, String> {
    let (mut sources, root) = (BTreeMap::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut pending = vec![root.clone()];
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|it| it == "rs") {
            let stem = path.strip_prefix(&root).unwrap().with_extension("");
            let names = stem.iter().map(|name| name.to_string_lossy().into_owned());
            let module = names.filter(|name| !["mod", "lib", "main"].contains(&name.as_str()));
            let source = fs::read_to_string(&path).unwrap();
            let is_comment =
                |line: &str| ["//", "/**", "* "].iter().any(|it| line.trim_start().starts_with(it));
            let code = source.lines().filter(|line| !is_comment(line));
            sources.insert(module.collect(), code.collect::<Vec<_>>().join("\n"));
        }
    }
    sources
}

/// The paths that a source imports, with their braces multiplied out.
fn imports(source: &str) -> Vec<Module> {
    let mut paths = Vec::new();
    for (at, _) in source.match_indices("use ") {
        let before = source[..at].rsplit('\n').next().unwrap().trim();
        if !before.is_empty() && !before.starts_with("pub") {
            continue;
        }
        let statement = source[at + 4..].split(';').next().unwrap();
        let mut prefixes = vec![String::new()];
        for piece in format!("{statement},").split_inclusive(['{', '}', ',']) {
            let (name, sign) = piece.split_at(piece.len() - 1);
            let name = name.split_whitespace().next().unwrap_or_default();
            let path = prefixes.last().unwrap().clone() + name;
            match sign {
                "{" => prefixes.push(path),
                _ if name.is_empty() => {}
                _ => paths.push(path.split("::").map(String::from).collect()),
            }
            if sign == "}" {
                prefixes.pop();
            }
        }
    }
    paths
}

/// The module that defines what `from` imports as `path`, through any re-exports.
fn resolve(sources: &BTreeMap<Module, String>, from: &Module, path: &[String]) -> Module {
    let mut at = from.clone();
    for (index, name) in path.iter().enumerate() {
        let child = [&at[..], std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => at.truncate(if from.first().is_some_and(|it| it == "bin") { 2 } else { 0 }),
            "super" => _ = at.pop(),
            _ if sources.contains_key(&child) => at = child,
            "self" | "*" => break,
            _ if index == 0 => break,
            _ => {
                let passed_on =
                    imports(&sources[&at]).into_iter().find(|it| it.last() == Some(name));
                return passed_on.map_or(at.clone(), |path| resolve(sources, &at, &path));
            }
        }
    }
    at
}

/// Who imports from whom.
fn edges() -> BTreeSet<(Module, Module)> {
    let sources = sources();
    let of = |(from, source): (&Module, &String)| {
        let targets = imports(source).into_iter().map(|path| resolve(&sources, from, &path));
        targets.map(|to| (from.clone(), to)).collect::<Vec<_>>()
    };
    sources.iter().flat_map(of).collect()
}

fn layer(module: &Module) -> Option<usize> {
    let top = module.first()?.as_str();
    Some(
        LAYERS
            .iter()
            .position(|names| names.contains(&top))
            .unwrap_or_else(|| panic!("give {top} a layer")),
    )
}

#[test]
fn no_layer_imports_from_a_higher_one() {
    let upward: Vec<_> = edges().into_iter().filter(|(from, to)| layer(to) > layer(from)).collect();
    assert_eq!(upward, []);
}

/// A folder's `mod.rs` may go both ways with its files. Two files or folders side by side may not.
#[test]
fn imports_make_no_circle() {
    let between_siblings = |(from, to): (Module, Module)| {
        let parting = from.iter().zip(&to).position(|(one, other)| one != other)?;
        Some((from[..=parting].join("/"), to[..=parting].join("/")))
    };
    let mut edges: BTreeSet<_> = edges().into_iter().filter_map(between_siblings).collect();
    assert!(edges.contains(&("trace/link/route".into(), "trace/link/packed".into())));
    // An edge on a circle has one before it and one after it.
    let mut before = BTreeSet::new();
    while before != edges {
        before = edges.clone();
        edges.retain(|(from, to)| {
            before.iter().any(|it| it.1 == *from) && before.iter().any(|it| it.0 == *to)
        });
    }
    assert_eq!(edges, BTreeSet::new());
}

#[test]
fn only_its_own_folder_and_the_registry_name_a_topic() {
    let is_in_a_topic = |module: &Module| module.len() > 1 && module[0] == "topics";
    for (from, to) in edges().iter().filter(|(_, to)| is_in_a_topic(to)) {
        assert!(
            to.starts_with(&from[..from.len().min(2)]) || from[0] == "released",
            "{from:?} imports {to:?}"
        );
    }
    let is_shared = |module: &Module| layer(module).is_some_and(|it| it > 1 && it != 3);
    for (module, source) in sources().iter().filter(|(module, _)| is_shared(module)) {
        // A sentence may have a blank called `code`.
        let source = source.replace(".with(\"code\"", "");
        // Entropy is also a figure that every topic gives.
        let views = View::all().filter(|view| view.name != "entropy");
        let names = views.map(|view| format!("\"{}\"", view.name));
        for name in names.chain(["views::VIEWS", "trace::VIEWS", "Topic::ALL"].map(String::from)) {
            assert!(!source.contains(&name), "{module:?} has {name}");
        }
    }
}
