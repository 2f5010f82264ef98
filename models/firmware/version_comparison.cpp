#include "models/firmware/version_comparison.h"

#include "models/firmware/health_comparison.h"

#include <absl/container/flat_hash_map.h>

#include <cmath>

namespace meshdeck::firmware {
namespace {

/// The devices of one hardware that run one version.
struct Cohort {
    static constexpr std::size_t mostSampled = 2000;

    QString hardware;
    QString version;
    std::uint32_t devices = 0;
    std::uint32_t stride = 1;
    std::vector<const fleet::Device*> sample; ///< An even one.

    void add(const fleet::Device& device)
    {
        if (devices++ % stride == 0)
            sample.push_back(&device);
        if (sample.size() < 2 * mostSampled)
            return;
        for (std::size_t index = 0; index < mostSampled; ++index)
            sample[index] = sample[2 * index];
        sample.resize(mostSampled);
        stride *= 2;
    }
};

std::vector<Cohort> largestCohorts(const fleet::DeviceTable& devices, const QString& hardware)
{
    constexpr std::size_t mostCohorts = 40;
    std::map<std::pair<QString, QString>, Cohort> byName;
    absl::flat_hash_map<const fleet::Product*, Cohort*> byProduct;
    for (const fleet::Device& device : devices.all()) {
        if (device.state != fleet::State::Up)
            continue;
        const fleet::Product& product = device.runs();
        const auto [entry, isNew] = byProduct.try_emplace(&product);
        if (isNew && !product.firmware.isEmpty() && (hardware.isEmpty() || hardware == product.hardware))
            entry->second =
                &byName.try_emplace({product.hardware, product.firmware}, Cohort{product.hardware, product.firmware})
                     .first->second;
        if (entry->second)
            entry->second->add(device);
    }
    std::vector<Cohort> cohorts;
    cohorts.reserve(byName.size());
    for (auto& [name, cohort] : byName)
        cohorts.push_back(std::move(cohort));
    std::ranges::stable_sort(cohorts, std::greater(), &Cohort::devices);
    cohorts.resize(std::min(cohorts.size(), mostCohorts));
    return cohorts;
}

HealthComparison::Interval lastDayOf(const fleet::Device& device)
{
    using enum fleet::Trouble;
    return {.counts = {device.recent(Reboot), device.recent(MissedReport), device.recent(ParentChange)},
            .levels = {static_cast<double>(device.link.pathEtx.valueOr(0)), 0}};
}

/// Devices are alike if they have as many hops, and with `byPan` are in one PAN too.
api::Health judgeCohort(const Cohort& judged, const std::vector<Cohort>& all, bool byPan)
{
    using Role = HealthComparison::Role;
    struct Stratum {
        std::size_t number = 0;
        double etxLogarithms = 0; ///< Of its controls.
        int etxCount = 0;
    };
    std::map<std::pair<std::int32_t, std::int32_t>, Stratum> strata;
    std::vector<std::pair<const fleet::Device*, const Stratum*>> members;
    HealthComparison comparison;
    for (const Cohort& cohort : all) {
        if (cohort.hardware != judged.hardware)
            continue;
        for (const fleet::Device* device : cohort.sample) {
            const std::pair key(byPan ? device->panNumber() : 0, device->link.hops.valueOr(0));
            Stratum& stratum = strata.try_emplace(key, Stratum{strata.size()}).first->second;
            comparison.setRole(comparison.add(stratum.number), &cohort == &judged ? Role::Updated : Role::Control, {});
            members.emplace_back(device, &stratum);
            if (const int etx = device->link.pathEtx.valueOr(0); &cohort != &judged && etx > 0) {
                stratum.etxLogarithms += std::log(etx);
                ++stratum.etxCount;
            }
        }
    }
    for (std::size_t number = 0; const auto& [device, stratum] : members) {
        if (comparison.roleOf(number) == Role::Updated && stratum->etxCount > 0)
            comparison.assumePathEtx(number, std::exp(stratum->etxLogarithms / stratum->etxCount));
        comparison.note(number++, lastDayOf(*device));
    }
    api::Health health = comparison.judge(24h);
    health.mutable_measures()->RemoveLast(); // A device's row has no traffic.
    for (api::Health::Measure& measure : *health.mutable_measures())
        measure.clear_before();
    return health;
}

} // namespace

api::CompareVersions::Reply compareVersions(const fleet::DeviceTable& devices, const QString& hardware)
{
    const std::vector<Cohort> cohorts = largestCohorts(devices, hardware);
    api::CompareVersions::Reply reply;
    for (const Cohort& cohort : cohorts) {
        api::CompareVersions::Version& out = *reply.add_versions();
        out.set_hardware(cohort.hardware.toStdString());
        out.set_version(cohort.version.toStdString());
        out.set_devices(cohort.devices);
        *out.mutable_health() = judgeCohort(cohort, cohorts, true);
        if (2 * std::size_t{out.health().updated()} < cohort.sample.size()) // Most of its PANs run nothing else.
            *out.mutable_health() = judgeCohort(cohort, cohorts, false);
    }
    return reply;
}

} // namespace meshdeck::firmware
