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

QStringView textOf(const fleet::Device& device, SortKey sort)
{
    switch (sort) {
    case SortKey::Name: return device.name;
    case SortKey::Serial: return device.serial;
    case SortKey::Labels: return device.labels.isEmpty() ? QStringView() : device.labels.front();
    case SortKey::Model: return device.runs().model;
    case SortKey::Firmware: return device.runs().firmware;
    default: return {};
    }
}

/// Keeps the order of unsigned values.
std::int64_t toSigned(std::uint64_t value)
{
    return static_cast<std::int64_t>(value ^ (std::uint64_t{1} << 63));
}

std::optional<std::int64_t> keyOf(const fleet::Device& device, SortKey sort)
{
    const auto ifHeard = [&](std::int64_t key) { return device.wasHeard() ? std::optional(key) : std::nullopt; };
    switch (sort) {
    case SortKey::Eid: return toSigned(device.eid.value);
    case SortKey::State: return std::array{2, 1, 3, 0}[static_cast<std::size_t>(device.state)]; // Trouble first.
    case SortKey::Address: return ifHeard(toSigned(readBigEndian(ByteView(device.endpoint.address.bytes).first(8))));
    case SortKey::LastSeen: return ifHeard(-unixMillis(device.lastSeen));
    case SortKey::Pan: return device.link.pan;
    case SortKey::Hops: return device.link.hops;
    case SortKey::Rssi: return device.link.rssi;
    default: return textOf(device, sort).isEmpty() ? std::nullopt : std::optional(0);
    }
}

/// Orders the few distinct products once, and gives each candidate its product's rank.
void rankByProduct(std::vector<Candidate>& candidates, SortKey sort)
{
    const auto before = [](QStringView a, QStringView b) { return naturalCompare(a, b) < 0; };
    std::map<QStringView, std::int64_t, decltype(before)> ranks;
    absl::flat_hash_map<const fleet::Product*, const std::int64_t*> rankOf;
    for (const Candidate& candidate : candidates) {
        if (const auto [entry, isNew] = rankOf.try_emplace(candidate.device->product.get()); isNew)
            entry->second = &ranks[textOf(*candidate.device, sort)];
    }
    for (std::int64_t next = 0; auto& [text, rank] : ranks)
        rank = next++;
    for (Candidate& candidate : candidates)
        candidate.key = *rankOf[candidate.device->product.get()];
}

std::weak_ordering compareInFull(const fleet::Device& a, const fleet::Device& b, SortKey sort)
{
    switch (sort) {
    case SortKey::Address: return a.endpoint.address <=> b.endpoint.address;
    case SortKey::Name:
    case SortKey::Serial:
    case SortKey::Labels: return naturalCompare(textOf(a, sort), textOf(b, sort));
    default: return std::weak_ordering::equivalent;
    }
}

} // namespace

Page select(const fleet::DeviceTable& table, const Query& query)
{
    std::vector<Candidate> candidates;
    candidates.reserve(table.size());
    for (const fleet::Device& device : table.all()) {
        if ((query.after && device.eid <= *query.after) ||
            (!query.among.empty() && !std::ranges::binary_search(query.among, device.eid)) ||
            !query.filter.matches(device))
            continue;
        const auto key = keyOf(device, query.sort);
        candidates.push_back({!key, key.value_or(0), device.eid, &device});
    }
    if (query.sort == SortKey::Model || query.sort == SortKey::Firmware)
        rankByProduct(candidates, query.sort);

    const auto before = [&query](const Candidate& a, const Candidate& b) {
        if (a.lacksValue != b.lacksValue)
            return b.lacksValue;
        std::weak_ordering order = a.key <=> b.key;
        if (order == 0 && !a.lacksValue)
            order = compareInFull(*a.device, *b.device, query.sort);
        if (order == 0)
            return a.eid < b.eid;
        return (order < 0) != query.descending;
    };
    const std::size_t skipped = std::min(query.offset, candidates.size());
    const auto first = candidates.begin() + static_cast<std::ptrdiff_t>(skipped);
    const auto last = first + static_cast<std::ptrdiff_t>(std::min(query.limit, candidates.size() - skipped));
    Page page{candidates.size()};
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
