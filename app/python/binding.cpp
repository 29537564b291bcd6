#include "app/python/binding.h"

#include <thread>

#include "core/support/json.h"

namespace bentscope::python {
namespace {

constexpr std::chrono::milliseconds kBetweenSignalChecks(50);

/// Makes a call of Python's C interface that may wait for the lock. At exit Python ends a daemon
/// thread there, by unwinding it. Our objects must not be destroyed without the lock, so the thread
/// stays here instead.
void enterPython(const std::function<void()>& call) {
    struct Guard {
        bool returned = false;
        ~Guard() {
            if (returned) return;
            for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
        }
    } guard;
    call();
    guard.returned = true;
}

}  // namespace

py::str withKeywords(std::string_view message) {
    return textOf(spelled(message, [](const Mention& mention) {
        if (mention.value.empty()) return mention.key;
        if (mention.value.find('\\') != std::string::npos)
            return fmt::format("{}=r\"{}\"", mention.key, mention.value);
        const bool isNumber = mention.value.find_first_not_of("0123456789.") == std::string::npos;
        const char* quote = isNumber ? "" : "\"";
        return fmt::format("{}={}{}{}", mention.key, quote, mention.value, quote);
    }));
}

py::str textOf(std::string_view bytes) {
    PyObject* text = PyUnicode_DecodeUTF8(bytes.data(), std::ssize(bytes), "replace");
    if (text == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::str>(text);
}

py::str jsonText(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

py::bytes widened(std::span<const std::int32_t> values) {
    const std::vector<std::int64_t> wide(values.begin(), values.end());
    return {reinterpret_cast<const char*>(wide.data()), wide.size() * sizeof(std::int64_t)};
}

py::object call(const py::function& function, const py::tuple& arguments) {
    PyObject* value = nullptr;
    enterPython([&] { value = PyObject_CallObject(function.ptr(), arguments.ptr()); });
    if (value == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::object>(value);
}

void withLock(const std::function<void()>& work) {
    std::optional<py::gil_scoped_acquire> lock;
    enterPython([&] { lock.emplace(); });
    work();
}

void runLocked(const Work& work) {
    std::exception_ptr raised;
    work(Control([&] {
        if (!raised && PyErr_CheckSignals() != 0)
            raised = std::make_exception_ptr(py::error_already_set());
        return raised != nullptr;
    }));
    if (raised) std::rethrow_exception(raised);
}

void runUnlocked(const Work& work) {
    std::atomic<bool> raised = false;
    const std::thread::id caller = std::this_thread::get_id();
    auto checked = Clock::now();
    const auto lock = [state = PyEval_SaveThread()] {
        enterPython([state] { PyEval_RestoreThread(state); });
    };
    const Control control([&] {
        if (!raised && std::this_thread::get_id() == caller &&
            Clock::now() - checked >= kBetweenSignalChecks) {
            lock();
            raised = PyErr_CheckSignals() != 0;
            PyEval_SaveThread();
            checked = Clock::now();
        }
        return raised.load();
    });
    std::exception_ptr failure;
    try {
        work(control);
    } catch (...) {
        failure = std::current_exception();
    }
    lock();
    if (raised) throw py::error_already_set();
    if (failure) std::rethrow_exception(failure);
}

bool runKeeping(const Work& work) {
    bool finished = false;
    try {
        runUnlocked([&](const Control& control) {
            // Only this thread sees signals, so it must not be the one that waits for helpers.
            std::stop_source stop;
            auto done = std::async(std::launch::async, [&] { work(Control(stop.get_token())); });
            while (done.wait_for(kBetweenSignalChecks) != std::future_status::ready)
                if (control.isOver()) stop.request_stop();
            done.get();
            finished = true;
        });
    } catch (const py::error_already_set& raised) {
        if (!finished || !raised.matches(PyExc_KeyboardInterrupt)) throw;
        return true;
    }
    return false;
}

}  // namespace bentscope::python

PYBIND11_MODULE(_core, module) {
    using namespace bentscope::python;
    module.attr("version") = BENTSCOPE_VERSION;
    // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
    py::register_local_exception_translator([](std::exception_ptr thrown) {
        try {
            if (thrown) std::rethrow_exception(thrown);
        } catch (const bentscope::Error& error) {
            PyErr_SetObject(PyExc_ValueError, withKeywords(error.what()).ptr());
        }
    });
    defineFunctions(module);
    defineArrays(module);
    defineClasses(module);
    defineCensus(module);
    defineSearch(module);
}
