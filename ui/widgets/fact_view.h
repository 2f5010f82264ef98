#pragma once

#include "models/views/fact_model.h"

#include <QTreeView>

namespace meshdeck::ui {

/// Shows facts. Copy takes the selected rows.
class FactView : public QTreeView {
    Q_OBJECT

public:
    enum class Shape {
        Sections, ///< Headings, each over its labels and values.
        Tree,     ///< Names that open to their values.
        Table,
    };

    FactView(Shape shape, const QStringList& header, const char* name);

    void setFacts(const std::vector<views::Fact>& facts);
    /// What it says while it has no rows.
    void setPlaceholder(const QString& text);
    /// Makes this row the current and only selected one.
    void choose(const QModelIndex& index)
    {
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void copySelection();

    Shape m_shape;
    views::FactModel* m_model;
    QString m_placeholder;
};

} // namespace meshdeck::ui
