#include "models/directory/change_feed.h"

namespace meshdeck::directory {

ChangeFeed::ChangeFeed(RegistrationStore& store, std::uint64_t epoch) : m_store(store), m_epoch(epoch & 0xFFFFFFFF)
{
    store.ownListeners.emplace_back(std::bind_front(&ChangeFeed::note, this));
}

void ChangeFeed::note(std::uint64_t id)
{
    constexpr std::size_t maxRemoved = 100'000;
    m_changes.erase(std::exchange(m_numbers[id], ++m_last));
    m_changes[m_last] = id;
    if (m_numbers.size() <= m_store.countFrom(0) + maxRemoved)
        return;
    // The removals are forgotten, so every replica must start over.
    absl::erase_if(m_changes, [this](const auto& change) { return !m_store.find(change.second); });
    absl::erase_if(m_numbers, [this](const auto& number) { return !m_store.find(number.first); });
    ++m_epoch;
}

std::string ChangeFeed::headOf(std::uint64_t number, bool isReset, bool hasMore) const
{
    return "<>;cursor=" + std::to_string(m_epoch) + '.' + std::to_string(number) + (isReset ? ";reset" : "") +
           (hasMore ? ";more" : "");
}

std::string ChangeFeed::since(std::string_view cursor, const LookupQuery& query, Now now) const
{
    constexpr std::size_t pageSize = 64 << 10;
    const std::string prefix = std::to_string(m_epoch) + '.';
    const auto known = cursor.starts_with(prefix) ? numberIn(cursor.substr(prefix.size())) : std::nullopt;
    std::string page;
    auto change = m_changes.upper_bound(known.value_or(0));
    for (; change != m_changes.end() && page.size() < pageSize; ++change) {
        const Registration* entry = m_store.find(change->second);
        Links endpoint = entry && !entry->isExpired && entry->link == 0 ? query.matchesIn(*entry) : Links();
        if (!entry || endpoint.empty()) {
            coap::appendLink(page, {locationOf(change->second), {{"gone"}}});
            continue;
        }
        endpoint.front().attributes.push_back({"age-ms", std::to_string((now.running - entry->renewedAt).count())});
        coap::appendLink(page, endpoint.front());
        if (!entry->resolved.empty())
            page.append(",").append(entry->resolved);
    }
    const bool hasMore = change != m_changes.end();
    return headOf(hasMore ? change->first - 1 : m_last, !known, hasMore) + (page.empty() ? "" : ",") + page;
}

} // namespace meshdeck::directory
