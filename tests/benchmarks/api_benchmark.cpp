#include "app/remote/remote_channel.h"
#include "models/api/devices.pb.h"
#include "models/api/frame.pb.h"
#include "models/api/service.pb.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/api_calls.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

#include <QElapsedTimer>
#include <QSslSocket>

namespace meshdeck::bench {
namespace {

QByteArray framed(const google::protobuf::Message& request)
{
    api::Frame frame;
    frame.set_id(1);
    frame.set_method(request.GetTypeName());
    frame.set_body(request.SerializeAsString());
    Bytes length;
    appendBigEndian(length, frame.ByteSizeLong(), 4);
    return QByteArray::fromStdString(std::string(asText(length)) + frame.SerializeAsString());
}

/// Sends 23 KB of requests for 50,000 devices each.
std::unique_ptr<QSslSocket> startPipeline(const remote::Target& target, bool readsReplies)
{
    auto socket = std::make_unique<QSslSocket>();
    socket->setPeerVerifyMode(QSslSocket::VerifyNone);
    socket->connectToHostEncrypted("127.0.0.1", target.address.section(':', 1).toUShort());
    api::SignIn signIn;
    signIn.set_secret(target.token.toStdString());
    socket->waitForEncrypted();
    socket->write(framed(signIn));
    socket->waitForReadyRead();

    api::ListDevices list;
    list.set_limit(50'000);
    socket->write(framed(list).repeated(23'000 / framed(list).size()));
    if (readsReplies)
        QObject::connect(socket.get(), &QIODevice::readyRead, socket.get(),
                         [&own = *socket] { own.skip(own.bytesAvailable()); });
    else
        socket->setReadBufferSize(4096);
    return socket;
}

qint64 residentMiB(const test::CliFixture& cli)
{
    const QByteArray status = test::contentOf(QString("/proc/%1/status").arg(cli.service().processId()));
    return status.mid(status.indexOf("VmRSS:") + 6).simplified().split(' ').front().toLongLong() / 1024;
}

} // namespace

Result<> apiLoad()
{
    for (const auto& [connections, readsReplies] :
         {std::pair(0, false), {1, false}, {1, true}, {64, false}, {64, true}}) {
        test::CliFixture cli;
        cli.require({"devices", "import", test::inventoryFile(cli, 100'000)});
        cli.serve({"--remote", "127.0.0.1:0"});
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        const auto targetOf = [&](const QString& name) {
            return remote::Target{status["remote"].toString(),
                                  cli.run({"tokens", "create", name, "--role", "viewer"}).out.trimmed(),
                                  status["pin"].toString()};
        };
        const remote::Target greedy = targetOf("greedy");
        const remote::Target polite = targetOf("polite");
        const qint64 before = residentMiB(cli);

        std::vector<std::unique_ptr<QSslSocket>> pipelines(static_cast<std::size_t>(connections));
        for (auto& pipeline : pipelines)
            pipeline = startPipeline(greedy, readsReplies);
        qint64 slowest = 0;
        qint64 most = before;
        for (int round = 0; round < 50; ++round) {
            QTest::qWait(100);
            QElapsedTimer timer;
            timer.start();
            api::Client client;
            client.attach(remote::connectTo(polite));
            if (const auto reply = test::callAndWait(client, api::GetStatus(), 2min); !reply)
                return fail(reply);
            slowest = std::max(slowest, timer.elapsed());
            most = std::max(most, residentMiB(cli));
        }
        const QString load = QString("%1 pipelines, replies %2").arg(connections).arg(readsReplies ? "read" : "unread");
        report("slowest status; " + (connections == 0 ? "idle" : load), QString("%1 ms").arg(slowest),
               QString("memory +%1 MiB").arg(most - before));
    }
    return {};
}

} // namespace meshdeck::bench
