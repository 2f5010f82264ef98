#include "models/pm/flow_counter.h"

namespace meshdeck::pm {
namespace {

/// It compares 32 at a time without a branch, which the compiler vectorises. Each packet of a capture comes here.
bool holdsKey(std::span<const std::uint32_t> keys, std::uint32_t key)
{
    constexpr std::size_t stride = 32;
    std::uint32_t matches = 0;
    for (; keys.size() >= stride; keys = keys.subspan(stride)) {
        for (const std::uint32_t held : keys.first<stride>())
            matches += held == key ? 1U : 0U;
    }
    return matches > 0 || std::ranges::find(keys, key) != keys.end();
}

} // namespace

bool FlowCounter::isDuplicate(Side& side, std::uint32_t key)
{
    if (holdsKey(side.keys, key))
        return true;
    side.keys.resize(std::min(side.keys.size() + 1, memory));
    side.keys[side.seen++ % memory] = key;
    return false;
}

/// Gives how many IDs were skipped.
std::int64_t FlowCounter::followId(Side& side, const PacketInfo& seen)
{
    IdTrack& track = side.ids[seen.type == coap::Type::Acknowledgement ? 1 : 0];
    const int step = track.highest ? static_cast<std::int16_t>(seen.id - *track.highest) : 1;
    const bool jumps = step > 4 * m_block || step < -m_block;
    if (jumps && track.calmSteps >= 4 && side.wave) { // The sender has started again.
        side.wave->finish();
        side.wave.reset();
        ++m_totals.discardedBlocks;
    }
    track.calmSteps = jumps ? 0 : std::min(track.calmSteps + 1, 4);
    if (jumps || step > 0)
        track.highest = seen.id;
    return jumps || step == 0 ? SquareWave::unknownGap : std::max(step - 1, 0);
}

bool FlowCounter::take(const PacketInfo& seen)
{
    Side& side = seen.isRequest() ? m_up : m_down;
    if (isDuplicate(side, seen.key())) {
        ++m_totals.duplicates;
        for (Request& request : m_pending)
            request.isRepeated |= seen.isRequest() && request.seen.id == seen.id;
        return false;
    }

    const std::int64_t skipped = followId(side, seen);
    const std::int64_t place = seen.isRequest() ? 0 : matchResponse(seen);
    if (seen.isRequest()) {
        if (m_pending.size() == memory) {
            settleRequests(m_pending.front().place);
            m_pending.pop_front();
        }
        m_pending.push_back({seen, ++m_requests});
        m_down.gaps += skipped % SquareWave::unknownGap; // A server may have made its wave from the client's.
    }
    if (place == 0 || (m_unsolicited > 0 && seen.type != coap::Type::Acknowledgement))
        side.gaps += skipped;
    if (seen.mark)
        takeMark(side, seen, place);
    boundOnwardLoss();
    return true;
}

std::int64_t FlowCounter::matchResponse(const PacketInfo& seen)
{
    const auto request = std::find_if(m_pending.rbegin(), m_pending.rend(), [&](const Request& asked) {
        return seen.type == coap::Type::Acknowledgement ? asked.seen.id == seen.id : asked.seen.token == seen.token;
    });
    if (request == m_pending.rend() || request->isAnswered) {
        ++m_unsolicited;
        return 0;
    }
    request->isAnswered = true;
    settleRequests(request->place);
    m_down.gaps += std::max<std::int64_t>(request->place - m_highestAnswered - 1, 0) + (seen.mark ? 0 : 1);
    m_highestAnswered = std::max(m_highestAnswered, request->place);
    if (seen.code != coap::Code::GatewayTimeout) { // That is a proxy's word for a loss.
        --m_totals.roundTrip.lost;
        if (!request->isRepeated && onTiming) // Otherwise it may answer either copy.
            onTiming({seen.time - request->seen.time, request->seen.key()});
    }
    return request->place;
}

void FlowCounter::settleRequests(std::int64_t upTo)
{
    const std::int64_t more = std::max<std::int64_t>(upTo - m_totals.roundTrip.expected, 0);
    m_totals.roundTrip += {more, more};
}

void FlowCounter::takeMark(Side& side, const PacketInfo& seen, std::int64_t place)
{
    const Mark& mark = *seen.mark;
    if (!side.wave || side.wave->pattern() != mark.pattern) {
        side.wave.emplace(m_block, mark.pattern);
        side.wave->onBlock = [this, isUp = seen.isRequest()](const auto& block) { takeBlock(isUp, block); };
        side.wave->onMarkPeriod = [this](Micros period) { timeOneWay(period); };
    }
    side.wave->take({mark.square, seen.time, seen.key(), place, side.gaps});
    const bool isSpinEdge = side.spin && *side.spin != mark.spin;
    side.spin = mark.spin;
    if (isSpinEdge) {
        if (side.spinEdge)
            timeOneWay(seen.time - *side.spinEdge);
        side.spinEdge = seen.time;
    }
}

void FlowCounter::timeOneWay(Micros period) const
{
    if (onTiming && (m_up.seen == 0 || m_down.seen == 0))
        onTiming({period, 0, true});
}

/// The server sends one response for each request that reaches it. So between two edges of its wave, the requests that
/// passed here and the responses that it sent differ by what was lost on the way there.
void FlowCounter::takeBlock(bool isUp, const SquareWave::Block& block)
{
    if (isUp)
        m_totals.up += block.tally;
    else
        m_totals.down += block.tally;
    m_totals.discardedBlocks += block.isDiscarded ? 1 : 0;
    if (!isUp) {
        constexpr int patience = 8; // Edges; after that an error of a few packets is better than no figure.
        if (block.tally.expected == 0)
            m_anchor = {};
        m_anchor.responsesSince += block.tally.expected;
        if (block.next.place > 0 && (block.endsCleanly || ++m_anchor.edgesSince >= patience)) {
            const std::int64_t requests = block.next.place - m_anchor.place;
            if (m_anchor.place > 0 && m_anchor.unsolicited == m_unsolicited)
                m_totals.onward +=
                    {requests, std::max(std::min(requests - m_anchor.responsesSince, block.next.gaps - m_anchor.gaps),
                                        -m_totals.onward.lost)};
            m_anchor = {block.next.place, m_unsolicited, block.next.gaps};
        }
    }
    if (onBlock)
        onBlock(isUp, block);
}

void FlowCounter::restart(int block)
{
    m_block = block;
    m_up.wave.reset();
    m_down.wave.reset();
}

void FlowCounter::finish()
{
    for (Side* side : {&m_up, &m_down}) {
        if (side->wave)
            side->wave->finish();
    }
    boundOnwardLoss();
}

/// An edge that reordering or a restart has shifted looks like loss, but a request that was answered was not lost.
void FlowCounter::boundOnwardLoss()
{
    m_totals.onward.lost = std::min(m_totals.onward.lost, m_totals.roundTrip.lost);
}

} // namespace meshdeck::pm
