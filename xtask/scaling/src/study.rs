//! Scenarios, and running them at growing sizes.

use std::ops::RangeInclusive;

use dynhull_predicates::counters;

use crate::control::Control;
use crate::rule::{self, Verdict};

/// A control whose figure has grown this many times over has made its case. Some take quadratic
/// time, so it is not run at larger sizes.
const HOPELESS_GROWTH: f64 = 4.0;

/// A count divided by its bound, such as `work per update ÷ log n`.
pub type Measure = &'static str;

/// Scenarios that measure the same things. Each measure gets one table and one plot.
pub struct Study {
    /// A short name for filters and files, such as `merger`.
    pub name: &'static str,
    pub title: &'static str,
    /// What a size counts, such as `points`.
    pub size_label: &'static str,
    pub measures: &'static [Measure],
    pub scenarios: Vec<Scenario>,
}

/// The sizes of a scenario, as powers of two. A full run goes on where a quick one stops.
#[derive(Clone)]
pub struct Sizes {
    pub quick: RangeInclusive<u32>,
    pub full: u32,
}

/// Takes a size, and gives one figure for each measure of the study.
type Play = Box<dyn Fn(usize, Option<Control>) -> Vec<f64>>;

/// One input at growing sizes.
pub struct Scenario {
    pub name: &'static str,
    sizes: Sizes,
    play: Play,
    events: &'static [&'static str],
    controls: Vec<(Control, Measure)>,
}

impl Scenario {
    pub fn new<const MEASURES: usize>(
        name: &'static str,
        sizes: Sizes,
        play: impl Fn(usize, Option<Control>) -> [f64; MEASURES] + 'static,
    ) -> Self {
        assert!(sizes.quick.clone().count() >= rule::LEAST_SIZES);
        Self {
            name,
            sizes,
            play: Box::new(move |size, control| play(size, control).into()),
            events: &[],
            controls: Vec::new(),
        }
    }

    /// Makes each figure the mean over four sizes between n/2 and n. That is for a count which swings
    /// with the digits of n, as the number of blocks does.
    pub fn smoothed(self) -> Self {
        let play = self.play;
        let mean = move |size: usize, control| {
            let runs = [5, 6, 7, 8].map(|eighths| play(size / 8 * eighths, control));
            let mean_of = |measure: usize| {
                runs.iter().map(|run: &Vec<f64>| run[measure]).sum::<f64>() / runs.len() as f64
            };
            (0..runs[0].len()).map(mean_of).collect()
        };
        Self {
            play: Box::new(mean),
            ..self
        }
    }

    /// Names the counters of what the scenario attacks. It fails unless each moves at every size.
    pub fn reaching(self, events: &'static [&'static str]) -> Self {
        Self { events, ..self }
    }

    /// Adds a control, which must break the rule in one measure.
    pub fn against(mut self, control: Control, measure: Measure) -> Self {
        self.controls.push((control, measure));
        self
    }

    pub fn controls(&self) -> impl Iterator<Item = Control> {
        self.controls.iter().map(|&(control, _)| control)
    }
}

/// One measure of one scenario, on the real structure or on a control.
pub struct Row {
    pub scenario: &'static str,
    pub control: Option<Control>,
    pub measure: Measure,
    pub figures: Vec<(usize, f64)>,
    /// A counter that should have moved, and the first size at which it did not.
    pub missed: Option<(&'static str, usize)>,
}

impl Row {
    pub fn name(&self) -> String {
        match self.control {
            Some(control) => format!("{} [{control}]", self.scenario),
            None => self.scenario.to_owned(),
        }
    }

    pub fn verdict(&self) -> Verdict {
        rule::judge(&self.figures)
    }

    /// Says how a row that breaks the rule does so.
    pub fn excess(&self) -> String {
        let growth = rule::growth(&self.figures);
        format!("{} grows as (log n)^{growth:.2}", self.measure)
    }

    /// What is wrong with the row, if anything: a real structure must keep the rule and reach what
    /// it attacks, and a control must break the rule.
    pub fn fault(&self) -> Option<String> {
        let measure = self.measure;
        match (self.verdict(), self.control, self.missed) {
            (_, _, Some((event, size))) => Some(format!("no \"{event}\" at size {size}")),
            (Verdict::Uncounted, ..) => Some(format!("{measure} was not counted")),
            (Verdict::Breaks, None, _) => Some(self.excess()),
            (Verdict::Keeps, Some(_), _) => Some(format!("the control keeps {measure} level")),
            _ => None,
        }
    }
}

impl Study {
    /// One row for each measure, on the real structure.
    pub fn run(&self, scenario: &Scenario, is_quick: bool) -> Vec<Row> {
        let Sizes { quick, full } = &scenario.sizes;
        let last = if is_quick { *quick.end() } else { *full };
        let counts = || scenario.events.iter().map(|event| counters::events(event));
        let (mut results, mut missed) = (Vec::new(), None);
        for size in (*quick.start()..=last).map(|exponent| 1 << exponent) {
            let before: Vec<_> = counts().collect();
            results.push((size, (scenario.play)(size, None)));
            let unmoved = counts().zip(before).position(|(now, then)| now == then);
            missed = missed.or(unmoved.map(|index| (scenario.events[index], size)));
        }
        let row = |(index, &measure): (usize, &Measure)| Row {
            scenario: scenario.name,
            control: None,
            measure,
            figures: results
                .iter()
                .map(|(size, all)| (*size, all[index]))
                .collect(),
            missed,
        };
        self.measures.iter().enumerate().map(row).collect()
    }

    /// The row of one of the scenario's controls, at the quick sizes.
    pub fn run_control(&self, scenario: &Scenario, control: Control) -> Option<Row> {
        let &(_, measure) = scenario.controls.iter().find(|it| it.0 == control)?;
        let index = self.measures.iter().position(|&it| it == measure);
        let index = index.expect("a control's measure is one of its study's");
        let mut figures = Vec::new();
        for size in scenario.sizes.quick.clone().map(|exponent| 1 << exponent) {
            let figure = (scenario.play)(size, Some(control))[index];
            figures.push((size, figure));
            if figure > HOPELESS_GROWTH * figures[0].1 {
                break;
            }
        }
        Some(Row {
            scenario: scenario.name,
            control: Some(control),
            measure,
            figures,
            missed: None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STUDY: Study = Study {
        name: "test",
        title: "Test",
        size_label: "points",
        measures: &["work"],
        scenarios: Vec::new(),
    };

    /// A scenario whose figure is a function of log n, for the real structure and for a control.
    fn scenario(real: fn(f64) -> f64, control: fn(f64) -> f64) -> Scenario {
        let sizes = Sizes {
            quick: 8..=12,
            full: 20,
        };
        let play = move |size: usize, chosen: Option<Control>| {
            if size < 1 << 10 {
                counters::event("small");
            }
            [chosen.map_or(real, |_| control)(size.ilog2().into())]
        };
        Scenario::new("input", sizes, play).against(Control::Bridge, "work")
    }

    fn faults(scenario: &Scenario) -> Vec<String> {
        let mut rows = STUDY.run(scenario, false);
        rows.extend(STUDY.run_control(scenario, Control::Bridge));
        rows.iter().filter_map(Row::fault).collect()
    }

    #[test]
    fn the_real_structure_must_keep_the_rule_and_the_control_break_it() {
        assert_eq!(faults(&scenario(|_| 1.0, |log| log)), [""; 0]);
        assert_eq!(
            faults(&scenario(|log| log, |_| 1.0)),
            ["work grows as (log n)^1.00", "the control keeps work level"]
        );
        assert_eq!(
            faults(&scenario(|_| 0.0, |_| 0.0)),
            ["work was not counted"; 2]
        );
    }

    #[test]
    fn an_attack_must_land_at_every_size() {
        let attack = scenario(|_| 1.0, |log| log).reaching(&["small"]);
        assert_eq!(faults(&attack), ["no \"small\" at size 1024"]);
    }
}
