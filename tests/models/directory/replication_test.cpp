#include "models/protocol/coap/block.h"
#include "tests/support/directory_lab.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ReplicationTest : public QObject {
    Q_OBJECT

    enum class Make { Meshdeck, WithExtensions, Plain };

    /// Hides the change feed, and for a plain directory the two extensions. Lengths stay, for the sake of blocks.
    static void disguise(DirectoryLab::Node& node, Make make)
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

    static void follow(DirectoryLab& lab, std::size_t replica, const std::vector<std::string>& upstreams)
    {
        QFETCH_GLOBAL(bool, hasFeed);
        lab[replica].config.upstreams = upstreams;
        disguise(lab[replica], hasFeed ? Make::Meshdeck : Make::WithExtensions);
    }

    /// Each follows all the others.
    static void mesh(DirectoryLab& lab, std::size_t count)
    {
        for (std::size_t replica = 1; replica <= count; ++replica) {
            std::vector<std::string> others;
            for (std::size_t other = 1; other <= count; ++other) {
                if (other != replica)
                    others.push_back("coap://10.0.0." + std::to_string(other) + '/');
            }
            follow(lab, replica, others);
        }
        lab.pass(1s);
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
        DirectoryLab lab(3);
        mesh(lab, 3);
        lab.ask(1, "POST /rd?ep=a&d=one&base=coap://a", "</t>;rt=temp,<http://x/doc>;rel=help");
        lab.ask(2, "POST /rd?ep=b&d=two&base=coap://b", "</t>;rt=temp");
        lab.pass(900ms);
        lab[1].isCut = lab[2].isCut = true;
        QCOMPARE(lab.lookUp(3, "res?d=one"), "coap://a/t http://x/doc");
        QCOMPARE(lab.lookUp(3, "res?rt=temp&ep=b", "provenance"),
                 "coap://10.0.0.2/rd/" + lab.lookUp(2, "ep?ep=b").section('/', -1));
        QCOMPARE(lab.lookUp(3, "ep?href=/*"), "");
        lab[1].isCut = lab[2].isCut = false;
        lab.ask(1, "DELETE /rd/1");
        lab.pass(900ms);
        for (std::size_t node = 1; node <= 3; ++node)
            QCOMPARE(lab.lookUp(node, "ep", "ep"), "b");
        const std::size_t before = lab[1].requests;
        lab.pass(30s);
        QCOMPARE_LE(lab[1].requests - before, 30);
    }

    void servesALostUpstreamsEntriesForTheirLifetimeAndNoLonger()
    {
        DirectoryLab lab(2);
        mesh(lab, 2);
        lab.ask(1, "POST /rd?ep=a&lt=20", "</t>");
        lab.pass(15s);
        lab.ask(1, "POST /rd/1");
        lab.pass(2s);
        lab[1].isCut = true;
        lab.pass(17s);
        QCOMPARE(lab.lookUp(2, "ep", "lt-age").left(1), "1");
        lab.pass(1100ms);
        QCOMPARE(lab.lookUp(2, "ep"), "");
        QCOMPARE(lab[2].directory->status(lab[2].now).upstreams(0).health(), api::Upstream::AWAY);
    }

    void showsAnEndpointThatMovesOnceAndConvergesAfterASplit()
    {
        DirectoryLab lab(3);
        mesh(lab, 3);
        lab.ask(1, "POST /rd?ep=mover&base=coap://old", "</t>");
        lab.ask(1, "POST /rd?ep=leaver", "");
        lab.pass(3s);
        lab[1].isCut = true;
        lab.ask(2, "POST /rd?ep=mover&base=coap://new", "</t>");
        lab.ask(1, "DELETE /rd/2");
        lab.pass(2s);
        QCOMPARE(lab.lookUp(3, "res"), "coap://new/t");
        QCOMPARE(lab.lookUp(1, "res"), "coap://old/t");
        lab.pass(2min);
        lab[1].isCut = false;
        lab.pass(15s);
        for (std::size_t node = 1; node <= 3; ++node)
            QCOMPARE(lab.lookUp(node, "ep", "base"), "coap://new");
    }

    void dropsWhatARestartedUpstreamNoLongerHas()
    {
        DirectoryLab lab(2);
        mesh(lab, 2);
        for (int index = 0; index < 400; ++index)
            lab.ask(1, QString("POST /rd?ep=n%1").arg(index), QString("</some/long/path>,").repeated(5).toStdString());
        lab.pass(20s);
        QCOMPARE(lab[2].directory->catalog().linkCount(), 2000);
        lab.restart(1);
        follow(lab, 1, {});
        lab.ask(1, "POST /rd?ep=only", "</t>");
        lab.pass(80s);
        QCOMPARE(lab.lookUp(2, "res", "provenance"), "coap://10.0.0.1/rd/1");
        lab[2].config.upstreams.clear();
        lab.pass(10ms);
        QCOMPARE(lab.lookUp(2, "ep"), "");
    }

    void keepsAPartAndForwardsTheRest()
    {
        DirectoryLab lab(3);
        follow(lab, 1, {});
        follow(lab, 2, {});
        follow(lab, 3, {"coap://10.0.0.1/?d=here", "coap://10.0.0.2/?d=here"});
        lab.ask(1, "POST /rd?ep=a&d=here&base=coap://a", "</t>;if=core.s");
        lab.ask(1, "POST /rd?ep=b&d=far&base=coap://b", "</t>;if=core.s");
        lab.ask(2, "POST /rd?ep=c&d=far&base=coap://c", "</t>;if=core.s");
        lab.pass(1s);
        QCOMPARE(lab[3].directory->catalog().linkCount(), 1);
        const std::size_t before = lab[1].requests;
        QCOMPARE(lab.lookUp(3, "res?if=core.s&d=here"), "coap://a/t");
        QCOMPARE(lab[1].requests, before);
        QCOMPARE(lab.lookUp(3, "res?if=core.s"), "coap://a/t coap://b/t coap://c/t");
        QCOMPARE(lab.lookUp(3, "ep?count=2&page=1"), "coap://10.0.0.2/rd/1");
    }

    void frontsADirectoryForAsLongAsTheCacheIsFresh()
    {
        DirectoryLab lab(2);
        lab[1].config.fronted = {"coap://10.0.0.2/"}; // Each other, which must not loop.
        lab[2].config.fronted = {"coap://10.0.0.1/"};
        lab.ask(1, "POST /rd?ep=a", "</t>");
        lab.pass(1s);
        QCOMPARE(lab.lookUp(2, "ep"), "coap://10.0.0.1/rd/1");
        lab[1].isCut = true;
        lab.pass(50s);
        QCOMPARE(lab.lookUp(2, "ep", "lt-age"), "51");
        QCOMPARE_LE(lab.ask(2, "GET /rd-lookup/ep").unsignedValue(coap::OptionNumber::MaxAge).value(), 10U);
        lab.pass(11s);
        VERIFY_CONTAINS(lab.lookUp(2, "ep"), "5.04");
    }

    void followsADirectoryThatCannotNotifyInBlocks()
    {
        DirectoryLab lab(2);
        disguise(lab[1], Make::Plain);
        lab[1].observesWithoutBlocks = true;
        lab[2].config.upstreams = {"coap://10.0.0.1/"};
        lab.pass(1s);
        for (int index = 0; index < 60; ++index)
            lab.ask(1, QString("POST /rd?ep=n%1&base=coap://n%1").arg(index), "</a>");
        lab.pass(1min);
        QCOMPARE(lab[2].directory->catalog().linkCount(), 60);
        lab.ask(1, "DELETE /rd/60");
        lab.pass(11s);
        QCOMPARE(lab[2].directory->catalog().linkCount(), 59);
        lab.pass(15min);
        QCOMPARE(lab[2].directory->catalog().linkCount(), 59);
    }

    void followsADirectoryWithNeitherExtension()
    {
        DirectoryLab lab(2);
        disguise(lab[1], Make::Plain);
        lab[2].config.upstreams = {"coap://10.0.0.1/"};
        lab.pass(1s);
        lab.ask(1, "POST /rd?ep=a&base=coap://shared", "</a>");
        lab.pass(900ms);
        QCOMPARE(lab.lookUp(2, "res?ep=a"), "coap://shared/a");
        lab.ask(1, "POST /rd?ep=b&base=coap://shared", "</b>,<http://x/>");
        lab.pass(3s);
        QCOMPARE(lab.lookUp(2, "res?ep=b"), "coap://shared/b http://x/");
        lab.pass(3min);
        QCOMPARE(lab.lookUp(2, "res?ep=a"), "coap://shared/a");
        lab[1].isCut = true;
        lab.pass(61s);
        QCOMPARE(lab.lookUp(2, "ep"), "");
    }
};

MESHDECK_TEST(ReplicationTest)

} // namespace meshdeck::test

#include "replication_test.moc"
