#include "models/protocol/csmp/signing.h"

#include "models/protocol/csmp/tlv.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <algorithm>

namespace meshdeck::csmp {
namespace {

constexpr std::size_t maxEcdsaSize = 72;

/// Everything before the ECDSA-Sig-Value. On P-256 both lengths fit DER's one-byte form.
Bytes wrapperFor(std::size_t ecdsaSize)
{
    const auto outer = static_cast<std::uint8_t>(ecdsaSize + 13);
    const auto inner = static_cast<std::uint8_t>(ecdsaSize + 1);
    return {0x30, outer, 0x06, 0x08, 0x2A, 0x86, 0x48, 0xCE, 0x3D, 0x04, 0x03, 0x02, 0x03, inner, 0x00};
}

std::uint32_t toPosix(Instant time)
{
    return static_cast<std::uint32_t>(std::clamp<std::int64_t>(unixSeconds(time), 0, UINT32_MAX));
}

} // namespace

Bytes wrapSignature(ByteView ecdsa)
{
    Bytes wrapped = wrapperFor(ecdsa.size());
    append(wrapped, ecdsa);
    return wrapped;
}

std::optional<ByteView> unwrapSignature(ByteView wrapped)
{
    const std::size_t wrapperSize = wrapperFor(0).size();
    if (wrapped.size() <= wrapperSize || wrapped.size() > wrapperSize + maxEcdsaSize)
        return std::nullopt;
    const ByteView ecdsa = wrapped.subspan(wrapperSize);
    if (!std::ranges::equal(wrapped.first(wrapperSize), wrapperFor(ecdsa.size())))
        return std::nullopt;
    return ecdsa;
}

Bytes Signer::dated(Bytes payload, Instant now, Seconds tolerance)
{
    SignatureValidity validity;
    validity.set_notbefore(toPosix(now - tolerance));
    validity.set_notafter(toPosix(now + tolerance));
    append(payload, TlvWriter().add(validity).bytes());
    return payload;
}

Bytes signatureTlvOf(ByteView ecdsa)
{
    Signature signature;
    signature.set_value(std::string(asText(wrapSignature(ecdsa))));
    return TlvWriter().add(signature).take();
}

Bytes Signer::blankFor(std::size_t payloadSize) const
{
    Bytes blank(maxEcdsaSize - 18);
    for (const std::uint64_t half : m_blankMark)
        appendBigEndian(blank, half, 8);
    appendBigEndian(blank, payloadSize, 2);
    return signatureTlvOf(blank);
}

std::optional<std::size_t> Signer::takeBlank(Bytes& datagram) const
{
    if (!m_key.isInToken() || datagram.size() < 2)
        return std::nullopt;
    const std::size_t payloadSize = readBigEndian(ByteView(datagram).last(2));
    const Bytes blank = blankFor(payloadSize);
    if (datagram.size() < blank.size() + payloadSize ||
        !std::ranges::equal(ByteView(datagram).last(blank.size()), blank))
        return std::nullopt;
    datagram.resize(datagram.size() - blank.size());
    return datagram.size() - payloadSize;
}

void Signer::seal(Bytes& message, std::size_t start)
{
    const ByteView payload = ByteView(message).subspan(start);
    if (!std::ranges::equal(payload, m_lastSigned)) {
        m_lastSignatureTlv = m_key.isInToken() ? blankFor(payload.size()) : signatureTlvOf(m_key.sign(payload));
        m_lastSigned = toBytes(payload);
    }
    append(message, m_lastSignatureTlv);
}

Bytes Signer::sign(Bytes payload, Instant now, Seconds tolerance)
{
    payload = dated(std::move(payload), now, tolerance);
    seal(payload, 0);
    return payload;
}

Verdict verify(ByteView payload, const std::optional<PublicKey>& key, Instant now)
{
    const auto tlvs = splitTlvs(payload);
    if (!tlvs)
        return Verdict::Malformed;
    if (std::ranges::find(*tlvs, tlv::signature, &TlvView::id) == tlvs->end())
        return Verdict::Unsigned;
    const auto validity = readLast<SignatureValidity>(*tlvs, tlv::signatureValidity);
    Signature signature;
    if (!validity || tlvs->back().id != tlv::signature || !tlvs->back().read(signature))
        return Verdict::Malformed;
    const auto ecdsa = unwrapSignature(asBytes(signature.value()));
    if (!ecdsa)
        return Verdict::Malformed;
    if (key && !key->verifies(payload.first(tlvs->back().offset), *ecdsa))
        return Verdict::WrongSignature;
    const std::uint32_t time = toPosix(now);
    return validity->notbefore() <= time && time <= validity->notafter() ? Verdict::Valid : Verdict::OutsideValidity;
}

} // namespace meshdeck::csmp
