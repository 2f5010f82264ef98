#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "translations/translations.h"

namespace meshdeck::test {

class LanguageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup()
    {
        qunsetenv("LANGUAGE");
        saveLanguage({});
    }

    void followsTheLocaleUnlessOneIsSet()
    {
        const CliFixture cli;
        const auto refusal = [&] { return cli.run({"devices", "show", "12"}).error; };
        qputenv("LANGUAGE", "de_AT");
        VERIFY_CONTAINS(refusal(), "Sie hat 2 Hexziffern statt 16");
        qputenv("LANGUAGE", "sv:fr");
        VERIFY_CONTAINS(refusal(), "il a 2 chiffres hexadécimaux");
        qputenv("LANGUAGE", "sv");
        VERIFY_CONTAINS(refusal(), "it has 2 hex digits");
        saveLanguage("ja");
        VERIFY_CONTAINS(refusal(), "16 桁ではなく 2 桁です");
    }

    void wordsEventsInTheReadersLanguage()
    {
        CliFixture cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.serve()).bringUp(device));
        cli.require({"devices", "add", "0000000000000007"});
        VERIFY_CONTAINS(cli.run({"events", "list"}).out, "has registered for the first time");

        qputenv("LANGUAGE", "de");
        VERIFY_CONTAINS(cli.run({"events", "list"}).out, "zum ersten Mal registriert");
        VERIFY_CONTAINS(cli.run({"audit"}).out, "0000000000000007 hinzugefügt");
        QCOMPARE(cli.run({"events", "list", "--text", "REGISTRIERT", "--json"}).json().array().size(), 1);
        QCOMPARE(cli.run({"audit", "--text", "hinzugefügt", "--json"}).json().array().size(), 1);
        QCOMPARE(cli.run({"events", "list", "--text", "hinzugefügt", "--json"}).out.trimmed(), "[]");
    }

    void leavesWhatProgramsReadAsItIs()
    {
        CliFixture cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.serve()).bringUp(device));
        cli.service().terminate();
        QCOMPARE(cli.service().finish().status, 0);
        const auto outputs = [&] {
            QString all = cli.run({"devices", "export", "-"}).out;
            for (const QString subject : {"devices", "groups", "settings", "events"})
                all += cli.run({subject, "list", "--json"}).out;
            return all;
        };
        const QString english = outputs();
        VERIFY_CONTAINS(english, "last_seen_ms");
        for (const Language& language : languages) {
            saveLanguage(language.code);
            QCOMPARE(outputs(), english);
            QVERIFY(!CliFixture().serve().isEmpty());
        }
    }
};

MESHDECK_TEST(LanguageTest)

} // namespace meshdeck::test

#include "language_test.moc"
