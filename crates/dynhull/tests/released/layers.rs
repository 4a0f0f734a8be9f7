//! Programs against the geometric crates under the facade.

use dynhull_testkit::{line, point};

use crate::{Outcome, is_error, is_key, is_plain, is_value};

#[test]
fn the_crates_share_their_types() {
    same_type!(
        dynhull::Point<f64>,
        dynhull_predicates::Point<f64>,
        dynhull_merger::Point<f64>,
        dynhull_incremental::Point<f64>,
        dynhull_join_delete::Point<f64>,
        dynhull_interval_tree::Point<f64>
    );
    same_type!(
        dynhull_predicates::Side,
        dynhull_merger::Side,
        dynhull_incremental::Side,
        dynhull_join_delete::Side,
        dynhull_interval_tree::Side
    );
    same_type!(
        dynhull::Rational,
        dynhull_predicates::Rational,
        dynhull_merger::Rational,
        dynhull_kinetic::Rational
    );
    same_type!(
        dynhull::Line<f64>,
        dynhull_predicates::Line<f64>,
        dynhull_kinetic::Line<f64>
    );
    same_type!(
        dynhull::NotFinite,
        dynhull_predicates::NotFinite,
        dynhull_kinetic::NotFinite
    );
    same_type!(dynhull::LineKey, dynhull_kinetic::LineKey);
    same_type!(dynhull::Entry<f64>, dynhull_kinetic::Entry<f64>);
    same_type!(dynhull::TimeError, dynhull_kinetic::TimeError);
    same_type!(
        dynhull::KineticHeap,
        dynhull_kinetic::KineticHeap,
        dynhull_kinetic::Kinetic<f64, dynhull_kinetic::Lower>
    );
    same_type!(
        dynhull::KineticMaxHeap,
        dynhull_kinetic::KineticMaxHeap,
        dynhull_kinetic::Kinetic<f64, dynhull_kinetic::Upper>
    );
    same_type!(dynhull::Piece<f64>, dynhull_interval_tree::Piece<f64>);
    same_type!(dynhull::LevelError, dynhull_interval_tree::LevelError);
    same_type!(
        dynhull_incremental::Position,
        dynhull_interval_tree::Position
    );
    same_type!(dynhull_incremental::Found<f64, u8>, dynhull_interval_tree::Found<f64, u8>);

    fn has_each_bound<C, P: dynhull_kinetic::Polarity>()
    where
        C: dynhull_predicates::Coordinate + dynhull_merger::Coordinate,
        C: dynhull_incremental::Coordinate + dynhull_join_delete::Coordinate,
        C: dynhull_interval_tree::Coordinate + dynhull_kinetic::Coordinate,
    {
    }
    has_each_bound::<i32, dynhull::Lower>();
}

#[test]
fn predicates() -> Outcome {
    use dynhull_predicates::{
        DirectedLine, Line, Meeting, Orientation, ParseRationalError, Point, Rational, SamePoint,
        Side, area, compare_along, orientation, perimeter, turn,
    };

    let [a, b, c] = [Point::new(0, 0)?, Point::try_from((4, 0))?, point(0, 3)];
    assert_eq!((<(i32, i32)>::from(b), *c.x(), *c.y()), ((4, 0), 0, 3));
    assert_eq!(orientation(&a, &b, &c).reversed(), Orientation::Clockwise);
    assert_eq!(turn(&a, &b, &a, &c), Orientation::CounterClockwise);
    assert!(compare_along(&b, &a, &c).is_eq() && a < c);
    assert_eq!((area(&[a, b, c]), perimeter(&[a, b, c])), (6.0, 12.0));
    let axis = DirectedLine::new(a, b)?;
    assert_eq!(
        (axis.points(), axis.side_of(&b)),
        (&[a, b], Orientation::Collinear)
    );
    assert!(matches!(DirectedLine::new(a, a), Err(SamePoint { .. })));
    assert!([a, b][Side::Left.opposite()] == b && Side::Left.ordering().is_lt());

    let meeting: Meeting<i32> = Line::new(3, 0)?
        .meet(&Line::from_dual(point(0, 1)))
        .unwrap();
    assert_eq!(Some(meeting.time()), Rational::new(1, 3));
    assert_eq!((meeting.value().to_f64(), meeting.lines().len()), (1.0, 2));
    assert_eq!("0.25".parse::<Rational>()?.to_string(), "1/4");
    assert_eq!(
        "1/0".parse::<Rational>(),
        Err(ParseRationalError::ZeroDenominator)
    );
    assert_eq!("x".parse::<Rational>(), Err(ParseRationalError::Malformed));
    Ok(())
}

#[test]
fn metric_predicates() {
    use dynhull_predicates::EdgeSums;
    use dynhull_predicates::metric::{
        Frame, alignment, compare_distances, compare_heights, distance, height,
    };

    let [a, b, c] = [&point(0, 0), &point(4, 0), &point(0, 3)];
    assert_eq!((distance(b, c), height([a, b], c)), (5.0, 3.0));
    assert!(compare_distances([a, c], [a, b]).is_lt());
    assert!(compare_heights([b, c, a], [a, b, c]).is_lt());
    assert!(alignment([a, b], [a, c]).is_eq());
    let frame = Frame {
        base: [a, b],
        front: b,
        top: c,
        back: a,
    };
    assert_eq!((frame.area(), frame.sides()), (12.0, [4.0, 3.0]));
    assert!(frame.compare_areas(&frame.clone()).is_eq());
    assert_eq!(frame.corners().map(|it| it.y().to_f64()), [0., 0., 3., 3.]);

    is_plain::<(EdgeSums<f64>, EdgeSums<dynhull::Rational>)>();
    let mut sums = EdgeSums::default();
    for (from, to) in [(a, b), (b, a), (b, c), (c, a)] {
        sums.add(from, to);
    }
    sums.remove(b, a);
    assert_eq!(
        (sums.edges(), sums.area(), sums.perimeter()),
        (3, 6.0, 12.0)
    );
}

#[test]
fn measures() {
    use dynhull_measures::{convex_boundary, convex_hull, diameter, rectangle, width};

    same_type!(dynhull::Point<f64>, dynhull_measures::Point<f64>);
    same_type!(dynhull::Rational, dynhull_measures::Rational);
    same_type!(dynhull::NotFinite, dynhull_measures::NotFinite);
    same_type!(dynhull::Rectangle, dynhull_measures::Rectangle);
    same_type!(dynhull::Diameter<u8>, dynhull_measures::Diameter<u8>);
    same_type!(
        dynhull::StreamingHull<f64>,
        dynhull_measures::StreamingHull<f64, ()>
    );
    fn corners<C: dynhull_measures::Coordinate>(points: &[dynhull::Point<C>]) -> [Vec<usize>; 2] {
        [convex_hull(points), convex_boundary(points)]
    }
    let ring = [point(0.0, 0.0), point(4.0, 0.0), point(2.0, 1.0)];
    assert_eq!(corners(&ring), [[0, 1, 2]; 2]);
    assert_eq!((diameter(&ring).length, width(&ring)), (4.0, 1.0));
    assert_eq!(rectangle(&ring).unwrap().area(), 4.0);
}

/// One import brings every query, and one bound serves both structures.
fn ask_an_upper_hull<H: dynhull_incremental::UpperHull<i32>>(hull: &H) {
    use dynhull_incremental::{Found, Point, Position, Side};

    fn at<K>(found: Found<'_, i32, K>) -> Option<Point<i32>> {
        found.map(|(_, point)| *point)
    }
    let [west, top, east] = hill().map(Some);
    assert_eq!(at(hull.end(Side::Left)), west);
    assert_eq!(at(hull.extreme(&point(0, 1))), top);
    assert_eq!(at(hull.last_where(|vertex| *vertex.x() < 3)), top);
    assert_eq!(
        hull.tangents(&point(2, 9)).map(|pair| pair.map(at)),
        Some([west, east])
    );
    let keys: Vec<H::Key> = hull.vertices().map(|(key, _)| key).collect();
    assert_eq!(keys.len(), 3);
    let describe = |(x, y)| match hull.position(&point(x, y)) {
        Position::Below => 'b',
        Position::Edge => 'e',
        Position::Vertex => 'v',
        Position::Outside => 'o',
    };
    assert_eq!(
        [(2, 0), (1, 1), (2, 2), (2, 3)].map(describe),
        ['b', 'e', 'v', 'o']
    );
}

fn hill() -> [dynhull::Point<i32>; 3] {
    [point(0, 0), point(2, 2), point(4, 0)]
}

#[test]
fn incremental() {
    use dynhull_incremental::{IncrementalHull, IncrementalKey, Position, Side, UpperHull};

    is_plain::<IncrementalHull<f64>>();
    is_value::<(IncrementalKey, Position, Side)>();
    let mut hull = IncrementalHull::new();
    let keys: [IncrementalKey; 3] = hill().map(|point| hull.insert(point, "hill"));
    ask_an_upper_hull(&hull);
    assert_eq!(hull.end(Side::Right), hull.neighbor(keys[1], Side::Right));
    assert_eq!((hull.len(), hull.iter().count()), (3, 3));
    assert_eq!(hull.get(keys[0]), Some((&hill()[0], &"hill")));
    assert_eq!(hull.remove(keys[0]), Some((hill()[0], "hill")));
    assert!(IncrementalHull::<i32>::default().is_empty());
}

#[test]
fn interval_tree() -> Outcome {
    use dynhull_interval_tree::{DynamicUpperHull, Piece, Side, UpperHull, UpperKey, k_level};

    is_plain::<DynamicUpperHull<f64>>();
    is_value::<UpperKey>();
    let mut hull = DynamicUpperHull::new();
    let keys: Vec<UpperKey> = hull.insert_all(hill().map(|point| (point, "hill")));
    let spire = hull.insert(point(2, 7), "spire");
    assert_eq!(hull.get(spire), Some((&point(2, 7), &"spire")));
    assert_eq!(hull.remove(spire), Some((point(2, 7), "spire")));
    ask_an_upper_hull(&hull);
    assert_eq!(hull.end(Side::Left).map(|(key, _)| key), Some(keys[0]));
    assert_eq!(
        hull.iter().map(|(key, _, _)| key).max(),
        keys.iter().copied().max()
    );
    hull.expect_sweep(true);
    let mut listed = Vec::new();
    hull.list_leftward(&hill()[2], 1, |point, &value| listed.push((*point, value)));
    assert_eq!(listed[0], (hill()[1], "hill"));
    assert!(hull.len() == 3 && DynamicUpperHull::<i32>::default().is_empty());

    let level: Vec<Piece<i32>> = k_level([line(1, 0), line(-1, 4)], 2)?.collect();
    assert_eq!(level[0].line(), &line(-1, 4));
    Ok(())
}

#[test]
fn join_delete() -> Outcome {
    use dynhull_join_delete::{
        Deleted, Gap, JoinDelete, JoinError, Member, Set, Side, convex_layers,
    };

    is_plain::<(JoinDelete<f64>, Deleted<f64, ()>, Gap)>();
    is_key::<Member>();
    is_key::<Set>();
    is_error::<JoinError>();
    let mut sets = JoinDelete::new();
    let (low, members) = sets.make_set_of(hill().map(|point| (point, "hill")));
    let (high, spire) = sets.make_set(point(2, 7), "tower");
    *sets.value_mut(spire).unwrap() = "spire";
    assert_eq!(sets.join(low, low), Err(JoinError::SameSet));
    let both = sets.join(low, high)?;
    assert_eq!(
        (sets.hull_of(spire), sets.hull_of(members[1])),
        (Some(both), None)
    );
    assert_eq!(sets.neighbor(spire, Side::Left), sets.end(both, Side::Left));

    let Deleted {
        point: gone,
        value,
        gap,
        ..
    } = sets.delete(spire).unwrap();
    let gap @ Gap { set, neighbors, .. } = gap.unwrap();
    assert_eq!((gone, value, set), (point(2, 7), "spire", both));
    assert_eq!(neighbors, [Some(members[0]), Some(members[2])]);
    assert!(sets.between(gap).eq([(members[1], &hill()[1])]));
    assert_eq!(
        [
            sets.hull(both).count(),
            sets.hull_len(both),
            sets.iter().count(),
            sets.len()
        ],
        [3; 4]
    );
    assert!(sets.get(spire).is_none() && JoinDelete::<i32>::default().is_empty());
    assert_eq!(convex_layers(&hill()), [1; 3]);
    Ok(())
}

#[test]
fn merger() -> Outcome {
    use dynhull_merger::{Error, Input, Locator, Merger, Replaced, Side};

    is_plain::<(Merger<f64, ()>, Replaced<f64, ()>)>();
    is_value::<(Locator, Input)>();
    is_error::<Error>();
    let mut merger = Merger::new(
        hill().map(|point| (point, "hill")),
        [(point(2, 7), "tower")],
    )?;
    let spire: Locator = merger.input(Input::B).next().unwrap();
    let hilltop = merger.input(Input::A).nth(1).unwrap();
    *merger.value_mut(spire).unwrap() = "spire";
    assert_eq!(
        (
            merger.len(),
            merger.hull().len(),
            merger.input_len(Input::A)
        ),
        (4, 3, 3)
    );
    assert_eq!(merger.neighbor(spire, Side::Left), merger.end(Side::Left));
    assert_eq!(
        (merger.input_of(spire), merger.is_on_hull(hilltop)),
        (Some(Input::B), false)
    );
    assert_eq!(merger.replace(hilltop, []).err(), Some(Error::NotOnHull));

    let Replaced {
        point: gone,
        value,
        neighbors,
        ..
    } = merger.replace(spire, [])?;
    assert_eq!((gone, value), (point(2, 7), "spire"));
    assert!(merger.between(neighbors).eq([hilltop]));
    assert_eq!(merger.replace(spire, []).err(), Some(Error::StaleLocator));
    assert!(merger.get(spire).is_none() && !merger.is_empty() && merger.hull_len() == 3);
    Ok(())
}
