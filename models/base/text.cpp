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

bool isAscii(std::string_view text)
{
    int bits = 0;
    for (const char byte : text)
        bits |= byte;
    return (bits & 0x80) == 0;
}

template <typename Character>
bool isAsciiDigit(Character character)
{
    return character >= '0' && character <= '9';
}

char16_t caseFolded(char16_t character)
{
    return QChar(character).toCaseFolded().unicode();
}

char16_t caseFolded(char ascii)
{
    return static_cast<char16_t>(ascii >= 'A' && ascii <= 'Z' ? ascii + ('a' - 'A') : ascii);
}

/// Removes the leading digits from the text and returns them without leading zeros.
template <typename View>
View takeNumber(View& text)
{
    View number(text.begin(), std::find_if_not(text.begin(), text.end(), isAsciiDigit<typename View::value_type>));
    text.remove_prefix(number.size());
    while (number.starts_with('0'))
        number.remove_prefix(1);
    return number;
}

template <typename View>
std::weak_ordering compareNaturally(View a, View b)
{
    while (!a.empty() && !b.empty()) {
        if (isAsciiDigit(a.front()) && isAsciiDigit(b.front())) {
            const View left = takeNumber(a);
            const View right = takeNumber(b);
            if (left.size() != right.size())
                return left.size() <=> right.size();
            if (const auto [one, other] = std::ranges::mismatch(left, right); one != left.end())
                return *one <=> *other;
            continue;
        }
        if (a.front() != b.front() && caseFolded(a.front()) != caseFolded(b.front()))
            return caseFolded(a.front()) <=> caseFolded(b.front());
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    return a.size() <=> b.size();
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
    return compareNaturally(std::u16string_view(a.utf16(), a.utf16() + a.size()),
                            std::u16string_view(b.utf16(), b.utf16() + b.size()));
}

std::weak_ordering naturalCompare(std::string_view a, std::string_view b)
{
    return isAscii(a) && isAscii(b) ? compareNaturally(a, b) : naturalCompare(toText(a), toText(b));
}

std::string_view CaseFolder::fold(std::string_view utf8)
{
    if (!isAscii(utf8)) {
        m_folded = toText(utf8).toCaseFolded().toStdString();
        return m_folded;
    }
    if (m_folded.size() < utf8.size())
        m_folded.resize(utf8.size());
    std::ranges::transform(utf8, m_folded.data(), [](char ascii) { return static_cast<char>(caseFolded(ascii)); });
    return {m_folded.data(), utf8.size()};
}

WordFinder::WordFinder(const QString& word) : m_word(word.toCaseFolded().toStdString()), m_isAscii(isAscii(m_word)) {}

bool WordFinder::isIn(std::string_view utf8)
{
    if (!m_isAscii)
        return !isAscii(utf8) && m_folder.fold(utf8).find(m_word) != std::string_view::npos;
    if (m_word.empty())
        return true;
    const auto isSame = [](char inWord, char inText) { return caseFolded(inWord) == caseFolded(inText); };
    // One bit tells the cases of a letter apart. With that set, the word's two ends rule out nearly every place.
    constexpr int caseBit = 0x20;
    const int first = m_word.front() | caseBit;
    const int last = m_word.back() | caseBit;
    const std::size_t reach = m_word.size() - 1;
    for (const char *at = utf8.data(), *end = at + (utf8.size() - std::min(reach, utf8.size())); at != end; ++at) {
        const int difference = ((at[0] | caseBit) ^ first) | ((at[reach] | caseBit) ^ last);
        if (difference == 0 && std::equal(m_word.begin(), m_word.end(), at, isSame))
            return true;
    }
    return false;
}

} // namespace meshdeck
