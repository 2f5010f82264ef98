#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

/// The classes of response that a client has said it does not want (RFC 7967).
struct NoResponse {
    std::uint32_t classes = 0;

    static NoResponse of(const Message& request)
    {
        return {request.unsignedValue(OptionNumber::NoResponse).value_or(0)};
    }
    [[nodiscard]] bool suppresses(Code code) const
    {
        return (classes << 1U >> (static_cast<unsigned>(code) >> 5U) & 1U) != 0;
    }
};

} // namespace meshdeck::coap
