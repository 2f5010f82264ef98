#pragma once

#include <QJsonObject>
#include <QTcpServer>

namespace meshdeck::test {

/// An HTTP server on loopback that keeps what is posted to it. It only works while the test's event loop runs.
class WebhookReceiver {
public:
    WebhookReceiver();

    /// For `settings set`.
    [[nodiscard]] QString setting() const;
    /// Waits up to 30 seconds for an event with this subject, raised or else cleared. It is empty if none comes.
    [[nodiscard]] QJsonObject await(const QString& subject, bool isCleared = false) const;

    QList<QJsonObject> posts;
    QByteArray lastRequest; ///< With its headers.

private:
    QTcpServer m_server;
};

} // namespace meshdeck::test
