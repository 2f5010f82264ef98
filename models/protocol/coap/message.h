#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"
#include <chrono>

namespace meshdeck::coap {

enum class Type : std::uint8_t { Confirmable, NonConfirmable, Acknowledgement, Reset };

/// Class in the top three bits, detail in the low five (RFC 7252 §3). Unnamed values are valid too.
enum class Code : std::uint8_t {
    Empty = 0x00,
    Get = 0x01,
    Post = 0x02,
    Put = 0x03,
    Delete = 0x04,
    Fetch = 0x05,
    Created = 0x41,
    Deleted = 0x42,
    Valid = 0x43,
    Changed = 0x44,
    Content = 0x45,
    Continue = 0x5F,
    BadRequest = 0x80,
    Unauthorized = 0x81,
    BadOption = 0x82,
    Forbidden = 0x83,
    NotFound = 0x84,
    MethodNotAllowed = 0x85,
    NotAcceptable = 0x86,
    Incomplete = 0x88,
    TooLarge = 0x8D,
    UnsupportedFormat = 0x8F,
    InternalServerError = 0xA0,
    BadGateway = 0xA2,
    ServiceUnavailable = 0xA3,
    GatewayTimeout = 0xA4,
    ProxyingNotSupported = 0xA5,
    HopLimitReached = 0xA8,
};

[[nodiscard]] bool isRequest(Code code);
[[nodiscard]] bool isSuccess(Code code);
/// `4.03 Forbidden`.
[[nodiscard]] QString codeText(Code code);

enum class OptionNumber : std::uint16_t {
    IfMatch = 1,
    UriHost = 3,
    ETag = 4,
    IfNoneMatch = 5,
    Observe = 6,
    UriPort = 7,
    LocationPath = 8,
    Oscore = 9,
    UriPath = 11,
    ContentFormat = 12,
    MaxAge = 14,
    UriQuery = 15,
    HopLimit = 16,
    Accept = 17,
    LocationQuery = 20,
    Block2 = 23,
    Block1 = 27,
    Size2 = 28,
    ProxyUri = 35,
    ProxyScheme = 39,
    Size1 = 60,
    Echo = 252,
    NoResponse = 258,
    RequestTag = 292,
};

struct Option {
    OptionNumber number{};
    Bytes value;

    /// A receiver that does not know a critical option must refuse the message (RFC 7252 §5.4.1).
    [[nodiscard]] bool isCritical() const { return (static_cast<unsigned>(number) & 1U) != 0; }
    /// A proxy must know such an option to pass it on (§5.4.2).
    [[nodiscard]] bool isUnsafe() const { return (static_cast<unsigned>(number) & 2U) != 0; }
    [[nodiscard]] bool isCacheKey() const { return (static_cast<unsigned>(number) & 0x1EU) != 0x1C; }
    bool operator==(const Option&) const = default;
};

/// A CoAP message over UDP. Encoding a decoded message gives back the same bytes.
struct Message {
    Type type = Type::Confirmable;
    Code code = Code::Empty;
    std::uint16_t id = 0;
    Bytes token;
    std::vector<Option> options;
    Bytes payload;

    [[nodiscard]] static Result<Message> decode(ByteView datagram);
    [[nodiscard]] Bytes encode() const;

    /// Adds an option after those with the same or a lower number.
    Message& add(OptionNumber number, std::string_view value);
    Message& remove(OptionNumber number);
    /// Replaces an option with an unsigned integer, in the fewest bytes.
    Message& set(OptionNumber number, std::uint32_t value);

    [[nodiscard]] bool has(OptionNumber number) const;
    /// Empty if the option is absent, or longer than four bytes.
    [[nodiscard]] std::optional<std::uint32_t> unsignedValue(OptionNumber number) const;
    /// The values of a repeatable option, in order.
    [[nodiscard]] std::vector<std::string_view> values(OptionNumber number) const;
    /// The value of the query argument `name=value`.
    [[nodiscard]] std::optional<std::string_view> query(std::string_view name) const;

    /// The piggybacked answer to this request.
    [[nodiscard]] Message acknowledgement(Code answer, Bytes body = {}) const;

    /// The same, or a non-confirmable answer to a non-confirmable request.
    [[nodiscard]] Message response(Code answer, Bytes body = {}) const;
    /// A response with a diagnostic payload.
    [[nodiscard]] Message refusal(Code answer, const QString& why) const;

    bool operator==(const Message&) const = default;
};

/// A request without a token for a one-segment path.
[[nodiscard]] Message request(Type type, Code method, std::string_view path, Bytes payload = {});

/// The code, and the start of the diagnostic text.
QString answerText(const Message& response);
/// How long a response stays fresh.
std::chrono::seconds maxAgeOf(const Message& response);
/// The first option that must be understood, and that no engine here does.
std::optional<OptionNumber> unknownCriticalIn(const Message& message);
/// The value of No-Response that turns down every class of response (RFC 7967).
constexpr std::uint32_t noResponseAtAll = 26;

} // namespace meshdeck::coap
