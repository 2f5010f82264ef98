#pragma once

#include <QAbstractItemModel>

#include <memory>
#include <optional>
#include <vector>

namespace meshdeck::views {

/// One row of plain text, with rows under it.
struct Fact {
    QStringList cells;
    QString tooltip; ///< Without one, each cell shows its own text.
    std::vector<Fact> children;
    std::optional<int> mark; ///< A device state, whose shape and colour stand before the first cell.
};

/// A small tree or table that is replaced as a whole. Rows are updated in place, so a view keeps its scroll
/// position, selection and open branches.
class FactModel : public QAbstractItemModel {
    Q_OBJECT

public:
    FactModel(QStringList header, QObject* parent = nullptr);
    ~FactModel() override;

    void setFacts(const std::vector<Fact>& facts);

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Node;

    [[nodiscard]] Node& nodeAt(const QModelIndex& index) const;
    void update(const QModelIndex& parent, const std::vector<Fact>& facts);

    QStringList m_header;
    std::unique_ptr<Node> m_root;
};

} // namespace meshdeck::views
