#include "app/cluster/membership.h"
#include "app/service/runtime/api_thread.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/schc_endpoint.h"
#include "models/api/roles.h"
#include "models/api/service.pb.h"

namespace meshdeck::service {
namespace {

void fillCounters(api::GetStatus::Counters& out, const CsmpEndpoint::Traffic& traffic, const fleet::Counters& counters)
{
    out.set_received(traffic.received);
    out.set_sent(traffic.sent);
    out.set_shed(traffic.shed);
    out.set_unsent(traffic.unsent);
    out.set_registrations(counters.registrations);
    out.set_reports(counters.reports);
    out.set_repeated(counters.repeated);
    out.set_refused(counters.refused);
    out.set_unknown_session(counters.unknownSession);
    out.set_malformed(counters.malformed);
    out.set_unexpected(counters.unexpected);
}

api::GetStatus::Reply workerStatus(Context& context)
{
    fleet::Nms& nms = context.csmp.nms();
    api::GetStatus::Reply reply;
    if (context.link) {
        reply.set_member(context.link->name());
        reply.set_leader(context.link->name());
    }
    const auto [plain, secure] = context.coap->listening();
    if (plain)
        reply.set_coap(plain->toString().toStdString());
    if (secure)
        reply.set_coaps(secure->toString().toStdString());
    if (const auto schc = context.schc->listening())
        reply.set_schc(schc->toString().toStdString());
    for (const auto& problem : {context.schc->problem(), context.coap->problem(), context.csmp.problem(),
                                context.link ? context.link->view().problem : std::nullopt, context.store.problem()}) {
        if (problem)
            reply.set_problem(problem->message.toStdString());
    }
    reply.set_running_ms(context.worker.sinceStart().count());
    reply.set_waiting(nms.waiting().all().size());
    fillCounters(*reply.mutable_counters(), context.csmp.traffic(), nms.counters());
    if (!nms.counters().lastMalformed.isEmpty())
        reply.set_last_malformed(nms.counters().lastMalformed.toStdString());
    return reply;
}

} // namespace

void serveStatus(Context& context)
{
    context.router.handle<api::GetStatus>([&context](const auto&, const api::Respond<api::GetStatus>& respond) {
        context.worker.loop().post(
            [&context, respond, user = context.router.caller(), role = context.router.callersRole()] {
                // The rest asks the operating system, and so stays off the packet path.
                context.router.post(
                    [=, &context, reply = workerStatus(context), listening = context.csmp.listening()]() mutable {
                        reply.set_devices(context.devices.size());
                        reply.set_user(user.toStdString());
                        reply.set_role(api::nameOf(role).toStdString());
                        context.apiThread.describe(reply, listening);
                        respond(reply);
                    });
            });
    });
}

} // namespace meshdeck::service
