#include "models/pm/flow_table.h"

#include "models/base/text.h"
#include "models/pm/path.h"
#include <ranges>

namespace meshdeck::pm {
namespace {

constexpr int sparklineLength = 60;
/// An alarm clears at this share of its threshold, so that it does not flap.
constexpr double clearingShare = 0.6;

/// Empty if the flow is within its limits.
Phrase complaintOf(const api::Flow& flow, const Config& limits, double share)
{
    if (!flow.problem().empty())
        return Phrase::verbatim(toText(flow.problem()));
    const auto fault = std::ranges::find_if(flow.segments(), &api::Segment::at_fault);
    const api::Segment& where = fault == flow.segments().end() ? flow.recent() : *fault;
    const Phrase from = where.from().empty() ? Text::phrase("this proxy") : Phrase::verbatim(toText(where.from()));
    const Phrase to = where.to().empty() ? Text::phrase("this proxy") : Phrase::verbatim(toText(where.to()));
    if (const double loss = lossOf(flow.recent()); limits.lossAlarm > 0 && loss >= share * limits.lossAlarm)
        return Text::phrase("%1% of the packets are lost, most of them between %2 and %3.")
            .arg(QString::number(loss, 'f', 0), from, to);
    if (const double delay = delayOf(flow.recent()); limits.delayAlarm > 0 && delay >= share * limits.delayAlarm)
        return Text::phrase("A round trip takes %1 ms. The worst segment is from %2 to %3.")
            .arg(QString::number(delay, 'f', 0), from, to);
    return {};
}

} // namespace

FlowTable::FlowTable(const Config& config, events::EventLog& log, const std::vector<api::Flow>& stored)
    : m_config(config), m_log(log)
{
    for (const api::Flow& flow : stored) {
        m_entries[flow.id()].record = flow;
        m_entries[flow.id()].record.clear_alarm();
        m_lastId = std::max(m_lastId, flow.id());
        if (flow.role() != api::Flow::PROBE)
            m_tracked[identityOf(flow)] = flow.id();
    }
    for (const auto& [id, alarm] : log.open()) {
        if (api::Flow* flow =
                alarm.kind() == api::Event::PATH ? record(toText(alarm.subject()).toULongLong()) : nullptr)
            flow->set_alarm(id);
    }
}

FlowTable::~FlowTable()
{
    for (const auto& [id, entry] : m_entries) {
        if (entry.point)
            entry.point->onTiming = nullptr;
    }
}

FlowTable::Identity FlowTable::identityOf(const api::Flow& flow)
{
    // A flow at the service's endpoint is known by its client, and one that the proxy makes by its server.
    const bool isOutgoing = flow.role() == api::Flow::PROXY_ORIGIN;
    return {flow.role(), isOutgoing ? "" : flow.client(),
            isOutgoing || flow.role() == api::Flow::END_TO_END ? flow.server() : flow.name(), flow.inner()};
}

const FlowTable::Entry* FlowTable::find(const Identity& identity) const
{
    const auto found = m_tracked.find(identity);
    return found == m_tracked.end() ? nullptr : &m_entries.at(found->second);
}

api::Flow* FlowTable::record(std::uint64_t id)
{
    return m_entries.contains(id) ? &m_entries.at(id).record : nullptr;
}

std::uint64_t FlowTable::add(api::Flow flow, Now now)
{
    if (m_entries.size() >= maxFlows) {
        const auto worth = [](const auto& item) {
            const Entry& entry = item.second;
            return std::tuple(entry.record.probe().running() || entry.record.parent() != 0, entry.record.has_probe(),
                              std::max(entry.record.last_ms(), entry.point ? unixMillis(entry.point->lastSeen()) : 0));
        };
        remove(std::ranges::min_element(m_entries, {}, worth)->first, now);
    }
    flow.set_id(++m_lastId);
    m_entries[m_lastId].record = std::move(flow);
    save(m_lastId);
    return m_lastId;
}

void FlowTable::attach(std::uint64_t id, std::shared_ptr<MeasurementPoint> point)
{
    Entry& entry = m_entries.at(id);
    if (entry.point) {
        addTotals(entry.record, entry.point->totals());
        entry.point->onTiming = nullptr;
    }
    entry.charted = {};
    entry.point = std::move(point);
    entry.point->onTiming = [&entry](const FlowCounter::Timing& timing) {
        for (StepTotals& stretch : entry.stretches)
            stretch.delays.add(timing.delay);
    };
}

void FlowTable::track(const api::Flow& identity, std::shared_ptr<MeasurementPoint> point, Now now)
{
    const Entry* known = find(identityOf(identity));
    const std::uint64_t id = known ? known->record.id() : add(identity, now);
    m_tracked[identityOf(identity)] = id;
    record(id)->MergeFrom(identity);
    attach(id, std::move(point));
}

void FlowTable::remove(std::uint64_t id, Now now)
{
    const auto node = m_entries.extract(id);
    if (!node)
        return;
    const Entry& entry = node.mapped();
    if (entry.point)
        entry.point->onTiming = nullptr;
    if (entry.record.alarm() != 0)
        m_log.clear(entry.record.alarm(), now);
    m_tracked.erase(identityOf(entry.record));
    m_changes.removed.push_back(id);
    if (const auto inner = m_entries.find(id + 1); inner != m_entries.end() && inner->second.record.parent() == id)
        remove(id + 1, now);
}

api::Flow FlowTable::figuresOf(const Entry& entry, Now now)
{
    api::Flow flow = entry.record;
    addTotals(flow, entry.point ? entry.point->totals() : Totals());
    flow.mutable_rtt_ms();
    if (!entry.point) { // It stands as it was stored.
        flow.set_live(flow.probe().running());
        return flow;
    }
    const MeasurementPoint& point = *entry.point;
    point.describe(flow);
    flow.set_live(flow.has_probe() ? flow.probe().running() : now.wall - point.lastSeen() < 5min);
    if (const api::Delay delay = point.delay(); delay.samples() > 0)
        *flow.mutable_rtt_ms() = delay;

    using Node = api::Segment;
    const auto clientKind = flow.role() == api::Flow::PROXY_ORIGIN ? Node::PROXY : Node::CLIENT;
    *flow.mutable_recent() = between(flow.client(), clientKind, flow.server(),
                                     flow.origin().empty() ? Node::SERVER : Node::PROXY, point.recent());
    flow.clear_segments();
    *flow.add_segments() = flow.recent();
    if (flow.role() == api::Flow::END_TO_END) {
        api::Segment near;
        *near.mutable_up() = flow.recent().up();
        *flow.mutable_segments(0) = between(flow.client(), Node::CLIENT, "", Node::PROXY, near);
        *flow.add_segments() = between("", Node::PROXY, flow.server(), Node::SERVER, flow.recent());
        *flow.mutable_segments(1)->mutable_up() = point.recentOnward();
        *flow.mutable_recent()->mutable_up() = combined(near.up(), point.recentOnward());
    }
    return flow;
}

api::Flow FlowTable::viewOf(const Entry& entry, Now now, std::set<std::uint64_t>* parts) const
{
    api::Flow flow = figuresOf(entry, now);
    const auto part = [&](const Identity& identity) -> std::optional<api::Flow> {
        const Entry* found = find(identity);
        if (!found || !found->point)
            return std::nullopt;
        if (parts && flow.probe().running())
            parts->insert(found->record.id());
        return figuresOf(*found, now);
    };
    if (entry.point && !flow.origin().empty()) {
        api::Segment& first = *flow.mutable_segments(0);
        const auto passing = flow.probe().end_to_end()
                                 ? part({api::Flow::END_TO_END, flow.client(), flow.origin(), false})
                                 : std::nullopt;
        const auto near = flow.inner() ? std::nullopt : part({api::Flow::PROXY_CLIENT, flow.client(), "", false});
        const auto far = near ? part({api::Flow::PROXY_ORIGIN, "", near->origin(), false}) : std::nullopt;
        if (passing) {
            first.mutable_round_trip()->Clear();
            *first.mutable_up() = passing->segments(0).up();
            *first.mutable_down() = remainder(first.down(), passing->recent().down());
            *first.mutable_rtt_ms() = remainder(first.rtt_ms(), passing->recent().rtt_ms());
            *flow.add_segments() =
                between(flow.server(), api::Segment::PROXY, flow.origin(), api::Segment::SERVER, passing->segments(1));
        } else if (far) {
            *flow.mutable_recent()->mutable_up() = *first.mutable_up() = near->recent().up();
            continueAtProxy(flow, *far);
        } else if (flow.inner() || flow.probe().end_to_end()) { // Nothing tells the two sides apart.
            first = between(flow.client(), api::Segment::CLIENT, flow.origin(), api::Segment::SERVER, first);
        } else {
            first.mutable_round_trip()->Clear();
            first.mutable_rtt_ms()->Clear();
            *flow.add_segments() = between(flow.server(), api::Segment::PROXY, flow.origin(), api::Segment::SERVER);
        }
    }
    judge(flow, limitsFor(flow, m_config));
    return flow;
}

std::vector<std::uint64_t> FlowTable::ids() const
{
    const auto keys = std::views::keys(m_entries);
    return {keys.begin(), keys.end()};
}

std::vector<api::Flow> FlowTable::list(Now now) const
{
    std::vector<api::Flow> flows;
    flows.reserve(m_entries.size());
    for (const auto& [id, entry] : m_entries)
        flows.push_back(viewOf(entry, now));
    sortByTrouble(flows);
    return flows;
}

Result<api::GetFlow::Reply> FlowTable::detail(std::uint64_t id, Now now) const
{
    if (!m_entries.contains(id))
        return fail(ErrorCode::NotFound, Text::tr("There is no flow %1.").arg(id));
    const Entry& entry = m_entries.at(id);
    api::GetFlow::Reply reply;
    *reply.mutable_detail()->mutable_flow() = viewOf(entry, now);
    for (const api::MarkedPacket& packet : entry.point ? entry.point->packets() : std::vector<api::MarkedPacket>())
        *reply.mutable_detail()->add_packets() = packet;
    if (const auto inner = m_entries.find(id + 1); inner != m_entries.end() && inner->second.record.parent() == id)
        *reply.mutable_inner() = viewOf(inner->second, now);
    return reply;
}

void FlowTable::chart(Entry& entry, const api::Flow& view, Now now)
{
    const Totals totals = entry.point->totals();
    api::PathPoint point = pointOf(totals, std::exchange(entry.charted, totals), view, now.wall);
    point.set_alarm(entry.record.alarm() != 0);
    if (entry.point->timeouts() < MeasurementPoint::timeoutsForDead)
        *point.mutable_rtt_ms() = view.recent().rtt_ms();
    if (view.segments_size() > 1) { // Blocks end at other times on each segment.
        *point.mutable_up() = view.recent().up();
        *point.mutable_down() = view.recent().down();
    }
    m_changes.points.push_back({view.id(), 0, point});
    for (std::size_t tier = 1; StepTotals & stretch : entry.stretches) {
        stretch.add(point);
        const bool isOver = now.wall - fromUnixMillis(stretch.point.time_ms()) >= tiers[tier].step;
        if (isOver)
            m_changes.points.push_back({view.id(), tier, std::exchange(stretch, {}).result()});
        ++tier;
    }
    m_moved.insert(view.id());

    auto& sparkline = *entry.record.mutable_sparkline();
    sparkline.Add(static_cast<float>(lossOf(view.recent())));
    if (sparkline.size() > sparklineLength)
        sparkline.erase(sparkline.begin());
}

void FlowTable::watch(Entry& entry, const api::Flow& view, bool mayAlarm, Now now)
{
    const std::uint64_t open = entry.record.alarm();
    if (open != 0 && view.live() && view.recent().health() == api::Segment::UNKNOWN) // It has only just resumed.
        return;
    const Phrase complaint = mayAlarm && view.live()
                                 ? complaintOf(view, limitsFor(view, m_config), open != 0 ? clearingShare : 1)
                                 : Phrase();
    if (open != 0 && complaint.isEmpty()) {
        m_log.clear(open, now);
        entry.record.clear_alarm();
    } else if (open == 0 && !complaint.isEmpty()) {
        const QString name = toText(view.name().empty() ? view.client() + " → " + view.server() : view.name());
        const auto eid = Eui64::parse(view.eid());
        api::Event alarm = events::eventOf(api::Event::PATH, Text::phrase("%1: %2").arg(name, complaint),
                                           eid ? std::optional(*eid) : std::nullopt);
        alarm.set_subject(std::to_string(view.id()));
        entry.record.set_alarm(m_log.raise(alarm, now));
    }
}

Deadline FlowTable::advance(Now now)
{
    if (m_entries.empty() || now.running < m_nextTick)
        return m_entries.empty() ? Deadline() : m_nextTick;
    m_nextTick = now.running + tiers[0].step;
    ++m_ticks;

    std::set<std::uint64_t> parts; // A probe's alarm speaks for the flows on its path.
    std::vector<std::pair<Entry*, api::Flow>> views;
    for (auto& [id, entry] : m_entries) {
        if (entry.record.alarm() != 0 || entry.record.probe().running() ||
            (entry.point && entry.point->lastSeen() > entry.chartedTo))
            views.emplace_back(&entry, viewOf(entry, now, &parts));
    }
    for (const auto& [entry, view] : views) {
        watch(*entry, view, !parts.contains(view.id()) && view.parent() == 0 && view.probe().count() == 0, now);
        if (entry->point && entry->chartedTo != entry->point->lastSeen()) {
            entry->chartedTo = entry->point->lastSeen();
            chart(*entry, view, now);
        }
    }
    if (m_ticks % 5 == 0) {
        for (const std::uint64_t id : std::exchange(m_moved, {})) {
            for (std::size_t tier = 1; tier < tiers.size() && m_entries.contains(id); ++tier) {
                if (const StepTotals& stretch = m_entries.at(id).stretches[tier - 1]; stretch.point.time_ms() != 0)
                    m_changes.points.push_back({id, tier, stretch.result()});
            }
            save(id);
        }
    }
    return m_nextTick;
}

FlowTable::Changes FlowTable::takeChanges(Now now)
{
    for (const std::uint64_t id : std::exchange(m_unsaved, {})) {
        if (m_entries.contains(id))
            m_changes.flows.push_back(viewOf(m_entries.at(id), now));
    }
    return std::exchange(m_changes, {});
}

} // namespace meshdeck::pm
