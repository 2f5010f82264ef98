#pragma once

#include "models/directory/lookups.h"
#include "models/directory/registration_interface.h"
#include "models/exchange/resource_router.h"

namespace meshdeck::directory {

/// What is stored of the directory. Copies are not.
struct StoredDirectory {
    std::vector<api::StoredRegistration> registrations;
    std::uint64_t lastId = 0;
};

class Directory : public exchange::Resources {
public:
    struct Changes {
        StoredDirectory saved;
        std::vector<std::uint64_t> removed;
        std::uint64_t promised = 0; ///< For `noteStored`.
    };

    Directory(const Config& config, coap::Client& client, coap::Outbox& outbox, pm::Responder& responder,
              keyring::Keyring& keyring, const StoredDirectory& memory, Now now);
    ~Directory() override;
    Q_DISABLE_COPY_MOVE(Directory)

    Deadline advance(Now now);
    /// For the operator.
    Result<> remove(const std::string& location);
    /// Empty if nothing is to be stored.
    std::optional<Changes> takeChanges(Now now);
    void noteStored(std::uint64_t promised, Now now) { m_registrar.release(promised, now); }

    [[nodiscard]] const RegistrationStore& store() const { return m_store; }

    [[nodiscard]] api::GetDirectory::Reply status(Now now) const;
    /// Whether anything has changed since the last call.
    bool takeNews() { return std::exchange(m_hasNews, false); }

    [[nodiscard]] bool has(const std::string& path) const override;
    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now) override;
    [[nodiscard]] std::vector<coap::Link> links() const override;
    void lose(const coap::Peer& client, const std::optional<Bytes>& token) override { m_lookups.lose(client, token); }
    [[nodiscard]] bool serves(const coap::Peer& client) const override
    {
        return m_registrar.serves(client) || m_lookups.serves(client);
    }

private:
    void followSettings();

    RegistrationStore m_store;
    const DirectoryContext m_context;
    exchange::Block2Cache m_block2;
    Lookups::Upstreams m_upstreams;
    RegistrationInterface m_registrar;
    Lookups m_lookups;
    std::pair<std::vector<std::string>, std::vector<std::string>> m_followed;
    std::uint32_t m_lastSource = 0;
    std::set<std::uint64_t> m_changed;
    std::uint64_t m_lastId;
    bool m_hasNews = false;
};

} // namespace meshdeck::directory
