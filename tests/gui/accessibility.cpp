#include "tests/gui/accessibility.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QPlainTextEdit>

namespace meshdeck::test {

bool isControl(const QWidget& widget)
{
    for (const QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (outer->inherits("QComboBox") || outer->inherits("QAbstractSpinBox") || outer->inherits("QAbstractItemView"))
            return false;
    }
    return (widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy() && !widget.isWindow();
}

QString placeOf(const QWidget* widget)
{
    QStringList names{widget->metaObject()->className()};
    for (; widget; widget = widget->parentWidget())
        names << widget->objectName();
    return names.join(' ').simplified();
}

bool isAccessible(const QWidget& top)
{
    int faults = 0;
    for (QWidget* control : top.findChildren<QWidget*>()) {
        const auto* view = qobject_cast<QAbstractItemView*>(control);
        const auto* text = qobject_cast<QPlainTextEdit*>(control);
        const bool keepsTab =
            (view && view->tabKeyNavigation()) || (text && !text->isReadOnly() && !text->tabChangesFocus());
        const bool awaitsText = control->inherits("QAbstractButton") && !control->isVisible();
        if (isControl(*control) && !awaitsText &&
            (keepsTab || QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty())) {
            qWarning("%s: %s", keepsTab ? "It keeps the Tab key" : "It has no name", qPrintable(placeOf(control)));
            ++faults;
        }
    }
    return faults == 0;
}

} // namespace meshdeck::test
