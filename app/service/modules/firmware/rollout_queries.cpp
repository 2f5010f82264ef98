#include "app/service/modules/firmware/firmware_module.h"

#include "app/service/runtime/requests.h"
#include "models/base/text.h"
#include "models/firmware/version_comparison.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

Result<api::ListRolloutDevices::Reply> listRolloutDevices(const api::ListRolloutDevices& request, const ReadView& view)
{
    constexpr std::uint32_t maxMembers = 50'000;
    if (request.limit() > maxMembers)
        return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 devices at a time.").arg(formatCount(maxMembers)));
    const auto stage =
        request.has_stage() ? std::optional(static_cast<firmware::Stage>(request.stage())) : std::nullopt;
    const auto members = store::loadRecord(view.database, request.id()).and_then([&](const auto&) {
        return store::loadMembers(view.database, request.id(), stage, request.offset(), request.limit());
    });
    if (!members)
        return fail(members);

    api::ListRolloutDevices::Reply reply;
    for (const firmware::MemberRecord& member : *members) {
        api::RolloutDevice& out = *reply.add_devices();
        out.set_eid(member.eid.toStdString());
        if (const fleet::Device* device = view.devices.find(member.eid))
            out.set_name(device->name().toStdString());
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

void addRolloutQueries(Runtime& runtime, FirmwareModule& subject)
{
    addQuery<api::ListRollouts>(
        runtime, api::Token::VIEWER, "Lists the rollouts.",
        [&subject](const api::ListRollouts& request, const ReadView& view) {
            return store::loadRecords(view.database, request.ended() > 0 ? request.ended() : store::listedEndedRollouts)
                .map([&](const std::vector<api::Rollout>& records) {
                    api::ListRollouts::Reply reply;
                    for (const api::Rollout& record : records)
                        *reply.add_rollouts() = subject.asItIs(record);
                    return reply;
                });
        });

    addQuery<api::GetRollout>(
        runtime, api::Token::VIEWER, "Gives one rollout with its progress.",
        [&subject](const api::GetRollout& request, const ReadView& view) {
            return store::loadRecord(view.database, request.id()).map([&](const api::Rollout& record) {
                api::GetRollout::Reply reply;
                *reply.mutable_rollout() = subject.asItIs(record);
                reply.mutable_rollout()->mutable_health(); // One from an earlier release has none.
                return reply;
            });
        });

    addQuery<api::ListRolloutDevices>(runtime, api::Token::VIEWER,
                                      "Gives a range of a rollout's devices, each with its stage.", listRolloutDevices);

    addQuery<api::CompareVersions>(runtime, api::Token::VIEWER,
                                   "Judges the health of each firmware version against the others on its hardware.",
                                   [](const auto& request, const ReadView& view) {
                                       return firmware::compareVersions(view.devices, toText(request.hardware()));
                                   });
    addEngineQuery<api::ListSharedPans>(runtime, api::Token::VIEWER,
                                        "Tells which rollouts still have to send into the same PANs.",
                                        [&subject](const auto&) { return subject.engine.sharedPans(); });
    addEngineQuery<api::GetBlockMap>(
        runtime, api::Token::VIEWER,
        "Tells which blocks a rollout's devices hold, as they last said. It is empty once the rollout has ended.",
        [&subject](const api::GetBlockMap& request) {
            const firmware::Rollout* rollout = subject.engine.find(request.id());
            return rollout ? rollout->blockMap() : api::GetBlockMap::Reply();
        });
}

} // namespace meshdeck::service
