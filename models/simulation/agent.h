#pragma once

#include "models/base/calendar.h"
#include "models/protocol/coap/message.h"
#include "models/protocol/csmp/signing.h"
#include "models/simulation/device_metrics.h"
#include "models/simulation/flash.h"
#include "models/simulation/schedule.h"

namespace meshdeck::simulation {

/// One simulated device's side of CSMP. agent.cpp is its client, which registers and reports; agent_server.cpp is
/// its server, which answers the manager.
class Agent {
public:
    using Sent = std::vector<Bytes>;

    Agent(World& world, std::uint32_t index);

    void powerOn(Now now);
    void powerOff();
    [[nodiscard]] bool isOn() const { return m_on; }
    [[nodiscard]] bool isRegistered() const { return m_on && m_registered; }
    [[nodiscard]] const Flash& flash() const { return m_flash; }
    /// Where it has been redirected to, since it started.
    [[nodiscard]] const std::optional<Endpoint>& manager() const { return m_manager; }
    [[nodiscard]] bool hearsMulticast() const
    {
        return m_node->model->departures().joinsGroups || m_world->options.allNodesHearMulticast;
    }

    void receive(ByteView datagram, Now now, Sent& sent);
    void advance(Now now, Sent& sent);
    /// Posts an outage notice for these devices, of which it may be one.
    void tellOfOutage(std::span<const Eui64> devices, Now now, Sent& sent);
    /// It will post a restoration notice once it has registered again.
    void notePowerCut(Instant lostAt, Instant restoredAt) { m_powerCut = Span{lostAt, restoredAt}; }
    [[nodiscard]] Deadline deadline() const;

private:
    struct Report {
        Seconds interval{};
        std::vector<csmp::TlvId> tlvs;
        Schedule schedule;
    };
    struct LateAnswer {
        Uptime due{};
        Bytes payload; ///< To be posted, or else a whole acknowledgement.
        bool isAcknowledgement = false;
    };
    struct Outcome {
        coap::Code code{};
        Bytes payload;
        std::vector<std::uint32_t> refusedTlvs;
    };
    /// The codes of the agent's notice, TLV 44.
    enum class Notice : std::uint32_t { Success, CoapError, BadSignature, RefusedTlvs };

    [[nodiscard]] bool isAgent() const { return m_node->model->departures().isAgent; }
    [[nodiscard]] csmp::TlvWriter writer() const;
    [[nodiscard]] Bytes payloadOf(std::span<const csmp::TlvId> ids, Now now) const;
    void post(coap::Type type, std::string_view path, Bytes payload, Sent& sent);
    void startRegistering(Now now);
    void sendRegistration(Now now, Sent& sent);
    void sendReport(const Report& report, Now now, Sent& sent);
    /// It may leave the report out, or plan a restart, as its image would.
    void sendRegularReport(const Report& report, Now now, Sent& sent);
    void tellOfRestoration(Now now, Sent& sent);
    void sendNotice(Notice code, const std::vector<std::uint32_t>& tlvs, Now now, Sent& sent);
    void takeAnswer(const coap::Message& answer, Now now, Sent& sent);
    bool takeSetup(ByteView payload, Now now, Sent& sent);
    [[nodiscard]] csmp::Verdict verify(ByteView payload, Now now) const;

    void serve(const coap::Message& request, Now now, Sent& sent);
    void answerLater(const coap::Message& request, Bytes payload, Now now);
    bool matchesGroup(std::span<const csmp::TlvView> tlvs);
    [[nodiscard]] Outcome serveGet(const coap::Message& request, Now now);
    [[nodiscard]] Outcome servePost(const coap::Message& request, Now now);
    [[nodiscard]] std::vector<csmp::TlvId> offered() const;
    bool write(const csmp::TlvId& id, csmp::TlvWriter& out, Now now) const;
    void writeSetup(const csmp::TlvId& id, csmp::TlvWriter& out) const;
    bool apply(const csmp::TlvView& tlv, csmp::TlvWriter& out, Now now);
    void subscribe(const csmp::TlvView& tlv, Now now);
    bool obey(const csmp::TlvView& tlv, Now now);
    void redirectTo(const std::string& url, Now now);

    World* m_world;
    const Node* m_node;
    DeviceMetrics m_instruments;
    Flash m_flash;
    bool m_on = false;
    bool m_registered = false;
    std::shared_ptr<const std::optional<csmp::PublicKey>> m_installedKey; ///< From SignatureSettings; null before.
    bool m_hasMatchedGroup = false;                                       ///< Since it started.
    std::uint16_t m_nextMessageId = 0;
    std::optional<std::uint16_t> m_registrationId;
    Schedule m_registering;
    Deadline m_restartAt;
    Deadline m_hangsAt;
    std::optional<Span> m_powerCut;
    std::vector<LateAnswer> m_lateAnswers;

    std::string m_session;
    std::optional<Endpoint> m_manager;
    std::array<std::uint32_t, 3> m_groups{};              ///< By group type.
    std::array<Report, 2> m_reports;                      ///< Primary and heartbeat.
    std::vector<std::pair<csmp::TlvId, Bytes>> m_written; ///< Settings and results that it gives back as they are.
};

} // namespace meshdeck::simulation
