#include "app/console/console.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "models/store/schema.h"
#include "tests/benchmarks/baselines.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/simulated_past.h"
#include "tests/support/runner.h"
#include "ui/widgets/theme.h"

#include "models/api/devices.pb.h"
#include "tests/support/postgres.h"
#include <QTest>
#include <future>
#include <unistd.h>

namespace meshdeck::bench {

namespace {

QString perSecond(double rate)
{
    return formatCount(static_cast<std::uint64_t>(rate)) + "/s";
}

double cpuSecondsOf(const QProcess& process)
{
    const QList<QByteArray> fields = test::contentOf(QString("/proc/%1/stat").arg(process.processId())).split(' ');
    return (fields.value(13).toDouble() + fields.value(14).toDouble()) / static_cast<double>(sysconf(_SC_CLK_TCK));
}

qint64 cpuMillisOfThread()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1000 + time.tv_nsec / 1'000'000;
}

/// `VmHWM` is the peak, and `VmRSS` what it has now.
qint64 memoryOf(const QProcess& process, const QString& key)
{
    const QString status = test::contentOf(QString("/proc/%1/status").arg(process.processId()));
    return status.section(key + ':', 1).section("kB", 0, 0).toLongLong() << 10;
}

QString peakMemoryOf(const QProcess& process)
{
    return QString("%1 MiB").arg(memoryOf(process, "VmHWM") >> 20);
}

/// One service, through the hard day.
class HardDay {
public:
    HardDay(std::uint32_t devices, QStringList options)
        : m_devices(devices), m_storm(devices, simulation::Profile::Draft), m_options(std::move(options)),
          m_address(m_cli.serve(m_options)), m_idleMemory(memoryOf(m_cli.service(), "VmRSS"))
    {
    }

    Result<> takeTraffic(std::size_t reports)
    {
        const auto signing = signingRate();
        if (!signing)
            return fail(signing);
        report("openssl speed ecdsap256, one core", perSecond(*signing));
        const auto registering = [&] { return m_storm.registerAll(m_address); };
        if (const Result<> measured = measure("fresh registrations", m_devices, *signing, registering); !measured)
            return fail(measured);
        if (const Result<> measured =
                isInOneWave() ? measure("repeat registrations", m_devices, *signing, registering) : Result<>();
            !measured)
            return fail(measured);

        const auto bare = bareLoopRate(m_storm);
        if (!bare)
            return fail(bare);
        report("a bare recvmmsg loop", perSecond(*bare));
        const auto reporting = [&] { return m_storm.report(m_address, reports); };
        if (const Result<> measured = measure("reports", reports, *bare, reporting); !measured)
            return fail(measured);

        if (m_devices == 10'000) {
            const auto libcoap = libcoapRate(m_storm);
            if (!libcoap)
                return fail(libcoap);
            report("libcoap's server with an empty handler", perSecond(*libcoap));
        }
        reportMemory("service memory, peak", "VmHWM");
        return {};
    }

    Result<> restart()
    {
        m_cli.killService();
        QElapsedTimer timer;
        timer.start();
        m_address = m_cli.serve(m_options, m_address);
        report("restart after kill -9, until it answers", QString("%1 ms").arg(timer.elapsed()));
        reportMemory("service memory, after the restart", "VmRSS");
        const qint64 alive = count("state:up,registering");
        return std::cmp_equal(alive, m_devices)
                   ? Result<>()
                   : fail(QString("Only %1 devices are there after the restart.").arg(alive));
    }

    /// Gives every device a name, a label, a position and two properties, as a utility's inventory would.
    Result<> importInventory()
    {
        QFile file(m_cli.file("inventory.csv"));
        if (!file.open(QIODevice::WriteOnly))
            return fail(file.errorString());
        file.write("eid,name,labels,lat,lng,street,customer\n");
        for (int index = 0; const simulation::Node& node : m_storm.nodes()) {
            file.write(QString("%1,Meter %2,district-%3,48.%2,11.%2,%4 Harbour Road,C-%2\n")
                           .arg(node.eid.toString())
                           .arg(1'000'001 + index)
                           .arg(node.pan % 40)
                           .arg(index % 900)
                           .toUtf8());
            ++index;
        }
        file.close();
        m_cli.require({"devices", "import", file.fileName()});
        return {};
    }

    /// Then the leader is killed.
    Result<> throughFollower(const test::CliFixture& follower, const QString& address)
    {
        QTest::qWait(2000);
        return signingRate()
            .and_then([&](double signing) {
                return measure("repeat registrations through a follower", m_devices, signing,
                               [&] { return m_storm.registerAll(address); });
            })
            .map([&] {
                m_cli.killService();
                QElapsedTimer timer;
                timer.start();
                while (!timer.hasExpired(60'000)) {
                    if (const QJsonDocument status = follower.run({"status", "--json"}).json();
                        status["leader"].isString() && status["leader"] == status["member"])
                        break;
                    QTest::qWait(100);
                }
                report("takeover after kill -9", QString("%1 ms").arg(timer.elapsed()));
            });
    }

    /// The devices register again, or report if they are too many for that, while a console shows them.
    Result<> watchStorm()
    {
        console::Console console({m_cli.data, service::Options::Role::Console}, {});
        console.window().showPage("devices");
        console.window().show();
        console.openOwn();
        QTest::qWait(2000);
        auto storm = std::async(std::launch::async, [this] {
            return isInOneWave() ? m_storm.registerAll(m_address) : m_storm.report(m_address, Storm::largestWave);
        });
        qint64 longest = 0;
        qint64 busiest = 0;
        for (QElapsedTimer timer; storm.wait_for(2ms) != std::future_status::ready;) {
            const qint64 before = cpuMillisOfThread();
            timer.start();
            QCoreApplication::processEvents();
            longest = std::max(longest, timer.elapsed());
            busiest = std::max(busiest, cpuMillisOfThread() - before);
        }
        report("longest stall of the GUI thread in a storm", QString("%1 ms").arg(longest),
               QString("its own work took at most %1 ms at a time").arg(busiest));
        test::Process other("meshdeck", {"--data", m_cli.data, "--page", "devices"});
        QTest::qWait(4000);
        report("console memory, peak", peakMemoryOf(other));
        return storm.get().map([](double) {});
    }

    Result<> overload()
    {
        api::Client client;
        client.attach(service::attachOrStart({m_cli.data})->connect());
        const qint64 before = m_cli.counter("reports");
        auto flood = std::async(std::launch::async, [this] { return m_storm.flood(m_address, 10s); });
        qint64 slowest = 0;
        for (QElapsedTimer timer; flood.wait_for(100ms) != std::future_status::ready;
             slowest = std::max(slowest, timer.elapsed())) {
            QEventLoop loop;
            timer.start();
            client.call(api::GetStatus(), &loop, [&](const auto&) { loop.quit(); });
            loop.exec();
        }
        return flood.get().map([&](double offered) {
            const double taken = static_cast<double>(m_cli.counter("reports") - before) / 10;
            report("overload: offered", perSecond(offered),
                   QString("%1 × the %2 that it takes").arg(offered / taken, 0, 'f', 1).arg(perSecond(taken)));
            report("overload: shed · devices down",
                   QString("%L1 · %2").arg(m_cli.counter("shed")).arg(count("state:down")));
            report("overload: slowest status · memory",
                   QString("%1 ms · %2").arg(slowest).arg(peakMemoryOf(m_cli.service())));
        });
    }

    [[nodiscard]] const QString& data() const { return m_cli.data; }

private:
    [[nodiscard]] bool isInOneWave() const { return m_devices <= Storm::largestWave; }

    void reportMemory(const QString& name, const QString& key)
    {
        const qint64 bytes = memoryOf(m_cli.service(), key);
        report(name, QString("%1 MiB").arg(bytes >> 20),
               QString("%1 B a device above the %2 MiB without any")
                   .arg((bytes - m_idleMemory) / m_devices)
                   .arg(m_idleMemory >> 20));
    }

    Result<> measure(const QString& name, std::size_t packets, double baseline,
                     const std::function<Result<double>()>& run)
    {
        const double before = cpuSecondsOf(m_cli.service());
        return run().map([&](double rate) {
            QTest::qWait(1500); // For what it writes behind.
            const double micros = 1e6 * (cpuSecondsOf(m_cli.service()) - before) / static_cast<double>(packets);
            report(name, perSecond(rate),
                   QString("%1 ×; %2 µs of the service's CPU each")
                       .arg(rate / baseline, 0, 'f', 2)
                       .arg(micros, 0, 'f', 1));
        });
    }

    [[nodiscard]] qint64 count(const std::string& filter) const
    {
        api::Client client;
        client.attach(service::attachOrStart({m_cli.data})->connect());
        api::ListDevices request;
        request.set_filter(filter);
        QEventLoop loop;
        client.call(request, &loop,
                    [&](const auto& reply) { loop.exit(reply ? static_cast<int>(reply->matching()) : -1); });
        return loop.exec();
    }

    std::uint32_t m_devices;
    Storm m_storm;
    test::CliFixture m_cli;
    QStringList m_options;
    QString m_address;
    qint64 m_idleMemory;
};

Result<> reportTable(const QString& data, std::uint32_t devices)
{
    return measureTable(data, devices).map([](const auto& figures) {
        for (const auto& [name, millis] : figures)
            report(name, QString("%1 ms").arg(millis, 0, 'f', 1));
    });
}

} // namespace

Result<> scale(std::uint32_t devices)
{
    ui::applyTheme(ui::Theme::Light);
    HardDay day(devices, {"--admit", "all"});
    if (const Result<> taken = day.takeTraffic(std::max<std::size_t>(devices, 500'000)); !taken)
        return fail(taken);
    if (const Result<> restarted = day.restart(); !restarted)
        return fail(restarted);
    if (const Result<> measured = reportTable(day.data(), devices); !measured)
        return fail(measured);
    if (const Result<> watched = day.watchStorm(); !watched)
        return fail(watched);
    if (Result<> flooded = day.overload(); !flooded || devices > Storm::largestWave)
        return flooded;
    report("with an inventory:", {});
    return day.importInventory().and_then([&] { return day.restart(); }).and_then([&] {
        return reportTable(day.data(), devices);
    });
}

Result<> scaleWithPast()
{
    constexpr std::uint32_t devices = 100'000;
    std::array<test::CliFixture, 2> services;
    const test::CliFixture& aged = services[1];
    aged.require({"status"});
    if (const Result<> filled = store::openStore(aged.data + "/meshdeck.db").and_then([](store::Database database) {
            return SimulatedPast(500, wallClock() - 35 * 24h).fill(database, 35 * 24h).and_then([&] {
                return copyPast(database, 500, devices / 500);
            });
        });
        !filled)
        return fail(filled);
    report("the database with 35 days", QString("%1 MB").arg(QFileInfo(aged.data + "/meshdeck.db").size() / 1'000'000));

    std::deque<Storm> storms;
    QStringList addresses;
    for (test::CliFixture& service : services) {
        addresses << service.serve();
        if (const auto registered =
                storms.emplace_back(devices, simulation::Profile::Draft).registerAll(addresses.back());
            !registered)
            return fail(registered);
    }
    std::array<double, 2> sums{};
    constexpr std::size_t rounds = 3; // In turns, since the machine's speed drifts.
    for (std::size_t turn = 0; turn < 2 * rounds; ++turn) {
        const auto rate = storms[turn % 2].report(addresses[static_cast<qsizetype>(turn % 2)], 500'000);
        if (!rate)
            return fail(rate);
        sums[turn % 2] += *rate;
        QTest::qWait(3000);
    }
    report("reports, with an empty database", perSecond(sums[0] / rounds));
    report("reports, with 35 days behind them", perSecond(sums[1] / rounds),
           QString("%1 ×").arg(sums[1] / sums[0], 0, 'f', 2));
    return {};
}

Result<> scaleOnPostgres()
{
    constexpr std::uint32_t devices = 100'000;
    test::Postgres server(true);
    const QStringList options{"--admit", "all", "--db", server.newDatabase()};
    HardDay day(devices, options);
    test::CliFixture follower;
    QDir().mkpath(follower.data);
    QFile::copy(day.data() + "/signing-key.pem", follower.data + "/signing-key.pem");
    return day.takeTraffic(devices).and_then([&] { return day.restart(); }).and_then([&] {
        return day.throughFollower(follower, follower.serve(options));
    });
}

} // namespace meshdeck::bench
