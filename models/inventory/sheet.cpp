#include "models/inventory/sheet.h"

#include <QScopeGuard>

#include "models/inventory/geojson_table.h"
#include "models/inventory/workbook.h"
#include <csv.h>
#include <iconv.h>

namespace meshdeck::inventory {

namespace {

std::optional<QByteArray> toUtf8(const char* encoding, QByteArray input)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const auto close = qScopeGuard([converter] { iconv_close(converter); });
    QByteArray output;
    std::array<char, 1 << 16> buffer{};
    char* from = input.data();
    for (auto left = static_cast<std::size_t>(input.size()); left > 0;) {
        char* to = buffer.data();
        std::size_t room = buffer.size();
        if (iconv(converter, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG)
            return std::nullopt;
        output.append(buffer.data(), to - buffer.data());
    }
    return output;
}

const char* encodingOf(const QByteArray& file)
{
    if (file.startsWith(QByteArrayView("\xFF\xFE\0\0", 4)))
        return "UTF-32LE";
    std::array<int, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(file.size(), 400);
    for (qsizetype at = 0; at < sample; ++at)
        zeros[static_cast<std::size_t>(at % 2)] += file[at] == 0 ? 1 : 0;
    if (file.startsWith("\xFF\xFE") || zeros[1] > sample / 4)
        return "UTF-16LE";
    if (file.startsWith("\xFE\xFF") || zeros[0] > sample / 4)
        return "UTF-16BE";
    return file.startsWith("\xEF\xBB\xBF") || file.isValidUtf8() ? "UTF-8" : "Windows-1252";
}

/// Western text has its letters beyond ASCII singly or in short runs, and those are never also valid UTF-8.
Result<> checkWestern(const QByteArray& file)
{
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    for (const auto* run = std::find_if(file.begin(), file.end(), isHigh); run != file.end();) {
        const auto* end = std::find_if_not(run, file.end(), isHigh);
        if (end - run > 4 || QByteArrayView(run, end).isValidUtf8())
            return fail(Text::tr("The file is not valid UTF-8, and line %1 does not look like Windows-1252. Save it as "
                                 "UTF-8, or name its encoding with --encoding.")
                            .arg(std::count(file.begin(), run, '\n') + 1));
        run = std::find_if(end, file.end(), isHigh);
    }
    return {};
}

/// Takes libcsv's callbacks.
struct RowBuilder {
    const std::function<bool(const SheetRow&)>& take;
    SheetRow row;
    bool isStopped = false;
    bool isAfterReturn = false;

    static void onCell(void* data, std::size_t size, void* self)
    {
        auto& builder = *static_cast<RowBuilder*>(self);
        const QString cell = QString::fromUtf8(static_cast<const char*>(data), static_cast<qsizetype>(size)).trimmed();
        if (builder.row.cells.size() <= maxColumns)
            builder.row.cells.push_back(cell);
        else if (!cell.isEmpty())
            builder.row.cells.back() = cell;
    }

    static void onRow(int terminator, void* self)
    {
        auto& builder = *static_cast<RowBuilder*>(self);
        std::vector<QString>& cells = builder.row.cells;
        const bool endsCrLf = builder.isAfterReturn && terminator == '\n';
        builder.isAfterReturn = terminator == '\r';
        if (endsCrLf && cells.empty())
            return;
        while (!cells.empty() && cells.back().isEmpty())
            cells.pop_back();
        if (!cells.empty() && !builder.isStopped)
            builder.isStopped = !builder.take(builder.row);
        cells.clear();
        ++builder.row.number;
    }
};

} // namespace

Result<Sheet> Sheet::decodeAs(const QByteArray& file, const QByteArray& named, const QString& sheetName)
{
    if (file.size() > maxFileSize)
        return fail(ErrorCode::Limit, Text::tr("The file is larger than %1 MiB.").arg(maxFileSize >> 20));
    if (file.startsWith("PK\x03\x04"))
        return readWorkbook(file, sheetName);
    if (file.startsWith("\xD0\xCF\x11\xE0"))
        return fail(
            Text::tr("This is an old Excel file, or one with a password. Save it as xlsx without one, or as CSV."));
    if (file.startsWith("\x1F\x8B"))
        return fail(Text::tr("The file is packed with gzip. Unpack it first."));
    const char* encoding = named.isEmpty() ? encodingOf(file) : named.constData();
    if (const auto checked =
            named.isEmpty() && std::string_view(encoding) == "Windows-1252" ? checkWestern(file) : Result<>();
        !checked)
        return fail(checked);
    const bool isReady = std::string_view(encoding) == "UTF-8" && file.isValidUtf8();
    const auto text = isReady ? std::optional(file) : toUtf8(encoding, file);
    if (!text || text->contains('\0'))
        return fail(Text::tr("The file is not text in %1, or it is cut short.").arg(encoding));

    Sheet sheet{*text, encoding};
    while (sheet.utf8.startsWith("\xEF\xBB\xBF"))
        sheet.utf8.remove(0, 3);
    if (const QByteArray start = sheet.utf8.left(4096).simplified();
        start.startsWith('{') || start.startsWith("[{") || start.startsWith("[ {"))
        return tableOfGeoJson(sheet.utf8);
    if (sheet.utf8.endsWith('\x1A')) // DOS's end of file.
        sheet.utf8.chop(1);
    if (sheet.utf8.left(4).toLower() == "sep=" && sheet.utf8.size() > 5) {
        sheet.separator = sheet.utf8[4];
        sheet.utf8.remove(0, 5);
    }
    return sheet;
}

Result<> readRows(const Sheet& sheet, char separator, const std::function<bool(const SheetRow&)>& take)
{
    constexpr qsizetype slice = 1 << 14;
    constexpr int insideCell = 2;
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&parser] { csv_free(&parser); });
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_blk_size(&parser, 1 << 20); // It grows by this much at a time.

    RowBuilder builder{take, {sheet.firstRow}};
    for (qsizetype at = 0; at < sheet.utf8.size() && !builder.isStopped; at += slice) {
        const auto size = static_cast<std::size_t>(std::min(slice, sheet.utf8.size() - at));
        builder.row.progress = static_cast<double>(at) / static_cast<double>(sheet.utf8.size());
        if (csv_parse(&parser, sheet.utf8.constData() + at, size, RowBuilder::onCell, RowBuilder::onRow, &builder) !=
                size ||
            parser.entry_pos > (1 << 19))
            return fail(ErrorCode::Limit,
                        Text::tr("Row %1 has a cell of more than 512 KiB. Is a quotation mark not closed?")
                            .arg(builder.row.number));
    }
    if (builder.isStopped)
        return {};
    if (parser.quoted != 0 && parser.pstate == insideCell)
        return fail(Text::tr("A quotation mark in row %1 is not closed.").arg(builder.row.number));
    csv_fini(&parser, RowBuilder::onCell, RowBuilder::onRow, &builder);
    return {};
}

} // namespace meshdeck::inventory
