//! Runs cargo-fuzz on the readers of users' files.

use crate::shell::{Result, cargo, output, run};
use std::fs;

/// Each target, with the folders of samples that it starts from.
const TARGETS: [(&str, &[&str]); 6] = [
    ("model", &["fuzz/seeds/model", "crates/core/catalogue"]),
    ("table", &["fuzz/seeds/table"]),
    ("graph", &["fuzz/seeds/graph"]),
    ("lesson", &["crates/core/tests/fixtures", "www/src/lessons/library"]),
    ("work", &["tests/data/fixtures"]),
    ("link", &["fuzz/seeds/link"]),
];
const LIMITS: &str = "-max_total_time=600 -timeout=10 -max_len=4096 -print_final_stats=1";

/// Ten minutes for each of the named targets, or for all.
pub fn fuzz(names: &[&str]) -> Result {
    if let Some(name) = names.iter().find(|name| TARGETS.iter().all(|(known, _)| known != *name)) {
        return Err(format!("there is no fuzz target named {name}").into());
    }
    if output(&mut cargo("fuzz --version")).is_none() {
        eprintln!("Installing cargo-fuzz");
        run(&mut cargo("install cargo-fuzz --locked"))?;
    }
    for (name, seeds) in TARGETS.iter().filter(|(name, _)| names.is_empty() || names.contains(name)) {
        let corpus = format!("fuzz/corpus/{name}");
        fs::create_dir_all(&corpus)?;
        // The core has no unsafe code, so no sanitizer is needed, and without one stable Rust will do.
        let mut fuzzer = cargo(&format!("fuzz run --sanitizer none --codegen-units 8 {name} {corpus}"));
        run(fuzzer
            .args(*seeds)
            .arg("--")
            .args(LIMITS.split(' '))
            .args((*name == "model").then_some("-dict=fuzz/model.dict")))?;
    }
    Ok(())
}
