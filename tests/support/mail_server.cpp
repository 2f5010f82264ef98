#include "tests/support/mail_server.h"

#include "tests/support/runner.h"

#include "tests/support/http_fixture.h"
#include <QTcpSocket>

namespace meshdeck::test {

MailServer::MailServer() : m_port(freeTcpPort()) {}

void MailServer::start()
{
    m_process = std::make_unique<Process>("/usr/bin/python3",
                                          QStringList{"-m", "aiosmtpd", "-n", "-l", QString("127.0.0.1:%1").arg(m_port),
                                                      "-c", "aiosmtpd.handlers.Mailbox", m_folder.filePath("mail")});
    const auto isListening = [this] {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, m_port);
        return socket.waitForConnected(1000);
    };
    if (!QTest::qWaitFor(isListening, 30'000))
        failTest("aiosmtpd did not start: " + m_process->finish(0).error);
}

QString MailServer::setting() const
{
    return QString("smtp=smtp://127.0.0.1:%1").arg(m_port);
}

QStringList MailServer::messages() const
{
    QStringList all;
    for (const QFileInfo& file : QDir(m_folder.filePath("mail/new")).entryInfoList(QDir::Files))
        all << contentOf(file.filePath());
    return all;
}

QString MailServer::await(const QString& text) const
{
    return QTest::qWaitFor([&] { return !messages().filter(text).isEmpty(); }, 60'000) ? messages().filter(text).front()
                                                                                       : QString();
}

} // namespace meshdeck::test
