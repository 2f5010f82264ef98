#include "tests/support/endpoint_lab.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ProxyTest : public QObject {
    Q_OBJECT

    using Code = coap::Code;
    using Number = coap::OptionNumber;

    static coap::Message to(std::string_view uri = "coap://10.0.0.1/a?b", Code method = Code::Get)
    {
        return coap::Message{.code = method, .token = {1}}.add(Number::ProxyUri, uri);
    }

    static coap::Message content(std::string_view text, std::uint32_t maxAge = 60)
    {
        return coap::Message{.code = Code::Content, .payload = toBytes(asBytes(text))}.set(Number::MaxAge, maxAge);
    }

    /// Throws, and so fails the test, unless there is exactly one.
    static coap::AddressedMessage one(const std::vector<coap::AddressedMessage>& parcels)
    {
        return parcels.at(parcels.size() == 1 ? 0 : parcels.size());
    }

    static coap::Message exchange(EndpointLab& lab, const coap::Message& request, const coap::Message& response)
    {
        lab.ask(request);
        lab.answer(one(lab.toServers()), response);
        return one(lab.toClients()).message;
    }

private Q_SLOTS:
    void splitsTheUriAndPassesSafeOptionsOn()
    {
        EndpointLab lab;
        lab.ask(to("coap://10.0.0.1:61616/a%2Fb/c?d=1&e").add(Number{2048}, "x"));
        const coap::AddressedMessage sent = one(lab.toServers());
        QCOMPARE(sent.peer.address.toString(), "10.0.0.1:61616");
        QVERIFY(sent.message.values(Number::UriPath) == (std::vector<std::string_view>{"a/b", "c"}));
        QVERIFY(sent.message.values(Number::UriQuery) == (std::vector<std::string_view>{"d=1", "e"}));
        QVERIFY(sent.message.has(Number{2048}) && !sent.message.has(Number::ProxyUri));
    }

    void refusesWhatItMustNotForward()
    {
        EndpointLab lab;
        lab.settings.proxyNetworks = Network::parseList("10.0.0.0/8, ::/0").value();
        for (const char* uri : {"coap://11.0.0.1/", "coap://[::ffff:11.0.0.1]/", "coap://[::]/", "http://10.0.0.1/",
                                "coaps://10.0.0.1/", "coap://[ff02::fd]/", "nonsense"}) {
            lab.ask(to(uri));
            QCOMPARE(one(lab.toClients()).message.code, Code::ProxyingNotSupported);
        }
        lab.ask(to("coap://lamp.example/"));
        lab.client.names.answer("lamp.example", Endpoint{IpAddress::v4(0x0B000001)}, lab.now);
        lab.pass(1ms);
        QCOMPARE(one(lab.toClients()).message.code, Code::ProxyingNotSupported);
        lab.ask(to().add(Number{2050}, "unsafe"));
        QCOMPARE(one(lab.toClients()).message.code, Code::BadOption);
        lab.settings.proxyNetworks.clear();
        lab.ask(to());
        VERIFY_CONTAINS(std::string(asText(one(lab.toClients()).message.payload)).c_str(), "proxy_networks");
        QVERIFY(lab.toServers().empty());
    }

    void servesFromTheCacheUntilMaxAge()
    {
        EndpointLab lab;
        exchange(lab, to(), content("1"));
        lab.pass(25s);
        lab.ask(to("coap://10.0.0.1:5683/a?b").set(Number::Size1, 0), 2);
        const coap::Message cached = one(lab.toClients()).message;
        QCOMPARE(asText(cached.payload), "1");
        QCOMPARE(cached.unsignedValue(Number::MaxAge), 35U);
        QCOMPARE(asText(exchange(lab, to().set(Number::Accept, 50), content("json")).payload), "json");
        lab.pass(35s);
        QCOMPARE(asText(exchange(lab, to(), content("2")).payload), "2");
        exchange(lab, to("coap://10.0.0.1/a?b", Code::Put), {.code = Code::Changed});
        QCOMPARE(asText(exchange(lab, to(), content("3")).payload), "3");
    }

    void validatesWithETags()
    {
        EndpointLab lab;
        exchange(lab, to(), content("1", 1).add(Number::ETag, "e"));
        lab.pass(2s);
        lab.ask(to());
        const coap::AddressedMessage check = one(lab.toServers());
        QCOMPARE(check.message.values(Number::ETag).at(0), "e");
        lab.answer(check, coap::Message{.code = Code::Valid}.add(Number::ETag, "e"));
        QCOMPARE(asText(one(lab.toClients()).message.payload), "1");
        lab.ask(to().add(Number::ETag, "e"));
        const coap::Message valid = one(lab.toClients()).message;
        QVERIFY(valid.code == Code::Valid && valid.payload.empty());
    }

    void neverMixesBlocksOfTwoBodies()
    {
        EndpointLab lab;
        exchange(lab, to(), content("a0", 1).set(Number::Block2, 0x08));
        exchange(lab, to().set(Number::Block2, 0x10), content("a1").set(Number::Block2, 0x10));
        lab.pass(2s);
        exchange(lab, to(), content("b0").set(Number::Block2, 0x08));
        QCOMPARE(asText(exchange(lab, to().set(Number::Block2, 0x10), content("b1")).payload), "b1");

        const auto upload = [](std::uint32_t block) {
            return to("coap://10.0.0.1/u", Code::Put).set(Number::Block1, block);
        };
        exchange(lab, upload(0x08), {.code = Code::Continue});
        lab.ask(upload(0x08), 2);
        QCOMPARE(one(lab.toClients()).message.code, Code::ServiceUnavailable);
        exchange(lab, upload(0x10), {.code = Code::Changed});
        lab.ask(upload(0x08), 2);
        QCOMPARE(lab.toServers().size(), 1);
    }

    void keepsOneRequestOutstandingAndReportsSilence()
    {
        EndpointLab lab;
        for (std::uint16_t port = 1; port <= proxy::Proxy::maxWaitingForServer + 2; ++port)
            lab.ask(to("coap://10.0.0.1/", Code::Post), port);
        QCOMPARE(lab.toServers().size(), 1);
        QCOMPARE(one(lab.toClients()).message.code, Code::ServiceUnavailable);
        lab.pass(coap::Client::maxTransmitWait);
        QCOMPARE(one(lab.toClients()).message.code, Code::GatewayTimeout);
        lab.answer(one(lab.toServers()), content("").add(Number{2050}, "unsafe"));
        QCOMPARE(one(lab.toClients()).message.code, Code::BadGateway);
    }

    void observesOnceForAllClients()
    {
        EndpointLab lab;
        lab.ask(to().set(Number::Observe, 0), 1);
        const coap::AddressedMessage registration = one(lab.toServers());
        lab.answer(registration, content("a").set(Number::Observe, 10));
        lab.ask(to().set(Number::Observe, 0), 2);
        QCOMPARE(lab.toClients().size(), 2);
        lab.answer(registration, content("c").set(Number::Observe, 12));
        lab.answer(registration, content("b").set(Number::Observe, 11));
        const std::vector<coap::AddressedMessage> notified = lab.toClients();
        QCOMPARE(notified.size(), 2);
        QCOMPARE(asText(notified[1].message.payload), "c");
        QVERIFY(lab.toServers().empty());

        lab.pass(80s);
        const coap::AddressedMessage renewal = one(lab.toServers());
        QVERIFY(renewal.message.token == registration.message.token);
        lab.answer(renewal, content("d").set(Number::Observe, 1));
        QCOMPARE(lab.toClients().size(), 2);

        lab.proxy.lose(notified[0].peer, Bytes{1});
        lab.ask(to().set(Number::Observe, 1), 2);
        QCOMPARE(one(lab.toServers()).message.unsignedValue(Number::Observe), 1U);
        QVERIFY(!one(lab.toClients()).message.has(Number::Observe));
        QVERIFY(!lab.proxy.serves(notified[1].peer));
    }

    void marksEachSideForItself()
    {
        EndpointLab lab;
        const Number option = lab.settings.pm.option;
        lab.ask(to().set(option, 0x60));
        const coap::AddressedMessage sent = one(lab.toServers());
        QCOMPARE(sent.message.unsignedValue(option), 0U);
        lab.answer(sent, content("1").set(option, 0x4F));
        QCOMPARE(one(lab.toClients()).message.unsignedValue(option), 0x20U);
        lab.ask(to(), 2);
        QVERIFY(!one(lab.toClients()).message.has(option));
    }

    void passesTheSafeVariantUntouchedAndUncached()
    {
        EndpointLab lab;
        const Number option = lab.settings.pm.safeOption;
        std::set<std::uint32_t> channels;
        for (std::uint16_t port = 1; port <= 2; ++port) {
            lab.ask(to().set(option, 0x60), port);
            const coap::AddressedMessage sent = one(lab.toServers());
            channels.insert(sent.peer.channel);
            QCOMPARE(sent.message.unsignedValue(option), 0x60U);
            lab.answer(sent, content("1").set(option, 0x4F));
            QCOMPARE(one(lab.toClients()).message.unsignedValue(option), 0x4FU);
        }
        QCOMPARE(channels.size(), 2);
    }
};

MESHDECK_TEST(ProxyTest)

} // namespace meshdeck::test

#include "proxy_test.moc"
