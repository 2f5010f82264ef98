#include "app/service/modules/compression/compression.h"

#include "app/service/modules/selection.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/schc_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
namespace meshdeck::service {

namespace {

using gateway::RuleSetRegistry;

api::ListRuleSets::Reply listSets(fleet::Nms& nms, const RuleSetRegistry& ruleSets)
{
    const auto& groups = nms.groups().all();
    api::ListRuleSets::Reply reply;
    for (const auto& [name, set] : ruleSets.sets()) {
        api::RuleSetSummary& summary = *reply.add_sets();
        summary.set_name(name);
        summary.set_rules(static_cast<std::uint32_t>(set.tallies.size()));
        summary.set_devices(set.deviceCount);
        summary.set_is_default(&set == ruleSets.defaultSet());
        summary.set_digest(static_cast<std::uint32_t>(fingerprint(asBytes(set.content))));
        for (const auto& [group, assigned] : ruleSets.groups()) {
            if (assigned == &set && groups.contains(group))
                summary.add_groups(groups.at(group).name.toStdString());
        }
    }
    return reply;
}

Result<std::vector<Eui64>> devicesOf(const api::AssignRuleSet& request, const ReadView& view)
{
    return request.has_devices() ? selectEids(view, request.devices()) : std::vector<Eui64>();
}

Result<RuleSetRegistry::Proposal> proposalOf(fleet::Nms& nms, RuleSetRegistry& ruleSets,
                                             const api::AssignRuleSet& request, const std::vector<Eui64>& eids)
{
    const auto set = request.name().empty() ? nullptr : ruleSets.find(request.name());
    const fleet::ConfigGroup* group = nms.groups().find(toText(request.group()));
    if (!set)
        return fail(set);
    if (request.has_group() && !group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(toText(request.group())));
    if (!request.has_devices() && !request.has_group() && !request.as_default())
        return fail(Text::tr("Say whom it is for: devices, a group, or the default."));
    return RuleSetRegistry::Proposal{.set = *set,
                                     .devices = {eids.begin(), eids.end()},
                                     .group = request.has_group() ? std::optional(group->id) : std::nullopt,
                                     .isDefault = request.as_default()};
}

api::AssignRuleSet::Reply assignSet(RuleSetRegistry& ruleSets, const RuleSetRegistry::Proposal& proposal)
{
    std::uint32_t changed = 0;
    if (proposal.group && ruleSets.assignGroup(*proposal.group, proposal.set))
        ++changed;
    if (proposal.isDefault && ruleSets.makeDefault(proposal.set))
        ++changed;
    for (const Eui64 eid : proposal.devices)
        changed += ruleSets.assign(eid, proposal.set) ? 1U : 0U;
    api::AssignRuleSet::Reply reply;
    reply.set_changed(changed);
    return reply;
}

Result<std::uint32_t> countAffected(fleet::Nms& nms, SchcEndpoint& schc, const api::PreviewRuleChange& request,
                                    const std::vector<Eui64>& eids)
{
    if (request.has_edited_set())
        return schc.ruleSets.find(request.edited_set()).map([&](const RuleSetRegistry::Set* set) {
            return schc.gateway.countUsers(*set);
        });
    return proposalOf(nms, schc.ruleSets, request.assignment(), eids)
        .map([&](const RuleSetRegistry::Proposal& proposal) { return schc.gateway.countAffected(proposal); });
}

void previewChange(Runtime& runtime, fleet::Nms& nms, SchcEndpoint& schc, const Call<api::PreviewRuleChange>& call,
                   const ReadView& view)
{
    const auto eids = devicesOf(call.request().assignment(), view);
    if (!eids) {
        call.reply(fail(eids));
        return;
    }
    runtime.onWorker([&nms, &schc, call, eids] {
        call.reply(countAffected(nms, schc, call.request(), *eids).map([](std::uint32_t affected) {
            api::PreviewRuleChange::Reply reply;
            reply.set_affected(affected);
            return reply;
        }));
    });
}

api::GetSavings::Reply savingsOf(fleet::Nms& nms, SchcEndpoint& schc)
{
    api::GetSavings::Reply reply = schc.gateway.savings();
    if (const auto address = schc.listening())
        reply.set_address(address->toString().toStdString());
    for (api::Saving& saving : *reply.mutable_devices()) {
        if (const fleet::Device* device = nms.fleet().find(Eui64::parse(saving.key()).value_or(Eui64())))
            saving.set_name(device->name().toStdString());
    }
    return reply;
}

AuditRecord auditAssignment(const api::AssignRuleSet& request, const api::AssignRuleSet::Reply& reply)
{
    Phrase whom = Text::phrase("all other devices");
    if (request.has_group())
        whom = Text::phrase("the group %1").arg(toText(request.group()));
    else if (request.has_devices())
        whom = Text::phrase("chosen devices");
    return {request.name().empty() ? Text::phrase("Took the rule set from %1.").arg(whom)
                                   : Text::phrase("Assigned the rule set %1 to %2.").arg(toText(request.name()), whom),
            request.has_devices() ? reply.changed() : 0U};
}

/// The rules are compiled on the view thread, to keep that off the packet path.
void saveSet(RuleSetRegistry& ruleSets, const Call<api::SaveRuleSet>& call)
{
    const auto set = RuleSetRegistry::Set::of(call.request().name(), call.request().content());
    if (!set) {
        call.reply(fail(set));
        return;
    }
    call.commit([&ruleSets, set, mayReplace = call.request().replace()](Transaction&) {
        return ruleSets.save(*set, mayReplace).map([&] {
            api::SaveRuleSet::Reply reply;
            reply.set_rules(static_cast<std::uint32_t>(set->tallies.size()));
            return reply;
        });
    });
}

} // namespace

void addCompression(Runtime& runtime, CsmpEndpoint& csmp, SchcEndpoint& schc)
{
    fleet::Nms& nms = csmp.nms();
    RuleSetRegistry& ruleSets = schc.ruleSets;

    addEngineQuery<api::ListRuleSets>(runtime, api::Token::VIEWER,
                                      "Lists the SCHC rule sets, and whom each is assigned to.",
                                      [&nms, &ruleSets](const auto&) { return listSets(nms, ruleSets); });
    addEngineQuery<api::GetSavings>(runtime, api::Token::VIEWER, "Tells what compression has saved.",
                                    [&nms, &schc](const auto&) { return savingsOf(nms, schc); });
    addEngineQuery<api::GetRuleSet>(runtime, api::Token::VIEWER, "Gives a rule set's rules.",
                                    [&ruleSets](const api::GetRuleSet& request) {
                                        return ruleSets.find(request.name()).map([](const RuleSetRegistry::Set* set) {
                                            api::GetRuleSet::Reply reply;
                                            reply.set_content(set->content);
                                            return reply;
                                        });
                                    });

    addStagedQuery<api::PreviewRuleChange>(
        runtime, api::Token::VIEWER, "Counts the devices that an assignment, or an edit of a rule set, may cut off.",
        [&runtime, &nms, &schc](const auto& call, const ReadView& view) {
            previewChange(runtime, nms, schc, call, view);
        });

    addStagedCommand<api::SaveRuleSet>(
        runtime, api::Token::OPERATOR, "Adds a rule set from a file's content, or replaces one.", api::topic::ruleSets,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the rule set %1.").arg(toText(request.name()))};
        },
        [&ruleSets](const auto& call, const ReadView&) { saveSet(ruleSets, call); });

    addCommand<api::RemoveRuleSet>(
        runtime, api::Token::OPERATOR, "Deletes a rule set. It is refused while the set is assigned.",
        api::topic::ruleSets,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the rule set %1.").arg(toText(request.name()))};
        },
        [&ruleSets](const api::RemoveRuleSet& request, Transaction&) {
            return ruleSets.remove(request.name()).map([] { return api::RemoveRuleSet::Reply(); });
        });

    addStagedCommand<api::AssignRuleSet>(
        runtime, api::Token::OPERATOR,
        "Assigns a rule set. A device's own set goes before its group's, and that before the default.",
        api::topic::ruleSets, auditAssignment,
        [&nms, &ruleSets](const Call<api::AssignRuleSet>& call, const ReadView& view) {
            const auto eids = devicesOf(call.request(), view);
            if (!eids) {
                call.reply(fail(eids));
                return;
            }
            call.commit([&nms, &ruleSets, call, eids](Transaction& transaction) {
                transaction.noteDevices(*eids);
                return proposalOf(nms, ruleSets, call.request(), *eids)
                    .map([&](const RuleSetRegistry::Proposal& proposal) { return assignSet(ruleSets, proposal); });
            });
        });
}

} // namespace meshdeck::service
