#pragma once

#include "models/views/entry_table_model.h"

#include <QTableView>
#include <set>

namespace meshdeck::ui {

/// The editable table of a rule's field descriptions.
class EntryTable : public QTableView {
    Q_OBJECT
public:
    EntryTable();

    [[nodiscard]] views::EntryTableModel& entries() const { return *m_model; }

    /// The rows that a check has found fault with.
    std::set<int> faulty;

private:
    views::EntryTableModel* m_model;
};

} // namespace meshdeck::ui
