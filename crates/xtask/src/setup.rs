//! Installs whatever is missing. Each step says what it installs; without the rights, it prints the command to run.

use crate::shell::{Result, cargo, command, output, run, works};
use crate::wasm::{Route, TARGET};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const OLDEST_NODE: u32 = 20;
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

pub fn node_packages() -> Result {
    if !works("node --version") {
        install_system_packages(&["nodejs", "npm"])?;
    }
    let version = output(&mut command("node --version")).unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next().and_then(|major| major.parse().ok());
    if major.unwrap_or(0) < OLDEST_NODE {
        return Err(format!("Node {OLDEST_NODE} or later is needed, and this is {version}: see nodejs.org").into());
    }

    let installed = "node_modules/.installed-lock.json";
    let wanted = fs::read("package-lock.json")?;
    if fs::read(installed).ok().as_ref() != Some(&wanted) {
        eprintln!("Installing the npm packages");
        run(&mut command("npm ci --include=dev --ignore-scripts --no-audit --no-fund"))?;
        fs::write(installed, wanted)?;
    }
    Ok(())
}

pub fn for_tests() -> Result {
    node_packages()?;
    for (tool, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(cargo(tool).arg("--version")).is_none() {
            eprintln!("Installing {component}");
            run(command("rustup component add").arg(component))?;
        }
    }
    // A Debian package, and commands of which one succeeds where it is not needed.
    let needs: [(&str, &[&str]); 4] = [
        ("chromium", &["node tests/support/find-browser.mjs chromium"]),
        ("firefox-esr", &["node tests/support/find-browser.mjs firefox"]),
        ("git", &["git --version"]),
        // The tests run the Python that Lince exports.
        ("python3-scipy", &["python3 -m scipy.version", "/usr/bin/python3 -m scipy.version"]),
    ];
    let lacking = needs.iter().filter(|(_, probes)| !probes.iter().any(|probe| works(probe)));
    let missing: Vec<&str> = lacking.map(|(package, _)| *package).collect();
    if missing.is_empty() { Ok(()) } else { install_system_packages(&missing) }
}

/// Prefers rustup's wasm target. Where that can't be had, Debian's compiler builds the standard library from source.
pub fn wasm_route() -> Result<Route> {
    if target_libraries(TARGET).is_some_and(|folder| folder.is_dir()) {
        return Ok(Route::Prebuilt);
    }
    if let Some(route) = debian_route() {
        return Ok(route);
    }
    eprintln!("Installing Rust's {TARGET} target");
    if run(command("rustup target add").arg(TARGET)).is_ok() {
        return Ok(Route::Prebuilt);
    }
    eprintln!("rustup could not fetch it, so Debian's compiler will build it from source");
    install_system_packages(&["rustc-web", "rust-web-src"])?;
    debian_route().ok_or_else(|| format!("no compiler for {TARGET}: run `rustup target add {TARGET}`").into())
}

fn target_libraries(target: &str) -> Option<PathBuf> {
    output(command("rustc --print target-libdir --target").arg(target)).map(PathBuf::from)
}

fn debian_route() -> Option<Route> {
    let linker = target_libraries(&output(&mut command("rustc --print host-tuple"))?)?.with_file_name("bin/rust-lld");
    let has_source = has_library_source(Path::new(DEBIAN_RUSTC));
    (has_source && linker.is_file()).then(|| Route::FromSource { rustc: DEBIAN_RUSTC.into(), linker })
}

pub fn has_library_source(rustc: &Path) -> bool {
    let sysroot = output(Command::new(rustc).args(["--print", "sysroot"]));
    sysroot.is_some_and(|sysroot| Path::new(&sysroot).join("lib/rustlib/src/rust/library/Cargo.toml").is_file())
}

pub fn install_library_source() -> bool {
    eprintln!("Installing the source of Rust's standard library");
    run(&mut command("rustup component add rust-src")).is_ok()
}

fn install_system_packages(packages: &[&str]) -> Result {
    let packages = packages.join(" ");
    if !works("apt-get --version") {
        return Err(format!("please install these, then try again: {packages}").into());
    }
    let install = format!("apt-get install --yes --no-install-recommends {packages}");
    let prefix = if output(&mut command("id -u")).as_deref() == Some("0") {
        "env"
    } else if works("sudo --non-interactive true") {
        "sudo env"
    } else {
        return Err(format!("run this, then try again:\n\n  sudo apt-get update && sudo {install}\n").into());
    };
    eprintln!("Installing {packages}");
    // One unreachable source fails the update, yet the packages may still be there to install.
    if let Err(error) = run(&mut command(&format!("{prefix} apt-get update"))) {
        eprintln!("{error}");
    }
    run(&mut command(&format!("{prefix} DEBIAN_FRONTEND=noninteractive {install}")))
}
