#pragma once

#include "models/fleet/device.h"

#include "models/fleet/config_groups.h"
#include <functional>

namespace meshdeck::query {

/// A compiled expression of the filter language (docs/filters.md). The empty one matches every device.
class Filter {
public:
    using Test = std::function<bool(const fleet::Device&)>;

    /// `now` anchors terms such as `seen>2h`. Groups are taken as they are now.
    [[nodiscard]] static Result<Filter> parse(const QString& text, Instant now, const fleet::ConfigGroups& groups = {});

    [[nodiscard]] bool matches(const fleet::Device& device) const;

private:
    struct Clause {
        bool negated = false;
        std::vector<Test> alternatives;
    };

    std::vector<Clause> m_clauses;
};

} // namespace meshdeck::query
