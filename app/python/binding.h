#pragma once

#include <exception>
#include <mutex>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "core/problem/problem.h"

// What the parts of the module `bentscope._core` share. Its types are in _core.pyi.
namespace bentscope::python {

namespace py = pybind11;

/// The value behind a `Function`. Any thread may use it.
class Subject {
public:
    explicit Subject(TruthTable table) : function(std::move(table)) {}

    /// Worked out on first use.
    const Analysis& analysis() const {
        std::call_once(once_, [&] { analysis_.emplace(function); });
        return *analysis_;
    }

    const TruthTable function;

private:
    mutable std::once_flag once_;
    mutable std::optional<Analysis> analysis_;
};
using SubjectPtr = std::shared_ptr<Subject>;

/// A message of core, with the settings that it names spelled as keywords.
py::str withKeywords(std::string_view message);
/// A file may hold any bytes; those that are not UTF-8 are replaced.
py::str textOf(std::string_view bytes);
py::str jsonText(const Json& json);
/// As 64-bit integers, in which a user's powers of a spectrum have room.
py::bytes widened(std::span<const std::int32_t> values);

/// These two may wait for the interpreter's lock, safely even in a daemon thread at exit.
py::object call(const py::function& function, const py::tuple& arguments);
void withLock(const std::function<void()>& work);

using Work = std::function<void(const Control&)>;

/// Runs `work` without the interpreter's lock. Its control is over once a signal handler has
/// raised an exception, as that of Ctrl-C does, and the exception is then passed on.
void runUnlocked(const Work& work);
/// The same, but it keeps the lock, for work that calls Python all the time.
void runLocked(const Work& work);

/// As `runUnlocked`, for work that has something to show when it is stopped: Ctrl-C raises nothing,
/// and makes the result true. The work may use threads.
bool runKeeping(const Work& work);

void defineFunctions(py::module_& module);
void defineArrays(py::module_& module);
void defineClasses(py::module_& module);
void defineCensus(py::module_& module);
void defineSearch(py::module_& module);

}  // namespace bentscope::python
