//! Programs against `dynhull-splitter`.

use dynhull_splitter::{
    ClosedSplitter, Color, End, Finger, FingerSet, FingerTree, Forest, IntoIter, Iter,
    OpenSplitter, Split, SplitArray, Splitter, Splitters, StaleFinger, Tree,
};

use crate::{Outcome, is_error, is_plain, is_value};

#[test]
fn types_keep_their_traits() {
    is_plain::<(
        FingerSet<u8>,
        FingerTree<u8>,
        Forest<u8>,
        Tree,
        IntoIter<u8>,
    )>();
    is_plain::<(Splitters<u8>, OpenSplitter, ClosedSplitter, SplitArray<u8>)>();
    is_value::<(Finger, End, Color)>();
    is_error::<StaleFinger>();
}

#[test]
fn a_finger_set() -> Outcome {
    let mut set = FingerSet::from_iter([5, 1, 9]);
    let (three, is_new) = set.insert_with_finger(3);
    let (four, _) = set.insert_near(three, 4)?;
    assert!(is_new && !set.insert(4) && set.contains(&9));
    assert_eq!(
        (set.find(&4), set.find_near(three, &4)?),
        (Some(four), Some(four))
    );
    let middle: Iter<'_, i32> = set.range(2..6);
    assert!(middle.rev().eq(&[5, 4, 3]));
    assert_eq!(
        (set.remove_at(four), set.take(&5), set.remove(&5)),
        (Some(4), Some(5), false)
    );
    assert_eq!(
        (set.first(), set.last(), set.as_tree().len()),
        (Some(&1), Some(&9), 3)
    );
    assert_eq!((set.pop_first(), set.pop_last()), (Some(1), Some(9)));
    assert!(set.into_iter().eq([3]));
    Ok(())
}

#[test]
fn a_finger_tree() -> Outcome {
    let mut tree = FingerTree::new();
    let (two, one) = (tree.push_back(20), tree.push_front(10));
    tree.insert_after(two, 30)?;
    tree.insert_before(one, 0)?;
    let place = tree.partition_point_from(one, |&value| value < 15)?;
    assert_eq!(place, tree.partition_point(|&value| value < 15));
    let between = tree.insert_at(place, 15)?;
    assert_eq!(
        (tree.prev(between), tree.next(between)),
        (Some(one), Some(two))
    );
    assert_eq!((tree.remove(between), tree.get(between)), (Some(15), None));
    assert_eq!(
        tree.insert_beside(between, End::Back, 7),
        Err(StaleFinger(7))
    );
    assert_eq!((tree.pop_front(), tree.pop(End::Back)), (Some(0), Some(30)));
    assert!(tree.iter().with_fingers().eq([(one, &10), (two, &20)]));
    Ok(())
}

#[test]
fn a_forest() -> Outcome {
    let mut forest = Forest::new();
    let mut front: Tree = forest.build(0..6);
    let four = forest.partition_point(&front, |&value| value < 4).unwrap();
    let mut back = forest.split_off(&mut front, four)?;
    forest.push(&mut back, End::Back, 6);
    forest.append(&mut back, front);
    assert!(forest.iter(&back).eq(&[4, 5, 6, 0, 1, 2, 3]));
    assert_eq!(
        (forest.first(&back), forest.get(four)),
        (Some(four), Some(&4))
    );
    forest.discard(back);
    assert!(forest.is_empty());
    Ok(())
}

#[test]
fn a_split_array() {
    let (mut front, back) = SplitArray::build(0..6).split(|&value| value < 4);
    assert_eq!((front.pop_front(), back.min()), (Some(0), Some(&4)));
    assert_eq!(front.as_slice(), [1, 2, 3]);
}

#[test]
fn splitters() {
    fn values(splitters: &Splitters<i32>, splitter: &impl Splitter) -> Vec<i32> {
        splitters.iter(splitter).copied().collect()
    }
    let mut splitters = Splitters::new();
    let open = splitters.build(0..5);
    let closed = splitters.close(open);
    let Split::Suspended(closed) = splitters.split(closed, |&v| Color::new(v <= 2, v >= 2)) else {
        panic!("the colours cover everything");
    };
    let Split::At(front, 2, back) = splitters.split(closed, |&v| Color::new(v < 2, v > 2)) else {
        panic!("only 2 has no colour");
    };
    assert_eq!(values(&splitters, &front), [0, 1, 2]);
    let joined = splitters.join(front, [9], back);
    assert_eq!(values(&splitters, &joined), [0, 1, 2, 9, 2, 3, 4]);
    splitters.discard(joined);
}
