// bindings/generator writes this file from earthline.h. Do not edit it.
// earthline for C++17: exact models of conductors that return through the earth. MIT licence.
//
// Units are SI, phasors are RMS, and indexes start at 0. A failed call throws earthline::Error and changes nothing.
// An object owns its model, and can be moved but not copied. Threads may share a const one.
#ifndef EARTHLINE_HPP
#define EARTHLINE_HPP

#include <earthline.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace earthline {

using Complex = std::complex<double>;
enum class Status : std::int32_t;

/// A failure, with the library's text.
class Error : public std::runtime_error {
public:
    Error(Status status, const std::string &text) : std::runtime_error(text), status_(status) {}
    Status status() const noexcept { return status_; }

private:
    Status status_;
};

/// The options of a long call.
struct Run {
    /// From 1 to 1024. The calling thread is one of them.
    std::size_t threads = 1;
    /// Hears on the calling thread that `done` of `total` steps are finished. It cancels the call by returning false
    /// or by throwing.
    std::function<bool(std::size_t done, std::size_t total)> progress{};
};

namespace detail {
inline void agree(const char *name, const char *unit, std::size_t length, std::size_t needed) {
    if (length == needed) return;
    throw Error(Status{EARTHLINE_INVALID_INPUT}, std::string("`") + name + "` has " + std::to_string(length) + " " + unit +
                                                     "; it needs " + std::to_string(needed));
}
}  // namespace detail

/// An array that a call reads in place: a braced list, a std::vector, a std::array, or a pointer and a count.
/// It is for arguments only, since it keeps nothing alive.
template <class T> class View {
public:
    View() = default;
    View(const T *first, std::size_t count) : first_(first), count_(count) {}
    View(std::initializer_list<T> values) : View(values.begin(), values.size()) {}
    View(const std::vector<T> &values) : View(values.data(), values.size()) {}
    template <std::size_t N> View(const std::array<T, N> &values) : View(values.data(), N) {}
    const T *data() const { return first_; }
    std::size_t size() const { return count_; }
    const T *begin() const { return first_; }
    const T *end() const { return first_ + count_; }

private:
    const T *first_ = nullptr;
    std::size_t count_ = 0;
};

/// A matrix, stored column after column. A braced list gives it row by row.
template <class T> class Matrix {
public:
    Matrix() = default;
    /// Zeros.
    explicit Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns) {
        if (columns && rows > values_.max_size() / columns) throw std::length_error("the matrix is too large");
        values_.resize(rows * columns);
    }
    Matrix(std::initializer_list<std::initializer_list<T>> rows) : Matrix(rows.size(), rows.size() ? rows.begin()->size() : 0) {
        for (std::size_t i = 0; i < rows_; i++) {
            detail::agree("a row", "values", rows.begin()[i].size(), columns_);
            for (std::size_t j = 0; j < columns_; j++) (*this)(i, j) = rows.begin()[i].begin()[j];
        }
    }
    Matrix(const Matrix &) = default;
    Matrix(Matrix &&other) noexcept
        : rows_(std::exchange(other.rows_, 0)), columns_(std::exchange(other.columns_, 0)), values_(std::move(other.values_)) {}
    Matrix &operator=(Matrix other) noexcept {
        rows_ = other.rows_;
        columns_ = other.columns_;
        values_ = std::move(other.values_);
        return *this;
    }

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }
    std::size_t size() const { return values_.size(); }
    T *data() { return values_.data(); }
    const T *data() const { return values_.data(); }
    T &operator()(std::size_t row, std::size_t column) { return values_[row + rows_ * column]; }
    const T &operator()(std::size_t row, std::size_t column) const { return values_[row + rows_ * column]; }
    Matrix transposed() const {
        Matrix turned(columns_, rows_);
        for (std::size_t j = 0; j < columns_; j++)
            for (std::size_t i = 0; i < rows_; i++) turned(j, i) = (*this)(i, j);
        return turned;
    }

private:
    std::size_t rows_ = 0, columns_ = 0;
    std::vector<T> values_;
};

/// Marks the constructor that takes over a handle of the C ABI.
inline constexpr struct Adopt {} adopt{};

/// The base of every class that owns a handle. After a move, each call on the old object throws.
template <class C> class Handle {
public:
    using CType = C;
    Handle(Handle &&) noexcept = default;
    Handle &operator=(Handle &&) noexcept = default;
    /// For calls of the C ABI. The object still owns it.
    C *c_handle() noexcept { return handle_.get(); }
    const C *c_handle() const noexcept { return handle_.get(); }

protected:
    Handle() = default;
    Handle(C *handle, void (*release)(C *)) : handle_(handle, release) {}

private:
    template <class> friend class Ref;
    std::shared_ptr<C> handle_;
};

/// An object that may be absent, or that a struct refers to. It keeps the object's model alive.
template <class T> class Ref {
public:
    Ref() = default;
    Ref(const T &object) : handle_(object.handle_) {
        if (!handle_) throw Error(Status{EARTHLINE_NULL_POINTER}, "an object was used after it was moved");
    }
    /// A number stands for an impedance.
    template <class Number, class = std::enable_if_t<std::is_convertible_v<Number, Complex>>>
    Ref(Number value) : Ref(static_cast<const T &>(T(Complex(value)))) {
        static_assert(std::is_convertible_v<Complex, T>, "only an impedance can be given as a number");
    }
    const void *c_handle() const noexcept { return handle_.get(); }

private:
    std::shared_ptr<const void> handle_;
};

/// Several objects: a braced list, or a std::vector.
template <class T> class Refs : public std::vector<Ref<T>> {
public:
    using std::vector<Ref<T>>::vector;
    Refs(const std::vector<T> &objects) : std::vector<Ref<T>>(objects.begin(), objects.end()) {}
};

namespace detail {

inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();
inline constexpr std::size_t free_extent = static_cast<std::size_t>(-1);

inline void check(earthline_status status) {
    if (status != EARTHLINE_OK) throw Error(Status{status}, earthline_last_error());
}

inline double to_c(double value) { return value; }
inline std::size_t to_c(std::size_t value) { return value; }
inline std::int32_t to_c(bool value) { return value; }
inline earthline_complex to_c(Complex value) { return {value.real(), value.imag()}; }
inline const char *to_c(const std::string &text) {
    if (text.find('\0') != text.npos) throw Error(Status{EARTHLINE_INVALID_INPUT}, "a text has a NUL character");
    return text.c_str();
}
inline const char *to_c(const std::optional<std::string> &text) { return text ? to_c(*text) : nullptr; }
template <class Choice, class = std::enable_if_t<std::is_enum_v<Choice>>> std::int32_t to_c(Choice value) {
    return static_cast<std::int32_t>(value);
}
template <class C> const C *to_c(const Handle<C> &object) { return object.c_handle(); }
template <class T> const typename T::CType *to_c(const Ref<T> &object) {
    return static_cast<const typename T::CType *>(object.c_handle());
}

template <class T> const T *address(const T &value) { return &value; }
template <class T> const T *address(const std::optional<T> &value) { return value ? &*value : nullptr; }

template <class T> T *as_c(T *values) { return values; }
inline earthline_complex *as_c(Complex *values) { return reinterpret_cast<earthline_complex *>(values); }
inline const earthline_complex *as_c(const Complex *values) { return reinterpret_cast<const earthline_complex *>(values); }
template <class Array> auto start(const Array &values) { return values.size() ? as_c(values.data()) : nullptr; }

template <class T, class C> T from_c(const C &value) {
    if constexpr (std::is_same_v<C, earthline_complex>) return T(value.re, value.im);
    else return static_cast<T>(value);
}

template <class Ask, class C> std::size_t ask(Ask function, C *handle) {
    std::size_t answer = 0;
    check(function(handle, &answer));
    return answer;
}

/// A result buffer. All those of a call have one length.
template <class C> struct Buffer {
    std::vector<C> values = std::vector<C>(256);

    auto start() { return as_c(values.data()); }
    std::size_t length() const { return values.size(); }
    std::string text() const { return values.empty() ? std::string() : std::string(values.data()); }
    template <class T> std::vector<T> take() {
        if constexpr (std::is_same_v<T, C>) {
            values.shrink_to_fit();
            return std::move(values);
        } else {
            std::vector<T> made;
            for (const C &value : values) made.push_back(from_c<T>(value));
            return made;
        }
    }
    std::vector<Matrix<C>> matrices(std::size_t rows, std::size_t columns, std::size_t count) const {
        std::size_t known = 1, unknown = 0;
        for (std::size_t extent : {rows, columns, count}) extent == free_extent ? unknown++ : known *= extent;
        const double rest = known ? static_cast<double>(values.size() / known) : 0;
        const auto n = static_cast<std::size_t>(std::pow(rest, unknown ? 1 / static_cast<double>(unknown) : 1) + 0.5);
        for (std::size_t *extent : {&rows, &columns, &count}) *extent = *extent == free_extent ? n : *extent;
        agree("the result", "values", values.size(), rows * columns * count);
        std::vector<Matrix<C>> made(count, Matrix<C>(rows, columns));
        for (std::size_t k = 0; k < count; k++) std::copy_n(values.data() + k * rows * columns, rows * columns, made[k].data());
        return made;
    }
    Matrix<C> matrix(std::size_t rows, std::size_t columns) const { return std::move(matrices(rows, columns, 1)[0]); }
};

/// Makes a call, again with longer buffers if the library asks for them, and cuts each to what was written.
template <class Call, class... Buffers> earthline_status fill(Call call, Buffers &...buffers) {
    for (;;) {
        const earthline_status status = call();
        if (status == EARTHLINE_OK) (buffers.values.resize(earthline_needed_length(buffers.start())), ...);
        if (status != EARTHLINE_BUFFER_TOO_SHORT) return status;
        const std::size_t needed = (std::max)({earthline_needed_length(buffers.start())...});
        if (((needed <= buffers.length()) && ...)) return status;
        (buffers.values.resize(needed), ...);
    }
}

/// The options of a long call while it runs. No exception may cross the library, so one is kept until it returns.
class Running {
public:
    explicit Running(const Run &options) : options_(options) {
        earthline_run *made = nullptr;
        detail::check(earthline_run_new(options.threads, &made));
        run_.reset(made);
        if (options.progress) detail::check(earthline_run_set_progress(made, hear, this));
    }
    const earthline_run *get() const { return run_.get(); }
    /// A callback that throws at the last step may leave a finished result, which nobody would then own.
    template <class C> void frees(C *&result, void (*release)(C *)) {
        results_.emplace_back([&result, release] { release(result); });
    }
    void check(earthline_status status) const {
        if (!thrown_) return detail::check(status);
        for (const auto &release : results_) release();
        std::rethrow_exception(thrown_);
    }

private:
    static std::int32_t hear(void *context, std::size_t done, std::size_t total) noexcept {
        auto &self = *static_cast<Running *>(context);
        try {
            return self.thrown_ || !self.options_.progress(done, total);
        } catch (...) {
            self.thrown_ = std::current_exception();
            return 1;
        }
    }
    const Run &options_;
    std::unique_ptr<earthline_run, void (*)(earthline_run *)> run_{nullptr, earthline_run_free};
    std::exception_ptr thrown_;
    std::vector<std::function<void()>> results_;
};

template <class Item, class List> std::vector<Item> listed(const List &caveats) {
    std::vector<Item> made;
    for (std::size_t k = 0; k < caveats.count(); k++) made.push_back({caveats.kind(k), caveats.object(k), caveats.text(k)});
    return made;
}

}  // namespace detail


enum class Bonding : std::int32_t {
    /// The sheaths run through every joint, and are bonded and earthed at both ends of the route.
    solid = EARTHLINE_BONDING_SOLID,
    /// The sheaths are bonded and earthed at the start of each minor section, and open at its end.
    single_point = EARTHLINE_BONDING_SINGLE_POINT,
    /// The sheaths cross at two joints out of three, and are bonded and earthed at the third and at both ends.
    cross = EARTHLINE_BONDING_CROSS,
    /// The sheaths cross at every joint, and are bonded and earthed only at both ends.
    continuous_cross = EARTHLINE_BONDING_CONTINUOUS_CROSS,
    /// The sheaths are open at the start of each minor section, and bonded and earthed at its end.
    single_point_at_end = EARTHLINE_BONDING_SINGLE_POINT_AT_END,
};
enum class CableFault : std::int32_t {
    /// The fault's current leaves its core into the cable's own sheath, at a position.
    to_sheath = EARTHLINE_CABLE_FAULT_TO_SHEATH,
    /// The fault's current leaves its core into the earthing point at the end of the route.
    at_end = EARTHLINE_CABLE_FAULT_AT_END,
    /// The fault's current leaves its core into remote earth, far along an overhead line that has no earth wire.
    beyond_end = EARTHLINE_CABLE_FAULT_BEYOND_END,
    /// The fault's current leaves its phase into the earthing point at a position: a flashover at a tower or a
    /// sealing end.
    to_earthing_point = EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT,
};
enum class End : std::int32_t {
    /// The end at tower 0. It is also that end's index in a pair of results.
    sending = EARTHLINE_END_SENDING,
    /// The end at the last tower.
    receiving = EARTHLINE_END_RECEIVING,
};
enum class FootingKind : std::int32_t {
    /// The tower does not earth its ground wires.
    open = EARTHLINE_FOOTING_OPEN,
    /// The tower earths its ground wires with no impedance.
    solid = EARTHLINE_FOOTING_SOLID,
    /// The tower earths its ground wires through `impedance`, which may include its own inductance.
    impedance = EARTHLINE_FOOTING_IMPEDANCE,
};
enum class CaveatKind : std::int32_t {
    /// The result missed the tolerance that was asked for.
    accuracy = EARTHLINE_CAVEAT_ACCURACY,
    /// The method was used outside the range in which it holds.
    range = EARTHLINE_CAVEAT_RANGE,
    /// The model leaves out something that matters for this input.
    approximation = EARTHLINE_CAVEAT_APPROXIMATION,
    /// The inputs do not determine the result.
    undetermined = EARTHLINE_CAVEAT_UNDETERMINED,
};
enum class TerminalKind : std::int32_t {
    /// The conductor `name` at `position`. A reading there takes the side after a cut or an element.
    conductor = EARTHLINE_TERMINAL_CONDUCTOR,
    /// The conductor `name` just before `position`, towards lower positions.
    before = EARTHLINE_TERMINAL_BEFORE,
    /// The conductor `name` just after `position`.
    after = EARTHLINE_TERMINAL_AFTER,
    /// The node `name`, which is on no conductor.
    node = EARTHLINE_TERMINAL_NODE,
    /// Remote earth.
    earth = EARTHLINE_TERMINAL_EARTH,
};
enum class Row : std::int32_t {
    /// Eq. (15): rods at one potential.
    equipotential = EARTHLINE_ROW_EQUIPOTENTIAL,
    /// Eq. (18): rods that carry equal currents.
    equal_current = EARTHLINE_ROW_EQUAL_CURRENT,
    /// Sunde's eq. (19), for a spacing well above the length.
    sunde_series = EARTHLINE_ROW_SUNDE_SERIES,
    /// Sunde's eq. (20), for many thin rods at a spacing well above their length.
    sunde = EARTHLINE_ROW_SUNDE,
};
enum class Arrangement : std::int32_t {
    /// One rod at each place.
    single = EARTHLINE_ARRANGEMENT_SINGLE,
    /// Two rods at each place, coupled end to end.
    doubled = EARTHLINE_ARRANGEMENT_DOUBLED,
    /// Two rods at each place, side by side.
    two_rows = EARTHLINE_ARRANGEMENT_TWO_ROWS,
};
enum class Dispersion : std::int32_t {
    /// The mean of the soils that Alipio and Visacro measured.
    mean = EARTHLINE_DISPERSION_MEAN,
    /// Their relatively conservative set, with less change.
    relatively_conservative = EARTHLINE_DISPERSION_RELATIVELY_CONSERVATIVE,
    /// Their conservative set, with the least change.
    conservative = EARTHLINE_DISPERSION_CONSERVATIVE,
};
enum class Body : std::int32_t {
    /// A body of 50 kg.
    kg_50 = EARTHLINE_BODY_50_KG,
    /// A body of 70 kg.
    kg_70 = EARTHLINE_BODY_70_KG,
};
enum class Stroke : std::int32_t {
    /// The first positive stroke, 10/350 us.
    first_positive = EARTHLINE_STROKE_FIRST_POSITIVE,
    /// The first negative stroke, 1/200 us.
    first_negative = EARTHLINE_STROKE_FIRST_NEGATIVE,
    /// A subsequent stroke, 0.25/100 us.
    subsequent = EARTHLINE_STROKE_SUBSEQUENT,
};
enum class Part : std::int32_t {
    /// The EMF from the source's currents.
    magnetic = EARTHLINE_PART_MAGNETIC,
    /// The charge from the source's voltages.
    electrostatic = EARTHLINE_PART_ELECTROSTATIC,
    /// The soil's potential at the victims' electrodes, and on a map at their coatings too.
    conductive = EARTHLINE_PART_CONDUCTIVE,
};
enum class RemedyKind : std::int32_t {
    /// An earthing point.
    earth = EARTHLINE_REMEDY_EARTH,
    /// An earthing point that takes the local soil's potential beside a straight source too.
    electrode = EARTHLINE_REMEDY_ELECTRODE,
    /// An insulating joint.
    insulating_joint = EARTHLINE_REMEDY_INSULATING_JOINT,
    /// A drainage coil.
    drainage_coil = EARTHLINE_REMEDY_DRAINAGE_COIL,
    /// Gradient-control wire.
    gradient_wire = EARTHLINE_REMEDY_GRADIENT_WIRE,
    /// A screening conductor.
    screening_conductor = EARTHLINE_REMEDY_SCREENING_CONDUCTOR,
};
enum class Quantity : std::int32_t {
    /// A voltage to earth or a touch voltage, V.
    voltage = EARTHLINE_QUANTITY_VOLTAGE,
    /// A current, A.
    current = EARTHLINE_QUANTITY_CURRENT,
    /// The AC density at a coating defect, A/m2.
    current_density = EARTHLINE_QUANTITY_CURRENT_DENSITY,
    /// The weighted noise between the wires of a terminated circuit, V.
    noise_voltage = EARTHLINE_QUANTITY_NOISE_VOLTAGE,
    /// The weighted noise EMF, which is twice the noise voltage of a matched circuit, V.
    noise_emf = EARTHLINE_QUANTITY_NOISE_EMF,
    /// The weighted ripple of a supply, V.
    disturbing_voltage = EARTHLINE_QUANTITY_DISTURBING_VOLTAGE,
    /// An energy, J.
    energy = EARTHLINE_QUANTITY_ENERGY,
    /// A pure number.
    ratio = EARTHLINE_QUANTITY_RATIO,
    /// The least balance of a circuit, dB.
    balance = EARTHLINE_QUANTITY_BALANCE,
    /// The least separation, m.
    separation = EARTHLINE_QUANTITY_SEPARATION,
};
enum class LimitKind : std::int32_t {
    /// 60 V on a telecom line in normal operation.
    ccitt_normal = EARTHLINE_LIMIT_CCITT_NORMAL,
    /// 150 V in normal operation, on a cable that is isolated by transformers and whose staff are warned.
    ccitt_normal_with_precautions = EARTHLINE_LIMIT_CCITT_NORMAL_WITH_PRECAUTIONS,
    /// 430 V during a fault on an ordinary line or a railway.
    ccitt_fault = EARTHLINE_LIMIT_CCITT_FAULT,
    /// 650 V during a fault on a line of high reliability.
    ccitt_fault_high_reliability = EARTHLINE_LIMIT_CCITT_FAULT_HIGH_RELIABILITY,
    /// 210 V of electrostatic induction: Miyashita's reading of the CCITT's 300 V arresters.
    ccitt_electrostatic = EARTHLINE_LIMIT_CCITT_ELECTROSTATIC,
    /// 0.6 as the ratio of a cable's core-to-sheath voltage to its test voltage.
    ccitt_cable_test_voltage_ratio = EARTHLINE_LIMIT_CCITT_CABLE_TEST_VOLTAGE_RATIO,
    /// 0.01 J through a telephone when an arrester fires.
    ccitt_acoustic_shock_energy = EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_ENERGY,
    /// 50 as the acoustic shock figure of Miyashita's eq. 1.1.
    ccitt_acoustic_shock_figure = EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_FIGURE,
    /// 5 mV of noise EMF on an open-wire circuit.
    ccitt_open_wire_noise = EARTHLINE_LIMIT_CCITT_OPEN_WIRE_NOISE,
    /// 2 mV of noise EMF on a cable circuit.
    ccitt_cable_noise = EARTHLINE_LIMIT_CCITT_CABLE_NOISE,
    /// 0.05 as the ratio of induced to working current in a telegraph relay.
    ccitt_telegraph_current_ratio = EARTHLINE_LIMIT_CCITT_TELEGRAPH_CURRENT_RATIO,
    /// 60 V on a telecom line in normal operation.
    japan_normal = EARTHLINE_LIMIT_JAPAN_NORMAL,
    /// 300 V during a fault on an ordinary line.
    japan_fault = EARTHLINE_LIMIT_JAPAN_FAULT,
    /// 430 V during a fault on an extra-high-voltage line.
    japan_fault_extra_high_voltage = EARTHLINE_LIMIT_JAPAN_FAULT_EXTRA_HIGH_VOLTAGE,
    /// Japanese National Railways: 2.5 mV of noise between the wires.
    jnr_noise = EARTHLINE_LIMIT_JNR_NOISE,
    /// Japanese National Railways: 2 V of disturbing voltage from a DC substation.
    jnr_disturbing_voltage = EARTHLINE_LIMIT_JNR_DISTURBING_VOLTAGE,
    /// Japanese National Railways: a mean separation of at least 7 m from a DC railway.
    jnr_separation = EARTHLINE_LIMIT_JNR_SEPARATION,
    /// Japanese National Railways: a balance of at least 46 dB on open wires.
    jnr_balance = EARTHLINE_LIMIT_JNR_BALANCE,
    /// 15 V on a pipeline.
    iso_18086_voltage = EARTHLINE_LIMIT_ISO_18086_VOLTAGE,
    /// 30 A/m2 at a coating defect of 1 cm2, the first threshold for AC corrosion.
    iso_18086_current_density = EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY,
};
enum class Formula : std::int32_t {
    /// Carson's and Pollaczek's integrals, without approximation. This is the default.
    exact = EARTHLINE_FORMULA_EXACT,
    /// The first terms of Carson's series (the modified Carson equations), for a uniform earth at power frequency.
    two_term_carson = EARTHLINE_FORMULA_TWO_TERM_CARSON,
    /// Deri's mirror at a complex depth, for conductors above the surface.
    deri = EARTHLINE_FORMULA_DERI,
};
enum class Form : std::int32_t {
    /// A row for every conductor, each one of a bundle and each metal of a cable too, in the order of entry.
    full = EARTHLINE_FORM_FULL,
    /// The phases with their bundles merged, and then the earthed wires, each in the order of marking.
    bundled = EARTHLINE_FORM_BUNDLED,
    /// The phases alone. Earthed wires are eliminated, which holds while a span is short against the wavelength.
    phases = EARTHLINE_FORM_PHASES,
    /// The phases alone, averaged as if every circuit were fully and independently transposed.
    transposed = EARTHLINE_FORM_TRANSPOSED,
};
enum class SequenceKind : std::int32_t {
    /// The zero sequence.
    zero = EARTHLINE_SEQUENCE_ZERO,
    /// The positive sequence. The negative one has the same values.
    positive = EARTHLINE_SEQUENCE_POSITIVE,
};
enum class RailwaySide : std::int32_t {
    /// A part that stands on no cut.
    no_side = EARTHLINE_RAILWAY_NO_SIDE,
    /// A part on the side of a cut with the lower positions.
    before = EARTHLINE_RAILWAY_BEFORE,
    /// A part on the side of a cut with the higher positions.
    after = EARTHLINE_RAILWAY_AFTER,
};
enum class ExtremeKind : std::int32_t {
    /// The largest potential of any one rail anywhere on the route.
    highest_rail_potential = EARTHLINE_HIGHEST_RAIL_POTENTIAL,
    /// The lowest voltage of any train.
    lowest_pantograph_voltage = EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE,
    /// The highest voltage of any train.
    highest_pantograph_voltage = EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE,
};
enum class Energy : std::int32_t {
    /// What a train takes from the line, or a substation from its supply.
    drawn = EARTHLINE_ENERGY_DRAWN,
    /// What a train gives back to the line, or a substation to its supply.
    returned = EARTHLINE_ENERGY_RETURNED,
    /// What a train's electric brake makes.
    regenerated = EARTHLINE_ENERGY_REGENERATED,
    /// The part of that which neither the train nor the line can take.
    burnt = EARTHLINE_ENERGY_BURNT,
    /// The work of a driven train's traction at the wheels.
    traction = EARTHLINE_ENERGY_TRACTION,
    /// The work of all its brakes at the wheels.
    braking = EARTHLINE_ENERGY_BRAKING,
    /// Its work against the running resistance.
    resistance = EARTHLINE_ENERGY_RESISTANCE,
    /// The loss inside a substation, a transformer or a voltage limiter.
    lost = EARTHLINE_ENERGY_LOST,
};
enum class Trace : std::int32_t {
    /// The middle of each step, s.
    time = EARTHLINE_TRACE_TIME,
    /// A train's position on the line that it is on, m.
    position = EARTHLINE_TRACE_POSITION,
    /// Its mean speed, m/s.
    speed = EARTHLINE_TRACE_SPEED,
    /// The size of its pantograph voltage, or 0 with no supply, V.
    voltage = EARTHLINE_TRACE_VOLTAGE,
    /// Its mean real power, W.
    power = EARTHLINE_TRACE_POWER,
};
enum class RailPreset : std::int32_t {
    /// The 30 kg/m rail of Miyashita's Tables 2.1 and 2.2.
    kg_30 = EARTHLINE_RAIL_30_KG,
    /// The 37 kg/m rail of those tables.
    kg_37 = EARTHLINE_RAIL_37_KG,
    /// The 50 kg/m rail of those tables.
    kg_50 = EARTHLINE_RAIL_50_KG,
};
enum class Role : std::int32_t {
    /// The contact wire, or a conductor rail.
    contact = EARTHLINE_ROLE_CONTACT,
    /// The messenger.
    messenger = EARTHLINE_ROLE_MESSENGER,
    /// A wire in parallel with the catenary.
    positive_feeder = EARTHLINE_ROLE_POSITIVE_FEEDER,
    /// The feeder of the autotransformers, or the wire that boosters draw the return current into.
    negative_feeder = EARTHLINE_ROLE_NEGATIVE_FEEDER,
    /// A wire that cross-bonds join to the rails.
    return_wire = EARTHLINE_ROLE_RETURN_WIRE,
    /// A protective or buried wire that cross-bonds join to the rails.
    earth_wire = EARTHLINE_ROLE_EARTH_WIRE,
    /// The two running rails.
    rail = EARTHLINE_ROLE_RAIL,
};
enum class Layer : std::int32_t {
    /// A layer's resistivity, ohm m.
    resistivity = EARTHLINE_LAYER_RESISTIVITY,
    /// A layer's thickness, m. The last layer has none.
    thickness = EARTHLINE_LAYER_THICKNESS,
};
enum class Weighting : std::int32_t {
    /// ITU-T O.41, which is 1 at 800 Hz, from a public transcription.
    psophometric = EARTHLINE_WEIGHTING_PSOPHOMETRIC,
    /// C-message, which is 1 at 1 kHz, from a public transcription.
    c_message = EARTHLINE_WEIGHTING_C_MESSAGE,
    /// Every frequency counts alike.
    flat = EARTHLINE_WEIGHTING_FLAT,
};
enum class Waveform : std::int32_t {
    /// The waveform of a reading. Readings count in the order that they were added.
    reading = EARTHLINE_WAVEFORM_READING,
    /// The voltage across a limiter, V. Limiters count in the order that they were added.
    limiter_voltage = EARTHLINE_WAVEFORM_LIMITER_VOLTAGE,
    /// The current through a limiter, A.
    limiter_current = EARTHLINE_WAVEFORM_LIMITER_CURRENT,
};
enum class Distribution : std::int32_t {
    /// Every value from `low` to `high` is as likely.
    uniform = EARTHLINE_DISTRIBUTION_UNIFORM,
    /// Every ratio is as likely, which suits a positive quantity that is known only within a factor.
    log_uniform = EARTHLINE_DISTRIBUTION_LOG_UNIFORM,
    /// Normal, with 95 % of its values from `low` to `high`.
    normal = EARTHLINE_DISTRIBUTION_NORMAL,
    /// Positive with a normal logarithm, and 95 % of its values from `low` to `high`.
    log_normal = EARTHLINE_DISTRIBUTION_LOG_NORMAL,
};
enum class Status : std::int32_t {
    /// The call succeeded.
    ok = EARTHLINE_OK,
    /// A value, a name or a geometry is impossible, or something required is missing.
    invalid_input = EARTHLINE_INVALID_INPUT,
    /// The input is possible, but the method does not hold there.
    out_of_range = EARTHLINE_OUT_OF_RANGE,
    /// A size is past a stated limit, or the system refuses the memory for it.
    too_large = EARTHLINE_TOO_LARGE,
    /// The equations have no unique solution.
    singular = EARTHLINE_SINGULAR,
    /// An iteration did not settle.
    not_converged = EARTHLINE_NOT_CONVERGED,
    /// Nothing meets the request: a demand, a target or a measurement is out of reach.
    infeasible = EARTHLINE_INFEASIBLE,
    /// The progress callback stopped the call.
    cancelled = EARTHLINE_CANCELLED,
    /// A pointer that is needed is {}.
    null_pointer = EARTHLINE_NULL_POINTER,
    /// A result buffer is too short. The message gives the length needed.
    buffer_too_short = EARTHLINE_BUFFER_TOO_SHORT,
    /// A fault in the library itself was caught.
    internal_error = EARTHLINE_INTERNAL_ERROR,
};

/// A reason why a result may be off.
struct Caveat {
    CaveatKind kind;
    std::string object, text;
};

class Alignment;
class Assessment;
class BoosterCircuit;
class Cable;
class CableBuilder;
class CableClassicalConcentric;
class CableRoute;
class CableRouteBuilder;
class CableSolution;
class Case;
class Caveats;
class Channel;
class ChannelBuilder;
class Circuit;
class CircuitBuilder;
class Conductor;
class Coupling;
class CrossSection;
class CrossSectionBuilder;
class Design;
class DirectCircuit;
class Earth;
class Element;
class Fault;
class FittedLine;
class FittedLineBuilder;
class Formation;
class Grid;
class GridBuilder;
class GridDesign;
class GridSite;
class GridSolution;
class Impedance;
class Impulse;
class Induced;
class Junction;
class JunctionBuilder;
class Limit;
class Limiter;
class LineConstants;
class Measure;
class Mitigation;
class Noise;
class PoleResidue;
class PowerFault;
class PowerLaw;
class PowerLine;
class PowerNetwork;
class PowerNetworkBuilder;
class PowerState;
class PowerSweep;
class Rail;
class Railway;
class RailwayBuilder;
class RailwayEnvelope;
class RailwayOperation;
class RailwayState;
class RailwayStates;
class Remedy;
class RobustDesign;
class RodArray;
class RodArrayBuilder;
class RodDesign;
class RodSite;
class Route;
class SampleSummary;
class Samples;
class Sensitivity;
class Service;
class Signal;
class Snapshot;
class SoilFit;
class Solution;
class Sounding;
class Source;
class Span;
class Spectrum;
class StandingSurface;
class Stepper;
class Study;
class StudyBuilder;
class Survey;
class SurveyBuilder;
class TestLine;
class TestLineBuilder;
class Timetable;
class Tower;
class TowerBuilder;
class Track;
class Train;
class TrainType;
class Trajectory;
class Transient;
class UncertainInput;
class Victim;
class VoltageCurve;
class Wall;
class Waveforms;
class Waves;
struct AlignmentGeographicAtResult;
struct AlignmentOriginResult;
struct AlignmentPointsAtResult;
struct AssessmentWorstResult;
struct BoosterCircuitMiddleCellResult;
struct BoosterCircuitRailsResult;
struct CableSolutionJointPeakResult;
struct CableSolutionSheathPeakResult;
struct ConductorRadiiResult;
struct ConductorSurfaceImpedancesResult;
struct CrossSectionSweepResult;
struct DirectCircuitConstantsResult;
struct DirectCircuitRailResult;
struct DirectCircuitRailInCellResult;
struct EarthFiniteImpedanceResult;
struct EarthFiniteImpedancesResult;
struct GridCountsResult;
struct GridDesignStepResult;
struct GridDesignTouchResult;
struct GridSolutionWorstStepResult;
struct GridSolutionWorstTouchResult;
struct LimitValueResult;
struct LineConstantsModesResult;
struct PowerFaultPlaceResult;
struct PowerLawSummaryResult;
struct RailwayClassicalCatenaryResult;
struct RailwayClassicalMeasuredLineResult;
struct RailwayEnvelopeExtremeResult;
struct RailwayEnvelopeLoadingResult;
struct RailwayEnvelopeStrayCurrentResult;
struct RailwayOperationLastingRailPotentialResult;
struct RailwayStateHighestRailPotentialResult;
struct RailwayStatesLinesideVoltagesResult;
struct RailwayStatesLoadingsResult;
struct RailwayStatesVoltagesResult;
struct RemedyDistancesResult;
struct RodArraySolveResult;
struct RodDesignSummaryResult;
struct RoutePointAtResult;
struct SampleSummaryReadingsResult;
struct SensitivityDerivativeResult;
struct SensitivityDerivativesResult;
struct SoilFitRangeResult;
struct SoilFitReadingsResult;
struct SoilFitSummaryResult;
struct TowerExactPiResult;
struct TowerMatricesResult;
struct TowerModesResult;
struct TowerSequenceExactPiResult;
struct TowerSequenceMatricesResult;
struct WaveformsPeakResult;

/// How a tower joins its ground wires to earth.
struct Footing {
    /// One of the FootingKind constants.
    FootingKind kind{};
    /// In ohm. The other two kinds ignore it.
    Ref<Impedance> impedance{};
};

/// A channel at one frequency, between the terminals of its carrier sets. Each pair has the sending end first.
struct ChannelResponse {
    /// -20 log |S21|, dB. It stays right where S21 itself is too small for a double.
    double insertion_loss{};
    /// dB.
    std::array<double, 2> return_loss{};
    /// What one set sees while the other is connected, ohm.
    std::array<Complex, 2> input_impedance{};
    /// S11, S21, S12 and S22, referred to each set's resistance.
    std::array<Complex, 4> scattering{};
};

/// A band of frequencies, Hz.
struct UsableBand {
    double low{};
    double high{};
};

/// The two modes of a lossless, symmetric pair of wires over earth. In the common mode both wires have one
/// voltage, and in the differential mode opposite ones. An impedance is one wire's voltage to earth over its
/// current, ohm. Speeds are in m/s.
struct WireModes {
    double common_impedance = detail::missing;
    double common_speed = detail::missing;
    double differential_impedance = detail::missing;
    double differential_speed = detail::missing;
};

/// A span at one frequency. Each pair has the sending end first, in ohm. A pole is very large but finite.
struct ImageParameters {
    /// With the signal wire open at the other end.
    std::array<Complex, 2> open_circuit_impedance{};
    /// With the signal wire earthed at the other end.
    std::array<Complex, 2> short_circuit_impedance{};
    std::array<Complex, 2> image_impedance{};
    /// The loss of one span between its image impedances, dB.
    double attenuation{};
    /// The image phase lag, from 0 to 2 pi radians.
    double phase{};
};

/// A band in which a span attenuates. Frequencies are in Hz.
struct StopBand {
    double low{};
    double high{};
    double peak_frequency{};
    /// The greatest image attenuation, dB a span.
    double peak_attenuation{};
};

/// A place to connect to or to read. Fields that its kind does not need are ignored.
struct Terminal {
    /// One of the TerminalKind constants.
    TerminalKind kind{};
    std::string name{};
    /// Along the route, m.
    double position = detail::missing;
    /// {} or "" for the main route.
    std::string route{};
};

/// A pair of terminals. Its current flows into the circuit at `plus`, and out at `minus`.
struct Port {
    Terminal plus{};
    Terminal minus{};
};

/// One winding of a transformer. Only the ratios of the turns matter.
struct Winding {
    Terminal dotted{};
    Terminal other{};
    double turns = detail::missing;
    /// In series with this winding, in its own ohm. It may be a zero impedance, but not {}.
    Ref<Impedance> leakage{};
};

/// A value beside its limit.
struct Margin {
    /// The value that was compared, in the unit of the limit.
    double value{};
    /// The bound.
    double limit{};
    /// How far the value lies on the safe side. The limit is kept unless this is negative.
    double headroom{};
    /// The share of the limit that is used, which is above 1 for a failure.
    double utilisation{};
};

/// How the current divides far from the ends of a feeding section, and what it induces.
struct FeederCoupling {
    /// The share of the train's current that the feeder carries, out or back.
    Complex feeder_share{};
    /// The share that the rails carry back.
    Complex rail_share{};
    /// The impedance of the feeding circuit, ohm/m.
    Complex loop_impedance{};
    /// The field along the victim per ampere of the train's current, ohm/m.
    Complex coupling{};
};

/// One sequence of a transposed circuit, per phase.
struct Sequence {
    /// ohm/m.
    Complex series_impedance{};
    /// S/m.
    Complex shunt_admittance{};
    /// From phase to neutral, F/m. For the positive sequence it is the working capacitance.
    double capacitance{};
};

/// A highest or lowest voltage, and where it occurs.
struct Extreme {
    /// V.
    double value{};
    /// m.
    double position{};
    /// The index of its snapshot in a run, or 0 for a single state.
    std::size_t snapshot{};
};

/// What one train, fault, substation or transformer carries.
struct Loading {
    /// From catenary to rail, across a fault, or along a booster's primary, V.
    Complex voltage{};
    /// Drawn from the catenary, delivered by a substation, or in a booster's primary, A.
    Complex current{};
    /// In the feeder's half of a substation or an autotransformer, or in a booster's secondary, A.
    Complex secondary_current{};
    /// W + j var.
    Complex power{};
    /// The loss inside a substation or a transformer, W.
    double loss{};
};

/// A bare core of a sheathed cable, at `(x, y)` from the cable's axis, m.
struct TelecomCore {
    std::string name{};
    Ref<Conductor> conductor{};
    double x = detail::missing;
    double y = detail::missing;
};

/// A figure from samples, and the 95 % confidence interval of the figure that endless samples would give.
struct Estimate {
    /// The figure itself.
    double value{};
    /// The interval's lower end. It is minus infinity if the samples are too few to give one.
    double low{};
    /// The interval's upper end. It is infinity if the samples are too few to give one.
    double high{};
};

/// A path in plan: straight legs between vertices. A place on it is a chainage, the distance along it in m. A
/// conductor laid along it has its x to the right, as seen towards higher chainages.
class Alignment : public Handle<earthline_alignment> {
public:
    Alignment(Adopt, earthline_alignment *handle) : Handle(handle, earthline_alignment_free) {}
    /// East and north at each of the chainages, m.
    AlignmentPointsAtResult points_at(View<double> chainages) const;
    /// Latitude and longitude at each of the chainages of a geographic path, degrees.
    AlignmentGeographicAtResult geographic_at(View<double> chainages) const;
    /// From up to 100,000 points, in m east and north. Repeated points are dropped. Its chainages start at 0.
    explicit Alignment(View<double> east, View<double> north);
    /// From up to 100,000 points, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km of
    /// them. East and north are those of the azimuthal equidistant projection about it.
    static Alignment geographic(View<double> latitudes, View<double> longitudes, double origin_latitude, double origin_longitude);
    /// The same path with this chainage at its first point, m.
    Alignment starting_at(double chainage) const;
    /// The same path from its other end, over the same range of chainages.
    Alignment reversed() const;
    /// Its length, m.
    double length() const;
    /// The chainage of its first point, m.
    double start() const;
    /// The chainage of its last point, m.
    double end() const;
    /// The chainage of each vertex, m. Points on a straight leg are not vertices.
    std::vector<double> vertices() const;
    /// The latitude and longitude that east and north are measured from, degrees. It fails for a path given in
    /// metres.
    AlignmentOriginResult origin() const;
    /// The chainage at which it comes nearest to a point in m east and north, m.
    double chainage_near(double east, double north) const;
};

/// The margin that the worst case leaves to a limit, and where.
class Assessment : public Handle<earthline_assessment> {
public:
    Assessment(Adopt, earthline_assessment *handle) : Handle(handle, earthline_assessment_free) {}
    /// The worst value beside the limit.
    Margin margin() const;
    /// The index of the case that governs, and the distance in m along the victim at which it is worst.
    AssessmentWorstResult worst() const;
    /// The value of each case, in the unit of the limit.
    std::vector<double> values() const;
    /// The screening factor that would just meet the limit, or 1 if it is met.
    double screening_factor_needed() const;
    /// The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest
    /// frequency.
    std::vector<Caveat> caveats() const;
    /// The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the opposite.
    Sensitivity sensitivity() const;
};

/// A direct circuit with equally spaced booster transformers, for the closed forms.
class BoosterCircuit : public Handle<earthline_booster_circuit> {
public:
    BoosterCircuit(Adopt, earthline_booster_circuit *handle) : Handle(handle, earthline_booster_circuit_free) {}
    /// Boosters in the rails, `spacing` m apart, with their leakage and magnetising impedance in ohm.
    explicit BoosterCircuit(const DirectCircuit &direct, double spacing, Complex leakage, Complex magnetising);
    /// Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m.
    BoosterCircuit &set_negative_feeder(Complex own, Complex to_wire, Complex to_track) &;
    BoosterCircuit set_negative_feeder(Complex own, Complex to_wire, Complex to_track) &&;
    /// A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction factor k',
    /// the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
    BoosterCircuitMiddleCellResult middle_cell() const;
    /// Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16).
    std::vector<Complex> secondary_currents(double position) const;
    /// The rail potential and current per ampere at the positions in m, with the train at `train` (Table 5.3 and eq.
    /// 5.24).
    BoosterCircuitRailsResult rails(double train, View<double> positions) const;
};

/// A cable of one core or of several, wherever it may be laid.
class Cable : public Handle<earthline_cable> {
public:
    Cable(Adopt, earthline_cable *handle) : Handle(handle, earthline_cable_free) {}
    /// The cable of the builder's layers. The builder stays usable.
    explicit Cable(const CableBuilder &builder);
    /// The radius over the last layer, m.
    double outer_radius() const;
    /// The number of its conductors. Metals that are in contact make one.
    std::size_t conductor_count() const;
    /// The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows.
    std::string conductor_name(std::size_t index) const;
    /// The number of its metals, each on its own.
    std::size_t metal_count() const;
    /// The name of a metal: those of each core come first, and then the common ones from the inside out.
    std::string metal_name(std::size_t index) const;
    /// The loss in each metal, W/m, with its eddy currents and hysteresis, when the n cores carry these currents in A
    /// at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever those currents add up
    /// to.
    std::vector<double> bonded_losses(double frequency, View<Complex> core_currents) const;
    /// Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
    std::vector<Caveat> caveats(double frequency) const;
    /// The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the working
    /// capacitance of one.
    double capacitance(double frequency) const;
    /// The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
    double dielectric_loss(double frequency, double voltage) const;
};

/// Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its outer
/// radius in m, and is checked as it is added. The first metal over the core is the sheath and the second is the
/// armour. Resistivities are in ohm m at the working temperature. In place of one core there may be several
/// cables side by side, and the first layer then fills the space around them.
class CableBuilder : public Handle<earthline_cable_builder> {
public:
    CableBuilder(Adopt, earthline_cable_builder *handle) : Handle(handle, earthline_cable_builder_free) {}
    /// Starts a cable with no layers.
    explicit CableBuilder();
    /// Adds the core: any bare conductor, such as a solid or a hollow one.
    CableBuilder &add_core(const Conductor &conductor) &;
    CableBuilder add_core(const Conductor &conductor) &&;
    /// Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a duct.
    CableBuilder &add_stranded_core(double inner_radius, double outer_radius, double area, double resistivity, double relative_permeability) &;
    CableBuilder add_stranded_core(double inner_radius, double outer_radius, double area, double resistivity, double relative_permeability) &&;
    /// Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m. Under the
    /// name "a", its metals are "a.core" and "a.sheath".
    CableBuilder &add_cable(const std::string &name, const Cable &cable, double x, double height) &;
    CableBuilder add_cable(const std::string &name, const Cable &cable, double x, double height) &&;
    /// Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its name as
    /// it is.
    CableBuilder &add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &;
    CableBuilder add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &&;
    /// Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m between
    /// their axes.
    CableBuilder &add_trefoil(const Cable &cable, double x, double height, double spacing) &;
    CableBuilder add_trefoil(const Cable &cable, double x, double height, double spacing) &&;
    /// Sets the length in m over which what is laid inside turns once about the axis. It is positive for the hand of
    /// wires with a positive lay angle, and negative for the other. Without it the cores are straight.
    CableBuilder &set_lay_length(double lay_length) &;
    CableBuilder set_lay_length(double lay_length) &&;
    /// Calls the last layer, which must be a sheath or armour, by this name, such as "pipe".
    CableBuilder &name_last_layer(const std::string &name) &;
    CableBuilder name_last_layer(const std::string &name) &&;
    /// Adds a semiconducting screen that passes the charging current with no drop of voltage.
    CableBuilder &add_screen(double outer_radius) &;
    CableBuilder add_screen(double outer_radius) &&;
    /// Adds a semiconducting screen of known resistivity, which damps the fastest fronts.
    CableBuilder &add_lossy_screen(double outer_radius, double resistivity, double relative_permittivity) &;
    CableBuilder add_lossy_screen(double outer_radius, double resistivity, double relative_permittivity) &&;
    /// Adds lossless insulation, bedding or a jacket.
    CableBuilder &add_insulation(double outer_radius, double relative_permittivity) &;
    CableBuilder add_insulation(double outer_radius, double relative_permittivity) &&;
    /// Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is nearly
    /// the same at all frequencies.
    CableBuilder &add_lossy_insulation(double outer_radius, double relative_permittivity, double loss_tangent, double frequency) &;
    CableBuilder add_lossy_insulation(double outer_radius, double relative_permittivity, double loss_tangent, double frequency) &&;
    /// Adds a sheath or armour of solid metal.
    CableBuilder &add_tube(double outer_radius, double resistivity, double relative_permeability) &;
    CableBuilder add_tube(double outer_radius, double resistivity, double relative_permeability) &&;
    /// Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its
    /// width.
    CableBuilder &add_tape(double outer_radius, double overlap, double resistivity, double relative_permeability) &;
    CableBuilder add_tape(double outer_radius, double overlap, double resistivity, double relative_permeability) &&;
    /// Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians to the
    /// axis.
    CableBuilder &add_wires(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability) &;
    CableBuilder add_wires(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability) &&;
    /// Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the given
    /// one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
    CableBuilder &add_tube_with_hysteresis(double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency) &;
    CableBuilder add_tube_with_hysteresis(double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency) &&;
    /// `CableBuilder::add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the given
    /// one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
    CableBuilder &add_wires_with_hysteresis(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability, double loss_tangent, double frequency) &;
    CableBuilder add_wires_with_hysteresis(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability, double loss_tangent, double frequency) &&;
    /// The cable of the builder's layers. The builder stays usable.
    Cable build() const;
};

/// A lossless cable whose earth return is the surface of its jacket (Imai 1967, section 5). Index 0 is the core,
/// or the wave between core and sheath; index 1 is the sheath, or the wave between sheath and earth.
class CableClassicalConcentric : public Handle<earthline_cable_classical_concentric> {
public:
    CableClassicalConcentric(Adopt, earthline_cable_classical_concentric *handle) : Handle(handle, earthline_cable_classical_concentric_free) {}
    /// From the four radii in m of the core, the insulation, the sheath and the jacket, and the two relative
    /// permittivities of the insulation and the jacket.
    explicit CableClassicalConcentric(View<double> radii, View<double> relative_permittivities);
    /// The 2 by 2 inductance matrix, H/m (eq. 24). The result is n by n.
    Matrix<double> inductance() const;
    /// The 2 by 2 capacitance matrix, F/m (eq. 23). The result is n by n.
    Matrix<double> capacitance() const;
    /// The speeds of the two waves, m/s (eq. 28).
    std::vector<double> speeds() const;
    /// The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29). The result
    /// is 2 by 2, for each of n.
    std::vector<Matrix<double>> projectors() const;
    /// The 2 by 2 surge impedance matrix, ohm (eq. 30). The result is n by n.
    Matrix<double> surge_impedance() const;
};

/// Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on. The phases are
/// numbered circuit after circuit. Unless circuits are marked, they are the cables in the alphabetical order of
/// their names. At a cross-bond each phase's sheath continues as that of the next in its circuit. All other
/// conductors are bonded to every earthing point.
class CableRoute : public Handle<earthline_cable_route> {
public:
    CableRoute(Adopt, earthline_cable_route *handle) : Handle(handle, earthline_cable_route_free) {}
    /// Checks the builder's route and builds its circuit. The builder stays usable.
    explicit CableRoute(const CableRouteBuilder &builder);
    /// The positions of the start, of each joint or tower, and of the end, m.
    std::vector<double> positions() const;
    /// The number of phases in all circuits, which is that of the cores.
    std::size_t phase_count() const;
    /// A new circuit of the route with its cores open at both ends, to add sources and loads to. A sheath is cut at
    /// each joint unless the bonding is solid. The earthing point at position number k is the node "earth k", such as
    /// "earth 0".
    Circuit circuit() const;
    /// The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one. A
    /// circuit's first phase has this voltage to earth at the start, in V, and delivers this current at the end, in
    /// A. A voltage of 0 leaves out the charging current.
    CableSolution load(double frequency, Complex voltage, Complex current) const;
    /// `CableRoute::load` with three voltages and three currents, each against the earthing point at its end.
    CableSolution unbalanced_load(double frequency, View<Complex> voltages, View<Complex> currents) const;
    /// `CableRoute::load` with a voltage and a current for each circuit, which is then balanced, or else for each
    /// phase. Circuits in parallel count as one.
    CableSolution loads(double frequency, View<Complex> voltages, View<Complex> currents) const;
    /// The steady state with sources, loads and faults of your own, at the terminals of `CableRoute::circuit`: for a
    /// fault that is fed from both ends, or a circuit that is switched out and earthed.
    CableSolution solve(double frequency, const Refs<Element> &elements) const;
    /// An earth fault of this current in A on one phase, fed from the start. `fault` is one of the CableFault
    /// constants. `position` is in m, and is ignored for a fault at or beyond the end.
    CableSolution earth_fault(double frequency, std::size_t phase, CableFault fault, double position, Complex current) const;
    /// The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative sequence
    /// on the diagonal. The far ends of the cores are on their earthing point. The result is n by n.
    Matrix<Complex> sequence_impedances(double frequency) const;
    /// `CableRoute::sequence_impedances` for any number of circuits, n by n with three rows for each. Circuits in
    /// parallel count as one. The result is n by n.
    Matrix<Complex> sequence_matrix(double frequency) const;
};

/// Gathers the minor sections, the spans and the earthing of a cable route, from its start to its end.
class CableRouteBuilder : public Handle<earthline_cable_route_builder> {
public:
    CableRouteBuilder(Adopt, earthline_cable_route_builder *handle) : Handle(handle, earthline_cable_route_builder_free) {}
    /// Starts a route with one of the Bonding constants.
    explicit CableRouteBuilder(Bonding bonding);
    /// Adds minor sections of these lengths in m after all that is already given. A conductor named as "a.core" is a
    /// phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
    CableRouteBuilder &add_sections(const CrossSection &cross_section, View<double> lengths) &;
    CableRouteBuilder add_sections(const CrossSection &cross_section, View<double> lengths) &&;
    /// Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under a
    /// road, or an earth continuity conductor that changes sides halfway.
    CableRouteBuilder &continue_section(const CrossSection &cross_section, double length) &;
    CableRouteBuilder continue_section(const CrossSection &cross_section, double length) &&;
    /// Starts a new stretch of cable at an earthing point, with one of the Bonding constants. The minor sections that
    /// follow may have other cables and conductors than those before.
    CableRouteBuilder &start_stretch(Bonding bonding) &;
    CableRouteBuilder start_stretch(Bonding bonding) &&;
    /// Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the route's
    /// phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing. A tower at
    /// which a cable ends shares the cable's earthing point and has its earthing.
    CableRouteBuilder &add_overhead(const CrossSection &cross_section, View<std::string> phases, View<std::string> earth_wires, View<double> spans) &;
    CableRouteBuilder add_overhead(const CrossSection &cross_section, View<std::string> phases, View<std::string> earth_wires, View<double> spans) &&;
    /// Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is
    /// before ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to the last
    /// dot.
    CableRouteBuilder &add_circuit(View<std::string> cables) &;
    CableRouteBuilder add_circuit(View<std::string> cables) &&;
    /// With true, the circuits are joined phase by phase at both ends, and wherever their number changes, so that
    /// they share one load. With false, as at first, each has its own.
    CableRouteBuilder &set_parallel(bool parallel) &;
    CableRouteBuilder set_parallel(bool parallel) &&;
    /// With true, the cables change places at each joint, so that a crossed sheath keeps its place in the trench.
    /// With false, as at first, they do not.
    CableRouteBuilder &set_transposed(bool transposed) &;
    CableRouteBuilder set_transposed(bool transposed) &&;
    /// Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
    CableRouteBuilder &set_earthing(const Impedance &impedance) &;
    CableRouteBuilder set_earthing(const Impedance &impedance) &&;
    /// Sets the impedance from each tower of an overhead line to remote earth, ohm.
    CableRouteBuilder &set_footing(const Impedance &impedance) &;
    CableRouteBuilder set_footing(const Impedance &impedance) &&;
    /// Gives the earthing point at one of the route's positions an impedance of its own, in place of any other, ohm.
    CableRouteBuilder &set_earthing_at(std::size_t index, const Impedance &impedance) &;
    CableRouteBuilder set_earthing_at(std::size_t index, const Impedance &impedance) &&;
    /// Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
    CableRouteBuilder &set_end_earthing(const Impedance &start, const Impedance &end) &;
    CableRouteBuilder set_end_earthing(const Impedance &start, const Impedance &end) &&;
    /// Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
    CableRouteBuilder &set_earthing_leads(const Impedance &impedance) &;
    CableRouteBuilder set_earthing_leads(const Impedance &impedance) &&;
    /// Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
    CableRouteBuilder &set_crossing_leads(const Impedance &impedance) &;
    CableRouteBuilder set_crossing_leads(const Impedance &impedance) &&;
    /// Checks the builder's route and builds its circuit. The builder stays usable.
    CableRoute build() const;
};

/// The steady state of a cable route. Voltages are against remote earth.
class CableSolution : public Handle<earthline_cable_solution> {
public:
    CableSolution(Adopt, earthline_cable_solution *handle) : Handle(handle, earthline_cable_solution_free) {}
    /// Why the result may be off. An ordinary one has none.
    std::vector<Caveat> caveats() const;
    /// The voltage of a phase's sheath at each of the positions in m, V. At a joint it is that just after.
    std::vector<Complex> sheath_voltages(std::size_t phase, View<double> positions) const;
    /// The current in a phase's sheath towards the end at each of the positions in m, A.
    std::vector<Complex> sheath_currents(std::size_t phase, View<double> positions) const;
    /// The highest RMS voltage of any sheath in V, with its phase and its position in m.
    CableSolutionSheathPeakResult sheath_peak() const;
    /// The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across the
    /// break in a sheath, or from a sheath to the earthing point there.
    CableSolutionJointPeakResult joint_peak() const;
    /// The loss of the circulating current in each of the three phases' sheaths over the whole route, W. As in cable
    /// rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
    std::vector<double> circulating_losses() const;
    /// That loss for each of any number of phases, W. Phases that share a sheath share its loss equally.
    std::vector<double> sheath_losses() const;
    /// The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth
    /// continuity conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total loss.
    double conductor_loss(const std::string &name) const;
    /// All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation and in
    /// the earth.
    double total_loss() const;
    /// A new solution of the whole circuit, for the cores, the other conductors and either side of a joint.
    Solution solution() const;
};

/// What a source is doing: its trains and faults, and its harmonics.
class Case : public Handle<earthline_case> {
public:
    Case(Adopt, earthline_case *handle) : Handle(handle, earthline_case_free) {}
    /// A case with a copy of a railway's snapshot. With {} it is the source just as it was built.
    explicit Case(Ref<Snapshot> snapshot = {});
    /// Puts a copy of a snapshot on the railway of this name, in a study that has several.
    Case &add_traffic(const std::string &source, const Snapshot &snapshot) &;
    Case add_traffic(const std::string &source, const Snapshot &snapshot) &&;
    /// Adds a copy of an element for this case alone, such as a power line's fault.
    Case &add_element(const Element &element) &;
    Case add_element(const Element &element) &&;
    /// Gives a named voltage or current source, or a substation, these harmonics in V or A.
    Case &add_spectrum(const std::string &source, const Spectrum &spectrum) &;
    Case add_spectrum(const std::string &source, const Spectrum &spectrum) &&;
};

/// The reasons, which the library can see, why a result may be off. An ordinary result has none.
class Caveats : public Handle<earthline_caveats> {
public:
    Caveats(Adopt, earthline_caveats *handle) : Handle(handle, earthline_caveats_free) {}
    /// How many there are.
    std::size_t count() const;
    /// What one is about: one of the CaveatKind constants.
    CaveatKind kind(std::size_t index) const;
    /// The part of the model that one concerns.
    std::string object(std::size_t index) const;
    /// The sentence that gives the cause of one and the size of the doubt.
    std::string text(std::size_t index) const;
};

/// A line of many spans between two carrier sets.
class Channel : public Handle<earthline_channel> {
public:
    Channel(Adopt, earthline_channel *handle) : Handle(handle, earthline_channel_free) {}
    /// Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays
    /// usable.
    explicit Channel(const ChannelBuilder &builder);
    /// The response at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
    std::vector<ChannelResponse> sweep(View<double> frequencies, const Run &run = {}) const;
    /// Why the responses at the frequencies in Hz may be off, such as wires too high for the wavelength.
    std::vector<Caveat> caveats(View<double> frequencies) const;
    /// The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is sampled
    /// every `resolution` Hz, so a narrower band or notch may be missed.
    std::vector<UsableBand> usable_bands(double low, double high, double resolution, double limit, const Run &run = {}) const;
    /// The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors are
    /// named as in Form::bundled. The carrier sets are left out: their terminals are the nodes "sending.plus" and
    /// "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.
    Circuit circuit() const;
};

/// Gathers a channel. Spans go in order from the sending end, and all else in any order. Tower 0 is at the
/// sending end, and tower k follows k spans. At each tower the ground wires, which are the earthed wires, are
/// bonded together and earthed through the footing. `Channel` checks the whole.
class ChannelBuilder : public Handle<earthline_channel_builder> {
public:
    ChannelBuilder(Adopt, earthline_channel_builder *handle) : Handle(handle, earthline_channel_builder_free) {}
    /// Starts a channel along a line of these towers.
    explicit ChannelBuilder(const Tower &tower);
    /// Adds spans of these lengths, m.
    ChannelBuilder &add_spans(View<double> lengths) &;
    ChannelBuilder add_spans(View<double> lengths) &&;
    /// Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
    ChannelBuilder &add_equal_spans(std::size_t count, double length) &;
    ChannelBuilder add_equal_spans(std::size_t count, double length) &&;
    /// Sets the footing of every tower that is not given its own.
    ChannelBuilder &set_footing(const Footing &footing) &;
    ChannelBuilder set_footing(const Footing &footing) &&;
    /// Sets the footing of one tower. Two for the same tower are an error.
    ChannelBuilder &set_footing_at(std::size_t tower, const Footing &footing) &;
    ChannelBuilder set_footing_at(std::size_t tower, const Footing &footing) &&;
    /// Insulates a ground wire from every tower at which it is not expressly bonded.
    ChannelBuilder &set_insulated(const std::string &wire) &;
    ChannelBuilder set_insulated(const std::string &wire) &&;
    /// Insulates a ground wire from one tower.
    ChannelBuilder &set_insulated_at(std::size_t tower, const std::string &wire) &;
    ChannelBuilder set_insulated_at(std::size_t tower, const std::string &wire) &&;
    /// Bonds an insulated ground wire to one tower.
    ChannelBuilder &set_bonded_at(std::size_t tower, const std::string &wire) &;
    ChannelBuilder set_bonded_at(std::size_t tower, const std::string &wire) &&;
    /// Breaks a ground wire just past a tower, so that it starts the next span open.
    ChannelBuilder &add_cut_at(std::size_t tower, const std::string &wire) &;
    ChannelBuilder add_cut_at(std::size_t tower, const std::string &wire) &&;
    /// At a tower, moves each of the phases to the place of the next, and the last to the place of the first. A phase
    /// keeps its name all along the line.
    ChannelBuilder &add_transposition_at(std::size_t tower, View<std::string> phases) &;
    ChannelBuilder add_transposition_at(std::size_t tower, View<std::string> phases) &&;
    /// Sets the equipment at an end, one of the End constants.
    ChannelBuilder &set_coupling(End end, const Coupling &coupling) &;
    ChannelBuilder set_coupling(End end, const Coupling &coupling) &&;
    /// Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays
    /// usable.
    Channel build() const;
};

/// A checked circuit, ready to be solved at any frequency.
class Circuit : public Handle<earthline_circuit> {
public:
    Circuit(Adopt, earthline_circuit *handle) : Handle(handle, earthline_circuit_free) {}
    /// Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
    explicit Circuit(const CircuitBuilder &builder);
    /// The steady state at a frequency in Hz, from 0 to 10 MHz.
    Solution solve(double frequency) const;
    /// Solves at each frequency. For one frequency after another, the result gets the voltages in V at
    /// `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty. The result is
    /// frequencies by n.
    Matrix<Complex> sweep(View<double> frequencies, View<Terminal> voltage_terminals = {}, View<Terminal> current_terminals = {}, const Run &run = {}) const;
    /// The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at zero:
    /// `port_count * port_count * frequency_count` values. The result is ports by ports, for each of frequencies.
    std::vector<Matrix<Complex>> port_impedances(View<Port> ports, View<double> frequencies, const Run &run = {}) const;
    /// The ports' scattering matrix, laid out as by `Circuit::port_impedances`. Each port has a reference resistance,
    /// ohm. The result is ports by ports, for each of frequencies.
    std::vector<Matrix<Complex>> port_scattering(View<Port> ports, View<double> references, View<double> frequencies, const Run &run = {}) const;
    /// Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the highest
    /// frequency that has it.
    std::vector<Caveat> caveats(View<double> frequencies) const;
    /// The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.
    Waveforms transient(const Transient &transient, const Run &run = {}) const;
};

/// Gathers the sections, cuts and elements of a circuit, in any order.
class CircuitBuilder : public Handle<earthline_circuit_builder> {
public:
    CircuitBuilder(Adopt, earthline_circuit_builder *handle) : Handle(handle, earthline_circuit_builder_free) {}
    /// Starts an empty circuit.
    explicit CircuitBuilder();
    /// Starts from a circuit's sections, cuts and elements, to add more to.
    static CircuitBuilder new_from(const Circuit &circuit);
    /// Lays a cross-section between two positions in m, on `route` ({} for the main one). A route's sections must
    /// meet end to end, and conductors continue by name. Routes have no field coupling.
    CircuitBuilder &add_section(const CrossSection &cross_section, double from, double to, const std::optional<std::string> &route = {}) &;
    CircuitBuilder add_section(const CrossSection &cross_section, double from, double to, const std::optional<std::string> &route = {}) &&;
    /// Breaks a conductor at this place, as an insulated joint does.
    CircuitBuilder &add_cut(const Terminal &place) &;
    CircuitBuilder add_cut(const Terminal &place) &&;
    /// Adds a copy of an element. It may lie anywhere, inside a section too.
    CircuitBuilder &add_element(const Element &element) &;
    CircuitBuilder add_element(const Element &element) &&;
    /// Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
    Circuit build() const;
};

/// A round conductor, wherever it may be placed.
class Conductor : public Handle<earthline_conductor> {
public:
    Conductor(Adopt, earthline_conductor *handle) : Handle(handle, earthline_conductor_free) {}
    /// A solid wire: radius in m, resistivity in ohm m.
    static Conductor solid(double radius, double resistivity, double relative_permeability);
    /// A tube: radii in m, resistivity in ohm m.
    static Conductor tube(double inner_radius, double outer_radius, double resistivity, double relative_permeability);
    /// A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its relative
    /// permeability is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all
    /// frequencies.
    static Conductor tube_with_hysteresis(double inner_radius, double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency);
    /// A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside diameter in m,
    /// as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.
    static Conductor datasheet(double resistance, double gmr, double diameter, double frequency);
    /// `Conductor::datasheet` at the temperature `working`, for values that are listed at the temperature `listed`,
    /// both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.
    static Conductor datasheet_at_temperature(double resistance, double gmr, double diameter, double frequency, double listed, double working, double coefficient);
    /// A conductor of this radius in m, whose internal impedance in ohm/m is known.
    static Conductor with_internal_impedance(double radius, const Impedance &internal_impedance);
    /// Covers the metal with lossless insulation out to this radius, m.
    Conductor &set_insulation(double outer_radius, double relative_permittivity) &;
    Conductor set_insulation(double outer_radius, double relative_permittivity) &&;
    /// Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation does not leak,
    /// and a bare buried one leaks as the soil around it allows.
    Conductor &set_leakage(double conductance) &;
    Conductor set_leakage(double conductance) &&;
    /// The radius of the metal, and the radius over any insulation, m.
    ConductorRadiiResult radii() const;
    /// The impedance of the metal to a current that returns outside it, ohm/m.
    Complex internal_impedance(double frequency) const;
    /// The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one.
    ConductorSurfaceImpedancesResult surface_impedances(double frequency) const;
    /// Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.
    std::vector<Caveat> caveats(double frequency) const;
};

/// One end of a channel. The carrier set reaches each coupled phase through a tuner and a coupling capacitor.
/// Behind that point, each coupled phase runs through a line trap to the station, and each other phase runs
/// straight to it. A part that is not set is not there. `Channel` checks the whole.
class Coupling : public Handle<earthline_coupling> {
public:
    Coupling(Adopt, earthline_coupling *handle) : Handle(handle, earthline_coupling_free) {}
    /// A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the reference of
    /// the S parameters.
    static Coupling phase_to_earth(const std::string &phase, double resistance);
    /// A carrier set between two phases, through a transformer with no earthed centre tap. `resistance` is from phase
    /// to phase, ohm.
    static Coupling phase_to_phase(const std::string &plus, const std::string &minus, double resistance);
    /// Sets a coupling capacitor to each coupled phase, F.
    Coupling &set_capacitor(double capacitance) &;
    Coupling set_capacitor(double capacitance) &&;
    /// Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm.
    Coupling &set_tuner(const Impedance &impedance) &;
    Coupling set_tuner(const Impedance &impedance) &&;
    /// Sets a line trap between each coupled phase and the station, ohm.
    Coupling &set_trap(const Impedance &impedance) &;
    Coupling set_trap(const Impedance &impedance) &&;
    /// Sets the station's impedance from each phase to earth, ohm. Without it the phases end open.
    Coupling &set_station(const Impedance &impedance) &;
    Coupling set_station(const Impedance &impedance) &&;
    /// Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap.
    Coupling &add_termination(const std::string &phase, const Impedance &impedance) &;
    Coupling add_termination(const std::string &phase, const Impedance &impedance) &&;
};

/// The named conductors of a uniform line. Below, n is their number, which is at most 1000.
class CrossSection : public Handle<earthline_cross_section> {
public:
    CrossSection(Adopt, earthline_cross_section *handle) : Handle(handle, earthline_cross_section_free) {}
    /// A lossless line: symmetric, positive definite n by n matrices of inductance in H/m and nodal (Maxwell)
    /// capacitance in F/m. `inductance` is names by names. `capacitance` is names by names.
    static CrossSection lossless(View<std::string> names, const Matrix<double> &inductance, const Matrix<double> &capacitance);
    /// A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
    /// `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
    static CrossSection pipe(const std::string &name, const Conductor &steel, double thickness, double relative_permittivity, double coating_resistance, const Earth &earth, double depth);
    /// Checks the builder's conductors and prepares their geometry. The builder stays usable.
    explicit CrossSection(const CrossSectionBuilder &builder);
    /// A line with the same constants at every frequency: symmetric n by n matrices in ohm/m, H/m, S/m and F/m. The
    /// last two are nodal (Maxwell) matrices. `resistance` is names by names. `inductance` is names by names.
    /// `conductance` is names by names. `capacitance` is names by names.
    static CrossSection from_matrices(View<std::string> names, const Matrix<double> &resistance, const Matrix<double> &inductance, const Matrix<double> &conductance, const Matrix<double> &capacitance);
    /// The same line with n names changed all at once. A conductor continues by its name, so this is how conductors
    /// change places along a route.
    static CrossSection renamed(const CrossSection &cross_section, View<std::string> old_names, View<std::string> new_names);
    /// The number of conductors, n.
    std::size_t conductor_count() const;
    /// A conductor's row in the matrices.
    std::size_t index(const std::string &name) const;
    /// The name of the conductor in a row of the matrices.
    std::string name(std::size_t index) const;
    /// Z in ohm/m and Y in S/m at the frequencies. Each result gets one n by n matrix after another.
    /// `series_impedances` is n by n, for each of frequencies. `shunt_admittances` is n by n, for each of
    /// frequencies.
    CrossSectionSweepResult sweep(View<double> frequencies, const Run &run = {}) const;
    /// Why the constants may be off at any of n frequencies in Hz. Each doubt is told once, for the highest that has
    /// it.
    std::vector<Caveat> caveats(View<double> frequencies) const;
    /// Cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its conductors
    /// are the cores in their order, and then the sheath.
    static CrossSection sheathed_cable(const std::string &name, const Conductor &sheath, double relative_permittivity, View<TelecomCore> cores, const Earth &earth, double x, double height);
};

/// Gathers the conductors of a cross-section.
class CrossSectionBuilder : public Handle<earthline_cross_section_builder> {
public:
    CrossSectionBuilder(Adopt, earthline_cross_section_builder *handle) : Handle(handle, earthline_cross_section_builder_free) {}
    /// Starts a cross-section of round conductors above and in this earth.
    explicit CrossSectionBuilder(const Earth &earth);
    /// Adds a conductor with its centre at `x` across the route and at `height`, in m. Its place is checked by
    /// `CrossSection`.
    CrossSectionBuilder &add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &;
    CrossSectionBuilder add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &&;
    /// Checks the builder's conductors and prepares their geometry. The builder stays usable.
    CrossSection build() const;
};

/// A set of remedies, and the study that has them. Every figure comes from a full solution of that study.
class Design : public Handle<earthline_design> {
public:
    Design(Adopt, earthline_design *handle) : Handle(handle, earthline_design_free) {}
    /// true if it meets every limit in every case. If not, it is the closest that was found.
    bool passes() const;
    /// true if the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
    bool is_exhaustive() const;
    /// The sum of its remedies' costs.
    double cost() const;
    /// How many remedies it has.
    std::size_t remedy_count() const;
    /// One of them. They go by conductor and distance.
    Remedy remedy(std::size_t index) const;
    /// The index of each of them among the offers.
    std::vector<std::size_t> chosen() const;
    /// The study with the remedies installed, to read profiles from.
    Study study() const;
    /// That study's margin to one limit, in the order that they were required.
    Assessment assessment(std::size_t index) const;
    /// The index of the limit of which it uses most. That one's assessment has the case and the place.
    std::size_t governing() const;
    /// The list of what to install, and a line for each limit.
    std::string text() const;
    /// The caveats of all its assessments, each once.
    std::vector<Caveat> caveats() const;
};

/// A contact wire over one leaky track, for the closed forms.
class DirectCircuit : public Handle<earthline_direct_circuit> {
public:
    DirectCircuit(Adopt, earthline_direct_circuit *handle) : Handle(handle, earthline_direct_circuit_free) {}
    /// The wire's, the mutual and the track's impedance in ohm/m, and the track's leakage in S/m.
    explicit DirectCircuit(Complex wire, Complex mutual, Complex track, double leakage);
    /// The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k (eq. 2.21),
    /// and the loop impedance in ohm/m (eq. 2.29).
    DirectCircuitConstantsResult constants() const;
    /// The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and `cut_beyond`
    /// point to the metres of rail past the substation and the train, or are {} for endless rails.
    Complex total_impedance(double distance, std::optional<double> cut_behind = {}, std::optional<double> cut_beyond = {}) const;
    /// The rail potential and current per ampere at the positions in m, for the loop of
    /// `DirectCircuit::total_impedance` (eqs. 2.5 to 2.15). A {} cut is an endless rail.
    DirectCircuitRailResult rail(double distance, View<double> positions, std::optional<double> cut_behind = {}, std::optional<double> cut_beyond = {}) const;
    /// The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4).
    DirectCircuitRailInCellResult rail_in_cell(double spacing, Complex start_current, Complex end_current, View<double> positions) const;
};

/// A flat, non-magnetic earth.
class Earth : public Handle<earthline_earth> {
public:
    Earth(Adopt, earthline_earth *handle) : Handle(handle, earthline_earth_free) {}
    /// The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from the
    /// current along the source, and the part from the current that enters the soil at its ends. Only their sum can
    /// be measured. With 1 A in the source from its start to its end, and the victim earthed at its end alone, the
    /// victim's start stands that many volts above its local earth. The frequency is in Hz, and a height in m is
    /// negative below the surface.
    EarthFiniteImpedanceResult finite_impedance(double frequency, const Alignment &source, double source_height, const Alignment &victim, double victim_height) const;
    /// `Earth::finite_impedance` of every source with every victim, at far less than the cost of single calls.
    /// `inductive` is sources by victims. `conductive` is sources by victims.
    EarthFiniteImpedancesResult finite_impedances(double frequency, const Refs<Alignment> &sources, double source_height, const Refs<Alignment> &victims, double victim_height) const;
    /// An earth of one resistivity, ohm m.
    explicit Earth(double resistivity);
    /// Horizontal layers from the surface down: n resistivities in ohm m, and n - 1 thicknesses in m. With one layer,
    /// `thicknesses` may be {}.
    static Earth layered(View<double> resistivities, View<double> thicknesses = {});
    /// Gives each of the earth's layers its relative permittivity, from 1 to 1e6. That brings in displacement current
    /// and the earth-return admittance. Without it the earth is quasi-static.
    Earth &set_permittivities(View<double> relative_permittivities) &;
    Earth set_permittivities(View<double> relative_permittivities) &&;
    /// Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as given
    /// hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
    Earth &set_power_law(double reference_frequency, double exponent) &;
    Earth set_power_law(double reference_frequency, double exponent) &&;
    /// The resistivity of each layer from the surface down, ohm m.
    std::vector<double> resistivities() const;
    /// The thickness of each layer but the last, m.
    std::vector<double> thicknesses() const;
    /// The relative permittivity of each layer. A quasi-static earth has none.
    std::vector<double> permittivities() const;
    /// The mutual impedance of two endless parallel filaments that return through the earth, ohm/m. A height is
    /// negative below the surface, and `offset` is the horizontal distance, all in m.
    Complex mutual_impedance(double frequency, double height_1, double height_2, double offset) const;
    /// `Earth::mutual_impedance` at a Laplace variable s in the right half plane, 1/s.
    Complex mutual_impedance_laplace(Complex s, double height_1, double height_2, double offset) const;
    /// The mutual potential coefficient of the filaments of `Earth::mutual_impedance`, m/F: jw times the potential of
    /// one when 1 A/m leaves the other.
    Complex potential_coefficient(double frequency, double height_1, double height_2, double offset) const;
    /// The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance at this
    /// frequency in Hz, ohm m. Permittivity is left out.
    double equivalent_resistivity(double frequency) const;
    /// The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
    /// `spacing` m apart. An `Sounding` has many spacings, the other arrays, and probe depth.
    double wenner_resistivity(double spacing) const;
    /// Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in Hz.
    std::vector<Caveat> caveats(double frequency, double height_1, double height_2, double offset) const;
    /// `Earth::mutual_impedance` by one of the Formula constants, ohm/m.
    Complex mutual_impedance_by_formula(Formula formula, double frequency, double height_1, double height_2, double offset) const;
};

/// A lumped part of a circuit. Each constructor takes a name by which to read its currents, or {}.
class Element : public Handle<earthline_element> {
public:
    Element(Adopt, earthline_element *handle) : Handle(handle, earthline_element_free) {}
    /// Joins from 2 to 2000 terminals with no impedance at all. `name` may be {}.
    static Element bond(View<Terminal> terminals, const std::optional<std::string> &name = {});
    /// An impedance between two terminals, ohm. With remote earth as one of them, it is an earth. `name` may be {}.
    static Element impedance(const Terminal &from, const Terminal &to, const Impedance &impedance, const std::optional<std::string> &name = {});
    /// An EMF in V behind an impedance, which may be zero. It is the same at every frequency. `name` may be {}.
    static Element voltage_source(const Terminal &plus, const Terminal &minus, Complex emf, const Impedance &impedance, const std::optional<std::string> &name = {});
    /// Draws a current in A from one terminal and delivers it to another. It is the same at every frequency. `name`
    /// may be {}.
    static Element current_source(const Terminal &from, const Terminal &to, Complex current, const std::optional<std::string> &name = {});
    /// From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it. If that is {}
    /// the core is ideal, and transforms even DC. `name` may be {}.
    static Element transformer(View<Winding> windings, const std::optional<std::string> &name = {}, Ref<Impedance> magnetising = {});
    /// An endless line of this cross-section, joined at `position` on `route` ({} for the main one) to the conductors
    /// of the same names. `name` may be {}.
    static Element matched_end(const CrossSection &cross_section, double position, const std::optional<std::string> &name = {}, const std::optional<std::string> &route = {});
};

/// A short circuit at one place. Its values are checked when a snapshot is solved.
class Fault : public Handle<earthline_fault> {
public:
    Fault(Adopt, earthline_fault *handle) : Handle(handle, earthline_fault_free) {}
    /// A fault from the wires of an Role to both rails, at a position in m, through an impedance in ohm.
    static Fault to_rail(const std::string &name, const std::string &track, Role role, double position, const Impedance &impedance);
    /// The same to remote earth.
    static Fault to_earth(const std::string &name, const std::string &track, Role role, double position, const Impedance &impedance);
    /// Where it lies on a cut, puts it on the side of the lower positions.
    Fault &set_before() &;
    Fault set_before() &&;
};

/// A stable and passive model of one length of line with n conductors, of the universal-line-model kind. With the
/// voltages v and the currents i into the line at one end, and v' and i' at the other, i = Yc v - H (Yc v' + i').
class FittedLine : public Handle<earthline_fitted_line> {
public:
    FittedLine(Adopt, earthline_fitted_line *handle) : Handle(handle, earthline_fitted_line_free) {}
    /// Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
    explicit FittedLine(const FittedLineBuilder &builder, const Run &run = {});
    /// The number of conductors, n. They are in the order of the cross-section.
    std::size_t conductor_count() const;
    /// The characteristic admittance Yc, S. It is symmetric and has no delay.
    PoleResidue characteristic_admittance() const;
    /// The number of parts of H, each with a delay of its own.
    std::size_t delay_count() const;
    /// One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
    PoleResidue propagation(std::size_t index) const;
    /// The largest relative error of Yc in the band.
    double admittance_error() const;
    /// The largest error of H in the band, relative to what each wave loses in one passage.
    double propagation_error() const;
    /// The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
    double damping() const;
    /// Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
    std::vector<Caveat> caveats() const;
    /// The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at its
    /// start come first. The result is n by n.
    Matrix<Complex> section_admittance(double frequency) const;
    /// A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a caveat.
    Stepper stepper(double time_step) const;
    /// The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote earth.
    /// `name` is a letter and then letters, digits and underscores, 64 in all at most.
    std::string spice(const std::string &name) const;
};

/// The options of a fitted line.
class FittedLineBuilder : public Handle<earthline_fitted_line_builder> {
public:
    FittedLineBuilder(Adopt, earthline_fitted_line_builder *handle) : Handle(handle, earthline_fitted_line_builder_free) {}
    /// Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in Hz.
    explicit FittedLineBuilder(const CrossSection &cross_section, double section_length, double highest_frequency);
    /// The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
    FittedLineBuilder &set_tolerance(double tolerance) &;
    FittedLineBuilder set_tolerance(double tolerance) &&;
    /// The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the highest.
    /// It is 1 Hz unless set. The model's damping is in proportion to it.
    FittedLineBuilder &set_lowest_frequency(double frequency) &;
    FittedLineBuilder set_lowest_frequency(double frequency) &&;
    /// Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
    FittedLine build(const Run &run = {}) const;
};

/// Lays cables and conductors side by side. A cable called "a" brings the conductors "a.core", "a.sheath" and
/// "a.armour", as far as it has them. Places are checked by `Formation::cross_section`.
class Formation : public Handle<earthline_formation> {
public:
    Formation(Adopt, earthline_formation *handle) : Handle(handle, earthline_formation_free) {}
    /// Starts a formation that is buried in this earth, at negative heights, or in the air above it.
    static Formation in_earth(const Earth &earth);
    /// Starts a formation in the air inside a wall, which is its earth.
    static Formation in_tunnel(const Wall &wall);
    /// Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.
    static Formation concentric();
    /// Adds a cable with its centre at `x` across the route and at `height`, in m.
    Formation &add_cable(const std::string &name, const Cable &cable, double x, double height) &;
    Formation add_cable(const std::string &name, const Cable &cable, double x, double height) &&;
    /// Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
    Formation &add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &;
    Formation add_conductor(const std::string &name, const Conductor &conductor, double x, double height) &&;
    /// Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes.
    Formation &add_flat(const Cable &cable, double x, double height, double spacing) &;
    Formation add_flat(const Cable &cable, double x, double height, double spacing) &&;
    /// Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between their
    /// axes.
    Formation &add_trefoil(const Cable &cable, double x, double height, double spacing) &;
    Formation add_trefoil(const Cable &cable, double x, double height, double spacing) &&;
    /// With false, current and charge spread evenly round each cable, as in most other tools. With true, as at first,
    /// they may crowd to one side.
    Formation &set_proximity(bool included) &;
    Formation set_proximity(bool included) &&;
    /// With false, the charging current of buried jackets ends on a perfect earth, as in most other tools. With true,
    /// as at first, it passes through the soil.
    Formation &set_soil_admittance(bool included) &;
    Formation set_soil_admittance(bool included) &&;
    /// Checks a formation's geometry and gives its cross-section, with rows in the order of the calls. The formation
    /// stays usable.
    CrossSection cross_section() const;
};

/// Buried conductors in one or more electrodes, each of which is fed or floats.
class Grid : public Handle<earthline_grid> {
public:
    Grid(Adopt, earthline_grid *handle) : Handle(handle, earthline_grid_free) {}
    /// Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
    explicit Grid(const GridBuilder &builder, const Run &run = {});
    /// The number of conductors, and of segments in the mesh.
    GridCountsResult counts() const;
    /// The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm.
    double resistance() const;
    /// Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
    std::vector<Caveat> caveats() const;
    /// The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it.
    GridSolution equipotential(Complex current) const;
    /// The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual impedance
    /// and the waves in the soil.
    GridSolution solve(double frequency, Complex current, const Run &run = {}) const;
    /// The impedance at the feed for each of the frequencies in Hz, ohm. Of more than 20 it solves as many as the
    /// curve needs, and interpolates the others within the accuracy.
    std::vector<Complex> sweep(View<double> frequencies, const Run &run = {}) const;
    /// The caveats of a sweep at the frequencies in Hz, which are those of the highest. It solves nothing.
    std::vector<Caveat> sweep_caveats(View<double> frequencies) const;
    /// The grid as an earth for any circuit. It has no waveform.
    Impedance to_impedance() const;
    /// The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does not
    /// ionise.
    Impulse impulse(const Signal &current, double duration, double resolution, const Run &run = {}) const;
    /// How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part within it
    /// has 3 % more than the whole electrode. `duration` and `resolution` are in s.
    double effective_length(const Signal &current, double duration, double resolution, const Run &run = {}) const;
    /// The caveats of the effective length for the same arguments: those of the impulse, and whether the electrode is
    /// too short to tell.
    std::vector<Caveat> effective_length_caveats(const Signal &current, double duration, double resolution, const Run &run = {}) const;
};

/// Describes a grid. It needs a conductor and a feed. Lengths are in m, and a height is negative below the
/// surface. Each conductor belongs to a named electrode. Conductors join wherever they touch, and an electrode
/// must be in one piece. An insulated conductor does not leak and joins only at its ends. Conductors are numbered
/// from 0 as they are added.
class GridBuilder : public Handle<earthline_grid_builder> {
public:
    GridBuilder(Adopt, earthline_grid_builder *handle) : Handle(handle, earthline_grid_builder_free) {}
    /// Adds a straight conductor between two points, in any direction.
    GridBuilder &add_conductor(const std::string &electrode, const Conductor &conductor, double x_1, double y_1, double height_1, double x_2, double y_2, double height_2) &;
    GridBuilder add_conductor(const std::string &electrode, const Conductor &conductor, double x_1, double y_1, double height_1, double x_2, double y_2, double height_2) &&;
    /// Adds a vertical rod that reaches `length` down from its top at this point.
    GridBuilder &add_rod(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double length) &;
    GridBuilder add_rod(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double length) &&;
    /// Adds a horizontal ring of this radius about a point. It counts as one conductor.
    GridBuilder &add_ring(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double radius) &;
    GridBuilder add_ring(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double radius) &&;
    /// Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes along
    /// each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
    GridBuilder &add_rectangle(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double size_x, double size_y, std::size_t meshes_x, std::size_t meshes_y) &;
    GridBuilder add_rectangle(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double size_x, double size_y, std::size_t meshes_x, std::size_t meshes_y) &&;
    /// Starts a grid in this earth.
    explicit GridBuilder(const Earth &earth);
    /// Feeds the current at a point on a conductor. An electrode with no feed floats.
    GridBuilder &set_feed(double x, double y, double height) &;
    GridBuilder set_feed(double x, double y, double height) &&;
    /// Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return electrode. The
    /// impedance is then the feed's rise over its own current, with all feeds at work.
    GridBuilder &add_extra_feed(double x, double y, double height, Complex share) &;
    GridBuilder add_extra_feed(double x, double y, double height, Complex share) &&;
    /// Lets each layer's conductivity and permittivity change with frequency, by one of the Dispersion constants. The
    /// earth's resistivities are those at DC, and it must have no permittivity of its own.
    GridBuilder &set_dispersion(Dispersion dispersion) &;
    GridBuilder set_dispersion(Dispersion dispersion) &&;
    /// Asks for a mesh that gives the impedance within this fraction, and the surface potential within this fraction
    /// of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
    GridBuilder &set_accuracy(double accuracy) &;
    GridBuilder set_accuracy(double accuracy) &&;
    /// Also keeps every segment of the mesh within this length.
    GridBuilder &set_longest_segment(double length) &;
    GridBuilder set_longest_segment(double length) &&;
    /// Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
    Grid build(const Run &run = {}) const;
};

/// The grid that was found for a site, with its full solution.
class GridDesign : public Handle<earthline_grid_design> {
public:
    GridDesign(Adopt, earthline_grid_design *handle) : Handle(handle, earthline_grid_design_free) {}
    /// true if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops it.
    bool passes() const;
    /// The cost of its conductor and its rods.
    double cost() const;
    /// The whole length of its conductors without the rods, m.
    double conductor_length() const;
    /// The number of straight conductors to lay.
    std::size_t conductor_count() const;
    /// The number of rods to drive.
    std::size_t rod_count() const;
    /// The x and y of one end of each conductor and then of the other, m. The outline's edges are first. The result
    /// is m by 4.
    Matrix<double> conductors() const;
    /// The x and y of each rod, m. The result is m by 2.
    Matrix<double> rods() const;
    /// The highest touch voltage in the touch area beside its limit, and where the person stands.
    GridDesignTouchResult touch() const;
    /// The highest step voltage over the grid or around it beside its limit, and where one of the feet is.
    GridDesignStepResult step() const;
    /// The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then the
    /// rods.
    Grid grid() const;
    /// The grid's state for the design's current.
    GridSolution solution() const;
    /// Why the result may be off, or that it fails a limit. An ordinary one has none.
    std::vector<Caveat> caveats() const;
};

/// A piece of land, and the conductor and rods that its grid may be made of. Lengths are in m. A design has a
/// conductor all along the outline, straight conductors across it in two directions at right angles, and rods on
/// the outline or at crossings.
class GridSite : public Handle<earthline_grid_site> {
public:
    GridSite(Adopt, earthline_grid_site *handle) : Handle(handle, earthline_grid_site_free) {}
    /// A site whose grid is of this bare conductor, at a `height` that is negative below the surface. `corners` holds
    /// x and y for each of the outline's n corners. `cost` is that of a metre, in any unit. `corners` is m by 2.
    explicit GridSite(const Earth &earth, const Matrix<double> &corners, const Conductor &conductor, double height, double cost);
    /// Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each.
    GridSite &set_rods(const Conductor &conductor, double length, double cost) &;
    GridSite set_rods(const Conductor &conductor, double length, double cost) &&;
    /// Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the way
    /// around the outline.
    GridSite &set_rod_spacing(double spacing) &;
    GridSite set_rod_spacing(double spacing) &&;
    /// Keeps parallel conductors at least this far apart. Otherwise that is 1 m.
    GridSite &set_minimum_spacing(double spacing) &;
    GridSite set_minimum_spacing(double spacing) &&;
    /// Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to.
    GridSite &set_maximum_spacing(double spacing) &;
    GridSite set_maximum_spacing(double spacing) &&;
    /// Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at most 0.25
    /// m, or more where that would make over 400.
    GridSite &set_pitch(double pitch) &;
    GridSite set_pitch(double pitch) &&;
    /// Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
    /// `corners` holds x and y for each of its n corners. `corners` is m by 2.
    GridSite &set_touch_area(const Matrix<double> &corners) &;
    GridSite set_touch_area(const Matrix<double> &corners) &&;
    /// Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the impedance
    /// of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
    GridSite &set_feed(double x, double y, double frequency) &;
    GridSite set_feed(double x, double y, double frequency) &&;
    /// Confirms the design at this accuracy, as in `GridBuilder::set_accuracy`. It is otherwise 0.01.
    GridSite &set_accuracy(double accuracy) &;
    GridSite set_accuracy(double accuracy) &&;
    /// The cheapest design that the search finds whose touch and step voltages keep these limits, for a current in A
    /// from the grid into the soil. If none does, it gives the closest, so ask `GridDesign::passes`.
    GridDesign cheapest(double current, const Limit &touch, const Limit &step, const Run &run = {}) const;
};

/// The state of a grid for one current. Coordinates are in m, and potentials are against remote earth.
class GridSolution : public Handle<earthline_grid_solution> {
public:
    GridSolution(Adopt, earthline_grid_solution *handle) : Handle(handle, earthline_grid_solution_free) {}
    /// The impedance from the feed to remote earth, ohm.
    Complex impedance() const;
    /// Why the result may be off. An ordinary one has none.
    std::vector<Caveat> caveats() const;
    /// The potential rise at the feed, V.
    Complex rise() const;
    /// The current from each conductor into the soil, A. `Grid::counts` gives their number.
    std::vector<Complex> leakage() const;
    /// The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a pipe,
    /// that is the potential which it carries away.
    Complex transferred_potential(const std::string &electrode) const;
    /// The potential at points on or below the surface, V. `points` holds x, y and height for each. Within a bare
    /// conductor the potential is the metal's. `points` is m by 3.
    std::vector<Complex> potentials(const Matrix<double> &points, const Run &run = {}) const;
    /// The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`. The result is x by n.
    Matrix<Complex> surface_map(View<double> x, View<double> y, const Run &run = {}) const;
    /// The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V.
    double touch_voltage(const std::string &electrode, double x, double y) const;
    /// The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`. The result is
    /// x by n.
    Matrix<double> touch_map(const std::string &electrode, View<double> x, View<double> y, const Run &run = {}) const;
    /// The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of its n
    /// corners. `place` takes 2 values: x and y of where the person stands. `corners` is m by 2.
    GridSolutionWorstTouchResult worst_touch(const std::string &electrode, const Matrix<double> &corners, const Run &run = {}) const;
    /// The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V. `corners`
    /// holds x and y for each of its n corners. `feet` takes 4 values: x and y of a foot in the polygon, and then of
    /// the other. `corners` is m by 2.
    GridSolutionWorstStepResult worst_step(const Matrix<double> &corners, const Run &run = {}) const;
};

/// A passive impedance: in ohm for a lumped element, in ohm/m for a conductor.
class Impedance : public Handle<earthline_impedance> {
public:
    Impedance(Adopt, earthline_impedance *handle) : Handle(handle, earthline_impedance_free) {}
    /// A number stands for the impedance that has that value at every frequency.
    Impedance(Complex value) : Impedance(fixed(value.real(), value.imag())) {}
    Impedance(double value) : Impedance(fixed(value, 0)) {}
    /// The same resistance and reactance at every frequency. With a reactance it has no waveform.
    static Impedance fixed(double resistance, double reactance);
    /// An inductance, H.
    static Impedance inductance(double inductance);
    /// A capacitance, F. It is open at DC.
    static Impedance capacitance(double capacitance);
    /// Any function of frequency, as n points in any order that are joined by straight lines. A frequency outside
    /// them is an error. It has no waveform.
    static Impedance table(View<double> frequencies, View<Complex> impedances);
    /// Two impedances in series.
    static Impedance series(const Impedance &first, const Impedance &second);
    /// Two impedances in parallel.
    static Impedance parallel(const Impedance &first, const Impedance &second);
    /// The value at a frequency, Hz.
    Complex at(double frequency) const;
    /// A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of reactance to
    /// resistance.
    static Impedance tuned_filter(double frequency, double capacitance, double quality);
};

/// The current into a grid's feed and its potential rise there, against time.
class Impulse : public Handle<earthline_impulse> {
public:
    Impulse(Adopt, earthline_impulse *handle) : Handle(handle, earthline_impulse_free) {}
    /// Even steps from 0, s.
    std::vector<double> times() const;
    /// The current at each time, A.
    std::vector<double> currents() const;
    /// The potential rise at each time, V.
    std::vector<double> rises() const;
    /// The rise of the greatest modulus, V.
    double peak() const;
    /// The impulse impedance: the crest of the rise over that of the current, ohm.
    double impedance() const;
    /// Why the result may be off. An ordinary one has none.
    std::vector<Caveat> caveats() const;
};

/// The steady state of a study in one case and at one frequency.
class Induced : public Handle<earthline_induced> {
public:
    Induced(Adopt, earthline_induced *handle) : Handle(handle, earthline_induced_free) {}
    /// A victim's voltage against remote earth at each of the distances along its route, V.
    std::vector<Complex> voltages(const std::string &conductor, View<double> distances) const;
    /// A victim's current towards greater distances at each of the distances, A.
    std::vector<Complex> currents(const std::string &conductor, View<double> distances) const;
    /// A victim's voltage against the surface above or below it at each of the distances, V: what someone who stands
    /// there touches. The soil's potential is that from all other systems.
    std::vector<Complex> touch_voltages(const std::string &conductor, View<double> distances) const;
    /// Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's potential
    /// against the soil, which is positive where current leaves the pipe.
    std::vector<Complex> coating_stresses(const std::string &conductor, View<double> distances) const;
    /// The density in A/m2 of the current out of a round holiday of this area in m2, at each of the distances.
    std::vector<Complex> holiday_current_densities(const std::string &conductor, View<double> distances, double area) const;
    /// Its frequency, Hz.
    double frequency() const;
    /// The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
    Complex terminal_voltage(const Terminal &terminal) const;
    /// The current into a named element at each of its terminals, A.
    std::vector<Complex> element_currents(const std::string &name) const;
    /// The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a
    /// victim at this distance.
    Complex discharge_current(const std::string &conductor, double distance, const Impedance &impedance) const;
    /// The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a map the
    /// first two are east and north.
    Complex soil_potential(double position, double x, double depth) const;
    /// The share of this solution that the sources cause in one way: one of the Part constants. On a map the three
    /// shares add up to the whole.
    Induced share(Part part) const;
    /// The error that the division of the routes leaves in a victim's voltage, as a share of that victim's peak.
    double estimated_error() const;
    /// The reasons why this solution may be off. Beside a straight source, the first call solves the same case on a
    /// map.
    std::vector<Caveat> caveats() const;
};

/// What a junction does to the waves that arrive on one line. Each matrix has a column for each arriving
/// conductor. A refraction matrix has a row for each conductor of the lines that leave. Currents count towards
/// the junction on the arriving line, and away from it on the others.
class Junction : public Handle<earthline_junction> {
public:
    Junction(Adopt, earthline_junction *handle) : Handle(handle, earthline_junction_free) {}
    /// Solves the builder's junction. The builder stays usable.
    explicit Junction(const JunctionBuilder &builder);
    /// The number of arriving conductors.
    std::size_t arriving_count() const;
    /// The matrix of the reflected voltages for a unit of arriving voltage. The result is n by n.
    Matrix<Complex> voltage_reflection() const;
    /// The matrix of the voltages that travel on, for a unit of arriving voltage. The result is n by m.
    Matrix<Complex> voltage_refraction() const;
    /// The matrix of the reflected currents for a unit of arriving current. The result is n by n.
    Matrix<Complex> current_reflection() const;
    /// The matrix of the currents that travel on, for a unit of arriving current. The result is n by m.
    Matrix<Complex> current_refraction() const;
    /// Why the constants of its lines may be off at their frequency.
    std::vector<Caveat> caveats() const;
};

/// Gathers the lines and impedances of a junction, and checks each as it is added. A conductor with no connection
/// is open.
class JunctionBuilder : public Handle<earthline_junction_builder> {
public:
    JunctionBuilder(Adopt, earthline_junction_builder *handle) : Handle(handle, earthline_junction_builder_free) {}
    /// Starts a junction at the end of the line with these waves.
    explicit JunctionBuilder(const Waves &arriving);
    /// Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`. With three cables
    /// in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}.
    JunctionBuilder &add_line(const Waves &leaving, View<std::size_t> wiring) &;
    JunctionBuilder add_line(const Waves &leaving, View<std::size_t> wiring) &&;
    /// Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of the connections.
    /// `pairs` is m by 2.
    JunctionBuilder &add_branch(const Waves &leaving, const Matrix<std::size_t> &pairs) &;
    JunctionBuilder add_branch(const Waves &leaving, const Matrix<std::size_t> &pairs) &&;
    /// Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count first, and
    /// then those of each line that has been added.
    JunctionBuilder &add_impedance(std::size_t from, std::size_t to, const Impedance &impedance) &;
    JunctionBuilder add_impedance(std::size_t from, std::size_t to, const Impedance &impedance) &&;
    /// `JunctionBuilder::add_impedance` from a conductor to earth.
    JunctionBuilder &add_earth(std::size_t conductor, const Impedance &impedance) &;
    JunctionBuilder add_earth(std::size_t conductor, const Impedance &impedance) &&;
    /// Solves the builder's junction. The builder stays usable.
    Junction build() const;
};

/// One bound on one quantity.
class Limit : public Handle<earthline_limit> {
public:
    Limit(Adopt, earthline_limit *handle) : Handle(handle, earthline_limit_free) {}
    /// The caller's own limit on an Quantity, in that quantity's unit.
    explicit Limit(const std::string &name, Quantity quantity, double value);
    /// One of the LimitKind limits. Those of the CCITT and of Japan are as Miyashita reports them in 1961. Those of
    /// ISO 18086 come from a public transcription.
    static Limit published(LimitKind which);
    /// Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s.
    static Limit dalziel_current(double body_mass, double duration);
    /// The voltage that drives Dalziel's current through a body of this resistance, ohm.
    static Limit dalziel_voltage(double body_mass, double duration, double body_resistance);
    /// The name, which for a published limit gives its source.
    std::string name() const;
    /// The Quantity that it bounds, and the bound in that quantity's unit.
    LimitValueResult value() const;
    /// Sets a magnitude beside the limit.
    Margin margin(double value) const;
};

/// A metal-oxide surge arrester or sheath voltage limiter, alike in both directions and with no memory.
class Limiter : public Handle<earthline_limiter> {
public:
    Limiter(Adopt, earthline_limiter *handle) : Handle(handle, earthline_limiter_free) {}
    /// A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of its
    /// voltage.
    static Limiter power_law(double current, double voltage, double exponent);
    /// From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first line
    /// carries on down to zero. A current above the last point is an error.
    static Limiter table(View<double> currents, View<double> voltages);
    /// The current in A at a voltage in V.
    double current(double voltage) const;
};

/// Z and Y of a line at one frequency. A section's matrices are 2n by 2n, with the conductors at its start first
/// and then those at its end.
class LineConstants : public Handle<earthline_line_constants> {
public:
    LineConstants(Adopt, earthline_line_constants *handle) : Handle(handle, earthline_line_constants_free) {}
    /// The constants at a frequency, Hz.
    explicit LineConstants(const CrossSection &cross_section, double frequency);
    /// The constants at a Laplace variable s in the right half plane, 1/s.
    static LineConstants laplace(const CrossSection &cross_section, Complex s);
    /// The n by n series impedance Z with earth return, ohm/m. The result is n by n.
    Matrix<Complex> series_impedance() const;
    /// The n by n nodal shunt admittance Y, S/m. The result is n by n.
    Matrix<Complex> shunt_admittance() const;
    /// The n by n impedance matrix of an endless line, ohm. The result is n by n.
    Matrix<Complex> characteristic_impedance() const;
    /// The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column of voltages
    /// and of currents for each. The largest entry of each column is 1. `voltage_vectors` is n by n.
    /// `current_vectors` is n by n.
    LineConstantsModesResult modes() const;
    /// The nodal admittance matrix of a section, S. A lossless half wave has none. The result is n by n.
    Matrix<Complex> section_admittance(double section_length) const;
    /// The scattering matrix of a section, with every end referred to earth through `reference` ohm. The result is n
    /// by n.
    Matrix<Complex> section_scattering(double section_length, double reference) const;
    /// The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at the end to
    /// those at the start, with all currents flowing towards the end. The result is n by n.
    Matrix<Complex> section_chain(double section_length) const;
    /// Why they may be off. The list is empty on an ordinary line.
    std::vector<Caveat> caveats() const;
};

/// What an assessment reads in each case.
class Measure : public Handle<earthline_measure> {
public:
    Measure(Adopt, earthline_measure *handle) : Handle(handle, earthline_measure_free) {}
    /// The highest voltage anywhere on a conductor against remote earth, V.
    static Measure voltage(const std::string &conductor);
    /// The highest voltage anywhere on a conductor against the soil around or below it, V.
    static Measure voltage_to_soil(const std::string &conductor);
    /// The highest voltage anywhere on a conductor against the surface above or below it, V.
    static Measure touch_voltage(const std::string &conductor);
    /// The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a buried
    /// conductor.
    static Measure holiday_current_density(const std::string &conductor, double area);
    /// The highest voltage between two conductors of one victim, V.
    static Measure voltage_between(const std::string &a, const std::string &b);
    /// The highest current anywhere in a conductor, A.
    static Measure current(const std::string &conductor);
    /// The discharge current at a distance in m through an impedance, A.
    static Measure discharge_current(const std::string &conductor, double distance, const Impedance &impedance);
    /// The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in soil of
    /// this resistivity in ohm m.
    static Measure defect_current_density(const std::string &conductor, double resistivity, double area);
    /// The same measure on one stretch alone: between two distances in m, or at one place if they are equal. Noise
    /// and a discharge current have a place of their own.
    Measure within(double from, double to) const;
    /// The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts twice.
    static Measure noise(const Port &port, Weighting weighting);
};

/// The limits to meet and the remedies on offer.
class Mitigation : public Handle<earthline_mitigation> {
public:
    Mitigation(Adopt, earthline_mitigation *handle) : Handle(handle, earthline_mitigation_free) {}
    /// A request with no limit and no remedy yet.
    explicit Mitigation();
    /// Demands that a measure keeps to a limit in each of the cases.
    Mitigation &add_requirement(const Measure &measure, const Limit &limit, const Refs<Case> &cases) &;
    Mitigation add_requirement(const Measure &measure, const Limit &limit, const Refs<Case> &cases) &&;
    /// Allows copies of n remedies, up to 3,000 in all. A design has each one once, or not at all.
    Mitigation &add_offers(const Refs<Remedy> &remedies) &;
    Mitigation add_offers(const Refs<Remedy> &remedies) &&;
};

/// The voltages that each of some cases induces at a port, at each of its frequencies.
class Noise : public Handle<earthline_noise> {
public:
    Noise(Adopt, earthline_noise *handle) : Handle(handle, earthline_noise_free) {}
    /// The voltage between the port's terminals in the case of this index, V.
    Spectrum transverse(std::size_t index) const;
    /// The mean voltage of the port's terminals against remote earth in the case of this index, V.
    Spectrum longitudinal(std::size_t index) const;
    /// The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at most
    /// 300.
    double balance(std::size_t index, Weighting weighting) const;
    /// The noise balance of one case at each of its frequencies, dB.
    std::vector<double> balances(std::size_t index) const;
    /// The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that
    /// weighting.
    std::vector<Caveat> caveats() const;
};

/// The real n by n function exp(-s delay) (constant + sum of residue / (s - pole)).
class PoleResidue : public Handle<earthline_pole_residue> {
public:
    PoleResidue(Adopt, earthline_pole_residue *handle) : Handle(handle, earthline_pole_residue_free) {}
    /// The number of conductors, n.
    std::size_t conductor_count() const;
    /// The number of poles. A lossless line has none.
    std::size_t pole_count() const;
    /// The delay, s.
    double delay() const;
    /// The n by n constant. The result is n by n.
    Matrix<double> constant() const;
    /// The poles in 1/s, slowest first. All are real and negative.
    std::vector<double> poles() const;
    /// One matrix after another, for each pole, in the function's unit per second. The result is m by m, for each of
    /// n.
    std::vector<Matrix<double>> residues() const;
};

/// A fault from one phase to the earthed metal beside it.
class PowerFault : public Handle<earthline_power_fault> {
public:
    PowerFault(Adopt, earthline_power_fault *handle) : Handle(handle, earthline_power_fault_free) {}
    /// From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm.
    static PowerFault at_bus(const std::string &substation, std::size_t phase, double resistance);
    /// From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
    /// Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
    static PowerFault at_tower(const std::string &line, std::size_t tower, std::size_t phase, double resistance);
    /// The name of its substation or its line.
    std::string name() const;
    /// Whether it is at a tower (true) or at a bus (false), its tower, which is 0 at a bus, and its phase.
    PowerFaultPlaceResult place() const;
};

/// A conductivity that is proportional to f^-n.
class PowerLaw : public Handle<earthline_power_law> {
public:
    PowerLaw(Adopt, earthline_power_law *handle) : Handle(handle, earthline_power_law_free) {}
    /// Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m.
    static PowerLaw fit(View<double> frequencies, View<double> conductivities);
    /// The exponent n, and the root mean square of the readings' fitted / measured - 1.
    PowerLawSummaryResult summary() const;
    /// The conductivity at a frequency in Hz, S/m.
    double conductivity(double frequency) const;
    /// The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at the
    /// geometric mean of the readings' frequencies.
    Earth earth() const;
    /// That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.
    std::vector<Caveat> caveats() const;
};

/// An overhead line, a cable route, or one after another, span by span. It begins and ends with a span. Each
/// circuit's phases are on the buses at both ends. Every other conductor is an earthed one, and is bonded to the
/// grids at both ends and to each tower.
class PowerLine : public Handle<earthline_power_line> {
public:
    PowerLine(Adopt, earthline_power_line *handle) : Handle(handle, earthline_power_line_free) {}
    /// Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
    static PowerLine overhead(const Tower &tower);
    /// Starts a line from a formation's cross-section, or any other, in which these three conductors are the phases
    /// in their order of rotation.
    static PowerLine cables(const CrossSection &cross_section, const std::string &core_a, const std::string &core_b, const std::string &core_c);
    /// Goes on for this length, m.
    PowerLine &add_span(double span) &;
    PowerLine add_span(double span) &&;
    /// Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
    PowerLine &add_tower(const Impedance &footing) &;
    PowerLine add_tower(const Impedance &footing) &&;
    /// Adds a span of this length in m and then a tower, as many times as `towers` says.
    PowerLine &add_towers(std::size_t towers, double span, const Impedance &footing) &;
    PowerLine add_towers(std::size_t towers, double span, const Impedance &footing) &&;
    /// Cross-bonds the sheaths here: that of each phase goes on as that of the next.
    PowerLine &add_cross_bond() &;
    PowerLine add_cross_bond() &&;
    /// Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps it
    /// off the grid.
    PowerLine &add_open(const std::string &conductor) &;
    PowerLine add_open(const std::string &conductor) &&;
    /// A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of both are
    /// bonded.
    PowerLine then(const PowerLine &next) const;
};

/// Substations and the lines between them, radial or meshed, at one voltage level and one frequency.
class PowerNetwork : public Handle<earthline_power_network> {
public:
    PowerNetwork(Adopt, earthline_power_network *handle) : Handle(handle, earthline_power_network_free) {}
    /// Checks the network that a builder describes, and factors its equations once for all faults.
    explicit PowerNetwork(const PowerNetworkBuilder &builder);
    /// Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
    std::vector<Caveat> caveats() const;
    /// How far each tower of a line is from its start, m.
    std::vector<double> tower_positions(const std::string &line) const;
    /// The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its name,
    /// with positions from its start.
    Circuit to_circuit() const;
    /// A fault as an element named `fault`, to add to the network's circuit.
    Element fault_element(const PowerFault &fault) const;
    /// The state during a fault.
    PowerState solve(const PowerFault &fault) const;
    /// A fault through this resistance in ohm, on each phase at each bus and tower.
    PowerSweep sweep(double resistance, const Run &run = {}) const;
};

/// Gathers the substations, sources and lines of a fault network, in any order.
class PowerNetworkBuilder : public Handle<earthline_power_network_builder> {
public:
    PowerNetworkBuilder(Adopt, earthline_power_network_builder *handle) : Handle(handle, earthline_power_network_builder_free) {}
    /// Starts a network at this frequency, from 1 Hz to 10 kHz.
    explicit PowerNetworkBuilder(double frequency);
    /// Adds a bus with its grid's impedance to remote earth, ohm. That may come from `Grid::to_impedance`.
    PowerNetworkBuilder &add_substation(const std::string &name, const Impedance &earthing) &;
    PowerNetworkBuilder add_substation(const std::string &name, const Impedance &earthing) &&;
    /// Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence impedances
    /// in ohm. Its neutral is on the substation's grid.
    PowerNetworkBuilder &add_source(const std::string &substation, double voltage, Complex positive, Complex zero) &;
    PowerNetworkBuilder add_source(const std::string &substation, double voltage, Complex positive, Complex zero) &&;
    /// Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R, into a
    /// three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
    PowerNetworkBuilder &add_source_by_fault_levels(const std::string &substation, double voltage, double three_phase, double three_phase_x_over_r, double earth_fault, double earth_fault_x_over_r) &;
    PowerNetworkBuilder add_source_by_fault_levels(const std::string &substation, double voltage, double three_phase, double three_phase_x_over_r, double earth_fault, double earth_fault_x_over_r) &&;
    /// Lays a line from one substation to another.
    PowerNetworkBuilder &add_line(const std::string &name, const std::string &from, const std::string &to, const PowerLine &line) &;
    PowerNetworkBuilder add_line(const std::string &name, const std::string &from, const std::string &to, const PowerLine &line) &&;
    /// Checks the network that a builder describes, and factors its equations once for all faults.
    PowerNetwork build() const;
};

/// The steady state of a network during a fault, in RMS phasors.
class PowerState : public Handle<earthline_power_state> {
public:
    PowerState(Adopt, earthline_power_state *handle) : Handle(handle, earthline_power_state_free) {}
    /// The current from the phase into the fault, A.
    Complex fault_current() const;
    /// The potential rise of a substation's grid, V.
    Complex rise(const std::string &substation) const;
    /// The current from a substation's grid into the soil, A.
    Complex grid_current(const std::string &substation) const;
    /// The modulus of a substation's grid current over that of the whole fault current.
    double split_factor(const std::string &substation) const;
    /// The potential rise of each tower of a line, V.
    std::vector<Complex> tower_rises(const std::string &line) const;
    /// The current from each tower of a line into the soil, A.
    std::vector<Complex> footing_currents(const std::string &line) const;
    /// The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A. It is
    /// 0 in a span that has no such conductor.
    std::vector<Complex> span_currents(const std::string &line, const std::string &conductor) const;
    /// The caveats of its network.
    std::vector<Caveat> caveats() const;
};

/// Every earth fault of a network: those at the buses, and then those at each line's towers. Substations and
/// lines are in the order of their names, and each place has all its phases in turn.
class PowerSweep : public Handle<earthline_power_sweep> {
public:
    PowerSweep(Adopt, earthline_power_sweep *handle) : Handle(handle, earthline_power_sweep_free) {}
    /// One of the faults, by its index in the sweep's lists.
    PowerFault fault(std::size_t index) const;
    /// The current of each fault, A.
    std::vector<Complex> fault_currents() const;
    /// The potential rise of each fault's own tower or grid, V.
    std::vector<Complex> local_rises() const;
    /// The potential rise of a substation's grid during each fault, V.
    std::vector<Complex> rises(const std::string &substation) const;
    /// The fault that drives the most current into a substation's grid, and so raises it most.
    PowerFault worst_for(const std::string &substation) const;
    /// The fault that raises its own tower or grid most.
    PowerFault worst_local() const;
    /// The caveats of its network.
    std::vector<Caveat> caveats() const;
};

/// One rail: a tube with its perimeter and area, and perhaps a measured table.
class Rail : public Handle<earthline_rail> {
public:
    Rail(Adopt, earthline_rail *handle) : Handle(handle, earthline_rail_free) {}
    /// A rail from its perimeter in m, its area in m2, and its steel's resistivity in ohm m and permeability.
    explicit Rail(double perimeter, double area, double resistivity, double relative_permeability);
    /// A rail given as a round conductor.
    static Rail round(const Conductor &conductor);
    /// One of the RailPreset rails, with its measured tables.
    static Rail preset(RailPreset preset);
    /// The 60E1 profile in a steel of this resistivity in ohm m and permeability.
    static Rail new_60e1(double resistivity, double relative_permeability);
    /// Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured at 20 C and a
    /// frequency from 15 to 100 Hz.
    Rail &add_table(double frequency, View<double> currents, View<Complex> impedances) &;
    Rail add_table(double frequency, View<double> currents, View<Complex> impedances) &&;
    /// Sets the temperature in C of a rail whose values were given at 20 C.
    Rail &set_temperature(double celsius) &;
    Rail set_temperature(double celsius) &&;
    /// Reads the measured table at this current in A, whatever the rail carries.
    Rail &set_current(double current) &;
    Rail set_current(double current) &&;
    /// The radius of the equivalent round conductor, m.
    double radius() const;
    /// The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
    Complex internal_impedance(double frequency, double current) const;
    /// The equivalent round conductor while the rail carries `current` in A.
    Conductor conductor(double current) const;
};

/// A checked railway, factored at its own frequency.
class Railway : public Handle<earthline_railway> {
public:
    Railway(Adopt, earthline_railway *handle) : Handle(handle, earthline_railway_free) {}
    /// The frequency that it is fed at, Hz.
    double frequency() const;
    /// The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
    Circuit circuit() const;
    /// The steady state with a snapshot's trains and faults on the line.
    RailwayState solve(const Snapshot &snapshot) const;
    /// The impedance in ohm that a train sees at each of the positions in m, with that of the substations.
    std::vector<Complex> loop_impedances(const std::string &track, View<double> positions, const Run &run = {}) const;
    /// The current in A of a fault that is moved to each of the positions in m.
    std::vector<Complex> fault_currents(const Fault &fault, View<double> positions, const Run &run = {}) const;
    /// The impedance in ohm that a train at one position in m sees at each of the frequencies in Hz.
    std::vector<Complex> impedance_sweep(const std::string &track, double position, View<double> frequencies, const Run &run = {}) const;
    /// The frequency in Hz of each peak of that impedance that shows among n frequencies. There are never more than
    /// half as many peaks.
    std::vector<double> resonances(const std::string &track, double position, View<double> frequencies, const Run &run = {}) const;
    /// The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
    Complex rail_factor(const std::string &track, double rail_current) const;
    /// The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct
    /// feeding.
    Complex reduction_factor(const Snapshot &snapshot, double from, double to) const;
    /// The reasons why any result at its own frequency may be off. Every state and envelope repeats them.
    std::vector<Caveat> caveats() const;
    /// The same at the frequencies in Hz, such as those of a sweep. Each doubt is told once.
    std::vector<Caveat> caveats_at(View<double> frequencies) const;
    /// Checks the railway, builds its circuit and factors it. The builder is left as it was.
    explicit Railway(const RailwayBuilder &builder);
    /// The same railway with n switches opened and n closed. A name may also be that of a substation, an
    /// autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is then
    /// dead.
    Railway switched(View<std::string> open, View<std::string> close) const;
    /// Runs a timetable. The first step that cannot be solved ends the run, and the message names its time.
    RailwayOperation operate(const Timetable &timetable, const Run &run = {}) const;
    /// Solves snapshots. One that fails keeps its error while the rest finish.
    RailwayStates run(const Refs<Snapshot> &snapshots, const Run &run = {}) const;
    /// Solves a timetable of n snapshots. `train_positions` in m has a row for each train and fault of `trains`, in
    /// the order that they were added, and a column for each snapshot. `scales` is {} or has that shape too. It
    /// multiplies each current, power or admittance, and 0 takes a train off the line. A NaN or infinite entry fails
    /// its snapshot alone. `train_positions` is trains by m. `scales` is trains by m.
    RailwayStates run_timetable(const Snapshot &trains, const Matrix<double> &train_positions, const Matrix<double> &scales = {}, const Run &run = {}) const;
};

/// Gathers the parts of a railway, in any order. They are checked by `Railway`.
class RailwayBuilder : public Handle<earthline_railway_builder> {
public:
    RailwayBuilder(Adopt, earthline_railway_builder *handle) : Handle(handle, earthline_railway_builder_free) {}
    /// Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.
    explicit RailwayBuilder(const Earth &earth, double frequency, double from, double to);
    /// Adds a copy of a track.
    RailwayBuilder &add_track(const Track &track) &;
    RailwayBuilder add_track(const Track &track) &&;
    /// Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m. A {} `track` means all
    /// tracks. `side` is one of the choices below.
    RailwayBuilder &add_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &;
    RailwayBuilder add_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &&;
    /// Adds two such sources, from catenary to rail and from rail to negative feeder. A {} `track` means all tracks.
    RailwayBuilder &add_centre_tapped_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &;
    RailwayBuilder add_centre_tapped_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &&;
    /// Adds a DC substation of this no-load voltage in V, which cannot take current back. A {} `track` means all
    /// tracks.
    RailwayBuilder &add_rectifier(const std::string &name, double position, double voltage, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &;
    RailwayBuilder add_rectifier(const std::string &name, double position, double voltage, const Impedance &impedance, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side) &&;
    /// Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`. `magnetising`
    /// is across the whole winding, and may be {}. `track` and `side` are as for a substation.
    RailwayBuilder &add_autotransformer(const std::string &name, double position, const Impedance &leakage, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side, Ref<Impedance> magnetising = {}) &;
    RailwayBuilder add_autotransformer(const std::string &name, double position, const Impedance &leakage, const std::optional<std::string> &track = {}, RailwaySide side = RailwaySide::no_side, Ref<Impedance> magnetising = {}) &&;
    /// Adds a booster whose secondary is in Role::rail or Role::negative_feeder. Its saturation curve has n points of
    /// RMS magnetising current in A and voltage in V; with 0 it is linear.
    RailwayBuilder &add_booster(const std::string &name, const std::string &track, double position, Role secondary, const Impedance &leakage, const Impedance &magnetising, View<double> currents, View<double> voltages) &;
    RailwayBuilder add_booster(const std::string &name, const std::string &track, double position, Role secondary, const Impedance &leakage, const Impedance &magnetising, View<double> currents, View<double> voltages) &&;
    /// Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V drives a
    /// current to remote earth through `resistance` in ohm. A {} `track` means all tracks.
    RailwayBuilder &add_voltage_limiter(const std::string &name, double position, double threshold, double resistance, const std::optional<std::string> &track = {}) &;
    RailwayBuilder add_voltage_limiter(const std::string &name, double position, double threshold, double resistance, const std::optional<std::string> &track = {}) &&;
    /// Joins the rails, return wires and earth wires of all tracks at these positions, m.
    RailwayBuilder &add_cross_bonds(View<double> positions) &;
    RailwayBuilder add_cross_bonds(View<double> positions) &&;
    /// Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
    RailwayBuilder &add_paralleling_posts(View<double> positions) &;
    RailwayBuilder add_paralleling_posts(View<double> positions) &&;
    /// Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
    RailwayBuilder &add_earthing(double position, const Impedance &impedance) &;
    RailwayBuilder add_earthing(double position, const Impedance &impedance) &&;
    /// Adds a wire along the whole route that no bond joins, at `x` and a height in m.
    RailwayBuilder &add_lineside_wire(const std::string &name, const Conductor &conductor, double x, double height) &;
    RailwayBuilder add_lineside_wire(const std::string &name, const Conductor &conductor, double x, double height) &&;
    /// Adds a copy of any element to the circuit.
    RailwayBuilder &add_element(const Element &element) &;
    RailwayBuilder add_element(const Element &element) &&;
    /// With true, lets the rails run on for ever before the route's start, or after its end. With false they are cut
    /// there.
    RailwayBuilder &set_endless_track(bool at_start, bool at_end) &;
    RailwayBuilder set_endless_track(bool at_start, bool at_end) &&;
    /// Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
    RailwayBuilder &set_max_iterations(std::size_t iterations) &;
    RailwayBuilder set_max_iterations(std::size_t iterations) &&;
    /// Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default is 250
    /// m.
    RailwayBuilder &set_rail_cell_length(double length) &;
    RailwayBuilder set_rail_cell_length(double length) &&;
    /// Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the same, and
    /// the names of tracks and parts must differ throughout the network.
    RailwayBuilder &add_line(const std::string &name, const RailwayBuilder &line) &;
    RailwayBuilder add_line(const std::string &name, const RailwayBuilder &line) &&;
    /// Joins two tracks, each at a position in m along its own line. With a `neutral_section` of true it joins only
    /// their return circuits, and with false their catenaries and feeders too.
    RailwayBuilder &add_junction(const std::string &track, double position, const std::string &other_track, double other_position, bool neutral_section) &;
    RailwayBuilder add_junction(const std::string &track, double position, const std::string &other_track, double other_position, bool neutral_section) &&;
    /// Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open` is
    /// false or true.
    RailwayBuilder &add_switch_along(const std::string &name, const std::string &track, double position, bool is_open) &;
    RailwayBuilder add_switch_along(const std::string &name, const std::string &track, double position, bool is_open) &&;
    /// Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is false or
    /// true.
    RailwayBuilder &add_switch_between(const std::string &name, const std::string &track, double position, const std::string &other_track, double other_position, bool is_open) &;
    RailwayBuilder add_switch_between(const std::string &name, const std::string &track, double position, const std::string &other_track, double other_position, bool is_open) &&;
    /// Gives the stretch between two positions in m another earth.
    RailwayBuilder &add_earth_between(double from, double to, const Earth &earth) &;
    RailwayBuilder add_earth_between(double from, double to, const Earth &earth) &&;
    /// Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
    RailwayBuilder &add_lineside_wire_between(const std::string &name, const Conductor &conductor, double x, double height, double from, double to) &;
    RailwayBuilder add_lineside_wire_between(const std::string &name, const Conductor &conductor, double x, double height, double from, double to) &&;
    /// Checks the railway, builds its circuit and factors it. The builder is left as it was.
    Railway build() const;
};

/// The highest and mean results of a run, over the snapshots that were solved.
class RailwayEnvelope : public Handle<earthline_railway_envelope> {
public:
    RailwayEnvelope(Adopt, earthline_railway_envelope *handle) : Handle(handle, earthline_railway_envelope_free) {}
    /// Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved.
    void snapshot_status(std::size_t index) const;
    /// The highest rail potential of a track at each of the envelope's positions, V.
    std::vector<double> rail_potentials(const std::string &track) const;
    /// The highest current of a track's conductors in one Role at each position, A.
    std::vector<double> currents(const std::string &track, Role role) const;
    /// The highest current in the earth at each position, A.
    std::vector<double> earth_currents() const;
    /// The highest current in the earth under a named line at each position, A. The first line is "".
    std::vector<double> earth_currents_on(const std::string &line) const;
    /// The most DC that leaves a track's rails at each position, A/m.
    std::vector<double> stray_current_densities(const std::string &track) const;
    /// Solves the timetable of `Railway::run_timetable` and keeps only its envelope, with profiles at the positions
    /// in m. `scales` may be {}. A NaN or infinite entry of the timetable fails its snapshot alone. `train_positions`
    /// is trains by m. `scales` is trains by m.
    explicit RailwayEnvelope(const Railway &railway, const Snapshot &trains, const Matrix<double> &train_positions, View<double> positions, const Matrix<double> &scales = {}, const Run &run = {});
    /// The index of each snapshot that failed, in order.
    std::vector<std::size_t> failures() const;
    /// The positions of its profiles, m.
    std::vector<double> positions() const;
    /// The highest and the mean of all the DC that enters the earth, A.
    RailwayEnvelopeStrayCurrentResult stray_current() const;
    /// ExtremeKind::highest_rail_potential or one of the two ExtremeKind, and the name of its rail or train.
    RailwayEnvelopeExtremeResult extreme(ExtremeKind which) const;
    /// Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
    Margin rail_potential_margin(const Limit &limit) const;
    /// A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
    RailwayEnvelopeLoadingResult loading(const std::string &name) const;
    /// The mean of the losses, W.
    double mean_losses() const;
    /// The caveats of its states, each told once, and that snapshots failed.
    std::vector<Caveat> caveats() const;
};

/// What happened while a timetable ran.
class RailwayOperation : public Handle<earthline_railway_operation> {
public:
    RailwayOperation(Adopt, earthline_railway_operation *handle) : Handle(handle, earthline_railway_operation_free) {}
    /// Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its step.
    RailwayEnvelope envelope() const;
    /// The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and the
    /// envelope's.
    std::vector<Caveat> caveats() const;
    /// One Energy of a train or a part of the railway, J.
    double energy(const std::string &name, Energy kind) const;
    /// One Energy of all trains together, J. Energy::lost gives all the railway's losses.
    double total_energy(Energy kind) const;
    /// When a driven train reached each of its stops and its end, s.
    std::vector<double> arrivals(const std::string &train) const;
    /// How much later each of those was than with all the power that the train asks for, s.
    std::vector<double> delays(const std::string &train) const;
    /// One Trace of a train in each step that it spends on the railway.
    std::vector<double> trace(const std::string &train, Trace quantity) const;
    /// The mean of a train's pantograph voltage over the steps in which it motors, V.
    double mean_useful_voltage(const std::string &train) const;
    /// The mean pantograph voltage of all trains in all steps, V.
    double mean_pantograph_voltage() const;
    /// The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many
    /// seconds, A.
    double rms_current(const std::string &name, double window) const;
    /// The highest rail potential that one place keeps for `duration` seconds, and the name of its track or rail.
    RailwayOperationLastingRailPotentialResult lasting_rail_potential(double duration) const;
    /// Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of its
    /// limit.
    Margin rail_potential_margin(const VoltageCurve &curve) const;
    /// Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails pass
    /// them.
    std::vector<Caveat> rail_potential_caveats(const VoltageCurve &curve) const;
};

/// A railway with its trains and faults, solved at one frequency. Where a value steps, a reading gives the side
/// of the higher positions.
class RailwayState : public Handle<earthline_railway_state> {
public:
    RailwayState(Adopt, earthline_railway_state *handle) : Handle(handle, earthline_railway_state_free) {}
    /// Its frequency, Hz.
    double frequency() const;
    /// The state at one frequency of the trains' spectra, Hz.
    RailwayState harmonic(double frequency) const;
    /// What the train, fault, substation or transformer of this name carries. A train's voltage is its pantograph's.
    Loading loading(const std::string &name) const;
    /// A booster's efficiency m: its secondary over its primary current.
    Complex booster_efficiency(const std::string &name) const;
    /// The loss in the conductors, the earth, the transformers and the substations, W.
    double losses() const;
    /// The mean voltage in V of a track's conductors in one Role at the positions in m. Role::rail gives the rail
    /// potential.
    std::vector<Complex> voltages(const std::string &track, Role role, View<double> positions) const;
    /// The current in A towards higher positions in all of those conductors.
    std::vector<Complex> currents(const std::string &track, Role role, View<double> positions) const;
    /// The current in A towards higher positions in the earth, at the positions in m.
    std::vector<Complex> earth_currents(View<double> positions) const;
    /// The current in A in the earth under a named line, at the positions in m. The first line is "".
    std::vector<Complex> earth_currents_on(const std::string &line, View<double> positions) const;
    /// A lineside wire's voltage in V at the positions in m.
    std::vector<Complex> lineside_voltages(const std::string &wire, View<double> positions) const;
    /// The DC in A/m that leaves a track's rails for the earth, at the positions in m.
    std::vector<double> stray_current_densities(const std::string &track, View<double> positions) const;
    /// All the DC that enters the earth, A.
    double stray_current() const;
    /// The integral between two positions in m of the current that all conductors together carry, A km.
    Complex ampere_kilometres(double from, double to) const;
    /// The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
    Complex ampere_kilometres_on(const std::string &line, double from, double to) const;
    /// The largest potential of any one rail anywhere on the railway, and that rail's name.
    RailwayStateHighestRailPotentialResult highest_rail_potential() const;
    /// Sets the highest rail potential beside a limit on a voltage.
    Margin rail_potential_margin(const Limit &limit) const;
    /// The solution of the circuit, to read any one conductor or element by its name.
    Solution solution() const;
    /// The circuit with the trains and faults as elements, which gives this state at this state's frequency.
    Circuit circuit() const;
    /// The railway's caveats at its frequency, and the boosters that the fundamental saturates.
    std::vector<Caveat> caveats() const;
};

/// The result of each snapshot of a run.
class RailwayStates : public Handle<earthline_railway_states> {
public:
    RailwayStates(Adopt, earthline_railway_states *handle) : Handle(handle, earthline_railway_states_free) {}
    /// The envelope of the states, with profiles at the positions in m.
    RailwayEnvelope envelope(View<double> positions, const Run &run = {}) const;
    /// The state of one snapshot. If that snapshot failed, this call fails with its status and its text.
    RailwayState get(std::size_t index) const;
    /// What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of this name,
    /// `statuses` says so and the loading is zero. The call fails if snapshots were solved and none of them has the
    /// name.
    RailwayStatesLoadingsResult loadings(const std::string &name) const;
    /// The mean voltage in V of a track's conductors in one Role in each snapshot. There is one position in m for all
    /// snapshots, or one for each. Where a snapshot failed, `statuses` says so and the voltage is zero.
    RailwayStatesVoltagesResult voltages(const std::string &track, Role role, View<double> positions) const;
    /// The same for a lineside wire.
    RailwayStatesLinesideVoltagesResult lineside_voltages(const std::string &wire, View<double> positions) const;
    /// The caveats of its states, each told once.
    std::vector<Caveat> caveats() const;
};

/// Something that could be installed, with its cost in any one unit. Places are distances on a victim, m.
class Remedy : public Handle<earthline_remedy> {
public:
    Remedy(Adopt, earthline_remedy *handle) : Handle(handle, earthline_remedy_free) {}
    /// An earthing point of this impedance. Put any decoupler in series.
    static Remedy earth(const std::string &conductor, double distance, const Impedance &impedance, double cost);
    /// An earthing point that takes the local soil's potential beside a straight source too. On a map every earth
    /// does.
    static Remedy electrode(const std::string &conductor, double distance, const Impedance &impedance, double cost);
    /// A cut. Whatever connects there and names no side goes to that of the greater distances.
    static Remedy insulating_joint(const std::string &conductor, double distance, double cost);
    /// A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote earth.
    static Remedy drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance, double cost);
    /// Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x is
    /// their offset from its route.
    static Remedy gradient_wire(const std::string &conductor, double from, double to, const CrossSection &wires, double cost);
    /// Wires on a path of their own, as a victim with their earths. It may have no other elements than impedances.
    static Remedy screening_conductor(const Victim &victim, double cost);
    /// What it is: one of the RemedyKind constants.
    RemedyKind kind() const;
    /// The conductor that it is put on, or a screening conductor's own name.
    std::string conductor() const;
    /// Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
    RemedyDistancesResult distances() const;
    /// Its cost.
    double cost() const;
    /// One line that says what to install, and where.
    std::string text() const;
};

/// A design that was asked to hold at a percentile, and how it fares in each sample.
class RobustDesign : public Handle<earthline_robust_design> {
public:
    RobustDesign(Adopt, earthline_robust_design *handle) : Handle(handle, earthline_robust_design_free) {}
    /// What to install. It passes if enough of the samples do. Its study and its assessments have the values that the
    /// study was built with.
    Design design() const;
    /// In each sample, the highest share of any limit that the design uses. Above 1 it fails.
    SampleSummary utilisation() const;
    /// The chance, from 0 to 1, that it meets all its limits at once.
    Estimate chance_of_passing() const;
    /// The caveats of the design and of its utilisation, and that the samples are too few for the percentile.
    std::vector<Caveat> caveats() const;
};

/// Rods joined by an insulated wire. It has no impedance until its wire and its feed are set.
class RodArray : public Handle<earthline_rod_array> {
public:
    RodArray(Adopt, earthline_rod_array *handle) : Handle(handle, earthline_rod_array_free) {}
    /// The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
    /// perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
    GridBuilder to_grid(const Conductor &wire) const;
    /// A row of up to a million equal rods, with the wire running along it. Lengths are in m.
    static RodArray row(const Earth &earth, std::size_t count, double spacing, double radius, double length);
    /// Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each rod k
    /// across to its neighbour, which is rod count + k.
    static RodArray two_rows(const Earth &earth, std::size_t count, double spacing, double separation, double radius, double length);
    /// The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
    explicit RodArray(const RodArrayBuilder &builder);
    /// Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency.
    RodArray &set_wire_impedance(double resistance, double reactance) &;
    RodArray set_wire_impedance(double resistance, double reactance) &&;
    /// Sets the wire's impedance with its earth return as any function of frequency, ohm/m.
    RodArray &set_wire(const Impedance &impedance) &;
    RodArray set_wire(const Impedance &impedance) &&;
    /// Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on the
    /// ground has its outer radius as `height`, m. A buried one must be insulated.
    RodArray &set_wire_conductor(const Conductor &conductor, double height) &;
    RodArray set_wire_conductor(const Conductor &conductor, double height) &&;
    /// Feeds the array at this rod.
    RodArray &set_feed(std::size_t rod) &;
    RodArray set_feed(std::size_t rod) &&;
    /// Puts an impedance in series with the feed, ohm.
    RodArray &set_feeder(const Impedance &impedance) &;
    RodArray set_feeder(const Impedance &impedance) &&;
    /// The number of rods.
    std::size_t count() const;
    /// The impedance to remote earth at a frequency in Hz, with the feeder, ohm.
    Complex impedance(double frequency) const;
    /// The impedance at each of the frequencies in Hz, ohm.
    std::vector<Complex> sweep(View<double> frequencies, const Run &run = {}) const;
    /// The caveats of an impedance, a sweep or a solution at the frequencies in Hz, which are those of the highest.
    std::vector<Caveat> sweep_caveats(View<double> frequencies) const;
    /// Each rod's current into the soil in A and its potential in V, when the feeder carries this current.
    RodArraySolveResult solve(double frequency, Complex current) const;
    /// The array as it is now, as an earth for any circuit.
    Impedance to_impedance() const;
};

/// Rods of any size at any places, and their wiring.
class RodArrayBuilder : public Handle<earthline_rod_array_builder> {
public:
    RodArrayBuilder(Adopt, earthline_rod_array_builder *handle) : Handle(handle, earthline_rod_array_builder_free) {}
    /// Starts an array of up to 4,000 rods that are added one by one.
    explicit RodArrayBuilder(const Earth &earth);
    /// Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added.
    RodArrayBuilder &add_rod(double radius, double length, double x, double y) &;
    RodArrayBuilder add_rod(double radius, double length, double x, double y) &&;
    /// Joins two rods that have been added by a straight run of the array's wire. Branches and loops are allowed.
    RodArrayBuilder &add_wire(std::size_t from, std::size_t to) &;
    RodArrayBuilder add_wire(std::size_t from, std::size_t to) &&;
    /// Joins two rods that have been added by an impedance of its own, ohm.
    RodArrayBuilder &add_link(std::size_t from, std::size_t to, const Impedance &impedance) &;
    RodArrayBuilder add_link(std::size_t from, std::size_t to, const Impedance &impedance) &&;
    /// The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
    RodArray build() const;
};

/// Rods spread evenly over a site.
class RodDesign : public Handle<earthline_rod_design> {
public:
    RodDesign(Adopt, earthline_rod_design *handle) : Handle(handle, earthline_rod_design_free) {}
    /// A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm.
    RodDesignSummaryResult summary() const;
    /// Why the impedance may be off. An ordinary design has none.
    std::vector<Caveat> caveats() const;
    /// A design's array, fed at rod places / 2.
    RodArray array() const;
};

/// A strip of land, and the kind of rod to be driven along it. The rods span its whole length and are fed at the
/// middle. Until a wire is set, a design is for the resistance of rods at one potential.
class RodSite : public Handle<earthline_rod_site> {
public:
    RodSite(Adopt, earthline_rod_site *handle) : Handle(handle, earthline_rod_site_free) {}
    /// A site of `site_length`, for rods of this radius and length. All are in m.
    explicit RodSite(const Earth &earth, double radius, double length, double site_length);
    /// Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
    RodSite &set_minimum_spacing(double spacing) &;
    RodSite set_minimum_spacing(double spacing) &&;
    /// Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
    RodSite &set_wire(const Impedance &impedance, double frequency) &;
    RodSite set_wire(const Impedance &impedance, double frequency) &&;
    /// Designs for the impedance at a frequency in Hz, with a wire as in `RodArray::set_wire_conductor`.
    RodSite &set_wire_conductor(const Conductor &conductor, double height, double frequency) &;
    RodSite set_wire_conductor(const Conductor &conductor, double height, double frequency) &&;
    /// The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is an
    /// Arrangement, and `separation` is that of two rows in m, or else any finite number. If no number will do, the
    /// status is Status::infeasible.
    RodDesign fewest_rods(Arrangement arrangement, double separation, double target) const;
    /// The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments are those
    /// of `RodSite::fewest_rods`.
    RodDesign best(Arrangement arrangement, double separation) const;
};

/// A victim's path, as points in m: a position along the source, and an x across it. A place on the victim is
/// named by its distance along this path from the first point.
class Route : public Handle<earthline_route> {
public:
    Route(Adopt, earthline_route *handle) : Handle(handle, earthline_route_free) {}
    /// Straight lines through up to 100,000 points. Repeated points are dropped.
    explicit Route(View<double> positions, View<double> xs);
    /// Parallel stretches at mean separations: each x holds from its position to the next, and the last to the
    /// position `end`. The steps have no length.
    static Route stepped(View<double> positions, View<double> xs, double end);
    /// Its length, m.
    double length() const;
    /// The position and the x at a distance along it, m.
    RoutePointAtResult point_at(double distance) const;
    /// The distance at which it first comes abreast of a position along the source, m.
    double distance_at(double position) const;
};

/// One reading in every sample. A sample that failed counts against each percentile and chance, and has a caveat.
class SampleSummary : public Handle<earthline_sample_summary> {
public:
    SampleSummary(Adopt, earthline_sample_summary *handle) : Handle(handle, earthline_sample_summary_free) {}
    /// The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and the
    /// highest. Samples that failed count as the highest from 50 % up, and as the lowest below that.
    Estimate percentile(double percent) const;
    /// The mean of the samples that did not fail.
    Estimate mean() const;
    /// The chance, from 0 to 1, that a reading keeps a limit.
    Estimate chance_of_passing(const Limit &limit) const;
    /// The share of the variance, from 0 to 1, that would go if the input of this name were known exactly: Sobol's
    /// first-order index.
    Estimate share(const std::string &input) const;
    /// The name of the input at this place in the order of falling shares, so the first matters most.
    std::string ranked_input(std::size_t index) const;
    /// Each sample's reading, and true if it failed and else 0. The reading of one that failed is 0.
    SampleSummaryReadingsResult readings() const;
    /// The message of the sample at this index, which failed.
    std::string failure(std::size_t index) const;
    /// The reasons why it may be off by more than its sampling error.
    std::vector<Caveat> caveats() const;
};

/// Values of some inputs, drawn so that each input's range is evenly covered.
class Samples : public Handle<earthline_samples> {
public:
    Samples(Adopt, earthline_samples *handle) : Handle(handle, earthline_samples_free) {}
    /// The cheapest mitigation that it can find to meet every limit in at least this many percent of up to 10,000
    /// samples, or else the closest. Wires on offer lie in each sample's soil, and earths keep their ohms.
    RobustDesign mitigate(const Study &study, const Mitigation &mitigation, double percent, const Run &run = {}) const;
    /// Draws `sample_count` samples, from 4 to 1,000,000, of up to 1000 inputs. An input's values follow from its
    /// name, the number of samples and the seed alone.
    explicit Samples(const Refs<UncertainInput> &inputs, std::size_t sample_count, std::size_t seed, const Run &run = {});
    /// How many there are.
    std::size_t count() const;
    /// The value in each sample of the input of this name, which is a number.
    std::vector<double> values(const std::string &input) const;
    /// One sample's soil, from the input of this name, which is a set of them.
    Earth earth(const std::string &input, std::size_t index) const;
    /// A study made anew with one sample's soils, leakages and coatings, to take any reading of.
    Study study(const Study &study, std::size_t index) const;
    /// Summarises n readings that the caller took, one for each sample in order. `failures` is true if a sample gave
    /// no reading, and else 0. With {} for `failures` all gave one.
    SampleSummary summarise(View<double> readings, const std::vector<bool> &failures = {}) const;
    /// Assesses a study in each sample. The reading is that of the worst of n cases, in the unit of the limit. A
    /// sample that fails counts against the result, and the rest go on.
    SampleSummary assess(const Study &study, const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run = {}) const;
    /// The caveats of the fits that soils were drawn from. Every summary repeats them.
    std::vector<Caveat> caveats() const;
};

/// How the value of a measure in one case changes with each lumped impedance, and with an earth anywhere. A
/// highest value is taken where it is now.
class Sensitivity : public Handle<earthline_sensitivity> {
public:
    Sensitivity(Adopt, earthline_sensitivity *handle) : Handle(handle, earthline_sensitivity_free) {}
    /// The value whose derivatives these are.
    double value() const;
    /// The distance along the victim at which it is read, m.
    double distance() const;
    /// How many lumped impedances the sources, the victims and the case have. They go in order of name.
    std::size_t count() const;
    /// The name of one impedance's element, or else a description of its terminals.
    std::string name(std::size_t index) const;
    /// The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for each
    /// ohm.
    SensitivityDerivativesResult derivatives() const;
    /// The same two for the one impedance of this name.
    SensitivityDerivativeResult derivative(const std::string &name) const;
    /// The derivative with respect to the conductance of a new earth at each of the distances in m, in the value's
    /// unit for each S. An earth helps most where it is lowest, and harms where it is positive.
    std::vector<double> by_earthing(const std::string &conductor, View<double> distances) const;
    /// The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.
    std::vector<Caveat> caveats() const;
};

/// One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow.
class Service : public Handle<earthline_service> {
public:
    Service(Adopt, earthline_service *handle) : Handle(handle, earthline_service_free) {}
    /// A train of this type that sets out from rest at a time in s.
    explicit Service(const std::string &name, const TrainType &train, double departure);
    /// Runs along a track between two positions in m, from where the last run ended or across a junction.
    Service &add_run(const std::string &track, double from, double to) &;
    Service add_run(const std::string &track, double from, double to) &&;
    /// Stops at the end of the last run for a time, s.
    Service &add_stop(double dwell) &;
    Service add_stop(double dwell) &&;
    /// Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
    Service &add_stop_until(double dwell, double departure) &;
    Service add_stop_until(double dwell, double departure) &&;
};

/// The value of a source against time: in V for a voltage source, in A for a current source. It is 0 before time
/// 0.
class Signal : public Handle<earthline_signal> {
public:
    Signal(Adopt, earthline_signal *handle) : Handle(handle, earthline_signal_free) {}
    /// The current of a short stroke of IEC 62305-1 with this crest in A, by one of the Stroke constants. The time
    /// constants come from public transcriptions, not from the standard.
    static Signal stroke(Stroke stroke, double peak);
    /// A jump to `amplitude` at time 0.
    static Signal step(double amplitude);
    /// A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
    static Signal ramp(double amplitude, double rise_time);
    /// amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s.
    static Signal double_exponential(double amplitude, double front, double tail);
    /// Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that its
    /// crest is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
    static Signal heidler(double peak, double front, double tail, double steepness);
    /// Points in any order, with times in s, joined by straight lines. The signal is 0 before the first and keeps the
    /// value of the last.
    static Signal sampled(View<double> times, View<double> values);
    /// The same signal, `delay` seconds later.
    static Signal delayed(const Signal &signal, double delay);
    /// The value at each of the times in s.
    std::vector<double> values(View<double> times) const;
};

/// The trains and faults of one moment.
class Snapshot : public Handle<earthline_snapshot> {
public:
    Snapshot(Adopt, earthline_snapshot *handle) : Handle(handle, earthline_snapshot_free) {}
    /// An empty line.
    explicit Snapshot();
    /// Adds a copy of a train.
    Snapshot &add_train(const Train &train) &;
    Snapshot add_train(const Train &train) &&;
    /// Adds a copy of a fault.
    Snapshot &add_fault(const Fault &fault) &;
    Snapshot add_fault(const Fault &fault) &&;
    /// The frequencies of all its trains' harmonics in rising order, Hz.
    std::vector<double> harmonics() const;
    /// The number of its trains and faults.
    std::size_t count() const;
};

/// The layers that best explain a survey.
class SoilFit : public Handle<earthline_soil_fit> {
public:
    SoilFit(Adopt, earthline_soil_fit *handle) : Handle(handle, earthline_soil_fit_free) {}
    /// The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative standard
    /// error of a reading of weight 1 that the ranges rest on.
    SoilFitSummaryResult summary() const;
    /// The fitted earth, as a new handle.
    Earth earth() const;
    /// For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
    /// fitted / measured - 1.
    SoilFitReadingsResult readings() const;
    /// The least and the greatest value of one Layer parameter among the earths that fit about as well: its 95 %
    /// confidence interval, with all the others free. It stops at the search's bounds.
    SoilFitRangeResult range(Layer parameter, std::size_t layer) const;
    /// For each layer, true if the readings resolve it. It is false if the range of its resistivity or its thickness
    /// spans more than a factor of 5, or reaches a bound that the library set.
    std::vector<bool> resolved() const;
    /// What the readings leave open, or the layers leave unexplained.
    std::vector<Caveat> caveats() const;
    /// Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.
    std::vector<Caveat> caveats_at(double frequency) const;
};

/// A circuit's steady state at one frequency.
class Solution : public Handle<earthline_solution> {
public:
    Solution(Adopt, earthline_solution *handle) : Handle(handle, earthline_solution_free) {}
    /// The voltage of each of the terminals against remote earth, V.
    std::vector<Complex> voltages(View<Terminal> terminals) const;
    /// The current towards higher positions at each of the places on conductors, A.
    std::vector<Complex> currents(View<Terminal> terminals) const;
    /// The current into a named element at each of its terminals, A.
    std::vector<Complex> element_currents(const std::string &name) const;
    /// Why the lines' constants may be off at this frequency. An ordinary solution has none.
    std::vector<Caveat> caveats() const;
};

/// From 1 to 10,000 arrays of four electrodes, in any order. Current enters the earth at A and leaves at B, and
/// the voltage is that of M against N. The electrodes of an array are points at one depth.
class Sounding : public Handle<earthline_sounding> {
public:
    Sounding(Adopt, earthline_sounding *handle) : Handle(handle, earthline_sounding_free) {}
    /// Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each array's depth in m,
    /// or is {} for the surface.
    static Sounding wenner(View<double> spacings, View<double> depths = {});
    /// Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is {} for the surface.
    static Sounding schlumberger(View<double> half_current_spacings, View<double> half_potential_spacings, View<double> depths = {});
    /// Arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths` has each
    /// array's depth in m, or is {} for the surface. `places` is depths by 8.
    static Sounding general(const Matrix<double> &places, View<double> depths = {});
    /// For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth.
    std::vector<double> geometric_factors() const;
    /// The apparent resistivity that each array reads in this earth, ohm m.
    std::vector<double> apparent_resistivities(const Earth &earth) const;
};

/// A railway or any circuit, and the paths that its routes follow on a map. A position on a route is the chainage
/// of its path, so the path must cover the route.
class Source : public Handle<earthline_source> {
public:
    Source(Adopt, earthline_source *handle) : Handle(handle, earthline_source_free) {}
    /// A railway. Each case gives its trains and faults.
    static Source railway(const Railway &railway);
    /// Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
    static Source circuit(const Circuit &circuit, double frequency);
    /// Lays a named route along a path, or the main route if `route` is {}.
    Source &set_along(const Alignment &alignment, const std::optional<std::string> &route = {}) &;
    Source set_along(const Alignment &alignment, const std::optional<std::string> &route = {}) &&;
    /// Names it, as all but one source of a study must be. In that study its main route is then "name", and its other
    /// routes, its nodes and its elements are "name/" and their own names.
    Source &set_name(const std::string &name) &;
    Source set_name(const std::string &name) &&;
};

/// One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth.
class Span : public Handle<earthline_span> {
public:
    Span(Adopt, earthline_span *handle) : Handle(handle, earthline_span_free) {}
    /// A lossless span, `length` m long, with the ground wire's footing at each end.
    static Span from_modes(const WireModes &modes, double length, const Footing &sending, const Footing &receiving);
    /// A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire, and its
    /// other phases carry no current or charge.
    static Span from_tower(const Tower &tower, const std::string &phase, double length, const Footing &sending, const Footing &receiving);
    /// The image parameters at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
    std::vector<ImageParameters> sweep(View<double> frequencies, const Run &run = {}) const;
    /// The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A threshold of 0
    /// gives the stop bands of a lossless span. A span with losses needs a threshold above their floor.
    std::vector<StopBand> stop_bands(double low, double high, double threshold, const Run &run = {}) const;
    /// Why the parameters at the frequencies in Hz may be off.
    std::vector<Caveat> caveats(View<double> frequencies) const;
};

/// The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
class Spectrum : public Handle<earthline_spectrum> {
public:
    Spectrum(Adopt, earthline_spectrum *handle) : Handle(handle, earthline_spectrum_free) {}
    /// A spectrum from n frequencies in Hz and their values, in any order.
    explicit Spectrum(View<double> frequencies, View<Complex> values);
    /// The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each odd
    /// order n. Miyashita measured a content of 1 to 3.
    static Spectrum locomotive(double frequency, double current, double content, std::size_t highest_order);
    /// The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz.
    static Spectrum rectifier(double frequency, double voltage, std::size_t pulses, std::size_t highest_order);
    /// The frequencies in rising order, Hz.
    std::vector<double> frequencies() const;
    /// The value at each frequency.
    std::vector<Complex> values() const;
    /// What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the impedance
    /// of its transformer and the line.
    static Spectrum filtered(const Spectrum &spectrum, const Impedance &filter, const Impedance &beyond);
    /// The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
    /// equivalent disturbing current for a cable.
    double weighted(Weighting weighting) const;
    /// The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for C-message.
    double weighted_for_open_wires(Weighting weighting) const;
    /// The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
    std::vector<Caveat> weighting_caveats(Weighting weighting) const;
    /// Each harmonic's share of the weighted power.
    std::vector<double> shares(Weighting weighting) const;
};

/// What a person stands on, for IEEE 80's limits. Its formulas come from public transcriptions.
class StandingSurface : public Handle<earthline_standing_surface> {
public:
    StandingSurface(Adopt, earthline_standing_surface *handle) : Handle(handle, earthline_standing_surface_free) {}
    /// Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal.
    static StandingSurface bare(double resistivity);
    /// A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in ohm m.
    static StandingSurface surface_layer(double soil_resistivity, double layer_resistivity, double thickness);
    /// The surface layer's derating factor Cs, which is 1 on bare soil.
    double derating() const;
    /// The tolerable touch voltage for an Body and a shock of 0.03 to 3 s.
    Limit touch_limit(Body body, double duration) const;
    /// The tolerable step voltage for an Body and a shock of 0.03 to 3 s.
    Limit step_limit(Body body, double duration) const;
};

/// A fitted line in a simulation with a fixed time step. It starts at rest. The currents into the line are
/// conductance * voltages + history, with the n conductors at its start first and then those at its end.
class Stepper : public Handle<earthline_stepper> {
public:
    Stepper(Adopt, earthline_stepper *handle) : Handle(handle, earthline_stepper_free) {}
    /// The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is longer
    /// than the shortest delay, and is otherwise symmetric. The result is n by n.
    Matrix<double> conductance() const;
    /// Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing.
    Stepper &step(View<double> voltages) &;
    Stepper step(View<double> voltages) &&;
    /// The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing.
    std::vector<double> history() const;
    /// The 2n currents into the line in the last step, A. It allocates nothing.
    std::vector<double> currents() const;
    /// Puts the line at rest again. It allocates nothing.
    Stepper &reset() &;
    Stepper reset() &&;
    /// The caveats of the model, and one if the time step is longer than the shortest delay.
    std::vector<Caveat> caveats() const;
};

/// Sources and victims, checked and ready for any case.
class Study : public Handle<earthline_study> {
public:
    Study(Adopt, earthline_study *handle) : Handle(handle, earthline_study_free) {}
    /// Reads a measure in each of the cases, and sets the worst beside a limit. A case that fails fails the call.
    Assessment assess(const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run = {}) const;
    /// The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The measure's
    /// victim moves as a whole, and its separation is that of its nearest point from x = 0.
    double least_separation(const Measure &measure, const Limit &limit, const Refs<Case> &cases, double nearest, double farthest, const Run &run = {}) const;
    /// The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of the
    /// source's reach.
    double longest_parallel_run(const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run = {}) const;
    /// The caveats of the least separation, which it finds again on one thread: those of the assessment there.
    std::vector<Caveat> least_separation_caveats(const Measure &measure, const Limit &limit, const Refs<Case> &cases, double nearest, double farthest) const;
    /// The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than the
    /// whole route.
    std::vector<Caveat> longest_parallel_run_caveats(const Measure &measure, const Limit &limit, const Refs<Case> &cases) const;
    /// Checks the builder's study and divides its routes. The builder stays usable.
    explicit Study(const StudyBuilder &builder);
    /// The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else the
    /// closest. Ask the design whether it passes.
    Design mitigate(const Mitigation &mitigation, const Run &run = {}) const;
    /// The study with n remedies installed.
    Study with_remedies(const Refs<Remedy> &remedies) const;
    /// The derivatives of a measure in one case, with respect to all lumped impedances at once.
    Sensitivity sensitivity(const Measure &measure, const Case &condition) const;
    /// The steady state of a case at the source's own frequency.
    Induced solve(const Case &condition) const;
    /// The steady state at one of a case's harmonics, Hz.
    Induced solve_harmonic(const Case &condition, double frequency) const;
    /// The noise at a port in each of the cases. The port is two wires of a victim at a distance, or two centre taps.
    Noise noise(const Port &port, const Refs<Case> &cases, const Run &run = {}) const;
};

/// Gathers the victims and the mitigation of a study.
class StudyBuilder : public Handle<earthline_study_builder> {
public:
    StudyBuilder(Adopt, earthline_study_builder *handle) : Handle(handle, earthline_study_builder_free) {}
    /// Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite
    /// wires do, through the air and through the soil, and every one reacts on every other.
    static StudyBuilder on_map(const Source &source);
    /// Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of its
    /// own.
    StudyBuilder &add_source(const Source &source) &;
    StudyBuilder add_source(const Source &source) &&;
    /// Starts a study beside a straight railway, where each stretch couples as endless lines do.
    static StudyBuilder beside_railway(const Railway &railway);
    /// Starts a study beside any circuit, whose sources run at a frequency in Hz.
    static StudyBuilder beside_circuit(const Circuit &circuit, double frequency);
    /// Starts from a study's description, to add mitigation to or to read one part of.
    static StudyBuilder new_from(const Study &study);
    /// Adds a copy of a victim. All victims couple to each other as well as to the source.
    StudyBuilder &add_victim(const Victim &victim) &;
    StudyBuilder add_victim(const Victim &victim) &&;
    /// Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a distance.
    StudyBuilder &add_element(const Element &element) &;
    StudyBuilder add_element(const Element &element) &&;
    /// Lets all currents between two positions in m return through another earth. On a map it changes the earth of
    /// the first source alone.
    StudyBuilder &add_earth_between(double from, double to, const Earth &earth) &;
    StudyBuilder add_earth_between(double from, double to, const Earth &earth) &&;
    /// Strings wires along a route of their own, each with an earth of this impedance at both ends.
    StudyBuilder &add_screening_wires(const Route &route, const CrossSection &wires, const Impedance &earth) &;
    StudyBuilder add_screening_wires(const Route &route, const CrossSection &wires, const Impedance &earth) &&;
    /// Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the source's
    /// terminal `feed`.
    StudyBuilder &add_counter_phase_wires(const Route &route, const CrossSection &wires, const Terminal &feed, double ratio) &;
    StudyBuilder add_counter_phase_wires(const Route &route, const CrossSection &wires, const Terminal &feed, double ratio) &&;
    /// Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is {}.
    StudyBuilder &set_along(const std::optional<std::string> &route = {}) &;
    StudyBuilder set_along(const std::optional<std::string> &route = {}) &&;
    /// Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error of
    /// each victim's voltage, as a share of its peak.
    StudyBuilder &set_tolerance(double tolerance) &;
    StudyBuilder set_tolerance(double tolerance) &&;
    /// Keeps one way in which the source acts on the victims: one of the Part constants.
    StudyBuilder &set_only(Part part) &;
    StudyBuilder set_only(Part part) &&;
    /// Checks the builder's study and divides its routes. The builder stays usable.
    Study build() const;
};

/// Checked readings of one site, ready to be fitted.
class Survey : public Handle<earthline_survey> {
public:
    Survey(Adopt, earthline_survey *handle) : Handle(handle, earthline_survey_free) {}
    /// Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays usable.
    explicit Survey(const SurveyBuilder &builder);
    /// Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and the
    /// same readings give the same fit in any order.
    SoilFit fit(const Run &run = {}) const;
};

/// Gathers up to 1000 readings, and the options of their fit.
class SurveyBuilder : public Handle<earthline_survey_builder> {
public:
    SurveyBuilder(Adopt, earthline_survey_builder *handle) : Handle(handle, earthline_survey_builder_free) {}
    /// Starts a survey with no readings.
    explicit SurveyBuilder();
    /// Adds the resistance V / I that each of the sounding's n arrays read, ohm. A weight multiplies its reading's
    /// squared misfit, and 0 leaves the reading out. With {} for `weights` each is 1.
    SurveyBuilder &add_resistances(const Sounding &sounding, View<double> resistances, View<double> weights = {}) &;
    SurveyBuilder add_resistances(const Sounding &sounding, View<double> resistances, View<double> weights = {}) &&;
    /// The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be {}.
    SurveyBuilder &add_apparent_resistivities(const Sounding &sounding, View<double> resistivities, View<double> weights = {}) &;
    SurveyBuilder add_apparent_resistivities(const Sounding &sounding, View<double> resistivities, View<double> weights = {}) &&;
    /// Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to 6.
    SurveyBuilder &set_layers(std::size_t layers) &;
    SurveyBuilder set_layers(std::size_t layers) &&;
    /// Seeks one Layer parameter of a layer from `low` to `high`. Layer 0 is at the surface. It replaces any earlier
    /// bound or fixed value.
    SurveyBuilder &bound(Layer parameter, std::size_t layer, double low, double high) &;
    SurveyBuilder bound(Layer parameter, std::size_t layer, double low, double high) &&;
    /// Holds one Layer parameter of a layer at a known value.
    SurveyBuilder &fix(Layer parameter, std::size_t layer, double value) &;
    SurveyBuilder fix(Layer parameter, std::size_t layer, double value) &&;
    /// States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated from
    /// the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
    SurveyBuilder &set_noise(double relative_error) &;
    SurveyBuilder set_noise(double relative_error) &&;
    /// With true the fit resists outliers. With false, as at the start, it is by least squares.
    SurveyBuilder &set_robust(bool robust) &;
    SurveyBuilder set_robust(bool robust) &&;
    /// Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays usable.
    Survey build() const;
};

/// A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it.
class TestLine : public Handle<earthline_test_line> {
public:
    TestLine(Adopt, earthline_test_line *handle) : Handle(handle, earthline_test_line_free) {}
    /// Checks that there is a measured wire. The builder stays usable.
    explicit TestLine(const TestLineBuilder &builder);
    /// The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
    Complex impedance(const Earth &earth, double frequency) const;
    /// The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
    /// ohm/m. If none from 1e-7 to 100 S/m does, the status is Status::infeasible.
    double conductivity(double frequency, Complex impedance) const;
    /// A caveat if an error of 1 % in that reactance would halve or double the conductivity.
    std::vector<Caveat> conductivity_caveats(double frequency, Complex impedance) const;
};

/// Gathers the conductors of a test line, up to 50.
class TestLineBuilder : public Handle<earthline_test_line_builder> {
public:
    TestLineBuilder(Adopt, earthline_test_line_builder *handle) : Handle(handle, earthline_test_line_builder_free) {}
    /// Starts a test line with no conductors.
    explicit TestLineBuilder();
    /// Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
    TestLineBuilder &add_wire(const Conductor &conductor, double x, double height) &;
    TestLineBuilder add_wire(const Conductor &conductor, double x, double height) &&;
    /// Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends.
    TestLineBuilder &add_earthed(const Conductor &conductor, double x, double height) &;
    TestLineBuilder add_earthed(const Conductor &conductor, double x, double height) &&;
    /// Checks that there is a measured wire. The builder stays usable.
    TestLine build() const;
};

/// Trains over a period of time. Its values are checked by `Railway::operate`.
class Timetable : public Handle<earthline_timetable> {
public:
    Timetable(Adopt, earthline_timetable *handle) : Handle(handle, earthline_timetable_free) {}
    /// An empty timetable between two times, s.
    explicit Timetable(double from, double to);
    /// Adds a copy of a service.
    Timetable &add_service(const Service &service) &;
    Timetable add_service(const Service &service) &&;
    /// Adds a copy of a trajectory.
    Timetable &add_trajectory(const Trajectory &trajectory) &;
    Timetable add_trajectory(const Trajectory &trajectory) &&;
    /// Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m.
    Timetable &add_gradient(const std::string &track, double from, double to, double gradient) &;
    Timetable add_gradient(const std::string &track, double from, double to, double gradient) &&;
    /// Limits the speed on a track between two positions in m, m/s.
    Timetable &add_speed_limit(const std::string &track, double from, double to, double speed) &;
    Timetable add_speed_limit(const std::string &track, double from, double to, double speed) &&;
    /// Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
    Timetable &set_step(double step) &;
    Timetable set_step(double step) &&;
    /// Sets the distance between the positions of the profiles, m. The default is 500 m.
    Timetable &set_spacing(double spacing) &;
    Timetable set_spacing(double spacing) &&;
};

/// The wires and cables of a line's cross-section, each with its role.
class Tower : public Handle<earthline_tower> {
public:
    Tower(Adopt, earthline_tower *handle) : Handle(handle, earthline_tower_free) {}
    /// Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays usable.
    explicit Tower(const TowerBuilder &builder);
    /// The number of rows, n, in a form: one of the Form constants.
    std::size_t row_count(Form form) const;
    /// The row of a phase or a conductor in a form.
    std::size_t index(Form form, const std::string &name) const;
    /// The name of a row in a form.
    std::string name(Form form, std::size_t index) const;
    /// The tower as a cross-section, for `CrossSection::sweep` and for circuits.
    CrossSection cross_section(Form form) const;
    /// Why the matrices, sequences, pi circuits and modes of a form may be off at any of n frequencies in Hz.
    std::vector<Caveat> caveats(Form form, View<double> frequencies) const;
    /// The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz.
    /// `series_impedance` is n by n. `shunt_admittance` is n by n.
    TowerMatricesResult matrices(Form form, double frequency) const;
    /// The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m. It is negative off the
    /// diagonal. Only a lossy dielectric makes it vary with frequency. The result is n by n.
    Matrix<double> maxwell_capacitance(Form form, double frequency) const;
    /// The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off it.
    /// The result is n by n.
    Matrix<double> partial_capacitance(Form form, double frequency) const;
    /// The n by n potential coefficients, which give voltages from charges, m/F. The result is n by n.
    Matrix<double> potential_coefficients(Form form, double frequency) const;
    /// The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the n by n
    /// impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
    /// `series_impedance` is n by n. `shunt_admittance` is n by n.
    TowerExactPiResult exact_pi(Form form, double frequency, double line_length) const;
    /// The modes at the frequencies from 1 mHz up, each keeping its index throughout. They are numbered fastest first
    /// at the lowest frequency. For one frequency after another, the results get n propagation constants in 1/m, and
    /// n by n matrices with a column of voltages and of currents for each mode. `propagation_constants` is
    /// frequencies by n. `voltage_vectors` is n by n, for each of frequencies. `current_vectors` is n by n, for each
    /// of frequencies.
    TowerModesResult modes(Form form, View<double> frequencies, const Run &run = {}) const;
    /// The number of three-phase circuits.
    std::size_t circuit_count() const;
    /// The values of a circuit in one of the SequenceKind sequences, at a frequency in Hz.
    Sequence sequence(std::size_t circuit, SequenceKind sequence, double frequency) const;
    /// `Tower::exact_pi` for one sequence of one circuit alone.
    TowerSequenceExactPiResult sequence_exact_pi(std::size_t circuit, SequenceKind sequence, double frequency, double line_length) const;
    /// The zero-sequence mutual impedance of two circuits, ohm/m.
    Complex zero_mutual_impedance(std::size_t first, std::size_t second, double frequency) const;
    /// The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the untransposed
    /// line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive and negative
    /// sequence. `series_impedance` is n by n. `shunt_admittance` is n by n.
    TowerSequenceMatricesResult sequence_matrices(double frequency) const;
};

/// Gathers the wires of a tower and their roles, in any order. `Tower` checks them.
class TowerBuilder : public Handle<earthline_tower_builder> {
public:
    TowerBuilder(Adopt, earthline_tower_builder *handle) : Handle(handle, earthline_tower_builder_free) {}
    /// Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan, all in m.
    /// It acts at its mean height. It must also get a role, as a phase or as earthed.
    TowerBuilder &add_wire(const std::string &name, const Conductor &conductor, double x, double height, double sag) &;
    TowerBuilder add_wire(const std::string &name, const Conductor &conductor, double x, double height, double sag) &&;
    /// Starts a tower that stands on this earth.
    explicit TowerBuilder(const Earth &earth);
    /// Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m and a
    /// level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
    TowerBuilder &add_bundle(const std::string &name, const Conductor &conductor, double x, double height, double sag, std::size_t count, double spacing) &;
    TowerBuilder add_bundle(const std::string &name, const Conductor &conductor, double x, double height, double sag, std::size_t count, double spacing) &&;
    /// Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name "n",
    /// its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no sag.
    TowerBuilder &add_cable(const std::string &name, const Cable &cable, double x, double height, double sag) &;
    TowerBuilder add_cable(const std::string &name, const Cable &cable, double x, double height, double sag) &&;
    /// Marks wires or cable conductors as one phase, which may share a name with one of them.
    TowerBuilder &add_phase(const std::string &name, View<std::string> wires) &;
    TowerBuilder add_phase(const std::string &name, View<std::string> wires) &&;
    /// Marks wires or cable conductors as earthed: ground wires, neutrals and screens.
    TowerBuilder &add_earthed(View<std::string> wires) &;
    TowerBuilder add_earthed(View<std::string> wires) &&;
    /// Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases needs no
    /// mark: they are circuit 0.
    TowerBuilder &add_circuit(const std::string &first, const std::string &second, const std::string &third) &;
    TowerBuilder add_circuit(const std::string &first, const std::string &second, const std::string &third) &&;
    /// Chooses the earth formula, one of the Formula constants.
    TowerBuilder &set_formula(Formula formula) &;
    TowerBuilder set_formula(Formula formula) &&;
    /// With true, current and charge may crowd to one side of a wire or a cable, as in a formation. With false, as at
    /// first, they spread evenly.
    TowerBuilder &set_proximity(bool included) &;
    TowerBuilder set_proximity(bool included) &&;
    /// Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays usable.
    Tower build() const;
};

/// Two rails and the wires that belong to them. Its values are checked when the railway is built.
class Track : public Handle<earthline_track> {
public:
    Track(Adopt, earthline_track *handle) : Handle(handle, earthline_track_free) {}
    /// Joins the contact wire, messenger and positive feeders at these positions, m.
    Track &add_jumpers(View<double> positions) &;
    Track add_jumpers(View<double> positions) &&;
    /// Joins the negative feeder to the rails at these positions in m, and so at each substation too.
    Track &add_return_connections(View<double> positions) &;
    Track add_return_connections(View<double> positions) &&;
    /// Cuts both rails at these positions, m.
    Track &add_insulated_joints(View<double> positions) &;
    Track add_insulated_joints(View<double> positions) &&;
    /// Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
    Track &add_neutral_sections(View<double> positions) &;
    Track add_neutral_sections(View<double> positions) &&;
    /// A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, in m. `leakage` is that of both
    /// rails together, S/m.
    explicit Track(const std::string &name, double x, const Rail &rail, double rail_spacing, double leakage);
    /// A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and a
    /// return wire for the rails.
    static Track without_rails(const std::string &name);
    /// Adds a wire in an Role, at `x` from the route's axis and a height, m.
    Track &add_wire(Role role, const Conductor &conductor, double x, double height) &;
    Track add_wire(Role role, const Conductor &conductor, double x, double height) &&;
    /// Adds a wire in an Role that runs only between two positions, m. Where one wire ends and another of its role
    /// begins, they are one conductor.
    Track &add_wire_between(Role role, const Conductor &conductor, double x, double height, double from, double to) &;
    Track add_wire_between(Role role, const Conductor &conductor, double x, double height, double from, double to) &&;
    /// Lets the track and its wires run only between two positions, m.
    Track &set_between(double from, double to) &;
    Track set_between(double from, double to) &&;
    /// Raises the rails' centres to this height, m.
    Track &set_rail_height(double height) &;
    Track set_rail_height(double height) &&;
    /// Gives the stretch between two positions in m another leakage, S/m.
    Track &add_leakage_between(double from, double to, double leakage) &;
    Track add_leakage_between(double from, double to, double leakage) &&;
};

/// A train at one place. Its values are checked when a snapshot is solved.
class Train : public Handle<earthline_train> {
public:
    Train(Adopt, earthline_train *handle) : Handle(handle, earthline_train_free) {}
    /// A train at a position in m that draws a fixed phasor, A.
    static Train current(const std::string &name, const std::string &track, double position, Complex current);
    /// A train that is an impedance, ohm.
    static Train impedance(const std::string &name, const std::string &track, double position, const Impedance &impedance);
    /// A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars positive
    /// when it lags.
    static Train power(const std::string &name, const std::string &track, double position, Complex power);
    /// Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
    Train &set_braking_limit(double start, double end) &;
    Train set_braking_limit(double start, double end) &&;
    /// Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`, V.
    Train &set_traction_limit(double start, double end) &;
    Train set_traction_limit(double start, double end) &&;
    /// Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
    Train &set_spectrum(View<double> frequencies, View<Complex> ratios) &;
    Train set_spectrum(View<double> frequencies, View<Complex> ratios) &&;
    /// Moves the train to a position, m.
    Train &set_position(double position) &;
    Train set_position(double position) &&;
    /// Where it stands on a cut, puts it on the side of the lower positions.
    Train &set_before() &;
    Train set_before() &&;
};

/// A type of train. Its values are checked when a timetable is run.
class TrainType : public Handle<earthline_train_type> {
public:
    TrainType(Adopt, earthline_train_type *handle) : Handle(handle, earthline_train_type_free) {}
    /// A train of a mass in kg, whose tractive effort has n points of speed in m/s and force in N. The highest speed
    /// is its top speed. Its running resistance is a + b v + c v^2 in N, and it brakes at `deceleration` in m/s^2.
    /// `efficiency` is that between the pantograph and the wheels.
    explicit TrainType(double mass, View<double> speeds, View<double> forces, double a, double b, double c, double deceleration, double efficiency);
    /// Adds the mass that stands for the inertia of its wheels and motors, kg.
    TrainType &set_rotating_mass(double mass) &;
    TrainType set_rotating_mass(double mass) &&;
    /// Caps the power at the wheels, in traction and in electric braking, W.
    TrainType &set_max_power(double power) &;
    TrainType set_max_power(double power) &&;
    /// Adds a power that it takes all the while, W.
    TrainType &set_auxiliaries(double power) &;
    TrainType set_auxiliaries(double power) &&;
    /// Makes its current lag on an AC railway, at a power factor from 0.1 to 1.
    TrainType &set_power_factor(double power_factor) &;
    TrainType set_power_factor(double power_factor) &&;
    /// Gives it a length in m, so that a speed limit holds until its tail has passed.
    TrainType &set_length(double train_length) &;
    TrainType set_length(double train_length) &&;
    /// Lets it brake electrically, up to an effort of n points in m/s and N. It returns all that its auxiliaries
    /// leave up to a voltage of `start` and none at `end`, in V, and burns the rest.
    TrainType &set_regenerative_braking(View<double> speeds, View<double> forces, double start, double end) &;
    TrainType set_regenerative_braking(View<double> speeds, View<double> forces, double start, double end) &&;
    /// Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the lower
    /// `end`, V.
    TrainType &set_traction_limit(double start, double end) &;
    TrainType set_traction_limit(double start, double end) &&;
};

/// A train whose position and power against time are given.
class Trajectory : public Handle<earthline_trajectory> {
public:
    Trajectory(Adopt, earthline_trajectory *handle) : Handle(handle, earthline_trajectory_free) {}
    /// A trajectory with no samples yet.
    explicit Trajectory(const std::string &name);
    /// Adds samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines join
    /// them.
    Trajectory &add_samples(const std::string &track, View<double> times, View<double> positions, View<Complex> powers) &;
    Trajectory add_samples(const std::string &track, View<double> times, View<double> positions, View<Complex> powers) &&;
    /// Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.
    Trajectory &set_braking_limit(double start, double end) &;
    Trajectory set_braking_limit(double start, double end) &&;
};

/// A study in time: how long, how fine, what drives it and what is recorded.
class Transient : public Handle<earthline_transient> {
public:
    Transient(Adopt, earthline_transient *handle) : Handle(handle, earthline_transient_free) {}
    /// A study from time 0 to `duration`, with a sample every `resolution`, both in s.
    explicit Transient(double duration, double resolution);
    /// Stops halving the internal step once each waveform's uncertainty is within this share of its peak. It is 0.01
    /// unless set.
    Transient &set_tolerance(double tolerance) &;
    Transient set_tolerance(double tolerance) &&;
    /// Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source add up.
    Transient &add_drive(const std::string &source, const Signal &signal) &;
    Transient add_drive(const std::string &source, const Signal &signal) &&;
    /// Connects a limiter between two terminals. Its voltage and current count from the first to the second.
    Transient &add_limiter(const Terminal &from, const Terminal &to, const Limiter &limiter) &;
    Transient add_limiter(const Terminal &from, const Terminal &to, const Limiter &limiter) &&;
    /// Records the voltage of one terminal against another, which may be remote earth, V.
    Transient &read_voltage(const Terminal &plus, const Terminal &minus) &;
    Transient read_voltage(const Terminal &plus, const Terminal &minus) &&;
    /// Records the current in a conductor towards higher positions, A.
    Transient &read_current(const Terminal &terminal) &;
    Transient read_current(const Terminal &terminal) &&;
    /// Records the current into a named element at one of its terminals, counted from 0, A.
    Transient &read_element_current(const std::string &name, std::size_t terminal) &;
    Transient read_element_current(const std::string &name, std::size_t terminal) &&;
};

/// A named quantity that is known only within a range, or a set of whole soils. Inputs are independent of each
/// other.
class UncertainInput : public Handle<earthline_uncertain_input> {
public:
    UncertainInput(Adopt, earthline_uncertain_input *handle) : Handle(handle, earthline_uncertain_input_free) {}
    /// Any number, which the caller puts into a model. `distribution` is one of the Distribution constants.
    explicit UncertainInput(const std::string &name, Distribution distribution, double low, double high);
    /// A study's soil resistivity in ohm m, with an Distribution. In layers it is that of the top one, and the others
    /// keep their ratios to it. An earth that was given in ohms stays as it is.
    static UncertainInput resistivity(const std::string &name, Distribution distribution, double low, double high);
    /// The leakage in S/m of every track of a study, both rails together, with an Distribution. A stretch with
    /// another leakage keeps its ratio to its track's, unless that was zero.
    static UncertainInput rail_leakage(const std::string &name, Distribution distribution, double low, double high);
    /// The coating resistance in ohm m2 of every pipe among a study's victims, with an Distribution. A section with
    /// another coating keeps its ratio to its victim's.
    static UncertainInput coating_resistance(const std::string &name, Distribution distribution, double low, double high);
    /// Up to 100,000 whole soils that are all as likely, such as those of several seasons.
    static UncertainInput earths(const std::string &name, const Refs<Earth> &earths);
    /// The whole soils that fit a sounding, each as often as the readings make it likely.
    static UncertainInput fitted_earths(const std::string &name, const SoilFit &fit);
    /// Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
    UncertainInput &apply_to(const std::string &name) &;
    UncertainInput apply_to(const std::string &name) &&;
    /// Applies a soil to this one of a study's earths. A study with several earths needs it.
    UncertainInput &apply_in_place_of(const Earth &earth) &;
    UncertainInput apply_in_place_of(const Earth &earth) &&;
};

/// Conductors that share a path near a source. Every place on it is a distance in m, in a terminal too: the
/// chainage of its alignment, or the distance along its route. It is checked as a whole when a study is made.
class Victim : public Handle<earthline_victim> {
public:
    Victim(Adopt, earthline_victim *handle) : Handle(handle, earthline_victim_free) {}
    /// Lays a cross-section along a route. A conductor's x is then its offset from the route. Its name must differ
    /// from all others in the study.
    explicit Victim(const Route &route, const CrossSection &cross_section);
    /// Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond in the
    /// study joins on.
    static Victim along(const Alignment &alignment, const CrossSection &cross_section);
    /// Lays another cross-section between two distances. Conductors continue by name.
    Victim &add_section(const CrossSection &cross_section, double from, double to) &;
    Victim add_section(const CrossSection &cross_section, double from, double to) &&;
    /// Makes two wires change places.
    Victim &add_transposition(const std::string &a, const std::string &b, double distance) &;
    Victim add_transposition(const std::string &a, const std::string &b, double distance) &&;
    /// Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an
    /// electrode.
    Victim &add_earth(const std::string &conductor, double distance, const Impedance &impedance) &;
    Victim add_earth(const std::string &conductor, double distance, const Impedance &impedance) &&;
    /// An earth in the soil beside the route, which passes on the potential that the source raises there.
    Victim &add_electrode(const std::string &conductor, double distance, const Impedance &impedance) &;
    Victim add_electrode(const std::string &conductor, double distance, const Impedance &impedance) &&;
    /// Connects an impedance between two wires, as a telephone is.
    Victim &add_termination(const std::string &a, const std::string &b, double distance, const Impedance &impedance) &;
    Victim add_termination(const std::string &a, const std::string &b, double distance, const Impedance &impedance) &&;
    /// Breaks a conductor, as a pipe's insulating joint does.
    Victim &add_cut(const std::string &conductor, double distance) &;
    Victim add_cut(const std::string &conductor, double distance) &&;
    /// Puts an impedance into a conductor.
    Victim &add_series_impedance(const std::string &conductor, double distance, const Impedance &impedance) &;
    Victim add_series_impedance(const std::string &conductor, double distance, const Impedance &impedance) &&;
    /// Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote earth.
    Victim &add_drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance) &;
    Victim add_drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance) &&;
    /// Cuts a pair and joins its parts by an ideal 1:1 transformer.
    Victim &add_isolating_transformer(const std::string &a, const std::string &b, double distance) &;
    Victim add_isolating_transformer(const std::string &a, const std::string &b, double distance) &&;
    /// Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit.
    Victim &add_centre_tap(const std::string &a, const std::string &b, double distance, const std::string &node) &;
    Victim add_centre_tap(const std::string &a, const std::string &b, double distance, const std::string &node) &&;
    /// Puts equal windings on one core into each of the conductors, one of which is earthed at both ends.
    Victim &add_neutralising_transformer(View<std::string> conductors, double distance, const Impedance &winding, const Impedance &magnetising) &;
    Victim add_neutralising_transformer(View<std::string> conductors, double distance, const Impedance &winding, const Impedance &magnetising) &&;
    /// Adds a copy of any element between its conductors, named nodes and remote earth.
    Victim &add_element(const Element &element) &;
    Victim add_element(const Element &element) &&;
    /// Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these screening
    /// factors in these fields, V/m.
    Victim &set_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors) &;
    Victim set_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors) &&;
    /// `Victim::set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its reactance
    /// as resistance. The loss angle is the same at harmonics.
    Victim &set_lossy_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors, double loss_tangent) &;
    Victim set_lossy_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors, double loss_tangent) &&;
    /// The victim far from any source, as a circuit whose positions are its distances.
    Circuit circuit() const;
    /// The caveats of its circuit and its balance at the frequencies in Hz.
    std::vector<Caveat> circuit_caveats(View<double> frequencies) const;
    /// The circuit balance in dB at each of the frequencies in Hz, at most 300: a voltage between earth and the
    /// centre of an ideal coil across `driven`, over what it raises across `read`.
    std::vector<double> circuit_balance(const Port &driven, const Port &read, View<double> frequencies, const Run &run = {}) const;
};

/// The voltage that may last for each duration. Between two points the lower voltage applies.
class VoltageCurve : public Handle<earthline_voltage_curve> {
public:
    VoltageCurve(Adopt, earthline_voltage_curve *handle) : Handle(handle, earthline_voltage_curve_free) {}
    /// The caller's own curve: n durations in s and voltages in V, in any order. A duration of INFINITY gives the
    /// voltage that may last for ever.
    explicit VoltageCurve(const std::string &name, View<double> durations, View<double> voltages);
    /// EN 50122-1:2011's touch voltages on AC railways, from a public transcription.
    static VoltageCurve en_50122_ac();
    /// EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription.
    static VoltageCurve en_50122_dc();
    /// The curve's points in order of duration: a duration in s and a voltage in V, for each in turn. The result is n
    /// by 2.
    Matrix<double> points() const;
    /// The limit on a voltage that lasts for `duration`, s. INFINITY means for ever.
    Limit at(double duration) const;
};

/// The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity.
class Wall : public Handle<earthline_wall> {
public:
    Wall(Adopt, earthline_wall *handle) : Handle(handle, earthline_wall_free) {}
    /// A round wall with this centre and radius, m.
    static Wall circle(double x, double height, double radius);
    /// Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each, m.
    /// `corners` is m by 2.
    static Wall polygon(const Matrix<double> &corners);
    /// Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds while
    /// the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are refused.
    Wall &set_resistivity(double resistivity) &;
    Wall set_resistivity(double resistivity) &&;
};

/// The result of a transient.
class Waveforms : public Handle<earthline_waveforms> {
public:
    Waveforms(Adopt, earthline_waveforms *handle) : Handle(handle, earthline_waveforms_free) {}
    /// The time of each sample, s.
    std::vector<double> times() const;
    /// true if every waveform met the study's tolerance, or else false. One that jumps, or is too fast for the
    /// resolution, may not; `Waveforms::uncertainty` then tells by how much.
    bool is_settled() const;
    /// Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a line's
    /// model outside its band. An ordinary study has none.
    std::vector<Caveat> caveats() const;
    /// One waveform's value at each time. `kind` is one of the Waveform constants.
    std::vector<double> values(Waveform kind, std::size_t index) const;
    /// One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between the
    /// samples too.
    WaveformsPeakResult peak(Waveform kind, std::size_t index) const;
    /// An estimate of one waveform's largest error: twice the most that a value or the peak changed when the internal
    /// step was last halved. If it is too large, ask for a finer resolution.
    double uncertainty(Waveform kind, std::size_t index) const;
    /// The energy that a limiter has absorbed by the last sample, J.
    double limiter_energy(std::size_t index) const;
};

/// The waves of a line of n conductors at one frequency, fastest first. Modes with one propagation constant count
/// as one wave.
class Waves : public Handle<earthline_waves> {
public:
    Waves(Adopt, earthline_waves *handle) : Handle(handle, earthline_waves_free) {}
    /// The travelling waves of a line's constants at a frequency above 0.
    explicit Waves(const LineConstants &constants);
    /// Each wave's phase speed, m/s.
    std::vector<double> speeds() const;
    /// Each wave's attenuation, Np/m.
    std::vector<double> attenuations() const;
    /// The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's expansion. The
    /// result is n by n.
    Matrix<Complex> projector(std::size_t wave) const;
    /// How a step of these n voltages splits: a column for each wave, of its voltage on each conductor. The result is
    /// voltages by n.
    Matrix<Complex> split(View<double> voltages) const;
    /// The n by n matrix that takes a travelling wave's currents to its voltages, ohm. The result is n by n.
    Matrix<Complex> surge_impedance() const;
    /// The n by n matrix that takes a travelling wave's voltages to its currents, S. The result is n by n.
    Matrix<Complex> surge_admittance() const;
    /// Why the line's constants may be off at this frequency.
    std::vector<Caveat> caveats() const;
};

struct AlignmentGeographicAtResult {
    std::vector<double> latitudes;
    std::vector<double> longitudes;
};

struct AlignmentOriginResult {
    double latitude;
    double longitude;
};

struct AlignmentPointsAtResult {
    std::vector<double> easts;
    std::vector<double> norths;
};

struct AssessmentWorstResult {
    std::size_t index;
    double distance;
};

struct BoosterCircuitMiddleCellResult {
    Complex efficiency;
    Complex rail_share;
    Complex reduction_factor;
    Complex loop_impedance;
    Complex burden;
};

struct BoosterCircuitRailsResult {
    std::vector<Complex> voltages;
    std::vector<Complex> currents;
};

struct CableSolutionJointPeakResult {
    double voltage;
    std::size_t phase;
    double position;
};

struct CableSolutionSheathPeakResult {
    double voltage;
    std::size_t phase;
    double position;
};

struct ConductorRadiiResult {
    double radius;
    double outer_radius;
};

struct ConductorSurfaceImpedancesResult {
    Complex inner;
    Complex outer;
    Complex transfer;
};

struct CrossSectionSweepResult {
    std::vector<Matrix<Complex>> series_impedances;
    std::vector<Matrix<Complex>> shunt_admittances;
};

struct DirectCircuitConstantsResult {
    Complex propagation_constant;
    Complex surge_impedance;
    Complex rail_factor;
    Complex loop_impedance;
};

struct DirectCircuitRailResult {
    std::vector<Complex> voltages;
    std::vector<Complex> currents;
};

struct DirectCircuitRailInCellResult {
    std::vector<Complex> voltages;
    std::vector<Complex> currents;
};

struct EarthFiniteImpedanceResult {
    Complex inductive;
    Complex conductive;
};

struct EarthFiniteImpedancesResult {
    Matrix<Complex> inductive;
    Matrix<Complex> conductive;
};

struct GridCountsResult {
    std::size_t conductors;
    std::size_t segments;
};

struct GridDesignStepResult {
    Margin margin;
    double x;
    double y;
};

struct GridDesignTouchResult {
    Margin margin;
    double x;
    double y;
};

struct GridSolutionWorstStepResult {
    double voltage;
    std::vector<double> feet;
};

struct GridSolutionWorstTouchResult {
    double voltage;
    std::vector<double> place;
};

struct LimitValueResult {
    Quantity quantity;
    double value;
};

struct LineConstantsModesResult {
    std::vector<Complex> propagation_constants;
    Matrix<Complex> voltage_vectors;
    Matrix<Complex> current_vectors;
};

struct PowerFaultPlaceResult {
    bool at_tower;
    std::size_t tower;
    std::size_t phase;
};

struct PowerLawSummaryResult {
    double exponent;
    double rms_misfit;
};

struct RailwayClassicalCatenaryResult {
    double capacitance;
    double radius;
    double height;
};

struct RailwayClassicalMeasuredLineResult {
    std::vector<Complex> series_impedances;
    std::vector<Complex> shunt_admittances;
    std::vector<Complex> propagation_constants;
    std::vector<Complex> surge_impedances;
};

struct RailwayEnvelopeExtremeResult {
    Extreme value;
    std::string name;
};

struct RailwayEnvelopeLoadingResult {
    double highest_current;
    double rms_current;
    double highest_power;
};

struct RailwayEnvelopeStrayCurrentResult {
    double highest;
    double mean;
};

struct RailwayOperationLastingRailPotentialResult {
    Extreme value;
    std::string name;
};

struct RailwayStateHighestRailPotentialResult {
    Extreme value;
    std::string name;
};

struct RailwayStatesLinesideVoltagesResult {
    std::vector<Complex> values;
    std::vector<Status> statuses;
};

struct RailwayStatesLoadingsResult {
    std::vector<Loading> loadings;
    std::vector<Status> statuses;
};

struct RailwayStatesVoltagesResult {
    std::vector<Complex> values;
    std::vector<Status> statuses;
};

struct RemedyDistancesResult {
    double from;
    double to;
};

struct RodArraySolveResult {
    std::vector<Complex> currents;
    std::vector<Complex> potentials;
};

struct RodDesignSummaryResult {
    std::size_t places;
    std::size_t rods;
    double spacing;
    Complex impedance;
};

struct RoutePointAtResult {
    double position;
    double x;
};

struct SampleSummaryReadingsResult {
    std::vector<double> readings;
    std::vector<bool> failures;
};

struct SensitivityDerivativeResult {
    double by_resistance;
    double by_reactance;
};

struct SensitivityDerivativesResult {
    std::vector<double> by_resistances;
    std::vector<double> by_reactances;
};

struct SoilFitRangeResult {
    double low;
    double high;
};

struct SoilFitReadingsResult {
    std::vector<double> measured;
    std::vector<double> fitted;
    std::vector<double> misfits;
};

struct SoilFitSummaryResult {
    std::size_t layers;
    std::size_t readings;
    double rms_misfit;
    double noise;
};

struct TowerExactPiResult {
    Matrix<Complex> series_impedance;
    Matrix<Complex> shunt_admittance;
};

struct TowerMatricesResult {
    Matrix<Complex> series_impedance;
    Matrix<Complex> shunt_admittance;
};

struct TowerModesResult {
    Matrix<Complex> propagation_constants;
    std::vector<Matrix<Complex>> voltage_vectors;
    std::vector<Matrix<Complex>> current_vectors;
};

struct TowerSequenceExactPiResult {
    Complex series_impedance;
    Complex shunt_admittance;
};

struct TowerSequenceMatricesResult {
    Matrix<Complex> series_impedance;
    Matrix<Complex> shunt_admittance;
};

struct WaveformsPeakResult {
    double peak;
    double time;
};

/// The major version of the ABI, which is 1.
inline std::size_t abi_version();

/// The sheath's loss over the core's in a trefoil that is bonded at both ends. All three are in ohm/m.
inline double cable_classical_circulating_loss_factor(double core_resistance, double sheath_resistance, double sheath_reactance);

/// The 6 by 6 reflection matrix for voltage at a cross-bond of three concentric cables (Imai's matrix 37), from
/// the surge impedances in ohm between core and sheath, and between sheath and earth. The order is core a, sheath
/// a, core b and so on. The result is n by n.
inline Matrix<double> cable_classical_cross_bond_reflection(double coaxial_impedance, double sheath_impedance);

/// The reactance in ohm/m of thin sheaths of this mean radius in a trefoil of this spacing, both in m.
inline double cable_classical_sheath_reactance(double frequency, double spacing, double mean_radius);

/// Inoue's closed forms for a lossless span at a frequency in Hz. Each footing must be open or solid, and with
/// unequal speeds both must be solid.
inline ImageParameters carrier_classical_image_parameters(const WireModes &modes, double length, const Footing &sending, const Footing &receiving, double frequency);

/// Inoue's stop band of a span with equal speeds whose ground wire is open at one end and earthed at the other.
/// Band `order`, from 0 to a million, peaks at 2 `order` + 1 quarter waves.
inline StopBand carrier_classical_quarter_wave_band(const WireModes &modes, double length, std::size_t order);

/// The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil of this
/// resistivity in ohm m.
inline double defect_current_density(double voltage, double resistivity, double area);

/// The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires` on a pole with
/// this electrostatic voltage.
inline double induction_classical_acoustic_shock_figure(double voltage, double length, std::size_t wires);

/// The mean share of the current in the rails between boosters `spacing` apart, with no return wire (eq. 6.7).
/// `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
inline Complex induction_classical_booster_rail_share(Complex rail_share, Complex efficiency, Complex propagation, double spacing);

/// The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has this electrostatic
/// voltage (eq. 1.8).
inline double induction_classical_ccitt_discharge_current(double frequency, double voltage, double length, std::size_t wires);

/// The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts).
inline double induction_classical_ccitt_electrostatic_voltage(double voltage, double source_height, double height, double separation, double screening);

/// The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2).
inline double induction_classical_discharge_current(double frequency, double voltage, double length, double height, double radius);

/// The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18 to 3.30 and
/// 7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between the factors of a pair's two
/// wires is k'_s (eq. 3.31). `wires` is m by 3.
inline double induction_classical_electrostatic_coupling_factor(const Matrix<double> &wires, double x, double height);

/// Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in any one unit.
/// `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of its capacitance that lies
/// outside the exposure.
inline double induction_classical_electrostatic_screening(double source_victim, double source_screen, double victim_screen, double screen, double earthed_share);

/// The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1). `screening` is 0.7 for
/// trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
inline double induction_classical_electrostatic_voltage(double voltage, double source_height, double height, double separation, double screening);

/// The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure, as wire or as
/// cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
inline double induction_classical_extension_screening(double exposed_capacitance, double outside_capacitance);

/// The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19).
inline double induction_classical_fault_current(double voltage, Complex substation, Complex loop_impedance, double distance);

/// The impedance or potential coefficient of `wires` like wires taken as one, from the mean self and mutual
/// values (eqs. 3.88 and 3.91).
inline Complex induction_classical_grouped_wires(Complex own, Complex mutual, std::size_t wires);

/// Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m leak 1 / (R D).
/// It is a bound from above, for a cable much longer than its decay length.
inline double induction_classical_leaky_sheath_screening(double frequency, double resistance, double inductance, double leakage, double length);

/// The caveat of that formula, if the cable is under five decay lengths long.
inline std::vector<Caveat> induction_classical_leaky_sheath_screening_caveats(double frequency, double resistance, double inductance, double leakage, double length);

/// A victim of any length beside a long source that it does not disturb (eqs. 3.41 to 3.55). The 2 by 2 matrices
/// hold the source and then the victim, per metre. `voltage` and `current` are the source's at the victim's
/// start. The formula fails if both lines have one propagation constant. `start` and `end` are the impedances to
/// earth there in ohm, or {} for an open end. The result gets two voltages: the victim's at its start and at its
/// end. `impedances` is 2 by 2. `admittances` is 2 by 2.
inline std::vector<Complex> induction_classical_long_line_voltages(const Matrix<Complex> &impedances, const Matrix<Complex> &admittances, Complex voltage, Complex current, double length, std::optional<Complex> start = {}, std::optional<Complex> end = {});

/// The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14). `screening`
/// is the product of the factors of rails, boosters and sheath.
inline double induction_classical_longitudinal_emf(double frequency, double mutual_inductance, double length, double current, double screening);

/// The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2). `load` is the
/// impedance of the train and the substation, ohm, which are `length` apart.
inline Complex induction_classical_magnetic_coupling_factor(Complex coupling, Complex loop_impedance, Complex load, double length);

/// Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances in ohm/m.
/// `earths` is the sum of its two earths in ohm. For wires that go on for ever it is twice their surge impedance
/// (eq. 3.95).
inline Complex induction_classical_magnetic_screening(Complex source_victim, Complex source_screen, Complex victim_screen, Complex screen, Complex earths, double length);

/// Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18). It holds for
/// heights far below the earth's skin depth.
inline Complex induction_classical_mutual_inductance(double frequency, double resistivity, double height_1, double height_2, double separation);

/// The caveat of that formula, if it is over 5 % from the exact value for these wires.
inline std::vector<Caveat> induction_classical_mutual_inductance_caveats(double frequency, double resistivity, double height_1, double height_2, double separation);

/// A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for
/// `induction_classical_positive_feeder`. `impedances` is 4 by 4.
inline FeederCoupling induction_classical_negative_feeder(const Matrix<Complex> &impedances);

/// A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the matrix of the
/// contact wire, the rails, the feeder and the victim, in that order. `impedances` is 4 by 4.
inline FeederCoupling induction_classical_positive_feeder(const Matrix<Complex> &impedances);

/// The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return wire carry these
/// shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13). The first three arguments are each one's mutual
/// impedance with the victim.
inline Complex induction_classical_return_coupling(Complex wire, Complex rails, Complex feeder, Complex rail_share, Complex feeder_share);

/// Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m and
/// `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
inline double induction_classical_sheath_screening(double frequency, double resistance, double inductance, double earths, double length);

/// The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the contact wire
/// carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails` are mutual impedances with
/// the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
inline Complex induction_classical_short_exposure_coupling(Complex wire, Complex rails, Complex rail_share, Complex propagation, double feed_length, double from, double to);

/// A short insulated victim of which `exposed_length` lies beside a source at this mean voltage (eqs. 3.32 to
/// 3.35). `emf` is the mutual impedance times the source's current and the length. It splits evenly between the
/// ends, which holds if the exposure is in the middle. The result gets two voltages: the victim's at its start
/// and at its end.
inline std::vector<Complex> induction_classical_short_line_voltages(double electrostatic_factor, Complex voltage, Complex emf, double exposed_length, double length);

/// A short insulated victim beside the whole of a line that two substations feed with these voltages (eqs. 3.36
/// to 3.40 and 7.6). The line and the train are inductances in H, and the train stands at the fraction `place` of
/// the way from the first substation. The result gets two voltages: the victim's at its start and at its end.
inline std::vector<Complex> induction_classical_two_end_feed_voltages(double electrostatic_factor, Complex magnetic_factor, Complex first, Complex second, double line_inductance, double train_inductance, double place);

/// A victim of any length, with this series impedance and shunt admittance per metre, in a uniform `field` in
/// V/m: the mutual impedance times the source's current (Table 8.2). It serves for a pipeline too. `start` and
/// `end` are the impedances to earth there in ohm, or {} for an open end. The result gets two voltages: the
/// victim's at its start and at its end.
inline std::vector<Complex> induction_classical_uniform_field_voltages(Complex impedance, Complex admittance, Complex field, double length, std::optional<Complex> start = {}, std::optional<Complex> end = {});

/// The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire of this whole
/// capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
inline double induction_classical_voltmeter_correction(double frequency, double capacitance, Complex admittance);

/// The capacitance of a wire to earth, F/m (eq. 8.13).
inline double induction_classical_wire_capacitance(double height, double radius);

/// The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius and height of
/// their equivalent wire (eq. 2.26). Lengths are in m.
inline RailwayClassicalCatenaryResult railway_classical_catenary(double contact_radius, double contact_height, double messenger_radius, double messenger_height);

/// The rail factor k of a double track with current in one wire (appendix 11). Impedances are in ohm/m.
inline Complex railway_classical_double_track_rail_factor(Complex wire_to_own, Complex wire_to_other, Complex track, Complex between_tracks);

/// The constants of a line `line_length` m long, from its input impedance in ohm with the far end open and
/// shorted at the frequencies, the lowest below its first half wave. Each result gets n values: in ohm/m, S/m,
/// 1/m and ohm.
inline RailwayClassicalMeasuredLineResult railway_classical_measured_line(double line_length, View<double> frequencies, View<Complex> open, View<Complex> shorted);

/// A rail's internal impedance in ohm/m when its skin effect is fully developed (eq. 2.17). The perimeter is in
/// m, the resistivity in ohm m and the frequency in Hz.
inline Complex railway_classical_rail_impedance(double perimeter, double resistivity, double relative_permeability, double frequency);

/// The earth-return impedance of a track in ohm/m (eq. 2.20), from one rail's internal impedance in ohm/m, its
/// radius and the rails' spacing in m, the earth's resistivity in ohm m and the frequency in Hz.
inline Complex railway_classical_track_impedance(Complex rail, double radius, double spacing, double resistivity, double frequency);

/// A metal's resistivity in ohm m at `celsius`, from that at 20 C and its rise per kelvin as a fraction.
inline double resistivity_at_temperature(double resistivity, double celsius, double coefficient);

/// Their eq. (17) for rods that carry equal currents, ohm. `places` holds x and y for each of the rods, m.
/// `places` is m by 2.
inline double rod_classical_equal_current(double resistivity, double radius, double length, const Matrix<double> &places);

/// The resistance of a row by one of the Row formulas, ohm.
inline double rod_classical_row(Row formula, double resistivity, double radius, double length, std::size_t count, double spacing);

/// Which of Sunde's two formulas is over 2 % from eq. (18) for this row, as where the rods stand close.
inline std::vector<Caveat> rod_classical_sunde_caveats(double resistivity, double radius, double length, std::size_t count, double spacing);

/// Ohya and Mori's eq. (2) for one thin rod, ohm. The resistivity is in ohm m, and lengths in m.
inline double rod_classical_thin_rod(double resistivity, double radius, double length);

/// The mutual resistance of two rods whose axes are `distance` m apart, ohm.
inline double rod_mutual_resistance(const Earth &earth, double radius_1, double length_1, double radius_2, double length_2, double distance);

/// The resistance of one rod alone, ohm. Its radius and length are in m.
inline double rod_resistance(const Earth &earth, double radius, double length);

/// Why the resistances of a rod of this radius and length in m may be off. An ordinary rod has none.
inline std::vector<Caveat> rod_resistance_caveats(const Earth &earth, double radius, double length);

/// Eq. (8.9): the tilt of a search coil at `offset` m from a wire on the ground, radians. It holds while alpha
/// times the offset is at most 1.
inline double survey_classical_coil_tilt(double conductivity, double frequency, double offset);

/// Eq. (8.9) solved for the conductivity in S/m, with the tilt in radians.
inline double survey_classical_conductivity_from_coil_tilt(double frequency, double offset, double tilt);

/// Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m. It holds while alpha times the distance
/// from one to the other's image is at most 0.5.
inline Complex survey_classical_mutual_impedance(double conductivity, double frequency, double height_1, double height_2, double offset);

/// Eq. (8.3): the inductance of two such wires in parallel, `separation` m apart at one height, H/m.
inline double survey_classical_pair_inductance(double conductivity, double frequency, double radius, double height, double separation);

/// The correction for a rail or an earth wire: measured + mutual^2 / screen, where `screen` is its own impedance
/// with earth return and `mutual` that to the measured wire, all in ohm/m.
inline Complex survey_classical_unscreened_impedance(Complex measured, Complex mutual, Complex screen);

/// Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm, ohm m.
inline double survey_classical_wenner_resistivity(double spacing, double resistance);

/// Miyashita's eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance` is
/// the wire's own, ohm/m, and the conductivity is in S/m. With alpha = sqrt(w mu0 conductivity), it holds while
/// alpha times twice the height is at most 0.5.
inline Complex survey_classical_wire_impedance(double conductivity, double frequency, double radius, double height, double resistance);

/// Eq. (8.2): that wire's inductance, H/m.
inline double survey_classical_wire_inductance(double conductivity, double frequency, double radius, double height);

/// The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil and a long
/// straight wire lie on the ground, `offset` m apart.
inline double survey_coil_tilt(const Earth &earth, double frequency, double offset);

/// A caveat if an error of 1 % in that tilt would halve or double the conductivity.
inline std::vector<Caveat> survey_coil_tilt_caveats(double frequency, double offset, double tilt);

/// The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100 S/m
/// does, the status is Status::infeasible.
inline double survey_conductivity_from_coil_tilt(double frequency, double offset, double tilt);

/// The conductivity in S/m of the uniform earth in which `Earth::mutual_impedance` has this `magnitude`, ohm/m.
/// If none from 1e-7 to 100 S/m does, the status is Status::infeasible.
inline double survey_conductivity_from_mutual_impedance(double frequency, double height_1, double height_2, double offset, double magnitude);

/// A caveat if an error of 1 % in that magnitude would halve or double the conductivity.
inline std::vector<Caveat> survey_mutual_impedance_caveats(double frequency, double height_1, double height_2, double offset, double magnitude);

/// The noise balance of a short pair whose wires' mutual inductances with the source differ (eq. 4.42).
inline double telecom_classical_coupling_balance(double mutual_inductance, double difference);

/// The current in A in a telephone of a matched pair whose wires lie in fields that differ by `field`, V/m (eq.
/// 4.41). `propagation` is the pair's, 1/m.
inline Complex telecom_classical_coupling_noise_current(Complex field, Complex pair_impedance, Complex propagation, double length);

/// The disturbing current in A that a DC substation drives through the whole inductance of its line, H (eq.
/// 1.11).
inline double telecom_classical_dc_disturbing_current(double disturbing_voltage, double inductance);

/// The noise in V beside a DC railway, from the coupling factors k_s and k_m (eqs. 3.74 to 3.77 and 7.3).
inline double telecom_classical_dc_noise(double disturbing_voltage, double electrostatic_factor, double magnetic_factor, double balance, double screening);

/// The noise in V of a line over 50 m from an AC railway, from values at 800 Hz (eqs. 1.6, 1.13, 3.72 and 6.24).
/// With a balance of 0 dB and the pair's own mutual inductance, H/m, it is eq. 1.7 or 1.14.
inline double telecom_classical_distant_noise(double disturbing_current, double mutual_inductance, double length, double balance, double screening);

/// The current in A from wire a to wire b through all the telephones of a short pair, which together have the
/// impedance `load`, from a source at this `voltage` (eqs. 4.29 to 4.37). The other arguments are each wire's
/// whole admittance to the source and to earth, S.
inline Complex telecom_classical_electrostatic_noise_current(Complex voltage, Complex a_to_source, Complex b_to_source, Complex a_to_earth, Complex b_to_earth, Complex load);

/// `telecom_classical_near_end_balance` for the far end, `distance` beyond the unbalance (eq. 4.26, which serves
/// for eq. 4.24 too).
inline double telecom_classical_far_end_balance(double balance, double common_attenuation, double pair_attenuation, double distance);

/// A filter's reduction factor from disturbing voltages (eq. 7.9), or its effectiveness from noise voltages (eq.
/// 7.10).
inline double telecom_classical_filter_reduction(double unfiltered, double filtered);

/// The mean separation in m of a line whose poles stand at these separations from a DC railway (eq. 7.5). A pole
/// counts as the next lower row of Table 7.2, which starts at 3 m. If all are 20 m or more away, it is their
/// plain mean.
inline double telecom_classical_mean_separation(View<double> poles);

/// `telecom_classical_near_open_wire_noise` for a cable (eqs. 3.68 to 3.70 and 6.26), whose `screening` is that
/// at 50 Hz.
inline double telecom_classical_near_cable_noise(const Spectrum &currents, double mutual_inductance, double length, double balance, double screening);

/// The `balance` of an unbalance as the driven end reads it from `distance` away (eqs. 4.23 and 4.25). The
/// attenuations are in Np/m.
inline double telecom_classical_near_end_balance(double balance, double common_attenuation, double pair_attenuation, double distance);

/// The noise in V of open wires within 50 m of an AC railway that carries these `currents` (eqs. 3.65, 3.69, 3.70
/// and 6.26). The balance is that at 1 kHz, and worsens in proportion to frequency.
inline double telecom_classical_near_open_wire_noise(const Spectrum &currents, double mutual_inductance, double length, double balance, double screening);

/// The least separation in m that keeps electrostatic noise from open wires, of which transpositions leave this
/// length uncompensated (eqs. 1.4 and 6.22).
inline double telecom_classical_noise_separation(double disturbing_voltage, double uncompensated_length);

/// The balance of a matched pair with an impedance of this magnitude in one wire, ohm: a joint, or w L (eqs. 4.25
/// and 4.28). `common_impedance` is the surge impedance of both wires to earth.
inline double telecom_classical_series_balance(double unbalance, double common_impedance);

/// The current in A in each telephone of a short matched pair, where `current` flows along each wire and one has
/// an extra impedance of this magnitude, ohm (eq. 4.43).
inline double telecom_classical_series_noise_current(double current, double unbalance, double pair_impedance);

/// The balance of a matched pair with an impedance of this magnitude from one wire to earth, ohm: a leak, or 1 /
/// (w C) (eqs. 4.23 and 4.27). `pair_impedance` is the surge impedance between the wires.
inline double telecom_classical_shunt_balance(double unbalance, double pair_impedance);

/// The current in A in each telephone of a short insulated pair in a uniform `field`, V/m, from a small
/// `unbalance` in S between one wire and earth at `distance` from an end (eq. 4.39).
inline double telecom_classical_shunt_noise_current(double field, double unbalance, double distance, double length);

/// The disturbing voltage that gives this much `noise`, V, where K_e is `factor` (Table 7.3).
inline double telecom_classical_tolerable_disturbing_voltage(double noise, double factor, double balance);

/// The greatest impedance in one wire that keeps a balance, ohm: the inverse of
/// `telecom_classical_series_balance`.
inline double telecom_classical_tolerable_series_unbalance(double balance, double common_impedance);

/// The least impedance from one wire to earth that keeps a balance, ohm: the inverse of
/// `telecom_classical_shunt_balance`.
inline double telecom_classical_tolerable_shunt_unbalance(double balance, double pair_impedance);

/// The voltage to earth per volt of ripple, K_e, between two substations whose equal ripples differ by `phase` in
/// radians (eqs. 7.7 and 7.8).
inline double telecom_classical_two_substation_factor(double electrostatic_factor, double magnetic_factor, double phase);

/// The weight, as a factor, at each of the frequencies in Hz.
inline std::vector<double> weighting_at(Weighting weighting, View<double> frequencies);

namespace detail {
inline earthline_footing to_c(const Footing &it) { return {to_c(it.kind), to_c(it.impedance)}; }
template <> inline ChannelResponse from_c<ChannelResponse>(const earthline_channel_response &it) { return {from_c<double>(it.insertion_loss), {{from_c<double>(it.return_loss[0]), from_c<double>(it.return_loss[1])}}, {{from_c<Complex>(it.input_impedance[0]), from_c<Complex>(it.input_impedance[1])}}, {{from_c<Complex>(it.scattering[0]), from_c<Complex>(it.scattering[1]), from_c<Complex>(it.scattering[2]), from_c<Complex>(it.scattering[3])}}}; }
template <> inline UsableBand from_c<UsableBand>(const earthline_usable_band &it) { return {from_c<double>(it.low), from_c<double>(it.high)}; }
inline earthline_wire_modes to_c(const WireModes &it) { return {to_c(it.common_impedance), to_c(it.common_speed), to_c(it.differential_impedance), to_c(it.differential_speed)}; }
template <> inline ImageParameters from_c<ImageParameters>(const earthline_image_parameters &it) { return {{{from_c<Complex>(it.open_circuit_impedance[0]), from_c<Complex>(it.open_circuit_impedance[1])}}, {{from_c<Complex>(it.short_circuit_impedance[0]), from_c<Complex>(it.short_circuit_impedance[1])}}, {{from_c<Complex>(it.image_impedance[0]), from_c<Complex>(it.image_impedance[1])}}, from_c<double>(it.attenuation), from_c<double>(it.phase)}; }
template <> inline StopBand from_c<StopBand>(const earthline_stop_band &it) { return {from_c<double>(it.low), from_c<double>(it.high), from_c<double>(it.peak_frequency), from_c<double>(it.peak_attenuation)}; }
inline earthline_terminal to_c(const Terminal &it) { return {to_c(it.kind), to_c(it.name), to_c(it.position), to_c(it.route)}; }
inline earthline_port to_c(const Port &it) { return {to_c(it.plus), to_c(it.minus)}; }
inline earthline_winding to_c(const Winding &it) { return {to_c(it.dotted), to_c(it.other), to_c(it.turns), to_c(it.leakage)}; }
template <> inline Margin from_c<Margin>(const earthline_margin &it) { return {from_c<double>(it.value), from_c<double>(it.limit), from_c<double>(it.headroom), from_c<double>(it.utilisation)}; }
template <> inline FeederCoupling from_c<FeederCoupling>(const earthline_feeder_coupling &it) { return {from_c<Complex>(it.feeder_share), from_c<Complex>(it.rail_share), from_c<Complex>(it.loop_impedance), from_c<Complex>(it.coupling)}; }
template <> inline Sequence from_c<Sequence>(const earthline_sequence &it) { return {from_c<Complex>(it.series_impedance), from_c<Complex>(it.shunt_admittance), from_c<double>(it.capacitance)}; }
template <> inline Extreme from_c<Extreme>(const earthline_extreme &it) { return {from_c<double>(it.value), from_c<double>(it.position), from_c<std::size_t>(it.snapshot)}; }
template <> inline Loading from_c<Loading>(const earthline_loading &it) { return {from_c<Complex>(it.voltage), from_c<Complex>(it.current), from_c<Complex>(it.secondary_current), from_c<Complex>(it.power), from_c<double>(it.loss)}; }
inline earthline_telecom_core to_c(const TelecomCore &it) { return {to_c(it.name), to_c(it.conductor), to_c(it.x), to_c(it.y)}; }
template <> inline Estimate from_c<Estimate>(const earthline_estimate &it) { return {from_c<double>(it.value), from_c<double>(it.low), from_c<double>(it.high)}; }
template <class T> auto to_c(const std::optional<T> &it) {
    return it ? std::optional(to_c(*it)) : std::nullopt;
}
template <class List> auto list(const List &items) {
    std::vector<decltype(to_c(*items.begin()))> made;
    for (const auto &item : items) made.push_back(to_c(item));
    return made;
}
}  // namespace detail

inline std::size_t abi_version() {
    return earthline_abi_version();
}

inline double Alignment::chainage_near(double east, double north) const {
    const auto path_c = c_handle();
    const auto east_c = detail::to_c(east);
    const auto north_c = detail::to_c(north);
    double out_c{};
    detail::check(earthline_alignment_chainage_near(path_c, east_c, north_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double Alignment::end() const {
    const auto path_c = c_handle();
    double out_c{};
    detail::check(earthline_alignment_end(path_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline AlignmentGeographicAtResult Alignment::geographic_at(View<double> chainages) const {
    const auto path_c = c_handle();
    const auto &chainages_c = chainages;
    detail::Buffer<double> latitudes_c;
    detail::Buffer<double> longitudes_c;
    const std::size_t count_c = chainages.size();
    detail::check(detail::fill([&] { return earthline_alignment_geographic_at(path_c, detail::start(chainages_c), count_c, latitudes_c.start(), longitudes_c.start(), latitudes_c.length()); }, latitudes_c, longitudes_c));
    return {latitudes_c.take<double>(), longitudes_c.take<double>()};
}

inline double Alignment::length() const {
    const auto path_c = c_handle();
    double out_c{};
    detail::check(earthline_alignment_length(path_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Alignment::Alignment(View<double> east, View<double> north) {
    const auto &east_c = east;
    const auto &north_c = north;
    earthline_alignment *out_c{};
    const std::size_t points_c = east.size();
    detail::agree("north", "values", north.size(), points_c);
    detail::check(earthline_alignment_new(detail::start(east_c), detail::start(north_c), points_c, &out_c));
    *this = Alignment(adopt, out_c);
}

inline Alignment Alignment::geographic(View<double> latitudes, View<double> longitudes, double origin_latitude, double origin_longitude) {
    const auto &latitudes_c = latitudes;
    const auto &longitudes_c = longitudes;
    const auto origin_latitude_c = detail::to_c(origin_latitude);
    const auto origin_longitude_c = detail::to_c(origin_longitude);
    earthline_alignment *out_c{};
    const std::size_t points_c = latitudes.size();
    detail::agree("longitudes", "values", longitudes.size(), points_c);
    detail::check(earthline_alignment_new_geographic(detail::start(latitudes_c), detail::start(longitudes_c), points_c, origin_latitude_c, origin_longitude_c, &out_c));
    return Alignment(adopt, out_c);
}

inline AlignmentOriginResult Alignment::origin() const {
    const auto path_c = c_handle();
    double latitude_c{};
    double longitude_c{};
    detail::check(earthline_alignment_origin(path_c, &latitude_c, &longitude_c));
    return {detail::from_c<double>(latitude_c), detail::from_c<double>(longitude_c)};
}

inline AlignmentPointsAtResult Alignment::points_at(View<double> chainages) const {
    const auto path_c = c_handle();
    const auto &chainages_c = chainages;
    detail::Buffer<double> easts_c;
    detail::Buffer<double> norths_c;
    const std::size_t count_c = chainages.size();
    detail::check(detail::fill([&] { return earthline_alignment_points_at(path_c, detail::start(chainages_c), count_c, easts_c.start(), norths_c.start(), easts_c.length()); }, easts_c, norths_c));
    return {easts_c.take<double>(), norths_c.take<double>()};
}

inline Alignment Alignment::reversed() const {
    const auto path_c = c_handle();
    earthline_alignment *out_c{};
    detail::check(earthline_alignment_reversed(path_c, &out_c));
    return Alignment(adopt, out_c);
}

inline double Alignment::start() const {
    const auto path_c = c_handle();
    double out_c{};
    detail::check(earthline_alignment_start(path_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Alignment Alignment::starting_at(double chainage) const {
    const auto path_c = c_handle();
    const auto chainage_c = detail::to_c(chainage);
    earthline_alignment *out_c{};
    detail::check(earthline_alignment_starting_at(path_c, chainage_c, &out_c));
    return Alignment(adopt, out_c);
}

inline std::vector<double> Alignment::vertices() const {
    const auto path_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_alignment_vertices(path_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Assessment::caveats() const {
    const auto assessment_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_assessment_caveats(assessment_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Margin Assessment::margin() const {
    const auto assessment_c = c_handle();
    earthline_margin out_c{};
    detail::check(earthline_assessment_margin(assessment_c, &out_c));
    return detail::from_c<Margin>(out_c);
}

inline double Assessment::screening_factor_needed() const {
    const auto assessment_c = c_handle();
    double out_c{};
    detail::check(earthline_assessment_screening_factor_needed(assessment_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Sensitivity Assessment::sensitivity() const {
    const auto assessment_c = c_handle();
    earthline_sensitivity *out_c{};
    detail::check(earthline_assessment_sensitivity(assessment_c, &out_c));
    return Sensitivity(adopt, out_c);
}

inline std::vector<double> Assessment::values() const {
    const auto assessment_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_assessment_values(assessment_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline AssessmentWorstResult Assessment::worst() const {
    const auto assessment_c = c_handle();
    std::size_t index_c{};
    double distance_c{};
    detail::check(earthline_assessment_worst(assessment_c, &index_c, &distance_c));
    return {detail::from_c<std::size_t>(index_c), detail::from_c<double>(distance_c)};
}

inline BoosterCircuitMiddleCellResult BoosterCircuit::middle_cell() const {
    const auto circuit_c = c_handle();
    earthline_complex efficiency_c{};
    earthline_complex rail_share_c{};
    earthline_complex reduction_factor_c{};
    earthline_complex loop_impedance_c{};
    earthline_complex burden_c{};
    detail::check(earthline_booster_circuit_middle_cell(circuit_c, &efficiency_c, &rail_share_c, &reduction_factor_c, &loop_impedance_c, &burden_c));
    return {detail::from_c<Complex>(efficiency_c), detail::from_c<Complex>(rail_share_c), detail::from_c<Complex>(reduction_factor_c), detail::from_c<Complex>(loop_impedance_c), detail::from_c<Complex>(burden_c)};
}

inline BoosterCircuit::BoosterCircuit(const DirectCircuit &direct, double spacing, Complex leakage, Complex magnetising) {
    const auto direct_c = detail::to_c(direct);
    const auto spacing_c = detail::to_c(spacing);
    const auto leakage_c = detail::to_c(leakage);
    const auto magnetising_c = detail::to_c(magnetising);
    earthline_booster_circuit *out_c{};
    detail::check(earthline_booster_circuit_new(direct_c, spacing_c, detail::address(leakage_c), detail::address(magnetising_c), &out_c));
    *this = BoosterCircuit(adopt, out_c);
}

inline BoosterCircuitRailsResult BoosterCircuit::rails(double train, View<double> positions) const {
    const auto circuit_c = c_handle();
    const auto train_c = detail::to_c(train);
    const auto &positions_c = positions;
    detail::Buffer<Complex> voltages_c;
    detail::Buffer<Complex> currents_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_booster_circuit_rails(circuit_c, train_c, detail::start(positions_c), count_c, voltages_c.start(), currents_c.start(), voltages_c.length()); }, voltages_c, currents_c));
    return {voltages_c.take<Complex>(), currents_c.take<Complex>()};
}

inline std::vector<Complex> BoosterCircuit::secondary_currents(double position) const {
    const auto circuit_c = c_handle();
    const auto position_c = detail::to_c(position);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_booster_circuit_secondary_currents(circuit_c, position_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline BoosterCircuit &BoosterCircuit::set_negative_feeder(Complex own, Complex to_wire, Complex to_track) & {
    const auto circuit_c = c_handle();
    const auto own_c = detail::to_c(own);
    const auto to_wire_c = detail::to_c(to_wire);
    const auto to_track_c = detail::to_c(to_track);
    detail::check(earthline_booster_circuit_set_negative_feeder(circuit_c, detail::address(own_c), detail::address(to_wire_c), detail::address(to_track_c)));
    return *this;
}
inline BoosterCircuit BoosterCircuit::set_negative_feeder(Complex own, Complex to_wire, Complex to_track) && { return std::move(this->set_negative_feeder(own, to_wire, to_track)); }

inline std::vector<double> Cable::bonded_losses(double frequency, View<Complex> core_currents) const {
    const auto cable_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &core_currents_c = core_currents;
    detail::Buffer<double> out_c;
    const std::size_t count_c = core_currents.size();
    detail::check(detail::fill([&] { return earthline_cable_bonded_losses(cable_c, frequency_c, detail::start(core_currents_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline CableBuilder &CableBuilder::add_cable(const std::string &name, const Cable &cable, double x, double height) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_cable_builder_add_cable(builder_c, name_c, cable_c, x_c, height_c));
    return *this;
}
inline CableBuilder CableBuilder::add_cable(const std::string &name, const Cable &cable, double x, double height) && { return std::move(this->add_cable(name, cable, x, height)); }

inline CableBuilder &CableBuilder::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_cable_builder_add_conductor(builder_c, name_c, conductor_c, x_c, height_c));
    return *this;
}
inline CableBuilder CableBuilder::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) && { return std::move(this->add_conductor(name, conductor, x, height)); }

inline CableBuilder &CableBuilder::add_core(const Conductor &conductor) & {
    const auto builder_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    detail::check(earthline_cable_builder_add_core(builder_c, conductor_c));
    return *this;
}
inline CableBuilder CableBuilder::add_core(const Conductor &conductor) && { return std::move(this->add_core(conductor)); }

inline CableBuilder &CableBuilder::add_insulation(double outer_radius, double relative_permittivity) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    detail::check(earthline_cable_builder_add_insulation(builder_c, outer_radius_c, relative_permittivity_c));
    return *this;
}
inline CableBuilder CableBuilder::add_insulation(double outer_radius, double relative_permittivity) && { return std::move(this->add_insulation(outer_radius, relative_permittivity)); }

inline CableBuilder &CableBuilder::add_lossy_insulation(double outer_radius, double relative_permittivity, double loss_tangent, double frequency) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    const auto loss_tangent_c = detail::to_c(loss_tangent);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_cable_builder_add_lossy_insulation(builder_c, outer_radius_c, relative_permittivity_c, loss_tangent_c, frequency_c));
    return *this;
}
inline CableBuilder CableBuilder::add_lossy_insulation(double outer_radius, double relative_permittivity, double loss_tangent, double frequency) && { return std::move(this->add_lossy_insulation(outer_radius, relative_permittivity, loss_tangent, frequency)); }

inline CableBuilder &CableBuilder::add_lossy_screen(double outer_radius, double resistivity, double relative_permittivity) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    detail::check(earthline_cable_builder_add_lossy_screen(builder_c, outer_radius_c, resistivity_c, relative_permittivity_c));
    return *this;
}
inline CableBuilder CableBuilder::add_lossy_screen(double outer_radius, double resistivity, double relative_permittivity) && { return std::move(this->add_lossy_screen(outer_radius, resistivity, relative_permittivity)); }

inline CableBuilder &CableBuilder::add_screen(double outer_radius) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    detail::check(earthline_cable_builder_add_screen(builder_c, outer_radius_c));
    return *this;
}
inline CableBuilder CableBuilder::add_screen(double outer_radius) && { return std::move(this->add_screen(outer_radius)); }

inline CableBuilder &CableBuilder::add_stranded_core(double inner_radius, double outer_radius, double area, double resistivity, double relative_permeability) & {
    const auto builder_c = c_handle();
    const auto inner_radius_c = detail::to_c(inner_radius);
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto area_c = detail::to_c(area);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    detail::check(earthline_cable_builder_add_stranded_core(builder_c, inner_radius_c, outer_radius_c, area_c, resistivity_c, relative_permeability_c));
    return *this;
}
inline CableBuilder CableBuilder::add_stranded_core(double inner_radius, double outer_radius, double area, double resistivity, double relative_permeability) && { return std::move(this->add_stranded_core(inner_radius, outer_radius, area, resistivity, relative_permeability)); }

inline CableBuilder &CableBuilder::add_tape(double outer_radius, double overlap, double resistivity, double relative_permeability) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto overlap_c = detail::to_c(overlap);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    detail::check(earthline_cable_builder_add_tape(builder_c, outer_radius_c, overlap_c, resistivity_c, relative_permeability_c));
    return *this;
}
inline CableBuilder CableBuilder::add_tape(double outer_radius, double overlap, double resistivity, double relative_permeability) && { return std::move(this->add_tape(outer_radius, overlap, resistivity, relative_permeability)); }

inline CableBuilder &CableBuilder::add_trefoil(const Cable &cable, double x, double height, double spacing) & {
    const auto builder_c = c_handle();
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_cable_builder_add_trefoil(builder_c, cable_c, x_c, height_c, spacing_c));
    return *this;
}
inline CableBuilder CableBuilder::add_trefoil(const Cable &cable, double x, double height, double spacing) && { return std::move(this->add_trefoil(cable, x, height, spacing)); }

inline CableBuilder &CableBuilder::add_tube(double outer_radius, double resistivity, double relative_permeability) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    detail::check(earthline_cable_builder_add_tube(builder_c, outer_radius_c, resistivity_c, relative_permeability_c));
    return *this;
}
inline CableBuilder CableBuilder::add_tube(double outer_radius, double resistivity, double relative_permeability) && { return std::move(this->add_tube(outer_radius, resistivity, relative_permeability)); }

inline CableBuilder &CableBuilder::add_tube_with_hysteresis(double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    const auto loss_tangent_c = detail::to_c(loss_tangent);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_cable_builder_add_tube_with_hysteresis(builder_c, outer_radius_c, resistivity_c, relative_permeability_c, loss_tangent_c, frequency_c));
    return *this;
}
inline CableBuilder CableBuilder::add_tube_with_hysteresis(double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency) && { return std::move(this->add_tube_with_hysteresis(outer_radius, resistivity, relative_permeability, loss_tangent, frequency)); }

inline CableBuilder &CableBuilder::add_wires(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto count_c = detail::to_c(count);
    const auto wire_radius_c = detail::to_c(wire_radius);
    const auto lay_angle_c = detail::to_c(lay_angle);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    detail::check(earthline_cable_builder_add_wires(builder_c, outer_radius_c, count_c, wire_radius_c, lay_angle_c, resistivity_c, relative_permeability_c));
    return *this;
}
inline CableBuilder CableBuilder::add_wires(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability) && { return std::move(this->add_wires(outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability)); }

inline CableBuilder &CableBuilder::add_wires_with_hysteresis(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability, double loss_tangent, double frequency) & {
    const auto builder_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto count_c = detail::to_c(count);
    const auto wire_radius_c = detail::to_c(wire_radius);
    const auto lay_angle_c = detail::to_c(lay_angle);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    const auto loss_tangent_c = detail::to_c(loss_tangent);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_cable_builder_add_wires_with_hysteresis(builder_c, outer_radius_c, count_c, wire_radius_c, lay_angle_c, resistivity_c, relative_permeability_c, loss_tangent_c, frequency_c));
    return *this;
}
inline CableBuilder CableBuilder::add_wires_with_hysteresis(double outer_radius, std::size_t count, double wire_radius, double lay_angle, double resistivity, double relative_permeability, double loss_tangent, double frequency) && { return std::move(this->add_wires_with_hysteresis(outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability, loss_tangent, frequency)); }

inline CableBuilder &CableBuilder::name_last_layer(const std::string &name) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::check(earthline_cable_builder_name_last_layer(builder_c, name_c));
    return *this;
}
inline CableBuilder CableBuilder::name_last_layer(const std::string &name) && { return std::move(this->name_last_layer(name)); }

inline CableBuilder::CableBuilder() {
    earthline_cable_builder *out_c{};
    detail::check(earthline_cable_builder_new(&out_c));
    *this = CableBuilder(adopt, out_c);
}

inline CableBuilder &CableBuilder::set_lay_length(double lay_length) & {
    const auto builder_c = c_handle();
    const auto lay_length_c = detail::to_c(lay_length);
    detail::check(earthline_cable_builder_set_lay_length(builder_c, lay_length_c));
    return *this;
}
inline CableBuilder CableBuilder::set_lay_length(double lay_length) && { return std::move(this->set_lay_length(lay_length)); }

inline double Cable::capacitance(double frequency) const {
    const auto cable_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    double out_c{};
    detail::check(earthline_cable_capacitance(cable_c, frequency_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> Cable::caveats(double frequency) const {
    const auto cable_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_caveats *out_c{};
    detail::check(earthline_cable_caveats(cable_c, frequency_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double cable_classical_circulating_loss_factor(double core_resistance, double sheath_resistance, double sheath_reactance) {
    const auto core_resistance_c = detail::to_c(core_resistance);
    const auto sheath_resistance_c = detail::to_c(sheath_resistance);
    const auto sheath_reactance_c = detail::to_c(sheath_reactance);
    double out_c{};
    detail::check(earthline_cable_classical_circulating_loss_factor(core_resistance_c, sheath_resistance_c, sheath_reactance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Matrix<double> CableClassicalConcentric::capacitance() const {
    const auto cable_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_concentric_capacitance(cable_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<double> CableClassicalConcentric::inductance() const {
    const auto cable_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_concentric_inductance(cable_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline CableClassicalConcentric::CableClassicalConcentric(View<double> radii, View<double> relative_permittivities) {
    const auto &radii_c = radii;
    const auto &relative_permittivities_c = relative_permittivities;
    earthline_cable_classical_concentric *out_c{};
    detail::agree("radii", "values", radii.size(), 4);
    detail::agree("relative_permittivities", "values", relative_permittivities.size(), 2);
    detail::check(earthline_cable_classical_concentric_new(detail::start(radii_c), detail::start(relative_permittivities_c), &out_c));
    *this = CableClassicalConcentric(adopt, out_c);
}

inline std::vector<Matrix<double>> CableClassicalConcentric::projectors() const {
    const auto cable_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_concentric_projectors(cable_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrices(2, 2, detail::free_extent);
}

inline std::vector<double> CableClassicalConcentric::speeds() const {
    const auto cable_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_concentric_speeds(cable_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline Matrix<double> CableClassicalConcentric::surge_impedance() const {
    const auto cable_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_concentric_surge_impedance(cable_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<double> cable_classical_cross_bond_reflection(double coaxial_impedance, double sheath_impedance) {
    const auto coaxial_impedance_c = detail::to_c(coaxial_impedance);
    const auto sheath_impedance_c = detail::to_c(sheath_impedance);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_classical_cross_bond_reflection(coaxial_impedance_c, sheath_impedance_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline double cable_classical_sheath_reactance(double frequency, double spacing, double mean_radius) {
    const auto frequency_c = detail::to_c(frequency);
    const auto spacing_c = detail::to_c(spacing);
    const auto mean_radius_c = detail::to_c(mean_radius);
    double out_c{};
    detail::check(earthline_cable_classical_sheath_reactance(frequency_c, spacing_c, mean_radius_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t Cable::conductor_count() const {
    const auto cable_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_cable_conductor_count(cable_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::string Cable::conductor_name(std::size_t index) const {
    const auto cable_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_cable_conductor_name(cable_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline double Cable::dielectric_loss(double frequency, double voltage) const {
    const auto cable_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto voltage_c = detail::to_c(voltage);
    double out_c{};
    detail::check(earthline_cable_dielectric_loss(cable_c, frequency_c, voltage_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t Cable::metal_count() const {
    const auto cable_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_cable_metal_count(cable_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::string Cable::metal_name(std::size_t index) const {
    const auto cable_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_cable_metal_name(cable_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline Cable::Cable(const CableBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_cable *out_c{};
    detail::check(earthline_cable_new(builder_c, &out_c));
    *this = Cable(adopt, out_c);
}

inline double Cable::outer_radius() const {
    const auto cable_c = c_handle();
    double out_c{};
    detail::check(earthline_cable_outer_radius(cable_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline CableRouteBuilder &CableRouteBuilder::add_circuit(View<std::string> cables) & {
    const auto builder_c = c_handle();
    const auto &cables_c = detail::list(cables);
    const std::size_t count_c = cables.size();
    detail::check(earthline_cable_route_builder_add_circuit(builder_c, detail::start(cables_c), count_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::add_circuit(View<std::string> cables) && { return std::move(this->add_circuit(cables)); }

inline CableRouteBuilder &CableRouteBuilder::add_overhead(const CrossSection &cross_section, View<std::string> phases, View<std::string> earth_wires, View<double> spans) & {
    const auto builder_c = c_handle();
    const auto cross_section_c = detail::to_c(cross_section);
    const auto &phases_c = detail::list(phases);
    const auto &earth_wires_c = detail::list(earth_wires);
    const auto &spans_c = spans;
    const std::size_t phase_count_c = phases.size();
    const std::size_t earth_wire_count_c = earth_wires.size();
    const std::size_t span_count_c = spans.size();
    detail::check(earthline_cable_route_builder_add_overhead(builder_c, cross_section_c, detail::start(phases_c), phase_count_c, detail::start(earth_wires_c), earth_wire_count_c, detail::start(spans_c), span_count_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::add_overhead(const CrossSection &cross_section, View<std::string> phases, View<std::string> earth_wires, View<double> spans) && { return std::move(this->add_overhead(cross_section, phases, earth_wires, spans)); }

inline CableRouteBuilder &CableRouteBuilder::add_sections(const CrossSection &cross_section, View<double> lengths) & {
    const auto builder_c = c_handle();
    const auto cross_section_c = detail::to_c(cross_section);
    const auto &lengths_c = lengths;
    const std::size_t count_c = lengths.size();
    detail::check(earthline_cable_route_builder_add_sections(builder_c, cross_section_c, detail::start(lengths_c), count_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::add_sections(const CrossSection &cross_section, View<double> lengths) && { return std::move(this->add_sections(cross_section, lengths)); }

inline CableRouteBuilder &CableRouteBuilder::continue_section(const CrossSection &cross_section, double length) & {
    const auto builder_c = c_handle();
    const auto cross_section_c = detail::to_c(cross_section);
    const auto length_c = detail::to_c(length);
    detail::check(earthline_cable_route_builder_continue_section(builder_c, cross_section_c, length_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::continue_section(const CrossSection &cross_section, double length) && { return std::move(this->continue_section(cross_section, length)); }

inline CableRouteBuilder::CableRouteBuilder(Bonding bonding) {
    const auto bonding_c = detail::to_c(bonding);
    earthline_cable_route_builder *out_c{};
    detail::check(earthline_cable_route_builder_new(bonding_c, &out_c));
    *this = CableRouteBuilder(adopt, out_c);
}

inline CableRouteBuilder &CableRouteBuilder::set_crossing_leads(const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_cable_route_builder_set_crossing_leads(builder_c, impedance_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_crossing_leads(const Impedance &impedance) && { return std::move(this->set_crossing_leads(impedance)); }

inline CableRouteBuilder &CableRouteBuilder::set_earthing(const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_cable_route_builder_set_earthing(builder_c, impedance_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_earthing(const Impedance &impedance) && { return std::move(this->set_earthing(impedance)); }

inline CableRouteBuilder &CableRouteBuilder::set_earthing_at(std::size_t index, const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto index_c = detail::to_c(index);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_cable_route_builder_set_earthing_at(builder_c, index_c, impedance_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_earthing_at(std::size_t index, const Impedance &impedance) && { return std::move(this->set_earthing_at(index, impedance)); }

inline CableRouteBuilder &CableRouteBuilder::set_earthing_leads(const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_cable_route_builder_set_earthing_leads(builder_c, impedance_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_earthing_leads(const Impedance &impedance) && { return std::move(this->set_earthing_leads(impedance)); }

inline CableRouteBuilder &CableRouteBuilder::set_end_earthing(const Impedance &start, const Impedance &end) & {
    const auto builder_c = c_handle();
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::check(earthline_cable_route_builder_set_end_earthing(builder_c, start_c, end_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_end_earthing(const Impedance &start, const Impedance &end) && { return std::move(this->set_end_earthing(start, end)); }

inline CableRouteBuilder &CableRouteBuilder::set_footing(const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_cable_route_builder_set_footing(builder_c, impedance_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_footing(const Impedance &impedance) && { return std::move(this->set_footing(impedance)); }

inline CableRouteBuilder &CableRouteBuilder::set_parallel(bool parallel) & {
    const auto builder_c = c_handle();
    const auto parallel_c = detail::to_c(parallel);
    detail::check(earthline_cable_route_builder_set_parallel(builder_c, parallel_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_parallel(bool parallel) && { return std::move(this->set_parallel(parallel)); }

inline CableRouteBuilder &CableRouteBuilder::set_transposed(bool transposed) & {
    const auto builder_c = c_handle();
    const auto transposed_c = detail::to_c(transposed);
    detail::check(earthline_cable_route_builder_set_transposed(builder_c, transposed_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::set_transposed(bool transposed) && { return std::move(this->set_transposed(transposed)); }

inline CableRouteBuilder &CableRouteBuilder::start_stretch(Bonding bonding) & {
    const auto builder_c = c_handle();
    const auto bonding_c = detail::to_c(bonding);
    detail::check(earthline_cable_route_builder_start_stretch(builder_c, bonding_c));
    return *this;
}
inline CableRouteBuilder CableRouteBuilder::start_stretch(Bonding bonding) && { return std::move(this->start_stretch(bonding)); }

inline Circuit CableRoute::circuit() const {
    const auto route_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_cable_route_circuit(route_c, &out_c));
    return Circuit(adopt, out_c);
}

inline CableSolution CableRoute::earth_fault(double frequency, std::size_t phase, CableFault fault, double position, Complex current) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto phase_c = detail::to_c(phase);
    const auto fault_c = detail::to_c(fault);
    const auto position_c = detail::to_c(position);
    const auto current_c = detail::to_c(current);
    earthline_cable_solution *out_c{};
    detail::check(earthline_cable_route_earth_fault(route_c, frequency_c, phase_c, fault_c, position_c, detail::address(current_c), &out_c));
    return CableSolution(adopt, out_c);
}

inline CableSolution CableRoute::load(double frequency, Complex voltage, Complex current) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto voltage_c = detail::to_c(voltage);
    const auto current_c = detail::to_c(current);
    earthline_cable_solution *out_c{};
    detail::check(earthline_cable_route_load(route_c, frequency_c, detail::address(voltage_c), detail::address(current_c), &out_c));
    return CableSolution(adopt, out_c);
}

inline CableSolution CableRoute::loads(double frequency, View<Complex> voltages, View<Complex> currents) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &voltages_c = voltages;
    const auto &currents_c = currents;
    earthline_cable_solution *out_c{};
    const std::size_t count_c = voltages.size();
    detail::agree("currents", "values", currents.size(), count_c);
    detail::check(earthline_cable_route_loads(route_c, frequency_c, detail::start(voltages_c), detail::start(currents_c), count_c, &out_c));
    return CableSolution(adopt, out_c);
}

inline CableRoute::CableRoute(const CableRouteBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_cable_route *out_c{};
    detail::check(earthline_cable_route_new(builder_c, &out_c));
    *this = CableRoute(adopt, out_c);
}

inline std::size_t CableRoute::phase_count() const {
    const auto route_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_cable_route_phase_count(route_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::vector<double> CableRoute::positions() const {
    const auto route_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_cable_route_positions(route_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Matrix<Complex> CableRoute::sequence_impedances(double frequency) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_cable_route_sequence_impedances(route_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> CableRoute::sequence_matrix(double frequency) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_cable_route_sequence_matrix(route_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline CableSolution CableRoute::solve(double frequency, const Refs<Element> &elements) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &elements_c = detail::list(elements);
    earthline_cable_solution *out_c{};
    const std::size_t count_c = elements.size();
    detail::check(earthline_cable_route_solve(route_c, frequency_c, detail::start(elements_c), count_c, &out_c));
    return CableSolution(adopt, out_c);
}

inline CableSolution CableRoute::unbalanced_load(double frequency, View<Complex> voltages, View<Complex> currents) const {
    const auto route_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &voltages_c = voltages;
    const auto &currents_c = currents;
    earthline_cable_solution *out_c{};
    detail::agree("voltages", "values", voltages.size(), 3);
    detail::agree("currents", "values", currents.size(), 3);
    detail::check(earthline_cable_route_unbalanced_load(route_c, frequency_c, detail::start(voltages_c), detail::start(currents_c), &out_c));
    return CableSolution(adopt, out_c);
}

inline std::vector<Caveat> CableSolution::caveats() const {
    const auto solution_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_cable_solution_caveats(solution_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<double> CableSolution::circulating_losses() const {
    const auto solution_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_solution_circulating_losses(solution_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline double CableSolution::conductor_loss(const std::string &name) const {
    const auto solution_c = c_handle();
    const auto name_c = detail::to_c(name);
    double out_c{};
    detail::check(earthline_cable_solution_conductor_loss(solution_c, name_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline CableSolutionJointPeakResult CableSolution::joint_peak() const {
    const auto solution_c = c_handle();
    double voltage_c{};
    std::size_t phase_c{};
    double position_c{};
    detail::check(earthline_cable_solution_joint_peak(solution_c, &voltage_c, &phase_c, &position_c));
    return {detail::from_c<double>(voltage_c), detail::from_c<std::size_t>(phase_c), detail::from_c<double>(position_c)};
}

inline std::vector<Complex> CableSolution::sheath_currents(std::size_t phase, View<double> positions) const {
    const auto solution_c = c_handle();
    const auto phase_c = detail::to_c(phase);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_cable_solution_sheath_currents(solution_c, phase_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<double> CableSolution::sheath_losses() const {
    const auto solution_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_cable_solution_sheath_losses(solution_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline CableSolutionSheathPeakResult CableSolution::sheath_peak() const {
    const auto solution_c = c_handle();
    double voltage_c{};
    std::size_t phase_c{};
    double position_c{};
    detail::check(earthline_cable_solution_sheath_peak(solution_c, &voltage_c, &phase_c, &position_c));
    return {detail::from_c<double>(voltage_c), detail::from_c<std::size_t>(phase_c), detail::from_c<double>(position_c)};
}

inline std::vector<Complex> CableSolution::sheath_voltages(std::size_t phase, View<double> positions) const {
    const auto solution_c = c_handle();
    const auto phase_c = detail::to_c(phase);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_cable_solution_sheath_voltages(solution_c, phase_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Solution CableSolution::solution() const {
    const auto solution_c = c_handle();
    earthline_solution *out_c{};
    detail::check(earthline_cable_solution_solution(solution_c, &out_c));
    return Solution(adopt, out_c);
}

inline double CableSolution::total_loss() const {
    const auto solution_c = c_handle();
    double out_c{};
    detail::check(earthline_cable_solution_total_loss(solution_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline ImageParameters carrier_classical_image_parameters(const WireModes &modes, double length, const Footing &sending, const Footing &receiving, double frequency) {
    const auto modes_c = detail::to_c(modes);
    const auto length_c = detail::to_c(length);
    const auto sending_c = detail::to_c(sending);
    const auto receiving_c = detail::to_c(receiving);
    const auto frequency_c = detail::to_c(frequency);
    earthline_image_parameters out_c{};
    detail::check(earthline_carrier_classical_image_parameters(detail::address(modes_c), length_c, detail::address(sending_c), detail::address(receiving_c), frequency_c, &out_c));
    return detail::from_c<ImageParameters>(out_c);
}

inline StopBand carrier_classical_quarter_wave_band(const WireModes &modes, double length, std::size_t order) {
    const auto modes_c = detail::to_c(modes);
    const auto length_c = detail::to_c(length);
    const auto order_c = detail::to_c(order);
    earthline_stop_band out_c{};
    detail::check(earthline_carrier_classical_quarter_wave_band(detail::address(modes_c), length_c, order_c, &out_c));
    return detail::from_c<StopBand>(out_c);
}

inline Case &Case::add_element(const Element &element) & {
    const auto condition_c = c_handle();
    const auto element_c = detail::to_c(element);
    detail::check(earthline_case_add_element(condition_c, element_c));
    return *this;
}
inline Case Case::add_element(const Element &element) && { return std::move(this->add_element(element)); }

inline Case &Case::add_spectrum(const std::string &source, const Spectrum &spectrum) & {
    const auto condition_c = c_handle();
    const auto source_c = detail::to_c(source);
    const auto spectrum_c = detail::to_c(spectrum);
    detail::check(earthline_case_add_spectrum(condition_c, source_c, spectrum_c));
    return *this;
}
inline Case Case::add_spectrum(const std::string &source, const Spectrum &spectrum) && { return std::move(this->add_spectrum(source, spectrum)); }

inline Case &Case::add_traffic(const std::string &source, const Snapshot &snapshot) & {
    const auto condition_c = c_handle();
    const auto source_c = detail::to_c(source);
    const auto snapshot_c = detail::to_c(snapshot);
    detail::check(earthline_case_add_traffic(condition_c, source_c, snapshot_c));
    return *this;
}
inline Case Case::add_traffic(const std::string &source, const Snapshot &snapshot) && { return std::move(this->add_traffic(source, snapshot)); }

inline Case::Case(Ref<Snapshot> snapshot) {
    const auto snapshot_c = detail::to_c(snapshot);
    earthline_case *out_c{};
    detail::check(earthline_case_new(snapshot_c, &out_c));
    *this = Case(adopt, out_c);
}

inline std::size_t Caveats::count() const {
    const auto caveats_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_caveats_count(caveats_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline CaveatKind Caveats::kind(std::size_t index) const {
    const auto caveats_c = c_handle();
    const auto index_c = detail::to_c(index);
    int32_t out_c{};
    detail::check(earthline_caveats_kind(caveats_c, index_c, &out_c));
    return detail::from_c<CaveatKind>(out_c);
}

inline std::string Caveats::object(std::size_t index) const {
    const auto caveats_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_caveats_object(caveats_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline std::string Caveats::text(std::size_t index) const {
    const auto caveats_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_caveats_text(caveats_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline ChannelBuilder &ChannelBuilder::add_cut_at(std::size_t tower, const std::string &wire) & {
    const auto builder_c = c_handle();
    const auto tower_c = detail::to_c(tower);
    const auto wire_c = detail::to_c(wire);
    detail::check(earthline_channel_builder_add_cut_at(builder_c, tower_c, wire_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::add_cut_at(std::size_t tower, const std::string &wire) && { return std::move(this->add_cut_at(tower, wire)); }

inline ChannelBuilder &ChannelBuilder::add_equal_spans(std::size_t count, double length) & {
    const auto builder_c = c_handle();
    const auto count_c = detail::to_c(count);
    const auto length_c = detail::to_c(length);
    detail::check(earthline_channel_builder_add_equal_spans(builder_c, count_c, length_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::add_equal_spans(std::size_t count, double length) && { return std::move(this->add_equal_spans(count, length)); }

inline ChannelBuilder &ChannelBuilder::add_spans(View<double> lengths) & {
    const auto builder_c = c_handle();
    const auto &lengths_c = lengths;
    const std::size_t count_c = lengths.size();
    detail::check(earthline_channel_builder_add_spans(builder_c, detail::start(lengths_c), count_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::add_spans(View<double> lengths) && { return std::move(this->add_spans(lengths)); }

inline ChannelBuilder &ChannelBuilder::add_transposition_at(std::size_t tower, View<std::string> phases) & {
    const auto builder_c = c_handle();
    const auto tower_c = detail::to_c(tower);
    const auto &phases_c = detail::list(phases);
    const std::size_t count_c = phases.size();
    detail::check(earthline_channel_builder_add_transposition_at(builder_c, tower_c, detail::start(phases_c), count_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::add_transposition_at(std::size_t tower, View<std::string> phases) && { return std::move(this->add_transposition_at(tower, phases)); }

inline ChannelBuilder::ChannelBuilder(const Tower &tower) {
    const auto tower_c = detail::to_c(tower);
    earthline_channel_builder *out_c{};
    detail::check(earthline_channel_builder_new(tower_c, &out_c));
    *this = ChannelBuilder(adopt, out_c);
}

inline ChannelBuilder &ChannelBuilder::set_bonded_at(std::size_t tower, const std::string &wire) & {
    const auto builder_c = c_handle();
    const auto tower_c = detail::to_c(tower);
    const auto wire_c = detail::to_c(wire);
    detail::check(earthline_channel_builder_set_bonded_at(builder_c, tower_c, wire_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_bonded_at(std::size_t tower, const std::string &wire) && { return std::move(this->set_bonded_at(tower, wire)); }

inline ChannelBuilder &ChannelBuilder::set_coupling(End end, const Coupling &coupling) & {
    const auto builder_c = c_handle();
    const auto end_c = detail::to_c(end);
    const auto coupling_c = detail::to_c(coupling);
    detail::check(earthline_channel_builder_set_coupling(builder_c, end_c, coupling_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_coupling(End end, const Coupling &coupling) && { return std::move(this->set_coupling(end, coupling)); }

inline ChannelBuilder &ChannelBuilder::set_footing(const Footing &footing) & {
    const auto builder_c = c_handle();
    const auto footing_c = detail::to_c(footing);
    detail::check(earthline_channel_builder_set_footing(builder_c, detail::address(footing_c)));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_footing(const Footing &footing) && { return std::move(this->set_footing(footing)); }

inline ChannelBuilder &ChannelBuilder::set_footing_at(std::size_t tower, const Footing &footing) & {
    const auto builder_c = c_handle();
    const auto tower_c = detail::to_c(tower);
    const auto footing_c = detail::to_c(footing);
    detail::check(earthline_channel_builder_set_footing_at(builder_c, tower_c, detail::address(footing_c)));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_footing_at(std::size_t tower, const Footing &footing) && { return std::move(this->set_footing_at(tower, footing)); }

inline ChannelBuilder &ChannelBuilder::set_insulated(const std::string &wire) & {
    const auto builder_c = c_handle();
    const auto wire_c = detail::to_c(wire);
    detail::check(earthline_channel_builder_set_insulated(builder_c, wire_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_insulated(const std::string &wire) && { return std::move(this->set_insulated(wire)); }

inline ChannelBuilder &ChannelBuilder::set_insulated_at(std::size_t tower, const std::string &wire) & {
    const auto builder_c = c_handle();
    const auto tower_c = detail::to_c(tower);
    const auto wire_c = detail::to_c(wire);
    detail::check(earthline_channel_builder_set_insulated_at(builder_c, tower_c, wire_c));
    return *this;
}
inline ChannelBuilder ChannelBuilder::set_insulated_at(std::size_t tower, const std::string &wire) && { return std::move(this->set_insulated_at(tower, wire)); }

inline std::vector<Caveat> Channel::caveats(View<double> frequencies) const {
    const auto channel_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_channel_caveats(channel_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Circuit Channel::circuit() const {
    const auto channel_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_channel_circuit(channel_c, &out_c));
    return Circuit(adopt, out_c);
}

inline Channel::Channel(const ChannelBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_channel *out_c{};
    detail::check(earthline_channel_new(builder_c, &out_c));
    *this = Channel(adopt, out_c);
}

inline std::vector<ChannelResponse> Channel::sweep(View<double> frequencies, const Run &run) const {
    const auto channel_c = c_handle();
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<earthline_channel_response> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_channel_sweep(channel_c, detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<ChannelResponse>();
}

inline std::vector<UsableBand> Channel::usable_bands(double low, double high, double resolution, double limit, const Run &run) const {
    const auto channel_c = c_handle();
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    const auto resolution_c = detail::to_c(resolution);
    const auto limit_c = detail::to_c(limit);
    detail::Running run_c(run);
    detail::Buffer<earthline_usable_band> out_c;
    std::size_t count_c{};
    run_c.check(detail::fill([&] { return earthline_channel_usable_bands(channel_c, low_c, high_c, resolution_c, limit_c, run_c.get(), out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<UsableBand>();
}

inline CircuitBuilder &CircuitBuilder::add_cut(const Terminal &place) & {
    const auto builder_c = c_handle();
    const auto place_c = detail::to_c(place);
    detail::check(earthline_circuit_builder_add_cut(builder_c, detail::address(place_c)));
    return *this;
}
inline CircuitBuilder CircuitBuilder::add_cut(const Terminal &place) && { return std::move(this->add_cut(place)); }

inline CircuitBuilder &CircuitBuilder::add_element(const Element &element) & {
    const auto builder_c = c_handle();
    const auto element_c = detail::to_c(element);
    detail::check(earthline_circuit_builder_add_element(builder_c, element_c));
    return *this;
}
inline CircuitBuilder CircuitBuilder::add_element(const Element &element) && { return std::move(this->add_element(element)); }

inline CircuitBuilder &CircuitBuilder::add_section(const CrossSection &cross_section, double from, double to, const std::optional<std::string> &route) & {
    const auto builder_c = c_handle();
    const auto cross_section_c = detail::to_c(cross_section);
    const auto route_c = detail::to_c(route);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_circuit_builder_add_section(builder_c, cross_section_c, route_c, from_c, to_c));
    return *this;
}
inline CircuitBuilder CircuitBuilder::add_section(const CrossSection &cross_section, double from, double to, const std::optional<std::string> &route) && { return std::move(this->add_section(cross_section, from, to, route)); }

inline CircuitBuilder::CircuitBuilder() {
    earthline_circuit_builder *out_c{};
    detail::check(earthline_circuit_builder_new(&out_c));
    *this = CircuitBuilder(adopt, out_c);
}

inline CircuitBuilder CircuitBuilder::new_from(const Circuit &circuit) {
    const auto circuit_c = detail::to_c(circuit);
    earthline_circuit_builder *out_c{};
    detail::check(earthline_circuit_builder_new_from(circuit_c, &out_c));
    return CircuitBuilder(adopt, out_c);
}

inline std::vector<Caveat> Circuit::caveats(View<double> frequencies) const {
    const auto circuit_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_circuit_caveats(circuit_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Circuit::Circuit(const CircuitBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_circuit *out_c{};
    detail::check(earthline_circuit_new(builder_c, &out_c));
    *this = Circuit(adopt, out_c);
}

inline std::vector<Matrix<Complex>> Circuit::port_impedances(View<Port> ports, View<double> frequencies, const Run &run) const {
    const auto circuit_c = c_handle();
    const auto &ports_c = detail::list(ports);
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t port_count_c = ports.size();
    const std::size_t frequency_count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_circuit_port_impedances(circuit_c, detail::start(ports_c), port_count_c, detail::start(frequencies_c), frequency_count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.matrices(port_count_c, port_count_c, frequency_count_c);
}

inline std::vector<Matrix<Complex>> Circuit::port_scattering(View<Port> ports, View<double> references, View<double> frequencies, const Run &run) const {
    const auto circuit_c = c_handle();
    const auto &ports_c = detail::list(ports);
    const auto &references_c = references;
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t port_count_c = ports.size();
    detail::agree("references", "values", references.size(), port_count_c);
    const std::size_t frequency_count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_circuit_port_scattering(circuit_c, detail::start(ports_c), detail::start(references_c), port_count_c, detail::start(frequencies_c), frequency_count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.matrices(port_count_c, port_count_c, frequency_count_c);
}

inline Solution Circuit::solve(double frequency) const {
    const auto circuit_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_solution *out_c{};
    detail::check(earthline_circuit_solve(circuit_c, frequency_c, &out_c));
    return Solution(adopt, out_c);
}

inline Matrix<Complex> Circuit::sweep(View<double> frequencies, View<Terminal> voltage_terminals, View<Terminal> current_terminals, const Run &run) const {
    const auto circuit_c = c_handle();
    const auto &frequencies_c = frequencies;
    const auto &voltage_terminals_c = detail::list(voltage_terminals);
    const auto &current_terminals_c = detail::list(current_terminals);
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t frequency_count_c = frequencies.size();
    const std::size_t voltage_count_c = voltage_terminals.size();
    const std::size_t current_count_c = current_terminals.size();
    run_c.check(detail::fill([&] { return earthline_circuit_sweep(circuit_c, detail::start(frequencies_c), frequency_count_c, detail::start(voltage_terminals_c), voltage_count_c, detail::start(current_terminals_c), current_count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, frequency_count_c).transposed();
}

inline Waveforms Circuit::transient(const Transient &transient, const Run &run) const {
    const auto circuit_c = c_handle();
    const auto transient_c = detail::to_c(transient);
    detail::Running run_c(run);
    earthline_waveforms *out_c{};
    run_c.frees(out_c, earthline_waveforms_free);
    run_c.check(earthline_circuit_transient(circuit_c, transient_c, run_c.get(), &out_c));
    return Waveforms(adopt, out_c);
}

inline std::vector<Caveat> Conductor::caveats(double frequency) const {
    const auto conductor_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_caveats *out_c{};
    detail::check(earthline_conductor_caveats(conductor_c, frequency_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Complex Conductor::internal_impedance(double frequency) const {
    const auto conductor_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_conductor_internal_impedance(conductor_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Conductor Conductor::datasheet(double resistance, double gmr, double diameter, double frequency) {
    const auto resistance_c = detail::to_c(resistance);
    const auto gmr_c = detail::to_c(gmr);
    const auto diameter_c = detail::to_c(diameter);
    const auto frequency_c = detail::to_c(frequency);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_datasheet(resistance_c, gmr_c, diameter_c, frequency_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Conductor Conductor::datasheet_at_temperature(double resistance, double gmr, double diameter, double frequency, double listed, double working, double coefficient) {
    const auto resistance_c = detail::to_c(resistance);
    const auto gmr_c = detail::to_c(gmr);
    const auto diameter_c = detail::to_c(diameter);
    const auto frequency_c = detail::to_c(frequency);
    const auto listed_c = detail::to_c(listed);
    const auto working_c = detail::to_c(working);
    const auto coefficient_c = detail::to_c(coefficient);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_datasheet_at_temperature(resistance_c, gmr_c, diameter_c, frequency_c, listed_c, working_c, coefficient_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Conductor Conductor::solid(double radius, double resistivity, double relative_permeability) {
    const auto radius_c = detail::to_c(radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_solid(radius_c, resistivity_c, relative_permeability_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Conductor Conductor::tube(double inner_radius, double outer_radius, double resistivity, double relative_permeability) {
    const auto inner_radius_c = detail::to_c(inner_radius);
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_tube(inner_radius_c, outer_radius_c, resistivity_c, relative_permeability_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Conductor Conductor::tube_with_hysteresis(double inner_radius, double outer_radius, double resistivity, double relative_permeability, double loss_tangent, double frequency) {
    const auto inner_radius_c = detail::to_c(inner_radius);
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    const auto loss_tangent_c = detail::to_c(loss_tangent);
    const auto frequency_c = detail::to_c(frequency);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_tube_with_hysteresis(inner_radius_c, outer_radius_c, resistivity_c, relative_permeability_c, loss_tangent_c, frequency_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Conductor Conductor::with_internal_impedance(double radius, const Impedance &internal_impedance) {
    const auto radius_c = detail::to_c(radius);
    const auto internal_impedance_c = detail::to_c(internal_impedance);
    earthline_conductor *out_c{};
    detail::check(earthline_conductor_new_with_internal_impedance(radius_c, internal_impedance_c, &out_c));
    return Conductor(adopt, out_c);
}

inline ConductorRadiiResult Conductor::radii() const {
    const auto conductor_c = c_handle();
    double radius_c{};
    double outer_radius_c{};
    detail::check(earthline_conductor_radii(conductor_c, &radius_c, &outer_radius_c));
    return {detail::from_c<double>(radius_c), detail::from_c<double>(outer_radius_c)};
}

inline Conductor &Conductor::set_insulation(double outer_radius, double relative_permittivity) & {
    const auto conductor_c = c_handle();
    const auto outer_radius_c = detail::to_c(outer_radius);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    detail::check(earthline_conductor_set_insulation(conductor_c, outer_radius_c, relative_permittivity_c));
    return *this;
}
inline Conductor Conductor::set_insulation(double outer_radius, double relative_permittivity) && { return std::move(this->set_insulation(outer_radius, relative_permittivity)); }

inline Conductor &Conductor::set_leakage(double conductance) & {
    const auto conductor_c = c_handle();
    const auto conductance_c = detail::to_c(conductance);
    detail::check(earthline_conductor_set_leakage(conductor_c, conductance_c));
    return *this;
}
inline Conductor Conductor::set_leakage(double conductance) && { return std::move(this->set_leakage(conductance)); }

inline ConductorSurfaceImpedancesResult Conductor::surface_impedances(double frequency) const {
    const auto conductor_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex inner_c{};
    earthline_complex outer_c{};
    earthline_complex transfer_c{};
    detail::check(earthline_conductor_surface_impedances(conductor_c, frequency_c, &inner_c, &outer_c, &transfer_c));
    return {detail::from_c<Complex>(inner_c), detail::from_c<Complex>(outer_c), detail::from_c<Complex>(transfer_c)};
}

inline Coupling &Coupling::add_termination(const std::string &phase, const Impedance &impedance) & {
    const auto coupling_c = c_handle();
    const auto phase_c = detail::to_c(phase);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_coupling_add_termination(coupling_c, phase_c, impedance_c));
    return *this;
}
inline Coupling Coupling::add_termination(const std::string &phase, const Impedance &impedance) && { return std::move(this->add_termination(phase, impedance)); }

inline Coupling Coupling::phase_to_earth(const std::string &phase, double resistance) {
    const auto phase_c = detail::to_c(phase);
    const auto resistance_c = detail::to_c(resistance);
    earthline_coupling *out_c{};
    detail::check(earthline_coupling_new_phase_to_earth(phase_c, resistance_c, &out_c));
    return Coupling(adopt, out_c);
}

inline Coupling Coupling::phase_to_phase(const std::string &plus, const std::string &minus, double resistance) {
    const auto plus_c = detail::to_c(plus);
    const auto minus_c = detail::to_c(minus);
    const auto resistance_c = detail::to_c(resistance);
    earthline_coupling *out_c{};
    detail::check(earthline_coupling_new_phase_to_phase(plus_c, minus_c, resistance_c, &out_c));
    return Coupling(adopt, out_c);
}

inline Coupling &Coupling::set_capacitor(double capacitance) & {
    const auto coupling_c = c_handle();
    const auto capacitance_c = detail::to_c(capacitance);
    detail::check(earthline_coupling_set_capacitor(coupling_c, capacitance_c));
    return *this;
}
inline Coupling Coupling::set_capacitor(double capacitance) && { return std::move(this->set_capacitor(capacitance)); }

inline Coupling &Coupling::set_station(const Impedance &impedance) & {
    const auto coupling_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_coupling_set_station(coupling_c, impedance_c));
    return *this;
}
inline Coupling Coupling::set_station(const Impedance &impedance) && { return std::move(this->set_station(impedance)); }

inline Coupling &Coupling::set_trap(const Impedance &impedance) & {
    const auto coupling_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_coupling_set_trap(coupling_c, impedance_c));
    return *this;
}
inline Coupling Coupling::set_trap(const Impedance &impedance) && { return std::move(this->set_trap(impedance)); }

inline Coupling &Coupling::set_tuner(const Impedance &impedance) & {
    const auto coupling_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_coupling_set_tuner(coupling_c, impedance_c));
    return *this;
}
inline Coupling Coupling::set_tuner(const Impedance &impedance) && { return std::move(this->set_tuner(impedance)); }

inline CrossSectionBuilder &CrossSectionBuilder::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_cross_section_builder_add_conductor(builder_c, name_c, conductor_c, x_c, height_c));
    return *this;
}
inline CrossSectionBuilder CrossSectionBuilder::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) && { return std::move(this->add_conductor(name, conductor, x, height)); }

inline CrossSectionBuilder::CrossSectionBuilder(const Earth &earth) {
    const auto earth_c = detail::to_c(earth);
    earthline_cross_section_builder *out_c{};
    detail::check(earthline_cross_section_builder_new(earth_c, &out_c));
    *this = CrossSectionBuilder(adopt, out_c);
}

inline std::vector<Caveat> CrossSection::caveats(View<double> frequencies) const {
    const auto cross_section_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_cross_section_caveats(cross_section_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::size_t CrossSection::conductor_count() const {
    const auto cross_section_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_cross_section_conductor_count(cross_section_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::size_t CrossSection::index(const std::string &name) const {
    const auto cross_section_c = c_handle();
    const auto name_c = detail::to_c(name);
    std::size_t out_c{};
    detail::check(earthline_cross_section_index(cross_section_c, name_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::string CrossSection::name(std::size_t index) const {
    const auto cross_section_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_cross_section_name(cross_section_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline CrossSection::CrossSection(const CrossSectionBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_cross_section *out_c{};
    detail::check(earthline_cross_section_new(builder_c, &out_c));
    *this = CrossSection(adopt, out_c);
}

inline CrossSection CrossSection::from_matrices(View<std::string> names, const Matrix<double> &resistance, const Matrix<double> &inductance, const Matrix<double> &conductance, const Matrix<double> &capacitance) {
    const auto &names_c = detail::list(names);
    const auto &resistance_c = resistance;
    const auto &inductance_c = inductance;
    const auto &conductance_c = conductance;
    const auto &capacitance_c = capacitance;
    earthline_cross_section *out_c{};
    const std::size_t count_c = names.size();
    detail::agree("resistance", "rows", resistance.rows(), count_c);
    detail::agree("resistance", "columns", resistance.columns(), count_c);
    detail::agree("inductance", "rows", inductance.rows(), count_c);
    detail::agree("inductance", "columns", inductance.columns(), count_c);
    detail::agree("conductance", "rows", conductance.rows(), count_c);
    detail::agree("conductance", "columns", conductance.columns(), count_c);
    detail::agree("capacitance", "rows", capacitance.rows(), count_c);
    detail::agree("capacitance", "columns", capacitance.columns(), count_c);
    detail::check(earthline_cross_section_new_from_matrices(detail::start(names_c), count_c, detail::start(resistance_c), detail::start(inductance_c), detail::start(conductance_c), detail::start(capacitance_c), &out_c));
    return CrossSection(adopt, out_c);
}

inline CrossSection CrossSection::lossless(View<std::string> names, const Matrix<double> &inductance, const Matrix<double> &capacitance) {
    const auto &names_c = detail::list(names);
    const auto &inductance_c = inductance;
    const auto &capacitance_c = capacitance;
    earthline_cross_section *out_c{};
    const std::size_t count_c = names.size();
    detail::agree("inductance", "rows", inductance.rows(), count_c);
    detail::agree("inductance", "columns", inductance.columns(), count_c);
    detail::agree("capacitance", "rows", capacitance.rows(), count_c);
    detail::agree("capacitance", "columns", capacitance.columns(), count_c);
    detail::check(earthline_cross_section_new_lossless(detail::start(names_c), count_c, detail::start(inductance_c), detail::start(capacitance_c), &out_c));
    return CrossSection(adopt, out_c);
}

inline CrossSection CrossSection::pipe(const std::string &name, const Conductor &steel, double thickness, double relative_permittivity, double coating_resistance, const Earth &earth, double depth) {
    const auto name_c = detail::to_c(name);
    const auto steel_c = detail::to_c(steel);
    const auto thickness_c = detail::to_c(thickness);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    const auto coating_resistance_c = detail::to_c(coating_resistance);
    const auto earth_c = detail::to_c(earth);
    const auto depth_c = detail::to_c(depth);
    earthline_cross_section *out_c{};
    detail::check(earthline_cross_section_new_pipe(name_c, steel_c, thickness_c, relative_permittivity_c, coating_resistance_c, earth_c, depth_c, &out_c));
    return CrossSection(adopt, out_c);
}

inline CrossSection CrossSection::renamed(const CrossSection &cross_section, View<std::string> old_names, View<std::string> new_names) {
    const auto cross_section_c = detail::to_c(cross_section);
    const auto &old_names_c = detail::list(old_names);
    const auto &new_names_c = detail::list(new_names);
    earthline_cross_section *out_c{};
    const std::size_t count_c = old_names.size();
    detail::agree("new_names", "values", new_names.size(), count_c);
    detail::check(earthline_cross_section_new_renamed(cross_section_c, detail::start(old_names_c), detail::start(new_names_c), count_c, &out_c));
    return CrossSection(adopt, out_c);
}

inline CrossSection CrossSection::sheathed_cable(const std::string &name, const Conductor &sheath, double relative_permittivity, View<TelecomCore> cores, const Earth &earth, double x, double height) {
    const auto name_c = detail::to_c(name);
    const auto sheath_c = detail::to_c(sheath);
    const auto relative_permittivity_c = detail::to_c(relative_permittivity);
    const auto &cores_c = detail::list(cores);
    const auto earth_c = detail::to_c(earth);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    earthline_cross_section *out_c{};
    const std::size_t count_c = cores.size();
    detail::check(earthline_cross_section_new_sheathed_cable(name_c, sheath_c, relative_permittivity_c, detail::start(cores_c), count_c, earth_c, x_c, height_c, &out_c));
    return CrossSection(adopt, out_c);
}

inline CrossSectionSweepResult CrossSection::sweep(View<double> frequencies, const Run &run) const {
    const auto cross_section_c = c_handle();
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> series_impedances_c;
    detail::Buffer<Complex> shunt_admittances_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_cross_section_sweep(cross_section_c, detail::start(frequencies_c), count_c, run_c.get(), series_impedances_c.start(), shunt_admittances_c.start(), series_impedances_c.length()); }, series_impedances_c, shunt_admittances_c));
    return {series_impedances_c.matrices(detail::free_extent, detail::free_extent, count_c), shunt_admittances_c.matrices(detail::free_extent, detail::free_extent, count_c)};
}

inline double defect_current_density(double voltage, double resistivity, double area) {
    const auto voltage_c = detail::to_c(voltage);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto area_c = detail::to_c(area);
    double out_c{};
    detail::check(earthline_defect_current_density(voltage_c, resistivity_c, area_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Assessment Design::assessment(std::size_t index) const {
    const auto design_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_assessment *out_c{};
    detail::check(earthline_design_assessment(design_c, index_c, &out_c));
    return Assessment(adopt, out_c);
}

inline std::vector<Caveat> Design::caveats() const {
    const auto design_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_design_caveats(design_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<std::size_t> Design::chosen() const {
    const auto design_c = c_handle();
    detail::Buffer<std::size_t> out_c;
    detail::check(detail::fill([&] { return earthline_design_chosen(design_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<std::size_t>();
}

inline double Design::cost() const {
    const auto design_c = c_handle();
    double out_c{};
    detail::check(earthline_design_cost(design_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t Design::governing() const {
    const auto design_c = c_handle();
    std::size_t index_c{};
    detail::check(earthline_design_governing(design_c, &index_c));
    return detail::from_c<std::size_t>(index_c);
}

inline bool Design::is_exhaustive() const {
    const auto design_c = c_handle();
    int32_t out_c{};
    detail::check(earthline_design_is_exhaustive(design_c, &out_c));
    return detail::from_c<bool>(out_c);
}

inline bool Design::passes() const {
    const auto design_c = c_handle();
    int32_t out_c{};
    detail::check(earthline_design_passes(design_c, &out_c));
    return detail::from_c<bool>(out_c);
}

inline Remedy Design::remedy(std::size_t index) const {
    const auto design_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_remedy *out_c{};
    detail::check(earthline_design_remedy(design_c, index_c, &out_c));
    return Remedy(adopt, out_c);
}

inline std::size_t Design::remedy_count() const {
    const auto design_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_design_remedy_count(design_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Study Design::study() const {
    const auto design_c = c_handle();
    earthline_study *out_c{};
    detail::check(earthline_design_study(design_c, &out_c));
    return Study(adopt, out_c);
}

inline std::string Design::text() const {
    const auto design_c = c_handle();
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_design_text(design_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline DirectCircuitConstantsResult DirectCircuit::constants() const {
    const auto circuit_c = c_handle();
    earthline_complex propagation_constant_c{};
    earthline_complex surge_impedance_c{};
    earthline_complex rail_factor_c{};
    earthline_complex loop_impedance_c{};
    detail::check(earthline_direct_circuit_constants(circuit_c, &propagation_constant_c, &surge_impedance_c, &rail_factor_c, &loop_impedance_c));
    return {detail::from_c<Complex>(propagation_constant_c), detail::from_c<Complex>(surge_impedance_c), detail::from_c<Complex>(rail_factor_c), detail::from_c<Complex>(loop_impedance_c)};
}

inline DirectCircuit::DirectCircuit(Complex wire, Complex mutual, Complex track, double leakage) {
    const auto wire_c = detail::to_c(wire);
    const auto mutual_c = detail::to_c(mutual);
    const auto track_c = detail::to_c(track);
    const auto leakage_c = detail::to_c(leakage);
    earthline_direct_circuit *out_c{};
    detail::check(earthline_direct_circuit_new(detail::address(wire_c), detail::address(mutual_c), detail::address(track_c), leakage_c, &out_c));
    *this = DirectCircuit(adopt, out_c);
}

inline DirectCircuitRailResult DirectCircuit::rail(double distance, View<double> positions, std::optional<double> cut_behind, std::optional<double> cut_beyond) const {
    const auto circuit_c = c_handle();
    const auto distance_c = detail::to_c(distance);
    const auto cut_behind_c = detail::to_c(cut_behind);
    const auto cut_beyond_c = detail::to_c(cut_beyond);
    const auto &positions_c = positions;
    detail::Buffer<Complex> voltages_c;
    detail::Buffer<Complex> currents_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_direct_circuit_rail(circuit_c, distance_c, detail::address(cut_behind_c), detail::address(cut_beyond_c), detail::start(positions_c), count_c, voltages_c.start(), currents_c.start(), voltages_c.length()); }, voltages_c, currents_c));
    return {voltages_c.take<Complex>(), currents_c.take<Complex>()};
}

inline DirectCircuitRailInCellResult DirectCircuit::rail_in_cell(double spacing, Complex start_current, Complex end_current, View<double> positions) const {
    const auto circuit_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    const auto start_current_c = detail::to_c(start_current);
    const auto end_current_c = detail::to_c(end_current);
    const auto &positions_c = positions;
    detail::Buffer<Complex> voltages_c;
    detail::Buffer<Complex> currents_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_direct_circuit_rail_in_cell(circuit_c, spacing_c, detail::address(start_current_c), detail::address(end_current_c), detail::start(positions_c), count_c, voltages_c.start(), currents_c.start(), voltages_c.length()); }, voltages_c, currents_c));
    return {voltages_c.take<Complex>(), currents_c.take<Complex>()};
}

inline Complex DirectCircuit::total_impedance(double distance, std::optional<double> cut_behind, std::optional<double> cut_beyond) const {
    const auto circuit_c = c_handle();
    const auto distance_c = detail::to_c(distance);
    const auto cut_behind_c = detail::to_c(cut_behind);
    const auto cut_beyond_c = detail::to_c(cut_beyond);
    earthline_complex out_c{};
    detail::check(earthline_direct_circuit_total_impedance(circuit_c, distance_c, detail::address(cut_behind_c), detail::address(cut_beyond_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Caveat> Earth::caveats(double frequency, double height_1, double height_2, double offset) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_caveats *out_c{};
    detail::check(earthline_earth_caveats(earth_c, frequency_c, height_1_c, height_2_c, offset_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double Earth::equivalent_resistivity(double frequency) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    double out_c{};
    detail::check(earthline_earth_equivalent_resistivity(earth_c, frequency_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline EarthFiniteImpedanceResult Earth::finite_impedance(double frequency, const Alignment &source, double source_height, const Alignment &victim, double victim_height) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto source_c = detail::to_c(source);
    const auto source_height_c = detail::to_c(source_height);
    const auto victim_c = detail::to_c(victim);
    const auto victim_height_c = detail::to_c(victim_height);
    earthline_complex inductive_c{};
    earthline_complex conductive_c{};
    detail::check(earthline_earth_finite_impedance(earth_c, frequency_c, source_c, source_height_c, victim_c, victim_height_c, &inductive_c, &conductive_c));
    return {detail::from_c<Complex>(inductive_c), detail::from_c<Complex>(conductive_c)};
}

inline EarthFiniteImpedancesResult Earth::finite_impedances(double frequency, const Refs<Alignment> &sources, double source_height, const Refs<Alignment> &victims, double victim_height) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &sources_c = detail::list(sources);
    const auto source_height_c = detail::to_c(source_height);
    const auto &victims_c = detail::list(victims);
    const auto victim_height_c = detail::to_c(victim_height);
    detail::Buffer<Complex> inductive_c;
    detail::Buffer<Complex> conductive_c;
    const std::size_t source_count_c = sources.size();
    const std::size_t victim_count_c = victims.size();
    detail::check(detail::fill([&] { return earthline_earth_finite_impedances(earth_c, frequency_c, detail::start(sources_c), source_count_c, source_height_c, detail::start(victims_c), victim_count_c, victim_height_c, inductive_c.start(), conductive_c.start(), inductive_c.length()); }, inductive_c, conductive_c));
    return {inductive_c.matrix(source_count_c, victim_count_c), conductive_c.matrix(source_count_c, victim_count_c)};
}

inline Complex Earth::mutual_impedance(double frequency, double height_1, double height_2, double offset) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_complex out_c{};
    detail::check(earthline_earth_mutual_impedance(earth_c, frequency_c, height_1_c, height_2_c, offset_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex Earth::mutual_impedance_by_formula(Formula formula, double frequency, double height_1, double height_2, double offset) const {
    const auto earth_c = c_handle();
    const auto formula_c = detail::to_c(formula);
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_complex out_c{};
    detail::check(earthline_earth_mutual_impedance_by_formula(earth_c, formula_c, frequency_c, height_1_c, height_2_c, offset_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex Earth::mutual_impedance_laplace(Complex s, double height_1, double height_2, double offset) const {
    const auto earth_c = c_handle();
    const auto s_c = detail::to_c(s);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_complex out_c{};
    detail::check(earthline_earth_mutual_impedance_laplace(earth_c, detail::address(s_c), height_1_c, height_2_c, offset_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Earth::Earth(double resistivity) {
    const auto resistivity_c = detail::to_c(resistivity);
    earthline_earth *out_c{};
    detail::check(earthline_earth_new(resistivity_c, &out_c));
    *this = Earth(adopt, out_c);
}

inline Earth Earth::layered(View<double> resistivities, View<double> thicknesses) {
    const auto &resistivities_c = resistivities;
    const auto &thicknesses_c = thicknesses;
    earthline_earth *out_c{};
    const std::size_t layers_c = resistivities.size();
    if (thicknesses.size()) detail::agree("thicknesses", "values", thicknesses.size(), layers_c - 1);
    detail::check(earthline_earth_new_layered(detail::start(resistivities_c), detail::start(thicknesses_c), layers_c, &out_c));
    return Earth(adopt, out_c);
}

inline std::vector<double> Earth::permittivities() const {
    const auto earth_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_earth_permittivities(earth_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Complex Earth::potential_coefficient(double frequency, double height_1, double height_2, double offset) const {
    const auto earth_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_complex out_c{};
    detail::check(earthline_earth_potential_coefficient(earth_c, frequency_c, height_1_c, height_2_c, offset_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<double> Earth::resistivities() const {
    const auto earth_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_earth_resistivities(earth_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Earth &Earth::set_permittivities(View<double> relative_permittivities) & {
    const auto earth_c = c_handle();
    const auto &relative_permittivities_c = relative_permittivities;
    const std::size_t layers_c = relative_permittivities.size();
    detail::check(earthline_earth_set_permittivities(earth_c, detail::start(relative_permittivities_c), layers_c));
    return *this;
}
inline Earth Earth::set_permittivities(View<double> relative_permittivities) && { return std::move(this->set_permittivities(relative_permittivities)); }

inline Earth &Earth::set_power_law(double reference_frequency, double exponent) & {
    const auto earth_c = c_handle();
    const auto reference_frequency_c = detail::to_c(reference_frequency);
    const auto exponent_c = detail::to_c(exponent);
    detail::check(earthline_earth_set_power_law(earth_c, reference_frequency_c, exponent_c));
    return *this;
}
inline Earth Earth::set_power_law(double reference_frequency, double exponent) && { return std::move(this->set_power_law(reference_frequency, exponent)); }

inline std::vector<double> Earth::thicknesses() const {
    const auto earth_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_earth_thicknesses(earth_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline double Earth::wenner_resistivity(double spacing) const {
    const auto earth_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    double out_c{};
    detail::check(earthline_earth_wenner_resistivity(earth_c, spacing_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Element Element::bond(View<Terminal> terminals, const std::optional<std::string> &name) {
    const auto name_c = detail::to_c(name);
    const auto &terminals_c = detail::list(terminals);
    earthline_element *out_c{};
    const std::size_t count_c = terminals.size();
    detail::check(earthline_element_new_bond(name_c, detail::start(terminals_c), count_c, &out_c));
    return Element(adopt, out_c);
}

inline Element Element::current_source(const Terminal &from, const Terminal &to, Complex current, const std::optional<std::string> &name) {
    const auto name_c = detail::to_c(name);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto current_c = detail::to_c(current);
    earthline_element *out_c{};
    detail::check(earthline_element_new_current_source(name_c, detail::address(from_c), detail::address(to_c), detail::address(current_c), &out_c));
    return Element(adopt, out_c);
}

inline Element Element::impedance(const Terminal &from, const Terminal &to, const Impedance &impedance, const std::optional<std::string> &name) {
    const auto name_c = detail::to_c(name);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto impedance_c = detail::to_c(impedance);
    earthline_element *out_c{};
    detail::check(earthline_element_new_impedance(name_c, detail::address(from_c), detail::address(to_c), impedance_c, &out_c));
    return Element(adopt, out_c);
}

inline Element Element::matched_end(const CrossSection &cross_section, double position, const std::optional<std::string> &name, const std::optional<std::string> &route) {
    const auto name_c = detail::to_c(name);
    const auto cross_section_c = detail::to_c(cross_section);
    const auto route_c = detail::to_c(route);
    const auto position_c = detail::to_c(position);
    earthline_element *out_c{};
    detail::check(earthline_element_new_matched_end(name_c, cross_section_c, route_c, position_c, &out_c));
    return Element(adopt, out_c);
}

inline Element Element::transformer(View<Winding> windings, const std::optional<std::string> &name, Ref<Impedance> magnetising) {
    const auto name_c = detail::to_c(name);
    const auto &windings_c = detail::list(windings);
    const auto magnetising_c = detail::to_c(magnetising);
    earthline_element *out_c{};
    const std::size_t count_c = windings.size();
    detail::check(earthline_element_new_transformer(name_c, detail::start(windings_c), count_c, magnetising_c, &out_c));
    return Element(adopt, out_c);
}

inline Element Element::voltage_source(const Terminal &plus, const Terminal &minus, Complex emf, const Impedance &impedance, const std::optional<std::string> &name) {
    const auto name_c = detail::to_c(name);
    const auto plus_c = detail::to_c(plus);
    const auto minus_c = detail::to_c(minus);
    const auto emf_c = detail::to_c(emf);
    const auto impedance_c = detail::to_c(impedance);
    earthline_element *out_c{};
    detail::check(earthline_element_new_voltage_source(name_c, detail::address(plus_c), detail::address(minus_c), detail::address(emf_c), impedance_c, &out_c));
    return Element(adopt, out_c);
}

inline Fault Fault::to_earth(const std::string &name, const std::string &track, Role role, double position, const Impedance &impedance) {
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    const auto position_c = detail::to_c(position);
    const auto impedance_c = detail::to_c(impedance);
    earthline_fault *out_c{};
    detail::check(earthline_fault_new_to_earth(name_c, track_c, role_c, position_c, impedance_c, &out_c));
    return Fault(adopt, out_c);
}

inline Fault Fault::to_rail(const std::string &name, const std::string &track, Role role, double position, const Impedance &impedance) {
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    const auto position_c = detail::to_c(position);
    const auto impedance_c = detail::to_c(impedance);
    earthline_fault *out_c{};
    detail::check(earthline_fault_new_to_rail(name_c, track_c, role_c, position_c, impedance_c, &out_c));
    return Fault(adopt, out_c);
}

inline Fault &Fault::set_before() & {
    const auto fault_c = c_handle();
    detail::check(earthline_fault_set_before(fault_c));
    return *this;
}
inline Fault Fault::set_before() && { return std::move(this->set_before()); }

inline double FittedLine::admittance_error() const {
    const auto line_c = c_handle();
    double out_c{};
    detail::check(earthline_fitted_line_admittance_error(line_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline FittedLineBuilder::FittedLineBuilder(const CrossSection &cross_section, double section_length, double highest_frequency) {
    const auto cross_section_c = detail::to_c(cross_section);
    const auto section_length_c = detail::to_c(section_length);
    const auto highest_frequency_c = detail::to_c(highest_frequency);
    earthline_fitted_line_builder *out_c{};
    detail::check(earthline_fitted_line_builder_new(cross_section_c, section_length_c, highest_frequency_c, &out_c));
    *this = FittedLineBuilder(adopt, out_c);
}

inline FittedLineBuilder &FittedLineBuilder::set_lowest_frequency(double frequency) & {
    const auto builder_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_fitted_line_builder_set_lowest_frequency(builder_c, frequency_c));
    return *this;
}
inline FittedLineBuilder FittedLineBuilder::set_lowest_frequency(double frequency) && { return std::move(this->set_lowest_frequency(frequency)); }

inline FittedLineBuilder &FittedLineBuilder::set_tolerance(double tolerance) & {
    const auto builder_c = c_handle();
    const auto tolerance_c = detail::to_c(tolerance);
    detail::check(earthline_fitted_line_builder_set_tolerance(builder_c, tolerance_c));
    return *this;
}
inline FittedLineBuilder FittedLineBuilder::set_tolerance(double tolerance) && { return std::move(this->set_tolerance(tolerance)); }

inline std::vector<Caveat> FittedLine::caveats() const {
    const auto line_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_fitted_line_caveats(line_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline PoleResidue FittedLine::characteristic_admittance() const {
    const auto line_c = c_handle();
    earthline_pole_residue *out_c{};
    detail::check(earthline_fitted_line_characteristic_admittance(line_c, &out_c));
    return PoleResidue(adopt, out_c);
}

inline std::size_t FittedLine::conductor_count() const {
    const auto line_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_fitted_line_conductor_count(line_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline double FittedLine::damping() const {
    const auto line_c = c_handle();
    double out_c{};
    detail::check(earthline_fitted_line_damping(line_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t FittedLine::delay_count() const {
    const auto line_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_fitted_line_delay_count(line_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline FittedLine::FittedLine(const FittedLineBuilder &builder, const Run &run) {
    const auto builder_c = detail::to_c(builder);
    detail::Running run_c(run);
    earthline_fitted_line *out_c{};
    run_c.frees(out_c, earthline_fitted_line_free);
    run_c.check(earthline_fitted_line_new(builder_c, run_c.get(), &out_c));
    *this = FittedLine(adopt, out_c);
}

inline PoleResidue FittedLine::propagation(std::size_t index) const {
    const auto line_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_pole_residue *out_c{};
    detail::check(earthline_fitted_line_propagation(line_c, index_c, &out_c));
    return PoleResidue(adopt, out_c);
}

inline double FittedLine::propagation_error() const {
    const auto line_c = c_handle();
    double out_c{};
    detail::check(earthline_fitted_line_propagation_error(line_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Matrix<Complex> FittedLine::section_admittance(double frequency) const {
    const auto line_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_fitted_line_section_admittance(line_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline std::string FittedLine::spice(const std::string &name) const {
    const auto line_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_fitted_line_spice(line_c, name_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline Stepper FittedLine::stepper(double time_step) const {
    const auto line_c = c_handle();
    const auto time_step_c = detail::to_c(time_step);
    earthline_stepper *out_c{};
    detail::check(earthline_fitted_line_stepper(line_c, time_step_c, &out_c));
    return Stepper(adopt, out_c);
}

inline Formation &Formation::add_cable(const std::string &name, const Cable &cable, double x, double height) & {
    const auto formation_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_formation_add_cable(formation_c, name_c, cable_c, x_c, height_c));
    return *this;
}
inline Formation Formation::add_cable(const std::string &name, const Cable &cable, double x, double height) && { return std::move(this->add_cable(name, cable, x, height)); }

inline Formation &Formation::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) & {
    const auto formation_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_formation_add_conductor(formation_c, name_c, conductor_c, x_c, height_c));
    return *this;
}
inline Formation Formation::add_conductor(const std::string &name, const Conductor &conductor, double x, double height) && { return std::move(this->add_conductor(name, conductor, x, height)); }

inline Formation &Formation::add_flat(const Cable &cable, double x, double height, double spacing) & {
    const auto formation_c = c_handle();
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_formation_add_flat(formation_c, cable_c, x_c, height_c, spacing_c));
    return *this;
}
inline Formation Formation::add_flat(const Cable &cable, double x, double height, double spacing) && { return std::move(this->add_flat(cable, x, height, spacing)); }

inline Formation &Formation::add_trefoil(const Cable &cable, double x, double height, double spacing) & {
    const auto formation_c = c_handle();
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_formation_add_trefoil(formation_c, cable_c, x_c, height_c, spacing_c));
    return *this;
}
inline Formation Formation::add_trefoil(const Cable &cable, double x, double height, double spacing) && { return std::move(this->add_trefoil(cable, x, height, spacing)); }

inline CrossSection Formation::cross_section() const {
    const auto formation_c = c_handle();
    earthline_cross_section *out_c{};
    detail::check(earthline_formation_cross_section(formation_c, &out_c));
    return CrossSection(adopt, out_c);
}

inline Formation Formation::concentric() {
    earthline_formation *out_c{};
    detail::check(earthline_formation_new_concentric(&out_c));
    return Formation(adopt, out_c);
}

inline Formation Formation::in_earth(const Earth &earth) {
    const auto earth_c = detail::to_c(earth);
    earthline_formation *out_c{};
    detail::check(earthline_formation_new_in_earth(earth_c, &out_c));
    return Formation(adopt, out_c);
}

inline Formation Formation::in_tunnel(const Wall &wall) {
    const auto wall_c = detail::to_c(wall);
    earthline_formation *out_c{};
    detail::check(earthline_formation_new_in_tunnel(wall_c, &out_c));
    return Formation(adopt, out_c);
}

inline Formation &Formation::set_proximity(bool included) & {
    const auto formation_c = c_handle();
    const auto included_c = detail::to_c(included);
    detail::check(earthline_formation_set_proximity(formation_c, included_c));
    return *this;
}
inline Formation Formation::set_proximity(bool included) && { return std::move(this->set_proximity(included)); }

inline Formation &Formation::set_soil_admittance(bool included) & {
    const auto formation_c = c_handle();
    const auto included_c = detail::to_c(included);
    detail::check(earthline_formation_set_soil_admittance(formation_c, included_c));
    return *this;
}
inline Formation Formation::set_soil_admittance(bool included) && { return std::move(this->set_soil_admittance(included)); }

inline GridBuilder &GridBuilder::add_conductor(const std::string &electrode, const Conductor &conductor, double x_1, double y_1, double height_1, double x_2, double y_2, double height_2) & {
    const auto builder_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_1_c = detail::to_c(x_1);
    const auto y_1_c = detail::to_c(y_1);
    const auto height_1_c = detail::to_c(height_1);
    const auto x_2_c = detail::to_c(x_2);
    const auto y_2_c = detail::to_c(y_2);
    const auto height_2_c = detail::to_c(height_2);
    detail::check(earthline_grid_builder_add_conductor(builder_c, electrode_c, conductor_c, x_1_c, y_1_c, height_1_c, x_2_c, y_2_c, height_2_c));
    return *this;
}
inline GridBuilder GridBuilder::add_conductor(const std::string &electrode, const Conductor &conductor, double x_1, double y_1, double height_1, double x_2, double y_2, double height_2) && { return std::move(this->add_conductor(electrode, conductor, x_1, y_1, height_1, x_2, y_2, height_2)); }

inline GridBuilder &GridBuilder::add_extra_feed(double x, double y, double height, Complex share) & {
    const auto builder_c = c_handle();
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto height_c = detail::to_c(height);
    const auto share_c = detail::to_c(share);
    detail::check(earthline_grid_builder_add_extra_feed(builder_c, x_c, y_c, height_c, detail::address(share_c)));
    return *this;
}
inline GridBuilder GridBuilder::add_extra_feed(double x, double y, double height, Complex share) && { return std::move(this->add_extra_feed(x, y, height, share)); }

inline GridBuilder &GridBuilder::add_rectangle(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double size_x, double size_y, std::size_t meshes_x, std::size_t meshes_y) & {
    const auto builder_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto height_c = detail::to_c(height);
    const auto size_x_c = detail::to_c(size_x);
    const auto size_y_c = detail::to_c(size_y);
    const auto meshes_x_c = detail::to_c(meshes_x);
    const auto meshes_y_c = detail::to_c(meshes_y);
    detail::check(earthline_grid_builder_add_rectangle(builder_c, electrode_c, conductor_c, x_c, y_c, height_c, size_x_c, size_y_c, meshes_x_c, meshes_y_c));
    return *this;
}
inline GridBuilder GridBuilder::add_rectangle(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double size_x, double size_y, std::size_t meshes_x, std::size_t meshes_y) && { return std::move(this->add_rectangle(electrode, conductor, x, y, height, size_x, size_y, meshes_x, meshes_y)); }

inline GridBuilder &GridBuilder::add_ring(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double radius) & {
    const auto builder_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto height_c = detail::to_c(height);
    const auto radius_c = detail::to_c(radius);
    detail::check(earthline_grid_builder_add_ring(builder_c, electrode_c, conductor_c, x_c, y_c, height_c, radius_c));
    return *this;
}
inline GridBuilder GridBuilder::add_ring(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double radius) && { return std::move(this->add_ring(electrode, conductor, x, y, height, radius)); }

inline GridBuilder &GridBuilder::add_rod(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double length) & {
    const auto builder_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto height_c = detail::to_c(height);
    const auto length_c = detail::to_c(length);
    detail::check(earthline_grid_builder_add_rod(builder_c, electrode_c, conductor_c, x_c, y_c, height_c, length_c));
    return *this;
}
inline GridBuilder GridBuilder::add_rod(const std::string &electrode, const Conductor &conductor, double x, double y, double height, double length) && { return std::move(this->add_rod(electrode, conductor, x, y, height, length)); }

inline GridBuilder::GridBuilder(const Earth &earth) {
    const auto earth_c = detail::to_c(earth);
    earthline_grid_builder *out_c{};
    detail::check(earthline_grid_builder_new(earth_c, &out_c));
    *this = GridBuilder(adopt, out_c);
}

inline GridBuilder &GridBuilder::set_accuracy(double accuracy) & {
    const auto builder_c = c_handle();
    const auto accuracy_c = detail::to_c(accuracy);
    detail::check(earthline_grid_builder_set_accuracy(builder_c, accuracy_c));
    return *this;
}
inline GridBuilder GridBuilder::set_accuracy(double accuracy) && { return std::move(this->set_accuracy(accuracy)); }

inline GridBuilder &GridBuilder::set_dispersion(Dispersion dispersion) & {
    const auto builder_c = c_handle();
    const auto dispersion_c = detail::to_c(dispersion);
    detail::check(earthline_grid_builder_set_dispersion(builder_c, dispersion_c));
    return *this;
}
inline GridBuilder GridBuilder::set_dispersion(Dispersion dispersion) && { return std::move(this->set_dispersion(dispersion)); }

inline GridBuilder &GridBuilder::set_feed(double x, double y, double height) & {
    const auto builder_c = c_handle();
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_grid_builder_set_feed(builder_c, x_c, y_c, height_c));
    return *this;
}
inline GridBuilder GridBuilder::set_feed(double x, double y, double height) && { return std::move(this->set_feed(x, y, height)); }

inline GridBuilder &GridBuilder::set_longest_segment(double length) & {
    const auto builder_c = c_handle();
    const auto length_c = detail::to_c(length);
    detail::check(earthline_grid_builder_set_longest_segment(builder_c, length_c));
    return *this;
}
inline GridBuilder GridBuilder::set_longest_segment(double length) && { return std::move(this->set_longest_segment(length)); }

inline std::vector<Caveat> Grid::caveats() const {
    const auto grid_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_grid_caveats(grid_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline GridCountsResult Grid::counts() const {
    const auto grid_c = c_handle();
    std::size_t conductors_c{};
    std::size_t segments_c{};
    detail::check(earthline_grid_counts(grid_c, &conductors_c, &segments_c));
    return {detail::from_c<std::size_t>(conductors_c), detail::from_c<std::size_t>(segments_c)};
}

inline std::vector<Caveat> GridDesign::caveats() const {
    const auto design_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_grid_design_caveats(design_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::size_t GridDesign::conductor_count() const {
    const auto design_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_grid_design_conductor_count(design_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline double GridDesign::conductor_length() const {
    const auto design_c = c_handle();
    double out_c{};
    detail::check(earthline_grid_design_conductor_length(design_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Matrix<double> GridDesign::conductors() const {
    const auto design_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_grid_design_conductors(design_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(4, detail::ask(earthline_grid_design_conductor_count, design_c)).transposed();
}

inline double GridDesign::cost() const {
    const auto design_c = c_handle();
    double out_c{};
    detail::check(earthline_grid_design_cost(design_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Grid GridDesign::grid() const {
    const auto design_c = c_handle();
    earthline_grid *out_c{};
    detail::check(earthline_grid_design_grid(design_c, &out_c));
    return Grid(adopt, out_c);
}

inline bool GridDesign::passes() const {
    const auto design_c = c_handle();
    int32_t out_c{};
    detail::check(earthline_grid_design_passes(design_c, &out_c));
    return detail::from_c<bool>(out_c);
}

inline std::size_t GridDesign::rod_count() const {
    const auto design_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_grid_design_rod_count(design_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Matrix<double> GridDesign::rods() const {
    const auto design_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_grid_design_rods(design_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(2, detail::ask(earthline_grid_design_rod_count, design_c)).transposed();
}

inline GridSolution GridDesign::solution() const {
    const auto design_c = c_handle();
    earthline_grid_solution *out_c{};
    detail::check(earthline_grid_design_solution(design_c, &out_c));
    return GridSolution(adopt, out_c);
}

inline GridDesignStepResult GridDesign::step() const {
    const auto design_c = c_handle();
    earthline_margin margin_c{};
    double x_c{};
    double y_c{};
    detail::check(earthline_grid_design_step(design_c, &margin_c, &x_c, &y_c));
    return {detail::from_c<Margin>(margin_c), detail::from_c<double>(x_c), detail::from_c<double>(y_c)};
}

inline GridDesignTouchResult GridDesign::touch() const {
    const auto design_c = c_handle();
    earthline_margin margin_c{};
    double x_c{};
    double y_c{};
    detail::check(earthline_grid_design_touch(design_c, &margin_c, &x_c, &y_c));
    return {detail::from_c<Margin>(margin_c), detail::from_c<double>(x_c), detail::from_c<double>(y_c)};
}

inline double Grid::effective_length(const Signal &current, double duration, double resolution, const Run &run) const {
    const auto grid_c = c_handle();
    const auto current_c = detail::to_c(current);
    const auto duration_c = detail::to_c(duration);
    const auto resolution_c = detail::to_c(resolution);
    detail::Running run_c(run);
    double out_c{};
    run_c.check(earthline_grid_effective_length(grid_c, current_c, duration_c, resolution_c, run_c.get(), &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> Grid::effective_length_caveats(const Signal &current, double duration, double resolution, const Run &run) const {
    const auto grid_c = c_handle();
    const auto current_c = detail::to_c(current);
    const auto duration_c = detail::to_c(duration);
    const auto resolution_c = detail::to_c(resolution);
    detail::Running run_c(run);
    earthline_caveats *out_c{};
    run_c.frees(out_c, earthline_caveats_free);
    run_c.check(earthline_grid_effective_length_caveats(grid_c, current_c, duration_c, resolution_c, run_c.get(), &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline GridSolution Grid::equipotential(Complex current) const {
    const auto grid_c = c_handle();
    const auto current_c = detail::to_c(current);
    earthline_grid_solution *out_c{};
    detail::check(earthline_grid_equipotential(grid_c, detail::address(current_c), &out_c));
    return GridSolution(adopt, out_c);
}

inline Impulse Grid::impulse(const Signal &current, double duration, double resolution, const Run &run) const {
    const auto grid_c = c_handle();
    const auto current_c = detail::to_c(current);
    const auto duration_c = detail::to_c(duration);
    const auto resolution_c = detail::to_c(resolution);
    detail::Running run_c(run);
    earthline_impulse *out_c{};
    run_c.frees(out_c, earthline_impulse_free);
    run_c.check(earthline_grid_impulse(grid_c, current_c, duration_c, resolution_c, run_c.get(), &out_c));
    return Impulse(adopt, out_c);
}

inline Grid::Grid(const GridBuilder &builder, const Run &run) {
    const auto builder_c = detail::to_c(builder);
    detail::Running run_c(run);
    earthline_grid *out_c{};
    run_c.frees(out_c, earthline_grid_free);
    run_c.check(earthline_grid_new(builder_c, run_c.get(), &out_c));
    *this = Grid(adopt, out_c);
}

inline double Grid::resistance() const {
    const auto grid_c = c_handle();
    double out_c{};
    detail::check(earthline_grid_resistance(grid_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline GridDesign GridSite::cheapest(double current, const Limit &touch, const Limit &step, const Run &run) const {
    const auto site_c = c_handle();
    const auto current_c = detail::to_c(current);
    const auto touch_c = detail::to_c(touch);
    const auto step_c = detail::to_c(step);
    detail::Running run_c(run);
    earthline_grid_design *out_c{};
    run_c.frees(out_c, earthline_grid_design_free);
    run_c.check(earthline_grid_site_cheapest(site_c, current_c, touch_c, step_c, run_c.get(), &out_c));
    return GridDesign(adopt, out_c);
}

inline GridSite::GridSite(const Earth &earth, const Matrix<double> &corners, const Conductor &conductor, double height, double cost) {
    const auto earth_c = detail::to_c(earth);
    const auto &corners_c = corners.transposed();
    const auto conductor_c = detail::to_c(conductor);
    const auto height_c = detail::to_c(height);
    const auto cost_c = detail::to_c(cost);
    earthline_grid_site *out_c{};
    if (corners.size()) detail::agree("corners", "columns", corners.columns(), 2);
    const std::size_t count_c = corners.rows();
    detail::check(earthline_grid_site_new(earth_c, detail::start(corners_c), count_c, conductor_c, height_c, cost_c, &out_c));
    *this = GridSite(adopt, out_c);
}

inline GridSite &GridSite::set_accuracy(double accuracy) & {
    const auto site_c = c_handle();
    const auto accuracy_c = detail::to_c(accuracy);
    detail::check(earthline_grid_site_set_accuracy(site_c, accuracy_c));
    return *this;
}
inline GridSite GridSite::set_accuracy(double accuracy) && { return std::move(this->set_accuracy(accuracy)); }

inline GridSite &GridSite::set_feed(double x, double y, double frequency) & {
    const auto site_c = c_handle();
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_grid_site_set_feed(site_c, x_c, y_c, frequency_c));
    return *this;
}
inline GridSite GridSite::set_feed(double x, double y, double frequency) && { return std::move(this->set_feed(x, y, frequency)); }

inline GridSite &GridSite::set_maximum_spacing(double spacing) & {
    const auto site_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_grid_site_set_maximum_spacing(site_c, spacing_c));
    return *this;
}
inline GridSite GridSite::set_maximum_spacing(double spacing) && { return std::move(this->set_maximum_spacing(spacing)); }

inline GridSite &GridSite::set_minimum_spacing(double spacing) & {
    const auto site_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_grid_site_set_minimum_spacing(site_c, spacing_c));
    return *this;
}
inline GridSite GridSite::set_minimum_spacing(double spacing) && { return std::move(this->set_minimum_spacing(spacing)); }

inline GridSite &GridSite::set_pitch(double pitch) & {
    const auto site_c = c_handle();
    const auto pitch_c = detail::to_c(pitch);
    detail::check(earthline_grid_site_set_pitch(site_c, pitch_c));
    return *this;
}
inline GridSite GridSite::set_pitch(double pitch) && { return std::move(this->set_pitch(pitch)); }

inline GridSite &GridSite::set_rod_spacing(double spacing) & {
    const auto site_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_grid_site_set_rod_spacing(site_c, spacing_c));
    return *this;
}
inline GridSite GridSite::set_rod_spacing(double spacing) && { return std::move(this->set_rod_spacing(spacing)); }

inline GridSite &GridSite::set_rods(const Conductor &conductor, double length, double cost) & {
    const auto site_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto length_c = detail::to_c(length);
    const auto cost_c = detail::to_c(cost);
    detail::check(earthline_grid_site_set_rods(site_c, conductor_c, length_c, cost_c));
    return *this;
}
inline GridSite GridSite::set_rods(const Conductor &conductor, double length, double cost) && { return std::move(this->set_rods(conductor, length, cost)); }

inline GridSite &GridSite::set_touch_area(const Matrix<double> &corners) & {
    const auto site_c = c_handle();
    const auto &corners_c = corners.transposed();
    if (corners.size()) detail::agree("corners", "columns", corners.columns(), 2);
    const std::size_t count_c = corners.rows();
    detail::check(earthline_grid_site_set_touch_area(site_c, detail::start(corners_c), count_c));
    return *this;
}
inline GridSite GridSite::set_touch_area(const Matrix<double> &corners) && { return std::move(this->set_touch_area(corners)); }

inline std::vector<Caveat> GridSolution::caveats() const {
    const auto solution_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_grid_solution_caveats(solution_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Complex GridSolution::impedance() const {
    const auto solution_c = c_handle();
    earthline_complex out_c{};
    detail::check(earthline_grid_solution_impedance(solution_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> GridSolution::leakage() const {
    const auto solution_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_grid_solution_leakage(solution_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> GridSolution::potentials(const Matrix<double> &points, const Run &run) const {
    const auto solution_c = c_handle();
    const auto &points_c = points.transposed();
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    if (points.size()) detail::agree("points", "columns", points.columns(), 3);
    const std::size_t count_c = points.rows();
    run_c.check(detail::fill([&] { return earthline_grid_solution_potentials(solution_c, detail::start(points_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Complex GridSolution::rise() const {
    const auto solution_c = c_handle();
    earthline_complex out_c{};
    detail::check(earthline_grid_solution_rise(solution_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Matrix<Complex> GridSolution::surface_map(View<double> x, View<double> y, const Run &run) const {
    const auto solution_c = c_handle();
    const auto &x_c = x;
    const auto &y_c = y;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t x_count_c = x.size();
    const std::size_t y_count_c = y.size();
    run_c.check(detail::fill([&] { return earthline_grid_solution_surface_map(solution_c, detail::start(x_c), x_count_c, detail::start(y_c), y_count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(x_count_c, detail::free_extent);
}

inline Matrix<double> GridSolution::touch_map(const std::string &electrode, View<double> x, View<double> y, const Run &run) const {
    const auto solution_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto &x_c = x;
    const auto &y_c = y;
    detail::Running run_c(run);
    detail::Buffer<double> out_c;
    const std::size_t x_count_c = x.size();
    const std::size_t y_count_c = y.size();
    run_c.check(detail::fill([&] { return earthline_grid_solution_touch_map(solution_c, electrode_c, detail::start(x_c), x_count_c, detail::start(y_c), y_count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(x_count_c, detail::free_extent);
}

inline double GridSolution::touch_voltage(const std::string &electrode, double x, double y) const {
    const auto solution_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    double out_c{};
    detail::check(earthline_grid_solution_touch_voltage(solution_c, electrode_c, x_c, y_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex GridSolution::transferred_potential(const std::string &electrode) const {
    const auto solution_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    earthline_complex out_c{};
    detail::check(earthline_grid_solution_transferred_potential(solution_c, electrode_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline GridSolutionWorstStepResult GridSolution::worst_step(const Matrix<double> &corners, const Run &run) const {
    const auto solution_c = c_handle();
    const auto &corners_c = corners.transposed();
    detail::Running run_c(run);
    double voltage_c{};
    detail::Buffer<double> feet_c;
    if (corners.size()) detail::agree("corners", "columns", corners.columns(), 2);
    const std::size_t count_c = corners.rows();
    run_c.check(detail::fill([&] { return earthline_grid_solution_worst_step(solution_c, detail::start(corners_c), count_c, run_c.get(), &voltage_c, feet_c.start(), feet_c.length()); }, feet_c));
    return {detail::from_c<double>(voltage_c), feet_c.take<double>()};
}

inline GridSolutionWorstTouchResult GridSolution::worst_touch(const std::string &electrode, const Matrix<double> &corners, const Run &run) const {
    const auto solution_c = c_handle();
    const auto electrode_c = detail::to_c(electrode);
    const auto &corners_c = corners.transposed();
    detail::Running run_c(run);
    double voltage_c{};
    detail::Buffer<double> place_c;
    if (corners.size()) detail::agree("corners", "columns", corners.columns(), 2);
    const std::size_t count_c = corners.rows();
    run_c.check(detail::fill([&] { return earthline_grid_solution_worst_touch(solution_c, electrode_c, detail::start(corners_c), count_c, run_c.get(), &voltage_c, place_c.start(), place_c.length()); }, place_c));
    return {detail::from_c<double>(voltage_c), place_c.take<double>()};
}

inline GridSolution Grid::solve(double frequency, Complex current, const Run &run) const {
    const auto grid_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto current_c = detail::to_c(current);
    detail::Running run_c(run);
    earthline_grid_solution *out_c{};
    run_c.frees(out_c, earthline_grid_solution_free);
    run_c.check(earthline_grid_solve(grid_c, frequency_c, detail::address(current_c), run_c.get(), &out_c));
    return GridSolution(adopt, out_c);
}

inline std::vector<Complex> Grid::sweep(View<double> frequencies, const Run &run) const {
    const auto grid_c = c_handle();
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_grid_sweep(grid_c, detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Caveat> Grid::sweep_caveats(View<double> frequencies) const {
    const auto grid_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_grid_sweep_caveats(grid_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Impedance Grid::to_impedance() const {
    const auto grid_c = c_handle();
    earthline_impedance *out_c{};
    detail::check(earthline_grid_to_impedance(grid_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Complex Impedance::at(double frequency) const {
    const auto impedance_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_impedance_at(impedance_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Impedance Impedance::capacitance(double capacitance) {
    const auto capacitance_c = detail::to_c(capacitance);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_capacitance(capacitance_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::fixed(double resistance, double reactance) {
    const auto resistance_c = detail::to_c(resistance);
    const auto reactance_c = detail::to_c(reactance);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_fixed(resistance_c, reactance_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::inductance(double inductance) {
    const auto inductance_c = detail::to_c(inductance);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_inductance(inductance_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::parallel(const Impedance &first, const Impedance &second) {
    const auto first_c = detail::to_c(first);
    const auto second_c = detail::to_c(second);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_parallel(first_c, second_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::series(const Impedance &first, const Impedance &second) {
    const auto first_c = detail::to_c(first);
    const auto second_c = detail::to_c(second);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_series(first_c, second_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::table(View<double> frequencies, View<Complex> impedances) {
    const auto &frequencies_c = frequencies;
    const auto &impedances_c = impedances;
    earthline_impedance *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::agree("impedances", "values", impedances.size(), count_c);
    detail::check(earthline_impedance_new_table(detail::start(frequencies_c), detail::start(impedances_c), count_c, &out_c));
    return Impedance(adopt, out_c);
}

inline Impedance Impedance::tuned_filter(double frequency, double capacitance, double quality) {
    const auto frequency_c = detail::to_c(frequency);
    const auto capacitance_c = detail::to_c(capacitance);
    const auto quality_c = detail::to_c(quality);
    earthline_impedance *out_c{};
    detail::check(earthline_impedance_new_tuned_filter(frequency_c, capacitance_c, quality_c, &out_c));
    return Impedance(adopt, out_c);
}

inline std::vector<Caveat> Impulse::caveats() const {
    const auto impulse_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_impulse_caveats(impulse_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<double> Impulse::currents() const {
    const auto impulse_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_impulse_currents(impulse_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline double Impulse::impedance() const {
    const auto impulse_c = c_handle();
    double out_c{};
    detail::check(earthline_impulse_impedance(impulse_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double Impulse::peak() const {
    const auto impulse_c = c_handle();
    double out_c{};
    detail::check(earthline_impulse_peak(impulse_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<double> Impulse::rises() const {
    const auto impulse_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_impulse_rises(impulse_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> Impulse::times() const {
    const auto impulse_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_impulse_times(impulse_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Induced::caveats() const {
    const auto induced_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_induced_caveats(induced_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<Complex> Induced::coating_stresses(const std::string &conductor, View<double> distances) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_induced_coating_stresses(induced_c, conductor_c, detail::start(distances_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> Induced::currents(const std::string &conductor, View<double> distances) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_induced_currents(induced_c, conductor_c, detail::start(distances_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Complex Induced::discharge_current(const std::string &conductor, double distance, const Impedance &impedance) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    earthline_complex out_c{};
    detail::check(earthline_induced_discharge_current(induced_c, conductor_c, distance_c, impedance_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> Induced::element_currents(const std::string &name) const {
    const auto induced_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_induced_element_currents(induced_c, name_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline double Induced::estimated_error() const {
    const auto induced_c = c_handle();
    double out_c{};
    detail::check(earthline_induced_estimated_error(induced_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double Induced::frequency() const {
    const auto induced_c = c_handle();
    double out_c{};
    detail::check(earthline_induced_frequency(induced_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Complex> Induced::holiday_current_densities(const std::string &conductor, View<double> distances, double area) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    const auto area_c = detail::to_c(area);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_induced_holiday_current_densities(induced_c, conductor_c, detail::start(distances_c), count_c, area_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Induced Induced::share(Part part) const {
    const auto induced_c = c_handle();
    const auto part_c = detail::to_c(part);
    earthline_induced *out_c{};
    detail::check(earthline_induced_share(induced_c, part_c, &out_c));
    return Induced(adopt, out_c);
}

inline Complex Induced::soil_potential(double position, double x, double depth) const {
    const auto induced_c = c_handle();
    const auto position_c = detail::to_c(position);
    const auto x_c = detail::to_c(x);
    const auto depth_c = detail::to_c(depth);
    earthline_complex out_c{};
    detail::check(earthline_induced_soil_potential(induced_c, position_c, x_c, depth_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex Induced::terminal_voltage(const Terminal &terminal) const {
    const auto induced_c = c_handle();
    const auto terminal_c = detail::to_c(terminal);
    earthline_complex out_c{};
    detail::check(earthline_induced_terminal_voltage(induced_c, detail::address(terminal_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> Induced::touch_voltages(const std::string &conductor, View<double> distances) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_induced_touch_voltages(induced_c, conductor_c, detail::start(distances_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> Induced::voltages(const std::string &conductor, View<double> distances) const {
    const auto induced_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_induced_voltages(induced_c, conductor_c, detail::start(distances_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline double induction_classical_acoustic_shock_figure(double voltage, double length, std::size_t wires) {
    const auto voltage_c = detail::to_c(voltage);
    const auto length_c = detail::to_c(length);
    const auto wires_c = detail::to_c(wires);
    double out_c{};
    detail::check(earthline_induction_classical_acoustic_shock_figure(voltage_c, length_c, wires_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex induction_classical_booster_rail_share(Complex rail_share, Complex efficiency, Complex propagation, double spacing) {
    const auto rail_share_c = detail::to_c(rail_share);
    const auto efficiency_c = detail::to_c(efficiency);
    const auto propagation_c = detail::to_c(propagation);
    const auto spacing_c = detail::to_c(spacing);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_booster_rail_share(detail::address(rail_share_c), detail::address(efficiency_c), detail::address(propagation_c), spacing_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double induction_classical_ccitt_discharge_current(double frequency, double voltage, double length, std::size_t wires) {
    const auto frequency_c = detail::to_c(frequency);
    const auto voltage_c = detail::to_c(voltage);
    const auto length_c = detail::to_c(length);
    const auto wires_c = detail::to_c(wires);
    double out_c{};
    detail::check(earthline_induction_classical_ccitt_discharge_current(frequency_c, voltage_c, length_c, wires_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_ccitt_electrostatic_voltage(double voltage, double source_height, double height, double separation, double screening) {
    const auto voltage_c = detail::to_c(voltage);
    const auto source_height_c = detail::to_c(source_height);
    const auto height_c = detail::to_c(height);
    const auto separation_c = detail::to_c(separation);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_induction_classical_ccitt_electrostatic_voltage(voltage_c, source_height_c, height_c, separation_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_discharge_current(double frequency, double voltage, double length, double height, double radius) {
    const auto frequency_c = detail::to_c(frequency);
    const auto voltage_c = detail::to_c(voltage);
    const auto length_c = detail::to_c(length);
    const auto height_c = detail::to_c(height);
    const auto radius_c = detail::to_c(radius);
    double out_c{};
    detail::check(earthline_induction_classical_discharge_current(frequency_c, voltage_c, length_c, height_c, radius_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_electrostatic_coupling_factor(const Matrix<double> &wires, double x, double height) {
    const auto &wires_c = wires.transposed();
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    double out_c{};
    if (wires.size()) detail::agree("wires", "columns", wires.columns(), 3);
    const std::size_t count_c = wires.rows();
    detail::check(earthline_induction_classical_electrostatic_coupling_factor(detail::start(wires_c), count_c, x_c, height_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_electrostatic_screening(double source_victim, double source_screen, double victim_screen, double screen, double earthed_share) {
    const auto source_victim_c = detail::to_c(source_victim);
    const auto source_screen_c = detail::to_c(source_screen);
    const auto victim_screen_c = detail::to_c(victim_screen);
    const auto screen_c = detail::to_c(screen);
    const auto earthed_share_c = detail::to_c(earthed_share);
    double out_c{};
    detail::check(earthline_induction_classical_electrostatic_screening(source_victim_c, source_screen_c, victim_screen_c, screen_c, earthed_share_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_electrostatic_voltage(double voltage, double source_height, double height, double separation, double screening) {
    const auto voltage_c = detail::to_c(voltage);
    const auto source_height_c = detail::to_c(source_height);
    const auto height_c = detail::to_c(height);
    const auto separation_c = detail::to_c(separation);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_induction_classical_electrostatic_voltage(voltage_c, source_height_c, height_c, separation_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_extension_screening(double exposed_capacitance, double outside_capacitance) {
    const auto exposed_capacitance_c = detail::to_c(exposed_capacitance);
    const auto outside_capacitance_c = detail::to_c(outside_capacitance);
    double out_c{};
    detail::check(earthline_induction_classical_extension_screening(exposed_capacitance_c, outside_capacitance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_fault_current(double voltage, Complex substation, Complex loop_impedance, double distance) {
    const auto voltage_c = detail::to_c(voltage);
    const auto substation_c = detail::to_c(substation);
    const auto loop_impedance_c = detail::to_c(loop_impedance);
    const auto distance_c = detail::to_c(distance);
    double out_c{};
    detail::check(earthline_induction_classical_fault_current(voltage_c, detail::address(substation_c), detail::address(loop_impedance_c), distance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex induction_classical_grouped_wires(Complex own, Complex mutual, std::size_t wires) {
    const auto own_c = detail::to_c(own);
    const auto mutual_c = detail::to_c(mutual);
    const auto wires_c = detail::to_c(wires);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_grouped_wires(detail::address(own_c), detail::address(mutual_c), wires_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double induction_classical_leaky_sheath_screening(double frequency, double resistance, double inductance, double leakage, double length) {
    const auto frequency_c = detail::to_c(frequency);
    const auto resistance_c = detail::to_c(resistance);
    const auto inductance_c = detail::to_c(inductance);
    const auto leakage_c = detail::to_c(leakage);
    const auto length_c = detail::to_c(length);
    double out_c{};
    detail::check(earthline_induction_classical_leaky_sheath_screening(frequency_c, resistance_c, inductance_c, leakage_c, length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> induction_classical_leaky_sheath_screening_caveats(double frequency, double resistance, double inductance, double leakage, double length) {
    const auto frequency_c = detail::to_c(frequency);
    const auto resistance_c = detail::to_c(resistance);
    const auto inductance_c = detail::to_c(inductance);
    const auto leakage_c = detail::to_c(leakage);
    const auto length_c = detail::to_c(length);
    earthline_caveats *out_c{};
    detail::check(earthline_induction_classical_leaky_sheath_screening_caveats(frequency_c, resistance_c, inductance_c, leakage_c, length_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<Complex> induction_classical_long_line_voltages(const Matrix<Complex> &impedances, const Matrix<Complex> &admittances, Complex voltage, Complex current, double length, std::optional<Complex> start, std::optional<Complex> end) {
    const auto &impedances_c = impedances;
    const auto &admittances_c = admittances;
    const auto voltage_c = detail::to_c(voltage);
    const auto current_c = detail::to_c(current);
    const auto length_c = detail::to_c(length);
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::Buffer<Complex> out_c;
    detail::agree("impedances", "rows", impedances.rows(), 2);
    detail::agree("impedances", "columns", impedances.columns(), 2);
    detail::agree("admittances", "rows", admittances.rows(), 2);
    detail::agree("admittances", "columns", admittances.columns(), 2);
    detail::check(detail::fill([&] { return earthline_induction_classical_long_line_voltages(detail::start(impedances_c), detail::start(admittances_c), detail::address(voltage_c), detail::address(current_c), length_c, detail::address(start_c), detail::address(end_c), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline double induction_classical_longitudinal_emf(double frequency, double mutual_inductance, double length, double current, double screening) {
    const auto frequency_c = detail::to_c(frequency);
    const auto mutual_inductance_c = detail::to_c(mutual_inductance);
    const auto length_c = detail::to_c(length);
    const auto current_c = detail::to_c(current);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_induction_classical_longitudinal_emf(frequency_c, mutual_inductance_c, length_c, current_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex induction_classical_magnetic_coupling_factor(Complex coupling, Complex loop_impedance, Complex load, double length) {
    const auto coupling_c = detail::to_c(coupling);
    const auto loop_impedance_c = detail::to_c(loop_impedance);
    const auto load_c = detail::to_c(load);
    const auto length_c = detail::to_c(length);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_magnetic_coupling_factor(detail::address(coupling_c), detail::address(loop_impedance_c), detail::address(load_c), length_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex induction_classical_magnetic_screening(Complex source_victim, Complex source_screen, Complex victim_screen, Complex screen, Complex earths, double length) {
    const auto source_victim_c = detail::to_c(source_victim);
    const auto source_screen_c = detail::to_c(source_screen);
    const auto victim_screen_c = detail::to_c(victim_screen);
    const auto screen_c = detail::to_c(screen);
    const auto earths_c = detail::to_c(earths);
    const auto length_c = detail::to_c(length);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_magnetic_screening(detail::address(source_victim_c), detail::address(source_screen_c), detail::address(victim_screen_c), detail::address(screen_c), detail::address(earths_c), length_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex induction_classical_mutual_inductance(double frequency, double resistivity, double height_1, double height_2, double separation) {
    const auto frequency_c = detail::to_c(frequency);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto separation_c = detail::to_c(separation);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_mutual_inductance(frequency_c, resistivity_c, height_1_c, height_2_c, separation_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Caveat> induction_classical_mutual_inductance_caveats(double frequency, double resistivity, double height_1, double height_2, double separation) {
    const auto frequency_c = detail::to_c(frequency);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto separation_c = detail::to_c(separation);
    earthline_caveats *out_c{};
    detail::check(earthline_induction_classical_mutual_inductance_caveats(frequency_c, resistivity_c, height_1_c, height_2_c, separation_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline FeederCoupling induction_classical_negative_feeder(const Matrix<Complex> &impedances) {
    const auto &impedances_c = impedances;
    earthline_feeder_coupling out_c{};
    detail::agree("impedances", "rows", impedances.rows(), 4);
    detail::agree("impedances", "columns", impedances.columns(), 4);
    detail::check(earthline_induction_classical_negative_feeder(detail::start(impedances_c), &out_c));
    return detail::from_c<FeederCoupling>(out_c);
}

inline FeederCoupling induction_classical_positive_feeder(const Matrix<Complex> &impedances) {
    const auto &impedances_c = impedances;
    earthline_feeder_coupling out_c{};
    detail::agree("impedances", "rows", impedances.rows(), 4);
    detail::agree("impedances", "columns", impedances.columns(), 4);
    detail::check(earthline_induction_classical_positive_feeder(detail::start(impedances_c), &out_c));
    return detail::from_c<FeederCoupling>(out_c);
}

inline Complex induction_classical_return_coupling(Complex wire, Complex rails, Complex feeder, Complex rail_share, Complex feeder_share) {
    const auto wire_c = detail::to_c(wire);
    const auto rails_c = detail::to_c(rails);
    const auto feeder_c = detail::to_c(feeder);
    const auto rail_share_c = detail::to_c(rail_share);
    const auto feeder_share_c = detail::to_c(feeder_share);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_return_coupling(detail::address(wire_c), detail::address(rails_c), detail::address(feeder_c), detail::address(rail_share_c), detail::address(feeder_share_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double induction_classical_sheath_screening(double frequency, double resistance, double inductance, double earths, double length) {
    const auto frequency_c = detail::to_c(frequency);
    const auto resistance_c = detail::to_c(resistance);
    const auto inductance_c = detail::to_c(inductance);
    const auto earths_c = detail::to_c(earths);
    const auto length_c = detail::to_c(length);
    double out_c{};
    detail::check(earthline_induction_classical_sheath_screening(frequency_c, resistance_c, inductance_c, earths_c, length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex induction_classical_short_exposure_coupling(Complex wire, Complex rails, Complex rail_share, Complex propagation, double feed_length, double from, double to) {
    const auto wire_c = detail::to_c(wire);
    const auto rails_c = detail::to_c(rails);
    const auto rail_share_c = detail::to_c(rail_share);
    const auto propagation_c = detail::to_c(propagation);
    const auto feed_length_c = detail::to_c(feed_length);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_complex out_c{};
    detail::check(earthline_induction_classical_short_exposure_coupling(detail::address(wire_c), detail::address(rails_c), detail::address(rail_share_c), detail::address(propagation_c), feed_length_c, from_c, to_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> induction_classical_short_line_voltages(double electrostatic_factor, Complex voltage, Complex emf, double exposed_length, double length) {
    const auto electrostatic_factor_c = detail::to_c(electrostatic_factor);
    const auto voltage_c = detail::to_c(voltage);
    const auto emf_c = detail::to_c(emf);
    const auto exposed_length_c = detail::to_c(exposed_length);
    const auto length_c = detail::to_c(length);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_induction_classical_short_line_voltages(electrostatic_factor_c, detail::address(voltage_c), detail::address(emf_c), exposed_length_c, length_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> induction_classical_two_end_feed_voltages(double electrostatic_factor, Complex magnetic_factor, Complex first, Complex second, double line_inductance, double train_inductance, double place) {
    const auto electrostatic_factor_c = detail::to_c(electrostatic_factor);
    const auto magnetic_factor_c = detail::to_c(magnetic_factor);
    const auto first_c = detail::to_c(first);
    const auto second_c = detail::to_c(second);
    const auto line_inductance_c = detail::to_c(line_inductance);
    const auto train_inductance_c = detail::to_c(train_inductance);
    const auto place_c = detail::to_c(place);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_induction_classical_two_end_feed_voltages(electrostatic_factor_c, detail::address(magnetic_factor_c), detail::address(first_c), detail::address(second_c), line_inductance_c, train_inductance_c, place_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> induction_classical_uniform_field_voltages(Complex impedance, Complex admittance, Complex field, double length, std::optional<Complex> start, std::optional<Complex> end) {
    const auto impedance_c = detail::to_c(impedance);
    const auto admittance_c = detail::to_c(admittance);
    const auto field_c = detail::to_c(field);
    const auto length_c = detail::to_c(length);
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_induction_classical_uniform_field_voltages(detail::address(impedance_c), detail::address(admittance_c), detail::address(field_c), length_c, detail::address(start_c), detail::address(end_c), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline double induction_classical_voltmeter_correction(double frequency, double capacitance, Complex admittance) {
    const auto frequency_c = detail::to_c(frequency);
    const auto capacitance_c = detail::to_c(capacitance);
    const auto admittance_c = detail::to_c(admittance);
    double out_c{};
    detail::check(earthline_induction_classical_voltmeter_correction(frequency_c, capacitance_c, detail::address(admittance_c), &out_c));
    return detail::from_c<double>(out_c);
}

inline double induction_classical_wire_capacitance(double height, double radius) {
    const auto height_c = detail::to_c(height);
    const auto radius_c = detail::to_c(radius);
    double out_c{};
    detail::check(earthline_induction_classical_wire_capacitance(height_c, radius_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t Junction::arriving_count() const {
    const auto junction_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_junction_arriving_count(junction_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline JunctionBuilder &JunctionBuilder::add_branch(const Waves &leaving, const Matrix<std::size_t> &pairs) & {
    const auto builder_c = c_handle();
    const auto leaving_c = detail::to_c(leaving);
    const auto &pairs_c = pairs.transposed();
    if (pairs.size()) detail::agree("pairs", "columns", pairs.columns(), 2);
    const std::size_t count_c = pairs.rows();
    detail::check(earthline_junction_builder_add_branch(builder_c, leaving_c, detail::start(pairs_c), count_c));
    return *this;
}
inline JunctionBuilder JunctionBuilder::add_branch(const Waves &leaving, const Matrix<std::size_t> &pairs) && { return std::move(this->add_branch(leaving, pairs)); }

inline JunctionBuilder &JunctionBuilder::add_earth(std::size_t conductor, const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_junction_builder_add_earth(builder_c, conductor_c, impedance_c));
    return *this;
}
inline JunctionBuilder JunctionBuilder::add_earth(std::size_t conductor, const Impedance &impedance) && { return std::move(this->add_earth(conductor, impedance)); }

inline JunctionBuilder &JunctionBuilder::add_impedance(std::size_t from, std::size_t to, const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_junction_builder_add_impedance(builder_c, from_c, to_c, impedance_c));
    return *this;
}
inline JunctionBuilder JunctionBuilder::add_impedance(std::size_t from, std::size_t to, const Impedance &impedance) && { return std::move(this->add_impedance(from, to, impedance)); }

inline JunctionBuilder &JunctionBuilder::add_line(const Waves &leaving, View<std::size_t> wiring) & {
    const auto builder_c = c_handle();
    const auto leaving_c = detail::to_c(leaving);
    const auto &wiring_c = wiring;
    const std::size_t count_c = wiring.size();
    detail::check(earthline_junction_builder_add_line(builder_c, leaving_c, detail::start(wiring_c), count_c));
    return *this;
}
inline JunctionBuilder JunctionBuilder::add_line(const Waves &leaving, View<std::size_t> wiring) && { return std::move(this->add_line(leaving, wiring)); }

inline JunctionBuilder::JunctionBuilder(const Waves &arriving) {
    const auto arriving_c = detail::to_c(arriving);
    earthline_junction_builder *out_c{};
    detail::check(earthline_junction_builder_new(arriving_c, &out_c));
    *this = JunctionBuilder(adopt, out_c);
}

inline std::vector<Caveat> Junction::caveats() const {
    const auto junction_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_junction_caveats(junction_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Matrix<Complex> Junction::current_reflection() const {
    const auto junction_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_junction_current_reflection(junction_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> Junction::current_refraction() const {
    const auto junction_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_junction_current_refraction(junction_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.matrix(detail::free_extent, detail::ask(earthline_junction_arriving_count, junction_c));
}

inline Junction::Junction(const JunctionBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_junction *out_c{};
    detail::check(earthline_junction_new(builder_c, &out_c));
    *this = Junction(adopt, out_c);
}

inline Matrix<Complex> Junction::voltage_reflection() const {
    const auto junction_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_junction_voltage_reflection(junction_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> Junction::voltage_refraction() const {
    const auto junction_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_junction_voltage_refraction(junction_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.matrix(detail::free_extent, detail::ask(earthline_junction_arriving_count, junction_c));
}

inline Margin Limit::margin(double value) const {
    const auto limit_c = c_handle();
    const auto value_c = detail::to_c(value);
    earthline_margin out_c{};
    detail::check(earthline_limit_margin(limit_c, value_c, &out_c));
    return detail::from_c<Margin>(out_c);
}

inline std::string Limit::name() const {
    const auto limit_c = c_handle();
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_limit_name(limit_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline Limit::Limit(const std::string &name, Quantity quantity, double value) {
    const auto name_c = detail::to_c(name);
    const auto quantity_c = detail::to_c(quantity);
    const auto value_c = detail::to_c(value);
    earthline_limit *out_c{};
    detail::check(earthline_limit_new(name_c, quantity_c, value_c, &out_c));
    *this = Limit(adopt, out_c);
}

inline Limit Limit::dalziel_current(double body_mass, double duration) {
    const auto body_mass_c = detail::to_c(body_mass);
    const auto duration_c = detail::to_c(duration);
    earthline_limit *out_c{};
    detail::check(earthline_limit_new_dalziel_current(body_mass_c, duration_c, &out_c));
    return Limit(adopt, out_c);
}

inline Limit Limit::dalziel_voltage(double body_mass, double duration, double body_resistance) {
    const auto body_mass_c = detail::to_c(body_mass);
    const auto duration_c = detail::to_c(duration);
    const auto body_resistance_c = detail::to_c(body_resistance);
    earthline_limit *out_c{};
    detail::check(earthline_limit_new_dalziel_voltage(body_mass_c, duration_c, body_resistance_c, &out_c));
    return Limit(adopt, out_c);
}

inline Limit Limit::published(LimitKind which) {
    const auto which_c = detail::to_c(which);
    earthline_limit *out_c{};
    detail::check(earthline_limit_new_published(which_c, &out_c));
    return Limit(adopt, out_c);
}

inline LimitValueResult Limit::value() const {
    const auto limit_c = c_handle();
    int32_t quantity_c{};
    double value_c{};
    detail::check(earthline_limit_value(limit_c, &quantity_c, &value_c));
    return {detail::from_c<Quantity>(quantity_c), detail::from_c<double>(value_c)};
}

inline double Limiter::current(double voltage) const {
    const auto limiter_c = c_handle();
    const auto voltage_c = detail::to_c(voltage);
    double out_c{};
    detail::check(earthline_limiter_current(limiter_c, voltage_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Limiter Limiter::power_law(double current, double voltage, double exponent) {
    const auto current_c = detail::to_c(current);
    const auto voltage_c = detail::to_c(voltage);
    const auto exponent_c = detail::to_c(exponent);
    earthline_limiter *out_c{};
    detail::check(earthline_limiter_new_power_law(current_c, voltage_c, exponent_c, &out_c));
    return Limiter(adopt, out_c);
}

inline Limiter Limiter::table(View<double> currents, View<double> voltages) {
    const auto &currents_c = currents;
    const auto &voltages_c = voltages;
    earthline_limiter *out_c{};
    const std::size_t count_c = currents.size();
    detail::agree("voltages", "values", voltages.size(), count_c);
    detail::check(earthline_limiter_new_table(detail::start(currents_c), detail::start(voltages_c), count_c, &out_c));
    return Limiter(adopt, out_c);
}

inline std::vector<Caveat> LineConstants::caveats() const {
    const auto constants_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_line_constants_caveats(constants_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Matrix<Complex> LineConstants::characteristic_impedance() const {
    const auto constants_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_characteristic_impedance(constants_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline LineConstantsModesResult LineConstants::modes() const {
    const auto constants_c = c_handle();
    detail::Buffer<Complex> propagation_constants_c;
    detail::Buffer<Complex> voltage_vectors_c;
    detail::Buffer<Complex> current_vectors_c;
    detail::check(detail::fill([&] { return earthline_line_constants_modes(constants_c, propagation_constants_c.start(), propagation_constants_c.length(), voltage_vectors_c.start(), current_vectors_c.start(), voltage_vectors_c.length()); }, propagation_constants_c, voltage_vectors_c, current_vectors_c));
    return {propagation_constants_c.take<Complex>(), voltage_vectors_c.matrix(detail::free_extent, detail::free_extent), current_vectors_c.matrix(detail::free_extent, detail::free_extent)};
}

inline LineConstants::LineConstants(const CrossSection &cross_section, double frequency) {
    const auto cross_section_c = detail::to_c(cross_section);
    const auto frequency_c = detail::to_c(frequency);
    earthline_line_constants *out_c{};
    detail::check(earthline_line_constants_new(cross_section_c, frequency_c, &out_c));
    *this = LineConstants(adopt, out_c);
}

inline LineConstants LineConstants::laplace(const CrossSection &cross_section, Complex s) {
    const auto cross_section_c = detail::to_c(cross_section);
    const auto s_c = detail::to_c(s);
    earthline_line_constants *out_c{};
    detail::check(earthline_line_constants_new_laplace(cross_section_c, detail::address(s_c), &out_c));
    return LineConstants(adopt, out_c);
}

inline Matrix<Complex> LineConstants::section_admittance(double section_length) const {
    const auto constants_c = c_handle();
    const auto section_length_c = detail::to_c(section_length);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_section_admittance(constants_c, section_length_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> LineConstants::section_chain(double section_length) const {
    const auto constants_c = c_handle();
    const auto section_length_c = detail::to_c(section_length);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_section_chain(constants_c, section_length_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> LineConstants::section_scattering(double section_length, double reference) const {
    const auto constants_c = c_handle();
    const auto section_length_c = detail::to_c(section_length);
    const auto reference_c = detail::to_c(reference);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_section_scattering(constants_c, section_length_c, reference_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> LineConstants::series_impedance() const {
    const auto constants_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_series_impedance(constants_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> LineConstants::shunt_admittance() const {
    const auto constants_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_line_constants_shunt_admittance(constants_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Measure Measure::current(const std::string &conductor) {
    const auto conductor_c = detail::to_c(conductor);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_current(conductor_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::defect_current_density(const std::string &conductor, double resistivity, double area) {
    const auto conductor_c = detail::to_c(conductor);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto area_c = detail::to_c(area);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_defect_current_density(conductor_c, resistivity_c, area_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::discharge_current(const std::string &conductor, double distance, const Impedance &impedance) {
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_discharge_current(conductor_c, distance_c, impedance_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::holiday_current_density(const std::string &conductor, double area) {
    const auto conductor_c = detail::to_c(conductor);
    const auto area_c = detail::to_c(area);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_holiday_current_density(conductor_c, area_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::noise(const Port &port, Weighting weighting) {
    const auto port_c = detail::to_c(port);
    const auto weighting_c = detail::to_c(weighting);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_noise(detail::address(port_c), weighting_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::touch_voltage(const std::string &conductor) {
    const auto conductor_c = detail::to_c(conductor);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_touch_voltage(conductor_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::voltage(const std::string &conductor) {
    const auto conductor_c = detail::to_c(conductor);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_voltage(conductor_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::voltage_between(const std::string &a, const std::string &b) {
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_voltage_between(a_c, b_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::voltage_to_soil(const std::string &conductor) {
    const auto conductor_c = detail::to_c(conductor);
    earthline_measure *out_c{};
    detail::check(earthline_measure_new_voltage_to_soil(conductor_c, &out_c));
    return Measure(adopt, out_c);
}

inline Measure Measure::within(double from, double to) const {
    const auto measure_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_measure *out_c{};
    detail::check(earthline_measure_within(measure_c, from_c, to_c, &out_c));
    return Measure(adopt, out_c);
}

inline Mitigation &Mitigation::add_offers(const Refs<Remedy> &remedies) & {
    const auto mitigation_c = c_handle();
    const auto &remedies_c = detail::list(remedies);
    const std::size_t count_c = remedies.size();
    detail::check(earthline_mitigation_add_offers(mitigation_c, detail::start(remedies_c), count_c));
    return *this;
}
inline Mitigation Mitigation::add_offers(const Refs<Remedy> &remedies) && { return std::move(this->add_offers(remedies)); }

inline Mitigation &Mitigation::add_requirement(const Measure &measure, const Limit &limit, const Refs<Case> &cases) & {
    const auto mitigation_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    const std::size_t count_c = cases.size();
    detail::check(earthline_mitigation_add_requirement(mitigation_c, measure_c, limit_c, detail::start(cases_c), count_c));
    return *this;
}
inline Mitigation Mitigation::add_requirement(const Measure &measure, const Limit &limit, const Refs<Case> &cases) && { return std::move(this->add_requirement(measure, limit, cases)); }

inline Mitigation::Mitigation() {
    earthline_mitigation *out_c{};
    detail::check(earthline_mitigation_new(&out_c));
    *this = Mitigation(adopt, out_c);
}

inline double Noise::balance(std::size_t index, Weighting weighting) const {
    const auto noise_c = c_handle();
    const auto index_c = detail::to_c(index);
    const auto weighting_c = detail::to_c(weighting);
    double out_c{};
    detail::check(earthline_noise_balance(noise_c, index_c, weighting_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<double> Noise::balances(std::size_t index) const {
    const auto noise_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_noise_balances(noise_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Noise::caveats() const {
    const auto noise_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_noise_caveats(noise_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Spectrum Noise::longitudinal(std::size_t index) const {
    const auto noise_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_spectrum *out_c{};
    detail::check(earthline_noise_longitudinal(noise_c, index_c, &out_c));
    return Spectrum(adopt, out_c);
}

inline Spectrum Noise::transverse(std::size_t index) const {
    const auto noise_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_spectrum *out_c{};
    detail::check(earthline_noise_transverse(noise_c, index_c, &out_c));
    return Spectrum(adopt, out_c);
}

inline std::size_t PoleResidue::conductor_count() const {
    const auto part_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_pole_residue_conductor_count(part_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Matrix<double> PoleResidue::constant() const {
    const auto part_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_pole_residue_constant(part_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline double PoleResidue::delay() const {
    const auto part_c = c_handle();
    double out_c{};
    detail::check(earthline_pole_residue_delay(part_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::size_t PoleResidue::pole_count() const {
    const auto part_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_pole_residue_pole_count(part_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::vector<double> PoleResidue::poles() const {
    const auto part_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_pole_residue_poles(part_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Matrix<double>> PoleResidue::residues() const {
    const auto part_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_pole_residue_residues(part_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrices(detail::ask(earthline_pole_residue_conductor_count, part_c), detail::ask(earthline_pole_residue_conductor_count, part_c), detail::free_extent);
}

inline std::string PowerFault::name() const {
    const auto fault_c = c_handle();
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_fault_name(fault_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline PowerFault PowerFault::at_bus(const std::string &substation, std::size_t phase, double resistance) {
    const auto substation_c = detail::to_c(substation);
    const auto phase_c = detail::to_c(phase);
    const auto resistance_c = detail::to_c(resistance);
    earthline_power_fault *out_c{};
    detail::check(earthline_power_fault_new_at_bus(substation_c, phase_c, resistance_c, &out_c));
    return PowerFault(adopt, out_c);
}

inline PowerFault PowerFault::at_tower(const std::string &line, std::size_t tower, std::size_t phase, double resistance) {
    const auto line_c = detail::to_c(line);
    const auto tower_c = detail::to_c(tower);
    const auto phase_c = detail::to_c(phase);
    const auto resistance_c = detail::to_c(resistance);
    earthline_power_fault *out_c{};
    detail::check(earthline_power_fault_new_at_tower(line_c, tower_c, phase_c, resistance_c, &out_c));
    return PowerFault(adopt, out_c);
}

inline PowerFaultPlaceResult PowerFault::place() const {
    const auto fault_c = c_handle();
    int32_t at_tower_c{};
    std::size_t tower_c{};
    std::size_t phase_c{};
    detail::check(earthline_power_fault_place(fault_c, &at_tower_c, &tower_c, &phase_c));
    return {detail::from_c<bool>(at_tower_c), detail::from_c<std::size_t>(tower_c), detail::from_c<std::size_t>(phase_c)};
}

inline std::vector<Caveat> PowerLaw::caveats() const {
    const auto law_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_power_law_caveats(law_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double PowerLaw::conductivity(double frequency) const {
    const auto law_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    double out_c{};
    detail::check(earthline_power_law_conductivity(law_c, frequency_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Earth PowerLaw::earth() const {
    const auto law_c = c_handle();
    earthline_earth *out_c{};
    detail::check(earthline_power_law_earth(law_c, &out_c));
    return Earth(adopt, out_c);
}

inline PowerLaw PowerLaw::fit(View<double> frequencies, View<double> conductivities) {
    const auto &frequencies_c = frequencies;
    const auto &conductivities_c = conductivities;
    earthline_power_law *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::agree("conductivities", "values", conductivities.size(), count_c);
    detail::check(earthline_power_law_fit(detail::start(frequencies_c), detail::start(conductivities_c), count_c, &out_c));
    return PowerLaw(adopt, out_c);
}

inline PowerLawSummaryResult PowerLaw::summary() const {
    const auto law_c = c_handle();
    double exponent_c{};
    double rms_misfit_c{};
    detail::check(earthline_power_law_summary(law_c, &exponent_c, &rms_misfit_c));
    return {detail::from_c<double>(exponent_c), detail::from_c<double>(rms_misfit_c)};
}

inline PowerLine &PowerLine::add_cross_bond() & {
    const auto line_c = c_handle();
    detail::check(earthline_power_line_add_cross_bond(line_c));
    return *this;
}
inline PowerLine PowerLine::add_cross_bond() && { return std::move(this->add_cross_bond()); }

inline PowerLine &PowerLine::add_open(const std::string &conductor) & {
    const auto line_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    detail::check(earthline_power_line_add_open(line_c, conductor_c));
    return *this;
}
inline PowerLine PowerLine::add_open(const std::string &conductor) && { return std::move(this->add_open(conductor)); }

inline PowerLine &PowerLine::add_span(double span) & {
    const auto line_c = c_handle();
    const auto span_c = detail::to_c(span);
    detail::check(earthline_power_line_add_span(line_c, span_c));
    return *this;
}
inline PowerLine PowerLine::add_span(double span) && { return std::move(this->add_span(span)); }

inline PowerLine &PowerLine::add_tower(const Impedance &footing) & {
    const auto line_c = c_handle();
    const auto footing_c = detail::to_c(footing);
    detail::check(earthline_power_line_add_tower(line_c, footing_c));
    return *this;
}
inline PowerLine PowerLine::add_tower(const Impedance &footing) && { return std::move(this->add_tower(footing)); }

inline PowerLine &PowerLine::add_towers(std::size_t towers, double span, const Impedance &footing) & {
    const auto line_c = c_handle();
    const auto towers_c = detail::to_c(towers);
    const auto span_c = detail::to_c(span);
    const auto footing_c = detail::to_c(footing);
    detail::check(earthline_power_line_add_towers(line_c, towers_c, span_c, footing_c));
    return *this;
}
inline PowerLine PowerLine::add_towers(std::size_t towers, double span, const Impedance &footing) && { return std::move(this->add_towers(towers, span, footing)); }

inline PowerLine PowerLine::cables(const CrossSection &cross_section, const std::string &core_a, const std::string &core_b, const std::string &core_c) {
    const auto cross_section_c = detail::to_c(cross_section);
    const auto core_a_c = detail::to_c(core_a);
    const auto core_b_c = detail::to_c(core_b);
    const auto core_c_c = detail::to_c(core_c);
    earthline_power_line *out_c{};
    detail::check(earthline_power_line_new_cables(cross_section_c, core_a_c, core_b_c, core_c_c, &out_c));
    return PowerLine(adopt, out_c);
}

inline PowerLine PowerLine::overhead(const Tower &tower) {
    const auto tower_c = detail::to_c(tower);
    earthline_power_line *out_c{};
    detail::check(earthline_power_line_new_overhead(tower_c, &out_c));
    return PowerLine(adopt, out_c);
}

inline PowerLine PowerLine::then(const PowerLine &next) const {
    const auto line_c = c_handle();
    const auto next_c = detail::to_c(next);
    earthline_power_line *out_c{};
    detail::check(earthline_power_line_then(line_c, next_c, &out_c));
    return PowerLine(adopt, out_c);
}

inline PowerNetworkBuilder &PowerNetworkBuilder::add_line(const std::string &name, const std::string &from, const std::string &to, const PowerLine &line) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto line_c = detail::to_c(line);
    detail::check(earthline_power_network_builder_add_line(builder_c, name_c, from_c, to_c, line_c));
    return *this;
}
inline PowerNetworkBuilder PowerNetworkBuilder::add_line(const std::string &name, const std::string &from, const std::string &to, const PowerLine &line) && { return std::move(this->add_line(name, from, to, line)); }

inline PowerNetworkBuilder &PowerNetworkBuilder::add_source(const std::string &substation, double voltage, Complex positive, Complex zero) & {
    const auto builder_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    const auto voltage_c = detail::to_c(voltage);
    const auto positive_c = detail::to_c(positive);
    const auto zero_c = detail::to_c(zero);
    detail::check(earthline_power_network_builder_add_source(builder_c, substation_c, voltage_c, detail::address(positive_c), detail::address(zero_c)));
    return *this;
}
inline PowerNetworkBuilder PowerNetworkBuilder::add_source(const std::string &substation, double voltage, Complex positive, Complex zero) && { return std::move(this->add_source(substation, voltage, positive, zero)); }

inline PowerNetworkBuilder &PowerNetworkBuilder::add_source_by_fault_levels(const std::string &substation, double voltage, double three_phase, double three_phase_x_over_r, double earth_fault, double earth_fault_x_over_r) & {
    const auto builder_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    const auto voltage_c = detail::to_c(voltage);
    const auto three_phase_c = detail::to_c(three_phase);
    const auto three_phase_x_over_r_c = detail::to_c(three_phase_x_over_r);
    const auto earth_fault_c = detail::to_c(earth_fault);
    const auto earth_fault_x_over_r_c = detail::to_c(earth_fault_x_over_r);
    detail::check(earthline_power_network_builder_add_source_by_fault_levels(builder_c, substation_c, voltage_c, three_phase_c, three_phase_x_over_r_c, earth_fault_c, earth_fault_x_over_r_c));
    return *this;
}
inline PowerNetworkBuilder PowerNetworkBuilder::add_source_by_fault_levels(const std::string &substation, double voltage, double three_phase, double three_phase_x_over_r, double earth_fault, double earth_fault_x_over_r) && { return std::move(this->add_source_by_fault_levels(substation, voltage, three_phase, three_phase_x_over_r, earth_fault, earth_fault_x_over_r)); }

inline PowerNetworkBuilder &PowerNetworkBuilder::add_substation(const std::string &name, const Impedance &earthing) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto earthing_c = detail::to_c(earthing);
    detail::check(earthline_power_network_builder_add_substation(builder_c, name_c, earthing_c));
    return *this;
}
inline PowerNetworkBuilder PowerNetworkBuilder::add_substation(const std::string &name, const Impedance &earthing) && { return std::move(this->add_substation(name, earthing)); }

inline PowerNetworkBuilder::PowerNetworkBuilder(double frequency) {
    const auto frequency_c = detail::to_c(frequency);
    earthline_power_network_builder *out_c{};
    detail::check(earthline_power_network_builder_new(frequency_c, &out_c));
    *this = PowerNetworkBuilder(adopt, out_c);
}

inline std::vector<Caveat> PowerNetwork::caveats() const {
    const auto network_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_power_network_caveats(network_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Element PowerNetwork::fault_element(const PowerFault &fault) const {
    const auto network_c = c_handle();
    const auto fault_c = detail::to_c(fault);
    earthline_element *out_c{};
    detail::check(earthline_power_network_fault_element(network_c, fault_c, &out_c));
    return Element(adopt, out_c);
}

inline PowerNetwork::PowerNetwork(const PowerNetworkBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_power_network *out_c{};
    detail::check(earthline_power_network_new(builder_c, &out_c));
    *this = PowerNetwork(adopt, out_c);
}

inline PowerState PowerNetwork::solve(const PowerFault &fault) const {
    const auto network_c = c_handle();
    const auto fault_c = detail::to_c(fault);
    earthline_power_state *out_c{};
    detail::check(earthline_power_network_solve(network_c, fault_c, &out_c));
    return PowerState(adopt, out_c);
}

inline PowerSweep PowerNetwork::sweep(double resistance, const Run &run) const {
    const auto network_c = c_handle();
    const auto resistance_c = detail::to_c(resistance);
    detail::Running run_c(run);
    earthline_power_sweep *out_c{};
    run_c.frees(out_c, earthline_power_sweep_free);
    run_c.check(earthline_power_network_sweep(network_c, resistance_c, run_c.get(), &out_c));
    return PowerSweep(adopt, out_c);
}

inline Circuit PowerNetwork::to_circuit() const {
    const auto network_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_power_network_to_circuit(network_c, &out_c));
    return Circuit(adopt, out_c);
}

inline std::vector<double> PowerNetwork::tower_positions(const std::string &line) const {
    const auto network_c = c_handle();
    const auto line_c = detail::to_c(line);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_network_tower_positions(network_c, line_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> PowerState::caveats() const {
    const auto state_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_power_state_caveats(state_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Complex PowerState::fault_current() const {
    const auto state_c = c_handle();
    earthline_complex out_c{};
    detail::check(earthline_power_state_fault_current(state_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> PowerState::footing_currents(const std::string &line) const {
    const auto state_c = c_handle();
    const auto line_c = detail::to_c(line);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_state_footing_currents(state_c, line_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline Complex PowerState::grid_current(const std::string &substation) const {
    const auto state_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    earthline_complex out_c{};
    detail::check(earthline_power_state_grid_current(state_c, substation_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex PowerState::rise(const std::string &substation) const {
    const auto state_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    earthline_complex out_c{};
    detail::check(earthline_power_state_rise(state_c, substation_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Complex> PowerState::span_currents(const std::string &line, const std::string &conductor) const {
    const auto state_c = c_handle();
    const auto line_c = detail::to_c(line);
    const auto conductor_c = detail::to_c(conductor);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_state_span_currents(state_c, line_c, conductor_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline double PowerState::split_factor(const std::string &substation) const {
    const auto state_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    double out_c{};
    detail::check(earthline_power_state_split_factor(state_c, substation_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Complex> PowerState::tower_rises(const std::string &line) const {
    const auto state_c = c_handle();
    const auto line_c = detail::to_c(line);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_state_tower_rises(state_c, line_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Caveat> PowerSweep::caveats() const {
    const auto sweep_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_power_sweep_caveats(sweep_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline PowerFault PowerSweep::fault(std::size_t index) const {
    const auto sweep_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_power_fault *out_c{};
    detail::check(earthline_power_sweep_fault(sweep_c, index_c, &out_c));
    return PowerFault(adopt, out_c);
}

inline std::vector<Complex> PowerSweep::fault_currents() const {
    const auto sweep_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_sweep_fault_currents(sweep_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> PowerSweep::local_rises() const {
    const auto sweep_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_sweep_local_rises(sweep_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> PowerSweep::rises(const std::string &substation) const {
    const auto sweep_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_power_sweep_rises(sweep_c, substation_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline PowerFault PowerSweep::worst_for(const std::string &substation) const {
    const auto sweep_c = c_handle();
    const auto substation_c = detail::to_c(substation);
    earthline_power_fault *out_c{};
    detail::check(earthline_power_sweep_worst_for(sweep_c, substation_c, &out_c));
    return PowerFault(adopt, out_c);
}

inline PowerFault PowerSweep::worst_local() const {
    const auto sweep_c = c_handle();
    earthline_power_fault *out_c{};
    detail::check(earthline_power_sweep_worst_local(sweep_c, &out_c));
    return PowerFault(adopt, out_c);
}

inline Rail &Rail::add_table(double frequency, View<double> currents, View<Complex> impedances) & {
    const auto rail_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto &currents_c = currents;
    const auto &impedances_c = impedances;
    const std::size_t count_c = currents.size();
    detail::agree("impedances", "values", impedances.size(), count_c);
    detail::check(earthline_rail_add_table(rail_c, frequency_c, detail::start(currents_c), detail::start(impedances_c), count_c));
    return *this;
}
inline Rail Rail::add_table(double frequency, View<double> currents, View<Complex> impedances) && { return std::move(this->add_table(frequency, currents, impedances)); }

inline Conductor Rail::conductor(double current) const {
    const auto rail_c = c_handle();
    const auto current_c = detail::to_c(current);
    earthline_conductor *out_c{};
    detail::check(earthline_rail_conductor(rail_c, current_c, &out_c));
    return Conductor(adopt, out_c);
}

inline Complex Rail::internal_impedance(double frequency, double current) const {
    const auto rail_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto current_c = detail::to_c(current);
    earthline_complex out_c{};
    detail::check(earthline_rail_internal_impedance(rail_c, frequency_c, current_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Rail::Rail(double perimeter, double area, double resistivity, double relative_permeability) {
    const auto perimeter_c = detail::to_c(perimeter);
    const auto area_c = detail::to_c(area);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    earthline_rail *out_c{};
    detail::check(earthline_rail_new(perimeter_c, area_c, resistivity_c, relative_permeability_c, &out_c));
    *this = Rail(adopt, out_c);
}

inline Rail Rail::new_60e1(double resistivity, double relative_permeability) {
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    earthline_rail *out_c{};
    detail::check(earthline_rail_new_60e1(resistivity_c, relative_permeability_c, &out_c));
    return Rail(adopt, out_c);
}

inline Rail Rail::preset(RailPreset preset) {
    const auto preset_c = detail::to_c(preset);
    earthline_rail *out_c{};
    detail::check(earthline_rail_new_preset(preset_c, &out_c));
    return Rail(adopt, out_c);
}

inline Rail Rail::round(const Conductor &conductor) {
    const auto conductor_c = detail::to_c(conductor);
    earthline_rail *out_c{};
    detail::check(earthline_rail_new_round(conductor_c, &out_c));
    return Rail(adopt, out_c);
}

inline double Rail::radius() const {
    const auto rail_c = c_handle();
    double out_c{};
    detail::check(earthline_rail_radius(rail_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Rail &Rail::set_current(double current) & {
    const auto rail_c = c_handle();
    const auto current_c = detail::to_c(current);
    detail::check(earthline_rail_set_current(rail_c, current_c));
    return *this;
}
inline Rail Rail::set_current(double current) && { return std::move(this->set_current(current)); }

inline Rail &Rail::set_temperature(double celsius) & {
    const auto rail_c = c_handle();
    const auto celsius_c = detail::to_c(celsius);
    detail::check(earthline_rail_set_temperature(rail_c, celsius_c));
    return *this;
}
inline Rail Rail::set_temperature(double celsius) && { return std::move(this->set_temperature(celsius)); }

inline RailwayBuilder &RailwayBuilder::add_autotransformer(const std::string &name, double position, const Impedance &leakage, const std::optional<std::string> &track, RailwaySide side, Ref<Impedance> magnetising) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto side_c = detail::to_c(side);
    const auto leakage_c = detail::to_c(leakage);
    const auto magnetising_c = detail::to_c(magnetising);
    detail::check(earthline_railway_builder_add_autotransformer(builder_c, name_c, track_c, position_c, side_c, leakage_c, magnetising_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_autotransformer(const std::string &name, double position, const Impedance &leakage, const std::optional<std::string> &track, RailwaySide side, Ref<Impedance> magnetising) && { return std::move(this->add_autotransformer(name, position, leakage, track, side, magnetising)); }

inline RailwayBuilder &RailwayBuilder::add_booster(const std::string &name, const std::string &track, double position, Role secondary, const Impedance &leakage, const Impedance &magnetising, View<double> currents, View<double> voltages) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto secondary_c = detail::to_c(secondary);
    const auto leakage_c = detail::to_c(leakage);
    const auto magnetising_c = detail::to_c(magnetising);
    const auto &currents_c = currents;
    const auto &voltages_c = voltages;
    const std::size_t count_c = currents.size();
    detail::agree("voltages", "values", voltages.size(), count_c);
    detail::check(earthline_railway_builder_add_booster(builder_c, name_c, track_c, position_c, secondary_c, leakage_c, magnetising_c, detail::start(currents_c), detail::start(voltages_c), count_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_booster(const std::string &name, const std::string &track, double position, Role secondary, const Impedance &leakage, const Impedance &magnetising, View<double> currents, View<double> voltages) && { return std::move(this->add_booster(name, track, position, secondary, leakage, magnetising, currents, voltages)); }

inline RailwayBuilder &RailwayBuilder::add_centre_tapped_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto side_c = detail::to_c(side);
    const auto emf_c = detail::to_c(emf);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_railway_builder_add_centre_tapped_substation(builder_c, name_c, track_c, position_c, side_c, detail::address(emf_c), impedance_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_centre_tapped_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) && { return std::move(this->add_centre_tapped_substation(name, position, emf, impedance, track, side)); }

inline RailwayBuilder &RailwayBuilder::add_cross_bonds(View<double> positions) & {
    const auto builder_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_railway_builder_add_cross_bonds(builder_c, detail::start(positions_c), count_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_cross_bonds(View<double> positions) && { return std::move(this->add_cross_bonds(positions)); }

inline RailwayBuilder &RailwayBuilder::add_earth_between(double from, double to, const Earth &earth) & {
    const auto builder_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto earth_c = detail::to_c(earth);
    detail::check(earthline_railway_builder_add_earth_between(builder_c, from_c, to_c, earth_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_earth_between(double from, double to, const Earth &earth) && { return std::move(this->add_earth_between(from, to, earth)); }

inline RailwayBuilder &RailwayBuilder::add_earthing(double position, const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto position_c = detail::to_c(position);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_railway_builder_add_earthing(builder_c, position_c, impedance_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_earthing(double position, const Impedance &impedance) && { return std::move(this->add_earthing(position, impedance)); }

inline RailwayBuilder &RailwayBuilder::add_element(const Element &element) & {
    const auto builder_c = c_handle();
    const auto element_c = detail::to_c(element);
    detail::check(earthline_railway_builder_add_element(builder_c, element_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_element(const Element &element) && { return std::move(this->add_element(element)); }

inline RailwayBuilder &RailwayBuilder::add_junction(const std::string &track, double position, const std::string &other_track, double other_position, bool neutral_section) & {
    const auto builder_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto other_track_c = detail::to_c(other_track);
    const auto other_position_c = detail::to_c(other_position);
    const auto neutral_section_c = detail::to_c(neutral_section);
    detail::check(earthline_railway_builder_add_junction(builder_c, track_c, position_c, other_track_c, other_position_c, neutral_section_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_junction(const std::string &track, double position, const std::string &other_track, double other_position, bool neutral_section) && { return std::move(this->add_junction(track, position, other_track, other_position, neutral_section)); }

inline RailwayBuilder &RailwayBuilder::add_line(const std::string &name, const RailwayBuilder &line) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto line_c = detail::to_c(line);
    detail::check(earthline_railway_builder_add_line(builder_c, name_c, line_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_line(const std::string &name, const RailwayBuilder &line) && { return std::move(this->add_line(name, line)); }

inline RailwayBuilder &RailwayBuilder::add_lineside_wire(const std::string &name, const Conductor &conductor, double x, double height) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_railway_builder_add_lineside_wire(builder_c, name_c, conductor_c, x_c, height_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_lineside_wire(const std::string &name, const Conductor &conductor, double x, double height) && { return std::move(this->add_lineside_wire(name, conductor, x, height)); }

inline RailwayBuilder &RailwayBuilder::add_lineside_wire_between(const std::string &name, const Conductor &conductor, double x, double height, double from, double to) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_railway_builder_add_lineside_wire_between(builder_c, name_c, conductor_c, x_c, height_c, from_c, to_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_lineside_wire_between(const std::string &name, const Conductor &conductor, double x, double height, double from, double to) && { return std::move(this->add_lineside_wire_between(name, conductor, x, height, from, to)); }

inline RailwayBuilder &RailwayBuilder::add_paralleling_posts(View<double> positions) & {
    const auto builder_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_railway_builder_add_paralleling_posts(builder_c, detail::start(positions_c), count_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_paralleling_posts(View<double> positions) && { return std::move(this->add_paralleling_posts(positions)); }

inline RailwayBuilder &RailwayBuilder::add_rectifier(const std::string &name, double position, double voltage, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto side_c = detail::to_c(side);
    const auto voltage_c = detail::to_c(voltage);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_railway_builder_add_rectifier(builder_c, name_c, track_c, position_c, side_c, voltage_c, impedance_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_rectifier(const std::string &name, double position, double voltage, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) && { return std::move(this->add_rectifier(name, position, voltage, impedance, track, side)); }

inline RailwayBuilder &RailwayBuilder::add_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto side_c = detail::to_c(side);
    const auto emf_c = detail::to_c(emf);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_railway_builder_add_substation(builder_c, name_c, track_c, position_c, side_c, detail::address(emf_c), impedance_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_substation(const std::string &name, double position, Complex emf, const Impedance &impedance, const std::optional<std::string> &track, RailwaySide side) && { return std::move(this->add_substation(name, position, emf, impedance, track, side)); }

inline RailwayBuilder &RailwayBuilder::add_switch_along(const std::string &name, const std::string &track, double position, bool is_open) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto is_open_c = detail::to_c(is_open);
    detail::check(earthline_railway_builder_add_switch_along(builder_c, name_c, track_c, position_c, is_open_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_switch_along(const std::string &name, const std::string &track, double position, bool is_open) && { return std::move(this->add_switch_along(name, track, position, is_open)); }

inline RailwayBuilder &RailwayBuilder::add_switch_between(const std::string &name, const std::string &track, double position, const std::string &other_track, double other_position, bool is_open) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto other_track_c = detail::to_c(other_track);
    const auto other_position_c = detail::to_c(other_position);
    const auto is_open_c = detail::to_c(is_open);
    detail::check(earthline_railway_builder_add_switch_between(builder_c, name_c, track_c, position_c, other_track_c, other_position_c, is_open_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_switch_between(const std::string &name, const std::string &track, double position, const std::string &other_track, double other_position, bool is_open) && { return std::move(this->add_switch_between(name, track, position, other_track, other_position, is_open)); }

inline RailwayBuilder &RailwayBuilder::add_track(const Track &track) & {
    const auto builder_c = c_handle();
    const auto track_c = detail::to_c(track);
    detail::check(earthline_railway_builder_add_track(builder_c, track_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_track(const Track &track) && { return std::move(this->add_track(track)); }

inline RailwayBuilder &RailwayBuilder::add_voltage_limiter(const std::string &name, double position, double threshold, double resistance, const std::optional<std::string> &track) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto threshold_c = detail::to_c(threshold);
    const auto resistance_c = detail::to_c(resistance);
    detail::check(earthline_railway_builder_add_voltage_limiter(builder_c, name_c, track_c, position_c, threshold_c, resistance_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::add_voltage_limiter(const std::string &name, double position, double threshold, double resistance, const std::optional<std::string> &track) && { return std::move(this->add_voltage_limiter(name, position, threshold, resistance, track)); }

inline RailwayBuilder::RailwayBuilder(const Earth &earth, double frequency, double from, double to) {
    const auto earth_c = detail::to_c(earth);
    const auto frequency_c = detail::to_c(frequency);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_railway_builder *out_c{};
    detail::check(earthline_railway_builder_new(earth_c, frequency_c, from_c, to_c, &out_c));
    *this = RailwayBuilder(adopt, out_c);
}

inline RailwayBuilder &RailwayBuilder::set_endless_track(bool at_start, bool at_end) & {
    const auto builder_c = c_handle();
    const auto at_start_c = detail::to_c(at_start);
    const auto at_end_c = detail::to_c(at_end);
    detail::check(earthline_railway_builder_set_endless_track(builder_c, at_start_c, at_end_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::set_endless_track(bool at_start, bool at_end) && { return std::move(this->set_endless_track(at_start, at_end)); }

inline RailwayBuilder &RailwayBuilder::set_max_iterations(std::size_t iterations) & {
    const auto builder_c = c_handle();
    const auto iterations_c = detail::to_c(iterations);
    detail::check(earthline_railway_builder_set_max_iterations(builder_c, iterations_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::set_max_iterations(std::size_t iterations) && { return std::move(this->set_max_iterations(iterations)); }

inline RailwayBuilder &RailwayBuilder::set_rail_cell_length(double length) & {
    const auto builder_c = c_handle();
    const auto length_c = detail::to_c(length);
    detail::check(earthline_railway_builder_set_rail_cell_length(builder_c, length_c));
    return *this;
}
inline RailwayBuilder RailwayBuilder::set_rail_cell_length(double length) && { return std::move(this->set_rail_cell_length(length)); }

inline std::vector<Caveat> Railway::caveats() const {
    const auto railway_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_railway_caveats(railway_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<Caveat> Railway::caveats_at(View<double> frequencies) const {
    const auto railway_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_railway_caveats_at(railway_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Circuit Railway::circuit() const {
    const auto railway_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_railway_circuit(railway_c, &out_c));
    return Circuit(adopt, out_c);
}

inline RailwayClassicalCatenaryResult railway_classical_catenary(double contact_radius, double contact_height, double messenger_radius, double messenger_height) {
    const auto contact_radius_c = detail::to_c(contact_radius);
    const auto contact_height_c = detail::to_c(contact_height);
    const auto messenger_radius_c = detail::to_c(messenger_radius);
    const auto messenger_height_c = detail::to_c(messenger_height);
    double capacitance_c{};
    double radius_c{};
    double height_c{};
    detail::check(earthline_railway_classical_catenary(contact_radius_c, contact_height_c, messenger_radius_c, messenger_height_c, &capacitance_c, &radius_c, &height_c));
    return {detail::from_c<double>(capacitance_c), detail::from_c<double>(radius_c), detail::from_c<double>(height_c)};
}

inline Complex railway_classical_double_track_rail_factor(Complex wire_to_own, Complex wire_to_other, Complex track, Complex between_tracks) {
    const auto wire_to_own_c = detail::to_c(wire_to_own);
    const auto wire_to_other_c = detail::to_c(wire_to_other);
    const auto track_c = detail::to_c(track);
    const auto between_tracks_c = detail::to_c(between_tracks);
    earthline_complex out_c{};
    detail::check(earthline_railway_classical_double_track_rail_factor(detail::address(wire_to_own_c), detail::address(wire_to_other_c), detail::address(track_c), detail::address(between_tracks_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline RailwayClassicalMeasuredLineResult railway_classical_measured_line(double line_length, View<double> frequencies, View<Complex> open, View<Complex> shorted) {
    const auto line_length_c = detail::to_c(line_length);
    const auto &frequencies_c = frequencies;
    const auto &open_c = open;
    const auto &shorted_c = shorted;
    detail::Buffer<Complex> series_impedances_c;
    detail::Buffer<Complex> shunt_admittances_c;
    detail::Buffer<Complex> propagation_constants_c;
    detail::Buffer<Complex> surge_impedances_c;
    const std::size_t count_c = frequencies.size();
    detail::agree("open", "values", open.size(), count_c);
    detail::agree("shorted", "values", shorted.size(), count_c);
    detail::check(detail::fill([&] { return earthline_railway_classical_measured_line(line_length_c, detail::start(frequencies_c), detail::start(open_c), detail::start(shorted_c), count_c, series_impedances_c.start(), shunt_admittances_c.start(), propagation_constants_c.start(), surge_impedances_c.start(), series_impedances_c.length()); }, series_impedances_c, shunt_admittances_c, propagation_constants_c, surge_impedances_c));
    return {series_impedances_c.take<Complex>(), shunt_admittances_c.take<Complex>(), propagation_constants_c.take<Complex>(), surge_impedances_c.take<Complex>()};
}

inline Complex railway_classical_rail_impedance(double perimeter, double resistivity, double relative_permeability, double frequency) {
    const auto perimeter_c = detail::to_c(perimeter);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto relative_permeability_c = detail::to_c(relative_permeability);
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_railway_classical_rail_impedance(perimeter_c, resistivity_c, relative_permeability_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex railway_classical_track_impedance(Complex rail, double radius, double spacing, double resistivity, double frequency) {
    const auto rail_c = detail::to_c(rail);
    const auto radius_c = detail::to_c(radius);
    const auto spacing_c = detail::to_c(spacing);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_railway_classical_track_impedance(detail::address(rail_c), radius_c, spacing_c, resistivity_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Caveat> RailwayEnvelope::caveats() const {
    const auto envelope_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_railway_envelope_caveats(envelope_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<double> RailwayEnvelope::currents(const std::string &track, Role role) const {
    const auto envelope_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_railway_envelope_currents(envelope_c, track_c, role_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> RailwayEnvelope::earth_currents() const {
    const auto envelope_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_railway_envelope_earth_currents(envelope_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> RailwayEnvelope::earth_currents_on(const std::string &line) const {
    const auto envelope_c = c_handle();
    const auto line_c = detail::to_c(line);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_railway_envelope_earth_currents_on(envelope_c, line_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline RailwayEnvelopeExtremeResult RailwayEnvelope::extreme(ExtremeKind which) const {
    const auto envelope_c = c_handle();
    const auto which_c = detail::to_c(which);
    earthline_extreme out_c{};
    detail::Buffer<char> name_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_envelope_extreme(envelope_c, which_c, &out_c, name_c.start(), name_c.length(), &count_c); }, name_c));
    return {detail::from_c<Extreme>(out_c), name_c.text()};
}

inline std::vector<std::size_t> RailwayEnvelope::failures() const {
    const auto envelope_c = c_handle();
    detail::Buffer<std::size_t> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_envelope_failures(envelope_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<std::size_t>();
}

inline RailwayEnvelopeLoadingResult RailwayEnvelope::loading(const std::string &name) const {
    const auto envelope_c = c_handle();
    const auto name_c = detail::to_c(name);
    double highest_current_c{};
    double rms_current_c{};
    double highest_power_c{};
    detail::check(earthline_railway_envelope_loading(envelope_c, name_c, &highest_current_c, &rms_current_c, &highest_power_c));
    return {detail::from_c<double>(highest_current_c), detail::from_c<double>(rms_current_c), detail::from_c<double>(highest_power_c)};
}

inline double RailwayEnvelope::mean_losses() const {
    const auto envelope_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_envelope_mean_losses(envelope_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline RailwayEnvelope::RailwayEnvelope(const Railway &railway, const Snapshot &trains, const Matrix<double> &train_positions, View<double> positions, const Matrix<double> &scales, const Run &run) {
    const auto railway_c = detail::to_c(railway);
    const auto trains_c = detail::to_c(trains);
    const auto &train_positions_c = train_positions;
    const auto &scales_c = scales;
    const auto &positions_c = positions;
    detail::Running run_c(run);
    earthline_railway_envelope *out_c{};
    detail::agree("train_positions", "rows", train_positions.rows(), detail::ask(earthline_snapshot_count, trains_c));
    const std::size_t count_c = train_positions.columns();
    const std::size_t position_count_c = positions.size();
    if (scales.size()) detail::agree("scales", "rows", scales.rows(), detail::ask(earthline_snapshot_count, trains_c));
    if (scales.size()) detail::agree("scales", "columns", scales.columns(), count_c);
    run_c.frees(out_c, earthline_railway_envelope_free);
    run_c.check(earthline_railway_envelope_new(railway_c, trains_c, detail::start(train_positions_c), detail::start(scales_c), count_c, detail::start(positions_c), position_count_c, run_c.get(), &out_c));
    *this = RailwayEnvelope(adopt, out_c);
}

inline std::vector<double> RailwayEnvelope::positions() const {
    const auto envelope_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_envelope_positions(envelope_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Margin RailwayEnvelope::rail_potential_margin(const Limit &limit) const {
    const auto envelope_c = c_handle();
    const auto limit_c = detail::to_c(limit);
    earthline_margin out_c{};
    detail::check(earthline_railway_envelope_rail_potential_margin(envelope_c, limit_c, &out_c));
    return detail::from_c<Margin>(out_c);
}

inline std::vector<double> RailwayEnvelope::rail_potentials(const std::string &track) const {
    const auto envelope_c = c_handle();
    const auto track_c = detail::to_c(track);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_railway_envelope_rail_potentials(envelope_c, track_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline void RailwayEnvelope::snapshot_status(std::size_t index) const {
    const auto envelope_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::check(earthline_railway_envelope_snapshot_status(envelope_c, index_c));
}

inline RailwayEnvelopeStrayCurrentResult RailwayEnvelope::stray_current() const {
    const auto envelope_c = c_handle();
    double highest_c{};
    double mean_c{};
    detail::check(earthline_railway_envelope_stray_current(envelope_c, &highest_c, &mean_c));
    return {detail::from_c<double>(highest_c), detail::from_c<double>(mean_c)};
}

inline std::vector<double> RailwayEnvelope::stray_current_densities(const std::string &track) const {
    const auto envelope_c = c_handle();
    const auto track_c = detail::to_c(track);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_railway_envelope_stray_current_densities(envelope_c, track_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Complex> Railway::fault_currents(const Fault &fault, View<double> positions, const Run &run) const {
    const auto railway_c = c_handle();
    const auto fault_c = detail::to_c(fault);
    const auto &positions_c = positions;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    run_c.check(detail::fill([&] { return earthline_railway_fault_currents(railway_c, fault_c, detail::start(positions_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline double Railway::frequency() const {
    const auto railway_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_frequency(railway_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Complex> Railway::impedance_sweep(const std::string &track, double position, View<double> frequencies, const Run &run) const {
    const auto railway_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_railway_impedance_sweep(railway_c, track_c, position_c, detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> Railway::loop_impedances(const std::string &track, View<double> positions, const Run &run) const {
    const auto railway_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto &positions_c = positions;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    run_c.check(detail::fill([&] { return earthline_railway_loop_impedances(railway_c, track_c, detail::start(positions_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Railway::Railway(const RailwayBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_railway *out_c{};
    detail::check(earthline_railway_new(builder_c, &out_c));
    *this = Railway(adopt, out_c);
}

inline RailwayOperation Railway::operate(const Timetable &timetable, const Run &run) const {
    const auto railway_c = c_handle();
    const auto timetable_c = detail::to_c(timetable);
    detail::Running run_c(run);
    earthline_railway_operation *out_c{};
    run_c.frees(out_c, earthline_railway_operation_free);
    run_c.check(earthline_railway_operate(railway_c, timetable_c, run_c.get(), &out_c));
    return RailwayOperation(adopt, out_c);
}

inline std::vector<double> RailwayOperation::arrivals(const std::string &train) const {
    const auto operation_c = c_handle();
    const auto train_c = detail::to_c(train);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_operation_arrivals(operation_c, train_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> RailwayOperation::caveats() const {
    const auto operation_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_railway_operation_caveats(operation_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<double> RailwayOperation::delays(const std::string &train) const {
    const auto operation_c = c_handle();
    const auto train_c = detail::to_c(train);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_operation_delays(operation_c, train_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline double RailwayOperation::energy(const std::string &name, Energy kind) const {
    const auto operation_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto kind_c = detail::to_c(kind);
    double out_c{};
    detail::check(earthline_railway_operation_energy(operation_c, name_c, kind_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline RailwayEnvelope RailwayOperation::envelope() const {
    const auto operation_c = c_handle();
    earthline_railway_envelope *out_c{};
    detail::check(earthline_railway_operation_envelope(operation_c, &out_c));
    return RailwayEnvelope(adopt, out_c);
}

inline RailwayOperationLastingRailPotentialResult RailwayOperation::lasting_rail_potential(double duration) const {
    const auto operation_c = c_handle();
    const auto duration_c = detail::to_c(duration);
    earthline_extreme out_c{};
    detail::Buffer<char> name_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_operation_lasting_rail_potential(operation_c, duration_c, &out_c, name_c.start(), name_c.length(), &count_c); }, name_c));
    return {detail::from_c<Extreme>(out_c), name_c.text()};
}

inline double RailwayOperation::mean_pantograph_voltage() const {
    const auto operation_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_operation_mean_pantograph_voltage(operation_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double RailwayOperation::mean_useful_voltage(const std::string &train) const {
    const auto operation_c = c_handle();
    const auto train_c = detail::to_c(train);
    double out_c{};
    detail::check(earthline_railway_operation_mean_useful_voltage(operation_c, train_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> RailwayOperation::rail_potential_caveats(const VoltageCurve &curve) const {
    const auto operation_c = c_handle();
    const auto curve_c = detail::to_c(curve);
    earthline_caveats *out_c{};
    detail::check(earthline_railway_operation_rail_potential_caveats(operation_c, curve_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Margin RailwayOperation::rail_potential_margin(const VoltageCurve &curve) const {
    const auto operation_c = c_handle();
    const auto curve_c = detail::to_c(curve);
    earthline_margin out_c{};
    detail::check(earthline_railway_operation_rail_potential_margin(operation_c, curve_c, &out_c));
    return detail::from_c<Margin>(out_c);
}

inline double RailwayOperation::rms_current(const std::string &name, double window) const {
    const auto operation_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto window_c = detail::to_c(window);
    double out_c{};
    detail::check(earthline_railway_operation_rms_current(operation_c, name_c, window_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double RailwayOperation::total_energy(Energy kind) const {
    const auto operation_c = c_handle();
    const auto kind_c = detail::to_c(kind);
    double out_c{};
    detail::check(earthline_railway_operation_total_energy(operation_c, kind_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<double> RailwayOperation::trace(const std::string &train, Trace quantity) const {
    const auto operation_c = c_handle();
    const auto train_c = detail::to_c(train);
    const auto quantity_c = detail::to_c(quantity);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_operation_trace(operation_c, train_c, quantity_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Complex Railway::rail_factor(const std::string &track, double rail_current) const {
    const auto railway_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto rail_current_c = detail::to_c(rail_current);
    earthline_complex out_c{};
    detail::check(earthline_railway_rail_factor(railway_c, track_c, rail_current_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex Railway::reduction_factor(const Snapshot &snapshot, double from, double to) const {
    const auto railway_c = c_handle();
    const auto snapshot_c = detail::to_c(snapshot);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_complex out_c{};
    detail::check(earthline_railway_reduction_factor(railway_c, snapshot_c, from_c, to_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<double> Railway::resonances(const std::string &track, double position, View<double> frequencies, const Run &run) const {
    const auto railway_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    const std::size_t frequency_count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_railway_resonances(railway_c, track_c, position_c, detail::start(frequencies_c), frequency_count_c, run_c.get(), out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline RailwayStates Railway::run(const Refs<Snapshot> &snapshots, const Run &run) const {
    const auto railway_c = c_handle();
    const auto &snapshots_c = detail::list(snapshots);
    detail::Running run_c(run);
    earthline_railway_states *out_c{};
    const std::size_t count_c = snapshots.size();
    run_c.frees(out_c, earthline_railway_states_free);
    run_c.check(earthline_railway_run(railway_c, detail::start(snapshots_c), count_c, run_c.get(), &out_c));
    return RailwayStates(adopt, out_c);
}

inline RailwayStates Railway::run_timetable(const Snapshot &trains, const Matrix<double> &train_positions, const Matrix<double> &scales, const Run &run) const {
    const auto railway_c = c_handle();
    const auto trains_c = detail::to_c(trains);
    const auto &train_positions_c = train_positions;
    const auto &scales_c = scales;
    detail::Running run_c(run);
    earthline_railway_states *out_c{};
    detail::agree("train_positions", "rows", train_positions.rows(), detail::ask(earthline_snapshot_count, trains_c));
    const std::size_t count_c = train_positions.columns();
    if (scales.size()) detail::agree("scales", "rows", scales.rows(), detail::ask(earthline_snapshot_count, trains_c));
    if (scales.size()) detail::agree("scales", "columns", scales.columns(), count_c);
    run_c.frees(out_c, earthline_railway_states_free);
    run_c.check(earthline_railway_run_timetable(railway_c, trains_c, detail::start(train_positions_c), detail::start(scales_c), count_c, run_c.get(), &out_c));
    return RailwayStates(adopt, out_c);
}

inline RailwayState Railway::solve(const Snapshot &snapshot) const {
    const auto railway_c = c_handle();
    const auto snapshot_c = detail::to_c(snapshot);
    earthline_railway_state *out_c{};
    detail::check(earthline_railway_solve(railway_c, snapshot_c, &out_c));
    return RailwayState(adopt, out_c);
}

inline Complex RailwayState::ampere_kilometres(double from, double to) const {
    const auto state_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_complex out_c{};
    detail::check(earthline_railway_state_ampere_kilometres(state_c, from_c, to_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex RailwayState::ampere_kilometres_on(const std::string &line, double from, double to) const {
    const auto state_c = c_handle();
    const auto line_c = detail::to_c(line);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_complex out_c{};
    detail::check(earthline_railway_state_ampere_kilometres_on(state_c, line_c, from_c, to_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Complex RailwayState::booster_efficiency(const std::string &name) const {
    const auto state_c = c_handle();
    const auto name_c = detail::to_c(name);
    earthline_complex out_c{};
    detail::check(earthline_railway_state_booster_efficiency(state_c, name_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline std::vector<Caveat> RailwayState::caveats() const {
    const auto state_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_railway_state_caveats(state_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Circuit RailwayState::circuit() const {
    const auto state_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_railway_state_circuit(state_c, &out_c));
    return Circuit(adopt, out_c);
}

inline std::vector<Complex> RailwayState::currents(const std::string &track, Role role, View<double> positions) const {
    const auto state_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_currents(state_c, track_c, role_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> RailwayState::earth_currents(View<double> positions) const {
    const auto state_c = c_handle();
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_earth_currents(state_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> RailwayState::earth_currents_on(const std::string &line, View<double> positions) const {
    const auto state_c = c_handle();
    const auto line_c = detail::to_c(line);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_earth_currents_on(state_c, line_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline double RailwayState::frequency() const {
    const auto state_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_state_frequency(state_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline RailwayState RailwayState::harmonic(double frequency) const {
    const auto state_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_railway_state *out_c{};
    detail::check(earthline_railway_state_harmonic(state_c, frequency_c, &out_c));
    return RailwayState(adopt, out_c);
}

inline RailwayStateHighestRailPotentialResult RailwayState::highest_rail_potential() const {
    const auto state_c = c_handle();
    earthline_extreme out_c{};
    detail::Buffer<char> name_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_railway_state_highest_rail_potential(state_c, &out_c, name_c.start(), name_c.length(), &count_c); }, name_c));
    return {detail::from_c<Extreme>(out_c), name_c.text()};
}

inline std::vector<Complex> RailwayState::lineside_voltages(const std::string &wire, View<double> positions) const {
    const auto state_c = c_handle();
    const auto wire_c = detail::to_c(wire);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_lineside_voltages(state_c, wire_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline Loading RailwayState::loading(const std::string &name) const {
    const auto state_c = c_handle();
    const auto name_c = detail::to_c(name);
    earthline_loading out_c{};
    detail::check(earthline_railway_state_loading(state_c, name_c, &out_c));
    return detail::from_c<Loading>(out_c);
}

inline double RailwayState::losses() const {
    const auto state_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_state_losses(state_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Margin RailwayState::rail_potential_margin(const Limit &limit) const {
    const auto state_c = c_handle();
    const auto limit_c = detail::to_c(limit);
    earthline_margin out_c{};
    detail::check(earthline_railway_state_rail_potential_margin(state_c, limit_c, &out_c));
    return detail::from_c<Margin>(out_c);
}

inline Solution RailwayState::solution() const {
    const auto state_c = c_handle();
    earthline_solution *out_c{};
    detail::check(earthline_railway_state_solution(state_c, &out_c));
    return Solution(adopt, out_c);
}

inline double RailwayState::stray_current() const {
    const auto state_c = c_handle();
    double out_c{};
    detail::check(earthline_railway_state_stray_current(state_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<double> RailwayState::stray_current_densities(const std::string &track, View<double> positions) const {
    const auto state_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto &positions_c = positions;
    detail::Buffer<double> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_stray_current_densities(state_c, track_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Complex> RailwayState::voltages(const std::string &track, Role role, View<double> positions) const {
    const auto state_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_state_voltages(state_c, track_c, role_c, detail::start(positions_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Caveat> RailwayStates::caveats() const {
    const auto states_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_railway_states_caveats(states_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline RailwayEnvelope RailwayStates::envelope(View<double> positions, const Run &run) const {
    const auto states_c = c_handle();
    const auto &positions_c = positions;
    detail::Running run_c(run);
    earthline_railway_envelope *out_c{};
    const std::size_t count_c = positions.size();
    run_c.frees(out_c, earthline_railway_envelope_free);
    run_c.check(earthline_railway_states_envelope(states_c, detail::start(positions_c), count_c, run_c.get(), &out_c));
    return RailwayEnvelope(adopt, out_c);
}

inline RailwayState RailwayStates::get(std::size_t index) const {
    const auto states_c = c_handle();
    const auto index_c = detail::to_c(index);
    earthline_railway_state *out_c{};
    detail::check(earthline_railway_states_get(states_c, index_c, &out_c));
    return RailwayState(adopt, out_c);
}

inline RailwayStatesLinesideVoltagesResult RailwayStates::lineside_voltages(const std::string &wire, View<double> positions) const {
    const auto states_c = c_handle();
    const auto wire_c = detail::to_c(wire);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    detail::Buffer<earthline_status> statuses_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_states_lineside_voltages(states_c, wire_c, detail::start(positions_c), count_c, out_c.start(), statuses_c.start(), out_c.length()); }, out_c, statuses_c));
    return {out_c.take<Complex>(), statuses_c.take<Status>()};
}

inline RailwayStatesLoadingsResult RailwayStates::loadings(const std::string &name) const {
    const auto states_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::Buffer<earthline_loading> loadings_c;
    detail::Buffer<earthline_status> statuses_c;
    detail::check(detail::fill([&] { return earthline_railway_states_loadings(states_c, name_c, loadings_c.start(), statuses_c.start(), loadings_c.length()); }, loadings_c, statuses_c));
    return {loadings_c.take<Loading>(), statuses_c.take<Status>()};
}

inline RailwayStatesVoltagesResult RailwayStates::voltages(const std::string &track, Role role, View<double> positions) const {
    const auto states_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto role_c = detail::to_c(role);
    const auto &positions_c = positions;
    detail::Buffer<Complex> out_c;
    detail::Buffer<earthline_status> statuses_c;
    const std::size_t count_c = positions.size();
    detail::check(detail::fill([&] { return earthline_railway_states_voltages(states_c, track_c, role_c, detail::start(positions_c), count_c, out_c.start(), statuses_c.start(), out_c.length()); }, out_c, statuses_c));
    return {out_c.take<Complex>(), statuses_c.take<Status>()};
}

inline Railway Railway::switched(View<std::string> open, View<std::string> close) const {
    const auto railway_c = c_handle();
    const auto &open_c = detail::list(open);
    const auto &close_c = detail::list(close);
    earthline_railway *out_c{};
    const std::size_t open_count_c = open.size();
    const std::size_t close_count_c = close.size();
    detail::check(earthline_railway_switched(railway_c, detail::start(open_c), open_count_c, detail::start(close_c), close_count_c, &out_c));
    return Railway(adopt, out_c);
}

inline std::string Remedy::conductor() const {
    const auto remedy_c = c_handle();
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_remedy_conductor(remedy_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline double Remedy::cost() const {
    const auto remedy_c = c_handle();
    double out_c{};
    detail::check(earthline_remedy_cost(remedy_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline RemedyDistancesResult Remedy::distances() const {
    const auto remedy_c = c_handle();
    double from_c{};
    double to_c{};
    detail::check(earthline_remedy_distances(remedy_c, &from_c, &to_c));
    return {detail::from_c<double>(from_c), detail::from_c<double>(to_c)};
}

inline RemedyKind Remedy::kind() const {
    const auto remedy_c = c_handle();
    int32_t out_c{};
    detail::check(earthline_remedy_kind(remedy_c, &out_c));
    return detail::from_c<RemedyKind>(out_c);
}

inline Remedy Remedy::drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance, double cost) {
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_drainage_coil(a_c, b_c, distance_c, impedance_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline Remedy Remedy::earth(const std::string &conductor, double distance, const Impedance &impedance, double cost) {
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_earth(conductor_c, distance_c, impedance_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline Remedy Remedy::electrode(const std::string &conductor, double distance, const Impedance &impedance, double cost) {
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_electrode(conductor_c, distance_c, impedance_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline Remedy Remedy::gradient_wire(const std::string &conductor, double from, double to, const CrossSection &wires, double cost) {
    const auto conductor_c = detail::to_c(conductor);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto wires_c = detail::to_c(wires);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_gradient_wire(conductor_c, from_c, to_c, wires_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline Remedy Remedy::insulating_joint(const std::string &conductor, double distance, double cost) {
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_insulating_joint(conductor_c, distance_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline Remedy Remedy::screening_conductor(const Victim &victim, double cost) {
    const auto victim_c = detail::to_c(victim);
    const auto cost_c = detail::to_c(cost);
    earthline_remedy *out_c{};
    detail::check(earthline_remedy_new_screening_conductor(victim_c, cost_c, &out_c));
    return Remedy(adopt, out_c);
}

inline std::string Remedy::text() const {
    const auto remedy_c = c_handle();
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_remedy_text(remedy_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline double resistivity_at_temperature(double resistivity, double celsius, double coefficient) {
    const auto resistivity_c = detail::to_c(resistivity);
    const auto celsius_c = detail::to_c(celsius);
    const auto coefficient_c = detail::to_c(coefficient);
    double out_c{};
    detail::check(earthline_resistivity_at_temperature(resistivity_c, celsius_c, coefficient_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> RobustDesign::caveats() const {
    const auto robust_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_robust_design_caveats(robust_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Estimate RobustDesign::chance_of_passing() const {
    const auto robust_c = c_handle();
    earthline_estimate out_c{};
    detail::check(earthline_robust_design_chance_of_passing(robust_c, &out_c));
    return detail::from_c<Estimate>(out_c);
}

inline Design RobustDesign::design() const {
    const auto robust_c = c_handle();
    earthline_design *out_c{};
    detail::check(earthline_robust_design_design(robust_c, &out_c));
    return Design(adopt, out_c);
}

inline SampleSummary RobustDesign::utilisation() const {
    const auto robust_c = c_handle();
    earthline_sample_summary *out_c{};
    detail::check(earthline_robust_design_utilisation(robust_c, &out_c));
    return SampleSummary(adopt, out_c);
}

inline RodArrayBuilder &RodArrayBuilder::add_link(std::size_t from, std::size_t to, const Impedance &impedance) & {
    const auto builder_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_rod_array_builder_add_link(builder_c, from_c, to_c, impedance_c));
    return *this;
}
inline RodArrayBuilder RodArrayBuilder::add_link(std::size_t from, std::size_t to, const Impedance &impedance) && { return std::move(this->add_link(from, to, impedance)); }

inline RodArrayBuilder &RodArrayBuilder::add_rod(double radius, double length, double x, double y) & {
    const auto builder_c = c_handle();
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    const auto x_c = detail::to_c(x);
    const auto y_c = detail::to_c(y);
    detail::check(earthline_rod_array_builder_add_rod(builder_c, radius_c, length_c, x_c, y_c));
    return *this;
}
inline RodArrayBuilder RodArrayBuilder::add_rod(double radius, double length, double x, double y) && { return std::move(this->add_rod(radius, length, x, y)); }

inline RodArrayBuilder &RodArrayBuilder::add_wire(std::size_t from, std::size_t to) & {
    const auto builder_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_rod_array_builder_add_wire(builder_c, from_c, to_c));
    return *this;
}
inline RodArrayBuilder RodArrayBuilder::add_wire(std::size_t from, std::size_t to) && { return std::move(this->add_wire(from, to)); }

inline RodArrayBuilder::RodArrayBuilder(const Earth &earth) {
    const auto earth_c = detail::to_c(earth);
    earthline_rod_array_builder *out_c{};
    detail::check(earthline_rod_array_builder_new(earth_c, &out_c));
    *this = RodArrayBuilder(adopt, out_c);
}

inline std::size_t RodArray::count() const {
    const auto rods_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_rod_array_count(rods_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Complex RodArray::impedance(double frequency) const {
    const auto rods_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_rod_array_impedance(rods_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline RodArray::RodArray(const RodArrayBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_rod_array *out_c{};
    detail::check(earthline_rod_array_new(builder_c, &out_c));
    *this = RodArray(adopt, out_c);
}

inline RodArray RodArray::row(const Earth &earth, std::size_t count, double spacing, double radius, double length) {
    const auto earth_c = detail::to_c(earth);
    const auto count_c = detail::to_c(count);
    const auto spacing_c = detail::to_c(spacing);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    earthline_rod_array *out_c{};
    detail::check(earthline_rod_array_new_row(earth_c, count_c, spacing_c, radius_c, length_c, &out_c));
    return RodArray(adopt, out_c);
}

inline RodArray RodArray::two_rows(const Earth &earth, std::size_t count, double spacing, double separation, double radius, double length) {
    const auto earth_c = detail::to_c(earth);
    const auto count_c = detail::to_c(count);
    const auto spacing_c = detail::to_c(spacing);
    const auto separation_c = detail::to_c(separation);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    earthline_rod_array *out_c{};
    detail::check(earthline_rod_array_new_two_rows(earth_c, count_c, spacing_c, separation_c, radius_c, length_c, &out_c));
    return RodArray(adopt, out_c);
}

inline RodArray &RodArray::set_feed(std::size_t rod) & {
    const auto rods_c = c_handle();
    const auto rod_c = detail::to_c(rod);
    detail::check(earthline_rod_array_set_feed(rods_c, rod_c));
    return *this;
}
inline RodArray RodArray::set_feed(std::size_t rod) && { return std::move(this->set_feed(rod)); }

inline RodArray &RodArray::set_feeder(const Impedance &impedance) & {
    const auto rods_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_rod_array_set_feeder(rods_c, impedance_c));
    return *this;
}
inline RodArray RodArray::set_feeder(const Impedance &impedance) && { return std::move(this->set_feeder(impedance)); }

inline RodArray &RodArray::set_wire(const Impedance &impedance) & {
    const auto rods_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_rod_array_set_wire(rods_c, impedance_c));
    return *this;
}
inline RodArray RodArray::set_wire(const Impedance &impedance) && { return std::move(this->set_wire(impedance)); }

inline RodArray &RodArray::set_wire_conductor(const Conductor &conductor, double height) & {
    const auto rods_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_rod_array_set_wire_conductor(rods_c, conductor_c, height_c));
    return *this;
}
inline RodArray RodArray::set_wire_conductor(const Conductor &conductor, double height) && { return std::move(this->set_wire_conductor(conductor, height)); }

inline RodArray &RodArray::set_wire_impedance(double resistance, double reactance) & {
    const auto rods_c = c_handle();
    const auto resistance_c = detail::to_c(resistance);
    const auto reactance_c = detail::to_c(reactance);
    detail::check(earthline_rod_array_set_wire_impedance(rods_c, resistance_c, reactance_c));
    return *this;
}
inline RodArray RodArray::set_wire_impedance(double resistance, double reactance) && { return std::move(this->set_wire_impedance(resistance, reactance)); }

inline RodArraySolveResult RodArray::solve(double frequency, Complex current) const {
    const auto rods_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto current_c = detail::to_c(current);
    detail::Buffer<Complex> currents_c;
    detail::Buffer<Complex> potentials_c;
    detail::check(detail::fill([&] { return earthline_rod_array_solve(rods_c, frequency_c, detail::address(current_c), currents_c.start(), potentials_c.start(), currents_c.length()); }, currents_c, potentials_c));
    return {currents_c.take<Complex>(), potentials_c.take<Complex>()};
}

inline std::vector<Complex> RodArray::sweep(View<double> frequencies, const Run &run) const {
    const auto rods_c = c_handle();
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_rod_array_sweep(rods_c, detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Caveat> RodArray::sweep_caveats(View<double> frequencies) const {
    const auto rods_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_rod_array_sweep_caveats(rods_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline GridBuilder RodArray::to_grid(const Conductor &wire) const {
    const auto rods_c = c_handle();
    const auto wire_c = detail::to_c(wire);
    earthline_grid_builder *out_c{};
    detail::check(earthline_rod_array_to_grid(rods_c, wire_c, &out_c));
    return GridBuilder(adopt, out_c);
}

inline Impedance RodArray::to_impedance() const {
    const auto rods_c = c_handle();
    earthline_impedance *out_c{};
    detail::check(earthline_rod_array_to_impedance(rods_c, &out_c));
    return Impedance(adopt, out_c);
}

inline double rod_classical_equal_current(double resistivity, double radius, double length, const Matrix<double> &places) {
    const auto resistivity_c = detail::to_c(resistivity);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    const auto &places_c = places.transposed();
    double out_c{};
    if (places.size()) detail::agree("places", "columns", places.columns(), 2);
    const std::size_t count_c = places.rows();
    detail::check(earthline_rod_classical_equal_current(resistivity_c, radius_c, length_c, detail::start(places_c), count_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double rod_classical_row(Row formula, double resistivity, double radius, double length, std::size_t count, double spacing) {
    const auto formula_c = detail::to_c(formula);
    const auto resistivity_c = detail::to_c(resistivity);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    const auto count_c = detail::to_c(count);
    const auto spacing_c = detail::to_c(spacing);
    double out_c{};
    detail::check(earthline_rod_classical_row(formula_c, resistivity_c, radius_c, length_c, count_c, spacing_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> rod_classical_sunde_caveats(double resistivity, double radius, double length, std::size_t count, double spacing) {
    const auto resistivity_c = detail::to_c(resistivity);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    const auto count_c = detail::to_c(count);
    const auto spacing_c = detail::to_c(spacing);
    earthline_caveats *out_c{};
    detail::check(earthline_rod_classical_sunde_caveats(resistivity_c, radius_c, length_c, count_c, spacing_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double rod_classical_thin_rod(double resistivity, double radius, double length) {
    const auto resistivity_c = detail::to_c(resistivity);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    double out_c{};
    detail::check(earthline_rod_classical_thin_rod(resistivity_c, radius_c, length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline RodArray RodDesign::array() const {
    const auto design_c = c_handle();
    earthline_rod_array *out_c{};
    detail::check(earthline_rod_design_array(design_c, &out_c));
    return RodArray(adopt, out_c);
}

inline std::vector<Caveat> RodDesign::caveats() const {
    const auto design_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_rod_design_caveats(design_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline RodDesignSummaryResult RodDesign::summary() const {
    const auto design_c = c_handle();
    std::size_t places_c{};
    std::size_t rods_c{};
    double spacing_c{};
    earthline_complex impedance_c{};
    detail::check(earthline_rod_design_summary(design_c, &places_c, &rods_c, &spacing_c, &impedance_c));
    return {detail::from_c<std::size_t>(places_c), detail::from_c<std::size_t>(rods_c), detail::from_c<double>(spacing_c), detail::from_c<Complex>(impedance_c)};
}

inline double rod_mutual_resistance(const Earth &earth, double radius_1, double length_1, double radius_2, double length_2, double distance) {
    const auto earth_c = detail::to_c(earth);
    const auto radius_1_c = detail::to_c(radius_1);
    const auto length_1_c = detail::to_c(length_1);
    const auto radius_2_c = detail::to_c(radius_2);
    const auto length_2_c = detail::to_c(length_2);
    const auto distance_c = detail::to_c(distance);
    double out_c{};
    detail::check(earthline_rod_mutual_resistance(earth_c, radius_1_c, length_1_c, radius_2_c, length_2_c, distance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double rod_resistance(const Earth &earth, double radius, double length) {
    const auto earth_c = detail::to_c(earth);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    double out_c{};
    detail::check(earthline_rod_resistance(earth_c, radius_c, length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> rod_resistance_caveats(const Earth &earth, double radius, double length) {
    const auto earth_c = detail::to_c(earth);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    earthline_caveats *out_c{};
    detail::check(earthline_rod_resistance_caveats(earth_c, radius_c, length_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline RodDesign RodSite::best(Arrangement arrangement, double separation) const {
    const auto site_c = c_handle();
    const auto arrangement_c = detail::to_c(arrangement);
    const auto separation_c = detail::to_c(separation);
    earthline_rod_design *out_c{};
    detail::check(earthline_rod_site_best(site_c, arrangement_c, separation_c, &out_c));
    return RodDesign(adopt, out_c);
}

inline RodDesign RodSite::fewest_rods(Arrangement arrangement, double separation, double target) const {
    const auto site_c = c_handle();
    const auto arrangement_c = detail::to_c(arrangement);
    const auto separation_c = detail::to_c(separation);
    const auto target_c = detail::to_c(target);
    earthline_rod_design *out_c{};
    detail::check(earthline_rod_site_fewest_rods(site_c, arrangement_c, separation_c, target_c, &out_c));
    return RodDesign(adopt, out_c);
}

inline RodSite::RodSite(const Earth &earth, double radius, double length, double site_length) {
    const auto earth_c = detail::to_c(earth);
    const auto radius_c = detail::to_c(radius);
    const auto length_c = detail::to_c(length);
    const auto site_length_c = detail::to_c(site_length);
    earthline_rod_site *out_c{};
    detail::check(earthline_rod_site_new(earth_c, radius_c, length_c, site_length_c, &out_c));
    *this = RodSite(adopt, out_c);
}

inline RodSite &RodSite::set_minimum_spacing(double spacing) & {
    const auto site_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_rod_site_set_minimum_spacing(site_c, spacing_c));
    return *this;
}
inline RodSite RodSite::set_minimum_spacing(double spacing) && { return std::move(this->set_minimum_spacing(spacing)); }

inline RodSite &RodSite::set_wire(const Impedance &impedance, double frequency) & {
    const auto site_c = c_handle();
    const auto impedance_c = detail::to_c(impedance);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_rod_site_set_wire(site_c, impedance_c, frequency_c));
    return *this;
}
inline RodSite RodSite::set_wire(const Impedance &impedance, double frequency) && { return std::move(this->set_wire(impedance, frequency)); }

inline RodSite &RodSite::set_wire_conductor(const Conductor &conductor, double height, double frequency) & {
    const auto site_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto height_c = detail::to_c(height);
    const auto frequency_c = detail::to_c(frequency);
    detail::check(earthline_rod_site_set_wire_conductor(site_c, conductor_c, height_c, frequency_c));
    return *this;
}
inline RodSite RodSite::set_wire_conductor(const Conductor &conductor, double height, double frequency) && { return std::move(this->set_wire_conductor(conductor, height, frequency)); }

inline double Route::distance_at(double position) const {
    const auto route_c = c_handle();
    const auto position_c = detail::to_c(position);
    double out_c{};
    detail::check(earthline_route_distance_at(route_c, position_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double Route::length() const {
    const auto route_c = c_handle();
    double out_c{};
    detail::check(earthline_route_length(route_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Route::Route(View<double> positions, View<double> xs) {
    const auto &positions_c = positions;
    const auto &xs_c = xs;
    earthline_route *out_c{};
    const std::size_t count_c = positions.size();
    detail::agree("xs", "values", xs.size(), count_c);
    detail::check(earthline_route_new(detail::start(positions_c), detail::start(xs_c), count_c, &out_c));
    *this = Route(adopt, out_c);
}

inline Route Route::stepped(View<double> positions, View<double> xs, double end) {
    const auto &positions_c = positions;
    const auto &xs_c = xs;
    const auto end_c = detail::to_c(end);
    earthline_route *out_c{};
    const std::size_t count_c = positions.size();
    detail::agree("xs", "values", xs.size(), count_c);
    detail::check(earthline_route_new_stepped(detail::start(positions_c), detail::start(xs_c), count_c, end_c, &out_c));
    return Route(adopt, out_c);
}

inline RoutePointAtResult Route::point_at(double distance) const {
    const auto route_c = c_handle();
    const auto distance_c = detail::to_c(distance);
    double position_c{};
    double x_c{};
    detail::check(earthline_route_point_at(route_c, distance_c, &position_c, &x_c));
    return {detail::from_c<double>(position_c), detail::from_c<double>(x_c)};
}

inline std::vector<Caveat> SampleSummary::caveats() const {
    const auto summary_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_sample_summary_caveats(summary_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Estimate SampleSummary::chance_of_passing(const Limit &limit) const {
    const auto summary_c = c_handle();
    const auto limit_c = detail::to_c(limit);
    earthline_estimate out_c{};
    detail::check(earthline_sample_summary_chance_of_passing(summary_c, limit_c, &out_c));
    return detail::from_c<Estimate>(out_c);
}

inline std::string SampleSummary::failure(std::size_t index) const {
    const auto summary_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_sample_summary_failure(summary_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline Estimate SampleSummary::mean() const {
    const auto summary_c = c_handle();
    earthline_estimate out_c{};
    detail::check(earthline_sample_summary_mean(summary_c, &out_c));
    return detail::from_c<Estimate>(out_c);
}

inline Estimate SampleSummary::percentile(double percent) const {
    const auto summary_c = c_handle();
    const auto percent_c = detail::to_c(percent);
    earthline_estimate out_c{};
    detail::check(earthline_sample_summary_percentile(summary_c, percent_c, &out_c));
    return detail::from_c<Estimate>(out_c);
}

inline std::string SampleSummary::ranked_input(std::size_t index) const {
    const auto summary_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_sample_summary_ranked_input(summary_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline SampleSummaryReadingsResult SampleSummary::readings() const {
    const auto summary_c = c_handle();
    detail::Buffer<double> readings_c;
    detail::Buffer<int32_t> failures_c;
    detail::check(detail::fill([&] { return earthline_sample_summary_readings(summary_c, readings_c.start(), failures_c.start(), readings_c.length()); }, readings_c, failures_c));
    return {readings_c.take<double>(), failures_c.take<bool>()};
}

inline Estimate SampleSummary::share(const std::string &input) const {
    const auto summary_c = c_handle();
    const auto input_c = detail::to_c(input);
    earthline_estimate out_c{};
    detail::check(earthline_sample_summary_share(summary_c, input_c, &out_c));
    return detail::from_c<Estimate>(out_c);
}

inline SampleSummary Samples::assess(const Study &study, const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run) const {
    const auto samples_c = c_handle();
    const auto study_c = detail::to_c(study);
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    detail::Running run_c(run);
    earthline_sample_summary *out_c{};
    const std::size_t count_c = cases.size();
    run_c.frees(out_c, earthline_sample_summary_free);
    run_c.check(earthline_samples_assess(samples_c, study_c, measure_c, limit_c, detail::start(cases_c), count_c, run_c.get(), &out_c));
    return SampleSummary(adopt, out_c);
}

inline std::vector<Caveat> Samples::caveats() const {
    const auto samples_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_samples_caveats(samples_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::size_t Samples::count() const {
    const auto samples_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_samples_count(samples_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Earth Samples::earth(const std::string &input, std::size_t index) const {
    const auto samples_c = c_handle();
    const auto input_c = detail::to_c(input);
    const auto index_c = detail::to_c(index);
    earthline_earth *out_c{};
    detail::check(earthline_samples_earth(samples_c, input_c, index_c, &out_c));
    return Earth(adopt, out_c);
}

inline RobustDesign Samples::mitigate(const Study &study, const Mitigation &mitigation, double percent, const Run &run) const {
    const auto samples_c = c_handle();
    const auto study_c = detail::to_c(study);
    const auto mitigation_c = detail::to_c(mitigation);
    const auto percent_c = detail::to_c(percent);
    detail::Running run_c(run);
    earthline_robust_design *out_c{};
    run_c.frees(out_c, earthline_robust_design_free);
    run_c.check(earthline_samples_mitigate(samples_c, study_c, mitigation_c, percent_c, run_c.get(), &out_c));
    return RobustDesign(adopt, out_c);
}

inline Samples::Samples(const Refs<UncertainInput> &inputs, std::size_t sample_count, std::size_t seed, const Run &run) {
    const auto &inputs_c = detail::list(inputs);
    const auto sample_count_c = detail::to_c(sample_count);
    const auto seed_c = detail::to_c(seed);
    detail::Running run_c(run);
    earthline_samples *out_c{};
    const std::size_t count_c = inputs.size();
    run_c.frees(out_c, earthline_samples_free);
    run_c.check(earthline_samples_new(detail::start(inputs_c), count_c, sample_count_c, seed_c, run_c.get(), &out_c));
    *this = Samples(adopt, out_c);
}

inline Study Samples::study(const Study &study, std::size_t index) const {
    const auto samples_c = c_handle();
    const auto study_c = detail::to_c(study);
    const auto index_c = detail::to_c(index);
    earthline_study *out_c{};
    detail::check(earthline_samples_study(samples_c, study_c, index_c, &out_c));
    return Study(adopt, out_c);
}

inline SampleSummary Samples::summarise(View<double> readings, const std::vector<bool> &failures) const {
    const auto samples_c = c_handle();
    const auto &readings_c = readings;
    const auto &failures_c = detail::list(failures);
    earthline_sample_summary *out_c{};
    const std::size_t count_c = readings.size();
    if (failures.size()) detail::agree("failures", "values", failures.size(), count_c);
    detail::check(earthline_samples_summarise(samples_c, detail::start(readings_c), detail::start(failures_c), count_c, &out_c));
    return SampleSummary(adopt, out_c);
}

inline std::vector<double> Samples::values(const std::string &input) const {
    const auto samples_c = c_handle();
    const auto input_c = detail::to_c(input);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_samples_values(samples_c, input_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> Sensitivity::by_earthing(const std::string &conductor, View<double> distances) const {
    const auto sensitivity_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto &distances_c = distances;
    detail::Buffer<double> out_c;
    const std::size_t count_c = distances.size();
    detail::check(detail::fill([&] { return earthline_sensitivity_by_earthing(sensitivity_c, conductor_c, detail::start(distances_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Sensitivity::caveats() const {
    const auto sensitivity_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_sensitivity_caveats(sensitivity_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::size_t Sensitivity::count() const {
    const auto sensitivity_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_sensitivity_count(sensitivity_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline SensitivityDerivativeResult Sensitivity::derivative(const std::string &name) const {
    const auto sensitivity_c = c_handle();
    const auto name_c = detail::to_c(name);
    double by_resistance_c{};
    double by_reactance_c{};
    detail::check(earthline_sensitivity_derivative(sensitivity_c, name_c, &by_resistance_c, &by_reactance_c));
    return {detail::from_c<double>(by_resistance_c), detail::from_c<double>(by_reactance_c)};
}

inline SensitivityDerivativesResult Sensitivity::derivatives() const {
    const auto sensitivity_c = c_handle();
    detail::Buffer<double> by_resistances_c;
    detail::Buffer<double> by_reactances_c;
    detail::check(detail::fill([&] { return earthline_sensitivity_derivatives(sensitivity_c, by_resistances_c.start(), by_reactances_c.start(), by_resistances_c.length()); }, by_resistances_c, by_reactances_c));
    return {by_resistances_c.take<double>(), by_reactances_c.take<double>()};
}

inline double Sensitivity::distance() const {
    const auto sensitivity_c = c_handle();
    double out_c{};
    detail::check(earthline_sensitivity_distance(sensitivity_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::string Sensitivity::name(std::size_t index) const {
    const auto sensitivity_c = c_handle();
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_sensitivity_name(sensitivity_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline double Sensitivity::value() const {
    const auto sensitivity_c = c_handle();
    double out_c{};
    detail::check(earthline_sensitivity_value(sensitivity_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Service &Service::add_run(const std::string &track, double from, double to) & {
    const auto service_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_service_add_run(service_c, track_c, from_c, to_c));
    return *this;
}
inline Service Service::add_run(const std::string &track, double from, double to) && { return std::move(this->add_run(track, from, to)); }

inline Service &Service::add_stop(double dwell) & {
    const auto service_c = c_handle();
    const auto dwell_c = detail::to_c(dwell);
    detail::check(earthline_service_add_stop(service_c, dwell_c));
    return *this;
}
inline Service Service::add_stop(double dwell) && { return std::move(this->add_stop(dwell)); }

inline Service &Service::add_stop_until(double dwell, double departure) & {
    const auto service_c = c_handle();
    const auto dwell_c = detail::to_c(dwell);
    const auto departure_c = detail::to_c(departure);
    detail::check(earthline_service_add_stop_until(service_c, dwell_c, departure_c));
    return *this;
}
inline Service Service::add_stop_until(double dwell, double departure) && { return std::move(this->add_stop_until(dwell, departure)); }

inline Service::Service(const std::string &name, const TrainType &train, double departure) {
    const auto name_c = detail::to_c(name);
    const auto train_c = detail::to_c(train);
    const auto departure_c = detail::to_c(departure);
    earthline_service *out_c{};
    detail::check(earthline_service_new(name_c, train_c, departure_c, &out_c));
    *this = Service(adopt, out_c);
}

inline Signal Signal::delayed(const Signal &signal, double delay) {
    const auto signal_c = detail::to_c(signal);
    const auto delay_c = detail::to_c(delay);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_delayed(signal_c, delay_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::double_exponential(double amplitude, double front, double tail) {
    const auto amplitude_c = detail::to_c(amplitude);
    const auto front_c = detail::to_c(front);
    const auto tail_c = detail::to_c(tail);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_double_exponential(amplitude_c, front_c, tail_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::heidler(double peak, double front, double tail, double steepness) {
    const auto peak_c = detail::to_c(peak);
    const auto front_c = detail::to_c(front);
    const auto tail_c = detail::to_c(tail);
    const auto steepness_c = detail::to_c(steepness);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_heidler(peak_c, front_c, tail_c, steepness_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::ramp(double amplitude, double rise_time) {
    const auto amplitude_c = detail::to_c(amplitude);
    const auto rise_time_c = detail::to_c(rise_time);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_ramp(amplitude_c, rise_time_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::sampled(View<double> times, View<double> values) {
    const auto &times_c = times;
    const auto &values_c = values;
    earthline_signal *out_c{};
    const std::size_t count_c = times.size();
    detail::agree("values", "values", values.size(), count_c);
    detail::check(earthline_signal_new_sampled(detail::start(times_c), detail::start(values_c), count_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::step(double amplitude) {
    const auto amplitude_c = detail::to_c(amplitude);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_step(amplitude_c, &out_c));
    return Signal(adopt, out_c);
}

inline Signal Signal::stroke(Stroke stroke, double peak) {
    const auto stroke_c = detail::to_c(stroke);
    const auto peak_c = detail::to_c(peak);
    earthline_signal *out_c{};
    detail::check(earthline_signal_new_stroke(stroke_c, peak_c, &out_c));
    return Signal(adopt, out_c);
}

inline std::vector<double> Signal::values(View<double> times) const {
    const auto signal_c = c_handle();
    const auto &times_c = times;
    detail::Buffer<double> out_c;
    const std::size_t count_c = times.size();
    detail::check(detail::fill([&] { return earthline_signal_values(signal_c, detail::start(times_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline Snapshot &Snapshot::add_fault(const Fault &fault) & {
    const auto snapshot_c = c_handle();
    const auto fault_c = detail::to_c(fault);
    detail::check(earthline_snapshot_add_fault(snapshot_c, fault_c));
    return *this;
}
inline Snapshot Snapshot::add_fault(const Fault &fault) && { return std::move(this->add_fault(fault)); }

inline Snapshot &Snapshot::add_train(const Train &train) & {
    const auto snapshot_c = c_handle();
    const auto train_c = detail::to_c(train);
    detail::check(earthline_snapshot_add_train(snapshot_c, train_c));
    return *this;
}
inline Snapshot Snapshot::add_train(const Train &train) && { return std::move(this->add_train(train)); }

inline std::size_t Snapshot::count() const {
    const auto snapshot_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_snapshot_count(snapshot_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline std::vector<double> Snapshot::harmonics() const {
    const auto snapshot_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_snapshot_harmonics(snapshot_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Snapshot::Snapshot() {
    earthline_snapshot *out_c{};
    detail::check(earthline_snapshot_new(&out_c));
    *this = Snapshot(adopt, out_c);
}

inline std::vector<Caveat> SoilFit::caveats() const {
    const auto fit_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_soil_fit_caveats(fit_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<Caveat> SoilFit::caveats_at(double frequency) const {
    const auto fit_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    earthline_caveats *out_c{};
    detail::check(earthline_soil_fit_caveats_at(fit_c, frequency_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Earth SoilFit::earth() const {
    const auto fit_c = c_handle();
    earthline_earth *out_c{};
    detail::check(earthline_soil_fit_earth(fit_c, &out_c));
    return Earth(adopt, out_c);
}

inline SoilFitRangeResult SoilFit::range(Layer parameter, std::size_t layer) const {
    const auto fit_c = c_handle();
    const auto parameter_c = detail::to_c(parameter);
    const auto layer_c = detail::to_c(layer);
    double low_c{};
    double high_c{};
    detail::check(earthline_soil_fit_range(fit_c, parameter_c, layer_c, &low_c, &high_c));
    return {detail::from_c<double>(low_c), detail::from_c<double>(high_c)};
}

inline SoilFitReadingsResult SoilFit::readings() const {
    const auto fit_c = c_handle();
    detail::Buffer<double> measured_c;
    detail::Buffer<double> fitted_c;
    detail::Buffer<double> misfits_c;
    detail::check(detail::fill([&] { return earthline_soil_fit_readings(fit_c, measured_c.start(), fitted_c.start(), misfits_c.start(), measured_c.length()); }, measured_c, fitted_c, misfits_c));
    return {measured_c.take<double>(), fitted_c.take<double>(), misfits_c.take<double>()};
}

inline std::vector<bool> SoilFit::resolved() const {
    const auto fit_c = c_handle();
    detail::Buffer<int32_t> out_c;
    detail::check(detail::fill([&] { return earthline_soil_fit_resolved(fit_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<bool>();
}

inline SoilFitSummaryResult SoilFit::summary() const {
    const auto fit_c = c_handle();
    std::size_t layers_c{};
    std::size_t readings_c{};
    double rms_misfit_c{};
    double noise_c{};
    detail::check(earthline_soil_fit_summary(fit_c, &layers_c, &readings_c, &rms_misfit_c, &noise_c));
    return {detail::from_c<std::size_t>(layers_c), detail::from_c<std::size_t>(readings_c), detail::from_c<double>(rms_misfit_c), detail::from_c<double>(noise_c)};
}

inline std::vector<Caveat> Solution::caveats() const {
    const auto solution_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_solution_caveats(solution_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::vector<Complex> Solution::currents(View<Terminal> terminals) const {
    const auto solution_c = c_handle();
    const auto &terminals_c = detail::list(terminals);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = terminals.size();
    detail::check(detail::fill([&] { return earthline_solution_currents(solution_c, detail::start(terminals_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> Solution::element_currents(const std::string &name) const {
    const auto solution_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_solution_element_currents(solution_c, name_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<Complex> Solution::voltages(View<Terminal> terminals) const {
    const auto solution_c = c_handle();
    const auto &terminals_c = detail::list(terminals);
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = terminals.size();
    detail::check(detail::fill([&] { return earthline_solution_voltages(solution_c, detail::start(terminals_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<Complex>();
}

inline std::vector<double> Sounding::apparent_resistivities(const Earth &earth) const {
    const auto sounding_c = c_handle();
    const auto earth_c = detail::to_c(earth);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_sounding_apparent_resistivities(sounding_c, earth_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> Sounding::geometric_factors() const {
    const auto sounding_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_sounding_geometric_factors(sounding_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline Sounding Sounding::general(const Matrix<double> &places, View<double> depths) {
    const auto &places_c = places.transposed();
    const auto &depths_c = depths;
    earthline_sounding *out_c{};
    if (places.size()) detail::agree("places", "columns", places.columns(), 8);
    const std::size_t count_c = places.rows();
    if (depths.size()) detail::agree("depths", "values", depths.size(), count_c);
    detail::check(earthline_sounding_new_general(detail::start(places_c), detail::start(depths_c), count_c, &out_c));
    return Sounding(adopt, out_c);
}

inline Sounding Sounding::schlumberger(View<double> half_current_spacings, View<double> half_potential_spacings, View<double> depths) {
    const auto &half_current_spacings_c = half_current_spacings;
    const auto &half_potential_spacings_c = half_potential_spacings;
    const auto &depths_c = depths;
    earthline_sounding *out_c{};
    const std::size_t count_c = half_current_spacings.size();
    detail::agree("half_potential_spacings", "values", half_potential_spacings.size(), count_c);
    if (depths.size()) detail::agree("depths", "values", depths.size(), count_c);
    detail::check(earthline_sounding_new_schlumberger(detail::start(half_current_spacings_c), detail::start(half_potential_spacings_c), detail::start(depths_c), count_c, &out_c));
    return Sounding(adopt, out_c);
}

inline Sounding Sounding::wenner(View<double> spacings, View<double> depths) {
    const auto &spacings_c = spacings;
    const auto &depths_c = depths;
    earthline_sounding *out_c{};
    const std::size_t count_c = spacings.size();
    if (depths.size()) detail::agree("depths", "values", depths.size(), count_c);
    detail::check(earthline_sounding_new_wenner(detail::start(spacings_c), detail::start(depths_c), count_c, &out_c));
    return Sounding(adopt, out_c);
}

inline Source Source::circuit(const Circuit &circuit, double frequency) {
    const auto circuit_c = detail::to_c(circuit);
    const auto frequency_c = detail::to_c(frequency);
    earthline_source *out_c{};
    detail::check(earthline_source_new_circuit(circuit_c, frequency_c, &out_c));
    return Source(adopt, out_c);
}

inline Source Source::railway(const Railway &railway) {
    const auto railway_c = detail::to_c(railway);
    earthline_source *out_c{};
    detail::check(earthline_source_new_railway(railway_c, &out_c));
    return Source(adopt, out_c);
}

inline Source &Source::set_along(const Alignment &alignment, const std::optional<std::string> &route) & {
    const auto source_c = c_handle();
    const auto alignment_c = detail::to_c(alignment);
    const auto route_c = detail::to_c(route);
    detail::check(earthline_source_set_along(source_c, alignment_c, route_c));
    return *this;
}
inline Source Source::set_along(const Alignment &alignment, const std::optional<std::string> &route) && { return std::move(this->set_along(alignment, route)); }

inline Source &Source::set_name(const std::string &name) & {
    const auto source_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::check(earthline_source_set_name(source_c, name_c));
    return *this;
}
inline Source Source::set_name(const std::string &name) && { return std::move(this->set_name(name)); }

inline std::vector<Caveat> Span::caveats(View<double> frequencies) const {
    const auto span_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_span_caveats(span_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Span Span::from_modes(const WireModes &modes, double length, const Footing &sending, const Footing &receiving) {
    const auto modes_c = detail::to_c(modes);
    const auto length_c = detail::to_c(length);
    const auto sending_c = detail::to_c(sending);
    const auto receiving_c = detail::to_c(receiving);
    earthline_span *out_c{};
    detail::check(earthline_span_new_from_modes(detail::address(modes_c), length_c, detail::address(sending_c), detail::address(receiving_c), &out_c));
    return Span(adopt, out_c);
}

inline Span Span::from_tower(const Tower &tower, const std::string &phase, double length, const Footing &sending, const Footing &receiving) {
    const auto tower_c = detail::to_c(tower);
    const auto phase_c = detail::to_c(phase);
    const auto length_c = detail::to_c(length);
    const auto sending_c = detail::to_c(sending);
    const auto receiving_c = detail::to_c(receiving);
    earthline_span *out_c{};
    detail::check(earthline_span_new_from_tower(tower_c, phase_c, length_c, detail::address(sending_c), detail::address(receiving_c), &out_c));
    return Span(adopt, out_c);
}

inline std::vector<StopBand> Span::stop_bands(double low, double high, double threshold, const Run &run) const {
    const auto span_c = c_handle();
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    const auto threshold_c = detail::to_c(threshold);
    detail::Running run_c(run);
    detail::Buffer<earthline_stop_band> out_c;
    std::size_t count_c{};
    run_c.check(detail::fill([&] { return earthline_span_stop_bands(span_c, low_c, high_c, threshold_c, run_c.get(), out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<StopBand>();
}

inline std::vector<ImageParameters> Span::sweep(View<double> frequencies, const Run &run) const {
    const auto span_c = c_handle();
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<earthline_image_parameters> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_span_sweep(span_c, detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<ImageParameters>();
}

inline std::vector<double> Spectrum::frequencies() const {
    const auto spectrum_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_spectrum_frequencies(spectrum_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Spectrum::Spectrum(View<double> frequencies, View<Complex> values) {
    const auto &frequencies_c = frequencies;
    const auto &values_c = values;
    earthline_spectrum *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::agree("values", "values", values.size(), count_c);
    detail::check(earthline_spectrum_new(detail::start(frequencies_c), detail::start(values_c), count_c, &out_c));
    *this = Spectrum(adopt, out_c);
}

inline Spectrum Spectrum::filtered(const Spectrum &spectrum, const Impedance &filter, const Impedance &beyond) {
    const auto spectrum_c = detail::to_c(spectrum);
    const auto filter_c = detail::to_c(filter);
    const auto beyond_c = detail::to_c(beyond);
    earthline_spectrum *out_c{};
    detail::check(earthline_spectrum_new_filtered(spectrum_c, filter_c, beyond_c, &out_c));
    return Spectrum(adopt, out_c);
}

inline Spectrum Spectrum::locomotive(double frequency, double current, double content, std::size_t highest_order) {
    const auto frequency_c = detail::to_c(frequency);
    const auto current_c = detail::to_c(current);
    const auto content_c = detail::to_c(content);
    const auto highest_order_c = detail::to_c(highest_order);
    earthline_spectrum *out_c{};
    detail::check(earthline_spectrum_new_locomotive(frequency_c, current_c, content_c, highest_order_c, &out_c));
    return Spectrum(adopt, out_c);
}

inline Spectrum Spectrum::rectifier(double frequency, double voltage, std::size_t pulses, std::size_t highest_order) {
    const auto frequency_c = detail::to_c(frequency);
    const auto voltage_c = detail::to_c(voltage);
    const auto pulses_c = detail::to_c(pulses);
    const auto highest_order_c = detail::to_c(highest_order);
    earthline_spectrum *out_c{};
    detail::check(earthline_spectrum_new_rectifier(frequency_c, voltage_c, pulses_c, highest_order_c, &out_c));
    return Spectrum(adopt, out_c);
}

inline std::vector<double> Spectrum::shares(Weighting weighting) const {
    const auto spectrum_c = c_handle();
    const auto weighting_c = detail::to_c(weighting);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_spectrum_shares(spectrum_c, weighting_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Complex> Spectrum::values() const {
    const auto spectrum_c = c_handle();
    detail::Buffer<Complex> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_spectrum_values(spectrum_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<Complex>();
}

inline double Spectrum::weighted(Weighting weighting) const {
    const auto spectrum_c = c_handle();
    const auto weighting_c = detail::to_c(weighting);
    double out_c{};
    detail::check(earthline_spectrum_weighted(spectrum_c, weighting_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double Spectrum::weighted_for_open_wires(Weighting weighting) const {
    const auto spectrum_c = c_handle();
    const auto weighting_c = detail::to_c(weighting);
    double out_c{};
    detail::check(earthline_spectrum_weighted_for_open_wires(spectrum_c, weighting_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> Spectrum::weighting_caveats(Weighting weighting) const {
    const auto spectrum_c = c_handle();
    const auto weighting_c = detail::to_c(weighting);
    earthline_caveats *out_c{};
    detail::check(earthline_spectrum_weighting_caveats(spectrum_c, weighting_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double StandingSurface::derating() const {
    const auto surface_c = c_handle();
    double out_c{};
    detail::check(earthline_standing_surface_derating(surface_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline StandingSurface StandingSurface::bare(double resistivity) {
    const auto resistivity_c = detail::to_c(resistivity);
    earthline_standing_surface *out_c{};
    detail::check(earthline_standing_surface_new_bare(resistivity_c, &out_c));
    return StandingSurface(adopt, out_c);
}

inline StandingSurface StandingSurface::surface_layer(double soil_resistivity, double layer_resistivity, double thickness) {
    const auto soil_resistivity_c = detail::to_c(soil_resistivity);
    const auto layer_resistivity_c = detail::to_c(layer_resistivity);
    const auto thickness_c = detail::to_c(thickness);
    earthline_standing_surface *out_c{};
    detail::check(earthline_standing_surface_new_surface_layer(soil_resistivity_c, layer_resistivity_c, thickness_c, &out_c));
    return StandingSurface(adopt, out_c);
}

inline Limit StandingSurface::step_limit(Body body, double duration) const {
    const auto surface_c = c_handle();
    const auto body_c = detail::to_c(body);
    const auto duration_c = detail::to_c(duration);
    earthline_limit *out_c{};
    detail::check(earthline_standing_surface_step_limit(surface_c, body_c, duration_c, &out_c));
    return Limit(adopt, out_c);
}

inline Limit StandingSurface::touch_limit(Body body, double duration) const {
    const auto surface_c = c_handle();
    const auto body_c = detail::to_c(body);
    const auto duration_c = detail::to_c(duration);
    earthline_limit *out_c{};
    detail::check(earthline_standing_surface_touch_limit(surface_c, body_c, duration_c, &out_c));
    return Limit(adopt, out_c);
}

inline std::vector<Caveat> Stepper::caveats() const {
    const auto stepper_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_stepper_caveats(stepper_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Matrix<double> Stepper::conductance() const {
    const auto stepper_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_stepper_conductance(stepper_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline std::vector<double> Stepper::currents() const {
    const auto stepper_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_stepper_currents(stepper_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> Stepper::history() const {
    const auto stepper_c = c_handle();
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_stepper_history(stepper_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline Stepper &Stepper::reset() & {
    const auto stepper_c = c_handle();
    detail::check(earthline_stepper_reset(stepper_c));
    return *this;
}
inline Stepper Stepper::reset() && { return std::move(this->reset()); }

inline Stepper &Stepper::step(View<double> voltages) & {
    const auto stepper_c = c_handle();
    const auto &voltages_c = voltages;
    const std::size_t count_c = voltages.size();
    detail::check(earthline_stepper_step(stepper_c, detail::start(voltages_c), count_c));
    return *this;
}
inline Stepper Stepper::step(View<double> voltages) && { return std::move(this->step(voltages)); }

inline Assessment Study::assess(const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    detail::Running run_c(run);
    earthline_assessment *out_c{};
    const std::size_t count_c = cases.size();
    run_c.frees(out_c, earthline_assessment_free);
    run_c.check(earthline_study_assess(study_c, measure_c, limit_c, detail::start(cases_c), count_c, run_c.get(), &out_c));
    return Assessment(adopt, out_c);
}

inline StudyBuilder &StudyBuilder::add_counter_phase_wires(const Route &route, const CrossSection &wires, const Terminal &feed, double ratio) & {
    const auto builder_c = c_handle();
    const auto route_c = detail::to_c(route);
    const auto wires_c = detail::to_c(wires);
    const auto feed_c = detail::to_c(feed);
    const auto ratio_c = detail::to_c(ratio);
    detail::check(earthline_study_builder_add_counter_phase_wires(builder_c, route_c, wires_c, detail::address(feed_c), ratio_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_counter_phase_wires(const Route &route, const CrossSection &wires, const Terminal &feed, double ratio) && { return std::move(this->add_counter_phase_wires(route, wires, feed, ratio)); }

inline StudyBuilder &StudyBuilder::add_earth_between(double from, double to, const Earth &earth) & {
    const auto builder_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto earth_c = detail::to_c(earth);
    detail::check(earthline_study_builder_add_earth_between(builder_c, from_c, to_c, earth_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_earth_between(double from, double to, const Earth &earth) && { return std::move(this->add_earth_between(from, to, earth)); }

inline StudyBuilder &StudyBuilder::add_element(const Element &element) & {
    const auto builder_c = c_handle();
    const auto element_c = detail::to_c(element);
    detail::check(earthline_study_builder_add_element(builder_c, element_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_element(const Element &element) && { return std::move(this->add_element(element)); }

inline StudyBuilder &StudyBuilder::add_screening_wires(const Route &route, const CrossSection &wires, const Impedance &earth) & {
    const auto builder_c = c_handle();
    const auto route_c = detail::to_c(route);
    const auto wires_c = detail::to_c(wires);
    const auto earth_c = detail::to_c(earth);
    detail::check(earthline_study_builder_add_screening_wires(builder_c, route_c, wires_c, earth_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_screening_wires(const Route &route, const CrossSection &wires, const Impedance &earth) && { return std::move(this->add_screening_wires(route, wires, earth)); }

inline StudyBuilder &StudyBuilder::add_source(const Source &source) & {
    const auto builder_c = c_handle();
    const auto source_c = detail::to_c(source);
    detail::check(earthline_study_builder_add_source(builder_c, source_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_source(const Source &source) && { return std::move(this->add_source(source)); }

inline StudyBuilder &StudyBuilder::add_victim(const Victim &victim) & {
    const auto builder_c = c_handle();
    const auto victim_c = detail::to_c(victim);
    detail::check(earthline_study_builder_add_victim(builder_c, victim_c));
    return *this;
}
inline StudyBuilder StudyBuilder::add_victim(const Victim &victim) && { return std::move(this->add_victim(victim)); }

inline StudyBuilder StudyBuilder::beside_circuit(const Circuit &circuit, double frequency) {
    const auto circuit_c = detail::to_c(circuit);
    const auto frequency_c = detail::to_c(frequency);
    earthline_study_builder *out_c{};
    detail::check(earthline_study_builder_new_beside_circuit(circuit_c, frequency_c, &out_c));
    return StudyBuilder(adopt, out_c);
}

inline StudyBuilder StudyBuilder::beside_railway(const Railway &railway) {
    const auto railway_c = detail::to_c(railway);
    earthline_study_builder *out_c{};
    detail::check(earthline_study_builder_new_beside_railway(railway_c, &out_c));
    return StudyBuilder(adopt, out_c);
}

inline StudyBuilder StudyBuilder::new_from(const Study &study) {
    const auto study_c = detail::to_c(study);
    earthline_study_builder *out_c{};
    detail::check(earthline_study_builder_new_from(study_c, &out_c));
    return StudyBuilder(adopt, out_c);
}

inline StudyBuilder StudyBuilder::on_map(const Source &source) {
    const auto source_c = detail::to_c(source);
    earthline_study_builder *out_c{};
    detail::check(earthline_study_builder_new_on_map(source_c, &out_c));
    return StudyBuilder(adopt, out_c);
}

inline StudyBuilder &StudyBuilder::set_along(const std::optional<std::string> &route) & {
    const auto builder_c = c_handle();
    const auto route_c = detail::to_c(route);
    detail::check(earthline_study_builder_set_along(builder_c, route_c));
    return *this;
}
inline StudyBuilder StudyBuilder::set_along(const std::optional<std::string> &route) && { return std::move(this->set_along(route)); }

inline StudyBuilder &StudyBuilder::set_only(Part part) & {
    const auto builder_c = c_handle();
    const auto part_c = detail::to_c(part);
    detail::check(earthline_study_builder_set_only(builder_c, part_c));
    return *this;
}
inline StudyBuilder StudyBuilder::set_only(Part part) && { return std::move(this->set_only(part)); }

inline StudyBuilder &StudyBuilder::set_tolerance(double tolerance) & {
    const auto builder_c = c_handle();
    const auto tolerance_c = detail::to_c(tolerance);
    detail::check(earthline_study_builder_set_tolerance(builder_c, tolerance_c));
    return *this;
}
inline StudyBuilder StudyBuilder::set_tolerance(double tolerance) && { return std::move(this->set_tolerance(tolerance)); }

inline double Study::least_separation(const Measure &measure, const Limit &limit, const Refs<Case> &cases, double nearest, double farthest, const Run &run) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    const auto nearest_c = detail::to_c(nearest);
    const auto farthest_c = detail::to_c(farthest);
    detail::Running run_c(run);
    double out_c{};
    const std::size_t count_c = cases.size();
    run_c.check(earthline_study_least_separation(study_c, measure_c, limit_c, detail::start(cases_c), count_c, nearest_c, farthest_c, run_c.get(), &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> Study::least_separation_caveats(const Measure &measure, const Limit &limit, const Refs<Case> &cases, double nearest, double farthest) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    const auto nearest_c = detail::to_c(nearest);
    const auto farthest_c = detail::to_c(farthest);
    earthline_caveats *out_c{};
    const std::size_t count_c = cases.size();
    detail::check(earthline_study_least_separation_caveats(study_c, measure_c, limit_c, detail::start(cases_c), count_c, nearest_c, farthest_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double Study::longest_parallel_run(const Measure &measure, const Limit &limit, const Refs<Case> &cases, const Run &run) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    detail::Running run_c(run);
    double out_c{};
    const std::size_t count_c = cases.size();
    run_c.check(earthline_study_longest_parallel_run(study_c, measure_c, limit_c, detail::start(cases_c), count_c, run_c.get(), &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> Study::longest_parallel_run_caveats(const Measure &measure, const Limit &limit, const Refs<Case> &cases) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto limit_c = detail::to_c(limit);
    const auto &cases_c = detail::list(cases);
    earthline_caveats *out_c{};
    const std::size_t count_c = cases.size();
    detail::check(earthline_study_longest_parallel_run_caveats(study_c, measure_c, limit_c, detail::start(cases_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Design Study::mitigate(const Mitigation &mitigation, const Run &run) const {
    const auto study_c = c_handle();
    const auto mitigation_c = detail::to_c(mitigation);
    detail::Running run_c(run);
    earthline_design *out_c{};
    run_c.frees(out_c, earthline_design_free);
    run_c.check(earthline_study_mitigate(study_c, mitigation_c, run_c.get(), &out_c));
    return Design(adopt, out_c);
}

inline Study::Study(const StudyBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_study *out_c{};
    detail::check(earthline_study_new(builder_c, &out_c));
    *this = Study(adopt, out_c);
}

inline Noise Study::noise(const Port &port, const Refs<Case> &cases, const Run &run) const {
    const auto study_c = c_handle();
    const auto port_c = detail::to_c(port);
    const auto &cases_c = detail::list(cases);
    detail::Running run_c(run);
    earthline_noise *out_c{};
    const std::size_t count_c = cases.size();
    run_c.frees(out_c, earthline_noise_free);
    run_c.check(earthline_study_noise(study_c, detail::address(port_c), detail::start(cases_c), count_c, run_c.get(), &out_c));
    return Noise(adopt, out_c);
}

inline Sensitivity Study::sensitivity(const Measure &measure, const Case &condition) const {
    const auto study_c = c_handle();
    const auto measure_c = detail::to_c(measure);
    const auto condition_c = detail::to_c(condition);
    earthline_sensitivity *out_c{};
    detail::check(earthline_study_sensitivity(study_c, measure_c, condition_c, &out_c));
    return Sensitivity(adopt, out_c);
}

inline Induced Study::solve(const Case &condition) const {
    const auto study_c = c_handle();
    const auto condition_c = detail::to_c(condition);
    earthline_induced *out_c{};
    detail::check(earthline_study_solve(study_c, condition_c, &out_c));
    return Induced(adopt, out_c);
}

inline Induced Study::solve_harmonic(const Case &condition, double frequency) const {
    const auto study_c = c_handle();
    const auto condition_c = detail::to_c(condition);
    const auto frequency_c = detail::to_c(frequency);
    earthline_induced *out_c{};
    detail::check(earthline_study_solve_harmonic(study_c, condition_c, frequency_c, &out_c));
    return Induced(adopt, out_c);
}

inline Study Study::with_remedies(const Refs<Remedy> &remedies) const {
    const auto study_c = c_handle();
    const auto &remedies_c = detail::list(remedies);
    earthline_study *out_c{};
    const std::size_t count_c = remedies.size();
    detail::check(earthline_study_with_remedies(study_c, detail::start(remedies_c), count_c, &out_c));
    return Study(adopt, out_c);
}

inline SurveyBuilder &SurveyBuilder::add_apparent_resistivities(const Sounding &sounding, View<double> resistivities, View<double> weights) & {
    const auto builder_c = c_handle();
    const auto sounding_c = detail::to_c(sounding);
    const auto &resistivities_c = resistivities;
    const auto &weights_c = weights;
    const std::size_t count_c = resistivities.size();
    if (weights.size()) detail::agree("weights", "values", weights.size(), count_c);
    detail::check(earthline_survey_builder_add_apparent_resistivities(builder_c, sounding_c, detail::start(resistivities_c), detail::start(weights_c), count_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::add_apparent_resistivities(const Sounding &sounding, View<double> resistivities, View<double> weights) && { return std::move(this->add_apparent_resistivities(sounding, resistivities, weights)); }

inline SurveyBuilder &SurveyBuilder::add_resistances(const Sounding &sounding, View<double> resistances, View<double> weights) & {
    const auto builder_c = c_handle();
    const auto sounding_c = detail::to_c(sounding);
    const auto &resistances_c = resistances;
    const auto &weights_c = weights;
    const std::size_t count_c = resistances.size();
    if (weights.size()) detail::agree("weights", "values", weights.size(), count_c);
    detail::check(earthline_survey_builder_add_resistances(builder_c, sounding_c, detail::start(resistances_c), detail::start(weights_c), count_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::add_resistances(const Sounding &sounding, View<double> resistances, View<double> weights) && { return std::move(this->add_resistances(sounding, resistances, weights)); }

inline SurveyBuilder &SurveyBuilder::bound(Layer parameter, std::size_t layer, double low, double high) & {
    const auto builder_c = c_handle();
    const auto parameter_c = detail::to_c(parameter);
    const auto layer_c = detail::to_c(layer);
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    detail::check(earthline_survey_builder_bound(builder_c, parameter_c, layer_c, low_c, high_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::bound(Layer parameter, std::size_t layer, double low, double high) && { return std::move(this->bound(parameter, layer, low, high)); }

inline SurveyBuilder &SurveyBuilder::fix(Layer parameter, std::size_t layer, double value) & {
    const auto builder_c = c_handle();
    const auto parameter_c = detail::to_c(parameter);
    const auto layer_c = detail::to_c(layer);
    const auto value_c = detail::to_c(value);
    detail::check(earthline_survey_builder_fix(builder_c, parameter_c, layer_c, value_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::fix(Layer parameter, std::size_t layer, double value) && { return std::move(this->fix(parameter, layer, value)); }

inline SurveyBuilder::SurveyBuilder() {
    earthline_survey_builder *out_c{};
    detail::check(earthline_survey_builder_new(&out_c));
    *this = SurveyBuilder(adopt, out_c);
}

inline SurveyBuilder &SurveyBuilder::set_layers(std::size_t layers) & {
    const auto builder_c = c_handle();
    const auto layers_c = detail::to_c(layers);
    detail::check(earthline_survey_builder_set_layers(builder_c, layers_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::set_layers(std::size_t layers) && { return std::move(this->set_layers(layers)); }

inline SurveyBuilder &SurveyBuilder::set_noise(double relative_error) & {
    const auto builder_c = c_handle();
    const auto relative_error_c = detail::to_c(relative_error);
    detail::check(earthline_survey_builder_set_noise(builder_c, relative_error_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::set_noise(double relative_error) && { return std::move(this->set_noise(relative_error)); }

inline SurveyBuilder &SurveyBuilder::set_robust(bool robust) & {
    const auto builder_c = c_handle();
    const auto robust_c = detail::to_c(robust);
    detail::check(earthline_survey_builder_set_robust(builder_c, robust_c));
    return *this;
}
inline SurveyBuilder SurveyBuilder::set_robust(bool robust) && { return std::move(this->set_robust(robust)); }

inline double survey_classical_coil_tilt(double conductivity, double frequency, double offset) {
    const auto conductivity_c = detail::to_c(conductivity);
    const auto frequency_c = detail::to_c(frequency);
    const auto offset_c = detail::to_c(offset);
    double out_c{};
    detail::check(earthline_survey_classical_coil_tilt(conductivity_c, frequency_c, offset_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double survey_classical_conductivity_from_coil_tilt(double frequency, double offset, double tilt) {
    const auto frequency_c = detail::to_c(frequency);
    const auto offset_c = detail::to_c(offset);
    const auto tilt_c = detail::to_c(tilt);
    double out_c{};
    detail::check(earthline_survey_classical_conductivity_from_coil_tilt(frequency_c, offset_c, tilt_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex survey_classical_mutual_impedance(double conductivity, double frequency, double height_1, double height_2, double offset) {
    const auto conductivity_c = detail::to_c(conductivity);
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    earthline_complex out_c{};
    detail::check(earthline_survey_classical_mutual_impedance(conductivity_c, frequency_c, height_1_c, height_2_c, offset_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double survey_classical_pair_inductance(double conductivity, double frequency, double radius, double height, double separation) {
    const auto conductivity_c = detail::to_c(conductivity);
    const auto frequency_c = detail::to_c(frequency);
    const auto radius_c = detail::to_c(radius);
    const auto height_c = detail::to_c(height);
    const auto separation_c = detail::to_c(separation);
    double out_c{};
    detail::check(earthline_survey_classical_pair_inductance(conductivity_c, frequency_c, radius_c, height_c, separation_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex survey_classical_unscreened_impedance(Complex measured, Complex mutual, Complex screen) {
    const auto measured_c = detail::to_c(measured);
    const auto mutual_c = detail::to_c(mutual);
    const auto screen_c = detail::to_c(screen);
    earthline_complex out_c{};
    detail::check(earthline_survey_classical_unscreened_impedance(detail::address(measured_c), detail::address(mutual_c), detail::address(screen_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double survey_classical_wenner_resistivity(double spacing, double resistance) {
    const auto spacing_c = detail::to_c(spacing);
    const auto resistance_c = detail::to_c(resistance);
    double out_c{};
    detail::check(earthline_survey_classical_wenner_resistivity(spacing_c, resistance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex survey_classical_wire_impedance(double conductivity, double frequency, double radius, double height, double resistance) {
    const auto conductivity_c = detail::to_c(conductivity);
    const auto frequency_c = detail::to_c(frequency);
    const auto radius_c = detail::to_c(radius);
    const auto height_c = detail::to_c(height);
    const auto resistance_c = detail::to_c(resistance);
    earthline_complex out_c{};
    detail::check(earthline_survey_classical_wire_impedance(conductivity_c, frequency_c, radius_c, height_c, resistance_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double survey_classical_wire_inductance(double conductivity, double frequency, double radius, double height) {
    const auto conductivity_c = detail::to_c(conductivity);
    const auto frequency_c = detail::to_c(frequency);
    const auto radius_c = detail::to_c(radius);
    const auto height_c = detail::to_c(height);
    double out_c{};
    detail::check(earthline_survey_classical_wire_inductance(conductivity_c, frequency_c, radius_c, height_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double survey_coil_tilt(const Earth &earth, double frequency, double offset) {
    const auto earth_c = detail::to_c(earth);
    const auto frequency_c = detail::to_c(frequency);
    const auto offset_c = detail::to_c(offset);
    double out_c{};
    detail::check(earthline_survey_coil_tilt(earth_c, frequency_c, offset_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> survey_coil_tilt_caveats(double frequency, double offset, double tilt) {
    const auto frequency_c = detail::to_c(frequency);
    const auto offset_c = detail::to_c(offset);
    const auto tilt_c = detail::to_c(tilt);
    earthline_caveats *out_c{};
    detail::check(earthline_survey_coil_tilt_caveats(frequency_c, offset_c, tilt_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline double survey_conductivity_from_coil_tilt(double frequency, double offset, double tilt) {
    const auto frequency_c = detail::to_c(frequency);
    const auto offset_c = detail::to_c(offset);
    const auto tilt_c = detail::to_c(tilt);
    double out_c{};
    detail::check(earthline_survey_conductivity_from_coil_tilt(frequency_c, offset_c, tilt_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double survey_conductivity_from_mutual_impedance(double frequency, double height_1, double height_2, double offset, double magnitude) {
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    const auto magnitude_c = detail::to_c(magnitude);
    double out_c{};
    detail::check(earthline_survey_conductivity_from_mutual_impedance(frequency_c, height_1_c, height_2_c, offset_c, magnitude_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline SoilFit Survey::fit(const Run &run) const {
    const auto survey_c = c_handle();
    detail::Running run_c(run);
    earthline_soil_fit *out_c{};
    run_c.frees(out_c, earthline_soil_fit_free);
    run_c.check(earthline_survey_fit(survey_c, run_c.get(), &out_c));
    return SoilFit(adopt, out_c);
}

inline std::vector<Caveat> survey_mutual_impedance_caveats(double frequency, double height_1, double height_2, double offset, double magnitude) {
    const auto frequency_c = detail::to_c(frequency);
    const auto height_1_c = detail::to_c(height_1);
    const auto height_2_c = detail::to_c(height_2);
    const auto offset_c = detail::to_c(offset);
    const auto magnitude_c = detail::to_c(magnitude);
    earthline_caveats *out_c{};
    detail::check(earthline_survey_mutual_impedance_caveats(frequency_c, height_1_c, height_2_c, offset_c, magnitude_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Survey::Survey(const SurveyBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_survey *out_c{};
    detail::check(earthline_survey_new(builder_c, &out_c));
    *this = Survey(adopt, out_c);
}

inline double telecom_classical_coupling_balance(double mutual_inductance, double difference) {
    const auto mutual_inductance_c = detail::to_c(mutual_inductance);
    const auto difference_c = detail::to_c(difference);
    double out_c{};
    detail::check(earthline_telecom_classical_coupling_balance(mutual_inductance_c, difference_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex telecom_classical_coupling_noise_current(Complex field, Complex pair_impedance, Complex propagation, double length) {
    const auto field_c = detail::to_c(field);
    const auto pair_impedance_c = detail::to_c(pair_impedance);
    const auto propagation_c = detail::to_c(propagation);
    const auto length_c = detail::to_c(length);
    earthline_complex out_c{};
    detail::check(earthline_telecom_classical_coupling_noise_current(detail::address(field_c), detail::address(pair_impedance_c), detail::address(propagation_c), length_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double telecom_classical_dc_disturbing_current(double disturbing_voltage, double inductance) {
    const auto disturbing_voltage_c = detail::to_c(disturbing_voltage);
    const auto inductance_c = detail::to_c(inductance);
    double out_c{};
    detail::check(earthline_telecom_classical_dc_disturbing_current(disturbing_voltage_c, inductance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_dc_noise(double disturbing_voltage, double electrostatic_factor, double magnetic_factor, double balance, double screening) {
    const auto disturbing_voltage_c = detail::to_c(disturbing_voltage);
    const auto electrostatic_factor_c = detail::to_c(electrostatic_factor);
    const auto magnetic_factor_c = detail::to_c(magnetic_factor);
    const auto balance_c = detail::to_c(balance);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_telecom_classical_dc_noise(disturbing_voltage_c, electrostatic_factor_c, magnetic_factor_c, balance_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_distant_noise(double disturbing_current, double mutual_inductance, double length, double balance, double screening) {
    const auto disturbing_current_c = detail::to_c(disturbing_current);
    const auto mutual_inductance_c = detail::to_c(mutual_inductance);
    const auto length_c = detail::to_c(length);
    const auto balance_c = detail::to_c(balance);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_telecom_classical_distant_noise(disturbing_current_c, mutual_inductance_c, length_c, balance_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline Complex telecom_classical_electrostatic_noise_current(Complex voltage, Complex a_to_source, Complex b_to_source, Complex a_to_earth, Complex b_to_earth, Complex load) {
    const auto voltage_c = detail::to_c(voltage);
    const auto a_to_source_c = detail::to_c(a_to_source);
    const auto b_to_source_c = detail::to_c(b_to_source);
    const auto a_to_earth_c = detail::to_c(a_to_earth);
    const auto b_to_earth_c = detail::to_c(b_to_earth);
    const auto load_c = detail::to_c(load);
    earthline_complex out_c{};
    detail::check(earthline_telecom_classical_electrostatic_noise_current(detail::address(voltage_c), detail::address(a_to_source_c), detail::address(b_to_source_c), detail::address(a_to_earth_c), detail::address(b_to_earth_c), detail::address(load_c), &out_c));
    return detail::from_c<Complex>(out_c);
}

inline double telecom_classical_far_end_balance(double balance, double common_attenuation, double pair_attenuation, double distance) {
    const auto balance_c = detail::to_c(balance);
    const auto common_attenuation_c = detail::to_c(common_attenuation);
    const auto pair_attenuation_c = detail::to_c(pair_attenuation);
    const auto distance_c = detail::to_c(distance);
    double out_c{};
    detail::check(earthline_telecom_classical_far_end_balance(balance_c, common_attenuation_c, pair_attenuation_c, distance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_filter_reduction(double unfiltered, double filtered) {
    const auto unfiltered_c = detail::to_c(unfiltered);
    const auto filtered_c = detail::to_c(filtered);
    double out_c{};
    detail::check(earthline_telecom_classical_filter_reduction(unfiltered_c, filtered_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_mean_separation(View<double> poles) {
    const auto &poles_c = poles;
    double out_c{};
    const std::size_t count_c = poles.size();
    detail::check(earthline_telecom_classical_mean_separation(detail::start(poles_c), count_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_near_cable_noise(const Spectrum &currents, double mutual_inductance, double length, double balance, double screening) {
    const auto currents_c = detail::to_c(currents);
    const auto mutual_inductance_c = detail::to_c(mutual_inductance);
    const auto length_c = detail::to_c(length);
    const auto balance_c = detail::to_c(balance);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_telecom_classical_near_cable_noise(currents_c, mutual_inductance_c, length_c, balance_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_near_end_balance(double balance, double common_attenuation, double pair_attenuation, double distance) {
    const auto balance_c = detail::to_c(balance);
    const auto common_attenuation_c = detail::to_c(common_attenuation);
    const auto pair_attenuation_c = detail::to_c(pair_attenuation);
    const auto distance_c = detail::to_c(distance);
    double out_c{};
    detail::check(earthline_telecom_classical_near_end_balance(balance_c, common_attenuation_c, pair_attenuation_c, distance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_near_open_wire_noise(const Spectrum &currents, double mutual_inductance, double length, double balance, double screening) {
    const auto currents_c = detail::to_c(currents);
    const auto mutual_inductance_c = detail::to_c(mutual_inductance);
    const auto length_c = detail::to_c(length);
    const auto balance_c = detail::to_c(balance);
    const auto screening_c = detail::to_c(screening);
    double out_c{};
    detail::check(earthline_telecom_classical_near_open_wire_noise(currents_c, mutual_inductance_c, length_c, balance_c, screening_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_noise_separation(double disturbing_voltage, double uncompensated_length) {
    const auto disturbing_voltage_c = detail::to_c(disturbing_voltage);
    const auto uncompensated_length_c = detail::to_c(uncompensated_length);
    double out_c{};
    detail::check(earthline_telecom_classical_noise_separation(disturbing_voltage_c, uncompensated_length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_series_balance(double unbalance, double common_impedance) {
    const auto unbalance_c = detail::to_c(unbalance);
    const auto common_impedance_c = detail::to_c(common_impedance);
    double out_c{};
    detail::check(earthline_telecom_classical_series_balance(unbalance_c, common_impedance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_series_noise_current(double current, double unbalance, double pair_impedance) {
    const auto current_c = detail::to_c(current);
    const auto unbalance_c = detail::to_c(unbalance);
    const auto pair_impedance_c = detail::to_c(pair_impedance);
    double out_c{};
    detail::check(earthline_telecom_classical_series_noise_current(current_c, unbalance_c, pair_impedance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_shunt_balance(double unbalance, double pair_impedance) {
    const auto unbalance_c = detail::to_c(unbalance);
    const auto pair_impedance_c = detail::to_c(pair_impedance);
    double out_c{};
    detail::check(earthline_telecom_classical_shunt_balance(unbalance_c, pair_impedance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_shunt_noise_current(double field, double unbalance, double distance, double length) {
    const auto field_c = detail::to_c(field);
    const auto unbalance_c = detail::to_c(unbalance);
    const auto distance_c = detail::to_c(distance);
    const auto length_c = detail::to_c(length);
    double out_c{};
    detail::check(earthline_telecom_classical_shunt_noise_current(field_c, unbalance_c, distance_c, length_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_tolerable_disturbing_voltage(double noise, double factor, double balance) {
    const auto noise_c = detail::to_c(noise);
    const auto factor_c = detail::to_c(factor);
    const auto balance_c = detail::to_c(balance);
    double out_c{};
    detail::check(earthline_telecom_classical_tolerable_disturbing_voltage(noise_c, factor_c, balance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_tolerable_series_unbalance(double balance, double common_impedance) {
    const auto balance_c = detail::to_c(balance);
    const auto common_impedance_c = detail::to_c(common_impedance);
    double out_c{};
    detail::check(earthline_telecom_classical_tolerable_series_unbalance(balance_c, common_impedance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_tolerable_shunt_unbalance(double balance, double pair_impedance) {
    const auto balance_c = detail::to_c(balance);
    const auto pair_impedance_c = detail::to_c(pair_impedance);
    double out_c{};
    detail::check(earthline_telecom_classical_tolerable_shunt_unbalance(balance_c, pair_impedance_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline double telecom_classical_two_substation_factor(double electrostatic_factor, double magnetic_factor, double phase) {
    const auto electrostatic_factor_c = detail::to_c(electrostatic_factor);
    const auto magnetic_factor_c = detail::to_c(magnetic_factor);
    const auto phase_c = detail::to_c(phase);
    double out_c{};
    detail::check(earthline_telecom_classical_two_substation_factor(electrostatic_factor_c, magnetic_factor_c, phase_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline TestLineBuilder &TestLineBuilder::add_earthed(const Conductor &conductor, double x, double height) & {
    const auto builder_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_test_line_builder_add_earthed(builder_c, conductor_c, x_c, height_c));
    return *this;
}
inline TestLineBuilder TestLineBuilder::add_earthed(const Conductor &conductor, double x, double height) && { return std::move(this->add_earthed(conductor, x, height)); }

inline TestLineBuilder &TestLineBuilder::add_wire(const Conductor &conductor, double x, double height) & {
    const auto builder_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_test_line_builder_add_wire(builder_c, conductor_c, x_c, height_c));
    return *this;
}
inline TestLineBuilder TestLineBuilder::add_wire(const Conductor &conductor, double x, double height) && { return std::move(this->add_wire(conductor, x, height)); }

inline TestLineBuilder::TestLineBuilder() {
    earthline_test_line_builder *out_c{};
    detail::check(earthline_test_line_builder_new(&out_c));
    *this = TestLineBuilder(adopt, out_c);
}

inline double TestLine::conductivity(double frequency, Complex impedance) const {
    const auto line_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto impedance_c = detail::to_c(impedance);
    double out_c{};
    detail::check(earthline_test_line_conductivity(line_c, frequency_c, detail::address(impedance_c), &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<Caveat> TestLine::conductivity_caveats(double frequency, Complex impedance) const {
    const auto line_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    const auto impedance_c = detail::to_c(impedance);
    earthline_caveats *out_c{};
    detail::check(earthline_test_line_conductivity_caveats(line_c, frequency_c, detail::address(impedance_c), &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Complex TestLine::impedance(const Earth &earth, double frequency) const {
    const auto line_c = c_handle();
    const auto earth_c = detail::to_c(earth);
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_test_line_impedance(line_c, earth_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline TestLine::TestLine(const TestLineBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_test_line *out_c{};
    detail::check(earthline_test_line_new(builder_c, &out_c));
    *this = TestLine(adopt, out_c);
}

inline Timetable &Timetable::add_gradient(const std::string &track, double from, double to, double gradient) & {
    const auto timetable_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto gradient_c = detail::to_c(gradient);
    detail::check(earthline_timetable_add_gradient(timetable_c, track_c, from_c, to_c, gradient_c));
    return *this;
}
inline Timetable Timetable::add_gradient(const std::string &track, double from, double to, double gradient) && { return std::move(this->add_gradient(track, from, to, gradient)); }

inline Timetable &Timetable::add_service(const Service &service) & {
    const auto timetable_c = c_handle();
    const auto service_c = detail::to_c(service);
    detail::check(earthline_timetable_add_service(timetable_c, service_c));
    return *this;
}
inline Timetable Timetable::add_service(const Service &service) && { return std::move(this->add_service(service)); }

inline Timetable &Timetable::add_speed_limit(const std::string &track, double from, double to, double speed) & {
    const auto timetable_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto speed_c = detail::to_c(speed);
    detail::check(earthline_timetable_add_speed_limit(timetable_c, track_c, from_c, to_c, speed_c));
    return *this;
}
inline Timetable Timetable::add_speed_limit(const std::string &track, double from, double to, double speed) && { return std::move(this->add_speed_limit(track, from, to, speed)); }

inline Timetable &Timetable::add_trajectory(const Trajectory &trajectory) & {
    const auto timetable_c = c_handle();
    const auto trajectory_c = detail::to_c(trajectory);
    detail::check(earthline_timetable_add_trajectory(timetable_c, trajectory_c));
    return *this;
}
inline Timetable Timetable::add_trajectory(const Trajectory &trajectory) && { return std::move(this->add_trajectory(trajectory)); }

inline Timetable::Timetable(double from, double to) {
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    earthline_timetable *out_c{};
    detail::check(earthline_timetable_new(from_c, to_c, &out_c));
    *this = Timetable(adopt, out_c);
}

inline Timetable &Timetable::set_spacing(double spacing) & {
    const auto timetable_c = c_handle();
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_timetable_set_spacing(timetable_c, spacing_c));
    return *this;
}
inline Timetable Timetable::set_spacing(double spacing) && { return std::move(this->set_spacing(spacing)); }

inline Timetable &Timetable::set_step(double step) & {
    const auto timetable_c = c_handle();
    const auto step_c = detail::to_c(step);
    detail::check(earthline_timetable_set_step(timetable_c, step_c));
    return *this;
}
inline Timetable Timetable::set_step(double step) && { return std::move(this->set_step(step)); }

inline TowerBuilder &TowerBuilder::add_bundle(const std::string &name, const Conductor &conductor, double x, double height, double sag, std::size_t count, double spacing) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto sag_c = detail::to_c(sag);
    const auto count_c = detail::to_c(count);
    const auto spacing_c = detail::to_c(spacing);
    detail::check(earthline_tower_builder_add_bundle(builder_c, name_c, conductor_c, x_c, height_c, sag_c, count_c, spacing_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_bundle(const std::string &name, const Conductor &conductor, double x, double height, double sag, std::size_t count, double spacing) && { return std::move(this->add_bundle(name, conductor, x, height, sag, count, spacing)); }

inline TowerBuilder &TowerBuilder::add_cable(const std::string &name, const Cable &cable, double x, double height, double sag) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto cable_c = detail::to_c(cable);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto sag_c = detail::to_c(sag);
    detail::check(earthline_tower_builder_add_cable(builder_c, name_c, cable_c, x_c, height_c, sag_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_cable(const std::string &name, const Cable &cable, double x, double height, double sag) && { return std::move(this->add_cable(name, cable, x, height, sag)); }

inline TowerBuilder &TowerBuilder::add_circuit(const std::string &first, const std::string &second, const std::string &third) & {
    const auto builder_c = c_handle();
    const auto first_c = detail::to_c(first);
    const auto second_c = detail::to_c(second);
    const auto third_c = detail::to_c(third);
    detail::check(earthline_tower_builder_add_circuit(builder_c, first_c, second_c, third_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_circuit(const std::string &first, const std::string &second, const std::string &third) && { return std::move(this->add_circuit(first, second, third)); }

inline TowerBuilder &TowerBuilder::add_earthed(View<std::string> wires) & {
    const auto builder_c = c_handle();
    const auto &wires_c = detail::list(wires);
    const std::size_t count_c = wires.size();
    detail::check(earthline_tower_builder_add_earthed(builder_c, detail::start(wires_c), count_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_earthed(View<std::string> wires) && { return std::move(this->add_earthed(wires)); }

inline TowerBuilder &TowerBuilder::add_phase(const std::string &name, View<std::string> wires) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto &wires_c = detail::list(wires);
    const std::size_t count_c = wires.size();
    detail::check(earthline_tower_builder_add_phase(builder_c, name_c, detail::start(wires_c), count_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_phase(const std::string &name, View<std::string> wires) && { return std::move(this->add_phase(name, wires)); }

inline TowerBuilder &TowerBuilder::add_wire(const std::string &name, const Conductor &conductor, double x, double height, double sag) & {
    const auto builder_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto sag_c = detail::to_c(sag);
    detail::check(earthline_tower_builder_add_wire(builder_c, name_c, conductor_c, x_c, height_c, sag_c));
    return *this;
}
inline TowerBuilder TowerBuilder::add_wire(const std::string &name, const Conductor &conductor, double x, double height, double sag) && { return std::move(this->add_wire(name, conductor, x, height, sag)); }

inline TowerBuilder::TowerBuilder(const Earth &earth) {
    const auto earth_c = detail::to_c(earth);
    earthline_tower_builder *out_c{};
    detail::check(earthline_tower_builder_new(earth_c, &out_c));
    *this = TowerBuilder(adopt, out_c);
}

inline TowerBuilder &TowerBuilder::set_formula(Formula formula) & {
    const auto builder_c = c_handle();
    const auto formula_c = detail::to_c(formula);
    detail::check(earthline_tower_builder_set_formula(builder_c, formula_c));
    return *this;
}
inline TowerBuilder TowerBuilder::set_formula(Formula formula) && { return std::move(this->set_formula(formula)); }

inline TowerBuilder &TowerBuilder::set_proximity(bool included) & {
    const auto builder_c = c_handle();
    const auto included_c = detail::to_c(included);
    detail::check(earthline_tower_builder_set_proximity(builder_c, included_c));
    return *this;
}
inline TowerBuilder TowerBuilder::set_proximity(bool included) && { return std::move(this->set_proximity(included)); }

inline std::vector<Caveat> Tower::caveats(Form form, View<double> frequencies) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_tower_caveats(tower_c, form_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline std::size_t Tower::circuit_count() const {
    const auto tower_c = c_handle();
    std::size_t out_c{};
    detail::check(earthline_tower_circuit_count(tower_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline CrossSection Tower::cross_section(Form form) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    earthline_cross_section *out_c{};
    detail::check(earthline_tower_cross_section(tower_c, form_c, &out_c));
    return CrossSection(adopt, out_c);
}

inline TowerExactPiResult Tower::exact_pi(Form form, double frequency, double line_length) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto frequency_c = detail::to_c(frequency);
    const auto line_length_c = detail::to_c(line_length);
    detail::Buffer<Complex> series_impedance_c;
    detail::Buffer<Complex> shunt_admittance_c;
    detail::check(detail::fill([&] { return earthline_tower_exact_pi(tower_c, form_c, frequency_c, line_length_c, series_impedance_c.start(), shunt_admittance_c.start(), series_impedance_c.length()); }, series_impedance_c, shunt_admittance_c));
    return {series_impedance_c.matrix(detail::free_extent, detail::free_extent), shunt_admittance_c.matrix(detail::free_extent, detail::free_extent)};
}

inline std::size_t Tower::index(Form form, const std::string &name) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto name_c = detail::to_c(name);
    std::size_t out_c{};
    detail::check(earthline_tower_index(tower_c, form_c, name_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline TowerMatricesResult Tower::matrices(Form form, double frequency) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<Complex> series_impedance_c;
    detail::Buffer<Complex> shunt_admittance_c;
    detail::check(detail::fill([&] { return earthline_tower_matrices(tower_c, form_c, frequency_c, series_impedance_c.start(), shunt_admittance_c.start(), series_impedance_c.length()); }, series_impedance_c, shunt_admittance_c));
    return {series_impedance_c.matrix(detail::free_extent, detail::free_extent), shunt_admittance_c.matrix(detail::free_extent, detail::free_extent)};
}

inline Matrix<double> Tower::maxwell_capacitance(Form form, double frequency) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_tower_maxwell_capacitance(tower_c, form_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline TowerModesResult Tower::modes(Form form, View<double> frequencies, const Run &run) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<Complex> propagation_constants_c;
    detail::Buffer<Complex> voltage_vectors_c;
    detail::Buffer<Complex> current_vectors_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_tower_modes(tower_c, form_c, detail::start(frequencies_c), count_c, run_c.get(), propagation_constants_c.start(), propagation_constants_c.length(), voltage_vectors_c.start(), current_vectors_c.start(), voltage_vectors_c.length()); }, propagation_constants_c, voltage_vectors_c, current_vectors_c));
    return {propagation_constants_c.matrix(detail::free_extent, count_c).transposed(), voltage_vectors_c.matrices(detail::free_extent, detail::free_extent, count_c), current_vectors_c.matrices(detail::free_extent, detail::free_extent, count_c)};
}

inline std::string Tower::name(Form form, std::size_t index) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto index_c = detail::to_c(index);
    detail::Buffer<char> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_tower_name(tower_c, form_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.text();
}

inline Tower::Tower(const TowerBuilder &builder) {
    const auto builder_c = detail::to_c(builder);
    earthline_tower *out_c{};
    detail::check(earthline_tower_new(builder_c, &out_c));
    *this = Tower(adopt, out_c);
}

inline Matrix<double> Tower::partial_capacitance(Form form, double frequency) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_tower_partial_capacitance(tower_c, form_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<double> Tower::potential_coefficients(Form form, double frequency) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<double> out_c;
    detail::check(detail::fill([&] { return earthline_tower_potential_coefficients(tower_c, form_c, frequency_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline std::size_t Tower::row_count(Form form) const {
    const auto tower_c = c_handle();
    const auto form_c = detail::to_c(form);
    std::size_t out_c{};
    detail::check(earthline_tower_row_count(tower_c, form_c, &out_c));
    return detail::from_c<std::size_t>(out_c);
}

inline Sequence Tower::sequence(std::size_t circuit, SequenceKind sequence, double frequency) const {
    const auto tower_c = c_handle();
    const auto circuit_c = detail::to_c(circuit);
    const auto sequence_c = detail::to_c(sequence);
    const auto frequency_c = detail::to_c(frequency);
    earthline_sequence out_c{};
    detail::check(earthline_tower_sequence(tower_c, circuit_c, sequence_c, frequency_c, &out_c));
    return detail::from_c<Sequence>(out_c);
}

inline TowerSequenceExactPiResult Tower::sequence_exact_pi(std::size_t circuit, SequenceKind sequence, double frequency, double line_length) const {
    const auto tower_c = c_handle();
    const auto circuit_c = detail::to_c(circuit);
    const auto sequence_c = detail::to_c(sequence);
    const auto frequency_c = detail::to_c(frequency);
    const auto line_length_c = detail::to_c(line_length);
    earthline_complex series_impedance_c{};
    earthline_complex shunt_admittance_c{};
    detail::check(earthline_tower_sequence_exact_pi(tower_c, circuit_c, sequence_c, frequency_c, line_length_c, &series_impedance_c, &shunt_admittance_c));
    return {detail::from_c<Complex>(series_impedance_c), detail::from_c<Complex>(shunt_admittance_c)};
}

inline TowerSequenceMatricesResult Tower::sequence_matrices(double frequency) const {
    const auto tower_c = c_handle();
    const auto frequency_c = detail::to_c(frequency);
    detail::Buffer<Complex> series_impedance_c;
    detail::Buffer<Complex> shunt_admittance_c;
    detail::check(detail::fill([&] { return earthline_tower_sequence_matrices(tower_c, frequency_c, series_impedance_c.start(), shunt_admittance_c.start(), series_impedance_c.length()); }, series_impedance_c, shunt_admittance_c));
    return {series_impedance_c.matrix(detail::free_extent, detail::free_extent), shunt_admittance_c.matrix(detail::free_extent, detail::free_extent)};
}

inline Complex Tower::zero_mutual_impedance(std::size_t first, std::size_t second, double frequency) const {
    const auto tower_c = c_handle();
    const auto first_c = detail::to_c(first);
    const auto second_c = detail::to_c(second);
    const auto frequency_c = detail::to_c(frequency);
    earthline_complex out_c{};
    detail::check(earthline_tower_zero_mutual_impedance(tower_c, first_c, second_c, frequency_c, &out_c));
    return detail::from_c<Complex>(out_c);
}

inline Track &Track::add_insulated_joints(View<double> positions) & {
    const auto track_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_track_add_insulated_joints(track_c, detail::start(positions_c), count_c));
    return *this;
}
inline Track Track::add_insulated_joints(View<double> positions) && { return std::move(this->add_insulated_joints(positions)); }

inline Track &Track::add_jumpers(View<double> positions) & {
    const auto track_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_track_add_jumpers(track_c, detail::start(positions_c), count_c));
    return *this;
}
inline Track Track::add_jumpers(View<double> positions) && { return std::move(this->add_jumpers(positions)); }

inline Track &Track::add_leakage_between(double from, double to, double leakage) & {
    const auto track_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto leakage_c = detail::to_c(leakage);
    detail::check(earthline_track_add_leakage_between(track_c, from_c, to_c, leakage_c));
    return *this;
}
inline Track Track::add_leakage_between(double from, double to, double leakage) && { return std::move(this->add_leakage_between(from, to, leakage)); }

inline Track &Track::add_neutral_sections(View<double> positions) & {
    const auto track_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_track_add_neutral_sections(track_c, detail::start(positions_c), count_c));
    return *this;
}
inline Track Track::add_neutral_sections(View<double> positions) && { return std::move(this->add_neutral_sections(positions)); }

inline Track &Track::add_return_connections(View<double> positions) & {
    const auto track_c = c_handle();
    const auto &positions_c = positions;
    const std::size_t count_c = positions.size();
    detail::check(earthline_track_add_return_connections(track_c, detail::start(positions_c), count_c));
    return *this;
}
inline Track Track::add_return_connections(View<double> positions) && { return std::move(this->add_return_connections(positions)); }

inline Track &Track::add_wire(Role role, const Conductor &conductor, double x, double height) & {
    const auto track_c = c_handle();
    const auto role_c = detail::to_c(role);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    detail::check(earthline_track_add_wire(track_c, role_c, conductor_c, x_c, height_c));
    return *this;
}
inline Track Track::add_wire(Role role, const Conductor &conductor, double x, double height) && { return std::move(this->add_wire(role, conductor, x, height)); }

inline Track &Track::add_wire_between(Role role, const Conductor &conductor, double x, double height, double from, double to) & {
    const auto track_c = c_handle();
    const auto role_c = detail::to_c(role);
    const auto conductor_c = detail::to_c(conductor);
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_track_add_wire_between(track_c, role_c, conductor_c, x_c, height_c, from_c, to_c));
    return *this;
}
inline Track Track::add_wire_between(Role role, const Conductor &conductor, double x, double height, double from, double to) && { return std::move(this->add_wire_between(role, conductor, x, height, from, to)); }

inline Track::Track(const std::string &name, double x, const Rail &rail, double rail_spacing, double leakage) {
    const auto name_c = detail::to_c(name);
    const auto x_c = detail::to_c(x);
    const auto rail_c = detail::to_c(rail);
    const auto rail_spacing_c = detail::to_c(rail_spacing);
    const auto leakage_c = detail::to_c(leakage);
    earthline_track *out_c{};
    detail::check(earthline_track_new(name_c, x_c, rail_c, rail_spacing_c, leakage_c, &out_c));
    *this = Track(adopt, out_c);
}

inline Track Track::without_rails(const std::string &name) {
    const auto name_c = detail::to_c(name);
    earthline_track *out_c{};
    detail::check(earthline_track_new_without_rails(name_c, &out_c));
    return Track(adopt, out_c);
}

inline Track &Track::set_between(double from, double to) & {
    const auto track_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_track_set_between(track_c, from_c, to_c));
    return *this;
}
inline Track Track::set_between(double from, double to) && { return std::move(this->set_between(from, to)); }

inline Track &Track::set_rail_height(double height) & {
    const auto track_c = c_handle();
    const auto height_c = detail::to_c(height);
    detail::check(earthline_track_set_rail_height(track_c, height_c));
    return *this;
}
inline Track Track::set_rail_height(double height) && { return std::move(this->set_rail_height(height)); }

inline Train Train::current(const std::string &name, const std::string &track, double position, Complex current) {
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto current_c = detail::to_c(current);
    earthline_train *out_c{};
    detail::check(earthline_train_new_current(name_c, track_c, position_c, detail::address(current_c), &out_c));
    return Train(adopt, out_c);
}

inline Train Train::impedance(const std::string &name, const std::string &track, double position, const Impedance &impedance) {
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto impedance_c = detail::to_c(impedance);
    earthline_train *out_c{};
    detail::check(earthline_train_new_impedance(name_c, track_c, position_c, impedance_c, &out_c));
    return Train(adopt, out_c);
}

inline Train Train::power(const std::string &name, const std::string &track, double position, Complex power) {
    const auto name_c = detail::to_c(name);
    const auto track_c = detail::to_c(track);
    const auto position_c = detail::to_c(position);
    const auto power_c = detail::to_c(power);
    earthline_train *out_c{};
    detail::check(earthline_train_new_power(name_c, track_c, position_c, detail::address(power_c), &out_c));
    return Train(adopt, out_c);
}

inline Train &Train::set_before() & {
    const auto train_c = c_handle();
    detail::check(earthline_train_set_before(train_c));
    return *this;
}
inline Train Train::set_before() && { return std::move(this->set_before()); }

inline Train &Train::set_braking_limit(double start, double end) & {
    const auto train_c = c_handle();
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::check(earthline_train_set_braking_limit(train_c, start_c, end_c));
    return *this;
}
inline Train Train::set_braking_limit(double start, double end) && { return std::move(this->set_braking_limit(start, end)); }

inline Train &Train::set_position(double position) & {
    const auto train_c = c_handle();
    const auto position_c = detail::to_c(position);
    detail::check(earthline_train_set_position(train_c, position_c));
    return *this;
}
inline Train Train::set_position(double position) && { return std::move(this->set_position(position)); }

inline Train &Train::set_spectrum(View<double> frequencies, View<Complex> ratios) & {
    const auto train_c = c_handle();
    const auto &frequencies_c = frequencies;
    const auto &ratios_c = ratios;
    const std::size_t count_c = frequencies.size();
    detail::agree("ratios", "values", ratios.size(), count_c);
    detail::check(earthline_train_set_spectrum(train_c, detail::start(frequencies_c), detail::start(ratios_c), count_c));
    return *this;
}
inline Train Train::set_spectrum(View<double> frequencies, View<Complex> ratios) && { return std::move(this->set_spectrum(frequencies, ratios)); }

inline Train &Train::set_traction_limit(double start, double end) & {
    const auto train_c = c_handle();
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::check(earthline_train_set_traction_limit(train_c, start_c, end_c));
    return *this;
}
inline Train Train::set_traction_limit(double start, double end) && { return std::move(this->set_traction_limit(start, end)); }

inline TrainType::TrainType(double mass, View<double> speeds, View<double> forces, double a, double b, double c, double deceleration, double efficiency) {
    const auto mass_c = detail::to_c(mass);
    const auto &speeds_c = speeds;
    const auto &forces_c = forces;
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto c_c = detail::to_c(c);
    const auto deceleration_c = detail::to_c(deceleration);
    const auto efficiency_c = detail::to_c(efficiency);
    earthline_train_type *out_c{};
    const std::size_t count_c = speeds.size();
    detail::agree("forces", "values", forces.size(), count_c);
    detail::check(earthline_train_type_new(mass_c, detail::start(speeds_c), detail::start(forces_c), count_c, a_c, b_c, c_c, deceleration_c, efficiency_c, &out_c));
    *this = TrainType(adopt, out_c);
}

inline TrainType &TrainType::set_auxiliaries(double power) & {
    const auto train_c = c_handle();
    const auto power_c = detail::to_c(power);
    detail::check(earthline_train_type_set_auxiliaries(train_c, power_c));
    return *this;
}
inline TrainType TrainType::set_auxiliaries(double power) && { return std::move(this->set_auxiliaries(power)); }

inline TrainType &TrainType::set_length(double train_length) & {
    const auto train_c = c_handle();
    const auto train_length_c = detail::to_c(train_length);
    detail::check(earthline_train_type_set_length(train_c, train_length_c));
    return *this;
}
inline TrainType TrainType::set_length(double train_length) && { return std::move(this->set_length(train_length)); }

inline TrainType &TrainType::set_max_power(double power) & {
    const auto train_c = c_handle();
    const auto power_c = detail::to_c(power);
    detail::check(earthline_train_type_set_max_power(train_c, power_c));
    return *this;
}
inline TrainType TrainType::set_max_power(double power) && { return std::move(this->set_max_power(power)); }

inline TrainType &TrainType::set_power_factor(double power_factor) & {
    const auto train_c = c_handle();
    const auto power_factor_c = detail::to_c(power_factor);
    detail::check(earthline_train_type_set_power_factor(train_c, power_factor_c));
    return *this;
}
inline TrainType TrainType::set_power_factor(double power_factor) && { return std::move(this->set_power_factor(power_factor)); }

inline TrainType &TrainType::set_regenerative_braking(View<double> speeds, View<double> forces, double start, double end) & {
    const auto train_c = c_handle();
    const auto &speeds_c = speeds;
    const auto &forces_c = forces;
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    const std::size_t count_c = speeds.size();
    detail::agree("forces", "values", forces.size(), count_c);
    detail::check(earthline_train_type_set_regenerative_braking(train_c, detail::start(speeds_c), detail::start(forces_c), count_c, start_c, end_c));
    return *this;
}
inline TrainType TrainType::set_regenerative_braking(View<double> speeds, View<double> forces, double start, double end) && { return std::move(this->set_regenerative_braking(speeds, forces, start, end)); }

inline TrainType &TrainType::set_rotating_mass(double mass) & {
    const auto train_c = c_handle();
    const auto mass_c = detail::to_c(mass);
    detail::check(earthline_train_type_set_rotating_mass(train_c, mass_c));
    return *this;
}
inline TrainType TrainType::set_rotating_mass(double mass) && { return std::move(this->set_rotating_mass(mass)); }

inline TrainType &TrainType::set_traction_limit(double start, double end) & {
    const auto train_c = c_handle();
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::check(earthline_train_type_set_traction_limit(train_c, start_c, end_c));
    return *this;
}
inline TrainType TrainType::set_traction_limit(double start, double end) && { return std::move(this->set_traction_limit(start, end)); }

inline Trajectory &Trajectory::add_samples(const std::string &track, View<double> times, View<double> positions, View<Complex> powers) & {
    const auto trajectory_c = c_handle();
    const auto track_c = detail::to_c(track);
    const auto &times_c = times;
    const auto &positions_c = positions;
    const auto &powers_c = powers;
    const std::size_t count_c = times.size();
    detail::agree("positions", "values", positions.size(), count_c);
    detail::agree("powers", "values", powers.size(), count_c);
    detail::check(earthline_trajectory_add_samples(trajectory_c, track_c, detail::start(times_c), detail::start(positions_c), detail::start(powers_c), count_c));
    return *this;
}
inline Trajectory Trajectory::add_samples(const std::string &track, View<double> times, View<double> positions, View<Complex> powers) && { return std::move(this->add_samples(track, times, positions, powers)); }

inline Trajectory::Trajectory(const std::string &name) {
    const auto name_c = detail::to_c(name);
    earthline_trajectory *out_c{};
    detail::check(earthline_trajectory_new(name_c, &out_c));
    *this = Trajectory(adopt, out_c);
}

inline Trajectory &Trajectory::set_braking_limit(double start, double end) & {
    const auto trajectory_c = c_handle();
    const auto start_c = detail::to_c(start);
    const auto end_c = detail::to_c(end);
    detail::check(earthline_trajectory_set_braking_limit(trajectory_c, start_c, end_c));
    return *this;
}
inline Trajectory Trajectory::set_braking_limit(double start, double end) && { return std::move(this->set_braking_limit(start, end)); }

inline Transient &Transient::add_drive(const std::string &source, const Signal &signal) & {
    const auto transient_c = c_handle();
    const auto source_c = detail::to_c(source);
    const auto signal_c = detail::to_c(signal);
    detail::check(earthline_transient_add_drive(transient_c, source_c, signal_c));
    return *this;
}
inline Transient Transient::add_drive(const std::string &source, const Signal &signal) && { return std::move(this->add_drive(source, signal)); }

inline Transient &Transient::add_limiter(const Terminal &from, const Terminal &to, const Limiter &limiter) & {
    const auto transient_c = c_handle();
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    const auto limiter_c = detail::to_c(limiter);
    detail::check(earthline_transient_add_limiter(transient_c, detail::address(from_c), detail::address(to_c), limiter_c));
    return *this;
}
inline Transient Transient::add_limiter(const Terminal &from, const Terminal &to, const Limiter &limiter) && { return std::move(this->add_limiter(from, to, limiter)); }

inline Transient::Transient(double duration, double resolution) {
    const auto duration_c = detail::to_c(duration);
    const auto resolution_c = detail::to_c(resolution);
    earthline_transient *out_c{};
    detail::check(earthline_transient_new(duration_c, resolution_c, &out_c));
    *this = Transient(adopt, out_c);
}

inline Transient &Transient::read_current(const Terminal &terminal) & {
    const auto transient_c = c_handle();
    const auto terminal_c = detail::to_c(terminal);
    detail::check(earthline_transient_read_current(transient_c, detail::address(terminal_c)));
    return *this;
}
inline Transient Transient::read_current(const Terminal &terminal) && { return std::move(this->read_current(terminal)); }

inline Transient &Transient::read_element_current(const std::string &name, std::size_t terminal) & {
    const auto transient_c = c_handle();
    const auto name_c = detail::to_c(name);
    const auto terminal_c = detail::to_c(terminal);
    detail::check(earthline_transient_read_element_current(transient_c, name_c, terminal_c));
    return *this;
}
inline Transient Transient::read_element_current(const std::string &name, std::size_t terminal) && { return std::move(this->read_element_current(name, terminal)); }

inline Transient &Transient::read_voltage(const Terminal &plus, const Terminal &minus) & {
    const auto transient_c = c_handle();
    const auto plus_c = detail::to_c(plus);
    const auto minus_c = detail::to_c(minus);
    detail::check(earthline_transient_read_voltage(transient_c, detail::address(plus_c), detail::address(minus_c)));
    return *this;
}
inline Transient Transient::read_voltage(const Terminal &plus, const Terminal &minus) && { return std::move(this->read_voltage(plus, minus)); }

inline Transient &Transient::set_tolerance(double tolerance) & {
    const auto transient_c = c_handle();
    const auto tolerance_c = detail::to_c(tolerance);
    detail::check(earthline_transient_set_tolerance(transient_c, tolerance_c));
    return *this;
}
inline Transient Transient::set_tolerance(double tolerance) && { return std::move(this->set_tolerance(tolerance)); }

inline UncertainInput &UncertainInput::apply_in_place_of(const Earth &earth) & {
    const auto input_c = c_handle();
    const auto earth_c = detail::to_c(earth);
    detail::check(earthline_uncertain_input_apply_in_place_of(input_c, earth_c));
    return *this;
}
inline UncertainInput UncertainInput::apply_in_place_of(const Earth &earth) && { return std::move(this->apply_in_place_of(earth)); }

inline UncertainInput &UncertainInput::apply_to(const std::string &name) & {
    const auto input_c = c_handle();
    const auto name_c = detail::to_c(name);
    detail::check(earthline_uncertain_input_apply_to(input_c, name_c));
    return *this;
}
inline UncertainInput UncertainInput::apply_to(const std::string &name) && { return std::move(this->apply_to(name)); }

inline UncertainInput::UncertainInput(const std::string &name, Distribution distribution, double low, double high) {
    const auto name_c = detail::to_c(name);
    const auto distribution_c = detail::to_c(distribution);
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    earthline_uncertain_input *out_c{};
    detail::check(earthline_uncertain_input_new(name_c, distribution_c, low_c, high_c, &out_c));
    *this = UncertainInput(adopt, out_c);
}

inline UncertainInput UncertainInput::coating_resistance(const std::string &name, Distribution distribution, double low, double high) {
    const auto name_c = detail::to_c(name);
    const auto distribution_c = detail::to_c(distribution);
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    earthline_uncertain_input *out_c{};
    detail::check(earthline_uncertain_input_new_coating_resistance(name_c, distribution_c, low_c, high_c, &out_c));
    return UncertainInput(adopt, out_c);
}

inline UncertainInput UncertainInput::earths(const std::string &name, const Refs<Earth> &earths) {
    const auto name_c = detail::to_c(name);
    const auto &earths_c = detail::list(earths);
    earthline_uncertain_input *out_c{};
    const std::size_t count_c = earths.size();
    detail::check(earthline_uncertain_input_new_earths(name_c, detail::start(earths_c), count_c, &out_c));
    return UncertainInput(adopt, out_c);
}

inline UncertainInput UncertainInput::fitted_earths(const std::string &name, const SoilFit &fit) {
    const auto name_c = detail::to_c(name);
    const auto fit_c = detail::to_c(fit);
    earthline_uncertain_input *out_c{};
    detail::check(earthline_uncertain_input_new_fitted_earths(name_c, fit_c, &out_c));
    return UncertainInput(adopt, out_c);
}

inline UncertainInput UncertainInput::rail_leakage(const std::string &name, Distribution distribution, double low, double high) {
    const auto name_c = detail::to_c(name);
    const auto distribution_c = detail::to_c(distribution);
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    earthline_uncertain_input *out_c{};
    detail::check(earthline_uncertain_input_new_rail_leakage(name_c, distribution_c, low_c, high_c, &out_c));
    return UncertainInput(adopt, out_c);
}

inline UncertainInput UncertainInput::resistivity(const std::string &name, Distribution distribution, double low, double high) {
    const auto name_c = detail::to_c(name);
    const auto distribution_c = detail::to_c(distribution);
    const auto low_c = detail::to_c(low);
    const auto high_c = detail::to_c(high);
    earthline_uncertain_input *out_c{};
    detail::check(earthline_uncertain_input_new_resistivity(name_c, distribution_c, low_c, high_c, &out_c));
    return UncertainInput(adopt, out_c);
}

inline Victim &Victim::add_centre_tap(const std::string &a, const std::string &b, double distance, const std::string &node) & {
    const auto victim_c = c_handle();
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    const auto node_c = detail::to_c(node);
    detail::check(earthline_victim_add_centre_tap(victim_c, a_c, b_c, distance_c, node_c));
    return *this;
}
inline Victim Victim::add_centre_tap(const std::string &a, const std::string &b, double distance, const std::string &node) && { return std::move(this->add_centre_tap(a, b, distance, node)); }

inline Victim &Victim::add_cut(const std::string &conductor, double distance) & {
    const auto victim_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    detail::check(earthline_victim_add_cut(victim_c, conductor_c, distance_c));
    return *this;
}
inline Victim Victim::add_cut(const std::string &conductor, double distance) && { return std::move(this->add_cut(conductor, distance)); }

inline Victim &Victim::add_drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance) & {
    const auto victim_c = c_handle();
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_victim_add_drainage_coil(victim_c, a_c, b_c, distance_c, impedance_c));
    return *this;
}
inline Victim Victim::add_drainage_coil(const std::string &a, const std::string &b, double distance, const Impedance &impedance) && { return std::move(this->add_drainage_coil(a, b, distance, impedance)); }

inline Victim &Victim::add_earth(const std::string &conductor, double distance, const Impedance &impedance) & {
    const auto victim_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_victim_add_earth(victim_c, conductor_c, distance_c, impedance_c));
    return *this;
}
inline Victim Victim::add_earth(const std::string &conductor, double distance, const Impedance &impedance) && { return std::move(this->add_earth(conductor, distance, impedance)); }

inline Victim &Victim::add_electrode(const std::string &conductor, double distance, const Impedance &impedance) & {
    const auto victim_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_victim_add_electrode(victim_c, conductor_c, distance_c, impedance_c));
    return *this;
}
inline Victim Victim::add_electrode(const std::string &conductor, double distance, const Impedance &impedance) && { return std::move(this->add_electrode(conductor, distance, impedance)); }

inline Victim &Victim::add_element(const Element &element) & {
    const auto victim_c = c_handle();
    const auto element_c = detail::to_c(element);
    detail::check(earthline_victim_add_element(victim_c, element_c));
    return *this;
}
inline Victim Victim::add_element(const Element &element) && { return std::move(this->add_element(element)); }

inline Victim &Victim::add_isolating_transformer(const std::string &a, const std::string &b, double distance) & {
    const auto victim_c = c_handle();
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    detail::check(earthline_victim_add_isolating_transformer(victim_c, a_c, b_c, distance_c));
    return *this;
}
inline Victim Victim::add_isolating_transformer(const std::string &a, const std::string &b, double distance) && { return std::move(this->add_isolating_transformer(a, b, distance)); }

inline Victim &Victim::add_neutralising_transformer(View<std::string> conductors, double distance, const Impedance &winding, const Impedance &magnetising) & {
    const auto victim_c = c_handle();
    const auto &conductors_c = detail::list(conductors);
    const auto distance_c = detail::to_c(distance);
    const auto winding_c = detail::to_c(winding);
    const auto magnetising_c = detail::to_c(magnetising);
    const std::size_t count_c = conductors.size();
    detail::check(earthline_victim_add_neutralising_transformer(victim_c, detail::start(conductors_c), count_c, distance_c, winding_c, magnetising_c));
    return *this;
}
inline Victim Victim::add_neutralising_transformer(View<std::string> conductors, double distance, const Impedance &winding, const Impedance &magnetising) && { return std::move(this->add_neutralising_transformer(conductors, distance, winding, magnetising)); }

inline Victim &Victim::add_section(const CrossSection &cross_section, double from, double to) & {
    const auto victim_c = c_handle();
    const auto cross_section_c = detail::to_c(cross_section);
    const auto from_c = detail::to_c(from);
    const auto to_c = detail::to_c(to);
    detail::check(earthline_victim_add_section(victim_c, cross_section_c, from_c, to_c));
    return *this;
}
inline Victim Victim::add_section(const CrossSection &cross_section, double from, double to) && { return std::move(this->add_section(cross_section, from, to)); }

inline Victim &Victim::add_series_impedance(const std::string &conductor, double distance, const Impedance &impedance) & {
    const auto victim_c = c_handle();
    const auto conductor_c = detail::to_c(conductor);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_victim_add_series_impedance(victim_c, conductor_c, distance_c, impedance_c));
    return *this;
}
inline Victim Victim::add_series_impedance(const std::string &conductor, double distance, const Impedance &impedance) && { return std::move(this->add_series_impedance(conductor, distance, impedance)); }

inline Victim &Victim::add_termination(const std::string &a, const std::string &b, double distance, const Impedance &impedance) & {
    const auto victim_c = c_handle();
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    const auto impedance_c = detail::to_c(impedance);
    detail::check(earthline_victim_add_termination(victim_c, a_c, b_c, distance_c, impedance_c));
    return *this;
}
inline Victim Victim::add_termination(const std::string &a, const std::string &b, double distance, const Impedance &impedance) && { return std::move(this->add_termination(a, b, distance, impedance)); }

inline Victim &Victim::add_transposition(const std::string &a, const std::string &b, double distance) & {
    const auto victim_c = c_handle();
    const auto a_c = detail::to_c(a);
    const auto b_c = detail::to_c(b);
    const auto distance_c = detail::to_c(distance);
    detail::check(earthline_victim_add_transposition(victim_c, a_c, b_c, distance_c));
    return *this;
}
inline Victim Victim::add_transposition(const std::string &a, const std::string &b, double distance) && { return std::move(this->add_transposition(a, b, distance)); }

inline Circuit Victim::circuit() const {
    const auto victim_c = c_handle();
    earthline_circuit *out_c{};
    detail::check(earthline_victim_circuit(victim_c, &out_c));
    return Circuit(adopt, out_c);
}

inline std::vector<double> Victim::circuit_balance(const Port &driven, const Port &read, View<double> frequencies, const Run &run) const {
    const auto victim_c = c_handle();
    const auto driven_c = detail::to_c(driven);
    const auto read_c = detail::to_c(read);
    const auto &frequencies_c = frequencies;
    detail::Running run_c(run);
    detail::Buffer<double> out_c;
    const std::size_t count_c = frequencies.size();
    run_c.check(detail::fill([&] { return earthline_victim_circuit_balance(victim_c, detail::address(driven_c), detail::address(read_c), detail::start(frequencies_c), count_c, run_c.get(), out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Victim::circuit_caveats(View<double> frequencies) const {
    const auto victim_c = c_handle();
    const auto &frequencies_c = frequencies;
    earthline_caveats *out_c{};
    const std::size_t count_c = frequencies.size();
    detail::check(earthline_victim_circuit_caveats(victim_c, detail::start(frequencies_c), count_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Victim::Victim(const Route &route, const CrossSection &cross_section) {
    const auto route_c = detail::to_c(route);
    const auto cross_section_c = detail::to_c(cross_section);
    earthline_victim *out_c{};
    detail::check(earthline_victim_new(route_c, cross_section_c, &out_c));
    *this = Victim(adopt, out_c);
}

inline Victim Victim::along(const Alignment &alignment, const CrossSection &cross_section) {
    const auto alignment_c = detail::to_c(alignment);
    const auto cross_section_c = detail::to_c(cross_section);
    earthline_victim *out_c{};
    detail::check(earthline_victim_new_along(alignment_c, cross_section_c, &out_c));
    return Victim(adopt, out_c);
}

inline Victim &Victim::set_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors) & {
    const auto victim_c = c_handle();
    const auto sheath_c = detail::to_c(sheath);
    const auto frequency_c = detail::to_c(frequency);
    const auto &fields_c = fields;
    const auto &factors_c = factors;
    const std::size_t count_c = fields.size();
    detail::agree("factors", "values", factors.size(), count_c);
    detail::check(earthline_victim_set_armour(victim_c, sheath_c, frequency_c, detail::start(fields_c), detail::start(factors_c), count_c));
    return *this;
}
inline Victim Victim::set_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors) && { return std::move(this->set_armour(sheath, frequency, fields, factors)); }

inline Victim &Victim::set_lossy_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors, double loss_tangent) & {
    const auto victim_c = c_handle();
    const auto sheath_c = detail::to_c(sheath);
    const auto frequency_c = detail::to_c(frequency);
    const auto &fields_c = fields;
    const auto &factors_c = factors;
    const auto loss_tangent_c = detail::to_c(loss_tangent);
    const std::size_t count_c = fields.size();
    detail::agree("factors", "values", factors.size(), count_c);
    detail::check(earthline_victim_set_lossy_armour(victim_c, sheath_c, frequency_c, detail::start(fields_c), detail::start(factors_c), count_c, loss_tangent_c));
    return *this;
}
inline Victim Victim::set_lossy_armour(const std::string &sheath, double frequency, View<double> fields, View<double> factors, double loss_tangent) && { return std::move(this->set_lossy_armour(sheath, frequency, fields, factors, loss_tangent)); }

inline Limit VoltageCurve::at(double duration) const {
    const auto curve_c = c_handle();
    const auto duration_c = detail::to_c(duration);
    earthline_limit *out_c{};
    detail::check(earthline_voltage_curve_at(curve_c, duration_c, &out_c));
    return Limit(adopt, out_c);
}

inline VoltageCurve::VoltageCurve(const std::string &name, View<double> durations, View<double> voltages) {
    const auto name_c = detail::to_c(name);
    const auto &durations_c = durations;
    const auto &voltages_c = voltages;
    earthline_voltage_curve *out_c{};
    const std::size_t count_c = durations.size();
    detail::agree("voltages", "values", voltages.size(), count_c);
    detail::check(earthline_voltage_curve_new(name_c, detail::start(durations_c), detail::start(voltages_c), count_c, &out_c));
    *this = VoltageCurve(adopt, out_c);
}

inline VoltageCurve VoltageCurve::en_50122_ac() {
    earthline_voltage_curve *out_c{};
    detail::check(earthline_voltage_curve_new_en_50122_ac(&out_c));
    return VoltageCurve(adopt, out_c);
}

inline VoltageCurve VoltageCurve::en_50122_dc() {
    earthline_voltage_curve *out_c{};
    detail::check(earthline_voltage_curve_new_en_50122_dc(&out_c));
    return VoltageCurve(adopt, out_c);
}

inline Matrix<double> VoltageCurve::points() const {
    const auto curve_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_voltage_curve_points(curve_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.matrix(2, detail::free_extent).transposed();
}

inline Wall Wall::circle(double x, double height, double radius) {
    const auto x_c = detail::to_c(x);
    const auto height_c = detail::to_c(height);
    const auto radius_c = detail::to_c(radius);
    earthline_wall *out_c{};
    detail::check(earthline_wall_new_circle(x_c, height_c, radius_c, &out_c));
    return Wall(adopt, out_c);
}

inline Wall Wall::polygon(const Matrix<double> &corners) {
    const auto &corners_c = corners.transposed();
    earthline_wall *out_c{};
    if (corners.size()) detail::agree("corners", "columns", corners.columns(), 2);
    const std::size_t count_c = corners.rows();
    detail::check(earthline_wall_new_polygon(detail::start(corners_c), count_c, &out_c));
    return Wall(adopt, out_c);
}

inline Wall &Wall::set_resistivity(double resistivity) & {
    const auto wall_c = c_handle();
    const auto resistivity_c = detail::to_c(resistivity);
    detail::check(earthline_wall_set_resistivity(wall_c, resistivity_c));
    return *this;
}
inline Wall Wall::set_resistivity(double resistivity) && { return std::move(this->set_resistivity(resistivity)); }

inline std::vector<Caveat> Waveforms::caveats() const {
    const auto waveforms_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_waveforms_caveats(waveforms_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline bool Waveforms::is_settled() const {
    const auto waveforms_c = c_handle();
    int32_t out_c{};
    detail::check(earthline_waveforms_is_settled(waveforms_c, &out_c));
    return detail::from_c<bool>(out_c);
}

inline double Waveforms::limiter_energy(std::size_t index) const {
    const auto waveforms_c = c_handle();
    const auto index_c = detail::to_c(index);
    double out_c{};
    detail::check(earthline_waveforms_limiter_energy(waveforms_c, index_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline WaveformsPeakResult Waveforms::peak(Waveform kind, std::size_t index) const {
    const auto waveforms_c = c_handle();
    const auto kind_c = detail::to_c(kind);
    const auto index_c = detail::to_c(index);
    double peak_c{};
    double time_c{};
    detail::check(earthline_waveforms_peak(waveforms_c, kind_c, index_c, &peak_c, &time_c));
    return {detail::from_c<double>(peak_c), detail::from_c<double>(time_c)};
}

inline std::vector<double> Waveforms::times() const {
    const auto waveforms_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_waveforms_times(waveforms_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline double Waveforms::uncertainty(Waveform kind, std::size_t index) const {
    const auto waveforms_c = c_handle();
    const auto kind_c = detail::to_c(kind);
    const auto index_c = detail::to_c(index);
    double out_c{};
    detail::check(earthline_waveforms_uncertainty(waveforms_c, kind_c, index_c, &out_c));
    return detail::from_c<double>(out_c);
}

inline std::vector<double> Waveforms::values(Waveform kind, std::size_t index) const {
    const auto waveforms_c = c_handle();
    const auto kind_c = detail::to_c(kind);
    const auto index_c = detail::to_c(index);
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_waveforms_values(waveforms_c, kind_c, index_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<double> Waves::attenuations() const {
    const auto waves_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_waves_attenuations(waves_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline std::vector<Caveat> Waves::caveats() const {
    const auto waves_c = c_handle();
    earthline_caveats *out_c{};
    detail::check(earthline_waves_caveats(waves_c, &out_c));
    return detail::listed<Caveat>(Caveats(adopt, out_c));
}

inline Waves::Waves(const LineConstants &constants) {
    const auto constants_c = detail::to_c(constants);
    earthline_waves *out_c{};
    detail::check(earthline_waves_new(constants_c, &out_c));
    *this = Waves(adopt, out_c);
}

inline Matrix<Complex> Waves::projector(std::size_t wave) const {
    const auto waves_c = c_handle();
    const auto wave_c = detail::to_c(wave);
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_waves_projector(waves_c, wave_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline std::vector<double> Waves::speeds() const {
    const auto waves_c = c_handle();
    detail::Buffer<double> out_c;
    std::size_t count_c{};
    detail::check(detail::fill([&] { return earthline_waves_speeds(waves_c, out_c.start(), out_c.length(), &count_c); }, out_c));
    return out_c.take<double>();
}

inline Matrix<Complex> Waves::split(View<double> voltages) const {
    const auto waves_c = c_handle();
    const auto &voltages_c = voltages;
    detail::Buffer<Complex> out_c;
    const std::size_t count_c = voltages.size();
    detail::check(detail::fill([&] { return earthline_waves_split(waves_c, detail::start(voltages_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(count_c, detail::free_extent);
}

inline Matrix<Complex> Waves::surge_admittance() const {
    const auto waves_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_waves_surge_admittance(waves_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline Matrix<Complex> Waves::surge_impedance() const {
    const auto waves_c = c_handle();
    detail::Buffer<Complex> out_c;
    detail::check(detail::fill([&] { return earthline_waves_surge_impedance(waves_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.matrix(detail::free_extent, detail::free_extent);
}

inline std::vector<double> weighting_at(Weighting weighting, View<double> frequencies) {
    const auto weighting_c = detail::to_c(weighting);
    const auto &frequencies_c = frequencies;
    detail::Buffer<double> out_c;
    const std::size_t count_c = frequencies.size();
    detail::check(detail::fill([&] { return earthline_weighting_at(weighting_c, detail::start(frequencies_c), count_c, out_c.start(), out_c.length()); }, out_c));
    return out_c.take<double>();
}
inline Cable CableBuilder::build() const { return Cable(*this); }
inline CableRoute CableRouteBuilder::build() const { return CableRoute(*this); }
inline Channel ChannelBuilder::build() const { return Channel(*this); }
inline Circuit CircuitBuilder::build() const { return Circuit(*this); }
inline CrossSection CrossSectionBuilder::build() const { return CrossSection(*this); }
inline FittedLine FittedLineBuilder::build(const Run &run) const { return FittedLine(*this, run); }
inline Grid GridBuilder::build(const Run &run) const { return Grid(*this, run); }
inline Junction JunctionBuilder::build() const { return Junction(*this); }
inline PowerNetwork PowerNetworkBuilder::build() const { return PowerNetwork(*this); }
inline Railway RailwayBuilder::build() const { return Railway(*this); }
inline RodArray RodArrayBuilder::build() const { return RodArray(*this); }
inline Study StudyBuilder::build() const { return Study(*this); }
inline Survey SurveyBuilder::build() const { return Survey(*this); }
inline TestLine TestLineBuilder::build() const { return TestLine(*this); }
inline Tower TowerBuilder::build() const { return Tower(*this); }

}  // namespace earthline

#endif
