#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/api/topics.h"
#include "models/jobs/dispatcher.h"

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

void auditJobs(api::Router& router)
{
    router.audit<api::StartJob>([](const api::StartJob& request, const auto& reply) {
        QStringList words{toText(api::Command::Kind_Name(request.command().kind())).toLower(),
                          toText(request.command().target()), listOf(request.command().tlvs())};
        for (const api::Tlv& value : request.command().values())
            words << toText(value.name());
        return AuditRecord{
            Text::tr("Sent “%1” to %2.").arg(words.join(' ').simplified(), subjectsIn(request.devices())),
            reply.job().total()};
    });
    router.audit<api::CancelJob>([](const auto& request, const auto& reply) {
        return AuditRecord{Text::tr("Cancelled job %1.").arg(request.id()), reply.job().cancelled()};
    });
}

} // namespace

void serveJobs(Context& context)
{
    auditJobs(context.router);
    fleet::Nms& nms = context.csmp.nms();
    const auto dispatcher = std::make_shared<jobs::Dispatcher>(nms, context.csmp.multicastOf());
    context.worker.addStep([&context, dispatcher](Now now, Batch&) {
        const Deadline next = dispatcher->advance(now);
        if (dispatcher->takeNews())
            context.router.announce(api::topic::jobs);
        return next;
    });

    jobs::Dispatcher& jobs = *dispatcher;
    context.router.handle<api::StartJob>([&](const api::StartJob& request, const auto& respond) {
        const api::Command& command = request.command();
        auto eids = selectEids(context, request.devices());
        if (!context.listens && (command.multicast() || command.has_answer_within_s()))
            eids = fail(Text::tr("Late answers go to the service's own address, so the service must be running."));
        if (eids)
            context.change(respond, [&, command, eids] {
                return jobReply<api::StartJob>(jobs.start(command, *eids, context.worker.now()));
            });
        else
            respond(fail(eids));
    });
    context.router.handle<api::CancelJob>([&](const auto& request, const auto& respond) {
        context.ask(respond, [&jobs, id = request.id()] { return jobReply<api::CancelJob>(jobs.cancel(id)); });
    });
    context.router.handle<api::GetJob>([&](const auto& request, const auto& respond) {
        const auto get = [&jobs, request] { return jobs.get(request); };
        // So that whoever sees a result also sees what it changed.
        context.store.problem() ? context.ask(respond, get) : context.change(respond, get);
    });
    context.router.handle<api::ListJobs>(
        [&](const auto&, const auto& respond) { context.ask(respond, [&jobs] { return jobs.list(); }); });
}

} // namespace meshdeck::service
