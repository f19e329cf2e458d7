//! The kernel G(l) of the potential between points at one depth in a layered earth, and its gradient.
//!
//! A current of 1 A gives the potential int G(l) J0(l r) dl / (2 pi). G is the resistance seen
//! downwards in parallel with that seen upwards. Each comes from Pekeris's recurrence, which takes
//! a load X through a slab to c (X + c t) / (c + X t), with t = tanh(l h). Downwards c is the slab's
//! resistivity, and upwards, where X is a conductance, its conductivity.

use super::filter::OCTAVE;

/// The kernel at a row of wavenumbers, and the room that it takes to compute.
#[derive(Default)]
pub(in crate::survey) struct Ladder {
    size: usize,
    /// The kernel, and then its derivatives by ln(resistivity 0), ln(thickness 0), ln(resistivity 1) and so on.
    rows: Vec<f64>,
    /// For each slab, its load's derivatives by the load before it, by ln c, and by h.
    slabs: Vec<f64>,
    scratch: Vec<f64>,
}

impl Ladder {
    /// The rows of the last solution, from this sample on.
    #[inline(always)]
    pub(in crate::survey) fn row(&self, row: usize, from: usize) -> &[f64] {
        &self.rows[row * self.size + from..]
    }

    /// Finds the kernel at these wavenumbers, and with `GRADIENT` its derivatives.
    #[inline(always)]
    pub(in crate::survey) fn solve<const GRADIENT: bool>(
        &mut self,
        wavenumbers: &[f64],
        rho: &[f64],
        h: &[f64],
        depth: f64,
    ) {
        let (n, last) = (wavenumbers.len(), h.len());
        self.size = n;
        self.rows.clear();
        self.rows.resize(if GRADIENT { 2 * rho.len() * n } else { n }, 0.0);
        self.slabs.resize(if GRADIENT { 3 * (last + 1) * n } else { 0 }, 0.0);
        self.scratch.resize(3 * n, 0.0);
        let (kernel, gradient) = self.rows.split_at_mut(n);
        let [lost, above, chain] = thirds(&mut self.scratch);

        // The points split their layer in two. Slab k is layer k above them, and slab k + 1 is layer k below.
        let (mut own, mut top) = (0, 0.0);
        while own < last && top + h[own] < depth {
            (own, top) = (own + 1, top + h[own]);
        }
        let span = |slab: usize| if GRADIENT { 3 * n * slab..3 * n * (slab + 1) } else { 0..0 };
        kernel.fill(rho[last]);
        for k in (own..last).rev() {
            losses(wavenumbers, if k == own { top + h[k] - depth } else { h[k] }, lost);
            cross::<GRADIENT>(wavenumbers, lost, rho[k], kernel, &mut self.slabs[span(k + 1)]);
        }
        chain.fill(1.0);
        if depth > 0.0 {
            above.fill(0.0);
            for k in 0..=own {
                losses(wavenumbers, if k == own { depth - top } else { h[k] }, lost);
                cross::<GRADIENT>(wavenumbers, lost, 1.0 / rho[k], above, &mut self.slabs[span(k)]);
            }
            for ((kernel, above), chain) in kernel.iter_mut().zip(&*above).zip(&mut *chain) {
                let share = 1.0 / (1.0 + *kernel * above);
                (*kernel, *chain) = (*kernel * share, share * share);
            }
        }
        if !GRADIENT {
            return;
        }

        // `chain` is the kernel's derivative by the load at the near face of each slab in turn.
        let row = |index: usize| index * n..(index + 1) * n;
        for k in own..last {
            let [by_load, by_c, by_h] = thirds(&mut self.slabs[span(k + 1)]);
            add(&mut gradient[row(2 * k)], 1.0, chain, by_c);
            for j in if k == own { 0..=k } else { k..=k } {
                add(&mut gradient[row(2 * j + 1)], h[j], chain, by_h);
            }
            chain.iter_mut().zip(by_load).for_each(|(chain, by_load)| *chain *= *by_load);
        }
        gradient[row(2 * last)].iter_mut().zip(&*chain).for_each(|(out, chain)| *out = rho[last] * chain);
        if depth > 0.0 {
            chain.iter_mut().zip(&*kernel).for_each(|(chain, kernel)| *chain = -kernel * kernel);
            for k in (0..=own).rev() {
                let [by_load, by_c, by_h] = thirds(&mut self.slabs[span(k)]);
                add(&mut gradient[row(2 * k)], -1.0, chain, by_c);
                let (layers, sign) = if k == own { (0..k, -1.0) } else { (k..k + 1, 1.0) };
                layers.for_each(|j| add(&mut gradient[row(2 * j + 1)], sign * h[j], chain, by_h));
                chain.iter_mut().zip(by_load).for_each(|(chain, by_load)| *chain *= *by_load);
            }
        }
    }
}

#[inline(always)]
fn thirds(values: &mut [f64]) -> [&mut [f64]; 3] {
    let (first, rest) = values.split_at_mut(values.len() / 3);
    let (second, third) = rest.split_at_mut(first.len());
    [first, second, third]
}

/// `out += factor a b`.
#[inline(always)]
fn add(out: &mut [f64], factor: f64, a: &[f64], b: &[f64]) {
    out.iter_mut().zip(a).zip(b).for_each(|((out, a), b)| *out += factor * a * b);
}

/// 1 - exp(-2 l h) at each wavenumber. Each octave follows from the last without an exponential, and stably.
#[inline(always)]
fn losses(wavenumbers: &[f64], thickness: f64, out: &mut [f64]) {
    let mut octave: [f64; OCTAVE] = std::array::from_fn(|k| -(-2.0 * wavenumbers[k] * thickness).exp_m1());
    let (octaves, rest) = out.as_chunks_mut::<OCTAVE>();
    for out in octaves {
        *out = octave;
        octave = octave.map(|lost| lost * (2.0 - lost));
    }
    rest.copy_from_slice(&octave[..rest.len()]);
}

/// Takes the loads through one slab.
#[inline(always)]
fn cross<const GRADIENT: bool>(wavenumbers: &[f64], lost: &[f64], c: f64, loads: &mut [f64], derivatives: &mut [f64]) {
    let through = |x: f64, lost: f64| {
        let ratio = c / (c * (2.0 - lost) + x * lost);
        (ratio * (x * (2.0 - lost) + c * lost), 4.0 * ratio * ratio * (1.0 - lost))
    };
    if !GRADIENT {
        loads.iter_mut().zip(lost).for_each(|(x, &lost)| *x = through(*x, lost).0);
        return;
    }
    let ([by_load, by_c, by_h], inverse) = (thirds(derivatives), 1.0 / c);
    let outputs = by_load.iter_mut().zip(by_c).zip(by_h);
    for (((x, &lost), l), ((by_load, by_c), by_h)) in loads.iter_mut().zip(lost).zip(wavenumbers).zip(outputs) {
        let (next, gain) = through(*x, lost);
        (*by_load, *by_c, *by_h) = (gain, next - *x * gain, gain * l * (c - *x * *x * inverse));
        *x = next;
    }
}
