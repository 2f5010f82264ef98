#include "tests/support/webhook_receiver.h"

#include "tests/support/runner.h"

#include <QJsonDocument>
#include <QTcpSocket>

namespace meshdeck::test {

WebhookReceiver::WebhookReceiver()
{
    if (!m_server.listen(QHostAddress::LocalHost))
        failTest(m_server.errorString());
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
                const QByteArray request = socket->peek(1 << 20);
                const QJsonDocument body = QJsonDocument::fromJson(request.mid(request.indexOf("\r\n\r\n")));
                if (!body.isObject()) // It is not whole yet.
                    return;
                posts << body.object();
                lastRequest = request;
                socket->skip(request.size());
                socket->write("HTTP/1.1 204 No Content\r\n\r\n");
            });
        }
    });
}

QString WebhookReceiver::setting() const
{
    return QString("webhook=http://127.0.0.1:%1/").arg(m_server.serverPort());
}

QJsonObject WebhookReceiver::await(const QString& subject, bool isCleared) const
{
    const auto find = [&] {
        return std::ranges::find_if(posts, [&](const QJsonObject& post) {
            return post["subject"] == subject && post["cleared_ms"].isDouble() == isCleared;
        });
    };
    return QTest::qWaitFor([&] { return find() != posts.end(); }, 30'000) ? *find() : QJsonObject();
}

} // namespace meshdeck::test
