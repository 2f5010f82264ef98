#include "app/service/modules/firmware/firmware_module.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "models/api/field_topics.h"
#include "models/api/topics.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/firmware/image.h"
#include "models/store/firmware_tables.h"
#include <QVariantMap>

namespace meshdeck::service {

namespace {

using Starts = std::shared_ptr<std::vector<firmware::Prepared>>;

Result<firmware::Prepared> prepareFromLibrary(const ReadView& view, const api::RolloutPlan& plan,
                                              const firmware::Situation& situation)
{
    return store::loadImages(view.database)
        .and_then([&](const auto& library) { return firmware::findImage(library, toText(plan.image())); })
        .and_then([&](const api::Image& image) { return firmware::prepare(plan, image, situation); });
}

Result<> addStart(const ReadView& view, Result<firmware::Prepared> prepared, const Starts& starts)
{
    if (!prepared)
        return fail(prepared);
    if (prepared->preview.has_obstacle())
        return fail(ErrorCode::Conflict, toText(prepared->preview.obstacle()));
    return store::loadContent(view.database, prepared->data.record.image().hash()).map([&](firmware::Content content) {
        prepared->data.content = std::move(content);
        starts->push_back(std::move(*prepared));
    });
}

Result<Starts> prepareRollBack(const ReadView& view, std::uint32_t id, firmware::Situation situation)
{
    const auto rollout = store::loadRollout(view.database, id);
    const auto library = store::loadImages(view.database);
    if (!rollout || !library)
        return rollout ? fail(library) : fail(rollout);
    absl::erase_if(situation.claims, [id](const auto& claim) { return claim.second == id; });

    Starts starts = std::make_shared<Starts::element_type>();
    for (const auto& [plan, image] : firmware::planRollBack(*rollout, view.devices, *library)) {
        if (const auto added = addStart(view, firmware::prepare(plan, image, situation), starts); !added)
            return fail(added);
        starts->back().data.record.set_rolls_back(id);
    }
    if (starts->empty())
        return fail(ErrorCode::Conflict,
                    Text::tr("There is nothing to roll back: no device of rollout %1 runs its image in place of a "
                             "known one.")
                        .arg(id));
    return starts;
}

void startRollout(FirmwareModule& subject, const Call<api::StartRollout>& call, const firmware::Situation& situation,
                  const ReadView& view)
{
    const Starts starts = std::make_shared<Starts::element_type>();
    if (const auto added = addStart(view, prepareFromLibrary(view, call.request().plan(), situation), starts); !added) {
        call.reply(fail(added));
        return;
    }
    call.commit([&subject, starts, origin = call.request().saved_plan()](Transaction& transaction) {
        return subject.start(std::move(starts->front().data), transaction).map([&](const api::Rollout& rollout) {
            if (const api::SavedPlan* saved = subject.savedPlans.find(origin); saved && !saved->reusable()) {
                subject.savedPlans.remove(origin, transaction);
                transaction.announce(api::topic::plans);
            }
            api::StartRollout::Reply reply;
            *reply.mutable_rollout() = rollout;
            *reply.mutable_targets() = starts->front().preview.targets();
            *reply.mutable_notes() = starts->front().preview.notes();
            return reply;
        });
    });
}

void rollBack(FirmwareModule& subject, const Call<api::RollBack>& call, const firmware::Situation& situation,
              const ReadView& view)
{
    const std::uint32_t id = call.request().id();
    const auto starts = prepareRollBack(view, id, situation);
    if (!starts) {
        call.reply(fail(starts));
        return;
    }
    call.commit([&subject, id, starts = *starts](Transaction& transaction) -> Result<api::RollBack::Reply> {
        api::ControlRollout abort;
        abort.set_id(id);
        abort.set_action(api::ControlRollout::ABORT);
        std::ignore = subject.engine.control(abort, {}, transaction.now()); // It may have ended already.

        api::RollBack::Reply reply;
        for (firmware::Prepared& prepared : *starts) {
            const auto started = subject.start(std::move(prepared.data), transaction);
            if (!started)
                return fail(started);
            *reply.add_rollouts() = *started;
        }
        return reply;
    });
}

/// The engine holds only the rollouts that have not ended. Empty for those.
Result<std::optional<firmware::RolloutData>> loadIfEnded(const ReadView& view, std::uint32_t id)
{
    const auto record = store::loadRecord(view.database, id);
    if (!record)
        return fail(record);
    if (!api::hasEnded(*record))
        return std::nullopt;
    return store::loadRollout(view.database, id);
}

settings::Values auditedValuesOf(const api::RolloutPlan& plan)
{
    settings::Values values;
    const QVariantMap all = messageToJson(plan).toVariantMap();
    for (const auto [name, value] : all.asKeyValueRange())
        values[name] = value.typeId() == QMetaType::QVariantList ? value.toStringList().join(", ") : value.toString();
    return values;
}

void controlRollout(FirmwareModule& subject, const Call<api::ControlRollout>& call, const ReadView& view)
{
    auto loaded = loadIfEnded(view, call.request().id());
    if (!loaded) {
        call.reply(fail(loaded));
        return;
    }
    const auto ended = std::make_shared<std::optional<firmware::RolloutData>>(std::move(*loaded));
    const auto control = [&subject, call, ended](Transaction& transaction) {
        const firmware::Rollout* running = subject.engine.find(call.request().id());
        const api::RolloutPlan before = running ? running->record().plan() : api::RolloutPlan();
        return subject.engine.control(call.request(), std::move(*ended), transaction.now())
            .map([&](const auto& rollout) {
                if (call.request().action() == api::ControlRollout::EDIT)
                    transaction.noteChanges(auditedValuesOf(before), auditedValuesOf(rollout.plan()));
                api::ControlRollout::Reply reply;
                *reply.mutable_rollout() = rollout;
                reply.set_not_listening(!subject.reachesDevices());
                return reply;
            });
    };
    const auto action = call.request().action();
    if (action != api::ControlRollout::PAUSE && action != api::ControlRollout::ABORT) {
        call.commit(control);
        return;
    }
    // Stopping must work even when nothing can be stored.
    call.attempt(control, [](api::ControlRollout::Reply& reply, const Error& why) {
        reply.set_not_stored(why.message.toStdString());
    });
}

AuditRecord auditControl(const api::ControlRollout& request, const api::ControlRollout::Reply& reply)
{
    Phrase action = Phrase::verbatim(toText(api::ControlRollout::Action_Name(request.action())).toLower());
    if (request.has_activate_ms())
        action = Phrase{"%1 %2"}.arg(action, fromUnixMillis(request.activate_ms()));
    return {Text::phrase("Rollout %1: %2.").arg(request.id()).arg(action), reply.rollout().devices().total()};
}

AuditRecord auditRollBack(const api::RollBack& request, const api::RollBack::Reply& reply)
{
    AuditRecord record{Text::phrase("Rolled back rollout %1.").arg(request.id())};
    for (const api::Rollout& rollout : reply.rollouts())
        record.devices += rollout.devices().total();
    return record;
}

} // namespace

void addRolloutCommands(Runtime& runtime, FirmwareModule& subject)
{
    addStagedQuery<api::PreviewRollout>(
        runtime, api::Token::VIEWER, "Says what StartRollout would do with a plan.",
        [&subject](const Call<api::PreviewRollout>& call, const ReadView& view) {
            subject.withSituation(view, [call](const firmware::Situation& situation, const ReadView& later) {
                const auto prepared = prepareFromLibrary(later, call.request().plan(), situation);
                if (prepared)
                    call.reply(prepared->preview);
                else
                    call.reply(fail(prepared));
            });
        });

    addStagedCommand<api::StartRollout>(
        runtime, api::Token::OPERATOR, "Starts a firmware rollout.", api::topic::firmware,
        [](const auto&, const auto& reply) {
            const api::Rollout& rollout = reply.rollout();
            return AuditRecord{
                Text::phrase("Started rollout %1 of %2.").arg(rollout.id()).arg(titleOf(rollout.image())),
                rollout.devices().total()};
        },
        [&subject](const auto& call, const ReadView& view) {
            subject.withSituation(view, std::bind_front(startRollout, std::ref(subject), call));
        });

    addStagedCommand<api::RollBack>(
        runtime, api::Token::OPERATOR,
        "Aborts a rollout, and starts one for each image that its updated devices ran before.", api::topic::firmware,
        auditRollBack, [&subject](const auto& call, const ReadView& view) {
            subject.withSituation(view, std::bind_front(rollBack, std::ref(subject), call));
        });

    addStagedCommand<api::ControlRollout>(
        runtime, api::Token::OPERATOR, "Pauses, resumes, approves, aborts or otherwise steers a rollout.",
        api::topic::firmware, auditControl,
        [&subject](const auto& call, const ReadView& view) { controlRollout(subject, call, view); });
}

} // namespace meshdeck::service
