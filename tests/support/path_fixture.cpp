#include "tests/support/path_fixture.h"

#include "models/pm/echo_resource.h"

namespace meshdeck::test {

PathFixture::PathFixture(const Options& given) : options(given), config{.block = given.block}, m_rng(given.seed)
{
    restartClient();
    restartServer();
}

void PathFixture::restartClient()
{
    m_client.emplace(config, pm::MeasurementPoint::Setup{pm::MeasurementPoint::PointRole::Client, options.pattern});
    m_nextId = static_cast<std::uint16_t>(m_nextId + 20'000);
}

void PathFixture::capture(std::size_t point, const QString& path, Duration skew, CaptureWriter::Format format)
{
    m_taps.push_back({point, skew, std::make_unique<CaptureWriter>(path, format)});
}

void PathFixture::run(int count)
{
    const auto runUntil = [this](Uptime end) {
        while (!m_events.empty() && m_events.begin()->first <= end) {
            const auto event = m_events.extract(m_events.begin());
            m_now = m_now + (event.key() - m_now.running);
            event.mapped()();
        }
    };
    for (; count > 0; --count) {
        const Uptime due = m_now.running + options.interval;
        m_events.emplace(due, [this] { ask(); });
        runUntil(options.retransmits ? Uptime::max() : due);
    }
    runUntil(Uptime::max());
}

void PathFixture::ask()
{
    coap::Message request = coap::request(coap::Type::Confirmable, coap::Code::Get, "ping");
    request.id = m_nextId++;
    request.token = toBytes(asBytes(std::to_string(requests.size())));
    m_client->markRequest(request, m_now);
    m_unanswered[requests.size()] = m_now.running;
    requests.emplace_back();
    transmit(request, requests.size() - 1, 0);
}

void PathFixture::transmit(const coap::Message& request, std::size_t number, int attempt)
{
    travel(request, number, 0);
    if (options.retransmits && attempt < 4) {
        m_events.emplace(m_now.running + 2s, [=, this] {
            if (m_unanswered.contains(number))
                transmit(request, number, attempt + 1);
        });
    }
}

void PathFixture::travel(const coap::Message& message, std::size_t number, std::size_t passed)
{
    const bool isUp = coap::isRequest(message.code);
    Fate& fate = (isUp ? requests : responses)[number];
    fate.passed = std::max(fate.passed, passed);
    for (const Tap& tap : m_taps) {
        if (tap.point == (isUp ? passed : segments - passed))
            tap.writer->add(m_now.wall.time_since_epoch() + tap.skew, isUp ? clientAddress : serverAddress,
                            isUp ? serverAddress : clientAddress, message.encode());
    }
    if (passed == segments) {
        arrive(message, number);
        return;
    }
    const Segment& segment = options.path[isUp ? passed : segments - 1 - passed];
    if (m_rng.chance(isUp ? segment.lossUp : segment.lossDown) || (drops && drops(isUp, number)))
        return;
    for (int copies = m_rng.chance(segment.duplication) ? 2 : 1; copies > 0; --copies)
        m_events.emplace(m_now.running + m_rng.between(segment.delay, segment.delay + segment.jitter),
                         [=, this] { travel(message, number, passed + 1); });
}

void PathFixture::arrive(const coap::Message& message, std::size_t number)
{
    if (!coap::isRequest(message.code)) {
        m_client->hearResponse(message, m_now);
        if (const auto asked = m_unanswered.extract(responses[number].request))
            m_roundTrips.push_back(m_now.running - asked.mapped());
        return;
    }
    const auto response =
        m_server->answer({{clientAddress}, message}, m_now,
                         [](const coap::Message& request, const pm::Caller&) { return pm::serveEcho(request); });
    const auto [known, isNew] = m_responseTo.emplace(number, responses.size());
    if (isNew)
        responses.push_back({0, number});
    travel(response.value(), known->second, 0);
}

std::int64_t PathFixture::lost(const std::vector<Fate>& fates, std::int64_t first, std::int64_t count,
                               std::size_t through)
{
    return std::count_if(fates.begin() + first, fates.begin() + first + count,
                         [through](const Fate& fate) { return fate.passed < through; });
}

double PathFixture::medianMillis() const
{
    std::vector<Duration> sorted = m_roundTrips;
    std::ranges::sort(sorted);
    return static_cast<double>(sorted.at(sorted.size() / 2).count());
}

} // namespace meshdeck::test
