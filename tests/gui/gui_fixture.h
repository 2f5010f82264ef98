#pragma once

#include "app/console/console.h"
#include "models/base/eui64.h"
#include "tests/support/programs.h"
#include "ui/devices/device_table_view.h"

#include <QtWidgets>

namespace meshdeck::test {

/// A console on a data directory of its own, and an operator's hands and eyes. They reach only what is visible,
/// by object name, and wait for it to appear.
class GuiFixture {
public:
    explicit GuiFixture(QMap<QString, QString> settings = {}, const QString& directory = {});

    [[nodiscard]] ui::MainWindow& window() const { return m_console->window(); }
    [[nodiscard]] api::Client& client() const { return m_console->client(); }
    [[nodiscard]] console::Console& console() const { return *m_console; }
    /// The service's CSMP address, as the status bar shows it.
    [[nodiscard]] QString address() const;

    /// Null if none is visible now. An open dialog hides the window.
    template <typename Widget>
    [[nodiscard]] Widget* find(const QString& name) const
    {
        const QWidget* top = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window();
        for (Widget* widget : top->findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        return nullptr;
    }
    [[nodiscard]] ui::DeviceTableView* table() const { return find<ui::DeviceTableView>("deviceTable"); }
    /// Of a label, a field, or a view with `|` between cells. The test fails if none appears.
    [[nodiscard]] QString text(const QString& name) const;

    /// In a dialog, it also fails unless that is accessible.
    [[nodiscard]] bool click(const QString& name) const;
    [[nodiscard]] bool clickDevice(Eui64 eid, Qt::KeyboardModifiers modifiers = {}) const;
    void clickTab(int tab) const;
    /// An entry of the device table's menu.
    [[nodiscard]] bool trigger(const QString& name) const;
    /// Opens the command palette, types, waits for the first entry to have `expected`, and presses Enter.
    [[nodiscard]] bool goTo(const QString& typed, const QString& expected) const;
    /// Into whatever has the focus.
    static void press(const QKeySequence& keys);
    static void typeBlindly(const QString& text);
    void type(const QString& name, const QString& text) const;
    /// Writes a file, and drops it on the page.
    void drop(const QString& name, const QByteArray& content) const;

    CliFixture cli;

private:
    std::unique_ptr<meshdeck::console::Console> m_console;
};

} // namespace meshdeck::test
