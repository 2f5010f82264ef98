#include "ui/widgets/dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QLineEdit>
#include <QScreen>

namespace meshdeck::ui {
namespace {

constexpr QSize smallestScreen(1280, 720);
constexpr int titleBarRoom = 60;

bool takesInput(const QWidget* widget)
{
    if (const auto* line = qobject_cast<const QLineEdit*>(widget))
        return !line->isReadOnly();
    return qobject_cast<const QComboBox*>(widget) || qobject_cast<const QAbstractSpinBox*>(widget) ||
           qobject_cast<const QAbstractItemView*>(widget);
}

} // namespace

Dialog::Dialog(const QString& title, QWidget* parent) : QDialog(parent), m_body(column({}, space::m))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    QLabel* heading = paragraph(title, "heading");
    heading->setObjectName("dialogTitle");
    QVBoxLayout* whole = column({heading}, space::l);
    whole->addLayout(m_body, 1);
    whole->setContentsMargins(space::xl, space::xl, space::xl, space::l);
    setLayout(whole);
}

void Dialog::setButtons(std::initializer_list<QWidget*> buttons)
{
    static_cast<QVBoxLayout*>(layout())->addLayout(row(buttons));
}

QPushButton* Dialog::makeCloseButton()
{
    QPushButton* close = button(tr("Close"), "close");
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    return close;
}

/// Qt does not: a window with a minimum of its own ignores its layout's, and any ignores the height of wrapped text.
void Dialog::growToFit()
{
    const QSize most = maximumSize().boundedTo(screen()->availableSize().expandedTo(smallestScreen));
    setMinimumWidth(std::max(minimumWidth(), std::min(layout()->minimumSize().width(), most.width())));
    resize(width(), std::max(height(), std::min(layout()->minimumHeightForWidth(width()), most.height())));
}

bool Dialog::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest && isVisible())
        growToFit();
    return QDialog::event(event);
}

void Dialog::showEvent(QShowEvent* event)
{
    // Qt gives a dialog two thirds of the screen at most, which leaves its lists few rows on a small one.
    if (!testAttribute(Qt::WA_Resized))
        resize(width(), std::max(height(), std::min(heightForWidth(width()), smallestScreen.height() - titleBarRoom)));
    growToFit();
    QDialog::showEvent(event);
    if (!focusWidget())
        focusFirstField(*this);
}

bool focusFirstField(QWidget& container)
{
    QWidget* window = container.window();
    for (QWidget* next = window->nextInFocusChain(); next != window; next = next->nextInFocusChain()) {
        const bool isReachable = container.isAncestorOf(next) && next->isVisibleTo(&container) && next->isEnabled() &&
                                 (next->focusPolicy() & Qt::TabFocus) != 0;
        if (isReachable && takesInput(next)) {
            next->setFocus(Qt::TabFocusReason);
            return true;
        }
    }
    return false;
}

Dialog* confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& verb,
                const std::function<void()>& then)
{
    auto* dialog = new Dialog(question, parent);
    dialog->setWindowTitle(verb);
    QLabel* text = paragraph(consequence, nullptr);
    QPushButton* cancel = button(Dialog::tr("Cancel"), "cancel");
    QPushButton* agree = button(verb, "agree", "primary");
    text->setObjectName("consequence");
    dialog->body().addWidget(text);
    dialog->setButtons({nullptr, cancel, agree});
    dialog->setFixedWidth(520);
    dialog->resize(dialog->width(), dialog->heightForWidth(dialog->width()));
    // Enter, pressed once too often, must not agree.
    cancel->setDefault(true);
    cancel->setFocus();
    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(agree, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, parent, then);
    dialog->open();
    return dialog;
}

} // namespace meshdeck::ui
