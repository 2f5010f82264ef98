#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

namespace meshdeck::coap {

/// What a payload says.
struct Representation {
    static constexpr std::size_t maxReadings = 8;

    struct Reading {
        QString name; ///< Empty for a number that stands alone.
        double value = 0;
        QString unit;
    };

    QString text; ///< The text itself, CBOR in diagnostic notation, or else hex.
    std::vector<Reading> readings;

    /// Finds the numbers in text, JSON, CBOR and SenML (RFC 8428).
    static Representation of(std::optional<std::uint32_t> format, ByteView payload);
};

/// From a number, or from `text`, `json`, `cbor`, `senml+json`, `senml+cbor` or `link-format`.
Result<std::uint32_t> parseFormat(const QString& name);
QString formatName(std::uint32_t format);

/// The payload for what an operator has typed. JSON is checked, and is also how CBOR is written.
Result<Bytes> payloadFor(std::uint32_t format, const QString& text);

} // namespace meshdeck::coap
