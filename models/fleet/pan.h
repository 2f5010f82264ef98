#pragma once

#include "models/base/endpoint.h"

#include <QMap>

namespace meshdeck::fleet {

/// Stands for the PAN of all devices that have told none.
constexpr std::int32_t unknownPan = -1;

/// What tells PANs apart. Border routers choose the PAN ID at random, so that alone does not.
struct PanIdentity {
    static constexpr std::size_t longestName = 32; ///< In Wi-SUN.

    std::int32_t id = 0;
    std::string network; ///< The network's name; empty if it is not known.
    std::optional<IpAddress> dodag;

    /// Whether nothing that both know differs.
    [[nodiscard]] bool fits(const PanIdentity& other) const
    {
        return id == other.id && (network.empty() || other.network.empty() || network == other.network) &&
               (!dodag || !other.dodag || dodag == other.dodag);
    }
    /// Whether it knows all that the other does.
    [[nodiscard]] bool covers(const PanIdentity& other) const
    {
        return id == other.id && (other.network.empty() || network == other.network) &&
               (!other.dodag || dodag == other.dodag);
    }
};

/// The numbers are stored.
enum class RadioKind : std::uint8_t { Unknown = 0, Lab = 1, Kbit50 = 2, Kbit150 = 3 };

/// As in settings: `auto`, `lab`, `50k` or `150k`.
[[nodiscard]] QString nameOf(RadioKind radio);

/// What the operator has said of a PAN.
struct PanSettings {
    QString name;
    RadioKind radio = RadioKind::Unknown;
    std::optional<double> budget; ///< Packets a second that the service may cause.
    QString multicast;            ///< An address, perhaps with `%interface`. Empty for that of the setting `multicast`.
};

struct Pan {
    /// Unique, from 0 to 65,535. It is the PAN ID unless another PAN had that first.
    std::int32_t number = 0;
    PanIdentity identity;
    PanSettings settings;

    /// Its name, or else its PAN ID.
    [[nodiscard]] QString title() const
    {
        return settings.name.isEmpty() ? QString::number(identity.id) : settings.name;
    }
    [[nodiscard]] QMap<QString, QString> values() const;
};

} // namespace meshdeck::fleet
