#include "tests/interop/libcoap_programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class LibcoapObserveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void watchesItsClockPlainAndWithDtls()
    {
        const CliFixture cli;
        const CoapServer server({"-k", "sesame"});
        for (const QStringList& target : {QStringList{server.uri("/time?ticks")},
                                          {server.secureUri() + "time?ticks", "--identity", "me", "--psk", "sesame"}}) {
            const QJsonDocument values =
                cli.run(QStringList{"observe", "watch", "--json", "--count", "3"} + target).json();
            QCOMPARE(values.array().size(), 3);
            QCOMPARE_GT(values[2]["observe"].toInt(), values[0]["observe"].toInt());
            QCOMPARE_GT(values[2]["text"].toString().toLongLong(), values[0]["text"].toString().toLongLong());
            QCOMPARE(values[2]["multicast"], false);
        }
    }

    void putsAndWatchesABodyOfManyBlocks()
    {
        CliFixture cli;
        cli.serve();
        const CoapServer server;
        const auto watch = cli.start({"observe", "watch", "--count", "2", server.uri("/example_data")});
        QVERIFY(watch->waitForReadyRead(20'000));
        const QString body = QString("block").repeated(900);
        QCOMPARE(cli.run({"resource", "put", server.uri("/example_data"), "--value", body}).status, 0);
        QCOMPARE(watch->finish().out.trimmed().section('\n', -1), body);
    }

    void itsClientObservesAPublishedValue()
    {
        CliFixture cli;
        cli.require({"observe", "publish", "/tariff", "cheap"});
        cli.serve({"--coap", "127.0.0.1:0"});
        VERIFY_CONTAINS(coapClient({"coap://" + cli.coap + "/.well-known/core?obs"}).out, "</tariff>;ct=0;obs");
        Process client("coap-client-openssl", {"-s", "4", "-w", "coap://" + cli.coap + "/tariff"});
        QVERIFY(client.waitForReadyRead(20'000));
        cli.require({"observe", "publish", "/tariff", "dear"});
        VERIFY_CONTAINS(client.finish().out, "cheap\ndear\n");
    }
};

MESHDECK_TEST(LibcoapObserveTest)

} // namespace meshdeck::test

#include "libcoap_observe_test.moc"
