#include "models/base/text.h"
#include "models/jobs/dispatcher.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"
#include "models/store/job_tables.h"
#include "models/store/schema.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class JobsTest : public QObject {
    Q_OBJECT

    using Kind = api::Command;

    struct JobFixture : EngineFixture {
        explicit JobFixture(const simulation::SimulationOptions& options) : mesh(simulate(options))
        {
            pass(10min);
            alsoAdvance = [this](Now then) { return jobs.advance(then); };
            onSent = [this](const Datagram& datagram) { sent.emplace_back(now.running, datagram); };
        }

        std::vector<Eui64> all() const
        {
            std::vector<Eui64> eids(mesh.world().nodes.size());
            std::ranges::transform(mesh.world().nodes, eids.begin(), &simulation::Node::eid);
            return eids;
        }

        api::GetJob::Reply run(const api::Command& command, const std::vector<Eui64>& eids)
        {
            api::GetJob request;
            request.set_id(jobs.start(command, eids, now).value().id());
            runUntil([&] { return jobs.get(request)->job().done(); }, 1h);
            request.set_limit(1000);
            return jobs.get(request).value();
        }

        void regroup(const settings::Values& values)
        {
            QVERIFY(nms().groups().put(2, "north", values));
            for (const Eui64 eid : all())
                nms().fleet().edit(eid).setConfigurationGroup(2);
        }

        std::size_t countFit(fleet::ConfigSync fit)
        {
            return static_cast<std::size_t>(
                std::ranges::count_if(all(), [&](Eui64 eid) { return nms().groups().syncOf(device(eid)) == fit; }));
        }

        simulation::Simulation& mesh;
        jobs::Dispatcher jobs{{nms().deviceAccess(), nms().reconciler()}, [this](const fleet::Device& one) {
                                  return nms().policy().multicastOf(one, [](const QString&) { return 1U; });
                              }};
        std::vector<std::pair<Uptime, Datagram>> sent;
    };

    static api::Command commandOf(Kind::Kind kind, const std::string& target = {})
    {
        api::Command command;
        command.set_kind(kind);
        command.set_target(target);
        command.set_rate(5);
        return command;
    }

private Q_SLOTS:
    void pacesEachPanAndGivesAResultForEachDevice()
    {
        JobFixture fixture({.devices = 33, .panSize = 33});
        fixture.mesh.setPower(32, false, fixture.now);
        const auto reply = fixture.run(commandOf(Kind::REBOOT), fixture.all());
        QCOMPARE(reply.job().succeeded(), 32U);
        VERIFY_CONTAINS(toText(reply.results(32).text()), "did not answer");
        std::vector<Uptime> reboots;
        for (const auto& [time, datagram] : fixture.sent) {
            if (typesIn(coap::Message::decode(datagram.bytes)->payload).contains(32))
                reboots.push_back(time);
        }
        QCOMPARE(reboots.size(), 33U); // Never twice.
        QVERIFY(reboots.back() - reboots.front() >= 6390ms);
    }

    void cancelsWhatHasNotBeenSent()
    {
        JobFixture fixture({.devices = 50, .panSize = 50});
        const std::uint32_t id = fixture.jobs.start(commandOf(Kind::REBOOT), fixture.all(), fixture.now)->id();
        fixture.pass(900ms);
        QCOMPARE(fixture.jobs.cancel(id)->cancelled(), 45U);
        fixture.pass(1min);
        QCOMPARE(fixture.jobs.list().jobs(0).succeeded(), 5U);
    }

    void waitsForADeviceThatIsDownOrSilentUntilItsExpiry()
    {
        JobFixture fixture({.devices = 3, .model = "SIM-METER"});
        const std::vector<Eui64> last{fixture.all().back()};
        api::Command refresh = commandOf(Kind::REFRESH);
        api::Command reboot = commandOf(Kind::REBOOT);
        refresh.set_wait_s(6 * 3600);
        reboot.set_wait_s(6 * 3600);
        fixture.mesh.setPower(2, false, fixture.now);
        VERIFY_OK(fixture.jobs.start(refresh, last, fixture.now));
        fixture.pass(3h);
        QCOMPARE(fixture.device(last[0]).state, fleet::State::Down);
        fixture.sent.clear();
        VERIFY_OK(fixture.jobs.start(reboot, last, fixture.now));
        reboot.set_wait_s(60);
        VERIFY_OK(fixture.jobs.start(reboot, last, fixture.now));
        fixture.pass(2min);
        QCOMPARE(fixture.sent.size(), 0U);
        QCOMPARE(fixture.jobs.list().jobs(0).failed(), 1U);
        QCOMPARE(fixture.jobs.list().jobs(1).awaited(), 1U);
        QCOMPARE(fixture.jobs.list().jobs(2).awaited(), 1U);

        fixture.mesh.setPower(2, true, fixture.now);
        fixture.pass(1h);
        QCOMPARE(fixture.jobs.list().jobs(1).succeeded(), 1U);
        QCOMPARE(fixture.jobs.list().jobs(2).succeeded(), 1U);
    }

    void sendsNothingAfterItsExpiryToDevicesThatWereStillQueued()
    {
        JobFixture fixture({.devices = 20, .model = "SIM-METER", .panSize = 20});
        api::Command reboot = commandOf(Kind::REBOOT);
        reboot.set_rate(0.1);
        reboot.set_wait_s(55);
        const api::Job job = fixture.run(reboot, fixture.all()).job();
        QCOMPARE(job.succeeded(), 6U);
        QCOMPARE(job.failed(), 14U);
    }

    void goesOnAfterARestartButRebootsNoDeviceTwice_data()
    {
        QTest::addColumn<int>("minutesStopped");
        QTest::addColumn<bool>("listens");
        QTest::addColumn<bool>("isRestored");
        QTest::addColumn<std::size_t>("reboots");
        QTest::newRow("restart") << 1 << true << false << std::size_t{10};
        QTest::newRow("long stop") << 61 << true << false << std::size_t{3};
        QTest::newRow("opened for one command") << 1 << false << false << std::size_t{3};
        QTest::newRow("restore") << 1 << true << true << std::size_t{3};
    }

    void goesOnAfterARestartButRebootsNoDeviceTwice()
    {
        QFETCH(const int, minutesStopped);
        QFETCH(const bool, listens);
        QFETCH(const bool, isRestored);
        QFETCH(const std::size_t, reboots);
        JobFixture fixture({.devices = 10, .model = "SIM-METER"});
        store::Database database = store::openStore(":memory:").value();
        VERIFY_OK(fixture.jobs.start(commandOf(Kind::REBOOT), fixture.all(), fixture.now));
        QVERIFY(fixture.runUntil([&] { return fixture.sent.size() == 3; }, 1s));
        VERIFY_OK(store::saveJobs(database, fixture.jobs.takeChanges()));
        if (isRestored)
            VERIFY_OK(store::stopJobs(database));

        fixture.restart(std::chrono::minutes(minutesStopped));
        jobs::Dispatcher again({fixture.nms().deviceAccess(), fixture.nms().reconciler()}, {});
        again.resume(store::loadJobs(database).value(), listens, fixture.now);
        fixture.alsoAdvance = [&](Now then) { return again.advance(then); };
        fixture.pass(listens ? 2min : 0min);
        std::multiset<IpAddress> rebooted;
        for (const auto& [time, datagram] : fixture.sent) {
            if (typesIn(coap::Message::decode(datagram.bytes)->payload).contains(32))
                rebooted.insert(datagram.peer.address);
        }
        QCOMPARE(rebooted.size(), reboots);
        QCOMPARE(std::set(rebooted.begin(), rebooted.end()).size(), reboots);
        QCOMPARE(again.list().jobs(0).done(), listens);
    }

    void pingsAndRedirectsAsFarAsADeviceCan()
    {
        JobFixture fixture({.devices = 2}); // The second is Cisco's.
        QCOMPARE(fixture.run(commandOf(Kind::PING), fixture.all()).job().succeeded(), 2U);
        const auto pinged = fixture.run(commandOf(Kind::PING, "2001:db8::9"), fixture.all());
        VERIFY_CONTAINS(toText(pinged.results(0).text()), "3 of 3 came back from 2001:db8::9");
        VERIFY_CONTAINS(toText(pinged.results(1).text()), "cannot ping: 4.04");
        VERIFY_CONTAINS(errorOf(fixture.jobs.start(commandOf(Kind::REDIRECT, "http://x"), fixture.all(), fixture.now)),
                        "not a CoAP URL");
        QCOMPARE(fixture.run(commandOf(Kind::REDIRECT, "coap://[2001:db8::9]"), fixture.all()).job().succeeded(), 1U);
        fixture.pass(2h);
        QCOMPARE(fixture.count(fleet::State::Down), 1U);
    }

    void tracesARouteToWhereItBreaks()
    {
        JobFixture fixture({.devices = 200, .panSize = 200});
        const auto& nodes = fixture.mesh.world().nodes;
        const simulation::Node& far = *std::ranges::find(nodes, 4, &simulation::Node::hops);
        QCOMPARE(fixture.run(commandOf(Kind::TRACE), {far.eid}).results(0).text(), "4 hops answered.");
        const std::uint32_t relay = *nodes[*far.parent].parent;
        fixture.mesh.setPower(relay, false, fixture.now);
        const api::JobResult broken = fixture.run(commandOf(Kind::TRACE), {far.eid}).results(0);
        QCOMPARE(broken.outcome(), api::JobResult::FAILED);
        QCOMPARE(broken.text(), "The path breaks at " + nodes[relay].eid.toStdString() + '.');
    }

    void asksEachRelayOnceInABulkTrace()
    {
        JobFixture fixture({.devices = 200, .model = "OPENCSMP", .panSize = 200});
        fixture.mesh.setPower(0, false, fixture.now);
        const std::uint32_t cutOff = simulation::countDescendants(fixture.mesh.world().nodes)[0] + 1;
        QCOMPARE(fixture.run(commandOf(Kind::TRACE), fixture.all()).job().failed(), cutOff);
        QCOMPARE(fixture.sent.size(), 200U + 2 * cutOff);
    }

    void splitsALargeWriteAndReadsItBackLate()
    {
        JobFixture fixture({.devices = 2});
        api::Command write = commandOf(Kind::WRITE);
        api::Command read = commandOf(Kind::READ);
        for (int subtype = 1; subtype <= 5; ++subtype) {
            write.add_values()->set_name("e5771." + std::to_string(subtype));
            write.mutable_values(subtype - 1)
                ->set_value(std::string(subtype < 3 ? 600 : 20, static_cast<char>(subtype)));
        }
        read.add_tlvs("e5771.2");
        read.add_tlvs("e5771.5");
        read.set_answer_within_s(120);
        QCOMPARE(fixture.run(write, fixture.all()).job().succeeded(), 2U);
        QCOMPARE(fixture.sent.size(), 4U);
        for (const auto& [time, datagram] : std::exchange(fixture.sent, {}))
            QCOMPARE_LE(datagram.bytes.size(), csmp::maxDatagramToDevice);

        // While a late answer is awaited, the next request waits too (§3.1).
        const std::vector<Eui64> first{fixture.all().front()};
        const std::uint32_t late = fixture.jobs.start(read, first, fixture.now)->id();
        fixture.pass(0s);
        QCOMPARE(fixture.run(commandOf(Kind::REFRESH), first).job().succeeded(), 1U);
        QVERIFY(fixture.sent.at(1).first - fixture.sent.at(0).first > 1s);
        const coap::Message request = coap::Message::decode(fixture.sent.at(0).second.bytes).value();
        QCOMPARE(request.type, coap::Type::NonConfirmable);
        QCOMPARE(request.query("a").value(), "120");
        fixture.pass(1s);
        api::GetJob wanted;
        wanted.set_id(late);
        wanted.set_limit(1);
        QCOMPARE(fixture.jobs.get(wanted)->results(0).tlvs(0).value(), std::string(600, 2));

        fixture.sent.clear();
        read.set_answer_to("coap://[2001:db8::9]");
        VERIFY_CONTAINS(toText(fixture.run(read, first).results(0).text()), "is to go to coap://[2001:db8::9]");
        QCOMPARE(coap::Message::decode(fixture.sent.at(0).second.bytes)->query("r").value(), "coap://[2001:db8::9]");
    }

    void composesEveryTlvFromItsForm()
    {
        const std::array samples{"7", "true", "text", "0aff", "2001:db8::1"};
        for (const csmp::TlvId& id : csmp::knownTlvs()) {
            csmp::FieldValues values;
            for (const csmp::FormField& field : csmp::formOf(id))
                values.emplace_back(field.name, samples[static_cast<std::size_t>(field.kind)]);
            csmp::FieldValues read = csmp::decompose(id, csmp::compose(id, values).value());
            std::ranges::sort(values);
            std::ranges::sort(read);
            QCOMPARE(read, values);
        }
        QCOMPARE(csmp::compose({42}, {{"reg_interval_min", "300"}}).value(), hex("08ac02"));
        VERIFY_CONTAINS(errorOf(csmp::compose({42}, {{"regIntervalMin", "-1"}})), "does not fit");
        VERIFY_CONTAINS(errorOf(csmp::compose({42}, {{"colour", "1"}})), "It has regIntervalMin, regIntervalMax");
    }

    void bringsDevicesInLineAsTheyReport()
    {
        JobFixture fixture({.devices = 22, .loss = 0.1});
        fixture.regroup({{"report_interval", "1h"}, {"register_min", "5m"}, {"dio_min", "30s"}});
        QCOMPARE(fixture.countFit(fleet::ConfigSync::Differs), 22U);
        fixture.pass(12h);
        QCOMPARE(fixture.countFit(fleet::ConfigSync::InSync), 20U);
        QCOMPARE(fixture.countFit(fleet::ConfigSync::Refused),
                 2U); // Cisco's agent has no NMS settings, but takes the interval.
        QCOMPARE(fixture.device(fixture.all()[1]).setup->reportInterval, 1h);
        QCOMPARE(fixture.count(fleet::State::Down), 0U);
        VERIFY_CONTAINS(errorOf(fixture.nms().groups().put(2, "north", {{"dio_min", "9s"}, {"dio_max", "8s"}})),
                        "dio_max");
    }

    void noticesASettingThatWasChangedBehindItsBack()
    {
        JobFixture fixture({.devices = 1});
        fixture.regroup({{"register_min", "5m"}});
        QCOMPARE(fixture.run(commandOf(Kind::PUSH), fixture.all()).job().succeeded(), 1U);
        api::Command write = commandOf(Kind::WRITE);
        write.add_values()->set_name("NMSSettings");
        write.mutable_values(0)->set_value("\x08\x01");
        api::Command read = commandOf(Kind::READ);
        read.add_tlvs("NMSSettings");
        fixture.run(read, fixture.all());
        QCOMPARE(fixture.countFit(fleet::ConfigSync::InSync), 1U);
        fixture.run(write, fixture.all());
        fixture.run(read, fixture.all());
        QCOMPARE(fixture.countFit(fleet::ConfigSync::Differs), 1U);
    }

    void pushesByMulticastAndRepairsByUnicast()
    {
        JobFixture fixture({.devices = 110, .panSize = 110});
        VERIFY_OK(fixture.nms().fleet().profiles().put(
            {.name = "agent", .model = "OPENCSMP", .vendorLayout = csmp::VendorLayout::Draft}));
        fixture.regroup({});
        fixture.run(commandOf(Kind::PUSH), fixture.all());
        fixture.regroup({{"report_interval", "2h"}, {"vendor_tlvs", "e5771.1=0801"}});
        fixture.sent.clear();
        api::Command push = commandOf(Kind::PUSH);
        push.set_multicast(true);
        QCOMPARE(fixture.run(push, fixture.all()).job().succeeded(), 110U);
        QCOMPARE(fixture.countFit(fleet::ConfigSync::InSync), 110U);
        QCOMPARE(typesIn(coap::Message::decode(fixture.sent.front().second.bytes)->payload),
                 QList<std::uint32_t>({57, 13, 127, 8, 76, 77}));
        QCOMPARE(fixture.sent.size(), 1U + 2 * 10); // Ten hear no multicast.
    }

    void multicastsNoSettingsThatAgentsOfAnotherGroupWouldTake()
    {
        JobFixture fixture(
            {.devices = 8, .profile = simulation::Profile::Cisco, .panSize = 8, .allNodesHearMulticast = true});
        const std::vector<Eui64> all = fixture.all();
        api::Command push = commandOf(Kind::PUSH);
        push.set_multicast(true);
        fixture.regroup({});
        fixture.run(commandOf(Kind::PUSH), all);
        fixture.regroup({{"report_interval", "2h"}});
        fixture.run(push, all); // From now on they obey every GroupMatch.

        const std::vector<Eui64> south(all.begin(), all.begin() + 4);
        VERIFY_OK(fixture.nms().groups().put(3, "south", {}));
        for (const Eui64 eid : south)
            fixture.nms().fleet().edit(eid).setConfigurationGroup(3);
        fixture.run(commandOf(Kind::PUSH), south);
        VERIFY_OK(fixture.nms().groups().put(3, "south", {{"report_interval", "5h"}}));
        QCOMPARE(fixture.run(push, south).job().succeeded(), 4U);

        api::Command read = commandOf(Kind::READ);
        read.add_tlvs("ReportSubscribe");
        fixture.run(read, all);
        QCOMPARE(fixture.countFit(fleet::ConfigSync::InSync), 8U);
    }

    void evictsWithoutStoppingCiscosAgentFromRegistering()
    {
        JobFixture fixture({.devices = 2});
        for (const Eui64 eid : fixture.all())
            fixture.nms().fleet().edit(eid).setConfigurationGroup(0);
        QCOMPARE(fixture.run(commandOf(Kind::PUSH), fixture.all()).job().succeeded(), 1U);
        fixture.run(commandOf(Kind::REBOOT), fixture.all());
        fixture.pass(1h);
        QCOMPARE(fixture.count(fleet::State::Up), 2U);
        QCOMPARE(fixture.device(fixture.all()[0]).setup->heldGroups.configuration, 0U);
        QCOMPARE(fixture.countFit(fleet::ConfigSync::Refused), 1U);
    }
};

MESHDECK_TEST(JobsTest)

} // namespace meshdeck::test

#include "jobs_test.moc"
