#include "ui/traffic/hex_view.h"

#include "ui/widgets/theme.h"
#include <QMouseEvent>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextEdit>

namespace meshdeck::ui {

namespace {

constexpr int bytesPerLine = 16;
constexpr int hexColumn = 6;
constexpr int textColumn = hexColumn + 3 * bytesPerLine + 1;
constexpr int lineLength = textColumn + bytesPerLine + 1;

} // namespace

HexView::HexView()
{
    setObjectName("hex");
    setAccessibleName(tr("The packet's bytes"));
    setReadOnly(true);
    setLineWrapMode(NoWrap);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setProperty("role", "code");
}

void HexView::setBytes(ByteView bytes)
{
    if (std::ranges::equal(bytes, m_bytes))
        return;
    m_bytes = toBytes(bytes);
    QStringList lines;
    for (std::size_t start = 0; start < bytes.size(); start += bytesPerLine) {
        QString hex;
        QString text;
        for (const std::uint8_t byte :
             bytes.subspan(start, std::min<std::size_t>(bytesPerLine, bytes.size() - start))) {
            hex += toHex({&byte, 1}) + ' ';
            text += byte >= ' ' && byte <= '~' ? QChar(byte) : QChar(u'·');
        }
        lines << QString("%1  ").arg(start, 4, 16, QChar('0')) + hex.leftJustified(textColumn - hexColumn) + text;
    }
    setPlainText(lines.join('\n'));
}

void HexView::mark(std::size_t offset, std::size_t size)
{
    QList<QTextEdit::ExtraSelection> marks;
    const int end = static_cast<int>(std::min(offset + size, m_bytes.size()));
    for (int first = static_cast<int>(offset); first < end; first += bytesPerLine - first % bytesPerLine) {
        const int count = std::min(end - first, bytesPerLine - first % bytesPerLine);
        const int line = first / bytesPerLine * lineLength;
        for (const auto& [start, length] : {std::pair(line + hexColumn + 3 * (first % bytesPerLine), 3 * count - 1),
                                            {line + textColumn + first % bytesPerLine, count}}) {
            QTextEdit::ExtraSelection& marked = marks.emplace_back(QTextEdit::ExtraSelection{QTextCursor(document())});
            marked.cursor.setPosition(start);
            marked.cursor.setPosition(start + length, QTextCursor::KeepAnchor);
            marked.format.setBackground(colors().primary);
            marked.format.setForeground(Qt::white);
        }
    }
    setExtraSelections(marks);
    if (!marks.empty()) {
        setTextCursor(QTextCursor(marks.front().cursor.block()));
        ensureCursorVisible();
    }
}

void HexView::mouseReleaseEvent(QMouseEvent* event)
{
    QPlainTextEdit::mouseReleaseEvent(event);
    const QTextCursor cursor = textCursor();
    const int place = cursor.positionInBlock();
    if (const int byte = place >= textColumn ? place - textColumn : (place - hexColumn) / 3;
        place >= hexColumn && byte < bytesPerLine && !cursor.hasSelection())
        Q_EMIT byteClicked(static_cast<std::size_t>(cursor.blockNumber()) * bytesPerLine +
                           static_cast<std::size_t>(byte));
}

} // namespace meshdeck::ui
