#include "app/service/modules/observe/observe.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/listen_settings.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/observe/observers.h"
#include "models/observe/publisher.h"
#include "models/store/observation_tables.h"
#include <cmath>

namespace meshdeck::service {

namespace {

/// Short enough for a line of the audit trail.
QString valueText(const api::Publication& publication)
{
    api::Notice value;
    value.set_payload(publication.payload());
    value.set_content_format(publication.content_format());
    observe::interpret(value, publication.path());
    return toText(value.text()).simplified().left(200);
}

/// The client and server roles, on the worker thread. The third is the proxy's.
class ObservationModule final : public Module {
public:
    ObservationModule(Runtime& runtime, CoapEndpoint& coap)
        : m_runtime(runtime), m_coap(coap), m_ledger(coap.observationLog), observers(coap.observing),
          publisher(coap.observing)
    {
        observers.addressOf = coap.prober.addressOf;
        noteEndpoints(runtime.currentSettings());
        runtime.followSettings([this](const settings::Settings& changed) { noteEndpoints(changed); });
        if (runtime.listens())
            observers.resumeStored(runtime.now());
    }

    Deadline advance(Now now)
    {
        return earliest(observers.advance(now), m_runtime.listens() ? publisher.advance(now) : Deadline());
    }

    Result<api::StartObservation::Reply> start(const api::StartObservation& request)
    {
        api::Observation record;
        api::ObservationPlan& plan = *record.mutable_plan();
        plan = request.plan();
        if (const Result<> adopted = m_coap.adopt(request.credentials(), *plan.mutable_dtls(), *plan.mutable_oscore());
            !adopted)
            return fail(adopted);
        if (!request.eid().empty()) {
            const auto device =
                m_coap.resourceAt(request.eid(), plan.uri(), !plan.dtls().empty() && plan.proxy().empty());
            if (!device)
                return fail(device);
            record.set_eid(device->eid);
            record.set_name(device->name + ' ' + plan.uri());
            plan.set_uri(device->uri);
        }
        return observers.start(record, m_runtime.now()).map([this](std::uint64_t id) {
            api::StartObservation::Reply reply;
            *reply.mutable_observation() = m_ledger.at(id);
            return reply;
        });
    }

    Result<api::ControlObservations::Reply> control(const api::ControlObservations& request)
    {
        const std::set<std::uint64_t> ids(request.ids().begin(), request.ids().end());
        for (const std::uint64_t id : ids) {
            const auto record = find(id);
            if (!record)
                return fail(record);
            if (record->role() == api::Observation::PROXY)
                return fail(ErrorCode::Conflict,
                            Text::tr("Observation %1 is the proxy's, and ends when its clients leave.").arg(id));
            if (request.action() == api::ControlObservations::COUNT &&
                (record->role() != api::Observation::SERVER || !record->has_group()))
                return fail(ErrorCode::Conflict,
                            Text::tr("Only a group observation of this service can be counted; %1 is none.")
                                .arg(toText(record->name())));
        }
        api::ControlObservations::Reply reply;
        const Now now = m_runtime.now();
        for (const std::uint64_t id : ids) {
            const bool isClient = m_ledger.at(id).role() == api::Observation::CLIENT;
            if (isClient ? observers.control(id, request.action(), now) : publisher.control(id, request.action(), now))
                reply.set_changed(reply.changed() + 1);
        }
        return reply;
    }

    Result<api::Publish::Reply> publish(const api::Publish& request, Transaction& transaction)
    {
        const api::Publication before = publisher.publicationAt(request.path());
        auto reply = publisher.publish(request, transaction.now());
        if (!reply)
            return reply;
        const api::Publication& after = reply->observation().publication();
        transaction.noteChange("value", valueText(before), valueText(after));
        transaction.noteChange("oscore_group", toText(before.oscore_group()), toText(after.oscore_group()));
        return reply;
    }

    [[nodiscard]] api::ListObservations::Reply list() const
    {
        api::ListObservations::Reply reply;
        for (const auto& [id, record] : m_ledger.all())
            *reply.add_observations() = withReach(record);
        return reply;
    }

    [[nodiscard]] Result<api::Observation> find(std::uint64_t id) const
    {
        if (!m_ledger.all().contains(id))
            return fail(ErrorCode::NotFound, Text::tr("There is no observation %1.").arg(id));
        return withReach(m_ledger.at(id));
    }

    [[nodiscard]] QString userOf(const std::string& credential) const
    {
        for (const auto& [id, record] : m_ledger.all()) {
            const api::ObservationPlan& plan = record.plan();
            if (credential == plan.dtls() || credential == plan.oscore() || credential == plan.oscore_group() ||
                credential == record.publication().oscore_group())
                return Text::tr("Observation %1").arg(id);
        }
        return {};
    }

private:
    /// A published value has a problem while no endpoint could take a request for it.
    [[nodiscard]] api::Observation withReach(api::Observation record) const
    {
        if (record.role() == api::Observation::SERVER && m_runtime.listens() && !m_hasEndpoint)
            record.set_problem(Text::tr("Nobody can reach this value. Give “Standard CoAP” an address in the settings.")
                                   .toStdString());
        return record;
    }

    void noteEndpoints(const settings::Settings& current)
    {
        const ListenAddresses addresses = current.of(listenSettings());
        m_hasEndpoint = !(addresses.coap + addresses.coaps + addresses.schc).isEmpty();
    }

    bool m_hasEndpoint = false;
    Runtime& m_runtime;
    CoapEndpoint& m_coap;
    observe::ObservationLog& m_ledger;

public:
    observe::Observers observers;
    observe::Publisher publisher;
};

const std::string& uriOf(const api::Observation& record)
{
    return record.has_plan() ? record.plan().uri() : record.publication().path();
}

void interpretLast(api::Observation& record)
{
    if (record.has_last())
        observe::interpret(*record.mutable_last(), uriOf(record));
}

api::ListObservations::Reply brief(api::ListObservations::Reply reply)
{
    for (api::Observation& record : *reply.mutable_observations()) {
        interpretLast(record);
        if (record.has_last()) {
            record.mutable_last()->clear_payload();
            for (api::Notice::Reading& reading : *record.mutable_last()->mutable_readings())
                reading.clear_earlier();
            record.mutable_last()->set_text(toText(record.last().text()).left(600).toStdString());
        }
        if (record.has_group())
            record.mutable_group()->clear_data();
    }
    return reply;
}

Result<api::GetObservation::Reply> withLog(const api::Observation& record, const api::GetObservation& request,
                                           const ReadView& view)
{
    auto notices = store::loadNotices(view.database, request.id(), request.after());
    if (!notices)
        return fail(notices);
    api::GetObservation::Reply reply;
    *reply.mutable_observation() = record;
    interpretLast(*reply.mutable_observation());
    for (api::Notice& notice : *notices) {
        observe::interpret(notice, uriOf(record));
        *reply.add_log() = std::move(notice);
    }
    return reply;
}

/// Values are interpreted on the view thread, to keep that off the packet path.
void addObservationQueries(Runtime& runtime, ObservationModule& subject)
{
    addStagedQuery<api::ListObservations>(
        runtime, api::Token::VIEWER,
        "Lists the observations, without payloads and group data, and with long texts cut.",
        [&runtime, &subject](const auto& call, const ReadView&) {
            runtime.askWorker(
                [&subject] { return subject.list(); },
                [call](const api::ListObservations::Reply& listed, const ReadView&) { call.reply(brief(listed)); });
        });

    addStagedQuery<api::GetObservation>(
        runtime, api::Token::VIEWER, "Gives one observation with its log.",
        [&runtime, &subject](const auto& call, const ReadView&) {
            const auto find = [&runtime, &subject, id = call.request().id()] {
                subject.observers.touch(id, runtime.now());
                return subject.find(id);
            };
            runtime.askWorker(find, [call](const Result<api::Observation>& record, const ReadView& view) {
                call.reply(record ? withLog(*record, call.request(), view) : fail(record));
            });
        });
}

} // namespace

observe::Publisher& addObservations(Runtime& runtime, CoapEndpoint& coap)
{
    auto& subject = runtime.add<ObservationModule>(runtime, coap);
    coap.resources.add(subject.publisher);
    coap.addEngine({std::bind_front(&ObservationModule::advance, &subject),
                    std::bind_front(&ObservationModule::userOf, &subject)});
    addObservationQueries(runtime, subject);

    addCommand<api::StartObservation>(
        runtime, api::Token::OPERATOR, "Starts to observe a CoAP resource.", api::topic::observations,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Started observing %1.").arg(toText(reply.observation().name())),
                               request.eid().empty() ? 0U : 1U};
        },
        [&coap, &subject](const auto& request, Transaction&) {
            auto reply = subject.start(request);
            coap.dropUnnamedCredentials();
            return reply;
        });

    addCommand<api::Publish>(
        runtime, api::Token::OPERATOR,
        "Makes a resource that devices can observe, or changes it. What the request lacks stays as it is.",
        api::topic::observations,
        [](const auto&, const auto& reply) {
            const api::Observation& value = reply.observation();
            return AuditRecord{Text::phrase("Published %1.").arg(toText(value.name())),
                               value.unicast_observers() +
                                   static_cast<std::uint32_t>(std::lround(value.group_observers()))};
        },
        [&subject](const auto& request, Transaction& transaction) { return subject.publish(request, transaction); });

    addCommand<api::ControlObservations>(
        runtime, api::Token::OPERATOR, "Cancels, resumes, counts or removes observations.", api::topic::observations,
        [](const api::ControlObservations& request, const auto&) {
            return AuditRecord{Text::phrase("Observations %1: %2.")
                                   .arg(listOf(request.ids()),
                                        toText(api::ControlObservations::Action_Name(request.action())).toLower())};
        },
        [&subject](const auto& request, Transaction&) { return subject.control(request); });
    return subject.publisher;
}

} // namespace meshdeck::service
