//! The readings of one limit as linear functions of the ports, and how they change when ports close.
//!
//! A tableau has a row for each port and then for each place, and a column for each port and then for each case. A
//! port's row is what its remedy's law lacks, and its column is its drive. Closing the port sets the first to zero and
//! frees the second, so the two change roles: an exchange, as in the simplex method. Opening it is the same exchange.
//! The study is passive, so no pivot vanishes, in any order.

use crate::numeric::vector;
use crate::{Complex64, Matrix};
use std::ops::Range;

fn exchange(tableau: &mut Matrix, port: usize) {
    let (pivot, inverse) = (tableau.column(port).to_vec(), tableau[(port, port)].inv());
    for j in (0..tableau.columns()).filter(|&j| j != port) {
        let column = tableau.column_mut(j);
        let drive = -column[port] * inverse;
        vector::add_product(column, &pivot, &[drive]);
        column[port] = drive;
    }
    tableau.column_mut(port).iter_mut().for_each(|entry| *entry *= inverse);
    tableau[(port, port)] = inverse;
}

/// One limit in one variant of a study.
#[derive(Clone, Debug)]
pub(crate) struct Gauge {
    /// One for each circuit and frequency.
    pub tableaus: Vec<Matrix>,
    pub ports: usize,
    pub places: usize,
    /// The tableaus and columns of each case. The squares of their readings add.
    pub cases: Vec<Vec<(usize, usize)>>,
    /// The impedance of a discharge. Each tableau's last column is then the answer to 1 A into its place.
    pub body: Option<Complex64>,
    /// For each case, what turns a reading into its share of the limit.
    pub scales: Vec<f64>,
}

impl Gauge {
    pub(crate) fn exchange(&mut self, port: usize) {
        self.tableaus.iter_mut().for_each(|tableau| exchange(tableau, port));
    }

    /// The entries of its tableaus.
    pub(crate) fn size(&self) -> usize {
        self.tableaus.iter().map(|tableau| tableau.as_slice().len()).sum()
    }

    /// The readings of all its places in all its cases.
    pub(crate) fn cells(&self) -> usize {
        self.places * self.cases.iter().map(Vec::len).sum::<usize>()
    }

    /// The square of the share of the limit that one place would use in one case, with these ports exchanged.
    pub(crate) fn square(&self, ports: &[usize], place: usize, case: usize, scratch: &mut Vec<Complex64>) -> f64 {
        let (n, row) = (ports.len() + 1, self.ports + place);
        let mut read = |tableau: &Matrix, column: usize| {
            scratch.clear();
            for column in ports.iter().chain([&column]).map(|&j| tableau.column(j)) {
                scratch.extend(ports.iter().chain([&row]).map(|&i| column[i]));
            }
            for k in 0..n - 1 {
                let (done, rest) = scratch.split_at_mut((k + 1) * n);
                let (pivot, inverse) = (&done[k * n + k + 1..], done[k * n + k].inv());
                for column in rest.chunks_exact_mut(n) {
                    let drive = column[k] * inverse;
                    column[k + 1..].iter_mut().zip(pivot).for_each(|(entry, pivot)| *entry -= pivot * drive);
                }
            }
            scratch[n * n - 1]
        };
        let mut sum = 0.0;
        for (tableau, column) in self.cases[case].iter().map(|&(own, column)| (&self.tableaus[own], column)) {
            let whole = self.body.map_or(1.0, |body| (body + read(tableau, tableau.columns() - 1)).norm_sqr());
            sum += read(tableau, column).norm_sqr() / whole;
        }
        sum * self.scales[case].powi(2)
    }
}

/// A gauge as it would be with some ports exchanged.
pub(crate) struct Trial<'a> {
    gauge: &'a Gauge,
    ports: &'a [usize],
    /// For each tableau, the drive of each of those ports in each case.
    drives: Vec<Matrix>,
    readings: Vec<Complex64>,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(gauge: &'a Gauge, ports: &'a [usize]) -> Self {
        let drives = |tableau: &Matrix| {
            let mut inverse = tableau.select(ports, ports);
            (0..ports.len()).for_each(|port| exchange(&mut inverse, port));
            Matrix::from_fn(ports.len(), tableau.columns() - gauge.ports, |i, case| {
                let column = tableau.column(gauge.ports + case);
                -ports.iter().enumerate().map(|(j, &port)| inverse[(i, j)] * column[port]).sum::<Complex64>()
            })
        };
        Self { gauge, ports, drives: gauge.tableaus.iter().map(drives).collect(), readings: Vec::new() }
    }

    fn read(&mut self, (index, column): (usize, usize), places: &Range<usize>) -> &[Complex64] {
        let (tableau, first) = (&self.gauge.tableaus[index], self.gauge.ports);
        let part = |column: usize| &tableau.column(column)[first..][places.clone()];
        self.readings.clear();
        self.readings.extend_from_slice(part(column));
        for (&port, &drive) in self.ports.iter().zip(self.drives[index].column(column - first)) {
            match places.len() {
                ..16 => self.readings.iter_mut().zip(part(port)).for_each(|(reading, own)| *reading += own * drive),
                _ => vector::add_product(&mut self.readings, part(port), &[drive]),
            }
        }
        &self.readings
    }

    /// Sets the square of the share of the limit that each of some places uses in one case.
    pub(crate) fn squares(&mut self, case: usize, places: Range<usize>, out: &mut [f64]) {
        let gauge = self.gauge;
        out.fill(0.0);
        for &(index, column) in &gauge.cases[case] {
            let last = gauge.tableaus[index].columns() - 1;
            let whole = gauge.body.map_or(1.0, |body| (body + self.read((index, last), &(0..1))[0]).norm_sqr());
            let (scale, readings) = (gauge.scales[case].powi(2) / whole, self.read((index, column), &places));
            out.iter_mut().zip(readings).for_each(|(square, reading)| *square += scale * reading.norm_sqr());
        }
    }

    /// The highest square at each place, and the case that has it. One that rounding has lost is infinite.
    pub(crate) fn worst(&mut self) -> (Vec<f64>, Vec<usize>) {
        let places = self.gauge.places;
        let (mut worst, mut cases, mut squares) = (vec![0.0; places], vec![0; places], vec![0.0; places]);
        for case in 0..self.gauge.cases.len() {
            self.squares(case, 0..places, &mut squares);
            for ((worst, which), square) in worst.iter_mut().zip(&mut cases).zip(&squares) {
                let square = square.min(f64::INFINITY);
                (*worst, *which) = if square > *worst { (square, case) } else { (*worst, *which) };
            }
        }
        (worst, cases)
    }
}
