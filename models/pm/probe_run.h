#pragma once

#include "models/pm/measurement_point.h"
#include "models/pm/probe_plan.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::pm {

/// One running probe: it sends a request at a time, and feeds its measurement points.
class ProbeRun : public std::enable_shared_from_this<ProbeRun> {
public:
    ProbeRun(coap::Client& client, keyring::Keyring& keyring, const Config& config, api::Probe probe, ProbePlan plan,
             bool speaksCsmp);
    ~ProbeRun() { disconnect(); }
    Q_DISABLE_COPY_MOVE(ProbeRun)

    Deadline advance(Now now);
    /// The device has a new address.
    void moveTo(const Endpoint& server);

    [[nodiscard]] bool hasEnded() const { return m_hasEnded; }
    [[nodiscard]] std::uint64_t sent() const { return m_sent; }

    /// The client's and the first hop's addresses, as far as they are known.
    void describe(api::Flow& flow) const;

    /// Null where the option does not travel.
    std::shared_ptr<MeasurementPoint> outer;
    std::shared_ptr<MeasurementPoint> inner;
    bool hasNews = false; ///< Set when an exchange ends.

private:
    struct Exchange {
        std::optional<oscore::Binding> binding;
        bool isOver = false; ///< The next request no longer waits for it.
    };

    [[nodiscard]] MeasurementPoint& point() const { return outer ? *outer : *inner; }
    void connect(Now now);
    void disconnect();
    void ask();
    [[nodiscard]] coap::Message request() const;
    Result<> prepare(coap::Message& request, Exchange& exchange, Now now);
    void hear(const coap::Message& response, Exchange& exchange, Now now);
    void miss(Exchange& exchange, const coap::Client::Failure& failure, Now now);
    void goOn(Exchange& exchange);

    coap::Client& m_client;
    keyring::Keyring& m_keyring;
    api::Probe m_probe;
    ProbePlan m_plan;
    bool m_speaksCsmp;
    std::optional<coap::Peer> m_peer;
    Uptime m_due{};
    bool m_isBusy = false;
    bool m_isShakingHands = false; ///< The first exchange over DTLS is not measured.
    bool m_wasAnswered = false;
    bool m_hasEnded = false;

    std::uint64_t m_sent = 0;
    std::string m_echo;
};

} // namespace meshdeck::pm
