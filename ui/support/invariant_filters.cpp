#include "ui/support/invariant_filters.h"

#include <QRegularExpression>

namespace bentscope::ui {

QLineEdit* rangeEdit(const QString& name, const QString& what) {
    return optionalEdit(name, what + ". Give a number, or a range: 10-14, 16- or -4.", "any");
}

WholeRange rangeIn(const QLineEdit* edit) {
    static const QRegularExpression kRange("^([0-9]*)([-–]?)([0-9]*)$");
    const QRegularExpressionMatch match = kRange.match(edit->text().remove(',').remove(' '));
    if (!match.hasMatch())
        throw Error("{} must be a whole number, or a range such as 10-14, 16- or -4",
                    edit->accessibleName().toStdString());
    const auto end = [&](int part) {
        const std::string digits = match.captured(part).toStdString();
        return digits.empty() ? std::nullopt : std::optional(Count(digits, 10));
    };
    return {end(1), end(match.capturedLength(2) > 0 ? 3 : 1)};
}

InvariantFilters::InvariantFilters() {
    maiorana_->addItems({"any", "inside", "outside"});
    addFields(formOn(this), {rank_, linearityIndex_, automorphisms_, maiorana_});
}

InvariantFilter InvariantFilters::filter() const {
    const int side = maiorana_->currentIndex();
    return {rangeIn(rank_), rangeIn(linearityIndex_), rangeIn(automorphisms_),
            side == 0 ? std::nullopt : std::optional(side == 1)};
}

void InvariantFilters::clear() {
    for (QLineEdit* edit : {rank_, linearityIndex_, automorphisms_}) edit->clear();
    maiorana_->setCurrentIndex(0);
}

}  // namespace bentscope::ui
