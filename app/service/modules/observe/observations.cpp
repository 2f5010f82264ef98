#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/observe/observers.h"
#include "models/observe/publisher.h"
#include "models/store/observation_tables.h"

namespace meshdeck::service {

namespace {

/// The client and server roles, on the worker thread. The third is the proxy's.
class ObservationModule {
public:
    explicit ObservationModule(Context& context)
        : m_context(context), m_ledger(context.coap->ledger), observers(context.coap->observing),
          publisher(context.coap->observing)
    {
        observers.addressOf = context.coap->prober.addressOf;
        if (context.listens)
            observers.resumeStored(context.worker.now());
    }

    Deadline advance(Now now)
    {
        return earliest(observers.advance(now), m_context.listens ? publisher.advance(now) : Deadline());
    }

    Result<api::StartObservation::Reply> start(const api::StartObservation& request)
    {
        api::Observation record;
        api::ObservationPlan& plan = *record.mutable_plan() = request.plan();
        if (const Result<> adopted =
                m_context.coap->adopt(request.credentials(), *plan.mutable_dtls(), *plan.mutable_oscore());
            !adopted)
            return fail(adopted);
        if (!request.eid().empty()) {
            const auto device =
                m_context.coap->resourceAt(request.eid(), plan.uri(), !plan.dtls().empty() && plan.proxy().empty());
            if (!device)
                return fail(device);
            record.set_eid(device->eid);
            record.set_name(device->name + ' ' + plan.uri());
            plan.set_uri(device->uri);
        }
        return observers.start(record, m_context.worker.now()).map([this](std::uint64_t id) {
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
            if (!record || record->role() == api::Observation::PROXY)
                return fail(record ? Text::tr("Observation %1 is the proxy's, and ends when its clients leave.").arg(id)
                                   : record.error().message);
            if (request.action() == api::ControlObservations::COUNT &&
                (record->role() != api::Observation::SERVER || !record->has_group()))
                return fail(Text::tr("Only a group observation of this service can be counted; %1 is none.")
                                .arg(toText(record->name())));
        }
        api::ControlObservations::Reply reply;
        const Now now = m_context.worker.now();
        for (const std::uint64_t id : ids) {
            const bool isClient = m_ledger.at(id).role() == api::Observation::CLIENT;
            if (isClient ? observers.control(id, request.action(), now) : publisher.control(id, request.action(), now))
                reply.set_changed(reply.changed() + 1);
        }
        return reply;
    }

    [[nodiscard]] Result<api::Observation> find(std::uint64_t id) const
    {
        if (!m_ledger.all().contains(id))
            return fail(Text::tr("There is no observation %1.").arg(id));
        return m_ledger.at(id);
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
    Context& m_context;
    observe::Ledger& m_ledger;

public:
    observe::Observers observers;
    observe::Publisher publisher;
};

void interpretLast(api::Observation& record)
{
    if (record.has_last())
        observe::interpret(*record.mutable_last());
}

api::ListObservations::Reply brief(api::ListObservations::Reply reply)
{
    for (api::Observation& record : *reply.mutable_observations()) {
        interpretLast(record);
        if (record.has_last()) {
            record.mutable_last()->clear_payload();
            record.mutable_last()->set_text(toText(record.last().text()).left(600).toStdString());
        }
        if (record.has_group())
            record.mutable_group()->clear_data();
    }
    return reply;
}

void serveObservationQueries(Context& context, ObservationModule* subject)
{
    context.router.handle<api::ListObservations>([&context](const auto&, const auto& respond) {
        context.worker.loop().post([&context, respond] {
            api::ListObservations::Reply reply;
            for (const auto& [id, record] : context.coap->ledger.all())
                *reply.add_observations() = record;
            context.router.post([respond, reply = std::move(reply)] { respond(brief(reply)); });
        });
    });
    context.router.handle<api::GetObservation>(
        [&context, subject](const api::GetObservation& request, const api::Respond<api::GetObservation>& respond) {
            const auto withLog = [&context, request](const api::Observation& record) {
                return store::loadNotices(context.reader, request.id(), request.after())
                    .map([&](std::vector<api::Notice> notices) {
                        api::GetObservation::Reply reply;
                        interpretLast(*reply.mutable_observation() = record);
                        for (api::Notice& notice : notices)
                            observe::interpret(*reply.add_log() = std::move(notice));
                        return reply;
                    });
            };
            context.worker.loop().post([=, &context] {
                subject->observers.touch(request.id(), context.worker.now());
                context.router.post([=, record = subject->find(request.id())] { respond(record.and_then(withLog)); });
            });
        });
}

void auditObservations(api::Router& router)
{
    router.audit<api::StartObservation>([](const auto& request, const auto& reply) {
        return AuditRecord{Text::tr("Started observing %1.").arg(toText(reply.observation().name())),
                           request.eid().empty() ? 0U : 1U};
    });
    router.audit<api::Publish>([](const auto&, const auto& reply) {
        return AuditRecord{Text::tr("Published %1.").arg(toText(reply.observation().name()))};
    });
    router.audit<api::ControlObservations>([](const api::ControlObservations& request, const auto&) {
        return AuditRecord{
            Text::tr("Observations %1: %2.")
                .arg(listOf(request.ids()), toText(api::ControlObservations::Action_Name(request.action())).toLower())};
    });
}

} // namespace

void serveObservations(Context& context)
{
    auditObservations(context.router);
    if (!context.coap)
        return;
    const auto owned = std::make_shared<ObservationModule>(context);
    ObservationModule* subject = owned.get();
    context.coap->site.add(subject->publisher);
    context.coap->host(
        {[owned](Now now) { return owned->advance(now); }, std::bind_front(&ObservationModule::userOf, subject)});

    context.router.handle<api::StartObservation>([&context, subject](const auto& request, const auto& respond) {
        context.change(respond, [&context, subject, request] {
            auto reply = subject->start(request);
            context.coap->dropUnnamedCredentials();
            return reply;
        });
    });
    context.router.handle<api::Publish>([&context, subject](const auto& request, const auto& respond) {
        context.change(respond, [&context, subject, request] {
            return subject->publisher.publish(request, context.worker.now());
        });
    });
    context.router.handle<api::ControlObservations>([&context, subject](const auto& request, const auto& respond) {
        context.change(respond, [subject, request] { return subject->control(request); });
    });
    serveObservationQueries(context, subject);
}

} // namespace meshdeck::service
