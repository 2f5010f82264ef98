#include "app/service/modules/audit_format.h"
#include "app/service/modules/firmware/firmware_module.h"
#include "models/base/text.h"
#include "models/firmware/image.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

using Starts = std::shared_ptr<std::vector<firmware::Prepared>>;

Result<firmware::Prepared> prepareFromLibrary(Context& context, const api::RolloutPlan& plan,
                                              const firmware::Situation& situation)
{
    return store::loadImages(context.reader)
        .and_then([&](const auto& library) { return firmware::findImage(library, toText(plan.image())); })
        .and_then([&](const api::Image& image) { return firmware::prepare(plan, image, situation); });
}

Result<> addStart(Context& context, Result<firmware::Prepared> prepared, const Starts& starts)
{
    if (!prepared)
        return fail(prepared);
    if (prepared->preview.has_obstacle())
        return fail(toText(prepared->preview.obstacle()));
    return store::loadContent(context.reader, prepared->data.record.image().hash()).map([&](firmware::Content content) {
        prepared->data.content = std::move(content);
        starts->push_back(std::move(*prepared));
    });
}

void startRollout(FirmwareModule& subject, const api::RolloutPlan& plan, const firmware::Situation& situation,
                  const api::Respond<api::StartRollout>& respond)
{
    const Starts starts = std::make_shared<Starts::element_type>();
    if (const auto added = addStart(subject.context, prepareFromLibrary(subject.context, plan, situation), starts);
        !added) {
        respond(fail(added));
        return;
    }
    subject.context.change(respond, [&subject, starts] {
        return subject.start(std::move(starts->front().data)).map([&](const api::Rollout& rollout) {
            api::StartRollout::Reply reply;
            *reply.mutable_rollout() = rollout;
            *reply.mutable_targets() = starts->front().preview.targets();
            *reply.mutable_notes() = starts->front().preview.notes();
            return reply;
        });
    });
}

Result<Starts> prepareRollBack(Context& context, std::uint32_t id, firmware::Situation situation)
{
    const auto rollout = store::loadRollout(context.reader, id);
    const auto library = store::loadImages(context.reader);
    if (!rollout || !library)
        return rollout ? fail(library) : fail(rollout);
    absl::erase_if(situation.claims, [id](const auto& claim) { return claim.second == id; });

    Starts starts = std::make_shared<Starts::element_type>();
    for (const auto& [plan, image] : firmware::planRollBack(*rollout, context.devices, *library)) {
        if (const auto added = addStart(context, firmware::prepare(plan, image, situation), starts); !added)
            return fail(added);
        starts->back().data.record.set_rolls_back(id);
    }
    if (starts->empty())
        return fail(Text::tr("There is nothing to roll back: no device of rollout %1 runs its image in place of a "
                             "known one.")
                        .arg(id));
    return starts;
}

Result<api::RollBack::Reply> rollBack(FirmwareModule& subject, std::uint32_t id, const Starts& starts)
{
    api::ControlRollout abort;
    abort.set_id(id);
    abort.set_action(api::ControlRollout::ABORT);
    std::ignore = subject.engine.control(abort, {}, subject.context.worker.now()); // It may have ended already.

    api::RollBack::Reply reply;
    for (firmware::Prepared& prepared : *starts) {
        const auto started = subject.start(std::move(prepared.data));
        if (!started)
            return fail(started);
        *reply.add_rollouts() = *started;
    }
    return reply;
}

Result<> controlRollout(FirmwareModule& subject, const api::ControlRollout& request,
                        const api::Respond<api::ControlRollout>& respond)
{
    const auto record = store::loadRecord(subject.context.reader, request.id());
    if (!record)
        return fail(record);
    const auto ended = std::make_shared<std::optional<firmware::RolloutData>>();
    if (api::hasEnded(*record)) {
        auto data = store::loadRollout(subject.context.reader, request.id());
        if (!data)
            return fail(data);
        *ended = std::move(*data);
    }
    const auto control = [&subject, request, ended] {
        return subject.engine.control(request, std::move(*ended), subject.context.worker.now())
            .map([&](const auto& rollout) {
                api::ControlRollout::Reply reply;
                *reply.mutable_rollout() = rollout;
                reply.set_not_listening(!subject.context.csmp.listening());
                return reply;
            });
    };
    if (request.action() != api::ControlRollout::PAUSE && request.action() != api::ControlRollout::ABORT) {
        subject.context.change(respond, control);
        return {};
    }
    // Stopping must work even when nothing can be stored.
    subject.context.worker.loop().post([&worker = subject.context.worker, control, respond] {
        worker.afterAttempt([respond, reply = control()](const Result<>& stored) mutable {
            if (reply && !stored)
                reply->set_not_stored(stored.error().message.toStdString());
            respond(reply);
        });
    });
    return {};
}

/// For a handler that needs the situation.
template <typename Request, typename Handler>
void handleInSituation(FirmwareModule& subject, Handler handler)
{
    subject.context.router.handle<Request>([&subject, handler](const Request& request,
                                                               const api::Respond<Request>& respond) {
        subject.context.worker.loop().post([&subject, handler, request, respond] {
            subject.withSituation([=](const firmware::Situation& situation) { handler(request, situation, respond); });
        });
    });
}

void auditRolloutCommands(api::Router& router)
{
    router.audit<api::StartRollout>([](const auto&, const auto& reply) {
        return AuditRecord{
            Text::tr("Started rollout %1 of %2.").arg(reply.rollout().id()).arg(titleOf(reply.rollout().image())),
            reply.rollout().devices().total()};
    });
    router.audit<api::ControlRollout>([](const auto& request, const auto& reply) {
        const QString time =
            request.has_activate_ms() ? ' ' + formatAbsolute(fromUnixMillis(request.activate_ms())) : QString();
        return AuditRecord{Text::tr("Rollout %1: %2.")
                               .arg(request.id())
                               .arg(toText(api::ControlRollout::Action_Name(request.action())).toLower() + time),
                           reply.rollout().devices().total()};
    });
    router.audit<api::RollBack>([](const auto& request, const auto& reply) {
        AuditRecord auditRecord{Text::tr("Rolled back rollout %1.").arg(request.id())};
        for (const api::Rollout& rollout : reply.rollouts())
            auditRecord.devices += rollout.devices().total();
        return auditRecord;
    });
}

} // namespace

void serveRolloutCommands(const std::shared_ptr<FirmwareModule>& shared)
{
    auditRolloutCommands(shared->context.router);
    FirmwareModule& subject = *shared;
    handleInSituation<api::PreviewRollout>(subject, [&subject](const auto& request, const auto& situation,
                                                               const auto& respond) {
        respond(
            prepareFromLibrary(subject.context, request.plan(), situation).map([](const firmware::Prepared& prepared) {
                return prepared.preview;
            }));
    });
    handleInSituation<api::StartRollout>(subject,
                                         [&subject](const auto& request, const auto& situation, const auto& respond) {
                                             startRollout(subject, request.plan(), situation, respond);
                                         });
    handleInSituation<api::RollBack>(subject, [&subject](const auto& request, const auto& situation,
                                                         const auto& respond) {
        if (const auto starts = prepareRollBack(subject.context, request.id(), situation))
            subject.context.change(respond,
                                   [&subject, id = request.id(), starts] { return rollBack(subject, id, *starts); });
        else
            respond(fail(starts));
    });
    subject.context.router.handle<api::ControlRollout>([&subject](const auto& request, const auto& respond) {
        if (const auto asked = controlRollout(subject, request, respond); !asked)
            respond(fail(asked));
    });
}

} // namespace meshdeck::service
