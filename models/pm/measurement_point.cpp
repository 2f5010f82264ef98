#include "models/pm/measurement_point.h"

namespace meshdeck::pm {
namespace {

constexpr std::size_t recentDelays = 32;
constexpr std::size_t keptPackets = 256;

} // namespace

void MeasurementPoint::Window::note(const LossCount& total, std::int64_t size)
{
    if (total == m_totals.back())
        return;
    if (total.expected == m_totals.back().expected && m_totals.size() > 1)
        m_totals.pop_back();
    m_totals.push_back(total);
    while (total.expected - m_totals[1].expected >= size)
        m_totals.pop_front();
}

MeasurementPoint::MeasurementPoint(const Config& config, const Setup& setup)
    : counter(setup.block > 0 ? setup.block : config.block), m_config(config), m_setup(setup), m_marker(counter.block())
{
    counter.onTiming = [this](const FlowCounter::Timing& timing) {
        if (timing.includesIdle && (m_setup.seat == PointRole::Client || m_delays[0].count() > 0))
            return;
        if (!timing.includesIdle && m_delays[0].count() == 0)
            m_recentDelays.clear();
        m_delays[timing.includesIdle ? 1 : 0].add(timing.delay);
        m_recentDelays.push_back(timing.delay);
        if (m_recentDelays.size() > recentDelays)
            m_recentDelays.pop_front();
        if (onTiming)
            onTiming(timing);
    };
}

void MeasurementPoint::put(coap::Message& message, Mark mark) const
{
    // A figure that includes idle time says nothing about the network.
    const auto count = static_cast<double>(m_recentDelays.size());
    const Micros sum = std::reduce(m_recentDelays.begin(), m_recentDelays.end());
    const double average = m_delays[0].count() > 0 ? static_cast<double>(sum.count()) / 1000 / count : 0;
    mark.events = Mark::eventsFor(std::max(m_up.rise().percent(), m_down.rise().percent()), average, m_config);
    message.set(option(), mark.encode());
}

void MeasurementPoint::markRequest(coap::Message& request, Now now)
{
    put(request, m_marker.nextRequest(m_setup.pattern));
    observe(request, now);
}

void MeasurementPoint::hearResponse(const coap::Message& response, Now now)
{
    if (response.code != coap::Code::GatewayTimeout)
        m_timeouts = 0;
    if (const auto mark = Mark::of(response, option()))
        m_marker.hearResponse(*mark);
    observe(response, now);
}

std::optional<RequestMarks> MeasurementPoint::hearRequest(const coap::Message& request, Now now)
{
    observe(request, now);
    const auto mark = Mark::of(request, option());
    return mark ? std::optional(m_marker.hearRequest(*mark)) : std::nullopt;
}

void MeasurementPoint::markResponse(coap::Message& response, const RequestMarks& prompt, Now now)
{
    put(response, m_marker.nextResponse(prompt));
    keepPacket(PacketInfo::of(response, option(), now.precise()));
}

void MeasurementPoint::see(const PacketInfo& seen, Instant wall)
{
    if (counter.block() != block())
        restart();
    m_lastSeen = wall;
    if (!counter.take(seen))
        return;
    noteTotals();
    const bool isPeers = seen.isRequest() == (m_setup.seat == PointRole::Server);
    if (seen.mark) {
        keepPacket(seen);
        if (isPeers || m_packets[0].empty())
            m_peerMark = isPeers || m_setup.seat == PointRole::Observer ? *seen.mark : Mark{seen.mark->pattern};
    }
    if (isPeers && seen.mark)
        m_support = api::Flow::YES;
    else if (isPeers && m_support == api::Flow::UNKNOWN && seen.code < coap::Code::BadGateway)
        m_support = api::Flow::NO;
}

void MeasurementPoint::keepPacket(const PacketInfo& seen)
{
    auto& packets = m_packets[seen.isRequest() ? 1 : 0];
    packets.emplace_back(seen.time, *seen.mark);
    if (packets.size() > keptPackets)
        packets.pop_front();
}

void MeasurementPoint::giveUp(Instant wall)
{
    m_lastSeen = wall;
    ++m_timeouts;
    counter.giveUp();
    noteTotals();
}

void MeasurementPoint::restart()
{
    counter.restart(block());
    m_marker = Marker(block());
}

void MeasurementPoint::noteTotals()
{
    const Totals now = totals();
    m_up.note(now.up, 2 * block());
    m_onward.note(now.onward, 2 * block());
    m_down.note(now.down, 2 * block());
    m_roundTrip.note(now.roundTrip, 64);
}

Totals MeasurementPoint::totals() const
{
    Totals known = counter.totals();
    if (m_setup.endsAtProxy)
        known.onward = {};
    if (m_setup.seat == PointRole::Client)
        known.up = std::exchange(known.onward, {});
    if (m_setup.seat == PointRole::Server || (m_setup.seat == PointRole::Observer && m_delays[0].count() == 0))
        known.roundTrip = {}; // The answers may take another way.
    return known;
}

api::Segment MeasurementPoint::recent() const
{
    Delays delays;
    for (const Micros delay : m_recentDelays)
        delays.add(delay);
    api::Segment segment;
    *segment.mutable_up() = m_up.rise().toLoss();
    *segment.mutable_down() = m_down.rise().toLoss();
    *segment.mutable_round_trip() = m_roundTrip.rise().toLoss();
    *segment.mutable_rtt_ms() = delays.toDelay(m_delays[0].count() == 0);
    return segment;
}

api::Delay MeasurementPoint::delay() const
{
    return m_delays[0].count() > 0 ? m_delays[0].toDelay() : m_delays[1].toDelay(true);
}

void MeasurementPoint::describe(api::Flow& flow) const
{
    if (m_support != api::Flow::UNKNOWN)
        flow.set_pm_support(m_support);
    flow.set_pattern(static_cast<std::uint32_t>(m_peerMark.pattern));
    flow.set_loss_level(m_peerMark.lossLevel());
    flow.set_delay_level(m_peerMark.delayLevel());
    flow.set_problem(problem.toStdString());
    flow.set_origin(origin);
    flow.set_last_ms(std::max(flow.last_ms(), unixMillis(m_lastSeen)));
}

std::vector<api::MarkedPacket> MeasurementPoint::packets() const
{
    std::vector<api::MarkedPacket> all;
    for (const bool isRequest : {true, false}) {
        for (const auto& [time, mark] : m_packets[isRequest ? 1 : 0]) {
            api::MarkedPacket& packet = all.emplace_back();
            packet.set_time_us(time.count());
            packet.set_request(isRequest);
            packet.set_square(mark.square);
            packet.set_spin(mark.spin);
            packet.set_events(mark.events);
        }
    }
    std::ranges::stable_sort(all, {}, &api::MarkedPacket::time_us);
    return all;
}

} // namespace meshdeck::pm
