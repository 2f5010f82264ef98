#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

namespace meshdeck {

/// Hex as people paste it: in either case, and with blanks, colons, commas or `0x` between the bytes.
Result<Bytes> parsePastedHex(const QString& text);

} // namespace meshdeck
