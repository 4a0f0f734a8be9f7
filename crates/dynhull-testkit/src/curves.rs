//! Evenly spaced points in strictly convex position, for inputs of a known hull size.

use std::f64::consts::TAU;

use dynhull_predicates::{Line, Point};

use crate::point;

/// `count` points on a circle around the origin, counter-clockwise.
pub fn circle(count: usize, radius: f64) -> Vec<Point<f64>> {
    (0..count)
        .map(|index| (TAU * index as f64 / count as f64).sin_cos())
        .map(|(sine, cosine)| point(radius * cosine, radius * sine))
        .collect()
}

/// `rings` circles of `count` points each, the outermost first; each is one convex layer.
pub fn nested_circles(rings: usize, count: usize) -> Vec<Point<f64>> {
    (0..rings)
        .flat_map(|ring| circle(count, (rings - ring) as f64 / rings as f64))
        .collect()
}

/// `count` integer points of y = -x², left to right and centred: an exact upper hull.
pub fn parabola(count: usize) -> Vec<Point<f64>> {
    (0..count)
        .map(|index| index as f64 - (count / 2) as f64)
        .map(|x| point(x, -x * x))
        .collect()
}

/// `count` tangents y = a·t + a² to a parabola, for consecutive integers a around zero.
/// Each is lowest around t = -2a, so all are on the lower envelope, which spans the times
/// from about `-count` to `count`.
pub fn parabola_tangents(count: usize) -> Vec<Line<f64>> {
    let mirrored = parabola(count).into_iter().map(|it| it.half_turn());
    mirrored.map(Line::from_dual).collect()
}
