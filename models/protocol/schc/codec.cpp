#include "models/protocol/schc/codec.h"

#include "models/protocol/schc/matching.h"

namespace meshdeck::schc {

namespace {

template <typename Sink>
bool applyPlan(const CompiledRule& plan, const Packet& packet, Sink& sink)
{
    sink.put(plan.id.value, plan.id.bits);
    Matching matching(plan, packet, sink);
    for (const CompiledField& step : plan.open) {
        if (!matching.apply(step))
            return false;
    }
    return !matching.leftOver();
}

bool fitsIpHeaders(const CompiledRule& plan, const Packet& packet)
{
    for (std::size_t index = 0; hasIp(plan.stack) && index < word::coap; ++index) {
        if ((packet.words[index] & plan.mask[index]) != plan.wanted[index])
            return false;
    }
    return true;
}

/// The size in bits, or SIZE_MAX if the plan does not match, which leaves rubbish in the buffer.
std::size_t writeByPlan(const CompiledRule& plan, const Packet& packet, std::uint8_t* buffer)
{
    BitWriter writer(buffer);
    if (!applyPlan(plan, packet, writer))
        return SIZE_MAX;
    writer.put(packet.payload);
    return writer.bits();
}

[[gnu::noinline]] bool beats(const CompiledRule& plan, const Packet& packet, std::size_t fewest)
{
    BitCounter size{8 * packet.payload.size()};
    return applyPlan(plan, packet, size) && size.bits < fewest;
}

} // namespace

Codec::Codec(RuleSet set) : m_set(std::move(set))
{
    for (std::size_t index = 0; index < m_set.rules.size(); ++index) {
        const Rule& rule = m_set.rules[index];
        if (rule.nature == Nature::NoCompression &&
            (!m_uncompressed || rule.id.bits < m_set.rules[*m_uncompressed].id.bits))
            m_uncompressed = index;
        m_plans.push_back({CompiledRule::of(rule, Direction::Up), CompiledRule::of(rule, Direction::Down)});
        for (std::size_t way = 0; way < 2; ++way) {
            Result<CompiledRule>& plan = m_plans.back().at(way);
            if (!plan)
                continue;
            plan->rule = index;
            std::vector<RulesOfStack>& shelves = m_shelves.at(way);
            const auto found = std::ranges::find(shelves, plan->stack, &RulesOfStack::stack);
            RulesOfStack& shelf = found == shelves.end() ? shelves.emplace_back(RulesOfStack{plan->stack}) : *found;
            const auto place = std::ranges::upper_bound(shelf.plans, plan->leastBits, {}, &CompiledRule::leastBits);

            shelf.plans.insert(place, *plan);
        }
    }
    for (std::vector<RulesOfStack>& shelves : m_shelves) {
        for (RulesOfStack& shelf : shelves)
            shelf.prefilters = PrefilterIndex(shelf.plans);
    }
}

[[gnu::flatten]] std::optional<Codec::Used> Codec::compress(Direction direction, ByteView packet, Bytes& into) const
{
    // A step adds at most a length of 28 bits and a number padded to 64.
    const auto makeRoom = [&](std::size_t steps) {
        into.resize(sizeof(RuleId::value) + 12 * steps + packet.size() + BitWriter::slack);
    };
    std::optional<Used> used;
    std::size_t fewest = SIZE_MAX;
    for (const RulesOfStack& shelf : m_shelves[static_cast<std::size_t>(direction)]) {
        Packet parsed;
        if (!parsed.parse(shelf.stack, direction, packet))
            continue;
        const std::uint64_t key = RulePrefilter::keyOf(parsed);
        const std::size_t payloadBits = 8 * parsed.payload.size();
        for (const auto& [prefilter, place] : shelf.prefilters.candidatesFor(key)) {
            if (!prefilter.passes(key))
                continue;
            const CompiledRule& plan = shelf.plans[place];
            if (plan.leastBits + payloadBits >= fewest)
                break;
            // The first to match is mostly the only one, so it is written as it is tried.
            if (!fitsIpHeaders(plan, parsed) || (used && !beats(plan, parsed, fewest)))
                continue;
            makeRoom(plan.open.size());
            fewest = writeByPlan(plan, parsed, into.data());
            if (fewest != SIZE_MAX)
                used = {plan.rule, parsed.payload.size()};
        }
    }
    if (const RuleId id = m_uncompressed ? m_set.rules[*m_uncompressed].id : RuleId();
        m_uncompressed && id.bits + 8 * packet.size() < fewest) {
        used = {*m_uncompressed, packet.size()};
        makeRoom(0);
        BitWriter writer(into.data());
        writer.put(id.value, id.bits);
        writer.put(packet);
        fewest = writer.bits();
    }
    into.resize(used ? (fewest + 7) / 8 : 0);
    return used;
}

Result<Bytes> Codec::compress(Direction direction, ByteView packet) const
{
    if (Bytes compressed; compress(direction, packet, compressed))
        return compressed;
    return fail(Text::tr("No rule matches, and there is no no-compression rule."));
}

} // namespace meshdeck::schc
