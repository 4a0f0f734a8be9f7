use std::cmp::Ordering;

use dynhull::{Envelope, Line, LowerEnvelope, Meeting, Piece, Polarity, Tuning, UpperEnvelope};
use dynhull_testkit::oracle::{meeting_time, value_at};
use dynhull_testkit::{Exact, Shape, TestCoordinate, line, seeded};
use proptest::prelude::*;
use rand::Rng;

use crate::{config, in_some_type, shapes};

/// A closed interval of time; `None` is an open end.
type Span = [Option<Exact>; 2];

fn time_of<C: TestCoordinate>(meeting: &Meeting<C>) -> Exact {
    let [first, second] = meeting.lines();
    meeting_time(first, second).unwrap().into()
}

fn span_of<C: TestCoordinate>(piece: &Piece<C>) -> Span {
    [piece.start(), piece.end()].map(|end| end.map(time_of))
}

/// When no other line's value compares with this line's as `better`.
fn unbeaten<C: TestCoordinate>(
    line: &Line<C>,
    others: &[Line<C>],
    better: Ordering,
) -> Option<Span> {
    let (mut starts, mut ends) = (Vec::new(), Vec::new());
    for other in others {
        match (meeting_time(line, other), other.cmp(line) == better) {
            (Some(time), true) => ends.push(time),
            (Some(time), false) => starts.push(time),
            (None, true) => return None,
            (None, false) => {}
        }
    }
    let span = [starts.into_iter().max(), ends.into_iter().min()];
    let is_empty = matches!(&span, [Some(start), Some(end)] if start > end);
    (!is_empty).then(|| span.map(|end| end.map(Exact::from)))
}

/// Checks the pieces, and what follows from them at a time.
fn check_pieces<C: TestCoordinate, P: Polarity>(
    envelope: &Envelope<C, P>,
    lines: &[Line<C>],
    better: Ordering,
    time: &C,
) {
    let mut expected: Vec<_> = lines
        .iter()
        .filter_map(|line| Some((unbeaten(line, lines, better)?, line.clone())))
        .filter(|([start, end], _)| start.is_none() || start != end)
        .collect();
    expected.sort();
    expected.dedup();
    let pieces = envelope.pieces().map(|(key, piece)| {
        assert_eq!(envelope.get(key).as_ref(), Some(piece.line()));
        (span_of(&piece), piece.line().clone())
    });
    assert_eq!(pieces.collect::<Vec<_>>(), expected);

    for (key, piece) in envelope.pieces() {
        if let Some(start) = piece.start() {
            let (found_key, found) = envelope.piece_at(&start.time()).unwrap();
            assert_eq!((found_key, span_of(&found)), (key, span_of(&piece)));
        }
    }

    let is_later = |pair: &&[(Span, _)]| pair[1].0[0] > Some(time.exact());
    let change = expected.windows(2).find(is_later);
    assert_eq!(
        envelope
            .next_change(time)
            .unwrap()
            .map(|it| it.lines().clone()),
        change.map(|pair| [pair[0].1.clone(), pair[1].1.clone()])
    );
}

fn follow<C: TestCoordinate>(shape: Shape, size: usize, seed: u64) {
    let rng = &mut seeded(seed);
    let tunings = [
        Tuning::MINIMAL,
        Tuning::MINIMAL.with_eager_parking(),
        Tuning::MINIMAL.with_cut_off(12),
        Tuning::MINIMAL.with_cut_off(usize::MAX),
        Tuning::DEFAULT,
    ];
    let tuning = tunings[rng.random_range(..tunings.len())];
    let (mut lower, mut upper) = (
        LowerEnvelope::with_tuning(tuning),
        UpperEnvelope::adaptive_with_tuning(tuning),
    );
    if rng.random() {
        lower = LowerEnvelope::adaptive_with_tuning(tuning);
        upper = UpperEnvelope::with_tuning(tuning);
    }
    let (mut lines, mut keys) = (Vec::<Line<C>>::new(), Vec::new());
    for step in 0..3 * size {
        if lines.is_empty() || rng.random_bool([1.0, 0.5, 0.0][step / size]) {
            let line = Line::from_dual(shape.point(size, rng));
            keys.push([lower.insert(line.clone()), upper.insert(line.clone())]);
            lines.push(line);
        } else {
            let index = rng.random_range(..lines.len());
            let ([low, high], line) = (keys.swap_remove(index), Some(lines.swap_remove(index)));
            assert_eq!(
                [lower.remove(low), upper.remove(high)],
                [line.clone(), line]
            );
        }
        lower.check_invariants().unwrap();
        upper.check_invariants().unwrap();

        let time = match rng.random() {
            true => C::from_integer(rng.random_range(-3..=3)),
            false => shape.point::<C>(size, rng).x().clone(),
        };
        let ranked = || {
            lines
                .iter()
                .map(|line| (value_at(line, &time.exact()), line))
        };
        let [lowest, highest] = [lower.min(&time), upper.max(&time)].map(Result::unwrap);
        assert_eq!(
            lowest.as_ref().map(|it| &it.line),
            ranked().min().map(|it| it.1)
        );
        assert_eq!(
            highest.as_ref().map(|it| &it.line),
            ranked().max().map(|it| it.1)
        );
        assert!(lowest.is_none_or(|it| lower.get(it.key) == Some(it.line)));
        assert!(highest.is_none_or(|it| upper.get(it.key) == Some(it.line)));

        let probe = Line::from_dual(shape.point(size, rng));
        let met = [lower.meet(&probe), upper.meet(&probe)].map(|it| it.as_ref().map(span_of));
        assert_eq!(
            met,
            [Ordering::Less, Ordering::Greater].map(|it| unbeaten(&probe, &lines, it))
        );
        if rng.random_ratio(2, 2 + size as u32) {
            check_pieces(&lower, &lines, Ordering::Less, &time);
            check_pieces(&upper, &lines, Ordering::Greater, &time);
        }
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn queries_are_those_of_brute_force(shape in shapes(), size in 1..16_usize, seed: u64) {
        in_some_type!(follow(shape, size, seed));
    }
}

#[test]
fn an_empty_envelope_has_no_answers_and_lies_above_every_line() {
    let envelope = LowerEnvelope::<f64>::default();
    assert_eq!(envelope.min(&0.0), Ok(None));
    assert!(envelope.next_change(&0.0).unwrap().is_none());
    assert_eq!(envelope.pieces().count(), 0);
    assert_eq!(
        span_of(&envelope.meet(&line(1.0, 2.0)).unwrap()),
        [None, None]
    );
    assert!(envelope.min(&f64::NAN).is_err() && envelope.next_change(&f64::INFINITY).is_err());
}

#[test]
fn it_is_a_collection() {
    let mut envelope: LowerEnvelope<i64> = (0..500).map(|it| line(it, -it)).collect();
    let keys: Vec<_> = envelope.iter().map(|(key, _)| key).collect();
    let copy = envelope.clone();
    envelope.retain(|_, line| line.slope() % 100 == 7);
    assert_eq!((envelope.len(), envelope.get(keys[0])), (5, None));
    assert_eq!(envelope.min(&2).unwrap().unwrap().key, keys[7]);
    assert_eq!(copy.min(&2).unwrap().unwrap().key, keys[0]);
    assert!(format!("{envelope:?}").contains("(107, -107)"));
    envelope.clear();
    assert!(envelope.is_empty() && envelope.remove(keys[7]).is_none());
}

#[test]
fn keys_survive_storage_and_damage_is_refused() {
    let mut envelope = LowerEnvelope::new();
    let keys = [line(1, 0), line(-1, 4), line(0, -9)].map(|line| envelope.insert(line));
    envelope.remove(keys[2]);
    let text = serde_json::to_string(&(&envelope, keys)).unwrap();

    let (mut lower, stored_keys): (LowerEnvelope<i64>, [_; 3]) =
        serde_json::from_str(&text).unwrap();
    assert_eq!(keys, stored_keys);
    assert_eq!(lower.min(&3), envelope.min(&3));
    lower.insert(line(5, 5));
    assert_eq!(
        keys.map(|key| lower.get(key)),
        [Some(line(1, 0)), Some(line(-1, 4)), None]
    );

    let text = serde_json::to_string(&envelope).unwrap();
    let upper: UpperEnvelope<i64> = serde_json::from_str(&text).unwrap();
    assert_eq!(upper.max(&3).unwrap().unwrap().key, keys[0]);
    for damaged in [
        text.replace(",[-1,4]", ""),
        text.replacen("\"version\":1", "\"version\":2", 1),
    ] {
        assert!(serde_json::from_str::<LowerEnvelope<i64>>(&damaged).is_err());
    }
}
