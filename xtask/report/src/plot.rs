//! Line plots of a figure over the input size.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::figure;

/// Colours that stay distinct under the common kinds of colour blindness.
const COLORS: [RGBColor; 10] = [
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
];
const CHART_SIZE: (u32, u32) = (580, 360);
const LEGEND_WIDTH: u32 = 220;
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
            let size = (CHART_SIZE.0 + LEGEND_WIDTH, CHART_SIZE.1);
            let whole = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            whole.fill(&WHITE)?;
            let (chart, legend) = whole.split_horizontally(CHART_SIZE.0);
            self.draw_chart(&chart)?;
            self.draw_legend(&legend)?;
            whole.present()?;
        }
        Ok(svg)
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
        for (series, color) in self.series.iter().zip(COLORS.iter().cycle()) {
            let points = series.points.iter().map(|point| self.place(point));
            let style = color.filled().stroke_width(2);
            chart.draw_series(LineSeries::new(points, style).point_size(3))?;
        }
        Ok(())
    }

    fn draw_legend(&self, area: &Area) -> Result<()> {
        let entries = self.series.iter().zip(COLORS.iter().cycle());
        for ((series, color), y) in entries.zip((52..).step_by(22)) {
            area.draw(&PathElement::new([(0, y), (20, y)], color.stroke_width(3)))?;
            area.draw(&Text::new(series.name.as_str(), (26, y - 6), FONT))?;
        }
        Ok(())
    }
}
