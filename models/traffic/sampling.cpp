#include "models/traffic/sampling.h"

#include "models/base/text.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::traffic {

void Sampler::survey(const Record& record)
{
    const auto message = m_upward.size() < schc::Samples::maxMessages ? record.decoded() : fail(QString());
    if (!message)
        return;
    for (const auto& [one, other] : {std::pair(record.source.address, record.destination.address),
                                     {record.destination.address, record.source.address}}) {
        if (std::set<IpAddress>& peers = m_peers[one]; peers.size() < 64 && !other.isMulticast())
            peers.insert(other);
    }
    if (m_upward.contains({record.source, record.destination}) ||
        m_upward.contains({record.destination, record.source}))
        return;
    const bool isReport = message->type == coap::Type::NonConfirmable && message->code == coap::Code::Post;
    const bool isToDevice = !isReport && (coap::pathOf(*message) + '/').starts_with("/c/");
    if (coap::isRequest(message->code) && !isToDevice)
        m_upward.emplace(record.source, record.destination);
    else
        m_upward.emplace(record.destination, record.source);
}

std::size_t Sampler::reachOf(const IpAddress& address) const
{
    if (address.isMulticast() ||
        std::ranges::any_of(m_devices, [&](const Network& network) { return network.contains(address); }))
        return 0;
    const auto peers = m_peers.find(address);

    return peers == m_peers.end() || !m_devices.empty() ? 1 : std::max<std::size_t>(peers->second.size(), 1);
}

schc::Direction Sampler::directionOf(const Record& record) const
{
    if (record.schc)
        return record.schc->direction;
    const std::size_t source = reachOf(record.source.address);
    const std::size_t destination = reachOf(record.destination.address);
    const bool isUp =
        source == destination ? m_upward.contains({record.source, record.destination}) : source < destination;
    return (record.wasSent ? !*record.wasSent : isUp) ? schc::Direction::Up : schc::Direction::Down;
}

schc::Samples samplesOf(std::span<const Record> records)
{
    Sampler sampler;
    for (const Record& record : records)
        sampler.survey(record);
    schc::Samples samples;
    for (const Record& record : records)
        samples.add(sampler.directionOf(record),
                    record.missing == 0 && record.decoded() ? record.message() : ByteView());
    return samples;
}

Result<SampledCapture> sampleCapture(const QString& path, const std::vector<Network>& devices, Layers layers)
{
    Sampler sampler(devices);
    schc::Samples samples;
    const auto take = [&](const capture::CapturedDatagram& packet) {
        const bool isWholeCoap = packet.missing == 0 && packet.mayBeCoap();
        samples.add(sampler.directionOf({{}, packet.source, packet.destination}),
                    isWholeCoap ? packet.payload : ByteView(),
                    layers == Layers::WithIpv6 ? packet.ipv6Packet : ByteView());
    };
    return capture::readCapture(path,
                                [&](const capture::CapturedDatagram& packet) { sampler.survey(Record::of(packet)); })
        .and_then([&](const capture::Summary&) { return capture::readCapture(path, take); })
        .and_then([&](const capture::Summary& summary) -> Result<SampledCapture> {
            if (samples.all().empty())
                return fail(
                    (Text::tr("%1 has no CoAP messages to learn from.").arg(path) + ' ' + summary.warning).trimmed());
            const QString skipped = samples.skipped == 0
                                        ? QString()
                                        : Text::tr("%Ln datagram(s) left out: not CoAP, cut, or beyond the first %1.",
                                                   nullptr, static_cast<int>(samples.skipped))
                                              .arg(formatCount(schc::Samples::maxMessages));
            return SampledCapture{std::move(samples), (summary.warning + ' ' + skipped).trimmed()};
        });
}

} // namespace meshdeck::traffic
