use dynhull_testkit::{Shape, seeded};
use rand::Rng;

use crate::peel::peel;

#[test]
fn every_shape_is_peeled_to_nothing() {
    let mut rng = seeded(1);
    for shape in Shape::ALL {
        for _ in 0..100 {
            let sizes = [(); 2].map(|()| rng.random_range(0..30));
            let sets = sizes.map(|size| shape.points::<f64>(size, &mut rng));
            let steps = peel(sets, 0, |count| rng.random_range(0..count));
            assert_eq!(steps, Ok(sizes[0] + sizes[1]), "{shape:?}");
        }
    }
}
