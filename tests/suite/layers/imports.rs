//! Reads which source file takes items from which, following re-exports to the file that defines each item.

use std::collections::{BTreeMap, BTreeSet};

/// A module or an item, by its names from the crate's root.
pub type Names = Vec<String>;

/// A file's words and marks, without its comments, its texts and its unit tests. `::` is one mark.
fn tokens(source: &str) -> Vec<&str> {
    let mut rest = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let mut found = Vec::new();
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let mut escaped = true;
        let closes = |c: char| {
            !std::mem::replace(&mut escaped, false) && {
                escaped = c == '\\';
                c == '"'
            }
        };
        let length = match first {
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            '\'' if rest.starts_with("'\"'") => 3,
            '"' => rest.find(closes).unwrap() + 1,
            ':' if rest.starts_with("::") => 2,
            _ => word.max(first.len_utf8()),
        };
        if !first.is_whitespace() && !"/'\"".contains(first) {
            found.push(&rest[..length]);
        }
        rest = &rest[length..];
    }
    found
}

/// Takes one path, or one tree of paths in braces, off the front of `tokens`. Gives each with the name it is known by.
fn paths(tokens: &mut &[&str], mut path: Names) -> Vec<(String, Names)> {
    loop {
        match tokens.split_off_first().copied().unwrap_or(";") {
            "{" => {
                let mut all = Vec::new();
                while tokens[0] != "}" {
                    all.extend(paths(tokens, path.clone()));
                    *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                }
                *tokens = &tokens[1..];
                return all;
            }
            "self" if !path.is_empty() => {}
            name => path.push(name.into()),
        }
        match *tokens {
            ["::", rest @ ..] => *tokens = rest,
            ["as", alias, rest @ ..] => {
                *tokens = rest;
                return vec![(alias.to_string(), path)];
            }
            _ => return vec![(path.last().unwrap().clone(), path)],
        }
    }
}

#[derive(Default)]
struct File {
    /// The paths that its `use` lines name, by the names that they bring in.
    known: BTreeMap<String, Names>,
    /// The paths that its code needs.
    needed: Vec<Names>,
}

fn read(source: &str) -> File {
    let (all, mut file) = (tokens(source), File::default());
    let mut rest = &all[..];
    while let [first, after @ ..] = rest {
        match (*first, after) {
            ("use", [next, ..]) if *next != "<" => {
                let offered = matches!(all[..all.len() - rest.len()], [.., "pub" | ")"]);
                rest = after;
                for (name, path) in paths(&mut rest, Names::new()) {
                    file.needed.extend((!offered).then(|| path.clone()));
                    file.known.insert(name, path);
                }
            }
            ("mod", [_, after @ ..]) | ("(", ["in", after @ ..]) => {
                rest = &after[after.iter().position(|&mark| ";{)".contains(mark)).unwrap()..];
            }
            (_, ["::", ..]) if first.starts_with(char::is_alphabetic) => {
                file.needed.extend(paths(&mut rest, Names::new()).into_iter().map(|(_, path)| path));
            }
            _ => {
                // A re-export is needed only if the file itself uses it.
                file.needed.extend(file.known.get(*first).cloned());
                rest = after;
            }
        }
    }
    file
}

/// The file that defines what `path` names in `module`, unless that is another crate's.
fn definer(files: &BTreeMap<Names, File>, module: &[String], path: &[String]) -> Names {
    let Some((first, rest)) = path.split_first() else { return module.into() };
    let child = [module, &path[..1]].concat();
    match (first.as_str(), files[module].known.get(first)) {
        ("crate", _) => definer(files, &[], rest),
        ("self", _) => definer(files, module, rest),
        ("super", _) => definer(files, &module[..module.len() - 1], rest),
        _ if files.contains_key(&child) => definer(files, &child, rest),
        (_, Some(known)) if known[0] != *first => definer(files, module, &[known, rest].concat()),
        _ => module.into(),
    }
}

/// Each pair of a file and another that it takes an item from. `sources` pairs paths below `src` with their text.
pub fn imports(sources: &[(String, String)]) -> BTreeSet<(Names, Names)> {
    let module = |path: &str| -> Names {
        let names = path.trim_end_matches(".rs").split(['/', '\\']);
        names.filter(|&name| name != "mod" && name != "lib").map(Into::into).collect()
    };
    let files: BTreeMap<Names, File> = sources.iter().map(|(path, source)| (module(path), read(source))).collect();
    let mut found = BTreeSet::new();
    for (user, file) in &files {
        found.extend(file.needed.iter().map(|path| (user.clone(), definer(&files, user, path))));
    }
    found.retain(|(user, used)| user != used && !used.is_empty());
    found
}

/// The groups of files and subfolders of one folder that import each other in a circle. Each is told by its imports.
pub fn circles(imports: &BTreeSet<(Names, Names)>) -> BTreeSet<Vec<String>> {
    // An import is a link between two entries of the deepest folder that holds both files. `mod.rs` is such an entry.
    let mut links = BTreeMap::new();
    for (user, used) in imports {
        let shared = user.iter().zip(used).take_while(|(a, b)| a == b).count();
        let entry = |file: &Names| (user[..shared].join("/"), file.get(shared).cloned());
        links.entry((entry(user), entry(used))).or_insert(format!("{} -> {}", user.join("/"), used.join("/")));
    }
    let mut next = BTreeMap::<_, Vec<_>>::new();
    links.keys().for_each(|(from, to)| next.entry(from).or_default().push(to));
    let reaches = |start, goal| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![start]);
        while let Some(entry) = open.pop() {
            open.extend(next.get(entry).into_iter().flatten().filter(|&&to| seen.insert(to)));
        }
        seen.contains(goal)
    };
    let closing: Vec<_> = links.iter().filter(|((from, to), _)| reaches(to, from)).collect();
    let group = |member| {
        let within = closing.iter().filter(|((from, _), _)| reaches(member, from) && reaches(from, member));
        within.map(|(_, import)| import.to_string()).collect()
    };
    closing.iter().map(|((from, _), _)| group(from)).collect()
}
