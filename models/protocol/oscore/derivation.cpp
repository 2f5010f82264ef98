#include "models/protocol/oscore/derivation.h"

#include "models/base/cbor.h"

namespace meshdeck::oscore {

Result<> Master::check() const
{
    if (secret.empty())
        return fail(Text::tr("The master secret is empty."));
    if (idContext.value_or(Bytes()).size() > 240) // The whole option has at most 255.
        return fail(Text::tr("The ID context has at most 240 bytes."));
    return {};
}

Bytes Master::derive(ByteView id, const char* type, std::size_t size) const
{
    const QCborValue context = idContext ? byteString(*idContext) : QCborValue(nullptr);
    return hkdf(salt, secret,
                encodeCbor(QCborArray{byteString(id), context, aeadAlgorithm, type, static_cast<qint64>(size)}), size);
}

Bytes nonceOf(ByteView commonIv, ByteView id, ByteView partialIv)
{
    Bytes nonce(nonceSize);
    nonce.front() = static_cast<std::uint8_t>(id.size());
    std::ranges::copy_backward(id, nonce.begin() + 1 + maxIdSize);
    std::ranges::copy_backward(partialIv, nonce.end());
    return masked(nonce, commonIv);
}

Bytes associatedDataFor(ByteView external)
{
    return encodeCbor(QCborArray{"Encrypt0", byteString({}), byteString(external)});
}

Bytes masked(ByteView bytes, ByteView mask)
{
    Bytes result(bytes.size());
    std::ranges::transform(bytes, mask, result.begin(),
                           [](std::uint8_t a, std::uint8_t b) { return static_cast<std::uint8_t>(a ^ b); });
    return result;
}

} // namespace meshdeck::oscore
