use crate::{codes, mutations};
use lince_core::Floats;
use lince_core::table::{DateOrder, Decimal, MAX_BYTES, Options, Table, read, write};

const NAN: f64 = f64::NAN;
const CLEAN: &str = "dia,população,óbitos\n0,3.5,0\n1,1250,12\n2,12500.25,-7\n";
const CLEAN_COLUMNS: [&[f64]; 3] = [&[0.0, 1.0, 2.0], &[3.5, 1250.0, 12500.25], &[0.0, 12.0, -7.0]];

fn table(text: &str) -> Table {
    read(text.as_bytes(), &Options::default()).unwrap_or_else(|notice| panic!("{text:?}: {notice}"))
}

fn refusal(bytes: impl AsRef<[u8]>) -> &'static str {
    read(bytes.as_ref(), &Options::default()).unwrap_err().code()
}

/// Compared as text, in which NaN equals NaN.
#[track_caller]
fn assert_columns(table: &Table, expected: &[&[f64]], context: &str) {
    let columns: Vec<&[f64]> = table.columns.iter().map(|column| &column[..]).collect();
    assert_eq!(format!("{columns:?}"), format!("{expected:?}"), "{context:?}");
}

#[track_caller]
fn reads_as(text: &str, expected: &[&[f64]]) -> Table {
    let table = table(text);
    assert_columns(&table, expected, text);
    table
}

#[test]
fn every_encoding_and_line_ending_gives_the_same_table() {
    for ending in ["\n", "\r\n", "\r", "\r\r\n"] {
        let text = CLEAN.replace('\n', ending);
        let marked = format!("\u{feff}{text}");
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        for bytes in [
            text.clone().into_bytes(),
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            text.chars().map(|letter| letter as u8).collect(),
        ] {
            let table = read(&bytes, &Options::default()).unwrap();
            assert_eq!(table.names, ["dia", "população", "óbitos"]);
            assert_columns(&table, &CLEAN_COLUMNS, ending);
        }
    }
    assert_eq!(read(b"t,\x80 \x96 \x9c\n1,2\n", &Options::default()).unwrap().names[1], "€ – œ");
}

#[test]
fn a_table_as_people_save_it_gives_the_numbers_of_a_clean_one() {
    for text in [
        "dia;população;óbitos\n0;3,5;0\n1;1250;12\n2;12500,25;-7",
        "dia;população;óbitos\n0;3,5;0\n1;1.250;12\n2;12.500,25;−7\n",
        "dia;população;óbitos\n0;3,5;0\n1;1\u{a0}250;12\n2;12 500,25;-7\n",
        "dia,população,óbitos\n0,3.5,0\n1,\"1,250\",12\n2,\"12,500.25\",(7)\n",
        "dia,população,óbitos\n0,\"3,5\",0\n1,1250,12\n2,\"12500,25\",-7\n",
        "\"dia\", \"população\" ,\"óbitos\"\n\"0\",\"3.5\",\"0\"\n 1 , 1250 , 12 \n2,1.250025E+04,-7\n",
        "dia\tpopulação\tóbitos\r\n0\t3,5\t0\r\n1\t1250\t12\r\n2\t12500,25\t-7\r\n",
        "\"dia,população,óbitos\"\n\"0,3.5,0\"\n\"1,\"\"1,250\"\",12\"\n\"2,12500.25,-7\"\n",
        "sep=;\ndia;população;óbitos\n0;3.5;0\n1;1'250;12\n2;12'500.25;-7\n",
        "dia população óbitos\n0 3,5 0\n1 1250 12\n2 12500,25 -7\n",
        "dia   população  óbitos\n---   ---------  ------\n  0         3.5       0\n  1       1 250      12\n  2   12 500.25      -7\n",
        "| dia | população | óbitos |\n|---|---|---|\n| 0 | 3.5 | 0 |\n| 1 | 1250 | 12 |\n| 2 | 12500.25 | -7 |\n",
        "# Counted in 1978, by hand\n# dia população óbitos\n0 3.5 0\n1 1250 12\n2 12500.25 -7\n",
        "Surto de 1978, escola n.º 2\n\ndia,população,óbitos\n\n0,3.5,0\n,,\n1,1250,12\n2,12500.25,-7\n\nFonte: BMJ, 1978, 578\n",
        "Surto;;\nAno:;1978;\n;;\ndia;população;óbitos\n(d);(pessoas);(pessoas)\n0;3,5;0\n1;1250;12\n2;12500,25;-7\nTotal;13753,75;5\n",
        "1978\ndia;população;óbitos\ndias;pessoas;pessoas\n0;3,5;0\n1;1250;12\n2;12500,25;-7\n",
        ";dia;população;óbitos;\n;0;3,5;0;\n;1;1250;12;\n;2;12500,25;-7;\n",
        "dia,população,óbitos\n2,12500.25,-7\n0,3.5,0\n1,1250,12\n",
        "local,dia,população,óbitos,nota\nBraga,0,3.5,0,\"a, b\nc\"\nBraga,1,1250,12,\nBraga,2,12500.25,-7,ok\n",
    ] {
        assert_eq!(reads_as(text, &CLEAN_COLUMNS).names, ["dia", "população", "óbitos"], "{text:?}");
    }
}

#[test]
fn columns_without_a_header_get_letters() {
    for title in ["", "Flu in a school\n"] {
        assert_eq!(
            reads_as(&format!("{title}1,3\n2,8\n3,26\n"), &[&[1.0, 2.0, 3.0], &[3.0, 8.0, 26.0]]).names,
            ["A", "B"]
        );
    }
    assert_eq!(reads_as("ano;2019;2020\n1;2;3\n2;4;5\n", &[&[1.0, 2.0], &[2.0, 4.0], &[3.0, 5.0]]).names[2], "2020");
}

#[test]
fn one_column_with_decimal_commas_stays_one_column() {
    reads_as("leveduras\n9,6\n18,3\n47,2\n", &[&[9.6, 18.3, 47.2]]);
    reads_as("9,6\n18,3\n29\n", &[&[9.6, 18.3, 29.0]]);
}

#[test]
fn gaps_are_nan_and_unreadable_cells_are_reported() {
    let gaps = reads_as(
        "t;I\n0;\n1;NA\n2;-\n3;n/d\n4\n5;6\n",
        &[&[0.0, 1.0, 2.0, 3.0, 4.0, 5.0], &[NAN, NAN, NAN, NAN, NAN, 6.0]],
    );
    assert_eq!(codes(&gaps.warnings), [""; 0]);
    let odd = reads_as("t,I\n0,<5\n1,7\n2,8\n3,1e999\n", &[&[0.0, 1.0, 2.0, 3.0], &[NAN, 7.0, 8.0, NAN]]);
    assert!(odd.warnings[0].message().contains("(2). The first is on line 2: “<5”"));
}

#[test]
fn a_gap_in_aligned_text_stays_in_its_column() {
    let expected: [&[f64]; 3] = [&[0.0, 1.0, 2.0], &[254.0, NAN, 201.0], &[7.0, 14.0, 22.0]];
    assert_eq!(
        reads_as("t   S sãos    I\n0      254    7\n1            14\n2      201   22\n", &expected).names[1],
        "S sãos"
    );
    assert_eq!(refusal("t S I\n0 254 7\n1 14\n2 201 22\n"), "table-short-row");
}

#[test]
fn repeated_times_keep_their_order() {
    let sorted = reads_as("t,I\n2,9\n1,5\n2,7\n1,6\n", &[&[1.0, 1.0, 2.0, 2.0], &[5.0, 6.0, 9.0, 7.0]]);
    assert_eq!(codes(&sorted.warnings), ["table-sorted"]);
    reads_as("S,I\n9,1\n5,2\n", &[&[9.0, 5.0], &[1.0, 2.0]]);
}

#[test]
fn dates_count_days_from_the_first() {
    for dates in [
        ["2020-02-27", "2020-03-01", "2021-03-01"],
        ["27/02/2020", "01/03/2020", "1/3/2021"],
        ["2/27/20", "3/1/20", "3/1/21"],
        ["27.02.2020", "01.03.2020", "01.03.2021"],
        ["27-fev-2020", "1 de março de 2020", "Mar 1, 2021"],
        ["2020-02-27T00:00:00Z", "2020/03/01 00:00", "2021-03-01 12:00 AM"],
    ] {
        let text = format!("casos;quando\n1;{}\n2;{}\n3;{}\n", dates[0], dates[1], dates[2]);
        let table = reads_as(&text, &[&[1.0, 2.0, 3.0], &[0.0, 3.0, 368.0]]);
        assert_eq!((table.time, table.origins[1].as_deref()), (Some(1), Some("2020-02-27")));
    }
    reads_as("t,x\n1900-02-28 06:00,1\n1900-03-01 18:00,2\n", &[&[0.25, 1.75], &[1.0, 2.0]]);
    reads_as("hora,x\n0:30,1\n10:15,2\n", &[&[0.5, 10.25], &[1.0, 2.0]]);
    assert_eq!(refusal("d,x\n13/01/2020,1\n01/14/2020,2\n"), "table-mixed-dates");
}

#[test]
fn what_can_be_read_two_ways_is_refused_until_an_option_settles_it() {
    let numbers = "t\tP\n0\t1.234\n1\t2.345\n";
    let notice = read(numbers.as_bytes(), &Options::default()).unwrap_err();
    assert!(notice.message().starts_with("On line 2, “1.234” could be 1234 or"));
    for (decimal, first) in [(Decimal::Point, 1.234), (Decimal::Comma, 1234.0)] {
        let options = Options { decimal: Some(decimal), ..Options::default() };
        assert_eq!(read(numbers.as_bytes(), &options).unwrap().columns[1][0], first);
    }
    let dates = "d,I\n03/04/2020,1\n04/04/2020,2\n";
    assert_eq!(refusal(dates), "table-ambiguous-date");
    for (order, days) in [(DateOrder::DayFirst, 1.0), (DateOrder::MonthFirst, 31.0)] {
        let options = Options { date_order: Some(order), ..Options::default() };
        assert_eq!(read(dates.as_bytes(), &options).unwrap().columns[0][1], days);
    }
    assert_eq!(refusal("t;P\n0;1.234\n1;2.345\n"), "table-ambiguous-number");
    assert_eq!(refusal("t\ty\n0\t100\n1\t36.788\n2\t13.534\n"), "table-ambiguous-number");
}

#[test]
fn the_rest_of_the_table_settles_what_one_cell_leaves_open() {
    reads_as("t\tP\n0,5\t1.234\n", &[&[0.5], &[1234.0]]);
    reads_as("t\tP\n0\t0.125\n1\t1.234\n", &[&[0.0, 1.0], &[0.125, 1.234]]);
    reads_as("t,P\n0,1.234\n", &[&[0.0], &[1.234]]);
    reads_as("t;P\n0;1,234\n", &[&[0.0], &[1.234]]);
    let grouped = reads_as("t;P\n0;950\n1;1.234\n", &[&[0.0, 1.0], &[950.0, 1234.0]]);
    assert_eq!(codes(&grouped.warnings), ["table-taken-as-thousands"]);
}

#[test]
fn what_is_no_table_is_refused_with_its_cause() {
    assert_eq!(refusal(""), "table-no-numbers");
    assert_eq!(refusal("only,words\nin,here\n"), "table-no-numbers");
    assert_eq!(refusal(b"PK\x03\x04\x14\0"), "table-workbook");
    assert_eq!(refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01"), "table-not-text");
    assert_eq!(refusal("t,I\n0,1,5\n1,2,5\n"), "table-long-row");
    assert_eq!(refusal("t,0,1,2\nI,3,8,26\n"), "table-sideways");
}

#[test]
fn each_limit_is_met_and_then_refused() {
    let mut bytes = b"t,I\n1,2\n#".to_vec();
    bytes.resize(MAX_BYTES, b'x');
    assert_eq!(read(&bytes, &Options::default()).unwrap().columns[1][0], 2.0);
    bytes.push(b'x');
    assert_eq!(refusal(bytes), "table-too-large");
    assert_eq!(table(&vec!["1"; 1000].join(";")).columns.len(), 1000);
    assert_eq!(refusal(vec!["1"; 1001].join(";")), "table-too-wide");
}

#[test]
fn written_tables_read_back_exactly_in_both_dialects() {
    let values = [1.234, 2.345, 0.1 + 0.2, -1e-300, 9.223372036854776e18, NAN, 1234.0];
    let times = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
    let names = ["t", "=1+1", "a;b,\"c\"", "2020", "'@x", "β", "-x", "#", "u[n+1]"];
    for decimal in [Decimal::Point, Decimal::Comma] {
        for (width, rows) in [(names.len(), 7), (2, 2), (2, 1), (1, 7)] {
            let names: Vec<String> = names[..width].iter().map(|name| name.to_string()).collect();
            let column = |i: usize| if i == 0 && width > 1 { &times[..rows] } else { &values[..rows] };
            let columns: Vec<&[f64]> = (0..width).map(column).collect();
            let text = write(&names, &columns.iter().map(|c| Floats(c.to_vec())).collect::<Vec<_>>(), decimal).unwrap();
            assert_eq!(reads_as(&text, &columns).names, names);
        }
    }
}

#[test]
fn a_name_that_looks_like_a_formula_stays_text() {
    let written = write(&["t".into(), "=1+1".into()], &[Floats(vec![0.5]), Floats(vec![-2.0])], Decimal::Comma);
    assert_eq!(written.unwrap(), "\u{feff}t;\"'=1+1\"\r\n0,5;-2\r\n");
}

#[test]
fn damaged_tables_give_even_columns_or_a_refusal() {
    let samples = [
        CLEAN,
        "Título\ndata;é\n27/02/2020 10:30;1.234,5\n01/03/2020;\"2\"\nNota\n",
        "t   S    I\n0  254    7\n1        14\n2  2,5  22%\n",
    ];
    for bytes in samples.iter().flat_map(|sample| mutations(sample.as_bytes(), 4000)) {
        if let Ok(table) = read(&bytes, &Options::default()) {
            assert_eq!(table.names.len(), table.columns.len());
            assert!(table.columns.iter().all(|column| column.len() == table.columns[0].len() && !column.is_empty()));
        }
    }
}
