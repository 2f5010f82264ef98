#include "models/fields/field_records.h"
#include "models/firmware/version_comparison.h"
#include "models/protocol/csmp/compose.h"
#include "models/query/field_summary.h"
#include "models/query/filter.h"
#include "tests/support/monitor_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AddedFieldsTest : public QObject {
    Q_OBJECT

    static fleet::AddedField fieldOf(const std::string& name, const std::string& source = {}, bool isCounter = false)
    {
        api::Field field;
        field.set_name(name);
        field.set_source(source);
        field.set_counter(isCounter);
        field.set_id(fleet::AddedFields::firstId + (isCounter ? 1 : 0));
        return fields::toAddedField(fields::completeField(field).value());
    }

    static Bytes tlvOf(csmp::TlvId id, const QString& field, double value)
    {
        return csmp::TlvWriter().add(id, csmp::compose(id, {{field, QString::number(value, 'f', 0)}}).value()).take();
    }

private Q_SLOTS:
    void suggestsOnlyFieldsThatExist()
    {
        for (const api::Field& suggested : fields::suggestedFields())
            VERIFY_OK(fields::completeField(suggested));
    }

    void countsAcrossAWrapAndAReset()
    {
        const fleet::AddedField counter = fieldOf("errors", "InterfaceMetrics.ifInErrors", true);
        fleet::FieldValues values;
        const Instant midnight(20'000 * 24h);
        QVERIFY(!counter.note(values, 4'294'967'290, midnight));
        QCOMPARE(counter.note(values, 4, midnight + 1h)->amount, 10);
        QCOMPARE(counter.note(values, 104, midnight + 2h)->amount, 100);
        const auto afterReset = counter.note(values, 6, midnight + 36h);
        QVERIFY(afterReset->amount == 6 && afterReset->over == 34h);
        const fleet::FieldValue& kept = values.all().front();
        QCOMPARE(kept.increase.inDayBefore(midnight + 36h, 20'001), 6 + 110 / 2);
    }

    void filtersAndSummarizesWhatIsReported()
    {
        MonitorFixture fixture;
        fleet::Fleet& fleet = fixture.nms().fleet();
        fleet.setFields(fleet::AddedFields(
            {fieldOf("heat", "HeaterStatus.temperature"), fieldOf("errors", "23.ifInErrors", true)}));
        for (std::uint64_t number = 1; number <= 4; ++number) {
            ScriptedDevice device{.eid = {number}};
            fixture.bringUp(device);
            for (int round = 1; round <= 2 && number < 4; ++round) {
                Bytes tlvs = tlvOf({215}, "temperature", 10.0 * static_cast<double>(number) - 15);
                for (const double errors : {100.0, 7.0 * round}) // Of two interfaces.
                    append(tlvs, tlvOf(csmp::tlv::interfaceMetrics, "ifInErrors", errors));
                fixture.send(device.report(tlvs));
            }
        }
        QVERIFY(fixture.device({4}).fields.all().empty());
        const auto summaryOf = [&](const std::string& filter) {
            api::SummarizeField request;
            request.set_field("field.heat");
            request.set_filter(filter);
            return query::summarizeField(request, fleet.devices(), fixture.nms().filterNames(), fixture.now.wall);
        };
        const api::SummarizeField::Reply all = summaryOf({}).value();
        QCOMPARE(
            QList<double>({1.0 * all.matching(), 1.0 * all.devices(), all.min(), all.median(), all.top(0).value()}),
            QList<double>({4, 3, -5, 5, 15}));
        QVERIFY(all.bins(0).from() == -5 && all.bins(0).devices() == 1 && all.bins().rbegin()->to() == 16);
        QCOMPARE(summaryOf("field.heat<-4.5")->matching(), 1U);
        QCOMPARE(summaryOf("field.errors=114 field.errors.daily=7")->matching(), 3U);
        QCOMPARE(summaryOf("-field.heat:*")->matching(), 1U);
        VERIFY_CONTAINS(errorOf(summaryOf("field.hot>1")), "heat, errors");

        fleet.setFields({});
        ScriptedDevice again{.eid = {1}};
        fixture.bringUp(again);
        QVERIFY(fixture.device({1}).fields.all().empty());
    }

    void countsTroublesOnTheRunningFirmware()
    {
        using enum fleet::Trouble;
        MonitorFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        for (const auto& [minutes, uptime] : {std::pair(15, 900), {15, 1800}, {30, 5}}) {
            fixture.pass(minutes * 1min);
            fixture.send(device.report(tlvOf(csmp::tlv::uptime, "sysUpTime", uptime)));
        }
        QVERIFY(fixture.device(device.eid).recent(Reboot) == 1 && fixture.device(device.eid).recent(MissedReport) == 1);
        device.firmware = "2.0.0";
        fixture.bringUp(device);
        fixture.send(device.report(tlvOf(csmp::tlv::uptime, "sysUpTime", 1)));
        QCOMPARE(fixture.device(device.eid).recent(Reboot), 0);
    }

    void judgesAVersionAgainstLikeDevices()
    {
        const Instant now(20'000 * 24h + 23h);
        simulation::Rng rng(3);
        fleet::DeviceTable devices;
        for (std::uint64_t number = 0; number < 600; ++number) { // PAN 0 is stormy, and has most of version 2.
            const int pan = number < 200 ? 0 : 1;
            const int version = number % 10 == 0 ? 3 : (rng.chance(pan == 0 ? 0.8 : 0.1) ? 2 : 1);
            fleet::Device& device =
                devices.put({.eid = {number}, .pan = pan, .state = fleet::State::Up, .lastSeen = now});
            device.product = Interned(fleet::Product{.firmware = QString::number(version), .hardware = "H"});
            device.troubles.add(
                {static_cast<int>(rng.below(version == 3 ? 9 : 2)), static_cast<int>(rng.below(pan == 0 ? 30 : 3)), 0},
                now);
        }
        std::map<std::string, api::Health> byVersion;
        const api::CompareVersions::Reply reply = firmware::compareVersions(devices, {});
        for (const auto& version : reply.versions())
            byVersion[version.version()] = version.health();
        QCOMPARE(byVersion["3"].measures(api::Health::Measure::REBOOTS).verdict(), api::Health::WORSE);
        QCOMPARE(byVersion["2"].measures(api::Health::Measure::MISSED_REPORTS).verdict(), api::Health::SAME);
    }
};

MESHDECK_TEST(AddedFieldsTest)

} // namespace meshdeck::test

#include "added_fields_test.moc"
