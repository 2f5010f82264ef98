#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

/// The console's basic controls. A role names a look in resources/style.qss.
namespace meshdeck::ui {

/// Always plain text: a QLabel left to itself reads anything that looks like HTML as HTML.
[[nodiscard]] QLabel* label(const QString& text = {}, const char* role = nullptr);
[[nodiscard]] QLabel* paragraph(const QString& text = {}, const char* role = "muted");
/// Shows the text, or hides the label if there is none.
void setOrHide(QLabel* label, const QString& text);

[[nodiscard]] QPushButton* button(const QString& text, const char* name, const char* role = nullptr);
[[nodiscard]] QToolButton* toolButton(QAction* action);
[[nodiscard]] QToolButton* copyButton(const QString& title, const std::function<QString()>& text);
/// A button with the action's words, which is only there while the action is.
[[nodiscard]] QPushButton* actionButton(QAction* action);
QAction* makeAction(QObject* parent, const char* name, const QString& picture, const QString& text,
                    const std::function<void()>& act);
[[nodiscard]] QPushButton* menuButton(const QString& text, const char* name, QMenu* menu);
[[nodiscard]] QProgressBar* progressBar();

/// Layouts without margins. A null widget is a stretch.
[[nodiscard]] QHBoxLayout* row(std::initializer_list<QWidget*> widgets, int spacing = 8);
[[nodiscard]] QVBoxLayout* column(std::initializer_list<QWidget*> widgets, int spacing = 8);
[[nodiscard]] QWidget* widgetOf(QLayout* layout);

/// Lets a page be taller than the window.
[[nodiscard]] QWidget* scrolling(QLayout* content);

/// A titled panel.
class Card : public QFrame {
public:
    explicit Card(const QString& title = {});

    /// Widgets added here stand to the right of the title.
    [[nodiscard]] QHBoxLayout* header() const { return m_header; }
    [[nodiscard]] QVBoxLayout* body() const { return m_body; }

private:
    QHBoxLayout* m_header;
    QVBoxLayout* m_body;
};

/// What an empty place is for, with the buttons that fill it.
class EmptyState : public QWidget {
public:
    EmptyState(const QString& title, const QString& text, std::initializer_list<QWidget*> buttons = {});
};

} // namespace meshdeck::ui
