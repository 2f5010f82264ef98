#include "app/service/modules/administration/administration.h"

#include "app/cluster/membership.h"
#include "app/service/runtime/requests.h"
#include "models/base/text.h"

namespace meshdeck::service {
namespace {

Result<api::ListMembers::Reply> listServices(const ReadView& view, bool isShared)
{
    api::ListMembers::Reply reply;
    const auto members = isShared ? store::loadMemberList(view.database) : std::vector<api::Member>();
    if (!members)
        return fail(members);
    if (members->empty())
        return reply;
    std::vector<std::uint32_t> homed(UINT16_MAX + 1);
    for (const fleet::Device& device : view.devices.all())
        homed[device.home] += device.wasHeard() ? 1U : 0U;
    for (const api::Member& member : *members) {
        if (member.transient())
            continue;
        api::Member& listed = *reply.add_members();
        listed = member;
        listed.clear_mail_key();
        listed.set_devices(homed[member.number() & UINT16_MAX]);
    }
    return reply;
}

Result<api::Member> subjectOf(const ReadView& view, bool isShared, const api::ControlMember& request)
{
    const auto listed = listServices(view, isShared);
    if (!listed)
        return fail(listed);
    const auto& members = listed->members();
    const auto member = std::ranges::find(members, request.name(), &api::Member::name);
    if (member == members.end() || !api::ControlMember::Action_IsValid(request.action()))
        return fail(ErrorCode::NotFound,
                    Text::tr("There is no service “%1” on this database.").arg(toText(request.name())));
    if (request.action() == api::ControlMember::FORGET && member->alive())
        return fail(ErrorCode::Conflict,
                    Text::tr("The service “%1” is running. Stop it first.").arg(toText(request.name())));
    const auto takesDevices = [&](const api::Member& other) {
        return other.number() != member->number() && other.alive() && !other.draining() && !other.url().empty();
    };
    if (request.action() == api::ControlMember::DRAIN && std::ranges::none_of(members, takesDevices))
        return fail(ErrorCode::Conflict,
                    Text::tr("No other service could take its devices. One must run, with an address that devices can "
                             "be sent to (--advertise)."));
    return *member;
}

void controlService(const Call<api::ControlMember>& call, const ReadView& view, bool isShared)
{
    const auto member = subjectOf(view, isShared, call.request());
    if (!member) {
        call.reply(fail(member));
        return;
    }
    call.commit([member, action = call.request().action()](Transaction& transaction) {
        transaction.write([action, number = member->number()](store::Database& database) {
            return action == api::ControlMember::FORGET
                       ? store::forgetMember(database, number)
                       : store::setDraining(database, number, action == api::ControlMember::DRAIN);
        });
        api::ControlMember::Reply reply;
        reply.set_devices(member->devices());
        return reply;
    });
}

} // namespace

void addMembers(Runtime& runtime, cluster::Membership* membership)
{
    const bool isShared = membership != nullptr;
    addQuery<api::ListMembers>(runtime, api::Token::VIEWER, "Lists the services that share the database.",
                               [isShared](const auto&, const ReadView& view) { return listServices(view, isShared); });

    addStagedCommand<api::ControlMember>(
        runtime, api::Token::ADMIN, "Drains a service, takes it back into use, or forgets one that has stopped.",
        noTopic,
        [](const api::ControlMember& request, const auto& reply) {
            return AuditRecord{
                Text::phrase("Service %1: %2.")
                    .arg(toText(request.name()), toText(api::ControlMember::Action_Name(request.action())).toLower()),
                reply.devices()};
        },
        [isShared](const auto& call, const ReadView& view) { controlService(call, view, isShared); });
}

} // namespace meshdeck::service
