// What earthline.hpp adds to the C ABI: ownership, shapes, exceptions and callbacks.
#include "check.hpp"

using namespace earthline;

static_assert(std::is_nothrow_move_constructible_v<Earth> && !std::is_copy_constructible_v<Earth>);

static CrossSection wires(int count) {
    CrossSectionBuilder builder(Earth(100));
    for (int k = 0; k < count; k++) builder.add_conductor(std::to_string(k), Conductor::solid(0.01, 1.724e-8, 1), k, 10);
    return builder.build();
}

static void failures_are_exceptions() {
    CHECK(refuses(Status::invalid_input, "resistivity", [] { Earth(-1); }));
    CHECK(refuses(Status::invalid_input, "`thicknesses` has 2 values; it needs 1", [] { Earth::layered({1, 2}, {1, 2}); }));
    CHECK(refuses(Status::null_pointer, "thicknesses", [] { Earth::layered({1, 2}); }));
    CHECK(refuses(Status::invalid_input, "3 columns; it needs 2", [] { Wall::polygon({{0, 0, 1}, {1, 0, 1}, {1, 1, 1}}); }));
    CHECK(refuses(Status::invalid_input, "a row", [] { Wall::polygon({{0, 0}, {1}}); }));
    CHECK(refuses(Status::invalid_input, "NUL", [] { Measure::voltage(std::string("a\0b", 3)); }));
    CHECK(refuses(Status::invalid_input, "77", [] { Rail::preset(static_cast<RailPreset>(77)); }));
    Earth earth(100), taker = std::move(earth);
    CHECK(refuses(Status::null_pointer, "earth", [&] { earth.resistivities(); }));
    CHECK(taker.resistivities() == std::vector<double>{100});
}

// A divider of 3 and 1 ohm at the end of a short wire, at DC.
static void a_record_keeps_its_objects_and_a_number_is_an_impedance() {
    const Terminal earth{TerminalKind::earth}, middle{TerminalKind::node, "middle"}, end{TerminalKind::conductor, "0", 0};
    const Winding first{middle, earth, 1, Impedance::fixed(0, 0)}, second{{TerminalKind::node, "out"}, earth, 2, 0.0};
    const auto circuit = CircuitBuilder()
                             .add_section(wires(1), 0, 1)
                             .add_element(Element::voltage_source(end, earth, 8, 0))
                             .add_element(Element::impedance(end, middle, 3))
                             .add_element(Element::impedance(middle, earth, Complex(1, 0)))
                             .add_element(Element::transformer({first, second}))
                             .build();
    CHECK(std::abs(circuit.solve(0).voltages({second.dotted})[0] - 4.0) < 1e-9);
    CHECK(refuses(Status::invalid_input, "NaN", [&] { circuit.solve(0).voltages({{TerminalKind::conductor, "0"}}); }));
}

static void long_results_grow_their_buffers() {
    const auto line = wires(20);
    const auto [z, y] = line.sweep({50, 60});
    CHECK(z.size() == 2 && y[1].rows() == 20 && z[1].columns() == 20);
    CHECK(std::abs(z[1](3, 19) / Earth(100).mutual_impedance(60, 10, 10, 16) - 1.0) < 1e-6);
}

static void a_callback_hears_progress_and_can_stop_the_call() {
    const auto line = wires(2);
    const std::vector<double> frequencies(40, 50.0);
    std::size_t last = 0;
    line.sweep(frequencies, {2, [&](std::size_t done, std::size_t) { return last = done, true; }});
    CHECK(last == 40);
    CHECK(refuses(Status::cancelled, "", [&] { line.sweep(frequencies, {1, [](auto, auto) { return false; }}); }));
    try {
        line.sweep(frequencies, {1, [](auto, auto) -> bool { throw 7; }});
        CHECK(false);
    } catch (int thrown) {
        CHECK(thrown == 7);
    }
}

int main() {
    failures_are_exceptions();
    a_record_keeps_its_objects_and_a_number_is_an_impedance();
    long_results_grow_their_buffers();
    a_callback_hears_progress_and_can_stop_the_call();
}
