#include "app/service/modules/administration/administration.h"

#include "app/net/addresses.h"
#include "app/service/modules/audit_format.h"
#include "app/service/modules/configuration/configuration.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/endpoints.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/service_tables.h"
#include <QScopeGuard>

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

/// The addresses among the changes, by the name of their setting. Those that are off are left out.
using NewAddresses = std::map<QString, Result<Endpoint>>;

Result<> moveCoapEndpoint(const Endpoints& endpoints, const CoapSettings& wanted, const NewAddresses& addresses)
{
    const CoapSettings& present = endpoints.csmp.settings().coap;
    const CoapEndpoint::Addresses bound = endpoints.coap.listening();
    CoapEndpoint::Addresses next = bound;
    for (const auto& [name, text, before, address] :
         {std::tuple(QString("coap"), wanted.listen, present.listen, &next.plain),
          {"coaps", wanted.secureListen, present.secureListen, &next.secure}}) {
        const auto given = addresses.find(name);
        if (text.isEmpty() ? !*address : given == addresses.end() || (text == before && *address))
            continue;
        const Result<> moved = (text.isEmpty() ? Result<Endpoint>() : given->second)
                                   .and_then([&, isOff = text.isEmpty(), slot = address](const Endpoint& local) {
                                       *slot = isOff ? std::nullopt : std::optional(local);
                                       return endpoints.coap.listen(next);
                                   });
        if (!moved) {
            std::ignore = endpoints.coap.listen(bound);
            return failIn(name, moved);
        }
    }
    return {};
}

Result<> moveSchcEndpoint(const Endpoints& endpoints, const QString& wanted, const NewAddresses& addresses)
{
    if (wanted.isEmpty())
        return endpoints.schc.listen(std::optional<Endpoint>());
    const bool stays = !addresses.contains("schc") ||
                       (wanted == endpoints.csmp.settings().coap.schcListen && endpoints.schc.listening());
    return stays ? Result<>() : endpoints.schc.listen(addresses.at("schc"));
}

/// On the API thread.
Result<> moveNetworkServers(Runtime& runtime, const fleet::SettingValues& changes)
{
    if (!runtime.listens() || (!changes.contains("remote") && !changes.contains("metrics")))
        return {};
    fleet::Settings present;
    std::tie(present.remote, present.metrics) = runtime.apiThread().networkServers();
    return present.with(changes).and_then([&](const fleet::Settings& wanted) {
        return runtime.apiThread().moveNetworkServers(wanted.remote, wanted.metrics);
    });
}

Result<api::ChangeSettings::Reply> changeSettings(const Endpoints& endpoints, const fleet::SettingValues& changes,
                                                  const NewAddresses& addresses, Transaction& transaction)
{
    const auto changed = endpoints.csmp.settings().with(changes);
    if (!changed)
        return fail(changed);
    for (const auto& [pan, route] : changed->policy.multicast) {
        if (changes.contains("multicast") && !route.interface.isEmpty() && net::interfaceIndex(route.interface) == 0)
            return fail("multicast: " + Text::tr("This machine has no interface “%1”.").arg(route.interface));
    }
    auto moveBack = qScopeGuard([&endpoints, before = endpoints.schc.listening()] {
        if (endpoints.schc.listening() != before)
            std::ignore = endpoints.schc.listen(before);
    });
    if (const auto moved = moveSchcEndpoint(endpoints, changed->coap.schcListen, addresses); !moved)
        return failIn("schc", moved);
    const CoapEndpoint::Addresses coapBefore = endpoints.coap.listening();
    if (const auto moved = moveCoapEndpoint(endpoints, changed->coap, addresses); !moved)
        return fail(moved);
    if (addresses.contains("listen") &&
        (changed->listen != endpoints.csmp.settings().listen || !endpoints.csmp.listening())) {
        if (const auto listening = endpoints.csmp.listen(addresses.at("listen")); !listening) {
            if (endpoints.coap.listening() != coapBefore)
                std::ignore = endpoints.coap.listen(coapBefore);
            return failIn("listen", listening);
        }
    }
    moveBack.dismiss();
    endpoints.csmp.configure(*changed);
    publishGroups(endpoints.csmp.nms().groups(), transaction);
    transaction.write([changes](store::Database& database) { return store::saveSettings(database, changes); });
    return settingsReply<api::ChangeSettings::Reply>(*changed);
}

/// Looks up names and moves the API thread's own servers, before the worker does the rest.
void startSettingsChange(Runtime& runtime, const Endpoints& endpoints, const Call<api::ChangeSettings>& call)
{
    fleet::SettingValues changes;
    for (const api::Setting& setting : call.request().settings())
        changes[toText(setting.name())] = toText(setting.value()).trimmed();
    NewAddresses addresses;
    for (const char* name : {"listen", "coap", "coaps", "schc"}) {
        if (runtime.listens() && HostAndPort::parse(changes.value(name)))
            addresses[name] = net::resolve(changes[name]);
    }

    const auto before = runtime.apiThread().networkServers();
    if (const Result<> moved = moveNetworkServers(runtime, changes); !moved) {
        call.reply(fail(moved));
        return;
    }
    const auto moveBack = [&runtime, before] {
        runtime.onApiThread([&runtime, before](const ReadView&) {
            std::ignore = runtime.apiThread().moveNetworkServers(before.first, before.second);
        });
    };
    call.undoneBy(moveBack).commit([endpoints, changes, addresses](Transaction& transaction) {
        return changeSettings(endpoints, changes, addresses, transaction);
    });
}

} // namespace

void addSettings(Runtime& runtime, const Endpoints& endpoints)
{
    addStagedQuery<api::GetSettings>(
        runtime, api::Token::VIEWER, [&runtime, &csmp = endpoints.csmp](const auto& call, const ReadView&) {
            runtime.onWorker([&csmp, call] {
                fleet::Settings settings = csmp.settings();
                if (call.role() < api::Token::ADMIN && !settings.webhook.isEmpty()) // Its URL is often its password.
                    settings.webhook = "…";
                call.reply(settingsReply<api::GetSettings::Reply>(settings));
            });
        });

    addStagedCommand<api::ChangeSettings>(
        runtime, api::Token::ADMIN, api::topic::settings,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Changed settings: %1.").arg(changesIn(request.settings()))};
        },
        [&runtime, endpoints](const auto& call, const ReadView&) { startSettingsChange(runtime, endpoints, call); });
}

} // namespace meshdeck::service
