#pragma once

#include "models/firmware/member.h"

#include <QtGlobal>

#include <array>
#include <deque>
#include <functional>

namespace meshdeck::firmware {

struct StageCounts {
    std::array<std::uint32_t, stageCount> stages{};
    std::uint32_t away = 0;
    std::uint32_t cutOff = 0;
    std::uint32_t failedLoads = 0; ///< Failures of devices that had been told to load.

    std::uint32_t operator[](Stage stage) const { return stages[static_cast<std::size_t>(stage)]; }
    [[nodiscard]] std::uint32_t total() const;
    [[nodiscard]] std::uint32_t unfinished() const;
    /// Unfinished and within reach: those that a wave waits for.
    [[nodiscard]] std::uint32_t awaited() const { return unfinished() - away - cutOff; }
    StageCounts& operator+=(const StageCounts& other);
    void writeTo(api::Rollout::Counts& counts) const;
};

/// The members of a rollout, with counts that follow every change, and the list of those to be stored.
class TargetTable {
public:
    /// A member being changed. Only one exists at a time.
    class Edit {
    public:
        Edit(TargetTable& targetTable, std::uint32_t index);
        ~Edit();
        Q_DISABLE_COPY_MOVE(Edit)

        Member* operator->() const { return &**this; }
        Member& operator*() const { return m_targets.m_members[m_index]; }

    private:
        TargetTable& m_targets;
        std::uint32_t m_index;
        MemberRecord m_before;
    };

    explicit TargetTable(std::size_t waves) : m_waves(waves) {}

    /// `isStored` is true for one that comes from the store.
    std::uint32_t add(const MemberRecord& record, bool isStored);
    Edit edit(std::uint32_t index) { return {*this, index}; }
    /// Asks for the wave of each member in turn. It does not call `onEdited`.
    void regroup(std::size_t waves, const std::function<std::uint32_t(const Member&)>& waveOf);

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_members.size()); }
    const Member& operator[](std::uint32_t index) const { return m_members[index]; }
    [[nodiscard]] const std::vector<StageCounts>& waves() const { return m_waves; }
    /// Of the waves up to and with this one.
    [[nodiscard]] StageCounts upTo(std::uint32_t wave) const;
    [[nodiscard]] StageCounts all() const { return upTo(static_cast<std::uint32_t>(m_waves.size()) - 1); }

    [[nodiscard]] bool hasUnstored() const { return !m_unstored.empty(); }
    std::vector<std::pair<std::uint32_t, MemberRecord>> takeUnstored();

    /// Called after each edit.
    std::function<void(std::uint32_t)> onEdited;

private:
    void count(const MemberRecord& member, int step);

    std::deque<Member> m_members;
    std::vector<StageCounts> m_waves;
    std::vector<std::uint32_t> m_unstored;
};

} // namespace meshdeck::firmware
