#pragma once

#include "models/base/recency_map.h"
#include "models/traffic/record.h"

namespace meshdeck::traffic {

/// Gives each request its path, and each response that of its request. It takes the packets in order.
class Correlator {
public:
    void label(Record& record);

private:
    /// By server and token, since a notification may go to a group; without a token, by client and message ID.
    RecencyMap<std::pair<Endpoint, Bytes>, std::pair<std::string, bool>> m_requests{20'000};
};

} // namespace meshdeck::traffic
