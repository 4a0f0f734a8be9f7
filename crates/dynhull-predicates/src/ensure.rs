/// For invariant checkers: returns an `Err(String)` that says what failed, and where.
#[doc(hidden)]
#[macro_export]
macro_rules! ensure {
    ($holds:expr $(,)?) => {
        $crate::ensure!($holds, stringify!($holds))
    };
    ($holds:expr, $invariant:expr $(,)?) => {
        if !$holds {
            return Err(format!("{}:{}: broken: {}", file!(), line!(), $invariant));
        }
    };
}
