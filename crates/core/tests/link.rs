use lince_core::Named;
use lince_core::link::{Link, MAX_BYTES, read, write};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn fields(pairs: &[(&str, &str)]) -> Named<String> {
    pairs.iter().map(|&(key, value)| (key, value.to_owned())).collect()
}

fn codes(link: &Link) -> Vec<&str> {
    link.warnings.iter().map(|warning| warning.code()).collect()
}

fn long_state() -> Named<String> {
    let text: String = (0..300).map(|i| format!("x{i}' = -{}*x{i}\n", i * 7919 % 1000)).collect();
    fields(&[("view", "phase"), ("p.k", "0.5"), ("text", &text)])
}

#[test]
fn reads_the_documented_link() {
    let link = read("#v=1&model=sir&p.beta=0.0005&view=phase&lang=pt-PT&embed=1");
    let expected = [("model", "sir"), ("p.beta", "0.0005"), ("view", "phase"), ("lang", "pt-PT"), ("embed", "1")];
    assert_eq!(link, Link { fields: fields(&expected), warnings: vec![] });
}

#[test]
fn reads_links_as_people_and_other_programs_write_them() {
    for (fragment, key, value) in [
        ("p.beta=0,5", "p.beta", "0.5"),
        ("p.%CE%B2=1e-3", "p.β", "0.001"),
        ("lang=PT", "lang", "pt-PT"),
        ("lang=pt-br", "lang", "pt-BR"),
        ("lang=en-GB", "lang", "en"),
        ("v=1&amp;view=study", "view", "study"),
        ("text=x'=a+b", "text", "x'=a+b"),
        ("text=x%27%3Da+b", "text", "x'=a+b"),
        ("text=x%27+%3D+a+%2B+b", "text", "x' = a + b"),
        ("view=time&view=phase", "view", "phase"),
        ("pin1.p.beta=2", "pin1.p.beta", "2"),
        ("phase.x=S", "phase.x", "S"),
    ] {
        assert_eq!(read(fragment), Link { fields: fields(&[(key, value)]), warnings: vec![] }, "{fragment}");
    }
}

#[test]
fn reads_a_stream_packed_by_zlib_itself() {
    let link = read("v=1&z=eJxTK0mtKLENUFewVTi3SStAQVnBVNXIVEHVyEwhN78oVa0sM7XctiQzNxUA_J4MiA&embed=1");
    assert_eq!(link.fields, fields(&[("text", "P' = β*P # 5% & more"), ("view", "time"), ("embed", "1")]));
}

#[test]
fn keeps_the_good_fields_and_names_the_bad() {
    let link = read("model=sir&p.beta=abc&p.gamma=0.1&end=inf&text=%E2%8&colour=red&level=nursery&step=0");
    assert_eq!(link.fields, fields(&[("model", "sir"), ("p.gamma", "0.1")]));
    assert!(link.warnings[0].message().ends_with("p.beta, end, text, colour, level, step."));
}

#[test]
fn opens_a_newer_version_with_a_warning() {
    let link = read("v=2&model=sis");
    assert_eq!((codes(&link), &link.fields), (vec!["link-newer"], &fields(&[("model", "sis")])));
}

#[test]
fn writes_short_states_plainly_and_long_ones_packed() {
    assert_eq!(write(&fields(&[("model", "sir"), ("p.beta", "0.5")])).unwrap(), "v=1&model=sir&p.beta=0.5");
    let written = write(&long_state()).unwrap();
    assert!(written.starts_with("v=1&z="));
    assert_eq!(read(&written), Link { fields: long_state(), warnings: vec![] });
}

#[test]
fn a_link_cut_anywhere_gives_only_whole_fields_and_says_so() {
    let (state, written) = (long_state(), write(&long_state()).unwrap());
    for length in "v=1&z=".len()..written.len() {
        let link = read(&written[..length]);
        assert_eq!(codes(&link), ["link-cut-short"], "at {length}");
        assert!(link.fields.iter().all(|(key, value)| state[key] == *value), "at {length}");
    }
    assert_eq!(read(&written[..written.len() / 2]).fields, fields(&[("view", "phase"), ("p.k", "0.5")]));
}

#[test]
fn an_altered_link_never_passes_for_a_whole_one() {
    let written = write(&long_state()).unwrap();
    for at in ("v=1&z=".len()..written.len()).step_by(7) {
        let mut altered = written.clone();
        altered.replace_range(at..=at, if &written[at..=at] == "A" { "z" } else { "A" });
        let link = read(&altered);
        assert!(link.fields == long_state() || !link.warnings.is_empty(), "at {at}");
    }
}

#[test]
fn holds_a_megabyte_and_no_more() {
    let text = |length: usize| fields(&[("text", &"x".repeat(length - "&text=".len()))]);
    assert_eq!(read(&write(&text(MAX_BYTES)).unwrap()).fields, text(MAX_BYTES));
    assert_eq!(write(&text(MAX_BYTES + 1)).unwrap_err().code(), "link-too-large");

    let link = read(&format!("view=phase&z={}", include_str!("fixtures/link-past-a-megabyte.txt").trim()));
    assert_eq!((codes(&link), &link.fields), (vec!["link-too-large"], &fields(&[("view", "phase")])));
    assert_eq!(codes(&read(&format!("text={}", "x".repeat(MAX_BYTES + 1)))), ["link-too-large"]);
    assert_eq!(codes(&read(&"a.b=1&".repeat(2001))), ["link-too-large"]);
}

#[test]
fn any_text_survives_the_round_trip_and_no_text_panics() {
    let pieces =
        ["%", "&", "=", "+", "#", " ", "\n", "β", "😀", "amp;", "z=", "v=", "p.", "pin1.", "%3D", "%F", "1", "text"];
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..500 {
        let length = random.random_range(0..400);
        let text: String = (0..length).map(|_| pieces[random.random_range(0..pieces.len())]).collect();
        let state = fields(&[("a.table", &text), ("text", &text)]);
        assert_eq!(read(&write(&state).unwrap()), Link { fields: state, warnings: vec![] });

        let salvaged = read(&text).fields;
        assert_eq!(read(&write(&salvaged).unwrap()).fields, salvaged);
    }
}
