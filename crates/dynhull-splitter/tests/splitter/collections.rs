//! The habits of a collection that the models do not reach.

use std::rc::Rc;

use dynhull_splitter::{
    ClosedSplitter, Finger, FingerSet, FingerTree, Forest, OpenSplitter, SplitArray, Splitters,
    StaleFinger, Tree,
};

#[test]
fn a_sequence_is_edited_at_fingers() {
    let mut word = FingerTree::default();
    let c = word.push_back('c');
    let a = word.push_front('a');
    let b = word.insert_before(c, 'b').unwrap();
    let d = word.insert_after(c, 'x').unwrap();
    *word.get_mut(d).unwrap() = 'd';
    word.insert_at(None, 'e').unwrap();
    word.extend(['f']);
    assert_eq!(word.iter().collect::<String>(), "abcdef");
    assert_eq!(word.iter().rev().collect::<String>(), "fedcba");
    assert_eq!(
        [word.prev(a), word.next(a), word.prev(c)],
        [None, Some(b), Some(b)]
    );
    assert_eq!(word.into_iter().len(), 6);
}

#[test]
fn fingers_work_in_a_clone_and_go_stale_on_clear() {
    let mut original: FingerTree<_> = (0..50).collect();
    let finger = original.partition_point(|&n| n < 20).unwrap();
    let mut clone = original.clone();
    assert_eq!(clone, original);
    assert_eq!(clone.remove(finger), Some(20));
    clone.push_back(50);
    assert_ne!(clone, original);

    original.clear();
    assert!(original.is_empty());
    original.extend(0..50);
    assert_eq!(original.get(finger), None);
    original.check_invariants().unwrap();
}

#[test]
fn a_set_is_searched_by_a_borrowed_form() {
    let mut names: FingerSet<String> = ["oak", "elm"].map(String::from).into_iter().collect();
    assert_eq!(names.take("elm").as_deref(), Some("elm"));
    assert!(names.contains("oak"));
    names.clear();
    assert_eq!(names, FingerSet::default());
}

#[test]
fn discarding_drops_the_elements() {
    let token = Rc::new(());
    let tokens = || std::iter::repeat_n(Rc::clone(&token), 100);
    let (mut forest, mut splitters) = (Forest::new(), Splitters::new());
    let (tree, splitter) = (forest.build(tokens()), splitters.build(tokens()));
    assert_eq!(Rc::strong_count(&token), 201);
    forest.discard(tree);
    splitters.discard(splitter);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn the_checkers_notice_a_forgotten_tree() {
    let (mut forest, mut splitters) = (Forest::new(), Splitters::new());
    let (tree, splitter) = (forest.build(0..9), splitters.build(0..9));
    assert!(forest.check_invariants([]).is_err());
    assert!(splitters.check_invariants([], []).is_err());
    splitters.check_splitter(&splitter).unwrap();

    splitters.discard(splitter.clone());
    forest.discard(tree.clone());
    assert!(splitters.check_splitter(&splitter).is_err());
    assert!(forest.check_invariants([&tree]).is_err());
}

#[test]
fn debug_and_display_show_the_contents() {
    assert_eq!(format!("{:?}", FingerTree::from_iter([2, 1])), "[2, 1]");
    assert_eq!(format!("{:?}", FingerSet::from_iter([2, 1])), "{1, 2}");
    assert_eq!(format!("{:?}", SplitArray::from_iter([1, 2])), "[1, 2]");
    assert_eq!(format!("{:?}", StaleFinger(1)), "StaleFinger(..)");
    assert!(StaleFinger(1).to_string().contains("removed"));
}

const _: () = {
    const fn can_be_shared<T: Clone + Send + Sync>() {}
    can_be_shared::<(Finger, FingerSet<u8>, FingerTree<u8>, Forest<u8>, Tree)>();
    can_be_shared::<(SplitArray<u8>, Splitters<u8>, OpenSplitter, ClosedSplitter)>();
};

#[test]
fn size_hints_hold_to_the_end() {
    let tree = FingerTree::from_iter(0..3);
    let mut elements = tree.iter();
    for left in (0..=3).rev() {
        let (least, most) = elements.size_hint();
        assert!(least <= left && most.is_some_and(|most| left <= most));
        elements.next();
    }
}

/// A large tree remembers where its last search ended, and all threads overwrite that.
#[test]
fn threads_search_one_tree_from_their_own_fingers() {
    const LEN: usize = 40_000;
    let tree = &FingerTree::from_iter(0..LEN);
    std::thread::scope(|scope| {
        for stride in [3, 50, 7919] {
            scope.spawn(move || {
                let mut finger = tree.first().unwrap();
                for target in (0..5000).map(|turn| turn * stride % LEN) {
                    let found = tree.partition_point_from(finger, |&n| n < target).unwrap();
                    assert_eq!(found, tree.partition_point(|&n| n < target));
                    finger = found.unwrap();
                    assert_eq!(tree.get(finger), Some(&target));
                }
            });
        }
    });
}

#[test]
fn sorted_insertion_puts_an_element_before_its_equals() {
    let (mut tree, mut model) = (FingerTree::new(), Vec::new());
    for turn in 0..3000_u32 {
        let element = (turn * 7919 % 1009, turn);
        let index = model.partition_point(|old: &(u32, u32)| old.0 < element.0);
        model.insert(index, element);
        let finger = tree.insert_sorted(element, |old, new| old.0 < new.0);
        let found = tree.partition_element(|old| old.0 < element.0);
        assert_eq!(found, Some((finger, &element)));
        if turn % 100 == 0 {
            assert!(tree.iter_from(finger).eq(&model[index..]));
        }
    }
    assert!(tree.len() == model.len() && tree.iter().eq(&model));
    assert_eq!(tree.partition_element(|_| true), None);
    tree.check_invariants().unwrap();
}
