//! Lists the files in `catalogue/`, so that adding a model needs no Rust.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=catalogue");
    let mut files: Vec<PathBuf> =
        fs::read_dir("catalogue")?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "lince"));
    files.sort();
    let mut entries = String::new();
    for file in files {
        let id = file.file_stem().unwrap_or_default().to_string_lossy();
        entries += &format!("({id:?}, {:?}),\n", fs::read_to_string(&file)?);
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("catalogue.rs"), format!("&[{entries}]"))
}
