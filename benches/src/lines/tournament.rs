//! A kinetic tournament: a complete binary tree in an array, in which each node
//! holds the lower of its children's lines and the next time that anything below may change.

use dynhull::{Line, Point};
use dynhull_predicates::compare_along;

/// Covers the three roundings of a meeting time, short of overflow and underflow.
const MARGIN: f64 = 4.0 * f64::EPSILON;

const NOBODY: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Node {
    line: Line<f64>,
    /// The leaf that the line is in.
    winner: u32,
    /// Rounded down, so a match may be replayed early but never late.
    due: f64,
}

pub struct Tournament {
    /// The root is at 1, and the second half is the leaves.
    nodes: Vec<Node>,
    free: Vec<u32>,
    now: Point<f64>,
}

fn direction(time: f64) -> Point<f64> {
    Point::new(time, 1.0).expect("times are finite")
}

impl Tournament {
    /// Never holds more than `capacity` lines. The first ones get the keys 0, 1, 2 and so on.
    pub fn new(capacity: usize, lines: &[Line<f64>], start: f64) -> Self {
        let leaves = capacity.next_power_of_two();
        let empty = Node {
            line: Line::from_dual(direction(0.0)),
            winner: NOBODY,
            due: f64::INFINITY,
        };
        let mut tree = Tournament {
            nodes: vec![empty; 2 * leaves],
            free: (lines.len() as u32..leaves as u32).rev().collect(),
            now: direction(start),
        };
        for ((leaf, &line), key) in tree.nodes[leaves..].iter_mut().zip(lines).zip(0..) {
            (leaf.line, leaf.winner) = (line, key);
        }
        (1..leaves).rev().for_each(|node| tree.play(node));
        tree
    }

    pub fn insert(&mut self, line: Line<f64>) -> u32 {
        let (key, leaves) = (
            self.free.pop().expect("there is room"),
            self.nodes.len() / 2,
        );
        self.nodes[leaves + key as usize].line = line;
        self.seat(key, key);
        key
    }

    pub fn remove(&mut self, key: u32) {
        self.free.push(key);
        self.seat(key, NOBODY);
    }

    #[inline]
    pub fn min(&mut self, time: f64) -> Option<Line<f64>> {
        self.now = direction(time);
        if self.nodes[1].due <= time {
            self.replay_due(1);
        }
        let root = &self.nodes[1];
        (root.winner != NOBODY).then_some(root.line)
    }

    /// Stops at the first match whose outcome stays.
    fn seat(&mut self, key: u32, winner: u32) {
        let mut node = self.nodes.len() / 2 + key as usize;
        self.nodes[node].winner = winner;
        while node > 1 {
            node /= 2;
            let before = self.nodes[node];
            self.play(node);
            if (before.winner, before.due) == (self.nodes[node].winner, self.nodes[node].due) {
                break;
            }
        }
    }

    /// Plays each match once, however many events the time has passed.
    fn replay_due(&mut self, node: usize) {
        for child in [2 * node, 2 * node + 1] {
            if self.nodes[child].due <= *self.now.x() {
                self.replay_due(child);
            }
        }
        self.play(node);
    }

    #[inline]
    fn play(&mut self, node: usize) {
        let [mut winner, mut loser] = [2 * node, 2 * node + 1].map(|child| &self.nodes[child]);
        let is_lower = |a: &Line<f64>, b: &Line<f64>| {
            compare_along(&self.now, a.dual(), b.dual())
                .then_with(|| a.cmp(b))
                .is_lt()
        };
        if winner.winner == NOBODY
            || (loser.winner != NOBODY && is_lower(&loser.line, &winner.line))
        {
            (winner, loser) = (loser, winner);
        }
        let mut due = winner.due.min(loser.due);
        let closing = winner.line.slope() - loser.line.slope();
        if loser.winner != NOBODY && closing > 0.0 {
            let meeting = (loser.line.intercept() - winner.line.intercept()) / closing;
            due = due.min(meeting - MARGIN * meeting.abs());
        }
        self.nodes[node] = Node { due, ..*winner };
    }
}
