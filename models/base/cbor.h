#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <QCborArray>
#include <QCborMap>
#include <QCborValue>

namespace meshdeck {

QCborValue byteString(ByteView bytes);
/// Empty unless it is a byte string.
std::optional<Bytes> bytesIn(const QCborValue& value);

Bytes encodeCbor(const QCborValue& value);
/// One item, with nothing after it.
Result<QCborValue> decodeCbor(ByteView bytes);

} // namespace meshdeck
