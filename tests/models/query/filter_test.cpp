#include "models/query/query.h"
#include "models/simulation/rng.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

#include <set>

namespace meshdeck::test {

class FilterTest : public QObject {
    Q_OBJECT

    static constexpr Instant now{1000h};

    /// The last digit of each selected device's EID.
    static QString lastDigits(const query::DeviceQuery& query)
    {
        const auto product = [](const char* model, const char* firmware) {
            return Interned(fleet::Product{.model = model, .firmware = firmware});
        };
        const auto at = [](const char* address) { return Endpoint{IpAddress::parse(address).value(), 1}; };
        using enum fleet::State;
        fleet::DeviceTable table;
        table.put({.eid = {0x00173B0000000004}});
        table.put({.eid = {0x00173B0000000001},
                   .description = fleet::Description("Main St 9", {"north", "lab"}),
                   .product = product("OPENCSMP", "6.6.99"),
                   .link = {.pan = 16, .rssi = -70},
                   .state = Up,
                   .endpoint = at("2001:db8::1"),
                   .lastSeen = now - 1min});
        table.put({.eid = {0x00173B0000000002},
                   .description = fleet::Description("Main St 10", {}, {.properties = {{"Kunde", "MÜLLER"}}}),
                   .product = product("OPENCSMP", "6.9.99"),
                   .link = {.rssi = -90},
                   .state = Down,
                   .endpoint = at("2001:db8::2"),
                   .lastSeen = now - 3h});
        table.put({.eid = {0x00173B0000000003},
                   .description = fleet::Description("Bahnhofstraße"),
                   .serial = CompactText(QString("SN-77")),
                   .product = product("LIGHT", "6.10"),
                   .state = Registering,
                   .endpoint = at("10.0.0.3"),
                   .lastSeen = now});
        QString digits;
        for (const fleet::Device* device : query::select(table, query).devices)
            digits += device->eid.toString().back();
        return digits;
    }

private Q_SLOTS:
    void selects_data()
    {
        QTest::addColumn<QString>("expected");
        QTest::newRow(" ") << "1234";
        QTest::newRow("state:down,registering") << "23";
        QTest::newRow("STATE:Up") << "1";
        QTest::newRow("-state:up -state:unheard") << "23";
        QTest::newRow("model:opencsmp") << "12";
        QTest::newRow("model:OPEN") << "";
        QTest::newRow("model:open*") << "12";
        QTest::newRow("model=open*") << "";
        QTest::newRow("-model:*") << "4";
        QTest::newRow("firmware<6.9") << "1";
        QTest::newRow("firmware>6.9") << "23";
        QTest::newRow("firmware>=6.10.0") << "3";
        QTest::newRow("firmware:6.9") << "2";
        QTest::newRow("firmware=6.9") << "";
        QTest::newRow("firmware=v6.10") << "3";
        QTest::newRow("firmware:6.1") << "";
        QTest::newRow("seen>2h") << "2";
        QTest::newRow("seen<5m") << "13";
        QTest::newRow("seen:never") << "4";
        QTest::newRow("label:LAB") << "1";
        QTest::newRow("-label:lab") << "234";
        QTest::newRow("name:\"main st*\"") << "12";
        QTest::newRow("\"st 10\"") << "2";
        QTest::newRow("straße") << "3";
        QTest::newRow("müller") << "2";
        QTest::newRow("prop.kunde:*üll*") << "2";
        QTest::newRow("kunde") << "";
        QTest::newRow("address:*DB8::2") << "2";
        QTest::newRow("sn-77") << "3";
        QTest::newRow("0003") << "3";
        QTest::newRow("00:02") << "2";
        QTest::newRow("2001:db8::2") << "2";
        QTest::newRow("db8::") << "12";
        QTest::newRow("10.0.0.3") << "3";
        QTest::newRow("address:2001:db8::/126") << "12";
        QTest::newRow("address:10.0.0.0/8") << "3";
        QTest::newRow("address:2001:DB8:0::1") << "1";
        QTest::newRow("eid:00-17-3b-00-00-00-00-04") << "4";
        QTest::newRow("eid:*04") << "4";
        QTest::newRow("rssi<-80") << "2";
        QTest::newRow("pan:0x10") << "1";
        QTest::newRow("state:down,registering model:OPENCSMP firmware>6.9 seen>2h -label:lab") << "2";
    }

    void selects()
    {
        QFETCH(QString, expected);
        const auto filter = query::Filter::parse(QTest::currentDataTag(), now, {});
        VERIFY_OK(filter);
        QCOMPARE(lastDigits({.filter = *filter, .limit = 9}), expected);
    }

    void explainsAMistake_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("colour:red") << "no field “colour”";
        QTest::newRow("state:asleep") << "not a state";
        QTest::newRow("state:") << "needs a value";
        QTest::newRow("-") << "needs a value";
        QTest::newRow("model>3") << "cannot be compared";
        QTest::newRow("seen>2") << "not a duration";
        QTest::newRow("seen:2h") << "seen>2h";
        QTest::newRow("hops>many") << "whole number";
        QTest::newRow("address:10.0.0.0/33") << "not an address";
        QTest::newRow("name:\"open") << "not closed";
    }

    void explainsAMistake()
    {
        QFETCH(QString, cause);
        VERIFY_CONTAINS(errorOf(query::Filter::parse(QTest::currentDataTag(), now, {})), cause);
    }

    void refusesAGroupThatDoesNotExist()
    {
        for (const char* text : {"group:typo", "-group:typo", "-group:ty*", "group:default,typo", "-group:7"}) {
            VERIFY_CONTAINS(errorOf(query::Filter::parse(text, now, {})), "There is no group");
            VERIFY_OK(query::Filter::checkSyntax(text));
        }
    }

    void followsARenamedGroup()
    {
        fleet::ConfigGroups before;
        VERIFY_OK(before.put(2, "North", {}));
        VERIFY_OK(before.put(3, "Northwest", {}));
        fleet::ConfigGroups after = before;
        VERIFY_OK(after.put(2, "Old town", {}));
        const auto renamed = [&](const QString& text) { return query::withGroupsRenamed(text, before, after); };
        QCOMPARE(renamed("rssi<-90 -group:north,default"), R"(rssi<-90 -group:default,"Old town")");
        QCOMPARE(renamed("group:north*"), R"(group:north*,"Old town")");
        QCOMPARE(renamed("group:*orth"), R"(group:"Old town")");
        QCOMPARE(renamed("name:north  group:2,typo"), "name:north  group:2,typo");
    }

    void refusesAnOverlongFilter()
    {
        VERIFY_CONTAINS(errorOf(query::Filter::parse(QString(4097, 'x'), now, {})), "4096");
    }

    void declaresEveryKeyOfTheApiAndCanSortEveryColumn()
    {
        QStringList keys{"properties", "fields"};
        for (const query::DeviceField& field : query::deviceFields()) {
            QCOMPARE(query::findField(field.name), &field);
            if (!field.key.empty())
                keys << toText(field.key);
            if (field.column)
                QVERIFY2(field.type.order.key && !field.key.empty() && !field.label.isEmpty(), qPrintable(field.name));
            if (field.csv || !field.key.empty())
                QVERIFY2(field.type.value, qPrintable(field.name));
        }
        QStringList inApi;
        for (int index = 0; index < api::Device::descriptor()->field_count(); ++index)
            inApi << toText(api::Device::descriptor()->field(index)->name());
        keys.sort();
        inApi.sort();
        QCOMPARE(keys, inApi);
        for (int metric = 0; metric < api::GetHistory::Metric_ARRAYSIZE; ++metric)
            QVERIFY(query::findField(static_cast<api::GetHistory::Metric>(metric)));
    }

    void sortsWithMissingValuesLast()
    {
        QCOMPARE(lastDigits({.sort = query::findField("firmware"), .limit = 9}), "1234");
        QCOMPARE(lastDigits({.sort = query::findField("firmware"), .descending = true, .limit = 9}), "3214");
        QCOMPARE(lastDigits({.sort = query::findField("name"), .limit = 9}), "3124");
        QCOMPARE(lastDigits({.sort = query::findField("state"), .limit = 9}), "2341");
        QCOMPARE(lastDigits({.sort = query::findField("address"), .limit = 9}), "3124");
        QCOMPARE(lastDigits({.limit = 9, .after = Eui64{0x00173B0000000002}}), "34");
    }

    void givesTheRightPageOfALargeFleet()
    {
        simulation::Rng rng(6);
        fleet::DeviceTable table;
        std::vector<std::pair<int, Eui64>> whole;
        for (std::uint64_t eid = 0; eid < 1100; ++eid) {
            const int rssi = rng.between(-90, -40);
            table.put({.eid = {eid}, .link = {.hops = static_cast<int>(eid % 4), .rssi = rssi}});
            if (eid % 4 != 0)
                whole.emplace_back(rssi, Eui64{eid});
        }
        std::ranges::sort(whole);
        const query::Filter filter = query::Filter::parse("hops>0", now, {}).value();
        for (std::size_t offset = 0; offset < whole.size() + 50; offset += 3) {
            const query::QueryResult page = query::select(
                table, {.filter = filter, .sort = query::findField("rssi"), .offset = offset, .limit = 20});
            QCOMPARE(page.matching, whole.size());
            QCOMPARE(page.devices.size(), std::min<std::size_t>(20, whole.size() - std::min(offset, whole.size())));
            for (std::size_t index = 0; index < page.devices.size(); ++index)
                QCOMPARE(page.devices[index]->eid, whole[offset + index].second);
        }
    }

    void takesEachDeviceOnceWhenTheFleetIsScannedInParts()
    {
        fleet::DeviceTable table;
        for (std::uint64_t eid = 0; eid < 100'001; ++eid)
            table.put({.eid = {eid}});
        table.remove({50'000}); // Where the second part begins.
        const query::QueryResult page = query::select(table, {.offset = 49'999, .limit = 2});
        QCOMPARE(page.matching, 100'000U);
        QCOMPARE(page.devices.at(0)->eid, Eui64{49'999});
        QCOMPARE(page.devices.at(1)->eid, Eui64{50'001});
    }

    /// The devices that a sample of this fleet takes are found by watching its key, and then given the extreme values.
    void givesTheRightPageWhenTheSampleMisleads()
    {
        fleet::DeviceTable table;
        for (std::uint64_t eid = 0; eid < 1024; ++eid)
            table.put({.eid = {eid}});
        std::vector<Eui64> asked;
        query::DeviceField field = *query::findField("eid");
        field.type.order.key = [&](const fleet::Device& device) {
            asked.push_back(device.eid);
            return 0;
        };
        std::ignore = query::select(table, {.sort = &field, .limit = 1});
        const std::set<Eui64> sampled(asked.begin(), asked.end() - 1024);
        QCOMPARE(sampled.size(), 256U);

        field.type.order.key = [&](const fleet::Device& device) { return sampled.contains(device.eid) ? 1 : 0; };
        QCOMPARE(query::select(table, {.sort = &field, .offset = 768, .limit = 1}).devices.at(0)->eid,
                 *sampled.begin());
        const query::DeviceQuery reversed{.sort = &field, .descending = true, .offset = 255, .limit = 1};
        QCOMPARE(query::select(table, reversed).devices.at(0)->eid, *sampled.rbegin());
    }

    void givesEachPageAsASliceOfTheWholeOrder()
    {
        QVERIFY(holds([](const std::vector<std::pair<std::uint64_t, std::uint8_t>>& devices, std::uint8_t offset,
                         std::uint8_t limit, bool descending) {
            fleet::DeviceTable table;
            for (const auto& [eid, hops] : devices)
                table.put({.eid = {eid}, .link = {.hops = hops % 4}});
            std::vector<std::pair<int, Eui64>> whole;
            for (const fleet::Device& device : table.all())
                whole.emplace_back(descending ? -*device.link.hops : *device.link.hops, device.eid);
            std::ranges::sort(whole);
            const query::DeviceQuery query{.sort = query::findField("hops"),
                                           .descending = descending,
                                           .offset = offset % 40U,
                                           .limit = limit % 40U};
            const query::QueryResult page = query::select(table, query);
            RC_ASSERT(page.devices.size() ==
                      std::min(query.limit, whole.size() - std::min(query.offset, whole.size())));
            for (std::size_t i = 0; i < page.devices.size(); ++i)
                RC_ASSERT(page.devices[i]->eid.value == whole[query.offset + i].second.value);
        }));
    }
};

MESHDECK_TEST(FilterTest)

} // namespace meshdeck::test

#include "filter_test.moc"
