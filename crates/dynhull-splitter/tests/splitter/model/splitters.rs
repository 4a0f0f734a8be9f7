//! Open and closed splitters in one arena against one `Vec` each.

use dynhull_splitter::{ClosedSplitter, Color, OpenSplitter, Split, Splitter, Splitters};

use super::{Choices, pop, push};

const MAX_SPLITTERS: usize = 6;

struct Open {
    splitter: OpenSplitter,
    model: Vec<usize>,
}

struct Closed {
    splitter: ClosedSplitter,
    model: Vec<usize>,
    /// The lengths of the red prefix and the blue suffix.
    protected: [usize; 2],
}

#[derive(Default)]
struct Driver {
    arena: Splitters<usize>,
    open: Vec<Open>,
    closed: Vec<Closed>,
    last_value: usize,
}

pub fn run(bytes: &[u8]) {
    super::drive(bytes, Driver::step, Driver::check);
}

impl Driver {
    fn step(&mut self, choices: &mut Choices) {
        match choices.below(12) {
            0 => self.extend(choices),
            1 => self.shorten(choices),
            2 => self.close(choices),
            3 => self.join(choices),
            _ if self.closed.is_empty() => self.close(choices),
            _ => self.split(choices),
        }
        while self.open.len() > MAX_SPLITTERS {
            self.arena.discard(self.open.remove(0).splitter);
        }
        while self.closed.len() > MAX_SPLITTERS {
            self.arena.discard(self.closed.remove(0).splitter);
        }
    }

    fn new_values(&mut self, count: usize) -> Vec<usize> {
        self.last_value += count;
        (self.last_value - count..self.last_value).collect()
    }

    /// One of the open splitters, or a new one.
    fn take_open(&mut self, choices: &mut Choices) -> Open {
        let index = choices.below(self.open.len() + 2);
        if index < self.open.len() {
            return self.open.remove(index);
        }
        let model = self.new_values(choices.size(400));
        let splitter = self.arena.build(model.iter().copied());
        Open { splitter, model }
    }

    fn extend(&mut self, choices: &mut Choices) {
        let (mut open, end) = (self.take_open(choices), choices.end());
        for value in self.new_values(choices.size(40)) {
            [Splitters::push_front, Splitters::push_back][end](
                &mut self.arena,
                &mut open.splitter,
                value,
            );
            push(&mut open.model, end, value);
        }
        self.open.push(open);
    }

    fn shorten(&mut self, choices: &mut Choices) {
        let (mut open, end) = (self.take_open(choices), choices.end());
        for _ in 0..choices.size(40) {
            let popped = [Splitters::pop_front, Splitters::pop_back][end](
                &mut self.arena,
                &mut open.splitter,
            );
            assert_eq!(popped, pop(&mut open.model, end));
        }
        self.open.push(open);
    }

    fn close(&mut self, choices: &mut Choices) {
        let Open { splitter, model } = self.take_open(choices);
        self.closed.push(Closed {
            splitter: self.arena.close(splitter),
            protected: [model.len(); 2],
            model,
        });
    }

    fn join(&mut self, choices: &mut Choices) {
        let (front, back) = (self.take_open(choices), self.take_open(choices));
        let fresh = self.new_values(choices.size(20));
        self.closed.push(Closed {
            protected: [&front, &back].map(|part| part.model.len() + fresh.len()),
            model: [&front.model[..], &fresh, &back.model].concat(),
            splitter: self.arena.join(front.splitter, fresh, back.splitter),
        });
    }

    fn split(&mut self, choices: &mut Choices) {
        let mut closed = self.closed.remove(choices.below(self.closed.len()));
        let len = closed.model.len();
        recolor(&mut closed.protected, len, choices);
        let [red, blue] = closed.protected;
        let color_at = |rank: usize| Color::new(rank < red, rank >= len - blue);

        let rank = |value: &usize| {
            closed
                .model
                .iter()
                .position(|other| other == value)
                .unwrap()
        };
        match self
            .arena
            .split(closed.splitter, |value| color_at(rank(value)))
        {
            Split::Suspended(splitter) => {
                assert!(red + blue >= len, "an uncoloured element was missed");
                self.closed.push(Closed { splitter, ..closed });
            }
            Split::At(front, value, back) => {
                let rank = rank(&value);
                assert_eq!(color_at(rank), Color::Uncolored);
                let front = Open {
                    splitter: front,
                    model: closed.model[..=rank].to_vec(),
                };
                let mut back = Open {
                    splitter: back,
                    model: closed.model[rank..].to_vec(),
                };
                // Values stay unique, so that they tell ranks after any join.
                assert_eq!(
                    self.arena.pop_front(&mut back.splitter),
                    Some(back.model.remove(0))
                );
                self.open.extend([front, back]);
            }
        }
    }

    fn check(&self) {
        let open = self.open.iter().map(|open| &open.splitter);
        let closed = self.closed.iter().map(|closed| &closed.splitter);
        self.arena.check_invariants(open, closed).unwrap();
        for open in &self.open {
            self.check_contents(&open.splitter, &open.model);
            assert_eq!(open.splitter.is_empty(), open.model.is_empty());
        }
        for closed in &self.closed {
            self.check_contents(&closed.splitter, &closed.model);
        }
    }

    fn check_contents(&self, splitter: &impl Splitter, model: &[usize]) {
        assert!(self.arena.iter(splitter).eq(model));
        assert_eq!(self.arena.min(splitter), model.first());
        assert_eq!(self.arena.max(splitter), model.last());
    }
}

/// Mostly shrinks an interval no further than keeps the search suspended, or just further.
fn recolor(protected: &mut [usize; 2], len: usize, choices: &mut Choices) {
    let end = choices.end();
    let overlap = (protected[0] + protected[1]).saturating_sub(len);
    let loss = match choices.below(8) {
        0..3 => choices.position(overlap),
        3 => overlap,
        4 => overlap + 1,
        5 => choices.position(protected[end]),
        6 => 1,
        _ => {
            // One interval grows, which may cost time but must not cost the answer.
            protected[end.opposite()] = choices.position(len);
            protected[end] = len - protected[end.opposite()];
            choices.below(2)
        }
    };
    protected[end] = protected[end].saturating_sub(loss);
}
