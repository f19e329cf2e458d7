//! Keeps the header current, and compiles and runs every C test and C example against the library.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The C type of an argument, as `Argument` in src/ffi/exports.rs has it. cbindgen itself reads a reference as a pointer.
fn c_type(kind: &str) -> String {
    let inside = |wrapper: &str| kind.strip_prefix(wrapper)?.strip_suffix('>');
    match (kind, inside("Out<"), inside("New<")) {
        (_, Some(value), _) => format!("*mut {value}"),
        (_, _, Some(handle)) => format!("*mut *mut {handle}"),
        ("&str", ..) => "*const c_char".into(),
        ("Complex64", ..) => "*const earthline_complex".into(),
        ("Impedance", ..) => "*const earthline_impedance".into(),
        ("Run", ..) => "*const earthline_run".into(),
        _ => kind.into(),
    }
}

/// A file of src/ffi with the declarations in its `exports!` written out.
fn expanded(source: &str) -> String {
    let Some((before, rest)) = source.split_once("\nexports!(\n") else { return source.into() };
    let (block, after) = rest.split_once("\n);\n").unwrap();
    let mut pieces = block.split("\n    fn ");
    let mut text = format!("{before}\n{}", pieces.next().unwrap());
    for piece in pieces {
        let (name, rest) = piece.split_once('(').unwrap();
        let (arguments, body) = rest.split_once(')').unwrap();
        let arguments = arguments.split(',').filter_map(|argument| argument.split_once(": "));
        let arguments: String = arguments.map(|(name, kind)| format!("{name}: {},", c_type(kind))).collect();
        let body = body.strip_prefix(';').map_or(format!("-> earthline_status {body}"), |rest| format!("{{}}{rest}"));
        text += &format!("\n#[unsafe(no_mangle)] pub extern \"C\" fn {name}({arguments}) {body}");
    }
    format!("{text}\n{after}")
}

#[test]
fn header_matches_the_source() {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ffi");
    for path in crate::support::rust_files(&project("src/ffi")) {
        let place = copy.join(path.strip_prefix(project("src/ffi")).unwrap());
        fs::create_dir_all(place.parent().unwrap()).unwrap();
        fs::write(place, expanded(&fs::read_to_string(path).unwrap())).unwrap();
    }
    let config = cbindgen::Config::from_file(project("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new().with_config(config).with_src(copy.join("mod.rs")).generate().unwrap();
    let mut fresh = Vec::new();
    bindings.write(&mut fresh);
    let header = project("include/earthline.h");
    if env::var_os("EARTHLINE_WRITE_HEADER").is_some() {
        fs::write(&header, &fresh).unwrap();
    }
    assert!(fs::read(header).unwrap() == fresh, "stale header: run `EARTHLINE_WRITE_HEADER=1 cargo test header`");
}

/// cbindgen keeps one of two items that share a name, and C would then pass one type for the other.
#[test]
fn no_two_items_share_a_c_name() {
    let mut names = BTreeSet::new();
    for path in crate::support::rust_files(&project("src/ffi")) {
        for line in fs::read_to_string(path).unwrap().lines() {
            let item = ["pub struct ", "pub const ", "pub type "].iter().find_map(|start| line.strip_prefix(start));
            let Some(name) = item.and_then(|item| item.split(['(', ' ', ':']).next()) else { continue };
            assert!(names.insert(name.to_owned()), "{name} is defined twice");
        }
    }
    assert!(names.contains("earthline_earth"));
}

/// A panic would show on standard error, even if it was caught.
#[track_caller]
fn succeed(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let (out, err) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success() && err.is_empty(), "{command:?}: {}\n{out}{err}", output.status);
}

/// `EARTHLINE_C_RUNNER` may name a command to run the programs under, such as Valgrind.
fn build_and_run(folder: &str) {
    // Cargo leaves the shared library beside the test binary.
    let libraries = env::current_exe().unwrap().parent().unwrap().to_owned();
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    fs::create_dir_all(&scratch).unwrap();
    let files = fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> = files.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect();
    assert!(!sources.is_empty());
    for source in sources {
        let program = scratch.join(source.file_stem().unwrap());
        succeed(
            Command::new(env::var("CC").unwrap_or("cc".into()))
                .args(["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-g", "-pthread", "-I"])
                .args([&project("include"), &source])
                .arg("-o")
                .arg(&program)
                .arg(format!("-L{}", libraries.display()))
                .arg(format!("-Wl,-rpath,{}", libraries.display()))
                .args(["-learthline", "-lm"]),
        );
        let runner = env::var("EARTHLINE_C_RUNNER").unwrap_or_default();
        // Cargo's search path could lead to an older build of the library.
        let mut command = Command::new("env");
        succeed(
            command.args(runner.split_whitespace()).arg(program).env_remove("LD_LIBRARY_PATH").current_dir(&scratch),
        );
    }
}

#[test]
fn c_tests_pass() {
    build_and_run("tests/c");
}

#[test]
fn c_examples_run() {
    build_and_run("examples/c");
}

#[test]
fn the_host_survives_exit_handlers_and_memory_caps() {
    build_and_run("tests/host");
}
