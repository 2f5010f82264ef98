#include "app/net/socket_channel.h"
#include "app/remote/remote_channel.h"
#include "models/api/frame.pb.h"
#include "models/base/text.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include <QSignalSpy>
#include <QSslSocket>
#include <QTimer>

namespace meshdeck::test {

class RemoteTest : public QObject {
    Q_OBJECT

    struct Served : CliFixture {
        Served()
        {
            address = serve({"--admit", "all", "--remote", "127.0.0.1:0", "--metrics", "127.0.0.1:0"});
            status = run({"status", "--json"}).json();
        }
        [[nodiscard]] QString tokenFor(const QString& role) const
        {
            return run({"tokens", "create", "the " + role, "--role", role}).out.trimmed();
        }
        [[nodiscard]] remote::Target targetWith(const QString& token) const
        {
            return {status["remote"].toString(), token, status["pin"].toString()};
        }
        [[nodiscard]] Outcome runAs(const QString& token, const QStringList& command, QStringList trust = {}) const
        {
            writeFile(file("token"), token.toUtf8() + '\n');
            if (trust.isEmpty())
                trust = QStringList{"--pin", status["pin"].toString()};
            return Process("meshdeck-cli",
                           QStringList{"--connect", status["remote"].toString(), "--token-file", file("token")} +
                               trust.filter(QRegularExpression(".")) + command)
                .finish();
        }
        QString address;
        QJsonDocument status;
    };

    /// Every message with a reply in the API's files, so that a new request cannot be missed.
    static QStringList allRequests()
    {
        QStringList names;
        for (const QString& file : QDir(API_SOURCES).entryList({"*.proto"})) {
            for (const QString& message : QString::fromUtf8(contentOf(API_SOURCES "/" + file)).split("\nmessage ")) {
                if (message.contains("message Reply {"))
                    names << message.section(' ', 0, 0);
            }
        }
        names.removeOne("SignIn");
        return names;
    }

    static api::Frame replyAt(api::Channel& channel, const QString& request)
    {
        api::Frame frame;
        frame.set_id(7);
        frame.set_method("meshdeck.api." + request.toStdString());
        api::Frame reply;
        QEventLoop loop;
        // An event can follow the reply before the loop has ended.
        connect(&channel, &api::Channel::received, &loop, [&](const QByteArray& bytes) {
            if (api::Frame arrived; arrived.ParseFromString(bytes.toStdString()) && arrived.id() == frame.id()) {
                reply = arrived;
                loop.quit();
            }
        });
        channel.send(QByteArray::fromStdString(frame.SerializeAsString()));
        QTimer::singleShot(20'000, &loop, [&] { loop.exit(1); });
        if (loop.exec() != 0)
            failTest("There is no reply to " + request);
        return reply;
    }

    /// Empty for a success.
    static QString errorAt(api::Channel& channel, const QString& request)
    {
        return toText(replyAt(channel, request).error());
    }

private Q_SLOTS:
    void refusesEveryRequestWithoutAToken()
    {
        const Served cli;
        QVERIFY(allRequests().size() > 70);
        for (const QString& request : allRequests()) {
            auto* socket = new QSslSocket;
            net::SocketChannel channel(socket);
            socket->setPeerVerifyMode(QSslSocket::VerifyNone);
            socket->connectToHostEncrypted("127.0.0.1", cli.status["remote"].toString().section(':', 1).toUShort());
            QVERIFY(socket->waitForEncrypted());
            QCOMPARE(errorAt(channel, request), "Sign in with a token first.");
        }
        VERIFY_CONTAINS(cli.runAs("meshdeck_guess", {"status"}).error, "unknown, or has been revoked");
        VERIFY_CONTAINS(cli.runAs("", {"status"}).error, "needs a token");
    }

    void refusesEveryChangingRequestForAViewer()
    {
        const QStringList reading{"BrowseDirectory",
                                  "DescribeSettings",
                                  "ExportDevices",
                                  "GetActivity",
                                  "GetBlockMap",
                                  "GetCensus",
                                  "GetDevice",
                                  "GetDirectory",
                                  "GetFlow",
                                  "GetGroupSizes",
                                  "GetHistory",
                                  "GetJob",
                                  "GetKey",
                                  "GetMesh",
                                  "GetObservation",
                                  "GetRollout",
                                  "GetRuleSet",
                                  "GetSavings",
                                  "GetSettings",
                                  "GetStatus",
                                  "GetTrafficKeys",
                                  "ListAlarmRules",
                                  "ListCredentials",
                                  "ListDevices",
                                  "ListEvents",
                                  "ListFlows",
                                  "ListGroups",
                                  "ListImages",
                                  "ListJobs",
                                  "ListMembers",
                                  "ListObservations",
                                  "ListProfiles",
                                  "ListRolloutDevices",
                                  "ListRollouts",
                                  "ListRuleSets",
                                  "ListViews",
                                  "ListWaiting",
                                  "NameAddresses",
                                  "PreviewRuleChange",
                                  "CountBehind",
                                  "PreviewRollout",
                                  "ListRequests",
                                  "ListPans",
                                  "GetRelays",
                                  "ListUnregistered",
                                  "GetAvailability",
                                  "ListIncidents",
                                  "GetIncident",
                                  "ListSilences",
                                  "GetTimeline",
                                  "GetChanges",
                                  "ListTargets",
                                  "ListReportSchedules",
                                  "ListAreas",
                                  "GetMap",
                                  "ListFields",
                                  "ListSchemas",
                                  "SummarizeField",
                                  "ListDashboards",
                                  "ListPlans",
                                  "ListSharedPans",
                                  "CompareVersions",
                                  "GetRollCall",
                                  "ReadStream"};
        const QStringList administering{
            "CertifyKey",   "ChangeSettings", "ControlMember",  "CreateToken",      "ExportGroupKeys",
            "ImportKey",    "ListTokens",     "PrepareKey",     "RemoveCredential", "RemoveReportSchedule",
            "RemoveTarget", "RevokeToken",    "SaveCredential", "SaveGroupKeys",    "SaveReportSchedule",
            "SaveTarget",   "SettleKey"};
        const Served cli;
        const auto refusedTo = [&](const QString& role) {
            const auto channel = remote::connectTo(cli.targetWith(cli.tokenFor(role)));
            QStringList refused = allRequests();
            refused.removeIf(
                [&](const QString& request) { return replyAt(*channel, request).error_code() != api::Frame::DENIED; });
            refused.sort();
            return refused;
        };
        QStringList changing = allRequests();
        changing.removeIf([&](const QString& request) { return reading.contains(request); });
        changing.sort();
        QCOMPARE(refusedTo("viewer"), changing);
        QCOMPARE(refusedTo("operator"), administering);
        QCOMPARE(refusedTo("admin"), QStringList());
    }

    void namesWhoActedAndEndsARevokedTokensConnections()
    {
        const Served cli;
        const QString token = cli.tokenFor("operator");
        QCOMPARE(cli.runAs(token, {"devices", "add", "0000000000000001"}).status, 0);
        QCOMPARE(cli.run({"audit", "--json"}).json()[0]["user"], "the operator");
        cli.require({"settings", "set", "webhook=http://127.0.0.1:9/unguessable"});
        QVERIFY(!cli.runAs(token, {"settings", "list"}).out.contains("unguessable"));
        VERIFY_CONTAINS(cli.run({"settings", "list"}).out, "unguessable");
        for (const QString& file : QDir(cli.data).entryList(QDir::Files))
            QVERIFY(!contentOf(cli.data + '/' + file).contains(token.right(64).toUtf8()));

        const auto channel = remote::connectTo(cli.targetWith(token));
        QCOMPARE(errorAt(*channel, "GetStatus"), "");
        QSignalSpy closed(channel.get(), &api::Channel::closed);
        QCOMPARE(cli.run({"tokens", "revoke", "the operator"}).status, 0);
        QVERIFY(closed.wait());
        VERIFY_CONTAINS(cli.runAs(token, {"status"}).error, "revoked");
    }

    void trustsOnlyThePinnedOrASignedCertificate()
    {
        Served cli;
        const QString token = cli.tokenFor("viewer");
        VERIFY_CONTAINS(cli.runAs(token, {"status"}, {"--pin", QString(64, 'a')}).error, "not the pinned one");
        VERIFY_CONTAINS(cli.runAs(token, {"status"}, {""}).error, "not trusted");
        const QString printed = Process("openssl", {"x509", "-noout", "-fingerprint", "-sha256", "-in",
                                                    cli.data + "/remote-certificate.pem"})
                                    .finish()
                                    .out;
        QCOMPARE(cli.runAs(token, {"status", "--json"}, {"--pin", printed}).json()["role"], "viewer");

        const auto issue = [](const QString& arguments) {
            return Process("openssl", ("req -x509 -nodes -newkey rsa:2048 " + arguments).split(' ')).finish().status;
        };
        const QString authority = cli.file("ca.pem");
        QCOMPARE(issue(QString("-subj /CN=CA -out %1 -keyout %1.key").arg(authority)), 0);
        for (const auto& [name, status] : {std::pair("IP:127.0.0.1", 0), {"DNS:other.example", 1}}) {
            QCOMPARE(issue(QString("-subj /CN=nms -addext subjectAltName=%3 -CA %1 -CAkey %1.key -out "
                                   "%2/remote-certificate.pem -keyout %2/remote-key.pem")
                               .arg(authority, cli.data, name)),
                     0);
            cli.serve({"--remote", cli.status["remote"].toString()});
            QCOMPARE(cli.runAs(token, {"status"}, {"--ca", authority}).status, status);
        }
        writeFile(cli.data + "/remote-key.pem", contentOf(authority + ".key"));
        cli.killService();
        VERIFY_CONTAINS(cli.run({"serve", "--listen", "127.0.0.1:0", "--remote", "127.0.0.1:0"}).error,
                        "not the key of that certificate");
    }

    void isOffUntilASettingTurnsItOn()
    {
        CliFixture cli;
        cli.serve();
        const auto remote = [&] { return cli.run({"status", "--json"}).json()["remote"]; };
        QVERIFY(remote().isNull());
        QCOMPARE(QFile::permissions(cli.data + "/control.sock") & ~(QFile::ReadUser | QFile::WriteUser),
                 QFile::ReadOwner | QFile::WriteOwner);
        QCOMPARE(cli.run({"settings", "set", "remote=127.0.0.1:0", "multicast=ff03::fc%nosuch0"}).status, 1);
        QVERIFY(remote().isNull());
        QCOMPARE(cli.run({"settings", "set", "remote=127.0.0.1:0"}).status, 0);
        VERIFY_CONTAINS(cli.run({"settings", "set", "metrics=" + remote().toString()}).error, "metrics: Cannot listen");
        cli.require({"settings", "set", "remote=off"});
        QVERIFY(remote().isNull());
    }

    void givesItsCountersToPrometheus()
    {
        const Served cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.address).bringUp(device));
        const auto get = [&](const QByteArray& path) {
            QTcpSocket socket;
            socket.connectToHost("127.0.0.1", cli.status["metrics"].toString().section(':', 1).toUShort());
            socket.write("GET " + path + " HTTP/1.1\r\nHost: nms\r\n\r\n");
            socket.waitForDisconnected();
            return QString::fromUtf8(socket.readAll());
        };
        QTRY_VERIFY(get("/metrics").contains("\nmeshdeck_devices{state=\"up\"} 1\n"));
        VERIFY_CONTAINS(get("/metrics"), "\n# TYPE meshdeck_received_total counter\nmeshdeck_received_total 2\n");
        QVERIFY(get("/").startsWith("HTTP/1.1 404"));
    }
};

MESHDECK_TEST(RemoteTest)

} // namespace meshdeck::test

#include "remote_test.moc"
