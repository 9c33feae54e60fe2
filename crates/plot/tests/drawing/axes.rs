use crate::record::{Picture, UNIT, fitted, framed, layer};
use lince_plot::{Axis, Figure, Kind, Look};

fn y_labels(axis: Axis, [min, max]: [f64; 2]) -> String {
    let figure = Figure { y: Axis { min: Some(min), max: Some(max), ..axis }, ..Figure::default() };
    let look = Look { decimal: ",".into(), height: 240.0, ..Look::default() };
    Picture::with(&figure, &look).y_labels().join(" | ").replace('\u{202f}', " ")
}

#[test]
fn ticks_are_round_and_in_the_readers_notation() {
    for (range, expected) in [
        ([0.0, 1.0], "0 | 0,2 | 0,4 | 0,6 | 0,8 | 1,0"),
        ([-0.3, 0.3], "−0,3 | −0,2 | −0,1 | 0 | 0,1 | 0,2 | 0,3"),
        ([0.0, 20000.0], "0 | 5000 | 10 000 | 15 000 | 20 000"),
        ([0.0, 2e8], "0 | 5×10⁷ | 10⁸ | 1,5×10⁸ | 2×10⁸"),
        ([0.0, 2e-111], "0 | 5×10⁻¹¹² | 10⁻¹¹¹ | 1,5×10⁻¹¹¹ | 2×10⁻¹¹¹"),
        ([995.52552, 995.525522], "995,5255200 | 995,5255205 | 995,5255210 | 995,5255215 | 995,5255220"),
        ([f64::MIN, f64::MAX], "−10³⁰⁸ | 0 | 10³⁰⁸"),
    ] {
        assert_eq!(y_labels(Axis::default(), range), expected);
    }
}

#[test]
fn whole_numbers_and_percentages() {
    assert_eq!(y_labels(Axis { integer: true, ..Axis::default() }, [0.0, 2.0]), "0 | 1 | 2");
    assert_eq!(y_labels(Axis { percent: true, ..Axis::default() }, [0.0, 0.2]), "0 % | 5 % | 10 % | 15 % | 20 %");
}

#[test]
fn logarithmic_ticks_suit_wide_and_narrow_ranges() {
    for (range, expected) in [
        ([1.0, 1000.0], "1 | 10 | 100 | 1000"),
        ([1.0, 100.0], "1 | 2 | 5 | 10 | 20 | 50 | 100"),
        ([1e-111, 100.0], "10⁻¹⁰⁰ | 10⁻⁸⁰ | 10⁻⁶⁰ | 10⁻⁴⁰ | 10⁻²⁰ | 1"),
        ([990.0, 1010.0], "990 | 995 | 1000 | 1005 | 1010"),
        ([3.0, 40.0], "5 | 10 | 20"),
    ] {
        assert_eq!(y_labels(Axis { log: true, ..Axis::default() }, range), expected);
    }
}

#[test]
fn a_fitted_range_starts_at_zero_for_counts_and_leaves_room_above() {
    let mut figure = fitted(layer(Kind::Line, &[0.0, 100.0], &[3.0, 1000.0]));
    figure.y.include.push(0.0);
    let drawn = Picture::of(&figure).drawn;
    assert_eq!(drawn.x, [0.0, 100.0]);
    assert_eq!(drawn.y[0], 0.0);
    assert!(drawn.y[1] > 1000.0 && drawn.y[1] <= 1100.0);
}

#[test]
fn a_fitted_y_follows_the_part_of_x_in_sight() {
    let mut figure = fitted(layer(Kind::Line, &[0.0, 100.0], &[0.0, 1000.0]));
    (figure.x.min, figure.x.max) = (Some(40.0), Some(41.0));
    let [low, high] = Picture::of(&figure).drawn.y;
    assert!((399.0..=400.0).contains(&low) && (410.0..=411.0).contains(&high), "{low} to {high}");
}

#[test]
fn equal_aspect_makes_a_unit_as_long_on_both_axes() {
    let figure = Figure { equal_aspect: true, ..framed(layer(Kind::Points, &[], &[]), [-1.0, 1.0], [-1.0, 1.0]) };
    let drawn = Picture::of(&figure).drawn;
    let (across, up) = (drawn.width / (drawn.x[1] - drawn.x[0]), drawn.height / (drawn.y[1] - drawn.y[0]));
    assert!((across / up - 1.0).abs() < 1e-12);
    assert_eq!(drawn.y, [-1.0, 1.0]);
}

#[test]
fn long_labels_on_a_phone_neither_touch_nor_get_cut() {
    let figure = framed(layer(Kind::Line, &[], &[]), [123_456.0, 123_456.01], UNIT);
    let picture = Picture::with(&figure, &Look { width: 300.0, ..Look::default() });
    let labels = picture.x_labels();
    assert!(labels.len() >= 2, "{labels:?}");
    let mut right = 0.0;
    for (text, at) in picture.record.texts.iter().filter(|(text, _)| labels.contains(&text.as_str())) {
        let half = lince_plot::Surface::text_width(&mut lince_plot::Svg::new(""), text, 13.0) / 2.0;
        assert!(at.x - half >= right, "{text}");
        right = at.x + half;
    }
    assert!(right <= 300.0);
}

#[test]
fn the_grid_covers_whole_device_pixels() {
    for ratio in [1.0, 1.25, 2.0, 2.625] {
        let look = Look { ratio, ..Look::default() };
        let fills = Picture::with(&Figure::default(), &look).record.fills;
        let grid: Vec<_> = fills.iter().filter(|(_, paint)| paint.color == look.grid).collect();
        let is_whole = |at: f64| (at * ratio - (at * ratio).round()).abs() < 1e-9;
        assert!(!grid.is_empty());
        assert!(grid.iter().flat_map(|(corners, _)| corners).all(|at| is_whole(at.x) && is_whole(at.y)));
    }
}
