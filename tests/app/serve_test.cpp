#include "app/net/addresses.h"
#include "models/store/database.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ServeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void servesIpv4AndIpv6_data()
    {
        QTest::addColumn<QString>("host");
        QTest::newRow("127.0.0.1:0") << "127.0.0.1";
        QTest::newRow("[::1]:0") << "::1";
    }

    void servesIpv4AndIpv6()
    {
        QFETCH(QString, host);
        if (!net::UdpSocket::bind({IpAddress::parse(host).value()}))
            QSKIP("This machine has no such loopback address.");
        CliFixture cli;
        Peer peer(cli.serve({"--admit", "all"}, QTest::currentDataTag()));
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        QTRY_COMPARE(cli.devices("state:up").size(), 1);
        const QJsonObject row = cli.devices().at(0).toObject();
        const QJsonObject expected{
            {"eid", "0200000000000001"}, {"state", "up"},       {"address", host},       {"name", ""},
            {"model", "TESTER"},         {"firmware", "1.0.0"}, {"labels", QJsonArray()}};
        for (const QString& key : expected.keys())
            QCOMPARE(row[key], expected[key]);
        cli.service().terminate();
        QCOMPARE(cli.service().finish().status, 0);
    }

    void keepsEveryAcknowledgedRegistrationThroughAKill()
    {
        CliFixture cli;
        std::vector<ScriptedDevice> devices(60);
        for (std::size_t next = 0; next < devices.size();) {
            Peer peer(cli.serve());
            for (const std::size_t end = next + 20; next < end; ++next) {
                devices[next].eid = {next + 1};
                devices[next].accept(peer.ask(devices[next].registration()).value());
            }
            cli.killService();
        }
        Peer peer(cli.serve({}));
        QCOMPARE(cli.devices("state:registering").size(), 60);
        for (ScriptedDevice& device : devices)
            peer.send(device.report());
        QTRY_COMPARE(cli.devices("state:up").size(), 60);
    }

    void acknowledgesNothingThatItCannotStoreAndLosesNothingOnceItCan()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        auto blocker = store::Database::open(cli.data + "/meshdeck.db", store::Database::Access::ReadWrite).value();
        VERIFY_OK(blocker.run("BEGIN IMMEDIATE"));
        peer.send(ScriptedDevice().registration());
        QTRY_VERIFY_WITH_TIMEOUT(cli.run({"status", "--json"}).json()["problem"].isString(), 20'000);
        QCOMPARE(cli.counter("sent"), 0);
        VERIFY_CONTAINS(cli.run({"devices", "add", "0000000000000009"}).error, "locked");
        VERIFY_OK(blocker.run("ROLLBACK"));
        QCOMPARE(peer.next().value().code, coap::Code::Valid);
        QCOMPARE(cli.devices().size(), 1);
    }

    void marksASilentDeviceDown()
    {
        CliFixture cli;
        Peer peer(cli.serve({"--admit", "all", "--report-interval", "1s"}));
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:down").size(), 1, 20'000);
    }

    void admitsOnlyTheInventoryByDefault()
    {
        CliFixture cli;
        ScriptedDevice listed{.eid = {1}};
        ScriptedDevice stranger{.eid = {2}};
        QCOMPARE(cli.run({"devices", "add", "00:00:00:00:00:00:00:01", "--name", "Pump", "--label", "a,b"}).status, 0);
        QCOMPARE(cli.devices("state:unheard label:b name:pump").size(), 1);
        Peer peer(cli.serve({}));
        QVERIFY(peer.bringUp(listed));
        QCOMPARE(peer.ask(stranger.registration()).value().code, coap::Code::Forbidden);
        QCOMPARE(cli.run({"devices", "waiting", "--json"}).json()[0]["eid"], "0000000000000002");
        QCOMPARE(cli.run({"devices", "admit", "0000000000000002"}).status, 0);
        QCOMPARE(peer.next().value().code, coap::Code::Valid);
        QCOMPARE(cli.run({"devices", "remove", "0000000000000001"}).out, "removed 1\n");
        QCOMPARE(cli.devices().size(), 1);
    }

    void countsMalformedDatagramsAndCarriesOn()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        peer.send(hex("00"));
        peer.send(Bytes(9000, 0x40));
        QCOMPARE(peer.ask(post(coap::Type::Confirmable, "r", hex("02ff"))).value().code, coap::Code::BadRequest);
        QCOMPARE(cli.counter("malformed"), 3);
        QCOMPARE(cli.devices().size(), 0);
    }

    void answersFromTheAddressThatWasAsked()
    {
        for (const IpAddress& any : {IpAddress::v4(0), IpAddress()}) {
            auto socket = net::UdpSocket::bind({any}).value();
            QVERIFY(socket.confineToLoopback());
            Peer peer(QString("127.1.2.3:%1").arg(socket.local().port));
            peer.send(hex("40000001"));
            std::size_t echoed = 0;
            const auto echo = [&] {
                return echoed += socket.receive(1, [&](const Datagram& datagram) { socket.send({&datagram, 1}); });
            };
            QTRY_VERIFY(echo() == 1);
            QVERIFY(peer.next());
            QCOMPARE(peer.lastSender.address.toString(), "127.1.2.3");
        }
    }

    void givesOneClearMessageIfItCannotStart()
    {
        const auto complaintOf = [](const CliFixture& cli, const QString& listen) {
            const Outcome outcome = cli.run({"serve", "--listen", listen});
            return outcome.status == 1 && outcome.out.isEmpty() && outcome.error.count('\n') == 1 ? outcome.error
                                                                                                  : QString();
        };
        CliFixture running;
        const QString taken = running.serve();
        VERIFY_CONTAINS(complaintOf(running, "127.0.0.1:0"), "already running");
        VERIFY_CONTAINS(complaintOf(CliFixture(), taken), taken + ": the port is in use");

        CliFixture unwritable;
        writeFile(unwritable.file("file"), "");
        unwritable.data = unwritable.file("file/data");
        VERIFY_CONTAINS(complaintOf(unwritable, "127.0.0.1:0"), "cannot be written");

        const CliFixture other;
        other.require({"status"});
        VERIFY_OK(store::Database::open(other.data + "/meshdeck.db", store::Database::Access::ReadWrite)
                      ->script("PRAGMA user_version = 99"));
        VERIFY_CONTAINS(complaintOf(other, "127.0.0.1:0"), "newer version");
        writeFile(other.data + "/meshdeck.db", QByteArray(5000, 'x'));
        VERIFY_CONTAINS(complaintOf(other, "127.0.0.1:0"), "not a database");
    }

    void worksInADataDirectoryWithAVeryLongPath()
    {
        CliFixture cli;
        cli.data += QString(150, 'x');
        QVERIFY(!cli.serve().isEmpty());
        QVERIFY(cli.run({"status", "--json"}).json()["listening"].isString());
    }

    void storesSettingsButNotTheOptionsOfOneRun()
    {
        CliFixture cli;
        const QString first = cli.serve();
        QCOMPARE(cli.run({"settings", "set", "report_interval=5m"}).status, 0);
        CliFixture other;
        VERIFY_CONTAINS(cli.run({"settings", "set", "report_interval=1m", "listen=" + other.serve()}).error, "in use");
        QCOMPARE(cli.run({"status", "--json"}).json()["listening"], first);
        cli.killService();
        const QString settings = cli.run({"settings", "list"}).out.simplified();
        VERIFY_CONTAINS(settings, "report_interval 5m");
        VERIFY_CONTAINS(settings, "admit inventory");
    }

    void keepsTheDemoOutOfTheUsersData()
    {
        const CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        VERIFY_CONTAINS(cli.run({"serve", "--demo"}).error, "your own data");
        QCOMPARE(cli.devices().size(), 1);
    }
};

MESHDECK_TEST(ServeTest)

} // namespace meshdeck::test

#include "serve_test.moc"
