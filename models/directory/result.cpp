#include "models/directory/result.h"

#include "models/protocol/coap/block.h"

namespace meshdeck::directory {

namespace {

/// Writes a page of links, and a digest of what does not change with time.
class PageWriter {
public:
    PageWriter(const LookupQuery& query, bool tellsAges, Now now) : m_query(query), m_tellsAges(tellsAges), m_now(now)
    {
    }

    [[nodiscard]] bool wantsMore() const
    {
        return m_seen < m_query.skip + m_query.count.value_or(1ULL << 40) && text.size() <= LookupResult::maxSize;
    }

    void add(coap::Link link, Deadline renewedAt)
    {
        if (!wantsMore() || m_seen++ < m_query.skip)
            return;
        if (m_query.kind == LookupQuery::Kind::Endpoints && !m_tellsAges)
            std::erase_if(link.attributes,
                          [](const coap::Link::Attribute& attribute) { return attribute.name == "lt"; });
        const std::size_t start = text.size();
        coap::appendLink(text, link);
        digest = digest * 0x9E3779B97F4A7C15 + fingerprint(asBytes(text).subspan(start));
        if (renewedAt && m_tellsAges) {
            text += ";lt-age=" +
                    std::to_string(std::chrono::floor<Seconds>(std::max(m_now.running - *renewedAt, 0ms)).count());
            digest += static_cast<std::uint64_t>(renewedAt->count());
            hasAges = true;
        }
    }

    std::string text;
    std::uint64_t digest = 1;
    bool hasAges = false;

private:
    const LookupQuery& m_query;
    bool m_tellsAges;
    Now m_now;
    std::uint64_t m_seen = 0;
};

struct Match {
    coap::Link link;
    Deadline renewedAt;
};

/// An endpoint shows once, as it was renewed last, and so does a link that several directories have.
std::vector<Match> merged(std::vector<Match> own, const LookupQuery& query,
                          const std::vector<Upstream::Shared>& answers, Now now)
{
    for (const Upstream::Shared& answer : answers) {
        for (coap::Link link : answer->links) {
            const auto age =
                query.kind == LookupQuery::Kind::Endpoints ? numberIn(link.valueOf("lt-age")) : std::nullopt;
            const Deadline renewedAt = age ? answer->madeAt - Seconds(*age & 0xFFFFFFFF) : Deadline();
            if (age)
                std::erase_if(link.attributes,
                              [](const coap::Link::Attribute& attribute) { return attribute.name == "lt-age"; });
            if (!renewedAt ||
                *renewedAt + Seconds(numberIn(link.valueOf("lt")).value_or(0xFFFFFFFF) & 0xFFFFFFFF) > now.running)
                own.push_back({std::move(link), renewedAt});
        }
    }
    std::vector<Match> kept;
    std::map<std::string, std::size_t> positions;
    for (Match& match : own) {
        std::string key;
        if (query.kind == LookupQuery::Kind::Endpoints) {
            key = std::string(match.link.valueOf("d")).append("\n").append(match.link.valueOf("ep"));
        } else {
            coap::Link plain = match.link;
            std::erase_if(plain.attributes,
                          [](const coap::Link::Attribute& attribute) { return attribute.name == "provenance"; });
            coap::appendLink(key, plain);
        }
        if (const auto [position, isNew] = positions.emplace(key, kept.size()); isNew)
            kept.push_back(std::move(match));
        else if (match.renewedAt > kept[position->second].renewedAt.value_or(Uptime::min()) + 1s)
            kept[position->second] = std::move(match);
    }
    return kept;
}

} // namespace

Result<LookupResult> LookupResult::of(const LookupQuery& query, const RegistrationStore& store,
                                      const std::vector<Upstream::Shared>& answers, bool tellsAges, Now now)
{
    constexpr std::size_t maxMerged = 200'000;
    LookupResult result;
    PageWriter page(query, tellsAges, now);
    std::vector<Match> own;
    Uptime staleAt = now.running + 60s;
    store.visit(query, [&](const Registration& entry) {
        result.work += 1 + entry.linkCount;
        const Deadline renewedAt =
            query.kind == LookupQuery::Kind::Endpoints && entry.lifetime > 0s ? entry.renewedAt : Deadline();
        for (coap::Link& link : query.matchesIn(entry)) {
            staleAt = std::min(staleAt, entry.expiresAt);
            if (answers.empty())
                page.add(std::move(link), renewedAt);
            else
                own.push_back({std::move(link), renewedAt});
        }
        return page.wantsMore() && own.size() <= maxMerged;
    });
    const bool isCut = own.size() > maxMerged;
    for (const Upstream::Shared& answer : answers) {
        staleAt = std::min(staleAt, answer->staleAt);
        result.work += answer->links.size();
    }
    for (Match& match : merged(std::move(own), query, answers, now))
        page.add(std::move(match.link), match.renewedAt);
    if (isCut || page.text.size() > maxSize)
        return fail(ErrorCode::Limit, Text::tr("The result is too large. Add filters, or use page and count."));

    std::string etag = coap::etagOf(asBytes(std::to_string(page.digest))).substr(0, 6);
    if (const auto second = std::chrono::floor<Seconds>(now.running).count(); page.hasAges)
        etag += {static_cast<char>(second >> 8), static_cast<char>(second)};
    result.body = std::make_shared<const exchange::Block2Cache::Body>(
        std::move(page.text), etag, std::chrono::floor<Seconds>(std::max(staleAt - now.running, 0ms)));
    return result;
}

std::optional<Seconds> LookupResult::validityOf(std::string_view etag) const
{
    if (!etag.starts_with(digest()) || etag.size() != body->etag.size())
        return std::nullopt;
    const Seconds age((readBigEndian(asBytes(body->etag).subspan(6)) - readBigEndian(asBytes(etag).subspan(6))) &
                      0xFFFF);
    return age < 60s ? std::optional(std::min(body->maxAge, 60s - age)) : std::nullopt;
}

} // namespace meshdeck::directory
