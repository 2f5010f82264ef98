#include "models/base/eui64.h"

#include "models/base/text.h"

#include <charconv>

namespace meshdeck {

Result<Eui64> Eui64::parse(QStringView text)
{
    const auto quoted = [text] { return printable(text.left(40).toString()); };
    QStringView rest = text.trimmed();
    if (rest.startsWith(u"0x", Qt::CaseInsensitive))
        rest = rest.sliced(2);
    Eui64 eid;
    int count = 0;
    for (const QChar character : rest) {
        if (QStringView(u":-. ").contains(character))
            continue;
        const qsizetype digit = QStringView(u"0123456789abcdef").indexOf(character.toLower());
        if (digit < 0)
            return fail(Text::tr("“%1” is not an EID: it may only hold the hex digits 0–9 and A–F.").arg(quoted()));
        eid.value = eid.value << 4 | static_cast<std::uint64_t>(digit);
        ++count;
    }
    if (count != 16)
        return fail(Text::tr("“%1” is not an EID: it has %Ln hex digit(s), not 16.", nullptr, count).arg(quoted()));
    return eid;
}

Result<Eui64> Eui64::parse(const std::string& text)
{
    // As devices write it, which is on the path of every registration.
    if (Eui64 eid;
        text.size() == 16 && std::from_chars(text.data(), text.data() + 16, eid.value, 16).ptr == text.data() + 16)
        return eid;
    return parse(toText(text));
}

std::array<char, 16> Eui64::digits() const
{
    std::array<char, 16> text{};
    for (std::size_t i = 0; i < text.size(); ++i)
        text[i] = "0123456789ABCDEF"[value >> (60 - 4 * i) & 0xF];
    return text;
}

} // namespace meshdeck
