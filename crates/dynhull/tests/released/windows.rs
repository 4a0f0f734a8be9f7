//! Programs against the windows, by count and by time.

use std::num::NonZeroUsize;
use std::time::{Duration, Instant, SystemTime};

use dynhull::{
    Bridge, BridgeHull, Coordinate, DynamicHull, Engine, Hull, Paper, Point, PointKey, Rational,
    TimeWindow, Timestamp, Window, WindowError,
};
use dynhull_testkit::point;

use crate::{Outcome, is_error, is_plain};

fn track() -> [Point<f64>; 4] {
    [(9.0, 9.0), (0.0, 0.0), (4.0, 0.0), (0.0, 3.0)].map(|(x, y)| point(x, y))
}

#[test]
fn the_defaults_and_the_traits_of_windows_stay() {
    same_type!(Window, Window<f64>, Window<f64, Paper>);
    same_type!(TimeWindow, TimeWindow<f64, f64, Paper>);
    let _: fn(&Window) -> &DynamicHull = Window::hull;
    let _: fn(&Window<f64, Bridge>) -> &BridgeHull = Window::hull;
    let _: fn(&TimeWindow) -> &Window = |timed| timed;
    is_plain::<(Window, Window<Rational, Bridge>)>();
    is_plain::<(TimeWindow, TimeWindow<i32, Instant, Bridge>)>();
    is_error::<WindowError>();

    fn has_auto_traits<C: Coordinate, E: Engine>() {
        fn is_shared<T: Clone + Send + Sync + 'static>() {}
        is_shared::<(Window<C, E>, TimeWindow<C, u64, E>)>();
    }
    has_auto_traits::<i64, Paper>();
}

fn slide<E: Engine>() -> Outcome {
    let mut window = Window::<f64, E>::new(NonZeroUsize::try_from(3)?);
    let keys: [PointKey; 4] = track().map(|point| window.push(point));
    assert_eq!((window.len(), window.vertex_count()), (3, 3));
    assert_eq!((window.area(), window.perimeter()), (6.0, 12.0));
    let hull: &Hull<f64, E> = window.hull();
    assert!(hull.get(keys[0]).is_none());
    assert!(
        hull.vertices()
            .map(|it| it.key)
            .eq(keys[1..].iter().copied())
    );
    assert_eq!(window.pop(), Some(track()[1]));
    assert_eq!((window.area(), window.perimeter()), (0.0, 10.0));
    assert!(window.pop().and(window.pop()).is_some());
    assert!(window.pop().is_none() && window.is_empty());
    Ok(())
}

#[test]
fn a_window_of_the_last_points() -> Outcome {
    slide::<Paper>()?;
    slide::<Bridge>()
}

#[test]
fn a_window_of_time() -> Outcome {
    assert_eq!(
        <TimeWindow>::new(0.0).err(),
        Some(WindowError::SpanNotPositive)
    );
    let mut window = <TimeWindow>::new(3.0)?;
    assert_eq!(window.now(), None);
    for (time, point) in [0.0, 1.0, 2.0, 3.0].into_iter().zip(track()) {
        let key: PointKey = window.push(time, point)?;
        assert_eq!(window.hull().get(key), Some(&point));
    }
    assert_eq!((window.len(), window.area()), (3, 6.0));
    assert_eq!(window.push(2.5, track()[0]), Err(WindowError::TimeWentBack));
    assert_eq!(window.advance(f64::NAN), Err(WindowError::TimeNotFinite));
    window.advance(4.0)?;
    assert_eq!((window.now(), window.vertex_count()), (Some(&4.0), 2));
    Ok(())
}

#[test]
fn every_clock_still_tells_time() {
    /// Exactly one span lies between the two times.
    fn expires<T: Timestamp>(then: T, span: T::Span, now: T) {
        assert!(T::is_positive(&span) && Timestamp::is_finite(&then));
        assert!(now.is_within(&span, &now) && !then.is_within(&span, &now));
    }
    expires(1_i32, 2, 3);
    expires(1_i64, 2, 3);
    expires(1_i128, 2, 3);
    expires(1_u32, 2, 3);
    expires(1_u64, 2, 3);
    expires(1_u128, 2, 3);
    expires(1_usize, 2, 3);
    expires(1.0_f64, 2.0, 3.0);
    expires(Rational::from(1), Rational::from(2), Rational::from(3));
    let (second, instant) = (Duration::from_secs(1), Instant::now());
    expires(second, second, 2 * second);
    expires(instant, second, instant + second);
    let epoch = SystemTime::UNIX_EPOCH;
    expires(epoch, second, epoch + second);
}

/// It has only the traits and the methods that were asked of it, so no other may be required.
#[test]
fn a_clock_of_the_users_own() -> Outcome {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Day(u16);

    #[derive(Clone, Debug)]
    struct Days(u16);

    impl Timestamp for Day {
        type Span = Days;

        fn is_positive(days: &Days) -> bool {
            days.0 > 0
        }

        fn is_within(&self, days: &Days, now: &Day) -> bool {
            now.0 - self.0 < days.0
        }
    }

    let mut week = TimeWindow::<f64, Day, Bridge>::new(Days(7))?;
    for (day, point) in [1, 2, 8, 8].into_iter().zip(track()) {
        week.push(Day(day), point)?;
    }
    assert_eq!((week.len(), week.perimeter()), (3, 12.0));
    Ok(())
}
