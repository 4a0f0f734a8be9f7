//! Line plots of a figure over the input size.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;

use crate::figure;

/// The first [`SOLID_CURVES`] colours stay distinct under the common kinds of colour blindness.
const COLORS: [RGBColor; 16] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(136, 34, 85),
    RGBColor(153, 153, 51),
    RGBColor(140, 140, 140),
    RGBColor(51, 34, 136),
    RGBColor(238, 51, 119),
    RGBColor(17, 102, 34),
    RGBColor(140, 81, 10),
    RGBColor(153, 68, 238),
    RGBColor(0, 204, 187),
];
/// Later curves are dashed, since colour alone would not tell them apart.
const SOLID_CURVES: usize = 10;
const CHART_SIZE: (u32, u32) = (580, 360);
/// The height of the legend's first entry, and the distance between two.
const LEGEND_TOP: u32 = 52;
const LEGEND_ROW: u32 = 22;
/// The room for a curve's sample, left of its name.
const SAMPLE_WIDTH: u32 = 32;
/// The viewer chooses the font, so a name's width is not known. Few are wider than this a letter.
const LETTER_WIDTH: u32 = 9;
const FONT: (&str, u32) = ("sans-serif", 16);

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// How values are spread along the vertical axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// Evenly, from zero.
    Linear,
    /// Evenly by ratio; values must be positive.
    Logarithmic,
}

/// One curve.
pub struct Series {
    /// Its name in the legend.
    pub name: String,
    /// Input sizes, each with its value.
    pub points: Vec<(usize, f64)>,
}

/// Curves over a logarithmic axis of input sizes.
pub struct Plot {
    /// The heading.
    pub title: String,
    /// What the horizontal axis counts.
    pub size_label: &'static str,
    /// What the vertical axis measures.
    pub value_label: &'static str,
    /// The vertical scale.
    pub scale: Scale,
    /// The curves.
    pub series: Vec<Series>,
}

impl Plot {
    /// Writes `docs/plots/<name>.svg` in the workspace.
    pub fn save(&self, name: &str) -> Result<()> {
        let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/plots");
        let file = format!("{name}.svg");
        fs::create_dir_all(&directory)?;
        fs::write(directory.join(&file), self.to_svg()?)
            .with_context(|| format!("writing docs/plots/{file}"))?;
        eprintln!("Wrote docs/plots/{file}");
        Ok(())
    }

    fn to_svg(&self) -> Result<String> {
        let mut svg = String::new();
        {
            let whole = SVGBackend::with_string(&mut svg, self.size()).into_drawing_area();
            whole.fill(&WHITE)?;
            let (chart, legend) = whole.split_horizontally(CHART_SIZE.0);
            self.draw_chart(&chart)?;
            self.draw_legend(&legend)?;
            whole.present()?;
        }
        Ok(svg)
    }

    /// The page grows to hold the whole legend.
    fn size(&self) -> (u32, u32) {
        let letters = self.series.iter().map(|it| it.name.chars().count()).max();
        let width = SAMPLE_WIDTH + LETTER_WIDTH * (letters.unwrap_or(0) as u32 + 1);
        let height = LEGEND_TOP + LEGEND_ROW * self.series.len() as u32;
        (CHART_SIZE.0 + width, CHART_SIZE.1.max(height))
    }

    fn place(&self, &(size, value): &(usize, f64)) -> (f64, f64) {
        let height = match self.scale {
            Scale::Linear => value,
            Scale::Logarithmic => value.log10(),
        };
        ((size as f64).log2(), height)
    }

    fn draw_chart(&self, area: &Area) -> Result<()> {
        let points = self.series.iter().flat_map(|series| &series.points);
        let (xs, ys): (Vec<f64>, Vec<f64>) = points.map(|point| self.place(point)).unzip();
        let [(left, right), (bottom, top)] = [xs, ys].map(|values| {
            let span = |(least, most): (f64, f64), it| (least.min(it), most.max(it));
            values.into_iter().fold((f64::MAX, f64::MIN), span)
        });
        let (heights, height_labels) = match self.scale {
            Scale::Linear => (0.0..top * 1.1, 8),
            Scale::Logarithmic => {
                let (bottom, top) = (bottom.floor(), top.floor() + 1.0);
                (bottom..top, (top - bottom) as usize + 1)
            }
        };
        let height_label = |&height: &f64| match self.scale {
            Scale::Linear => figure(height),
            Scale::Logarithmic => 10f64.powf(height).to_string(),
        };
        let mut chart = ChartBuilder::on(area)
            .caption(&self.title, (FONT.0, 20))
            .margin(12)
            .x_label_area_size(44)
            .y_label_area_size(72)
            .build_cartesian_2d(left - 0.25..right + 0.25, heights)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .label_style(FONT)
            .x_labels((right - left) as usize + 1)
            .x_label_formatter(&|exponent| format!("2^{exponent}"))
            .x_desc(self.size_label)
            .y_labels(height_labels)
            .y_label_formatter(&height_label)
            .y_desc(self.value_label)
            .draw()?;
        for (index, series) in self.series.iter().enumerate() {
            let points = series.points.iter().map(|point| self.place(point));
            let pixels: Vec<_> = points.map(|point| chart.backend_coord(&point)).collect();
            let color = draw_curve(area, &pixels, index)?;
            for pixel in pixels {
                area.draw(&Circle::new(pixel, 3, color.filled()))?;
            }
        }
        Ok(())
    }

    fn draw_legend(&self, area: &Area) -> Result<()> {
        for (index, series) in self.series.iter().enumerate() {
            let (x, y) = (
                SAMPLE_WIDTH as i32,
                (LEGEND_TOP + LEGEND_ROW * index as u32) as i32,
            );
            draw_curve(area, &[(0, y), (x - 6, y)], index)?;
            area.draw(&Text::new(series.name.as_str(), (x, y - 6), FONT))?;
        }
        Ok(())
    }
}

/// Draws a line in the style of the curve that has this index, and returns its colour.
fn draw_curve(area: &Area, pixels: &[(i32, i32)], index: usize) -> Result<RGBColor> {
    let color = COLORS[index % COLORS.len()];
    let (pixels, stroke) = (pixels.to_vec(), color.stroke_width(2));
    match index < SOLID_CURVES {
        true => area.draw(&PathElement::new(pixels, stroke))?,
        false => area.draw(&DashedPathElement::new(pixels, 6, 4, stroke))?,
    }
    Ok(color)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// The values of an attribute, in all elements of one kind.
    fn values<'a>(svg: &'a str, element: &str, attribute: &str) -> Vec<&'a str> {
        let (element, attribute) = (format!("<{element} "), format!(" {attribute}=\""));
        let tags = svg.lines().filter(|line| line.starts_with(&element));
        tags.filter_map(|tag| tag.split_once(&attribute)?.1.split('"').next())
            .collect()
    }

    #[test]
    fn many_curves_with_long_names_get_their_own_colours_and_fit_the_page() {
        let name = "apex-over-a-full-root [no-bootstrapping]";
        let series = (1..=16).map(|curve| Series {
            name: name.to_owned(),
            points: vec![(256, f64::from(curve)), (4096, f64::from(2 * curve))],
        });
        let plot = Plot {
            title: "Work".to_owned(),
            size_label: "points",
            value_label: "work",
            scale: Scale::Linear,
            series: series.collect(),
        };
        let svg = plot.to_svg().unwrap();
        assert_eq!(
            BTreeSet::from_iter(values(&svg, "circle", "fill")).len(),
            16
        );
        let greatest = |element, attribute| {
            let numbers = values(&svg, element, attribute).into_iter();
            numbers
                .map(|it| it.parse::<usize>().unwrap())
                .max()
                .unwrap()
        };
        assert!(greatest("text", "x") + 8 * name.len() < greatest("svg", "width"));
        assert!(greatest("text", "y") + 12 <= greatest("svg", "height"));
    }
}
