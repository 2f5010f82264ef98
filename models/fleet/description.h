#pragma once

#include "models/base/interned.h"
#include "models/geo/position.h"

#include <QStringList>

#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace meshdeck::fleet {

/// What an inventory file says about a device, besides its name and labels.
struct Details {
    QString deviceType;
    QString function;
    std::optional<geo::Position> position;
    std::vector<std::pair<QString, QString>> properties; ///< By name.

    bool operator==(const Details&) const = default;
};

/// All that the operator says about a device. The position is in the device's row, because the map reads a million for
/// each view. The rest is packed into one allocation that copies share. Texts are given as UTF-8, so that a search
/// through the fleet allocates nothing.
class Description {
public:
    /// The part that many devices have alike.
    struct Common {
        Interned<QStringList> labels;
        std::string deviceType;
        std::string function;
        std::vector<std::string> propertyNames;

        bool operator==(const Common&) const = default;
        friend std::size_t qHash(const Common& common, std::size_t seed)
        {
            return qHashRange(common.propertyNames.begin(), common.propertyNames.end(),
                              qHashMulti(seed, &*common.labels, common.deviceType, common.function));
        }
    };
    static constexpr char separator = '\xFF'; ///< It is never a part of UTF-8.

    Description() = default;
    explicit Description(const QString& name, const QStringList& labels = {}, const Details& details = {});
    /// `texts` is as `texts()` gives it.
    Description(std::string_view texts, const Interned<Common>& common, std::optional<geo::Position> position = {});

    /// The name and then the value of each property, between separators.
    [[nodiscard]] std::string_view texts() const { return m_packed ? m_packed->texts() : std::string_view(); }
    [[nodiscard]] std::string_view name() const
    {
        std::string_view rest = texts();
        return takeText(rest);
    }
    [[nodiscard]] std::string_view deviceType() const { return common().deviceType; }
    [[nodiscard]] std::string_view function() const { return common().function; }
    [[nodiscard]] const Interned<QStringList>& labels() const { return common().labels; }
    [[nodiscard]] std::optional<geo::Position> position() const
    {
        return std::isnan(m_position.lat) ? std::nullopt : std::optional(m_position);
    }
    [[nodiscard]] Details details() const;

    /// Whether `test` is true of a property's name and value.
    template <typename Test>
    [[nodiscard]] bool anyProperty(const Test& test) const
    {
        std::string_view rest = texts();
        takeText(rest);
        for (const std::string_view name : common().propertyNames) {
            if (test(name, takeText(rest)))
                return true;
        }
        return false;
    }

    /// Lets a later read of anything but the position wait less for memory.
    void prefetch() const
    {
        if (m_packed) {
            __builtin_prefetch(m_packed.data());
            __builtin_prefetch(m_packed.data() + 3);
        }
    }

private:
    /// The texts follow it in the same allocation.
    struct Packed : QSharedData {
        std::uint32_t size = 0;
        Interned<Common> common;

        static void* operator new(std::size_t size, std::string_view texts);
        static void operator delete(void* memory) { ::operator delete(memory); }
        [[nodiscard]] std::string_view texts() const { return {reinterpret_cast<const char*>(this + 1), size}; }
    };

    static std::string_view takeText(std::string_view& texts)
    {
        const std::string_view text = texts.substr(0, texts.find(separator));
        texts.remove_prefix(std::min(text.size() + 1, texts.size()));
        return text;
    }
    [[nodiscard]] const Common& common() const { return m_packed ? *m_packed->common : *Interned<Common>(); }

    QExplicitlySharedDataPointer<Packed> m_packed; ///< Null if it would be empty.
    geo::Position m_position{std::numeric_limits<double>::quiet_NaN(), 0};
};

} // namespace meshdeck::fleet
