#include "models/directory/term_index.h"

namespace meshdeck::directory {

namespace {

std::vector<std::string> termsOf(const Registration& entry)
{
    std::vector<std::string> terms;
    Links links = entry.links();
    links.push_back(entry.endpointLink());
    for (const coap::Link& link : links) {
        terms.push_back("href=" + link.target);
        for (const coap::Link::Attribute& attribute : link.attributes) {
            for (const std::string_view word : coap::wordsOf(attribute))
                terms.push_back((attribute.name + '=').append(word));
        }
    }
    std::ranges::sort(terms);
    terms.erase(std::ranges::unique(terms).begin(), terms.end());
    return terms;
}

} // namespace

void TermIndex::add(const Registration& entry)
{
    for (const std::string& term : termsOf(entry)) {
        auto& ids = m_terms[term];
        ids.insert(std::ranges::lower_bound(ids, entry.id), entry.id);
    }
}

void TermIndex::remove(const Registration& entry)
{
    for (const std::string& term : termsOf(entry)) {
        const auto found = m_terms.find(term);
        found->second.erase(std::ranges::lower_bound(found->second, entry.id));
        if (found->second.empty())
            m_terms.erase(found);
    }
}

std::optional<std::vector<std::uint64_t>> TermIndex::candidates(const std::vector<coap::LinkFilter>& filters) const
{
    for (std::size_t budget = 16; !filters.empty(); budget *= 4) {
        for (const coap::LinkFilter& filter : filters) {
            const std::string key = filter.name + '=' + filter.pattern;
            std::vector<std::uint64_t> ids;
            bool fits = true;
            for (auto term = m_terms.lower_bound(key);
                 fits && term != m_terms.end() && (filter.isPrefix ? term->first.starts_with(key) : term->first == key);
                 ++term) {
                fits = ids.size() + term->second.size() <= budget;
                if (fits)
                    ids.insert(ids.end(), term->second.begin(), term->second.end());
            }
            if (!fits)
                continue;
            if (filter.isPrefix)
                std::ranges::sort(ids);
            ids.erase(std::ranges::unique(ids).begin(), ids.end());
            return ids;
        }
    }
    return std::nullopt;
}

} // namespace meshdeck::directory
