#pragma once

#include "models/api/credentials.pb.h"
#include "models/base/network.h"
#include "models/oscore/security_context.h"

#include <functional>
#include <map>

namespace meshdeck::keyring {

/// For each OSCORE sender key, by a digest of it: the sequence numbers below which it may have been used.
using Limits = std::map<Bytes, std::uint64_t>;

/// The operator's credentials, and the OSCORE contexts that they stand for.
class Keyring {
public:
    static constexpr std::size_t maxCredentials = 10'000;
    static constexpr std::size_t maxSize = 32'768;

    Keyring(Limits stored, std::function<std::uint64_t()> random)
        : m_limits(std::move(stored)), m_random(std::move(random))
    {
    }

    Result<> put(const api::Credential& credential);
    bool remove(const std::string& name) { return m_credentials.erase(name) > 0; }

    [[nodiscard]] const std::map<std::string, api::Credential>& all() const { return m_credentials; }
    [[nodiscard]] const api::Credential* find(const std::string& name) const;
    /// The pre-shared key that a client with this identity may use.
    [[nodiscard]] const api::Credential* accepted(std::string_view identity) const;
    [[nodiscard]] const api::Credential* forProxyTo(const IpAddress& server) const;

    /// Null until its first limit is stored. A context lives as long as the keyring.
    oscore::SecurityContext* context(const std::string& name);
    /// The context that a protected request names, if clients may use it.
    oscore::SecurityContext* contextFor(const coap::Message& envelope);

    /// Each is given once. Call `noteStored` when they are on disk.
    Limits takeWantedLimits();
    void noteStored(const Limits& limits);

private:
    struct Sender {
        oscore::SecurityContext context;
        Bytes recipientId;
        bool isReady = false;
        bool isSaving = false;
    };

    Result<> derive(const api::Credential& credential);

    std::map<std::string, api::Credential> m_credentials;
    /// By digest, not by name: a key that is added twice, or removed and added again, must not repeat a nonce.
    std::map<Bytes, Sender> m_senders;
    std::map<std::string, Bytes> m_digests;
    Limits m_limits;
    std::function<std::uint64_t()> m_random;
};

api::Credential withoutSecrets(api::Credential credential);

} // namespace meshdeck::keyring
