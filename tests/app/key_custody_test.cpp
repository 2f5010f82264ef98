#include "tests/support/http_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include <fcntl.h>
#include <unistd.h>

namespace meshdeck::test {

class KeyCustodyTest : public QObject {
    Q_OBJECT

    static constexpr const char* newKey =
        "openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out key.pem\n"
        "openssl req -x509 -key key.pem -subj /CN=old -out cert.pem\n";
    static constexpr const char* tokenUri = "pkcs11:token=fleet;object=csmp";

    static QString shell(const CliFixture& cli, const QString& script)
    {
        const Outcome ran =
            runShell("meshdeck-cli() { command meshdeck-cli --data data \"$@\"; }\n" + script, cli.file(""));
        if (ran.status != 0)
            failTest(script + ran.error);
        return ran.out;
    }

    /// A key that suits Cisco's agent, which the simulated devices imitate.
    static csmp::PublicKey makeToken(const CliFixture& cli)
    {
        const csmp::PrivateKey key = csmp::PrivateKey::generate();
        writeFile(cli.file("key.pem"), QByteArray::fromStdString(key.pem()));
        writeFile(cli.file("softhsm2.conf"), "directories.tokendir = " + cli.file("tokens").toUtf8() + '\n');
        writeFile(cli.file("pin"), "2468\r\n");
        qputenv("SOFTHSM2_CONF", cli.file("softhsm2.conf").toUtf8());
        shell(cli, "mkdir tokens\nsofthsm2-util --init-token --free --label fleet --pin 2468 --so-pin 1357\n"
                   "softhsm2-util --import key.pem --token fleet --label csmp --id 01 --pin 2468\nrm key.pem");
        return key.publicKey();
    }

    static bool hasTokenAlarm(const CliFixture& cli)
    {
        return cli.run({"events", "list", "--open"}).out.contains("signing key's token");
    }

private Q_SLOTS:
    void importsAKeyInEachForm_data()
    {
        QTest::addColumn<QString>("conversion");
        QTest::addColumn<bool>("isEncrypted");
        QTest::addColumn<bool>("hasCertificate");
        const QString pkcs12 = "openssl pkcs12 -export -inkey key.pem -in cert.pem -out file -passout ";
        QTest::newRow("PKCS#12") << pkcs12 + "file:secret" << true << true;
        QTest::newRow("PKCS#12 with RC2") << pkcs12 + "file:secret -legacy" << true << true;
        QTest::newRow("PKCS#12 without a passphrase") << pkcs12 + "pass:" << false << true;
        QTest::newRow("encrypted PKCS#8")
            << "(cat cert.pem; openssl pkey -in key.pem -aes256 -passout file:secret) > file" << true << true;
        QTest::newRow("encrypted SEC 1") << "openssl ec -in key.pem -des3 -passout file:secret -out file" << true
                                         << false;
        QTest::newRow("DER") << "openssl ec -in key.pem -outform DER -out file" << false << false;
        QTest::newRow("encrypted DER") << "openssl pkcs8 -topk8 -in key.pem -outform DER -passout file:secret -out file"
                                       << true << false;
        QTest::newRow("UTF-16") << "sed 's/$/\\r/' key.pem | iconv -t UTF-16 > file" << false << false;
    }

    void importsAKeyInEachForm()
    {
        QFETCH(QString, conversion);
        QFETCH(bool, isEncrypted);
        QFETCH(bool, hasCertificate);
        const CliFixture cli;
        writeFile(cli.file("secret"), "grüne Wiese\n");
        writeFile(cli.file("wrong"), "other\n");
        const QString publicKey = shell(cli, newKey + conversion + "\nopenssl pkey -in key.pem -pubout");
        QStringList command{"key", "import", cli.file("file")};
        if (isEncrypted) {
            VERIFY_CONTAINS(cli.run(command).error, "--passphrase-file");
            VERIFY_CONTAINS(cli.run(command + QStringList{"--passphrase-file", cli.file("wrong")}).error,
                            "does not open");
            command << "--passphrase-file" << cli.file("secret");
        }
        cli.require(command);
        QCOMPARE(cli.run({"key", "export"}).out, publicKey);
        QCOMPARE(cli.run({"key", "export", "--format", "x509"}).out == contentOf(cli.file("cert.pem")), hasCertificate);
    }

    void makesCertificatesThatOpensslAccepts()
    {
        const CliFixture cli;
        const QString out = shell(
            cli, QString(newKey) +
                     "meshdeck-cli key export --format x509 > own.pem\n"
                     "meshdeck-cli key export --format x509 | cmp - own.pem\n"
                     "openssl verify -check_ss_sig -CAfile own.pem own.pem\n"
                     "openssl x509 -in own.pem -noout -pubkey | cmp - <(meshdeck-cli key export)\n"
                     "meshdeck-cli key export --format csr --subject 'CN=Meter NMS,O=Städtische Werke' > request.pem\n"
                     "openssl x509 -req -in request.pem -CA cert.pem -CAkey key.pem -out issued.pem\n"
                     "cat cert.pem issued.pem > chain.pem\n"
                     "meshdeck-cli key certificate chain.pem > /dev/null\n"
                     "meshdeck-cli key export --format x509 | cmp - issued.pem\n"
                     "openssl x509 -in issued.pem -noout -subject -nameopt utf8\n");
        VERIFY_CONTAINS(out, "O=Städtische Werke");
        VERIFY_CONTAINS(cli.run({"key", "certificate", cli.file("cert.pem")}).error, "for another key");
        VERIFY_CONTAINS(cli.run({"key", "import", cli.file("cert.pem")}).error, "needs the private key");
        VERIFY_CONTAINS(cli.run({"key", "export", "--format", "csr", "--subject", "colour=red"}).error, "A subject is");
    }

    void signsInsideAToken()
    {
        CliFixture cli;
        const csmp::PublicKey key = makeToken(cli);
        const QString address = cli.serve({"--admit", "all", "--report-interval", "2s"});
        VERIFY_CONTAINS(cli.run({"key", "import", QString(tokenUri) + "?pin-value=1111"}).error, "PIN is incorrect");
        VERIFY_CONTAINS(cli.run({"key", "import", "pkcs11:token=other"}).error, "No such token");
        VERIFY_CONTAINS(cli.run({"key", "import", QString(tokenUri) + "?module-path=/tmp/a.so"}).error,
                        "cannot have module-path");
        cli.require({"key", "import", tokenUri, "--passphrase-file", cli.file("pin")});
        QCOMPARE(cli.run({"key", "export"}).out.toStdString(), key.pem());
        QCOMPARE(cli.run({"key", "export", "--json"}).json()["token_uri"], tokenUri);
        QVERIFY(!contentOf(cli.data + "/signing-key.pem").contains("PRIVATE"));

        const auto devices = simulate(cli, address, {.devices = 20, .key = key});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 20, 30'000);
        cli.require({"devices", "write", "--filter", "", "--set", "e5771.1.raw=0801"});
        shell(cli,
              "meshdeck-cli key export --format x509 > own.pem; openssl verify -check_ss_sig -CAfile own.pem own.pem");
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--rate", "200", "--activate",
                     "manual"});
        const auto counts = [&] { return cli.run({"rollout", "show", "1", "--json"}).json()["devices"]; };
        QCOMPARE_GT(counts()["total"].toInt(), 5);
        QTRY_COMPARE_WITH_TIMEOUT(counts()["ready"], counts()["total"], 60'000);
        QVERIFY(!hasTokenAlarm(cli));
    }

    void raisesAnAlarmAndGoesOnWhileTheTokenIsAbsentOrHangs()
    {
        CliFixture cli;
        const csmp::PublicKey key = makeToken(cli);
        cli.require({"key", "import", tokenUri, "--passphrase-file", cli.file("pin")});
        const QString address = cli.serve();
        Peer peer(address);
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        const auto takesReports = [&] {
            const qint64 before = cli.counter("reports");
            ++device.clock;
            peer.send(device.report());
            return QTest::qWaitFor([&] { return cli.counter("reports") > before; });
        };

        shell(cli, "mv tokens away; mkdir tokens");
        QCOMPARE(cli.serve({"--admit", "all"}, address), address);
        QTRY_VERIFY_WITH_TIMEOUT(hasTokenAlarm(cli), 30'000);
        QVERIFY(takesReports());
        shell(cli, "mv away/* tokens");
        QTRY_VERIFY_WITH_TIMEOUT(!hasTokenAlarm(cli), 30'000);
        ScriptedDevice another{.eid = {2}};
        QCOMPARE(csmp::verify(Peer(address).ask(another.registration()).value().payload, key, wallClock()),
                 csmp::Verdict::Valid);

        // SoftHSM waits for the lock on a token's file before it reads that.
        const QString file = shell(cli, "echo -n $PWD/tokens/*/generation");
        const net::Descriptor held(open(qPrintable(file), O_RDWR | O_CLOEXEC));
        QCOMPARE(lockf(held.get(), F_LOCK, 0), 0);
        QTRY_VERIFY_WITH_TIMEOUT(hasTokenAlarm(cli), 30'000);
        VERIFY_CONTAINS(cli.run({"events", "list", "--open"}).out, "does not answer");
        QVERIFY(takesReports());
        VERIFY_CONTAINS(cli.run({"key", "export", "--format", "csr"}).error, "does not answer");
        cli.service().terminate();
        QCOMPARE(cli.service().finish().status, 0);
    }

    void sendsTheNextKeyOnlyToDevicesThatTakeIt()
    {
        CliFixture cli;
        const QString address = cli.serve({"--admit", "all", "--report-interval", "2s"});
        const auto devices = simulate(cli, address, {.devices = 4});
        Peer peer(address);
        ScriptedDevice cautious;
        QVERIFY(peer.bringUp(cautious));
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("model:SIM-*,OPENCSMP state:up").size(), 4, 30'000);
        cli.require({"key", "prepare"});
        VERIFY_CONTAINS(cli.run({"key", "install", "--filter", ""}).out, "takes no certificate");
        QCOMPARE(cli.devices("label:next-key").size(), 3);
        QCOMPARE(cli.devices("label:next-key model:SIM-*").size(), 3);
        VERIFY_CONTAINS(
            cli.run({"devices", "get", cli.devices("label:next-key").at(0)["eid"].toString(), "79", "--json"})
                .out.simplified()
                .remove(' '),
            R"("req_signed_post":true)");
        cli.require({"key", "switch", "--force"});
        cli.require({"devices", "write", "--filter", "model:SIM-*", "--set", "e5771.1.raw=0801"});
    }

    void takesOverAFleetAsTheManualSays()
    {
        CliFixture former;
        const QStringList options{"--admit", "all", "--report-interval", "2s"};
        const QString address = former.serve(options);
        const auto devices = simulate(former, address, {.devices = 5});
        QTRY_COMPARE_WITH_TIMEOUT(former.devices("state:up").size(), 5, 30'000);
        QByteArray inventory = "eid,deviceType,function\nCGR1240/K9+JAF1234ABCD,cgr1000,\nIR1101-K9+FCW2345X,ir1100,\n"
                               "IR1101-K9+FCW2346X,IR1100,\n";
        for (const auto& device : former.devices())
            inventory += device.toObject()["eid"].toString().toUtf8() + ",cgmesh,meter\n";
        former.killService();

        CliFixture cli;
        writeFile(cli.file("devices.csv"), inventory);
        writeFile(cli.file("passphrase"), "changeit\n");
        shell(cli,
              "cp " + former.data +
                  "/signing-key.pem key.pem; openssl req -x509 -key key.pem -subj /CN=old -out nms.pem\n"
                  "openssl pkcs12 -export -legacy -inkey key.pem -in nms.pem -passout file:passphrase -out nms.p12");
        const QStringList steps = shellBlocksIn(DOCS "/takeover.md").split("meshdeck-cli serve");
        VERIFY_CONTAINS(shell(cli, "exec 2>&1\n" + steps.front()), "do not speak CSMP (cgr1000: 1, ir1100: 2)");
        QCOMPARE(cli.devices("state:unheard").size(), 5);
        QCOMPARE(cli.serve({"--report-interval", "2s"}, address), address);
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 5, 90'000);
        QVERIFY(cli.counter("unknown_session") > 0);
        shell(cli, steps.back().section('\n', 1));
    }
};

MESHDECK_TEST(KeyCustodyTest)

} // namespace meshdeck::test

#include "key_custody_test.moc"
