#include "ui/widgets/fact_view.h"

#include "models/views/display.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPainter>

namespace meshdeck::ui {

FactView::FactView(Shape shape, const QStringList& header, const char* name)
    : m_shape(shape), m_model(new views::FactModel(header, this))
{
    setObjectName(name);
    setAccessibleName(header.front().isEmpty() ? tr("Details") : header.join(", "));
    setModel(m_model);
    setHeaderHidden(shape != Shape::Table);
    setRootIsDecorated(shape == Shape::Tree);
    setItemsExpandable(shape == Shape::Tree);
    setIndentation(shape == Shape::Tree ? space::l : 0);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setVerticalScrollMode(ScrollPerPixel);
    QTreeView::header()->setSectionResizeMode(shape == Shape::Table ? QHeaderView::ResizeToContents
                                                                    : QHeaderView::Fixed);
    QTreeView::header()->resizeSection(0, shape == Shape::Tree ? 200 : 128);
    QTreeView::header()->setSectionsMovable(false);
    setItemDelegate(new CellDelegate(
        shape == Shape::Table ? 30 : 24,
        [shape](const QModelIndex& index) -> CellDelegate::Look {
            const QVariant state = index.data(Qt::UserRole);
            const QIcon mark = state.isValid() ? stateIcon(static_cast<api::Device::State>(state.toInt())) : QIcon();
            if (shape == Shape::Table)
                return {mark};
            const bool isTop = !index.parent().isValid();
            return {.icon = mark, .muted = (index.column() == 0) != isTop, .strong = isTop && shape == Shape::Sections};
        },
        this));

    QAction* copy = addAction(icon("copy"), tr("Copy"), QKeySequence::Copy, this, &FactView::copySelection);
    copy->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void FactView::setFacts(const std::vector<views::Fact>& facts)
{
    m_model->setFacts(facts);
    for (int section = 0; m_shape == Shape::Sections && section < m_model->rowCount(); ++section) {
        expand(m_model->index(section, 0));
        if (!isFirstColumnSpanned(section, {}))
            setFirstColumnSpanned(section, {}, true);
    }
}

void FactView::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    viewport()->update();
}

void FactView::paintEvent(QPaintEvent* event)
{
    QTreeView::paintEvent(event);
    if (m_model->rowCount({}) > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
}

void FactView::copySelection()
{
    const QModelIndexList rows = selectionModel()->selectedRows();
    QStringList lines;
    for (const QModelIndex& index : rows) {
        // One value alone is copied without its label.
        const bool valueOnly = m_shape != Shape::Table && rows.size() == 1 && index.parent().isValid();
        QStringList cells;
        for (int cell = valueOnly ? 1 : 0; cell < m_model->columnCount(); ++cell)
            cells << views::inertCell(index.siblingAtColumn(cell).data().toString());
        lines << cells.join('\t');
    }
    QApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace meshdeck::ui
