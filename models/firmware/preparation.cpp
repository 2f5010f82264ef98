#include "models/firmware/preparation.h"

#include "models/base/text.h"
#include <ranges>

namespace meshdeck::firmware {

Result<Prepared> prepare(const api::RolloutPlan& wanted, const api::Image& image, const Situation& situation)
{
    const auto plan = completePlan(wanted, image, situation.now);
    if (!plan)
        return fail(plan);
    Survey survey = surveyTargets(situation.devices, *plan, image, situation.claims, situation.groups, situation.now);

    Prepared prepared;
    api::PreviewRollout::Reply& preview = prepared.preview;
    *preview.mutable_targets() = survey.targets;
    *preview.mutable_plan() = *plan;
    preview.mutable_plan()->clear_eids();
    preview.set_blocks(blockCount(image.size(), plan->block_size()));
    if (survey.members.empty() && !plan->take_later())
        preview.set_obstacle(whyNothingToDo(survey.targets, image).toStdString());

    std::map<std::int32_t, std::pair<Eui64, std::uint32_t>> pans; // One of its devices, and their number.
    for (const MemberRecord& member : survey.members)
        ++pans.try_emplace(member.pan, member.eid, 0).first->second.second;
    Work work{preview.blocks(), plan->expected_loss(), situation.answerTimeout};
    const bool insists = plan->delivery() == api::RolloutPlan::MULTICAST;
    for (const auto& [pan, devices] : pans) {
        const auto [sample, size] = devices;
        const bool hasAddress = situation.multicastOf(*situation.devices.find(sample)).has_value();
        const bool usesIt =
            hasAddress && plan->delivery() != api::RolloutPlan::UNICAST && (insists || size >= leastForMulticast);
        if (insists && !hasAddress)
            preview.set_obstacle(Text::tr("PAN %1 has no multicast address. Give it one in the settings, or choose "
                                          "automatic delivery.")
                                     .arg(pan == unknownPan ? QString("*") : QString::number(pan))
                                     .toStdString());
        PanWork& added = work.pans.emplace_back();
        (usesIt ? added.multicast : added.unicast) = {size, size};
        preview.set_multicast_pans(preview.multicast_pans() + (usesIt ? 1 : 0));
    }
    preview.set_pans(static_cast<std::uint32_t>(pans.size()));
    work.waves = waveSizes(*plan, static_cast<std::uint32_t>(survey.members.size()));
    preview.mutable_wave_sizes()->Assign(work.waves.begin(), work.waves.end());
    *preview.mutable_forecast() = forecast(work, *plan, Timetable(*plan), situation.now);

    *prepared.data.record.mutable_plan() = preview.plan();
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
        }
        plan.add_eids(member.eid.value);
    }
    const auto plans = std::views::values(byHash);
    return {plans.begin(), plans.end()};
}

} // namespace meshdeck::firmware
