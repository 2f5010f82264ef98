#include "models/firmware/preparation.h"

#include "models/base/text.h"
#include "models/firmware/delivery.h"
#include "models/firmware/health_gate.h"
#include "models/firmware/profile_messages.h"
#include "models/query/filter.h"
#include <cmath>
#include <ranges>

namespace meshdeck::firmware {
namespace {

/// Lists the targets' profiles, and changes the block size to one that suits them.
void suitProfiles(api::PreviewRollout::Reply& preview, const TargetSurvey& survey, const api::Image& image,
                  const Situation& situation)
{
    std::map<const fleet::DeviceProfile*, std::uint32_t> counts; // In the order of the table.
    for (const MemberRecord& member : survey.members)
        ++counts[&situation.profiles.of(*situation.devices.find(member.eid))];
    std::vector<fleet::DeviceProfile> profiles;
    for (const auto& [profile, devices] : counts) {
        profiles.push_back(*profile);
        api::DeviceProfile& listed = *preview.add_profiles();
        listed = toMessage(*profile, situation.profiles);
        listed.set_devices(devices);
    }
    preview.mutable_plan()->set_block_size(blockSizeForAll(profiles, image.size(), preview.plan().block_size()));
    preview.set_blocks(blockCount(image.size(), preview.plan().block_size()));
}

/// That of the worst of the targets' PANs, in whole percent. Empty unless it has been measured in all of them.
std::optional<double> measuredLoss(const TargetSurvey& survey, const Situation& situation)
{
    std::optional<double> worst;
    for (const MemberRecord& member : survey.members) {
        const auto pan = situation.capacities.find(member.pan);
        const std::optional<double> loss = pan == situation.capacities.end() ? std::nullopt : pan->second.loss;
        if (!loss)
            return std::nullopt;
        worst = std::max(worst.value_or(0), std::clamp(std::ceil(100 * *loss), 1.0, 80.0) / 100);
    }
    return worst;
}

std::vector<PanWork> planDelivery(api::PreviewRollout::Reply& preview, const TargetSurvey& survey,
                                  const Situation& situation)
{
    std::map<std::int32_t, PanTargets> pans;
    for (const MemberRecord& member : survey.members) {
        const fleet::Device& device = *situation.devices.find(member.eid);
        pans[member.pan].add(device, situation.profiles.of(device));
    }
    preview.set_pans(static_cast<std::uint32_t>(pans.size()));

    const api::RolloutPlan& plan = preview.plan();
    std::optional<fleet::MulticastListeners> listeners; // Counting them looks at every device.
    std::vector<PanWork> work;
    for (const auto& [pan, targets] : pans) {
        const auto address =
            considersMulticast(plan, targets.receivers) ? situation.multicastOf(*targets.sample) : std::nullopt;
        if (!address && plan.delivery() == api::RolloutPlan::MULTICAST)
            preview.set_obstacle(Text::tr("PAN %1 has no multicast address. Give it one in the settings, or choose "
                                          "automatic delivery.")
                                     .arg(pan == unknownPan ? QString("*") : QString::number(pan))
                                     .toStdString());
        if (address && !listeners)
            listeners.emplace(situation.devices, situation.profiles, situation.multicastOf);
        const std::uint32_t answering = address ? answeringAt(*address, *listeners) : 0;
        const auto known = situation.capacities.find(pan);
        const fleet::PanCapacity capacity = known == situation.capacities.end() ? fleet::PanCapacity() : known->second;
        if (address && choosesMulticast(plan, preview.blocks(), targets.receivers, answering, capacity)) {
            work.push_back({.multicast = targets.receivers, .answeringListeners = answering, .capacity = capacity});
            preview.set_multicast_pans(preview.multicast_pans() + 1);
        } else {
            work.push_back({.unicast = targets.receivers, .capacity = capacity});
        }
    }
    return work;
}

} // namespace

Result<Prepared> prepare(const api::RolloutPlan& wanted, const api::Image& image, const Situation& situation)
{
    const auto completed = completePlan(wanted, image, situation.now);
    if (!completed)
        return fail(completed);
    if (const auto filter = query::Filter::parse(toText(completed->filter()), situation.now, situation.filterNames());
        !filter)
        return fail(filter);
    for (const std::string& text : completed->health_fields()) {
        if (const auto field = findHealthField(text, situation.fields); !field)
            return fail(field);
    }
    TargetSurvey survey = surveyTargets(*completed, image, situation);

    Prepared prepared;
    api::PreviewRollout::Reply& preview = prepared.preview;
    *preview.mutable_targets() = survey.targets;
    *preview.mutable_image() = image;
    *preview.mutable_plan() = *completed;
    preview.mutable_plan()->clear_eids();
    suitProfiles(preview, survey, image, situation);
    if (const std::optional<double> loss = wanted.has_expected_loss() ? std::nullopt : measuredLoss(survey, situation))
        preview.mutable_plan()->set_expected_loss(*loss);
    const api::RolloutPlan& plan = preview.plan();
    if (wanted.has_block_size() && wanted.block_size() != plan.block_size())
        preview.add_notes(Text::tr("Blocks have %1 bytes, since %2 is not safe with the profiles of the targets.")
                              .arg(plan.block_size())
                              .arg(wanted.block_size())
                              .toStdString());
    if (survey.members.empty() && !plan.take_later())
        preview.set_obstacle(whyNothingToDo(survey.targets, image).toStdString());

    Work work{preview.blocks(), plan.expected_loss(), situation.answerTimeout};
    work.pans = planDelivery(preview, survey, situation);
    work.waves = waveSizes(plan, static_cast<std::uint32_t>(survey.members.size()));
    if (!survey.members.empty())
        work.reportInterval = situation.devices.find(survey.members.front().eid)->setup->reportInterval;
    preview.mutable_wave_sizes()->Assign(work.waves.begin(), work.waves.end());
    *preview.mutable_forecast() = forecast(work, plan, Timetable(plan), situation.now);

    *prepared.data.record.mutable_plan() = plan;
    *prepared.data.record.mutable_image() = image;
    prepared.data.members = std::move(survey.members);
    return prepared;
}

std::vector<std::pair<api::RolloutPlan, api::Image>>
planRollBack(const RolloutData& rollout, const fleet::DeviceTable& devices, const std::vector<api::Image>& library)
{
    std::map<Bytes, std::pair<api::RolloutPlan, api::Image>> byHash;
    for (const MemberRecord& member : rollout.members) {
        const fleet::Device* device = devices.find(member.eid);
        if (!device || !runsImage(*device, rollout.record.image()) || member.previousHash.empty() ||
            asText(member.previousHash) == rollout.record.image().hash())
            continue;
        const auto [entry, isNew] = byHash.try_emplace(member.previousHash);
        auto& [plan, image] = entry->second;
        if (isNew) {
            image.set_hash(std::string(asText(member.previousHash)));
            image.set_version(member.previousVersion.toStdString());
            if (const auto kept = std::ranges::find(library, image.hash(), &api::Image::hash); kept != library.end())
                image = *kept;

            // The same pace and windows, but at once and behind one canary.
            plan = rollout.record.plan();
            plan.set_name(Text::tr("Back to %1").arg(toText(image.version()).left(64)).toStdString());
            plan.clear_filter();
            plan.clear_take_later();
            plan.clear_block_size();
            plan.clear_canaries();
            plan.clear_waves();
            plan.clear_soak_s();
            plan.clear_approval();
            plan.clear_manual();
            plan.clear_activate_ms();
            plan.clear_keep_backup();
            plan.clear_health_fields();
            plan.set_ignore_health(true); // The old image may be worse in what the new one had mended.
        }
        plan.add_eids(member.eid.value);
    }
    const auto plans = std::views::values(byHash);
    return {plans.begin(), plans.end()};
}

} // namespace meshdeck::firmware
