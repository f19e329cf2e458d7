//! The mean of 1 / distance over two straight spans, summed over the images of one. An image that is
//! nearer than the spans are long has a closed form, and the rest share one Gauss rule.

use super::images::Images;
use crate::grounding::grid::geometry::{Point, Span, cross, dot, gap, minus};
use crate::numeric::quadrature::gauss_legendre;
use pulp::{Arch, Simd, WithSimd};

/// The n-point rule errs by about (length / distance)^(2n) over the n-th of these.
const GAUSS_ERRORS: [f64; 5] = [12.0, 180.0, 2800.0, 44_100.0, 698_544.0];
/// Below this sine of the angle between them, spans are parallel.
const PARALLEL: f64 = 1e-5;

/// Gauss rules, and where each is good enough.
#[derive(Debug)]
pub(crate) struct Integrator {
    /// The least (distance / length)^2 for each rule, and the rule.
    rules: Vec<(f64, Vec<(f64, f64)>)>,
    /// The least (distance / length)^2 at which a span's middle and its second moment stand for it.
    pub far: f64,
    arch: Arch,
}

impl Integrator {
    pub(crate) fn new(tolerance: f64) -> Self {
        let rule = |(k, error): (usize, &f64)| ((tolerance * error).powf(-1.0 / (k + 1) as f64), gauss_legendre(k + 1));
        Self {
            rules: GAUSS_ERRORS.iter().enumerate().map(rule).collect(),
            far: (50.0 * tolerance).sqrt().recip().max(4.0),
            arch: Arch::new(),
        }
    }

    /// The nodes and weights for a span of this length.
    #[inline]
    pub(crate) fn rule(&self, length: f64, distance_squared: f64) -> &[(f64, f64)] {
        let fits = |rule: &&(f64, _)| rule.0 * length * length <= distance_squared;
        &self.rules.iter().find(fits).unwrap_or(&self.rules[GAUSS_ERRORS.len() - 1]).1
    }

    /// The mean over `seen`, which may be a point, of the potential of 1 A spread over `source`.
    /// `thickness` is the square of the radius that keeps the axes apart. `far` is scratch space.
    #[inline]
    pub(crate) fn mean(&self, images: &Images, seen: &Span, source: &Span, thickness: f64, far: &mut Vec<f64>) -> f64 {
        let thickness = remaining_thickness(seen, source, thickness);
        let [x, y, z] = seen.bounds.gaps(&source.bounds);
        let (level, reach) = (x * x + y * y, seen.length.max(source.length).powi(2));
        // No image is nearer than the source.
        let (mut sum, mut weights, mut nearest) = (0.0, &images.weights, level + z * z);
        if nearest < reach {
            far.clone_from(weights);
            nearest = f64::MAX;
            let (depths, [top, bottom]) =
                ([seen.bounds.low[2], seen.bounds.high[2]], [source.bounds.low[2], source.bounds.high[2]]);
            for ((weight, &sign), &offset) in
                far.iter_mut().zip(&images.signs).zip(&images.offsets).filter(|image| *image.0.0 != 0.0)
            {
                let image = if sign > 0.0 { [offset + top, offset + bottom] } else { [offset - bottom, offset - top] };
                let apart = level + gap(depths, image).powi(2);
                if apart < reach {
                    let ([x, y, z], [dx, dy, dz]) = (source.from, source.direction);
                    let image = Span { from: [x, y, sign * z + offset], direction: [dx, dy, sign * dz], ..*source };
                    sum += std::mem::take(weight) * exact_mean(seen, &image, thickness);
                } else {
                    nearest = nearest.min(apart);
                }
            }
            if nearest == f64::MAX {
                return sum;
            }
            weights = far;
        }
        let rules = [self.rule(seen.length, nearest), self.rule(source.length, nearest)];
        sum + self.arch.dispatch(Gauss { images, weights, spans: [seen, source], rules, thickness })
    }
}

/// Seen from a parallel line outside it, a round conductor acts exactly as its axis does.
#[inline]
fn remaining_thickness(seen: &Span, source: &Span, thickness: f64) -> f64 {
    let normal = cross(seen.direction, source.direction);
    if dot(normal, normal) > PARALLEL * PARALLEL {
        return thickness;
    }
    let aside = cross(minus(seen.from, source.from), source.direction);
    (thickness - dot(aside, aside)).max(1e-6 * thickness)
}

/// ln((b + B) / (a + A)) for a < b, where A^2 = a^2 + `aside` and B^2 = b^2 + `aside`.
#[inline]
fn log_ratio([a, b]: [f64; 2], [root_a, root_b]: [f64; 2], aside: f64) -> f64 {
    let ratio = match (a >= 0.0, b >= 0.0) {
        (true, _) => (b + root_b) / (a + root_a),
        (false, true) => (b + root_b) * (root_a - a) / aside,
        (false, false) => (root_a - a) / (root_b - b),
    };
    ratio.ln()
}

/// The mean of 1 / sqrt(distance^2 + `thickness`).
fn exact_mean(p: &Span, q: &Span, thickness: f64) -> f64 {
    let normal = cross(p.direction, q.direction);
    let (cosine, sine_squared) = (dot(p.direction, q.direction), dot(normal, normal));
    if sine_squared > PARALLEL * PARALLEL {
        return skew(p, q, normal, cosine, thickness) / (p.length * q.length);
    }
    let (short, long) = if p.length <= q.length { (p, q) } else { (q, p) };
    let offset = minus(short.at(0.5 * short.length), long.from);
    let (middle, aside) = (dot(offset, long.direction), cross(offset, long.direction));
    let aside = dot(aside, aside) + thickness;
    let ends = |along: f64| {
        let ends = [-along, long.length - along];
        (ends, [(ends[0] * ends[0] + aside).sqrt(), (ends[1] * ends[1] + aside).sqrt()])
    };
    if short.length == 0.0 {
        let (ends, roots) = ends(middle);
        return log_ratio(ends, roots, aside) / long.length;
    }
    // The second primitive is u asinh(u / p) - sqrt(u^2 + p^2), at the four pairs of ends.
    let primitive = |along: f64| {
        let ([a, b], [root_a, root_b]) = ends(along);
        let term = |u: f64, root: f64| u.abs() * ((u.abs() + root).powi(2) / aside).ln() * 0.5 - root;
        term(b, root_b) - term(a, root_a)
    };
    (primitive(middle - 0.5 * short.length) - primitive(middle + 0.5 * short.length)) / (p.length * q.length)
}

/// The double integral for lines that are not parallel, with u and v measured along them from
/// the feet of their common perpendicular.
fn skew(p: &Span, q: &Span, normal: Point, cosine: f64, thickness: f64) -> f64 {
    let (offset, sine_squared) = (minus(q.from, p.from), dot(normal, normal));
    let foot = dot(cross(offset, q.direction), normal) / sine_squared;
    let other_foot = foot * cosine - dot(offset, q.direction);
    let apart = dot(offset, normal).powi(2) / sine_squared + thickness;
    let (u, v) = ([-foot, p.length - foot], [-other_foot, q.length - other_foot]);
    let root = |u: f64, v: f64| ((v - u * cosine).powi(2) + u * u * sine_squared + apart).sqrt();
    let roots = [[root(u[0], v[0]), root(u[0], v[1])], [root(u[1], v[0]), root(u[1], v[1])]];
    let logarithm = |u: f64, [a, b]: [f64; 2], roots: [f64; 2]| {
        u * log_ratio([a - u * cosine, b - u * cosine], roots, u * u * sine_squared + apart)
    };
    let along_q = logarithm(u[1], v, roots[1]) - logarithm(u[0], v, roots[0]);
    let along_p = logarithm(v[1], u, [roots[0][1], roots[1][1]]) - logarithm(v[0], u, [roots[0][0], roots[1][0]]);
    // Two arctangents at a time, as the angle between their vectors.
    let scale = (apart * sine_squared).sqrt();
    let angle = |i: usize| {
        let [(x0, y0), (x1, y1)] = [0, 1].map(|j| (scale * roots[i][j], apart * cosine + u[i] * v[j] * sine_squared));
        (y1 * x0 - y0 * x1).atan2(x0 * x1 + y0 * y1)
    };
    along_p + along_q - scale / sine_squared * (angle(1) - angle(0))
}

struct Gauss<'a> {
    images: &'a Images,
    weights: &'a [f64],
    spans: [&'a Span; 2],
    rules: [&'a [(f64, f64)]; 2],
    thickness: f64,
}

impl WithSimd for Gauss<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f64 {
        let Self { images, weights, spans: [seen, source], rules, thickness } = self;
        let (weights, weights_left) = S::as_simd_f64s(weights);
        let (signs, signs_left) = S::as_simd_f64s(&images.signs);
        let (offsets, offsets_left) = S::as_simd_f64s(&images.offsets);
        let (mut sums, mut sum_left) = (simd.splat_f64s(0.0), 0.0);
        for &(node, share) in rules[0] {
            let here = seen.at(node * seen.length);
            for &(node, other_share) in rules[1] {
                let there = source.at(node * source.length);
                let level = (here[0] - there[0]).powi(2) + (here[1] - there[1]).powi(2) + thickness;
                let (levels, depth, other_depth) =
                    (simd.splat_f64s(level), simd.splat_f64s(here[2]), simd.splat_f64s(there[2]));
                let shares = simd.splat_f64s(share * other_share);
                for ((&weight, &sign), &offset) in weights.iter().zip(signs).zip(offsets) {
                    let rise = simd.sub_f64s(simd.mul_add_e_f64s(sign, other_depth, offset), depth);
                    let distance = simd.sqrt_f64s(simd.mul_add_e_f64s(rise, rise, levels));
                    sums = simd.mul_add_e_f64s(shares, simd.div_f64s(weight, distance), sums);
                }
                for ((weight, sign), offset) in weights_left.iter().zip(signs_left).zip(offsets_left) {
                    sum_left +=
                        share * other_share * weight / (level + (sign * there[2] + offset - here[2]).powi(2)).sqrt();
                }
            }
        }
        simd.reduce_sum_f64s(sums) + sum_left
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::quadrature::panel;

    #[test]
    fn closed_forms_match_brute_force_at_any_angle() {
        let p = Span::new([0.0, 0.0, 1.0], [2.0, 0.0, 1.0]);
        let nodes = || (0..20).flat_map(|k| panel(f64::from(k) / 20.0, f64::from(k + 1) / 20.0));
        for from in [[0.0, 0.0, 1.0], [2.0, 0.0, 1.0], [0.7, -0.4, 1.2], [-1.0, 0.5, 1.0]] {
            for step in [
                [3.0, 0.0, 0.0],
                [-1.0, 0.0, 0.0],
                [0.0, 1.0, 0.0],
                [-1.0, 2.0, -0.5],
                [1.0, 2e-5, 0.0],
                [-1.0, 1e-6, 0.0],
                [0.0; 3],
            ] {
                let q = Span::new(from, [0, 1, 2].map(|k| from[k] + step[k]));
                let inner = |a: Point| {
                    let term = |(t, w): (f64, f64)| (minus(a, q.at(t * q.length)), w);
                    nodes().map(term).map(|(d, w)| w / (dot(d, d) + 0.01).sqrt()).sum::<f64>()
                };
                let brute: f64 = nodes().map(|(t, w)| w * inner(p.at(t * p.length))).sum();
                for exact in [exact_mean(&p, &q, 0.01), exact_mean(&q, &p, 0.01)] {
                    assert!((exact / brute - 1.0).abs() < 1e-6, "{from:?} {step:?}: {exact} for {brute}");
                }
            }
        }
    }
}
