#pragma once

#include "models/fleet/border_routers.h"
#include "models/fleet/device_access.h"
#include "models/fleet/fleet_news.h"
#include "models/fleet/registrar.h"
#include "models/fleet/relay_counter.h"
#include "models/fleet/report_intake.h"
#include "models/fleet/session_recovery.h"
#include "models/fleet/tlv_reader.h"

namespace meshdeck::fleet {

/// Cisco's agent sends up to 2 KB.
constexpr std::size_t maxDatagramFromDevice = 4096;

/// The manager's side of CSMP: hands each datagram to the part that deals with it.
class Nms {
public:
    Nms(Snapshot snapshot, Policy policy, csmp::PrivateKey key, const Registrar::Random& random, Now start);
    Q_DISABLE_COPY_MOVE(Nms)

    void receive(const Datagram& datagram, Now now);
    void advance(Now now);
    [[nodiscard]] Deadline deadline() const;
    [[nodiscard]] DatagramOutbox takeOutbox() { return std::exchange(m_outbox, {}); }

    /// Puts a waiting device in the inventory and answers its latest registration, which it accepts until it sends
    /// the next one (§4.3.1).
    Result<> admit(Eui64 eid, Now now);

    [[nodiscard]] DeviceAccess deviceAccess()
    {
        return {m_fleet, m_groups, m_areas, m_policy, m_csmpClient, m_reader, m_signers, m_airtime};
    }
    [[nodiscard]] FleetNews news()
    {
        return {m_fleet,           filterNames(),
                m_liveness.onDown, m_intake.onRejection,
                waiting().onNew,   m_borderRouters.onNewParent,
                m_intake.onNotice};
    }
    [[nodiscard]] Fleet& fleet() { return m_fleet; }
    [[nodiscard]] Policy& policy() { return m_policy; }
    [[nodiscard]] csmp::Signer& signer() { return m_signers.present; }
    [[nodiscard]] std::optional<csmp::Signer>& nextSigner() { return m_signers.next; }
    [[nodiscard]] Liveness& liveness() { return m_liveness; }
    [[nodiscard]] AirtimeScheduler& airtime() { return m_airtime; }
    [[nodiscard]] BorderRouters& borderRouters() { return m_borderRouters; }
    [[nodiscard]] WaitingList& waiting() { return m_registrar.waiting(); }
    [[nodiscard]] Registrar& registrar() { return m_registrar; }
    [[nodiscard]] SessionRecovery& recovery() { return m_recovery; }
    [[nodiscard]] ReportIntake& intake() { return m_intake; }
    [[nodiscard]] CsmpClient& csmpClient() { return m_csmpClient; }
    [[nodiscard]] TlvReader& reader() { return m_reader; }
    ConfigGroups& groups() { return m_groups; }
    [[nodiscard]] geo::Areas& areas() { return m_areas; }
    [[nodiscard]] FilterNames filterNames() const { return {m_groups, m_areas, m_fleet.fields()}; }
    ConfigReconciler& reconciler() { return m_reconciler; }
    [[nodiscard]] const Counters& counters() const { return m_counters; }

private:
    [[nodiscard]] Result<Registrar::Answer> serve(const Datagram& datagram, const coap::Message& request, Now now);
    /// Rises with whatever can change the devices behind a relay.
    [[nodiscard]] std::uint64_t changesToCount() const;
    void noteMalformed(const Datagram& datagram, const Error& cause);

    Policy m_policy;
    Signers m_signers;
    DatagramOutbox m_outbox;
    Counters m_counters;
    csmp::ValueParser m_parser;
    Fleet m_fleet;
    Liveness m_liveness;
    AirtimeScheduler m_airtime{m_fleet.pans()};
    BorderRouters m_borderRouters{m_fleet};
    CsmpClient m_csmpClient;
    ConfigGroups m_groups;
    geo::Areas m_areas;
    ConfigReconciler m_reconciler;
    Registrar m_registrar;
    ReportIntake m_intake;
    TlvReader m_reader;
    SessionRecovery m_recovery;
    RelayCounter m_relayCounter{m_fleet};
};

} // namespace meshdeck::fleet
