//! The source keeps to the layers that docs/architecture.md lists, and no imports run in a circle.

mod imports;

use crate::support::rust_files;
use imports::{Names, circles, imports};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

fn imports_of_the_source() -> BTreeSet<(Names, Names)> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read =
        |path: &Path| (path.strip_prefix(&source).unwrap().display().to_string(), fs::read_to_string(path).unwrap());
    let found = imports(&rust_files(&source).iter().map(|path| read(path)).collect::<Vec<_>>());
    assert!(found.len() > 1000);
    found
}

#[test]
fn a_module_imports_only_from_the_rows_above_it() {
    let page = include_str!("../../../docs/architecture.md");
    let table = page.lines().skip_while(|line| !line.starts_with("| Modules")).skip(2);
    let rows: Vec<&str> = table.map_while(|row| row.split('|').nth(1)).collect();
    let row_of = |module: &String| {
        rows.iter()
            .position(|row| row.contains(&format!("`{module}`")))
            .unwrap_or_else(|| panic!("{module} is in no layer"))
    };
    for (user, used) in imports_of_the_source().iter().filter(|(user, used)| user[0] != used[0]) {
        let (own, other) = (row_of(&user[0]), row_of(&used[0]));
        assert!(other < own || other == 0, "{} imports {}", user.join("/"), used.join("/"));
    }
}

#[test]
fn no_files_or_folders_import_each_other_in_a_circle() {
    let found = circles(&imports_of_the_source());
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let count = |first: &str, second: &str| {
        let sources = [
            ("lib.rs", "mod m; pub use m::A as Top;"),
            ("m/mod.rs", "mod a; mod b; pub use a::A; pub(crate) use b::{B, inner};"),
            ("m/a.rs", first),
            ("m/b/mod.rs", "pub mod inner; mod other; pub use inner::B;"),
            ("m/b/inner.rs", "pub struct B;"),
            ("m/b/other.rs", second),
        ];
        circles(&imports(&sources.map(|(path, text)| (path.into(), text.into())))).len()
    };
    for first in ["use super::B;", "use crate::m::{b::{self, B}};", "fn f() { super::inner::g() }"] {
        for second in ["use crate::Top;", "use super::super::a::*;", "pub use crate::m::A; fn f(_: A) {}"] {
            assert_eq!(count(first, second), 1, "{first} {second}");
        }
        assert_eq!(count(first, "// use crate::Top;\npub(in crate::m) const T: &str = \"\\\"crate::Top\";"), 0);
    }
}
