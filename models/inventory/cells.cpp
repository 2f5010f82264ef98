#include "models/inventory/cells.h"

#include "models/base/listing.h"
#include "models/base/text.h"

#include <QLocale>
#include <QRegularExpression>

namespace meshdeck::inventory {

namespace {

/// Also after apostrophes of its own, so that taking one off is never ambiguous.
bool looksLikeFormula(QStringView text)
{
    while (!text.isEmpty() && (text.front() == u'\'' || text.front().isSpace()))
        text = text.sliced(1);
    return !text.isEmpty() && QStringView(u"=+-@\"").contains(text.front());
}

} // namespace

Result<Eui64> readEid(QString cell)
{
    static const QRegularExpression number(R"(^(\d+([.,]\d+)?E\+\d+|\d[.,]\d+E\d+|\d+[.,]\d+|\d{1,3}([., ']\d{3})+)\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digits(R"(^\d{1,15}\z)");
    if (cell.startsWith("=\"") && cell.endsWith('"')) // Two ways to keep a spreadsheet from making it a number.
        cell = cell.mid(2).chopped(1);
    else if (cell.startsWith('\''))
        cell.remove(0, 1);
    if (auto eid = Eui64::parse(cell); eid && cell.size() == 16)
        return eid;
    if (cell.isEmpty())
        return fail(Text::tr("The EID is missing."));
    const QString shown = printable(cell.left(40));
    if (number.match(cell).hasMatch())
        return fail(
            Text::tr(
                "A spreadsheet has turned the EID into the number “%1”. Format the column as text, and enter it again.")
                .arg(shown));
    if (digits.match(cell).hasMatch())
        return fail(Text::tr("The EID “%1” has %2 digits, not 16. A spreadsheet may have dropped its leading zeros.")
                        .arg(shown)
                        .arg(cell.size()));
    return Eui64::parse(cell);
}

Result<bool> readYesOrNo(const QString& cell)
{
    static const QStringList words{"", "no", "n", "false", "0", "yes", "y", "true", "1"};
    const qsizetype word = words.indexOf(cell.toLower());
    return word < 0 ? fail(Text::tr("“%1” is neither yes nor no.").arg(printable(cell.left(40))))
                    : Result<bool>(word >= words.indexOf("yes"));
}

QString writeText(const QString& text)
{
    QString cell = looksLikeFormula(text) ? '\'' + text : text;
    const bool needsQuotes =
        std::ranges::any_of(cell, [](QChar character) { return QStringView(u",;\"\t\r\n").contains(character); });
    return needsQuotes ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

QString readText(const QString& cell)
{
    return cell.startsWith('\'') && looksLikeFormula(cell) ? cell.mid(1) : cell;
}

QString writeNumber(double number)
{
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

QString writeEid(Eui64 eid)
{
    QString plain = eid.toString();
    const auto letters = std::ranges::count_if(plain, [](QChar digit) { return digit > u'9'; });
    if (letters > 1 || (letters == 1 && !plain.contains('E')))
        return plain;
    return QString::fromLatin1(QByteArray::fromHex(plain.toLatin1()).toHex(':').toUpper());
}

Result<> checkEntry(const api::InventoryEntry& entry)
{
    QStringList labels;
    for (const std::string& label : entry.labels())
        labels << toText(label);
    if (auto checked = checkListing({entry.eid()}, toText(entry.name()), labels); !checked)
        return checked;
    if (auto checked = entry.group().empty() ? Result<>() : checkTitle(toText(entry.group())); !checked)
        return fail(Text::tr("The group is not allowed. %1").arg(checked.error().message));
    if (entry.has_lat() != entry.has_lng() || !(std::abs(entry.lat()) <= 90) || !(std::abs(entry.lng()) <= 180))
        return fail(Text::tr("A position needs both a latitude and a longitude."));
    const auto isLong = [](const std::string& text) {
        return std::ssize(text) > maxValueLength && toText(text).size() > maxValueLength;
    };
    if (isLong(entry.device_type()) || isLong(entry.function()) ||
        std::ranges::any_of(entry.properties(), isLong, &api::Property::value) ||
        std::ranges::any_of(entry.properties(), isLong, &api::Property::name))
        return fail(Text::tr("A value is longer than %1 characters.").arg(maxValueLength));
    if (std::ranges::count_if(entry.properties(),
                              [](const api::Property& property) { return !property.value().empty(); }) > maxProperties)
        return fail(Text::tr("A device has at most %1 properties.").arg(maxProperties));
    return {};
}

} // namespace meshdeck::inventory
