#include "models/protocol/coap/option_names.h"

#include <QStringList>

namespace meshdeck::coap {

std::span<const OptionName> optionNames()
{
    using enum OptionNumber;
    using enum OptionFormat;
    static constexpr std::array<OptionName, 24> all{{
        {IfMatch, "If-Match", Opaque},
        {UriHost, "Uri-Host", Text},
        {ETag, "ETag", Opaque},
        {IfNoneMatch, "If-None-Match", Opaque},
        {Observe, "Observe", Number},
        {UriPort, "Uri-Port", Number},
        {LocationPath, "Location-Path", Text},
        {Oscore, "OSCORE", Opaque},
        {UriPath, "Uri-Path", Text},
        {ContentFormat, "Content-Format", Number},
        {MaxAge, "Max-Age", Number},
        {UriQuery, "Uri-Query", Text},
        {HopLimit, "Hop-Limit", Number},
        {Accept, "Accept", Number},
        {LocationQuery, "Location-Query", Text},
        {Block2, "Block2", Number},
        {Block1, "Block1", Number},
        {Size2, "Size2", Number},
        {ProxyUri, "Proxy-Uri", Text},
        {ProxyScheme, "Proxy-Scheme", Text},
        {Size1, "Size1", Number},
        {Echo, "Echo", Opaque},
        {NoResponse, "No-Response", Number},
        {RequestTag, "Request-Tag", Opaque},
    }};
    return all;
}

const OptionName* nameOf(OptionNumber number)
{
    const auto found = std::ranges::find(optionNames(), number, &OptionName::number);
    return found == optionNames().end() ? nullptr : &*found;
}

QString typeName(Type type)
{
    static constexpr std::array names{"CON", "NON", "ACK", "RST"};
    return names.at(static_cast<std::size_t>(type));
}

QString shortCode(Code code)
{
    const QStringList words = codeText(code).split(' ');
    return isRequest(code) ? words.back() : words.front();
}

std::optional<Code> codeNamed(const QString& name)
{
    for (unsigned value = 0; value < 256; ++value) {
        const auto code = static_cast<Code>(value);
        if (name == codeText(code).left(4) || name.compare(shortCode(code), Qt::CaseInsensitive) == 0)
            return code;
    }
    return std::nullopt;
}

} // namespace meshdeck::coap
