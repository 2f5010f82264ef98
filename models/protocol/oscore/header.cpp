#include "models/protocol/oscore/header.h"
#include <utility>

namespace meshdeck::oscore {

namespace {

constexpr unsigned sizeBits = 0x07;
constexpr unsigned kidFlag = 0x08;
constexpr unsigned contextFlag = 0x10;
constexpr unsigned groupFlag = 0x20;
constexpr std::size_t maxPartialIvSize = 5;

} // namespace

Result<Header> Header::of(const coap::Message& message, bool mayBeGroupMode)
{
    const auto malformed = [] { return fail(Text::tr("The OSCORE option is missing, repeated or malformed.")); };
    const std::vector<std::string_view> values = message.values(coap::OptionNumber::Oscore);
    if (values.size() != 1)
        return malformed();
    Header header;
    ByteView rest = asBytes(values.front());
    if (rest.empty())
        return header;

    const unsigned flags = rest.front();
    const auto take = [&rest](std::size_t size) {
        return toBytes(std::exchange(rest, rest.subspan(size)).first(size));
    };
    take(1);
    if (flags == 0 || flags > (sizeBits | kidFlag | contextFlag | (mayBeGroupMode ? groupFlag : 0)) ||
        (flags & sizeBits) > std::min(maxPartialIvSize, rest.size()))
        return malformed();
    header.isGroupMode = (flags & groupFlag) != 0;
    header.partialIv = take(flags & sizeBits);
    if ((flags & contextFlag) != 0) {
        if (rest.empty() || rest.front() >= rest.size())
            return malformed();
        header.kidContext = take(take(1).front());
    }
    if ((flags & kidFlag) != 0)
        header.kid = take(rest.size());
    return rest.empty() ? Result<Header>(header) : malformed();
}

Bytes Header::encode() const
{
    Bytes value{static_cast<std::uint8_t>(partialIv.size() | (kid ? kidFlag : 0) | (kidContext ? contextFlag : 0) |
                                          (isGroupMode ? groupFlag : 0))};
    if (value.front() == 0)
        return {};
    append(value, partialIv);
    if (kidContext) {
        value.push_back(static_cast<std::uint8_t>(kidContext->size()));
        append(value, *kidContext);
    }
    append(value, kid.value_or(Bytes()));
    return value;
}

} // namespace meshdeck::oscore
