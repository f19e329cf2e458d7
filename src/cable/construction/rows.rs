//! The conductors of a cable: their names and roles, and which of its metals make each.

use super::cores::Cores;
use super::stack::Stack;
use crate::line::model::Role;
use crate::line::reduction::{Fate, Reduction};
use crate::{Error, Result};

/// What the metals about one axis are called, from the inside out.
const NAMES: [&str; 4] = ["core", "sheath", "armour", "outer_armour"];
const ROLES: [Role; 4] = [Role::Core, Role::Sheath, Role::Armour, Role::Armour];
/// The most metals about one axis.
pub(super) const MAX_METALS: usize = 3;

/// A metal, or a conductor of metals that are in contact.
#[derive(Clone, Debug)]
pub(in crate::cable) struct Row {
    pub name: String,
    pub role: Role,
    /// The row that directly encloses it.
    pub within: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Rows {
    /// Each core's, and then the common ones.
    pub metals: Vec<Row>,
    pub conductors: Vec<Row>,
    /// From the metals to the conductors, if they differ.
    pub merging: Option<Reduction>,
}

/// Adds a stack's metals, of which the first has this place in `NAMES`. `around` is the row that encloses the last.
fn add(rows: &mut Vec<Row>, stack: &Stack, prefix: &str, level: usize, around: Option<usize>) {
    for (k, metal) in stack.metals.iter().enumerate() {
        let name = format!("{prefix}{}", metal.name.as_deref().unwrap_or(NAMES[level + k]));
        let within = if k + 1 < stack.metals.len() { Some(rows.len() + 1) } else { around };
        rows.push(Row { name, role: ROLES[level + k], within });
    }
}

impl Rows {
    pub(super) fn new(cores: Option<&Cores>, stack: &Stack) -> Result<Self> {
        let mut metals = Vec::new();
        let Some(cores) = cores else {
            add(&mut metals, stack, "", 0, None);
            return Self::distinct(metals.clone(), metals, None);
        };
        let (all, around) = (&cores.bundle.cores, (!stack.metals.is_empty()).then(|| cores.size()));
        for core in all {
            match core.plain {
                true => metals.push(Row { name: core.name.clone(), role: Role::Wire, within: around }),
                false => add(&mut metals, &core.stack, &format!("{}.", core.name), 0, around),
            }
        }
        let cables = || all.iter().zip(&cores.contacts).filter(|(core, _)| !core.plain);
        let sheathed = cables().next().is_some() && cables().all(|(core, _)| core.stack.metals.len() > 1);
        add(&mut metals, stack, "", if sheathed && stack.metals.len() < MAX_METALS { 2 } else { 1 }, None);
        if sheathed {
            metals[cores.size()..].iter_mut().for_each(|metal| metal.role = Role::Armour);
        }

        // Metals in contact are one conductor, in the place of the last of them.
        let surfaces: Vec<usize> = cores.rows.iter().map(|rows| rows.end - 1).chain(around).collect();
        let mut lasts: Vec<usize> = (0..metals.len()).collect();
        for (&surface, contact) in surfaces.iter().zip(&cores.contacts) {
            let touching = surfaces.iter().zip(&cores.contacts).filter(|(_, other)| *other == contact);
            lasts[surface] = touching.fold(surface, |last, (&other, _)| last.max(other));
        }
        let kept: Vec<usize> = (0..metals.len()).filter(|&i| lasts[i] == i).collect();
        let row = |metal: usize| kept.partition_point(|&other| other < lasts[metal]);
        let conductor = |&last: &usize| {
            let group: Vec<&Row> =
                metals.iter().zip(&lasts).filter(|(_, of)| **of == last).map(|(metal, _)| metal).collect();
            let has_all = sheathed && cables().all(|(_, &contact)| lasts[surfaces[contact]] == last);
            let name = match group.iter().map(|metal| &metal.name).min() {
                _ if group.len() == 1 || Some(last) == around => &metals[last].name,
                Some(first) if !has_all || metals.iter().any(|metal| metal.name == NAMES[1]) => first,
                _ => NAMES[1],
            };
            let has = |role: &Role| group.iter().any(|metal| metal.role == *role);
            Row {
                name: name.into(),
                role: ROLES.into_iter().find(has).unwrap_or(Role::Wire),
                within: metals[last].within.map(row),
            }
        };
        let (conductors, fates): (_, Vec<Fate>) =
            (kept.iter().map(conductor).collect(), (0..metals.len()).map(|i| Fate::Row(row(i))).collect());
        let merging = (kept.len() < metals.len()).then(|| Reduction::new(&fates));
        Self::distinct(metals, conductors, merging)
    }

    fn distinct(metals: Vec<Row>, conductors: Vec<Row>, merging: Option<Reduction>) -> Result<Self> {
        match (0..metals.len()).find(|&i| metals[..i].iter().any(|other| other.name == metals[i].name)) {
            Some(i) => Err(Error::invalid(format!("cable: two of its metals are named \"{}\"", metals[i].name))),
            None => Ok(Self { metals, conductors, merging }),
        }
    }
}
