#include "models/firmware/forecast.h"

#include <cmath>

namespace meshdeck::firmware {

namespace {

constexpr double usualRoundTrip = 0.4; ///< Seconds. These two are guesses, and matter only to the smallest rollouts.
constexpr double usualRestart = 20;
constexpr double lostLoadCost = 50;

/// Adds up packets and seconds for one PAN, step by step as the engine goes.
struct Estimate {
    double blocks;
    double loss;
    double rate;
    double timeout;

    double packets = 0;
    double blockPackets = 0;
    double seconds = 0;

    /// The chance that a request or its answer is lost.
    [[nodiscard]] double unanswered() const { return 1 - (1 - loss) * (1 - loss); }

    /// One answered request to each of some devices. It ends with the retries of the unluckiest.
    void ask(double devices)
    {
        const double sent = devices / (1 - unanswered());
        double slowest = 0;
        for (int retry = 1; retry <= 5; ++retry) {
            // Only those asked late can still be retrying when the rest are done.
            const double late = std::min(devices, rate * timeout * (1 - unanswered()));
            slowest += timeout * (1 - std::pow(1 - std::pow(unanswered(), retry), late));
        }
        packets += sent;
        seconds += sent / rate + slowest + std::min(devices, 1.0) * usualRoundTrip;
    }

    void sendByUnicast(double devices, double lackingEach)
    {
        const double sent = lackingEach / (1 - loss);
        const double bursts = std::max(sent / std::max(blocks / 10, 8.0), 1.0);
        const double probes = bursts * unanswered() / (1 - unanswered());
        packets += devices * (sent + probes);
        blockPackets += devices * sent;
        const double alone = sent / rate + bursts * usualRoundTrip + probes * timeout;
        seconds += std::max(devices * (sent + probes) / rate, std::min(devices, 1.0) * alone);
    }

    void sendByMulticast(double devices, double lacking)
    {
        double singles = 0;
        for (double lacks = lacking; lacks * devices * blocks > 0.01; lacks *= loss) {
            const double one = devices * lacks * std::pow(1 - lacks, devices - 1);
            const double shared = blocks * std::max(1 - std::pow(1 - lacks, devices) - one, 0.0);
            const double happens = 1 - std::exp(-shared);
            const double active = devices * (1 - std::pow(1 - lacks, blocks));
            singles += blocks * one;
            packets += shared;
            blockPackets += shared;
            seconds += shared / rate + 2 * happens;
            if (2 * active < devices) {
                ask(happens * active);
                continue;
            }
            seconds += happens * std::max(std::ceil(10 * lacks - 0.3), 1.0) * (std::ceil(devices / rate) + 2);
            ask(happens * active * unanswered());
        }
        const double stragglers = devices * (1 - std::exp(-singles * (1 - loss) / devices));
        if (stragglers > 0)
            sendByUnicast(stragglers, singles * (1 - loss) / stragglers);
    }
};

Duration inSeconds(double seconds)
{
    return Duration(std::llround(1000 * seconds));
}

} // namespace

api::Forecast forecast(const Work& work, const api::RolloutPlan& plan, const Timetable& timetable, Instant now)
{
    const Estimate nothing{static_cast<double>(work.blocks), work.loss, plan.rate(),
                           std::chrono::duration<double>(work.answerTimeout).count()};
    Estimate all = nothing;
    double largestPan = 0;
    double devices = 0;
    for (const PanWork& pan : work.pans) {
        Estimate one = nothing;
        one.ask(pan.multicast.unoffered + pan.unicast.unoffered);
        if (pan.multicast.devices > 0)
            one.sendByMulticast(pan.multicast.devices, pan.multicast.lacking);
        if (pan.unicast.devices > 0)
            one.sendByUnicast(pan.unicast.devices, pan.unicast.lacking * one.blocks);
        if (plan.keep_backup())
            one.ask(pan.multicast.devices + pan.unicast.devices);
        all.packets += one.packets;
        all.blockPackets += one.blockPackets;
        all.seconds = std::max(all.seconds, one.seconds);
        devices += pan.multicast.devices + pan.unicast.devices;
        largestPan = std::max<double>(largestPan, pan.multicast.devices + pan.unicast.devices);
    }

    api::Forecast result;
    const Instant delivered = all.seconds > 0 ? timetable.hours().endOfWork(now, inSeconds(all.seconds)) : now;
    result.set_airtime_ms(inSeconds(all.seconds).count());
    result.set_transfer_end_ms(unixMillis(delivered));

    const double share =
        devices > 0 ? largestPan / devices : 1.0 / static_cast<double>(std::max<std::size_t>(work.pans.size(), 1));
    std::optional<Instant> time = timetable.activationFrom(delivered);
    if (time)
        result.set_activation_ms(unixMillis(*time));
    for (Seconds soak{}; const std::uint32_t size : work.waves) {
        if (size == 0)
            continue;
        Estimate loads = nothing;
        loads.ask(std::max(size * share, 1.0));
        // A load that is lost is only sent again once the device has shown that it did not restart.
        for (int round = 1; round <= 8; ++round)
            loads.seconds += (lostLoadCost + 10 * round) * (1 - std::pow(1 - std::pow(work.loss, round), size));
        all.packets += size / (1 - all.unanswered());
        if (time)
            time = timetable.window().endOfWork(*time + soak, inSeconds(loads.seconds)) + inSeconds(usualRestart);
        soak = Seconds(plan.soak_s());
    }
    if (time)
        result.set_end_ms(unixMillis(*time));
    result.set_packets(static_cast<std::uint64_t>(std::llround(all.packets)));
    result.set_block_packets(static_cast<std::uint64_t>(std::llround(all.blockPackets)));
    return result;
}

} // namespace meshdeck::firmware
