#pragma once

#include "models/base/bytes.h"

#include <optional>

namespace meshdeck::cluster {

/// Encrypts what one service sends another through the database, since requests and replies hold keys and tokens. Each
/// process makes an X25519 key of its own, which is never stored. The content is sealed with AES-256-GCM.
class MailCipher {
public:
    MailCipher();

    [[nodiscard]] const std::string& publicKey() const { return m_publicKey; }
    /// These two are empty if the peer's key is not one, and the second also if the mail was not sealed for this
    /// process.
    [[nodiscard]] std::optional<std::string> seal(const std::string& peerKey, const std::string& content) const;
    [[nodiscard]] std::optional<std::string> unseal(const std::string& peerKey, const std::string& sealed) const;

private:
    [[nodiscard]] std::optional<Bytes> keyWith(const std::string& peerKey) const;

    Bytes m_privateKey;
    std::string m_publicKey;
};

} // namespace meshdeck::cluster
