#include "tests/support/http_fixture.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QRegularExpression>

namespace meshdeck::test {

/// Runs the manual's `sh` blocks, and checks its links. A `shell` block needs other machines or root, so of those only
/// the commands and options are checked.
class ManualTest : public QObject {
    Q_OBJECT

    static QStringList pages() { return QDir(DOCS).entryList({"*.md"}); }
    static QString textOf(const QString& page) { return QString::fromUtf8(contentOf(DOCS "/" + page)); }

    /// In a network namespace of its own, where the examples' ports are free and no other host exists.
    static void runAlone(const QString& script)
    {
        if (Process("unshare", {"--net", "--map-root-user", "true"}).finish().status != 0)
            QSKIP("This machine gives no network namespace.");
        const CliFixture cli;
        writeFile(cli.file("inside"), (". " MANUAL_SETUP "\n" + script).toUtf8());
        const Outcome ran = runShell("unshare --net --mount --map-root-user bash -euo pipefail inside", cli.file(""));
        QVERIFY2(ran.status == 0, qPrintable(ran.out.right(2000) + ran.error.right(2000)));
    }

    static bool hasAnchor(const QString& page, const QString& anchor)
    {
        static const QRegularExpression heading("^#+ (.*)", QRegularExpression::MultilineOption);
        static const QRegularExpression punctuation("[^\\w -]");
        const QString text = textOf(page);
        for (const auto& found : heading.globalMatch(text)) {
            if (found.captured(1).toLower().remove(punctuation).replace(' ', '-') == anchor)
                return true;
        }
        return false;
    }

private Q_SLOTS:
    void runsAPagesExamples_data()
    {
        QTest::addColumn<QString>("page");
        // http_test and key_custody_test run the first two, with what they need.
        const QStringList others{"http.md", "takeover.md", "tutorial.md"};
        for (const QString& page : pages()) {
            if (textOf(page).contains("```sh\n") && !others.contains(page))
                QTest::newRow(qPrintable(page)) << page;
        }
    }

    void runsAPagesExamples()
    {
        QFETCH(const QString, page);
        runAlone("prepare_for " + page + '\n' + shellBlocksIn(DOCS "/" + page));
    }

    /// With `OPENCSMP_AGENT`, also the part with a real agent.
    void runsTheTutorial()
    {
        const QString script = shellBlocksIn(DOCS "/tutorial.md");
        const qsizetype agentPart = script.indexOf("sudo ip netns add");
        QVERIFY(agentPart > 0);
        const bool hasAgent = qEnvironmentVariableIsSet("OPENCSMP_AGENT");
        runAlone("prepare_for_tutorial\n" + (hasAgent ? script : script.left(agentPart)));
    }

    void namesOnlyCommandsAndOptionsThatExist()
    {
        static const QRegularExpression line("^(?:sudo -u \\w+ )?meshdeck-cli ([^#\\n]*)",
                                             QRegularExpression::MultilineOption);
        const CliFixture cli;
        int checked = 0;
        for (const QString& page : pages()) {
            for (const QString& block : textOf(page).split("```shell\n").mid(1)) {
                const QString script = block.section("```", 0, 0);
                for (const auto& command : line.globalMatch(script)) {
                    const QStringList words = command.captured(1).split(' ', Qt::SkipEmptyParts);
                    const QStringList known = cli.run({"complete", "--", words.join(' ')}).out.split('\n');
                    // After a whole command only options can follow.
                    QVERIFY2(known.first().startsWith("--"), qPrintable(command.captured()));
                    for (const QString& option : words.filter(QRegularExpression("^--")))
                        QVERIFY2(known.contains(option), qPrintable(command.captured()));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 5);
    }

    void hasNoBrokenLinkAndListsEveryPage()
    {
        static const QRegularExpression link(R"(\]\((?!https://)([^)# ]*)#?([^) ]*)\))");
        QStringList problems;
        for (const QString& page : pages() + QStringList{"../README.md", "../CONTRIBUTING.md"}) {
            const QString folder = page.startsWith("../") ? "../" : "";
            const QString text = textOf(page);
            for (const auto& found : link.globalMatch(text)) {
                const QString target = found.captured(1).isEmpty() ? page : folder + found.captured(1);
                if (!QFile::exists(DOCS "/" + target) ||
                    (!found.captured(2).isEmpty() && !hasAnchor(target, found.captured(2))))
                    problems << page + ": " + found.captured();
            }
            if (folder.isEmpty() && page != "README.md" && !textOf("README.md").contains("](" + page + ')'))
                problems << page + " is not in the contents";
        }
        QVERIFY2(problems.isEmpty(), qPrintable('\n' + problems.join('\n')));
    }
};

MESHDECK_TEST(ManualTest)

} // namespace meshdeck::test

#include "manual_test.moc"
