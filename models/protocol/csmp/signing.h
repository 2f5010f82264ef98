#pragma once

#include "models/base/time.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::csmp {

/// Appends the signing TLVs to payloads (§3.4). With a key in a token, the Signature TLV is a blank of the largest
/// size. Whoever sends the datagram has the token sign `takeBlank`'s payload, and appends `signatureTlvOf` that.
class Signer {
public:
    explicit Signer(PrivateKey key) : m_key(std::move(key)) {}

    /// The signature holds from `tolerance` before `now` until as long after, to allow for the device's clock.
    [[nodiscard]] Bytes sign(Bytes payload, Instant now, Seconds tolerance);
    /// The two halves of that. The second appends the signature of the bytes from `start` on.
    [[nodiscard]] static Bytes dated(Bytes payload, Instant now, Seconds tolerance);
    void seal(Bytes& message, std::size_t start);
    /// If the datagram ends in one of this signer's blanks, it cuts that off and tells where the payload starts.
    [[nodiscard]] std::optional<std::size_t> takeBlank(Bytes& datagram) const;
    [[nodiscard]] const PrivateKey& key() const { return m_key; }
    void keepCertificate(const Bytes& certificate) { m_key.keepCertificate({certificate}); }

    [[nodiscard]] const PublicKey& publicKey() const { return m_key.publicKey(); }

private:
    [[nodiscard]] Bytes blankFor(std::size_t payloadSize) const;

    PrivateKey m_key;
    /// Secret, so that no device can make an answer end in a blank.
    std::array<std::uint64_t, 2> m_blankMark{secureRandom(), secureRandom()};
    // Devices that are already set up all get the same answer, so one signature serves for a second.
    Bytes m_lastSigned;
    Bytes m_lastSignatureTlv;
};

[[nodiscard]] Bytes signatureTlvOf(ByteView ecdsa);

enum class Verdict { Valid, Unsigned, Malformed, OutsideValidity, WrongSignature };

/// Checks a payload as a device does. Without a key, everything but the signature's arithmetic is checked.
[[nodiscard]] Verdict verify(ByteView payload, const std::optional<PublicKey>& key, Instant now);

/// The Signature TLV holds `SEQUENCE { OID ecdsa-with-SHA256, BIT STRING { ECDSA-Sig-Value } }` in DER.
[[nodiscard]] Bytes wrapSignature(ByteView ecdsa);
[[nodiscard]] std::optional<ByteView> unwrapSignature(ByteView wrapped);

} // namespace meshdeck::csmp
