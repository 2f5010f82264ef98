#include "tests/gui/gui_fixture.h"

#include "app/simulator/demo.h"
#include "ui/widgets/theme.h"

#include "tests/gui/accessibility.h"
#include "tests/support/runner.h"
#include <QAbstractItemModelTester>
#include <QMimeData>
#include <QTest>

namespace meshdeck::test {
namespace {

constexpr int patience = 20'000;

QString textOf(const QAbstractItemModel& model, const QModelIndex& parent)
{
    QString text;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        for (int column = 0; column < model.columnCount(parent); ++column)
            text += model.index(row, column, parent).data().toString() + '|';
        text += '\n' + textOf(model, model.index(row, 0, parent));
    }
    return text;
}

/// To each of our models that any view has by now. A model that breaks Qt's rules from then on fails the test.
void addModelTesters()
{
    for (const QWidget* widget : QApplication::allWidgets()) {
        const auto* view = qobject_cast<const QAbstractItemView*>(widget);
        QAbstractItemModel* model = view ? view->model() : nullptr;
        const bool isOurs = model && QByteArrayView(model->metaObject()->className()).startsWith("meshdeck::");
        if (isOurs && !model->findChild<QAbstractItemModelTester*>())
            new QAbstractItemModelTester(model, model);
    }
}

/// Off screen no window manager gives the focus back when a dialog closes.
QWidget* focusedWidget()
{
    QWidget* top = QApplication::activeModalWidget();
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (!top && window->isVisible() && qobject_cast<QMainWindow*>(window))
            top = window;
    }
    top->activateWindow();
    std::ignore = QTest::qWaitForWindowActive(top);
    return top->focusWidget() ? top->focusWidget() : top;
}

} // namespace

GuiFixture::GuiFixture(QMap<QString, QString> settings, const QString& directory)
{
    constexpr auto role = service::Options::Role::Console;
    if (!settings.contains("listen"))
        settings["listen"] = "127.0.0.1:0";
    QSettings().clear();
    ui::applyTheme(ui::Theme::Light);
    m_console =
        std::make_unique<console::Console>(service::Options{directory.isEmpty() ? cli.data : directory, role, settings},
                                           simulator::Demo::serviceOptions(cli.file("demo"), role));
    window().resize(1280, 720);
    window().show();
    m_console->openOwn();
    std::ignore = QTest::qWaitForWindowActive(&window());
    std::ignore = QTest::qWaitFor([this] { return client().isConnected(); }, patience);
}

QString GuiFixture::address() const
{
    std::ignore = QTest::qWaitFor([this] { return text("listenAddress").startsWith("Listening"); }, patience);
    return text("listenAddress").section(' ', -1);
}

QString GuiFixture::text(const QString& name) const
{
    const auto isShown = [&] { return find<QLabel>(name) || find<QLineEdit>(name) || find<QAbstractItemView>(name); };
    if (!QTest::qWaitFor(isShown, patience)) {
        failTest("No label, field or view " + name + " appeared.");
        return {};
    }
    if (const auto* label = find<QLabel>(name))
        return label->text();
    if (const auto* field = find<QLineEdit>(name))
        return field->text();
    addModelTesters();
    return textOf(*find<QAbstractItemView>(name)->model(), {});
}

bool GuiFixture::click(const QString& name) const
{
    const auto isReady = [&] {
        const auto* button = find<QAbstractButton>(name);
        return button && button->isEnabled() && button->height() > 0; // A new one has no size until it is laid out.
    };
    if (!QTest::qWaitFor(isReady, patience)) {
        qWarning("No button %s appeared.", qPrintable(name));
        return false;
    }
    if (const QWidget* dialog = QApplication::activeModalWidget(); dialog && !isAccessible(*dialog))
        return false;
    addModelTesters();
    auto* button = find<QAbstractButton>(name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    return true;
}

bool GuiFixture::clickDevice(Eui64 eid, Qt::KeyboardModifiers modifiers) const
{
    QModelIndex cell;
    const auto isListed = [&] {
        for (int row = 0; table() && table()->devices().isCurrent() && row < table()->devices().heldRowCount(); ++row) {
            cell = table()->model()->index(table()->devices().firstHeldRow() + row, views::deviceColumnOf("eid"));
            if (table()->devices().eidAt(cell.row()) == eid.value)
                return true;
        }
        return false;
    };
    if (!QTest::qWaitFor(isListed, patience))
        return false;
    table()->setFocus();
    QTest::mouseClick(table()->viewport(), Qt::LeftButton, modifiers, table()->visualRect(cell).center());
    return true;
}

void GuiFixture::clickTab(int tab) const
{
    auto* tabs = find<QTabBar>({});
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
}

bool GuiFixture::trigger(const QString& name) const
{
    auto* action = window().currentPage().findChild<QAction*>(name);
    if (!QTest::qWaitFor([&] { return action && action->isEnabled(); }, patience))
        return false;
    action->trigger();
    return true;
}

void GuiFixture::drop(const QString& name, const QByteArray& content) const
{
    writeFile(cli.file(name), content);
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(cli.file(name))});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent release({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
    for (QEvent* event : std::initializer_list<QEvent*>{&enter, &release})
        QApplication::sendEvent(&window().currentPage(), event);
}

bool GuiFixture::goTo(const QString& typed, const QString& expected) const
{
    window().findChild<QAction*>("openPalette")->trigger();
    type("paletteText", typed);
    if (!QTest::qWaitFor([&] { return text("paletteList").section('\n', 0, 0).contains(expected); }, patience)) {
        qWarning("The palette lists: %s", qPrintable(text("paletteList")));
        return false;
    }
    QTest::keyClick(find<QLineEdit>("paletteText"), Qt::Key_Return);
    QTest::qWait(1); // The entry opens in the next turn of the event loop.
    return true;
}

void GuiFixture::press(const QKeySequence& keys)
{
    QTest::keyClick(focusedWidget(), keys[0].key(), keys[0].keyboardModifiers());
}

void GuiFixture::typeBlindly(const QString& text)
{
    for (const QChar key : text) // A Tab among them moves the focus.
        QTest::keyClicks(focusedWidget(), key);
}

void GuiFixture::type(const QString& name, const QString& text) const
{
    auto* field = find<QLineEdit>(name);
    QVERIFY2(field, qPrintable(name));
    field->selectAll();
    QTest::keyClicks(field, text);
}

} // namespace meshdeck::test
