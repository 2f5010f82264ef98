#include "models/firmware/rollout.h"

namespace meshdeck::firmware {
namespace {

/// Takes over from the present plan what cannot change, and fails if the wanted one asks for something else there.
Result<api::RolloutPlan> withFixedParts(api::RolloutPlan wanted, const api::RolloutPlan& present)
{
    const auto differs = [](bool isGiven, const auto& asked, const auto& kept) { return isGiven && asked != kept; };
    const bool hasOtherFields =
        !wanted.health_fields().empty() && !std::ranges::equal(wanted.health_fields(), present.health_fields());
    if (!present.image().starts_with(wanted.image()) || !wanted.eids().empty() || hasOtherFields ||
        differs(!wanted.filter().empty(), wanted.filter(), present.filter()) ||
        differs(wanted.delivery() != api::RolloutPlan::AUTOMATIC, wanted.delivery(), present.delivery()) ||
        differs(wanted.has_block_size(), wanted.block_size(), present.block_size()) ||
        differs(wanted.has_canaries(), wanted.canaries(), present.canaries()) ||
        differs(wanted.take_later(), true, present.take_later()))
        return fail(ErrorCode::Conflict, Text::tr("A rollout that has started keeps its image, targets, method, block "
                                                  "size, canaries and watched fields. Abort it and start another."));
    wanted.set_filter(present.filter());
    wanted.set_take_later(present.take_later());
    wanted.set_delivery(present.delivery());
    wanted.set_block_size(present.block_size());
    wanted.set_canaries(present.canaries());
    *wanted.mutable_health_fields() = present.health_fields();
    return wanted;
}

} // namespace

/// Members are in the order of their risk, and keep it.
void Rollout::regroupLaterWaves()
{
    const std::uint32_t open = record().wave();
    const std::vector<std::uint32_t> sizes = waveSizes(record().plan(), targetTable().size());
    std::uint32_t placed = targetTable().upTo(open).total();
    std::uint32_t wave = 0;
    std::uint32_t roomUpTo = sizes[0];
    targetTable().regroup(sizes.size(), [&](const Member& member) {
        if (member.wave <= open)
            return member.wave;
        while (wave + 1 < sizes.size() && (wave <= open || placed >= roomUpTo))
            roomUpTo += sizes[++wave];
        ++placed;
        return wave;
    });
}

Result<> Rollout::edit(const api::RolloutPlan& wanted, Now now)
{
    const api::RolloutPlan before = record().plan();
    // A time of activation that stays may be in the past by now.
    const bool keepsTime = wanted.has_activate_ms() && wanted.activate_ms() == before.activate_ms();
    const Instant checkedAt = keepsTime ? std::min(now.wall, fromUnixMillis(before.activate_ms())) : now.wall;
    const auto after = withFixedParts(wanted, before).and_then([&](const api::RolloutPlan& plan) {
        return completePlan(plan, record().image(), checkedAt);
    });
    if (!after)
        return fail(after);
    const auto opened = static_cast<int>(record().wave());
    if (after->waves_size() < opened ||
        !std::equal(before.waves().begin(), before.waves().begin() + opened, after->waves().begin()))
        return fail(ErrorCode::Conflict,
                    Text::tr("The waves up to %1% have begun, and must stay.").arg(before.waves(opened - 1)));

    api::Rollout& own = m_state->record;
    *own.mutable_plan() = *after;
    m_state->timetable = Timetable(*after);
    if (!std::ranges::equal(before.waves(), after->waves()))
        regroupLaterWaves();
    if (own.has_soak_end_uptime() && before.soak_s() > 0 && after->soak_s() > 0)
        own.set_soak_end_uptime(own.soak_end_uptime() + 1000 * (std::int64_t{after->soak_s()} - before.soak_s()));
    else if (before.soak_s() != after->soak_s() || before.no_soak() != after->no_soak())
        m_soak.forget();
    const auto timingOf = [](const api::RolloutPlan& plan) {
        return std::tuple(plan.manual(), plan.activate_ms(), plan.window(), plan.zone());
    };
    if (timingOf(before) != timingOf(*after))
        revokeLoads(now);
    replanAll();
    return {};
}

} // namespace meshdeck::firmware
