#include "models/monitoring/thresholds.h"

#include "models/base/listing.h"
#include "models/base/text.h"

namespace meshdeck::monitoring {

Thresholds::Thresholds(fleet::Fleet& fleet, const fleet::ConfigGroups& groups, events::EventLog& log,
                       const Rules& rules, Now now)
    : m_fleet(fleet), m_groups(groups), m_log(log)
{
    for (const auto& [id, event] : log.open()) {
        if (event.kind() == api::Event::THRESHOLD)
            m_ruleStates[{Eui64::parse(event.eid()).value_or(Eui64()), toText(event.subject())}] = {id};
    }
    std::ignore = setRules(rules, now); // They were checked when they were stored.
    fleet.listen(fleet::Listener::Thresholds, [this](const fleet::Device& device, const fleet::Heard& heard) {
        if (heard.kind == fleet::MessageKind::Report)
            hear(device, heard.now);
    });
}

Result<> Thresholds::setRules(const Rules& rules, Now now)
{
    if (std::cmp_greater(rules.size(), maxRules))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 alarm rules.").arg(maxRules));
    std::map<QString, query::Filter> filters;
    for (const auto [name, text] : rules.asKeyValueRange()) {
        const auto filter = checkTitle(name).and_then(
            [&, written = text] { return query::Filter::parse(written, now.wall, m_groups); });
        if (!filter || text.trimmed().isEmpty())
            return filter ? fail(Text::tr("A rule needs a filter, such as rssi<-90.")) : fail(filter);
        filters[name] = *filter;
    }
    m_texts = rules;
    m_filters = std::move(filters);
    std::erase_if(m_ruleStates, [&](const auto& entry) {
        const fleet::Device* device = m_fleet.find(entry.first.first);
        const bool isGone = !m_filters.contains(entry.first.second) || !device || device->retired;
        if (isGone && entry.second.alarm != 0)
            m_log.clear(entry.second.alarm, now);
        return isGone;
    });
    return {};
}

Deadline Thresholds::advance(Now now)
{
    if (m_texts.isEmpty())
        return {};
    if (now.running >= m_nextSweep) { // Groups change, and devices are removed.
        std::ignore = setRules(Rules(m_texts), now);
        m_nextSweep = now.running + 10s;
    }
    return m_nextSweep;
}

void Thresholds::hear(const fleet::Device& device, Now now)
{
    for (const auto& [name, filter] : m_filters) {
        const bool matches = filter.matches(device);
        const auto found =
            matches ? m_ruleStates.try_emplace({device.eid, name}).first : m_ruleStates.find({device.eid, name});
        if (found == m_ruleStates.end())
            continue;
        RuleState& ruleState = found->second;
        if (matches == (ruleState.alarm != 0)) {
            ruleState.isTurning = false;
        } else if (!ruleState.isTurning) {
            ruleState.isTurning = true; // It takes a second report to raise or clear the alarm.
        } else if (matches) {
            ruleState.isTurning = false;
            api::Event event = events::eventOf(
                api::Event::THRESHOLD,
                Text::phrase("%1: %2 matches %3.").arg(name, fleet::titleOf(device), m_texts[name]), device.eid);
            event.set_subject(name.toStdString());
            ruleState.alarm = m_log.raise(event, now);
        } else {
            m_log.clear(ruleState.alarm, now);
            ruleState = {};
        }
        if (ruleState.alarm == 0 && !ruleState.isTurning)
            m_ruleStates.erase(found);
    }
}

} // namespace meshdeck::monitoring
