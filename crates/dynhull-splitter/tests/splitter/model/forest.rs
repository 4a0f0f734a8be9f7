//! A `Forest` against one `Vec` for each tree.

use dynhull_splitter::{End, Finger, Forest, StaleFinger, Tree};

use super::{Choices, pop, push};

const TREES: usize = 3;
const MAX_BUILD: usize = 300;

/// A number, repeated until only eight fit in a run, so that short sequences make deep trees.
type Value = [usize; 22];

#[derive(Default)]
struct Driver {
    forest: Forest<Value>,
    trees: [Tree; TREES],
    models: [Vec<(Finger, Value)>; TREES],
    stale: Vec<Finger>,
    last_value: usize,
}

pub fn run(bytes: &[u8]) {
    super::drive(bytes, Driver::step, Driver::check);
}

impl Driver {
    fn step(&mut self, choices: &mut Choices) {
        let which = choices.below(TREES);
        match choices.below(16) {
            0 => self.rebuild(which, choices.size(MAX_BUILD)),
            1 | 2 => self.append(which, (which + 1 + choices.below(TREES - 1)) % TREES),
            3 => (0..=choices.size(20)).for_each(|_| self.push(which, choices.end())),
            4 => (0..=choices.size(20)).for_each(|_| self.pop(which, choices.end())),
            5 => self.use_stale_finger(which, choices),
            _ if self.models[which].is_empty() => self.rebuild(which, choices.size(MAX_BUILD)),
            operation => {
                let index = choices.position(self.models[which].len() - 1);
                match operation {
                    6..9 => self.insert_run(which, index, choices),
                    9..12 => self.remove_run(which, index, 1 + choices.size(20)),
                    12..14 => self.split_off(which, index),
                    _ => self.search_everywhere(which, index),
                }
            }
        }
    }

    fn new_value(&mut self) -> Value {
        self.last_value += 1;
        [self.last_value; _]
    }

    fn discard(&mut self, which: usize) {
        self.forest.discard(std::mem::take(&mut self.trees[which]));
        self.stale
            .extend(self.models[which].drain(..).map(|(finger, _)| finger));
    }

    fn rebuild(&mut self, which: usize, len: usize) {
        self.discard(which);
        let values: Vec<_> = (0..len).map(|_| self.new_value()).collect();
        self.trees[which] = self.forest.build(values.iter().copied());
        let fingers = self.forest.iter(&self.trees[which]).with_fingers();
        self.models[which] = fingers.map(|(finger, _)| finger).zip(values).collect();
        assert_eq!(self.models[which].len(), len);
    }

    fn append(&mut self, front: usize, back: usize) {
        let tree = std::mem::take(&mut self.trees[back]);
        self.forest.append(&mut self.trees[front], tree);
        let model = std::mem::take(&mut self.models[back]);
        self.models[front].extend(model);
    }

    fn split_off(&mut self, which: usize, index: usize) {
        let other = (which + 1) % TREES;
        self.append((which + 2) % TREES, other);
        let finger = self.models[which][index].0;
        self.trees[other] = self
            .forest
            .split_off(&mut self.trees[which], finger)
            .unwrap();
        self.models[other] = self.models[which].split_off(index);
    }

    fn push(&mut self, which: usize, end: End) {
        let value = self.new_value();
        let finger = self.forest.push(&mut self.trees[which], end, value);
        push(&mut self.models[which], end, (finger, value));
    }

    fn pop(&mut self, which: usize, end: End) {
        let (finger, value) = pop(&mut self.models[which], end).unzip();
        assert_eq!(self.forest.pop(&mut self.trees[which], end), value);
        self.stale.extend(finger);
    }

    fn insert_run(&mut self, which: usize, index: usize, choices: &mut Choices) {
        for _ in 0..=choices.size(20) {
            let (beside, side) = (self.models[which][index].0, choices.end());
            let value = self.new_value();
            let added = self
                .forest
                .insert_beside(&mut self.trees[which], beside, side, value);
            self.models[which].insert(index + [0, 1][side], (added.unwrap(), value));
        }
    }

    fn remove_run(&mut self, which: usize, index: usize, len: usize) {
        let end = self.models[which].len().min(index + len);
        for (finger, value) in self.models[which].drain(index..end) {
            assert_eq!(
                self.forest.remove(&mut self.trees[which], finger),
                Some(value)
            );
            self.stale.push(finger);
        }
    }

    /// Searches for every gap of a tree, from its root and from one finger.
    fn search_everywhere(&self, which: usize, index: usize) {
        let (tree, model) = (&self.trees[which], &self.models[which]);
        let mut ranks = vec![usize::MAX; self.last_value + 1];
        for (rank, &(_, value)) in model.iter().enumerate() {
            ranks[value[0]] = rank;
        }
        for gap in 0..=model.len() {
            let is_before = |value: &Value| ranks[value[0]] < gap;
            let expected = model.get(gap).map(|&(finger, _)| finger);
            assert_eq!(self.forest.partition_point(tree, is_before), expected);
            let found = self
                .forest
                .partition_point_from(tree, model[index].0, is_before);
            assert_eq!(found, Ok(expected));
        }
    }

    fn use_stale_finger(&mut self, which: usize, choices: &mut Choices) {
        let index = choices.position(self.stale.len());
        let finger = self.stale.get(index).copied().unwrap_or_default();
        let (forest, tree, side) = (&mut self.forest, &mut self.trees[which], choices.end());
        assert_eq!(forest.get(finger), None);
        assert_eq!(forest.get_mut(finger), None);
        assert_eq!(forest.neighbor(finger, side), None);
        assert_eq!(forest.remove(tree, finger), None);
        assert_eq!(
            forest.insert_beside(tree, finger, side, [7; _]),
            Err(StaleFinger([7; _]))
        );
        assert_eq!(forest.split_off(tree, finger).err(), Some(StaleFinger(())));
        assert!(forest.partition_point_from(tree, finger, |_| true).is_err());
    }

    fn check(&self) {
        self.forest.check_invariants(&self.trees).unwrap();
        for (tree, model) in self.trees.iter().zip(&self.models) {
            let expected = model.iter().map(|(finger, value)| (*finger, value));
            let actual = self.forest.iter(tree).with_fingers();
            assert!(actual.clone().eq(expected.clone()));
            assert!(actual.rev().eq(expected.rev()));
            assert_eq!(tree.is_empty(), model.is_empty());
        }
        let len = self.models.iter().map(Vec::len).sum();
        assert_eq!((self.forest.len(), self.forest.is_empty()), (len, len == 0));
    }
}
