#include "models/exchange/transfer.h"
#include "models/protocol/coap/outer_blocks.h"
#include "tests/support/endpoint_fixture.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <numeric>

namespace meshdeck::test {

class TransferTest : public QObject {
    Q_OBJECT

    using Code = coap::Code;
    using Option = coap::OptionNumber;
    using Server = std::function<coap::Message(const coap::Message&)>;

    struct Run {
        Result<coap::Message> outcome = fail("It has not ended.");
        std::vector<coap::Message> requests;
    };

    static Run run(const coap::Message& request, const Server& server, std::optional<std::uint32_t> exponent = {})
    {
        Run done;
        EndpointFixture fixture;
        fixture.server = [&](const coap::AddressedMessage& asked) {
            done.requests.push_back(asked.message);
            return server(asked.message);
        };
        exchange::ClientSession session(fixture.client, fixture.keyring,
                                        {.target = coap::Uri::parse("coap://10.0.0.2/r").value()});
        exchange::Transfer transfer(session, request, 10'000,
                                    [&](const Result<coap::Message>& whole, Now) { done.outcome = whole; });
        if (exponent)
            transfer.setExponent(*exponent);
        transfer.start(fixture.now);
        fixture.pass(20s);
        return done;
    }

    static Bytes body()
    {
        Bytes bytes(600);
        std::iota(bytes.begin(), bytes.end(), 0);
        return bytes;
    }

    /// Stores the blocks, and answers the last with the first block of what it has.
    static coap::Message echo(Bytes& stored, const coap::Message& request)
    {
        const auto block = coap::Block::of(request, Option::Block1);
        if (block) {
            stored.resize(block->offset());
            append(stored, request.payload);
        }
        if (block && block->more)
            return request.response(Code::Continue).set(Option::Block1, block->value());
        return coap::withBlockOf(stored, request, request.response(Code::Changed), 3);
    }

private Q_SLOTS:
    void keepsOneTokenUpAndDown()
    {
        std::map<Bytes, Bytes> byToken;
        const Run done = run({.code = Code::Post, .payload = body()},
                             [&](const coap::Message& request) { return echo(byToken[request.token], request); });
        VERIFY_OK(done.outcome);
        QCOMPARE(done.outcome->payload, body());
        QCOMPARE(byToken.size(), 1);
    }

    void sendsSmallerBlocksOnRequest()
    {
        for (const auto& [option, value] : {std::pair(Option::Block1, 2U), std::pair(Option::Size1, 100U)}) {
            Bytes stored;
            const auto refuse = [option, value](const coap::Message& request) {
                return request.response(Code::TooLarge).set(option, value);
            };
            const Run done = run({.code = Code::Put, .payload = body()}, [&](const coap::Message& request) {
                return request.payload.size() > 100 ? refuse(request) : echo(stored, request);
            });
            QCOMPARE(stored, body());
            QCOMPARE(done.requests.at(1).payload.size(), 64);
            const Run refused = run({.code = Code::Put, .payload = body()}, refuse);
            QCOMPARE(refused.outcome.value().code, Code::TooLarge);
            QCOMPARE(refused.requests.size(), 2);
        }
    }

    void asksForTheChosenBlockSize()
    {
        const auto serve = [](const coap::Message& request) {
            return coap::withBlockOf(body(), request, request.response(Code::Content));
        };
        QCOMPARE(run({.code = Code::Get}, serve).requests.size(), 1);
        QCOMPARE(run({.code = Code::Get}, serve, 2).requests.size(), 10);
    }

    void tellsAChangedETagFromAMissingOne()
    {
        const auto tagged = [](const std::function<std::string(std::uint32_t)>& tagOfBlock) {
            return run({.code = Code::Get},
                       [&](const coap::Message& request) {
                           coap::Message response =
                               coap::withBlockOf(body(), request, request.response(Code::Content), 3)
                                   .remove(Option::ETag);
                           const std::string tag = tagOfBlock(coap::Block::of(response, Option::Block2).value().number);
                           return tag.empty() ? response : response.add(Option::ETag, tag);
                       })
                .outcome;
        };
        QCOMPARE(tagged([](std::uint32_t block) { return block == 0 ? "a" : ""; }).value().payload, body());
        VERIFY_CONTAINS(errorOf(tagged([](std::uint32_t block) { return std::to_string(block); })), "keeps changing");
    }

    void joinsAProtectedResponseThatAProxyHasCut()
    {
        const auto credential = [](const char* name, const char* sender, const char* recipient) {
            api::Credential made;
            made.set_name(name);
            made.set_kind(api::Credential::OSCORE);
            made.set_master_secret(std::string(16, 's'));
            made.set_sender_id(sender);
            made.set_recipient_id(recipient);
            return made;
        };
        EndpointFixture fixture;
        VERIFY_OK(fixture.keyring.put(credential("client", "c", "s")));
        VERIFY_OK(fixture.keyring.put(credential("server", "s", "c")));
        fixture.pass(1ms);
        std::optional<coap::Message> sealed;
        int requests = 0;
        fixture.server = [&](const coap::AddressedMessage& asked) {
            ++requests;
            if (!sealed) {
                oscore::SecurityContext& server = *fixture.keyring.context("server");
                auto opened = server.verifyRequest(asked.message).value();
                sealed = server.protectResponse(opened.message.response(Code::Content, body()), opened.binding).value();
            }
            coap::Message response = asked.message.response(sealed->code);
            response.options = sealed->options;
            return coap::withBlockOf(sealed->payload, asked.message, response, 3);
        };
        exchange::ClientSession session(fixture.client, fixture.keyring,
                                        {.target = coap::Uri::parse("coap://10.0.0.2/r").value(), .oscore = "client"});
        Result<coap::Message> outcome = fail("It has not ended.");
        exchange::Transfer transfer(session, {.code = Code::Get}, 10'000,
                                    [&](const Result<coap::Message>& whole, Now) { outcome = whole; });
        transfer.start(fixture.now);
        fixture.pass(20s);
        VERIFY_OK(outcome);
        QCOMPARE(outcome->payload, body());
        QCOMPARE(requests, 5);
    }

    void joinsAndCutsAProtectedMessageAsAWhole()
    {
        coap::OuterBlockServer server;
        std::vector<Bytes> served;
        const auto ask = [&](Option option, coap::Block block, ByteView payload) {
            coap::Message request{.code = Code::Post, .payload = toBytes(payload)};
            request.add(Option::Oscore, "\x09\x01").set(option, block.value());
            if (option == Option::Block1 && !block.more)
                request.set(Option::Block2, block.exponent);
            return server
                .answer({}, request,
                        [&](const coap::Message& whole) {
                            served.push_back(whole.payload);
                            coap::Message response = whole.response(Code::Changed).add(Option::Oscore, "");
                            response.payload = whole.payload;
                            return response;
                        })
                .value();
        };
        const Bytes whole = body();
        QCOMPARE(ask(Option::Block1, {0, true, 5}, ByteView(whole).first(512)).code, Code::Continue);
        Bytes answer = ask(Option::Block1, {1, false, 5}, ByteView(whole).subspan(512)).payload;
        QCOMPARE(answer.size(), 512);
        append(answer, ask(Option::Block2, {1, false, 5}, {}).payload);
        QCOMPARE(answer, whole);
        QCOMPARE(served, std::vector<Bytes>{whole});
    }
};

MESHDECK_TEST(TransferTest)

} // namespace meshdeck::test

#include "transfer_test.moc"
