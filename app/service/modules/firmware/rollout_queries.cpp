#include "app/service/modules/firmware/firmware_module.h"
#include "models/base/text.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

Result<api::ListRolloutDevices::Reply> listMembers(Context& context, const api::ListRolloutDevices& request)
{
    constexpr std::uint32_t maxMembers = 50'000;
    if (request.limit() > maxMembers)
        return fail(Text::tr("Ask for at most %1 devices at a time.").arg(formatCount(maxMembers)));
    const auto stage =
        request.has_stage() ? std::optional(static_cast<firmware::Stage>(request.stage())) : std::nullopt;
    const auto members = store::loadRecord(context.reader, request.id()).and_then([&](const auto&) {
        return store::loadMembers(context.reader, request.id(), stage, request.offset(), request.limit());
    });
    if (!members)
        return fail(members);

    api::ListRolloutDevices::Reply reply;
    for (const firmware::MemberRecord& member : *members) {
        api::RolloutDevice& out = *reply.add_devices();
        out.set_eid(member.eid.toStdString());
        if (const fleet::Device* device = context.devices.find(member.eid))
            out.set_name(device->name.toStdString());
        out.set_wave(member.wave);
        out.set_stage(static_cast<api::RolloutDevice::Stage>(member.stage));
        out.set_reason(firmware::reasonText(member).toStdString());
        out.set_previous_firmware(member.previousVersion.toStdString());
        if (member.loadAt != Instant())
            out.set_activate_ms(unixMillis(member.loadAt));
        if (member.isDone())
            out.set_ended_ms(unixMillis(member.endedAt));
    }
    return reply;
}

} // namespace

void serveRolloutQueries(const std::shared_ptr<FirmwareModule>& subject)
{
    Context& context = subject->context;
    context.router.answer<api::ListRollouts>([&context, &subject = *subject](const auto&) {
        return store::loadRecords(context.reader, store::listedEndedRollouts)
            .map([&](const std::vector<api::Rollout>& records) {
                api::ListRollouts::Reply reply;
                for (const api::Rollout& record : records)
                    *reply.add_rollouts() = subject.asItIs(record);
                return reply;
            });
    });
    context.router.answer<api::GetRollout>([&context, &subject = *subject](const api::GetRollout& request) {
        return store::loadRecord(context.reader, request.id()).map([&](const api::Rollout& record) {
            api::GetRollout::Reply reply;
            *reply.mutable_rollout() = subject.asItIs(record);
            return reply;
        });
    });
    context.router.answer<api::ListRolloutDevices>(
        [&context](const auto& request) { return listMembers(context, request); });
    context.router.handle<api::GetBlockMap>([&subject = *subject](const auto& request, const auto& respond) {
        subject.context.ask(respond, [&subject, id = request.id()] {
            const firmware::Rollout* rollout = subject.engine.find(id);
            return rollout ? rollout->blockMap() : api::GetBlockMap::Reply();
        });
    });
}

} // namespace meshdeck::service
