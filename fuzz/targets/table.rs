#![no_main]

use lince_core::table::{Options, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(table) = read(bytes, &Options::default()) {
        assert_eq!(table.names.len(), table.columns.len());
        assert!(table.columns.iter().all(|column| column.len() == table.columns[0].len() && !column.iter().any(|value| value.is_infinite())));
    }
});
