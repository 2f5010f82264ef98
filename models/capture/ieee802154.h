#pragma once

#include "models/base/bytes.h"
#include "models/capture/skipped.h"

namespace meshdeck::capture {

/// What an IEEE 802.15.4 data frame carries for 6LoWPAN.
struct RadioPayload {
    /// With the most significant byte first; of 0, 2 or 8 bytes.
    Bytes source;
    Bytes destination;
    ByteView bytes;
    std::size_t missing = 0; ///< At its end, and not captured.
};

/// For a frame of any version without its FCS. Wi-SUN has the payload in an MPX information element (IEEE 802.15.9).
[[nodiscard]] Unwrapped<RadioPayload> radioPayloadOf(ByteView frame, std::size_t missing);

} // namespace meshdeck::capture
