//! The certificate in plain numbers, from which the picture in the docs is drawn.

use dynhull_predicates::{Coordinate, Point, Side};

use super::geometry::Border;
use super::hulls;
use super::post::Kind;
use crate::merger::Layout;
use crate::separate::Separation;
use crate::{Input, Locator, Merger};

#[doc(hidden)]
pub struct PostSketch {
    pub outer: Input,
    /// Two points on the line of the segment that follows.
    pub line: [[f64; 2]; 2],
    pub is_shortcut: bool,
    pub is_equality: bool,
    /// The selected point whose ray ends here, and the way that the ray goes.
    pub hit_of: Option<(Locator, Side)>,
}

impl<C: Coordinate, T> Merger<C, T> {
    /// The posts from left to right, if the merger is one that keeps a certificate.
    #[doc(hidden)]
    pub fn sketch(&mut self) -> Option<Vec<PostSketch>> {
        let Layout::Separate(separate) = &mut self.layout else {
            return None;
        };
        separate.certify(&mut self.vertices, self.input_lens);
        let Separation::Certified(certificate) = &separate.separation else {
            return None;
        };
        let hulls = hulls(&self.vertices, &separate.lists);
        let plain = |point: &Point<C>| [point.x().to_f64(), point.y().to_f64()];
        let posts = certificate.listed_posts().ok()?.into_iter();
        let sketches = posts.map(|post| PostSketch {
            outer: post.outer,
            line: match hulls[post.outer].border(&post.segment) {
                Border::Under(through) => through.map(plain),
                Border::Wall(_, end) => [0.0, 1.0].map(|y| [end.x().to_f64(), y]),
            },
            is_shortcut: post.segment.shortcut().is_some(),
            is_equality: post.kind == Kind::Equality,
            hit_of: match post.kind {
                Kind::Hit(side, selected) => Some((selected, side)),
                _ => None,
            },
        });
        Some(sketches.collect())
    }
}
