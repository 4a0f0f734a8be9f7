//! Prints a week of made-up animal tracks as CSV, for the worked example in the manual.
//!
//! Each animal wanders in a direction that turns at random, and is drawn back to its den. Now and
//! then it rests for some hours, while its collar goes on reporting with an error of some metres.

use std::io::{self, Write};

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

const FIXES_A_DAY: u32 = 96;

/// The longitude and latitude that kilometres are counted from, and the length of a degree there.
const ORIGIN: [f64; 2] = [23.75, 52.7];
const KILOMETRES_A_DEGREE: [f64; 2] = [67.6, 111.3];

struct Animal {
    name: &'static str,
    /// In kilometres, as is the step between two fixes.
    den: [f64; 2],
    step: f64,
    position: [f64; 2],
    heading: f64,
    /// For how many more fixes it stays where it is.
    rest: u32,
}

impl Animal {
    fn wander(&mut self, rng: &mut impl Rng) {
        if self.rest > 0 {
            self.rest -= 1;
            return;
        }
        if rng.random_bool(0.01) {
            self.rest = rng.random_range(8..32);
        }
        self.heading += rng.random_range(-0.9..0.9);
        let (north, east) = self.heading.sin_cos();
        for (axis, share) in [east, north].into_iter().enumerate() {
            let homeward = 0.03 * (self.den[axis] - self.position[axis]);
            self.position[axis] += self.step * share + homeward;
        }
    }
}

fn main() -> io::Result<()> {
    let (mut rng, mut out) = (SmallRng::seed_from_u64(1), io::stdout().lock());
    let mut animals = [
        ("fox", [3.0, 3.0], 0.16),
        ("badger", [6.5, 1.5], 0.07),
        ("lynx", [9.0, 5.0], 0.24),
        ("hare", [4.5, 6.5], 0.09),
    ]
    .map(|(name, den, step)| Animal {
        name,
        den,
        step,
        position: den,
        heading: 0.0,
        rest: 0,
    });

    writeln!(out, "animal,time,lon,lat")?;
    for fix in 0..7 * FIXES_A_DAY {
        let (day, minutes) = (
            1 + fix / FIXES_A_DAY,
            fix % FIXES_A_DAY * 24 * 60 / FIXES_A_DAY,
        );
        let time = format!("2021-04-{day:02} {:02}:{:02}", minutes / 60, minutes % 60);
        for animal in &mut animals {
            animal.wander(&mut rng);
            let [lon, lat] = [0, 1].map(|axis| {
                let reported = animal.position[axis] + rng.random_range(-0.015..0.015);
                ORIGIN[axis] + reported / KILOMETRES_A_DEGREE[axis]
            });
            writeln!(out, "{},{time},{lon:.5},{lat:.5}", animal.name)?;
        }
    }
    Ok(())
}
