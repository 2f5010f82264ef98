#pragma once

#include "models/base/bytes.h"
#include "models/protocol/coap/measurement.h"

/// The payload formats of OMA LwM2M 1.0. Measurements are named by their paths, such as `/3303/0/5700`.
namespace meshdeck::coap::lwm2m {

/// `path` is the one that was asked for. Without it, names lack the object, and fewer types are known.
[[nodiscard]] Measurements readTlv(ByteView payload, const QString& path);
[[nodiscard]] Measurements readJson(const QCborValue& document, const QString& path, Instant arrival);

} // namespace meshdeck::coap::lwm2m
