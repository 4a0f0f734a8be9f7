//! How long a method without a good worst case may go on.

/// Steps that a method may still take. Each point that it peels earns it some more.
pub struct Budget {
    steps: isize,
    wage: usize,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_sub_unsigned(steps);
    }

    pub fn earn(&mut self, peeled: usize) {
        let steps = peeled.saturating_mul(self.wage);
        self.steps = self.steps.saturating_add_unsigned(steps);
    }

    pub fn is_spent(&self) -> bool {
        self.steps < 0
    }
}

/// Thresholds that change speed and never answers.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// Each method starts with this many steps for each point.
    pub advance: usize,
    /// The steps that peeling by columns earns with a point.
    pub column_wage: usize,
    /// The steps that peeling by strips earns with a point, over log n.
    pub strip_wage: usize,
    /// The number of points in a strip of the lowest level; at least one.
    pub strip_width: usize,
}

impl Limits {
    /// Each wage is about the number of steps that take as long as a point does in the next method.
    pub const DEFAULT: Self = Self {
        advance: 6,
        column_wage: 64,
        strip_wage: 96,
        strip_width: 128,
    };

    /// Sends even a handful of points through all three methods.
    pub const MINIMAL: Self = Self {
        advance: 0,
        column_wage: 0,
        strip_wage: 0,
        strip_width: 1,
    };

    pub fn for_columns(self, count: usize) -> Budget {
        self.budget(count, self.column_wage)
    }

    pub fn for_strips(self, count: usize) -> Budget {
        self.budget(count, self.strip_wage * count.max(1).ilog2() as usize)
    }

    fn budget(self, count: usize, wage: usize) -> Budget {
        let steps = 0_isize.saturating_add_unsigned(count.saturating_mul(self.advance));
        Budget { steps, wage }
    }
}
