#include "app/cli/devices/devices.h"
#include "app/cli/framework/output.h"
#include "app/cli/framework/selection.h"
#include "models/base/text.h"
#include "models/inventory/reading.h"

#include <QSaveFile>

#include <QFile>
#include <unistd.h>

namespace meshdeck::cli {

namespace {

struct FileArguments {
    std::string file;
    std::vector<std::string> mapping;
    std::string encoding;
    std::string sheet;
    std::string format;
    bool skipBad = false;
    bool dryRun = false;
    SelectionArguments devices;
};

Result<inventory::Layout> withMapping(inventory::Layout layout, const std::vector<std::string>& mapping)
{
    for (const std::string& entry : mapping) {
        const QString title = toText(entry).section('=', 0, -2).trimmed();
        const QString role = toText(entry).section('=', -1).trimmed();
        const auto column = std::ranges::find_if(
            layout.columns, [&](const auto& one) { return one.title.compare(title, Qt::CaseInsensitive) == 0; });
        if (column == layout.columns.end())
            return fail(ErrorCode::NotFound, Text::tr("The file has no column “%1”.").arg(title));
        const qsizetype named = inventory::roleNames().indexOf(role);
        column->role = named >= 0 ? static_cast<inventory::ColumnRole>(named) : inventory::roleOf(role);
        column->isGuessed = false;
        if (column->role == inventory::ColumnRole::Property && role != "property")
            return fail(Text::tr("A column is one of %1.").arg(inventory::roleNames().join(", ")));
    }
    layout.dropOverruledGuesses();
    return layout;
}

void showProgress(const QString& doing, double share)
{
    if (isatty(STDERR_FILENO) != 0)
        std::fputs(
            qPrintable(share < 1 ? QString("\r%1 %2%").arg(doing).arg(static_cast<int>(100 * share)) : "\r\x1b[K"),
            stderr);
}

Result<inventory::Reading> readInventory(const FileArguments& arguments)
{
    const auto sheet = readFile(arguments.file, inventory::maxFileSize).and_then([&](const std::string& file) {
        return inventory::Sheet::decodeAs(QByteArray::fromStdString(file),
                                          QByteArray::fromStdString(arguments.encoding), toText(arguments.sheet));
    });
    if (sheet && sheet->withEids.size() > 1)
        return fail(Text::tr("Several sheets hold EIDs: %1. Choose one with --sheet.").arg(sheet->withEids.join(", ")));
    const auto layout = sheet.and_then(inventory::Layout::detect).and_then([&](const auto& found) {
        return withMapping(found, arguments.mapping);
    });
    if (!layout)
        return fail(layout);
    if (sheet->encoding == "Windows-1252" && arguments.encoding.empty())
        printNote(Text::tr("The file is not UTF-8 or UTF-16, and is read as Windows-1252."));
    if (sheet->names.size() > 1 && arguments.sheet.empty())
        printNote(Text::tr("The sheet “%1” is read.").arg(sheet->name));
    for (const QString& note : layout->notes())
        printNote(note);
    for (const inventory::Layout::Column& column :
         arguments.dryRun ? layout->columns : std::vector<inventory::Layout::Column>())
        printNote(column.title + " → " + inventory::roleNames()[static_cast<int>(column.role)]);
    auto reading = inventory::readEntries(*sheet, *layout, [](double share) {
        showProgress(Text::tr("Reading"), share);
        return true;
    });
    showProgress({}, 1);
    return reading;
}

Result<> importFile(Invocation& invocation, const FileArguments& arguments)
{
    auto reading = readInventory(arguments);
    if (!reading)
        return fail(reading);
    QJsonArray problems;
    for (const inventory::Problem& problem : reading->problems) {
        problems.append(QJsonObject{{"row", static_cast<qint64>(problem.row)}, {"cause", problem.cause}});
        if (problems.size() <= 20)
            printNote(Text::tr("Row %1: %2").arg(problem.row).arg(problem.cause));
    }

    QJsonObject routers;
    for (const auto& [type, count] : reading->routers)
        routers[type] = static_cast<qint64>(count);
    if (!routers.isEmpty())
        printNote(reading->noteOfRouters());

    const bool isRefused = reading->rejected > 0 && !arguments.skipBad;
    api::ImportDevices::Reply counts;
    for (std::size_t sent = 0; sent < reading->parts.size() && !isRefused && !arguments.dryRun; ++sent) {
        reading->parts[sent].set_ticket(counts.ticket());
        const auto reply = invocation.call(std::exchange(reading->parts[sent], {}));
        showProgress(Text::tr("Importing"),
                     reply ? static_cast<double>(sent + 1) / static_cast<double>(reading->parts.size()) : 1);
        if (!reply)
            return fail(reply);
        counts = *reply;
    }
    if (invocation.json)
        printJson(QJsonObject{{"added", qint64{counts.added()}},
                              {"updated", qint64{counts.updated()}},
                              {"unchanged", qint64{counts.unchanged()}},
                              {"rejected", static_cast<qint64>(reading->rejected)},
                              {"routers", routers},
                              {"problems", problems}});
    else if (arguments.dryRun)
        printLine(Text::tr("good rows %1, rejected %2").arg(reading->entries).arg(reading->rejected));
    else if (!isRefused)
        printLine(Text::tr("added %1, updated %2, unchanged %3, rejected %4")
                      .arg(counts.added())
                      .arg(counts.updated())
                      .arg(counts.unchanged())
                      .arg(reading->rejected));
    if (isRefused)
        return fail(Text::tr("Nothing was imported, because of %Ln bad row(s). Correct the file, or add --skip-bad.",
                             nullptr, static_cast<int>(reading->rejected)));
    return {};
}

/// The standard output may end at a terminal, also through a pipe. Line breaks and tabs stay.
std::string forTerminal(const std::string& csv)
{
    QStringList lines = toText(csv).split('\n');
    for (QString& line : lines) {
        const bool hasReturn = line.endsWith('\r');
        QStringList parts = line.chopped(hasReturn ? 1 : 0).split('\t');
        std::ranges::transform(parts, parts.begin(), printable);
        line = parts.join('\t') + (hasReturn ? "\r" : "");
    }
    const std::string mark = "\xEF\xBB\xBF"; // Which decoding drops.
    return (csv.starts_with(mark) ? mark : "") + lines.join('\n').toStdString();
}

Result<> exportFile(Invocation& invocation, const FileArguments& arguments)
{
    const auto selection = arguments.devices.resolve(invocation);
    if (!selection)
        return fail(selection);
    QSaveFile file(QFile::decodeName(arguments.file.c_str()));
    const bool toOutput = arguments.file == "-" || arguments.file == "/dev/stdout";
    const auto failure = [&] {
        return fail(ErrorCode::Unavailable,
                    Text::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString()));
    };
    if (!toOutput && !file.open(QIODevice::WriteOnly))
        return failure();

    std::optional<api::ExportDevices> request(std::in_place);
    *request->mutable_devices() = *selection;
    request->set_geojson(arguments.format.empty() ? toText(arguments.file).endsWith(".geojson", Qt::CaseInsensitive)
                                                  : arguments.format == "geojson");
    qint64 exported = 0;
    while (request) {
        const auto part = invocation.call(*request);
        if (!part)
            return fail(part);
        const std::string& content = request->geojson() ? part->geojson() : part->csv();
        if (toOutput)
            printRaw(request->geojson() ? content : forTerminal(content));
        else
            file.write(content.data(), std::ssize(content));
        exported += part->devices();
        request = part->has_next() ? std::optional(part->next()) : std::nullopt;
    }
    if (toOutput)
        return {};
    if (!file.commit())
        return failure();
    if (invocation.json)
        printJson(QJsonObject{{"exported", exported}});
    else
        printLine(Text::tr("exported %1").arg(exported));
    return {};
}

} // namespace

void addFileCommands(Commands& commands, CLI::App& devices)
{
    auto [importing, from] = commands.add(
        devices, "import", Text::tr("Add or update devices from CSV, xlsx or GeoJSON: all rows, or none"), importFile);
    importing.add_option("file", from.file)->required();
    importing
        .add_option("--map", from.mapping,
                    help(Text::tr("What a column holds, such as 'Meter ID=eid' or Notes=ignore")))
        ->type_name("COLUMN=ROLE")
        ->allow_extra_args(false);
    importing.add_option("--encoding", from.encoding,
                         help(Text::tr("Such as GBK or Windows-1251, if it cannot be told")));
    importing.add_option("--sheet", from.sheet, help(Text::tr("Of a workbook, by its name or number")));
    importing.add_flag("--skip-bad", from.skipBad, help(Text::tr("Import the good rows even if others are bad")));
    importing.add_flag("--dry-run", from.dryRun, help(Text::tr("Only show the columns and check the rows")));

    auto [exporting, to] = commands.add(
        devices, "export", Text::tr("Write devices to a CSV or GeoJSON file; - is standard output"), exportFile);
    exporting.add_option("file", to.file)->required();
    exporting
        .add_option("--format", to.format, help(Text::tr("Without it, a name that ends in .geojson means GeoJSON")))
        ->check(CLI::IsMember({"csv", "geojson"}));
    to.devices.declare(exporting, false);
}

} // namespace meshdeck::cli
