#include "tests/support/endpoint_fixture.h"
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
    static coap::AddressedMessage one(const std::vector<coap::AddressedMessage>& messages)
    {
        return messages.at(messages.size() == 1 ? 0 : messages.size());
    }

    static coap::Message exchange(EndpointFixture& fixture, const coap::Message& request, const coap::Message& response)
    {
        fixture.ask(request);
        fixture.answer(one(fixture.toServers()), response);
        return one(fixture.toClients()).message;
    }

private Q_SLOTS:
    void splitsTheUriAndPassesSafeOptionsOn()
    {
        EndpointFixture fixture;
        fixture.ask(to("coap://10.0.0.1:61616/a%2Fb/c?d=1&e").add(Number{2048}, "x"));
        const coap::AddressedMessage sent = one(fixture.toServers());
        QCOMPARE(sent.peer.address.toString(), "10.0.0.1:61616");
        QVERIFY(sent.message.values(Number::UriPath) == (std::vector<std::string_view>{"a/b", "c"}));
        QVERIFY(sent.message.values(Number::UriQuery) == (std::vector<std::string_view>{"d=1", "e"}));
        QVERIFY(sent.message.has(Number{2048}) && !sent.message.has(Number::ProxyUri));
    }

    void refusesWhatItMustNotForward()
    {
        EndpointFixture fixture;
        fixture.settings.proxy.networks = Network::parseList("10.0.0.0/8, ::/0").value();
        for (const char* uri : {"coap://11.0.0.1/", "coap://[::ffff:11.0.0.1]/", "coap://[::]/", "http://10.0.0.1/",
                                "coaps://10.0.0.1/", "coap://[ff02::fd]/", "nonsense"}) {
            fixture.ask(to(uri));
            QCOMPARE(one(fixture.toClients()).message.code, Code::ProxyingNotSupported);
        }
        fixture.ask(to("coap://lamp.example/"));
        fixture.client.names.answer("lamp.example", Endpoint{IpAddress::v4(0x0B000001)}, fixture.now);
        fixture.pass(1ms);
        QCOMPARE(one(fixture.toClients()).message.code, Code::ProxyingNotSupported);
        fixture.ask(to().add(Number{2050}, "unsafe"));
        QCOMPARE(one(fixture.toClients()).message.code, Code::BadOption);
        fixture.settings.proxy.networks.clear();
        fixture.ask(to());
        VERIFY_CONTAINS(std::string(asText(one(fixture.toClients()).message.payload)).c_str(), "proxy_networks");
        QVERIFY(fixture.toServers().empty());
    }

    void servesFromTheCacheUntilMaxAge()
    {
        EndpointFixture fixture;
        exchange(fixture, to(), content("1"));
        fixture.pass(25s);
        fixture.ask(to("coap://10.0.0.1:5683/a?b").set(Number::Size1, 0), 2);
        const coap::Message cached = one(fixture.toClients()).message;
        QCOMPARE(asText(cached.payload), "1");
        QCOMPARE(cached.unsignedValue(Number::MaxAge), 35U);
        QCOMPARE(asText(exchange(fixture, to().set(Number::Accept, 50), content("json")).payload), "json");
        fixture.pass(35s);
        QCOMPARE(asText(exchange(fixture, to(), content("2")).payload), "2");
        exchange(fixture, to("coap://10.0.0.1/a?b", Code::Put), {.code = Code::Changed});
        QCOMPARE(asText(exchange(fixture, to(), content("3")).payload), "3");
    }

    void validatesWithETags()
    {
        EndpointFixture fixture;
        exchange(fixture, to(), content("1", 1).add(Number::ETag, "e"));
        fixture.pass(2s);
        fixture.ask(to());
        const coap::AddressedMessage check = one(fixture.toServers());
        QCOMPARE(check.message.values(Number::ETag).at(0), "e");
        fixture.answer(check, coap::Message{.code = Code::Valid}.add(Number::ETag, "e"));
        QCOMPARE(asText(one(fixture.toClients()).message.payload), "1");
        fixture.ask(to().add(Number::ETag, "e"));
        const coap::Message valid = one(fixture.toClients()).message;
        QVERIFY(valid.code == Code::Valid && valid.payload.empty());
    }

    void neverMixesBlocksOfTwoBodies()
    {
        EndpointFixture fixture;
        exchange(fixture, to(), content("a0", 1).set(Number::Block2, 0x08));
        exchange(fixture, to().set(Number::Block2, 0x10), content("a1").set(Number::Block2, 0x10));
        fixture.pass(2s);
        exchange(fixture, to(), content("b0").set(Number::Block2, 0x08));
        QCOMPARE(asText(exchange(fixture, to().set(Number::Block2, 0x10), content("b1")).payload), "b1");

        const auto upload = [](std::uint32_t block) {
            return to("coap://10.0.0.1/u", Code::Put).set(Number::Block1, block);
        };
        exchange(fixture, upload(0x08), {.code = Code::Continue});
        fixture.ask(upload(0x08), 2);
        QCOMPARE(one(fixture.toClients()).message.code, Code::ServiceUnavailable);
        exchange(fixture, upload(0x10), {.code = Code::Changed});
        fixture.ask(upload(0x08), 2);
        QCOMPARE(fixture.toServers().size(), 1);
    }

    void keepsOneTokenThroughTheBlocksOfABody()
    {
        EndpointFixture fixture;
        fixture.ask(to());
        const coap::AddressedMessage first = one(fixture.toServers());
        fixture.answer(first, content("a0").set(Number::Block2, 0x08));
        fixture.ask(to().set(Number::Block2, 0x10));
        QCOMPARE(one(fixture.toServers()).message.token, first.message.token);
    }

    void withholdsTheAnswersThatAClientDoesNotWant()
    {
        EndpointFixture fixture;
        const auto isAnswered = [&](Code code, std::uint16_t id) {
            const coap::Message request = coap::Message{.code = Code::Post, .id = id}.set(Number::NoResponse, 2);
            const auto serve = [&](const coap::Message& asked, const pm::Caller&) { return asked.response(code); };
            return fixture.responder.answer({{}, request}, fixture.now, serve).has_value();
        };
        QVERIFY(!isAnswered(Code::Created, 1));
        QVERIFY(isAnswered(Code::BadRequest, 2));
    }

    void keepsOneRequestOutstandingAndReportsSilence()
    {
        EndpointFixture fixture;
        for (std::uint16_t port = 1; port <= proxy::Proxy::maxWaitingForServer + 2; ++port)
            fixture.ask(to("coap://10.0.0.1/", Code::Post), port);
        QCOMPARE(fixture.toServers().size(), 1);
        QCOMPARE(one(fixture.toClients()).message.code, Code::ServiceUnavailable);
        fixture.pass(coap::Client::maxTransmitWait);
        QCOMPARE(one(fixture.toClients()).message.code, Code::GatewayTimeout);
        fixture.answer(one(fixture.toServers()), content("").add(Number{2050}, "unsafe"));
        QCOMPARE(one(fixture.toClients()).message.code, Code::BadGateway);
    }

    void observesOnceForAllClients()
    {
        EndpointFixture fixture;
        fixture.ask(to().set(Number::Observe, 0), 1);
        const coap::AddressedMessage registration = one(fixture.toServers());
        fixture.answer(registration, content("a").set(Number::Observe, 10));
        fixture.ask(to().set(Number::Observe, 0), 2);
        QCOMPARE(fixture.toClients().size(), 2);
        fixture.answer(registration, content("c").set(Number::Observe, 12));
        fixture.answer(registration, content("b").set(Number::Observe, 11));
        const std::vector<coap::AddressedMessage> notified = fixture.toClients();
        QCOMPARE(notified.size(), 2);
        QCOMPARE(asText(notified[1].message.payload), "c");
        QVERIFY(fixture.toServers().empty());

        fixture.pass(80s);
        const coap::AddressedMessage renewal = one(fixture.toServers());
        QVERIFY(renewal.message.token == registration.message.token);
        fixture.answer(renewal, content("d").set(Number::Observe, 1));
        QCOMPARE(fixture.toClients().size(), 2);

        fixture.proxy.lose(notified[0].peer, Bytes{1});
        fixture.ask(to().set(Number::Observe, 1), 2);
        QCOMPARE(one(fixture.toServers()).message.unsignedValue(Number::Observe), 1U);
        QVERIFY(!one(fixture.toClients()).message.has(Number::Observe));
        QVERIFY(!fixture.proxy.serves(notified[1].peer));
    }

    void marksEachSideForItself()
    {
        EndpointFixture fixture;
        const Number option = fixture.settings.pm.option;
        fixture.ask(to().set(option, 0x60));
        const coap::AddressedMessage sent = one(fixture.toServers());
        QCOMPARE(sent.message.unsignedValue(option), 0U);
        fixture.answer(sent, content("1").set(option, 0x4F));
        QCOMPARE(one(fixture.toClients()).message.unsignedValue(option), 0x20U);
        fixture.ask(to(), 2);
        QVERIFY(!one(fixture.toClients()).message.has(option));
    }

    void passesTheSafeVariantUntouchedAndUncached()
    {
        EndpointFixture fixture;
        const Number option = fixture.settings.pm.safeOption;
        std::set<std::uint32_t> channels;
        for (std::uint16_t port = 1; port <= 2; ++port) {
            fixture.ask(to().set(option, 0x60), port);
            const coap::AddressedMessage sent = one(fixture.toServers());
            channels.insert(sent.peer.channel);
            QCOMPARE(sent.message.unsignedValue(option), 0x60U);
            fixture.answer(sent, content("1").set(option, 0x4F));
            QCOMPARE(one(fixture.toClients()).message.unsignedValue(option), 0x4FU);
        }
        QCOMPARE(channels.size(), 2);
    }
};

MESHDECK_TEST(ProxyTest)

} // namespace meshdeck::test

#include "proxy_test.moc"
