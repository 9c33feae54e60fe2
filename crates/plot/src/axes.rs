//! Lays out the frame so that every label has room, and draws the grid, the axes and the colour bar.

use crate::frame::{Frame, Scale};
use crate::layers::{Ramp, TAG_GAP};
use crate::surface::shortened;
use crate::ticks::ticks;
use crate::{Align, Axis, Figure, Kind, Look, Paint, Paths, Rect, Surface, Text, Tick, range};
use lince_core::notice::rounded;

// Lengths in units of the font size.
const TICK: f64 = 0.35;
const GAP: f64 = 0.35;
const LINE: f64 = 1.45;
const BAR_WIDTH: f64 = 0.9;
const BAR_GAP: f64 = 0.8;
const X_TICK_SPACING: f64 = 5.0;
const Y_TICK_SPACING: f64 = 2.4;

pub struct Axes<'a> {
    pub frame: Frame,
    area: Rect,
    x_ticks: Vec<Tick>,
    y_ticks: Vec<Tick>,
    /// Whether the y label runs up the side. A symbol, or any label on a narrow screen, goes above the axis instead.
    upright: bool,
    bar: Option<ColorBar<'a>>,
}

struct ColorBar<'a> {
    label: &'a str,
    ramp: Ramp,
    ticks: Vec<Tick>,
}

fn widest(ticks: &[Tick], look: &Look, surface: &mut dyn Surface) -> f64 {
    ticks.iter().map(|tick| surface.text_width(&tick.label, look.font_size)).fold(0.0, f64::max)
}

impl<'a> Axes<'a> {
    pub fn lay_out(area: Rect, figure: &'a Figure, look: &Look, surface: &mut dyn Surface) -> Self {
        let em = look.font_size;
        let heatmap = figure.layers.iter().find(|layer| layer.kind == Kind::Heatmap);
        let has_label = |axis: &Axis| !axis.hidden && !axis.label.is_empty();
        let upright = has_label(&figure.y) && area.width() > 34.0 * em && figure.y.label.chars().count() > 3;
        let has_heading = (has_label(&figure.y) && !upright) || heatmap.is_some_and(|map| !map.label.is_empty());

        let marks = figure.layers.iter().filter(|layer| layer.kind == Kind::Points);
        let radii = marks.flat_map(|layer| layer.sizes.iter().copied().chain(layer.size));
        let edge = (radii.fold(2.0, f64::max) * look.scale + 2.0).min(area.height() / 8.0);
        let under = em * (TICK + LINE + if has_label(&figure.x) { LINE } else { 0.0 });
        let y_overhang = if figure.y.hidden { edge } else { edge.max(0.7 * em) };
        let top = look.snap(area.top + y_overhang + if has_heading { LINE * em } else { 0.0 });
        let bottom = look.snap(area.bottom - if figure.x.hidden { y_overhang } else { under }).max(top + 1.0);
        let most_y = (bottom - top) / (Y_TICK_SPACING * em);

        let bar = heatmap.filter(|_| !(figure.x.hidden && figure.y.hidden)).map(|layer| {
            let ramp = Ramp::of(layer);
            let mut ticks = ticks(&Axis::default(), &ramp.scale, most_y, &look.decimal);
            // The value where the colours diverge is the one that the reader looks for.
            if let Some(at) = layer.center.filter(|&at| (0.0..=1.0).contains(&ramp.scale.fraction(at))) {
                let apart = |tick: &Tick| (ramp.scale.fraction(tick.at) - ramp.scale.fraction(at)).abs();
                ticks.retain(|tick| apart(tick) * (bottom - top) > em);
                ticks.push(Tick { at, label: rounded(at, 4).replace('.', &look.decimal).replace('-', "−") });
            }
            ColorBar { label: &layer.label, ticks, ramp }
        });
        let tags = figure.layers.iter().filter(|layer| layer.has_tag());
        let tag_room = tags.map(|tag| surface.text_width(&tag.text, em) + TAG_GAP * em + 2.0).fold(edge, f64::max);
        let beside = bar.as_ref().map_or(tag_room.min(area.width() / 4.0), |bar| {
            em * (BAR_GAP + BAR_WIDTH + TICK + GAP) + widest(&bar.ticks, look, surface) + 2.0
        });

        let (x, y) = range::choose(figure);
        let frame = Frame { x, y, rect: Rect { top, bottom, ..area } };
        let mut axes = Self { frame, area, x_ticks: Vec::new(), y_ticks: Vec::new(), upright, bar };
        // The margins depend on the labels, which depend on the frame; and with equal aspect so do the ranges.
        for _ in 0..2 {
            axes.choose_ticks(figure, most_y, look, surface);
            let mut left = area.left + edge;
            if !figure.y.hidden {
                let labels = widest(&axes.y_ticks, look, surface).min(area.width() / 2.0);
                left = area.left + labels + em * (TICK + GAP + if upright { LINE + GAP } else { 0.0 }) + 2.0;
            }
            let overhang = (widest(&axes.x_ticks, look, surface) / 2.0 + 1.0).min(area.width() / 6.0);
            let left = look.snap(left.max(area.left + overhang.min(em)));
            let right = look.snap(area.right - beside.max(overhang)).max(left + 1.0);
            axes.frame = Frame { x, y, rect: Rect { left, top, right, bottom } };
            if figure.equal_aspect {
                let stretch = (y.span() / (bottom - top)) / (x.span() / (right - left));
                (axes.frame.x, axes.frame.y) = (x.widened(stretch.max(1.0)), y.widened((1.0 / stretch).max(1.0)));
            }
        }
        axes.choose_ticks(figure, most_y, look, surface);
        axes
    }

    fn choose_ticks(&mut self, figure: &Figure, most_y: f64, look: &Look, surface: &mut dyn Surface) {
        let (Frame { x, y, rect }, em) = (&self.frame, look.font_size);
        self.y_ticks = ticks(&figure.y, y, most_y.min(11.0), &look.decimal);
        let most_x = (rect.width() / (X_TICK_SPACING * em)).clamp(5.5, 12.0);
        self.x_ticks = ticks(&figure.x, x, most_x, &look.decimal);
        let room = rect.width() / (widest(&self.x_ticks, look, surface) + em);
        if room < most_x {
            self.x_ticks = ticks(&figure.x, x, room, &look.decimal);
        }
    }

    pub fn draw(&self, figure: &Figure, look: &Look, surface: &mut dyn Surface) {
        let (Frame { x, y, rect }, em) = (&self.frame, look.font_size);
        let (mut grid, mut rules) = (Hairlines::new(look), Hairlines::new(look));
        let length = |tick: &Tick| TICK * em * if tick.label.is_empty() { 0.55 } else { 1.0 };

        let mut last_label = Rect { left: f64::MIN, right: f64::MIN, ..self.area };
        for tick in &self.x_ticks {
            let at = rect.left + x.fraction(tick.at) * rect.width();
            rules.vertical(at, rect.bottom, rect.bottom + length(tick));
            if tick.label.is_empty() {
                continue;
            }
            if figure.x.grid != Some(false) {
                grid.vertical(at, rect.top, rect.bottom);
            }
            let half = surface.text_width(&tick.label, em) / 2.0;
            let middle = at.min(self.area.right - half).max(self.area.left + half);
            let label = Rect { left: middle - half - GAP * em, right: middle + half, ..self.area };
            if !label.overlaps(&last_label) {
                let place = (middle, rect.bottom + em * (TICK + LINE / 2.0 + 0.05));
                surface.text(Text::new(&tick.label, place, Align::Middle, em, look.muted));
                last_label = label;
            }
        }
        for tick in &self.y_ticks {
            let at = self.height_of(tick, y);
            rules.horizontal(at, rect.left - length(tick), rect.left);
            if !tick.label.is_empty() && figure.y.grid != Some(false) {
                grid.horizontal(at, rect.left, rect.right);
            }
        }
        self.write_up(&self.y_ticks, y, rect.left - em * (TICK + GAP), Align::End, look, surface);

        if !figure.x.hidden {
            rules.horizontal(rect.bottom, rect.left, rect.right);
        }
        if !figure.y.hidden {
            rules.vertical(rect.left, rect.top, rect.bottom);
        }
        if let Some(bar) = &self.bar {
            let left = look.snap(rect.right + BAR_GAP * em);
            let right = look.snap(left + BAR_WIDTH * em);
            surface.image(&bar.ramp.strip(), Rect { left, right, ..*rect });
            for tick in &bar.ticks {
                rules.horizontal(self.height_of(tick, &bar.ramp.scale), right, right + TICK * em);
            }
            self.write_up(&bar.ticks, &bar.ramp.scale, right + em * (TICK + GAP), Align::Start, look, surface);
        }
        surface.fill(&grid.paths, Paint::solid(look.grid));
        surface.fill(&rules.paths, Paint::solid(look.muted));
        self.write_titles(figure, look, surface);
    }

    fn height_of(&self, tick: &Tick, scale: &Scale) -> f64 {
        self.frame.rect.bottom - scale.fraction(tick.at) * self.frame.rect.height()
    }

    /// Writes the labels of a vertical scale, leaving out any that would touch the one before.
    fn write_up(&self, ticks: &[Tick], scale: &Scale, x: f64, align: Align, look: &Look, surface: &mut dyn Surface) {
        let mut last = f64::MIN;
        for tick in ticks.iter().filter(|tick| !tick.label.is_empty()) {
            let y = self.height_of(tick, scale);
            if (y - last).abs() >= look.font_size {
                surface.text(Text::new(&tick.label, (x, y), align, look.font_size, look.muted));
                last = y;
            }
        }
    }

    fn write_titles(&self, figure: &Figure, look: &Look, surface: &mut dyn Surface) {
        let (area, rect, em) = (self.area, self.frame.rect, look.font_size);
        let mut write = |label: &str, at: (f64, f64), align: Align, room: f64, upright: bool| {
            if !label.is_empty() {
                let label = shortened(surface, label, 1.05 * em, room);
                surface.text(Text { upright, ..Text::new(&label, at, align, 1.05 * em, look.ink) });
            }
        };
        let (half_line, bar_label) = (LINE * em / 2.0, self.bar.as_ref().map_or("", |bar| bar.label));
        let shares_heading = !bar_label.is_empty() && !self.upright && figure.y.label.chars().count() > 3;
        let heading_room = area.width() * if shares_heading { 0.48 } else { 0.88 };
        write(bar_label, (area.right - 1.0, area.top + half_line), Align::End, heading_room, false);
        if !figure.x.hidden {
            let middle = (rect.left + rect.right) / 2.0;
            let room = 2.0 * (area.right - middle).min(middle - area.left);
            write(&figure.x.label, (middle, area.bottom - half_line), Align::Middle, room, false);
        }
        if self.upright {
            let middle = (rect.top + rect.bottom) / 2.0;
            write(&figure.y.label, (area.left + half_line, middle), Align::Middle, 2.0 * (middle - area.top), true);
        } else if !figure.y.hidden {
            let is_symbol = figure.y.label.chars().count() <= 3;
            let (x, align) = if is_symbol { (rect.left, Align::Middle) } else { (area.left + 1.0, Align::Start) };
            write(&figure.y.label, (x, area.top + half_line), align, heading_room, false);
        }
    }
}

/// Thin lines that cover whole device pixels, and so never blur.
struct Hairlines<'a> {
    look: &'a Look,
    width: f64,
    paths: Paths,
}

impl<'a> Hairlines<'a> {
    fn new(look: &'a Look) -> Self {
        Self { look, width: (look.scale * look.ratio).floor().max(1.0) / look.ratio, paths: Paths::default() }
    }

    fn vertical(&mut self, x: f64, top: f64, bottom: f64) {
        let left = self.look.snap(x - self.width / 2.0);
        self.paths.add(&Rect { left, top, right: left + self.width, bottom }.corners());
    }

    fn horizontal(&mut self, y: f64, left: f64, right: f64) {
        let top = self.look.snap(y - self.width / 2.0);
        self.paths.add(&Rect { left, top, right, bottom: top + self.width }.corners());
    }
}
