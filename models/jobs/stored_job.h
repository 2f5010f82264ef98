#pragma once

#include "models/api/jobs.pb.h"
#include "models/base/eui64.h"

#include <map>
#include <vector>

namespace meshdeck::jobs {

/// A job as it is stored, or what has changed of it.
struct StoredJob {
    api::Job record;
    std::vector<Eui64> eids; ///< In a change, only the first time.
    /// By position in `eids`. One that is still WAITING says that a request has left which must not be repeated.
    std::map<std::uint32_t, api::JobResult> results;
};

struct JobChanges {
    std::vector<StoredJob> changed;
    std::vector<std::uint32_t> forgotten;
};

} // namespace meshdeck::jobs
