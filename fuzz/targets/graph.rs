#![no_main]

use lince_core::network::{Source, network};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = network(&Source { text: Some(text.to_owned()), ..Source::default() }, false, &mut |_| ()) {
        assert!(!error.message().is_empty());
    }
});
