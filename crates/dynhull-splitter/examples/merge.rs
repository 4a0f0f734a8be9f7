//! Merges a short sorted list into a long one, and counts the comparisons: searching for each value
//! from the one before takes O(m log(n/m)) of them, and searching from the root O(m log n).

use dynhull_splitter::{FingerTree, StaleFinger};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let log: FingerTree<u64> = (0..1_000_000).map(|entry| entry * 10).collect();
    let late_arrivals: Vec<u64> = (0..10_000).map(|entry| 4_000_001 + entry * 30).collect();

    let (mut by_finger, mut by_root) = (log.clone(), log);
    let finger_comparisons = merge_by_finger(&mut by_finger, &late_arrivals)?;
    let root_comparisons = merge_from_root(&mut by_root, &late_arrivals)?;
    assert!(by_finger == by_root && by_finger.iter().is_sorted());

    println!(
        "merged {} timestamps into a log that now has {}",
        late_arrivals.len(),
        by_finger.len()
    );
    println!("from a finger: {finger_comparisons} comparisons");
    println!("from the root: {root_comparisons} comparisons");
    Ok(())
}

fn merge_by_finger(
    log: &mut FingerTree<u64>,
    times: &[u64],
) -> Result<u64, Box<dyn std::error::Error>> {
    let mut comparisons = 0;
    let mut finger = log.first().ok_or("the log is empty")?;
    for &time in times {
        let later = log.partition_point_from(finger, |&entry| {
            comparisons += 1;
            entry <= time
        })?;
        finger = log.insert_at(later, time)?;
    }
    Ok(comparisons)
}

fn merge_from_root(log: &mut FingerTree<u64>, times: &[u64]) -> Result<u64, StaleFinger<u64>> {
    let mut comparisons = 0;
    for &time in times {
        let later = log.partition_point(|&entry| {
            comparisons += 1;
            entry <= time
        });
        log.insert_at(later, time)?;
    }
    Ok(comparisons)
}
