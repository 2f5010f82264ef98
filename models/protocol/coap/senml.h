#pragma once

#include "models/protocol/coap/measurement.h"

/// Sensor Measurement Lists (RFC 8428).
namespace meshdeck::coap::senml {

/// Resolves the records of a pack that have a number, a boolean or a sum (§4.6). Beside a value, the sum is a
/// measurement of its own, whose name ends in `:sum`. A pack that must not be used gives only its problem.
[[nodiscard]] Measurements resolve(const QCborValue& pack, Instant arrival);

/// For CBOR, from a pack that was written in JSON (§6).
[[nodiscard]] QCborArray withNumericLabels(const QCborArray& pack);

} // namespace meshdeck::coap::senml
