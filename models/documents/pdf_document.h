#pragma once

#include "models/views/fact_model.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

/// Reports and crew sheets as PDF and CSV. They are made in memory. A PDF needs a `QGuiApplication` for its fonts.
namespace meshdeck::documents {

/// Lays parts out from the top of an A4 page to its bottom, and begins further pages as needed. Lengths are in points.
class PdfDocument {
public:
    struct Column {
        QString title;
        double share = 1; ///< Of the width, against the other columns.
        bool isNumber = false;
    };

    PdfDocument(const QString& title, const QString& subtitle);

    /// It goes to the next page unless so much of what follows has room under it.
    void heading(const QString& text, double following = 50);
    void paragraph(const QString& text, bool isMuted = false);
    /// These two take pairs of a label and a value.
    void tiles(const std::vector<views::Fact>& figures);
    void facts(const std::vector<views::Fact>& pairs);
    void table(const std::vector<Column>& columns, const std::vector<views::Fact>& rows);
    /// Makes room of this height over the whole width, to be drawn on with `painter`.
    [[nodiscard]] QRectF reserve(double height);

    [[nodiscard]] QPainter& painter() { return m_painter; }
    /// One line, shortened to fit.
    void write(const QRectF& box, const QString& text, double size, const QColor& color,
               Qt::Alignment alignment = Qt::AlignLeft, bool isBold = false);

    [[nodiscard]] QByteArray finish();

    static constexpr QColor ink{0x1B, 0x1F, 0x27};
    static constexpr QColor muted{0x66, 0x6E, 0x7C};
    static constexpr QColor rule{0xD9, 0xDD, 0xE3};
    static constexpr QColor shade{0xF3, 0xF5, 0xF8};
    static constexpr QColor accent{0x1F, 0x62, 0xD0};

private:
    void makeRoom(double height);
    void writeFooter();
    void writeRow(const std::vector<Column>& columns, const QStringList& cells, bool isHeader);
    /// Wraps the text, and gives its height. With `draws` false it only measures.
    double flow(const QRectF& box, const QString& text, double size, const QColor& color, bool draws);

    QString m_title;
    QBuffer m_buffer;
    QPdfWriter m_writer{&m_buffer};
    QPainter m_painter;
    double m_top = 0;
    int m_page = 1;
};

} // namespace meshdeck::documents
