#pragma once

#include <QByteArray>

#include "core/boolean/analysis.h"
#include "core/formats/entry.h"
#include "ui/library/catalogue.h"

// How a function is kept in the library. A change here needs a new schema version.
namespace bentscope::ui {

/// f(0) is the lowest bit of the first byte; padded to a multiple of 8 bytes.
QByteArray bytesOf(const TruthTable& f);
TruthTable tableFrom(int n, const QByteArray& bytes);

/// The SHA-256 of n and the bytes.
QByteArray identityOf(const TruthTable& f);

Verdict verdictClassOf(const Analysis& analysis);

/// A few words for the list, such as "tree, fast, seed 7".
std::string sourceOf(const Entry& entry);

/// The tree, symmetry, settings and origin, as JSON.
std::string provenanceOf(const Entry& entry);
void readProvenance(std::string_view text, Entry& entry);

}  // namespace bentscope::ui
