#![no_main]

use lince_core::work::{read, write};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(work) = read(bytes) {
        let saved = write(&work.fields).expect("what was opened can be saved");
        assert_eq!(read(saved.as_bytes()).map(|again| again.fields), Ok(work.fields));
    }
});
