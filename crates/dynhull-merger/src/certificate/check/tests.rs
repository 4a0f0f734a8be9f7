//! The checker must notice each kind of damage, or passing it would mean nothing.

use std::collections::BTreeSet;

use dynhull_predicates::Point;
use dynhull_testkit::point;

use super::*;
use crate::Merger;
use crate::merger::Layout;
use crate::separate::Separation;

/// A certificate with what it is about.
#[derive(Clone)]
struct Parts {
    vertices: Vertices<i64, ()>,
    lists: Lists,
    certificate: Certificate<i64>,
}

/// An arc of A with a vertex at every `step`, and one of B at some depth under it.
fn nested_arcs(step: usize, depth: i64) -> Parts {
    let outer = (-60..=60).step_by(step).map(|x| (point(x, -x * x), ()));
    let inner = (-40..=40).map(|x| (point(x, -x * x - depth), ()));
    let merger = Merger::with_scan_limit(outer, inner, 0).unwrap();
    let (mut vertices, Layout::Separate(mut separate)) = (merger.vertices, merger.layout) else {
        unreachable!("the scan limit is zero");
    };
    separate.certify(&mut vertices, merger.input_lens);
    let Separation::Certified(certificate) = separate.separation else {
        unreachable!("the arcs overlap");
    };
    let parts = Parts {
        vertices,
        lists: separate.lists,
        certificate: *certificate,
    };
    assert_eq!(parts.fault(), None);
    parts
}

fn lifted(old: &Point<i64>, lift: i64) -> Point<i64> {
    point(*old.x(), old.y() + lift)
}

impl Parts {
    fn fault(&self) -> Option<String> {
        self.certificate.check(&self.vertices, &self.lists).err()
    }

    fn lift_input(mut self, input: Input, lift: i64) -> Self {
        let vertices = self.vertices.arena.values_mut();
        for vertex in vertices.filter(|it| it.input() == input) {
            vertex.point = lifted(&vertex.point, lift);
        }
        self
    }

    fn lift_shortcuts(mut self, lift: i64) -> Self {
        for (post, _) in self.certificate.posts.arena.values_mut() {
            if let Segment::Shortcut(line) = &mut post.segment {
                *line = line.each_ref().map(|it| lifted(it, lift)).into();
            }
        }
        self
    }

    /// Lists the edges that a shortcut had cut off in its place.
    fn without_shortcuts(mut self) -> Self {
        let posts = &mut self.certificate.posts;
        for key in Vec::from_iter(posts.arena.keys()) {
            let (post, mut links) = posts.get(key);
            if post.segment.shortcut().is_some() {
                let [from, to] = links.map(|it| posts.get(it.unwrap()).0.segment.crossed_edge());
                posts.remove(key);
                let hull = &hulls(&self.vertices, &self.lists)[Input::A];
                let cut = hull.edges([from.0[0], to.0[0]]).skip(1);
                for edge in Vec::from_iter(cut) {
                    let post = Post::new(Kind::Corner, Input::A, Segment::Edge(edge));
                    links[0] = Some(posts.insert(post, links));
                    let left = &mut self.vertices[edge.0[0].unwrap()];
                    self.lists.annex_mut(left).post = links[0];
                }
            }
        }
        self
    }
}

#[test]
fn the_checker_names_each_kind_of_damage() {
    let mut faults = BTreeSet::new();
    for (step, depth) in [(1, 40), (1, 400), (3, 30), (12, 50), (30, 300)] {
        let sound = nested_arcs(step, depth);
        faults.extend(sound.clone().without_shortcuts().fault());
        for lift in -400..400 {
            faults.extend(sound.clone().lift_input(Input::B, lift).fault());
            faults.extend(sound.clone().lift_shortcuts(lift).fault());
        }
    }
    for expected in [
        "wrong number of equality points",
        "a hit is misplaced",
        "selected points are not disjoint",
        "selected points are not maximal",
        "a cutting point is misplaced",
        "a shortcut is not effective",
        "a shortcut is not conservative",
        "shortcuts are not aggressive",
    ] {
        assert!(faults.contains(expected), "{expected}: only {faults:?}");
    }
}

#[test]
fn a_certificate_that_runs_backwards_is_noticed() {
    let mut faults = BTreeSet::new();
    for (step, depth) in (0..60).flat_map(|depth| [(2, depth), (4, depth), (12, depth)]) {
        let [earlier, later] = [depth, depth + 1].map(|depth| {
            let parts = nested_arcs(step, depth);
            parts
                .certificate
                .progress(&parts.vertices, &parts.lists)
                .unwrap()
        });
        assert_eq!(earlier.check_since(&earlier, |_| true), Ok(()));
        faults.extend(later.check_since(&earlier, |_| true).err());
    }
    for expected in [
        "a vertex re-entered a gap",
        "an outer vertex became inner",
        "a shadow has grown",
    ] {
        assert!(faults.contains(expected), "{expected}: only {faults:?}");
    }
}

#[test]
fn a_post_outside_the_list_is_noticed() {
    let mut parts = nested_arcs(3, 30);
    let posts = &mut parts.certificate.posts;
    let linked = posts.arena.values().find(|(_, links)| links[0].is_some());
    let stray = linked.unwrap().clone();
    posts.arena.insert(stray);
    assert_eq!(parts.fault().unwrap(), "a post is not in the list");
}
