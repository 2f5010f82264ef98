#pragma once

#include "models/traffic/record.h"

#include <atomic>
#include <deque>
#include <map>
#include <mutex>

namespace meshdeck::traffic {

/// The service's latest datagrams, for as long as somebody reads them. Safe from any thread.
class Ring {
public:
    static constexpr std::size_t maxPackets = 20'000;
    static constexpr std::size_t maxBytes = 16 << 20;
    static constexpr int maxAddresses = 64;
    static constexpr Seconds lease = 10s;

    /// `clock` gives the time since 1970.
    explicit Ring(std::function<Micros()> clock) : m_clock(std::move(clock)) {}

    /// While nobody watches, this is all that a packet costs.
    [[nodiscard]] bool isWatched() const { return m_isWatched.load(std::memory_order_relaxed); }

    /// It gets the time.
    void add(Record record);
    /// `own` is the service's end, unless the datagram knows its address.
    void add(const Datagram& datagram, Endpoint own, bool wasSent, std::optional<Record::Compression> schc = {});

    Result<api::ReadTraffic::Reply> read(const api::ReadTraffic& request);

private:
    std::function<Micros()> m_clock;
    std::atomic<bool> m_isWatched = false;
    std::mutex m_mutex;
    Micros m_until{}; ///< Of the last lease.
    Micros m_allUntil{};
    std::map<IpAddress, Micros> m_addresses;
    std::deque<Record> m_records;
    std::uint64_t m_last = 0;
    std::size_t m_bytes = 0;
};

} // namespace meshdeck::traffic
