

#include "tests/support/peer.h"
#include "tests/support/postgres.h"
#include "tests/support/programs.h"

#include "app/cluster/membership.h"
#include "models/store/schema.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include "tests/support/webhook_receiver.h"
#include <csignal>
#include <future>

namespace meshdeck::test {

class ClusterTest : public QObject {
    Q_OBJECT

    /// `a` leads, and `b` follows it.
    struct Pair {
        explicit Pair(const QString& url, const QStringList& more = {})
            : options(QStringList{"--admit", "all", "--db", url} + more)
        {
            atA = a.serve(options + QStringList{"--name", "a"});
            QDir().mkpath(b.data);
            QFile::copy(a.data + "/signing-key.pem", b.data + "/signing-key.pem");
            atB = b.serve(options + QStringList{"--name", "b"});
        }
        QStringList options;
        CliFixture a;
        CliFixture b;
        QString atA;
        QString atB;
    };

    static QString leaderAt(const CliFixture& cli) { return cli.run({"status", "--json"}).json()["leader"].toString(); }
    static QList<int> sharesAt(const CliFixture& cli)
    {
        QList<int> shares;
        for (const auto& member : cli.run({"services", "list", "--json"}).json().array())
            shares << member.toObject()["devices"].toInt();
        return shares;
    }

    std::optional<Postgres> m_server;

private Q_SLOTS:
    void initTestCase() { m_server.emplace(); }
    void cleanupTestCase() { m_server.reset(); }

    void refusesToStartOnAnEmptiedDatabase()
    {
        CliFixture cli;
        QVERIFY(!cli.serve({"--db", m_server->newDatabase()}).isEmpty());
        cli.killService();
        writeFile(cli.data + "/database-url", m_server->newDatabase().toUtf8());
        VERIFY_CONTAINS(cli.run({"devices", "list"}).error, "missing or empty");
    }

    void takesAnyDevicesReportAtAnyService()
    {
        const Pair pair(m_server->newDatabase());
        Peer atFront(pair.atB);
        ScriptedDevice device;
        const coap::Message answer = atFront.ask(device.registration()).value();
        QCOMPARE(atFront.lastSender.toString(), pair.atB);
        const auto key = csmp::PublicKey::fromPem(pair.a.run({"key", "export"}).out.toStdString()).value();
        QCOMPARE(csmp::verify(answer.payload, key, wallClock()), csmp::Verdict::Valid);

        device.accept(answer);
        Peer(pair.atA).send(device.report());
        QTRY_COMPARE(pair.b.devices("state:up").size(), 1);
        QCOMPARE(sharesAt(pair.b), QList<int>({1, 0}));
        atFront.send(device.report());
        QTRY_COMPARE(sharesAt(pair.a), QList<int>({0, 1}));
    }

    void finishesARolloutWhoseLeaderIsKilledAndActivatesNoDeviceTwice()
    {
        Pair pair(m_server->newDatabase(), {"--report-interval", "3s"});
        const auto simulator = simulate(pair.a, pair.atB, {.devices = 20, .model = "SIM-METER"});
        QTRY_COMPARE_WITH_TIMEOUT(pair.b.devices("state:up hardware:*").size(), 20, 30'000);
        const QString hash = addMeterImage(pair.b);
        QCOMPARE(pair.b
                     .run({"rollout", "start", "--image", hash, "--filter", "", "--rate", "50", "--activate", "now",
                           "--waves", "50,100", "--soak", "1s", "--threshold", "50"})
                     .status,
                 0);

        QTRY_VERIFY_WITH_TIMEOUT(loadsIn(*simulator)[1] > 0, 90'000);
        pair.a.killService();
        QVERIFY(loadsIn(*simulator)[0] > 0);
        QTRY_COMPARE_WITH_TIMEOUT(leaderAt(pair.b), "b", 30'000);

        const Outcome outcome = pair.b.start({"rollout", "show", "1", "--wait", "--json"})->finish(150'000);
        QCOMPARE(outcome.json()["state"], "finished");
        QCOMPARE(outcome.json()["devices"]["succeeded"], 20);
        QVERIFY((loadsIn(*simulator) == std::map<std::size_t, int>{{1, 20}}));
    }

    void sendsAWaitingCommandAfterAFailover()
    {
        Pair pair(m_server->newDatabase());
        const QString eid = simulation::planMesh(1, 1).front().eid.toString();
        pair.a.require({"devices", "add", eid});
        pair.b.require({"devices", "refresh", "--wait-for", "1h", eid});
        pair.a.killService();
        QTRY_COMPARE_WITH_TIMEOUT(leaderAt(pair.b), "b", 30'000);
        const auto simulator = simulate(pair.b, pair.atB, {.devices = 1});
        QTRY_COMPARE_WITH_TIMEOUT(pair.b.run({"jobs", "list", "--json"}).json()[0]["succeeded"], 1, 30'000);
    }

    void spreadsDrainsAndGathersTheDevicesOfOneThatIsGone()
    {
        Pair pair(m_server->newDatabase(), {"--report-interval", "5s"});
        const auto simulator = simulate(pair.a, pair.atA, {.devices = 40, .profile = simulation::Profile::Draft});
        QTRY_COMPARE_WITH_TIMEOUT(sharesAt(pair.a), QList<int>({40, 0}), 30'000);
        pair.b.require({"settings", "set", "spread=on"});
        QTRY_VERIFY_WITH_TIMEOUT(sharesAt(pair.a).value(1) >= 12, 30'000);
        QVERIFY(sharesAt(pair.a).value(0) >= 12);

        QCOMPARE(pair.b.run({"services", "drain", "a"}).status, 0);
        VERIFY_CONTAINS(pair.a.run({"services", "drain", "b"}).error, "No other service");
        QTRY_COMPARE_WITH_TIMEOUT(sharesAt(pair.a), QList<int>({0, 40}), 30'000);

        pair.b.killService();
        pair.a.require({"services", "resume", "a"});
        QTRY_COMPARE_WITH_TIMEOUT(sharesAt(pair.a), QList<int>({40, 0}), 40'000);
        QCOMPARE(pair.a.run({"services", "forget", "b"}).status, 0);
        QCOMPARE(sharesAt(pair.a), QList<int>{40});
    }

    void sharesOneDirectoryAndHandsItOverWithProbesAndObservations()
    {
        Pair pair(m_server->newDatabase(), {"--coap", "127.0.0.1:0"});
        const auto ask = [](const QString& method, const CliFixture& cli, const QString& path,
                            const QStringList& more = {}) {
            return Process("coap-client-notls",
                           QStringList{"-m", method, "-B", "10"} + more + QStringList{"coap://" + cli.coap + path})
                .finish()
                .out.trimmed();
        };
        ask("post", pair.b, "/rd?ep=lamp&base=coap://lamp", {"-t", "40", "-e", "</light>;rt=dimmer"});
        VERIFY_CONTAINS(ask("get", pair.a, "/rd-lookup/res?rt=dimmer"), "coap://lamp/light");
        Process observer("coap-client-notls", {"-s", "10", "-w", "coap://" + pair.b.coap + "/rd-lookup/res?rt=dimmer"});
        QTRY_COMPARE_WITH_TIMEOUT(pair.a.run({"directory", "status", "--json"}).json()["observers"], 1, 10'000);
        ask("post", pair.a, "/rd/1?base=coap://moved");
        VERIFY_CONTAINS(observer.finish().out, "coap://moved/light");

        CliFixture target;
        target.serve({"--coap", "127.0.0.1:0"});
        target.require({"observe", "publish", "/tariff", "low"});
        QCOMPARE(pair.b.run({"observe", "start", "coap://" + target.coap + "/tariff"}).status, 0);
        QCOMPARE(pair.b.run({"pm", "start", "coap://" + target.coap + "/ping", "--interval", "100"}).status, 0);
        pair.a.service().terminate();
        QCOMPARE(pair.a.service().finish().status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(leaderAt(pair.b), "b", 30'000);

        VERIFY_CONTAINS(ask("get", pair.b, "/rd-lookup/res?rt=dimmer"), "coap://moved/light");
        target.require({"observe", "publish", "/tariff", "high"});
        QTRY_VERIFY_WITH_TIMEOUT(pair.b.run({"observe", "list"}).out.contains("high"), 20'000);
        const QString flows = pair.b.run({"pm", "list", "--json"}).out;
        QTRY_VERIFY_WITH_TIMEOUT(pair.b.run({"pm", "list", "--json"}).out != flows, 20'000);
    }

    void acknowledgesNothingWhileTheDatabaseIsAwayAndRecoversUnaided()
    {
        const Pair pair(m_server->newDatabase());
        ScriptedDevice early{.eid = {1}};
        QVERIFY(Peer(pair.atA).bringUp(early));

        // A short outage, in which the leader keeps its work.
        m_server->crash();
        Peer peer(pair.atA);
        const qint64 sent = pair.a.counter("sent");
        peer.send(ScriptedDevice{.eid = {2}}.registration());
        QTRY_VERIFY(pair.a.run({"status", "--json"}).json()["problem"].isString());
        QCOMPARE(pair.a.counter("sent"), sent);
        VERIFY_CONTAINS(pair.a.run({"devices", "add", "0000000000000009"}).error, "cannot be used");
        m_server->start();
        QCOMPARE(peer.next().value().code, coap::Code::Valid);

        // One that outlasts the lease.
        m_server->crash();
        QVERIFY(!peer.ask(ScriptedDevice{.eid = {3}}.registration()));
        QTRY_VERIFY(pair.b.run({"status", "--json"}).json()["problem"].isString());
        m_server->start();
        QTRY_COMPARE_WITH_TIMEOUT(pair.b.run({"devices", "list", "--json"}).json().array().size(), 2, 30'000);
        ScriptedDevice late{.eid = {4}};
        QVERIFY(Peer(pair.atB).bringUp(late));
        QTRY_COMPARE(pair.a.run({"devices", "list", "--json", "--filter", "state:up"}).json().array().size(), 2);
    }

    void letsALeaderThatWasFrozenStoreNothingMore()
    {
        const Pair pair(m_server->newDatabase());
        const WebhookReceiver webhook;
        pair.a.require({"settings", "set", webhook.setting()});
        const auto frozen = static_cast<pid_t>(pair.a.service().processId());
        kill(frozen, SIGSTOP);
        Peer peer(pair.atA);
        peer.send(ScriptedDevice{.eid = {1}}.registration());
        QTRY_COMPARE_WITH_TIMEOUT(leaderAt(pair.b), "b", 30'000);
        const QJsonObject failover = webhook.await("failover");
        const QJsonObject absence = webhook.await("service a");
        kill(frozen, SIGCONT);
        VERIFY_CONTAINS(failover["text"].toString(), "b has taken the lead from a");
        QVERIFY(!absence.isEmpty() && !webhook.await("service a", true).isEmpty());
        QTRY_COMPARE_WITH_TIMEOUT(leaderAt(pair.a), "b", 30'000);

        ScriptedDevice device{.eid = {2}};
        QVERIFY(peer.bringUp(device));
        QTRY_COMPARE(pair.b.devices("state:up").size(), 1);
        QCOMPARE(pair.b.devices().size(), 1);
    }

    void putsNoSecretInTheRelayTableAndAuditsASignInAtAFollower()
    {
        const QString url = m_server->newDatabase();
        const Pair pair(url, {"--remote", "127.0.0.1:0"});
        auto database = store::Database::open(url, store::Database::Access::ReadWrite).value();
        VERIFY_OK(database.script(
            "CREATE TABLE tapped (body BYTEA); CREATE FUNCTION tap() RETURNS trigger LANGUAGE plpgsql AS "
            "'BEGIN INSERT INTO tapped VALUES (NEW.body); RETURN NEW; END'; CREATE TRIGGER tap BEFORE "
            "INSERT ON mail FOR EACH ROW EXECUTE FUNCTION tap()"));
        const csmp::PrivateKey next = csmp::PrivateKey::generate();
        writeFile(pair.b.file("next.pem"), QByteArray::fromStdString(next.pem()));
        pair.b.require({"key", "prepare", pair.b.file("next.pem")});
        writeFile(pair.b.file("token"), pair.b.run({"tokens", "create", "desk", "--role", "viewer"}).out.toUtf8());
        QCOMPARE(pair.a.run({"key", "export", "--next"}).out.toStdString(), next.publicKey().pem());
        QCOMPARE_GE(database.number("SELECT count(*) FROM tapped").value(), 4);
        QCOMPARE(database.number("SELECT count(*) FROM tapped WHERE encode(body, 'escape') ~ 'PRIVATE KEY|meshdeck_'")
                     .value(),
                 0);

        const QJsonDocument status = pair.b.run({"status", "--json"}).json();
        QCOMPARE(Process("meshdeck-cli", {"--connect", status["remote"].toString(), "--pin", status["pin"].toString(),
                                          "--token-file", pair.b.file("token"), "status"})
                     .finish()
                     .status,
                 0);
        QTRY_VERIFY(pair.a.run({"audit", "--text", "desk"}).out.contains("Signed in from"));
    }

    void boundsTheFramesThatWaitForAnotherService()
    {
        const QString url = m_server->newDatabase();
        const Bytes key{1};
        auto database = store::openStore(url).value();
        const auto joinAs = [&](const char* name) {
            api::Member self;
            self.set_name(name);
            return std::move(cluster::Membership::join(url, self, key, {}).value());
        };
        const auto deaf = joinAs("deaf"); // It has no inbox, and so takes no mail.
        const auto sender = joinAs("sender");
        api::Mail::Carried frame;
        frame.set_frame(std::string(8 << 20, 'x'));
        const auto breaks = [&] { return sender->view().find(sender->number())->breaks(); };
        for (int sent = 0; sent < 60 && breaks() == 0; ++sent) {
            sender->carry(deaf->number(), frame);
            QTest::qWait(150);
        }
        QTRY_VERIFY_WITH_TIMEOUT(breaks() > 0, 20'000);
        QCOMPARE_GE(store::bytesOfMailFor(database, deaf->number()).value(), 64 << 20);
        QCOMPARE_LT(store::bytesOfMailFor(database, deaf->number()).value(), 160 << 20);
    }

    void movesAnInstallationWithOneCommand()
    {
        const QString url = m_server->newDatabase();
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        cli.require({"views", "save", "Zähler", "state:up"});
        cli.require({"tokens", "create", "desk", "--role", "viewer"});
        VERIFY_CONTAINS(cli.run({"database", "move", url}).error, "Stop it first");
        cli.service().terminate();
        cli.service().finish();
        const auto everything = [&] {
            return cli.run({"devices", "list", "--json"}).out + cli.run({"views", "list"}).out +
                   cli.run({"tokens", "list"}).out + cli.run({"audit"}).out;
        };
        const QString before = everything();
        VERIFY_CONTAINS(before, "Saved the view Zähler");
        VERIFY_CONTAINS(cli.run({"serve", "--db", url}).error, "database move");

        QCOMPARE(cli.run({"database", "move", url}).status, 0);
        QVERIFY(QFile::remove(cli.data + "/meshdeck.db"));
        QCOMPARE(everything(), before);
        Peer(cli.serve()).send(device.report());
        QTRY_COMPARE(cli.counter("reports"), 1);

        const CliFixture other;
        other.require({"status"});
        VERIFY_CONTAINS(other.run({"database", "move", url}).error, "in use already");
        VERIFY_CONTAINS(other.run({"serve", "--db", url}).error, "Copy signing-key.pem");
        const QString refusal = other.run({"serve", "--db", "postgresql://me:hunter2@/x?host=" + other.data}).error;
        VERIFY_CONTAINS(refusal, "cannot be used");
        QVERIFY(!refusal.contains("hunter2"));
    }
};

MESHDECK_TEST(ClusterTest)

} // namespace meshdeck::test

#include "cluster_test.moc"
