#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::oscore {

/// The value of the OSCORE option (§6.1).
struct Header {
    Bytes partialIv; ///< Empty if there is none.
    std::optional<Bytes> kidContext;
    std::optional<Bytes> kid;
    bool isGroupMode = false;

    static Result<Header> of(const coap::Message& message, bool mayBeGroupMode = false);
    [[nodiscard]] Bytes encode() const;
};

} // namespace meshdeck::oscore
