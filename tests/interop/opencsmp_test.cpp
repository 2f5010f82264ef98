#include "tests/interop/agent_link.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Rollouts to real agents, with real waits; see "Real agents" in docs/architecture.md. Each step builds on the last.
class OpenCsmpTest : public QObject {
    Q_OBJECT

    static constexpr int agents = 13;
    static constexpr int updated = 10; ///< The first so many; the others are in a rollout that is not activated.

    struct Image {
        QByteArray content;
        QString hash;
    };

    static QString filterFor(int first, int end)
    {
        QStringList eids;
        for (int agent = first; agent < end; ++agent)
            eids << AgentLink::eidOf(agent);
        return "eid:" + eids.join(',');
    }

    [[nodiscard]] Image addImage(std::size_t size, const std::string& version) const
    {
        const QByteArray content =
            QByteArray::fromStdString(std::string(asText(makeImage(size, "OPENCSMP", "app", version))));
        writeFile(m_cli.file("image"), content);
        return {content, m_cli.run({"firmware", "add", m_cli.file("image"), "--json"}).json()["hash"].toString()};
    }

    [[nodiscard]] QJsonDocument rollout(int id) const
    {
        return m_cli.run({"rollout", "show", QString::number(id), "--json"}).json();
    }

    [[nodiscard]] QString start(const Image& image, const QString& filter, const QStringList& options) const
    {
        const Outcome outcome = m_cli.run(
            QStringList{"rollout", "start", "--image", image.hash, "--filter", filter, "--rate", "20"} + options);
        return outcome.status == 0 ? QString() : outcome.error;
    }

    /// Until the rollout ends or halts. Gives its state, or says that it called a device failed at some moment.
    [[nodiscard]] QString follow(int id) const
    {
        QString state = "running";
        for (const QDeadlineTimer patience(8min); (state == "running" || state == "aborting") && !patience.hasExpired();
             QTest::qWait(500)) {
            const QJsonDocument shown = rollout(id);
            if (shown["devices"]["failed"] != 0)
                return m_cli.run({"rollout", "report", QString::number(id)}).out;
            state = shown["state"].toString();
        }
        return state;
    }

    /// For each agent, how often it has restarted, and `a` or `b` for the image that it runs.
    [[nodiscard]] QString census() const
    {
        QStringList cells;
        for (int agent = 0; agent < agents; ++agent) {
            const QByteArray image = m_link.imageOf(agent);
            const QChar which = image == m_first.content ? 'a' : '?';
            cells << QString::number(m_link.restartsOf(agent)) + (image == m_second.content ? 'b' : which);
        }
        return cells.join(' ');
    }

    void updateAllByMulticast()
    {
        const Image image = addImage(3000, "6.9.0");
        QCOMPARE(start(image, "", {"--canaries", "0", "--soak", "0s", "--threshold", "100", "--delivery", "multicast"}),
                 QString());
        QCOMPARE(follow(1), "finished");
        QCOMPARE(census(), "1? 1? 1? 1? 1? 1? 1? 1? 1? 1? 1? 1? 1?");
    }

    /// A load by multicast could restart the other rollout's devices too, since they hold the same image.
    void activateOneOfTwoRolloutsAtOnce()
    {
        m_first = addImage(8 * 512, "7.0.0");
        m_second = addImage(24'000, "7.1.0");
        const QStringList atOnce{"--canaries", "0", "--soak", "0s", "--threshold", "100", "--delivery", "multicast"};
        QCOMPARE(start(m_first, filterFor(updated, agents), atOnce + QStringList{"--activate", "manual"}), QString());
        QTRY_COMPARE_WITH_TIMEOUT(rollout(2)["phase"], "awaiting_activation", 180'000);
        QCOMPARE(start(m_first, filterFor(0, updated), atOnce), QString());
        QCOMPARE(follow(3), "finished");
        QCOMPARE(census(), "2a 2a 2a 2a 2a 2a 2a 2a 2a 2a 1? 1? 1?");

        m_cli.require({"rollout", "activate", "2"});
        QCOMPARE(follow(2), "finished");
        QCOMPARE(census(), "2a 2a 2a 2a 2a 2a 2a 2a 2a 2a 2a 2a 2a");
    }

    void updateInWavesInsideAWindow()
    {
        QCOMPARE(start(m_second, filterFor(updated, agents),
                       {"--activate", "manual", "--canaries", "3", "--delivery", "multicast"}),
                 QString());
        QTRY_COMPARE_WITH_TIMEOUT(rollout(4)["phase"], "awaiting_activation", 180'000);

        const QDateTime opens =
            QDateTime::fromSecsSinceEpoch((QDateTime::currentSecsSinceEpoch() + 100) / 60 * 60, Qt::UTC);
        // One minute is too short for all, so the rollout must stop in time and go on in the second span.
        const auto clockAfter = [&](int minutes) { return opens.addSecs(60 * minutes).toString("HH:mm"); };
        const QString window = QString("%1-%2; %3-%4").arg(clockAfter(0), clockAfter(1), clockAfter(2), clockAfter(20));
        QCOMPARE(start(m_second, filterFor(0, updated),
                       {"--waves", "50,100", "--soak", "5s", "--threshold", "30", "--zone", "UTC", "--window", window}),
                 QString());
        QCOMPARE(follow(5), "finished");
        QCOMPARE(census(), "3b 3b 3b 3b 3b 3b 3b 3b 3b 3b 2a 2a 2a");

        std::map<int, std::vector<QDateTime>> byWave;
        const QJsonArray members = m_cli.run({"rollout", "report", "5", "--json"}).json().array();
        for (int agent = 0; agent < updated; ++agent) {
            const auto member = std::find_if(members.begin(), members.end(), [&](const QJsonValue& row) {
                return row["eid"] == AgentLink::eidOf(agent);
            });
            const int wave = member->toObject()["wave"].toInt();
            const QDateTime loaded = m_link.lastLoadOf(agent);
            qInfo("Wave %d: loaded %.1f s after the window opened", wave,
                  static_cast<double>(opens.msecsTo(loaded)) / 1000);
            QVERIFY(loaded > opens && (loaded < opens.addSecs(60) || loaded > opens.addSecs(120)));
            byWave[wave].push_back(loaded);
        }
        QCOMPARE_GE(std::ranges::max(byWave.at(0)).secsTo(std::ranges::min(byWave.at(1))), 10); // A report interval.
        QCOMPARE_GE(std::ranges::max(byWave.at(1)).secsTo(std::ranges::min(byWave.at(2))), 5);
    }

    void cancelLoadsThatWereSent()
    {
        QCOMPARE(m_cli.run({"rollout", "activate", "4"}).status, 0);
        QTRY_COMPARE(rollout(4)["devices"]["activating"], agents - updated);
        QCOMPARE(m_cli.run({"rollout", "abort", "4", "--json"}).json()["armed"], agents - updated);
        QCOMPARE(follow(4), "aborted");
        QCOMPARE(rollout(4)["devices"]["skipped"], agents - updated);
        QCOMPARE(census(), "3b 3b 3b 3b 3b 3b 3b 3b 3b 3b 2a 2a 2a");
    }

    void rollBack()
    {
        QCOMPARE(m_cli.run({"rollout", "rollback", "5"}).status, 0);
        QCOMPARE(follow(6), "finished");
        QCOMPARE(census(), "4a 4a 4a 4a 4a 4a 4a 4a 4a 4a 2a 2a 2a");
    }

    void getBackADeviceThatWasRemovedAndAdded()
    {
        QCOMPARE(m_cli.run({"devices", "remove", AgentLink::eidOf(0)}).status, 0);
        QCOMPARE(m_cli.run({"devices", "add", AgentLink::eidOf(0)}).status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(m_cli.devices("state:up").size(), agents, 60'000);
    }

    CliFixture m_cli;
    AgentLink m_link;
    Image m_first;
    Image m_second;

private Q_SLOTS:
    void updatesAFleetOfRealAgents()
    {
        const QString program = qEnvironmentVariable("OPENCSMP_AGENT");
        if (program.isEmpty())
            QSKIP("OPENCSMP_AGENT does not name a built agent.");
        if (!qEnvironmentVariableIsSet("MESHDECK_IN_NAMESPACE")) {
            const Outcome outcome = Process("unshare", {"-rn", "env", "MESHDECK_IN_NAMESPACE=1",
                                                        QCoreApplication::applicationFilePath(), "opencsmp_test"})
                                        .finish(1'500'000);
            qInfo().noquote() << outcome.out << outcome.error;
            QCOMPARE(outcome.status, 0);
            return;
        }

        const QString key = qEnvironmentVariable("OPENCSMP_KEY");
        qInfo("The agents %s signatures.", key.isEmpty() ? "do not check" : "check");
        if (!key.isEmpty())
            QCOMPARE(m_cli.run({"key", "import", key, "--replace"}).status, 0);
        QCOMPARE(m_link.start(QFileInfo(program).absoluteFilePath(), agents, !key.isEmpty()), QString());
        QVERIFY(!m_cli.serve({"--admit", "all", "--report-interval", "10s"}, "[::]:61628").isEmpty());
        QCOMPARE(m_cli.run({"settings", "set", QString("multicast=ff02::1%") + AgentLink::bridge}).status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(m_cli.devices("state:up hardware:OPENCSMP").size(), agents, 60'000);

        for (const auto step : {&OpenCsmpTest::updateAllByMulticast, &OpenCsmpTest::activateOneOfTwoRolloutsAtOnce,
                                &OpenCsmpTest::updateInWavesInsideAWindow, &OpenCsmpTest::cancelLoadsThatWereSent,
                                &OpenCsmpTest::rollBack, &OpenCsmpTest::getBackADeviceThatWasRemovedAndAdded}) {
            (this->*step)();
            if (QTest::currentTestFailed())
                return;
        }
    }
};

MESHDECK_TEST(OpenCsmpTest)

} // namespace meshdeck::test

#include "opencsmp_test.moc"
