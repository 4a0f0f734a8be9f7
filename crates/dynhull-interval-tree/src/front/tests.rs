use dynhull_testkit::point;

use super::*;

/// A front with one page. Its ends and its middle are the guards, and the rest lie under them.
fn one_page() -> (Front<i64, ()>, Vec<Member>) {
    let tuning = TreeTuning {
        buffer_leaves: 9,
        ..TreeTuning::MINIMAL
    };
    let mut front = Front::new(tuning, Nesting::Outer);
    front.expects_sweep = true;
    let heights = [0, 0, 0, 0, 9, 0, 0, 0, 0].into_iter().zip(0..);
    let lines = front.insert_many(heights.map(|(y, x)| (point(x, y), ())).collect());
    assert_eq!(front.pages.lines().count(), 6);
    (front, lines)
}

/// A slotmap repeats a key after 2³¹ uses of its slot. Restoring the table of keys repeats one at once.
#[test]
fn a_page_does_not_claim_a_new_line_that_has_the_key_of_a_removed_one() {
    let (mut front, lines) = one_page();
    let (table, reborn) = (front.tree.lines.clone(), lines[2]);
    let (point, ()) = front.remove(reborn).unwrap();
    front.tree.lines = table;
    front.tree.line_mut(reborn).home = Home::Waiting(Room::Buffer);
    front.buffer.insert(point, reborn);
    front.check().unwrap();

    front.remove(lines[4]).unwrap();
    assert_eq!(front.drain.len(), 5);
    front.check().unwrap();
}

#[test]
fn a_page_closes_its_holes() {
    let (mut front, lines) = one_page();
    for (index, left) in [1, 6, 3, 5, 7, 2].into_iter().zip((0..6).rev()) {
        front.remove(lines[index]).unwrap();
        assert_eq!(front.pages.lines().count(), left);
        front.check().unwrap();
    }
}
