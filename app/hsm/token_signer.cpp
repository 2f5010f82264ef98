#include "app/hsm/token_signer.h"

#include "models/protocol/coap/message.h"
#include "models/protocol/csmp/signing.h"

#include <deque>

namespace meshdeck::hsm {

/// What the signer shares with its thread.
class TokenSigner::Queue {
public:
    struct Unsigned {
        csmp::PrivateKey key;
        Datagram datagram;
        std::size_t payloadStart = 0;
        QDeadlineTimer staleAt;
    };

    void work(net::SideThread::Link& link, const Post& post, const Send& send)
    {
        Tokens tokens;
        while (!link.isStopping()) {
            std::unique_lock lock(mutex);
            std::deque<Unsigned>& waiting = requests.empty() ? answers : requests;
            if (!tasks.empty()) {
                const Task task = takeFirst(tasks);
                const std::function<void()> then = timed(lock, [&] { return task(tokens); });
                lock.unlock();
                link.tell([&] { post(then); });
            } else if (nextCheck.hasExpired()) {
                checkKeys(lock, tokens);
            } else if (!waiting.empty()) {
                std::optional<Datagram> datagram = sign(lock, tokens, takeFirst(waiting));
                lock.unlock();
                if (datagram)
                    link.tell([&] { post(std::bind_front(send, std::move(*datagram))); });
            } else {
                lock.unlock();
                link.sleep(1s);
            }
        }
    }

    void drop()
    {
        ++dropped;
        calmAt.setRemainingTime(calmTime);
    }

    std::mutex mutex;
    std::deque<Task> tasks;
    std::deque<Unsigned> requests;
    std::deque<Unsigned> answers;
    std::vector<csmp::PrivateKey> watched;
    QDeadlineTimer nextCheck;
    QDeadlineTimer hangsAt{QDeadlineTimer::Forever};
    QDeadlineTimer calmAt;
    std::optional<QString> failure;
    std::uint64_t dropped = 0;

private:
    template <typename Item>
    static Item takeFirst(std::deque<Item>& items)
    {
        Item first = std::move(items.front());
        items.pop_front();
        return first;
    }

    /// Calls a token without the lock.
    template <typename Call>
    std::invoke_result_t<Call> timed(std::unique_lock<std::mutex>& lock, Call call)
    {
        hangsAt.setRemainingTime(slowCall);
        lock.unlock();
        auto result = call();
        lock.lock();
        if (hangsAt.hasExpired())
            calmAt.setRemainingTime(calmTime);
        hangsAt = QDeadlineTimer::Forever;
        return result;
    }

    void checkKeys(std::unique_lock<std::mutex>& lock, Tokens& tokens)
    {
        nextCheck.setRemainingTime(checkInterval);
        std::optional<QString> found;
        for (const csmp::PrivateKey& key : std::vector(watched)) {
            if (const Result<> checked = timed(lock, [&] { return tokens.check(key); }); !checked)
                found = checked.error().message;
        }
        failure = found;
        // However slow the token is, datagrams get their turn.
        if (nextCheck.hasExpired())
            nextCheck.setRemainingTime(checkInterval);
    }

    std::optional<Datagram> sign(std::unique_lock<std::mutex>& lock, Tokens& tokens, Unsigned next)
    {
        if (next.staleAt.hasExpired()) {
            drop();
            return std::nullopt;
        }
        const ByteView payload = ByteView(next.datagram.bytes).subspan(next.payloadStart);
        const Result<Bytes> signature = timed(lock, [&] { return tokens.sign(next.key, payload); });
        if (!signature) {
            failure = signature.error().message;
            ++dropped;
            return std::nullopt;
        }
        if (next.staleAt.hasExpired()) {
            drop();
            return std::nullopt;
        }
        append(next.datagram.bytes, csmp::signatureTlvOf(*signature));
        return std::move(next.datagram);
    }
};

TokenSigner::TokenSigner(Post post, Send send)
    : m_queue(std::make_shared<Queue>()),
      m_thread("token", [queue = m_queue, post = std::move(post), send = std::move(send)](net::SideThread::Link& link) {
          queue->work(link, post, send);
      })
{
}

void TokenSigner::submit(const csmp::PrivateKey& key, Datagram datagram, std::size_t payloadStart)
{
    const bool isRequest = coap::isRequest(static_cast<coap::Code>(datagram.bytes.at(1)));
    const std::scoped_lock lock(m_queue->mutex);
    std::deque<Queue::Unsigned>& waiting = isRequest ? m_queue->requests : m_queue->answers;
    if (waiting.size() >= maxWaiting) {
        waiting.pop_front();
        m_queue->drop();
    }
    waiting.push_back({key, std::move(datagram), payloadStart,
                       QDeadlineTimer(isRequest ? longestWaitOfRequest : longestWaitOfAnswer)});
    m_thread.wake();
}

Result<> TokenSigner::run(Task task)
{
    const std::scoped_lock lock(m_queue->mutex);
    if (m_queue->hangsAt.hasExpired())
        return fail(ErrorCode::Unavailable, Text::tr("The token does not answer."));
    m_queue->tasks.push_back(std::move(task));
    m_thread.wake();
    return {};
}

void TokenSigner::watch(std::vector<csmp::PrivateKey> keys)
{
    const std::scoped_lock lock(m_queue->mutex);
    m_queue->watched = std::move(keys);
}

std::optional<QString> TokenSigner::problem() const
{
    const std::scoped_lock lock(m_queue->mutex);
    if (m_queue->watched.empty())
        return std::nullopt;
    if (m_queue->hangsAt.hasExpired())
        return Text::tr("The token does not answer.");
    if (m_queue->failure || m_queue->calmAt.hasExpired())
        return m_queue->failure;
    return Text::tr("The token signs too slowly.");
}

std::uint64_t TokenSigner::takeDropped()
{
    const std::scoped_lock lock(m_queue->mutex);
    return std::exchange(m_queue->dropped, 0);
}

} // namespace meshdeck::hsm
