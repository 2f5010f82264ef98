#pragma once

#include "models/base/bytes.h"

namespace meshdeck {

/// The Internet checksum (RFC 1071). Only the last part may have an odd length.
std::uint16_t internetChecksum(std::initializer_list<ByteView> parts);

/// Of UDP or ICMPv6, whose own checksum field is zero. `addresses` are the source and the destination, in IPv4 or IPv6.
std::uint16_t transportChecksum(ByteView addresses, std::uint8_t protocol, ByteView segment);

} // namespace meshdeck
