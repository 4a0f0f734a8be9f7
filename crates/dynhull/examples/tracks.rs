//! Prints a week of made-up animal tracks as CSV, for the worked example in the manual.
//!
//! Each animal wanders in a direction that turns at random, and is drawn back to its den.

use std::io::{self, Write};

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

const FIXES_A_DAY: u32 = 96;

struct Animal {
    name: &'static str,
    /// In kilometres, as is the step between two fixes.
    den: [f64; 2],
    step: f64,
    position: [f64; 2],
    heading: f64,
}

impl Animal {
    fn wander(&mut self, rng: &mut impl Rng) {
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
    });

    writeln!(out, "animal,time,x,y")?;
    for fix in 0..7 * FIXES_A_DAY {
        let (day, minutes) = (
            1 + fix / FIXES_A_DAY,
            fix % FIXES_A_DAY * 24 * 60 / FIXES_A_DAY,
        );
        let time = format!("2021-04-{day:02} {:02}:{:02}", minutes / 60, minutes % 60);
        for animal in &mut animals {
            animal.wander(&mut rng);
            let [x, y] = animal.position;
            writeln!(out, "{},{time},{x:.3},{y:.3}", animal.name)?;
        }
    }
    Ok(())
}
