#include "models/inventory/positions.h"

#include "models/base/text.h"

#include <QRegularExpression>

#include <cmath>

namespace meshdeck::inventory {
namespace {

/// Without its sign.
std::optional<double> unsignedDegreesIn(const QString& text)
{
    static const QRegularExpression parts(
        R"(^(\d{1,3})(?:\s*(?:[°º:]|DEG|D)\s*|\s+|-)(?:(\d{1,2}(?:\.\d+)?)\s*['′’M]?|(\d{1,2})(?:\s*['′’:M]\s*|\s+|-)(\d{1,2}(?:\.\d+)?)\s*(?:["″”]|''|′′)?)$)");
    static const QRegularExpression plain(R"(^((?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*(?:[°º]|DEG)?$)");
    if (const auto match = plain.match(text); match.hasMatch())
        return match.captured(1).toDouble();
    const auto match = parts.match(text);
    const double minutes = (match.captured(2) + match.captured(3)).toDouble();
    const double seconds = match.captured(4).toDouble();
    if (!match.hasMatch() || minutes >= 60 || seconds >= 60)
        return std::nullopt;
    // Rounded to a tenth of a millimetre, so that it is shown as a short number.
    return std::round((match.captured(1).toDouble() + minutes / 60 + seconds / 3600) * 1e9) / 1e9;
}

Result<LatLng> positionOf(const QString& lat, const QString& lng)
{
    const Result<double> north = readDegrees(lat, true);
    const Result<double> east = readDegrees(lng, false);
    if (!north || !east)
        return fail(north ? east : north);
    return LatLng{*north, *east};
}

} // namespace

Result<double> readDegrees(const QString& cell, bool isLatitude)
{
    const QStringView letters = isLatitude ? u"NS" : u"EW";
    QString text = cell.left(80).toUpper().replace(',', '.').replace(u'\u2212', '-').trimmed();
    qsizetype compass = -1;
    // In 38d54m36s the last letter is a unit.
    const bool endsInSeconds =
        text.contains('M') && text.size() > 1 && text.endsWith('S') && text.at(text.size() - 2).isDigit();
    if (!text.isEmpty() && letters.contains(text.front())) {
        compass = letters.indexOf(text.front());
        text = text.sliced(1).trimmed();
    } else if (!text.isEmpty() && letters.contains(text.back()) && !endsInSeconds) {
        compass = letters.indexOf(text.back());
        text = text.chopped(1).trimmed();
    }
    if (text.contains('M') && text.endsWith('S'))
        text.chop(1);
    const bool isNegative = text.startsWith('-');
    const auto degrees = unsignedDegreesIn(isNegative || text.startsWith('+') ? text.sliced(1) : text);
    if (!degrees || *degrees > (isLatitude ? 90 : 180) || (compass >= 0 && isNegative))
        return fail((isLatitude ? Text::tr("“%1” is not a latitude from -90 to 90.")
                                : Text::tr("“%1” is not a longitude from -180 to 180."))
                        .arg(printable(cell.left(40))));
    return compass == 1 || isNegative ? -*degrees : *degrees;
}

bool isWkt(const QString& cell)
{
    static const QRegularExpression start(R"(^(SRID=\d+;\s*)?(MULTI)?POINT\s*(Z?M?\s*\(|EMPTY))",
                                          QRegularExpression::CaseInsensitiveOption);
    return cell.contains(start);
}

Result<LatLng> readPosition(const QString& cell)
{
    static const QRegularExpression point(
        R"(^(?:SRID=(?:4326|4258|4269);\s*)?(?:MULTI)?POINT\s*Z?M?\s*\(+\s*([^\s(),]+)\s+([^\s(),]+)(?:\s+[^\s(),]+){0,2}\s*\)+$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression pair(R"(^[(\[]?([^,;()\[\]]+),([^,;()\[\]]+)[)\]]?$)");
    static const QRegularExpression pairWithCommas(R"(^([^;]+);([^;]+)$)");
    static const QRegularExpression pairWithLetters(R"(^(.*\d.*[NS]),?\s+(.+[EW])$)");
    const QString text = cell.left(200);
    if (const auto match = point.match(text); match.hasMatch())
        return positionOf(match.captured(2), match.captured(1));
    for (const QRegularExpression* form : {&pairWithCommas, &pairWithLetters, &pair}) {
        // 48,1 is one number with a decimal comma.
        if (const auto match = form->match(text);
            match.hasMatch() && !isWkt(text) && (form != &pair || text.contains('.')))
            return positionOf(match.captured(1), match.captured(2));
    }
    return fail(Text::tr("“%1” is not a position in WGS 84, such as POINT (11.5 48.1) or 48.1, 11.5.")
                    .arg(printable(cell.left(60))));
}

} // namespace meshdeck::inventory
