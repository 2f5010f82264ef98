#include "models/monitoring/thresholds.h"

#include "models/base/listing.h"
#include "models/base/text.h"

#include <set>

namespace meshdeck::monitoring {
namespace {

/// Before the rule's name, in the subject of the alarm that it cannot be applied.
constexpr std::string_view brokenRule = "rule ";

} // namespace

Thresholds::Thresholds(fleet::Fleet& fleet, const fleet::FilterNames& names, events::EventLog& log, Rules rules,
                       Now now)
    : m_fleet(fleet), m_names(names), m_log(log), m_texts(std::move(rules))
{
    compile(now);
    for (const auto& [id, alarm] : log.open()) {
        if (alarm.kind() != api::Event::THRESHOLD)
            continue;
        Rule& rule = m_rules[toText(alarm.subject())];
        if (const auto eid = Eui64::parse(alarm.eid()))
            rule.devices[*eid].matches = true;
        else
            rule.isBroad = true;
    }
    for (auto& [name, rule] : m_rules) {
        if (rule.isBroad && rule.filter) { // Its devices are not stored, so their last reports have to do.
            for (const fleet::Device& device : fleet.devices().all()) {
                if (device.wasHeard() && rule.filter->matches(device))
                    rule.devices[device.eid].matches = true;
            }
        }
        rule.matching = rule.devices.size();
    }
    fleet.listen(fleet::ReportListener::Thresholds, [this](const fleet::Device& device, const fleet::Heard& heard) {
        if (heard.kind == fleet::MessageKind::Report)
            hear(device, heard.now);
    });
}

Result<> Thresholds::setRules(const Rules& rules, Now now)
{
    if (std::cmp_greater(rules.size(), maxRules))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 alarm rules.").arg(maxRules));
    for (const auto [name, text] : rules.asKeyValueRange()) {
        if (m_texts.contains(name) && m_texts[name] == text)
            continue;
        if (Result<> titled = checkTitle(name); !titled)
            return titled;
        if (text.trimmed().isEmpty())
            return fail(Text::tr("A rule needs a filter, such as rssi<-90."));
        if (const auto filter = query::Filter::parse(text, now.wall, m_names); !filter)
            return fail(filter);
    }
    m_texts = rules;
    compile(now);
    return {};
}

void Thresholds::followRenamedGroups(const fleet::ConfigGroups& before, Now now)
{
    for (QString& text : m_texts)
        text = query::withGroupsRenamed(text, before, m_names.groups);
    compile(now);
}

void Thresholds::compile(Now now)
{
    std::erase_if(m_rules, [this](const auto& entry) { return !m_texts.contains(entry.first); });
    std::set<std::string> broken;
    for (const auto [name, text] : m_texts.asKeyValueRange()) {
        const auto filter = query::Filter::parse(text, now.wall, m_names);
        m_rules[name].filter = filter ? std::optional(*filter) : std::nullopt;
        if (filter)
            continue;
        api::Event alarm =
            events::eventOf(api::Event::SERVICE,
                            Text::phrase("The alarm rule %1 cannot be applied. %2").arg(name, filter.error().message));
        alarm.set_subject(std::string(brokenRule) + name.toStdString());
        broken.insert(alarm.subject());
        m_log.raiseUnlessOpen(alarm, now);
    }
    m_log.clearEach(
        api::Event::SERVICE,
        [&](const api::Event& alarm) {
            return alarm.subject().starts_with(brokenRule) && !broken.contains(alarm.subject());
        },
        now);
    m_log.clearEach(
        api::Event::THRESHOLD, [this](const api::Event& alarm) { return !m_texts.contains(toText(alarm.subject())); },
        now);
}

api::Event Thresholds::alarmFor(const QString& name, const fleet::Device& device) const
{
    api::Event alarm = events::eventOf(
        api::Event::THRESHOLD, Text::phrase("%1: %2 matches %3.").arg(name, fleet::titleOf(device), m_texts[name]),
        device.eid);
    alarm.set_subject(name.toStdString());
    return alarm;
}

api::Event Thresholds::alarmForAll(const QString& name, const Rule& rule) const
{
    api::Event alarm = events::eventOf(
        api::Event::THRESHOLD,
        Text::phrase("%1: %2 devices match %3.").arg(name, Phrase::Count{rule.matching}, m_texts[name]));
    alarm.set_subject(name.toStdString());
    alarm.set_devices(static_cast<std::uint32_t>(rule.matching));
    alarm.set_filter(m_texts[name].toStdString());
    return alarm;
}

void Thresholds::hear(const fleet::Device& device, Now now)
{
    for (auto& [name, rule] : m_rules) {
        if (!rule.filter)
            continue;
        const bool matches = rule.filter->matches(device);
        const auto found = matches ? rule.devices.try_emplace(device.eid).first : rule.devices.find(device.eid);
        if (found == rule.devices.end())
            continue;
        DeviceState& state = found->second;
        if (matches == state.matches) {
            state.isTurning = false;
        } else if (!state.isTurning) {
            state.isTurning = true; // It takes a second report to raise or clear the alarm.
        } else {
            state = {.matches = matches};
            noteTurn(name, rule, device, matches, now);
        }
        if (!state.matches && !state.isTurning)
            rule.devices.erase(found);
    }
}

void Thresholds::noteTurn(const QString& name, Rule& rule, const fleet::Device& device, bool matches, Now now)
{
    rule.matching = matches ? rule.matching + 1 : rule.matching - 1;
    if (rule.isBroad)
        return;
    if (!matches)
        m_log.clearIfOpen(api::Event::THRESHOLD, name.toStdString(), device.eid.toStdString(), now);
    else if (rule.matching <= maxAlarmsOfRule)
        m_log.raiseUnlessOpen(alarmFor(name, device), now);
    else
        review(name, rule, now);
}

/// Gives the rule either one alarm, or one for each of its devices.
void Thresholds::review(const QString& name, Rule& rule, Now now)
{
    const std::string subject = name.toStdString();
    // The gap between the two keeps it from going back and forth.
    rule.isBroad = rule.matching > (rule.isBroad ? maxAlarmsOfRule / 2 : maxAlarmsOfRule);
    if (!rule.isBroad) {
        m_log.clearIfOpen(api::Event::THRESHOLD, subject, {}, now);
        for (const auto& [eid, state] : rule.devices) {
            if (const fleet::Device* device = state.matches ? m_fleet.find(eid) : nullptr)
                m_log.raiseUnlessOpen(alarmFor(name, *device), now);
        }
        return;
    }
    const api::Event wanted = alarmForAll(name, rule);
    const api::Event* open = m_log.findOpen(api::Event::THRESHOLD, subject);
    if (!open) {
        m_log.raise(wanted, now);
        m_log.clearEach(
            api::Event::THRESHOLD,
            [&](const api::Event& alarm) { return alarm.subject() == subject && !alarm.eid().empty(); }, now);
    } else if (open->devices() != wanted.devices() || open->filter() != wanted.filter()) {
        m_log.update(open->id(), [&](api::Event& alarm) {
            events::reword(alarm, wanted);
            alarm.set_filter(wanted.filter());
        });
    }
}

Deadline Thresholds::advance(Now now)
{
    if (m_rules.empty())
        return {};
    if (now.running < m_nextSweep)
        return m_nextSweep;

    compile(now); // Groups and areas change.
    std::size_t looked = 0;
    for (auto& [name, rule] : m_rules) {
        looked += rule.devices.size();
        std::vector<Eui64> gone;
        for (const auto& [eid, state] : rule.devices) {
            if (const fleet::Device* device = m_fleet.find(eid); !device || device->retired)
                gone.push_back(eid);
        }
        for (const Eui64 eid : gone) {
            rule.matching -= rule.devices.extract(eid).mapped().matches ? 1U : 0U;
            m_log.clearIfOpen(api::Event::THRESHOLD, name.toStdString(), eid.toStdString(), now);
        }
        review(name, rule, now);
    }
    m_nextSweep = now.running + 10s + Duration(looked / 20);
    return m_nextSweep;
}

} // namespace meshdeck::monitoring
