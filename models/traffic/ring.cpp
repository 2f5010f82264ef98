#include "models/traffic/ring.h"

#include <set>

namespace meshdeck::traffic {

void Ring::add(const Datagram& datagram, Endpoint own, bool wasSent, std::optional<Record::Compression> schc)
{
    if (!datagram.local.isUnspecified())
        own.address = datagram.local;
    add({{},
         wasSent ? own : datagram.peer,
         wasSent ? datagram.peer : own,
         datagram.bytes,
         wasSent,
         false,
         std::move(schc)});
}

void Ring::add(Record record)
{
    const std::scoped_lock lock(m_mutex);
    record.time = m_clock();
    if (record.time > m_until) {
        m_isWatched = false;
        m_records.clear();
        m_bytes = 0;
        return;
    }
    if (record.time > m_allUntil && !m_addresses.contains(record.source.address) &&
        !m_addresses.contains(record.destination.address))
        return;
    m_bytes += record.memory();
    m_records.push_back(std::move(record));
    ++m_last;
    for (; m_records.size() > maxPackets || m_bytes > maxBytes; m_records.pop_front())
        m_bytes -= m_records.front().memory();
}

Result<api::ReadTraffic::Reply> Ring::read(const api::ReadTraffic& request)
{
    constexpr int maxReply = 5000;
    const std::scoped_lock lock(m_mutex);
    const Micros now = m_clock();
    std::erase_if(m_addresses, [now](const auto& watched) { return watched.second < now; });
    if (request.addresses_size() > maxAddresses || m_addresses.size() > 16 * std::size_t{maxAddresses})
        return fail(ErrorCode::Limit, Text::tr("At most %1 addresses can be watched.").arg(maxAddresses));
    m_until = now + lease;
    std::set<IpAddress> wanted;
    for (const std::string& address : request.addresses())
        m_addresses[*wanted.insert(IpAddress::fromBytes(asBytes(address)).value_or(IpAddress())).first] = m_until;
    if (wanted.empty())
        m_allUntil = m_until;
    m_isWatched = true;

    api::ReadTraffic::Reply reply;
    const std::uint64_t gone = m_last - m_records.size();
    std::uint64_t number =
        request.after() > m_last ? gone : std::max(request.after(), gone); // It may be from an earlier run.
    reply.set_missed(request.after() > 0 && request.after() < gone ? gone - request.after() : 0);
    for (; number < m_last && reply.packets_size() < maxReply; ++number) {
        if (const Record& record = m_records[number - gone];
            wanted.empty() || wanted.contains(record.source.address) || wanted.contains(record.destination.address))
            record.writeTo(*reply.add_packets());
    }
    reply.set_last(number);
    return reply;
}

} // namespace meshdeck::traffic
