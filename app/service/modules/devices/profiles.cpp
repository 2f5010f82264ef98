#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/api/topics.h"
#include "models/firmware/profile_messages.h"
#include "models/store/profile_tables.h"

namespace meshdeck::service {
namespace {

api::ListProfiles::Reply listProfiles(const Context& context)
{
    absl::flat_hash_map<const fleet::Product*, std::uint32_t> byProduct;
    for (const fleet::Device& device : context.devices.all())
        byProduct[&device.runs()] += device.wasHeard() ? 1U : 0U;
    std::map<const fleet::DeviceProfile*, std::uint32_t> byProfile;
    for (const auto& [product, devices] : byProduct)
        byProfile[&context.profiles.of(*product)] += devices;

    api::ListProfiles::Reply reply;
    for (const fleet::DeviceProfile& profile : context.profiles.all()) {
        api::DeviceProfile& listed = *reply.add_profiles() = firmware::toMessage(profile, context.profiles);
        listed.set_devices(byProfile[&profile]);
    }
    return reply;
}

template <typename Request>
void changeProfiles(Context& context, const api::Respond<Request>& respond,
                    const std::function<Result<>(fleet::ProfileTable&)>& change)
{
    context.change(respond, [&context, change]() -> Result<typename Request::Reply> {
        fleet::ProfileTable& profiles = context.csmp.nms().fleet().profiles();
        if (const auto changed = change(profiles); !changed)
            return fail(changed);
        context.worker.write([profiles](store::Database& database) { return store::saveProfiles(database, profiles); });
        context.worker.afterCommit([&context, profiles] {
            context.router.post([&context, profiles] { context.profiles = profiles; });
            context.router.announce(api::topic::devices);
        });
        return typename Request::Reply();
    });
}

void auditProfiles(api::Router& router)
{
    router.audit<api::SaveProfile>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Saved the profile %1: %2.")
                               .arg(toText(request.profile().name()), toText(request.profile().ShortDebugString()))};
    });
    router.audit<api::RemoveProfile>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Removed the profile %1.").arg(toText(request.name()))};
    });
}

} // namespace

void serveProfiles(Context& context)
{
    auditProfiles(context.router);
    const auto stored = store::loadProfiles(context.reader);
    if (!stored) {
        context.startFailure = stored.error();
        return;
    }
    context.profiles = *stored;
    context.csmp.nms().fleet().profiles() = *stored;

    context.router.answer<api::ListProfiles>([&context](const auto&) { return listProfiles(context); });
    context.router.handle<api::SaveProfile>([&context](const auto& request, const auto& respond) {
        changeProfiles<api::SaveProfile>(
            context, respond,
            [profile = firmware::fromMessage(request.profile())](auto& table) { return table.put(profile); });
    });
    context.router.handle<api::RemoveProfile>([&context](const auto& request, const auto& respond) {
        changeProfiles<api::RemoveProfile>(
            context, respond, [name = toText(request.name()).trimmed()](auto& table) { return table.remove(name); });
    });
}

} // namespace meshdeck::service
