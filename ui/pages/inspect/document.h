#pragma once

#include <QUndoStack>

#include "core/boolean/sbox.h"
#include "core/support/table.h"
#include "ui/support/hub.h"
#include "ui/support/widgets.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// Functions that came in together, with a row of properties for each if there are several.
struct Collection {
    explicit Collection(Entries all, QString remark = {}, std::vector<Sbox> boxes = {});

    /// The S-box that a function is a part of; null if there is none.
    const Sbox* sboxOf(std::size_t index) const;

    Entries entries;
    Table table;
    /// What holds of them as a whole.
    QString remark;
    std::vector<Sbox> sboxes;
};
using CollectionPtr = std::shared_ptr<const Collection>;

/// What the Inspect page shows. Every change, opening included, can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Entry first);

    void open(const CollectionPtr& list, const QString& what) { change(stateOf(list, 0), what); }
    void choose(std::size_t index);
    void edit(Entry entry, const QString& what);

    const CollectionPtr& collection() const { return state_.collection; }
    const std::shared_ptr<const Entry>& entry() const { return state_.entry; }
    /// The place in the collection of the function on show, or of the one that it came from.
    std::size_t index() const { return state_.index; }
    /// The function on show is not one of the collection as it came.
    bool isEdited() const { return state_.edited; }
    QUndoStack& history() { return history_; }

signals:
    void changed();

private:
    struct State {
        CollectionPtr collection;
        std::shared_ptr<const Entry> entry;
        std::size_t index = 0;
        bool edited = false;
    };

    static State stateOf(const CollectionPtr& collection, std::size_t index);
    void change(State state, const QString& what);

    State state_;
    QUndoStack history_;
};

/// Writes a document down soon after each change, and puts it back at the next start.
class DocumentKeeper : public QObject {
public:
    /// The document must outlive the keeper.
    DocumentKeeper(Hub& hub, Document& document);
    ~DocumentKeeper() override;

private:
    void keep();

    Hub& hub_;
    Document& document_;
    Path folder_;
    Delay pause_{1000, [this] { keep(); }};
    Job job_;
    /// The list that is on the disk, and the hash of its file. Only `disk_` touches them.
    std::weak_ptr<const Collection> written_;
    std::uint64_t writtenHash_ = 0;
    DiskThread disk_;
};

}  // namespace bentscope::ui
