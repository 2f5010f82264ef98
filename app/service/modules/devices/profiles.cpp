#include "app/service/modules/devices/devices.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/firmware/profile_messages.h"
#include "models/store/profile_tables.h"

#include <QJsonObject>

namespace meshdeck::service {
namespace {

api::ListProfiles::Reply listProfiles(const api::ListProfiles&, const ReadView& view)
{
    absl::flat_hash_map<const fleet::Product*, std::uint32_t> byProduct;
    for (const fleet::Device& device : view.devices.all())
        byProduct[&device.runs()] += device.wasHeard() ? 1U : 0U;
    std::map<const fleet::DeviceProfile*, std::uint32_t> byProfile;
    for (const auto& [product, devices] : byProduct)
        byProfile[&view.profiles.of(*product)] += devices;

    api::ListProfiles::Reply reply;
    for (const fleet::DeviceProfile& profile : view.profiles.all()) {
        api::DeviceProfile& listed = *reply.add_profiles();
        listed = firmware::toMessage(profile, view.profiles);
        listed.set_devices(byProfile[&profile]);
    }
    return reply;
}

/// For the audit trail. It is empty if there is no such profile.
settings::Values valuesOfProfile(const fleet::ProfileTable& profiles, const QString& name)
{
    settings::Values values;
    for (const fleet::DeviceProfile& profile : profiles.all()) {
        if (profile.name.compare(name.trimmed(), Qt::CaseInsensitive) != 0)
            continue;
        const QJsonObject fields = messageToJson(firmware::toMessage(profile, profiles));
        for (const QString& field : fields.keys())
            values[field] = fields[field].toVariant().toString();
    }
    return values;
}

template <typename Request>
typename Request::Reply publishProfiles(const fleet::ProfileTable& profiles, const QString& name,
                                        const settings::Values& before, Transaction& transaction)
{
    transaction.noteChanges(before, valuesOfProfile(profiles, name));
    transaction.write([profiles](store::Database& database) { return store::saveProfiles(database, profiles); });
    transaction.updateView([profiles](ReadView& view) { view.profiles = profiles; });
    return {};
}

} // namespace

Result<> addProfiles(Runtime& runtime, CsmpEndpoint& csmp)
{
    const auto stored = store::loadProfiles(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    fleet::ProfileTable& profiles = csmp.nms().fleet().profiles();
    profiles = *stored;
    runtime.viewAtStart().profiles = *stored;

    addQuery<api::ListProfiles>(runtime, api::Token::VIEWER,
                                "Lists the device profiles, and how many devices each matches.", listProfiles);

    addCommand<api::SaveProfile>(
        runtime, api::Token::OPERATOR, "Adds a device profile, or replaces the one with that name.",
        api::topic::devices,
        [](const auto& request, const auto&) {
            return AuditRecord{
                Text::phrase("Saved the profile %1: %2.")
                    .arg(toText(request.profile().name()), toText(request.profile().ShortDebugString()))};
        },
        [&profiles](const api::SaveProfile& request, Transaction& transaction) {
            const QString name = toText(request.profile().name());
            const settings::Values before = valuesOfProfile(profiles, name);
            return profiles.put(firmware::fromMessage(request.profile())).map([&] {
                return publishProfiles<api::SaveProfile>(profiles, name, before, transaction);
            });
        });

    addCommand<api::RemoveProfile>(
        runtime, api::Token::OPERATOR, "Deletes a device profile that is not built in.", api::topic::devices,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the profile %1.").arg(toText(request.name()))};
        },
        [&profiles](const api::RemoveProfile& request, Transaction& transaction) {
            const QString name = toText(request.name()).trimmed();
            const settings::Values before = valuesOfProfile(profiles, name);
            return profiles.remove(name).map(
                [&] { return publishProfiles<api::RemoveProfile>(profiles, name, before, transaction); });
        });
    return {};
}

} // namespace meshdeck::service
