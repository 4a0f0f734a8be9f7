//! Programs against the `dynhull` crate. They import no trait, since users had to import none.

use std::num::NonZeroUsize;

use dynhull::{
    Coordinate, DirectedLine, DynamicHull, Entry, Envelope, GroupedHull, Kinetic, KineticHeap,
    KineticMaxHeap, LevelError, Line, LineKey, Location, Lower, LowerEnvelope, Meeting, NotFinite,
    Orientation, ParseRationalError, Piece, Point, PointKey, Polarity, Rational, SamePoint,
    TimeError, Upper, UpperEnvelope, Vertex, convex_layers, k_level,
};
use dynhull_testkit::{line, point};

use crate::{Outcome, is_error, is_key, is_plain, is_value};

fn square() -> [Point<f64>; 5] {
    [(0.0, 0.0), (4.0, 0.0), (4.0, 4.0), (0.0, 4.0), (1.0, 2.0)].map(|(x, y)| point(x, y))
}

fn roof() -> [Line<f64>; 3] {
    [line(1.0, 0.0), line(-1.0, 4.0), line(0.0, 9.0)]
}

#[test]
fn types_are_inferred() -> Outcome {
    let from_array = DynamicHull::from_iter([Point::new(1, 2)?, Point::new(3, 4)?]);
    let annotated: DynamicHull = square().into_iter().collect();
    let holes = square().into_iter().collect::<DynamicHull<_>>();
    let mut from_use = DynamicHull::new();
    from_use.insert(Point::new(1.0, 2.0)?);
    let mut from_default = DynamicHull::default();
    from_default.extend(square());
    let qualified = <DynamicHull>::new();
    let hulls = [annotated, holes, from_use, from_default, qualified];
    assert_eq!(hulls.each_ref().map(DynamicHull::len), [5, 5, 1, 5, 0]);
    assert_eq!(from_array.len(), 2);

    let lower: LowerEnvelope = LowerEnvelope::from_iter(roof());
    let upper: UpperEnvelope = Envelope::from_iter(roof());
    let heap: KineticHeap = Kinetic::from_iter(roof());
    let max_heap: KineticMaxHeap = KineticMaxHeap::from_iter(roof());
    assert_eq!(
        [lower.len(), upper.len(), heap.len(), max_heap.len()],
        [3; 4]
    );
    assert_eq!(LowerEnvelope::from_iter(roof()).pieces().count(), 2);
    Ok(())
}

/// `Coordinate` and `Polarity` are the only bounds that generic code needs.
#[test]
fn users_write_generic_code() {
    #[derive(Clone, Debug, Default)]
    struct Tracker<C: Coordinate, P: Polarity> {
        hull: DynamicHull<C>,
        envelope: Envelope<C, P>,
        heap: Kinetic<C, P>,
    }
    fn track<C: Coordinate, P: Polarity>(point: Point<C>) -> usize {
        let mut tracker = Tracker::<C, P> {
            hull: DynamicHull::new(),
            envelope: Envelope::new(),
            heap: Kinetic::default(),
        };
        tracker.hull.insert(point.clone());
        tracker.envelope.insert(Line::from_dual(point.clone()));
        tracker.heap.insert(Line::from_dual(point));
        tracker.hull.vertices().count() + tracker.envelope.len() + tracker.heap.len()
    }
    fn has_auto_traits<C: Coordinate, P: Polarity>() {
        fn is_shared<T: Send + Sync + 'static>() {}
        is_shared::<(Tracker<C, P>, GroupedHull<C>)>();
    }
    assert_eq!(track::<f64, Lower>(point(1.0, 2.0)), 3);
    has_auto_traits::<f32, Upper>();
}

#[test]
fn types_keep_their_traits() {
    is_plain::<(
        DynamicHull,
        DynamicHull<f32>,
        DynamicHull<i32>,
        DynamicHull<i64>,
    )>();
    is_plain::<(
        DynamicHull<Rational>,
        GroupedHull,
        LowerEnvelope,
        UpperEnvelope<i64>,
    )>();
    is_plain::<(
        KineticHeap,
        KineticMaxHeap<Rational>,
        Piece<f64>,
        Meeting<f64>,
    )>();
    is_plain::<(
        Vertex<Rational>,
        Entry<Rational>,
        DirectedLine<f64>,
        Lower,
        Upper,
    )>();
    is_value::<(Point<f64>, Line<f64>, Location, Orientation)>();
    is_key::<PointKey>();
    is_key::<LineKey>();
    is_error::<NotFinite>();
    is_error::<SamePoint>();
    is_error::<ParseRationalError>();
    is_error::<TimeError>();
    is_error::<LevelError>();

    fn is_sent(_: impl Send + Sync) {}
    let (hull, envelope) = (<DynamicHull>::new(), <LowerEnvelope>::new());
    is_sent((
        hull.iter(),
        hull.vertices(),
        hull.vertices_from(&square()[0]),
    ));
    is_sent((envelope.iter(), envelope.pieces(), k_level(roof(), 1)));
}

#[test]
fn a_hull() -> Outcome {
    let [a, b, c, d, inner] = square();
    let mut hull = DynamicHull::<f64>::new();
    let keys: [PointKey; 5] = square().map(|point| hull.insert(point));
    let points = |pair: [Vertex<f64>; 2]| pair.map(|Vertex { key: _, point }| point);

    assert_eq!(
        (hull.len(), hull.iter().len(), hull.get(keys[4])),
        (5, 5, Some(&inner))
    );
    assert!(hull.vertices().map(|vertex| vertex.point).eq([a, b, c, d]));
    // The iterator does not borrow the point that it starts from.
    let from_c = hull.vertices_from(&Point::new(4.0, 4.0)?).unwrap();
    assert!(from_c.map(|vertex| vertex.point).eq([c, d, a, b]));
    assert_eq!((hull.area(), hull.perimeter()), (16.0, 16.0));
    assert_eq!(
        hull.extreme(&inner),
        Some(Vertex {
            key: keys[2],
            point: c
        })
    );
    let describe = |point| match hull.locate(&point) {
        Location::Inside => "inside",
        Location::Boundary => "boundary",
        Location::Outside => "outside",
    };
    let far = Point::new(2.0, 9.0)?;
    assert_eq!(
        [inner, a, far].map(describe),
        ["inside", "boundary", "outside"]
    );
    assert_eq!(hull.neighbors(&a).map(points), Some([d, b]));
    assert_eq!(hull.tangents(&far).map(points), Some([c, d]));
    let upwards = DirectedLine::new(Point::new(2.0, -1.0)?, far)?;
    assert!(hull.meets(&upwards));
    assert_eq!(
        hull.crossing(&upwards).map(|edges| edges.map(points)),
        Some([[a, b], [c, d]])
    );
    assert_eq!(geo_types::Polygon::from(&hull).exterior().0.len(), 5);

    assert_eq!(
        (hull.remove(keys[0]), hull.remove(keys[0])),
        (Some(a), None)
    );
    hull.retain(|key, point| key != keys[1] && *point != c);
    assert_eq!(hull.clone().len(), 2);
    hull.clear();
    assert!(hull.is_empty() && hull.get(keys[3]).is_none());
    Ok(())
}

#[test]
fn a_grouped_hull() -> Outcome {
    let mut hull: GroupedHull = GroupedHull::new(NonZeroUsize::try_from(2)?);
    hull.extend(square());
    let far = Point::new(2.0, 9.0)?;
    let key: PointKey = hull.insert(far);
    hull.set_group_size(hull.group_size().saturating_add(1));
    assert_eq!(
        (hull.len(), hull.iter().count(), hull.get(key)),
        (6, 6, Some(&far))
    );
    assert_eq!(hull.extreme(&far).map(|vertex| vertex.key), Some(key));
    assert_eq!(hull.remove(key), Some(far));
    assert_eq!(hull.tangents(&far).unwrap()[0].point, square()[2]);
    hull.retain(|_, point| *point.x() > 3.0);
    assert_eq!(hull.len(), 2);
    hull.clear();
    assert!(hull.is_empty());
    Ok(())
}

#[test]
fn an_envelope() -> Outcome {
    let [rising, falling, flat] = roof();
    let mut lower = LowerEnvelope::new();
    let keys: [LineKey; 3] = roof().map(|line| lower.insert(line));
    assert_eq!(
        lower.min(&0.0)?,
        Some(Entry {
            key: keys[0],
            line: rising
        })
    );
    let change: Meeting<f64> = lower.next_change(&0.0)?.unwrap();
    assert_eq!(
        (change.time(), change.value_f64()),
        (Rational::from(2), 2.0)
    );
    let pieces: Vec<(LineKey, Piece<f64>)> = lower.pieces().collect();
    assert_eq!((pieces[1].0, pieces[1].1.line()), (keys[1], &falling));
    assert!(pieces[1].1.start().is_some() && pieces[1].1.end().is_none());
    let under: Piece<f64> = lower.meet(&Line::new(0.0, 1.0)?).unwrap();
    assert_eq!(under.end().map(Meeting::time_f64), Some(3.0));
    assert_eq!((lower.get(keys[2]), lower.iter().len()), (Some(flat), 3));
    assert_eq!(lower.remove(keys[0]), Some(rising));
    lower.retain(|_, line| *line == flat);
    lower.extend([rising]);
    assert_eq!(lower.len(), 2);
    lower.clear();
    assert!(lower.is_empty() && lower.min(&f64::NAN).is_err());
    assert_eq!(
        UpperEnvelope::from_iter(roof()).max(&0.0)?.unwrap().line,
        flat
    );
    Ok(())
}

#[test]
fn a_kinetic_heap() -> Outcome {
    let [rising, falling, flat] = roof();
    let mut heap = KineticHeap::new();
    let keys: [LineKey; 3] = roof().map(|line| heap.insert(line));
    assert_eq!(heap.min(&3.0)?.map(|entry| entry.line), Some(falling));
    assert_eq!(
        (heap.min(&2.0), heap.time()),
        (Err(TimeError::Earlier), Some(&3.0))
    );
    assert_eq!(heap.min(&f64::NAN), Err(TimeError::NotFinite));
    assert_eq!(
        (heap.get(keys[0]), heap.remove(keys[1])),
        (Some(rising), Some(falling))
    );
    heap.retain(|_, line| *line == flat);
    heap.extend([rising]);
    assert_eq!(heap.iter().count(), 2);
    heap.clear();
    assert!(heap.is_empty());
    assert_eq!(
        KineticMaxHeap::from_iter(roof()).max(&0.0)?.unwrap().line,
        flat
    );
    Ok(())
}

#[test]
fn layers_and_levels() -> Outcome {
    assert_eq!(convex_layers(&square()), [1, 1, 1, 1, 2]);
    assert_eq!(k_level(roof(), 1)?.count(), 2);
    let LevelError { k, lines, .. } = k_level(roof(), 4).err().unwrap();
    assert_eq!((k, lines), (4, 3));
    Ok(())
}
