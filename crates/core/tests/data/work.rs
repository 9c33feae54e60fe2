use crate::{codes, mutations};
use lince_core::Named;
use lince_core::work::{MAX_BYTES, read, write};

/// Saved by the first release. Every later one must open it.
const FIRST_RELEASE: &str = include_str!("../../../../tests/data/fixtures/first-release.lincework");

#[test]
fn work_from_the_first_release_opens() {
    let work = read(FIRST_RELEASE.as_bytes()).unwrap();
    assert_eq!(codes(&work.warnings), [""; 0]);
    assert_eq!(work.fields["p.a"], "0.55");
    assert_eq!(work.fields["pin1.model"], "gompertz");
    assert!(work.fields["text"].starts_with("# População de leveduras\nP' = a*P - k*P^2\n"));
    assert!(work.fields["a.table"].ends_with("18,661.8\n"));
}

#[test]
fn any_text_reads_back_exactly() {
    let texts = [
        "",
        " ",
        "\n",
        "a\r\nb\r",
        " x\t",
        "end-of-work",
        "a\nend-of-work\n|b\n#c",
        "\\{41} \\",
        "\0\u{1a}\u{85}\u{2028}é𝛽",
        "= =",
    ];
    let mut fields: Named<String> =
        texts.iter().enumerate().map(|(i, text)| (format!("a.text{i}"), text.to_string())).collect();
    fields.set("data.odd key=\n|", "1".to_owned());
    fields.set("p.x'", "0.30000000000000004".to_owned());
    assert_eq!(read(write(&fields).unwrap().as_bytes()).unwrap().fields, fields);
}

#[test]
fn work_survives_an_editor_on_windows() {
    let text = format!("\u{feff}{}", FIRST_RELEASE.replace('\n', "\r\n"));
    let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&bytes), read(FIRST_RELEASE.as_bytes()));
}

#[test]
fn work_that_is_cut_anywhere_opens_nothing() {
    for length in 0..FIRST_RELEASE.len() - 1 {
        assert!(read(&FIRST_RELEASE.as_bytes()[..length]).is_err(), "{length}");
    }
}

#[test]
fn each_refusal_names_its_cause() {
    let refusal = |text: &str| read(text.as_bytes()).unwrap_err().code();
    assert_eq!(refusal("t,I\n1,2\n"), "work-unknown");
    assert_eq!(refusal("lince-work 2\nend-of-work\n"), "work-newer");
    assert_eq!(refusal("lince-work 1\nmodel sir\nend-of-work\n"), "work-damaged");
    assert_eq!(refusal("lince-work 1\nmodel = sir\n"), "work-cut-short");
    assert_eq!(refusal(&format!("lince-work 1\n{}end-of-work\n", "data.a = 1\n".repeat(2001))), "work-too-large");
    assert_eq!(read(&vec![b' '; MAX_BYTES + 1]).unwrap_err().code(), "work-too-large");
    assert_eq!(codes(&read(b"lince-work 1\np.beta = many\nend-of-work").unwrap().warnings), ["work-dropped"]);
}

#[test]
fn whatever_damaged_work_gives_can_be_saved_again() {
    for work in mutations(FIRST_RELEASE.as_bytes(), 3000).filter_map(|bytes| read(&bytes).ok()) {
        assert_eq!(read(write(&work.fields).unwrap().as_bytes()).unwrap().fields, work.fields);
    }
}
