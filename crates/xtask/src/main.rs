//! `cargo xtask`: sets a machine up, then builds, serves or tests Lince.

mod fuzz;
mod setup;
mod shell;
mod wasm;

use shell::{Result, cargo, command, run};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};
use wasm::Variant;

const USAGE: &str = "usage: cargo xtask <task>

  serve [--dev] [--port N]   build, then serve dist/ on loopback
  build [--dev]              write dist/; --dev rebuilds in seconds, unoptimised
  test                       run every check
  bench [word…]              build, then measure; words pick cases by name
  fuzz [target…]             fuzz each reader for ten minutes
  package                    write only the files of the npm package
  setup                      only install what the other tasks need";

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match perform(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("xtask: {error}");
            ExitCode::FAILURE
        }
    }
}

fn perform(arguments: &[&str]) -> Result {
    // Read at run time, so that a moved or copied checkout still builds itself.
    let manifest = env::var_os("CARGO_MANIFEST_DIR").ok_or(USAGE)?;
    env::set_current_dir(Path::new(&manifest).join("../.."))?;

    let dev = arguments.contains(&"--dev");
    let rest: Vec<&str> = arguments.iter().copied().filter(|argument| *argument != "--dev").collect();
    match rest[..] {
        ["build"] => build(dev),
        ["serve"] => serve(dev, None),
        ["serve", "--port", port] => serve(dev, Some(port.parse().map_err(|_| format!("{port} is not a port"))?)),
        ["test"] if !dev => test(),
        ["bench", ref words @ ..] if !dev => bench(words),
        ["fuzz", ref targets @ ..] if !dev => fuzz::fuzz(targets),
        ["package"] if !dev => package(),
        ["setup"] => setup::for_tests().and_then(|()| setup::wasm_route().map(drop)),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => Err(USAGE.into()),
    }
}

fn build(dev: bool) -> Result {
    setup::node_packages()?;
    let route = setup::wasm_route()?;
    if dev {
        wasm::build(&route, Variant::Dev)?;
    } else {
        wasm::build(&route, Variant::Starter)?;
        wasm::build(&route, Variant::Full)?;
    }
    run(command("node www/build/bundle.mjs").args(dev.then_some("--dev")))
}

fn package() -> Result {
    setup::node_packages()?;
    wasm::build(&setup::wasm_route()?, Variant::Full)?;
    run(&mut command("node www/build/bundle.mjs --package"))
}

fn serve(dev: bool, port: Option<u16>) -> Result {
    build(dev)?;
    run(command("node www/build/serve.mjs").args(port.map(|port| port.to_string())))
}

fn bench(words: &[&str]) -> Result {
    setup::for_tests()?;
    build(false)?;
    run(command("node bench/run.mjs").args(words))
}

/// Runs every check even after one fails, so that one run shows all that is wrong.
fn test() -> Result {
    setup::for_tests()?;
    let checks: [(&str, &dyn Fn() -> Result); 6] = [
        ("rustfmt", &|| {
            run(&mut cargo("fmt --all --check")).and(run(&mut cargo("fmt --check --manifest-path fuzz/Cargo.toml")))
        }),
        ("Biome", &|| run(&mut command("node node_modules/@biomejs/biome/bin/biome ci --error-on-warnings"))),
        ("tsc", &|| run(&mut command("node node_modules/typescript/bin/tsc"))),
        ("clippy", &|| {
            let fuzzers = "--manifest-path fuzz/Cargo.toml --no-default-features --target-dir target";
            let lint = |which: &str| run(&mut cargo(&format!("clippy {which} -- -D warnings")));
            lint("--workspace --all-targets").and(lint(fuzzers))
        }),
        ("Rust tests", &|| run(&mut cargo("test --workspace --no-fail-fast"))),
        ("package and page tests", &test_built),
    ];
    let mut failed = Vec::new();
    for (name, check) in checks {
        eprintln!("\n== {name}");
        if let Err(error) = check() {
            eprintln!("{error}");
            failed.push(name);
        }
    }
    if !failed.is_empty() {
        return Err(format!("failed: {}", failed.join(", ")).into());
    }
    eprintln!("\nEvery check passed.");
    Ok(())
}

fn test_built() -> Result {
    build(false)?;
    run(command("node --test --test-reporter=spec --test-concurrency=2").args(test_files(Path::new("tests"))?))
}

fn test_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(test_files(&path)?);
        } else if [".test.mjs", ".test.js"].iter().any(|ending| path.to_string_lossy().ends_with(ending)) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
