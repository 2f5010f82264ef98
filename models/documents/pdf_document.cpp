#include "models/documents/pdf_document.h"

#include "models/base/result.h"
#include "models/base/time.h"

#include <numeric>

namespace meshdeck::documents {
namespace {

constexpr double pageMargin = 48;
constexpr double bodyWidth = 595 - 2 * pageMargin;
constexpr double bodyEnd = 842 - 60;
constexpr double rowHeight = 17;
/// Text is laid out in this many pixels to the point, since Qt rounds a font's size and its advances to whole pixels.
constexpr int fineness = 10;

QFont fontOf(double size, bool isBold)
{
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setPixelSize(static_cast<int>(size * fineness));
    // Inter's other forms of “-” and “:” have no character in a PDF, so a search for a serial would miss it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    return font;
}

QRectF inPixels(const QRectF& box)
{
    return {box.topLeft() * fineness, box.size() * fineness};
}

} // namespace

PdfDocument::PdfDocument(const QString& title, const QString& subtitle) : m_title(title), m_top(pageMargin)
{
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setTitle(title);
    m_writer.setCreator("Meshdeck");
    m_writer.setPageSize(QPageSize(QPageSize::A4));
    m_writer.setPageMargins({});
    m_writer.setResolution(72 * fineness);
    m_painter.begin(&m_writer);
    m_painter.scale(fineness, fineness);

    write(reserve(30), title, 20, ink, Qt::AlignLeft, true);
    paragraph(subtitle, true);
    m_painter.fillRect(reserve(1.5), accent);
    m_top += 12;
}

void PdfDocument::write(const QRectF& box, const QString& text, double size, const QColor& color,
                        Qt::Alignment alignment, bool isBold)
{
    m_painter.save();
    m_painter.resetTransform();
    m_painter.setFont(fontOf(size, isBold));
    m_painter.setPen(color);
    const QString fitting =
        m_painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(box.width() * fineness));
    m_painter.drawText(inPixels(box), static_cast<int>(alignment | Qt::AlignVCenter), fitting);
    m_painter.restore();
}

double PdfDocument::flow(const QRectF& box, const QString& text, double size, const QColor& color, bool draws)
{
    m_painter.save();
    m_painter.resetTransform();
    m_painter.setFont(fontOf(size, false));
    m_painter.setPen(color);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    const QRectF room = inPixels({box.topLeft(), QSizeF(box.width(), bodyEnd)});
    const double height = m_painter.boundingRect(room, text, option).height() / fineness;
    if (draws)
        m_painter.drawText(room, text, option);
    m_painter.restore();
    return height;
}

void PdfDocument::writeFooter()
{
    const QRectF line(pageMargin, bodyEnd + 18, bodyWidth, 12);
    write(line, QString("%1 · Meshdeck · %2").arg(m_title, formatAbsolute(wallClock())), 7.5, muted);
    write(line, Text::tr("Page %1").arg(m_page), 7.5, muted, Qt::AlignRight);
}

void PdfDocument::makeRoom(double height)
{
    if (m_top + height <= bodyEnd)
        return;
    writeFooter();
    m_writer.newPage();
    ++m_page;
    m_top = pageMargin;
}

QRectF PdfDocument::reserve(double height)
{
    makeRoom(height);
    const QRectF room(pageMargin, m_top, bodyWidth, height);
    m_top += height;
    return room;
}

void PdfDocument::heading(const QString& text, double following)
{
    makeRoom(32 + following);
    write(reserve(32).adjusted(0, 10, 0, 0), text, 12, ink, Qt::AlignLeft, true);
}

void PdfDocument::paragraph(const QString& text, bool isMuted)
{
    const double size = isMuted ? 9 : 10;
    const double height = flow({0, 0, bodyWidth, 0}, text, size, ink, false);
    flow(reserve(height + 8), text, size, isMuted ? muted : ink, true);
}

void PdfDocument::tiles(const std::vector<views::Fact>& figures)
{
    constexpr double gap = 6;
    const QRectF all = reserve(58);
    QRectF tile(all.topLeft(), QSizeF((bodyWidth + gap) / static_cast<double>(figures.size()) - gap, 50));
    for (const views::Fact& figure : figures) {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(shade);
        m_painter.drawRoundedRect(tile, 4, 4);
        write(tile.adjusted(7, 6, -2, -30), figure.cells.value(0), 7.2, muted);
        write(tile.adjusted(7, 20, -2, -6), figure.cells.value(1), 14, ink, Qt::AlignLeft, true);
        tile.translate(tile.width() + gap, 0);
    }
}

void PdfDocument::facts(const std::vector<views::Fact>& pairs)
{
    constexpr double labelWidth = 110;
    for (const views::Fact& pair : pairs) {
        const double height = flow({0, 0, bodyWidth - labelWidth, 0}, pair.cells.value(1), 10, ink, false);
        const QRectF line = reserve(height + 4);
        write({line.topLeft(), QSizeF(labelWidth - 6, 12)}, pair.cells.value(0), 9, muted);
        flow(line.adjusted(labelWidth, 0, 0, 0), pair.cells.value(1), 10, ink, true);
    }
}

void PdfDocument::writeRow(const std::vector<Column>& columns, const QStringList& cells, bool isHeader)
{
    const double shares = std::accumulate(columns.begin(), columns.end(), 0.0,
                                          [](double sum, const Column& column) { return sum + column.share; });
    const QRectF line = reserve(rowHeight);
    if (isHeader)
        m_painter.fillRect(line, shade);
    m_painter.fillRect(QRectF(line.left(), line.bottom() - 0.4, bodyWidth, 0.4), rule);
    double left = line.left();
    for (qsizetype index = 0; const Column& column : columns) {
        const double width = bodyWidth * column.share / shares;
        write({left + 4, line.top(), width - 8, rowHeight}, cells.value(index++), isHeader ? 7.5 : 8.5,
              isHeader ? muted : ink, column.isNumber ? Qt::AlignRight : Qt::AlignLeft, isHeader);
        left += width;
    }
}

void PdfDocument::table(const std::vector<Column>& columns, const std::vector<views::Fact>& rows)
{
    QStringList titles;
    for (const Column& column : columns)
        titles << column.title;
    int headedPage = 0;
    for (const views::Fact& row : rows) {
        makeRoom(headedPage == m_page ? rowHeight : 2 * rowHeight);
        if (headedPage != m_page)
            writeRow(columns, titles, true);
        headedPage = m_page;
        writeRow(columns, row.cells, false);
    }
    m_top += 6;
}

QByteArray PdfDocument::finish()
{
    writeFooter();
    m_painter.end();
    return m_buffer.data();
}

} // namespace meshdeck::documents
