#pragma once

#include "tests/support/programs.h"

#include <QTcpSocket>

namespace meshdeck::test {

struct HttpReply {
    int status = 0; ///< 0 if none came.
    QByteArray head;
    QByteArray body;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(body); }
    [[nodiscard]] QString code() const { return json()["error"]["code"].toString(); }
    [[nodiscard]] QString message() const { return json()["error"]["message"].toString(); }
};

/// A client that sends exactly the bytes that it is given.
class HttpConnection {
public:
    /// On loopback.
    explicit HttpConnection(const QString& address);

    void send(const QByteArray& bytes);
    /// For a response with a Content-Length.
    [[nodiscard]] HttpReply receive(int millis = 60'000);
    /// All that has come once it has this text, or after 30 seconds.
    [[nodiscard]] QByteArray receiveUntil(const QByteArray& text);

    QTcpSocket socket;

private:
    QByteArray m_received;
};

/// `line` is such as `GET devices?limit=1`, and each of `headers` ends in CR LF.
[[nodiscard]] QByteArray httpRequest(const QByteArray& line, const QString& token, const QByteArray& body = {},
                                     const QByteArray& headers = {});

/// A service with the HTTP API and the metrics on loopback, and an admin's token.
class HttpFixture : public CliFixture {
public:
    explicit HttpFixture(QStringList options = {});

    /// After `kill -9` if it runs. Its CSMP address stays.
    void restart();
    [[nodiscard]] QString tokenFor(const QString& role) const;
    [[nodiscard]] HttpReply ask(const QByteArray& line, const QByteArray& body = {},
                                const QByteArray& headers = {}) const;
    [[nodiscard]] HttpReply askAs(const QString& secret, const QByteArray& line, const QByteArray& body = {}) const;
    /// The whole event stream after a cursor, read in small pages.
    [[nodiscard]] QJsonArray streamAfter(qint64 cursor) const;

    QString csmp = "127.0.0.1:0";
    QString http;
    QString metrics;
    QString token;

private:
    QStringList m_options;
};

/// One that nothing listens on at the moment.
[[nodiscard]] quint16 freeTcpPort();
/// The shell commands in a page of the manual: its `sh` blocks, one after the other.
[[nodiscard]] QString shellBlocksIn(const QString& page);
/// Runs them in bash, in that folder, with the build's programs on the PATH. It ends at the first failure.
[[nodiscard]] Outcome runShell(const QString& script, const QString& folder);

} // namespace meshdeck::test
