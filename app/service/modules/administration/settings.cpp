#include "app/service/modules/administration/administration.h"

#include "app/net/addresses.h"
#include "app/service/modules/audit_format.h"
#include "app/service/modules/configuration/configuration.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/endpoints.h"
#include "app/service/transport/listen_settings.h"
#include "models/api/phrases.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/fleet/policy_settings.h"
#include "models/store/service_tables.h"

namespace meshdeck::service {
namespace {

using SettingList = google::protobuf::RepeatedPtrField<api::Setting>;

SettingList settingListOf(const settings::Values& values)
{
    SettingList list;
    for (const auto [name, value] : values.asKeyValueRange()) {
        api::Setting& setting = *list.Add();
        setting.set_name(name.toStdString());
        setting.set_value(value.toStdString());
    }
    return list;
}

settings::Values valuesOf(const SettingList& list)
{
    settings::Values values;
    for (const api::Setting& setting : list)
        values[toText(setting.name())] = toText(setting.value()).trimmed();
    return values;
}

settings::Values withoutSecrets(settings::Values values, const settings::Settings& declared)
{
    for (const settings::Declaration& declaration : declared.declarations()) {
        if (declaration.isSecret && !settings::meansOff(values.value(declaration.name)))
            values[declaration.name] = "…";
    }
    return values;
}

api::DescribeSettings::Reply describeSettings(const settings::Settings& declared)
{
    api::DescribeSettings::Reply reply;
    for (const settings::Declaration& declaration : declared.declarations()) {
        api::DescribeSettings::Declaration& out = *reply.add_settings();
        out.set_name(declaration.name.toStdString());
        *out.mutable_section() = api::toMessage(declaration.section);
        *out.mutable_label() = api::toMessage(declaration.label);
        *out.mutable_help() = api::toMessage(declaration.help);
        out.set_accepts(declaration.accepts.toStdString());
        out.set_by_default(declaration.byDefault.toStdString());
        out.set_advanced(declaration.isAdvanced);
        out.set_secret(declaration.isSecret);
        if (!declaration.warning.isEmpty())
            *out.mutable_warning() = api::toMessage(declaration.warning);
        out.set_safe_from(declaration.safeFrom.toStdString());
        for (const settings::Choice& choice : declaration.choices) {
            api::DescribeSettings::Choice& offered = *out.add_choices();
            offered.set_value(choice.value.toStdString());
            *offered.mutable_label() = api::toMessage(choice.label);
        }
    }
    return reply;
}

Result<api::ChangeSettings::Reply> changeSettings(Runtime& runtime, const Endpoints& endpoints,
                                                  const settings::Values& changes, const ResolvedAddresses& resolved,
                                                  Transaction& transaction)
{
    const auto changed = runtime.currentSettings().with(changes);
    if (!changed)
        return fail(changed);
    const fleet::Policy policy = changed->of(fleet::policySettings());
    for (const auto& [pan, route] : policy.multicast) {
        if (changes.contains("multicast") && !route.interface.isEmpty() && net::interfaceIndex(route.interface) == 0)
            return fail("multicast: " + Text::tr("This machine has no interface “%1”.").arg(route.interface));
    }
    const Result<> moved = moveEndpoints(endpoints, runtime.currentSettings().of(listenSettings()),
                                         changed->of(listenSettings()), resolved);
    if (!moved)
        return fail(moved);

    transaction.noteChanges(withoutSecrets(runtime.currentSettings().values(), *changed),
                            withoutSecrets(changed->values(), *changed));
    runtime.changeSettings(*changed);
    publishGroups(endpoints.csmp.nms().groups(), transaction);
    transaction.write([changes](store::Database& database) { return store::saveSettings(database, changes); });
    api::ChangeSettings::Reply reply;
    *reply.mutable_settings() = settingListOf(changed->values());
    return reply;
}

/// On the API thread.
Result<> moveNetworkServers(Runtime& runtime, const settings::Values& changes)
{
    const auto isChanged = [&](const QString& name) { return changes.contains(name); };
    if (!runtime.listens() || std::ranges::none_of(serverSettings().names(), isChanged))
        return {};
    const auto wanted = serverSettings().apply(changes, runtime.apiThread().networkServers());
    if (!wanted)
        return fail(wanted);
    return runtime.apiThread().moveNetworkServers(*wanted);
}

/// Moves the API thread's own servers on that thread, before the worker does the rest.
void moveServersAndCommit(Runtime& runtime, const Endpoints& endpoints, const ResolvedAddresses& resolved,
                          const Call<api::ChangeSettings>& call)
{
    const settings::Values changes = valuesOf(call.request().settings());
    const ServerAddresses before = runtime.apiThread().networkServers();
    if (const Result<> moved = moveNetworkServers(runtime, changes); !moved) {
        call.reply(fail(moved));
        return;
    }
    const auto moveBack = [&runtime, before] {
        runtime.onApiThread([&runtime, before] { std::ignore = runtime.apiThread().moveNetworkServers(before); });
    };
    call.undoneBy(moveBack).commit([&runtime, endpoints, changes, resolved](Transaction& transaction) {
        return changeSettings(runtime, endpoints, changes, resolved, transaction);
    });
}

/// Looks up names first, since that can take a while.
void startSettingsChange(Runtime& runtime, const Endpoints& endpoints, const Call<api::ChangeSettings>& call)
{
    const settings::Values changes = valuesOf(call.request().settings());
    ResolvedAddresses resolved;
    for (const QString& name : listenSettings().names()) {
        if (runtime.listens() && HostAndPort::parse(changes.value(name)))
            resolved[name] = net::resolve(changes[name]);
    }
    runtime.onApiThread(
        [&runtime, endpoints, resolved, call] { moveServersAndCommit(runtime, endpoints, resolved, call); });
}

void replyWithSettings(const settings::Settings& current, const Call<api::GetSettings>& call)
{
    const bool seesSecrets = call.role() == api::Token::ADMIN;
    api::GetSettings::Reply reply;
    *reply.mutable_settings() =
        settingListOf(seesSecrets ? current.values() : withoutSecrets(current.values(), current));
    call.reply(reply);
}

} // namespace

void addSettings(Runtime& runtime, const Endpoints& endpoints)
{
    const settings::Settings& declared = runtime.currentSettings(); // Copies of it serve other threads.

    addQuery<api::DescribeSettings>(runtime, api::Token::VIEWER, "Gives each setting's label, help, range and default.",
                                    [declared](const auto&, const ReadView&) { return describeSettings(declared); });

    addStagedQuery<api::GetSettings>(
        runtime, api::Token::VIEWER, "Gives the settings in force. Only an admin sees secret values.",
        [&runtime](const auto& call, const ReadView&) {
            runtime.onWorker([&runtime, call] { replyWithSettings(runtime.currentSettings(), call); });
        });

    addStagedCommand<api::ChangeSettings>(
        runtime, api::Token::ADMIN, "Applies and stores all of the changes, or none.", api::topic::settings,
        [declared](const auto& request, const auto&) {
            const settings::Values changes = withoutSecrets(valuesOf(request.settings()), declared);
            return AuditRecord{Text::phrase("Changed settings: %1.").arg(changesIn(settingListOf(changes)))};
        },
        [&runtime, endpoints](const auto& call, const ReadView&) { startSettingsChange(runtime, endpoints, call); });
}

} // namespace meshdeck::service
