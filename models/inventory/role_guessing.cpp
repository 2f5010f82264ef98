#include "models/inventory/role_guessing.h"

#include "models/inventory/cells.h"
#include "models/inventory/positions.h"

#include <QRegularExpression>

namespace meshdeck::inventory {
namespace {

/// Those of the sample that are not empty.
QStringList valuesIn(const Layout& layout, std::size_t column)
{
    QStringList values;
    for (const SheetRow& row : layout.sample) {
        if (column < row.cells.size() && !row.cells[column].isEmpty())
            values << row.cells[column];
    }
    return values;
}

/// A bad row here and there is for the import to name.
template <typename Test>
bool mostlyHold(const QStringList& values, Test test)
{
    return 2 * std::ranges::count_if(values, test) > values.size();
}

/// In lower case, also from `gpsLat`.
QStringList wordsOfTitle(const QString& title)
{
    static const QRegularExpression breaks(R"([^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu}))");
    QStringList words = title.split(breaks, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

bool hasWord(const QString& title, const QRegularExpression& word)
{
    return wordsOfTitle(title).indexOf(word) >= 0;
}

/// Lat or Lng; or else Property.
ColumnRole axisInTitle(const QString& title)
{
    static const QRegularExpression lat("(gps)?lat(itude?|itudine|dd|deg)?|breite(ngrad)?|緯度");
    static const QRegularExpression lng("(gps)?(lng|lon|long|longitude?|longitudine)(dd|deg)?|längengrad|経度");
    static const QRegularExpression plane(
        "^(point|coord(inate)?|gps|pos(ition)?|geo)?([xy])(coord(inate)?)?(dd|deg(rees)?|wgs84|m|ft)?$");
    const bool isLat = hasWord(title, lat);
    if (isLat != hasWord(title, lng))
        return isLat ? ColumnRole::Lat : ColumnRole::Lng;
    const QString letter = plane.match(wordsOfTitle(title).join(QString())).captured(4);
    if (letter.isEmpty())
        return ColumnRole::Property;
    return letter == "y" ? ColumnRole::Lat : ColumnRole::Lng;
}

bool titleNamesPosition(const QString& title)
{
    static const QRegularExpression names(
        "position|location|coord(inate)?s?|geo(m|metry|point|location)?|gps|wkt|shape|lat(lng|long?)?");
    return hasWord(title, names);
}

bool titleHasLongitudeFirst(const QString& title)
{
    static const QRegularExpression order(R"((lng|lon|long|longitude)\W*_?lat|\bx\W*y\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return title.contains(order);
}

bool holdsPositions(const Layout& layout, std::size_t column)
{
    const QString& title = layout.columns[column].title;
    const bool mayHoldPairs = titleNamesPosition(title) && !titleHasLongitudeFirst(title);
    return mostlyHold(valuesIn(layout, column), [&](const QString& cell) {
        return (mayHoldPairs || isWkt(cell)) && readPosition(readText(cell));
    });
}

/// An account's or a card's number can have sixteen digits too.
bool holdsEids(const Layout& layout, std::size_t column)
{
    static const QRegularExpression named("eui(64)?|eid|mac|deveui");
    const QStringList values = valuesIn(layout, column);
    const auto isNoPlainNumber = [](const QString& cell) {
        return readEid(cell) && (cell.startsWith("00") || cell.contains(':') ||
                                 std::ranges::any_of(cell, [](QChar digit) { return digit.isLetter(); }));
    };
    return mostlyHold(values, [](const QString& cell) { return readEid(cell).has_value(); }) &&
           (hasWord(layout.columns[column].title, named) || std::ranges::any_of(values, isNoPlainNumber));
}

/// The property that passes the test, if it is the only one.
template <typename Test>
Layout::Column* onlyProperty(Layout& layout, Test test)
{
    std::vector<Layout::Column*> fitting;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        if (layout.columns[column].role == ColumnRole::Property && test(column))
            fitting.push_back(&layout.columns[column]);
    }
    return fitting.size() == 1 ? fitting.front() : nullptr;
}

Layout::Column* columnOfAxis(Layout& layout, ColumnRole axis)
{
    if (const auto named = std::ranges::find(layout.columns, axis, &Layout::Column::role);
        named != layout.columns.end())
        return &*named;
    const auto isDegrees = [axis](const QString& cell) {
        return readDegrees(readText(cell), axis == ColumnRole::Lat).has_value();
    };
    return onlyProperty(layout, [&](std::size_t column) {
        static const QRegularExpression otherUnits("m|ft|feet|met(re|er)s|rad(ians)?|px");
        const QString& title = layout.columns[column].title;
        return axisInTitle(title) == axis && !hasWord(title, otherUnits) &&
               mostlyHold(valuesIn(layout, column), isDegrees);
    });
}

void giveRole(Layout::Column* column, ColumnRole role)
{
    if (column && column->role != role) {
        column->role = role;
        column->isGuessed = true;
    }
}

} // namespace

void guessRoles(Layout& layout)
{
    const auto has = [&](ColumnRole role) {
        return std::ranges::count(layout.columns, role, &Layout::Column::role) > 0;
    };
    if (!has(ColumnRole::Eid))
        giveRole(onlyProperty(layout, [&](std::size_t column) { return holdsEids(layout, column); }), ColumnRole::Eid);
    Layout::Column* lat = columnOfAxis(layout, ColumnRole::Lat);
    Layout::Column* lng = columnOfAxis(layout, ColumnRole::Lng);
    if (lat && lng) {
        giveRole(lat, ColumnRole::Lat);
        giveRole(lng, ColumnRole::Lng);
    } else if (!has(ColumnRole::Lat) && !has(ColumnRole::Lng)) {
        giveRole(onlyProperty(layout, [&](std::size_t column) { return holdsPositions(layout, column); }),
                 ColumnRole::Position);
    }
}

bool looksLikePosition(const Layout& layout, std::size_t column)
{
    static const QRegularExpression grid("eastings?|northings?|utm|rechtswert|hochwert");
    static const QRegularExpression twoNumbers(R"(\d\.\d{3,}\D{1,6}\d+\.\d{3,})");
    const QString& title = layout.columns[column].title;
    const bool isAxis = axisInTitle(title) != ColumnRole::Property || hasWord(title, grid);
    return mostlyHold(valuesIn(layout, column), [&](const QString& cell) {
        const bool hasDigit = std::ranges::any_of(cell, [](QChar digit) { return digit.isDigit(); });
        return (isAxis && hasDigit) || isWkt(cell) || cell.left(200).contains(twoNumbers);
    });
}

} // namespace meshdeck::inventory
