#include "models/query/query.h"

#include "models/base/text.h"

#include <map>

namespace meshdeck::query {
namespace {

/// Carries enough of a device for most comparisons, so that sorting does not chase pointers.
struct Candidate {
    bool lacksValue = false;
    std::int64_t key = 0;
    Eui64 eid;
    const fleet::Device* device = nullptr;
};

/// Orders the few distinct products once, and gives each candidate its product's rank.
void rankByProduct(std::vector<Candidate>& candidates, QString fleet::Product::* text)
{
    const auto before = [](QStringView a, QStringView b) { return naturalCompare(a, b) < 0; };
    std::map<QStringView, std::int64_t, decltype(before)> ranks;
    absl::flat_hash_map<const fleet::Product*, const std::int64_t*> rankOf;
    for (const Candidate& candidate : candidates) {
        if (const auto [entry, isNew] = rankOf.try_emplace(candidate.device->product.get()); isNew)
            entry->second = &ranks[candidate.device->runs().*text];
    }
    std::int64_t next = 0;
    for (auto& [name, rank] : ranks)
        rank = next++;
    for (Candidate& candidate : candidates)
        candidate.key = *rankOf[candidate.device->product.get()];
}

} // namespace

QueryResult select(const fleet::DeviceTable& table, const DeviceQuery& query)
{
    const Ordering& by = query.sort->type.order;
    std::vector<Candidate> candidates;
    candidates.reserve(table.size());
    for (const fleet::Device& device : table.all()) {
        if ((query.after && device.eid <= *query.after) ||
            (!query.among.empty() && !std::ranges::binary_search(query.among, device.eid)) ||
            !query.filter.matches(device))
            continue;
        const auto key = by.key(device);
        candidates.push_back({!key, key.value_or(0), device.eid, &device});
    }
    if (by.productText)
        rankByProduct(candidates, by.productText);

    const auto before = [&query, &by](const Candidate& a, const Candidate& b) {
        if (a.lacksValue != b.lacksValue)
            return b.lacksValue;
        std::weak_ordering order = a.key <=> b.key;
        if (order == 0 && !a.lacksValue && by.compare)
            order = by.compare(*a.device, *b.device);
        if (order == 0)
            return a.eid < b.eid;
        return (order < 0) != query.descending;
    };
    const std::size_t skipped = std::min(query.offset, candidates.size());
    const auto first = candidates.begin() + static_cast<std::ptrdiff_t>(skipped);
    const auto last = first + static_cast<std::ptrdiff_t>(std::min(query.limit, candidates.size() - skipped));
    QueryResult page{candidates.size()};
    if (first == last)
        return page;
    // Near the top, a heap compares most devices once. They are taken from both ends first, in case they are in order.
    if (const auto count = last - candidates.begin(); 50 * count < std::ssize(candidates)) {
        std::swap_ranges(last, last + count, candidates.end() - count);
        std::partial_sort(candidates.begin(), last, candidates.end(), before);
    } else {
        std::nth_element(candidates.begin(), last, candidates.end(), before);
        std::nth_element(candidates.begin(), first, last, before);
        std::sort(first, last, before);
    }
    for (auto candidate = first; candidate != last; ++candidate)
        page.devices.push_back(candidate->device);
    return page;
}

} // namespace meshdeck::query
