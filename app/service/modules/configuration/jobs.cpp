#include "app/service/modules/configuration/configuration.h"

#include "app/service/modules/audit_format.h"
#include "app/service/modules/selection.h"
#include "app/service/modules/session_ids.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/jobs/dispatcher.h"
#include "models/store/job_tables.h"

namespace meshdeck::service {

namespace {

template <typename Request>
Result<typename Request::Reply> jobReply(const Result<api::Job>& job)
{
    return job.map([](const api::Job& record) {
        typename Request::Reply reply;
        *reply.mutable_job() = record;
        return reply;
    });
}

struct JobModule final : Module {
    explicit JobModule(CsmpEndpoint& csmp)
        : dispatcher({csmp.nms().deviceAccess(), csmp.nms().reconciler()}, csmp.multicastOf())
    {
    }

    jobs::Dispatcher dispatcher;
};

Result<api::GetJob::Reply> jobFor(const Call<api::GetJob>& call, const jobs::Dispatcher& jobs)
{
    auto reply = jobs.get(call.request());
    if (!reply)
        return reply;
    for (api::JobResult& result : *reply->mutable_results())
        hideSessionIds(*result.mutable_tlvs(), call.role());
    return reply;
}

AuditRecord auditJob(const api::StartJob& request, const api::StartJob::Reply& reply)
{
    QStringList words{toText(api::Command::Kind_Name(request.command().kind())).toLower(),
                      toText(request.command().target()), listOf(request.command().tlvs())};
    for (const api::Tlv& value : request.command().values())
        words << toText(value.name());
    return {Text::phrase("Sent “%1” to %2.").arg(words.join(' ').simplified(), subjectsIn(request.devices())),
            reply.job().total()};
}

Result<std::vector<Eui64>> targetsOfJob(const api::StartJob& request, const ReadView& view, bool listens)
{
    if (!listens && (request.command().multicast() || request.command().has_answer_within_s()))
        return fail(ErrorCode::Unavailable,
                    Text::tr("Late answers go to the service's own address, so the service must be running."));
    return selectTargets(view, request);
}

Deadline stepJobs(Runtime& runtime, jobs::Dispatcher& dispatcher, Now now, Batch& batch)
{
    dispatcher.hold(runtime.storeThread().isBehind());
    const Deadline next = dispatcher.advance(now);
    jobs::JobChanges changes = dispatcher.takeChanges();
    if (!changes.changed.empty() || !changes.forgotten.empty()) {
        batch.writes.emplace_back(
            [changes = std::move(changes)](store::Database& database) { return store::saveJobs(database, changes); });
        runtime.announce(api::topic::jobs);
    }
    return next;
}

} // namespace

Result<> addJobs(Runtime& runtime, CsmpEndpoint& csmp)
{
    const auto stored = store::loadJobs(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    jobs::Dispatcher& jobs = runtime.add<JobModule>(csmp).dispatcher;
    jobs.resume(*stored, runtime.listens(), runtime.now());
    runtime.worker().addStep([&runtime, &jobs](Now now, Batch& batch) { return stepJobs(runtime, jobs, now, batch); });

    addEngineQuery<api::ListJobs>(runtime, api::Token::VIEWER, "Lists the last 200 jobs.",
                                  [&jobs](const auto&) { return jobs.list(); });

    // It waits for the store, so that whoever sees a result also sees what it changed.
    addStagedQuery<api::GetJob>(runtime, api::Token::VIEWER, "Gives a job's progress, and a range of its results.",
                                [&jobs](const auto& call, const ReadView&) {
                                    call.attempt([&jobs, call](Transaction&) { return jobFor(call, jobs); });
                                });

    addStagedCommand<api::StartJob>(
        runtime, api::Token::OPERATOR, "Sends a command to a selection of devices, at a pace for each PAN.",
        api::topic::jobs, auditJob, [&runtime, &jobs](const auto& call, const ReadView& view) {
            const auto eids = targetsOfJob(call.request(), view, runtime.listens());
            if (!eids) {
                call.reply(fail(eids));
                return;
            }
            call.commit([&jobs, call, eids](Transaction& transaction) {
                transaction.noteDevices(*eids);
                return jobReply<api::StartJob>(jobs.start(call.request().command(), *eids, transaction.now()));
            });
        });

    addStagedCommand<api::CancelJob>(
        runtime, api::Token::OPERATOR,
        "Stops a job. Devices that have been asked already are still followed to their result, but not asked again.",
        api::topic::jobs,
        [](const auto& request, const auto& reply) {
            return AuditRecord{Text::phrase("Cancelled job %1.").arg(request.id()), reply.job().cancelled()};
        },
        [&jobs](const auto& call, const ReadView&) {
            call.attempt(
                [&jobs, id = call.request().id()](Transaction&) { return jobReply<api::CancelJob>(jobs.cancel(id)); });
        });
    return {};
}

} // namespace meshdeck::service
