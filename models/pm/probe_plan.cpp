#include "models/pm/probe_plan.h"

#include "models/base/text.h"
#include "models/base/time.h"
#include "models/protocol/pm/config.h"

namespace meshdeck::pm {
namespace {

Result<> checkNumbers(const api::Probe& probe)
{
    if (probe.interval_ms() > ProbePlan::maxIntervalMillis)
        return fail(Text::tr("The interval is at most a day."));
    if (probe.pattern() > 1)
        return fail(Text::tr("The pattern is 0 or 1."));
    if (probe.block() != 0 && (probe.block() < Config::minBlock || probe.block() > Config::maxBlock))
        return fail(Text::tr("A block has %1 to %2 packets.").arg(Config::minBlock).arg(Config::maxBlock));
    if (!std::isfinite(probe.loss_alarm() + probe.delay_alarm()) || probe.loss_alarm() < 0 ||
        probe.loss_alarm() > 100 || probe.delay_alarm() < 0)
        return fail(Text::tr("An alarm needs a loss from 0 to 100%, and a delay that is not negative."));
    if (probe.placement() != api::Probe::OUTER && probe.oscore().empty())
        return fail(Text::tr("The option can only travel inside OSCORE with an OSCORE credential."));
    return {};
}

} // namespace

Result<ProbePlan> ProbePlan::of(const api::Probe& probe, const keyring::Keyring& keyring)
{
    return keyring::ServerRoute::of(probe, keyring).and_then([&](const keyring::ServerRoute& route) {
        return checkNumbers(probe).map(
            [&] { return ProbePlan{route, Duration(probe.interval_ms() > 0 ? probe.interval_ms() : 1000)}; });
    });
}

} // namespace meshdeck::pm
