#include "models/base/text.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/storm.h"

namespace meshdeck::bench {

Result<> registrations()
{
    constexpr std::uint32_t devices = 100'000;
    const auto perSecond = [](double rate) { return formatCount(static_cast<std::uint64_t>(rate)) + "/s"; };
    std::vector<double> ratios;
    for (int round = 1; round <= 5; ++round) {
        const QString speed =
            test::Process("openssl", {"speed", "-mr", "-elapsed", "-seconds", "2", "ecdsap256"}).finish().out;
        const double signatures = speed.section("+F4:", 1).section(':', 2, 2).toDouble();
        if (signatures <= 0)
            return fail("openssl speed gave no figure.");
        test::Site site;
        const auto rate = registrationStorm(site.serve(), devices);
        if (!rate)
            return fail(rate);
        site.killService();
        if (site.run({"status", "--json"}).json()["devices"].toInteger() != devices)
            return fail("An acknowledged registration was not stored.");
        ratios.push_back(*rate / signatures);
        report(QString("round %1: openssl speed ecdsap256, one core").arg(round), perSecond(signatures));
        report(QString("round %1: fresh registrations, signed and stored").arg(round), perSecond(*rate),
               QString("%1 ×").arg(ratios.back(), 0, 'f', 2));
    }
    std::ranges::sort(ratios);
    report("median ratio", QString::number(ratios[2], 'f', 2), "goal 0.5");
    return {};
}

} // namespace meshdeck::bench
