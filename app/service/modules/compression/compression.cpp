#include "app/service/modules/audit_format.h"
#include "app/service/transport/schc_endpoint.h"

namespace meshdeck::service {

namespace {

using gateway::RuleSetRegistry;

api::ListRuleSets::Reply listSets(Context& context)
{
    const RuleSetRegistry& book = context.schc->book;
    const auto& groups = context.csmp.nms().groups().all();
    api::ListRuleSets::Reply reply;
    for (const auto& [name, set] : book.sets()) {
        api::RuleSetSummary& summary = *reply.add_sets();
        summary.set_name(name);
        summary.set_rules(static_cast<std::uint32_t>(set.tallies.size()));
        summary.set_devices(set.deviceCount);
        summary.set_is_default(&set == book.defaultSet());
        summary.set_digest(static_cast<std::uint32_t>(fingerprint(asBytes(set.content))));
        for (const auto& [group, assigned] : book.groups()) {
            if (assigned == &set && groups.contains(group))
                summary.add_groups(groups.at(group).name.toStdString());
        }
    }
    return reply;
}

Result<api::AssignRuleSet::Reply> assignSet(Context& context, const api::AssignRuleSet& request,
                                            const std::vector<Eui64>& eids)
{
    RuleSetRegistry& book = context.schc->book;
    const auto set = request.name().empty() ? nullptr : book.find(request.name());
    const fleet::ConfigGroup* group = context.csmp.nms().groups().find(toText(request.group()));
    if (!set)
        return fail(set);
    if (request.has_group() && !group)
        return fail(Text::tr("There is no group “%1”.").arg(toText(request.group())));
    if (!request.has_devices() && !request.has_group() && !request.as_default())
        return fail(Text::tr("Say whom it is for: devices, a group, or the default."));
    std::uint32_t changed =
        (request.has_group() && book.assignGroup(group->id, *set)) || (request.as_default() && book.makeDefault(*set))
            ? 1
            : 0;
    for (const Eui64 eid : eids)
        changed += book.assign(eid, *set) ? 1U : 0U;
    api::AssignRuleSet::Reply reply;
    reply.set_changed(changed);
    return reply;
}

api::GetSavings::Reply savingsOf(Context& context)
{
    api::GetSavings::Reply reply = context.schc->gateway.savings();
    if (const auto address = context.schc->listening())
        reply.set_address(address->toString().toStdString());
    for (api::Saving& saving : *reply.mutable_devices()) {
        if (const fleet::Device* device = context.csmp.nms().fleet().find(Eui64::parse(saving.key()).value_or(Eui64())))
            saving.set_name(device->name.toStdString());
    }
    return reply;
}

void auditCompression(api::Router& router)
{
    router.audit<api::SaveRuleSet>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Saved the rule set %1.").arg(toText(request.name()))};
    });
    router.audit<api::RemoveRuleSet>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Removed the rule set %1.").arg(toText(request.name()))};
    });
    router.audit<api::AssignRuleSet>([](const api::AssignRuleSet& request, const auto& reply) {
        const QString whom = request.has_group()
                                 ? Text::tr("the group %1").arg(toText(request.group()))
                                 : (request.has_devices() ? Text::tr("chosen devices") : Text::tr("all other devices"));
        return AuditRecord{request.name().empty()
                               ? Text::tr("Took the rule set from %1.").arg(whom)
                               : Text::tr("Assigned the rule set %1 to %2.").arg(toText(request.name()), whom),
                           request.has_devices() ? reply.changed() : 0U};
    });
}

} // namespace

void serveCompression(Context& context)
{
    auditCompression(context.router);
    const Result<> loaded =
        (context.coap ? store::loadCompression(context.reader) : fail(context.startFailure->message))
            .and_then([&](const store::CompressionRecords& stored) {
                context.schc = std::make_shared<SchcEndpoint>(context, stored.links);
                return context.schc->book.load(stored.sets);
            });
    if (!loaded) {
        context.startFailure = loaded.error();
        return;
    }
    RuleSetRegistry& book = context.schc->book;

    context.router.handle<api::ListRuleSets>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] { return listSets(context); });
    });
    context.router.handle<api::GetSavings>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] { return savingsOf(context); });
    });
    context.router.handle<api::GetRuleSet>([&context, &book](const api::GetRuleSet& request, const auto& respond) {
        context.ask(respond, [&book, request] {
            return book.find(request.name()).map([](const RuleSetRegistry::Set* set) {
                api::GetRuleSet::Reply reply;
                reply.set_content(set->content);
                return reply;
            });
        });
    });
    context.router.handle<api::SaveRuleSet>([&context, &book](const api::SaveRuleSet& request, const auto& respond) {
        context.change(respond, [&book, set = RuleSetRegistry::Set::of(request.name(), request.content()),
                                 mayReplace = request.replace()] {
            return set.and_then([&](const RuleSetRegistry::Set& read) { return book.save(read, mayReplace); }).map([&] {
                api::SaveRuleSet::Reply reply;
                reply.set_rules(static_cast<std::uint32_t>(set->tallies.size()));
                return reply;
            });
        });
    });
    context.router.handle<api::RemoveRuleSet>(
        [&context, &book](const api::RemoveRuleSet& request, const auto& respond) {
            context.change(respond, [&book, request] {
                return book.remove(request.name()).map([] { return api::RemoveRuleSet::Reply(); });
            });
        });
    context.router.handle<api::AssignRuleSet>([&context](const api::AssignRuleSet& request, const auto& respond) {
        context.change(respond,
                       [&context, request,
                        eids = request.has_devices() ? selectEids(context, request.devices()) : std::vector<Eui64>()] {
                           return eids.and_then(std::bind_front(assignSet, std::ref(context), request));
                       });
    });
}

} // namespace meshdeck::service
