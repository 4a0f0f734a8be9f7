//! The cheapest of several tariffs, each a fee plus a price for every unit, as offers come and go.

use std::collections::HashMap;

use dynhull::{Line, LowerEnvelope, NotFinite};

fn main() -> Result<(), NotFinite> {
    let mut tariffs = LowerEnvelope::new();
    let mut names = HashMap::new();
    for (name, price, fee) in [
        ("metered", 30, 0),
        ("light", 18, 500),
        ("heavy", 7, 1500),
        ("flat", 0, 4000),
    ] {
        names.insert(tariffs.insert(Line::new(price, fee)?), name);
    }
    for (key, piece) in tariffs.pieces() {
        match piece.end() {
            Some(end) => println!("{} is cheapest up to {} units", names[&key], end.time()),
            None => println!("{} is cheapest beyond", names[&key]),
        }
    }

    if let Some(best) = tariffs.min(&100)? {
        println!(
            "{} is best for 100 units, and is withdrawn",
            names[&best.key]
        );
        tariffs.remove(best.key);
    }
    if let Some(piece) = tariffs.meet(&Line::new(10, 1200)?)
        && let (Some(start), Some(end)) = (piece.start(), piece.end())
    {
        println!(
            "10 a unit plus 1200 would now win from {} to {} units",
            start.time(),
            end.time()
        );
    }
    Ok(())
}
