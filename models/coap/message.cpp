#include "models/coap/message.h"

#include <algorithm>

namespace meshdeck::coap {
namespace {

constexpr std::uint8_t payloadMarker = 0xFF;
constexpr std::size_t headerSize = 4;
constexpr std::size_t maxTokenSize = 8;
constexpr std::size_t oneByteBase = 13;
constexpr std::size_t twoByteBase = 269;

/// Reads an option's delta or length, given its nibble (RFC 7252 §3.1).
std::optional<std::size_t> takeExtended(unsigned nibble, ByteView& rest)
{
    if (nibble < oneByteBase)
        return nibble;
    const std::size_t width = nibble - 12;
    if (width > 2 || rest.size() < width)
        return std::nullopt;
    const std::size_t value = readBigEndian(rest.first(width)) + (width == 1 ? oneByteBase : twoByteBase);
    rest = rest.subspan(width);
    return value;
}

unsigned nibbleFor(std::size_t value)
{
    if (value < oneByteBase)
        return static_cast<unsigned>(value);
    return value < twoByteBase ? 13 : 14;
}

void putExtended(Bytes& out, std::size_t value)
{
    if (value >= twoByteBase) {
        out.push_back(static_cast<std::uint8_t>((value - twoByteBase) >> 8));
        out.push_back(static_cast<std::uint8_t>(value - twoByteBase));
    } else if (value >= oneByteBase) {
        out.push_back(static_cast<std::uint8_t>(value - oneByteBase));
    }
}

const char* nameOf(Code code)
{
    switch (code) {
    case Code::Empty: return "Empty";
    case Code::Get: return "GET";
    case Code::Post: return "POST";
    case Code::Put: return "PUT";
    case Code::Delete: return "DELETE";
    case Code::Fetch: return "FETCH";
    case Code::Created: return "Created";
    case Code::Valid: return "Valid";
    case Code::Changed: return "Changed";
    case Code::Content: return "Content";
    case Code::BadRequest: return "Bad Request";
    case Code::Unauthorized: return "Unauthorized";
    case Code::BadOption: return "Bad Option";
    case Code::Forbidden: return "Forbidden";
    case Code::NotFound: return "Not Found";
    case Code::MethodNotAllowed: return "Method Not Allowed";
    case Code::InternalServerError: return "Internal Server Error";
    }
    return "";
}

unsigned classOf(Code code)
{
    return static_cast<unsigned>(code) >> 5;
}

} // namespace

bool isRequest(Code code)
{
    return classOf(code) == 0 && code != Code::Empty;
}

bool isSuccess(Code code)
{
    return classOf(code) == 2;
}

QString codeText(Code code)
{
    const unsigned detail = static_cast<unsigned>(code) & 0x1F;
    return QString("%1.%2 %3").arg(classOf(code)).arg(detail, 2, 10, QChar('0')).arg(nameOf(code)).trimmed();
}

Result<Message> Message::decode(ByteView datagram)
{
    if (datagram.size() < headerSize)
        return fail(Text::tr("The datagram is shorter than a CoAP header."));
    if (datagram[0] >> 6 != 1)
        return fail(Text::tr("The datagram is not CoAP version 1."));
    Message message{.type = static_cast<Type>(datagram[0] >> 4 & 3),
                    .code = static_cast<Code>(datagram[1]),
                    .id = static_cast<std::uint16_t>(readBigEndian(datagram.subspan(2, 2)))};
    const std::size_t tokenSize = datagram[0] & 0xFU;
    ByteView rest = datagram.subspan(headerSize);
    if (tokenSize > maxTokenSize || tokenSize > rest.size())
        return fail(Text::tr("The CoAP token has an invalid length."));
    if (message.code == Code::Empty && !rest.empty())
        return fail(Text::tr("An empty CoAP message has bytes after its header."));
    message.token = toBytes(rest.first(tokenSize));
    rest = rest.subspan(tokenSize);

    std::size_t number = 0;
    while (!rest.empty()) {
        const std::uint8_t first = rest.front();
        rest = rest.subspan(1);
        if (first == payloadMarker) {
            if (rest.empty())
                return fail(Text::tr("The CoAP payload marker has no payload after it."));
            message.payload = toBytes(rest);
            break;
        }
        const auto delta = takeExtended(first >> 4U, rest);
        const auto length = takeExtended(first & 0xFU, rest);
        if (!delta || !length || *length > rest.size() || number + *delta > 0xFFFF)
            return fail(Text::tr("A CoAP option is malformed or cut short."));
        number += *delta;
        message.options.push_back({static_cast<OptionNumber>(number), toBytes(rest.first(*length))});
        rest = rest.subspan(*length);
    }
    return message;
}

Bytes Message::encode() const
{
    Bytes out;
    out.reserve(headerSize + token.size() + 8 * options.size() + 1 + payload.size());
    out.push_back(static_cast<std::uint8_t>(0x40 | static_cast<unsigned>(type) << 4 | token.size()));
    out.push_back(static_cast<std::uint8_t>(code));
    out.push_back(static_cast<std::uint8_t>(id >> 8));
    out.push_back(static_cast<std::uint8_t>(id));
    append(out, token);
    std::size_t previous = 0;
    for (const Option& option : options) {
        const std::size_t delta = static_cast<std::size_t>(option.number) - previous;
        out.push_back(static_cast<std::uint8_t>(nibbleFor(delta) << 4 | nibbleFor(option.value.size())));
        putExtended(out, delta);
        putExtended(out, option.value.size());
        append(out, option.value);
        previous += delta;
    }
    if (!payload.empty()) {
        out.push_back(payloadMarker);
        append(out, payload);
    }
    return out;
}

Message& Message::add(OptionNumber number, std::string_view value)
{
    options.insert(std::ranges::upper_bound(options, number, {}, &Option::number), {number, toBytes(asBytes(value))});
    return *this;
}

std::vector<std::string_view> Message::values(OptionNumber number) const
{
    std::vector<std::string_view> found;
    for (const Option& option : options) {
        if (option.number == number)
            found.push_back(asText(option.value));
    }
    return found;
}

std::optional<std::string_view> Message::query(std::string_view name) const
{
    for (const std::string_view argument : values(OptionNumber::UriQuery)) {
        if (argument.starts_with(name) && argument.substr(name.size()).starts_with('='))
            return argument.substr(name.size() + 1);
    }
    return std::nullopt;
}

Message Message::acknowledgement(Code answer, Bytes body) const
{
    return {.type = Type::Acknowledgement, .code = answer, .id = id, .token = token, .payload = std::move(body)};
}

Message request(Type type, Code method, std::string_view path, Bytes payload)
{
    Message message{.type = type, .code = method, .payload = std::move(payload)};
    message.add(OptionNumber::UriPath, path);
    return message;
}

} // namespace meshdeck::coap
