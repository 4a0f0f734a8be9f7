//! One file for each verb.

mod copies;
mod groups;
mod hull;
mod layers;
mod level;
mod lines;
mod run;
mod stops;
mod window;

pub use hull::hull;
pub use layers::layers;
pub use level::level;
pub use lines::lines;
pub use run::run;
pub use stops::stops;
pub use window::window;

use dynhull::Point;

use crate::input::{Axes, FromText, Input, Result, TableOptions};

fn read_all<C: FromText>(input: Input, table: &TableOptions, axes: Axes) -> Result<Vec<Point<C>>> {
    let mut points = Vec::new();
    input.points(table.reading(axes, None), |record| {
        points.push(record.point);
        Ok(())
    })?;
    Ok(points)
}

fn select<T: Clone>(items: &[T], indices: Vec<usize>) -> Vec<T> {
    indices
        .into_iter()
        .map(|index| items[index].clone())
        .collect()
}
