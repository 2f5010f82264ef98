#include "models/inventory/layout.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/inventory/cells.h"
#include "models/query/fields.h"

#include "models/inventory/role_guessing.h"
#include <QHash>

namespace meshdeck::inventory {

namespace {

struct Guess {
    /// 2 if a column is titled as the EID, 1 if rows hold EIDs, and then the number of columns.
    std::pair<int, std::size_t> score;
    Layout layout;
};

bool holdsEid(const QString& cell)
{
    return readEid(cell).has_value();
}

Guess guessWith(const Sheet& sheet, char separator)
{
    std::vector<SheetRow> rows;
    std::ignore = readRows(sheet, separator, [&](const SheetRow& row) {
        rows.push_back(row);
        return rows.size() < 120;
    });
    if (rows.empty())
        return {};

    // The header is the last row above the data that names the EID, or else simply the last row above it.
    const auto data =
        std::ranges::find_if(rows, [](const SheetRow& row) { return std::ranges::any_of(row.cells, holdsEid); });
    auto header = rows.end();
    for (auto row = rows.begin(); row != data; ++row)
        header = std::ranges::count(row->cells, ColumnRole::Eid, roleOf) > 0 ? row : header;
    const int rank = header != rows.end() ? 2 : (data != rows.end() ? 1 : 0);
    if (rank < 2 && data != rows.begin())
        header = rank == 1 ? data - 1 : rows.begin();

    Layout layout{separator, header == rows.end() ? 0 : header->number};
    layout.sample.assign(header == rows.end() ? rows.begin() : header + 1, rows.end());
    for (std::size_t column = 0; column < (header == rows.end() ? data : header)->cells.size(); ++column) {
        const QString title = header == rows.end() ? QString() : readText(header->cells[column]);
        if (title.isEmpty())
            layout.columns.push_back(
                {QString("column %1").arg(column + 1),
                 header == rows.end() && holdsEid(data->cells[column]) ? ColumnRole::Eid : ColumnRole::Property});
        else
            layout.columns.push_back({title, roleOf(title)});
    }
    return {{rank, layout.columns.size()}, layout};
}

} // namespace

const QStringList& roleNames()
{
    static const QStringList names{"property", "ignore", "eid",    "name",   "deviceType", "function",
                                   "lat",      "lng",    "labels", "groups", "retired",    "position"};
    return names;
}

ColumnRole roleOf(const QString& title)
{
    using enum ColumnRole;
    static const QHash<QString, ColumnRole> roles{{"eid", Eid},
                                                  {"eui", Eid},
                                                  {"eui64", Eid},
                                                  {"name", Name},
                                                  {"devicename", Name},
                                                  {"devicetype", DeviceType},
                                                  {"function", Function},
                                                  {"lat", Lat},
                                                  {"latitude", Lat},
                                                  {"lng", Lng},
                                                  {"lon", Lng},
                                                  {"long", Lng},
                                                  {"longitude", Lng},
                                                  {"labels", Labels},
                                                  {"label", Labels},
                                                  {"groups", Group},
                                                  {"group", Group},
                                                  {"configgroup", Group},
                                                  {"configurationgroup", Group},
                                                  {"retired", Retired}};
    for (const query::DeviceField& field : query::deviceFields()) {
        if (field.csv && field.csv->isReported && plainKey(field.csv->title) == plainKey(title))
            return Ignored;
    }
    return roles.value(plainKey(title), Property);
}

Result<Layout> Layout::detect(const Sheet& sheet)
{
    Guess best;
    for (const char separator : sheet.separator != 0 ? std::string(1, sheet.separator) : std::string(",;\t|")) {
        if (Guess guess = guessWith(sheet, separator); guess.score > best.score)
            best = std::move(guess);
    }
    if (best.layout.columns.empty())
        return fail(Text::tr("The file has no rows."));
    if (best.layout.columns.size() > maxColumns)
        return fail(ErrorCode::Limit, Text::tr("The file has more than %1 columns.").arg(maxColumns));
    guessRoles(best.layout);
    return best.layout;
}

Result<> Layout::check() const
{
    QHash<QString, QString> titles;
    for (const Column& column : columns) {
        if (column.role == ColumnRole::Ignored)
            continue;
        if (column.role == ColumnRole::Property && roleOf(column.title) != ColumnRole::Property)
            return fail(Text::tr("A property cannot be called “%1”. Rename the column, or ignore it.")
                            .arg(printable(column.title)));
        const QString key = column.role == ColumnRole::Property ? ' ' + column.title.simplified().toLower()
                                                                : roleNames()[static_cast<int>(column.role)];
        if (titles.contains(key))
            return fail(Text::tr("The columns “%1” and “%2” mean the same. Ignore one of them.")
                            .arg(printable(titles[key]), printable(column.title)));
        titles[key] = column.title;
    }
    if (!titles.contains("eid"))
        return fail(Text::tr("No column is called eid. Say which one holds the EIDs."));
    if (titles.contains("lat") != titles.contains("lng"))
        return fail(Text::tr("A position needs both a lat and a lng column."));
    if (titles.contains("lat") && titles.contains("position"))
        return fail(Text::tr("The columns “%1” and “%2” mean the same. Ignore one of them.")
                        .arg(printable(titles["lat"]), printable(titles["position"])));
    return {};
}

void Layout::dropOverruledGuesses()
{
    const auto isAxis = [](ColumnRole role) { return role == ColumnRole::Lat || role == ColumnRole::Lng; };
    for (Column& guessed : columns) {
        const auto overrules = [&](const Column& given) {
            const bool isOtherForm = (given.role == ColumnRole::Position && isAxis(guessed.role)) ||
                                     (guessed.role == ColumnRole::Position && isAxis(given.role));
            return !given.isGuessed && (given.role == guessed.role || isOtherForm);
        };
        if (guessed.isGuessed && std::ranges::any_of(columns, overrules))
            guessed = {guessed.title};
    }
}

QStringList Layout::notes() const
{
    QStringList guessed;
    QStringList unused;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        if (column.isGuessed)
            guessed << printable(column.title) + " → " + roleNames()[static_cast<int>(column.role)];
        else if (column.role == ColumnRole::Property && looksLikePosition(*this, index))
            unused << printable(column.title);
    }
    QStringList sentences;
    if (!guessed.isEmpty())
        sentences << Text::tr("These columns were recognised by their values: %1.").arg(guessed.join(", "));
    if (!unused.isEmpty())
        sentences << Text::tr("These columns look like a position, and are only kept as text: %1. A position must be "
                              "in degrees of WGS 84.")
                         .arg(unused.join(", "));
    return sentences;
}

} // namespace meshdeck::inventory
