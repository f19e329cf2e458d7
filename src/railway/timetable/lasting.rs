//! For every duration, the highest level that any one of many series keeps for that long.

use crate::{Result, memory};

/// A level, the series that keeps it, and the step from which it does.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Spell {
    pub level: f64,
    pub series: u32,
    pub start: u32,
}

/// Each series has a stack of the rising levels that it has kept until now, with the step at which each began. A
/// value ends the levels above it, so every step costs a constant time on average.
pub(super) struct Lasting {
    stacks: Vec<Vec<(f64, u32)>>,
    /// For each number of steps, from one.
    highest: Vec<Spell>,
    steps: u32,
}

impl Lasting {
    pub(super) fn new(series: usize, steps: usize) -> Result<Self> {
        let stacks = memory::filled("timetable", Vec::new(), series)?;
        Ok(Self { stacks, highest: memory::filled("timetable", Spell::default(), steps)?, steps: 0 })
    }

    /// Takes the next value of each series. None is negative.
    pub(super) fn add(&mut self, values: impl Iterator<Item = f64>) -> Result<()> {
        for ((stack, value), series) in self.stacks.iter_mut().zip(values).zip(0..) {
            let mut since = self.steps;
            while let Some((level, start)) = stack.pop_if(|top| top.0 >= value) {
                let kept = &mut self.highest[(self.steps - start - 1) as usize];
                if level > kept.level {
                    *kept = Spell { level, series, start };
                }
                since = start;
            }
            memory::grow("timetable", stack, 1)?;
            stack.push((value, since));
        }
        self.steps += 1;
        Ok(())
    }

    /// The highest spell of at least each number of steps, from one.
    pub(super) fn finish(mut self) -> Result<Vec<Spell>> {
        self.add(std::iter::repeat(0.0))?;
        for k in (1..self.highest.len()).rev() {
            if self.highest[k].level > self.highest[k - 1].level {
                self.highest[k - 1] = self.highest[k];
            }
        }
        Ok(self.highest)
    }
}
