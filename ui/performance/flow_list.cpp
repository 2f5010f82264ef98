#include "ui/performance/flow_list.h"

#include "models/views/path_format.h"
#include "ui/widgets/icons.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <set>

namespace meshdeck::ui {
namespace {

class FlowDelegate : public QStyledItemDelegate {
public:
    FlowDelegate(const std::vector<api::Flow>& flows, QObject* parent) : QStyledItemDelegate(parent), m_flows(flows) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {200, 52};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const api::Flow& flow = m_flows.at(static_cast<std::size_t>(index.row()));
        const bool isActive = flow.live() || flow.role() == api::Flow::CAPTURE;
        const auto state =
            static_cast<api::Device::State>(views::markOf(isActive ? flow.recent().health() : api::Segment::UNKNOWN));
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(colors().selection);
            painter->drawRoundedRect(option.rect, 6, 6);
        }
        const QRect area = option.rect.adjusted(space::s + 20, space::s, -space::s, -space::s);
        stateIcon(state).paint(painter, {area.left() - 22, area.top() + 1, 16, 16});

        constexpr int sparkWidth = 64;
        const auto write = [&](const QString& text, const QColor& color, Qt::Alignment where, int width) {
            painter->setPen(color);
            painter->drawText(area, static_cast<int>(where),
                              painter->fontMetrics().elidedText(text, Qt::ElideMiddle, width));
        };
        write(views::titleOf(flow), colors().text, Qt::AlignTop, area.width() - sparkWidth - space::s);
        QFont small = option.font;
        small.setPixelSize(11);
        painter->setFont(small);
        write(index.siblingAtColumn(1).data().toString(), colors().muted, Qt::AlignBottom,
              area.width() - sparkWidth + space::s);
        write(views::delayText(flow.recent().rtt_ms()), colors().muted, Qt::AlignBottom | Qt::AlignRight, sparkWidth);

        // All lines share a scale up to 25%, so that a flat one is a good one.
        QPolygonF line;
        const auto& values = flow.sparkline();
        const float top = std::max(values.empty() ? 0 : std::ranges::max(values), 25.0F);
        for (const float value : values)
            line << QPointF(area.right() - sparkWidth +
                                sparkWidth * static_cast<double>(line.size()) / std::max(values.size() - 1, 1),
                            area.top() + 16 - 18.0 * static_cast<double>(value / top));
        painter->setPen(QPen(stateColor(state), 1.4));
        painter->drawPolyline(line);
        painter->restore();
    }

private:
    const std::vector<api::Flow>& m_flows;
};

} // namespace

FlowList::FlowList()
{
    setObjectName("flowList");
    setAccessibleName(tr("Flows"));
    setModel(new views::FactModel({{}, {}}, this));
    setItemDelegate(new FlowDelegate(m_flows, this));
    setSelectionMode(ExtendedSelection);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

std::vector<api::Flow> FlowList::selected() const
{
    std::vector<api::Flow> flows;
    for (const QModelIndex& index : selectedIndexes())
        flows.push_back(m_flows.at(static_cast<std::size_t>(index.row())));
    return flows;
}

void FlowList::setFlows(std::vector<api::Flow> flows)
{
    const auto isListed = [&](std::uint64_t id) { return std::ranges::count(flows, id, &api::Flow::id) > 0; };
    const std::uint64_t before = m_chosen;
    std::set<std::uint64_t> kept;
    for (const api::Flow& flow : selected())
        kept.insert(flow.id());
    if (isListed(m_wanted))
        kept = {m_chosen = std::exchange(m_wanted, 0)};
    else if (!isListed(m_chosen))
        kept = {m_chosen = flows.empty() ? 0 : flows.front().id()};

    m_isUpdating = true;
    m_flows = std::move(flows);
    std::vector<views::Fact> rows;
    rows.reserve(m_flows.size());
    for (const api::Flow& flow : m_flows)
        rows.push_back({{views::titleOf(flow), views::statusOf(flow) + " · " + views::roleOf(flow)},
                        views::titleOf(flow) + '\n' + views::verdictOf(flow)});
    static_cast<views::FactModel*>(model())->setFacts(rows);
    QItemSelection selection;
    setAutoScroll(before != m_chosen);
    for (int row = 0; const api::Flow& flow : m_flows) {
        const QModelIndex index = model()->index(row++, 0);
        if (kept.contains(flow.id()))
            selection.select(index, index);
        if (flow.id() == m_chosen)
            selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    setAutoScroll(true);
    m_isUpdating = false;
    viewport()->update();
    if (before != m_chosen)
        Q_EMIT chosenChanged();
}

void FlowList::choose(std::uint64_t id)
{
    m_wanted = id;
    setFlows(m_flows);
}

void FlowList::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    if (!m_isUpdating && current.isValid()) {
        m_chosen = m_flows.at(static_cast<std::size_t>(current.row())).id();
        Q_EMIT chosenChanged();
    }
}

} // namespace meshdeck::ui
