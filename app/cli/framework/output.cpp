#include "app/cli/framework/output.h"

#include <QJsonDocument>

#include "models/protocol/csmp/describe.h"
#include "models/views/tlv_form.h"
#include <cstdio>

namespace meshdeck::cli {

void printRaw(std::string_view text)
{
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void printLine(const QString& text)
{
    printRaw(printable(text).toStdString() + '\n');
}

void printNote(const QString& text)
{
    std::fflush(stdout);
    std::fputs((printable(text).toStdString() + '\n').c_str(), stderr);
}

std::string jsonText(const QJsonValue& value)
{
    const QJsonDocument document = value.isArray() ? QJsonDocument(value.toArray()) : QJsonDocument(value.toObject());
    const QString text = QString::fromUtf8(document.toJson(QJsonDocument::Compact));
    if (printable(text) == text)
        return text.toStdString();
    QString escaped;
    for (const QChar character : text) {
        const bool isHarmless = printable(character).size() == 1;
        escaped += isHarmless ? QString(character) : QString("\\u%1").arg(uint{character.unicode()}, 4, 16, QChar('0'));
    }
    return escaped.toStdString();
}

void printJson(const QJsonValue& value)
{
    printRaw(jsonText(value) + '\n');
}

QJsonArray tlvsToJson(const google::protobuf::RepeatedPtrField<api::Tlv>& tlvs)
{
    QJsonArray array;
    for (const api::Tlv& tlv : tlvs) {
        QJsonObject object = messageToJson(tlv);
        object["value"] = csmp::toJson(views::idOf(tlv), asBytes(tlv.value()));
        array.append(object);
    }
    return array;
}

void printFacts(const std::vector<views::Fact>& facts)
{
    TextTable table;
    for (const views::Fact& fact : facts)
        table.add(fact.cells);
    table.print();
}

TextTable::TextTable(const QStringList& header)
{
    if (!header.isEmpty())
        add(header);
}

void TextTable::add(const QStringList& row)
{
    QStringList& cells = m_rows.emplace_back();
    m_widths.resize(std::max(m_widths.size(), static_cast<std::size_t>(row.size())));
    for (std::size_t column = 0; const QString& cell : row) {
        cells << (cell.isEmpty() ? QString("-") : printable(cell));
        m_widths[column] = std::max(m_widths[column], cells.last().size());
        ++column;
    }
}

void TextTable::print()
{
    for (const QStringList& row : std::exchange(m_rows, {})) {
        QString line;
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            line += row[column].leftJustified(m_widths[static_cast<std::size_t>(column)] + 2);
        printLine(line + row.last());
    }
}

TextTable tableWithColumns(QStringList columns)
{
    for (QString& column : columns)
        column = column.toUpper();
    return TextTable(columns);
}

} // namespace meshdeck::cli
