//! Compiles the bindings into `www/generated/<variant>.js` and `<variant>_bg.wasm`, and packs a release
//! as `<variant>.lzma`.

use crate::setup::{has_library_source, install_library_source};
use crate::shell::{Result, cargo, command, output, run};
use lzma_rust2::{LzmaOptions, LzmaWriter};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};
use wasm_bindgen_cli_support::Bindgen;

pub const TARGET: &str = "wasm32-unknown-unknown";
const FLAGS: &str = "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS";
const WITHOUT_PANIC_MESSAGES: &str = "-Zunstable-options -Cpanic=immediate-abort";
const GENERATED: &str = "www/generated";
/// The features are those that rustc turns on by default for the target, and SIMD.
const OPTIMISE: &str = "node node_modules/binaryen/bin/wasm-opt --strip-debug --strip-producers \
    --enable-bulk-memory --enable-multivalue --enable-mutable-globals --enable-nontrapping-float-to-int \
    --enable-reference-types --enable-sign-ext --enable-simd";

/// Where the standard library for wasm comes from.
pub enum Route {
    Prebuilt,
    FromSource { rustc: PathBuf, linker: PathBuf },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Variant {
    /// Everything, unoptimised.
    Dev,
    /// What the site needs for its first plot.
    Starter,
    Full,
}

pub fn build(route: &Route, variant: Variant) -> Result {
    let (name, profile, level) = match variant {
        Variant::Dev => ("dev", "wasm-dev", None),
        // Inlining makes the starter smaller before it is compressed, but larger after.
        Variant::Starter => ("starter", "wasm-starter", Some("-Oz --skip-pass=inlining-optimizing")),
        Variant::Full => ("full", "wasm", Some("-O2")),
    };
    let compiled = compile(route, variant, profile)?;

    let generated = Path::new(GENERATED);
    let (module, stamp) = (generated.join(format!("{name}_bg.wasm")), generated.join(format!("{name}.stamp")));
    let mut hasher = DefaultHasher::new();
    (fs::read(&compiled)?, OPTIMISE, level).hash(&mut hasher);
    let fingerprint = hasher.finish().to_string();
    if module.is_file() && fs::read_to_string(&stamp).is_ok_and(|last| last == fingerprint) {
        return Ok(());
    }

    fs::create_dir_all(generated)?;
    fs::write(&stamp, "")?;
    // A plain script, because the bundler wraps it in a function: each instance then gets glue of its own.
    Bindgen::new().input_path(&compiled).out_name(name).no_modules(true)?.typescript(false).generate(generated)?;
    if let Some(level) = level {
        eprintln!("Optimising {}", module.display());
        run(command(OPTIMISE).args(level.split(' ')).arg(&module).arg("-o").arg(&module))?;
        fs::write(generated.join(format!("{name}.lzma")), compress(&fs::read(&module)?)?)?;
    }
    Ok(fs::write(stamp, fingerprint)?)
}

/// In the form that `www/src/engine/lzma.ts` reads.
fn compress(bytes: &[u8]) -> Result<Vec<u8>> {
    let options = LzmaOptions { lc: 4, lp: 0, pb: 0, nice_len: 273, ..LzmaOptions::with_preset(6) };
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(bytes.len() as u64))?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}

fn compile(route: &Route, variant: Variant, profile: &str) -> Result<PathBuf> {
    // A folder of its own, so that native and wasm builds neither wait for nor invalidate each other.
    let folder = PathBuf::from(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into())).join("browser");
    let mut build = cargo(&format!("build --package lince-wasm --target {TARGET} --profile {profile}"));
    build.arg("--target-dir").arg(&folder);
    let mut from_source = false;
    if let Route::FromSource { rustc, linker } = route {
        build.env("RUSTC", rustc).env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        from_source = true;
    }
    match variant {
        Variant::Dev => {}
        Variant::Full => {
            build.env(FLAGS, "-Ctarget-feature=+simd128");
        }
        Variant::Starter => {
            build.arg("--no-default-features");
            if can_shrink_standard_library(route) {
                build.env(FLAGS, WITHOUT_PANIC_MESSAGES).arg("-Zbuild-std-features=optimize_for_size");
                from_source = true;
            }
        }
    }
    if from_source {
        build.arg("-Zbuild-std=std,panic_abort").env("RUSTC_BOOTSTRAP", "1");
    }
    run(&mut build)?;
    Ok(folder.join(TARGET).join(profile).join("lince_wasm.wasm"))
}

/// A standard library built for size takes a twelfth off the starter. That needs its source and Rust 1.92.
fn can_shrink_standard_library(route: &Route) -> bool {
    let rustc = match route {
        Route::Prebuilt => Path::new("rustc"),
        Route::FromSource { rustc, .. } => rustc,
    };
    let mut probe = Command::new(rustc);
    probe.env("RUSTC_BOOTSTRAP", "1").args(WITHOUT_PANIC_MESSAGES.split(' ')).args(["--print", "sysroot"]);
    let can = output(&mut probe).is_some() && (has_library_source(rustc) || install_library_source());
    if !can {
        eprintln!("Without Rust 1.92 and its source, the starter wasm is about 20 kB larger");
    }
    can
}
