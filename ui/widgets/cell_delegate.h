#pragma once

#include <QStyledItemDelegate>

namespace meshdeck::ui {

/// Draws a cell as one line of plain text, with the same padding as the header above it.
class CellDelegate : public QStyledItemDelegate {
public:
    struct Look {
        QIcon icon;
        bool muted = false;
        bool strong = false;
        bool monospace = false;
    };
    using LookOf = std::function<Look(const QModelIndex&)>;

    CellDelegate(int rowHeight, LookOf lookOf, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    int m_rowHeight;
    LookOf m_lookOf;
};

[[nodiscard]] QFont monospaceFont();

} // namespace meshdeck::ui
