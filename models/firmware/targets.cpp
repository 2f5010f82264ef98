#include "models/firmware/targets.h"

#include "models/base/text.h"
#include "models/firmware/plan.h"
#include "models/query/filter.h"

#include <absl/container/flat_hash_set.h>

namespace meshdeck::firmware {

namespace {

template <typename List, typename Value>
void addExample(List& list, Value value)
{
    if (list.size() < 4 && std::find(list.begin(), list.end(), value) == list.end())
        list.Add(std::move(value));
}

/// Cisco's tool writes `0` into the header of an image that has no sub-hardware ID.
QString subHardwareIn(const QString& text)
{
    return text.trimmed() == "0" ? QString() : text.trimmed();
}

bool agree(const QString& own, const QString& images)
{
    return own.isEmpty() || images.isEmpty() || own.compare(images, Qt::CaseInsensitive) == 0;
}

/// False for a device that is left out.
bool countTarget(api::PreviewRollout::Targets& targets, const fleet::Device& device, const api::Image& image,
                 const Situation& situation)
{
    const RolloutByDevice& claims = situation.claims;
    if (!device.wasHeard()) {
        targets.set_unheard(targets.unheard() + 1);
    } else if (runsImage(device, image)) {
        targets.set_current(targets.current() + 1);
    } else if (!fitsHardware(device.runs(), image)) {
        targets.set_wrong_hardware(targets.wrong_hardware() + 1);
        addExample(*targets.mutable_other_hardware(),
                   (device.runs().hardware + ' ' + device.runs().subHardware).trimmed().toStdString());
    } else if (!fitsSlot(situation.profiles.of(device), image)) {
        targets.set_too_big(targets.too_big() + 1);
    } else if (const auto claim = claims.find(device.eid); claim != claims.end()) {
        targets.set_busy(targets.busy() + 1);
        addExample(*targets.mutable_other_rollouts(), claim->second);
    } else {
        if (device.state == fleet::State::Down)
            targets.set_down(targets.down() + 1);
        else
            targets.set_ready(targets.ready() + 1);
        return true;
    }
    return false;
}

} // namespace

bool runsImage(const fleet::Device& device, const api::Image& image)
{
    return asText(device.runs().imageHash) == image.hash();
}

bool fitsHardware(const fleet::Product& product, const api::Image& image)
{
    return agree(product.hardware.trimmed(), toText(image.hardware())) &&
           agree(subHardwareIn(product.subHardware), subHardwareIn(toText(image.sub_hardware())));
}

bool fitsSlot(const fleet::DeviceProfile& profile, const api::Image& image)
{
    return profile.slotSize == 0 || image.size() <= profile.slotSize;
}

MemberRecord memberFor(const fleet::Device& device)
{
    return {.eid = device.eid,
            .pan = device.panNumber(),
            .previousHash = device.runs().imageHash,
            .previousVersion = device.runs().firmware};
}

TargetSurvey surveyTargets(const api::RolloutPlan& plan, const api::Image& image, const Situation& situation)
{
    const fleet::DeviceTable& devices = situation.devices;
    const auto filter = query::Filter::parse(toText(plan.filter()), situation.now, situation.filterNames());
    const absl::flat_hash_set<std::uint64_t> selection(plan.eids().begin(), plan.eids().end());
    absl::flat_hash_set<std::uint64_t> relays;
    for (const fleet::Device& device : devices.all())
        relays.insert(device.link.parent);

    TargetSurvey survey;
    std::vector<std::pair<std::tuple<int, bool, std::uint64_t>, const fleet::Device*>> ranked;
    for (const fleet::Device& device : devices.all()) {
        if (device.retired || (!selection.empty() && !selection.contains(device.eid.value)) || !filter ||
            !filter->matches(device) || !countTarget(survey.targets, device, image, situation))
            continue;
        const int risk = relays.contains(device.meshId()) ? 1000 - std::clamp(device.link.hops.valueOr(0), 0, 999) : 0;
        // EIDs are often laid out street by street. Shuffled, each wave is spread over the fleet.
        ranked.push_back({{risk, device.state != fleet::State::Up, device.eid.value * 0x9E3779B97F4A7C15}, &device});
    }
    std::ranges::sort(ranked);

    auto next = ranked.begin();
    for (std::uint32_t wave = 0;
         const std::uint32_t size : waveSizes(plan, static_cast<std::uint32_t>(ranked.size()))) {
        for (std::uint32_t i = 0; i < size; ++i)
            survey.members.emplace_back(memberFor(*next++->second)).wave = wave;
        ++wave;
    }
    return survey;
}

QString whyNothingToDo(const api::PreviewRollout::Targets& targets, const api::Image& image)
{
    const auto n = [](std::uint32_t count) { return static_cast<int>(count); };
    QStringList causes;
    if (targets.current() > 0)
        causes << Text::tr("%Ln device(s) already on %1", nullptr, n(targets.current())).arg(toText(image.version()));
    if (targets.wrong_hardware() > 0)
        causes << Text::tr("%Ln device(s) with other hardware than %1", nullptr, n(targets.wrong_hardware()))
                      .arg(toText(image.hardware() + ' ' + image.sub_hardware()).trimmed());
    if (targets.too_big() > 0)
        causes << Text::tr("%Ln device(s) with slots too small for the image", nullptr, n(targets.too_big()));
    if (targets.busy() > 0)
        causes << Text::tr("%Ln device(s) in another rollout", nullptr, n(targets.busy()));
    if (targets.unheard() > 0)
        causes << Text::tr("%Ln device(s) never heard from", nullptr, n(targets.unheard()));
    if (causes.isEmpty())
        return Text::tr("There is nothing to do: no device matches.");
    return Text::tr("There is nothing to do. The targets are %1.").arg(causes.join("; "));
}

} // namespace meshdeck::firmware
