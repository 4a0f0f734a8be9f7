//! Cuts a series into the fewest runs that each stay within an error of one straight line.
//!
//! A run grows until the best line through it is no longer good enough. Any part of a good run is
//! good too, so making each run as long as it can be gives the fewest.

use dynhull::{Fit, NotFinite, Point, SlidingHull};

const ERROR: f64 = 0.25;

fn main() -> Result<(), NotFinite> {
    let temperature = |hour: f64| 15.0 + 6.0 * (hour / 3.82).sin() + 0.1 * (hour * 37.0).sin();
    let mut run = SlidingHull::new();
    // The first and the last x of the run, and its line.
    let mut segment: Option<([f64; 2], Fit<f64>)> = None;
    for hour in (0..24 * 60).map(|minute| f64::from(minute) / 60.0) {
        let reading = Point::new(hour, temperature(hour))?;
        run.push(reading);
        let mut fit = run.fit();
        if fit.as_ref().is_some_and(|fit| fit.error > ERROR) {
            segment.take().inspect(print);
            run.clear();
            run.push(reading);
            fit = run.fit();
        }
        let first = segment.map_or(hour, |([first, _], _)| first);
        segment = fit.map(|fit| ([first, hour], fit));
    }
    segment.inspect(print);
    Ok(())
}

fn print((ends @ [first, last], fit): &([f64; 2], Fit<f64>)) {
    let [from, to] = ends.map(|hour| fit.line.height_at(&hour));
    let error = fit.error;
    println!("{first:5.2} h to {last:5.2} h: {from:5.2} °C to {to:5.2} °C, within {error:.3}");
}
