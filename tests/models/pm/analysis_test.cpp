#include "models/capture/unwrapper.h"
#include "models/pm/analysis.h"
#include "models/pm/path.h"
#include "tests/support/path_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AnalysisTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    [[nodiscard]] QString file(int point) const { return m_folder.filePath(QString("%1.pcap").arg(point)); }

    Result<api::Analysis> record(CaptureWriter::Format format, bool isV6 = false)
    {
        PathFixture fixture({.path = {{{.lossUp = 0.1}, {}, {.lossDown = 0.05}}}});
        if (isV6) {
            fixture.clientAddress.address = *IpAddress::parse("2001:db8::1");
            fixture.serverAddress.address = *IpAddress::parse("2001:db8::2");
        }
        fixture.capture(1, file(1), {}, format);
        fixture.run(300);
        fixture.closeCaptures();
        return pm::analyze({file(1)}, {});
    }

private Q_SLOTS:
    void blamesNoSegmentOfAGoodFlow()
    {
        api::Flow flow;
        api::Segment& segment = *flow.add_segments();
        *segment.mutable_up() = pm::LossCount{1000, 20}.toLoss();
        *flow.mutable_recent() = segment;
        pm::judge(flow, {});
        QCOMPARE(flow.recent().health(), api::Segment::GOOD);
        QVERIFY(!segment.at_fault());

        *flow.mutable_recent()->mutable_up() = pm::LossCount{1000, 35}.toLoss();
        pm::judge(flow, {});
        QVERIFY(segment.at_fault()); // It is not bad alone, but the worst of a path that is.
    }

    void namesTheLossySegmentAmongThree()
    {
        for (std::uint64_t round = 0; round < 24; ++round) {
            const std::size_t bad = round % 3;
            const bool isUp = round / 3 % 2 == 0 || bad == 0; // No capture sees what is lost after the last one.
            const bool reorders = round >= 12;
            PathFixture::Options options{.pattern = static_cast<pm::Pattern>(round / 6 % 2), .seed = round};
            options.path = {
                {{0.005, 0.005, 10ms}, {0.005, 0.005, 50ms, reorders ? 300ms : 0ms}, {0.005, 0.005, 200ms}}};
            if (isUp)
                options.path[bad].lossUp = 0.08;
            else
                options.path[bad].lossDown = 0.08;
            PathFixture fixture(options);
            fixture.capture(1, file(1));
            fixture.run(90); // The second capture begins later, and its clock is wrong.
            fixture.capture(2, file(2), -3h);
            fixture.run(2000);
            fixture.closeCaptures();

            const api::Analysis analysis = pm::analyze({file(1), file(2)}, {}).value();
            QCOMPARE(analysis.warnings_size(), 0);
            QCOMPARE(analysis.flows_size(), 1);
            const api::Flow& flow = analysis.flows(0).flow();
            QCOMPARE(flow.segments_size(), 3);
            for (int index = 0; index < 3; ++index)
                QCOMPARE(flow.segments(index).at_fault(), std::cmp_equal(index, bad));
            const api::Segment& named = flow.segments(static_cast<int>(bad));
            QCOMPARE_LE(std::abs(pm::LossCount::of(isUp ? named.up() : named.down()).percent() - 8), 2);
            QCOMPARE_LE(std::abs(flow.segments(1).rtt_ms().median() / (reorders ? 400 : 100) - 1), 0.05);
            QCOMPARE_LE(std::abs(flow.segments(2).rtt_ms().median() / 400 - 1), 0.05);
        }
    }

    void countsExactlyWhatWasLostBeforeThePoint()
    {
        for (const pm::Pattern pattern : {pm::Pattern::SquareAndSpin, pm::Pattern::Combined}) {
            PathFixture fixture({pattern, 64, {{{0.1, 0.02}, {0.03, 0.04}, {0.01, 0.07}}}});
            fixture.capture(1, file(1));
            fixture.run(1000);
            fixture.closeCaptures();
            const api::Flow flow = pm::analyze({file(1)}, {})->flows(0).flow();
            const auto up = pm::LossCount::of(flow.up());
            const auto down = pm::LossCount::of(flow.down());
            QCOMPARE(up.expected, 14 * 64);
            QCOMPARE(up.lost, PathFixture::lost(fixture.requests, 64, up.expected, 1));
            QCOMPARE(down.expected, (std::ssize(fixture.responses) / 64 - 1) * 64);
            QCOMPARE(down.lost, PathFixture::lost(fixture.responses, 64, down.expected, 2));
            QCOMPARE(flow.rtt_ms().median(), 40);
            QVERIFY(!flow.rtt_ms().includes_idle());
        }
    }

    void saysThatAPeriodIncludesIdleTime()
    {
        for (const pm::Pattern pattern : {pm::Pattern::SquareAndSpin, pm::Pattern::Combined}) {
            PathFixture fixture({pattern});
            fixture.run(400);
            QVERIFY(fixture.server().delay().includes_idle());
            QCOMPARE(fixture.server().delay().median(), 100);
        }
    }

    void readsEveryFramingAlike()
    {
        using enum CaptureWriter::Link;
        const api::Flow expected = record({})->flows(0).flow();
        QCOMPARE_GT(expected.up().lost(), 0);
        const std::vector<CaptureWriter::Format> formats{{Ethernet, true},
                                                         {Ethernet, false, 1},
                                                         {Ethernet, true, 2},
                                                         {Cooked},
                                                         {Cooked2, true},
                                                         {Raw},
                                                         {Null},
                                                         {Loop}};
        for (const CaptureWriter::Format& format : formats) {
            for (const bool isV6 : {false, true}) {
                const auto analysis = record(format, isV6);
                VERIFY_OK(analysis);
                QCOMPARE(analysis->flows_size(), 1);
                const api::Flow& flow = analysis->flows(0).flow();
                QCOMPARE(flow.server(), isV6 ? "[2001:db8::2]:5683" : "10.0.0.2:5683");
                QVERIFY(pm::LossCount::of(flow.up()) == pm::LossCount::of(expected.up()));
                QVERIFY(pm::LossCount::of(flow.down()) == pm::LossCount::of(expected.down()));
                QCOMPARE(flow.rtt_ms().median(), expected.rtt_ms().median());
            }
        }
    }

    void neverReadsPastAShortFrame()
    {
        const Endpoint v6{*IpAddress::parse("2001:db8::1"), 1};
        capture::Unwrapper unwrapper;
        for (const Endpoint& end : {v6, Endpoint{IpAddress::v4(1), 1}}) {
            const Bytes frame = CaptureWriter::frame({.vlanTags = 2}, end, end, Bytes(30, 9));
            for (std::size_t size = 0; size <= frame.size(); ++size) {
                const auto packet = unwrapper.unwrap(
                    {.linkType = 1, .bytes = ByteView(frame).first(size), .missing = frame.size() - size});
                QCOMPARE(packet.has_value(), size + 30 >= frame.size());
                QVERIFY(!packet || packet->payload.size() == size + 30 - frame.size());
            }
        }
    }

    void givesWhatACutOffFileHolds()
    {
        for (const bool isNg : {false, true}) {
            const std::uint64_t packets = record({.isNg = isNg})->packets();
            writeFile(file(1), contentOf(file(1)).chopped(9));
            const api::Analysis analysis = pm::analyze({file(1)}, {}).value();
            QCOMPARE(analysis.packets(), packets - 1);
            QCOMPARE(analysis.flows(0).flow().up().expected(), 192);
            VERIFY_CONTAINS(analysis.warnings(0).c_str(), "cut off");
        }
    }

    void saysWhatIsWrongWithItsInput()
    {
        VERIFY_CONTAINS(errorOf(pm::analyze({file(7)}, {})), "No such file");
        writeFile(file(7), "eid,name\n0200000000000001,Lamp\n");
        VERIFY_CONTAINS(errorOf(pm::analyze({file(7)}, {})), "not a pcap or pcapng file");
        VERIFY_CONTAINS(errorOf(record({CaptureWriter::Link{147}})), "link type 147");

        PathFixture fixture({.block = 32});
        fixture.capture(1, file(1));
        fixture.capture(2, file(2));
        fixture.run(600);
        fixture.closeCaptures();
        VERIFY_CONTAINS(pm::analyze({file(1)}, {})->warnings(0).c_str(), "length of 64");
        VERIFY_CONTAINS(pm::analyze({file(2), file(1)}, {{.block = 32}})->warnings(0).c_str(), "from client to server");
    }
};

MESHDECK_TEST(AnalysisTest)

} // namespace meshdeck::test

#include "analysis_test.moc"
