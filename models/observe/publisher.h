#pragma once

#include "models/exchange/resource_router.h"
#include "models/observe/observable_resource.h"

namespace meshdeck::observe {

/// All values that the service publishes.
class Publisher : public exchange::Resources {
public:
    static constexpr std::size_t maxResources = 256;
    static constexpr std::size_t maxUnicastObservers = 4096;
    /// It must fit in an informative response, with two signatures.
    static constexpr std::size_t maxPayload = 512;

    explicit Publisher(const ObserveContext& context);

    Result<api::Publish::Reply> publish(const api::Publish& request, Now now);
    /// Empty if nothing is published there.
    [[nodiscard]] api::Publication publicationAt(const std::string& path) const;
    /// False if that changes nothing.
    bool control(std::uint64_t id, api::ControlObservations::Action action, Now now);
    Deadline advance(Now now);
    /// By the ID of its observation. Null if that is no published value.
    [[nodiscard]] ObservableResource* find(std::uint64_t id);

    [[nodiscard]] bool has(const std::string& path) const override;
    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now) override;
    [[nodiscard]] std::vector<coap::Link> links() const override;
    void lose(const coap::Peer& client, const std::optional<Bytes>& token) override;
    [[nodiscard]] bool serves(const coap::Peer& client) const override;

private:
    [[nodiscard]] Result<api::Publication> changed(api::Publication publication, const api::Publish& request) const;
    [[nodiscard]] coap::Message introspect(const coap::Message& request, const pm::Caller& caller) const;

    const ObserveContext& m_context;
    std::map<std::string, ObservableResource> m_resources; ///< By path.
    std::uint64_t m_keysSeen = 0;
};

} // namespace meshdeck::observe
