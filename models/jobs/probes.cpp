#include "models/base/text.h"
#include "models/jobs/errands.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <numeric>

namespace meshdeck::jobs {

namespace {

using TlvReading = Result<fleet::TlvReader::Reading>;

void timeRequests(const DeviceJob& errand, std::uint32_t sent, std::vector<std::int64_t> times, Now now)
{
    const std::uint32_t count = errand.order->command.count();
    const auto done = [=](const Result<coap::Message>& answer, Now then) mutable {
        if (answer)
            times.push_back((then.running - now.running).count());
        if (sent + 1 < count)
            errand.later(0s, [=](Now next) { timeRequests(errand, sent + 1, times, next); });
        else if (times.empty())
            errand.finish(fail(Text::tr("0 of %1 answered.").arg(count)));
        else
            errand.succeed(Text::tr("%1 of %2 answered, in %3 to %4 ms, %5 on average.")
                               .arg(times.size())
                               .arg(count)
                               .arg(std::ranges::min(times))
                               .arg(std::ranges::max(times))
                               .arg(std::reduce(times.begin(), times.end()) / std::ssize(times)));
    };
    const coap::Message request =
        coap::request({}, coap::Code::Get, "c").add(coap::OptionNumber::UriPath, csmp::tlv::uptime.toString());
    if (const auto asked =
            errand.access.client.send({.eid = errand.eid, .message = request, .done = done, .attempts = 1}, now);
        !asked)
        errand.finish(fail(asked));
}

void collectPing(const DeviceJob& errand, int triesLeft, Now now)
{
    const auto done = [=](const TlvReading& reading, Now) {
        csmp::PingResponse response;
        if (!reading || reading->values.empty() || !csmp::TlvView{{}, reading->values.front().bytes}.read(response)) {
            errand.finish(reading ? fail(Text::tr("It gave no PingResponse.")) : fail(reading));
            return;
        }
        const QString counts = Text::tr("%1 of %2 came back from %3")
                                   .arg(response.received())
                                   .arg(response.sent())
                                   .arg(toText(errand.order->command.target()));
        if (response.sent() < errand.order->command.count() && triesLeft > 0)
            errand.later(3s, [=](Now next) { collectPing(errand, triesLeft - 1, next); });
        else if (response.received() == 0)
            errand.finish(fail(counts + '.'));
        else
            errand.succeed(Text::tr("%1; round trip %2 to %3, %4 on average.")
                               .arg(counts)
                               .arg(response.minrtt())
                               .arg(response.maxrtt())
                               .arg(response.meanrtt()));
    };
    errand.access.reader.read(errand.eid, std::array{csmp::tlv::pingResponse}, {}, done, now);
}

struct Walk {
    api::JobResult result;
    std::vector<Eui64> visited;
    QString lastSilent; ///< The silent hop nearest the border router.
};

/// Asks each hop for its parent. One that is silent is passed by what it last reported.
void traceFrom(const DeviceJob& errand, Eui64 eid, Walk walk, Now now)
{
    for (const fleet::Device* device = errand.access.fleet.find(eid); device;) {
        const auto [hop, isNew] = errand.order->hops.try_emplace(device->eid);
        if (!hop->second.isKnown) {
            const auto goOn = [errand, walk, at = device->eid](Duration pause) {
                errand.later(pause, [=](Now later) { traceFrom(errand, at, walk, later); });
            };
            const auto done = [goOn, now, &found = hop->second](const TlvReading& reading, Now then) {
                found = {true, reading ? std::optional(then.running - now.running) : std::nullopt};
                goOn(0s);
            };
            if (isNew)
                errand.access.reader.read(device->eid, std::array{csmp::tlv::ipRoute, csmp::tlv::rplMetrics}, {}, done,
                                          now);
            else
                goOn(2s);
            return;
        }
        const QString name = fleet::titleOf(*device);
        const QString signal = device->link.rssi ? Text::tr(", %1 dBm").arg(*device->link.rssi) : QString();
        const std::optional<Duration>& time = hop->second.roundTrip;
        walk.result.add_hops((time ? Text::tr("%1: %2 ms%3").arg(name, QString::number(time->count()), signal)
                                   : Text::tr("%1: no answer").arg(name))
                                 .toStdString());
        walk.visited.push_back(device->eid);
        walk.lastSilent = time ? walk.lastSilent : name;
        device = errand.access.fleet.parentOf(*device);
        if (device && std::ranges::count(walk.visited, device->eid) > 0) {
            walk.result.set_outcome(api::JobResult::FAILED);
            errand.succeed(Text::tr("The parents form a loop."), walk.result);
            return;
        }
    }
    if (!errand.access.fleet.find(eid)) {
        errand.finish(fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(eid.toString())));
    } else if (walk.lastSilent.isEmpty()) {
        errand.succeed(Text::tr("%n hop(s) answered.", nullptr, walk.result.hops_size()), walk.result);
    } else {
        walk.result.set_outcome(api::JobResult::FAILED);
        errand.succeed(Text::tr("The path breaks at %1.").arg(walk.lastSilent), walk.result);
    }
}

} // namespace

void ping(const DeviceJob& errand, Now now)
{
    const api::Command& command = errand.order->command;
    if (command.target().empty()) {
        timeRequests(errand, 0, {}, now);
        return;
    }
    csmp::PingRequest request;
    request.set_dest(command.target());
    request.set_count(command.count());
    request.set_delay(1);
    const auto done = [errand](const Result<coap::Message>& answer, Now) {
        if (answer && coap::isSuccess(answer->code))
            errand.later(Seconds(errand.order->command.count() + 1),
                         [errand](Now next) { collectPing(errand, 5, next); });
        else
            errand.finish(answer ? fail(Text::tr("It cannot ping: %1.").arg(coap::codeText(answer->code)))
                                 : fail(answer));
    };
    errand.access.client.postAll(errand.eid, {csmp::TlvWriter().add(request).take()}, 3, done, now);
}

void trace(const DeviceJob& errand, Now now)
{
    traceFrom(errand, errand.eid, {}, now);
}

} // namespace meshdeck::jobs
