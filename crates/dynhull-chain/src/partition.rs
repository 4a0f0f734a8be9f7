/// How many of the indices below `len` pass a test that holds for a prefix of them.
///
/// Each round makes `WAYS − 1` independent tests and takes no branch on them,
/// so their cache misses and multiplications overlap.
#[inline(always)]
pub fn partition<const WAYS: usize>(len: usize, passes: impl Fn(usize) -> bool) -> usize {
    // The answer is one of the `size` values from `base` on.
    let (mut base, mut size) = (0, len + 1);
    while size >= WAYS {
        let stride = size / WAYS;
        let mut passed = 0;
        for way in 1..WAYS {
            passed += usize::from(passes(base + way * stride - 1));
        }
        base += passed * stride;
        size -= (WAYS - 1) * stride;
    }
    let mut passed = 0;
    for index in base..base + size - 1 {
        passed += usize::from(passes(index));
    }
    base + passed
}
