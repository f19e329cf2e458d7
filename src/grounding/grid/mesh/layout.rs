//! Finds where conductors touch, and cuts them there into pieces between numbered nodes.

use crate::grounding::grid::checks::{MAX_SEGMENTS, OBJECT, grow, room};
use crate::grounding::grid::geometry::{Bounds, Point, Span, Tree};
use crate::numeric::sets::Sets;
use crate::{Complex64, Error, Result, check};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const MAX_CONTACTS: usize = 1_000_000;

/// A straight run of a conductor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    pub span: Span,
    /// Over the insulation, if there is any.
    pub radius: f64,
    pub bare: bool,
    pub conductor: usize,
    pub electrode: usize,
}

impl Line {
    /// The square of the distance that stands for the two radii where the axes meet.
    #[inline]
    pub(crate) fn thickness(&self, other: &Self) -> f64 {
        0.5 * (self.radius * self.radius + other.radius * other.radius)
    }

    /// Whether the two share a stretch, and not just a point.
    fn overlaps(&self, other: &Self) -> bool {
        let reach = self.radius + other.radius;
        let [a, b] = other.span.ends().map(|end| self.span.nearest(end).0);
        (a - b).abs() > reach
            && [a, b].iter().all(|&along| other.span.nearest(self.span.at(along)).1 < reach * (1.0 - 1e-9))
    }

    /// How far along each line they touch. Only its ends bare an insulated line.
    fn contacts(&self, other: &Self) -> Vec<[f64; 2]> {
        let exposed = |line: &Self| {
            let ends = [0.0, line.span.length].map(|along| (along, line.span.part(along, along)));
            if line.bare { vec![(0.0, line.span)] } else { ends.to_vec() }
        };
        let mut contacts = Vec::new();
        for (start, ours) in exposed(self) {
            for (other_start, theirs) in exposed(other) {
                let ([a, b], apart) = ours.approach(&theirs);
                if apart <= self.radius + other.radius {
                    contacts.push([start + a, other_start + b]);
                }
            }
        }
        contacts
    }
}

/// The conductors as a graph.
#[derive(Debug)]
pub(crate) struct Layout {
    /// Each piece, and the nodes at its ends.
    pub pieces: Vec<(Line, [usize; 2])>,
    pub nodes: usize,
    /// Each fed node and its share of the current. The first is the feed itself.
    pub feeds: Vec<(usize, Complex64)>,
    pub fed_electrode: usize,
}

impl Layout {
    pub(crate) fn new(mut lines: Vec<Line>, feeds: &[(Point, Complex64)], names: &[String]) -> Result<Self> {
        room::<[u8; 200]>(lines.len())?;
        // One order, however they were entered, gives one mesh.
        lines.sort_by(|a, b| a.span.ends().partial_cmp(&b.span.ends()).unwrap_or(std::cmp::Ordering::Equal));
        // Each line's cuts, as a place along it and a label. Labels that meet make a node.
        let mut cuts: Vec<_> =
            lines.iter().enumerate().map(|(k, line)| vec![(0.0, 2 * k), (line.span.length, 2 * k + 1)]).collect();
        let (mut labels, mut joined) = (2 * lines.len(), Sets::new(lines.len()));
        let tree = Tree::new(lines.iter().map(|line| line.span.bounds).enumerate())?;
        let thickest = lines.iter().map(|line| line.radius).fold(0.0, f64::max);
        for (j, b) in lines.iter().enumerate() {
            let near = |(_, a): &(usize, &Line)| {
                a.span.bounds.gaps(&b.span.bounds).iter().all(|&gap| gap <= a.radius + b.radius)
            };
            for (i, a) in tree
                .near(&b.span.bounds, b.radius + thickest)
                .into_iter()
                .filter(|&i| i < j)
                .map(|i| (i, &lines[i]))
                .filter(near)
            {
                let pair =
                    || format!("conductors {} and {}", a.conductor.min(b.conductor), a.conductor.max(b.conductor));
                if a.overlaps(b) || b.overlaps(a) {
                    return Err(Error::invalid(format!(
                        "{OBJECT}: {} overlap; each stretch must be entered once",
                        pair()
                    )));
                }
                for [ours, theirs] in a.contacts(b) {
                    if a.electrode != b.electrode {
                        let (pair, first, second) = (pair(), &names[a.electrode], &names[b.electrode]);
                        return Err(Error::invalid(format!(
                            "{OBJECT}: {pair} touch, and so join electrodes \"{first}\" and \"{second}\"; they must be apart or be one"
                        )));
                    }
                    room::<[u8; 64]>(1)?;
                    joined.join(i, j);
                    cuts[i].push((ours, labels));
                    cuts[j].push((theirs, labels));
                    labels = check::count(OBJECT, "contacts", labels + 1, MAX_CONTACTS)?;
                }
            }
        }
        let places = feeds.iter().map(|feed| find_feed(&lines, feed.0)).collect::<Result<Vec<_>>>()?;
        places.iter().zip(labels..).for_each(|(&(line, along), label)| cuts[line].push((along, label)));
        let fed = places[0].0;
        check_electrodes(&lines, &mut joined, fed, names)?;

        room::<[u8; 32]>(labels)?;
        let (mut nodes, mut pieces) = (Sets::new(labels + feeds.len()), Vec::new());
        for (line, cuts) in lines.iter().zip(&mut cuts) {
            cuts.sort_by(|a, b| a.0.total_cmp(&b.0));
            // Cuts within the conductor's own thickness are one joint.
            let mut joints: Vec<(f64, usize)> = Vec::new();
            for joint in cuts.chunk_by(|a, b| b.0 - a.0 <= 2.0 * line.radius) {
                joint.iter().for_each(|cut| nodes.join(joint[0].1, cut.1));
                joints.push(joint[0]);
            }
            let last = (line.span.length, joints[joints.len() - 1].1);
            joints.truncate((joints.len() - 1).max(1));
            joints.push(last);
            let piece = |ends: &[(f64, usize)]| {
                (Line { span: line.span.part(ends[0].0, ends[1].0), ..*line }, [ends[0].1, ends[1].1])
            };
            check::count(OBJECT, "pieces between joints", pieces.len() + joints.len() - 1, MAX_SEGMENTS)?;
            grow(&mut pieces, joints.len())?;
            pieces.extend(joints.windows(2).map(piece));
        }
        room::<Option<usize>>(labels)?;
        let (mut numbers, mut count) = (vec![None; labels + feeds.len()], 0);
        let mut number = |label: usize| {
            *numbers[nodes.find(label)].get_or_insert_with(|| {
                count += 1;
                count - 1
            })
        };
        pieces.iter_mut().for_each(|(_, ends)| *ends = ends.map(&mut number));
        let feeds = feeds.iter().zip(labels..).map(|(feed, label)| (number(label), feed.1)).collect();
        Ok(Self { pieces, nodes: count, feeds, fed_electrode: lines[fed].electrode })
    }

    /// The diagonal of the box around it, m.
    pub(crate) fn size(&self) -> f64 {
        Bounds::of(self.pieces.iter().flat_map(|(line, _)| line.span.ends())).diagonal()
    }

    fn along(&self) -> Result<Vec<f64>> {
        distances(self.nodes, self.pieces.iter().map(|(line, nodes)| (*nodes, line.span.length)), [self.feeds[0].0])
    }

    /// How far the fed electrode reaches from the feed along its conductors, m.
    pub(crate) fn reach(&self) -> Result<f64> {
        let along = self.along()?;
        let farthest = self.pieces.iter().map(|(line, [a, b])| 0.5 * (along[*a] + along[*b] + line.span.length));
        Ok(farthest.filter(|reach| reach.is_finite()).fold(0.0, f64::max))
    }

    /// The layout without the fed electrode's metal beyond this reach, unless none of the rest is bare.
    pub(crate) fn within(&self, reach: f64) -> Result<Option<Self>> {
        let (along, mut pieces, mut nodes) = (self.along()?, Vec::new(), self.nodes);
        for &(line, [a, b]) in &self.pieces {
            grow(&mut pieces, 2)?;
            let (length, [first, last]) = (line.span.length, [a, b].map(|node| reach - along[node]));
            let least = 5.0 * line.radius;
            if line.electrode != self.fed_electrode || first.max(0.0) + last.max(0.0) > (length - least).max(0.0) {
                pieces.push((line, [a, b]));
                continue;
            }
            for (kept, span, ends) in
                [(first, [0.0, first], [a, nodes]), (last, [length - last, length], [nodes + 1, b])]
            {
                pieces.extend((kept > least).then(|| (Line { span: line.span.part(span[0], span[1]), ..line }, ends)));
            }
            nodes += 2;
        }
        room::<[usize; 4]>(pieces.len())?;
        // Nodes that nothing reaches any more are left out.
        let mut used: Vec<usize> = pieces.iter().flat_map(|piece| piece.1).collect();
        used.sort_unstable();
        used.dedup();
        let number = |node: usize| used.partition_point(|&other| other < node);
        pieces.iter_mut().for_each(|(_, ends)| *ends = ends.map(number));
        let Ok(feed) = used.binary_search(&self.feeds[0].0) else { return Ok(None) };
        let feeds = vec![(feed, Complex64::ONE)];
        let leaks = pieces.iter().any(|(line, _)| line.bare && line.electrode == self.fed_electrode);
        Ok(leaks.then_some(Self { pieces, nodes: used.len(), feeds, fed_electrode: self.fed_electrode }))
    }
}

/// How far each node is from the nearest of the `sources`, along links of these lengths (Dijkstra).
pub(crate) fn distances(
    nodes: usize,
    links: impl Iterator<Item = ([usize; 2], f64)>,
    sources: impl IntoIterator<Item = usize>,
) -> Result<Vec<f64>> {
    room::<[u8; 160]>(nodes)?;
    let (mut arms, mut distances) = (vec![Vec::new(); nodes], vec![f64::INFINITY; nodes]);
    for ([a, b], length) in links {
        arms[a].push((b, length));
        arms[b].push((a, length));
    }
    // Numbers that are not negative are in the order of their bits.
    let mut open: BinaryHeap<_> = sources.into_iter().map(|node| Reverse((0, node))).collect();
    while let Some(Reverse((bits, node))) = open.pop() {
        if distances[node].is_infinite() {
            distances[node] = f64::from_bits(bits);
            open.extend(arms[node].iter().map(|&(next, length)| Reverse(((distances[node] + length).to_bits(), next))));
        }
    }
    Ok(distances)
}

/// The line that a feed is on, and how far along it.
fn find_feed(lines: &[Line], feed: Point) -> Result<(usize, f64)> {
    let (fed, (along, apart)) = (lines.iter().map(|line| line.span.nearest(feed)).enumerate())
        .min_by(|(i, a), (j, b)| (a.1 - lines[*i].radius).total_cmp(&(b.1 - lines[*j].radius)))
        .ok_or_else(|| Error::invalid(format!("{OBJECT}: it has no conductors")))?;
    if apart > lines[fed].radius {
        let ([x, y, depth], nearest) = (feed, lines[fed].conductor);
        return Err(Error::invalid(format!(
            "{OBJECT}: the feed at ({x}, {y}, {}) is on no conductor; the nearest is conductor {nearest}, {apart:.3} m away",
            0.0 - depth
        )));
    }
    Ok((fed, along))
}

/// Each electrode must be in one piece, and must reach the soil.
fn check_electrodes(lines: &[Line], joined: &mut Sets, fed: usize, names: &[String]) -> Result<()> {
    let (mut first, mut leaks) = (vec![None; names.len()], vec![false; names.len()]);
    for k in std::iter::once(fed).chain(0..lines.len()) {
        let Line { electrode, conductor, bare, .. } = lines[k];
        leaks[electrode] |= bare;
        let first = *first[electrode].get_or_insert(k);
        if joined.find(first) != joined.find(k) {
            return Err(Error::invalid(format!(
                "{OBJECT}: no conductor of electrode \"{}\" reaches conductor {conductor} from conductor {}; join them, or name another electrode",
                names[electrode], lines[first].conductor
            )));
        }
    }
    match leaks.iter().position(|leaks| !leaks) {
        Some(k) => Err(Error::invalid(format!(
            "{OBJECT}: electrode \"{}\" is all insulated; it needs a bare conductor",
            names[k]
        ))),
        None => Ok(()),
    }
}
