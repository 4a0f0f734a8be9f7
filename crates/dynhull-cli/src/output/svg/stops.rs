//! Tracks, and the hulls of their stops.

use std::io::Write;

use dynhull::{Coordinate, Point};

use super::canvas::{Frame, Place, beyond_f64, dots, stroke};
use super::legend::{Legend, colour};
use super::map::Map;
use super::{counted, grouped, spread};
use crate::input::Result;
use crate::surface::Surface;

const MOST_TRACKS: usize = 120;
const MOST_STOPS: usize = 600;
/// The corners of all tracks together, and of all stops together.
const MOST_CORNERS: usize = 12_000;

pub struct Track<C> {
    pub label: Option<String>,
    points: Vec<Point<f64>>,
    /// The hull of each stop.
    pub stops: Vec<Vec<Point<C>>>,
}

impl<C> Track<C> {
    pub fn new(label: Option<String>) -> Self {
        Track {
            label,
            points: Vec::new(),
            stops: Vec::new(),
        }
    }

    pub fn extend(&mut self, point: &Point<impl Coordinate>) -> Result<()> {
        let rounded = Point::new(point.x().to_f64(), point.y().to_f64());
        self.points.push(rounded.map_err(|_| beyond_f64())?);
        Ok(())
    }
}

/// Of many tracks the first are drawn, and of many stops evenly spaced ones.
pub fn draw_stops<C: Coordinate>(
    out: &mut impl Write,
    surface: Surface,
    tracks: &[Track<C>],
) -> Result<()> {
    let drawn = &tracks[..tracks.len().min(MOST_TRACKS)];
    let map = Map::of(surface, drawn.iter().flat_map(|track| &track.points));
    let paths: Vec<_> = drawn
        .iter()
        .map(|track| map.places(&track.points))
        .collect();
    let stops: Vec<_> = (drawn.iter().enumerate())
        .flat_map(|(index, track)| track.stops.iter().map(move |ring| (index, ring)))
        .collect();
    let stops: Vec<_> = spread(stops.len(), MOST_STOPS)
        .map(|stop| (stops[stop].0, map.outline(stops[stop].1)))
        .collect();

    let labels: Vec<_> = drawn.iter().flat_map(|track| &track.label).collect();
    let legend = Legend::of(labels.into_iter());
    let outlines = paths.iter().chain(stops.iter().map(|(_, outline)| outline));
    let frame = Frame::to_scale(&map, outlines.flatten().copied())?.beside(legend.size());
    frame.begin(out, &caption(tracks, drawn.len(), stops.len()))?;
    let thinned = |places: &[Place], among: usize| -> Vec<Place> {
        let kept = spread(places.len(), MOST_CORNERS / among);
        kept.map(|index| frame.project(places[index])).collect()
    };
    for (index, path) in paths.iter().enumerate() {
        let style = format!(r#"stroke="{}" stroke-opacity=".6""#, colour(index));
        stroke(out, "polyline", &thinned(path, paths.len()), &style)?;
    }
    for (index, outline) in &stops {
        let (colour, outline) = (colour(*index), thinned(outline, stops.len()));
        // At the scale of its track a stop may be too small to see, so it gets a halo.
        let middle = [0, 1].map(|axis| {
            outline.iter().map(|place| place[axis]).sum::<f64>() / outline.len() as f64
        });
        dots(
            out,
            [middle],
            16.0,
            &format!(r#"stroke="{colour}" stroke-opacity=".3""#),
        )?;
        let style =
            format!(r#"fill="{colour}" fill-opacity=".3" stroke="{colour}" stroke-width="2""#);
        stroke(out, "polygon", &outline, &style)?;
    }
    legend.write(out, frame.width())?;
    Ok(frame.end(out)?)
}

fn caption<C>(tracks: &[Track<C>], drawn_tracks: usize, drawn_stops: usize) -> String {
    let points = tracks.iter().map(|track| track.points.len()).sum();
    let stops = tracks.iter().map(|track| track.stops.len()).sum();
    let mut caption = counted(points, "point", "points") + ", " + &counted(stops, "stop", "stops");
    if drawn_stops < stops {
        caption += &format!(" ({drawn_stops} drawn)");
    }
    if drawn_tracks < tracks.len() {
        caption += &format!(
            ", the first {drawn_tracks} of {} tracks",
            grouped(tracks.len())
        );
    }
    caption
}
