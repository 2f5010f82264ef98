#pragma once

#include "models/base/bytes.h"

/// Object security for CoAP (RFC 8613), with its mandatory algorithms.
namespace meshdeck::oscore {

/// AES-CCM-16-64-128, by its COSE number.
constexpr int aeadAlgorithm = 10;
constexpr std::size_t keySize = 16;
constexpr std::size_t nonceSize = 13;
constexpr std::size_t tagSize = 8;
constexpr std::size_t maxPlaintextSize = 0xFFFF;

/// With SHA-256.
Bytes hkdf(ByteView salt, ByteView secret, ByteView info, std::size_t size);

/// The ciphertext and then the tag. The plaintext has 1 to `maxPlaintextSize` bytes.
Bytes seal(ByteView key, ByteView nonce, ByteView associated, ByteView plaintext);
/// Empty unless it is authentic.
std::optional<Bytes> unseal(ByteView key, ByteView nonce, ByteView associated, ByteView sealed);

} // namespace meshdeck::oscore
