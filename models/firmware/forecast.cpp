#include "models/firmware/forecast.h"

#include "models/firmware/threshold.h"

#include <cmath>

namespace meshdeck::firmware {

namespace {

constexpr double usualRoundTrip = 0.4; ///< Seconds. These two are guesses, and matter only to the smallest rollouts.
constexpr double usualRestart = 20;
constexpr double usualLead = 6;
constexpr double lostLoadCost = 50;

/// Adds up packets and seconds for one PAN, step by step as the engine goes.
struct Estimate {
    double blocks;
    double loss;
    double rate;  ///< Packets a second to devices.
    double limit; ///< The same with their answers, and with each multicast at its cost.
    double floodCost;
    double timeout;

    double packets = 0;
    double blockPackets = 0;
    double floods = 0;
    double answers = 0;
    double seconds = 0;

    /// The chance that a request or its answer is lost.
    [[nodiscard]] double unanswered() const { return 1 - (1 - loss) * (1 - loss); }

    [[nodiscard]] double airtime() const
    {
        return packets + answers + (std::isfinite(limit) ? floods * (floodCost - 1) : 0);
    }

    /// For packets that each cost so much airtime.
    [[nodiscard]] double timeFor(double count, double cost) const { return count * std::max(1 / rate, cost / limit); }

    /// One answered request to each of some devices. It ends with the retries of the unluckiest.
    void ask(double devices)
    {
        const double sent = devices / (1 - unanswered());
        double slowest = 0;
        for (int retry = 1; retry <= 5; ++retry) {
            // Only those asked late can still be retrying when the rest are done.
            const double late = std::min(devices, timeout / timeFor(1, fleet::exchangeCost) * (1 - unanswered()));
            slowest += timeout * (1 - std::pow(1 - std::pow(unanswered(), retry), late));
        }
        packets += sent;
        answers += sent * (1 - loss);
        seconds += timeFor(sent, fleet::exchangeCost) + slowest + std::min(devices, 1.0) * usualRoundTrip;
    }

    /// `answering` is the share of the devices that post a notice for each block.
    void sendByUnicast(double devices, double lackingEach, double answering)
    {
        const double sent = lackingEach / (1 - loss);
        const double bursts = std::max(sent / std::max(blocks / 10, 8.0), 1.0);
        const double probes = bursts * unanswered() / (1 - unanswered());
        packets += devices * (sent + probes);
        blockPackets += devices * sent;
        answers += devices * (1 - loss) * (bursts + probes + answering * std::max(sent - bursts, 0.0));
        const double sending = timeFor(sent, sent > 0 ? 1 + std::min(answering + bursts / sent, 1.0) : 1);
        const double alone = sending + bursts * usualRoundTrip + probes * timeout;
        seconds += std::max(devices * (sending + timeFor(probes, fleet::exchangeCost)), std::min(devices, 1.0) * alone);
    }

    void sendByMulticast(const ReceiverGroup& receivers, double answeringListeners)
    {
        const double devices = receivers.devices;
        const double answerTime =
            std::ceil(timeFor(devices, fleet::multicastAnswerCost)) * (receivers.unpunctual > 0 ? 2 : 1);
        double singles = 0;
        // NOLINTNEXTLINE(bugprone-float-loop-counter): a series, which ends when its terms are small.
        for (double lacks = receivers.lacking; lacks * devices * blocks > 0.01; lacks *= loss) {
            const double one = devices * lacks * std::pow(1 - lacks, devices - 1);
            const double shared = blocks * std::max(1 - std::pow(1 - lacks, devices) - one, 0.0);
            const double happens = 1 - std::exp(-shared);
            const double active = devices * (1 - std::pow(1 - lacks, blocks));
            singles += blocks * one;
            packets += shared;
            blockPackets += shared;
            floods += shared;
            answers += shared * (1 - loss) * answeringListeners;
            seconds += timeFor(shared, floodCost + fleet::multicastAnswerCost * answeringListeners) + 2 * happens;
            if (2 * active < devices) {
                ask(happens * active);
                continue;
            }
            const double statusRequests = happens * std::max(std::min(std::ceil(10 * lacks - 0.3), shared), 1.0);
            seconds += statusRequests * (answerTime + 2);
            answers += statusRequests * (1 - loss) * (devices - receivers.answering); // In place of the notice.
            ask(happens * active * unanswered());
        }
        const double stragglers = devices * (1 - std::exp(-singles * (1 - loss) / devices));
        if (stragglers > 0)
            sendByUnicast(stragglers, singles * (1 - loss) / stragglers, receivers.answering / devices);
    }
};

Estimate nothingYet(const fleet::PanCapacity& pan, const Work& work, const api::RolloutPlan& plan)
{
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    return {.blocks = static_cast<double>(work.blocks),
            .loss = work.loss,
            .rate = plan.finds_pace() ? unlimited : plan.rate(),
            .limit = std::min(pan.budget.value_or(unlimited), plan.finds_pace() ? pan.pace : unlimited),
            .floodCost = pan.floodCost,
            .timeout = std::chrono::duration<double>(work.answerTimeout).count()};
}

Estimate deliveryTo(const PanWork& pan, const Work& work, const api::RolloutPlan& plan)
{
    Estimate estimate = nothingYet(pan.capacity, work, plan);
    estimate.ask(pan.multicast.unoffered + pan.unicast.unoffered);
    if (pan.multicast.devices > 0)
        estimate.sendByMulticast(pan.multicast, pan.answeringListeners);
    if (const double devices = pan.unicast.devices; devices > 0)
        estimate.sendByUnicast(devices, pan.unicast.lacking * estimate.blocks, pan.unicast.answering / devices);
    // The devices that answer every block are Cisco's agents, which need one more request to finish.
    estimate.ask(pan.multicast.answering + pan.unicast.answering);
    if (plan.keep_backup())
        estimate.ask(pan.multicast.devices + pan.unicast.devices);

    // Senders get equal shares, so by the end of the delivery each other one has had as much, or all that it needed.
    for (const double backlog : pan.capacity.backlogs)
        estimate.seconds += std::min(backlog, estimate.airtime()) / estimate.limit;
    return estimate;
}

Duration inSeconds(double seconds)
{
    return Duration(std::llround(1000 * seconds));
}

/// In how many rounds a wave is activated, each as large as the threshold's caps allow.
std::uint32_t roundsFor(const api::RolloutPlan& plan, std::uint32_t size, std::uint32_t succeeded)
{
    const std::uint32_t most = capByThreshold(plan, succeeded + size);
    std::uint32_t rounds = 0;
    for (; size > 0 && capBySuccesses(plan, succeeded) < most; ++rounds) {
        const std::uint32_t round = std::min(size, capBySuccesses(plan, succeeded));
        succeeded += round;
        size -= round;
    }
    return rounds + (size + most - 1) / most;
}

} // namespace

void ReceiverGroup::add(const fleet::DeviceProfile& profile, bool isOffered)
{
    ++devices;
    if (!isOffered)
        ++unoffered;
    if (profile.answersEveryBlock)
        ++answering;
    if (!profile.keepsLoadTime)
        ++unpunctual;
}

Duration timeToHear(std::uint32_t devices, const Work& work)
{
    // One device reports within half an interval on average, and the last of many after 1.2, since two reports can be
    // 1.5 intervals apart (§4.4). Each report that the unluckiest loses costs another interval.
    double intervals = 1.2 * devices / (devices + 1.3);
    for (int lost = 1; lost <= 3; ++lost)
        intervals += 1 - std::pow(1 - std::pow(work.loss, lost), devices);
    return inSeconds(intervals * std::chrono::duration<double>(work.reportInterval).count());
}

double airtimeFor(const PanWork& pan, const Work& work, const api::RolloutPlan& plan)
{
    return deliveryTo(pan, work, plan).airtime();
}

api::Forecast forecast(const Work& work, const api::RolloutPlan& plan, const Timetable& timetable, Instant now)
{
    Estimate all = nothingYet({}, work, plan);
    fleet::PanCapacity slowest;
    double largestPan = 0;
    double devices = 0;
    for (const PanWork& pan : work.pans) {
        const Estimate one = deliveryTo(pan, work, plan);
        all.answers += one.answers;
        all.packets += one.packets;
        all.blockPackets += one.blockPackets;
        if (one.seconds >= all.seconds) {
            all.seconds = one.seconds;
            slowest = pan.capacity;
        }
        devices += pan.multicast.devices + pan.unicast.devices;
        largestPan = std::max<double>(largestPan, pan.multicast.devices + pan.unicast.devices);
    }

    const Estimate nothing = nothingYet(slowest, work, plan);
    api::Forecast result;
    result.set_slowest_pan(slowest.title.toStdString());
    if (std::isfinite(nothing.limit))
        result.set_pace(nothing.limit);
    const Instant delivered = all.seconds > 0 ? timetable.hours().endOfWork(now, inSeconds(all.seconds)) : now;
    result.set_airtime_ms(inSeconds(all.seconds).count());
    result.set_transfer_end_ms(unixMillis(delivered));

    const double share =
        devices > 0 ? largestPan / devices : 1.0 / static_cast<double>(std::max<std::size_t>(work.pans.size(), 1));
    std::optional<Instant> time = timetable.activationFrom(delivered);
    if (time)
        result.set_activation_ms(unixMillis(*time));
    Duration soak{};
    std::uint32_t succeeded = work.succeeded;
    for (std::size_t wave = 0; wave < work.waves.size(); ++wave) {
        const std::uint32_t size = work.waves[wave];
        result.add_wave_ms(
            size > 0 && time ? unixMillis(std::max(*time + soak, timetable.window().spanFrom(*time + soak).start)) : 0);
        if (size == 0)
            continue;
        Estimate loads = nothing;
        loads.ask(std::max(size * share, 1.0));
        const std::uint32_t rounds = wave == 0 ? 1 : roundsFor(plan, size, succeeded);
        loads.seconds = std::max(loads.seconds, (rounds - 1) * (usualLead + usualRestart + work.loss * lostLoadCost));
        succeeded += size;
        // A load that is lost is only sent again once the device has shown that it did not restart.
        for (int round = 1; round <= 8; ++round)
            loads.seconds += (lostLoadCost + 10 * round) * (1 - std::pow(1 - std::pow(work.loss, round), size));
        all.packets += size / (1 - all.unanswered());
        all.answers += size / (1 - work.loss);
        if (time)
            time = timetable.window().endOfWork(*time + soak, inSeconds(loads.seconds)) + inSeconds(usualRestart);
        result.set_soak_ms(result.soak_ms() + soak.count());
        soak = soakLength(plan, wave, work.reportInterval);
        if (soak > 0s)
            soak += timeToHear(size, work);
    }
    if (time)
        result.set_end_ms(unixMillis(*time));
    result.set_packets(static_cast<std::uint64_t>(std::llround(all.packets)));
    result.set_answers(static_cast<std::uint64_t>(std::llround(all.answers)));
    result.set_block_packets(static_cast<std::uint64_t>(std::llround(all.blockPackets)));
    return result;
}

} // namespace meshdeck::firmware
