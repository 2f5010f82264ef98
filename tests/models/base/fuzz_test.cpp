#include "models/simulation/rng.h"
#include "tests/fuzz/targets.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class FuzzTest : public QObject {
    Q_OBJECT

    static Bytes damaged(Bytes bytes, simulation::Rng& rng)
    {
        for (std::uint32_t edits = 1 + rng.below(4); edits > 0 && !bytes.empty(); --edits) {
            const auto at = bytes.begin() + rng.below(static_cast<std::uint32_t>(bytes.size()));
            switch (rng.below(5)) {
            case 0: bytes.erase(at, bytes.end()); break;
            case 1: bytes.erase(at); break;
            case 2: bytes.insert(at, 1 + rng.below(8), std::uint8_t{*at}); break;
            case 3: *at ^= static_cast<std::uint8_t>(1U << rng.below(8)); break;
            default: *at = static_cast<std::uint8_t>(rng.bits());
            }
        }
        return bytes;
    }

private Q_SLOTS:
    void survivesDamagedInput_data()
    {
        QTest::addColumn<QString>("name");
        for (const auto& [name, target] : fuzz::targets())
            QTest::newRow(name.c_str()) << QString::fromStdString(name);
    }

    /// A short run with a fixed seed. `scripts/fuzz` makes the long one, guided by coverage.
    void survivesDamagedInput()
    {
        const QFETCH(QString, name);
        const fuzz::Target target = fuzz::targets().at(name.toStdString());
        simulation::Rng rng(61628);
        int refused = 0;
        for (const Bytes& seed : fuzz::seedsOf(name.toStdString())) {
            QVERIFY(target(seed));
            for (int round = 0; round < 1000; ++round)
                refused += target(damaged(seed, rng)) ? 0 : 1;
        }
        QVERIFY(refused > 0);
    }
};

MESHDECK_TEST(FuzzTest)

} // namespace meshdeck::test

#include "fuzz_test.moc"
