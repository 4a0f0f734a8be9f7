//! Convex layers by a monotone chain over the presorted remainder, once for each layer.

use dynhull::{Orientation, Point};
use dynhull_predicates::orientation;

/// The points are distinct.
pub fn layers(points: &[Point<f64>]) -> Vec<usize> {
    let mut remainder: Vec<(Point<f64>, usize)> = points.iter().copied().zip(0..).collect();
    remainder.sort_unstable();
    let mut layers = vec![0; points.len()];
    let (mut chain, mut leaving) = (Vec::<(Point<f64>, usize)>::new(), Vec::new());
    let mut layer = 0;
    while !remainder.is_empty() {
        layer += 1;
        for dent in [Orientation::Clockwise, Orientation::CounterClockwise] {
            for (place, &(point, _)) in remainder.iter().enumerate() {
                while let [.., (left, _), (middle, _)] = &chain[..]
                    && orientation(left, middle, &point) == dent
                {
                    chain.pop();
                }
                chain.push((point, place));
            }
            leaving.extend(chain.drain(..).map(|(_, place)| place));
        }
        leaving.sort();
        leaving.dedup();
        let (mut leaving, mut places) = (leaving.drain(..).peekable(), 0..);
        remainder.retain(|&(_, index)| {
            let leaves = places
                .next()
                .and_then(|it| leaving.next_if_eq(&it))
                .is_some();
            if leaves {
                layers[index] = layer;
            }
            !leaves
        });
    }
    layers
}
