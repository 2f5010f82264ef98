#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"
#include "models/protocol/coap/measurement.h"

namespace meshdeck::coap {

/// What a payload says.
struct Representation {
    static constexpr std::size_t maxReadings = 64;
    static constexpr std::size_t maxEarlier = 2000; ///< Of all readings together.

    /// The latest measurement of a name.
    struct Reading : Measurement {
        std::vector<std::pair<Instant, double>> earlier; ///< Oldest first.
    };
    struct Origin {
        QString path; ///< Of the resource.
        Instant arrival;
    };

    QString text; ///< The text itself, CBOR in diagnostic notation, or else hex.
    std::vector<Reading> readings;
    QString problem; ///< Why it has fewer readings than it should.

    /// Finds the numbers in text, JSON, CBOR, SenML, and LwM2M's TLV and JSON.
    static Representation of(std::optional<std::uint32_t> format, ByteView payload, const Origin& origin = {});
};

/// From a number, or a name such as `text`, `senml+json` or `link-format`.
Result<std::uint32_t> parseFormat(const QString& name);
QString formatName(std::uint32_t format);

/// The payload for what an operator has typed. JSON is checked, and is also how CBOR is written.
Result<Bytes> payloadFor(std::uint32_t format, const QString& text);

} // namespace meshdeck::coap
