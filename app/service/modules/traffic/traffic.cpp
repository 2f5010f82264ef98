#include "app/service/modules/traffic/traffic.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/recency_map.h"
#include "models/base/text.h"
#include "models/observe/observe_settings.h"
#include "models/pm/path_settings.h"

namespace meshdeck::service {

namespace {

Result<api::GetTrafficKeys::Reply> trafficKeys(CsmpEndpoint& csmp, const settings::Settings& current,
                                               const api::GetTrafficKeys& request)
{
    api::GetTrafficKeys::Reply reply;
    for (const std::string& eid : request.eids()) {
        const fleet::Device* device = csmp.nms().fleet().find(Eui64::parse(eid).value_or(Eui64()));
        if (!device)
            return fail(ErrorCode::NotFound, Text::tr("There is no device %1.").arg(toText(eid)));
        if (!device->wasHeard())
            return fail(ErrorCode::Conflict,
                        Text::tr("%1 has never registered, so its address is not known.").arg(toText(eid)));
        reply.add_addresses(std::string(asText(device->endpoint.address.bytes)));
    }
    const pm::Config measuring = current.of(pm::pathSettings());
    const observe::Config observing = current.of(observe::observeSettings());
    reply.set_public_key_pem(csmp.nms().signer().publicKey().pem());
    if (const auto& next = csmp.nms().nextSigner())
        reply.set_next_public_key_pem(next->publicKey().pem());
    reply.set_pm_option(static_cast<std::uint32_t>(measuring.option));
    reply.set_pm_safe_option(static_cast<std::uint32_t>(measuring.safeOption));
    reply.set_divider_option(static_cast<std::uint32_t>(observing.dividerOption));
    reply.set_listen_option(static_cast<std::uint32_t>(observing.listenOption));
    reply.set_informative_format(static_cast<std::uint32_t>(observing.informativeFormat));
    return reply;
}

Result<api::NameAddresses::Reply> nameAddresses(const fleet::Fleet& fleet, const api::NameAddresses& request)
{
    constexpr int mostAddresses = 5000;
    if (request.addresses_size() > mostAddresses)
        return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 addresses.").arg(formatCount(mostAddresses)));
    api::NameAddresses::Reply reply;
    for (const std::string& bytes : request.addresses()) {
        const auto address = IpAddress::fromBytes(asBytes(bytes));
        const fleet::Device* device = address ? fleet.findByAddress(*address) : nullptr;
        if (!device)
            reply.add_names();
        else
            reply.add_names((device->name().isEmpty() ? device->eid.toString() : device->name()).toStdString());
    }
    return reply;
}

/// Reads the ring for clients. It lives on the view thread.
class TrafficModule final : public Module {
public:
    TrafficModule(Runtime& runtime, traffic::Ring& ring) : m_runtime(runtime), m_ring(ring) {}

    Result<api::ReadTraffic::Reply> read(const api::ReadTraffic& request, const QString& user)
    {
        if (!m_runtime.listens())
            return fail(ErrorCode::Unavailable, Text::tr("No service is running, so there is no traffic to watch."));
        auto reply = m_ring.read(request);
        if (reply)
            audit(request, user);
        return reply;
    }

private:
    /// A client asks several times a second, so the same watch is recorded once in ten minutes.
    void audit(const api::ReadTraffic& request, const QString& user)
    {
        QStringList addresses;
        for (const std::string& bytes : request.addresses())
            addresses << IpAddress::fromBytes(asBytes(bytes)).value_or(IpAddress()).toString();
        const QString watched = addresses.join(", ");
        QDeadlineTimer& nextRecord = m_nextRecords[{user, watched}];
        if (!nextRecord.hasExpired())
            return;
        nextRecord.setRemainingTime(10min);
        m_runtime.apiThread().accessLog.note(AccessLog::Kind::TrafficRead,
                                             watched.isEmpty()
                                                 ? Text::phrase("Watched all traffic.")
                                                 : Text::phrase("Watched the traffic of %1.").arg(watched),
                                             user, request.GetTypeName());
    }

    Runtime& m_runtime;
    traffic::Ring& m_ring;
    RecencyMap<std::pair<QString, QString>, QDeadlineTimer> m_nextRecords{1000};
};

} // namespace

void addTraffic(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring)
{
    auto& subject = runtime.add<TrafficModule>(runtime, ring);

    // Not for viewers, since it shows what DTLS protects.
    addStagedQuery<api::ReadTraffic>(
        runtime, api::Token::OPERATOR,
        "Gives the packets seen since a number. They are only kept for ten seconds after such a request, so repeat it. "
        "Watching is recorded in the audit trail.",
        [&subject](const auto& call, const ReadView&) { call.reply(subject.read(call.request(), call.user())); });
    addEngineQuery<api::NameAddresses>(
        runtime, api::Token::VIEWER, "Names the devices at some IP addresses.",
        [&csmp](const auto& request) { return nameAddresses(csmp.nms().fleet(), request); });
    addEngineQuery<api::GetTrafficKeys>(
        runtime, api::Token::VIEWER,
        "Gives what it takes to read packets: public keys, option numbers and the addresses of devices.",
        [&runtime, &csmp](const auto& request) { return trafficKeys(csmp, runtime.currentSettings(), request); });
}

} // namespace meshdeck::service
