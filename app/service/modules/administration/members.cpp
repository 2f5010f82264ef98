#include "app/cluster/membership.h"
#include "app/service/context.h"
#include "models/base/text.h"

namespace meshdeck::service {
namespace {

Result<api::ListMembers::Reply> listMembers(Context& context)
{
    api::ListMembers::Reply reply;
    const auto members = context.link ? store::loadMemberList(context.reader) : std::vector<api::Member>();
    if (!members)
        return fail(members);
    std::vector<std::uint32_t> homed(UINT16_MAX + 1);
    for (const fleet::Device& device : context.devices.all().first(members->empty() ? 0 : context.devices.size()))
        homed[device.home] += device.wasHeard() ? 1U : 0U;
    for (const api::Member& member : *members) {
        if (!member.transient())
            (*reply.add_members() = member).set_devices(homed[member.number() & UINT16_MAX]);
    }
    return reply;
}

Result<api::Member> subjectOf(Context& context, const api::ControlMember& request)
{
    const auto listed = listMembers(context);
    if (!listed)
        return fail(listed);
    const auto& members = listed->members();
    const auto member = std::ranges::find(members, request.name(), &api::Member::name);
    if (member == members.end() || !api::ControlMember::Action_IsValid(request.action()))
        return fail(Text::tr("There is no service “%1” on this database.").arg(toText(request.name())));
    if (request.action() == api::ControlMember::FORGET && member->alive())
        return fail(Text::tr("The service “%1” is running. Stop it first.").arg(toText(request.name())));
    const auto takesDevices = [&](const api::Member& other) {
        return other.number() != member->number() && other.alive() && !other.draining() && !other.url().empty();
    };
    if (request.action() == api::ControlMember::DRAIN && std::ranges::none_of(members, takesDevices))
        return fail(Text::tr("No other service could take its devices. One must run, with an address that devices can "
                             "be sent to (--advertise)."));
    return *member;
}

} // namespace

void serveMembers(Context& context)
{
    context.router.answer<api::ListMembers>([&context](const auto&) { return listMembers(context); });
    context.router.handle<api::ControlMember>([&context](const api::ControlMember& request, const auto& respond) {
        context.change(respond, [&context, action = request.action(), found = subjectOf(context, request)] {
            return found.map([&](const api::Member& member) {
                context.worker.write([action, number = member.number()](store::Database& database) {
                    return action == api::ControlMember::FORGET
                               ? store::forgetMember(database, number)
                               : store::setDraining(database, number, action == api::ControlMember::DRAIN);
                });
                api::ControlMember::Reply reply;
                reply.set_devices(member.devices());
                return reply;
            });
        });
    });
    context.router.audit<api::ControlMember>([](const api::ControlMember& request, const auto& reply) {
        return api::Router::AuditRecord{
            Text::tr("Service %1: %2.")
                .arg(toText(request.name()), toText(api::ControlMember::Action_Name(request.action())).toLower()),
            reply.devices()};
    });
}

} // namespace meshdeck::service
