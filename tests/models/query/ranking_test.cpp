#include "models/query/ranking.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RankingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void putsWholeValuesAndNamesFirst()
    {
        const auto device = [](const QString& name, const QString& street) {
            return fleet::Device{.description = fleet::Description(name, {}, {.properties = {{"street", street}}})};
        };
        const std::array best{device("Mill", "Mill"), device("Lamp", "MILL"), device("Millers", "Quay"),
                              device("Lamp", "Old Mill Road"), device("Sawmill", "Quay")};
        query::Ranking ranking("mill state:up");
        for (std::size_t index = 1; index < best.size(); ++index)
            QCOMPARE_LT(ranking.rankOf(best[index - 1]), ranking.rankOf(best[index]));
        const query::Ranking::Match match = ranking.matchOf(best[3]);
        QCOMPARE(match.field + ": " + match.text, "street: Old Mill Road");
    }
};

MESHDECK_TEST(RankingTest)

} // namespace meshdeck::test

#include "ranking_test.moc"
