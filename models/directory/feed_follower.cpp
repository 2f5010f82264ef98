#include "models/directory/feed_follower.h"

namespace meshdeck::directory {

FeedFollower::FeedFollower(const DirectoryContext& context, Replica& copy, const keyring::ServerRoute& feed,
                           std::vector<std::string> filters)
    : m_replica(copy), m_filters(std::move(filters)),
      m_subscription(context.client, context.keyring, feed, {.longestPause = 4s},
                     {.onValue = std::bind_front(&FeedFollower::takeHead, this),
                      .onProblem =
                          [this](const QString& why, Now) {
                              m_transfer.reset();
                              m_isBehind = false;
                              m_replica.problem = why;
                          },
                      .onRejected = [](const QString&, Now) {}})
{
}

void FeedFollower::takeHead(const coap::Message& head, Now now)
{
    // An upstream that has started again has forgotten its observers. Asking costs two small datagrams.
    m_subscription.registerBy(now.running + 3s);
    const Links links = linksIn(head).value_or(Links());
    if (links.empty() || links.front().valueOf("cursor") != m_cursor) {
        m_isBehind = true;
        m_replica.noteNews(now);
    } else if (!m_transfer) {
        m_replica.noteCurrent(now);
    }
}

Deadline FeedFollower::advance(Now now)
{
    if (!m_transfer && m_isBehind) {
        m_isBehind = false;
        coap::Message request{.code = coap::Code::Get};
        for (const std::string& filter : m_filters)
            request.add(coap::OptionNumber::UriQuery, filter);
        m_askedAt = now.running;
        m_transfer = std::make_unique<exchange::Transfer>(
            m_subscription.session, request.add(coap::OptionNumber::UriQuery, "since=" + m_cursor), 1 << 20,
            std::bind_front(&FeedFollower::takePage, this));
        m_transfer->start(now);
    }
    return m_subscription.advance(now);
}

void FeedFollower::takePage(const Result<coap::Message>& response, Now now)
{
    const std::unique_ptr<exchange::Transfer> done = std::move(m_transfer);
    const auto page = linksIn(response);
    if (!page || page->empty() || page->front().valueOf("cursor").size() > 64) {
        m_subscription.retry(page ? Text::tr("Its change feed has no cursor.") : page.error().message, now);
        return;
    }
    const coap::Link& head = page->front();
    if (head.find("reset")) {
        m_isInRound = true;
        m_replica.beginRound();
    }
    apply(*page, now);
    m_cursor = head.valueOf("cursor");
    if (head.find("more")) {
        m_isBehind = true;
        return;
    }
    if (m_isInRound) {
        m_isInRound = false;
        m_replica.endRound();
    }
    m_replica.noteCurrent(now);
}

/// A registration's target is a path, and each of its links after it has a URI.
void FeedFollower::apply(const Links& page, Now now)
{
    const std::string from = m_subscription.session.route().target.toString().toStdString();
    const auto isEndpoint = [](const coap::Link& link) { return link.target.starts_with("/rd/"); };
    for (auto link = std::next(page.begin()); link != page.end();) {
        const auto end = std::find_if(std::next(link), page.end(), isEndpoint);
        Registration entry = entryFrom(*link, from);
        if (const auto age = numberIn(link->valueOf("age-ms"))) {
            // From when it was asked for, so that it never lives longer here than there.
            entry.renewedAt = std::min(m_askedAt, now.running) - Duration(std::min<std::uint64_t>(*age, 1ULL << 43));
            entry.expiresAt = entry.renewedAt + entry.lifetime;
            entry.setLinks({std::next(link), end});
            m_replica.put(std::move(entry));
        } else {
            m_replica.remove(entry.location);
        }
        link = end;
    }
}

} // namespace meshdeck::directory
