//! The walk along a chain from its far end, for a batch of frequencies at a time.

use super::chain::{Cascade, Joint, TwoPort};
use super::lanes::{Complexes, LANES, vectorised};
use super::scattering::{Element, Scattering};
use super::waves::Waves;
use crate::{Result, Run, check, memory};

/// From this many equal spans on, squaring costs less than taking them one by one.
const SQUARED_FROM: usize = 100;
/// The waves that cross the network are brought back to a size near 1 after this many spans.
const NORMALISED_AFTER: usize = 4;
/// A batch holds at most so many matrices with a row and a column for each mode.
const MATRICES: usize = 36;

impl Cascade {
    /// The two-port at each frequency. They must be checked, and above zero.
    pub(crate) fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<TwoPort>> {
        let batches: Vec<&[f64]> = frequencies.chunks(LANES).collect();
        let two_ports = run.map(batches.len(), |k| self.batch(batches[k]))?;
        memory::room::<TwoPort>("the results", frequencies.len()).map(|()| two_ports.concat())
    }

    fn batch(&self, frequencies: &[f64]) -> Result<Vec<TwoPort>> {
        memory::room::<Complexes>("the next frequencies", MATRICES * self.line.size().pow(2) + 8)?;
        let waves = Waves::new(&self.line, frequencies)?;
        let mut scratch = vec![Complexes::default(); 2 * self.line.size()];
        let mut network = waves.end(&self.ends[1], &mut scratch)?;
        let mut joint = Prepared::new(&waves, &self.joints, self.last_joint)?;
        network.extend(None, &joint.elements, &mut scratch);
        let mut spans = 0usize;
        for stretch in self.stretches.iter().rev() {
            if joint.index != stretch.joint {
                joint = Prepared::new(&waves, &self.joints, stretch.joint)?;
            }
            let mut add_span = |network: &mut Scattering| {
                let mut line = Some((&waves.delays, stretch.length));
                if let Some(moves) = &joint.moves {
                    network.extend(line.take(), &[], &mut scratch);
                    *network = moves.then(network);
                }
                network.extend(line, &joint.elements, &mut scratch);
                spans += 1;
                if spans.is_multiple_of(NORMALISED_AFTER) {
                    vectorised(
                        #[inline(always)]
                        || network.normalise(),
                    );
                }
            };
            if stretch.count < SQUARED_FROM {
                (0..stretch.count).for_each(|_| add_span(&mut network));
                continue;
            }
            let mut power = Scattering::through(self.line.size());
            add_span(&mut power);
            for bit in 0..=stretch.count.ilog2() {
                if bit > 0 {
                    power = power.then(&power);
                }
                if stretch.count >> bit & 1 == 1 {
                    network = power.then(&network);
                }
            }
        }
        let whole = waves.end(&self.ends[0], &mut scratch)?.mirrored().then(&network);
        let two_port = |lane: usize| {
            let [near, transmission, far] = [(0, 0), (0, 1), (1, 1)].map(|at| Complexes::get(&whole.waves[at], lane));
            check::results(format_args!("at {} Hz", frequencies[lane]), &[near, transmission, far])?;
            Ok(TwoPort { reflections: [near, far], transmission, log_scale: whole.log_scale.0[lane] })
        };
        (0..frequencies.len()).map(two_port).collect()
    }
}

/// A joint at the frequencies of one batch.
struct Prepared {
    index: usize,
    /// From the far side to the near one.
    elements: Vec<Element>,
    moves: Option<Scattering>,
}

impl Prepared {
    fn new(waves: &Waves, joints: &[Joint], index: usize) -> Result<Self> {
        let joint = &joints[index];
        let mut elements: Vec<Element> = joint.cuts.iter().map(|&row| waves.cut(row)).collect();
        for branch in &joint.branches {
            elements.push(waves.branch(branch)?);
        }
        Ok(Self { index, elements, moves: joint.moves.as_ref().map(|moves| waves.transposition(moves)) })
    }
}
