//! Logs many positions and asks about them rarely, so it keeps them in small groups.

use std::error::Error;
use std::num::NonZeroUsize;

use dynhull::{GroupedHull, Point};

fn main() -> Result<(), Box<dyn Error>> {
    let mut track = GroupedHull::new(NonZeroUsize::try_from(64)?);
    for step in 0..10_000 {
        let angle = f64::from(step) / 100.0;
        track.insert(Point::new(angle * angle.cos(), angle * angle.sin())?);
    }

    let north = Point::new(0.0, 1.0)?;
    for rank in ["northernmost", "next"] {
        let vertex = track.extreme(&north).ok_or("the track is empty")?;
        println!("{rank}: {:?}", vertex.point);
        track.remove(vertex.key);
    }
    if let Some([left, right]) = track.tangents(&Point::new(500.0, 0.0)?) {
        println!(
            "from (500, 0) the track is seen between {:?} and {:?}",
            left.point, right.point
        );
    }
    Ok(())
}
