#pragma once

#include <string>
#include <vector>

namespace meshdeck::directory {

/// The resource directory (RFC 9176) and its replication (draft-amsuess-core-rd-replication-01). See docs/directory.md.
struct Config {
    static constexpr std::size_t maxUpstreams = 16;

    /// Base URIs. A query makes the copy a partial one.
    std::vector<std::string> upstreams;
    /// Those of which nothing is copied: lookups are forwarded and cached.
    std::vector<std::string> fronted;
    std::string registerAt; ///< Empty for here.
    bool alwaysTellsAges = true;
    int maxRegistrations = 200'000;
};

} // namespace meshdeck::directory
