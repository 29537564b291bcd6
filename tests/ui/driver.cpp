#include "tests/ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTextDocumentFragment>
#include <QTimer>

#include "core/formats/read/reading.h"
#include "ui/pages/run_page.h"
#include "ui/support/storage.h"

namespace bentscope::test {

void finishLayouts() {
    struct Watcher : QObject {
        bool sawChange = true;
        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            const QEvent::Type type = event->type();
            sawChange |= type == QEvent::LayoutRequest || type == QEvent::Resize ||
                         type == QEvent::PolishRequest || type == QEvent::FontChange;
            return false;
        }
    } watcher;
    QApplication::instance()->installEventFilter(&watcher);
    while (std::exchange(watcher.sawChange, false)) {
        QApplication::sendPostedEvents();
        QApplication::processEvents();
    }
}

QString plainTextOf(const QWidget& widget) {
    QString text = widget.property("text").toString();
    if (widget.property("textFormat").toInt() != Qt::RichText) return text;
    return QTextDocumentFragment::fromHtml(text).toPlainText();
}

Driver::Driver(QString home) : home_(std::move(home)) {
    if (home_.isEmpty()) home_ = ui::fromPath(scratch_.emplace().path());
    qputenv("XDG_DATA_HOME", path("data").toLocal8Bit());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, path("config"));
    ui::prepareApplication();
    restart();
}

void Driver::restart() {
    quit();
    window_ = std::make_unique<ui::MainWindow>();
    // The platform's screen is too small for it, so it would open maximised.
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1280, 720);
    window_->show();
    if (!QTest::qWaitForWindowExposed(window_.get())) throw Error("the window did not appear");
}

void Driver::killAndRestart() {
    namespace fs = std::filesystem;
    const Path frozen = ui::toPath(path("frozen"));
    const std::array<Path, 2> kept{"runs", "inspect"};
    // A file that is replaced meanwhile may be missed, which is worse than any kill.
    std::error_code ignored;
    fs::create_directories(frozen);
    for (const Path& part : kept)
        fs::copy(ui::dataDirectory() / part, frozen / part, fs::copy_options::recursive, ignored);
    quit();
    for (const Path& part : kept) {
        fs::remove_all(ui::dataDirectory() / part);
        fs::rename(frozen / part, ui::dataDirectory() / part, ignored);
    }
    restart();
}

QString Driver::path(const QString& name) const {
    return home_ + '/' + name;
}

void Driver::turnTo(const QString& page) const {
    pick({}, page);
}

QWidget* Driver::page() const {
    return window_->findChild<QTabWidget*>("Pages")->currentWidget();
}

QWidget* Driver::scope() const {
    return QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget()
                                                        : page();
}

void Driver::click(const QString& name) const {
    auto* button = find<QAbstractButton>(name);
    if (!button->isEnabled() || !button->isVisible())
        throw Error("{} cannot be clicked", name.toStdString());
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void Driver::choose(const QString& box, const QString& item) const {
    auto* choice = find<QComboBox>(box);
    if (!choice->isEnabled() || choice->findText(item) < 0)
        throw Error("{} does not offer {}", box.toStdString(), item.toStdString());
    choice->setCurrentText(item);
}

void Driver::type(const QString& field, const QString& text) const {
    auto* edit = find<QLineEdit>(field);
    edit->clear();
    QTest::keyClicks(edit, text);
}

void Driver::pick(const QString& button, const QString& item) const {
    const QList<QMenu*> menus = button.isEmpty() ? window_->menuBar()->findChildren<QMenu*>()
                                                 : QList{find<QPushButton>(button)->menu()};
    for (QMenu* menu : menus) {
        if (!button.isEmpty()) emit menu->aboutToShow();
        for (QAction* action : menu->actions())
            if (action->text().remove('&').startsWith(item) && action->isEnabled())
                return action->trigger();
    }
    throw Error("no menu offers {}", item.toStdString());
}

void Driver::clickCell(Row row) const {
    auto* mirror = find<ui::MirrorView>("Mirror");
    QTest::mouseClick(mirror, Qt::LeftButton, {}, mirror->centreOf(row));
}

void Driver::clickSpectrum(Row row) const {
    auto* mirror = find<ui::MirrorView>("Mirror");
    QTest::mouseClick(mirror, Qt::LeftButton, {},
                      mirror->centreOf(row, ui::MirrorView::Side::Spectrum));
}

QString Driver::text(const QString& name) const {
    return plainTextOf(*find<QWidget>(name));
}

Analysis Driver::copied() const {
    QClipboard& clipboard = *QApplication::clipboard();
    clipboard.clear();
    pick({}, "Copy function as hex");
    if (!QTest::qWaitFor([&] { return !clipboard.text().isEmpty(); }, kPatience))
        throw Error("nothing was copied");
    return Analysis(readText(clipboard.text().toStdString()).entries.at(0).function);
}

const ui::SearchRunner& Driver::runner() const {
    return dynamic_cast<ui::RunPage&>(*page()).runner();
}

const ui::RunKeeper& Driver::keeper() const {
    return dynamic_cast<ui::RunPage&>(*page()).keeper();
}

void Driver::whenModal(const std::function<bool(QWidget*)>& act) const {
    auto* timer = new QTimer(window_.get());
    QObject::connect(timer, &QTimer::timeout, timer, [timer, act] {
        if (act(QApplication::activeModalWidget())) timer->stop();
    });
    timer->start(10);
}

void Driver::answerFileDialog(const QString& file) const {
    whenModal([file](QWidget* modal) {
        auto* dialog = qobject_cast<QFileDialog*>(modal);
        if (dialog == nullptr) return false;
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(file);
        static_cast<QDialog*>(dialog)->accept();
        return true;
    });
}

void Driver::answerQuestion(int standardButton) const {
    whenModal([standardButton](QWidget* modal) {
        auto* box = qobject_cast<QMessageBox*>(modal);
        if (box != nullptr)
            box->button(static_cast<QMessageBox::StandardButton>(standardButton))->click();
        return box != nullptr;
    });
}

QString Driver::dismissMessage() {
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (box == nullptr) return {};
    QString message = box->text();
    box->accept();
    return message;
}

}  // namespace bentscope::test
