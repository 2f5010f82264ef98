#include "ui/widgets/cell_delegate.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace meshdeck::ui {
namespace {

constexpr int cellIconSize = 16;

QFont fontOf(const CellDelegate::Look& look, const QFont& base)
{
    QFont font = look.monospace ? monospaceFont() : base;
    if (look.strong)
        font.setWeight(QFont::DemiBold);
    return font;
}

} // namespace

QFont monospaceFont()
{
    static const QFont font = [] {
        QFont made(QStringList{"DejaVu Sans Mono", "monospace"});
        made.setStyleHint(QFont::Monospace);
        made.setPixelSize(12);
        return made;
    }();
    return font;
}

CellDelegate::CellDelegate(int rowHeight, LookOf lookOf, QObject* parent)
    : QStyledItemDelegate(parent), m_rowHeight(rowHeight), m_lookOf(std::move(lookOf))
{
}

const QStaticText& CellDelegate::laidOut(const QString& text, const QFont& font, int width) const
{
    if (m_layouts.size() > 4000)
        m_layouts.clear();
    const auto [entry, isNew] = m_layouts.try_emplace({text, width, font.pixelSize(), font.weight()});
    if (isNew) {
        entry->second.setTextFormat(Qt::PlainText);
        entry->second.setText(QFontMetrics(font).elidedText(text, Qt::ElideRight, width));
        entry->second.prepare({}, font);
    }
    return entry->second;
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Colors& theme = colors();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, theme.selection);
    else if (option.state.testFlag(QStyle::State_HasFocus))
        painter->fillRect(option.rect, theme.hover);

    const Look look = m_lookOf(index);
    QRect area = option.rect.adjusted(space::s, 0, -space::s, 0);
    if (!look.icon.isNull()) {
        look.icon.paint(painter,
                        {area.left() - 2, area.top() + (area.height() - cellIconSize) / 2, cellIconSize, cellIconSize});
        area.adjust(cellIconSize + 2, 0, 0, 0);
    }
    const QVariant alignment = index.data(Qt::TextAlignmentRole);
    const QFont font = fontOf(look, option.font);
    const QStaticText& text = laidOut(index.data().toString(), font, area.width());
    const bool atRight = (alignment.toInt() & Qt::AlignRight) != 0;
    painter->save();
    painter->setFont(font);
    painter->setPen(look.muted ? theme.muted : theme.text);
    painter->drawStaticText(atRight ? area.right() + 1 - qCeil(text.size().width()) : area.left(),
                            area.top() + (area.height() - qRound(text.size().height())) / 2, text);
    painter->restore();
}

QSize CellDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Look look = m_lookOf(index);
    const int text = QFontMetrics(fontOf(look, option.font)).horizontalAdvance(index.data().toString());
    return {text + 2 * space::s + 2 + (look.icon.isNull() ? 0 : cellIconSize + 2), m_rowHeight};
}

} // namespace meshdeck::ui
