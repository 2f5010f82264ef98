#pragma once

#include <QString>

#include <compare>
#include <string>

namespace meshdeck {

/// Protobuf strings are UTF-8. Bytes that are not become U+FFFD.
[[nodiscard]] inline QString toText(const std::string& utf8)
{
    return QString::fromStdString(utf8);
}

/// One harmless line: control characters, line breaks and direction overrides are shown as escapes such as `\x1b`.
[[nodiscard]] QString printable(const QString& text);

/// A count with the locale's digit groups.
[[nodiscard]] QString formatCount(std::uint64_t count);

/// Orders text as people do: letter case is ignored, and runs of digits compare by value (`6.9` before `6.10`).
[[nodiscard]] std::weak_ordering naturalCompare(QStringView a, QStringView b);

} // namespace meshdeck
