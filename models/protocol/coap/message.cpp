#include "models/protocol/coap/message.h"

#include "models/protocol/coap/option_reader.h"

#include <algorithm>

namespace meshdeck::coap {
namespace {

constexpr std::size_t headerSize = 4;
constexpr std::size_t maxTokenSize = 8;
constexpr std::size_t oneByteBase = 13;
constexpr std::size_t twoByteBase = 269;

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
    case Code::Deleted: return "Deleted";
    case Code::Valid: return "Valid";
    case Code::Changed: return "Changed";
    case Code::Content: return "Content";
    case Code::Continue: return "Continue";
    case Code::BadRequest: return "Bad Request";
    case Code::Unauthorized: return "Unauthorized";
    case Code::BadOption: return "Bad Option";
    case Code::Forbidden: return "Forbidden";
    case Code::NotFound: return "Not Found";
    case Code::MethodNotAllowed: return "Method Not Allowed";
    case Code::NotAcceptable: return "Not Acceptable";
    case Code::Incomplete: return "Request Entity Incomplete";
    case Code::TooLarge: return "Request Entity Too Large";
    case Code::UnsupportedFormat: return "Unsupported Content-Format";
    case Code::InternalServerError: return "Internal Server Error";
    case Code::BadGateway: return "Bad Gateway";
    case Code::ServiceUnavailable: return "Service Unavailable";
    case Code::GatewayTimeout: return "Gateway Timeout";
    case Code::ProxyingNotSupported: return "Proxying Not Supported";
    case Code::HopLimitReached: return "Hop Limit Reached";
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

    OptionReader reader(rest.subspan(tokenSize));
    while (const auto option = reader.next())
        message.options.push_back({option->number, toBytes(option->value)});
    rest = reader.rest();
    if (rest.empty())
        return message;
    if (rest.front() != OptionReader::payloadMarker)
        return fail(Text::tr("A CoAP option is malformed or cut short."));
    if (rest.size() == 1)
        return fail(Text::tr("The CoAP payload marker has no payload after it."));
    message.payload = toBytes(rest.subspan(1));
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
        out.push_back(OptionReader::payloadMarker);
        append(out, payload);
    }
    return out;
}

Message& Message::add(OptionNumber number, std::string_view value)
{
    options.insert(std::ranges::upper_bound(options, number, {}, &Option::number), {number, toBytes(asBytes(value))});
    return *this;
}

Message& Message::remove(OptionNumber number)
{
    std::erase_if(options, [number](const Option& option) { return option.number == number; });
    return *this;
}

Message& Message::set(OptionNumber number, std::uint32_t value)
{
    std::string bytes;
    for (; value > 0; value >>= 8)
        bytes.insert(bytes.begin(), static_cast<char>(value));
    return remove(number).add(number, bytes);
}

bool Message::has(OptionNumber number) const
{
    return std::ranges::find(options, number, &Option::number) != options.end();
}

std::optional<std::uint32_t> Message::unsignedValue(OptionNumber number) const
{
    const auto found = std::ranges::find(options, number, &Option::number);
    if (found == options.end() || found->value.size() > 4)
        return std::nullopt;
    return static_cast<std::uint32_t>(readBigEndian(found->value));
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

Message Message::response(Code answer, Bytes body) const
{
    Message made = acknowledgement(answer, std::move(body));
    made.type = type == Type::Confirmable ? Type::Acknowledgement : Type::NonConfirmable;
    return made;
}

Message Message::refusal(Code answer, const QString& why) const
{
    return response(answer, toBytes(asBytes(why.left(200).toStdString())));
}

Message request(Type type, Code method, std::string_view path, Bytes payload)
{
    Message message{.type = type, .code = method, .payload = std::move(payload)};
    message.add(OptionNumber::UriPath, path);
    return message;
}

QString answerText(const Message& response)
{
    const bool isDiagnostic = !response.payload.empty() && !response.has(OptionNumber::ContentFormat);
    return codeText(response.code) +
           (isDiagnostic ? " (" + QString::fromStdString(std::string(asText(response.payload))).left(200) + ')'
                         : QString());
}

std::chrono::seconds maxAgeOf(const Message& response)
{
    return std::chrono::seconds(response.unsignedValue(OptionNumber::MaxAge).value_or(60));
}

std::optional<OptionNumber> unknownCriticalIn(const Message& message)
{
    using enum OptionNumber;
    static constexpr std::array known{UriHost, UriPort, Oscore, UriPath, UriQuery, Accept, Block2, Block1, ProxyScheme};
    for (const Option& option : message.options) {
        if (option.isCritical() && std::ranges::count(known, option.number) == 0)
            return option.number;
    }
    return std::nullopt;
}

} // namespace meshdeck::coap
