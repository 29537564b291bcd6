#pragma once

#include "core/classes/classify.h"
#include "ui/pages/compare/invariant_table.h"
#include "ui/pages/page.h"
#include "ui/panes/verdict_bar.h"

namespace bentscope::ui {

/// Two functions side by side, with the substitution between them or the reason that there is
/// none. It is built when first needed.
class ComparePage : public Page {
public:
    explicit ComparePage(Hub& hub);

    /// Two functions are f and g. One alone is g if f is waiting for it, and otherwise f.
    void take(const Entries& entries);
    /// Takes the functions of a file in the same way, or the first of them for one side.
    void openFile(const QString& path, std::optional<std::size_t> side = {}) {
        if (!path.isEmpty()) read([path] { return readFile(toPath(path)); }, path, side);
    }
    void setPresenting(bool presenting) override;

private:
    struct Side {
        std::optional<Entry> entry;
        FunctionPane* pane = nullptr;
        Readout* title = nullptr;
        Readout* formula = nullptr;
    };

    void build();
    /// Returns its part of the question.
    QWidget* buildSide(std::size_t index);
    /// With a side, the first function goes there, and the other side stays as it is.
    void read(const std::function<std::string()>& bytes, const QString& source,
              std::optional<std::size_t> side);
    void showTitles();
    void showSides();
    void decide();
    void showOutcome(std::optional<Likeness> likeness, const QString& headline,
                     const QString& reason);
    void showLikeness(const Likeness& likeness, const QString& remark);

    std::array<Side, 2> sides_;
    bool presenting_ = false;
    std::optional<Likeness> likeness_;
    Choice<Equivalence>* equivalence_ = nullptr;
    QWidget* question_ = nullptr;
    QPushButton* swap_ = nullptr;
    QPushButton* work_ = nullptr;
    QPushButton* export_ = nullptr;
    QPushButton* copy_ = nullptr;
    TextExport* asSage_ = nullptr;
    QPlainTextEdit* substitution_ = nullptr;
    InvariantTable* invariants_ = nullptr;
    IconLabel* warnings_ = nullptr;
    VerdictBar* verdict_ = nullptr;
    QElapsedTimer clock_;
    QTimer ticks_;
    Job readJob_{errorsOver(this)};
    Job portraitJob_{errorsOver(this)};
    Job compareJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
