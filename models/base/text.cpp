#include "models/base/text.h"

#include <QLocale>

#include <algorithm>

namespace meshdeck {
namespace {

bool isUnprintable(QChar character)
{
    const char16_t code = character.unicode();
    const bool breaksLineOrDirection = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || breaksLineOrDirection;
}

bool isAsciiDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

/// Removes the leading digits from the text and returns them without leading zeros.
QStringView takeNumber(QStringView& text)
{
    const qsizetype length = std::find_if_not(text.begin(), text.end(), isAsciiDigit) - text.begin();
    QStringView number = text.first(length);
    text = text.sliced(length);
    while (number.startsWith(u'0'))
        number = number.sliced(1);
    return number;
}

} // namespace

QString printable(const QString& text)
{
    if (std::ranges::none_of(text, isUnprintable))
        return text;
    QString shown;
    for (const QChar character : text) {
        const uint code = character.unicode();
        if (!isUnprintable(character))
            shown += character;
        else if (code <= 0xFF)
            shown += QString("\\x%1").arg(code, 2, 16, QChar('0'));
        else
            shown += QString("\\u%1").arg(code, 4, 16, QChar('0'));
    }
    return shown;
}

QString formatCount(std::uint64_t count)
{
    const QLocale locale = QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
    return locale.toString(static_cast<qulonglong>(count));
}

std::weak_ordering naturalCompare(QStringView a, QStringView b)
{
    while (!a.isEmpty() && !b.isEmpty()) {
        if (isAsciiDigit(a.front()) && isAsciiDigit(b.front())) {
            const QStringView left = takeNumber(a);
            const QStringView right = takeNumber(b);
            if (left.size() != right.size())
                return left.size() <=> right.size();
            if (const int order = left.compare(right); order != 0)
                return order <=> 0;
            continue;
        }
        if (a.front() != b.front()) {
            if (const auto order = a.front().toCaseFolded().unicode() <=> b.front().toCaseFolded().unicode();
                order != 0)
                return order;
        }
        a = a.sliced(1);
        b = b.sliced(1);
    }
    return a.size() <=> b.size();
}

} // namespace meshdeck
