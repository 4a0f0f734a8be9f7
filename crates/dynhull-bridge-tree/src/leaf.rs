//! A short sorted array of distinct positions, whose hull is a bit mask for each half.

use dynhull_chain::{Half, partition};
use dynhull_keys::bits::to_bits;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

/// One bit for each entry of a leaf.
pub(crate) type Mask = u64;

pub(crate) type Entry<C, K> = (Point<C>, K);

/// The most entries that a mask has bits for.
pub(crate) const CAPACITY: usize = Mask::BITS as usize;

/// A leaf's array grows by at most this many entries, and shrinks once it has twice that to spare.
const SPARE_ROOM: usize = 12;

const CACHE_LINE: usize = 64;

/// For each half, whether the point of an update is or was a vertex of it.
pub(crate) type Touched<const N: usize> = [bool; N];

/// The halves that a tree keeps: the upper one, or both.
#[inline(always)]
pub(crate) fn halves<const N: usize>() -> [Half; N] {
    const { assert!(N == 1 || N == 2, "a hull has one half or two") };
    std::array::from_fn(|index| Half::BOTH[index])
}

#[inline(always)]
pub(crate) fn first(mask: Mask) -> usize {
    mask.trailing_zeros() as usize
}

#[inline(always)]
pub(crate) fn last(mask: Mask) -> usize {
    (mask | 1).ilog2() as usize
}

/// The bits before this one.
#[inline(always)]
pub(crate) fn below(index: usize) -> Mask {
    (1 << index) - 1
}

#[inline(always)]
pub(crate) fn without_first(mask: Mask) -> Mask {
    mask & mask.wrapping_sub(1)
}

#[derive(Clone, Debug)]
pub(crate) struct Leaf<C, K, const N: usize> {
    pub(crate) entries: Vec<Entry<C, K>>,
    /// For each half, which entries are its vertices.
    pub(crate) chains: [Mask; N],
}

impl<C, K, const N: usize> Default for Leaf<C, K, N> {
    fn default() -> Self {
        Leaf {
            entries: Vec::new(),
            chains: [0; N],
        }
    }
}

impl<C: Coordinate, K: Key, const N: usize> Leaf<C, K, N> {
    /// `known` are entries that are sure to be vertices, with no other vertex between two of them.
    pub(crate) fn new(entries: Vec<Entry<C, K>>, known: [[Mask; 2]; N]) -> Self {
        let chains = halves().map(|half| mend(&entries, half, known[half as usize]));
        Leaf { entries, chains }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(crate) fn end(&self, side: Side) -> Option<&Entry<C, K>> {
        match side {
            Side::Left => self.entries.first(),
            Side::Right => self.entries.last(),
        }
    }

    /// Starts loading every entry, so that a search and a shift do not wait for each part in turn.
    #[inline(always)]
    pub(crate) fn read_ahead(&self) {
        let (stride, mut index, mut sum) = ((CACHE_LINE / size_of::<Entry<C, K>>()).max(1), 0, 0);
        while let Some((_, key)) = self.entries.get(index) {
            sum ^= to_bits(*key) as u32;
            index += stride;
        }
        std::hint::black_box(sum);
    }

    /// Where a key's entry is. The key must be one of this leaf's.
    #[inline]
    pub(crate) fn index_of(&self, key: K) -> usize {
        let index = self.entries.iter().position(|entry| entry.1 == key);
        index.expect("the table knows each key's leaf")
    }

    /// Where a new position belongs, or `None` if the leaf has it already.
    #[inline]
    pub(crate) fn vacancy(&self, point: &Point<C>) -> Option<usize> {
        let entries = &self.entries[..];
        if entries.last().is_none_or(|last| last.0 < *point) {
            return Some(entries.len());
        }
        // The search always takes the steps of a full leaf, so none of its branches is mispredicted.
        let index = partition::<4>(CAPACITY - 1, |index| {
            entries[index.min(entries.len() - 1)].0 < *point
        });
        (entries[index].0 != *point).then_some(index)
    }

    #[inline]
    pub(crate) fn insert(&mut self, index: usize, entry: Entry<C, K>) -> Touched<N> {
        let len = self.len();
        if len == self.entries.capacity() {
            self.entries
                .reserve_exact(len.clamp(1, SPARE_ROOM).min(CAPACITY - len));
        }
        self.entries.insert(index, entry);
        let mut touched = [false; N];
        for half in halves::<N>() {
            let chain = &mut self.chains[half as usize];
            *chain = chain_with(&self.entries, half, *chain, index);
            touched[half as usize] = *chain >> index & 1 == 1;
        }
        touched
    }

    #[inline]
    pub(crate) fn remove(&mut self, index: usize) -> (Point<C>, Touched<N>) {
        let (point, _) = self.entries.remove(index);
        let mut touched = [false; N];
        for half in halves::<N>() {
            let chain = &mut self.chains[half as usize];
            let (before, after) = (*chain & below(index), *chain >> 1 & !below(index));
            touched[half as usize] = *chain >> index & 1 == 1;
            *chain = match touched[half as usize] {
                true => mend(&self.entries, half, [before, after]),
                false => before | after,
            };
        }
        if self.entries.capacity() > self.len() + 2 * SPARE_ROOM {
            self.entries.shrink_to(self.len() + SPARE_ROOM / 2);
        }
        (point, touched)
    }

    /// Moves the entries from `index` on into a new leaf. Each part keeps the vertices that it had.
    pub(crate) fn split_off(&mut self, index: usize) -> Self {
        let mut moved = Vec::with_capacity(self.len() - index + SPARE_ROOM);
        moved.extend(self.entries.drain(index..));
        let right = Leaf::new(moved, self.chains.map(|chain| [0, chain >> index]));
        let mut kept = std::mem::take(&mut self.entries);
        kept.shrink_to(index + SPARE_ROOM / 2);
        *self = Leaf::new(kept, self.chains.map(|chain| [chain & below(index), 0]));
        right
    }

    /// Takes in a leaf whose entries are all greater, and few enough to fit.
    pub(crate) fn append(&mut self, right: Self) {
        let offset = self.len();
        self.entries.reserve_exact(right.len());
        self.entries.extend(right.entries);
        for half in halves::<N>() {
            let chain = &mut self.chains[half as usize];
            let joining = right.chains[half as usize] << offset;
            *chain = wrap(&self.entries, half, *chain, joining);
        }
    }
}

/// The chain once the entry at `index` has been inserted, given the chain from before that.
#[inline(always)]
fn chain_with<C: Coordinate, K>(
    entries: &[Entry<C, K>],
    half: Half,
    chain: Mask,
    index: usize,
) -> Mask {
    let at = |index: usize| &entries[index].0;
    let (before, mut after) = (chain & below(index), (chain & !below(index)) << 1);
    let point = at(index);
    if before != 0 && after != 0 && !half.is_corner(at(last(before)), point, at(first(after))) {
        return before | after;
    }
    while let rest @ 1.. = without_first(after)
        && !half.is_corner(point, at(first(after)), at(first(rest)))
    {
        after = rest;
    }
    push(entries, half, before, index) | after
}

/// The whole chain, given its vertices on the two sides of a gap. Only entries between those can
/// be missing, and where a side has none, the leaf's entry at that end is one.
#[inline(always)]
fn mend<C: Coordinate, K>(entries: &[Entry<C, K>], half: Half, [before, after]: [Mask; 2]) -> Mask {
    let Some(greatest) = entries.len().checked_sub(1) else {
        return 0;
    };
    let (start, end) = (last(before), first(after | 1 << greatest));
    let (left, right) = (&entries[start].0, &entries[end].0);
    // This test takes no branch, and spares the chain most of its unpredictable ones.
    let mut raised = 0;
    for (index, (point, _)) in entries[..end].iter().enumerate().skip(start + 1) {
        raised |= Mask::from(half.is_corner(left, point, right)) << index;
    }
    if without_first(raised) != 0 {
        raised = wrap(entries, half, 1 << start, raised | 1 << end);
    }
    before | 1 << start | raised | 1 << end | after
}

/// Continues a monotone chain over the entries of `joining`, which are all past its end.
fn wrap<C: Coordinate, K>(
    entries: &[Entry<C, K>],
    half: Half,
    mut chain: Mask,
    mut joining: Mask,
) -> Mask {
    while joining != 0 {
        chain = push(entries, half, chain, first(joining));
        joining = without_first(joining);
    }
    chain
}

/// One step of the monotone chain.
#[inline(always)]
fn push<C: Coordinate, K>(
    entries: &[Entry<C, K>],
    half: Half,
    mut chain: Mask,
    index: usize,
) -> Mask {
    counters::work(1);
    let point = &entries[index].0;
    let mut top = last(chain);
    while let rest @ 1.. = chain & below(top) {
        let under = last(rest);
        if half.is_corner(&entries[under].0, &entries[top].0, point) {
            break;
        }
        (chain, top) = (rest, under);
    }
    chain | 1 << index
}
