//! A queue of positions, whose hull is kept on a chart that follows it.

use std::collections::VecDeque;

use dynhull_window::{EdgeChange, Location};

use crate::GlobeError;
use crate::ellipsoid::Site;
use crate::sphere::{Chart, Vector};

/// Names an edge for as long as it lasts.
pub(crate) type EdgeKey = [u64; 2];

/// Is told which edges the hull has. `()` does not listen.
pub(crate) trait Ledger: Default {
    fn gain(&mut self, _edge: EdgeKey, _from: &Site, _to: &Site) {}

    fn lose(&mut self, _edge: EdgeKey) {}
}

impl Ledger for () {}

#[derive(Clone, Debug, Default)]
pub(crate) struct Queue<L> {
    /// Oldest first.
    sites: VecDeque<Site>,
    /// It shows all of the sites.
    chart: Option<Chart>,
    /// The same sites on the chart. They get new numbers there whenever the chart changes.
    planar: dynhull_window::SlidingHull<f64>,
    ledger: L,
}

impl<L: Ledger> Queue<L> {
    /// Drops so many of the oldest sites and adds a new one, or fails and does neither.
    #[inline]
    pub fn slide(&mut self, expired: usize, site: Site) -> Result<(), GlobeError> {
        match self.chart {
            Some(chart) if chart.shows(site.up) => {
                for _ in 0..expired {
                    self.pop();
                }
                self.push(&chart, site);
                Ok(())
            }
            _ => self.slide_to_new_chart(expired, site),
        }
    }

    /// The new chart is centred on the new site if the others are within 85° of it. While the
    /// queue stays that narrow, the chart lasts until that site has left, and all others with
    /// it. So each site is moved to another chart at most once.
    #[cold]
    fn slide_to_new_chart(&mut self, expired: usize, site: Site) -> Result<(), GlobeError> {
        let staying = self.sites.range(expired..).map(|site| site.up);
        let chart = Chart::showing(site.up, staying)?;
        let sites = std::mem::take(&mut self.sites);
        self.clear();
        self.chart = Some(chart);
        for site in sites.into_iter().skip(expired).chain([site]) {
            self.push(&chart, site);
        }
        Ok(())
    }

    #[inline]
    fn push(&mut self, chart: &Chart, site: Site) {
        self.sites.push_back(site);
        let report = reporter(&mut self.ledger, &self.sites, self.planar.numbers().start);
        self.planar.push_reporting(chart.project(site.up), report);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Site> {
        let report = reporter(&mut self.ledger, &self.sites, self.planar.numbers().start);
        self.planar.pop_reporting(report);
        // Memory follows the queue when it shrinks, as that of the planar hull does.
        if self.sites.capacity() > 4 * self.sites.len() + 64 {
            self.sites.shrink_to(2 * self.sites.len());
        }
        self.sites.pop_front()
    }

    pub fn clear(&mut self) {
        self.sites = VecDeque::new();
        self.planar.clear();
        self.ledger = L::default();
    }

    pub fn len(&self) -> usize {
        self.sites.len()
    }

    pub fn ledger(&self) -> &L {
        &self.ledger
    }

    pub fn revision(&self) -> u64 {
        self.planar.revision()
    }

    /// The vertices counter-clockwise, each with its place in the queue.
    pub fn vertices(&self) -> impl Iterator<Item = (usize, &Site)> {
        let oldest = self.planar.numbers().start;
        let indices = self
            .planar
            .vertices()
            .map(move |vertex| (vertex.number - oldest) as usize);
        indices.map(|index| (index, &self.sites[index]))
    }

    /// Whether a unit vector points into the hull.
    pub fn holds(&self, position: Vector) -> bool {
        let chart = self.chart.filter(|chart| chart.shows(position));
        chart.is_some_and(|chart| self.planar.locate(&chart.project(position)) != Location::Outside)
    }
}

/// Passes the planar hull's changes on to a ledger, given the oldest site's number there.
#[inline]
fn reporter(
    ledger: &mut impl Ledger,
    sites: &VecDeque<Site>,
    oldest: u64,
) -> impl FnMut(EdgeChange<'_, f64>) {
    move |change| match change {
        EdgeChange::Lost(ends) => ledger.lose(ends.map(|end| end.number)),
        EdgeChange::Gained(ends) => {
            let [from, to] = ends.map(|end| &sites[(end.number - oldest) as usize]);
            ledger.gain(ends.map(|end| end.number), from, to);
        }
    }
}
