#![no_main]

use lince_core::link::{read, write};

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let link = read(fragment);
    if let Ok(written) = write(&link.fields) {
        assert_eq!(read(&written).fields, link.fields);
    }
});
