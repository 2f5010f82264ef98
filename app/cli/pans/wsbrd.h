#pragma once

#include "models/api/pans.pb.h"
#include "models/base/endpoint.h"

#include <QDBusConnection>

namespace meshdeck::cli {

/// Silicon Labs' Wi-SUN border router, as its DBUS.md describes it. Properties are read one by one, never with
/// `GetAll`, which would also hand over the network's keys.
class Wsbrd {
public:
    /// `bus` is `system`, `session` or a D-Bus address.
    explicit Wsbrd(const QString& bus);
    ~Wsbrd();
    Q_DISABLE_COPY_MOVE(Wsbrd)

    [[nodiscard]] Result<> checkBus() const;
    [[nodiscard]] Result<api::ReportBorderRouter> read() const;
    /// Makes wsbrd forward this group into the mesh, in place of the one that was joined here before.
    [[nodiscard]] Result<> forward(const std::optional<IpAddress>& group);

private:
    [[nodiscard]] Result<QVariant> property(const QString& name, const QString& signature) const;
    [[nodiscard]] QDBusMessage callWithGroup(const QString& method, const IpAddress& group) const;

    QDBusConnection m_bus;
    QString m_owner; ///< The name on the bus of the wsbrd that has joined. One that restarts has another.
    std::optional<IpAddress> m_group;
    bool m_hasJoined = false; ///< False if someone else had.
};

} // namespace meshdeck::cli
