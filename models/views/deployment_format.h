#pragma once

#include "models/api/access.pb.h"
#include "models/api/cluster.pb.h"
#include "models/api/service.pb.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

QStringList tokenColumns();
Fact factOf(const api::Token& token);

QStringList memberColumns();
Fact factOf(const api::Member& member);

/// Pairs of a label and a value.
[[nodiscard]] std::vector<Fact> diskFacts(const api::GetStatus::Disk& disk);

} // namespace meshdeck::views
