#pragma once

#include "models/api/devices.pb.h"
#include "models/api/firmware.pb.h"
#include "models/api/incidents.pb.h"
#include "models/api/pans.pb.h"
#include "models/api/service.pb.h"

#include <optional>

namespace meshdeck::http {

/// What is absent has no series.
struct ServiceFigures {
    api::GetStatus::Reply status;
    std::optional<api::GetCensus::Reply> census;
    std::optional<api::ListPans::Reply> pans;
    std::optional<api::ListIncidents::Reply> incidents;
    std::optional<api::ListRollouts::Reply> rollouts;

    /// Of several services, only the leader gives the fleet's figures, so that a sum counts them once.
    [[nodiscard]] bool leads() const { return status.member() == status.leader(); }
};

/// In Prometheus's text format. No series stands for a single device.
[[nodiscard]] std::string metricsOf(const ServiceFigures& figures);

} // namespace meshdeck::http
