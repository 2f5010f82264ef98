#include "tests/interop/libcoap_programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Real services, with libcoap's client as the endpoints and lookup clients.
class LibcoapDirectoryTest : public QObject {
    Q_OBJECT

    static QString serve(CliFixture& cli, const QStringList& upstreams = {})
    {
        QStringList options{"--coap", cli.coap.isEmpty() ? "127.0.0.1:0" : cli.coap};
        for (const QString& upstream : upstreams)
            options << "--upstream" << upstream;
        cli.serve(options);
        return "coap://" + cli.coap;
    }

    /// Its log, which has the response's code and options.
    static QString send(const QString& method, const QString& uri, const QStringList& more = {})
    {
        const Outcome outcome = coapClient(QStringList{"-v", "6", "-m", method} + more + QStringList{uri});
        return outcome.out + outcome.error;
    }

    static QString get(const QString& uri) { return coapClient({uri}).out.trimmed(); }

    const QString m_endpoint1 = "ep=endpoint1&d=facility23.eu.example.com";
    const QStringList m_sensor{"-t", "40", "-e", "</sensors/temp>;if=\"core.s\""};

private Q_SLOTS:
    void doesEveryOperation()
    {
        CliFixture cli;
        const QString rd = serve(cli);
        VERIFY_CONTAINS(get(rd + "/.well-known/core?rt=core.rd*"), "</rd-lookup/res>");
        Process observer("coap-client-openssl", {"-s", "3", "-w", rd + "/rd-lookup/res?rt=r7"});
        QStringList links;
        for (int index = 0; index < 200; ++index)
            links << QString("</r/%1>;rt=r%1").arg(index);
        writeFile(cli.file("links"), links.join(',').toUtf8());
        VERIFY_CONTAINS(
            send("post", rd + "/rd?ep=big&base=coap://big", {"-t", "40", "-b", "256", "-f", cli.file("links")}),
            "Location-Path:rd, Location-Path:1");
        QCOMPARE(get(rd + "/rd/1"), links.join(','));
        QCOMPARE(get(rd + "/rd-lookup/res").count("<coap://big/r/"), 200);
        VERIFY_CONTAINS(observer.finish().out, "<coap://big/r/7>");
        VERIFY_CONTAINS(send("post", rd + "/rd/1?lt=77"), "c:2.04");
        VERIFY_CONTAINS(get(rd + "/rd-lookup/ep?rt=r19*"), "lt=77");
        VERIFY_CONTAINS(send("post", rd + "/rd?lt=7"), "ep is missing");
        VERIFY_CONTAINS(send("post", rd + "/.well-known/rd?ep=simple"), "c:2.04");
        VERIFY_CONTAINS(send("delete", rd + "/rd/1"), "c:2.02");
        QCOMPARE(get(rd + "/rd-lookup/ep?ep=big"), "");
    }

    void keepsARegistrationToItsDtlsIdentityAcrossACrash()
    {
        CliFixture cli;
        for (const QString name : {"alice", "bob"})
            cli.require({"credentials", "add", name, "--identity", name, "--psk", name, "--accept"});
        cli.serve({"--coaps", "127.0.0.1:0"});
        VERIFY_CONTAINS(
            send("post", "coaps://" + cli.coaps + "/rd?ep=a", m_sensor + QStringList{"-u", "alice", "-k", "alice"}),
            "c:2.01");
        cli.serve({"--coaps", "127.0.0.1:0"});
        VERIFY_CONTAINS(send("delete", "coaps://" + cli.coaps + "/rd/1", {"-u", "bob", "-k", "bob"}), "4.03");
        VERIFY_CONTAINS(send("delete", "coaps://" + cli.coaps + "/rd/1", {"-u", "alice", "-k", "alice"}), "c:2.02");
        cli.serve({"--coap", "127.0.0.1:0"});
        VERIFY_CONTAINS(send("post", "coap://" + cli.coap + "/rd?ep=b"), "Location-Path:2");
    }

    /// One service after another on the same database stands for the instances behind the one address.
    void section61()
    {
        CliFixture cli;
        const QString rd = serve(cli);
        VERIFY_CONTAINS(send("post", rd + "/rd?" + m_endpoint1, m_sensor), "c:2.01");
        VERIFY_CONTAINS(get(rd + "/rd-lookup/ep?" + m_endpoint1),
                        "</rd/1>;ep=\"endpoint1\";d=\"facility23.eu.example.com\";base=\"coap://127.0.0.1:");
        serve(cli);
        VERIFY_CONTAINS(send("post", rd + "/rd/1"), "c:2.04");
        VERIFY_CONTAINS(get(rd + "/rd-lookup/res?" + m_endpoint1), "/sensors/temp>;if=\"core.s\";provenance=\"/rd/1\"");
    }

    void section62()
    {
        CliFixture b;
        CliFixture c;
        CliFixture z;
        const QString atC = serve(c);
        const QString atB = serve(b, {atC});
        serve(c, {atB});
        const QString atZ = serve(z, {atB, atC});
        const auto shown = [&](const QString& at) { return get(at + "/rd-lookup/ep?" + m_endpoint1); };
        send("post", atC + "/rd?" + m_endpoint1, m_sensor);
        send("post", atC + "/rd?ep=brief&lt=8", m_sensor);
        QTRY_VERIFY_WITH_TIMEOUT(get(atZ + "/rd-lookup/ep?ep=brief").startsWith('<' + atC + "/rd/"), 20'000);
        QVERIFY(shown(atZ).startsWith('<' + atC + "/rd/"));

        c.killService();
        QVERIFY(!get(atZ + "/rd-lookup/res?ep=brief").isEmpty());
        send("post", atB + "/rd?" + m_endpoint1, m_sensor);
        QTRY_VERIFY(shown(atZ).startsWith('<' + atB + "/rd/"));
        QCOMPARE(get(atZ + "/rd-lookup/res?if=core.s&d=facility23.eu.example.com").count("provenance=\"" + atB), 1);
        // Around its expiry it can be gone from one answer and in the next, which QTRY takes for a failure.
        QVERIFY(QTest::qWaitFor([&] { return get(atZ + "/rd-lookup/res?ep=brief").isEmpty(); }, 15'000));
        QTRY_COMPARE_WITH_TIMEOUT(z.run({"directory", "status", "--json"}).json()["upstreams"][1]["health"], "away",
                                  15'000);

        serve(c, {atB});
        serve(z, {atB, atC});
        QTRY_COMPARE_WITH_TIMEOUT(z.run({"directory", "status", "--json"}).json()["upstreams"][1]["entries"], 1,
                                  20'000);
        for (const QString& at : {atC, atZ})
            QTRY_VERIFY_WITH_TIMEOUT(shown(at).startsWith('<' + atB + "/rd/") && shown(at).count("ep=") == 1, 20'000);
    }

    void frontsThatPointAtEachOtherAnswer()
    {
        CliFixture one;
        CliFixture two;
        const QStringList both{serve(one), serve(two)};
        one.require({"directory", "add-upstream", "--front", both[1]});
        two.require({"directory", "add-upstream", "--front", both[0]});
        send("post", both[0] + "/rd?ep=a", m_sensor);
        QTRY_VERIFY(get(both[1] + "/rd-lookup/ep").startsWith('<' + both[0] + "/rd/1>"));
        QCOMPARE(one.run({"directory", "status", "--json"}).json()["upstreams"][0]["forwarded"], 0);
        QCOMPARE(two.run({"directory", "remove-upstream", both[0]}).status, 0);
        QCOMPARE(get(both[1] + "/rd-lookup/ep"), "");
    }
};

MESHDECK_TEST(LibcoapDirectoryTest)

} // namespace meshdeck::test

#include "libcoap_directory_test.moc"
