#pragma once

#include "models/api/directory.pb.h"
#include "models/api/service.pb.h"
#include "models/base/result.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

QString sectorName(const api::DirectorySector& sector);
/// Where it is registered.
QString provenanceOf(const api::DirectoryEndpoint& endpoint);
QString lifetimeOf(const api::DirectoryEndpoint& endpoint, Instant now);
std::vector<Fact> factsOf(const api::DirectoryEndpoint& endpoint, Instant now);
QString summaryOf(const api::GetDirectory::Reply& directory);

/// Without its scheme and its last slash.
QString upstreamName(const std::string& uri);
/// Its mode, and its entries and lag or what is wrong.
QString statusOf(const api::Upstream& upstream, Instant now);

/// The request that adds an upstream to those in the settings, or that removes one.
api::ChangeSettings addingUpstream(const api::GetSettings::Reply& settings, const QString& uri, bool isFronted);
Result<api::ChangeSettings> removingUpstream(const api::GetSettings::Reply& settings, const QString& uri);

} // namespace meshdeck::views
