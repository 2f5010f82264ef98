#pragma once

#include "models/protocol/csmp/keys.h"

/// Signing keys in a PKCS#11 token, such as an HSM.
namespace meshdeck::hsm {

/// Checks a URI (RFC 7512), and gives it with the PIN, if there is one.
[[nodiscard]] Result<std::string> tokenUriOf(const std::string& uri, const std::string& pin);
[[nodiscard]] std::string withoutPin(const std::string& uri);

/// A session with the private key that a URI names. Any call can hang. Only modules that are registered with p11-kit
/// are used, so that no client of the service can have it load a library.
class TokenSession {
public:
    /// It is `Denied` if the PIN is wrong. Do not try that again: the token would lock.
    [[nodiscard]] static Result<std::unique_ptr<TokenSession>> open(const std::string& uri);
    ~TokenSession();
    Q_DISABLE_COPY_MOVE(TokenSession)

    /// From the public key or the certificate that has the private key's ID or label.
    [[nodiscard]] Result<csmp::PublicKey> publicKey() const;
    /// In DER; empty if the token has none for the key.
    [[nodiscard]] Bytes certificate() const;
    /// As `PrivateKey::sign`.
    [[nodiscard]] Result<Bytes> sign(ByteView data) const;

private:
    class Handles;
    TokenSession();

    std::unique_ptr<Handles> m_handles;
};

} // namespace meshdeck::hsm
