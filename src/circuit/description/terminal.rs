//! A place in a circuit, in the words of its user.

use std::fmt;
use std::sync::Arc;

/// Positions this close are one place, m. It absorbs the rounding of a position given in km.
pub(crate) const SAME_PLACE: f64 = 1e-6;

/// A place to connect to or to read: a conductor at a position, a node of its own, or remote earth.
///
/// ```
/// use earthline::circuit::Terminal;
/// let beyond_the_joint = Terminal::at("rail", 1500.0).after();
/// let on_the_branch = Terminal::at("rail", 200.0).on("depot");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Terminal(pub(crate) Place);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Place {
    Earth,
    Node(Arc<str>),
    Conductor { route: Route, name: Arc<str>, position: f64, side: Option<Side> },
}

/// The name of a route. The main route has none.
pub(crate) type Route = Option<Arc<str>>;

pub(crate) fn route_named(name: &str) -> Route {
    (!name.is_empty()).then(|| name.into())
}

pub(crate) fn describe_route(route: &Route) -> String {
    route.as_ref().map_or("the main route".into(), |name| format!("route \"{name}\""))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Before,
    After,
}

impl Terminal {
    /// Remote earth, against which all voltages are measured.
    pub const EARTH: Self = Self(Place::Earth);

    /// A conductor at a position along the main route, m. Positions within 1e-6 m are one place.
    pub fn at(conductor: &str, position: f64) -> Self {
        Self::of(None, conductor.into(), position)
    }

    pub(crate) fn of(route: Route, name: Arc<str>, position: f64) -> Self {
        Self(Place::Conductor { route, name, position, side: None })
    }

    /// A node that is on no conductor, such as a busbar. It exists once an element names it.
    pub fn node(name: &str) -> Self {
        Self(Place::Node(name.into()))
    }

    /// The side towards lower positions. An element at a cut must choose a side.
    #[must_use]
    pub fn before(self) -> Self {
        self.beside(Side::Before)
    }

    /// The side towards higher positions. A reading that chooses no side takes this one, if the
    /// conductor is there.
    #[must_use]
    pub fn after(self) -> Self {
        self.beside(Side::After)
    }

    /// The same conductor and position on a named route. The main route is `""`.
    #[must_use]
    pub fn on(mut self, route: &str) -> Self {
        if let Place::Conductor { route: own, .. } = &mut self.0 {
            *own = route_named(route);
        }
        self
    }

    fn beside(mut self, side: Side) -> Self {
        if let Place::Conductor { side: own, .. } = &mut self.0 {
            *own = Some(side);
        }
        self
    }
}

impl fmt::Display for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Place::Earth => f.write_str("remote earth"),
            Place::Node(name) => write!(f, "node \"{name}\""),
            Place::Conductor { route, name, position, side } => {
                let side = match side {
                    None => "at",
                    Some(Side::Before) => "just before",
                    Some(Side::After) => "just after",
                };
                write!(f, "conductor \"{name}\" {side} {} m", crate::check::Number(*position))?;
                route.iter().try_for_each(|route| write!(f, " on route \"{route}\""))
            }
        }
    }
}
