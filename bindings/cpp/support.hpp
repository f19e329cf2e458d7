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

// The generator writes the rest here.

}  // namespace earthline

#endif
