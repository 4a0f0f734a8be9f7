//! How fast a remote clock drifts, from the one-way delays of its packets.
//!
//! A queue only ever adds to a delay, so an average of the delays is thrown off when the network
//! is busy. The packets that did not wait lie on the lower edge of the hull, whose slope is the skew.

use std::error::Error;

use dynhull::{Point, TimedSlidingHull};

const SECOND: i64 = 1_000_000_000;
const START: i64 = 1_700_000_000 * SECOND;
const TRUE_SKEW_PPM: i64 = 37;

fn main() -> Result<(), Box<dyn Error>> {
    let mut last_minutes = TimedSlidingHull::<i64, i64>::new(300 * SECOND)?;
    for packet in 1..=1200 {
        // In nanoseconds: 20 ms on the wire, the drift, and a wait in a queue that keeps growing.
        let sent = START + packet * SECOND;
        let wait = (packet * packet * 7919 % 101).pow(2) * packet * 5;
        let delay = 20_000_000 + packet * TRUE_SKEW_PPM * 1000 + wait;
        let sample = Point::new(sent, delay)?;
        last_minutes.push(sent, sample)?;

        if packet % 300 == 0 {
            let floor = last_minutes.support().ok_or("there are no packets")?.line;
            println!(
                "after {packet:>4} s: skew {:.2} ppm, and this packet waited {:.1} ms",
                floor.slope() * 1e6,
                floor.residual(&sample) / 1e6,
            );
        }
    }
    println!("the true skew is {TRUE_SKEW_PPM} ppm");
    Ok(())
}
