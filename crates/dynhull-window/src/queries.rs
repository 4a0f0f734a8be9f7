//! The queries and measures that every hull has as methods of its own.

/// Writes the queries and measures of a hull as inherent methods, inside an `impl` block.
///
/// [`Outline`](crate::Outline) answers them. This gives them one set of names, signatures and
/// documentation on every type that holds an outline, with no trait for its users to import.
///
/// ```
/// use dynhull_window::{Coordinate, Point, SlidingHull, hull_queries};
///
/// #[derive(Default)]
/// struct Trail<C: Coordinate>(SlidingHull<C>);
///
/// impl<C: Coordinate> Trail<C> {
///     hull_queries! {
///         coordinate: C,
///         generics: [C],
///         vertex: Point<C> = |(_, point)| point,
///         outline: |trail| &trail.0,
///         example: "The lines that make `hull` of `a`, `b` and `c` in each method's example.",
///     }
/// }
///
/// let trail = Trail(SlidingHull::from_iter([Point::new(0, 0)?, Point::new(3, 4)?]));
/// assert_eq!(trail.extreme(&Point::new(1, 0)?), Some(Point::new(3, 4)?));
/// # Ok::<(), dynhull_window::NotFinite>(())
/// ```
#[macro_export]
macro_rules! hull_queries {
    (
        coordinate: $C:ident,
        generics: [$($generic:ident),*],
        vertex: $Vertex:ty = $vertex:expr,
        outline: |$hull:ident| $outline:expr,
        example: $example:literal $(,)?
    ) => {
        /// The strict corners, counter-clockwise from the least by x and then y.
        /// Collinear points give two, and one position gives one. O(log n) each.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert!(hull.vertices().map(|vertex| vertex.point).eq([a, b, c]));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn vertices(&self) -> impl Iterator<Item = $Vertex> + use<'_, $($generic),*> {
            let $hull = self;
            $crate::Outline::vertices($outline).map($vertex)
        }

        /// The same ring as [`vertices`](Self::vertices), starting at a vertex.
        /// `None` for a point that is no vertex. O(log n) each.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert!(hull.vertices_from(&c).unwrap().map(|vertex| vertex.point).eq([c, a, b]));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn vertices_from(
            &self,
            vertex: &$crate::Point<$C>,
        ) -> Option<impl Iterator<Item = $Vertex> + use<'_, $($generic),*>> {
            let $hull = self;
            Some($crate::Outline::vertices_from($outline, vertex)?.map($vertex))
        }

        /// The vertex with the greatest dot product with `direction`; on a tie, the
        /// greatest by x and then y. `None` if there are no points. O(log n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.extreme(&Point::new(0, 1)?).unwrap().point, c);
        /// assert_eq!(hull.extreme(&Point::new(0, -1)?).unwrap().point, b);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn extreme(&self, direction: &$crate::Point<$C>) -> Option<$Vertex> {
            let $hull = self;
            $crate::Outline::extreme($outline, direction).map($vertex)
        }

        /// Whether a point is inside the hull, on its boundary or outside. O(log n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.locate(&Point::new(1, 1)?), Location::Inside);
        /// assert_eq!(hull.locate(&Point::new(2, 0)?), Location::Boundary);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn locate(&self, point: &$crate::Point<$C>) -> $crate::Location {
            let $hull = self;
            $crate::Outline::locate($outline, point)
        }

        /// The vertices before and after a vertex, counter-clockwise and cyclically.
        /// `None` for a point that is no vertex. O(log n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.neighbors(&a).unwrap().map(|vertex| vertex.point), [c, b]);
        /// assert!(hull.neighbors(&Point::new(2, 0)?).is_none());
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn neighbors(&self, vertex: &$crate::Point<$C>) -> Option<[$Vertex; 2]> {
            let $hull = self;
            Some($crate::Outline::neighbors($outline, vertex)?.map($vertex))
        }

        /// The [`neighbors`](Self::neighbors) that a point would have if it were
        /// inserted. `None` unless it is outside a hull that has points. O(log n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let tangents = hull.tangents(&Point::new(-1, 9)?).unwrap();
        /// assert_eq!(tangents.map(|vertex| vertex.point), [b, a]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn tangents(&self, from: &$crate::Point<$C>) -> Option<[$Vertex; 2]> {
            let $hull = self;
            Some($crate::Outline::tangents($outline, from)?.map($vertex))
        }

        /// Whether a line touches or cuts the hull. O(log n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert!(hull.meets(&DirectedLine::new(Point::new(7, 3)?, Point::new(8, 3)?)?));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn meets(&self, line: &$crate::DirectedLine<$C>) -> bool {
            let $hull = self;
            $crate::Outline::meets($outline, line)
        }

        /// The edges where a line enters and leaves the hull, each counter-clockwise.
        ///
        /// The first goes from a vertex strictly left of the line to one that is
        /// not, and the second from one that is not to one that is. `None` if there
        /// are no such edges. O(log² n) in the paper's structure, and O(log n) in the others.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let eastward = DirectedLine::new(Point::new(0, 1)?, Point::new(1, 1)?)?;
        /// let edges = hull.crossing(&eastward).unwrap();
        /// assert_eq!(edges.map(|edge| edge.map(|vertex| vertex.point)), [[c, a], [b, c]]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn crossing(&self, line: &$crate::DirectedLine<$C>) -> Option<[[$Vertex; 2]; 2]> {
            let $hull = self;
            Some($crate::Outline::crossing($outline, line)?.map(|edge| edge.map($vertex)))
        }

        /// How far a point is from the hull, to a relative 1e-12, and which vertex or edge is
        /// nearest. It is 0 unless the point is outside. `None` if there are no points. O(log² n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let distance = hull.distance(&Point::new(4, 3)?).unwrap().map(|vertex| vertex.point);
        /// assert_eq!((distance.length, distance.nearest), (2.4, Some(Nearest::Edge([b, c]))));
        /// assert_eq!(hull.distance(&Point::new(1, 1)?).unwrap().length, 0.0);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn distance(&self, from: &$crate::Point<$C>) -> Option<$crate::Distance<$Vertex>> {
            let $hull = self;
            Some($crate::Outline::distance($outline, from)?.map($vertex))
        }

        /// The two vertices farthest apart, and their distance to a relative 1e-12.
        /// O(h) after listing the h vertices.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let diameter = hull.diameter();
        /// assert_eq!(diameter.length, 5.0);
        /// assert_eq!(diameter.ends.unwrap().map(|vertex| vertex.point), [c, b]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn diameter(&self) -> $crate::Diameter<$Vertex> {
            let $hull = self;
            let (keys, ring): (Vec<_>, Vec<_>) = $crate::Outline::vertices($outline).unzip();
            let ends = $crate::measures::diameter(&ring);
            ends.map(|at| (keys[at], ring[at].clone())).map($vertex)
        }

        /// The least distance between two parallel lines that enclose the hull, to a relative
        /// 1e-12. It is 0 for fewer than three vertices. O(h) after listing the h vertices.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.width(), 2.4);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn width(&self) -> f64 {
            let $hull = self;
            let ring: Vec<_> = $crate::Outline::vertices($outline).map(|(_, point)| point).collect();
            $crate::measures::width(&ring)
        }

        /// The enclosing rectangle of least area, at any angle; of several, the one along the
        /// earliest edge of [`vertices`](Self::vertices). `None` if there are no points.
        /// O(h) after listing the h vertices.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let corners = hull.rectangle().unwrap().corners();
        /// assert_eq!(corners, [[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn rectangle(&self) -> Option<$crate::Rectangle> {
            let $hull = self;
            let ring: Vec<_> = $crate::Outline::vertices($outline).map(|(_, point)| point).collect();
            $crate::measures::rectangle(&ring)
        }

        /// The least and the greatest y of the hull at an x, to a relative 1e-12, and the two
        /// edges over it. `None` outside the hull's range of x. O(log² n).
        ///
        /// At a vertex, the *edge over* x is the one to its right, or at the right end the one
        /// to its left. Vertical edges do not count.
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let heights = hull.heights(&2).unwrap().map(|vertex| vertex.point);
        /// assert_eq!((heights.low, heights.high, heights.upper), (0.0, 1.5, [c, b]));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn heights(&self, x: &$C) -> Option<$crate::Heights<$Vertex>> {
            let $hull = self;
            Some($crate::Outline::heights($outline, x)?.map($vertex))
        }

        /// The lower edge over the middle of the range of x, and its line, which no point is
        /// below. `None` if there are no points. O(log² n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.support().unwrap().edge.map(|vertex| vertex.point), [a, b]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn support(&self) -> Option<$crate::EdgeLine<$C, $Vertex>> {
            let $hull = self;
            Some($crate::Outline::support($outline)?.map($vertex))
        }

        /// The upper edge over the middle of the range of x, and its line, which no point is
        /// above. `None` if there are no points. O(log² n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// assert_eq!(hull.resistance().unwrap().line.slope(), -0.75);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn resistance(&self) -> Option<$crate::EdgeLine<$C, $Vertex>> {
            let $hull = self;
            Some($crate::Outline::resistance($outline)?.map($vertex))
        }

        /// The line whose greatest vertical distance to a point is least, and that distance. Of
        /// several, the one whose slope is nearest to 0. `None` if there are no points. O(log² n).
        ///
        /// ```
        /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
        #[doc = $example]
        /// let fit = hull.fit().unwrap();
        /// assert_eq!((fit.line.slope(), fit.line.intercept(), fit.error), (0.0, 1.5, 1.5));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn fit(&self) -> Option<$crate::Fit<$C>> {
            let $hull = self;
            $crate::Outline::fit($outline)
        }
    };
}
