#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <memory>

struct evp_pkey_st;

namespace meshdeck::oscore {

/// By COSE number. EdDSA is on Ed25519.
enum class SignatureAlgorithm { Es256 = -7, EdDsa = -8 };

constexpr std::size_t signatureSize = 64;

/// A group member's public key, and for the service's own also the private one.
class MemberKey {
public:
    /// From a CWT Claims Set with a COSE key, or from an X.509 certificate in DER.
    static Result<MemberKey> fromCredential(SignatureAlgorithm algorithm, ByteView credential);
    /// From 32 bytes.
    static Result<MemberKey> fromPrivate(SignatureAlgorithm algorithm, ByteView secret);

    /// A CWT Claims Set with the public key.
    [[nodiscard]] Bytes credential() const;
    [[nodiscard]] bool hasSamePublicKey(const MemberKey& other) const;
    [[nodiscard]] Bytes sign(ByteView data) const;
    [[nodiscard]] bool verifies(ByteView data, ByteView signature) const;

private:
    static Result<MemberKey> adopt(SignatureAlgorithm algorithm, evp_pkey_st* key);
    MemberKey() = default;

    bool m_isEd = false;
    std::shared_ptr<evp_pkey_st> m_key;
};

} // namespace meshdeck::oscore
