#pragma once

#include "models/base/result.h"
#include <QTcpServer>
#include <optional>

namespace meshdeck::remote {

/// A TCP listener that a setting turns on, moves and turns off.
class MovableTcpServer : public QTcpServer {
public:
    using QTcpServer::QTcpServer;

    /// Empty for off. If it fails, the earlier address stays in use.
    Result<> moveTo(const QString& address);
    [[nodiscard]] std::optional<QString> bound() const;

private:
    Result<> bind(const QString& address);

    QString m_wanted;
};

} // namespace meshdeck::remote
