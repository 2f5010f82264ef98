#include "models/schc/gateway/rule_set_registry.h"

#include "models/base/text.h"
#include "models/protocol/schc/check.h"
#include "models/protocol/schc/rule_file.h"

namespace meshdeck::gateway {

void ByteCounts::writeTo(api::Saving& saving) const
{
    saving.set_messages(messages);
    saving.set_bytes_before(before);
    saving.set_bytes_after(after);
    saving.set_payload_bytes(payload);
}

Result<RuleSetRegistry::Set> RuleSetRegistry::Set::of(const std::string& name, const std::string& content)
{
    if (const QString text = toText(name); text.isEmpty() || text.size() > 64 || text != printable(text).trimmed())
        return fail(Text::tr("A rule set's name has 1 to 64 characters, and no blank at either end."));
    return schc::readRules(QByteArray::fromStdString(content)).and_then([&](const schc::RuleSet& rules) {
        return schc::checkIds(rules)
            .and_then([&] { return schc::writeRules(rules, rules.dialect); })
            .and_then([&](const QByteArray& written) -> Result<Set> {
                if (written.size() > schc::RuleSet::maxFileSize) // It could not be read again.
                    return fail(schc::readRules(written));
                const auto codec = std::make_shared<const schc::Codec>(rules);
                return Set{name, written.toStdString(), codec, UsableIds::allOf(*codec),
                           std::vector<ByteCounts>(rules.rules.size())};
            });
    });
}

Result<> RuleSetRegistry::load(const std::vector<api::StoredRuleSet>& stored)
{
    for (const api::StoredRuleSet& record : stored) {
        auto read = Set::of(record.name(), record.content());
        if (!read)
            return fail(Text::tr("The stored rule set “%1” cannot be read. %2")
                            .arg(toText(record.name()), read.error().message));
        Set* set = &(m_sets[record.name()] = std::move(*read));
        for (const std::uint64_t eid : record.eids())
            assign(Eui64{eid}, set);
        for (const std::uint32_t group : record.groups())
            assignGroup(group, set);
        if (record.is_default())
            makeDefault(set);
    }
    m_changed.clear();
    return {};
}

Result<> RuleSetRegistry::save(Set set, bool mayReplace)
{
    const bool isKnown = m_sets.contains(set.name);
    if (isKnown && !mayReplace)
        return fail(ErrorCode::Conflict, Text::tr("There is a rule set “%1” already.").arg(toText(set.name)));
    if (!isKnown && m_sets.size() >= maxSets)
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 rule sets.").arg(maxSets));
    m_changed.insert(set.name);
    Set& slot = m_sets[set.name];
    set.deviceCount = slot.deviceCount;
    slot = std::move(set);
    return {};
}

Result<> RuleSetRegistry::remove(const std::string& name)
{
    return find(name).and_then([&](Set* set) -> Result<> {
        if (std::ranges::count(inUse(), set) > 0)
            return fail(ErrorCode::Conflict,
                        Text::tr("“%1” is assigned, and its devices would be cut off. Give them another set, or none.")
                            .arg(toText(name)));
        m_changed.insert(name);
        m_sets.erase(name);
        return {};
    });
}

Result<RuleSetRegistry::Set*> RuleSetRegistry::find(const std::string& name)
{
    if (const auto found = m_sets.find(name); found != m_sets.end())
        return &found->second;
    return fail(ErrorCode::NotFound, Text::tr("There is no rule set “%1”.").arg(toText(name)));
}

bool RuleSetRegistry::replace(Set*& slot, Set* set)
{
    for (const Set* touched : {slot, set}) {
        if (touched && slot != set)
            m_changed.insert(touched->name);
    }
    const bool isChange = slot != set;
    slot = set;
    return isChange;
}

bool RuleSetRegistry::assign(Eui64 eid, Set* set)
{
    Set*& slot = m_devices[eid];
    if (slot)
        --slot->deviceCount;
    const bool hasChanged = replace(slot, set);
    if (set)
        ++set->deviceCount;
    else
        m_devices.erase(eid);
    return hasChanged;
}

bool RuleSetRegistry::assignGroup(std::uint32_t group, Set* set)
{
    const bool hasChanged = replace(m_groups[group], set);
    if (!set)
        m_groups.erase(group);
    return hasChanged;
}

bool RuleSetRegistry::makeDefault(Set* set)
{
    return replace(m_default, set);
}

RuleSetRegistry::Set* RuleSetRegistry::setFor(Eui64 eid, std::optional<std::uint32_t> group) const
{
    if (const auto own = m_devices.find(eid); own != m_devices.end())
        return own->second;
    const auto shared = group ? m_groups.find(*group) : m_groups.end();
    return shared == m_groups.end() ? m_default : shared->second;
}

RuleSetRegistry::Set* RuleSetRegistry::setAfter(const Proposal& proposal, Eui64 eid,
                                                std::optional<std::uint32_t> group) const
{
    const auto assignedIn = [](const auto& sets, const auto& key) -> Set* {
        const auto found = sets.find(key);
        return found == sets.end() ? nullptr : found->second;
    };
    if (Set* own = proposal.devices.contains(eid) ? proposal.set : assignedIn(m_devices, eid))
        return own;
    if (group) {
        if (Set* shared = group == proposal.group ? proposal.set : assignedIn(m_groups, *group))
            return shared;
    }
    return proposal.isDefault ? proposal.set : m_default;
}

std::vector<RuleSetRegistry::Set*> RuleSetRegistry::inUse()
{
    std::vector<Set*> used;
    for (auto& entry : m_sets) {
        Set* set = &entry.second;
        if (set == m_default || set->deviceCount > 0 ||
            std::ranges::any_of(m_groups, [set](const auto& group) { return group.second == set; }))
            used.insert(set == m_default ? used.begin() : used.end(), set);
    }
    return used;
}

std::vector<api::StoredRuleSet> RuleSetRegistry::takeChanges()
{
    std::vector<api::StoredRuleSet> records;
    for (const std::string& name : std::exchange(m_changed, {})) {
        api::StoredRuleSet& record = records.emplace_back();
        record.set_name(name);
        const Set* set = find(name).value_or(nullptr);
        if (!set)
            continue;
        record.set_content(set->content);
        record.set_is_default(set == m_default);
        for (const auto& [eid, assigned] : m_devices) {
            if (assigned == set)
                record.add_eids(eid.value);
        }
        for (const auto& [group, assigned] : m_groups) {
            if (assigned == set)
                record.add_groups(group);
        }
    }
    return records;
}

} // namespace meshdeck::gateway
