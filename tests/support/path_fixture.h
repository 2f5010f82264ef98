#pragma once

#include "models/pm/responder.h"
#include "models/simulation/rng.h"
#include "tests/support/capture_writer.h"

namespace meshdeck::test {

/// A marking client, three segments, and the simulated devices' responder. It knows the fate of every packet.
class PathFixture {
public:
    static constexpr std::size_t segments = 3;

    struct Segment {
        double lossUp = 0;
        double lossDown = 0;
        Duration delay = 10ms;
        Duration jitter{}; ///< More than the interval reorders.
        double duplication = 0;
    };

    struct Options {
        pm::Pattern pattern{};
        int block = 64;
        std::array<Segment, segments> path;
        Duration interval = 100ms;
        std::uint64_t seed = 1;
        bool retransmits = false;
    };

    struct Fate {
        std::size_t passed = 0;  ///< Segments, from its sender on.
        std::size_t request = 0; ///< For a response: the one it answers.
    };

    explicit PathFixture(const Options& given);
    Q_DISABLE_COPY_MOVE(PathFixture)

    /// Point 0 is at the client, and point 3 at the server. The capture's clock is off by `skew`.
    void capture(std::size_t point, const QString& path, Duration skew = {}, CaptureWriter::Format format = {});
    void closeCaptures() { m_taps.clear(); }

    /// Sends so many more requests, and waits for whatever comes of them.
    void run(int count);
    void restartClient();
    void restartServer() { m_server.emplace(config); }

    [[nodiscard]] pm::MeasurementPoint& client() { return *m_client; }
    [[nodiscard]] pm::MeasurementPoint& server()
    {
        return *m_server->pointOf({clientAddress}, pm::Responder::Layer::Hop);
    }

    /// Of `count` packets from `first` on, those that did not get through so many segments.
    static std::int64_t lost(const std::vector<Fate>& fates, std::int64_t first, std::int64_t count,
                             std::size_t through = segments);
    [[nodiscard]] double medianMillis() const;

    Options options;
    pm::Config config;
    Endpoint clientAddress{IpAddress::v4(0x0A000001), 40'000};
    Endpoint serverAddress{IpAddress::v4(0x0A000002), 5683};
    /// Loses the chosen packets, by their number, on their first segment.
    std::function<bool(bool isUp, std::size_t number)> drops;
    std::vector<Fate> requests;
    std::vector<Fate> responses;

private:
    struct Tap {
        std::size_t point;
        Duration skew;
        std::unique_ptr<CaptureWriter> writer;
    };

    void ask();
    void transmit(const coap::Message& request, std::size_t number, int attempt);
    void travel(const coap::Message& message, std::size_t number, std::size_t passed);
    void arrive(const coap::Message& message, std::size_t number);

    simulation::Rng m_rng;
    Now m_now{Instant(Seconds(1'800'000'000)), 1s};
    std::optional<pm::MeasurementPoint> m_client;
    std::optional<pm::Responder> m_server;
    std::uint16_t m_nextId = 100;
    std::multimap<Uptime, std::function<void()>> m_events;
    std::map<std::size_t, Uptime> m_unanswered;
    std::map<std::size_t, std::size_t> m_responseTo;
    std::vector<Duration> m_roundTrips;
    std::vector<Tap> m_taps;
};

} // namespace meshdeck::test
