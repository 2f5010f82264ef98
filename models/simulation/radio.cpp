#include "models/simulation/radio.h"

#include <cmath>

namespace meshdeck::simulation {
namespace {

/// Preamble, 802.15.4 with its security, 6LoWPAN, RPL and UDP.
constexpr std::size_t headerBytes = 100;
/// Backoff, turnaround and acknowledgement of a unicast frame, as bytes so that it shrinks with the bit rate.
constexpr std::size_t accessBytes = 200;
/// In the border router and the device together, for each way.
constexpr Duration endpointDelay = 105ms;
constexpr int attemptsOnLink = 4;
constexpr Duration loadMemory = 5s;

/// MPL sends each message three times, with Trickle intervals that double. In a cell, the parent and up to three
/// children are heard; the others hold back.
constexpr int repeats = 3;
constexpr std::size_t repeatersInCell = 4;
constexpr Duration firstTrickleInterval = 1s;

} // namespace

Radio::Radio(const std::vector<Node>& nodes, Rng& rng, std::uint32_t bitRate, Hooks hooks)
    : m_nodes(nodes), m_rng(rng), m_bitRate(bitRate), m_hooks(std::move(hooks)),
      m_cells(nodes.size() + (nodes.empty() ? 0 : nodes.back().mesh + 1))
{
}

Radio::CellId Radio::cellAbove(std::uint32_t device) const
{
    return m_nodes[device].parent.value_or(static_cast<CellId>(m_nodes.size()) + m_nodes[device].mesh);
}

std::vector<std::uint32_t> Radio::linksFrom(std::uint32_t device) const
{
    std::vector<std::uint32_t> links;
    for (std::optional<std::uint32_t> hop = device; hop; hop = m_nodes[*hop].parent)
        links.push_back(*hop);
    return links;
}

Duration Radio::airtimeOf(std::size_t bytes) const
{
    return Duration(8000 * (bytes + headerBytes) / m_bitRate);
}

double Radio::collisionChance(Cell& cell, Uptime now) const
{
    cell.load *= std::exp(std::chrono::duration<double>(cell.loadAt - now) / loadMemory);
    cell.loadAt = now;
    return 0.05 + 0.3 * std::min(cell.load, 1.0);
}

Deadline Radio::occupy(Cell& cell, Duration airtime, Uptime now)
{
    while (!cell.queue.empty() && cell.queue.front() <= now)
        cell.queue.pop_front();
    if (cell.queue.size() >= queueLength) {
        ++m_overflows;
        return {};
    }
    cell.load += std::chrono::duration<double>(airtime) / loadMemory;
    return cell.queue.emplace_back((cell.queue.empty() ? now : cell.queue.back()) + airtime);
}

void Radio::crossNextLink(const std::shared_ptr<Datagram>& datagram, Uptime now)
{
    if (datagram->links.empty()) {
        datagram->arrive(datagram->device, now + endpointDelay);
        return;
    }
    const std::uint32_t child = datagram->links.back();
    datagram->links.pop_back();
    Cell& cell = m_cells[cellAbove(child)];
    const double chance = m_hooks.isOn(child) ? collisionChance(cell, now) : 1;
    int failures = 0;
    while (failures < attemptsOnLink && m_rng.chance(chance))
        ++failures;
    const Deadline sent =
        occupy(cell, std::min(failures + 1, attemptsOnLink) * airtimeOf(datagram->bytes + accessBytes), now);
    if (!sent || failures == attemptsOnLink)
        return;
    const bool nextIsLast = datagram->isDownlink && datagram->links.size() == 1;
    const Uptime next = *sent + (nextIsLast ? m_hooks.sleepOf(datagram->device, *sent) : 0s);
    m_events.emplace(next, std::bind_front(&Radio::crossNextLink, this, datagram));
}

void Radio::sendUp(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now)
{
    std::vector<std::uint32_t> links = linksFrom(device);
    std::ranges::reverse(links);
    crossNextLink(std::make_shared<Datagram>(Datagram{device, bytes, std::move(arrive), std::move(links)}), now);
}

void Radio::sendDown(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now)
{
    const auto datagram =
        std::make_shared<Datagram>(Datagram{device, bytes, std::move(arrive), linksFrom(device), true});
    const Duration sleep = datagram->links.size() == 1 ? m_hooks.sleepOf(device, now) : 0s;
    m_events.emplace(now + sleep, std::bind_front(&Radio::crossNextLink, this, datagram));
}

void Radio::flood(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now)
{
    m_children.resize(m_cells.size());
    for (std::vector<std::uint32_t>& children : m_children)
        children.clear();
    for (std::uint32_t node = 0; node < m_nodes.size(); ++node)
        m_children[cellAbove(node)].push_back(node);
    const auto made = std::make_shared<Flood>(Flood{bytes, std::move(arrive), std::vector<bool>(m_nodes.size())});
    repeatIn(cellAbove(linksFrom(device).back()), made, now);
}

void Radio::repeatIn(CellId cell, const std::shared_ptr<Flood>& flood, Uptime now)
{
    if (m_children[cell].empty())
        return;
    for (std::size_t repeater = 0; repeater < std::min(m_children[cell].size() + 1, repeatersInCell); ++repeater) {
        for (int repeat = 0; repeat < repeats; ++repeat) {
            const Duration interval = firstTrickleInterval * (1 << repeat);
            const Uptime time = now + interval - firstTrickleInterval + m_rng.between(interval / 2, interval);
            m_events.emplace(time, std::bind_front(&Radio::broadcast, this, cell, flood, repeater == 0));
        }
    }
}

void Radio::broadcast(CellId cell, const std::shared_ptr<Flood>& flood, bool isFromParent, Uptime now)
{
    const double chance = collisionChance(m_cells[cell], now);
    const Deadline sent = occupy(m_cells[cell], airtimeOf(flood->bytes), now);
    // A child can only pass on what it has. Its siblings are farther from each other than from their parent.
    if (!sent || (!isFromParent && std::ranges::none_of(m_children[cell], [&](std::uint32_t child) {
            return bool{flood->hasArrived[child]};
        })))
        return;
    for (const std::uint32_t child : m_children[cell]) {
        if (flood->hasArrived[child] || !m_hooks.isOn(child) || m_rng.chance(isFromParent ? chance : 0.7))
            continue;
        flood->hasArrived[child] = true;
        flood->arrive(child, *sent + endpointDelay + m_hooks.sleepOf(child, *sent));
        repeatIn(child, flood, *sent);
    }
}

void Radio::advance(Uptime now)
{
    while (!m_events.empty() && m_events.begin()->first <= now) {
        const auto event = m_events.extract(m_events.begin());
        event.mapped()(event.key());
    }
}

} // namespace meshdeck::simulation
