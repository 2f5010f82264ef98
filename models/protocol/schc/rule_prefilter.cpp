#include "models/protocol/schc/rule_prefilter.h"

namespace meshdeck::schc {

namespace {

constexpr Field pathField = fieldOf(coap::OptionNumber::UriPath);

std::uint64_t shapeOf(Field field)
{
    const auto number = static_cast<std::uint64_t>(field);
    return isOscore(field) ? 0 : number * number * 0x9E3779B1 >> 16;
}

std::uint64_t segmentKey(ByteView segment, unsigned position)
{
    std::uint64_t digest = 0;
    for (const std::uint8_t byte : segment.last(std::min<std::size_t>(segment.size(), 3)))
        digest = digest * 11 + byte;
    return ((digest + 37 * segment.size()) & 0xFF) << (8 * (position - 1));
}

} // namespace

RulePrefilter RulePrefilter::of(const CompiledRule& plan)
{
    RulePrefilter prefilter{plan.mask[word::coap] << 32, plan.wanted[word::coap] << 32};
    std::uint64_t shape = 0;
    bool hasOneShape = true;
    for (const CompiledField& step : plan.steps) {
        shape += isOption(step.field) ? shapeOf(step.field) : 0;
        hasOneShape = hasOneShape && !step.mayBeAbsent && !step.spans;
        if (step.field == pathField && step.match == Operator::Equal && !step.spans &&
            (step.position == 1 || step.position == 2)) {
            prefilter.mask |= std::uint64_t{0xFF} << (8 * (step.position - 1));
            prefilter.wanted |= segmentKey(step.values[0], step.position);
        }
    }
    if (hasOneShape) {
        prefilter.mask |= 0xFFFF0000;
        prefilter.wanted |= (shape & 0xFFFF) << 16;
    }
    return prefilter;
}

[[gnu::flatten]] std::uint64_t RulePrefilter::keyOf(const Packet& packet)
{
    std::uint64_t key = packet.words[word::coap] << 32;
    std::uint64_t shape = 0;
    for (const Packet::Option& option : packet.options) {
        shape += shapeOf(option.field);
        if (option.field == pathField && option.position <= 2)
            key |= segmentKey(option.value, option.position);
    }
    return key | (shape & 0xFFFF) << 16;
}

PrefilterIndex::PrefilterIndex(std::span<const CompiledRule> plans)
{
    std::vector<RulePrefilter> prefilters;
    std::ranges::transform(plans, std::back_inserter(prefilters), RulePrefilter::of);
    std::size_t least = SIZE_MAX;
    for (unsigned shift = 0; shift < 64; shift += 4) {
        decltype(m_files) files;
        std::size_t longest = 0;
        for (std::uint64_t value = 0; value < files.size(); ++value) {
            for (std::size_t plan = 0; plan < prefilters.size(); ++plan) {
                if ((value & prefilters[plan].mask >> shift) == (prefilters[plan].wanted >> shift & 0xF))
                    files.at(value).push_back({prefilters[plan], plan});
            }
            longest = std::max(longest, files.at(value).size());
        }
        if (longest < least) {
            least = longest;
            m_shift = shift;
            m_files = std::move(files);
        }
    }
}

} // namespace meshdeck::schc
