#include "ui/help/manual_view.h"

#include "ui/help/manual.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace meshdeck::ui {
namespace {

QTextCursor cursorOver(QTextDocument* document, const QTextLayout::FormatRange& range, const QTextBlock& block)
{
    QTextCursor cursor(document);
    cursor.setPosition(block.position() + range.start);
    cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
    return cursor;
}

} // namespace

ManualView::ManualView()
{
    setObjectName("manualText");
    setAccessibleName(tr("Manual"));
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
}

void ManualView::follow(const QUrl& link)
{
    if (link.scheme() == "https")
        QDesktopServices::openUrl(link);
    else
        showPage((link.path().isEmpty() ? m_file : link.path()) + '#' + link.fragment());
}

void ManualView::showPage(const QString& link)
{
    static const QRegularExpression comment("<!--.*?-->");
    QString text = manualText(link.section('#', 0, 0));
    if (text.isEmpty())
        return;
    m_file = link.section('#', 0, 0);
    setMarkdown(text.remove(comment));
    document()->setDocumentMargin(space::xl);
    QTextCursor batch(document());
    batch.beginEditBlock();
    styleBlocks();
    styleTables();
    fitPictures();
    batch.endEditBlock();
    verticalScrollBar()->setValue(0);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 1 && anchorOf(block.text()) == link.section('#', 1)) {
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()));
            break;
        }
    }
    Q_EMIT pageChanged();
}

void ManualView::styleBlocks()
{
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool isCode = format.hasProperty(QTextFormat::BlockCodeFence);
        if (isCode) {
            format.setBackground(colors().hover);
            format.setNonBreakableLines(false);
        } else if (!cursor.currentTable()) {
            format.setTopMargin(format.headingLevel() > 1 ? space::xl : space::s);
            format.setBottomMargin(space::s);
        }
        if (!block.text().contains(QChar::ObjectReplacementCharacter))
            format.setLineHeight(125, QTextBlockFormat::ProportionalHeight);
        cursor.setBlockFormat(format);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat look;
            if (isCode || range.format.fontFixedPitch() || range.format.hasProperty(QTextFormat::FontFamilies))
                look.setFont(monospaceFont());
            if (range.format.isAnchor())
                look.setForeground(colors().accent);
            cursorOver(document(), range, block).mergeCharFormat(look);
        }
    }
}

void ManualView::styleTables()
{
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderBrush(colors().outline);
        format.setCellPadding(6);
        format.setTopMargin(space::s);
        table->setFormat(format);
    }
}

/// Qt would scale them without smoothing, and from the wrong folder.
void ManualView::fitPictures()
{
    constexpr int shownWidth = 720;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (!range.format.isImageFormat())
                continue;
            const QString name = range.format.toImageFormat().name();
            QImage picture = QImage(":/docs/" + name)
                                 .scaledToWidth(qRound(shownWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatioF());
            document()->addResource(QTextDocument::ImageResource, QUrl(name), picture);
        }
    }
}

} // namespace meshdeck::ui
