#include "models/protocol/coap/block.h"
#include "tests/support/directory_fixture.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ReplicationTest : public QObject {
    Q_OBJECT

    enum class Make { Meshdeck, WithExtensions, Plain };

    /// Hides the change feed, and for a plain directory the two extensions. Lengths stay, for the sake of blocks.
    static void disguise(DirectoryFixture::Node& node, Make make)
    {
        if (make == Make::Meshdeck)
            return;
        node.disguise = [make](const coap::Message&, coap::Message& response) {
            QString text = payloadOf(response).replace("meshdeck.rd", "anothers.rd");
            if (make == Make::Plain)
                text.replace("provenance=", "irrelevant=").replace("lt-age=", "no-use=");
            response.payload = bytesOfText(text.toStdString());
        };
    }

    static void follow(DirectoryFixture& fixture, std::size_t replica, const std::vector<std::string>& upstreams)
    {
        QFETCH_GLOBAL(bool, hasFeed);
        fixture[replica].config.upstreams = upstreams;
        disguise(fixture[replica], hasFeed ? Make::Meshdeck : Make::WithExtensions);
    }

    /// Each follows all the others.
    static void mesh(DirectoryFixture& fixture, std::size_t count)
    {
        for (std::size_t replica = 1; replica <= count; ++replica) {
            std::vector<std::string> others;
            for (std::size_t other = 1; other <= count; ++other) {
                if (other != replica)
                    others.push_back("coap://10.0.0." + std::to_string(other) + '/');
            }
            follow(fixture, replica, others);
        }
        fixture.pass(1s);
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("hasFeed");
        QTest::newRow("by the change feed") << true;
        QTest::newRow("by the lookups") << false;
    }

    void answersAnyLookupItselfAndDoesNotLoop()
    {
        DirectoryFixture fixture(3);
        mesh(fixture, 3);
        fixture.ask(1, "POST /rd?ep=a&d=one&base=coap://a", "</t>;rt=temp,<http://x/doc>;rel=help");
        fixture.ask(2, "POST /rd?ep=b&d=two&base=coap://b", "</t>;rt=temp");
        fixture.pass(900ms);
        fixture[1].isCut = fixture[2].isCut = true;
        QCOMPARE(fixture.lookUp(3, "res?d=one"), "coap://a/t http://x/doc");
        QCOMPARE(fixture.lookUp(3, "res?rt=temp&ep=b", "provenance"),
                 "coap://10.0.0.2/rd/" + fixture.lookUp(2, "ep?ep=b").section('/', -1));
        QCOMPARE(fixture.lookUp(3, "ep?href=/*"), "");
        fixture[1].isCut = fixture[2].isCut = false;
        fixture.ask(1, "DELETE /rd/1");
        fixture.pass(900ms);
        for (std::size_t node = 1; node <= 3; ++node)
            QCOMPARE(fixture.lookUp(node, "ep", "ep"), "b");
        const std::size_t before = fixture[1].requests;
        fixture.pass(30s);
        QCOMPARE_LE(fixture[1].requests - before, 30);
    }

    void servesALostUpstreamsEntriesForTheirLifetimeAndNoLonger()
    {
        DirectoryFixture fixture(2);
        mesh(fixture, 2);
        fixture.ask(1, "POST /rd?ep=a&lt=20", "</t>");
        fixture.pass(15s);
        fixture.ask(1, "POST /rd/1");
        fixture.pass(2s);
        fixture[1].isCut = true;
        fixture.pass(17s);
        QCOMPARE(fixture.lookUp(2, "ep", "lt-age").left(1), "1");
        fixture.pass(1100ms);
        QCOMPARE(fixture.lookUp(2, "ep"), "");
        QCOMPARE(fixture[2].directory->status(fixture[2].now).upstreams(0).health(), api::Upstream::AWAY);
    }

    void showsAnEndpointThatMovesOnceAndConvergesAfterASplit()
    {
        DirectoryFixture fixture(3);
        mesh(fixture, 3);
        fixture.ask(1, "POST /rd?ep=mover&base=coap://old", "</t>");
        fixture.ask(1, "POST /rd?ep=leaver", "");
        fixture.pass(3s);
        fixture[1].isCut = true;
        fixture.ask(2, "POST /rd?ep=mover&base=coap://new", "</t>");
        fixture.ask(1, "DELETE /rd/2");
        fixture.pass(2s);
        QCOMPARE(fixture.lookUp(3, "res"), "coap://new/t");
        QCOMPARE(fixture.lookUp(1, "res"), "coap://old/t");
        fixture.pass(2min);
        fixture[1].isCut = false;
        fixture.pass(15s);
        for (std::size_t node = 1; node <= 3; ++node)
            QCOMPARE(fixture.lookUp(node, "ep", "base"), "coap://new");
    }

    void dropsWhatARestartedUpstreamNoLongerHas()
    {
        DirectoryFixture fixture(2);
        mesh(fixture, 2);
        for (int index = 0; index < 400; ++index)
            fixture.ask(1, QString("POST /rd?ep=n%1").arg(index),
                        QString("</some/long/path>,").repeated(5).toStdString());
        fixture.pass(20s);
        QCOMPARE(fixture[2].directory->store().linkCount(), 2000);
        fixture.restart(1);
        follow(fixture, 1, {});
        fixture.ask(1, "POST /rd?ep=only", "</t>");
        fixture.pass(80s);
        QCOMPARE(fixture.lookUp(2, "res", "provenance"), "coap://10.0.0.1/rd/1");
        fixture[2].config.upstreams.clear();
        fixture.pass(10ms);
        QCOMPARE(fixture.lookUp(2, "ep"), "");
    }

    void keepsAPartAndForwardsTheRest()
    {
        DirectoryFixture fixture(3);
        follow(fixture, 1, {});
        follow(fixture, 2, {});
        follow(fixture, 3, {"coap://10.0.0.1/?d=here", "coap://10.0.0.2/?d=here"});
        fixture.ask(1, "POST /rd?ep=a&d=here&base=coap://a", "</t>;if=core.s");
        fixture.ask(1, "POST /rd?ep=b&d=far&base=coap://b", "</t>;if=core.s");
        fixture.ask(2, "POST /rd?ep=c&d=far&base=coap://c", "</t>;if=core.s");
        fixture.pass(1s);
        QCOMPARE(fixture[3].directory->store().linkCount(), 1);
        const std::size_t before = fixture[1].requests;
        QCOMPARE(fixture.lookUp(3, "res?if=core.s&d=here"), "coap://a/t");
        QCOMPARE(fixture[1].requests, before);
        QCOMPARE(fixture.lookUp(3, "res?if=core.s"), "coap://a/t coap://b/t coap://c/t");
        QCOMPARE(fixture.lookUp(3, "ep?count=2&page=1"), "coap://10.0.0.2/rd/1");
    }

    void frontsADirectoryForAsLongAsTheCacheIsFresh()
    {
        DirectoryFixture fixture(2);
        fixture[1].config.fronted = {"coap://10.0.0.2/"}; // Each other, which must not loop.
        fixture[2].config.fronted = {"coap://10.0.0.1/"};
        fixture.ask(1, "POST /rd?ep=a", "</t>");
        fixture.pass(1s);
        QCOMPARE(fixture.lookUp(2, "ep"), "coap://10.0.0.1/rd/1");
        fixture[1].isCut = true;
        fixture.pass(50s);
        QCOMPARE(fixture.lookUp(2, "ep", "lt-age"), "51");
        QCOMPARE_LE(fixture.ask(2, "GET /rd-lookup/ep").unsignedValue(coap::OptionNumber::MaxAge).value(), 10U);
        fixture.pass(11s);
        VERIFY_CONTAINS(fixture.lookUp(2, "ep"), "5.04");
    }

    void followsADirectoryThatCannotNotifyInBlocks()
    {
        DirectoryFixture fixture(2);
        disguise(fixture[1], Make::Plain);
        fixture[1].observesWithoutBlocks = true;
        fixture[2].config.upstreams = {"coap://10.0.0.1/"};
        fixture.pass(1s);
        for (int index = 0; index < 60; ++index)
            fixture.ask(1, QString("POST /rd?ep=n%1&base=coap://n%1").arg(index), "</a>");
        fixture.pass(1min);
        QCOMPARE(fixture[2].directory->store().linkCount(), 60);
        fixture.ask(1, "DELETE /rd/60");
        fixture.pass(11s);
        QCOMPARE(fixture[2].directory->store().linkCount(), 59);
        fixture.pass(15min);
        QCOMPARE(fixture[2].directory->store().linkCount(), 59);
    }

    void followsADirectoryWithNeitherExtension()
    {
        DirectoryFixture fixture(2);
        disguise(fixture[1], Make::Plain);
        fixture[2].config.upstreams = {"coap://10.0.0.1/"};
        fixture.pass(1s);
        fixture.ask(1, "POST /rd?ep=a&base=coap://shared", "</a>");
        fixture.pass(900ms);
        QCOMPARE(fixture.lookUp(2, "res?ep=a"), "coap://shared/a");
        fixture.ask(1, "POST /rd?ep=b&base=coap://shared", "</b>,<http://x/>");
        fixture.pass(3s);
        QCOMPARE(fixture.lookUp(2, "res?ep=b"), "coap://shared/b http://x/");
        fixture.pass(3min);
        QCOMPARE(fixture.lookUp(2, "res?ep=a"), "coap://shared/a");
        fixture[1].isCut = true;
        fixture.pass(61s);
        QCOMPARE(fixture.lookUp(2, "ep"), "");
    }
};

MESHDECK_TEST(ReplicationTest)

} // namespace meshdeck::test

#include "replication_test.moc"
