#pragma once

#include "models/base/time.h"
#include "models/protocol/coap/message.h"

#include <list>
#include <map>

namespace meshdeck::proxy {

/// Stored 2.05 responses (RFC 7252 §5.6). Each block of a body is an entry of its own (RFC 7959 §2.10).
class Cache {
public:
    static constexpr std::size_t maxBytes = 8 << 20;

    struct Key {
        std::string resource; ///< Its URI.
        Bytes variant;        ///< The rest of the request that an answer may depend on.

        static Key of(std::string resource, const coap::Message& request);
        auto operator<=>(const Key&) const = default;
    };

    struct Entry {
        coap::Message response;
        Uptime staleAt{};

        /// With the Max-Age that is left.
        [[nodiscard]] coap::Message aged(Uptime now) const;
    };

    /// A stale one too, which its ETag may revive.
    const Entry* find(const Key& key);
    void store(const Key& key, const coap::Message& response, Uptime now);
    void forget(const std::string& resource);

private:
    struct Slot {
        Entry entry;
        std::list<Key>::iterator use;
        std::size_t size = 0;
    };
    using Slots = std::map<Key, Slot>;

    Slots::iterator erase(Slots::iterator slot);

    Slots m_slots;
    std::list<Key> m_byUse; ///< Least recent first.
    std::size_t m_bytes = 0;
};

} // namespace meshdeck::proxy
