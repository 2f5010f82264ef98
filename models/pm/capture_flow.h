#pragma once

#include "models/pm/history.h"

namespace meshdeck::pm {

/// One flow as one capture shows it, with what is needed to compare it with another capture's view. The two need not
/// begin or end together, and their clocks need not agree.
class CaptureFlow {
public:
    CaptureFlow(const Config& config, bool keepsHistory);
    Q_DISABLE_COPY_MOVE(CaptureFlow)

    void see(const PacketInfo& seen);
    void finish();

    /// From this point to one that is nearer the server.
    [[nodiscard]] api::Segment segmentTo(const CaptureFlow& other) const;
    [[nodiscard]] const std::vector<api::PathPoint>& history() const { return m_history; }

    MeasurementPoint point;

private:
    /// The totals at an edge of the wave. Two points that saw the same packet there can compare their counts.
    struct Checkpoint {
        std::uint32_t key = 0;
        LossCount total;
    };
    using Checkpoints = std::vector<Checkpoint>;

    static api::Loss lossBetween(const Checkpoints& earlier, const Checkpoints& later);
    void noteEdge(bool isUp, std::uint32_t key);
    void noteTiming(const FlowCounter::Timing& timing);
    void closeStretch();

    std::array<Checkpoints, 2> m_checkpoints;  ///< Down and up.
    std::map<std::uint32_t, Micros> m_timings; ///< Those with the lowest keys, so that every point keeps the same.
    bool m_keepsHistory;
    Duration m_step = 100ms;
    Instant m_stretchStart;
    Totals m_charted;
    StepTotals m_stretch;
    std::vector<api::PathPoint> m_history;
};

} // namespace meshdeck::pm
