#include "models/firmware/target_table.h"

#include <numeric>

namespace meshdeck::firmware {

std::uint32_t StageCounts::total() const
{
    return std::reduce(stages.begin(), stages.end());
}

std::uint32_t StageCounts::unfinished() const
{
    return std::reduce(stages.begin(), stages.begin() + static_cast<int>(Stage::Succeeded));
}

StageCounts& StageCounts::operator+=(const StageCounts& other)
{
    std::ranges::transform(stages, other.stages, stages.begin(), std::plus());
    away += other.away;
    cutOff += other.cutOff;
    failedLoads += other.failedLoads;
    return *this;
}

void StageCounts::writeTo(api::Rollout::Counts& counts) const
{
    counts.set_total(total());
    counts.set_pending((*this)[Stage::Pending]);
    counts.set_receiving((*this)[Stage::Receiving]);
    counts.set_ready((*this)[Stage::Ready]);
    counts.set_activating((*this)[Stage::Activating]);
    counts.set_succeeded((*this)[Stage::Succeeded]);
    counts.set_failed((*this)[Stage::Failed]);
    counts.set_skipped((*this)[Stage::Skipped]);
    counts.set_away(away);
    counts.set_cut_off(cutOff);
}

TargetTable::Edit::Edit(TargetTable& targetTable, std::uint32_t index)
    : m_targets(targetTable), m_index(index), m_before(static_cast<const MemberRecord&>(targetTable[index]))
{
}

TargetTable::Edit::~Edit()
{
    if (const MemberRecord& after = **this; after != m_before) {
        m_targets.count(m_before, -1);
        m_targets.count(after, 1);
        m_targets.m_unstored.push_back(m_index);
    }
    m_targets.onEdited(m_index);
}

void TargetTable::count(const MemberRecord& member, int step)
{
    StageCounts& tally = m_waves[std::min<std::size_t>(member.wave, m_waves.size() - 1)];
    tally.stages[static_cast<std::size_t>(member.stage)] += static_cast<std::uint32_t>(step);
    tally.away += static_cast<std::uint32_t>(member.unreachable() ? step : 0);
    tally.cutOff += static_cast<std::uint32_t>(member.isCutOff() ? step : 0);
    tally.failedLoads +=
        static_cast<std::uint32_t>(member.stage == Stage::Failed && member.loadAt != Instant() ? step : 0);
}

std::uint32_t TargetTable::add(const MemberRecord& record, bool isStored)
{
    if (!isStored)
        m_unstored.push_back(size());
    m_members.push_back({record});
    count(record, 1);
    return size() - 1;
}

void TargetTable::regroup(std::size_t waves, const std::function<std::uint32_t(const Member&)>& waveOf)
{
    m_waves.assign(waves, {});
    for (std::uint32_t index = 0; index < size(); ++index) {
        Member& member = m_members[index];
        const std::uint32_t wave = waveOf(member);
        if (wave != member.wave)
            m_unstored.push_back(index);
        member.wave = wave;
        count(member, 1);
    }
}

StageCounts TargetTable::upTo(std::uint32_t wave) const
{
    StageCounts sum;
    for (const StageCounts& tally : std::span(m_waves).first(std::min<std::size_t>(wave + 1, m_waves.size())))
        sum += tally;
    return sum;
}

std::vector<std::pair<std::uint32_t, MemberRecord>> TargetTable::takeUnstored()
{
    std::ranges::sort(m_unstored);
    m_unstored.erase(std::unique(m_unstored.begin(), m_unstored.end()), m_unstored.end());
    std::vector<std::pair<std::uint32_t, MemberRecord>> changed;
    for (const std::uint32_t index : std::exchange(m_unstored, {}))
        changed.emplace_back(index, static_cast<const MemberRecord&>(m_members[index]));
    return changed;
}

} // namespace meshdeck::firmware
