#pragma once

#include <QStaticText>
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
    [[nodiscard]] const QStaticText& laidOut(const QString& text, const QFont& font, int width) const;

    int m_rowHeight;
    LookOf m_lookOf;
    /// Shaping text is most of the cost of a frame, and most cells are the same in the next one.
    mutable std::map<std::tuple<QString, int, int, int>, QStaticText> m_layouts;
};

[[nodiscard]] QFont monospaceFont();

} // namespace meshdeck::ui
