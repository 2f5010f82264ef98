#include "models/query/query.h"

#include "models/query/scan.h"

#include <cmath>

namespace meshdeck::query {
namespace {

/// Carries enough of a device for most comparisons, so that sorting does not chase pointers.
struct Candidate {
    std::optional<std::int64_t> key;
    Eui64 eid;
    const fleet::Device* device = nullptr;
};

/// Collects the matching devices from one bound to another, and counts the others. Without a bound it is open at that
/// end. It has its own copies of the filter and the order, since those keep notes.
class Window {
public:
    explicit Window(const DeviceQuery& query) : m_query(&query), m_filter(query.filter), m_by(query.sort->type.order) {}

    [[nodiscard]] bool selects(const fleet::Device& device) const
    {
        return (!m_query->after || device.eid > *m_query->after) &&
               (m_query->among.empty() || std::ranges::binary_search(m_query->among, device.eid)) &&
               m_filter.matches(device);
    }

    [[nodiscard]] Candidate candidateOf(const fleet::Device& device) const
    {
        return {m_by.key(device), device.eid, &device};
    }

    [[nodiscard]] auto ordering() const
    {
        return [this](const Candidate& a, const Candidate& b) { return isBefore(a, b); };
    }

    void prefetch(const fleet::Device& device) const
    {
        if (m_filter.readsDescription() || m_query->sort->type.readsDescription)
            device.description.prefetch();
    }

    void add(const fleet::Device& device)
    {
        if (!selects(device))
            return;
        if (m_query->limit == 0) { // Only the count is wanted.
            ++after;
            return;
        }
        const Candidate candidate = candidateOf(device);
        if (highest && isBefore(*highest, candidate))
            ++after;
        else if (lowest && isBefore(candidate, *lowest))
            ++before;
        else
            inside.push_back(candidate);
    }

    void fill(const fleet::DeviceTable& table)
    {
        for (const Window& part : scanInParts(table, *this)) {
            before += part.before;
            after += part.after;
            inside.insert(inside.end(), part.inside.begin(), part.inside.end());
        }
    }

    std::optional<Candidate> lowest;
    std::optional<Candidate> highest;
    std::vector<Candidate> inside;
    std::size_t before = 0;
    std::size_t after = 0;

private:
    [[nodiscard]] bool isBefore(const Candidate& a, const Candidate& b) const
    {
        if (a.key.has_value() != b.key.has_value())
            return a.key.has_value();
        std::weak_ordering order = a.key <=> b.key;
        if (order == 0 && a.key && m_by.compare)
            order = m_by.compare(*a.device, *b.device);
        if (order == 0)
            return a.eid < b.eid;
        return (order < 0) != m_query->descending;
    }

    const DeviceQuery* m_query;
    Filter m_filter;
    Ordering m_by;
};

/// Floyd and Rivest's selection: a sample tells between which two devices the range almost surely lies. One pass then
/// compares each device with those, and only the few between them are sorted.
class RangeSelection {
public:
    RangeSelection(const fleet::DeviceTable& table, const DeviceQuery& query)
        : m_table(table), m_query(query), m_end(query.offset + std::min(query.limit, table.size()))
    {
    }

    [[nodiscard]] QueryResult run() const
    {
        Window window = guessWindow();
        window.fill(m_table);
        const bool endsTooSoon = window.highest && window.before + window.inside.size() < m_end;
        if (window.before > m_query.offset || endsTooSoon) {
            window = Window(m_query);
            window.fill(m_table);
        }
        return rangeIn(window);
    }

private:
    [[nodiscard]] Window guessWindow() const
    {
        Window window(m_query);
        const auto stride = static_cast<fleet::Slot>(std::sqrt(m_table.slotCount()) / 8);
        if (stride < 2 || m_query.limit == 0)
            return window;
        std::vector<Candidate> sample;
        for (fleet::Slot start = 0; start + stride <= m_table.slotCount(); start += stride) {
            // Not the first of each stride, since an inventory can repeat itself.
            const auto offset = static_cast<fleet::Slot>((start * 0x9E3779B97F4A7C15ULL >> 32) % stride);
            if (const fleet::Device* device = m_table.at(start + offset); device && window.selects(*device))
                sample.push_back(window.candidateOf(*device));
        }
        const auto ranked = [&](std::size_t rank) {
            std::ranges::nth_element(sample, sample.begin() + static_cast<std::ptrdiff_t>(rank), window.ordering());
            return sample[rank];
        };
        const auto marginOf = [](std::size_t rank) { return 6 + static_cast<std::size_t>(3 * std::sqrt(rank)); };
        const std::size_t first = m_query.offset / stride;
        const std::size_t last = m_end / stride;
        if (first >= marginOf(first) && first - marginOf(first) < sample.size())
            window.lowest = ranked(first - marginOf(first));
        if (last + marginOf(last) < sample.size())
            window.highest = ranked(last + marginOf(last));
        return window;
    }

    [[nodiscard]] QueryResult rangeIn(Window& window) const
    {
        std::vector<Candidate>& inside = window.inside;
        const auto positionOf = [&](std::size_t rank) {
            return inside.begin() + static_cast<std::ptrdiff_t>(std::min(rank - window.before, inside.size()));
        };
        const auto first = positionOf(m_query.offset);
        const auto last = positionOf(m_end);
        std::nth_element(inside.begin(), last, inside.end(), window.ordering());
        std::nth_element(inside.begin(), first, last, window.ordering());
        std::sort(first, last, window.ordering());

        QueryResult page{window.before + inside.size() + window.after};
        for (auto candidate = first; candidate != last; ++candidate)
            page.devices.push_back(candidate->device);
        return page;
    }

    const fleet::DeviceTable& m_table;
    const DeviceQuery& m_query;
    std::size_t m_end; ///< The rank after the range.
};

} // namespace

QueryResult select(const fleet::DeviceTable& table, const DeviceQuery& query)
{
    return RangeSelection(table, query).run();
}

} // namespace meshdeck::query
