#include "app/net/addresses.h"
#include "app/service/modules/audit_format.h"
#include "app/service/runtime/api_thread.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/schc_endpoint.h"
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

Result<> moveCoapEndpoint(Context& context, const CoapSettings& wanted, const NewAddresses& addresses)
{
    const CoapSettings& present = context.csmp.settings().coap;
    const CoapEndpoint::Addresses bound = context.coap->listening();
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
                                       return context.coap->listen(next);
                                   });
        if (!moved) {
            std::ignore = context.coap->listen(bound);
            return fail(name + ": " + moved.error().message);
        }
    }
    return {};
}

Result<> moveSchcEndpoint(Context& context, const QString& wanted, const NewAddresses& addresses)
{
    if (wanted.isEmpty())
        return context.schc->listen(std::optional<Endpoint>());
    const bool stays =
        !addresses.contains("schc") || (wanted == context.csmp.settings().coap.schcListen && context.schc->listening());
    return stays ? Result<>() : context.schc->listen(addresses.at("schc"));
}

/// On the API thread.
Result<> moveNetworkServers(Context& context, const fleet::SettingValues& changes)
{
    if (!context.listens || (!changes.contains("remote") && !changes.contains("metrics")))
        return {};
    fleet::Settings present;
    std::tie(present.remote, present.metrics) = context.apiThread.networkServers();
    return present.with(changes).and_then([&](const fleet::Settings& wanted) {
        return context.apiThread.moveNetworkServers(wanted.remote, wanted.metrics);
    });
}

Result<api::ChangeSettings::Reply> changeSettings(Context& context, const fleet::SettingValues& changes,
                                                  const NewAddresses& addresses)
{
    const auto changed = context.csmp.settings().with(changes);
    if (!changed)
        return fail(changed);
    for (const auto& [pan, route] : changed->policy.multicast) {
        if (changes.contains("multicast") && !route.interface.isEmpty() && net::interfaceIndex(route.interface) == 0)
            return fail("multicast: " + Text::tr("This machine has no interface “%1”.").arg(route.interface));
    }
    auto moveBack = qScopeGuard([&context, before = context.schc->listening()] {
        if (context.schc->listening() != before)
            std::ignore = context.schc->listen(before);
    });
    if (const auto moved = moveSchcEndpoint(context, changed->coap.schcListen, addresses); !moved)
        return fail("schc: " + moved.error().message);
    const CoapEndpoint::Addresses coapBefore = context.coap->listening();
    if (const auto moved = moveCoapEndpoint(context, changed->coap, addresses); !moved)
        return fail(moved);
    if (addresses.contains("listen") &&
        (changed->listen != context.csmp.settings().listen || !context.csmp.listening())) {
        if (const auto listening = context.csmp.listen(addresses.at("listen")); !listening) {
            if (context.coap->listening() != coapBefore)
                std::ignore = context.coap->listen(coapBefore);
            return fail("listen: " + listening.error().message);
        }
    }
    moveBack.dismiss();
    context.csmp.configure(*changed);
    publishGroups(context);
    context.worker.write([changes](store::Database& database) { return store::saveSettings(database, changes); });
    context.router.announce(api::topic::settings);
    return settingsReply<api::ChangeSettings::Reply>(*changed);
}

void auditSettings(api::Router& router)
{
    router.audit<api::ChangeSettings>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Changed settings: %1.").arg(changesIn(request.settings()))};
    });
}

} // namespace

void serveSettings(Context& context)
{
    auditSettings(context.router);
    context.router.handle<api::GetSettings>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context, role = context.router.callersRole()] {
            fleet::Settings settings = context.csmp.settings();
            if (role < api::Token::ADMIN && !settings.webhook.isEmpty()) // Its URL is often its password.
                settings.webhook = "…";
            return settingsReply<api::GetSettings::Reply>(settings);
        });
    });
    context.router.handle<api::ChangeSettings>([&context](const api::ChangeSettings& request, const auto& respond) {
        fleet::SettingValues changes;
        for (const api::Setting& setting : request.settings())
            changes[toText(setting.name())] = toText(setting.value()).trimmed();
        NewAddresses addresses;
        for (const char* name : {"listen", "coap", "coaps", "schc"}) {
            if (context.listens && HostAndPort::parse(changes.value(name)))
                addresses[name] = net::resolve(changes[name]);
        }
        const auto servers = context.apiThread.networkServers();
        if (const Result<> moved = moveNetworkServers(context, changes); !moved) {
            respond(fail(moved));
            return;
        }
        const auto finish = [&context, respond, servers](const Result<api::ChangeSettings::Reply>& reply) {
            if (!reply)
                context.router.post([&context, servers] {
                    std::ignore = context.apiThread.moveNetworkServers(servers.first, servers.second);
                });
            respond(reply);
        };
        context.change(finish, [&context, changes, addresses] { return changeSettings(context, changes, addresses); });
    });
}

} // namespace meshdeck::service
