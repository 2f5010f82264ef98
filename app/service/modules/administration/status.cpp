#include "app/service/modules/administration/administration.h"

#include "app/cluster/membership.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/endpoints.h"
#include "models/api/roles.h"
#include "models/api/service.pb.h"
#include "models/monitoring/disk_use.h"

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

void fillDisk(api::GetStatus::Disk& out, const monitoring::DiskUse& use)
{
    out.set_bytes(use.bytes);
    if (use.free)
        out.set_free_bytes(*use.free);
    if (use.bytesADay)
        out.set_bytes_a_day(std::llround(*use.bytesADay));
    if (const std::optional<Duration> left = use.fullIn())
        out.set_full_in_ms(left->count());
}

api::GetStatus::Reply workerStatus(Runtime& runtime, const Endpoints& endpoints, cluster::Membership* membership)
{
    fleet::Nms& nms = endpoints.csmp.nms();
    api::GetStatus::Reply reply;
    if (membership) {
        reply.set_member(membership->name());
        reply.set_leader(membership->name());
    }
    const auto [plain, secure] = endpoints.coap.listening();
    if (plain)
        reply.set_coap(plain->toString().toStdString());
    if (secure)
        reply.set_coaps(secure->toString().toStdString());
    if (const auto schc = endpoints.schc.listening())
        reply.set_schc(schc->toString().toStdString());
    for (const auto& problem : {endpoints.schc.problem(), endpoints.coap.problem(), endpoints.csmp.problem(),
                                membership ? membership->view().problem : std::nullopt, runtime.storeProblem()}) {
        if (problem)
            reply.set_problem(problem->message.toStdString());
    }
    const StoreThread::Commits commits = runtime.storeThread().commits();
    reply.mutable_store()->set_commits(commits.count);
    reply.mutable_store()->set_commit_seconds(std::chrono::duration<double>(commits.time).count());
    reply.set_running_ms(runtime.worker().sinceStart().count());
    reply.set_waiting(nms.waiting().all().size());
    fillCounters(*reply.mutable_counters(), endpoints.csmp.traffic(), nms.counters());
    if (!nms.counters().lastMisdirected.isEmpty())
        reply.set_last_misdirected(nms.counters().lastMisdirected.toStdString());
    if (!nms.counters().lastMalformed.isEmpty())
        reply.set_last_malformed(nms.counters().lastMalformed.toStdString());
    return reply;
}

} // namespace

void addStatus(Runtime& runtime, const Endpoints& endpoints, const monitoring::DiskUse& disk,
               cluster::Membership* membership)
{
    addUrgentQuery<api::GetStatus>(
        runtime, api::Token::VIEWER, "Tells the service's version, addresses, counters, disk use and problem.",
        [&runtime, &disk, endpoints, membership](const Call<api::GetStatus>& call) {
            runtime.onWorker([&runtime, &disk, endpoints, membership, call] {
                api::GetStatus::Reply reply = workerStatus(runtime, endpoints, membership);
                fillDisk(*reply.mutable_disk(), disk);
                reply.set_devices(runtime.storedDevices());
                reply.set_user(call.user().toStdString());
                reply.set_role(api::nameOf(call.role()).toStdString());
                // The rest asks the operating system, and so stays off the packet path.
                runtime.onApiThread([&runtime, call, reply, listening = endpoints.csmp.listening()]() mutable {
                    runtime.apiThread().describe(reply, listening);
                    call.reply(reply);
                });
            });
        });
}

} // namespace meshdeck::service
