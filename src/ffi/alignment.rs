//! Paths in plan, and the mutual impedance of finite wires along them.

use super::earth::earthline_earth;
use super::prelude::*;
use crate::earth::finite::check_pairs;
use crate::{Alignment, Error, Result};

/// A path in plan: straight legs between vertices. A place on it is a chainage, the distance along it in m. A conductor
/// laid along it has its x to the right, as seen towards higher chainages.
pub struct earthline_alignment(pub(super) Alignment);

unsafe fn pairs([first, second]: [(*const f64, &str); 2], points: usize) -> Outcome<Vec<(f64, f64)>> {
    Alignment::check_size(points)?;
    let (first, second) = unsafe { (array(first.0, points, first.1)?, array(second.0, points, second.1)?) };
    Ok(first.iter().copied().zip(second.iter().copied()).collect())
}

/// From up to 100,000 `points`, in m east and north. Repeated points are dropped. Its chainages start at 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_new(
    east: *const f64,
    north: *const f64,
    points: usize,
    out: *mut *mut earthline_alignment,
) -> earthline_status {
    guard(|| unsafe {
        let path = Alignment::new(&pairs([(east, "east"), (north, "north")], points)?)?;
        Out::new(out, "out")?.give(earthline_alignment(path))
    })
}

/// From up to 100,000 `points`, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km of them.
/// East and north are those of the azimuthal equidistant projection about it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_new_geographic(
    latitudes: *const f64,
    longitudes: *const f64,
    points: usize,
    origin_latitude: f64,
    origin_longitude: f64,
    out: *mut *mut earthline_alignment,
) -> earthline_status {
    guard(|| unsafe {
        let points = pairs([(latitudes, "latitudes"), (longitudes, "longitudes")], points)?;
        let path = Alignment::geographic(&points, (origin_latitude, origin_longitude))?;
        Out::new(out, "out")?.give(earthline_alignment(path))
    })
}

/// The same path with this chainage at its first point, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_starting_at(
    path: *const earthline_alignment,
    chainage: f64,
    out: *mut *mut earthline_alignment,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_alignment(borrow(path, "path")?.0.starting_at(chainage)?)) })
}

/// The same path from its other end, over the same range of chainages.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_reversed(
    path: *const earthline_alignment,
    out: *mut *mut earthline_alignment,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_alignment(borrow(path, "path")?.0.reversed())) })
}

/// Its length, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_length(
    path: *const earthline_alignment,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(path, "path")?.0.length()) })
}

/// The chainage of its first point, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_start(
    path: *const earthline_alignment,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(path, "path")?.0.start()) })
}

/// The chainage of its last point, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_end(path: *const earthline_alignment, out: *mut f64) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(path, "path")?.0.end()) })
}

/// The chainage of each vertex, m. Points on a straight leg are not vertices. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_vertices(
    path: *const earthline_alignment,
    out: *mut f64,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(&borrow(path, "path")?.0.vertices(), out, length, count) })
}

/// The latitude and longitude that east and north are measured from, degrees. It fails for a path given in metres.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_origin(
    path: *const earthline_alignment,
    latitude: *mut f64,
    longitude: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (latitude, longitude) = (Out::new(latitude, "latitude")?, Out::new(longitude, "longitude")?);
        let plain = || Error::invalid("alignment: it was given in metres, so it has no origin");
        let origin = borrow(path, "path")?.0.origin().ok_or_else(plain)?;
        latitude.set(origin.0).and(longitude.set(origin.1))
    })
}

unsafe fn locate(
    path: *const earthline_alignment,
    (chainages, count): (*const f64, usize),
    outputs: [(*mut f64, &str); 2],
    length: usize,
    read: fn(&Alignment, f64) -> Result<(f64, f64)>,
) -> earthline_status {
    guard(|| unsafe {
        let [first, second] = outputs.map(|(out, name)| Buffer::new(out, length, count, name));
        let (first, second, path) = (first?, second?, &borrow(path, "path")?.0);
        let points = array(chainages, count, "chainages")?.iter().map(|&chainage| read(path, chainage));
        let (firsts, seconds): (Vec<f64>, Vec<f64>) = points.collect::<Result<_>>()?;
        first.fill(firsts).and(second.fill(seconds))
    })
}

/// East and north at each of `count` chainages, m. Both buffers hold `length` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_points_at(
    path: *const earthline_alignment,
    chainages: *const f64,
    count: usize,
    easts: *mut f64,
    norths: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe { locate(path, (chainages, count), [(easts, "easts"), (norths, "norths")], length, Alignment::point_at) }
}

/// Latitude and longitude at each of `count` chainages of a geographic path, degrees. Both buffers hold `length` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_geographic_at(
    path: *const earthline_alignment,
    chainages: *const f64,
    count: usize,
    latitudes: *mut f64,
    longitudes: *mut f64,
    length: usize,
) -> earthline_status {
    let outputs = [(latitudes, "latitudes"), (longitudes, "longitudes")];
    unsafe { locate(path, (chainages, count), outputs, length, Alignment::geographic_at) }
}

/// The chainage at which it comes nearest to a point in m east and north, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_chainage_near(
    path: *const earthline_alignment,
    east: f64,
    north: f64,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(path, "path")?.0.chainage_near((east, north))?) })
}

/// Frees an alignment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_alignment_free(path: *mut earthline_alignment) {
    unsafe { free(path) }
}

/// The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from the current
/// along the source, and the part from the current that enters the soil at its ends. Only their sum can be measured.
/// With 1 A in the source from its start to its end, and the victim earthed at its end alone, the victim's start
/// stands that many volts above its local earth. The frequency is in Hz, and a height in m is negative below the surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_earth_finite_impedance(
    earth: *const earthline_earth,
    frequency: f64,
    source: *const earthline_alignment,
    source_height: f64,
    victim: *const earthline_alignment,
    victim_height: f64,
    inductive: *mut earthline_complex,
    conductive: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        let (inductive, conductive) = (Out::new(inductive, "inductive")?, Out::new(conductive, "conductive")?);
        let (source, victim) = (&borrow(source, "source")?.0, &borrow(victim, "victim")?.0);
        let z = borrow(earth, "earth")?.0.finite_impedance(frequency, source, source_height, victim, victim_height)?;
        inductive.set(z.inductive()).and(conductive.set(z.conductive()))
    })
}

/// `earthline_earth_finite_impedance` of every source with every victim, at far less than the cost of single calls.
/// Both buffers hold `length` values, and get a matrix with a row for each source.
/// @shape inductive: source_count by victim_count
/// @shape conductive: source_count by victim_count
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_earth_finite_impedances(
    earth: *const earthline_earth,
    frequency: f64,
    sources: *const *const earthline_alignment,
    source_count: usize,
    source_height: f64,
    victims: *const *const earthline_alignment,
    victim_count: usize,
    victim_height: f64,
    inductive: *mut earthline_complex,
    conductive: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let pairs = check_pairs(source_count, victim_count)?;
        let inductive = Buffer::new(inductive, length, pairs, "inductive")?;
        let conductive = Buffer::new(conductive, length, pairs, "conductive")?;
        let paths = |paths, count, name| -> Outcome<Vec<Alignment>> {
            array(paths, count, name)?
                .iter()
                .map(|&path: &*const earthline_alignment| Ok(borrow(path, name)?.0.clone()))
                .collect()
        };
        let (sources, victims) = (paths(sources, source_count, "sources")?, paths(victims, victim_count, "victims")?);
        let all =
            borrow(earth, "earth")?.0.finite_impedances(frequency, &sources, source_height, &victims, victim_height)?;
        inductive.fill(all.iter().map(|z| z.inductive())).and(conductive.fill(all.iter().map(|z| z.conductive())))
    })
}
