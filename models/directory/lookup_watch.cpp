#include "models/directory/lookup_watch.h"

#include "models/directory/replica.h"

namespace meshdeck::directory {

LookupWatch::LookupWatch(const DirectoryContext& context, const keyring::ServerRoute& route, Hooks hooks)
    : m_context(context), m_hooks(std::move(hooks)), m_session(context.client, context.keyring, route),
      m_bell(context.client, context.keyring, asking(route, {"page=0", "count=1"}), {.longestPause = 10s},
             {.onValue = [](const coap::Message&, Now) {},
              .onProblem = [](const QString&, Now) {},
              .onRejected = m_hooks.onRejected,
              .intercept =
                  [this](const coap::Message& response, Now now) {
                      ring(response, now);
                      return false;
                  }})
{
}

/// The observation of the whole gets a moment to tell the same news.
void LookupWatch::ring(const coap::Message& response, Now now)
{
    if (coap::isSuccess(response.code) && !m_bell.isRegistering() && (!m_whole || m_heardAt + 20ms < now.running))
        refreshBy(now.running + (m_whole ? 500ms : 100ms));
}

void LookupWatch::refreshBy(Uptime time)
{
    m_refreshAt = earliest(m_refreshAt, time);
}

void LookupWatch::fetch(Now now)
{
    m_transfer = std::make_unique<exchange::Transfer>(
        m_session, coap::Message{.code = coap::Code::Get}, maxLookupSize,
        [this](const Result<coap::Message>& response, Now then) {
            const std::unique_ptr<exchange::Transfer> done = std::move(m_transfer);
            refreshBy(then.running + 10s);
            if (response) {
                m_hooks.onValue(*response, then);
            } else {
                m_session.startAfresh();
                m_hooks.onProblem(response.error().message, then);
            }
            if (response && response->payload.size() <= 1024) // It may only have been away.
                m_observeAt = then.running;
        });
    m_transfer->start(now);
}

Deadline LookupWatch::advance(Now now)
{
    const auto takeIfDue = [now](Deadline& time) {
        const bool isDue = time && *time <= now.running;
        if (isDue)
            time.reset();
        return isDue;
    };
    if (takeIfDue(m_observeAt)) {
        Hooks hooks = m_hooks;
        hooks.intercept = [this](const coap::Message&, Now then) {
            m_heardAt = then.running;
            m_refreshAt.reset();
            return false;
        };
        hooks.onProblem = [this](const QString& why, Now then) {
            m_giveUpAt.reset();
            m_hooks.onProblem(why, then);
        };
        m_whole.emplace(m_context.client, m_context.keyring, m_session.route(),
                        exchange::Subscription::Options{.maxBody = maxLookupSize, .longestPause = 10s}, hooks);
    }
    if (m_whole && !m_whole->isRegistering())
        m_giveUpAt.reset();
    if (takeIfDue(m_giveUpAt)) {
        m_whole.reset();
        m_observeAt = now.running + 10min;
        m_refreshAt = now.running;
    }
    if (!m_transfer && takeIfDue(m_refreshAt)) {
        if (m_whole)
            m_whole->registerBy(now.running);
        else
            fetch(now);
    }
    Deadline next = m_bell.advance(now);
    if (m_whole) {
        next = earliest(next, m_whole->advance(now));
        if (m_whole->isRegistering() && !m_giveUpAt)
            m_giveUpAt = now.running + 4s;
    }
    return earliest(earliest(next, m_transfer ? Deadline() : m_refreshAt), earliest(m_observeAt, m_giveUpAt));
}

} // namespace meshdeck::directory
