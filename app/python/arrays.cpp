#include <cmath>
#include <cstring>

#include "app/python/binding.h"
#include "core/goal/probe.h"
#include "core/kernel/packing.h"
#include "core/support/text.h"

namespace bentscope::python {
namespace {

using Words = std::span<const Word>;

/// A contiguous two-dimensional array of integers, read as a truth table a row.
class Rows {
public:
    Rows(const py::buffer& array, bool isSigned) : buffer_(array.request()), isSigned_(isSigned) {
        const auto size = static_cast<std::size_t>(buffer_.shape.at(1));
        n_ = std::countr_zero(size);
        if (!std::has_single_bit(size) || n_ < 1 || n_ > kMaxVariables)
            throw Error("a truth table has 2^n values, for n from 1 to {}, and not {}",
                        kMaxVariables, grouped(size));
        code_.width = buffer_.itemsize;
    }

    int n() const { return n_; }
    std::size_t count() const { return buffer_.shape[0]; }

    template <class Take>
    void forEach(const Control& control, Take take) {
        const std::size_t size = rowCount(n_);
        // A row of ones is in either code, so the first other value decides for all rows.
        std::size_t first = 0;
        while (first < count() * size && isAt(first, 1)) ++first;
        code_.signs = isSigned_ && first < count() * size && isAt(first, -1);

        std::vector<Word> words(wordsFor(size));
        // A look at the clock would cost as much as a small function does.
        const std::size_t unchecked = n_ <= 8 ? 63 : 0;
        for (std::size_t row = 0; row < count(); ++row) {
            if ((row & unchecked) == 0) control.check();
            if (!packValues(at(row * size), size, code_, words)) refuse(row);
            take(row, Words(words));
        }
    }

private:
    const char* at(std::size_t index) const {
        return static_cast<const char*>(buffer_.ptr) + index * code_.width;
    }

    /// The low bytes of an integer come first.
    bool isAt(std::size_t index, std::int64_t value) const {
        return std::memcmp(at(index), &value, code_.width) == 0;
    }

    [[noreturn]] void refuse(std::size_t row) const {
        const std::size_t start = row * rowCount(n_);
        std::size_t x = 0;
        while (x + 1 < rowCount(n_) &&
               (isAt(start + x, 1) || isAt(start + x, code_.signs ? -1 : 0)))
            ++x;
        throw Error("the value at [{}{}] is neither {}: truth tables hold bits, or else signs",
                    count() > 1 ? fmt::format("{}, ", row) : "", x,
                    code_.signs ? "1 nor -1" : "0 nor 1");
    }

    py::buffer_info buffer_;
    bool isSigned_;
    int n_ = 0;
    ValueCode code_;
};

/// Fills `values`, which has a double for each row, by what `prepare(control)` gives.
template <class Prepare>
void fill(const py::buffer& values, Rows& rows, Prepare prepare) {
    const py::buffer_info buffer = values.request(true);
    runUnlocked([&](const Control& control) {
        auto measure = prepare(control);
        rows.forEach(control, [&](std::size_t row, Words table) {
            static_cast<double*>(buffer.ptr)[row] = measure(table);
        });
    });
}

/// The whole part of a gauge is the value. A yes is rare, and the plain code confirms it.
double measured(const PropertyRow& row, Probe& probe, int n) {
    if (!row.dearAbove && n <= row.maxVariables) {
        const double gauge = row.gauge(probe);
        if (row.scale == Scale::Ratio) return gauge;
        if (row.scale != Scale::YesNo) return std::floor(gauge);
        if (gauge < 1) return 0;
    }
    const PropertyValue value = row.value(Analysis(probe.function()), probe.control());
    if (!value) throw Error("{} is {}", keyOf(row.property), valueText(row.property, value));
    return *value;
}

void measureProperty(Rows& rows, std::size_t index, const py::buffer& values) {
    const PropertyRow& row = rowOf(valuesOf<Property>().at(index));
    const int n = rows.n();
    if (row.property == Property::Nonlinearity)
        return fill(values, rows, [n](const Control&) {
            return [n, transform = FastSpectrum(n)](Words table) mutable {
                return nonlinearityFromPeak(n, transform.peak(table));
            };
        });
    fill(values, rows, [&](const Control& control) {
        return [&, probe = Probe(n)](Words table) mutable {
            probe.look(table, control);
            return measured(row, probe, n);
        };
    });
}

void measureFitness(Rows& rows, const std::string& name, const py::buffer& values) {
    const int n = rows.n();
    if (n % 2 != 0) throw Error("{} is defined for even n, and not for n = {}", name, n);
    fill(values, rows, [n, fitness = parseName<Fitness>(name, "name")](const Control&) {
        return [=, transform = FastTransform(n)](Words table) mutable {
            return fitnessOf(transform.tally(table, kUsualTarget), n, fitness);
        };
    });
}

/// `values` has a 64-bit integer for each value of the rows.
void measureSpectra(Rows& rows, const py::buffer& values) {
    const py::buffer_info buffer = values.request(true);
    runUnlocked([&](const Control& control) {
        FastSpectrum transform(rows.n());
        rows.forEach(control, [&](std::size_t row, Words table) {
            std::ranges::copy(transform(table),
                              static_cast<std::int64_t*>(buffer.ptr) + row * rowCount(rows.n()));
        });
    });
}

std::vector<SubjectPtr> subjectsOf(Rows& rows) {
    std::vector<SubjectPtr> subjects;
    rows.forEach({}, [&](std::size_t /*row*/, Words table) {
        subjects.push_back(std::make_shared<Subject>(TruthTable(rows.n(), table)));
    });
    return subjects;
}

}  // namespace

void defineArrays(py::module_& module) {
    py::class_<Rows>(module, "Rows")
        .def(py::init<const py::buffer&, bool>())
        .def("tables", subjectsOf)
        .def("values", measureProperty)
        .def("fitnesses", measureFitness)
        .def("spectra", measureSpectra);
}

}  // namespace bentscope::python
