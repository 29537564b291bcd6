#pragma once

#include "core/support/files.h"
#include "ui/pages/inspect/document.h"
#include "ui/support/widgets.h"
#include "ui/worker/disk_thread.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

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
