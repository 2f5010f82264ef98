#pragma once

#include "models/api/areas.pb.h"
#include "models/base/result.h"
#include "models/geo/shape.h"

#include <memory>

namespace meshdeck::geo {

struct Area {
    QString name;
    api::Area record;
    Shape shape;
    std::size_t corners = 0;
};

/// The named areas. A copy is cheap, never changes, and can be read from any thread.
class Areas {
public:
    static constexpr std::size_t maxAreas = 5000;
    static constexpr std::size_t maxCorners = 400'000; ///< Of all areas together.

    [[nodiscard]] static QString tooManyCorners();

    /// In these two, an area replaces the one that has its name, in any letter case.
    [[nodiscard]] Result<Areas> with(const std::vector<api::Area>& records) const;
    [[nodiscard]] Result<Areas> mergedWith(const Areas& newer) const;
    [[nodiscard]] Areas without(const QString& name) const;

    /// By name.
    [[nodiscard]] const std::vector<std::shared_ptr<const Area>>& all() const { return m_data->areas; }
    /// In any letter case. Null if there is none.
    [[nodiscard]] const Area* find(const QString& name) const;

    /// Whether any of them does.
    [[nodiscard]] bool contains(Position position) const
    {
        return std::ranges::any_of(m_data->index.at(position.lat),
                                   [&](const Entry& entry) { return holds(entry, position); });
    }
    /// Gives `take` the number in `all()` of each area that holds the position.
    template <typename Take>
    void forEachAt(Position position, const Take& take) const
    {
        for (const Entry& entry : m_data->index.at(position.lat)) {
            if (holds(entry, position))
                take(entry.number);
        }
    }

    /// Those of which `isWanted` is true.
    template <typename IsWanted>
    [[nodiscard]] Areas only(const IsWanted& isWanted) const
    {
        auto kept = all();
        std::erase_if(kept, [&](const auto& area) { return !isWanted(*area); });
        return of(std::move(kept));
    }

private:
    struct Entry {
        Bounds bounds;
        std::size_t number = 0;

        [[nodiscard]] double south() const { return bounds.south; }
        [[nodiscard]] double north() const { return bounds.north; }
    };
    struct Data {
        std::vector<std::shared_ptr<const Area>> areas;
        BandIndex<Entry> index;
    };

    [[nodiscard]] static Areas of(std::vector<std::shared_ptr<const Area>> areas);
    [[nodiscard]] bool holds(const Entry& entry, Position position) const
    {
        return entry.bounds.contains(position) && all()[entry.number]->shape.contains(position);
    }

    std::shared_ptr<const Data> m_data = std::make_shared<const Data>();
};

} // namespace meshdeck::geo
