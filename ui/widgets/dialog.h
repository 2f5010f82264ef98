#pragma once

#include <QDialog>

#include <functional>

class QHBoxLayout;
class QPushButton;
class QVBoxLayout;

namespace meshdeck::ui {

/// The one style of dialog: a heading, a body, and buttons at the foot with the main one at the right. Its first field
/// has the focus when it opens, it grows with its content, and it deletes itself when it closes.
class Dialog : public QDialog {
    Q_OBJECT

public:
    Dialog(const QString& title, QWidget* parent);

    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }
    /// From left to right. A null widget parts those at the left from those at the right.
    void setButtons(std::initializer_list<QWidget*> buttons);
    [[nodiscard]] QPushButton* makeCloseButton();

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void growToFit();

    QVBoxLayout* m_body;
};

/// Gives the focus to the first field or list in `container`, in the order of the Tab key. False if it has none.
bool focusFirstField(QWidget& container);

/// Asks before something that cannot be undone, without blocking. `then` runs if the operator agrees.
Dialog* confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& verb,
                const std::function<void()>& then);

} // namespace meshdeck::ui
