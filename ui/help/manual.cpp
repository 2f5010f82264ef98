#include "ui/help/manual.h"

#include <QFile>
#include <QMap>
#include <QRegularExpression>

namespace meshdeck::ui {
namespace {

std::vector<ManualEntry> readContents()
{
    static const QRegularExpression entry(R"(^- \[(.+?)\]\(([\w-]+\.md)\))");
    std::vector<ManualEntry> entries;
    QString section;
    for (const QString& line : manualText("README.md").split('\n')) {
        if (line.startsWith("## "))
            section = line.mid(3);
        else if (const QRegularExpressionMatch link = entry.match(line); link.hasMatch())
            entries.push_back({section, link.captured(1), link.captured(2)});
    }
    return entries;
}

} // namespace

const std::vector<ManualEntry>& manualContents()
{
    static const std::vector<ManualEntry> entries = readContents();
    return entries;
}

QString manualText(const QString& file)
{
    QFile page(":/docs/" + file);
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readAll()) : QString();
}

QString manualFileFor(const QString& page)
{
    static const QMap<QString, QString> otherNames{{"overview", "console"},     {"events", "alarms"},
                                                   {"reports", "monitoring"},   {"pans", "radio"},
                                                   {"groups", "configuration"}, {"performance", "paths"}};
    return otherNames.value(page, page) + ".md";
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation("[^\\w -]");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace meshdeck::ui
