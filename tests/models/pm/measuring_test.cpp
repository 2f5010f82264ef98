#include "tests/support/path_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class MeasuringTest : public QObject {
    Q_OBJECT

    static PathFixture::Options path(PathFixture::Segment middle = {}, std::uint64_t seed = 1)
    {
        QFETCH_GLOBAL(pm::Pattern, pattern);
        return {.pattern = pattern, .path = {{{}, middle, {}}}, .seed = seed};
    }

    /// The first block is never counted.
    static pm::LossCount truthFor(const pm::LossCount& measured, const PathFixture& fixture,
                                  const std::vector<PathFixture::Fate>& fates)
    {
        return {measured.expected, PathFixture::lost(fates, fixture.options.block, measured.expected)};
    }

    /// The client counts requests from one edge of the server's wave to another.
    static bool isExactBetweenEdges(const pm::LossCount& up, const PathFixture& fixture)
    {
        const auto block = static_cast<std::size_t>(fixture.options.block);
        for (std::size_t edge = block; edge < fixture.responses.size(); edge += block) {
            const auto first = static_cast<std::int64_t>(fixture.responses[edge].request);
            if (first + up.expected <= std::ssize(fixture.requests) &&
                (up.expected - up.lost) % fixture.options.block == 0 &&
                PathFixture::lost(fixture.requests, first, up.expected) == up.lost)
                return true;
        }
        return false;
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<pm::Pattern>("pattern");
        QTest::newRow("square and spin") << pm::Pattern::SquareAndSpin;
        QTest::newRow("combined") << pm::Pattern::Combined;
    }

    void countsLossExactlyWithoutReordering()
    {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            auto options =
                path({0.015 * static_cast<double>(seed), 0.02 * static_cast<double>(seed % 7), 20ms, 40ms}, seed);
            options.block = std::array{64, 32, 100}[seed % 3];
            PathFixture fixture(options);
            fixture.run(1500);
            const pm::Totals client = fixture.client().totals();
            const pm::Totals server = fixture.server().totals();
            QCOMPARE_GE(server.up.expected, 1500 - 3 * options.block);
            QCOMPARE_GE(client.down.expected, std::ssize(fixture.responses) - 3 * options.block);
            QCOMPARE(server.up.lost, truthFor(server.up, fixture, fixture.requests).lost);
            QCOMPARE(client.down.lost, truthFor(client.down, fixture, fixture.responses).lost);
            QCOMPARE_GE(client.up.expected, 900);
            QVERIFY(isExactBetweenEdges(client.up, fixture));
            QCOMPARE_LE(std::abs(fixture.client().delay().median() / fixture.medianMillis() - 1), 0.05);
        }
    }

    void staysWithinHalfAPointWithReordering()
    {
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            PathFixture fixture(
                path({0.02 * static_cast<double>(seed - 1), 0.015 * static_cast<double>(seed % 4), 20ms, 450ms}, seed));
            fixture.run(4000);
            QVERIFY(!std::ranges::is_sorted(fixture.responses, {}, &PathFixture::Fate::request));
            const pm::Totals client = fixture.client().totals();
            const pm::Totals server = fixture.server().totals();
            QCOMPARE_GE(std::min({client.down.expected, client.up.expected, server.up.expected}), 2800);
            QCOMPARE_LE(std::abs(server.up.percent() - truthFor(server.up, fixture, fixture.requests).percent()), 0.5);
            QCOMPARE_LE(std::abs(client.up.percent() - truthFor(server.up, fixture, fixture.requests).percent()), 0.5);
            QCOMPARE_LE(std::abs(client.down.percent() - truthFor(client.down, fixture, fixture.responses).percent()),
                        0.5);
            QCOMPARE_LE(std::abs(fixture.client().delay().median() / fixture.medianMillis() - 1), 0.05);
        }
    }

    void takesNeitherReorderingNorDuplicatesForLoss()
    {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            PathFixture fixture(path({.jitter = 150ms * seed, .duplication = 0.2}, seed));
            fixture.run(2000);
            fixture.client().counter.finish();
            QCOMPARE_GT(fixture.client().totals().duplicates, 400);
            QCOMPARE_GT(fixture.client().totals().down.expected, 1700);
            QCOMPARE(fixture.client().totals().down.lost, 0);
            QCOMPARE(fixture.client().totals().up.lost, 0);
            QCOMPARE(fixture.server().totals().up.lost, 0);
        }
    }

    void countsARetransmittedMessageOnce()
    {
        auto options = path({0.1, 0.1});
        options.retransmits = true;
        PathFixture fixture(options);
        fixture.run(600);
        QCOMPARE_GT(fixture.server().totals().duplicates, 30);
        QVERIFY(fixture.server().totals().up == truthFor({512}, fixture, fixture.requests));
        QVERIFY(fixture.client().totals().down == truthFor({512}, fixture, fixture.responses));
    }

    void countsAWholeLostBlock()
    {
        for (const bool losesRequests : {true, false}) {
            PathFixture fixture(path());
            fixture.drops = [=](bool isUp, std::size_t number) {
                return isUp == losesRequests && number >= 190 && number < 260;
            };
            fixture.run(700);
            QCOMPARE(fixture.server().totals().up.lost, losesRequests ? 70 : 0);
            QCOMPARE(fixture.client().totals().up.lost, losesRequests ? 70 : 0);
            QCOMPARE(fixture.client().totals().down.lost, losesRequests ? 0 : 70);
        }
    }

    void takesNoRestartForLoss()
    {
        for (int before = 200; before < 330; before += 7) {
            PathFixture newServer(path());
            newServer.run(before);
            newServer.restartServer();
            newServer.run(400);
            const pm::Totals client = newServer.client().totals();
            QCOMPARE_GE(client.down.expected, 320);
            QCOMPARE(client.down.lost + client.up.lost, 0);

            PathFixture newClient(path());
            newClient.run(before);
            newClient.restartClient();
            newClient.run(400);
            QCOMPARE_GE(newClient.server().totals().up.expected, 320);
            QCOMPARE(newClient.server().totals().up.lost, 0);
            QCOMPARE(newClient.client().totals().down.lost, 0);
        }
    }

    void givesLossAloneForNotifications()
    {
        const pm::Config config;
        pm::MeasurementPoint server(config, {pm::MeasurementPoint::PointRole::Server});
        pm::MeasurementPoint client(config, {pm::MeasurementPoint::PointRole::Client});
        Now now;
        for (std::uint16_t id = 0; id < 420; ++id) {
            coap::Message notification{coap::Type::NonConfirmable, coap::Code::Content, id, {7}};
            now = now + 1s;
            server.markResponse(notification, {{path().pattern}}, now);
            if (id % 16 != 5)
                client.hearResponse(notification, now);
        }
        QVERIFY(client.totals().down == (pm::LossCount{320, 20}));
        QCOMPARE(client.totals().up.expected, 0);
        QVERIFY(!client.delay().has_median());
    }

    void signalsTheLevelsThatTheUserSets()
    {
        PathFixture fixture(path({.lossUp = 0.2, .delay = 500ms}));
        fixture.config.lossLevels = {2, 5, 60};
        fixture.config.delayLevels = {100, 2000};
        fixture.run(600);
        api::Flow heardByServer;
        api::Flow heardByClient;
        fixture.server().describe(heardByServer);
        fixture.client().describe(heardByClient);
        QCOMPARE(heardByServer.delay_level(), 1);
        QCOMPARE(heardByClient.loss_level(), 2);
        QCOMPARE(heardByClient.delay_level(), 0);
    }

    void laysOutTheBitsAsInTheDraft()
    {
        using enum pm::Pattern;
        QCOMPARE((pm::Mark{SquareAndSpin, true, false, 1}.encode()), 0b0'1'0'00001);
        QCOMPARE((pm::Mark{SquareAndSpin, false, true, 0}.encode()), 0b0'0'1'00000);
        QCOMPARE((pm::Mark{Combined, true, false, 33}.encode()), 0b1'1'100001);
        for (int value = 0; value < 256; ++value)
            QCOMPARE(pm::Mark::decode(static_cast<std::uint8_t>(value)).encode(), value);
        QVERIFY(pm::Mark::decode(Bytes()) == pm::Mark());
        QVERIFY(!pm::Mark::decode(Bytes{0, 1}));
    }
};

MESHDECK_TEST(MeasuringTest)

} // namespace meshdeck::test

#include "measuring_test.moc"
