//! A page to draw on, in pixels from its top left corner.

use dynhull_merger::Point;
use svg::Document;
use svg::node::Node;
use svg::node::element::{Circle, Polyline, Rectangle, Style, Text, Title};

pub type Xy = [f64; 2];

/// A shape's classes are words of this sheet: a colour, and a way to use it. The colours stay
/// distinct under the common kinds of colour blindness.
const STYLE: &str = "
text { font: 14px sans-serif; fill: currentColor }
.heading { font-weight: bold } .small { font-size: 12px }
.centered { text-anchor: middle } .ending { text-anchor: end }
.blue { color: #0072b2 } .red { color: #d55e00 } .green { color: #009e73 }
.purple { color: #aa4499 } .grey { color: #777 } .pale { color: #c8c8c8 }
.yellow { color: #ffe9a8 } .white { color: #fff } .sky { color: #dcecf7 }
polyline { fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linejoin: round }
circle, rect { fill: currentColor }
.hollow { fill: #fff; stroke: currentColor; stroke-width: 1.2 }
.ring { fill: none; stroke: currentColor; stroke-width: 1.5 }
.thin { stroke-width: 1 } .bold { stroke-width: 2.5 } .wide { stroke-width: 10 }
.dashed { stroke-dasharray: 5 4 }
";

pub struct Canvas(Document);

/// Tenths of a pixel are enough, and keep the files the same on every machine.
fn tenths(value: f64) -> String {
    format!("{value:.1}")
}

impl Canvas {
    pub fn new(title: &str, [width, height]: Xy) -> Self {
        let page = Document::new()
            .set("viewBox", (0, 0, width, height))
            .set("width", width)
            .set("height", height)
            .set("color", "#000");
        let mut canvas = Canvas(page.add(Title::new(title)).add(Style::new(STYLE)));
        canvas.rectangle([0.0, 0.0], [width, height], "white");
        canvas
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Xy>, class: &str) {
        let points = points.into_iter().map(|at| at.map(tenths).join(","));
        let line = Polyline::new().set("points", points.collect::<Vec<_>>());
        self.0.append(line.set("class", class));
    }

    pub fn dot(&mut self, [x, y]: Xy, radius: f64, class: &str) {
        let dot = Circle::new().set("cx", tenths(x)).set("cy", tenths(y));
        self.0.append(dot.set("r", radius).set("class", class));
    }

    pub fn rectangle(&mut self, [x, y]: Xy, [width, height]: Xy, class: &str) {
        let sides = [("x", x), ("y", y), ("width", width), ("height", height)];
        let mut rectangle = Rectangle::new().set("class", class);
        for (name, value) in sides {
            rectangle.assign(name, tenths(value));
        }
        self.0.append(rectangle);
    }

    pub fn text(&mut self, [x, y]: Xy, text: &str, class: &str) {
        let text = Text::new(text).set("x", tenths(x)).set("y", tenths(y));
        self.0.append(text.set("class", class));
    }

    /// Explains marks in a table of this many columns, which fills the width from `corner` on.
    pub fn legend(&mut self, corner: Xy, columns: usize, width: f64, entries: &[(Mark, &str)]) {
        for (index, (mark, meaning)) in entries.iter().enumerate() {
            let x = corner[0] + (index % columns) as f64 * width / columns as f64;
            let y = corner[1] + (index / columns) as f64 * 22.0;
            match *mark {
                Mark::Line(class) => self.line([[x, y], [x + 24.0, y]], class),
                Mark::Dot(radius, class) => self.dot([x + 12.0, y], radius, class),
            }
            self.text([x + 32.0, y + 5.0], meaning, "");
        }
    }

    pub fn finish(self) -> String {
        format!("{}\n", self.0)
    }
}

/// A sample in a legend.
pub enum Mark {
    Line(&'static str),
    Dot(f64, &'static str),
}

/// Where the plane lies on the page: the pixel of its origin, and the pixels in a unit.
#[derive(Clone, Copy)]
pub struct View {
    pub origin: Xy,
    pub scale: f64,
}

impl View {
    pub fn at(self, [x, y]: Xy) -> Xy {
        let [left, bottom] = self.origin;
        [left + self.scale * x, bottom - self.scale * y]
    }

    pub fn of(self, point: &Point<f64>) -> Xy {
        self.at(plain(point))
    }
}

pub fn plain(point: &Point<f64>) -> Xy {
    [*point.x(), *point.y()]
}

pub fn point([x, y]: Xy) -> Point<f64> {
    Point::new(x, y).expect("the pictures' points are finite")
}

/// Where two lines cross, each given by two of its points.
pub fn crossing([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Xy {
    let height = |p: Xy| (d[0] - c[0]) * (p[1] - c[1]) - (d[1] - c[1]) * (p[0] - c[0]);
    let share = height(a) / (height(a) - height(b));
    [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
}
