#include "models/history/series_codec.h"
#include "tests/support/runner.h"

#include <random>

namespace meshdeck::test {

class SeriesCodecTest : public QObject {
    Q_OBJECT

    using Kind = history::Aggregation;
    using Point = history::Point;

    static Bytes packed(const history::Series& series)
    {
        Bytes bytes;
        history::SeriesCodec().encode(series, 1000, bytes);
        return bytes;
    }

    static history::Series randomSeries(std::mt19937_64& random)
    {
        const auto upTo = [&](std::uint64_t most) { return static_cast<std::int64_t>(random() % (most + 1)); };
        const std::uint64_t spread = std::uint64_t{1} << upTo(40);
        history::Series series;
        for (std::int64_t count = 1 + upTo(60); count > 0; --count) {
            const auto metric = static_cast<std::uint32_t>(upTo(3) * 1'000'001);
            const auto kind = static_cast<Kind>(metric % 3);
            const std::int64_t weight = kind == Kind::Latest ? 1 : 1 + upTo(3);
            const std::int64_t rise = upTo(spread);
            series.push_back(Point::of(metric, kind, upTo(5000) - 100, rise - upTo(spread), weight));
        }
        history::combine(series, Seconds(1 + upTo(1) * 599));
        return series;
    }

private Q_SLOTS:
    void givesBackAnyColumn()
    {
        std::mt19937_64 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded, so that a failure repeats.
        for (int round = 0; round < 2000; ++round) {
            history::Column column(1 + random() % 9);
            std::ranges::generate(column, [&] { return random() >> (round % 64); });
            Bytes bytes;
            history::GolombWriter out(bytes);
            history::writeColumn(out, column, {});
            out.finish();
            history::GolombReader in(bytes);
            history::Column read(column.size());
            history::readColumn(in, read, {});
            QVERIFY(in.isIntact());
            QCOMPARE(read, column);
        }
    }

    void givesBackAnySeriesAndRefusesOneThatIsCut()
    {
        std::mt19937_64 random(2); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        history::SeriesCodec codec;
        for (int round = 0; round < 2000; ++round) {
            const history::Series series = randomSeries(random);
            Bytes bytes = packed(series);
            history::Series read;
            QVERIFY(codec.decode(bytes, 1000, read));
            QVERIFY(read == series);
            bytes.resize(random() % bytes.size());
            QVERIFY(!codec.decode(bytes, 1000, read));
        }
    }

    void takesNoRoomForWhatTheTimesTell()
    {
        history::Series times;
        history::Series withUptime;
        for (std::int64_t report = 0, time = 1000; report < 100; time += 450 + report++ * 7919 % 900) {
            times.push_back(Point::of(0, Kind::Level, time, 3, 1));
            withUptime.push_back(times.back());
            withUptime.push_back(Point::of(1, Kind::Latest, time, 5'000'000 + time, 1));
        }
        history::combine(withUptime, 1s);
        QCOMPARE_LT(packed(times).size(), 150U);
        QCOMPARE_LT(packed(withUptime).size(), packed(times).size() + 8);
    }

    void combinesEachKindInItsOwnWay()
    {
        history::Series series{Point::of(2, Kind::Latest, 50, 7, 1),  Point::of(2, Kind::Latest, 10, 900, 1),
                               Point::of(0, Kind::Level, 10, -70, 1), Point::of(0, Kind::Level, 50, -75, 1),
                               Point::of(1, Kind::Rate, 10, 100, 10), Point::of(1, Kind::Rate, 50, 20, 40),
                               Point::of(0, Kind::Level, 60, -90, 1)};
        history::combine(series, 1min);
        const auto valuesOf = [](const Point& point) { return QList{point.minimum(), point.mean(), point.maximum()}; };
        QCOMPARE(series.size(), 4U);
        QCOMPARE(valuesOf(series[0]), QList<double>({-75, -72.5, -70}));
        QCOMPARE(valuesOf(series[2]), QList<double>({0.5, 2.4, 10}));
        QCOMPARE(valuesOf(series[3]), QList<double>({7, 7, 900}));
    }
};

MESHDECK_TEST(SeriesCodecTest)

} // namespace meshdeck::test

#include "series_codec_test.moc"
