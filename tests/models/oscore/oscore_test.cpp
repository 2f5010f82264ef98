#include "models/protocol/oscore/security_context.h"
#include "tests/support/datagrams.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace meshdeck::test {

class OscoreTest : public QObject {
    Q_OBJECT

    using Context = oscore::SecurityContext;

    static coap::Message message(const QString& digits)
    {
        return coap::Message::decode(hex(digits.toStdString())).value();
    }
    static oscore::Parameters appendixC1()
    {
        return {hex("0102030405060708090a0b0c0d0e0f10"), hex("9e7ca92223786340"), {}, {}, {1}};
    }
    static coap::Message get() { return message("44015d1f00003974396c6f63616c686f737483747631"); }

    static Context sender(const oscore::Parameters& parameters, std::uint64_t sequence = 0)
    {
        Context context = Context::derive(parameters, sequence, sequence > 0 ? Bytes{7, 7, 7, 7} : Bytes()).value();
        context.sequence().noteStoredLimit(context.sequence().wantedLimit().value());
        return context;
    }

    static Context peer(oscore::Parameters parameters, std::uint64_t sequence = 0)
    {
        std::swap(parameters.senderId, parameters.recipientId);
        return sender(parameters, sequence);
    }

private Q_SLOTS:
    void matchesTheRequestsOfAppendixC()
    {
        oscore::Parameters withoutSalt = appendixC1();
        withoutSalt.masterSalt = {};
        withoutSalt.senderId = {0};
        oscore::Parameters withContext = appendixC1();
        withContext.idContext = hex("37cbf3210017a2d3");
        for (const auto& [parameters, plain, sealed] :
             {std::tuple(appendixC1(), "44015d1f00003974396c6f63616c686f737483747631",
                         "44025d1f00003974396c6f63616c686f7374620914ff612f1092f1776f1c1668b3825e"),
              {withoutSalt, "440171c30000b932396c6f63616c686f737483747631",
               "440271c30000b932396c6f63616c686f737463091400ff4ed339a5a379b0b8bc731fffb0"},
              {withContext, "44012f8eef9bbf7a396c6f63616c686f737483747631",
               "44022f8eef9bbf7a396c6f63616c686f73746b19140837cbf3210017a2d3ff72cd7273fd331ac45cffbe55c3"}}) {
            QCOMPARE(toHex(sender(parameters, 20).protectRequest(message(plain)).value().message.encode()), sealed);
            QCOMPARE(toHex(peer(parameters).verifyRequest(message(sealed)).value().message.encode()), plain);
        }
    }

    void matchesTheResponsesOfAppendixC()
    {
        Context client = sender(appendixC1(), 20);
        Context server = peer(appendixC1());
        const Context::Exchange sent = client.protectRequest(get()).value();
        oscore::Binding binding = server.verifyRequest(sent.message).value().binding;
        const coap::Message response = message("64455d1f00003974ff48656c6c6f20576f726c6421");
        // The first may use the request's nonce, and any other needs its own.
        for (const char* sealed : {"64445d1f0000397490ffdbaad1e9a7e7b2a813d3c31524378303cdafae119106",
                                   "64445d1f00003974920100ff4d4c13669384b67354b2b6175ff4b8658c666a6cf88e"}) {
            QCOMPARE(toHex(server.protectResponse(response, binding).value().encode()), sealed);
            oscore::Binding own = sent.binding;
            QCOMPARE(client.verifyResponse(message(sealed), own).value(), response);
            VERIFY_CONTAINS(errorOf(client.verifyResponse(message(sealed), own)), "Replay");
            oscore::Binding other = client.protectRequest(get()).value().binding;
            VERIFY_CONTAINS(errorOf(client.verifyResponse(message(sealed), other)), "Decryption failed");
        }
    }

    void matchesAiocoapsObservations()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QJsonArray vectors =
            QJsonDocument::fromJson(contentOf(sharedFile("oscore-vectors.json")))["oscore"].toArray();
        QCOMPARE(vectors.size(), 2);
        for (const QJsonValue vector : vectors) {
            const auto bytes = [&](const char* key) { return hex(vector[key].toString().toStdString()); };
            const oscore::Parameters parameters{bytes("master_secret"), bytes("master_salt"),
                                                vector["id_context"].isNull() ? std::nullopt
                                                                              : std::optional(bytes("id_context")),
                                                bytes("client_id"), bytes("server_id")};
            Context client = sender(parameters, static_cast<std::uint64_t>(vector["client_sequence"].toInteger()));
            Context server = peer(parameters, static_cast<std::uint64_t>(vector["server_sequence"].toInteger()));
            Context::Exchange sent = client.protectRequest(message(vector["request"].toString())).value();
            QCOMPARE(sent.message.encode(), bytes("protected_request"));
            Context::Exchange received = server.verifyRequest(sent.message).value();
            QCOMPARE(received.message.encode(), bytes("request"));
            for (const QJsonValue notification : vector["notifications"].toArray()) {
                const coap::Message plain = message(notification["plain"].toString());
                const coap::Message sealed = message(notification["protected"].toString());
                // aiocoap has kept the Observe value inside, where Meshdeck leaves it empty.
                const coap::Message own = server.protectResponse(plain, received.binding).value();
                QVERIFY(own.options == sealed.options);
                oscore::Binding unused = sent.binding;
                QCOMPARE(client.verifyResponse(own, unused).value(),
                         coap::Message(plain).set(coap::OptionNumber::Observe, 0));
                QCOMPARE(client.verifyResponse(sealed, sent.binding).value(), plain);
            }
            VERIFY_CONTAINS(errorOf(client.verifyResponse(message(vector["notifications"][1]["protected"].toString()),
                                                          sent.binding)),
                            "Replay");
        }
    }

    void takesEachRequestOnceInAnyOrder()
    {
        Context client = sender(appendixC1());
        std::vector<coap::Message> requests(150);
        std::ranges::generate(requests, [&] { return client.protectRequest(get()).value().message; });
        QVERIFY(holds([&] {
            Context server = peer(appendixC1());
            std::set<std::size_t> taken;
            for (const std::size_t number :
                 *rc::gen::container<std::vector<std::size_t>>(rc::gen::inRange<std::size_t>(0, requests.size()))) {
                const bool isNew = !taken.contains(number) && (taken.empty() || number + 64 > *taken.rbegin());
                RC_ASSERT(server.verifyRequest(requests[number]).has_value() == isNew);
                if (isNew)
                    taken.insert(number);
            }
        }));
    }

    void refusesEveryChangedBitWithoutSpendingTheNumber()
    {
        oscore::Parameters parameters = appendixC1();
        parameters.idContext = hex("37cb");
        const coap::Message sealed = sender(parameters, 20).protectRequest(get()).value().message;
        Context server = peer(parameters);
        for (std::size_t bit = 0; bit < 8 * (sealed.payload.size() + sealed.options.back().value.size()); ++bit) {
            coap::Message changed = sealed;
            const std::size_t at = bit / 8;
            if (at < changed.payload.size())
                changed.payload[at] ^= static_cast<std::uint8_t>(1U << bit % 8);
            else
                changed.options.back().value[at - changed.payload.size()] ^= static_cast<std::uint8_t>(1U << bit % 8);
            QVERIFY(!server.verifyRequest(changed));
        }
        VERIFY_OK(server.verifyRequest(sealed));
    }

    void keepsAnOptionInsideApartFromOneOutside()
    {
        constexpr auto unknown = static_cast<coap::OptionNumber>(65002);
        coap::Message sealed = sender(appendixC1()).protectRequest(get().add(unknown, "in")).value().message;
        QVERIFY(sealed.values(unknown).empty());
        sealed.add(unknown, "out").add(coap::OptionNumber::UriPath, "forged");
        QCOMPARE(peer(appendixC1()).verifyRequest(sealed).value().message, get().add(unknown, "in"));
    }

    void neverUsesANumberAgainAfterACrash()
    {
        std::set<Bytes> used;
        std::uint64_t stored = 0;
        for (const int requests : {0, 1, 600, 3, 2000}) {
            Context client = Context::derive(appendixC1(), stored, {1}).value();
            VERIFY_CONTAINS(errorOf(client.protectRequest(get())), "until a new limit is stored");
            for (int sent = 0; sent < requests; ++sent) {
                stored = client.sequence().wantedLimit().value_or(stored);
                client.sequence().noteStoredLimit(stored);
                QVERIFY(used.insert(client.protectRequest(get()).value().binding.partialIv).second);
            }
        }
        Context last = sender(appendixC1(), oscore::Sequence::end - 1);
        QCOMPARE(last.protectRequest(get()).value().binding.partialIv, Bytes(5, 0xFF));
        VERIFY_CONTAINS(errorOf(last.protectRequest(get())), "used up");
    }

    void challengesRequestsAfterACrash()
    {
        Context client = sender(appendixC1());
        Context server = peer(appendixC1(), 1024);
        Context::Exchange old = client.protectRequest(get()).value();
        Context::Exchange doubtful = server.verifyRequest(old.message).value();
        QVERIFY(doubtful.isDoubtful);
        const coap::Message challenge = server.challenge(doubtful).value();
        QCOMPARE(oscore::Header::of(challenge).value().partialIv, hex("0400"));

        const coap::Message answer = client.verifyResponse(challenge, old.binding).value();
        QCOMPARE(answer.code, coap::Code::Unauthorized);
        const coap::Message again =
            client.protectRequest(get().add(coap::OptionNumber::Echo, answer.values(coap::OptionNumber::Echo).at(0)))
                .value()
                .message;
        QVERIFY(!server.verifyRequest(again).value().isDoubtful);
        VERIFY_CONTAINS(errorOf(server.verifyRequest(old.message)), "Replay");
    }
};

MESHDECK_TEST(OscoreTest)

} // namespace meshdeck::test

#include "oscore_test.moc"
