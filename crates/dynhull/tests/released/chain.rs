//! Programs against `dynhull-chain`, whose traits users may implement as well as call.

use dynhull_chain::{
    Corner, DirectedLine, Distance, FlatHull, Found, Half, Location, Nearest, Outline, Point,
    Position, Probe, Ring, Search, Side, UpperHull, partition,
};
use dynhull_predicates::Orientation;
use dynhull_testkit::point;

use crate::{is_plain, is_value};

/// Three corners of an upper hull, and a point under them.
fn hill() -> [(Point<i32>, char); 4] {
    [(0, 0, 'a'), (2, 2, 'b'), (4, 0, 'c'), (2, 1, 'd')].map(|(x, y, name)| (point(x, y), name))
}

fn flat_hill() -> FlatHull<i32, char> {
    let mut hull = FlatHull::default();
    hull.extend(hill().into_iter());
    hull
}

fn name(found: Found<'_, i32, char>) -> Option<char> {
    found.map(|(name, _)| name)
}

#[test]
fn halves_and_searches() {
    is_value::<(Half, Position, Location)>();
    let [a, b, c, _] = hill().map(|(point, _)| point);
    let [upper @ Half::Upper, lower @ Half::Lower] = Half::BOTH else {
        panic!("the upper half comes first");
    };
    let is_upper = |half| match half {
        Half::Upper => true,
        Half::Lower => false,
    };
    assert!(is_upper(lower.other()) && upper.is_corner(&a, &b, &c));
    assert_eq!(
        (upper.forward(), upper.bend()),
        (Side::Left, Orientation::Clockwise)
    );
    assert_eq!(
        (lower.view(&b), lower.view_side(Side::Left)),
        (point(-3, -3), Side::Right)
    );
    assert!(upper.tangent_passes(&point(9, 0), Side::Left, [&a, &b]));
    assert_eq!(partition::<4>(100, |index| index < 37), 37);

    let describe = |probe| match probe {
        Probe::Below => "below".to_owned(),
        Probe::Nothing => "nothing".to_owned(),
        Probe::Touches(name, _) => format!("{name}"),
    };
    let touches = Probe::conclude(&a, Side::Right, ('b', &b), None);
    let better = Probe::Touches('c', &c).or(touches, &a, Side::Right);
    assert_eq!(describe(better.map_key(|it| it.to_ascii_uppercase())), "B");
}

#[test]
fn a_flat_hull() {
    is_plain::<FlatHull<i32, char>>();
    let [a, b, c, d] = hill();
    let mut hull = flat_hill();
    hull.read_ahead();
    assert_eq!((hull.len(), hull.iter().count()), (4, 4));
    assert_eq!(hull.hull(), [a, b, c]);
    assert_eq!(hull.vertices_between([&a.0, &c.0]), [b]);
    assert_eq!(hull.clone().into_sorted(), [a, d, b, c]);
    assert!(hull.remove(&b.0, b.1));
    assert_eq!(hull.hull(), [a, d, c]);
    assert!(hull.insert(b.0, b.1));
    hull.forget_hidden();
    assert_eq!(hull.len(), 3);
    hull.retain(|_| false);
    assert!(hull.is_empty());
}

/// It has only the methods that were asked of it, so no other may be required.
struct OwnUpperHull(FlatHull<i32, char>);

impl Search<i32> for OwnUpperHull {
    type Key = char;

    fn summit(&self, ascends: &impl Fn(&Point<i32>, &Point<i32>) -> bool) -> Found<'_, i32, char> {
        self.0.summit(ascends)
    }

    fn probe(&self, from: &Point<i32>, side: Side) -> Probe<'_, i32, char> {
        self.0.probe(from, side)
    }
}

#[test]
fn an_upper_hull_of_the_users_own() {
    let [a, _, c, d] = hill().map(|(point, _)| point);
    let hull = OwnUpperHull(flat_hill());
    let answers = [
        hull.outermost(Side::Right),
        hull.support([&a, &c], Side::Left),
        hull.touch(&c, Side::Left),
        hull.survey(&a).1,
        hull.extreme(&point(-1, 0)),
    ];
    assert_eq!(
        String::from_iter(answers.map(name).iter().flatten()),
        "cbbba"
    );
    assert_eq!(hull.position(&d), Position::Below);
}

/// A whole hull with only the methods that were asked of it.
pub struct OwnOutline<H>(pub H);

impl<H: Outline<i32>> Outline<i32> for OwnOutline<H> {
    type Key = H::Key;

    fn ends(&self) -> Option<[&Point<i32>; 2]> {
        self.0.ends()
    }

    fn end(&self, side: Side) -> Option<Corner<i32, H::Key>> {
        self.0.end(side)
    }

    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<i32>, &Point<i32>) -> bool,
    ) -> Option<Corner<i32, H::Key>> {
        self.0.summit(half, passes)
    }

    fn position(&self, half: Half, point: &Point<i32>) -> Position {
        self.0.position(half, point)
    }

    fn touch(&self, half: Half, from: &Point<i32>, side: Side) -> Option<Corner<i32, H::Key>> {
        self.0.touch(half, from, side)
    }

    fn last_where(
        &self,
        half: Half,
        holds: impl Fn(&Point<i32>) -> bool,
    ) -> Option<Corner<i32, H::Key>> {
        self.0.last_where(half, holds)
    }

    fn list(
        &self,
        half: Half,
        after: &Point<i32>,
        wanted: usize,
        vertices: &mut Vec<Corner<i32, H::Key>>,
    ) {
        self.0.list(half, after, wanted, vertices);
    }
}

/// The corners of a square, counter-clockwise from the least, and a point inside it.
pub fn square() -> [Point<i32>; 5] {
    [(0, 0), (4, 0), (4, 4), (0, 4), (1, 2)].map(|(x, y)| point(x, y))
}

/// Every query that `Outline` provides, of a hull that holds `square`.
pub fn ask_an_outline<H: Outline<i32>>(hull: &H) {
    let [a, b, c, d, inner] = square();
    let at = |(_, point): Corner<i32, H::Key>| point;
    let ring: Ring<'_, i32, H> = hull.vertices();
    assert!(ring.map(at).eq([a, b, c, d]));
    assert!(hull.vertices_from(&c).unwrap().map(at).eq([c, d, a, b]));
    assert_eq!(hull.extreme(&inner).map(at), Some(c));
    assert_eq!(hull.locate(&inner), Location::Inside);
    assert_eq!(hull.neighbors(&a).unwrap().map(at), [d, b]);
    let beside = hull.beside(Half::Upper, &d, Position::Vertex);
    assert_eq!(beside.unwrap().map(at), [c, a]);

    let far = point(2, 9);
    assert_eq!(hull.tangents(&far).unwrap().map(at), [c, d]);
    let mut cap = Vec::new();
    hull.cap(&point(9, 9), |corner| cap.push(at(corner)));
    assert_eq!(cap, [b, c, d]);
    let Distance {
        length, nearest, ..
    } = hull.distance(&far).unwrap().map(at);
    assert_eq!((length, nearest), (5.0, Some(Nearest::Edge([c, d]))));
    let upwards = DirectedLine::new(point(2, -1), far).unwrap();
    assert!(hull.meets(&upwards));
    let edges = hull.crossing(&upwards).unwrap();
    assert_eq!(edges.map(|edge| edge.map(at)), [[a, b], [c, d]]);
}
