#pragma once

#include "models/fleet/daily_count.h"

#include <QSharedDataPointer>

#include <absl/container/inlined_vector.h>

#include <span>

namespace meshdeck::fleet {

/// A device's latest value of an added field.
struct FieldValue {
    std::uint32_t field = 0;
    std::uint32_t time = 0; ///< In seconds since 1970.
    double value = 0;
    DailyCount<float> increase; ///< Of a counter.

    [[nodiscard]] Instant when() const { return Instant(Seconds(time)); }
};

/// A device without any has only a null pointer. Copies share the values until one is changed.
class FieldValues {
public:
    using List = absl::InlinedVector<FieldValue, 2>;

    [[nodiscard]] std::span<const FieldValue> all() const
    {
        return m_shared ? std::span(m_shared->list) : std::span<const FieldValue>();
    }
    /// Null if the device has not told it.
    [[nodiscard]] const FieldValue* find(std::uint32_t field) const
    {
        const auto found = std::ranges::find(all(), field, &FieldValue::field);
        return found == all().end() ? nullptr : &*found;
    }
    [[nodiscard]] List& edit()
    {
        if (!m_shared)
            m_shared.reset(new Shared);
        return m_shared->list;
    }

private:
    struct Shared : QSharedData {
        List list;
    };

    QSharedDataPointer<Shared> m_shared;
};

} // namespace meshdeck::fleet
