#include "models/inventory/number_format.h"

#include <QDateTime>
#include <QRegularExpression>

#include <QLocale>
#include <cmath>

namespace meshdeck::inventory {
namespace {

QString textOfDays(double days, const NumberFormat& format, bool countsFrom1904)
{
    constexpr qint64 secondsInDay = 86'400;
    const qint64 seconds = std::llround(days * secondsInDay);
    const qint64 day = seconds / secondsInDay;
    // Spreadsheets take 1900 for a leap year.
    const QDate date = (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, day < 60 ? 31 : 30)).addDays(day);
    QString time = QTime(0, 0).addSecs(static_cast<int>(seconds % secondsInDay)).toString(Qt::ISODate);
    if (!format.hasDate && day == 0)
        return time;
    return format.hasTime ? date.toString(Qt::ISODate) + 'T' + time : date.toString(Qt::ISODate);
}

} // namespace

NumberFormat NumberFormat::builtIn(int id)
{
    const auto isIn = [id](int first, int last) { return id >= first && id <= last; };
    return {.hasDate = isIn(14, 17) || id == 22 || isIn(27, 31) || id == 36 || isIn(50, 58),
            .hasTime = isIn(18, 22) || isIn(32, 35) || id == 45 || id == 47};
}

NumberFormat NumberFormat::ofCode(const QString& code)
{
    static const QRegularExpression literals(R"("[^"]*"|\\.|[_*].|\[[^\]]*\]|am/pm|a/p|general)");
    static const QRegularExpression elapsed(R"(\[(h+|m+|s+)\])");
    static const QRegularExpression zeros("^0+$");
    const QString lower = code.left(255).toLower();
    const QString bare = QString(lower).remove(literals).section(';', 0, 0);
    if (lower.contains(elapsed)) // A length of time stays a number of days.
        return {};
    const bool hasTime = bare.contains('h') || bare.contains('s');
    return {bare.contains('y') || bare.contains('d') || (bare.contains('m') && !hasTime), hasTime,
            bare.contains(zeros) ? bare.size() : 0};
}

QString NumberFormat::textOf(const QString& stored, bool countsFrom1904) const
{
    constexpr int digitsKept = 15;
    constexpr double lastDay = 2'958'466; // In the year 9999.
    bool isNumber = false;
    const double number = stored.toDouble(&isNumber);
    if (!isNumber)
        return stored;
    if ((hasDate || hasTime) && number >= 0 && number < lastDay)
        return textOfDays(number, *this, countsFrom1904);
    // Programs can store more digits than a spreadsheet keeps. If the last is 0, it may have been rounded away, and the
    // exponent makes sure that the number is not taken for an EID.
    const bool isWhole = std::ranges::all_of(stored, [](QChar digit) { return digit >= u'0' && digit <= u'9'; });
    if (isWhole && (stored.size() <= digitsKept || !stored.endsWith('0')))
        return stored.rightJustified(leastDigits, '0');
    if (std::abs(number) >= 1e15)
        return QString::number(number, 'G', digitsKept);
    const QString text =
        QString::number(QString::number(number, 'g', digitsKept).toDouble(), 'f', QLocale::FloatingPointShortest);
    return number >= 0 && number == std::floor(number) ? text.rightJustified(leastDigits, '0') : text;
}

} // namespace meshdeck::inventory
