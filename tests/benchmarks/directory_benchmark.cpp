#include "app/net/addresses.h"
#include "app/net/udp_socket.h"
#include "models/protocol/coap/uri.h"
#include "models/simulation/rng.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/programs.h"

#include <QElapsedTimer>
#include <QThread>
#include <poll.h>

namespace meshdeck::bench {

namespace {

constexpr int linksEach = 10;

/// A client that waits in the kernel, so that it adds little to a round trip.
class DirectoryClient {
public:
    explicit DirectoryClient(const QString& server)
        : m_server(net::resolve(server).value()), m_socket(net::UdpSocket::bind({m_server.address}).value())
    {
    }

    Bytes request(coap::Code method, const QString& target, const std::string& body = {})
    {
        coap::Message made{coap::Type::NonConfirmable, method, ++m_id, {1}, {}, toBytes(asBytes(body))};
        coap::Uri::parse("coap://[::1]" + target)->addTo(made);
        return made.encode();
    }

    void send(const Bytes& datagram) const { m_socket.send(std::array{Datagram{m_server, {}, datagram}}); }

    /// Empty after five seconds of silence.
    std::vector<coap::Message> receive()
    {
        std::vector<coap::Message> messages;
        pollfd wanted{m_socket.descriptor(), POLLIN};
        if (poll(&wanted, 1, 5000) > 0)
            m_socket.receive(64, [&](const Datagram& datagram) {
                messages.push_back(coap::Message::decode(datagram.bytes).value());
            });
        return messages;
    }

    Bytes registration(int number)
    {
        std::string body;
        for (int link = 0; link < linksEach; ++link)
            body += QString("</s/%1>;rt=kind-%1;if=core.s,").arg(link).toStdString();
        return request(coap::Code::Post,
                       QString("/rd?ep=node%1&d=pan-%2&base=coap://node%1.example").arg(number).arg(number % 200),
                       body);
    }

    Result<> fill(int endpoints)
    {
        for (int sent = 0, answered = 0; answered < endpoints;) {
            for (; sent < std::min(endpoints, answered + 64); ++sent)
                send(registration(sent));
            const std::vector<coap::Message> answers = receive();
            if (answers.empty() || answers.front().code != coap::Code::Created)
                return fail("A registration has failed.");
            answered += static_cast<int>(answers.size());
        }
        return {};
    }

    /// In microseconds; empty if the answer lacks `expected`.
    std::optional<double> time(const QString& target, std::string_view expected)
    {
        const Bytes datagram = request(coap::Code::Get, target);
        QElapsedTimer timer;
        timer.start();
        send(datagram);
        const std::vector<coap::Message> answers = receive();
        const double micros = static_cast<double>(timer.nsecsElapsed()) / 1000;
        const bool isRight = !answers.empty() && answers[0].code == coap::Code::Content &&
                             asText(answers[0].payload).find(expected) != std::string_view::npos;
        return isRight ? std::optional(micros) : std::nullopt;
    }

private:
    Endpoint m_server;
    net::UdpSocket m_socket;
    std::uint16_t m_id = 0;
};

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

/// From sending a registration until a replica's lookup has it.
Result<> reportReplication(const test::CliFixture& upstream, int endpoints)
{
    test::CliFixture replica;
    QElapsedTimer timer;
    timer.start();
    replica.serve({"--coap", "127.0.0.1:0", "--upstream", "coap://" + upstream.coap});
    DirectoryClient writer(upstream.coap);
    DirectoryClient reader(replica.coap);
    const auto await = [&](int number) {
        while (timer.elapsed() < 120'000 && !reader.time(QString("/rd-lookup/ep?ep=node%1").arg(number), "node"))
            QThread::msleep(2);
        return static_cast<double>(timer.restart());
    };
    report(QString("a new replica copies %L1 links").arg(endpoints * linksEach),
           QString("%1 s").arg(await(endpoints - 1) / 1000, 0, 'f', 1));
    std::vector<double> lags;
    lags.reserve(30);
    for (int number = endpoints; number < endpoints + 30; ++number) {
        writer.send(writer.registration(number));
        lags.push_back(await(number));
        if (writer.receive().empty())
            return fail("A registration has no answer.");
    }
    report("a change shows there, one right after another", QString("%1 ms").arg(medianOf(lags)),
           QString("worst %1 ms").arg(std::ranges::max(lags)));
    return {};
}

} // namespace

Result<> directoryLookups()
{
    constexpr std::array sizes{1000, 100'000};
    std::array<test::CliFixture, 2> sites;
    std::vector<DirectoryClient> clients;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        sites[index].serve({"--coap", "127.0.0.1:0"});
        if (Result<> filled = clients.emplace_back(sites[index].coap).fill(sizes[index]); !filled)
            return filled;
    }
    simulation::Rng rng(1);
    std::array<std::vector<double>, 3> times;
    for (int round = 0; round < 5000; ++round) {
        for (std::size_t kind = 0; kind < times.size(); ++kind) {
            const std::size_t cli = std::min<std::size_t>(kind, 1);
            const int node = rng.between(0, sizes[cli] - 1);
            const auto taken = kind == 2
                                   ? clients[cli].time("/ping", "")
                                   : clients[cli].time(QString("/rd-lookup/res?rt=kind-3&ep=node%1").arg(node),
                                                       QString("<coap://node%1.example/s/3>").arg(node).toStdString());
            if (!taken)
                return fail("A lookup has a wrong answer.");
            times[kind].push_back(*taken);
        }
    }
    const double large = medianOf(times[1]);
    report("a lookup by rt and ep among 1,000,000 links", QString("%1 µs").arg(large, 0, 'f', 0));
    report("the same among 10,000", QString("%1 µs").arg(medianOf(times[0]), 0, 'f', 0),
           QString("ratio %1").arg(large / medianOf(times[0]), 0, 'f', 2));
    report("an empty round trip", QString("%1 µs").arg(medianOf(times[2]), 0, 'f', 0),
           QString("ratio %1").arg(large / medianOf(times[2]), 0, 'f', 2));
    return reportReplication(sites[1], sizes[1]);
}

} // namespace meshdeck::bench
