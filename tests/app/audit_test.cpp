#include "app/remote/remote_channel.h"
#include "models/api/devices.pb.h"
#include "models/api/traffic.pb.h"
#include "tests/support/api_calls.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class AuditTest : public QObject {
    Q_OBJECT

    static QString trailOf(const CliFixture& cli, const QString& text)
    {
        return cli.run({"audit", "--text", text}).out;
    }

private Q_SLOTS:
    void findsAnyDeviceOfABulkActionWithItsOldAndNewValues()
    {
        const CliFixture cli;
        QByteArray rows = "eid,labels,street\n";
        for (std::uint64_t number = 1; number <= 3000; ++number)
            rows += Eui64{0xF0AB'0000'0000'0000 + 2 * number}.toString().toUtf8() + ",old,Main St\n";
        writeFile(cli.file("fleet.csv"), rows);
        cli.require({"devices", "import", cli.file("fleet.csv")});
        cli.require({"devices", "label", "--filter", "label:old", "--add", "new"});
        writeFile(cli.file("fleet.csv"), rows.replace("Main St", "Side St"));
        cli.require({"devices", "import", cli.file("fleet.csv")});

        const QString spelt = "f0:ab:00:00:00:00:10:00";
        QCOMPARE(cli.run({"audit", "--text", spelt, "--json"}).json().array().size(), 3);
        VERIFY_CONTAINS(trailOf(cli, spelt), "(label: old → old, new)");
        VERIFY_CONTAINS(trailOf(cli, spelt), "prop.street: Main St → Side St");
        QCOMPARE(cli.run({"audit", "--text", spelt, "--before", "3", "--limit", "1", "--json"}).json()[0]["id"], 2);
        QCOMPARE(cli.run({"audit", "--text", "F0AB000000001001", "--json"}).json().array().size(), 0);
    }

    void findsAnyDeviceOfACommandOrARollout()
    {
        CliFixture cli;
        const auto mesh = simulate(cli, cli.serve(), {.devices = 8, .model = "SIM-METER"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up hardware:*").size(), 8, 30'000);
        cli.require({"devices", "refresh", "--filter", "", "--rate", "50"});
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", ""});
        const QJsonValue last = cli.devices().last();
        const QString trail = trailOf(cli, last["eid"].toString());
        VERIFY_CONTAINS(trail, "Sent “refresh”");
        VERIFY_CONTAINS(trail, "(firmware: " + last["firmware"].toString() + " → ");
    }

    void recordsTheOldValuesOfSettingsGroupsAndRules()
    {
        const CliFixture cli;
        cli.require({"settings", "set", "report_interval=5m", "webhook=http://127.0.0.1:9/secret"});
        cli.require({"settings", "set", "webhook=off"});
        for (const QString value : {"1", "2"}) {
            cli.require({"groups", "set", "north", "report_interval=" + value + 'h'});
            cli.require({"rules", "save", "far", "hops>" + value});
        }
        const QString trail = trailOf(cli, "");
        for (const char* change : {"report_interval: 15m → 5m", "report_interval: 1h → 2h", "filter: hops>1 → hops>2"})
            VERIFY_CONTAINS(trail, change);
        QVERIFY(!trail.contains("secret"));
    }

    void recordsRefusalsSignInsExportsAndTrafficReads()
    {
        CliFixture cli;
        cli.serve({"--remote", "127.0.0.1:0"});
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        const auto connectWith = [&](const QString& token) {
            return remote::connectTo({status["remote"].toString(), token, status["pin"].toString()});
        };
        api::Client client;
        client.attach(connectWith("meshdeck_guess"));
        QCOMPARE(codeOf(callAndWait(client, api::GetCensus())), ErrorCode::Denied);
        client.attach(connectWith(cli.run({"tokens", "create", "night", "--role", "operator"}).out.trimmed()));
        for (int poll = 0; poll < 3; ++poll)
            VERIFY_OK(callAndWait(client, api::ReadTraffic()));
        VERIFY_OK(callAndWait(client, api::ExportDevices()));
        QCOMPARE(codeOf(callAndWait(client, api::ListTokens())), ErrorCode::Denied);

        const auto records = [&] { return cli.run({"audit", "--json", "--limit", "1000"}).json().array(); };
        QTRY_COMPARE(records().size(), 6);
        QStringList lines;
        for (const auto& entry : records()) {
            const QJsonObject record = entry.toObject();
            if (record["subject"] != "meshdeck.api.CreateToken")
                lines.prepend(record["user"].toString() + ' ' + record["subject"].toString().section('.', -1) +
                              (record["refused"].toBool() ? " refused" : ""));
        }
        QCOMPARE(lines, QStringList({" SignIn refused", "night SignIn", "night ReadTraffic", "night ExportDevices",
                                     "night ListTokens refused"}));

        for (int attempt = 0; attempt < 300; ++attempt)
            std::ignore = callAndWait(client, api::ListTokens());
        cli.require({"devices", "add", "0000000000000001"});
        QCOMPARE(records().size(), 6 + 99 + 1);
        VERIFY_CONTAINS(records()[1].toObject()["text"].toString(), "are left out");
    }
};

MESHDECK_TEST(AuditTest)

} // namespace meshdeck::test

#include "audit_test.moc"
