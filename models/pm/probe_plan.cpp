#include "models/pm/probe_plan.h"

#include "models/base/text.h"
#include "models/base/time.h"
#include "models/pm/config.h"

namespace meshdeck::pm {
namespace {

Result<> checkCredential(const keyring::Keyring& keyring, const std::string& name, bool isOscore)
{
    const api::Credential* credential = keyring.find(name);
    if (name.empty() || (credential && (credential->kind() == api::Credential::OSCORE) == isOscore))
        return {};
    return fail(
        (isOscore ? Text::tr("There is no OSCORE credential “%1”.") : Text::tr("There is no DTLS credential “%1”."))
            .arg(toText(name)));
}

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
    ProbePlan plan{.interval = Duration(probe.interval_ms() > 0 ? probe.interval_ms() : 1000)};
    return coap::Uri::parse(toText(probe.uri()))
        .and_then([&](const coap::Uri& target) {
            plan.target = target;
            return probe.proxy().empty() ? Result<>()
                                         : coap::Uri::parse(toText(probe.proxy())).map([&](const coap::Uri& proxy) {
                                               plan.proxy = proxy;
                                           });
        })
        .and_then([&] { return checkNumbers(probe); })
        .and_then([&] { return checkCredential(keyring, probe.dtls(), false); })
        .and_then([&] { return checkCredential(keyring, probe.oscore(), true); })
        .and_then([&]() -> Result<ProbePlan> {
            if (plan.firstHop().isSecure && probe.dtls().empty())
                return fail(Text::tr("coaps:// needs a pre-shared key, or the authority of the server's certificate."));
            if (!plan.firstHop().isSecure && !probe.dtls().empty())
                return fail(Text::tr("A DTLS credential needs a coaps:// URI."));
            if (IpAddress::parse(plan.target.host).value_or(IpAddress()).isMulticast())
                return fail(Text::tr("A probe goes to one server, not to a multicast group."));
            return plan;
        });
}

} // namespace meshdeck::pm
