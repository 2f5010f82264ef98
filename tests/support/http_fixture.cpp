#include "tests/support/http_fixture.h"

#include "tests/support/runner.h"

#include <QRegularExpression>
#include <QTcpServer>

namespace meshdeck::test {

HttpConnection::HttpConnection(const QString& address)
{
    socket.connectToHost(QHostAddress::LocalHost, address.section(':', -1).toUShort());
    if (!socket.waitForConnected())
        failTest(socket.errorString());
}

void HttpConnection::send(const QByteArray& bytes)
{
    socket.write(bytes);
    socket.flush();
}

HttpReply HttpConnection::receive(int millis)
{
    static const QRegularExpression lengthHeader(R"(\r\nContent-Length: (\d+))");
    const QDeadlineTimer deadline(millis);
    do {
        m_received += socket.readAll();
        const qsizetype headEnd = m_received.indexOf("\r\n\r\n");
        if (headEnd < 0)
            continue;
        HttpReply reply{m_received.mid(9, 3).toInt(), m_received.first(headEnd + 2)};
        const qsizetype length = lengthHeader.match(reply.head).captured(1).toLongLong();
        m_received.reserve(headEnd + 4 + length);
        if (m_received.size() >= headEnd + 4 + length) {
            reply.body = m_received.mid(headEnd + 4, length);
            m_received.remove(0, headEnd + 4 + length);
            return reply;
        }
    } while (socket.waitForReadyRead(static_cast<int>(deadline.remainingTime())));
    return {};
}

QByteArray HttpConnection::receiveUntil(const QByteArray& text)
{
    std::ignore = QTest::qWaitFor([&] { return m_received.append(socket.readAll()).contains(text); }, 30'000);
    return m_received;
}

QByteArray httpRequest(const QByteArray& line, const QString& token, const QByteArray& body, const QByteArray& headers)
{
    QByteArray text = line;
    text.insert(line.indexOf(' ') + 1, "/api/v1/");
    text += " HTTP/1.1\r\nHost: nms\r\n" + headers;
    if (!token.isEmpty())
        text += "Authorization: Bearer " + token.toUtf8() + "\r\n";
    if (!body.isEmpty())
        text += "Content-Length: " + QByteArray::number(body.size()) + "\r\n";
    return text + "\r\n" + body;
}

HttpFixture::HttpFixture(QStringList options) : m_options(std::move(options))
{
    restart();
    token = tokenFor("admin");
}

void HttpFixture::restart()
{
    csmp = serve(QStringList{"--admit", "all", "--http", "127.0.0.1:0", "--metrics", "127.0.0.1:0"} + m_options, csmp);
    // On PostgreSQL it first has to get the lease.
    std::ignore = QTest::qWaitFor([this] { return run({"views", "list"}).status == 0; }, 60'000);
    const QJsonDocument status = run({"status", "--json"}).json();
    http = status["http"].toString();
    metrics = status["metrics"].toString();
}

QString HttpFixture::tokenFor(const QString& role) const
{
    return run({"tokens", "create", "the " + role, "--role", role}).out.trimmed();
}

HttpReply HttpFixture::ask(const QByteArray& line, const QByteArray& body, const QByteArray& headers) const
{
    HttpConnection connection(http);
    connection.send(httpRequest(line, token, body, headers));
    return connection.receive();
}

HttpReply HttpFixture::askAs(const QString& secret, const QByteArray& line, const QByteArray& body) const
{
    HttpConnection connection(http);
    connection.send(httpRequest(line, secret, body));
    return connection.receive();
}

QJsonArray HttpFixture::streamAfter(qint64 cursor) const
{
    QJsonArray entries;
    for (;;) {
        const QJsonDocument page = ask("GET events?limit=7&after=" + QByteArray::number(cursor)).json();
        if (page["events"].toArray().isEmpty())
            return entries;
        for (const auto& entry : page["events"].toArray())
            entries << entry;
        cursor = page["next"].toInteger();
    }
}

quint16 freeTcpPort()
{
    QTcpServer probe;
    if (!probe.listen(QHostAddress::LocalHost))
        failTest(probe.errorString());
    return probe.serverPort();
}

QString shellBlocksIn(const QString& page)
{
    QString script;
    for (const QString& block : QString::fromUtf8(contentOf(page)).split("```sh\n").mid(1))
        script += block.section("```", 0, 0);
    return script;
}

Outcome runShell(const QString& script, const QString& folder)
{
    const QString setUp = R"(PATH="$0:$PATH"; cd "$1")";
    return Process("bash",
                   {"-euo", "pipefail", "-c", setUp + '\n' + script, QCoreApplication::applicationDirPath(), folder})
        .finish(120'000);
}

} // namespace meshdeck::test
