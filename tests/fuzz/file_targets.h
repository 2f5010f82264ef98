#pragma once

#include "models/base/bytes.h"

namespace meshdeck::fuzz {

/// Aborts unless it holds.
void require(bool holds, const char* promise);

/// A whole pcap or pcapng file.
bool captureFile(ByteView input);
/// Frames that each begin with two bytes of link type and one of size. They are also read as cut short.
bool capturedFrames(ByteView input);
/// CSV, GeoJSON or xlsx.
bool inventoryFile(ByteView input);
/// A workbook's rows, strings and styles, with `|` between them. In a whole file a checksum refuses most changes.
bool workbookParts(ByteView input);
/// A payload in each format that has measurements.
bool measuredValues(ByteView input);

} // namespace meshdeck::fuzz
