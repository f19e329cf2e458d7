//! The spans and electrodes that couple in one way, and the exact coupling of two of them.

use crate::alignment::Point;
use crate::alignment::pairs::{Line, Quadrature};
use crate::alignment::tree::Disc;
use crate::line::spread::TERMS;
use crate::numeric::quadrature::legendre;
use crate::{Complex64, Matrix};

/// A function of the distance in plan between two levels.
pub(super) trait Kernel {
    /// Its value, given the square of that distance.
    fn at(&self, square: f64) -> Complex64;
    /// A positive distance, within which it is smooth.
    fn gap(&self) -> f64;
}

/// One ring along one straight leg of a span, or an electrode.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Strand {
    pub ends: [Point; 2],
    /// Its ends as fractions of the span.
    pub fractions: [f64; 2],
    /// Two strands couple by the scalar product of these: a vector for a series current, and otherwise a real length.
    pub weight: Complex64,
    pub level: usize,
    /// Its ring among the span's.
    pub member: usize,
}

/// A point of a strand, with a weight of unit size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Atom {
    pub point: Point,
    pub weight: Complex64,
    pub level: usize,
}

pub(super) fn dot(a: Complex64, b: Complex64) -> f64 {
    a.re * b.re + a.im * b.im
}

impl Strand {
    pub(super) fn atom(&self, t: f64) -> Atom {
        let (point, size) = (self.ends[0] + (self.ends[1] - self.ends[0]) * t, self.weight.norm_sqr().sqrt());
        Atom { point, weight: self.weight / size.max(f64::MIN_POSITIVE), level: self.level }
    }

    fn line(&self) -> Line {
        Line { ends: self.ends, extra: 0.5 * TERMS as f64 * (self.fractions[1] - self.fractions[0]) }
    }

    #[inline]
    fn polynomials(&self, t: f64) -> [f64; TERMS] {
        legendre(self.fractions[0] + (self.fractions[1] - self.fractions[0]) * t)
    }
}

/// A span or an electrode. Its own values go by term, and then by member.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Leaf {
    /// By leg, and then by member.
    pub strands: Vec<Strand>,
    pub members: usize,
    pub terms: usize,
}

impl Leaf {
    pub(super) fn size(&self) -> usize {
        self.terms * self.members
    }

    pub(super) fn disc(&self) -> Disc {
        Disc::around(self.strands.iter().flat_map(|strand| strand.ends))
    }

    /// The atoms that stand for it at a distance, and each one's member and its share of that member's terms.
    pub(super) fn atoms(&self, quadrature: &Quadrature, distance: f64) -> (Vec<Atom>, Vec<(usize, [f64; TERMS])>) {
        let own = |strand: &Strand| {
            let (line, strand) = (strand.line(), *strand);
            let rule = quadrature.rule(0.5 * (line.ends[1] - line.ends[0]).norm(), line.extra, distance);
            rule.iter().map(move |&(t, weight)| {
                let size = weight * strand.weight.norm_sqr().sqrt();
                (strand.atom(t), (strand.member, strand.polynomials(t).map(|polynomial| polynomial * size)))
            })
        };
        self.strands.iter().flat_map(own).unzip()
    }

    /// The double integral of the kernel with each of its terms (rows) and each of another leaf's.
    pub(super) fn coupling<'k, K: Kernel + 'k>(
        &self,
        other: &Self,
        quadrature: &mut Quadrature,
        kernel: &impl Fn([usize; 2]) -> &'k K,
    ) -> Matrix {
        let mut matrix = Matrix::zeros(self.size(), other.size());
        for (a, b) in self.strands.iter().flat_map(|a| other.strands.iter().map(move |b| (a, b))) {
            let (product, kernel) = (dot(a.weight, b.weight), kernel([a.level, b.level]));
            let mut block = [[Complex64::ZERO; TERMS]; TERMS];
            quadrature.across(&a.line(), &b.line(), kernel.gap(), &mut |t, weight, nodes| {
                let mut inner = [Complex64::ZERO; TERMS];
                for &(u, share, square) in nodes {
                    let value = kernel.at(square) * share;
                    inner.iter_mut().zip(b.polynomials(u)).for_each(|(sum, polynomial)| *sum += value * polynomial);
                }
                let outer = a.polynomials(t).map(|polynomial| polynomial * (weight * product));
                for (column, inner) in block.iter_mut().zip(inner) {
                    column.iter_mut().zip(outer).for_each(|(entry, outer)| *entry += inner * outer);
                }
            });
            for (l, own) in block.iter().enumerate().take(other.terms) {
                let column = matrix.column_mut(l * other.members + b.member)[a.member..].iter_mut();
                column.step_by(self.members).zip(own).for_each(|(entry, own)| *entry += own);
            }
        }
        matrix
    }
}
