#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = lince_core::lesson::Lesson::parse(text) {
        assert!(!error.message().is_empty());
    }
});
