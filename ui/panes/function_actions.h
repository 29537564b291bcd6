#pragma once

#include <QAction>
#include <QActionGroup>

#include "core/formats/notation.h"
#include "ui/support/dialogs.h"
#include "ui/support/hub.h"
#include "ui/support/icons.h"
#include "ui/support/widgets.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// The two menu items that save and copy a text, such as a comparison as LaTeX.
struct TextExport : QActionGroup {
    /// `subject` names the text in messages and in the file's name.
    TextExport(QWidget* owner, Hub& hub, const QString& subject, const QString& title,
               const QString& extension, const std::function<std::string()>& write);

    QAction* save;
    QAction* copy;
};

class FunctionPane;

/// The Export, Copy and Send buttons that go with any function or selection of them.
class FunctionActions : public QWidget {
public:
    /// `supply` gives the functions at the moment of use.
    FunctionActions(Hub& hub, std::function<Entries()> supply);
    /// For functions that take a while to get: `order` gives work for another thread.
    using Fetch = std::function<Entries(const std::stop_token&)>;
    FunctionActions(Hub& hub, std::function<Fetch()> order);

    /// Puts texts of the page's own at the head of the Export and Copy menus.
    void offerFirst(std::vector<const TextExport*> texts);
    /// From then on, Send to offers only what can be done with the function in that pane.
    void follow(const FunctionPane& pane) { followed_ = &pane; }
    void fillExportMenu(QMenu& menu) { fillNotations(menu, true); }
    void fillCopyMenu(QMenu& menu) { fillNotations(menu, false); }
    void fillSendMenu(QMenu& menu);
    void copyAs(Notation notation);
    void sendTo(const std::function<void(Hub&, const Entries&)>& page);

private:
    void fillNotations(QMenu& menu, bool toFile);
    void exportAs(Notation notation);
    /// Passes on the functions, or says that there are none.
    void withEntries(const std::function<void(Entries)>& use);
    /// For pages that take one function.
    void withFirst(const std::function<void(const Entry&)>& use);
    void withSearch(void (Hub::*page)(const Settings&));

    Hub& hub_;
    const FunctionPane* followed_ = nullptr;
    std::function<Entries()> supply_;
    std::function<Fetch()> order_;
    std::vector<const TextExport*> texts_;
    QPushButton* save_ =
        withIcon(Icon::Export, menuButton("Export", "Write the function to a file"));
    QPushButton* copy_ =
        withIcon(Icon::Copy, menuButton("Copy", "Put the function on the clipboard"));
    Job fetchJob_{errorsOver(this)};
    Job copyJob_{errorsOver(this)};
    /// A job each, because no export may supersede another.
    std::vector<std::unique_ptr<Job>> exports_;
};

}  // namespace bentscope::ui
