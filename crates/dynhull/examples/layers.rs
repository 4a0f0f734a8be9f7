//! Draws the convex layers of the grid points in a disk.

use dynhull::{NotFinite, Point, convex_layers};

const RADIUS: i32 = 7;

fn main() -> Result<(), NotFinite> {
    let span = || -RADIUS..=RADIUS;
    let is_inside = |x: i32, y: i32| x * x + y * y <= RADIUS * RADIUS;
    let cells = span().flat_map(|y| span().map(move |x| (x, y)));
    let inside = cells.filter(|&(x, y)| is_inside(x, y)).map(Point::try_from);
    let points = inside.collect::<Result<Vec<_>, _>>()?;

    let mut layers = convex_layers(&points).into_iter();
    for y in span() {
        for x in span() {
            match is_inside(x, y).then(|| layers.next()).flatten() {
                Some(layer) => print!("{layer:>3}"),
                None => print!("   "),
            }
        }
        println!();
    }
    Ok(())
}
