//! Scenarios, the limits on their growth, and the report on both.

use std::fmt;
use std::ops::RangeInclusive;

use anyhow::Result;
use dynhull_report::{Plot, Scale, Series, Table, figure};

/// Scenarios that measure the same things. Each measure gets one table and one plot.
pub struct Study {
    /// A short name for filters and files, such as `merger`.
    pub name: &'static str,
    pub title: &'static str,
    /// What a size counts, such as `points`.
    pub size_label: &'static str,
    /// What each scenario measures, such as `work per point`.
    pub measures: &'static [&'static str],
    pub scenarios: Vec<Scenario>,
}

/// One input at growing sizes.
pub struct Scenario {
    name: String,
    sizes: Vec<usize>,
    limits: Vec<Limit>,
    measure: Box<dyn Fn(usize) -> Vec<f64>>,
}

/// What a measure may do over a scenario's sizes. Its growth is by how many percent its
/// highest value exceeds its value at the least size.
#[derive(Clone, Copy, Debug)]
pub enum Limit {
    GrowthBelow(f64),
    /// For a method that is known to be slow: it shows that the count can fail.
    GrowthAbove(f64),
    ValueBelow(f64),
}

/// Every second power of two.
pub fn powers(exponents: RangeInclusive<u32>) -> Vec<usize> {
    exponents.step_by(2).map(|exponent| 1 << exponent).collect()
}

impl Scenario {
    /// `limits` and the result of `measure` follow the order of the study's measures.
    pub fn new<const MEASURES: usize>(
        name: impl Into<String>,
        sizes: Vec<usize>,
        limits: [Limit; MEASURES],
        measure: impl Fn(usize) -> [f64; MEASURES] + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            sizes,
            limits: limits.into(),
            measure: Box::new(move |size| measure(size).into()),
        }
    }
}

fn highest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::MIN, f64::max)
}

fn growth(values: &[f64]) -> f64 {
    100.0 * (highest(values) / values[0] - 1.0)
}

impl Limit {
    /// A count of zero means that nothing was counted, which passes no limit.
    fn holds(self, values: &[f64]) -> bool {
        values.iter().all(|value| value.is_finite() && *value > 0.0)
            && match self {
                Self::GrowthBelow(percent) => growth(values) < percent,
                Self::GrowthAbove(percent) => growth(values) > percent,
                Self::ValueBelow(bound) => highest(values) < bound,
            }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::GrowthBelow(percent) => write!(formatter, "growth < {percent}%"),
            Self::GrowthAbove(percent) => write!(formatter, "growth > {percent}%"),
            Self::ValueBelow(bound) => write!(formatter, "value < {bound}"),
        }
    }
}

impl Study {
    pub fn names(&self) -> impl Iterator<Item = String> {
        let scenarios = self.scenarios.iter();
        scenarios.map(|scenario| format!("{}/{}", self.name, scenario.name))
    }

    /// Keeps what the filters and the size allow, and tells whether that is everything.
    pub fn narrow(&mut self, filters: &[String], largest: usize) -> bool {
        let runs = |study: &Self| study.scenarios.iter().map(|it| it.sizes.len()).sum();
        let runs_before: usize = runs(self);
        self.scenarios.retain_mut(|scenario| {
            let name = format!("{}/{}", self.name, scenario.name);
            scenario.sizes.retain(|&size| size <= largest);
            scenario.sizes.len() > 1
                && (filters.is_empty() || filters.iter().any(|filter| name.contains(filter)))
        });
        runs(self) == runs_before
    }

    pub fn run(&self) -> Outcome<'_> {
        let mut curves: Vec<Vec<Curve>> = self.measures.iter().map(|_| Vec::new()).collect();
        for (scenario, name) in self.scenarios.iter().zip(self.names()) {
            assert_eq!(scenario.limits.len(), curves.len(), "measures of {name}");
            eprintln!("Counting {name}");
            let rows: Vec<_> = scenario
                .sizes
                .iter()
                .copied()
                .map(&scenario.measure)
                .collect();
            for (measure, curves) in curves.iter_mut().enumerate() {
                curves.push(Curve {
                    scenario,
                    limit: scenario.limits[measure],
                    values: rows.iter().map(|row| row[measure]).collect(),
                });
            }
        }
        Outcome {
            study: self,
            curves,
        }
    }
}

/// One measure of one scenario.
struct Curve<'a> {
    scenario: &'a Scenario,
    limit: Limit,
    values: Vec<f64>,
}

impl Curve<'_> {
    fn holds(&self) -> bool {
        self.limit.holds(&self.values)
    }

    fn points(&self) -> impl Iterator<Item = (usize, f64)> {
        let sizes = self.scenario.sizes.iter().copied();
        sizes.zip(self.values.iter().copied())
    }
}

pub struct Outcome<'a> {
    study: &'a Study,
    /// For each measure, a curve for each scenario.
    curves: Vec<Vec<Curve<'a>>>,
}

impl Outcome<'_> {
    fn measures(&self) -> impl Iterator<Item = (&'static str, &Vec<Curve<'_>>)> {
        self.study.measures.iter().copied().zip(&self.curves)
    }

    pub fn print(&self) {
        let scenarios = self.study.scenarios.iter();
        let mut sizes: Vec<usize> = scenarios.flat_map(|it| it.sizes.clone()).collect();
        sizes.sort_unstable();
        sizes.dedup();
        for (measure, curves) in self.measures() {
            let mut headings = vec![self.study.size_label.to_owned()];
            headings.extend(sizes.iter().map(|&size| size_heading(size)));
            headings.extend(["Growth", "Limit", "Holds"].map(String::from));
            let mut table = Table::new(headings);
            for curve in curves {
                let mut cells = vec![curve.scenario.name.clone()];
                cells.extend(sizes.iter().map(|&size| {
                    let point = curve.points().find(|point| point.0 == size);
                    point.map_or(String::new(), |(_, value)| figure(value))
                }));
                cells.push(format!("{:.0}%", growth(&curve.values)));
                cells.push(curve.limit.to_string());
                cells.push(if curve.holds() { "yes" } else { "NO" }.into());
                table.row(cells);
            }
            println!("### {}: {measure}\n\n{table}", self.study.title);
        }
    }

    pub fn save_plots(&self) -> Result<()> {
        for (measure, curves) in self.measures() {
            let values = curves.iter().flat_map(|curve| curve.values.iter().copied());
            let spread = values.clone().fold(0.0, f64::max) / values.fold(f64::MAX, f64::min);
            let series = curves.iter().map(|curve| Series {
                name: curve.scenario.name.clone(),
                points: curve.points().collect(),
            });
            let plot = Plot {
                title: self.study.title.to_owned(),
                size_label: self.study.size_label,
                value_label: measure,
                scale: if (30.0..f64::INFINITY).contains(&spread) {
                    Scale::Logarithmic
                } else {
                    Scale::Linear
                },
                series: series.collect(),
            };
            let words: Vec<&str> = measure.split(|it: char| !it.is_alphanumeric()).collect();
            let words: Vec<&str> = words.into_iter().filter(|it| !it.is_empty()).collect();
            plot.save(&format!("scaling-{}-{}", self.study.name, words.join("-")))?;
        }
        Ok(())
    }

    pub fn failures(&self) -> Vec<String> {
        let mut failures = Vec::new();
        for (measure, curves) in self.measures() {
            failures.extend(curves.iter().filter(|it| !it.holds()).map(|curve| {
                let (study, scenario) = (self.study.name, &curve.scenario.name);
                format!("{study}/{scenario}: {measure} fails {}", curve.limit)
            }));
        }
        failures
    }
}

fn size_heading(size: usize) -> String {
    if size.is_power_of_two() {
        format!("2^{}", size.ilog2())
    } else {
        size.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_curves_that_break_their_limit_fail() {
        let scenario = |name, limit, measure: fn(f64) -> f64| {
            Scenario::new(name, powers(10..=20), [limit], move |size| {
                [measure((size as f64).log2())]
            })
        };
        let study = Study {
            name: "test",
            title: "Test",
            size_label: "points",
            measures: &["work"],
            scenarios: vec![
                scenario("flat", Limit::GrowthBelow(20.0), |log| 100.0 + log),
                scenario("logarithmic", Limit::GrowthBelow(20.0), |log| log),
                scenario("uncounted", Limit::ValueBelow(1.0), |_| 0.0),
                scenario("slow", Limit::GrowthAbove(50.0), |log| log),
                scenario("not-slow", Limit::GrowthAbove(50.0), |_| 1.0),
            ],
        };
        assert_eq!(
            study.run().failures(),
            [
                "test/logarithmic: work fails growth < 20%",
                "test/uncounted: work fails value < 1",
                "test/not-slow: work fails growth > 50%",
            ]
        );
    }
}
