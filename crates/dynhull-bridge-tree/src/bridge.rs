//! Finding the bridge between two subtrees.

use dynhull_chain::Half;
use dynhull_predicates::crossing::wall_height;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

use crate::bounds::Bounds;
use crate::search::Cursor;
use crate::tree::{Subtree, Tree};

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    /// The edge of the children's common half that leads from one to the other. O(log n).
    ///
    /// Each step looks at one edge of each child, and rules out one side of one of them. Only
    /// strict corners count, so of several points in line the bridge joins the outermost.
    /// `outermost` are vertices of the children that the bridge is known not to reach beyond.
    /// The steps are added to `steps`.
    pub(crate) fn bridge(
        &self,
        children: [Subtree; 2],
        divider: &Point<C>,
        half: Half,
        outermost: Bounds<C>,
        steps: &mut u64,
    ) -> [Point<C>; 2] {
        counters::event("bridge search");
        let mut left = Cursor::new(
            self,
            children[Side::Left],
            half,
            [outermost[Side::Left], None],
        );
        let mut right = Cursor::new(
            self,
            children[Side::Right],
            half,
            [None, outermost[Side::Right]],
        );
        loop {
            *steps += 1;
            let ([a, b], [c, d]) = match (left.edge(half), right.edge(half)) {
                (Ok(left), Ok(right)) => (left, right),
                (Err(end), _) => {
                    let far_end = self.tangent(right, half, end, Side::Left, steps);
                    return [end.clone(), far_end.clone()];
                }
                (_, Err(end)) => {
                    let far_end = self.tangent(left, half, end, Side::Right, steps);
                    return [far_end.clone(), end.clone()];
                }
            };
            if !half.is_corner(a, b, c) {
                // The point c hides b, and so all that follows b in the left child.
                left = left.narrow(self, half, Side::Left);
            } else if !half.is_corner(b, c, d) {
                right = right.narrow(self, half, Side::Right);
            } else if wall_height(divider, [a, b], [c, d]).is_ge() == (half == Half::Upper) {
                // The two lines cross between b and c, and the left one is the outer at the
                // divider. So it passes clear of the right child, and b is a vertex.
                left = left.narrow(self, half, Side::Right);
            } else {
                right = right.narrow(self, half, Side::Left);
            }
        }
    }

    /// The neighbour, among a cursor's vertices, of a point that lies to this side of them all.
    #[inline(always)]
    pub(crate) fn tangent<'a>(
        &'a self,
        mut cursor: Cursor<'a, C, K, N>,
        half: Half,
        point: &Point<C>,
        side: Side,
        steps: &mut u64,
    ) -> &'a Point<C> {
        loop {
            *steps += 1;
            cursor = match cursor.edge(half) {
                Err(vertex) => return vertex,
                Ok([left, right]) if half.is_corner(left, right, point) => {
                    cursor.narrow(self, half, side)
                }
                Ok(_) => cursor.narrow(self, half, side.opposite()),
            };
        }
    }
}
