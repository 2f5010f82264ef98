#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DeliveryTest : public QObject {
    Q_OBJECT

    static api::RolloutPlan smallBlocks()
    {
        api::RolloutPlan plan;
        plan.set_block_size(32);
        return plan;
    }

private Q_SLOTS:
    void sendsLittleMoreThanItMustAndAsPredicted_data()
    {
        QTest::addColumn<int>("devices");
        QTest::addColumn<int>("blocks");
        QTest::addColumn<double>("loss");
        QTest::addColumn<bool>("unicast");
        QTest::addColumn<double>("mostPerBlock");
        QTest::newRow("1,000 devices") << 1000 << 500 << 0.1 << false << 4.2;
        QTest::newRow("no loss") << 100 << 200 << 0.0 << false << 1.0;
        QTest::newRow("heavy loss") << 100 << 200 << 0.25 << false << 4.8;
        QTest::newRow("unicast") << 30 << 100 << 0.1 << true << 30 * 1.15;
    }

    void sendsLittleMoreThanItMustAndAsPredicted()
    {
        QFETCH(int, devices);
        QFETCH(int, blocks);
        QFETCH(double, loss);
        QFETCH(bool, unicast);
        QFETCH(double, mostPerBlock);
        const auto size = static_cast<std::uint32_t>(devices);
        RolloutFixture fixture(
            {.devices = size, .model = "SIM-METER", .panSize = size, .loss = loss, .lossIgnoresHops = true});
        const Bytes image = makeImage(32 * static_cast<std::size_t>(blocks));
        api::RolloutPlan plan = smallBlocks();
        plan.set_expected_loss(loss);
        plan.set_no_soak(true); // The waves have a test of their own.
        plan.set_failure_percent(100);
        plan.set_delivery(unicast ? api::RolloutPlan::UNICAST : api::RolloutPlan::AUTOMATIC);
        const api::Forecast forecast = fixture.preview(plan, image)->forecast();
        const Instant start = fixture.now.wall;
        VERIFY_OK(fixture.start(plan, image));
        QVERIFY(fixture.run());

        QCOMPARE(fixture.rollout().devices().succeeded(), size);
        QCOMPARE(fixture.running("4.0.0"), size);
        QCOMPARE(fixture.mostLoadsOfOneDevice(), 1U);
        QCOMPARE(fixture.rollout().block_packets(), fixture.traffic.blocks);
        QCOMPARE_LE(static_cast<double>(fixture.traffic.blocks) / blocks, mostPerBlock);
        const auto error = [](auto predicted, auto actual) {
            return std::abs(static_cast<double>(predicted) / static_cast<double>(actual) - 1);
        };
        QCOMPARE_LE(error(forecast.block_packets(), fixture.traffic.blocks), 0.2);
        QCOMPARE_LE(error(forecast.packets(), fixture.rollout().packets()), 0.2);
        QCOMPARE_LE(error(forecast.end_ms() - unixMillis(start), (fixture.now.wall - start).count()), 0.2);
    }

    void updatesEveryKindOfDevice_data()
    {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<bool>("unicast");
        for (const char* model : {"SIM-METER", "SIM-LIGHT", "SIM-SENSOR", "OPENCSMP"}) {
            QTest::addRow("%s, automatic", model) << QByteArray(model) << false;
            QTest::addRow("%s, unicast", model) << QByteArray(model) << true;
        }
    }

    void updatesEveryKindOfDevice()
    {
        QFETCH(QByteArray, model);
        QFETCH(bool, unicast);
        RolloutFixture fixture({.devices = 15, .model = model.constData(), .loss = 0.1});
        fixture.allowSmallBlocks();
        api::RolloutPlan plan = smallBlocks();
        plan.set_delivery(unicast ? api::RolloutPlan::UNICAST : api::RolloutPlan::AUTOMATIC);
        plan.set_keep_backup(true);
        VERIFY_OK(fixture.start(plan, makeImage(32 * 300 + 5, model.toStdString())));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.rollout().devices().succeeded(), 15U);
        QCOMPARE(fixture.running("4.0.0"), 15U);
        QCOMPARE(fixture.mostLoadsOfOneDevice(), 1U);
        QCOMPARE(fixture.traffic.multicastBlocks == 0, unicast);
        if (model == "OPENCSMP") // It hears no multicast, which must not take a whole pass to find out.
            QCOMPARE_LE(fixture.traffic.multicastBlocks, 3U * 31);
        else if (!unicast)
            QCOMPARE_LE(fixture.traffic.blocks, 3U * 301 * 3);

        fixture.pass(1h);
        for (const fleet::Device& device : fixture.nms().fleet().devices().all())
            QCOMPARE(device.setup->groups, fleet::defaultGroups);
    }

    void followsTheDraftOnTheWire()
    {
        RolloutFixture fixture({.devices = 40, .model = "SIM-METER", .panSize = 40});
        QStringList statusRequests;
        fixture.onRequest = [&](const Datagram& datagram, const coap::Message& message,
                                const QList<std::uint32_t>& types) {
            if (types.contains(csmp::tlv::transferRequest.type))
                QCOMPARE(types, QList<std::uint32_t>({55, 65, 8, 76, 77}));
            if (!datagram.peer.address.isMulticast())
                return;
            QCOMPARE(message.type, coap::Type::NonConfirmable);
            QCOMPARE(types.front(), csmp::tlv::groupMatch.type);
            if (types.contains(csmp::tlv::descriptionRequest.type))
                statusRequests << QString("%1 a=%2")
                                      .arg(fixture.traffic.blocks)
                                      .arg(toText(std::string(message.query("a").value())));
        };
        api::RolloutPlan plan;
        plan.set_canaries(0);
        plan.set_failure_percent(100);
        plan.set_block_size(firmware::maxBlockSize);
        plan.set_manual(true);
        VERIFY_OK(fixture.start(plan, makeImage(firmware::maxBlockSize * 50)));
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_ACTIVATION));
        VERIFY_OK(fixture.control(api::ControlRollout::ACTIVATE));
        QVERIFY(fixture.run());
        QCOMPARE(statusRequests.join(','),
                 "5 a=20,10 a=20,15 a=20,20 a=20,25 a=20,30 a=20,35 a=20,40 a=20,45 a=20,50 a=20");
        QCOMPARE(fixture.traffic.multicastTlvs[csmp::tlv::loadRequest.type], 1U);
        QCOMPARE(fixture.running("4.0.0"), 40U);
    }

    void repeatsOneBlockWhenAFullBitmapStaysIncomplete()
    {
        RolloutFixture fixture({.devices = 1, .model = "OPENCSMP"});
        api::RolloutPlan plan;
        plan.set_block_size(firmware::maxBlockSize);
        VERIFY_OK(fixture.start(plan, makeImage(firmware::maxBlockSize * 20 - 1, "OPENCSMP")));
        QVERIFY(fixture.run(5min));
        QCOMPARE(fixture.running("4.0.0"), 1U);
        QCOMPARE(fixture.traffic.blocks, 21U);
        QCOMPARE_LE(fixture.traffic.longest, csmp::maxDatagramToDevice);
    }

    void completesByUnicastAFullBitmapThatMulticastDoesNotReach()
    {
        RolloutFixture fixture({.devices = 2, .model = "OPENCSMP", .panSize = 2});
        const Bytes image = makeImage(512 * 4 - 1, "OPENCSMP");
        for (std::uint64_t blocks = 4; const simulation::Node& node : fixture.mesh().world().nodes) {
            api::RolloutPlan plan;
            plan.add_eids(node.eid.value);
            VERIFY_OK(fixture.start(plan, image));
            QVERIFY(fixture.runUntil([&] { return fixture.traffic.blocks == blocks; }, 1h));
            VERIFY_OK(fixture.control(api::ControlRollout::ABORT));
            fixture.pass(1min);
            blocks += 4;
        }
        api::RolloutPlan plan;
        plan.set_delivery(api::RolloutPlan::MULTICAST);
        VERIFY_OK(fixture.start(plan, image));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 2U);
    }

    void goesOnWithAnEarlierTransferInItsBlockSize()
    {
        RolloutFixture fixture({.devices = 1, .model = "OPENCSMP"});
        fixture.allowSmallBlocks();
        const Bytes image = makeImage(6400, "OPENCSMP");
        VERIFY_OK(fixture.start(smallBlocks(), image));
        QVERIFY(fixture.runUntil([&] { return fixture.traffic.blocks == 100; }, 1h));
        VERIFY_OK(fixture.control(api::ControlRollout::ABORT));
        fixture.pass(1min);
        VERIFY_OK(fixture.start({}, image));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 1U);
        QCOMPARE(fixture.traffic.blocks, 201U);
    }

    void keepsToTheRateAndTheHoursAcrossRollouts()
    {
        RolloutFixture fixture({.devices = 22, .panSize = 22, .loss = 0.05});
        std::vector<Instant> sent;
        fixture.onRequest = [&](const Datagram&, const coap::Message&, const QList<std::uint32_t>& types) {
            if (types.contains(csmp::tlv::imageBlock.type) || types.contains(csmp::tlv::transferRequest.type))
                sent.push_back(fixture.now.wall);
        };
        api::RolloutPlan plan = smallBlocks();
        plan.set_rate(0.5);
        plan.set_zone("UTC");
        plan.set_hours("09:00-09:05; 10:00-10:05; 11:00-12:00");
        VERIFY_OK(fixture.start(plan, makeImage(3200, "SIM-LIGHT")));
        VERIFY_OK(fixture.start(plan, makeImage(3200)));
        QCOMPARE(fixture.rollout().phase(), api::Rollout::OUTSIDE_HOURS);
        QVERIFY(fixture.runUntil([&] { return fixture.running("4.0.0") == 18; }, 5h));
        const WeeklyWindow hours = WeeklyWindow::parse(toText(plan.hours()), QTimeZone::utc()).value();
        for (std::size_t i = 1; i < sent.size(); ++i) {
            QVERIFY(sent[i] - sent[i - 1] >= 1995ms);
            QVERIFY(hours.spanFrom(sent[i]).start <= sent[i]);
        }
    }

    void saysWhyADeviceTakesNoImage_data()
    {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<int>("size");
        QTest::addColumn<QString>("reason");
        QTest::newRow("with a code") << QByteArray("SIM-METER") << (5 << 20) << "the file is too big";
        QTest::newRow("silently") << QByteArray("OPENCSMP") << 40'000 << "gave no reason";
    }

    void saysWhyADeviceTakesNoImage()
    {
        QFETCH(QByteArray, model);
        QFETCH(int, size);
        QFETCH(QString, reason);
        RolloutFixture fixture({.devices = 1, .model = model.constData()});
        VERIFY_OK(fixture.start({}, makeImage(static_cast<std::size_t>(size), model.toStdString())));
        QVERIFY(fixture.run(5min));
        VERIFY_CONTAINS(firmware::reasonText(fixture.members(firmware::Stage::Failed).at(0)), reason);
        QCOMPARE(fixture.traffic.blocks, 0U);
    }

    void saysWhenADeviceRejectsTheSignature()
    {
        RolloutFixture fixture({.devices = 1});
        fixture.nms().signer() = csmp::Signer(csmp::PrivateKey::generate());
        VERIFY_OK(fixture.start({}, makeImage(1000)));
        QVERIFY(fixture.run(5min));
        VERIFY_CONTAINS(firmware::reasonText(fixture.members().at(0)), "4.01 Unauthorized. Check its public key");
    }
};

MESHDECK_TEST(DeliveryTest)

} // namespace meshdeck::test

#include "delivery_test.moc"
