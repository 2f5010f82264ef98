#include "models/base/text.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/store/incident_tables.h"
#include "tests/support/monitor_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class IncidentsTest : public QObject {
    Q_OBJECT

    using Member = api::GetIncident::Member;

    static std::vector<std::uint32_t> leavesOf(const simulation::Simulation& mesh)
    {
        std::vector<std::uint32_t> leaves;
        for (std::uint32_t device = 0; device < mesh.world().nodes.size(); ++device) {
            if (mesh.world().nodes[device].children == 0)
                leaves.push_back(device);
        }
        return leaves;
    }

    static std::size_t countMembers(MonitorFixture& fixture, std::uint64_t incident, Member::Role role)
    {
        const auto members = store::loadIncidentMembers(fixture.database, incident, 1000).value();
        return static_cast<std::size_t>(std::ranges::count(members, role, &monitoring::IncidentMember::role));
    }

    static Bytes outageNotice(std::uint32_t time)
    {
        csmp::PON notice;
        notice.set_outagebasetime(time);
        return csmp::TlvWriter().add(notice).take();
    }

    static api::Silence silenceOf(const simulation::Node& node, Instant until)
    {
        api::Silence silence;
        silence.set_filter("eid:" + node.eid.toStdString());
        silence.set_reason("A new meter");
        silence.set_until_ms(unixMillis(until));
        return silence;
    }

private Q_SLOTS:
    void keepsItsDevicesAfterItHasEnded()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 100, .panSize = 100});
        const std::uint32_t relay = simulation::relayOfAbout(mesh.world().nodes, 10);
        const std::uint32_t behind = simulation::countDescendants(mesh.world().nodes)[relay];
        fixture.pass(1h);
        const Instant failure = fixture.now.wall;
        mesh.setPower(relay, false, fixture.now);
        fixture.pass(2h);
        mesh.setPower(relay, true, fixture.now);
        fixture.pass(2h);

        const api::ListIncidents::Reply all = fixture.incidents();
        QCOMPARE(all.incidents_size(), 1);
        const api::Incident& incident = all.incidents(0);
        QCOMPARE(std::tuple(incident.cause(), incident.severity(), incident.devices(), all.open()),
                 std::tuple(api::Incident::RELAY, api::Incident::MAJOR, behind + 1, 0U));
        QCOMPARE(incident.eid(), mesh.world().nodes[relay].eid.toStdString());
        QVERIFY(std::chrono::abs(fromUnixMillis(incident.start_ms()) - failure) <= 15min);
        QCOMPARE(countMembers(fixture, incident.id(), Member::CUT_OFF), behind);
    }

    void countsTheFailuresOfADeviceThatFlaps()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 30, .panSize = 30});
        const std::uint32_t leaf = leavesOf(mesh).back();
        for (const Duration calm : {2h, 2h, 2h, 8h}) {
            fixture.pass(calm);
            fixture.restart(1s);
            fixture.begin();
            mesh.setPower(leaf, false, fixture.deviceTime());
            fixture.pass(2h);
            mesh.setPower(leaf, true, fixture.deviceTime());
        }
        const api::ListIncidents::Reply all = fixture.incidents();
        QCOMPARE(all.incidents_size(), 2);
        QCOMPARE(std::pair(all.incidents(0).count(), all.incidents(1).count()), std::pair(1U, 3U));
    }

    void givesHundredsAtOnceOneParent()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 1000, .panSize = 200});
        std::vector<std::uint32_t> failed = leavesOf(mesh);
        failed.resize(200);
        fixture.pass(1h);
        for (const std::uint32_t leaf : failed)
            mesh.setPower(leaf, false, fixture.now);
        fixture.pass(2h);
        const api::ListIncidents::Reply open = fixture.incidents();
        QCOMPARE(open.incidents_size(), 1);
        QCOMPARE(std::pair(open.incidents(0).incidents(), open.incidents(0).devices()), std::pair(200U, 200U));
        QCOMPARE(fixture.incidents(open.incidents(0).id()).incidents_size(), 200);

        fixture.restart(1s);
        fixture.begin();
        for (const std::uint32_t leaf : failed)
            mesh.setPower(leaf, true, fixture.deviceTime());
        fixture.pass(2h);
        QVERIFY(fixture.incidents().incidents(0).has_end_ms());
    }

    void opensAPowerCutInSecondsAndTellsWhoIsOnlyCutOff()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 200, .panSize = 200});
        const std::uint32_t relay = simulation::relayOfAbout(mesh.world().nodes, 20);
        const std::uint32_t branch = simulation::countDescendants(mesh.world().nodes)[relay] + 1;
        const std::set<std::uint32_t> feeder = simulation::feederOf(mesh.world().nodes, relay);
        QCOMPARE_LT(feeder.size(), branch);
        fixture.pass(1h);
        mesh.cutPower(feeder, fixture.now);
        fixture.pass(5s);
        const api::Incident cut = fixture.incidents().incidents(0);
        QCOMPARE(cut.cause(), api::Incident::POWER);
        QCOMPARE(cut.eid(), mesh.world().nodes[relay].eid.toStdString());
        QCOMPARE(cut.devices(), feeder.size());

        fixture.restart(1s);
        fixture.begin();
        fixture.pass(2h);
        QCOMPARE(countMembers(fixture, cut.id(), Member::WITHOUT_POWER), feeder.size());
        QCOMPARE(countMembers(fixture, cut.id(), Member::CUT_OFF), branch - feeder.size());

        mesh.restorePower(fixture.deviceTime());
        fixture.pass(2h);
        const api::ListIncidents::Reply all = fixture.incidents();
        QCOMPARE(std::pair(all.incidents_size(), all.open()), std::pair(1, 0U));
        QCOMPARE(fixture.count(fleet::State::Up), 200U);
    }

    void takesNoNoticeAsASignOfLife()
    {
        MonitorFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.pass(2h);
        device.clock += 7200;
        fixture.send(device.report(outageNotice(device.clock - 60)));
        fixture.pass(2s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
        QCOMPARE(fixture.incidents().incidents(0).cause(), api::Incident::POWER);

        csmp::PRN back;
        back.set_restorebasetime(device.clock);
        fixture.send(device.report(csmp::TlvWriter().add(back).take()));
        fixture.pass(2s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
        QCOMPARE(fixture.incidents().open(), 0U);
    }

    void ignoresTheNoticeOfAnEarlierCut()
    {
        MonitorFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.send(device.report(outageNotice(device.clock - 3600)));
        fixture.pass(2s);
        QCOMPARE(fixture.incidents().incidents_size(), 0);
    }

    void showsADevicesOwnEventOnce()
    {
        MonitorFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        csmp::EventReport report;
        report.mutable_id()->set_code(17);
        for (int repeat = 0; repeat < 2; ++repeat)
            fixture.send(device.report(csmp::TlvWriter().add(report).take()));
        const api::ListEvents::Reply shown = fixture.events(api::Event::DEVICE);
        QCOMPARE(shown.events_size(), 1);
        VERIFY_CONTAINS(toText(shown.events(0).text()), "event 17");
    }

    void announcesASilencedOutageOnlyIfItOutlastsTheSilence()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 30, .panSize = 30});
        const std::uint32_t leaf = leavesOf(mesh).back();
        fixture.pass(1h);
        VERIFY_OK(fixture.watch->silences.add(silenceOf(mesh.world().nodes[leaf], fixture.now.wall + 3h), fixture.now));
        mesh.setPower(leaf, false, fixture.now);
        fixture.pass(2h);
        QVERIFY(fixture.events(api::Event::OUTAGE).events(0).silenced());
        QCOMPARE(fixture.incidents().open(), 0U);
        QVERIFY(fixture.watch->log.takeAlerts().empty());

        fixture.pass(61min);
        QCOMPARE(fixture.incidents().open(), 1U);
        QCOMPARE(fixture.watch->log.takeAlerts().size(), 1U);
    }

    void silencesOnlyTheRestartThatARolloutExpects()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 2});
        fixture.pass(1h);
        fixture.watch->silences.expectRestart(mesh.world().nodes[1].eid, fixture.now.running + 1h);
        for (int restart = 0; restart < 2; ++restart) {
            mesh.setPower(1, true, fixture.now);
            fixture.pass(2h);
        }
        const api::ListEvents::Reply reboots = fixture.events(api::Event::REBOOT);
        QCOMPARE(std::pair(reboots.events(0).silenced(), reboots.events(1).silenced()), std::pair(false, true));
    }

    void repeatsASilenceEachWeek()
    {
        api::Silence silence;
        silence.set_window("Tue 02:00-04:00");
        silence.set_zone("Europe/Berlin");
        const Instant monday(Seconds(1'774'224'000)); // 2026-03-23, in the week before summer time.
        const auto plan = monitoring::SilencePlan::of(silence, {}, monday).value();
        const std::vector<Span> spans = plan.spansIn({monday, monday + 14 * 24h});
        QCOMPARE(spans.size(), 2U);
        QCOMPARE(std::pair(spans[0].start, spans[1].end), std::pair(monday + 25h, monday + 8 * 24h + 2h));
        QVERIFY(plan.holdsAt(monday + 26h) && !plan.holdsAt(monday + 27h));
    }
};

MESHDECK_TEST(IncidentsTest)

} // namespace meshdeck::test

#include "incidents_test.moc"
