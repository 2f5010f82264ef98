#include "models/protocol/oscore/signature.h"

#include "models/base/cbor.h"
#include "models/base/handle.h"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/x509.h>

namespace meshdeck::oscore {

namespace {

constexpr std::size_t coordinateSize = 32;

/// Labels and values of RFC 8747 and RFC 9053.
namespace cose {
constexpr int confirmation = 8, key = 1, keyType = 1, algorithm = 3, curve = -1, x = -2, y = -3;
constexpr int okp = 1, ec2 = 2, p256 = 1, ed25519 = 6;
} // namespace cose

/// Null unless the point is on the curve.
EVP_PKEY* p256Key(Bytes point)
{
    std::string curve = "P-256";
    std::array parameters{OSSL_PARAM_construct_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, curve.data(), 0),
                          OSSL_PARAM_construct_octet_string(OSSL_PKEY_PARAM_PUB_KEY, point.data(), point.size()),
                          OSSL_PARAM_construct_end()};
    const Handle<EVP_PKEY_CTX, EVP_PKEY_CTX_free> context(EVP_PKEY_CTX_new_from_name(nullptr, "EC", nullptr));
    EVP_PKEY* key = nullptr;
    if (EVP_PKEY_fromdata_init(context.get()) == 1)
        EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_PUBLIC_KEY, parameters.data());
    return key;
}

EVP_PKEY* keyInClaims(const QCborValue& claims)
{
    const QCborValue key = claims[cose::confirmation][cose::key];
    const Bytes x = bytesIn(key[cose::x]).value_or(Bytes());
    if (key[cose::keyType] == cose::okp && key[cose::curve] == cose::ed25519)
        return EVP_PKEY_new_raw_public_key(EVP_PKEY_ED25519, nullptr, x.data(), x.size());
    if (key[cose::keyType] != cose::ec2 || key[cose::curve] != cose::p256)
        return nullptr;
    Bytes point{static_cast<std::uint8_t>(key[cose::y].isBool() ? 2 + (key[cose::y].isTrue() ? 1 : 0) : 4)};
    append(point, x);
    append(point, bytesIn(key[cose::y]).value_or(Bytes()));
    return p256Key(point);
}

} // namespace

Result<MemberKey> MemberKey::adopt(SignatureAlgorithm algorithm, EVP_PKEY* key)
{
    MemberKey made;
    made.m_isEd = algorithm == SignatureAlgorithm::EdDsa;
    made.m_key.reset(key, EVP_PKEY_free);
    std::array<char, 32> curve{};
    const bool fits = key && (made.m_isEd ? EVP_PKEY_is_a(key, "ED25519") == 1
                                          : EVP_PKEY_get_group_name(key, curve.data(), curve.size(), nullptr) == 1 &&
                                                std::string_view(curve.data()) == "prime256v1");
    ERR_clear_error(); // DTLS shares the thread's queue.
    if (!fits)
        return fail(Text::tr("It holds no key for %1.").arg(made.m_isEd ? "Ed25519" : "ES256"));
    return made;
}

Result<MemberKey> MemberKey::fromCredential(SignatureAlgorithm algorithm, ByteView credential)
{
    if (const auto claims = decodeCbor(credential); claims && claims->isMap())
        return adopt(algorithm, keyInClaims(*claims));
    const std::uint8_t* der = credential.data();
    const Handle<X509, X509_free> certificate(d2i_X509(nullptr, &der, std::ssize(credential)));
    return adopt(algorithm, certificate ? X509_get_pubkey(certificate.get()) : nullptr);
}

Result<MemberKey> MemberKey::fromPrivate(SignatureAlgorithm algorithm, ByteView secret)
{
    if (secret.size() != coordinateSize || std::ranges::all_of(secret, std::logical_not()))
        return fail(Text::tr("A private key has %1 bytes, and is not zero.").arg(coordinateSize));
    if (algorithm == SignatureAlgorithm::EdDsa)
        return adopt(algorithm, EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, secret.data(), secret.size()));
    // As an ECPrivateKey on P-256 (RFC 5915), for which OpenSSL works out the public key.
    Bytes der = *fromHex("30310201010420");
    append(der, secret);
    append(der, *fromHex("a00a06082a8648ce3d030107"));
    const std::uint8_t* start = der.data();
    return adopt(algorithm, d2i_PrivateKey(EVP_PKEY_EC, nullptr, &start, std::ssize(der)));
}

Bytes MemberKey::credential() const
{
    Bytes point(1 + 2 * coordinateSize);
    std::size_t size = 0;
    EVP_PKEY_get_octet_string_param(m_key.get(), OSSL_PKEY_PARAM_PUB_KEY, point.data(), point.size(), &size);
    QCborMap key{{cose::keyType, m_isEd ? cose::okp : cose::ec2},
                 {cose::algorithm, static_cast<int>(m_isEd ? SignatureAlgorithm::EdDsa : SignatureAlgorithm::Es256)},
                 {cose::curve, m_isEd ? cose::ed25519 : cose::p256},
                 {cose::x, byteString(ByteView(point).subspan(m_isEd ? 0 : 1, coordinateSize))}};
    if (!m_isEd)
        key.insert(cose::y, byteString(ByteView(point).last(coordinateSize)));
    return encodeCbor(QCborMap{{cose::confirmation, QCborMap{{cose::key, key}}}});
}

bool MemberKey::hasSamePublicKey(const MemberKey& other) const
{
    return EVP_PKEY_eq(m_key.get(), other.m_key.get()) == 1;
}

Bytes MemberKey::sign(ByteView data) const
{
    const Handle<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
    Bytes made(2 * signatureSize);
    std::size_t size = made.size();
    if (EVP_DigestSignInit(context.get(), nullptr, m_isEd ? nullptr : EVP_sha256(), nullptr, m_key.get()) != 1 ||
        EVP_DigestSign(context.get(), made.data(), &size, data.data(), data.size()) != 1)
        qFatal("OpenSSL: signing failed");
    if (!m_isEd) { // COSE wants the two numbers side by side, not in DER.
        const std::uint8_t* der = made.data();
        const Handle<ECDSA_SIG, ECDSA_SIG_free> pair(d2i_ECDSA_SIG(nullptr, &der, static_cast<long>(size)));
        BN_bn2binpad(ECDSA_SIG_get0_r(pair.get()), made.data(), coordinateSize);
        BN_bn2binpad(ECDSA_SIG_get0_s(pair.get()), &made[coordinateSize], coordinateSize);
    }
    made.resize(signatureSize);
    return made;
}

bool MemberKey::verifies(ByteView data, ByteView signature) const
{
    if (signature.size() != signatureSize)
        return false;
    Bytes given = toBytes(signature);
    if (!m_isEd) {
        const Handle<ECDSA_SIG, ECDSA_SIG_free> pair(ECDSA_SIG_new());
        ECDSA_SIG_set0(pair.get(), BN_bin2bn(signature.data(), coordinateSize, nullptr),
                       BN_bin2bn(&signature[coordinateSize], coordinateSize, nullptr));
        given.resize(2 * signatureSize);
        std::uint8_t* der = given.data();
        given.resize(static_cast<std::size_t>(i2d_ECDSA_SIG(pair.get(), &der)));
    }
    const Handle<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
    const bool isRight =
        EVP_DigestVerifyInit(context.get(), nullptr, m_isEd ? nullptr : EVP_sha256(), nullptr, m_key.get()) == 1 &&
        EVP_DigestVerify(context.get(), given.data(), given.size(), data.data(), data.size()) == 1;
    ERR_clear_error();
    return isRight;
}

} // namespace meshdeck::oscore
