//! Drivers that read operations from bytes, apply them to a structure and to a plain model, and
//! panic at the first difference. The property tests and the fuzz target share them.

pub mod forest;
pub mod set;
pub mod split_array;
pub mod splitters;

use dynhull_splitter::End;

/// Turns bytes into choices. Once they run out, every choice is the first.
pub struct Choices<'a>(pub &'a [u8]);

impl Choices<'_> {
    pub fn remain(&self) -> bool {
        !self.0.is_empty()
    }

    /// A number below `bound`, which must be positive.
    pub fn below(&mut self, bound: usize) -> usize {
        let (mut number, mut reach) = (0, 1);
        while reach < bound {
            number = number << 8 | usize::from(self.0.split_off_first().copied().unwrap_or(0));
            reach <<= 8;
        }
        number % bound
    }

    /// A number up to `most` whose logarithm is about uniform.
    pub fn size(&mut self, most: usize) -> usize {
        let bits = self.below(most.max(1).ilog2() as usize + 2);
        self.below(most.min(1 << bits) + 1)
    }

    /// A number up to `most`, often near 0 or `most`.
    pub fn position(&mut self, most: usize) -> usize {
        let distance = self.size(most);
        [distance, most - distance][self.end()]
    }

    pub fn end(&mut self) -> End {
        [End::Front, End::Back][self.below(2)]
    }
}

/// Takes steps until the bytes run out, with a check after each.
fn drive<D: Default>(bytes: &[u8], step: fn(&mut D, &mut Choices), check: fn(&D)) {
    let (mut driver, mut choices) = (D::default(), Choices(bytes));
    while choices.remain() {
        step(&mut driver, &mut choices);
        check(&driver);
    }
}

fn push<T>(model: &mut Vec<T>, end: End, value: T) {
    model.insert([0, model.len()][end], value);
}

fn pop<T>(model: &mut Vec<T>, end: End) -> Option<T> {
    let last = model.len().checked_sub(1)?;
    Some(model.remove([0, last][end]))
}
