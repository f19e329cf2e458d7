//! The heat in each metal of a cable whose sheaths and armour are bonded.

use super::cable::Cable;
use crate::line::model::Role;
use crate::numeric::dense::{self, Lu};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check};

impl Cable {
    /// The loss in each of [`Cable::metals`], W/m, with its eddy currents and hysteresis, when the cores carry these
    /// currents in A. All other metals are bonded at both ends, and carry back whatever the cores' currents add up to.
    ///
    /// # Errors
    /// Unless there is a current of at most 1e9 A for each core, and the frequency is from 0 to 10 MHz.
    pub fn bonded_losses(&self, frequency: f64, core_currents: &[Complex64]) -> Result<Vec<f64>> {
        let s = check::frequency("cable", frequency)?;
        let currents = self.bonded_currents(s, core_currents)?;
        let (n, mut losses) = (currents.len(), Vec::new());
        for (stack, enclosed, stretch) in self.stacks() {
            for k in 0..stack.metals.len() {
                let mut z = Matrix::zeros(n, n);
                stack.add_metal(k, s, &enclosed, &mut z)?;
                let drops = dense::apply(&z.map(|entry| entry.re.into()), &currents);
                losses.push(stretch * drops.iter().zip(&currents).map(|(v, i)| (v * i.conj()).re).sum::<f64>());
            }
        }
        if let Some(cores) = &self.0.cores {
            cores.add_eddy_losses(s, &self.0.stack, &currents, &mut losses)?;
        }
        check::results("cable", [&losses.iter().sum::<f64>().into()])?;
        Ok(losses.into_iter().map(|loss| loss.max(0.0)).collect())
    }

    /// The current of every metal.
    fn bonded_currents(&self, s: Complex64, given: &[Complex64]) -> Result<Vec<Complex64>> {
        let metals = &self.0.rows.metals;
        let (cores, mut others): (Vec<usize>, Vec<usize>) =
            (0..metals.len()).partition(|&i| metals[i].role == Role::Core);
        let allowed = format_args!("{}, one for each core", cores.len());
        check::require("cable", "the number of currents", given.len() as f64, given.len() == cores.len(), allowed)?;
        let mut currents = vec![Complex64::ZERO; metals.len()];
        for (&core, current) in cores.iter().zip(given) {
            check::between(
                "cable",
                format_args!("the current of \"{}\"", metals[core].name),
                current.norm(),
                0.0,
                1e9,
                "A",
            )?;
            currents[core] = *current;
        }
        let Some(back) = others.pop() else { return Ok(currents) };
        if !others.is_empty() {
            // Each loop goes out in one metal and back in the last.
            let z = self.metal_impedance(s)?;
            let z =
                Matrix::from_fn(z.rows(), z.rows(), |i, j| z[(i, j)] - z[(i, back)] - z[(back, j)] + z[(back, back)]);
            let drops = dense::apply(&z, &currents);
            let mut induced = Matrix::from_fn(others.len(), 1, |i, _| -drops[others[i]]);
            let singular = || {
                Error::new(ErrorKind::Singular, "cable: its bonded metals have no impedance to share the current by")
            };
            Lu::new(z.select(&others, &others)).ok_or_else(singular)?.solve(&mut induced);
            others.iter().zip(induced.as_slice()).for_each(|(&i, current)| currents[i] = *current);
        }
        currents[back] = -currents.iter().sum::<Complex64>();
        Ok(currents)
    }
}
