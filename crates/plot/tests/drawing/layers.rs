use crate::record::{Picture, UNIT, fitted, framed, layer};
use lince_plot::{Kind, Layer, Look};

/// The least x and y and the greatest x and y of each shape of the layer, in hundredths of the plotting area.
fn boxes(picture: &Picture) -> Vec<[f64; 4]> {
    let shapes = picture.record.fills.iter().filter(|(_, paint)| paint.color == 0x123456);
    let grow = |[x0, y0, x1, y1]: [f64; 4], [x, y]: [f64; 2]| [x0.min(x), y0.min(y), x1.max(x), y1.max(y)];
    let bounds =
        shapes.map(|(shape, _)| shape.iter().map(|&at| picture.fractions(at)).fold([9.0, 9.0, -9.0, -9.0], grow));
    bounds.map(|bounds| bounds.map(|at| (100.0 * at).round())).collect()
}

#[test]
fn points_out_of_sight_are_dropped_and_the_rest_keep_their_size_and_colour() {
    let mut points = layer(Kind::Points, &[0.25, 2.0, f64::NAN, 1.0], &[0.5, 0.5, 0.5, 1.0]);
    (points.sizes, points.colors) = (vec![2.0, 3.0, 4.0, 5.0].into(), vec![0.0, 0.0, 0.0, 3.0].into());
    let look = Look { series: vec![7.0, 9.0].into(), ..Look::default() };
    let picture = Picture::with(&framed(points, UNIT, UNIT), &look);
    let seen = |(disc, paint): &(lince_plot::Disc, lince_plot::Paint)| {
        (picture.fractions(disc.center), disc.radius, paint.color)
    };
    assert_eq!(
        picture.record.discs.iter().map(seen).collect::<Vec<_>>(),
        [([0.25, 0.5], 2.0, 7), ([1.0, 1.0], 5.0, 9)]
    );
}

#[test]
fn a_band_is_clipped_and_splits_at_a_gap() {
    let mut band = layer(Kind::Band, &[0.0, 0.2, 0.5, 0.8, 2.0], &[0.1; 5]);
    band.y2 = vec![0.3, 0.3, f64::NAN, 1e308, 1e308].into();
    assert_eq!(boxes(&Picture::of(&framed(band, UNIT, UNIT))), [[0.0, 10.0, 20.0, 30.0], [80.0, 10.0, 100.0, 100.0]]);
}

#[test]
fn bars_rise_from_zero_or_from_the_foot_of_a_logarithmic_axis() {
    let bars = layer(Kind::Bars, &[0.25, 0.75], &[10.0, 0.0]);
    assert_eq!(boxes(&Picture::of(&framed(bars.clone(), UNIT, [-10.0, 10.0]))), [[0.0, 50.0, 50.0, 100.0]]);
    let mut figure = framed(bars, UNIT, [1.0, 100.0]);
    figure.y.log = true;
    assert_eq!(boxes(&Picture::of(&figure)), [[0.0, 0.0, 50.0, 50.0]]);
}

#[test]
fn a_span_reaches_the_frame_on_its_open_sides() {
    let span = layer(Kind::Span, &[0.6, f64::INFINITY], &[]);
    assert_eq!(boxes(&Picture::of(&framed(span, UNIT, UNIT))), [[60.0, 0.0, 100.0, 100.0]]);
}

#[test]
fn field_arrows_follow_the_direction_on_screen() {
    let mut field = layer(Kind::Arrows, &[0.5, 0.2, 0.3], &[500.0; 3]);
    (field.x2, field.y2) = (vec![1.0, 0.0, f64::NAN].into(), vec![1000.0, 0.0, 1.0].into());
    let picture = Picture::of(&framed(field, UNIT, [0.0, 1000.0]));
    let [shaft] = &picture.record.strokes[..] else { panic!("a resting or undefined point has no arrow") };
    let [tail, head] = [shaft[0], shaft[1]].map(|point| picture.fractions(point));
    assert!(head[0] > tail[0] && ((head[1] - tail[1]) / (head[0] - tail[0]) - 1.0).abs() < 1e-9, "along the diagonal");
}

#[test]
fn a_heat_map_has_its_first_row_at_the_foot_and_a_blank_for_nan() {
    let map = Layer { columns: 2.0, z: vec![0.0, 1.0, f64::NAN, 0.0].into(), ..layer(Kind::Heatmap, &UNIT, &UNIT) };
    let picture = Picture::of(&fitted(map));
    assert_eq!((picture.drawn.x, picture.drawn.y), ([-0.5, 1.5], [-0.5, 1.5]));
    let (width, pixels) = picture.record.images.last().unwrap();
    let (lowest, highest) = ([0x44, 0x01, 0x54, 255], [0xfd, 0xe7, 0x25, 255]);
    let corners = [pixels.len() - width, pixels.len() - 1, 0, width - 1].map(|index| pixels[index]);
    assert_eq!(corners, [lowest, highest, [0; 4], lowest]);
}

#[test]
fn a_density_image_marks_just_the_pixels_with_points_and_darkens_the_crowded() {
    let density = layer(Kind::Density, &[0.0, 1.0, 0.0, 5.0, f64::NAN], &[1.0, 0.0, 1.0, 0.5, 0.5]);
    let picture = Picture::of(&framed(density, UNIT, UNIT));
    let pixels = &picture.record.images[0].1;
    assert_eq!(pixels.iter().filter(|pixel| pixel[3] > 0).count(), 2);
    assert!(pixels[0][3] > pixels[pixels.len() - 1][3] && pixels[pixels.len() - 1][3] > 0);
}
