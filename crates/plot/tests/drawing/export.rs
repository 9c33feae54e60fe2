use crate::record::{UNIT, framed, layer};
use lince_plot::{Dash, Figure, Kind, Layer, Look, Plotters, Svg, draw, draw_sheet};
use plotters_svg::SVGBackend;

fn sheet(figure: &Figure) -> String {
    let mut svg = Svg::new(&figure.title);
    draw_sheet(figure, &Look::default(), &mut svg);
    svg.finish()
}

#[test]
fn a_sheet_has_its_title_legend_and_all_of_a_long_caption() {
    let mut figure = framed(Layer { label: "infected".into(), ..layer(Kind::Line, &UNIT, &UNIT) }, UNIT, UNIT);
    figure.title = "SIR epidemic".into();
    figure.caption = (0..40).map(|index| format!("k{index} = 0.5; ")).collect();
    let svg = sheet(&figure);
    assert!(svg.contains(">SIR epidemic</text>") && svg.contains(">infected</text>"));
    assert!((0..40).all(|index| svg.contains(&format!("k{index}\u{a0}=\u{a0}0.5;"))));
    assert!(svg.lines().filter(|line| line.contains("0.5;")).count() > 1, "the caption wraps");
}

#[test]
fn markup_stays_text() {
    let markup = "</text><script>&\u{0}";
    let mut figure =
        framed(Layer { label: markup.into(), text: markup.into(), ..layer(Kind::Rule, &UNIT, &[]) }, UNIT, UNIT);
    (figure.title, figure.caption, figure.x.label) = (markup.into(), markup.into(), markup.into());
    let svg = sheet(&figure);
    assert!(!svg.contains("<script") && !svg.contains('\0'));
    assert_eq!(svg.matches("&lt;/text&gt;&lt;script&gt;&amp;").count(), 6);
}

#[test]
fn a_plotters_backend_gets_fine_units_text_and_dashes() {
    let dashed = Layer { dash: Dash::Dashed, width: Some(2.0), ..layer(Kind::Line, &UNIT, &[0.5, 0.5]) };
    let mut text = String::new();
    let mut surface = Plotters::new(SVGBackend::with_string(&mut text, (7200, 4500)), 10.0, "serif");
    let drawn = draw(&framed(dashed, UNIT, UNIT), &Look::default(), &mut surface);
    assert!(!surface.failed);
    drop(surface);
    // A dash and a gap are each three widths long.
    assert_eq!(text.matches("stroke=\"#123456\" stroke-width=\"20\"").count(), (drawn.width / 12.0).ceil() as usize);
    assert!(text.contains("0.5\n</text>"));
}
