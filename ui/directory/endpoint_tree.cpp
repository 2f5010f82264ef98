#include "ui/directory/endpoint_tree.h"

#include "models/views/directory_format.h"
#include "models/views/display.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QPainter>

namespace meshdeck::ui {

namespace {

constexpr int lifetimeColumn = 2;
constexpr int barWidth = 56;

class LifetimeDelegate : public CellDelegate {
public:
    explicit LifetimeDelegate(EndpointTree* tree)
        : CellDelegate(28, [](const QModelIndex&) { return Look{.muted = true}; }, tree), m_tree(tree)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyleOptionViewItem beside = option;
        beside.rect.adjust(barWidth + space::s, 0, 0, 0);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, colors().selection);
        CellDelegate::paint(painter, beside, index);
        const EndpointTree::Row row = m_tree->rowAt(index);
        if (!row.endpoint || row.link || row.endpoint->lifetime_s() == 0)
            return;
        const double left = std::clamp(static_cast<double>(row.endpoint->expires_ms() - unixMillis(wallClock())) /
                                           1000 / row.endpoint->lifetime_s(),
                                       0.0, 1.0);
        const QRectF bar(option.rect.left() + space::s, option.rect.center().y() - 2, barWidth, 6);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(colors().border);
        painter->drawRoundedRect(bar, 3, 3);
        painter->setBrush(left < 0.15 ? colors().registering : colors().up);
        painter->drawRoundedRect(QRectF(bar.topLeft(), QSizeF(barWidth * left, bar.height())), 3, 3);
        painter->restore();
    }

private:
    const EndpointTree* m_tree;
};

views::Fact endpointRow(const api::DirectoryEndpoint& endpoint, Instant now)
{
    views::Fact row{{views::shown(endpoint.name()),
                     views::shown(endpoint.device_name().empty() ? endpoint.base() : endpoint.device_name()),
                     views::lifetimeOf(endpoint, now), views::provenanceOf(endpoint)}};
    for (const api::AskResource::Link& link : endpoint.links()) {
        const bool isUnderBase = link.target().starts_with(endpoint.base() + '/');
        row.children.push_back({{views::shown(link.target().substr(isUnderBase ? endpoint.base().size() : 0)),
                                 views::shown(link.attributes()),
                                 {},
                                 {}}});
    }
    return row;
}

} // namespace

EndpointTree::EndpointTree()
    : m_model(new views::FactModel({tr("Name"), tr("About"), tr("Lifetime"), tr("Registered")}, this))
{
    setObjectName("endpointTree");
    setAccessibleName(tr("Sectors, endpoints and resources"));
    setModel(m_model);
    setUniformRowHeights(true);
    setIndentation(space::l);
    setVerticalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setItemDelegate(new CellDelegate(
        28,
        [](const QModelIndex& index) {
            return CellDelegate::Look{.muted = index.column() > 0,
                                      .strong = index.column() == 0 && !index.parent().isValid()};
        },
        this));
    setItemDelegateForColumn(lifetimeColumn, new LifetimeDelegate(this));
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(1, QHeaderView::Stretch);
    for (const auto& [section, size] : {std::pair(0, 200), {lifetimeColumn, 160}, {3, 124}})
        header()->resizeSection(section, size);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (!m_isUpdating)
            Q_EMIT chosenChanged();
    });
}

EndpointTree::Row EndpointTree::rowAt(const QModelIndex& index) const
{
    std::vector<int> rows;
    for (QModelIndex level = index; level.isValid(); level = level.parent())
        rows.insert(rows.begin(), level.row());
    const auto itemOf = [&](const auto& items, std::size_t depth) {
        return depth < rows.size() && rows[depth] < items.size() ? &items[rows[depth]] : nullptr;
    };
    Row row{itemOf(m_reply.sectors(), 0)};
    row.endpoint = row.sector ? itemOf(row.sector->endpoints(), 1) : nullptr;
    row.link = row.endpoint ? itemOf(row.endpoint->links(), 2) : nullptr;
    return row;
}

QString EndpointTree::keyOf(const QModelIndex& index) const
{
    const Row row = rowAt(index);
    return row.sector ? toText(row.sector->name() + '\n' + (row.endpoint ? row.endpoint->name() : "") + '\n' +
                               (row.link ? row.link->target() + row.link->attributes() : ""))
                      : QString();
}

void EndpointTree::visitRows(const QModelIndex& parent, const std::function<void(const QModelIndex&)>& visit) const
{
    for (int row = 0; row < m_model->rowCount(parent); ++row) {
        const QModelIndex index = m_model->index(row, 0, parent);
        visit(index);
        if (isExpanded(index))
            visitRows(index, visit);
    }
}

void EndpointTree::setSectors(const api::BrowseDirectory::Reply& reply, bool opensUp)
{
    const QString chosen = keyOf(currentIndex());
    QSet<QString> open;
    visitRows({}, [&](const QModelIndex& index) {
        if (isExpanded(index))
            open << keyOf(index);
    });

    m_isUpdating = true;
    m_reply = reply;
    std::vector<views::Fact> rows;
    int endpoints = 0;
    for (const api::DirectorySector& sector : reply.sectors()) {
        const auto count = static_cast<int>(sector.endpoint_count());
        const QString about = tr("%Ln endpoint(s)", nullptr, count);
        views::Fact& row = rows.emplace_back(views::Fact{
            {views::sectorName(sector),
             count > sector.endpoints_size() ? tr("%1 of %2").arg(sector.endpoints_size()).arg(about) : about,
             {},
             {}}});
        for (const api::DirectoryEndpoint& endpoint : sector.endpoints())
            row.children.push_back(endpointRow(endpoint, wallClock()));
        endpoints += sector.endpoints_size();
    }
    m_model->setFacts(rows);

    QModelIndex current;
    QModelIndex firstResource;
    visitRows({}, [&](const QModelIndex& index) {
        const Row row = rowAt(index);
        const bool isFirst = index.row() == 0 && index.parent().row() <= 0;
        setExpanded(index, !row.link && (opensUp ? isFirst || endpoints <= (row.endpoint ? 5 : 30)
                                                 : open.contains(keyOf(index))));
        current = keyOf(index) == chosen ? index : current;
        firstResource = row.link && !firstResource.isValid() ? index : firstResource;
    });
    setAutoScroll(opensUp);
    selectionModel()->setCurrentIndex(current.isValid() || !opensUp ? current : firstResource,
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
    m_isUpdating = false;
    if (keyOf(currentIndex()) != chosen)
        Q_EMIT chosenChanged();
}

} // namespace meshdeck::ui
