#include "app/service/access.h"
#include "models/api/devices.pb.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/api_calls.h"
#include "tests/support/http_fixture.h"
#include "tests/support/runner.h"

#include <QElapsedTimer>

namespace meshdeck::bench {
namespace {

constexpr std::uint32_t pagedDevices = 1'000'000;

QString inventoryOfMeters(const test::CliFixture& cli)
{
    QByteArray content = "eid,name,labels,deviceType,lat,lng\n";
    for (std::uint32_t number = 0; number < pagedDevices; ++number) {
        content += QString("%1,Meter %2,district-%3,cgmesh,%4,%5\n")
                       .arg(Eui64{0x00AB'0000'0000'0000ULL + number}.toString())
                       .arg(number)
                       .arg(number % 40)
                       .arg(48 + number % 997 / 1e4)
                       .arg(11 + number % 991 / 1e4)
                       .toUtf8();
    }
    test::writeFile(cli.file("fleet.csv"), content);
    return cli.file("fleet.csv");
}

/// These two give the devices that they have been sent.
Result<qint64> pageOverSocket(const test::CliFixture& cli, std::uint32_t pageSize)
{
    api::Client client;
    client.attach(service::attachOrStart({cli.data}).value().connect());
    api::ListDevices request;
    request.set_limit(pageSize);
    for (qint64 devices = 0;;) {
        const auto page = test::callAndWait(client, request);
        if (!page)
            return fail(page);
        devices += page->devices_size();
        if (page->matching() <= pageSize)
            return devices;
        request.set_after(page->devices().rbegin()->eid());
    }
}

Result<qint64> pageOverHttp(const test::HttpFixture& cli, std::uint32_t pageSize, bool parses)
{
    test::HttpConnection connection(cli.http);
    QByteArray cursor;
    for (qint64 devices = 0;;) {
        connection.send(
            test::httpRequest("GET devices?limit=" + QByteArray::number(pageSize) + "&after=" + cursor, cli.token));
        const test::HttpReply page = connection.receive();
        if (page.status != 200)
            return fail(page.message());
        // The list of EIDs follows the rows, and takes 19 bytes for each.
        const qsizetype eids = page.body.lastIndexOf(R"("eids":[)") + 8;
        devices += parses ? page.json()["devices"].toArray().size() : (page.body.indexOf(']', eids) - eids + 1) / 19;
        if (page.body.endsWith("null}\n"))
            return devices;
        cursor = page.body.last(19).first(16);
    }
}

Result<double> medianSecondsOf(const std::function<Result<qint64>()>& pageThrough)
{
    std::array<double, 3> seconds{};
    for (double& taken : seconds) {
        QElapsedTimer timer;
        timer.start();
        const auto devices = pageThrough();
        if (devices != pagedDevices)
            return devices ? fail(QString("%1 devices came.").arg(*devices)) : fail(devices);
        taken = static_cast<double>(timer.elapsed()) / 1000;
    }
    std::ranges::sort(seconds);
    return seconds[1];
}

} // namespace

Result<> httpPaging()
{
    const test::HttpFixture cli;
    cli.require({"devices", "import", inventoryOfMeters(cli)});
    for (const std::uint32_t pageSize : {50'000U, 5000U}) {
        const auto baseline = medianSecondsOf([&] { return pageOverSocket(cli, pageSize); });
        if (!baseline)
            return fail(baseline);
        report(QString("1,000,000 devices in pages of %1: socket").arg(pageSize), QString("%1 s").arg(*baseline),
               "baseline");
        for (const bool parses : {false, true}) {
            const auto seconds = medianSecondsOf([&] { return pageOverHttp(cli, pageSize, parses); });
            if (!seconds)
                return fail(seconds);
            report(parses ? "  HTTP, and parsed by QJsonDocument" : "  HTTP", QString("%1 s").arg(*seconds),
                   QString("%1 of the baseline").arg(*seconds / *baseline, 0, 'f', 2));
        }
    }
    return {};
}

} // namespace meshdeck::bench
