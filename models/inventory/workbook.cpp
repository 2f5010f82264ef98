#include "models/inventory/workbook.h"

#include "models/base/text.h"
#include "models/inventory/cells.h"
#include "models/inventory/number_format.h"
#include "models/inventory/zip_archive.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace meshdeck::inventory {
namespace {

constexpr qsizetype longestCell = 32'767;
constexpr std::size_t mostRowsOfSheet = 1 << 20;
constexpr qsizetype mostSheets = 256;

/// Whatever its namespace.
QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

/// Reads to the end of an element with rich text, without its phonetic guides.
QString richTextOf(QXmlStreamReader& xml)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && xml.name() == u"t")
            text = (text + xml.readElementText()).left(longestCell);
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    if (!text.contains(u"_x"))
        return text;
    for (auto match = escape.match(text); match.hasMatch(); match = escape.match(text, match.capturedStart() + 1))
        text.replace(match.capturedStart(), match.capturedLength(),
                     QChar(std::max<ushort>(match.captured(1).toUShort(nullptr, 16), 1)));
    return text;
}

/// From 0, of a reference such as `AB7`.
std::size_t columnOf(const QString& reference)
{
    std::size_t column = 0;
    for (const QChar letter : reference.left(4)) {
        if (letter >= u'A' && letter <= u'Z')
            column = 26 * column + (letter.unicode() - u'A' + 1U);
    }
    return std::max<std::size_t>(column, 1) - 1;
}

class Workbook {
public:
    struct Part {
        QString name;
        QString path;
        bool isHidden = false;
    };

    explicit Workbook(const QByteArray& file) : m_archive(file) {}

    Result<> open()
    {
        const QString main = relationsOf({}).value("officeDocument");
        const QHash<QString, QString> related = relationsOf(main);
        Result<> read = readPart(main, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                m_countsFrom1904 = attributeOf(xml, u"date1904") == "1" || attributeOf(xml, u"date1904") == "true";
            if (xml.name() == u"sheet" && std::ssize(sheets) < mostSheets)
                sheets.push_back({attributeOf(xml, u"name"), related.value(attributeOf(xml, u"id")),
                                  attributeOf(xml, u"state").endsWith("idden")});
        });
        if (!m_archive.problem() && sheets.empty())
            return fail(Text::tr("This ZIP file is no xlsx workbook. Unpack it, or save it as xlsx or CSV."));
        if (read && related.contains("sharedStrings"))
            read = readPart(related["sharedStrings"], [this](QXmlStreamReader& xml) {
                if (xml.name() == u"si")
                    m_strings << richTextOf(xml);
            });
        return read && related.contains("styles") ? readStyles(related["styles"]) : read;
    }

    /// As CSV, with each row on the line of its number. It stops after `mostRows` that have cells.
    Result<QByteArray> textOf(const Part& sheet, std::size_t mostRows)
    {
        QByteArray csv;
        std::size_t row = 1;
        std::size_t rowsRead = 0;
        std::size_t column = 0; // Of the next cell.
        std::size_t separators = 0;
        const auto take = [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                const std::size_t number =
                    std::max<std::size_t>(attributeOf(xml, u"r").toUInt(), rowsRead == 0 ? 1 : row + 1);
                m_stops = rowsRead == mostRows;
                if (number > mostRowsOfSheet || csv.size() > maxFileSize)
                    xml.raiseError(Text::tr("The sheet is too large."));
                else
                    csv.append(static_cast<qsizetype>(number - row), '\n');
                row = number;
                ++rowsRead;
                column = separators = 0;
            } else if (xml.name() == u"c") {
                column = std::max(column, columnOf(attributeOf(xml, u"r")));
                if (const QString cell = cellOf(xml); !cell.isEmpty()) {
                    // Beyond the limit, one more column is enough to have the row refused.
                    const std::size_t place = std::max(std::min(column, maxColumns), separators);
                    csv.append(static_cast<qsizetype>(place - separators), ',').append(writeText(cell).toUtf8());
                    separators = place;
                }
                ++column;
            }
        };
        return readPart(sheet.path, take).map([&] { return csv + '\n'; });
    }

    std::vector<Part> sheets;

private:
    /// Calls `take` at the start of each element. A part that is not there is empty.
    Result<> readPart(const QString& path, const std::function<void(QXmlStreamReader&)>& take)
    {
        const std::unique_ptr<QIODevice> member = m_archive.open(path);
        QXmlStreamReader xml(member.get());
        for (m_stops = false; member && !m_stops && !xml.atEnd();) {
            xml.readNext();
            if (xml.isDTD())
                xml.raiseError(Text::tr("A document type is not allowed."));
            else if (xml.isStartElement())
                take(xml);
        }
        if (m_archive.problem())
            return fail(*m_archive.problem());
        if (xml.hasError())
            return fail(Text::tr("The workbook cannot be read, in %1: %2").arg(printable(path), xml.errorString()));
        return {};
    }

    /// The paths of the parts that a part refers to, by their IDs and by the ends of their types.
    QHash<QString, QString> relationsOf(const QString& path)
    {
        const QString folder = path.left(path.lastIndexOf('/') + 1);
        QHash<QString, QString> related;
        std::ignore = readPart(folder + "_rels/" + path.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            const QString whole = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
            if (xml.name() != u"Relationship")
                return;
            related.insert(attributeOf(xml, u"Id"), whole);
            related.insert(attributeOf(xml, u"Type").section('/', -1), whole);
        });
        return related;
    }

    Result<> readStyles(const QString& path)
    {
        QHash<int, NumberFormat> own;
        return readPart(path, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt")
                own[attributeOf(xml, u"numFmtId").toInt()] = NumberFormat::ofCode(attributeOf(xml, u"formatCode"));
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = attributeOf(xml, u"numFmtId").toInt();
                m_formats << own.value(id, NumberFormat::builtIn(id));
            }
        });
    }

    QString cellOf(QXmlStreamReader& xml) const
    {
        const QString type = attributeOf(xml, u"t");
        const QString reference = attributeOf(xml, u"r");
        const NumberFormat format = m_formats.value(attributeOf(xml, u"s").toInt());
        QString stored;
        bool hasFormula = false;
        while (xml.readNextStartElement()) {
            hasFormula |= xml.name() == u"f";
            if (xml.name() == u"v")
                stored = xml.readElementText().left(longestCell);
            else if (xml.name() == u"is")
                stored = richTextOf(xml);
            else
                xml.skipCurrentElement();
        }
        // An empty cell would clear the device's value.
        if (hasFormula && stored.isEmpty() && type != "str")
            xml.raiseError(
                Text::tr("The formula in %1 has not been calculated. Open the file in a spreadsheet, and save it.")
                    .arg(printable(reference)));
        if (stored.isEmpty())
            return {};
        if (type == "s")
            return m_strings.value(stored.toInt());
        if (type == "b")
            return stored == "1" ? "true" : "false";
        return type.isEmpty() || type == "n" ? format.textOf(stored.trimmed(), m_countsFrom1904) : stored;
    }

    ZipArchive m_archive;
    bool m_stops = false;
    bool m_countsFrom1904 = false;
    QStringList m_strings;
    QList<NumberFormat> m_formats; ///< By a cell's style.
};

bool startHoldsEids(Workbook& workbook, const Workbook::Part& part)
{
    constexpr std::size_t rowsLookedAt = 120;
    bool hasEid = false;
    std::ignore = readRows({workbook.textOf(part, rowsLookedAt).value_or(QByteArray())}, ',', [&](const SheetRow& row) {
        hasEid = std::ranges::any_of(row.cells, [](const QString& cell) { return readEid(cell).has_value(); });
        return !hasEid;
    });
    return hasEid;
}

} // namespace

Result<Sheet> readWorkbook(const QByteArray& file, const QString& sheetName)
{
    Workbook workbook(file);
    if (const Result<> opened = workbook.open(); !opened)
        return fail(opened);
    Sheet sheet{.encoding = "UTF-8", .separator = ',', .source = Sheet::Source::Workbook};
    QStringList visible;
    for (const Workbook::Part& part : workbook.sheets) {
        sheet.names << part.name;
        if (!part.isHidden)
            visible << part.name;
        if (sheetName.isEmpty() && !part.isHidden && startHoldsEids(workbook, part))
            sheet.withEids << part.name;
    }
    const QString wanted = sheetName.isEmpty() ? (sheet.withEids + visible + sheet.names).front() : sheetName;
    qsizetype index =
        std::ranges::find_if(
            sheet.names,
            [&](const QString& name) { return name.trimmed().compare(wanted.trimmed(), Qt::CaseInsensitive) == 0; }) -
        sheet.names.begin();
    if (index == sheet.names.size())
        index = qsizetype{wanted.toInt()} - 1;
    if (index < 0 || index >= sheet.names.size())
        return fail(ErrorCode::NotFound, Text::tr("The workbook has no sheet “%1”. It has: %2.")
                                             .arg(printable(wanted), printable(sheet.names.join(", "))));
    sheet.name = sheet.names[index];
    return workbook.textOf(workbook.sheets[static_cast<std::size_t>(index)], SIZE_MAX).map([&](const QByteArray& csv) {
        sheet.utf8 = csv;
        return sheet;
    });
}

} // namespace meshdeck::inventory
