#pragma once

#include <QString>

#include <compare>
#include <string>

namespace meshdeck {

/// Protobuf strings are UTF-8. Bytes that are not become U+FFFD.
[[nodiscard]] inline QString toText(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data() ? utf8.data() : "", std::ssize(utf8));
}

/// One harmless line: control characters, line breaks and direction overrides are shown as escapes such as `\x1b`.
[[nodiscard]] QString printable(const QString& text);

/// A count with the locale's digit groups.
[[nodiscard]] QString formatCount(std::uint64_t count);

/// Orders text as people do: letter case is ignored, and runs of digits compare by value (`6.9` before `6.10`).
[[nodiscard]] std::weak_ordering naturalCompare(QStringView a, QStringView b);
/// The same for UTF-8.
[[nodiscard]] std::weak_ordering naturalCompare(std::string_view a, std::string_view b);

/// Gives UTF-8 in the form in which letter case makes no difference. It allocates nothing for most ASCII.
class CaseFolder {
public:
    /// The result is valid until the next call.
    [[nodiscard]] std::string_view fold(std::string_view utf8);

private:
    std::string m_folded;
};

/// Looks for one word in many texts of UTF-8, in any letter case.
class WordFinder {
public:
    explicit WordFinder(const QString& word);

    /// Bytes that are not UTF-8 keep apart what is before and after them.
    [[nodiscard]] bool isIn(std::string_view utf8);

private:
    std::string m_word; ///< Case-folded.
    bool m_isAscii;
    CaseFolder m_folder;
};

} // namespace meshdeck
