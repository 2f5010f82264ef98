#pragma once

#include "models/base/recency_map.h"
#include "models/base/time.h"
#include "models/protocol/coap/addressed_message.h"

namespace meshdeck::coap {

/// Recognises a request that has come before, and keeps what it was answered (RFC 7252 §4.5).
class Deduplicator {
public:
    struct Record {
        Deadline until;
        std::optional<Message> response;
    };

    /// The record, and whether the request is new. The whole message counts, since a restarted client reuses its IDs.
    std::pair<Record&, bool> note(const AddressedMessage& request, Uptime now)
    {
        constexpr Seconds exchangeLifetime = 247s;
        Record& record = m_records[{request.peer, fingerprint(request.message.encode())}];
        const bool isNew = record.until < now;
        if (isNew)
            record = {now + exchangeLifetime};
        return {record, isNew};
    }

private:
    RecencyMap<std::pair<Peer, std::uint64_t>, Record> m_records{8192};
};

} // namespace meshdeck::coap
