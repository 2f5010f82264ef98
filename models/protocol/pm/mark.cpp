#include "models/protocol/pm/mark.h"

namespace meshdeck::pm {

Mark Mark::decode(std::uint8_t value)
{
    const bool square = (value & 0x40) != 0;
    if ((value & 0x80) != 0)
        return {Pattern::Combined, square, false, static_cast<std::uint8_t>(value & 0x3F)};
    return {Pattern::SquareAndSpin, square, (value & 0x20) != 0, static_cast<std::uint8_t>(value & 0x1F)};
}

std::optional<Mark> Mark::decode(ByteView value)
{
    if (value.size() > 1)
        return std::nullopt;
    return decode(value.empty() ? std::uint8_t{0} : value.front());
}

std::optional<Mark> Mark::of(const coap::Message& message, coap::OptionNumber option)
{
    const auto found = std::ranges::find(message.options, option, &coap::Option::number);
    return found == message.options.end() ? std::nullopt : decode(found->value);
}

std::uint8_t Mark::encode() const
{
    const int rest = pattern == Pattern::Combined ? 0x80 | (events & 0x3F) : (spin ? 0x20 : 0) | (events & 0x1F);
    return static_cast<std::uint8_t>((square ? 0x40 : 0) | rest);
}

std::uint8_t Mark::eventsFor(double lossPercent, double delayMillis, const Config& config)
{
    const auto levelOf = [](double value, const std::vector<double>& levels) {
        return std::ranges::upper_bound(levels, value) - levels.begin();
    };
    return static_cast<std::uint8_t>(levelOf(lossPercent, config.lossLevels) << 2 |
                                     levelOf(delayMillis, config.delayLevels));
}

} // namespace meshdeck::pm
