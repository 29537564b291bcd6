#include "ui/panes/function_actions.h"

#include <QApplication>
#include <QClipboard>

#include "core/classes/atlas.h"
#include "core/formats/write/writing.h"
#include "core/search/limits.h"
#include "ui/panes/function_pane.h"

namespace bentscope::ui {

TextExport::TextExport(QWidget* owner, Hub& hub, const QString& subject, const QString& title,
                       const QString& extension, const std::function<std::string()>& write)
    : QActionGroup(owner), save(addAction(title + "…")), copy(addAction(title)) {
    connect(save, &QAction::triggered, owner, [=, &hub] {
        attempt(owner, [&] {
            const std::string text = write();
            const QString path = askSavePath(owner, "Export the " + subject, subject, extension);
            if (path.isEmpty()) return;
            writeFile(toPath(path), text);
            emit hub.say("Wrote the " + subject + " to " + path);
        });
    });
    connect(copy, &QAction::triggered, owner, [=, &hub] {
        attempt(owner, [&] {
            QApplication::clipboard()->setText(qs(write()));
            emit hub.say("Copied the " + subject + '.');
        });
    });
}

FunctionActions::FunctionActions(Hub& hub, std::function<Entries()> supply)
    : hub_(hub), supply_(std::move(supply)) {
    QPushButton* send =
        withIcon(Icon::Send, menuButton("Send to", "Take the function to another page"));
    offerFirst({});
    fillWhenShown(send->menu(), std::bind_front(&FunctionActions::fillSendMenu, this));
    rowOn(this, {save_, copy_, send});
}

FunctionActions::FunctionActions(Hub& hub, std::function<Fetch()> order)
    : FunctionActions(hub, std::function<Entries()>()) {
    order_ = std::move(order);
}

void FunctionActions::offerFirst(std::vector<const TextExport*> texts) {
    texts_ = std::move(texts);
    for (const QPushButton* each : {save_, copy_}) each->menu()->clear();
    fillExportMenu(*save_->menu());
    fillCopyMenu(*copy_->menu());
}

void FunctionActions::fillSendMenu(QMenu& menu) {
    const PortraitPtr shown = followed_ != nullptr ? followed_->portrait() : nullptr;
    const auto offer = [&](const QString& text, const std::function<void()>& send,
                           const QString& obstacle = {}) {
        menu.addAction(obstacle.isEmpty() ? text : text.section(',', 0, 0) + ": " + obstacle, this,
                       send)
            ->setEnabled(obstacle.isEmpty());
    };
    const QString noSearch = !shown                   ? ""
                             : !shown->entry.settings ? "it did not come from a search"
                             : !isReplayable(*shown->entry.settings)
                                 ? "its search cannot be repeated here"
                                 : "";
    const bool isInAtlas = !shown || (shown->n() <= kMaxAtlasVariables &&
                                      (shown->analysis.selfDual || shown->analysis.antiSelfDual));
    offer("Inspect", [this] { sendTo(&Hub::inspect); });
    offer("Improve, by a search that starts from it", [this] { sendTo(&Hub::improve); });
    offer("Library", [this] { sendTo(&Hub::keep); });
    offer("Compare, with another function", [this] { sendTo(&Hub::compare); });
    offer(
        "Atlas, to mark on the map", [this] { sendTo(&Hub::showInAtlas); },
        isInAtlas ? "" : "it has the self-dual kinds up to n = 8");
    offer("Construct, as seed functions", [this] { sendTo(&Hub::useAsSeeds); });
    offer("Evolve, to replay its search", [this] { withSearch(&Hub::replay); }, noSearch);
    offer(
        "Study, to run its search many times", [this] { withSearch(&Hub::offerSearch); }, noSearch);
    offer("Learn, for a lesson on it",
          [this] { withFirst([this](const Entry& entry) { emit hub_.explain(entry); }); });
}

void FunctionActions::sendTo(const std::function<void(Hub&, const Entries&)>& page) {
    withEntries([this, page](const Entries& entries) { emit page(hub_, entries); });
}

void FunctionActions::fillNotations(QMenu& menu, bool toFile) {
    for (const TextExport* text : texts_) menu.addAction(toFile ? text->save : text->copy);
    if (!texts_.empty()) menu.addSeparator();
    for (const Notation notation : valuesOf<Notation>())
        if (canWrite(notation))
            menu.addAction(qs(titleOf(notation)) + (toFile ? "…" : ""), this,
                           [=, this] { toFile ? exportAs(notation) : copyAs(notation); });
}

void FunctionActions::withEntries(const std::function<void(Entries)>& use) {
    const auto pass = [this, use](Entries entries) {
        if (entries.empty()) return emit hub_.say("There is no function here yet.");
        attempt(this, [&] { use(std::move(entries)); });
    };
    attempt(this, [&] {
        if (!order_) return pass(supply_());
        fetchJob_.start(order_(), pass);
    });
}

void FunctionActions::withFirst(const std::function<void(const Entry&)>& use) {
    withEntries([this, use](const Entries& entries) {
        use(entries.front());
        if (entries.size() > 1)
            emit hub_.say(qs("Took the first of " + counted(entries.size(), "function") + '.'));
    });
}

void FunctionActions::withSearch(void (Hub::*page)(const Settings&)) {
    withFirst([this, page](const Entry& entry) {
        if (!entry.settings)
            throw Error("this function did not come from a search, so there is none to repeat");
        requireReplayable(*entry.settings);
        emit(hub_.*page)(*entry.settings);
    });
}

void FunctionActions::exportAs(Notation notation) {
    withEntries([this, notation](Entries entries) {
        const QString path =
            askSavePath(this, "Export as " + qs(titleOf(notation)),
                        entries.size() == 1 ? "function" : "functions", qs(extensionOf(notation)));
        if (path.isEmpty()) return;
        std::erase_if(exports_, [](const auto& job) { return !job->isBusy(); });
        exports_.emplace_back(std::make_unique<Job>(errorsOver(this)))
            ->start(
                [entries = std::move(entries), notation, path](const std::stop_token& stop) {
                    writeFile(toPath(path), writeEntries(entries, notation, Control(stop)));
                    return entries.size();
                },
                [this, path](std::size_t count) {
                    emit hub_.say(qs("Wrote " + counted(count, "function") + " to ") + path);
                });
    });
}

void FunctionActions::copyAs(Notation notation) {
    withEntries([this, notation](Entries entries) {
        const QString copied = qs("Copied " + counted(entries.size(), "function") + " as ") +
                               qs(titleOf(notation)) + '.';
        copyJob_.start(
            [entries = std::move(entries), notation](const std::stop_token& stop) {
                return qs(writeEntries(entries, notation, Control(stop))).trimmed();
            },
            [this, copied](const QString& text) {
                QApplication::clipboard()->setText(text);
                emit hub_.say(copied);
            });
    });
}

}  // namespace bentscope::ui
