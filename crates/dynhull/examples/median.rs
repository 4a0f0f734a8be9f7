//! Who is in the middle of a race, and until when: the median level of five runners' positions.

use std::error::Error;

use dynhull::{Line, k_level};

fn main() -> Result<(), Box<dyn Error>> {
    let runners = [(7, 0), (6, 10), (5, 25), (4, 30), (3, 60)];
    let positions = runners.map(|(speed, head_start)| Line::new(speed, head_start));
    let positions = positions.into_iter().collect::<Result<Vec<_>, _>>()?;
    for piece in k_level(positions, 3)? {
        let until = piece
            .end()
            .map_or("the end".into(), |end| format!("time {}", end.time()));
        println!(
            "the runner of speed {} is third until {until}",
            piece.line().slope()
        );
    }
    Ok(())
}
