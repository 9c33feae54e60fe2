//! A figure that stands alone, for a report: title, legend, plot and caption on a sheet of paper.

use crate::layers::draw_marks;
use crate::surface::shortened;
use crate::{Align, Disc, Figure, Kind, Layer, Look, Paint, Paths, Point, Rect, Surface, Text};

const MOST_LINES: usize = 40;

/// The look gives the sheet's width and the plot's height; the sheet grows to hold the words.
pub fn draw_sheet(figure: &Figure, look: &Look, surface: &mut dyn Surface) {
    let em = look.font_size;
    let (margin, line) = (1.3 * em, 1.55 * em);
    let room = look.width - 2.0 * margin;
    let (title_size, caption_size) = (1.3 * em, 0.92 * em);
    let title = wrap(&figure.title, title_size, room, surface);
    let caption = wrap(&figure.caption, caption_size, room, surface);
    let legend = lay_out_legend(figure, em, room, surface);

    let legend_top = margin + title.len() as f64 * 1.3 * line;
    let plot_top = legend_top + legend.last().map_or(0.0, |entry| (entry.row + 1.3) * line);
    let caption_top = plot_top + look.height + if caption.is_empty() { 0.0 } else { 0.5 * em };
    let height = (caption_top + caption.len() as f64 * line + margin).ceil();

    surface.begin(look.width, height);
    let paper = Rect { left: 0.0, top: 0.0, right: look.width, bottom: height };
    surface.fill(&Paths::one(&paper.corners()), Paint::solid(look.paper));
    for (lines, top, size, spacing, color) in
        [(&title, margin, title_size, 1.3 * line, look.ink), (&caption, caption_top, caption_size, line, look.muted)]
    {
        for (row, text) in lines.iter().enumerate() {
            surface.text(Text::new(text, (margin, top + (row as f64 + 0.5) * spacing), Align::Start, size, color));
        }
    }
    for Entry { layer, label, left, row } in &legend {
        let (x, y) = (margin + left, legend_top + (row + 0.5) * line);
        draw_key(layer, Point { x: x + em, y }, look, surface);
        surface.text(Text::new(label, (x + 2.4 * em, y), Align::Start, em, look.ink));
    }
    let plot = Rect { left: margin, top: plot_top, right: look.width - margin, bottom: plot_top + look.height };
    crate::draw_in(plot, figure, look, surface);
}

struct Entry<'a> {
    layer: &'a Layer,
    label: String,
    left: f64,
    row: f64,
}

fn lay_out_legend<'a>(figure: &'a Figure, em: f64, room: f64, surface: &mut dyn Surface) -> Vec<Entry<'a>> {
    let (mut entries, mut left, mut row) = (Vec::new(), 0.0, 0.0);
    for layer in figure.layers.iter().filter(|layer| !layer.label.is_empty() && layer.kind != Kind::Heatmap) {
        let label = shortened(surface, &layer.label, em, room - 2.4 * em);
        let width = 2.4 * em + surface.text_width(&label, em);
        if left > 0.0 && left + width > room {
            (left, row) = (0.0, row + 1.0);
        }
        entries.push(Entry { layer, label, left, row });
        left += width + 1.3 * em;
    }
    entries
}

/// A small sample of a layer.
fn draw_key(layer: &Layer, center: Point, look: &Look, surface: &mut dyn Surface) {
    let em = look.font_size;
    let dot = [Disc { center, radius: 0.3 * em }];
    match layer.kind {
        Kind::Points | Kind::Density => draw_marks(&dot, layer, layer.paint(), look, surface),
        Kind::Band | Kind::Bars | Kind::Span | Kind::Region => {
            let (Point { x, y }, across, up) = (center, 0.8 * em, 0.42 * em);
            let patch = Rect { left: x - across, top: y - up, right: x + across, bottom: y + up };
            surface.fill(&Paths::one(&patch.corners()), layer.paint());
        }
        _ => {
            surface.stroke(&Paths::one(&[center.moved(-em, 0.0), center.moved(em, 0.0)]), layer.pen(look));
            if layer.kind == Kind::Line && layer.size.is_some() {
                surface.discs(&dot, layer.paint(), None);
            }
        }
    }
}

/// Breaks text into lines, at spaces but never beside an equals sign.
fn wrap(text: &str, size: f64, room: f64, surface: &mut dyn Surface) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.replace(" = ", "\u{a0}=\u{a0}").lines() {
        for (index, word) in paragraph.split(' ').filter(|word| !word.is_empty()).enumerate() {
            let longer = lines.last().filter(|_| index > 0).map(|line| format!("{line} {word}"));
            if let Some(longer) = longer.filter(|longer| surface.text_width(longer, size) <= room) {
                lines.pop();
                lines.push(longer);
            } else if lines.len() < MOST_LINES {
                lines.push(shortened(surface, word, size, room));
            } else {
                lines.push("…".into());
                return lines;
            }
        }
    }
    lines
}
