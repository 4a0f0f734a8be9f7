//! A user's program with one coordinate type. The `build` section times its compilation.

use dynhull::{DynamicHull, NotFinite, Point};

// Cargo compiles the program again whenever this variable changes.
const _: Option<&str> = option_env!("DYNHULL_BUILD_STAMP");

fn main() -> Result<(), NotFinite> {
    let mut hull = DynamicHull::<f64>::new();
    let mut keys = Vec::new();
    for step in 0..10_000 {
        let (sine, cosine) = f64::from(step).sin_cos();
        keys.push(hull.insert(Point::new(cosine, sine)?));
    }
    for &key in keys.iter().step_by(2) {
        hull.remove(key);
    }
    let probe = Point::new(2.0, 1.0)?;
    println!("{:?}", hull.extreme(&probe));
    println!("{:?}", hull.locate(&probe));
    println!("{:?}", hull.tangents(&probe));
    println!("{} {}", hull.vertices().count(), hull.area());
    Ok(())
}
