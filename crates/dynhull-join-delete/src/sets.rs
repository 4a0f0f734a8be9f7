//! The public face: members, sets, and where each member stands.

use dynhull_keys::bits::remove_for_good;
use dynhull_predicates::{Coordinate, Point, Side};
use slotmap::{Key, SlotMap};

use crate::BlockTuning;
use crate::forest::{Forest, Task};
use crate::node::{Node, NodeKey, Span, Spot, WHOLE};

slotmap::new_key_type! {
    /// Names a point until it is deleted.
    pub struct Member;
    /// Names a set until it is joined.
    pub struct Set;
}

#[derive(Clone, Debug)]
pub(crate) struct Record<C, T> {
    pub(crate) point: Point<C>,
    value: T,
    /// The last hull that the point was on. A join ends that set's key, and gives a new place only
    /// to the new hull's vertices. So a point with a dead key here is hidden.
    pub(crate) place: (Set, Spot),
}

/// Where a deleted point was on its set's hull. Valid until the next change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The set that the point was in.
    pub set: Set,
    /// Its left and right neighbours, which stay on the hull.
    pub neighbors: [Option<Member>; 2],
}

/// The result of [`JoinDelete::delete`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Deleted<C, T> {
    /// The deleted point.
    pub point: Point<C>,
    /// The value that was stored with it.
    pub value: T,
    /// `None` if the point was not on its set's hull, which is then unchanged.
    pub gap: Option<Gap>,
}

/// Why sets could not be joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum JoinError {
    /// A key names no set.
    #[error("the set has already been joined; use the key that its join returned")]
    UnknownSet,
    /// One set was given twice.
    #[error("a set cannot be joined with itself")]
    SameSet,
}

/// Disjoint sets of points, each point with a value and each set with its upper hull.
///
/// See the [crate's example](crate).
#[derive(Clone, Debug)]
pub struct JoinDelete<C: Coordinate, T = ()> {
    /// A point that the forest holds without a record here waits to be deleted. Dead keys of both
    /// arenas are kept and looked up, so they must never come back to life.
    pub(crate) members: SlotMap<Member, Record<C, T>>,
    pub(crate) roots: SlotMap<Set, NodeKey>,
    pub(crate) forest: Forest<C>,
}

impl<C: Coordinate, T> Default for JoinDelete<C, T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, T> JoinDelete<C, T> {
    /// No sets. O(1).
    pub fn new() -> Self {
        Self::with_tuning(BlockTuning::DEFAULT)
    }

    /// No sets, with the thresholds that a structure on top of this one passes down. O(1).
    pub fn with_tuning(tuning: BlockTuning) -> Self {
        JoinDelete {
            members: SlotMap::with_key(),
            roots: SlotMap::with_key(),
            forest: Forest::new(tuning),
        }
    }

    /// The number of points, in sets or loose. O(1).
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// A member's point and value, or `None` once it is deleted. O(1).
    #[inline]
    pub fn get(&self, member: Member) -> Option<(&Point<C>, &T)> {
        self.members
            .get(member)
            .map(|record| (&record.point, &record.value))
    }

    /// A member's value, or `None` once it is deleted. O(1).
    #[inline]
    pub fn value_mut(&mut self, member: Member) -> Option<&mut T> {
        self.members.get_mut(member).map(|record| &mut record.value)
    }

    /// All members with their points and values, in no particular order. O(most members there have been).
    pub fn iter(&self) -> impl Iterator<Item = (Member, &Point<C>, &T)> {
        self.members
            .iter()
            .map(|(member, record)| (member, &record.point, &record.value))
    }

    /// Makes a set of one point. O(1).
    pub fn make_set(&mut self, point: Point<C>, value: T) -> (Set, Member) {
        let member = self.add_loose(point.clone(), value);
        (self.gather(vec![(point, member)]), member)
    }

    /// Makes one set of many points, and returns their members in the order given. O(n log n).
    pub fn make_set_of(
        &mut self,
        points: impl IntoIterator<Item = (Point<C>, T)>,
    ) -> (Set, Vec<Member>) {
        let loose: Vec<_> = points
            .into_iter()
            .map(|(point, value)| (point.clone(), self.add_loose(point, value)))
            .collect();
        let members = loose.iter().map(|&(_, member)| member).collect();
        (self.gather(loose), members)
    }

    /// Joins two sets under a new key. Amortized O(size of both).
    pub fn join(&mut self, first: Set, second: Set) -> Result<Set, JoinError> {
        if !(self.roots.contains_key(first) && self.roots.contains_key(second)) {
            return Err(JoinError::UnknownSet);
        }
        if first == second {
            return Err(JoinError::SameSet);
        }
        Ok(self.join_all(&[first, second]))
    }

    /// Deletes a point, or returns `None` if that was done before. Amortized
    /// O(1 + k) where k points surface; [`between`](Self::between) lists them.
    pub fn delete(&mut self, member: Member) -> Option<Deleted<C, T>> {
        let Record {
            point,
            value,
            place: (set, vertex),
        } = remove_for_good(&mut self.members, member)?;
        let gap = self
            .roots
            .get(set)
            .copied()
            .map(|root| self.delete_vertex(set, root, vertex));
        Some(Deleted { point, value, gap })
    }

    /// The set's upper hull, left to right; nothing for a set that was joined. O(1) a vertex.
    pub fn hull(&self, set: Set) -> impl Iterator<Item = (Member, &Point<C>)> {
        self.between(Gap {
            set,
            neighbors: [None, None],
        })
    }

    /// The number of vertices of [`hull`](Self::hull). O(1).
    pub fn hull_len(&self, set: Set) -> usize {
        self.root(set).map_or(0, Node::hull_len)
    }

    /// The points that surfaced in a gap, left to right; nothing if the gap's
    /// set or one of its neighbours is gone. O(1) a vertex.
    pub fn between(&self, gap: Gap) -> impl Iterator<Item = (Member, &Point<C>)> {
        let spot = |neighbor: Option<Member>| match neighbor {
            Some(member) => self
                .members
                .get(member)
                .filter(|record| record.place.0 == gap.set)
                .map(|record| Some(record.place.1)),
            None => Some(None),
        };
        let [left, right] = gap.neighbors.map(spot);
        let found = self.root(gap.set).zip(left.zip(right));
        found
            .into_iter()
            .flat_map(|(root, span)| root.between(span.into()).map(|spot| vertex(root, spot)))
    }

    /// The set whose hull has this member as a vertex, if there is one. O(1).
    #[inline]
    pub fn hull_of(&self, member: Member) -> Option<Set> {
        self.members
            .get(member)
            .map(|record| record.place.0)
            .filter(|&set| self.roots.contains_key(set))
    }

    /// The next vertex of the hull; `None` at its end, or for a member that is no vertex. O(1).
    #[inline]
    pub fn neighbor(&self, member: Member, side: Side) -> Option<(Member, &Point<C>)> {
        let (root, spot) = self.place(member)?;
        Some(vertex(root, root.step(Some(spot), side)?))
    }

    /// The first or last vertex of a set's hull. O(1).
    pub fn end(&self, set: Set, side: Side) -> Option<(Member, &Point<C>)> {
        let root = self.root(set)?;
        Some(vertex(root, root.step(None, side.opposite())?))
    }

    /// Records a *loose* point, which is in no set yet. O(1).
    ///
    /// So a point has its key while it waits for enough others to make a block. It can be read,
    /// deleted, or given to [`Blocks::add`](crate::Blocks::add).
    #[inline]
    pub fn add_loose(&mut self, point: Point<C>, value: T) -> Member {
        self.members.insert(Record {
            point,
            value,
            place: (Set::null(), Spot::Leaf(0)),
        })
    }

    /// Makes room for this many more members.
    pub fn reserve(&mut self, additional: usize) {
        self.members.reserve(additional);
    }

    pub(crate) fn gather(&mut self, mut loose: Vec<(Point<C>, Member)>) -> Set {
        loose.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let root = self
            .forest
            .plant(loose, &|member| self.members.contains_key(member));
        self.name(root)
    }

    pub(crate) fn join_all(&mut self, sets: &[Set]) -> Set {
        let roots: Vec<_> = sets
            .iter()
            .filter_map(|&set| remove_for_good(&mut self.roots, set))
            .collect();
        let root = self
            .forest
            .join(&roots, &|member| self.members.contains_key(member));
        self.name(root)
    }

    /// Ends a set, and appends its members to `loose`.
    pub(crate) fn dissolve(&mut self, set: Set, loose: &mut Vec<(Point<C>, Member)>) {
        let Some(root) = remove_for_good(&mut self.roots, set) else {
            return;
        };
        self.forest.fell(root, &mut |point, member| {
            loose.extend(
                self.members
                    .contains_key(member)
                    .then(|| (point.clone(), member)),
            )
        });
        if self.roots.is_empty() {
            self.forest = Forest::new(self.forest.tuning);
        }
    }

    fn name(&mut self, root: NodeKey) -> Set {
        let set = self.roots.insert(root);
        self.record_places(set, root, WHOLE);
        set
    }

    fn delete_vertex(&mut self, set: Set, root: NodeKey, vertex: Spot) -> Gap {
        let node = &self.forest.nodes[root];
        let mut span = node.around(vertex);
        let neighbors = span.map(|neighbor| neighbor.map(|spot| node.get(spot).1));
        let is_live = &|member| self.members.contains_key(member);
        self.forest.delete(root, vertex, is_live);
        self.forest.run(is_live);
        if self.forest.nodes[root].is_unsettled() {
            self.forest.tasks.push(Task::Settle(root));
            self.forest.run(is_live);
            span = WHOLE;
        }
        self.record_places(set, root, span);
        Gap { set, neighbors }
    }

    fn record_places(&mut self, set: Set, root: NodeKey, span: Span) {
        let root = &self.forest.nodes[root];
        for spot in root.between(span) {
            self.members[root.get(spot).1].place = (set, spot);
        }
    }

    #[inline]
    fn root(&self, set: Set) -> Option<&Node<C>> {
        self.roots.get(set).map(|&root| &self.forest.nodes[root])
    }

    #[inline]
    fn place(&self, member: Member) -> Option<(&Node<C>, Spot)> {
        let (set, spot) = self.members.get(member)?.place;
        Some((self.root(set)?, spot))
    }
}

#[inline]
fn vertex<C: Coordinate>(root: &Node<C>, spot: Spot) -> (Member, &Point<C>) {
    let (point, member) = root.get(spot);
    (member, point)
}
