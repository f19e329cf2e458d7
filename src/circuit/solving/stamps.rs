//! The equations of every piece and element at one frequency.

use crate::circuit::element::{Equations, Kind};
use crate::circuit::layout::Layout;
use crate::line::LineConstants;
use crate::line::propagation::Propagation;
use crate::line::section::Section;
use crate::numeric::sets::Sets;
use crate::numeric::sparse::{Assembly, Plan};
use crate::{Caveat, Complex64, Matrix, Result, check, memory};
use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

#[derive(Debug)]
pub(super) struct Stamps {
    pub layout: Arc<Layout>,
    pub s: Complex64,
    lines: Vec<Propagation>,
    /// The first of the distinct sections. Any others are made again whenever they are needed.
    sections: Vec<Section>,
    /// The rows of every distinct section's block.
    rows: Vec<usize>,
    pub elements: Vec<Equations>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Stamps {
    /// It keeps the sections whose blocks fit in `room` complex numbers.
    pub(super) fn new(layout: Arc<Layout>, s: Complex64, room: usize) -> Result<Self> {
        let lists = size_of::<Propagation>() * layout.lines.len() + (size_of::<Section>() + 8) * layout.shapes.len();
        memory::room::<u8>("circuit", lists)?;
        let (mut lines, mut entries) = (Vec::with_capacity(layout.lines.len()), 0);
        let (mut sections, mut rows) =
            (Vec::with_capacity(layout.shapes.len()), Vec::with_capacity(layout.shapes.len()));
        for model in &layout.lines {
            lines.push(Propagation::new(LineConstants::new(model.clone(), s)?)?);
        }
        for &(line, length) in &layout.shapes {
            let section = Section::new(&mut lines[line], length)?;
            check::results("section", section.block.as_slice())?;
            rows.push(section.block.rows());
            entries += section.block.as_slice().len();
            sections.extend((entries <= room).then_some(section));
        }
        memory::room::<Complex64>("circuit", layout.element_entries + 6 * layout.description.elements.len())?;
        let mut elements = Vec::with_capacity(layout.description.elements.len());
        for element in &layout.description.elements {
            elements.push(element.equations(s)?);
        }
        for &(element, line) in &layout.matched_ends {
            elements[element].block = lines[line].find_modes()?.characteristic_admittance();
        }
        Ok(Self { layout, s, lines, sections, rows, elements, caveats: OnceLock::new() })
    }

    pub(super) fn caveats(&self) -> &[Caveat] {
        self.caveats.get_or_init(|| self.layout.caveats(vec![self.s]))
    }

    pub(super) fn line(&self, piece: usize) -> &Propagation {
        &self.lines[self.layout.shapes[self.layout.piece_shapes[piece]].0]
    }

    pub(super) fn section(&self, piece: usize) -> (&Propagation, Cow<'_, Section>) {
        let (line, shape) = (self.line(piece), self.layout.piece_shapes[piece]);
        let again = || Cow::Owned(Section::again(line, self.layout.shapes[shape].1));
        (line, self.sections.get(shape).map_or_else(again, Cow::Borrowed))
    }

    /// The rows of a part's block.
    pub(super) fn rows(&self, part: usize) -> usize {
        match part.checked_sub(self.layout.pieces()) {
            Some(element) => self.elements[element].block.rows(),
            None => self.rows[self.layout.piece_shapes[part]],
        }
    }

    pub(super) fn block(&self, part: usize) -> Cow<'_, Matrix> {
        match part.checked_sub(self.layout.pieces()) {
            Some(element) => Cow::Borrowed(&self.elements[element].block),
            None => match self.section(part).1 {
                Cow::Borrowed(section) => Cow::Borrowed(&section.block),
                Cow::Owned(section) => Cow::Owned(section.block),
            },
        }
    }

    /// Adds some parts' blocks to a matrix.
    pub(super) fn fill(&self, parts: &[usize], matrix: &mut Assembly) {
        let index = |unknown: usize| (unknown > 0).then(|| (self.layout.groups[unknown], unknown));
        for &part in parts {
            matrix.add(self.layout.unknowns(part, self.rows(part)).map(index), self.block(part).as_slice());
        }
    }

    /// The parts that have equations in each stage of a plan.
    pub(super) fn parts_by_stage(&self, plan: &Plan) -> Vec<Vec<usize>> {
        if plan.stages() == 1 {
            return vec![(0..self.layout.parts.len()).collect()];
        }
        let mut stages = vec![Vec::new(); plan.stages()];
        for part in 0..self.layout.parts.len() {
            for unknown in self.layout.unknowns(part, self.rows(part)).filter(|&unknown| unknown > 0) {
                let parts = &mut stages[plan.stage_of(self.layout.groups[unknown])];
                parts.extend((parts.last() != Some(&part)).then_some(part));
            }
        }
        stages
    }

    /// An unknown that has no path to earth at this frequency, if there is one.
    ///
    /// This asks the structure and not the pivots, because a true but tiny capacitance looks like rounding.
    pub(super) fn floating(&self) -> Option<usize> {
        let layout = &*self.layout;
        let partners: Vec<Vec<Option<usize>>> =
            self.lines.iter().map(|line| shunt_partners(&line.constants.y)).collect();
        let mut connected = Sets::new(layout.groups.len());
        let unknowns = |part: usize| &layout.terminal_unknowns[layout.parts[part].terminals.clone()];
        let join_shunts = |connected: &mut Sets, unknowns: &[usize], line: usize| {
            for (&unknown, partner) in unknowns.iter().zip(&partners[line]) {
                connected.join(unknown, partner.map_or(0, |partner| unknowns[partner]));
            }
        };
        for (piece, &shape) in layout.piece_shapes.iter().enumerate() {
            let (start, end) = unknowns(piece).split_at(unknowns(piece).len() / 2);
            join_shunts(&mut connected, start, layout.shapes[shape].0);
            start.iter().zip(end).for_each(|(&a, &b)| connected.join(a, b));
        }
        for &(element, line) in &layout.matched_ends {
            join_shunts(&mut connected, unknowns(layout.pieces() + element), line);
        }
        for (index, element) in layout.description.elements.iter().enumerate() {
            if matches!(element.kind, Kind::Branch { .. } | Kind::Transformer { .. }) {
                for (k, ends) in unknowns(layout.pieces() + index).chunks_exact(2).enumerate() {
                    if self.elements[index].block.column(2 * k).iter().any(|entry| *entry != Complex64::ZERO) {
                        connected.join(ends[0], ends[1]);
                    }
                }
            }
        }
        layout.point_unknowns.iter().copied().find(|&unknown| connected.find(unknown) != 0)
    }
}

/// For each conductor, `None` if Y leads it to earth, or else the first conductor that Y leads it to.
fn shunt_partners(y: &Matrix) -> Vec<Option<usize>> {
    let mut linked = Sets::new(y.rows() + 1);
    for j in 0..y.rows() {
        if y.column(j).iter().sum::<Complex64>().l1_norm() > 1e-13 * y[(j, j)].l1_norm() {
            linked.join(j + 1, 0);
        } else {
            (0..y.rows()).filter(|&i| y[(i, j)] != Complex64::ZERO).for_each(|i| linked.join(i + 1, j + 1));
        }
    }
    (1..=y.rows()).map(|member| linked.find(member).checked_sub(1)).collect()
}
