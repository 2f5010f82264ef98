#pragma once

#include "models/protocol/schc/rule.h"

#include <QAbstractTableModel>

namespace meshdeck::views {

/// The field descriptions of one rule. It does not change them itself, but asks for that.
class EntryTableModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Field, Length, Position, Direction, Target, Operator, Action };

    using QAbstractTableModel::QAbstractTableModel;

    /// What a cell's editor offers. Most take other text too.
    static QStringList choicesFor(int column);
    /// The entry with one cell read from text.
    static Result<schc::Entry> edited(schc::Entry entry, int column, const QString& text);

    void setEntries(std::vector<schc::Entry> entries);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    std::function<void(std::size_t row, const Result<schc::Entry>&)> onEdit;

private:
    std::vector<schc::Entry> m_entries;
};

} // namespace meshdeck::views
