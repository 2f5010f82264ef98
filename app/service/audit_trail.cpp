#include "app/service/context.h"
#include "models/api/compression.pb.h"
#include "models/api/devices.pb.h"
#include "models/api/directory.pb.h"
#include "models/api/firmware.pb.h"
#include "models/api/jobs.pb.h"
#include "models/api/observations.pb.h"
#include "models/api/paths.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/watch_tables.h"

namespace meshdeck::service {

namespace {

using Deed = api::Router::Deed;

QString listOf(const google::protobuf::RepeatedPtrField<std::string>& texts)
{
    QStringList items;
    for (int i = 0; i < std::min(texts.size(), 5); ++i)
        items << toText(texts[i]);
    return items.join(", ") + (texts.size() > 5 ? ", …" : "");
}

QString listOf(const google::protobuf::RepeatedField<std::uint64_t>& numbers)
{
    google::protobuf::RepeatedPtrField<std::string> texts;
    for (const std::uint64_t number : numbers)
        texts.Add(std::to_string(number));
    return listOf(texts);
}

QString subjectsIn(const api::Selection& selection)
{
    QStringList parts;
    for (int i = 0; i < std::min(selection.eids_size(), 5); ++i)
        parts << Eui64{selection.eids(i)}.toString();
    if (selection.eids_size() > 5)
        parts << "…";
    if (!selection.filter().empty())
        parts << toText(selection.filter());
    return parts.isEmpty() ? Text::tr("all devices") : parts.join(", ");
}

QString changesIn(const google::protobuf::RepeatedPtrField<api::Setting>& settings)
{
    QStringList changes;
    for (const api::Setting& setting : settings) // A webhook's URL is often its password.
        changes << toText(setting.name()) + '=' + (setting.name() == "webhook" ? "…" : toText(setting.value()));
    return changes.join(", ");
}

QString editsIn(const api::EditDevices& request)
{
    QStringList edits;
    if (!request.add_labels().empty())
        edits << Text::tr("added the labels %1").arg(listOf(request.add_labels()));
    if (!request.remove_labels().empty())
        edits << Text::tr("removed the labels %1").arg(listOf(request.remove_labels()));
    if (request.has_group())
        edits << Text::tr("moved to the group %1").arg(toText(request.group()));
    if (request.has_retired())
        edits << (request.retired() ? Text::tr("retired") : Text::tr("brought back"));
    return edits.join("; ");
}

void auditInventory(api::Router& router)
{
    router.audit<api::AddDevices>([](const auto& request, const auto& reply) {
        return Deed{request.devices_size() == 1 ? Text::tr("Added or edited %1.").arg(toText(request.devices(0).eid()))
                                                : Text::tr("Added or edited devices."),
                    reply.added() + reply.updated()};
    });
    router.audit<api::RemoveDevices>([](const auto& request, const auto& reply) {
        api::Selection selection;
        *selection.mutable_eids() = request.eids();
        return Deed{Text::tr("Removed %1.").arg(subjectsIn(selection)), reply.removed()};
    });
    router.audit<api::AdmitDevices>([](const auto& request, const auto& reply) {
        return Deed{Text::tr("Admitted %1.").arg(listOf(request.eids())), reply.admitted()};
    });
    router.audit<api::ImportDevices>([](const auto& request, const auto& reply) {
        return request.last() ? Deed{Text::tr("Imported an inventory: %1 added, %2 updated.")
                                         .arg(reply.added())
                                         .arg(reply.updated()),
                                     reply.added() + reply.updated()}
                              : Deed();
    });
    router.audit<api::EditDevices>([](const auto& request, const auto& reply) {
        return Deed{Text::tr("Edited %1: %2.").arg(subjectsIn(request.devices()), editsIn(request)), reply.changed()};
    });
    router.audit<api::SaveGroup>([](const auto& request, const auto& reply) {
        return Deed{
            Text::tr("Saved the group %1. %2").arg(toText(reply.group().name()), changesIn(request.settings()))};
    });
    router.audit<api::RemoveGroup>([](const auto& request, const auto& reply) {
        return Deed{Text::tr("Removed the group %1.").arg(toText(request.name())), reply.moved()};
    });
    router.audit<api::SaveView>([](const auto& request, const auto&) {
        return Deed{Text::tr("Saved the view %1.").arg(toText(request.view().name()))};
    });
    router.audit<api::RemoveView>([](const auto& request, const auto&) {
        return Deed{Text::tr("Removed the view %1.").arg(toText(request.name()))};
    });
}

void auditFirmware(api::Router& router)
{
    const auto nameOf = [](const api::Image& image) { return toText(image.hardware() + ' ' + image.version()); };
    router.audit<api::AddImage>([nameOf](const auto&, const auto& reply) {
        return Deed{Text::tr("Added the image %1.").arg(nameOf(reply.image()))};
    });
    router.audit<api::RemoveImage>([nameOf](const auto&, const auto& reply) {
        return Deed{Text::tr("Deleted the image %1.").arg(nameOf(reply.image()))};
    });
    router.audit<api::StartRollout>([nameOf](const auto&, const auto& reply) {
        return Deed{
            Text::tr("Started rollout %1 of %2.").arg(reply.rollout().id()).arg(nameOf(reply.rollout().image())),
            reply.rollout().devices().total()};
    });
    router.audit<api::ControlRollout>([](const auto& request, const auto& reply) {
        const QString time =
            request.has_activate_ms() ? ' ' + formatAbsolute(fromUnixMillis(request.activate_ms())) : QString();
        return Deed{Text::tr("Rollout %1: %2.")
                        .arg(request.id())
                        .arg(toText(api::ControlRollout::Action_Name(request.action())).toLower() + time),
                    reply.rollout().devices().total()};
    });
    router.audit<api::RollBack>([](const auto& request, const auto& reply) {
        Deed deed{Text::tr("Rolled back rollout %1.").arg(request.id())};
        for (const api::Rollout& rollout : reply.rollouts())
            deed.devices += rollout.devices().total();
        return deed;
    });
}

void auditOperations(api::Router& router)
{
    router.audit<api::ChangeSettings>([](const auto& request, const auto&) {
        return Deed{Text::tr("Changed settings: %1.").arg(changesIn(request.settings()))};
    });
    router.audit<api::ImportKey>([](const auto&, const auto&) { return Deed{Text::tr("Replaced the signing key.")}; });
    router.audit<api::ReadTlvs>([](const auto& request, const auto&) {
        return Deed{Text::tr("Read %1 from %2.").arg(listOf(request.tlvs()), toText(request.eid())), 1};
    });
    router.audit<api::StartJob>([](const api::StartJob& request, const auto& reply) {
        QStringList words{toText(api::Command::Kind_Name(request.command().kind())).toLower(),
                          toText(request.command().target()), listOf(request.command().tlvs())};
        for (const api::Tlv& value : request.command().values())
            words << toText(value.name());
        return Deed{Text::tr("Sent “%1” to %2.").arg(words.join(' ').simplified(), subjectsIn(request.devices())),
                    reply.job().total()};
    });
    router.audit<api::CancelJob>([](const auto& request, const auto& reply) {
        return Deed{Text::tr("Cancelled job %1.").arg(request.id()), reply.job().cancelled()};
    });
    router.audit<api::AcknowledgeEvents>([](const auto&, const auto& reply) {
        return Deed{Text::tr("Acknowledged %n alarm(s).", nullptr, static_cast<int>(reply.acknowledged()))};
    });
    router.audit<api::SaveAlarmRule>([](const auto& request, const auto&) {
        return Deed{Text::tr("Saved the alarm rule %1: %2.")
                        .arg(toText(request.rule().name()), toText(request.rule().filter()))};
    });
    router.audit<api::RemoveAlarmRule>([](const auto& request, const auto&) {
        return Deed{Text::tr("Removed the alarm rule %1.").arg(toText(request.name()))};
    });
}

void auditPaths(api::Router& router)
{
    router.audit<api::StartProbes>([](const api::StartProbes& request, const auto& reply) {
        return Deed{Text::tr("Started measuring %1.")
                        .arg(request.has_devices() ? subjectsIn(request.devices()) : toText(request.probe().uri())),
                    request.has_devices() ? static_cast<std::uint32_t>(reply.ids_size()) : 0};
    });
    router.audit<api::ControlFlows>([](const api::ControlFlows& request, const auto&) {
        return Deed{
            Text::tr("Flows %1: %2.")
                .arg(listOf(request.ids()), toText(api::ControlFlows::Action_Name(request.action())).toLower())};
    });
    router.audit<api::SaveCredential>([](const auto& request, const auto&) {
        return Deed{Text::tr("Saved the credential %1.").arg(toText(request.credential().name()))};
    });
    router.audit<api::RemoveCredential>([](const auto& request, const auto&) {
        return Deed{Text::tr("Removed the credential %1.").arg(toText(request.name()))};
    });
}

void auditObservations(api::Router& router)
{
    router.audit<api::StartObservation>([](const auto& request, const auto& reply) {
        return Deed{Text::tr("Started observing %1.").arg(toText(reply.observation().name())),
                    request.eid().empty() ? 0U : 1U};
    });
    router.audit<api::Publish>([](const auto&, const auto& reply) {
        return Deed{Text::tr("Published %1.").arg(toText(reply.observation().name()))};
    });
    router.audit<api::ControlObservations>([](const api::ControlObservations& request, const auto&) {
        return Deed{
            Text::tr("Observations %1: %2.")
                .arg(listOf(request.ids()), toText(api::ControlObservations::Action_Name(request.action())).toLower())};
    });
    router.audit<api::AskResource>([](const api::AskResource& request, const auto& reply) {
        return Deed{Text::tr("Sent %1 to %2: %3.")
                        .arg(toText(api::AskResource::Method_Name(request.method())),
                             toText(request.eid() + request.uri()), toText(reply.code())),
                    request.eid().empty() ? 0U : 1U};
    });
    router.audit<api::RemoveRegistration>([](const auto& request, const auto&) {
        return Deed{Text::tr("Removed the registration %1.").arg(toText(request.location()))};
    });
    router.audit<api::SaveGroupKeys>([](const auto& request, const auto& reply) {
        return Deed{
            (request.has_rekey() ? Text::tr("Rekeyed the OSCORE group %1.") : Text::tr("Saved the OSCORE group %1."))
                .arg(toText(reply.credential().name()))};
    });
    router.audit<api::ExportGroupKeys>([](const auto& request, const auto&) {
        return Deed{Text::tr("Exported the keys of the OSCORE group %1.").arg(toText(request.name()))};
    });
}

void auditCompression(api::Router& router)
{
    router.audit<api::SaveRuleSet>([](const auto& request, const auto&) {
        return Deed{Text::tr("Saved the rule set %1.").arg(toText(request.name()))};
    });
    router.audit<api::RemoveRuleSet>([](const auto& request, const auto&) {
        return Deed{Text::tr("Removed the rule set %1.").arg(toText(request.name()))};
    });
    router.audit<api::AssignRuleSet>([](const api::AssignRuleSet& request, const auto& reply) {
        const QString whom = request.has_group()
                                 ? Text::tr("the group %1").arg(toText(request.group()))
                                 : (request.has_devices() ? Text::tr("chosen devices") : Text::tr("all other devices"));
        return Deed{request.name().empty()
                        ? Text::tr("Took the rule set from %1.").arg(whom)
                        : Text::tr("Assigned the rule set %1 to %2.").arg(toText(request.name()), whom),
                    request.has_devices() ? reply.changed() : 0U};
    });
}

} // namespace

void keepAuditTrail(Context& context)
{
    for (const auto audit :
         {auditInventory, auditFirmware, auditOperations, auditPaths, auditObservations, auditCompression})
        audit(context.router);
    context.router.onDeed = [&context](const Deed& deed, const std::function<void()>& reply) {
        api::Event action = watch::eventOf(api::Event::ACTION, deed.text.trimmed().left(2000));
        action.set_time_ms(unixMillis(wallClock()));
        action.set_devices(deed.devices);
        action.set_user(deed.user.toStdString());
        action.set_subject(deed.method);
        context.worker.loop().post([&context, action, reply] {
            context.worker.write(
                [action](store::Database& database) { return store::appendToAudit(database, action); });
            context.worker.afterCommit([&context] { context.router.announce(api::topic::events); });
            context.store.problem() ? reply() : context.worker.afterCommit(reply);
        });
    };
}

} // namespace meshdeck::service
