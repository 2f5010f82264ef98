#pragma once

#include "models/base/network.h"
#include "models/capture/capture_file.h"
#include "models/protocol/schc/learn.h"
#include "models/traffic/record.h"

#include <set>

namespace meshdeck::traffic {

/// Turns packets into samples for learning, which need to know which way each goes.
///
/// Unless the service has said so, the application is the side that talks with more addresses. Between two hosts it is
/// the one that gets the first request, unless that is one which CSMP sends to devices.
class Sampler {
public:
    /// Addresses in these networks are devices, whatever they do.
    explicit Sampler(std::vector<Network> devices = {}) : m_devices(std::move(devices)) {}

    /// Give it every packet, and then every packet again for `directionOf`.
    void survey(const Record& record);
    [[nodiscard]] schc::Direction directionOf(const Record& record) const;

private:
    [[nodiscard]] std::size_t reachOf(const IpAddress& address) const;

    std::vector<Network> m_devices;
    std::map<IpAddress, std::set<IpAddress>> m_peers;
    std::set<std::pair<Endpoint, Endpoint>> m_upward;
};

schc::Samples samplesOf(std::span<const Record> records);

struct SampledCapture {
    schc::Samples samples;
    QString warning;
};

enum class Layers { Coap, WithIpv6 };

/// Fails if it gives no sample.
Result<SampledCapture> sampleCapture(const QString& path, const std::vector<Network>& devices = {},
                                     Layers layers = Layers::Coap);

} // namespace meshdeck::traffic
