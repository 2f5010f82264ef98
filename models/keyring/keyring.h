#pragma once

#include "models/api/credentials.pb.h"
#include "models/base/network.h"
#include "models/protocol/oscore/group_context.h"
#include "models/protocol/oscore/security_context.h"

#include <functional>
#include <map>

namespace meshdeck::keyring {

/// For each OSCORE sender key, by a digest of it: the sequence numbers below which it may have been used.
using Limits = std::map<Bytes, std::uint64_t>;

struct OscoreAdmission {
    oscore::SecurityContext* context = nullptr;
    std::string name;
};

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
    void remove(const std::string& name);
    /// It rises with each change.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    [[nodiscard]] const std::map<std::string, api::Credential>& all() const { return m_credentials; }
    [[nodiscard]] const api::Credential* find(const std::string& name) const;
    /// The pre-shared key that a client with this identity may use.
    [[nodiscard]] const api::Credential* accepted(std::string_view identity) const;
    [[nodiscard]] const api::Credential* forProxyTo(const IpAddress& server) const;

    /// Null until its first limit is stored. A context lives as long as the keyring.
    oscore::SecurityContext* context(const std::string& name);
    /// The context that a protected request names, if clients may use it.
    OscoreAdmission admit(const coap::Message& envelope);

    /// A new one each time the credential is saved. If it can send, it is null until its first limit is stored.
    [[nodiscard]] std::shared_ptr<const oscore::GroupContext> group(const std::string& name) const;
    /// The name of the group with this identifier; empty if there is none.
    [[nodiscard]] std::string groupWith(ByteView groupId) const;

    /// Each is given once. Call `noteStored` when they are on disk.
    Limits takeWantedLimits();
    void noteStored(const Limits& limits);

private:
    struct Sender {
        std::optional<oscore::SecurityContext> context;
        std::shared_ptr<oscore::Sequence> groupSequence; ///< Instead of a context.
        Bytes recipientId;
        bool isReady = false;
        bool isSaving = false;

        oscore::Sequence& sequence() { return context ? context->sequence() : *groupSequence; }
    };

    Result<> derive(const api::Credential& credential);
    Result<> deriveGroup(const api::Credential& credential);

    std::map<std::string, api::Credential> m_credentials;
    /// By digest, not by name: a key that is added twice, or removed and added again, must not repeat a nonce.
    std::map<Bytes, Sender> m_senders;
    std::map<std::string, Bytes> m_digests;
    std::map<std::string, std::shared_ptr<const oscore::GroupContext>> m_groups;
    std::uint64_t m_revision = 0;
    Limits m_limits;
    std::function<std::uint64_t()> m_random;
};

api::Credential withoutSecrets(api::Credential credential);

} // namespace meshdeck::keyring
