#include "ui/pages/evolve/records_dialog.h"

#include <QDialog>

#include "ui/support/widgets.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

void showRecords(QWidget* parent, Hub& hub, const std::vector<RecordFind>& finds,
                 const std::function<void(const PublishedRecord&)>& beat) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Records");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(parent->size() * 0.8);
    auto* table = new TableView("Records table");
    table->setTable(tableOf(finds));
    table->view()->setSelectionMode(QAbstractItemView::SingleSelection);
    table->markRow(0);
    const auto withChosen = [=](const std::function<void(const RecordFind&)>& use) {
        return [=] {
            for (const std::size_t chosen : table->selectedRows()) use(finds[chosen]);
            dialog->accept();
        };
    };
    QPushButton* open = button(
        "Open and check", "Show our function in Inspect, which works out its properties anew",
        withChosen([&hub](const RecordFind& find) { emit hub.inspect({find.entry}); }));
    QPushButton* search =
        button("Try to beat it", "Put its goal in the form, ready for Start",
               withChosen([beat](const RecordFind& find) { beat(find.published); }));
    QLabel* about = textLabel(
        "About the records",
        "The highest nonlinearity that we know to be published for each kind of function, beside "
        "the best that Bentscope has found. Some records also limit the absolute indicator.");
    stackOn(dialog,
            {about, table,
             row({nullptr, open, search, button("Close", {}, [dialog] { dialog->reject(); })})},
            table)
        ->unsetContentsMargins();
    QObject::connect(table, &TableView::rowActivated, open, &QPushButton::click);
    dialog->open();
}

}  // namespace bentscope::ui
