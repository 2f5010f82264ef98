#pragma once

#include "models/protocol/csmp/keys.h"

namespace meshdeck::csmp {

constexpr std::size_t maxKeyFileSize = 64 << 10;

/// Reads a private key, with its certificate if the file has that: PEM or DER, plain or encrypted, or PKCS #12.
[[nodiscard]] Result<PrivateKey> importKey(ByteView file, const std::string& passphrase);

} // namespace meshdeck::csmp
