#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <functional>
#include <memory>

struct bio_st;
struct evp_pkey_st;

namespace meshdeck::csmp {

/// The text that one of OpenSSL's PEM_write_bio functions makes.
[[nodiscard]] std::string pemWrittenBy(const std::function<int(bio_st*)>& write);

/// The P-256 key that devices check signatures with.
class PublicKey {
public:
    [[nodiscard]] static Result<PublicKey> fromPem(std::string_view pem);
    /// From an X.509 certificate in DER.
    [[nodiscard]] static Result<PublicKey> fromCertificate(ByteView certificate);
    [[nodiscard]] static Result<PublicKey> fromPoint(ByteView point);

    [[nodiscard]] std::string pem() const;
    /// The uncompressed point: 65 bytes, as Cisco's agent holds it.
    [[nodiscard]] Bytes point() const;
    /// The point as a C array.
    [[nodiscard]] QString cArray() const;
    /// Cisco's agent copies the point as a C string, so a zero byte in it breaks every signature check.
    [[nodiscard]] bool suitsCiscoAgent() const;

    /// Checks a DER ECDSA-Sig-Value over the SHA-256 of the data.
    [[nodiscard]] bool verifies(ByteView data, ByteView signature) const;

private:
    friend class PrivateKey;
    explicit PublicKey(std::shared_ptr<evp_pkey_st> key) : m_key(std::move(key)) {}

    std::shared_ptr<evp_pkey_st> m_key;
};

/// The P-256 key that the service signs with. Copies share state, so use them on one thread at a time.
class PrivateKey {
public:
    /// A new key that suits Cisco's agent.
    [[nodiscard]] static PrivateKey generate();
    /// From what `pem` gives, or any PKCS #8 or SEC 1 PEM without a passphrase. It keeps the key's certificate.
    [[nodiscard]] static Result<PrivateKey> fromPem(std::string_view pem);
    /// Stands for a key that a PKCS#11 token holds, and so cannot sign by itself. The URI can have the PIN.
    [[nodiscard]] static PrivateKey inToken(const std::string& uri, const PublicKey& key);

    /// For the key's file: the key, or else the token's URI and the public key; then the certificate.
    [[nodiscard]] std::string pem() const;
    /// The same key for another thread. Safe from any.
    [[nodiscard]] PrivateKey clone() const;
    [[nodiscard]] const PublicKey& publicKey() const { return m_public; }

    [[nodiscard]] bool isInToken() const { return !m_tokenUri.empty(); }
    [[nodiscard]] const std::string& tokenUri() const { return m_tokenUri; }

    /// In DER; empty if it has none.
    [[nodiscard]] const Bytes& certificate() const { return m_certificate; }
    /// Keeps the first of these that is for this key. False if none is.
    bool keepCertificate(const std::vector<Bytes>& candidates);

    /// A DER ECDSA-Sig-Value over the SHA-256 of the data. Not for a key in a token.
    [[nodiscard]] Bytes sign(ByteView data) const;

private:
    struct Contexts;
    explicit PrivateKey(const std::shared_ptr<evp_pkey_st>& key, std::string tokenUri = {});

    PublicKey m_public;
    std::string m_tokenUri;
    Bytes m_certificate;
    std::shared_ptr<Contexts> m_contexts;
};

/// From the operating system's generator, for values that must not be guessed.
[[nodiscard]] std::uint64_t secureRandom();

} // namespace meshdeck::csmp
