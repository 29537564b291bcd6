#include "ui/pages/inspect/document.h"

#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/support/json.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

constexpr StoredFormat kPlaceFormat{"bentscope-inspect", 1};
constexpr const char* kPlaceFile = "place.json";
constexpr const char* kListFile = "list.json";

struct KeptPlace {
    /// Null if nothing was kept.
    CollectionPtr collection{};
    std::size_t index = 0;
    std::optional<Entry> edited{};
};

/// Of a longer or larger list, only the function on show is kept.
bool isWorthKeeping(const Entries& list) {
    std::uint64_t rows = 0;
    for (const Entry& entry : list) rows += entry.function.size();
    return list.size() > 1 && list.size() <= 100'000 && rows <= std::uint64_t{1} << 26;
}

KeptPlace readPlace(const Path& folder) {
    if (std::error_code ignored; !std::filesystem::exists(folder / kPlaceFile, ignored)) return {};
    const Json place = parseFile(folder / kPlaceFile,
                                 [](std::string_view text) { return unseal(text, kPlaceFormat); });
    Entries shown = readText(field<std::string>(place, "shown")).entries;
    const auto hash = optionalField<std::uint64_t>(place, "list");
    std::error_code ignored;
    const bool hasList = hash && std::filesystem::exists(folder / kListFile, ignored);
    const std::string list = hasList ? readFile(folder / kListFile) : "";
    // Another window may have written its own list since.
    if (hash != textHash(list)) return {std::make_shared<const Collection>(std::move(shown))};
    KeptPlace kept{std::make_shared<const Collection>(readText(list).entries),
                   field<std::size_t>(place, "index")};
    kept.index = std::min(kept.index, kept.collection->entries.size() - 1);
    if (field<bool>(place, "edited")) kept.edited = std::move(shown.at(0));
    return kept;
}

}  // namespace

Collection::Collection(Entries all, QString remark, std::vector<Sbox> boxes)
    : entries(std::move(all)),
      table{{"#", "nonlinearity", "degree", "name", "kind", "n", "weight"}},
      remark(std::move(remark)),
      sboxes(std::move(boxes)) {
    if (entries.size() == 1) return;
    for (const Entry& entry : entries) {
        const Analysis a(entry.function);
        table.rows.push_back({Table::number(table.rows.size() + 1), Table::number(a.nonlinearity),
                              Table::number(a.degree), entry.name,
                              a.bent()             ? verdictOf(a)
                              : a.spectrum[0] == 0 ? "Balanced"
                                                   : "",
                              Table::number(a.n()), Table::number(a.function.weight())});
    }
}

const Sbox* Collection::sboxOf(std::size_t index) const {
    // The reader gives each box's output bits, or else each box's components.
    std::size_t bits = 0;
    for (const Sbox& box : sboxes) bits += box.outputs();
    for (const Sbox& box : sboxes) {
        const std::size_t parts =
            bits == entries.size() ? box.outputs() : rowCount(box.outputs()) - 1;
        if (index < parts) return &box;
        index -= parts;
    }
    return nullptr;
}

Document::Document(Entry first)
    : state_(stateOf(std::make_shared<Collection>(Entries{std::move(first)}), 0)) {
    history_.setUndoLimit(200);
}

Document::State Document::stateOf(const CollectionPtr& collection, std::size_t index) {
    return {collection, {collection, &collection->entries.at(index)}, index};
}

/// Undoing and redoing are the same exchange of states.
void Document::change(State state, const QString& what) {
    history_.push(new Undoable(what, [this, other = std::move(state)](bool /*forwards*/) mutable {
        std::swap(state_, other);
        emit changed();
    }));
}

void Document::choose(std::size_t index) {
    // Looking through the list is no step to undo, unless it leaves an edit behind.
    if (state_.edited) return change(stateOf(state_.collection, index), "choosing a function");
    state_ = stateOf(state_.collection, index);
    emit changed();
}

void Document::edit(Entry entry, const QString& what) {
    change({state_.collection, std::make_shared<const Entry>(std::move(entry)), state_.index, true},
           what);
}

DocumentKeeper::DocumentKeeper(Hub& hub, Document& document)
    : hub_(hub),
      document_(document),
      folder_(dataDirectory() / "inspect"),
      job_([this](const QString& message) {
          emit hub_.say("Inspect could not be put back as it was. " + message);
      }) {
    connect(&document, &Document::changed, this, [this] {
        job_.cancel();
        if (!pause_.isActive()) pause_.start();
    });
    // What was kept comes back, unless the document changes first.
    job_.start([folder = folder_](const std::stop_token&) { return readPlace(folder); },
               [this](KeptPlace kept) {
                   if (!kept.collection) return;
                   document_.open(kept.collection, {});
                   document_.choose(kept.index);
                   document_.history().clear();
                   if (kept.edited) document_.edit(std::move(*kept.edited), "the changes");
                   pause_.stop();
               });
}

DocumentKeeper::~DocumentKeeper() {
    if (pause_.isActive()) keep();
}

void DocumentKeeper::keep() {
    disk_.post([this, list = document_.collection(), shown = document_.entry(),
                index = document_.index(), edited = document_.isEdited()] {
        try {
            makeDirectories(folder_);
            Json place = stamp(kPlaceFormat);
            place["shown"] = writeEntries({shown.get(), 1}, Notation::Json);
            place["index"] = index;
            place["edited"] = edited;
            if (isWorthKeeping(list->entries)) {
                if (written_.lock() != list) {
                    const std::string text = writeEntries(list->entries, Notation::Json);
                    writeFile(folder_ / kListFile, text);
                    written_ = list;
                    writtenHash_ = textHash(text);
                }
                place["list"] = writtenHash_;
            }
            writeFile(folder_ / kPlaceFile, seal(std::move(place)));
        } catch (const std::exception& error) {
            job_.post([this, message = messageOf(error)] {
                emit hub_.say("Inspect will not be as it is now at the next start. " + message);
            });
        }
    });
}

}  // namespace bentscope::ui
