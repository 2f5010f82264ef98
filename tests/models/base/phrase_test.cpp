#include "models/api/phrases.h"
#include "models/base/text.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PhraseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keepsAMarkerInsideAValue()
    {
        QCOMPARE(Phrase{"%1 at %2, 100%"}.arg(QString("pole %2")).arg(7).toString(), "pole %2 at 7, 100%");
    }

    void crossesTheWireWithEveryKindOfValue()
    {
        const Instant time = fromUnixMillis(1'800'000'000'000);
        const Phrase list = Phrase::join({Phrase::verbatim("a"), Phrase{"%n b", 3}}, "; ");
        const Phrase whole = Phrase{"%1|%2|%3"}.arg(Phrase::Count{12'345}, time, list);
        QCOMPARE(api::toString(api::toMessage(whole)), formatCount(12'345) + '|' + formatAbsolute(time) + "|a; 3 b");
    }

    void staysShortHoweverDeeplyItIsNested()
    {
        Phrase phrase = Phrase::verbatim("x");
        for (int depth = 0; depth < 40; ++depth)
            phrase = Phrase{"%1%1%1%1"}.arg(phrase);
        QCOMPARE(phrase.toString().size(), 2000);
    }
};

MESHDECK_TEST(PhraseTest)

} // namespace meshdeck::test

#include "phrase_test.moc"
