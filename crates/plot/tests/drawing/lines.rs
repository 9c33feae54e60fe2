use crate::record::{Picture, UNIT, fitted, framed, layer};
use lince_plot::{Kind, Layer};

fn line(x: &[f64], y: &[f64]) -> Layer {
    layer(Kind::Line, x, y)
}

#[test]
fn a_gap_splits_a_line() {
    for gap in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let figure = framed(line(&[0.0, 0.2, 0.5, 0.8, 1.0], &[0.5, 0.6, gap, 0.7, 0.8]), UNIT, UNIT);
        Picture::of(&figure).assert_strokes(&[&[[0.0, 0.5], [0.2, 0.6]], &[[0.8, 0.7], [1.0, 0.8]]]);
    }
}

#[test]
fn a_point_between_gaps_still_shows() {
    let figure = framed(line(&[0.0, 0.5, 1.0], &[f64::NAN, 0.5, f64::NAN]), UNIT, UNIT);
    Picture::of(&figure).assert_strokes(&[&[[0.5, 0.5], [0.5, 0.5]]]);
}

#[test]
fn a_line_that_leaves_the_frame_does_not_run_along_its_edge() {
    let figure = framed(line(&[0.0, 0.4, 0.6, 1.0], &[0.0, 2.0, 2.0, 0.0]), UNIT, UNIT);
    Picture::of(&figure).assert_strokes(&[&[[0.0, 0.0], [0.2, 1.0]], &[[0.8, 1.0], [1.0, 0.0]]]);
}

#[test]
fn a_leap_to_the_largest_number_is_vertical_from_where_it_starts() {
    let figure = framed(line(&[0.0, 0.5, 1.0], &[0.2, 0.2, f64::MAX]), UNIT, UNIT);
    Picture::of(&figure).assert_strokes(&[&[[0.0, 0.2], [0.5, 0.2], [0.5, 1.0]]]);
}

#[test]
fn a_line_between_two_huge_values_crosses_where_it_should() {
    let figure = framed(line(&UNIT, &[-0.5e308, 1.5e308]), UNIT, UNIT);
    Picture::of(&figure).assert_strokes(&[&[[0.25, 0.0], [0.25, 1.0]]]);
}

#[test]
fn a_deep_zoom_between_two_points_keeps_the_slope() {
    let window = 1e-8;
    let figure = framed(line(&[0.0, 100.0], &[0.0, 50.0]), [40.0, 40.0 + window], [20.0, 20.0 + window]);
    Picture::of(&figure).assert_strokes(&[&[[0.0, 0.0], [1.0, 0.5]]]);
}

#[test]
fn a_zoom_beside_a_line_shows_none_of_it() {
    Picture::of(&framed(line(&[0.0, 100.0], &[0.0, 50.0]), [40.0, 40.1], [21.0, 21.1])).assert_strokes(&[]);
}

#[test]
fn overflow_ends_the_curve() {
    let t: Vec<f64> = (0..=1000).map(|step| f64::from(step) / 10.0).collect();
    let population: Vec<f64> = t.iter().map(|t| 10.0 * (10.0 * t).exp()).collect();
    let picture = Picture::of(&fitted(line(&t, &population)));
    let [curve] = &picture.record.strokes[..] else { panic!("not one curve") };
    // 10·e^(10t) passes the largest number at t = 70.75.
    assert!((picture.fractions(curve[curve.len() - 1])[0] - 0.707).abs() < 1e-9);
    assert!(curve.windows(2).all(|pair| pair[1].y <= pair[0].y), "it only rises");
    assert!(picture.y_labels().contains(&"10³⁰⁸"));
}

#[test]
fn a_constant_is_level_in_the_middle_whatever_its_rounding_noise() {
    for value in [1000.0, -3.0, 1e-200, 1e300] {
        let picture = Picture::of(&fitted(line(&[0.0, 0.5, 1.0], &[value, value * (1.0 + 1e-13), value])));
        picture.assert_strokes(&[&[[0.0, 0.5], [0.5, 0.5], [1.0, 0.5]]]);
        assert!(picture.y_labels().len() >= 3);
    }
    Picture::of(&fitted(line(&UNIT, &[0.0, 0.0]))).assert_strokes(&[&[[0.0, 0.0], [1.0, 0.0]]]);
}

#[test]
fn a_logarithmic_axis_leaves_out_what_is_not_positive() {
    let mut figure =
        framed(line(&[0.0, 0.2, 0.4, 0.6, 0.8, 1.0], &[1.0, 10.0, 0.0, -5.0, 10.0, 100.0]), UNIT, [1.0, 100.0]);
    figure.y.log = true;
    Picture::of(&figure).assert_strokes(&[&[[0.0, 0.0], [0.2, 0.5]], &[[0.8, 0.5], [1.0, 1.0]]]);
}

#[test]
fn steps_hold_each_value_until_the_next() {
    let figure = framed(Layer { step: true, ..line(&[0.0, 0.5], &[0.2, 0.8]) }, UNIT, UNIT);
    Picture::of(&figure).assert_strokes(&[&[[0.0, 0.2], [0.5, 0.2], [0.5, 0.8]]]);
}

#[test]
fn a_million_points_are_thinned_and_a_lone_spike_survives() {
    let x: Vec<f64> = (0..1_000_000).map(|index| f64::from(index) / 1e6).collect();
    let mut y = vec![0.1; x.len()];
    y[314_159] = 0.9;
    let picture = Picture::of(&framed(line(&x, &y), UNIT, UNIT));
    let curve = &picture.record.strokes[0];
    assert!(curve.len() as f64 <= 4.0 * picture.drawn.width);
    let is_spike = |[x, y]: [f64; 2]| (x - 0.314159).abs() < 1e-9 && (y - 0.9).abs() < 1e-9;
    assert!(curve.iter().any(|&point| is_spike(picture.fractions(point))));
}

#[test]
fn arrowheads_point_the_way_the_line_runs() {
    let picture = Picture::of(&framed(Layer { arrows: 2.0, ..line(&[1.0, 0.0], &[0.5, 0.5]) }, UNIT, UNIT));
    let heads: Vec<_> = picture.record.fills.iter().filter(|(_, paint)| paint.color == 0x123456).collect();
    assert_eq!(heads.len(), 2);
    assert!(heads.iter().all(|(head, _)| head[1..].iter().all(|corner| corner.x > head[0].x)));
}

#[test]
fn tags_of_lines_that_end_together_move_apart() {
    let tagged = |text: &str| Layer { text: text.into(), ..line(&UNIT, &[1.0, 0.0]) };
    let mut figure = framed(tagged("S"), UNIT, UNIT);
    figure.layers.push(tagged("I"));
    let texts = Picture::of(&figure).record.texts;
    let height = |tag: &str| texts.iter().find(|(text, _)| text == tag).unwrap().1.y;
    assert!((height("S") - height("I")).abs() > 12.9);
}
