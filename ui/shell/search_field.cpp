#include "ui/shell/search_field.h"

#include "models/views/device_columns.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QScopedValueRollback>
#include <QWhatsThis>

namespace meshdeck::ui {

SearchField::SearchField()
{
    setObjectName("search");
    setAccessibleName(tr("Search or filter devices"));
    setPlaceholderText(tr("Search devices, or filter: state:down firmware<6.9"));
    setFixedWidth(440);
    addAction(icon("search"), LeadingPosition);
    QAction* help = addAction(icon("help"), TrailingPosition);
    QAction* erase = addAction(icon("close"), TrailingPosition);
    help->setText(tr("How to write a filter"));
    erase->setText(tr("Clear the search"));
    erase->setShortcut(Qt::Key_Escape);
    erase->setShortcutContext(Qt::WidgetShortcut);
    erase->setVisible(false);

    connect(erase, &QAction::triggered, this, &QLineEdit::clear);
    connect(help, &QAction::triggered, this, &SearchField::explain);
    // The window follows `textEdited`, which comes before `textChanged`.
    connect(this, &QLineEdit::textEdited, this, &SearchField::takeText);
    connect(this, &QLineEdit::textChanged, this, [this, erase] {
        erase->setVisible(!text().isEmpty());
        if (!m_isShowingFilter)
            takeText();
    });
}

void SearchField::takeText()
{
    if (text() == m_filter)
        return;
    m_filter = text();
    Q_EMIT filterChanged(m_filter);
}

void SearchField::setFilter(const QString& filter)
{
    if (filter == m_filter)
        return;
    m_filter = filter;
    showFilter();
    Q_EMIT filterChanged(m_filter);
}

void SearchField::setApplies(bool applies)
{
    m_applies = applies;
    showFilter();
}

void SearchField::showFilter()
{
    const QScopedValueRollback showing(m_isShowingFilter, true);
    if (const QString shown = m_applies ? m_filter : QString(); shown != text())
        setText(shown);
}

void SearchField::explain()
{
    QWhatsThis::showText(
        mapToGlobal(rect().center() + QPoint(0, space::l)),
        tr("<p>A word finds an EID, name, address or serial. All terms must hold.</p><table cellspacing=4>"
           "<tr><td><code>state:down,registering</code></td><td>a comma is “or”</td></tr>"
           "<tr><td><code>-label:lab</code></td><td>a minus negates</td></tr>"
           "<tr><td><code>firmware&lt;6.9</code></td><td>versions compare by number</td></tr>"
           "<tr><td><code>seen&gt;2h</code></td><td>silent for longer than that</td></tr>"
           "<tr><td><code>name:\"Main St*\"</code></td><td>quotes and wildcards</td></tr></table>"
           "<p>Fields: %1.</p>")
            .arg(views::filterFields().join(", ")),
        this);
}

} // namespace meshdeck::ui
