#include "tests/support/http_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include "tests/support/webhook_receiver.h"

namespace meshdeck::test {

class EventStreamTest : public QObject {
    Q_OBJECT

    /// A real broker on loopback, which stores each change, and asks for a password.
    class Mosquitto {
    public:
        explicit Mosquitto(const QByteArray& moreSettings = {})
        {
            writeFile(m_folder.filePath("passwords"), {});
            Process("mosquitto_passwd", {"-b", m_folder.filePath("passwords"), "nms", "p@ss"}).finish();
            writeFile(m_folder.filePath("settings"),
                      QString("user root\nlistener %1 127.0.0.1\npassword_file %2/passwords\npersistence "
                              "true\npersistence_location %2/\n"
                              "autosave_interval 1\nautosave_on_changes true\nmax_queued_messages 0\n")
                              .arg(port, m_folder.path())
                              .toUtf8() +
                          moreSettings);
            start();
        }

        void start()
        {
            m_process =
                std::make_unique<Process>("/usr/sbin/mosquitto", QStringList{"-c", m_folder.filePath("settings")});
            QByteArray log;
            if (!QTest::qWaitFor([&] { return log.append(m_process->readAllStandardError()).contains(" running"); },
                                 30'000))
                failTest(log);
        }
        void kill() { m_process.reset(); }

        /// Lines of topic and payload, that come within a second.
        [[nodiscard]] QStringList take(const QStringList& options) const
        {
            const QStringList usual{"-h",   "127.0.0.1", "-p", port, "-u", "nms", "-P",
                                    "p@ss", "-q",        "1",  "-v", "-W", "1"};
            return Process("mosquitto_sub", usual + options).finish().out.split('\n', Qt::SkipEmptyParts);
        }
        [[nodiscard]] QString retained(const QString& topic) const
        {
            return take({"--retained-only", "-t", topic}).join('\n');
        }
        [[nodiscard]] QString setting() const { return "mqtt=mqtt://nms:p%40ss@127.0.0.1:" + port + "/city/nms"; }

        const QString port = QString::number(freeTcpPort());

    private:
        QTemporaryDir m_folder;
        std::unique_ptr<Process> m_process;
    };

    static void registerDevices(const QString& address, std::uint64_t first, std::uint64_t count)
    {
        Peer peer(address);
        for (std::uint64_t number = first; number < first + count; ++number) {
            ScriptedDevice device{.eid = {number}};
            device.messageId = static_cast<std::uint16_t>(10 * number);
            QVERIFY(peer.ask(device.registration()));
        }
    }

    static QList<qint64> idsOf(const QJsonArray& entries)
    {
        QList<qint64> ids;
        for (const auto& entry : entries)
            ids << entry.toObject()["id"].toInteger();
        return ids;
    }

    static qsizetype countOf(const QJsonArray& entries, const QString& text)
    {
        return std::count_if(entries.begin(), entries.end(),
                             [&](const auto& entry) { return entry.toObject()["text"].toString().contains(text); });
    }

    static QString alarmsOf(const CliFixture& cli) { return cli.run({"events", "list", "--open"}).out; }

private Q_SLOTS:
    void missesNothingAcrossAKill()
    {
        HttpFixture cli;
        registerDevices(cli.csmp, 1, 20);
        const QJsonArray before = cli.streamAfter(0);
        QCOMPARE(countOf(before, "for the first time"), 20);
        const QJsonValue newest = cli.run({"events", "list", "--json"}).json()[0];
        QCOMPARE(before.last().toObject()["id"], newest["id"]);
        QCOMPARE(before.last().toObject()["event"], newest);

        registerDevices(cli.csmp, 21, 20);
        cli.restart();
        registerDevices(cli.csmp, 41, 20);
        const QJsonArray later = cli.streamAfter(idsOf(before).back());
        QCOMPARE(countOf(later, "for the first time"), 40);
        const QList<qint64> all = idsOf(cli.streamAfter(0));
        QCOMPARE(all, idsOf(before) + idsOf(later));
        QVERIFY(std::ranges::adjacent_find(all, std::greater_equal()) == all.end());

        const HttpReply ahead = cli.ask("GET events?after=999999");
        QCOMPARE(ahead.status, 410);
        QCOMPARE(ahead.code(), "expired");
    }

    void goesOnAtTheOtherServiceAfterAFailover()
    {
        Postgres server;
        const QStringList options{"--db", server.newDatabase()};
        HttpFixture leader(options);
        CliFixture follower;
        QDir().mkpath(follower.data);
        QFile::copy(leader.data + "/signing-key.pem", follower.data + "/signing-key.pem");
        const QString second = follower.serve(
            options + QStringList{"--admit", "all", "--http", "127.0.0.1:" + QString::number(freeTcpPort())});
        registerDevices(leader.csmp, 1, 10);
        const QJsonArray before = leader.streamAfter(0);
        leader.http = follower.run({"status", "--json"}).json()["http"].toString();
        QCOMPARE(leader.streamAfter(0), before);
        const QByteArray key = "Idempotency-Key: once\r\n";
        const QByteArray added = R"({"devices": [{"eid": "00AB000000000001"}]})";
        QCOMPARE(leader.ask("POST devices", added, key).status, 201);

        registerDevices(leader.csmp, 11, 10);
        leader.killService();
        QTRY_COMPARE_WITH_TIMEOUT(follower.run({"views", "list"}).status, 0, 90'000);
        registerDevices(second, 21, 10);
        QCOMPARE(countOf(leader.streamAfter(idsOf(before).back()), "for the first time"), 20);
        QCOMPARE(leader.ask("POST devices", added, key).status, 201);
    }

    void tellsOfIncidentsAndRolloutsAsTheyChange()
    {
        const HttpFixture cli({"--report-interval", "2s"});
        Mosquitto broker;
        cli.require({"settings", "set", broker.setting()});
        HttpConnection follower(cli.http);
        follower.send(httpRequest("GET events?from_now=true", cli.token, {}, "Accept: text/event-stream\r\n"));
        VERIFY_CONTAINS(follower.receiveUntil("id: "), "Content-Type: text/event-stream");

        auto devices = simulate(cli, cli.csmp, {.devices = 1});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 1, 30'000);
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--activate", "manual"});
        cli.require({"rollout", "pause", "1"});
        VERIFY_CONTAINS(follower.receiveUntil(R"("state":"paused")"), R"("type":"rollout")");
        QTRY_VERIFY(broker.retained("city/nms/rollouts/1").contains(R"("state":"paused")"));

        devices.reset();
        QTRY_COMPARE_WITH_TIMEOUT(cli.ask("GET incidents").json()["open"], 1, 120'000);
        const QByteArray id = QByteArray::number(cli.ask("GET incidents").json()["incidents"][0]["id"].toInteger());
        QCOMPARE(cli.ask("PUT incidents/" + id + "/owner", R"({"owner": "Crew 4"})").status, 200);
        QCOMPARE(cli.ask("POST acknowledgements", R"({"ids": [)" + id + "]}").status, 200);
        const QByteArray followed = follower.receiveUntil(R"("user":"the admin")");
        VERIFY_CONTAINS(followed, R"("owner":"Crew 4")");
        VERIFY_CONTAINS(followed, R"("user":"the admin")");
        QTRY_VERIFY(broker.retained("city/nms/incidents/" + id).contains("Crew 4"));

        HttpConnection resumed(cli.http);
        resumed.send(httpRequest("GET events?after=0", cli.token, {},
                                 "Accept: text/event-stream\r\nLast-Event-ID: " + id + "\r\n"));
        const QByteArray rest = resumed.receiveUntil("Crew 4");
        QVERIFY(rest.contains("Crew 4") && !rest.contains("first time"));

        cli.require({"devices", "remove", cli.devices().at(0)["eid"].toString()});
        QTRY_COMPARE_WITH_TIMEOUT(broker.retained("city/nms/incidents/#"), QString(), 60'000);
    }

    void catchesUpAfterTheBrokerAndTheServiceWereKilled()
    {
        HttpFixture cli;
        Mosquitto broker;
        const QStringList session{"-c", "-i", "billing", "-t", "city/nms/events"};
        QCOMPARE(broker.take(session), QStringList());
        const qint64 start = cli.ask("GET events?from_now=true").json()["next"].toInteger();
        cli.require({"settings", "set", broker.setting()});
        QVERIFY(!cli.run({"audit"}).out.contains("p%40ss"));
        QList<qint64> received;
        const auto receive = [&] {
            for (const QString& line : broker.take(session)) {
                const qint64 id = QJsonDocument::fromJson(line.section(' ', 1).toUtf8())["id"].toInteger();
                if (received.isEmpty() || id > received.back()) // QoS 1 can repeat one.
                    received << id;
            }
            return received;
        };
        registerDevices(cli.csmp, 1, 10);
        QTRY_COMPARE_WITH_TIMEOUT(receive(), idsOf(cli.streamAfter(start)), 30'000);
        QCOMPARE(broker.retained("city/nms/status"), "city/nms/status online");

        broker.kill();
        registerDevices(cli.csmp, 11, 30);
        QTRY_VERIFY(alarmsOf(cli).contains("not reaching the MQTT broker"));
        cli.restart();
        registerDevices(cli.csmp, 41, 10);
        broker.start();
        QTRY_VERIFY_WITH_TIMEOUT(!alarmsOf(cli).contains("MQTT"), 30'000);
        QTRY_COMPARE_WITH_TIMEOUT(receive(), idsOf(cli.streamAfter(start)), 30'000);
        QVERIFY(received.size() > 50);
        cli.killService();
        QTRY_COMPARE(broker.retained("city/nms/status"), "city/nms/status offline");
    }

    void publishesReportsOverTlsToTheRightBrokerOnly()
    {
        const HttpFixture cli({"--report-interval", "2s"});
        const QString makeCertificate =
            "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=broker "
            "-addext subjectAltName=IP:127.0.0.1 -keyout %1.key -out %1.pem\n";
        QCOMPARE(runShell(makeCertificate.arg("broker") + makeCertificate.arg("other"), cli.file("")).status, 0);
        const QString port = QString::number(freeTcpPort());
        const Mosquitto broker(
            QString("listener %1 127.0.0.1\ncertfile %2.pem\nkeyfile %2.key\n").arg(port, cli.file("broker")).toUtf8());
        cli.require({"settings", "set", "mqtt=mqtts://nms:p%40ss@127.0.0.1:" + port, "mqtt_ca=" + cli.file("other.pem"),
                     "mqtt_reports=on"});
        QTRY_VERIFY_WITH_TIMEOUT(alarmsOf(cli).contains("certificate verify failed"), 30'000);
        cli.require({"settings", "set", "mqtt_ca=" + cli.file("broker.pem")});
        const auto devices = simulate(cli, cli.csmp, {.devices = 4});
        QStringList reports;
        const auto hasReports = [&] {
            reports += broker.take({"-t", "meshdeck/reports/+"});
            return !reports.isEmpty();
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasReports(), 30'000);
        const QJsonDocument report = QJsonDocument::fromJson(reports.front().section(' ', 1).toUtf8());
        QCOMPARE(reports.front().section(' ', 0, 0), "meshdeck/reports/" + report["eid"].toString());
        QCOMPARE(report["state"], "up");
        QVERIFY(report["rssi"].isDouble());
        QVERIFY(!alarmsOf(cli).contains("MQTT"));
    }

    void signsWebhooks()
    {
        const HttpFixture cli;
        WebhookReceiver receiver;
        const QString secret = "0123456789abcdef";
        VERIFY_CONTAINS(cli.run({"settings", "set", "webhook_secret=short"}).error, "at least 16");
        cli.require({"settings", "set", receiver.setting(), "webhook_secret=" + secret,
                     "mqtt=mqtt://127.0.0.1:" + QString::number(freeTcpPort())});
        QVERIFY(!receiver.await("mqtt").isEmpty());
        const auto header =
            QRegularExpression(R"(Meshdeck-Signature: t=(\d+),v1=(\w+)\r\n)", QRegularExpression::CaseInsensitiveOption)
                .match(receiver.lastRequest);
        QVERIFY(std::abs(header.captured(1).toLongLong() - QDateTime::currentSecsSinceEpoch()) < 300);
        writeFile(cli.file("signed"), header.captured(1).toUtf8() + '.' +
                                          receiver.lastRequest.mid(receiver.lastRequest.indexOf("\r\n\r\n") + 4));
        QCOMPARE(
            Process("openssl", {"dgst", "-sha256", "-hmac", secret, "-r", cli.file("signed")}).finish().out.left(64),
            header.captured(2));
    }
};

MESHDECK_TEST(EventStreamTest)

} // namespace meshdeck::test

#include "event_stream_test.moc"
