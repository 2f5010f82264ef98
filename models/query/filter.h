#pragma once

#include "models/fleet/device.h"
#include "models/fleet/filter_names.h"

#include <functional>

namespace meshdeck::query {

/// A compiled expression of the filter language (docs/filters.md). The empty one matches every device. Its tests keep
/// notes, so each thread needs a copy of its own.
class Filter {
public:
    using Test = std::function<bool(const fleet::Device&)>;

    /// `now` anchors terms such as `seen>2h`. Groups and areas are taken as they are now, and naming one that does not
    /// exist is an error.
    [[nodiscard]] static Result<Filter> parse(const QString& text, Instant now, const fleet::FilterNames& names);
    /// For those who do not know the names.
    [[nodiscard]] static Result<> checkSyntax(const QString& text);

    [[nodiscard]] bool matches(const fleet::Device& device) const;
    [[nodiscard]] bool readsDescription() const { return m_readsDescription; }

private:
    struct Clause {
        bool negated = false;
        std::vector<Test> alternatives;
    };

    [[nodiscard]] static Result<Filter> compile(const QString& text, Instant now, const fleet::FilterNames* names);

    std::vector<Clause> m_clauses;
    bool m_readsDescription = false;
};

/// The filter that selects the same devices after groups have been renamed.
[[nodiscard]] QString withGroupsRenamed(const QString& text, const fleet::ConfigGroups& before,
                                        const fleet::ConfigGroups& after);

} // namespace meshdeck::query
