#include "app/net/standby_reader.h"
#include "app/remote/remote_channel.h"
#include "models/api/devices.pb.h"
#include "models/api/service.pb.h"
#include "tests/support/api_calls.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

#include <future>
#include <sys/socket.h>

namespace meshdeck::test {

class LoadTest : public QObject {
    Q_OBJECT

    static remote::Target targetAt(const CliFixture& cli, const QString& name)
    {
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        return {status["remote"].toString(), cli.run({"tokens", "create", name, "--role", "viewer"}).out.trimmed(),
                status["pin"].toString()};
    }

private Q_SLOTS:
    void losesNoDatagramWhileTheLoopIsBusy()
    {
        constexpr int count = 3000; // Ten times what the kernel's default buffer holds.
        net::UdpSocket socket = net::UdpSocket::bind({IpAddress::v4(0x7F000001)}).value();
        net::EventLoop loop;
        std::atomic<int> inOrder = 0;
        const auto take = [&](const Datagram& datagram) {
            inOrder += std::cmp_equal(readBigEndian(datagram.bytes), inOrder.load()) ? 1 : 0;
        };
        const net::StandbyReader reader(loop, socket, {take, [](std::size_t) {}});
        std::promise<void> released;
        loop.post([&] { released.get_future().wait(); });
        loop.start("test", [] { return 1min; });

        Peer peer(socket.local().toString());
        for (int number = 0; number < count; ++number) {
            Bytes bytes;
            appendBigEndian(bytes, static_cast<std::uint64_t>(number), 2);
            peer.send(bytes);
            if (char byte = 0; number % 100 == 0) // However slow this machine is, the kernel's buffer must empty.
                std::ignore = QTest::qWaitFor([&] { return recv(socket.descriptor(), &byte, 1, MSG_PEEK) < 0; }, 1000);
        }
        const Duration lag = reader.lag();
        released.set_value();
        std::ignore = QTest::qWaitFor([&] { return inOrder == count; });
        loop.stop();
        QCOMPARE(inOrder.load(), count);
        QCOMPARE_GT(lag.count(), 0);
    }

    void hasRoomForABurstAtTheCoapAddress()
    {
        if (contentOf("/proc/sys/net/core/rmem_max").trimmed().toInt() < 1 << 20)
            QSKIP("The system allows no larger buffer.");
        CliFixture cli;
        cli.serve({"--coap", "127.0.0.1:0"});
        const QString sockets = Process("ss", {"-uamn", "src", cli.coap}).finish().out;
        QCOMPARE_GE(QRegularExpression("rb([0-9]+)").match(sockets).captured(1).toInt(), 1 << 20);
    }

    void dropsNothingAndNoticesADeathDuringBulkChanges()
    {
        CliFixture cli;
        Peer peer(cli.serve({"--admit", "all", "--report-interval", "2s"}));
        ScriptedDevice living{.eid = {1}};
        ScriptedDevice dead{.eid = {2}};
        QVERIFY(peer.bringUp(living) && peer.bringUp(dead));
        qint64 reports = 2;
        const auto runWhileReporting = [&](const QStringList& command) {
            for (const auto process = cli.start(command); !process->waitForFinished(2); ++reports)
                peer.send(living.report());
        };
        runWhileReporting({"devices", "import", inventoryFile(cli, 100'000)});
        for (const QDeadlineTimer patience(20s); cli.devices("state:down").isEmpty() && !patience.hasExpired();) {
            runWhileReporting({"devices", "label", "--filter", "state:unheard", "--add", "busy"});
            runWhileReporting({"devices", "label", "--filter", "state:unheard", "--remove", "busy"});
        }
        QCOMPARE(cli.counter("shed"), 0);
        QCOMPARE(cli.counter("reports"), reports);
        QCOMPARE(cli.devices("state:down").size(), 1);
        QCOMPARE(cli.run({"status", "--json"}).json()["devices"], 100'002);
    }

    void answersOthersBeforeMostOfAPipelineAndThenAllOfIt()
    {
        constexpr int pipelined = 300;
        CliFixture cli;
        cli.serve({"--remote", "127.0.0.1:0"});
        cli.require({"devices", "import", inventoryFile(cli, 5000)});
        api::Client polite;
        api::Client greedy;
        polite.attach(remote::connectTo(targetAt(cli, "polite")));
        greedy.attach(remote::connectTo(targetAt(cli, "greedy")));
        VERIFY_OK(callAndWait(polite, api::GetStatus()));

        api::ListDevices everything;
        everything.set_limit(5000);
        everything.set_filter(std::string(500, ' ')); // So that the requests do not all fit the read buffer.
        int answered = 0;
        for (int request = 0; request < pipelined; ++request)
            greedy.call(everything, this,
                        [&](const auto& reply) { answered += reply && reply->devices_size() == 5000 ? 1 : 0; });
        QTRY_VERIFY_WITH_TIMEOUT(answered > 0, 60'000);
        VERIFY_OK(callAndWait(polite, api::GetStatus()));
        VERIFY_OK(callAndWait(polite, api::GetCensus()));
        QCOMPARE_LT(answered, pipelined / 2);
        QTRY_COMPARE_WITH_TIMEOUT(answered, pipelined, 120'000);
    }

    void leavesConnectionsForOtherTokens()
    {
        CliFixture cli;
        cli.serve({"--remote", "127.0.0.1:0"});
        const remote::Target greedy = targetAt(cli, "greedy");
        std::array<api::Client, 65> clients;
        for (api::Client& client : clients) {
            client.attach(remote::connectTo(greedy));
            QCOMPARE(codeOf(callAndWait(client, api::GetStatus())),
                     &client == &clients.back() ? std::optional(ErrorCode::Limit) : std::nullopt);
        }
        clients.back().attach(remote::connectTo(targetAt(cli, "other")));
        VERIFY_OK(callAndWait(clients.back(), api::GetStatus()));
    }
};

MESHDECK_TEST(LoadTest)

} // namespace meshdeck::test

#include "load_test.moc"
