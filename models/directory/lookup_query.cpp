#include "models/directory/lookup_query.h"

#include "models/base/text.h"

namespace meshdeck::directory {

Result<LookupQuery> LookupQuery::parse(Kind kind, const std::vector<std::string_view>& arguments)
{
    constexpr std::size_t maxFilters = 16;
    LookupQuery query{kind};
    std::optional<std::uint64_t> page;
    for (const std::string_view argument : arguments) {
        const coap::LinkFilter filter = coap::LinkFilter::parse(argument);
        if (filter.name == "page" || filter.name == "count") {
            std::optional<std::uint64_t>& number = filter.name == "page" ? page : query.count;
            const bool isRepeated = number.has_value();
            number = numberIn(filter.pattern);
            if (isRepeated || !number || *number > 0xFFFFFFFF || filter.isPrefix)
                return fail(Text::tr("%1 must be given once, as a whole number.").arg(toText(filter.name)));
        } else if (filter.name == "lt-age") {
            query.asksForAges = true;
        } else if (!argument.empty()) {
            query.filters.push_back(filter);
        }
    }
    if (page && !query.count)
        return fail(Text::tr("page needs count."));
    if (query.filters.size() > maxFilters)
        return fail(ErrorCode::Limit, Text::tr("A lookup has at most %1 filters.").arg(maxFilters));
    query.skip = page.value_or(0) * query.count.value_or(0);
    std::ranges::sort(query.filters);
    return query;
}

bool LookupQuery::isLocal() const
{
    return std::ranges::any_of(filters, [](const coap::LinkFilter& filter) {
        return (filter.name == "href" || filter.name == "provenance") && filter.pattern.starts_with('/');
    });
}

bool LookupQuery::implies(const std::vector<coap::LinkFilter>& others) const
{
    return std::ranges::all_of(others, [this](const coap::LinkFilter& wide) {
        return std::ranges::any_of(filters, [&](const coap::LinkFilter& own) {
            return own.name == wide.name && wide.accepts(own.pattern) && (wide.isPrefix || !own.isPrefix);
        });
    });
}

Links LookupQuery::matchesIn(const Registration& entry) const
{
    if (entry.link != 0 && entry.link != link)
        return {};
    coap::Link endpoint = entry.endpointLink();
    std::vector<const coap::LinkFilter*> open;
    for (const coap::LinkFilter& filter : filters) {
        if (!filter.matches(endpoint))
            open.push_back(&filter);
    }
    Links links = kind == Kind::Resources || !open.empty() ? entry.links() : Links();
    if (kind == Kind::Resources) {
        std::erase_if(links, [&](const coap::Link& each) {
            return !std::ranges::all_of(open, [&](const auto* filter) { return filter->matches(each); });
        });
        return links;
    }
    const auto holdsForALink = [&](const auto* filter) {
        return std::ranges::any_of(links, [&](const coap::Link& each) { return filter->matches(each); });
    };
    return std::ranges::all_of(open, holdsForALink) ? Links{std::move(endpoint)} : Links();
}

std::string argumentOf(const coap::LinkFilter& filter)
{
    return filter.name + '=' + filter.pattern + (filter.isPrefix ? "*" : "");
}

} // namespace meshdeck::directory
