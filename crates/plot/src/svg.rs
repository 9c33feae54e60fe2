//! SVG that a drawing program can edit: one path to a layer, real dashes, text as text and images embedded.

use crate::{Align, Disc, Image, Paint, Paths, Pen, Rect, Surface, Text, png};

pub struct Svg {
    title: String,
    text: String,
}

impl Svg {
    /// The title is for screen readers.
    pub fn new(title: &str) -> Self {
        Self { title: escape(title), text: String::new() }
    }

    pub fn finish(self) -> String {
        self.text + "</svg>\n"
    }

    fn path(&mut self, paths: &Paths, closing: &str, style: &str) {
        if paths.is_empty() {
            return;
        }
        self.text += "<path d=\"";
        for path in paths.iter() {
            for (index, point) in path.iter().enumerate() {
                self.text += &format!("{}{} {}", if index == 0 { 'M' } else { 'L' }, short(point.x), short(point.y));
            }
            self.text += closing;
        }
        self.text += &format!("\" {style}/>\n");
    }
}

fn short(length: f64) -> f64 {
    (length * 100.0).round() / 100.0 + 0.0
}

fn paint(attribute: &str, Paint { color, opacity }: Paint) -> String {
    let color = format!("{attribute}=\"#{color:06x}\"");
    if opacity < 1.0 { format!("{color} {attribute}-opacity=\"{}\"", short(opacity)) } else { color }
}

fn pen(pen: Pen) -> String {
    let style = format!("{} stroke-width=\"{}\"", paint("stroke", pen.paint), short(pen.width));
    let pattern: Vec<String> = pen.pattern().into_iter().map(|length| short(length).to_string()).collect();
    if pattern.is_empty() { style } else { format!("{style} stroke-dasharray=\"{}\"", pattern.join(" ")) }
}

/// Also replaces the characters that XML can't hold at all.
fn escape(text: &str) -> String {
    let text = text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Surface for Svg {
    fn begin(&mut self, width: f64, height: f64) {
        let (width, height) = (short(width), short(height));
        self.text = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" stroke-linecap=\"round\" \
             stroke-linejoin=\"round\" font-family=\"Helvetica, Arial, sans-serif\">\n<title>{}</title>\n",
            self.title
        );
    }

    fn stroke(&mut self, paths: &Paths, with: Pen) {
        self.path(paths, "", &format!("fill=\"none\" {}", pen(with)));
    }

    fn fill(&mut self, polygons: &Paths, with: Paint) {
        self.path(polygons, "Z", &paint("fill", with));
    }

    fn discs(&mut self, discs: &[Disc], fill: Paint, outline: Option<Pen>) {
        self.text += &format!("<g {} {}>", paint("fill", fill), outline.map(pen).unwrap_or_default());
        for Disc { center, radius } in discs {
            let (x, y, radius) = (short(center.x), short(center.y), short(*radius));
            self.text += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>");
        }
        self.text += "</g>\n";
    }

    fn text(&mut self, text: Text) {
        let anchor = match text.align {
            Align::Start => "start",
            Align::Middle => "middle",
            Align::End => "end",
        };
        let (x, y) = (short(text.at.x), short(text.at.y));
        let turn = if text.upright { format!(" transform=\"rotate(-90 {x} {y})\"") } else { String::new() };
        // Placed by its baseline, since word processors ignore `dominant-baseline`.
        self.text += &format!(
            "<text x=\"{x}\" y=\"{}\" font-size=\"{}\" text-anchor=\"{anchor}\" {}{turn}>{}</text>\n",
            short(y + 0.35 * text.size),
            short(text.size),
            paint("fill", text.paint),
            escape(text.text)
        );
    }

    fn image(&mut self, image: &Image, place: Rect) {
        let [x, y, width, height] = [place.left, place.top, place.width(), place.height()].map(short);
        let rendering = if image.smooth { "auto" } else { "optimizeSpeed" };
        self.text += &format!(
            "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\" \
             image-rendering=\"{rendering}\" xlink:href=\"{}\"/>\n",
            png::data_url(image)
        );
    }
}
