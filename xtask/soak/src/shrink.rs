//! Cuts a failing script down to one that a person can read.

use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};

/// How long to keep cutting before a failure is reported as it stands.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// Runs a check; a panic counts as a failure.
pub fn catch<T>(check: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let message = literal.or(payload.downcast_ref::<String>().map(String::as_str));
        Err(format!("panicked: {}", message.unwrap_or("no message")))
    })
}

/// Runs the check, which must accept any subsequence of the script. If it fails, the error
/// holds the shortest failing subsequence found and the reason why that one fails.
pub fn check_and_shrink<Step: Clone, T>(
    mut script: Vec<Step>,
    check: impl Fn(&[Step]) -> Result<T, String>,
) -> Result<T, (Vec<Step>, String)> {
    let mut reason = match catch(|| check(&script)) {
        Ok(passed) => return Ok(passed),
        Err(reason) => reason,
    };
    // The first panic has been printed with its place; the repeats would bury it.
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| ()));
    let deadline = Instant::now() + PATIENCE;
    let mut cut = script.len();
    while cut > 0 {
        let len_before = script.len();
        let mut end = script.len();
        while end > 0 && Instant::now() < deadline {
            let start = end.saturating_sub(cut);
            let shorter = [&script[..start], &script[end..]].concat();
            if let Err(new_reason) = catch(|| check(&shorter)) {
                (script, reason) = (shorter, new_reason);
            }
            end = start;
        }
        // Dropping one step can free another, so the finest pass repeats until it gains nothing.
        if cut > 1 || script.len() == len_before {
            cut /= 2;
        }
    }
    panic::set_hook(hook);
    Err((script, reason))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_shrinks_to_the_steps_that_cause_it() {
        let check = |script: &[u32]| {
            assert!(![7, 300, 301].iter().all(|it| script.contains(it)), "met");
            Ok(())
        };
        assert_eq!(check_and_shrink((0..300).collect(), check), Ok(()));
        assert_eq!(
            check_and_shrink((0..1000).collect(), check),
            Err((vec![7, 300, 301], "panicked: met".into()))
        );
    }
}
