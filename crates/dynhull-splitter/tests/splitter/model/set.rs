//! A `FingerSet`, and the `FingerTree` in it, against a sorted `Vec`.

use std::ops::{Bound, RangeBounds};

use dynhull_splitter::{End, FingerSet};

use super::{Choices, pop};

const VALUES: usize = 200;

pub fn run(bytes: &[u8]) {
    let (mut set, mut model) = (FingerSet::new(), Vec::new());
    let mut choices = Choices(bytes);
    while choices.remain() {
        step(&mut set, &mut model, &mut choices);
        set.as_tree().check_invariants().unwrap();
        assert!(set.iter().eq(&model));
        assert_eq!((set.len(), set.is_empty()), (model.len(), model.is_empty()));
        assert_eq!((set.first(), set.last()), (model.first(), model.last()));
    }
    assert!(
        set.clone()
            .into_iter()
            .rev()
            .eq(model.iter().rev().copied())
    );
    assert!(set.into_iter().eq(model));
}

fn step(set: &mut FingerSet<usize>, model: &mut Vec<usize>, choices: &mut Choices) {
    let value = choices.below(VALUES);
    let index = model.iter().position(|&other| other == value);
    let near = model
        .get(choices.position(model.len()))
        .and_then(|near| set.find(near));
    match (choices.below(12), near) {
        (0 | 1, Some(near)) => {
            let (finger, is_new) = set.insert_near(near, value).unwrap();
            assert_eq!(
                (set.as_tree().get(finger), is_new),
                (Some(&value), index.is_none())
            );
            model.push(value);
        }
        (0..3, _) => {
            assert_eq!(set.insert(value), index.is_none());
            model.push(value);
        }
        (3, _) => {
            let values: Vec<_> = (0..choices.size(60))
                .map(|_| choices.below(VALUES))
                .collect();
            model.extend(&values);
            set.extend(values);
        }
        (4, _) => assert_eq!(
            set.remove(&value),
            index.map(|index| model.remove(index)).is_some()
        ),
        (5, Some(near)) => {
            let removed = set.remove_at(near).unwrap();
            model.retain(|&other| other != removed);
            assert_eq!(set.insert_near(near, value).unwrap_err().0, value);
            assert!(set.find_near(near, &value).is_err());
        }
        (6, _) => assert_eq!(set.pop_first(), pop(model, End::Front)),
        (7, _) => assert_eq!(set.pop_last(), pop(model, End::Back)),
        (8, _) => {
            let keep = |other: &usize| !other.is_multiple_of(value + 1);
            set.retain(keep);
            model.retain(keep);
        }
        (9, _) => *set = model.iter().rev().chain(&*model).copied().collect(),
        (10, Some(near)) => {
            assert_eq!(set.contains(&value), index.is_some());
            assert_eq!(set.get(&value), index.map(|_| &value));
            assert_eq!(set.find_near(near, &value), Ok(set.find(&value)));
        }
        _ => check_range(set, model, choices),
    }
    model.sort_unstable();
    model.dedup();
}

/// Takes a range, perhaps a reversed one, from both ends in turn.
fn check_range(set: &FingerSet<usize>, model: &[usize], choices: &mut Choices) {
    let mut bound = || {
        let value = choices.below(VALUES);
        [
            Bound::Included(value),
            Bound::Excluded(value),
            Bound::Unbounded,
        ][choices.below(3)]
    };
    let range = (bound(), bound());
    let mut actual = set.range(range);
    let mut expected = model.iter().filter(|value| range.contains(value));
    loop {
        let pair = (expected.next(), expected.next_back());
        assert_eq!((actual.next(), actual.next_back()), pair);
        if pair.0.is_none() {
            break;
        }
    }
}
