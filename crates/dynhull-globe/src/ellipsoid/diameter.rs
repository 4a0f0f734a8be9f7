//! The greatest distance between two vertices.
//!
//! Rotating calipers need parallel lines, which an ellipsoid does not have. So the ring is halved
//! again and again into *runs* of vertices, and each run knows how far it bulges from the straight
//! line between its ends. Two runs are no farther apart than their ends are, plus both bulges.
//! That rules out all pairs of runs but a few for each run, even on a circle.

use super::{Site, TIGHTEST_RADIUS, least_chord};
use crate::LonLat;

/// Among so few vertices, all pairs are tried sooner than runs are ruled out.
const FEW: usize = 48;

/// The greatest distance in metres between two vertices of a hull's ring, by geodesics on WGS 84.
/// About O(h) for h vertices.
///
/// It is within a relative 1e-4, and within a micrometre if it is under a kilometre.
///
/// ```
/// use dynhull_globe::{LonLat, diameter, distance};
///
/// let ring = [(0.0, 89.0), (90.0, 89.5), (180.0, 89.0), (270.0, 89.5)];
/// let ring = ring.map(|(lon, lat)| LonLat::new(lon, lat).unwrap());
/// assert_eq!(diameter(&ring), distance(ring[0], ring[2]));
/// ```
pub fn diameter(ring: &[LonLat]) -> f64 {
    let sites: Vec<_> = ring.iter().copied().map(Site::new).collect();
    diameter_of_sites(&sites)
}

pub(crate) fn diameter_of_sites(sites: &[Site]) -> f64 {
    if sites.len() < 2 {
        return 0.0;
    }
    let mut search = Search {
        sites,
        bulges: Vec::new(),
        longest: 0.0,
        chord_to_beat: 0.0,
        negligible: 0.0,
    };
    search.guess();
    if sites.len() <= FEW {
        for to in 1..sites.len() {
            (0..to).for_each(|from| search.try_pair(from, to));
        }
    } else {
        let whole = Run([0, sites.len() - 1]);
        search.bulges.resize(sites.len(), 0.0);
        search.measure_bulges(whole);
        search.within(whole);
    }
    search.longest
}

/// The indices of the first and the last of two or more consecutive vertices.
#[derive(Clone, Copy)]
struct Run([usize; 2]);

impl Run {
    /// The vertex between the ends that both halves share. No two runs have the same.
    fn middle(self) -> Option<usize> {
        let [first, last] = self.0;
        (last - first > 1).then_some(first.midpoint(last))
    }

    fn halves(self, middle: usize) -> [Run; 2] {
        [Run([self.0[0], middle]), Run([middle, self.0[1]])]
    }
}

struct Search<'a> {
    sites: &'a [Site],
    /// For each run, at the index of its middle.
    bulges: Vec<f64>,
    longest: f64,
    /// Two places with no longer a chord than this are no farther apart than `longest`.
    chord_to_beat: f64,
    /// Bulges up to this cannot lengthen `longest` by more than a fraction of its tolerance.
    negligible: f64,
}

impl Search<'_> {
    fn measure_bulges(&mut self, run: Run) -> f64 {
        let Some(middle) = run.middle() else {
            return 0.0;
        };
        let [first, second] = run.halves(middle).map(|half| self.measure_bulges(half));
        let [from, to] = run.0.map(|end| self.sites[end].surface);
        let vertex = self.sites[middle].surface;
        let bulge = first.max(second) + (vertex - vertex.nearest_between(from, to)).length();
        self.bulges[middle] = bulge;
        bulge
    }

    /// Starts from a long pair, so that most runs are ruled out at first sight.
    fn guess(&mut self) {
        let farthest_from = |from: usize| {
            let chords = (0..self.sites.len()).map(|to| (self.chord_squared(from, to), to));
            chords
                .fold(
                    (0.0, from),
                    |far, next| if next.0 > far.0 { next } else { far },
                )
                .1
        };
        let from = farthest_from(0);
        self.try_pair(from, farthest_from(from));
    }

    fn within(&mut self, run: Run) {
        match run.middle() {
            None => self.try_pair(run.0[0], run.0[1]),
            Some(middle) if self.may_hide_a_longer_pair(run, run) => {
                let [first, second] = run.halves(middle);
                self.between(first, second);
                self.within(first);
                self.within(second);
            }
            Some(_) => {}
        }
    }

    fn between(&mut self, a: Run, b: Run) {
        let (whole, split) = if self.bulge(a) < self.bulge(b) {
            (a, b)
        } else {
            (b, a)
        };
        if self.may_hide_a_longer_pair(a, b)
            && let Some(middle) = split.middle()
        {
            for half in split.halves(middle) {
                self.between(whole, half);
            }
        }
    }

    /// Tries the ends of two runs, and says whether their other vertices need trying too.
    #[inline]
    fn may_hide_a_longer_pair(&mut self, a: Run, b: Run) -> bool {
        let mut greatest = 0.0_f64;
        for from in a.0 {
            for to in b.0 {
                greatest = greatest.max(self.chord_squared(from, to));
                self.try_pair(from, to);
            }
        }
        let bulges = self.bulge(a) + self.bulge(b);
        bulges > self.negligible && greatest.sqrt() + bulges > self.chord_to_beat
    }

    #[inline(always)]
    fn try_pair(&mut self, from: usize, to: usize) {
        if self.chord_squared(from, to) > self.chord_to_beat * self.chord_to_beat {
            self.record(self.sites[from].distance(&self.sites[to]));
        }
    }

    /// Keeps a distance if it is the longest so far.
    ///
    /// Chords tell the longer of two geodesics only to a share of about angle² / 1000, since the
    /// ellipsoid's curvature varies. A wide and round ring has many pairs that are closer than
    /// that, so its nearly straight runs are taken by their ends alone.
    fn record(&mut self, distance: f64) {
        if distance <= self.longest {
            return;
        }
        let angle = distance / TIGHTEST_RADIUS;
        let share = (1e-4 * angle * angle).min(2e-5);
        self.longest = distance;
        self.chord_to_beat = least_chord(distance);
        self.negligible = distance * share * (angle / 2.0).cos().max(0.0);
    }

    fn bulge(&self, run: Run) -> f64 {
        run.middle().map_or(0.0, |middle| self.bulges[middle])
    }

    #[inline]
    fn chord_squared(&self, from: usize, to: usize) -> f64 {
        (self.sites[to].surface - self.sites[from].surface).squared()
    }
}
