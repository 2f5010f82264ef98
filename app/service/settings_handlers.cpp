#include "app/net/addresses.h"
#include "app/service/context.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/service_tables.h"

namespace meshdeck::service {
namespace {

template <typename Reply>
Reply settingsReply(const fleet::Settings& settings)
{
    Reply reply;
    const fleet::SettingValues values = settings.values();
    for (const auto [name, value] : values.asKeyValueRange()) {
        api::Setting& setting = *reply.add_settings();
        setting.set_name(name.toStdString());
        setting.set_value(value.toStdString());
    }
    return reply;
}

Result<api::ChangeSettings::Reply> changeSettings(Context& context, const fleet::SettingValues& changes,
                                                  const std::optional<Result<Endpoint>>& address)
{
    const auto changed = context.csmp.settings().with(changes);
    if (!changed)
        return fail(changed);
    for (const auto& [pan, route] : changed->policy.multicast) {
        if (changes.contains("multicast") && !route.interface.isEmpty() && net::interfaceIndex(route.interface) == 0)
            return fail("multicast: " + Text::tr("This machine has no interface “%1”.").arg(route.interface));
    }
    if (address && (changed->listen != context.csmp.settings().listen || !context.csmp.listening())) {
        if (const auto listening = context.csmp.listen(*address); !listening)
            return fail("listen: " + listening.error().message);
    }
    context.csmp.configure(*changed);
    publishGroups(context);
    context.worker.write([changes](store::Database& database) { return store::saveSettings(database, changes); });
    context.router.announce(api::topic::settings);
    return settingsReply<api::ChangeSettings::Reply>(*changed);
}

} // namespace

void serveSettings(Context& context)
{
    context.router.handle<api::GetSettings>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] { return settingsReply<api::GetSettings::Reply>(context.csmp.settings()); });
    });
    context.router.handle<api::ChangeSettings>([&context](const api::ChangeSettings& request, const auto& respond) {
        fleet::SettingValues changes;
        for (const api::Setting& setting : request.settings())
            changes[toText(setting.name())] = toText(setting.value()).trimmed();
        std::optional<Result<Endpoint>> address;
        if (context.listens && changes.contains("listen"))
            address = net::resolve(changes["listen"]);
        context.change(respond, [&context, changes, address] { return changeSettings(context, changes, address); });
    });
}

} // namespace meshdeck::service
