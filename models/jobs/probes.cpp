#include "models/base/text.h"
#include "models/jobs/device_job.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <numeric>

namespace meshdeck::jobs {

namespace {

using TlvReading = Result<fleet::TlvReader::Reading>;

void timeRequests(const DeviceJob& job, std::uint32_t sent, std::vector<std::int64_t> times, Now now)
{
    const std::uint32_t count = job.checked->command.count();
    const auto done = [=](const Result<coap::Message>& answer, Now then) mutable {
        if (answer)
            times.push_back((then.running - now.running).count());
        if (sent + 1 < count)
            job.later(0s, [=](Now next) { timeRequests(job, sent + 1, times, next); });
        else if (times.empty())
            job.finish(fail(Text::tr("0 of %1 answered.").arg(count)));
        else
            job.succeed(Text::tr("%1 of %2 answered, in %3 to %4 ms, %5 on average.")
                            .arg(times.size())
                            .arg(count)
                            .arg(std::ranges::min(times))
                            .arg(std::ranges::max(times))
                            .arg(std::reduce(times.begin(), times.end()) / std::ssize(times)));
    };
    const coap::Message request = fleet::requestFor(csmp::tlv::uptime);
    if (const auto asked = job.access.client.send(
            {.eid = job.eid, .message = request, .done = done, .attempts = 1, .sender = job.sender}, now);
        !asked)
        job.finish(fail(asked));
}

void collectPing(const DeviceJob& job, int triesLeft, Now now)
{
    const auto done = [=](const TlvReading& reading, Now) {
        csmp::PingResponse response;
        if (!reading || reading->values.empty() || !csmp::TlvView{{}, reading->values.front().bytes}.read(response)) {
            job.finish(reading ? fail(Text::tr("It gave no PingResponse.")) : fail(reading));
            return;
        }
        const QString counts = Text::tr("%1 of %2 came back from %3")
                                   .arg(response.received())
                                   .arg(response.sent())
                                   .arg(toText(job.checked->command.target()));
        if (response.sent() < job.checked->command.count() && triesLeft > 0)
            job.later(3s, [=](Now next) { collectPing(job, triesLeft - 1, next); });
        else if (response.received() == 0)
            job.finish(fail(counts + '.'));
        else
            job.succeed(Text::tr("%1; round trip %2 to %3, %4 on average.")
                            .arg(counts)
                            .arg(response.minrtt())
                            .arg(response.maxrtt())
                            .arg(response.meanrtt()));
    };
    job.access.reader.read(job.eid, std::array{csmp::tlv::pingResponse}, {}, job.sender, done, now);
}

struct Trace {
    api::JobResult result;
    std::vector<Eui64> visited;
    QString lastSilent; ///< The silent hop nearest the border router.
};

/// Asks each hop for its parent. One that is silent is passed by what it last reported.
void traceFrom(const DeviceJob& job, Eui64 eid, Trace walk, Now now)
{
    for (const fleet::Device* device = job.access.fleet.find(eid); device;) {
        const auto [hop, isNew] = job.checked->hops.try_emplace(device->eid);
        if (!hop->second.isKnown) {
            const auto goOn = [job, walk, at = device->eid](Duration pause) {
                job.later(pause, [=](Now later) { traceFrom(job, at, walk, later); });
            };
            const auto done = [goOn, now, &found = hop->second](const TlvReading& reading, Now then) {
                found = {true, reading ? std::optional(then.running - now.running) : std::nullopt};
                goOn(0s);
            };
            if (isNew)
                job.access.reader.read(device->eid, std::array{csmp::tlv::ipRoute, csmp::tlv::rplMetrics}, {},
                                       job.sender, done, now);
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
        device = job.access.fleet.parentOf(*device);
        if (device && std::ranges::count(walk.visited, device->eid) > 0) {
            walk.result.set_outcome(api::JobResult::FAILED);
            job.succeed(Text::tr("The parents form a loop."), walk.result);
            return;
        }
    }
    if (!job.access.fleet.find(eid)) {
        job.finish(fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(eid.toString())));
    } else if (walk.lastSilent.isEmpty()) {
        job.succeed(Text::tr("%Ln hop(s) answered.", nullptr, walk.result.hops_size()), walk.result);
    } else {
        walk.result.set_outcome(api::JobResult::FAILED);
        job.succeed(Text::tr("The path breaks at %1.").arg(walk.lastSilent), walk.result);
    }
}

} // namespace

void ping(const DeviceJob& job, Now now)
{
    const api::Command& command = job.checked->command;
    if (command.target().empty()) {
        timeRequests(job, 0, {}, now);
        return;
    }
    csmp::PingRequest request;
    request.set_dest(command.target());
    request.set_count(command.count());
    request.set_delay(1);
    const auto done = [job](const Result<coap::Message>& answer, Now) {
        if (answer && coap::isSuccess(answer->code))
            job.later(Seconds(job.checked->command.count() + 1), [job](Now next) { collectPing(job, 5, next); });
        else
            job.finish(answer ? fail(Text::tr("It cannot ping: %1.").arg(coap::codeText(answer->code))) : fail(answer));
    };
    job.access.client.postAll(job.eid, {csmp::TlvWriter().add(request).take()}, 3, job.sender, done, now);
}

void trace(const DeviceJob& job, Now now)
{
    traceFrom(job, job.eid, {}, now);
}

} // namespace meshdeck::jobs
