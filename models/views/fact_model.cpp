#include "models/views/fact_model.h"

#include "models/views/display.h"

#include <span>

namespace meshdeck::views {

struct FactModel::Node {
    Node* parent = nullptr;
    int row = 0;
    QStringList cells;
    QString tooltip;
    std::optional<int> mark;
    std::vector<std::unique_ptr<Node>> children;

    void adopt(const Fact& fact)
    {
        children.push_back(
            std::make_unique<Node>(Node{this, static_cast<int>(children.size()), fact.cells, fact.tooltip, fact.mark}));
        for (const Fact& child : fact.children)
            children.back()->adopt(child);
    }
};

FactModel::FactModel(QStringList header, QObject* parent)
    : QAbstractItemModel(parent), m_header(std::move(header)), m_root(std::make_unique<Node>())
{
}

FactModel::~FactModel() = default;

FactModel::Node& FactModel::nodeAt(const QModelIndex& index) const
{
    return index.isValid() ? *static_cast<Node*>(index.internalPointer()) : *m_root;
}

void FactModel::setFacts(const std::vector<Fact>& facts)
{
    update({}, facts);
}

void FactModel::update(const QModelIndex& parent, const std::vector<Fact>& facts)
{
    Node& node = nodeAt(parent);
    const int before = rowCount(parent);
    const int after = static_cast<int>(facts.size());
    if (after < before) {
        beginRemoveRows(parent, after, before - 1);
        node.children.resize(facts.size());
        endRemoveRows();
    }
    for (const auto& child : node.children) {
        const Fact& fact = facts[static_cast<std::size_t>(child->row)];
        if (child->cells != fact.cells || child->tooltip != fact.tooltip || child->mark != fact.mark) {
            child->mark = fact.mark;
            child->cells = fact.cells;
            child->tooltip = fact.tooltip;
            Q_EMIT dataChanged(index(child->row, 0, parent), index(child->row, columnCount() - 1, parent));
        }
        update(index(child->row, 0, parent), fact.children);
    }
    if (after > before) {
        beginInsertRows(parent, before, after - 1);
        for (const Fact& fact : std::span(facts).subspan(node.children.size()))
            node.adopt(fact);
        endInsertRows();
    }
}

QModelIndex FactModel::index(int row, int column, const QModelIndex& parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column, nodeAt(parent).children[static_cast<std::size_t>(row)].get());
}

QModelIndex FactModel::parent(const QModelIndex& child) const
{
    const Node* above = nodeAt(child).parent;
    return above && above->parent ? createIndex(above->row, 0, above) : QModelIndex();
}

int FactModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

int FactModel::columnCount(const QModelIndex& /*parent*/) const
{
    return static_cast<int>(m_header.size());
}

QVariant FactModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Node& node = nodeAt(index);
    const QString cell = node.cells.value(index.column());
    if (role == Qt::UserRole && node.mark && index.column() == 0)
        return *node.mark;
    if (role == Qt::ToolTipRole)
        return plainTooltip(node.tooltip.isEmpty() ? cell : node.tooltip);
    return role == Qt::DisplayRole ? cell : QVariant();
}

QVariant FactModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_header.value(section) : QVariant();
}

} // namespace meshdeck::views
