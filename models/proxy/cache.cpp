#include "models/proxy/cache.h"

namespace meshdeck::proxy {

using coap::OptionNumber;

Cache::Key Cache::Key::of(std::string resource, const coap::Message& request)
{
    coap::Message rest{.code = request.code, .options = request.options, .payload = request.payload};
    std::erase_if(rest.options, [](const coap::Option& option) {
        using enum OptionNumber;
        return !option.isCacheKey() || option.number == ETag || option.number == Observe || option.number == HopLimit;
    });
    return {std::move(resource), rest.encode()};
}

coap::Message Cache::Entry::aged(Uptime now) const
{
    const Seconds left = std::chrono::floor<Seconds>(std::max(staleAt - now, 0ms));
    return coap::Message(response).set(OptionNumber::MaxAge, static_cast<std::uint32_t>(left.count()));
}

const Cache::Entry* Cache::find(const Key& key)
{
    const auto found = m_slots.find(key);
    if (found == m_slots.end())
        return nullptr;
    m_byUse.splice(m_byUse.end(), m_byUse, found->second.use);
    return &found->second.entry;
}

void Cache::store(const Key& key, const coap::Message& response, Uptime now)
{
    // Blocks of two versions of a body must never meet.
    if (const auto block = response.unsignedValue(OptionNumber::Block2)) {
        const auto other = m_slots.lower_bound({key.resource});
        const bool differs = other != m_slots.end() && other->second.entry.response.values(OptionNumber::ETag) !=
                                                           response.values(OptionNumber::ETag);
        if (*block >> 4 == 0 || differs)
            forget(key.resource);
    }
    if (const auto old = m_slots.find(key); old != m_slots.end())
        erase(old);
    if (maxAgeOf(response) == 0s && !response.has(OptionNumber::ETag))
        return;

    constexpr std::size_t overhead = 400;
    const std::size_t size = overhead + 2 * (key.resource.size() + key.variant.size()) + response.encode().size();
    Entry entry{coap::Message(response).remove(OptionNumber::Observe).remove(OptionNumber::Echo),
                now + maxAgeOf(response)};
    m_slots[key] = {std::move(entry), m_byUse.insert(m_byUse.end(), key), size};
    for (m_bytes += size; m_bytes > maxBytes;)
        erase(m_slots.find(m_byUse.front()));
}

void Cache::forget(const std::string& resource)
{
    for (auto slot = m_slots.lower_bound({resource}); slot != m_slots.end() && slot->first.resource == resource;)
        slot = erase(slot);
}

Cache::Slots::iterator Cache::erase(Slots::iterator slot)
{
    m_bytes -= slot->second.size;
    m_byUse.erase(slot->second.use);
    return m_slots.erase(slot);
}

} // namespace meshdeck::proxy
