use super::*;
use lince_core::chance::random::Random;

/// The edges by name, and the codes of the warnings.
fn read(text: &str) -> (String, Vec<&'static str>) {
    let graph = built(&typed(text));
    let name =
        |node: &f64| graph.names.as_ref().map_or((node + 1.0).to_string(), |names| names[*node as usize].clone());
    let edges: Vec<String> =
        graph.from.iter().zip(graph.to.iter()).map(|(a, b)| format!("{}~{}", name(a), name(b))).collect();
    (edges.join(" "), graph.warnings.iter().map(|warning| warning.code()).collect())
}

#[test]
fn edges_read_the_same_however_they_are_written() {
    for text in [
        "1 2\n2 3\n2 4",
        "\u{feff}1,2\r\n2,3\r\n\r\n2,4\r\n",
        "2;3\r1;2\r2;4",
        "1\t2\n2\t3\n2\t4",
        "1-2, 2-3, 2-4",
        "```\n1.0,2\n2.0,3.0\n2,4\n```",
        "1-2\n2-3\n2-4",
        "1 - 2\n2 - 3\n2 - 4",
        "1 -- 2\n2 -- 3\n2 -- 4",
        "# contacts\n  1   2 \n\"2\" \"3\"\n2\u{a0}4",
        "[[1, 2], [2, 3], [2, 4]]",
        "(1,2), (2,3), (2,4)",
        ",1,2,\n,2,3,\n,,,\n,2,4,",
    ] {
        assert_eq!(read(text), ("1~2 2~3 2~4".to_owned(), vec![]), "{text:?}");
    }
}

#[test]
fn a_list_says_what_was_done_to_it() {
    for (text, edges, codes) in [
        ("Ana Sá, Rui\nRui, \"Silva, Eva\"", "Ana Sá~Rui Rui~Silva, Eva", &[][..]),
        ("Ana-Maria,Rui\nRui,Eva", "Ana-Maria~Rui Rui~Eva", &[]),
        ("A-1,A-2\nA-2,B-1", "A-1~A-2 A-2~B-1", &[]),
        ("Pessoa 1;Pessoa 2\nPessoa 2;Pessoa 3", "Pessoa 1~Pessoa 2 Pessoa 2~Pessoa 3", &[]),
        ("a b\nb c", "a~b b~c", &[]),
        ("from,to\nAna,Rui\nRui,Ana\nEva,Eva", "Ana~Rui", &["network-header", "repeated-edges", "self-loops"]),
        ("Turma B\nPessoa 1;Pessoa 2\nAna;Rui", "Ana~Rui", &["network-header", "network-header"]),
        ("u v\n1 2\n2 3", "1~2 2~3", &["network-header"]),
        ("source,target,weight\n0,1,1\n1,2,1", "0~1 1~2", &["network-header", "weights-ignored"]),
        ("x;y;peso\nAna;Rui;0,5\nRui;Eva;0", "Ana~Rui", &["network-header", "zero-weights", "weights-ignored"]),
        ("1 2 0.5\n2 3 1\n3 1 2", "1~2 1~3 2~3", &["weights-ignored"]),
        ("id,weight,target,source\n1,2,7,8\n2,1,8,9\n3,1,9,7", "7~8 7~9 8~9", &["network-header", "weights-ignored"]),
        ("de,para,dia\nAna,Rui,0", "Ana~Rui", &["network-header", "weights-ignored"]),
        ("Ana -> Rui\nEva", "Ana~Rui", &["lone-nodes", "arrows-ignored"]),
    ] {
        assert_eq!(read(text), (edges.to_owned(), codes.to_vec()), "{text:?}");
    }
}

#[test]
fn a_matrix_reads_with_or_without_names() {
    for (text, edges) in [
        ("0 1 0\n1 0 1\n0 1 0", "1~2 2~3"),
        ("[0 1 0; 1 0 1; 0 1 0]", "1~2 2~3"),
        ("[[0, 1, 0],\n [1, 0, 1],\n [0, 1, 0]]", "1~2 2~3"),
        ("0 1\n1 0", "1~2"),
        ("Nó 1;Nó 2;Nó 3\n0;1;0\n1;0;0\n0;0;0", "Nó 1~Nó 2"),
        (",1,\n1,,1\n,1,", "1~2 2~3"),
        (",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0", "1~2 2~3"),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0", "a~b b~c"),
        ("  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "a~b b~c"),
        ("nome;a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0", "a~b b~c"),
        ("\ta\tb\tc\na\t0\t1\t0\nb\t1\t0\t1\nc\t0\t1\t0", "a~b b~c"),
    ] {
        assert_eq!(read(text), (edges.to_owned(), vec!["read-as-matrix"]), "{text:?}");
    }
}

#[test]
fn what_is_wrong_is_named_with_its_place() {
    for (text, code, words, place) in [
        ("0 1 0\n1 0 1\n0 0 0", "matrix-not-symmetric", "row 2, column 3 holds 1", (2, 5)),
        ("0 1 0\n1 0\n0 1 0", "matrix-missing-cell", "row 2, column 3", (2, 4)),
        ("0 1 0\n1 0 1", "matrix-missing-cell", "row 3, column 1", (2, 6)),
        ("0 1 0\n1 0 1 1\n0 1 0", "matrix-extra-cell", "row 2, column 4", (2, 7)),
        ("0 1 0\n1 0 1\n0 1 0\n0 0 1", "matrix-extra-cell", "row 4, column 1", (4, 1)),
        ("0 1 0\n1 0 x\n0 1 0", "matrix-bad-cell", "row 2, column 3 holds “x”", (2, 5)),
        (",a,b,c\nb,0,1,0\na,1,0,1\nc,0,1,0", "matrix-labels-differ", "“b”", (2, 1)),
        ("Ana,\"Rui\nSá\"\nAna,Eva", "unclear-edge", "Rui", (1, 1)),
        ("Ana Rui\nAna Maria Eva", "unclear-edge", "“Ana Maria Eva”", (2, 1)),
        ("1 2\n2 3 4\n5 6\n6 7", "unclear-edge", "“2 3 4”", (2, 1)),
    ] {
        let notice = network(&typed(text), false, &mut |_| {}).unwrap_err();
        assert_eq!((notice.code(), notice.place().map(|at| (at.line, at.column))), (code, Some(place)), "{text:?}");
        assert!(notice.message().contains(words), "{notice}");
    }
}

#[test]
fn no_text_panics() {
    let pieces =
        ["0", "1", "1", "2", "é", "to", " ", " ", ",", ",", ";", "\t", "\n", "\n", "\"", "-", "[", "]", "->", "#"];
    let mut random = Random::new(1, 0);
    for _ in 0..60_000 {
        let text: String = (0..random.below(30)).map(|_| pieces[random.below(pieces.len())]).collect();
        if let Ok(graph) = network(&typed(&text), false, &mut |_| {}) {
            assert!(graph.names.is_none_or(|names| names.len() == graph.nodes), "{text:?}");
        }
    }
}
