#pragma once

#include "models/base/optional_int.h"
#include "models/fleet/pan.h"

#include <map>
#include <set>

namespace meshdeck::fleet {

/// The PANs that devices have reported.
class PanTable {
public:
    static constexpr std::size_t maxPans = 60'000;

    [[nodiscard]] const std::map<std::int32_t, Pan>& all() const { return m_pans; }
    /// Null if there is none.
    [[nodiscard]] const Pan* find(OptionalInt number) const;
    /// By its name, by its PAN ID if no other has that, or by its number. `#` marks a number as no PAN ID.
    [[nodiscard]] Result<const Pan*> findNamed(const QString& text) const;
    /// Adds the PAN, or replaces the one with its number.
    void put(const Pan& pan);

    /// The PAN of a device that has been in `present` and now tells this. It is new or has learnt something if it
    /// differs from the table's. Empty if the table is full.
    [[nodiscard]] std::optional<Pan> resolve(const PanIdentity& told, const Pan* present) const;
    /// The PAN with `name`, `radio`, `budget` or `multicast` changed. An empty value or `auto` unsets one.
    [[nodiscard]] Result<Pan> edited(Pan pan, const QMap<QString, QString>& values) const;

private:
    [[nodiscard]] std::optional<Pan> newPan(const PanIdentity& told) const;

    std::map<std::int32_t, Pan> m_pans;
    std::multimap<std::int32_t, std::int32_t> m_numbersById;
    std::set<std::int32_t> m_withRadioSettings; ///< Only these have something to pass on to a new PAN.
};

} // namespace meshdeck::fleet
