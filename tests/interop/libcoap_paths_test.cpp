#include "tests/interop/libcoap_programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class LibcoapPathsTest : public QObject {
    Q_OBJECT

    static Outcome probe(const CliFixture& cli, const QStringList& arguments)
    {
        return cli.run(QStringList{"pm", "probe", "--json", "--count", "20", "--interval", "1"} + arguments);
    }

    static bool isTimedWithoutTheOption(const Outcome& outcome)
    {
        const QJsonValue flow = outcome.json()["flows"][0];
        if (outcome.status != 0)
            qWarning() << outcome.error;
        return outcome.status == 0 && flow["pm_support"] == "no" && flow["rtt_ms"]["samples"] == 20 &&
               flow["rtt_ms"]["median"].toDouble() > 0;
    }

    /// Writes NAME.pem and NAME.key.
    static bool certify(const CliFixture& cli, const QString& name, const QStringList& more = {})
    {
        return Process("openssl", QStringList{"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                                              "-nodes", "-subj", "/CN=" + name, "-keyout", cli.file(name + ".key"),
                                              "-out", cli.file(name + ".pem")} +
                                      more)
                   .finish()
                   .status == 0;
    }

private Q_SLOTS:
    void probesItsServerPlainAndWithAKey()
    {
        const CliFixture cli;
        const CoapServer server({"-k", "sesame"});
        QVERIFY(isTimedWithoutTheOption(probe(cli, {server.uri("/time")})));
        QVERIFY(isTimedWithoutTheOption(probe(cli, {server.secureUri(), "--identity", "me", "--psk", "sesame"})));
        VERIFY_CONTAINS(cli.run({"pm", "probe", server.uri("/"), "--count", "2"}).out, "No PM support");
        const Outcome wrong = probe(cli, {server.secureUri(), "--identity", "me", "--psk", "barley"});
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.error, "key");
    }

    void probesItsServerWithCertificates()
    {
        const CliFixture cli;
        QVERIFY(certify(cli, "ca") && certify(cli, "other"));
        const QStringList byCa{"-CA",     cli.file("ca.pem"),           "-CAkey", cli.file("ca.key"),
                               "-addext", "subjectAltName=IP:127.0.0.1"};
        const QStringList misnamed = QStringList(byCa).replaceInStrings("IP:127.0.0.1", "IP:192.0.2.1");
        QVERIFY(certify(cli, "server", byCa) && certify(cli, "client", misnamed));
        const auto showing = [&](const QString& name) {
            return QStringList{"-c", cli.file(name + ".pem"), "-j", cli.file(name + ".key"), "-C", cli.file("ca.pem")};
        };
        const QStringList own{"--cert", cli.file("client.pem"), "--key", cli.file("client.key")};

        const CoapServer server(showing("server"));
        QVERIFY(isTimedWithoutTheOption(probe(cli, own + QStringList{server.secureUri(), "--ca", cli.file("ca.pem")})));
        VERIFY_CONTAINS(probe(cli, own + QStringList{server.secureUri(), "--ca", cli.file("other.pem")}).error,
                        "DTLS has failed");
        const CoapServer open(showing("server") << "-n");
        QVERIFY(isTimedWithoutTheOption(probe(cli, {open.secureUri(), "--ca", cli.file("ca.pem")})));
        const CoapServer impostor(showing("client"));
        VERIFY_CONTAINS(probe(cli, own + QStringList{impostor.secureUri(), "--ca", cli.file("ca.pem")}).error,
                        "not for 127.0.0.1");
    }

    void itsClientWorksThroughTheProxy()
    {
        CliFixture cli;
        cli.require(
            {"credentials", "add", "k", "--identity", "me", "--psk", "sesame", "--accept", "--proxy-for", "127.0.0.1"});
        cli.serve({"--coap", "127.0.0.1:0", "--coaps", "127.0.0.1:0", "--proxy-networks", "127.0.0.1"});
        const CoapServer server({"-k", "sesame"});
        const auto through = [&](const QStringList& arguments) {
            return coapClient(QStringList{"-P", "coap://" + cli.coap} + arguments);
        };
        VERIFY_CONTAINS(through({server.uri("/")}).out, "libcoap");
        VERIFY_CONTAINS(through({"-N", server.uri("/.well-known/core")}).out, "</time>");
        VERIFY_CONTAINS(through({server.secureUri()}).out, "libcoap");
        VERIFY_CONTAINS(coapClient({"-u", "me", "-k", "sesame", "-P", "coaps://" + cli.coaps, server.uri("/")}).out,
                        "libcoap");
        VERIFY_CONTAINS(through({"coap://127.0.0.2/"}).error, "5.05");

        for (const char letter : {'a', 'b'}) {
            const QByteArray body = QByteArray(3000, letter) + "end";
            writeFile(cli.file("body"), body);
            through({"-m", "put", "-b", "256", "-f", cli.file("body"), server.uri("/example_data")});
            // This version of the client only goes on after a separate response if it asked without confirmation.
            QCOMPARE(through({"-N", "-b", "128", server.uri("/example_data")}).out.trimmed(), body);
        }
        const QStringList ticks =
            through({"-s", "4", "-w", server.uri("/time?ticks")}).out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE_GE(QSet(ticks.begin(), ticks.end()).size(), 3);
    }
};

MESHDECK_TEST(LibcoapPathsTest)

} // namespace meshdeck::test

#include "libcoap_paths_test.moc"
