#include "tests/fuzz/workbooks.h"

#include <QtEndian>

#include <zlib.h>

namespace meshdeck::fuzz {
namespace {

QByteArray littleEndian(qsizetype number, qsizetype size)
{
    const quint64 little = qToLittleEndian(static_cast<quint64>(number));
    return {reinterpret_cast<const char*>(&little), size};
}

QByteArray relationOf(const QByteArray& id, const QByteArray& type, const QByteArray& target)
{
    return "<Relationship Id='" + id + "' Type='relationships/" + type + "' Target='" + target + "'/>";
}

} // namespace

QByteArray zipOf(const QList<std::pair<QByteArray, QByteArray>>& members)
{
    QByteArray file;
    QByteArray directory;
    for (const auto& [name, content] : members) {
        const auto check = static_cast<qsizetype>(
            crc32(0, reinterpret_cast<const Bytef*>(content.data()), static_cast<uInt>(content.size())));
        const QByteArray header = littleEndian(20, 2) + QByteArray(8, 0) + littleEndian(check, 4) +
                                  littleEndian(content.size(), 4).repeated(2) + littleEndian(name.size(), 4);
        directory += "PK\1\2" + littleEndian(20, 2) + header + QByteArray(10, 0) + littleEndian(file.size(), 4) + name;
        file += "PK\3\4" + header + name + content;
    }
    return file + directory + "PK\5\6" + QByteArray(4, 0) + littleEndian(members.size(), 2).repeated(2) +
           littleEndian(directory.size(), 4) + littleEndian(file.size(), 6);
}

QByteArray workbookOf(const WorkbookParts& parts)
{
    QList<std::pair<QByteArray, QByteArray>> members{
        {"_rels/.rels", "<Relationships>" + relationOf("w", "officeDocument", "xl/workbook.xml") + "</Relationships>"},
        {"xl/strings.xml", "<sst>" + parts.strings + "</sst>"},
        {"xl/styles.xml", "<styleSheet>" + parts.styles + "</styleSheet>"}};
    QByteArray relations = relationOf("t", "sharedStrings", "strings.xml") + relationOf("y", "styles", "styles.xml");
    QByteArray sheets;
    for (const auto& [name, rows] : parts.sheets) {
        const QByteArray id = 's' + QByteArray::number(members.size());
        relations += relationOf(id, "worksheet", "/xl/" + id + ".xml");
        sheets += "<sheet name='" + name + "' id='" + id + "'/>";
        members.emplaceBack("xl/" + id + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    members.emplaceBack("xl/workbook.xml",
                        "<workbook>" + parts.properties + "<sheets>" + sheets + "</sheets></workbook>");
    members.emplaceBack("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    return zipOf(members);
}

} // namespace meshdeck::fuzz
