#pragma once

#include "models/base/time.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::csmp {

/// Appends the signing TLVs to payloads (§3.4).
class Signer {
public:
    explicit Signer(PrivateKey key) : m_key(std::move(key)) {}

    /// The signature holds from `tolerance` before `now` until as long after, to allow for the device's clock.
    [[nodiscard]] Bytes sign(Bytes payload, Instant now, Seconds tolerance);
    /// The two halves of that. The second appends the signature of the bytes from `start` on.
    [[nodiscard]] static Bytes dated(Bytes payload, Instant now, Seconds tolerance);
    void seal(Bytes& message, std::size_t start);
    [[nodiscard]] const PrivateKey& key() const { return m_key; }

    [[nodiscard]] const PublicKey& publicKey() const { return m_key.publicKey(); }

private:
    PrivateKey m_key;
    // Devices that are already set up all get the same answer, so one signature serves for a second.
    Bytes m_lastSigned;
    Bytes m_lastSignatureTlv;
};

enum class Verdict { Valid, Unsigned, Malformed, OutsideValidity, WrongSignature };

/// Checks a payload as a device does. Without a key, everything but the signature's arithmetic is checked.
[[nodiscard]] Verdict verify(ByteView payload, const std::optional<PublicKey>& key, Instant now);

/// The Signature TLV holds `SEQUENCE { OID ecdsa-with-SHA256, BIT STRING { ECDSA-Sig-Value } }` in DER.
[[nodiscard]] Bytes wrapSignature(ByteView ecdsa);
[[nodiscard]] std::optional<ByteView> unwrapSignature(ByteView wrapped);

} // namespace meshdeck::csmp
