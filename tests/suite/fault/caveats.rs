//! What a network's model leaves out shows in its results.

use super::{CORES, cables, metal, radial, shield, shielded, source, unshielded};
use earthline::Run;
use earthline::earth::Earth;
use earthline::fault::{Fault, Line, Network, NetworkBuilder};
use earthline::grounding::Grid;

fn objects(network: NetworkBuilder) -> Vec<String> {
    let network = network.build().unwrap();
    assert_eq!(network.solve(&Fault::at_bus("near", 0, 0.0)).unwrap().caveats(), network.caveats());
    assert_eq!(network.sweep(0.0, &Run::new()).unwrap().caveats(), network.caveats());
    network.caveats().iter().map(|caveat| caveat.object().to_owned()).collect()
}

#[test]
fn ordinary_lines_and_cables_have_no_caveats() {
    for line in
        [Line::overhead(&shielded()).towers(9, 300.0, 10.0), Line::cables(&cables(), CORES).towers(1, 500.0, 10.0)]
    {
        assert_eq!(objects(radial(&line.span(300.0))), [""; 0]);
    }
}

#[test]
fn a_tower_or_a_counterpoise_beside_a_grid_is_told() {
    let close = |tower| Line::overhead(&tower).towers(1, 20.0, 3.0).towers(8, 300.0, 10.0).span(300.0);
    assert_eq!(objects(radial(&close(shielded()))), ["substation \"near\""]);
    assert_eq!(objects(radial(&close(unshielded().build().unwrap()))), [""; 0]);
    let counterpoise = Line::overhead(&shield(unshielded(), "counterpoise", 0.0, -0.6).build().unwrap()).span(300.0);
    let line = Line::overhead(&shielded()).towers(8, 300.0, 10.0).then(&counterpoise);
    assert_eq!(objects(radial(&line)), ["substation \"far\""]);
}

#[test]
fn a_line_far_shorter_than_the_skin_depth_is_told() {
    assert_eq!(objects(radial(&Line::cables(&cables(), CORES).span(60.0))), ["line \"line\""]);
}

#[test]
fn a_network_passes_on_the_caveats_of_its_earths() {
    let rod = Grid::builder(&Earth::layered(&[1000.0, 10.0], &[3.0]).unwrap()).rod(
        "rod",
        &metal(0.008, 2e-8),
        [0.0; 3],
        3.01,
    );
    let earth = rod.feed([0.0; 3]).build(&Run::new()).unwrap().to_impedance();
    let line = Line::overhead(&shielded()).towers(2, 300.0, earth.clone()).span(300.0);
    let network = Network::builder(50.0).substation("near", 0.5).substation("far", earth).source("near", source(1.0));
    let told = objects(network.line("line", "near", "far", &line));
    assert_eq!(told, ["substation \"far\", grid conductor 0", "line \"line\", grid conductor 0"]);
}
