#include "ui/widgets/controls.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QScrollArea>
#include <QStylePainter>
#include <QTimer>

namespace meshdeck::ui {
namespace {

template <typename Layout>
Layout* boxOf(std::initializer_list<QWidget*> widgets, int spacing)
{
    auto* layout = new Layout;
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch(1);
    }
    return layout;
}

/// A line that has too little room ends in an ellipsis, where QLabel would cut through a letter.
class ElidingLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override
    {
        const QRect room = contentsRect();
        if (wordWrap() || hasSelectedText() || fontMetrics().size(0, text()).width() <= room.width()) {
            QLabel::paintEvent(event);
            return;
        }
        QStylePainter painter(this);
        drawFrame(&painter);
        painter.drawItemText(room, static_cast<int>(alignment()), palette(), isEnabled(),
                             fontMetrics().elidedText(text(), Qt::ElideRight, room.width()), foregroundRole());
    }
};

} // namespace

QLabel* label(const QString& text, const char* role)
{
    auto* made = new ElidingLabel;
    made->setTextFormat(Qt::PlainText);
    made->setText(text);
    made->setProperty("role", role);
    return made;
}

QLabel* paragraph(const QString& text, const char* role)
{
    QLabel* made = label(text, role);
    made->setWordWrap(true);
    return made;
}

void setOrHide(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QPushButton* button(const QString& text, const char* name, const char* role)
{
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setProperty("role", role);
    made->setFocusPolicy(Qt::TabFocus);
    made->setAutoDefault(false);
    return made;
}

QToolButton* toolButton(QAction* action)
{
    auto* made = new QToolButton;
    made->setDefaultAction(action);
    made->setFocusPolicy(Qt::TabFocus);
    made->setIconSize({18, 18});
    return made;
}

QToolButton* copyButton(const QString& title, const std::function<QString()>& text)
{
    auto* action = new QAction(icon("copy"), title);
    QObject::connect(action, &QAction::triggered, action, [action, text] {
        QApplication::clipboard()->setText(text());
        action->setIcon(icon("check", &Colors::up));
        QTimer::singleShot(std::chrono::milliseconds(1500), action, [action] { action->setIcon(icon("copy")); });
    });
    QToolButton* made = toolButton(action);
    action->setParent(made);
    return made;
}

QPushButton* actionButton(QAction* action)
{
    QPushButton* made = button(action->text(), qPrintable(action->objectName()));
    QObject::connect(made, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::changed, made, [=] {
        made->setVisible(action->isVisible());
        made->setEnabled(action->isEnabled());
    });
    return made;
}

QAction* makeAction(QObject* parent, const char* name, const QString& picture, const QString& text,
                    const std::function<void()>& act)
{
    auto* action = new QAction(picture.isEmpty() ? QIcon() : icon(picture), text, parent);
    action->setObjectName(name);
    QObject::connect(action, &QAction::triggered, parent, act);
    return action;
}

QPushButton* menuButton(const QString& text, const char* name, QMenu* menu)
{
    QPushButton* made = button(text, name, "menu");
    made->setMenu(menu);
    return made;
}

QProgressBar* progressBar()
{
    auto* made = new QProgressBar;
    made->setTextVisible(false);
    return made;
}

QHBoxLayout* row(std::initializer_list<QWidget*> widgets, int spacing)
{
    return boxOf<QHBoxLayout>(widgets, spacing);
}

QVBoxLayout* column(std::initializer_list<QWidget*> widgets, int spacing)
{
    return boxOf<QVBoxLayout>(widgets, spacing);
}

QWidget* widgetOf(QLayout* layout)
{
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QWidget* scrolling(QLayout* content)
{
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(widgetOf(content));
    return area;
}

Card::Card(const QString& title) : m_header(row({}, space::xs)), m_body(column({}, space::m))
{
    setProperty("role", "card");
    setLayout(m_body);
    m_body->setContentsMargins(space::l, space::m, space::l, space::l);
    m_body->addLayout(m_header);
    if (!title.isEmpty()) {
        QLabel* heading = label(title, "heading");
        heading->setMinimumHeight(28);
        heading->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        m_header->addWidget(heading, 1);
    }
}

EmptyState::EmptyState(const QString& title, const QString& text, std::initializer_list<QWidget*> buttons)
{
    QLabel* heading = label(title, "heading");
    QLabel* explanation = paragraph(text);
    heading->setAlignment(Qt::AlignCenter);
    explanation->setAlignment(Qt::AlignCenter);
    QHBoxLayout* actions = row(buttons);
    actions->insertStretch(0);
    actions->addStretch();
    setLayout(column({nullptr, heading, explanation, widgetOf(actions), nullptr}, space::m));
}

} // namespace meshdeck::ui
