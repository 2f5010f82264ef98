#include "app/net/standby_reader.h"

#include <poll.h>
#include <sys/eventfd.h>

namespace meshdeck::net {
namespace {

constexpr std::size_t datagramsInRound = 256;
/// Linux's default buffer holds about 250 small datagrams, so this is enough for 20,000 a second.
constexpr Duration patience = 5ms;

std::size_t footprintOf(const Datagram& datagram)
{
    return datagram.bytes.size() + 128;
}

} // namespace

StandbyReader::StandbyReader(EventLoop& loop, UdpSocket& socket, Hooks hooks)
    : m_loop(loop), m_socket(socket), m_hooks(std::move(hooks)), m_hasWaiting(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)),
      m_stop(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)), m_thread([this] { standBy(); })
{
    pthread_setname_np(m_thread.native_handle(), "standby-reader");
    m_loop.watch(m_socket.descriptor(), [this] { read(); });
    m_loop.watch(m_hasWaiting.get(), [this] { read(); });
}

StandbyReader::~StandbyReader()
{
    m_loop.unwatch(m_socket.descriptor());
    m_loop.unwatch(m_hasWaiting.get());
    eventfd_write(m_stop.get(), 1);
    m_thread.join();
}

Duration StandbyReader::lag() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_waiting.empty())
        return 0s;
    return std::chrono::ceil<Duration>(std::chrono::steady_clock::now() - m_waiting.front().since);
}

void StandbyReader::setAside()
{
    const auto keep = [this, now = std::chrono::steady_clock::now()](Datagram& datagram) {
        if (m_waiting.empty())
            eventfd_write(m_hasWaiting.get(), 1);
        m_waitingBytes += footprintOf(datagram);
        m_waiting.push_back({datagram, now});
    };
    for (std::size_t count = datagramsInRound; count >= datagramsInRound && m_waitingBytes < maxWaitingBytes;)
        count = m_socket.receive(datagramsInRound, keep);
}

void StandbyReader::read()
{
    const std::scoped_lock lock(m_mutex);
    ++m_rounds;
    if (m_waiting.empty()) {
        m_socket.receive(datagramsInRound, m_hooks.take);
    } else {
        setAside(); // They go behind those that wait already.
        for (std::size_t count = 0; count < datagramsInRound && !m_waiting.empty(); ++count) {
            m_waitingBytes -= footprintOf(m_waiting.front().datagram);
            m_hooks.take(m_waiting.front().datagram);
            m_waiting.pop_front();
        }
        if (eventfd_t signals = 0; m_waiting.empty())
            eventfd_read(m_hasWaiting.get(), &signals);
    }
    m_hooks.onDropped(m_socket.takeOverflow());
}

void StandbyReader::standBy()
{
    std::array<pollfd, 2> sources{{{m_stop.get(), POLLIN}, {m_socket.descriptor(), POLLIN}}};
    while (sources[0].revents == 0) {
        poll(sources.data(), sources.size(), -1);
        const std::uint64_t rounds = m_rounds;
        poll(sources.data(), 1, static_cast<int>(patience.count()));
        if (m_rounds != rounds)
            continue;
        const std::scoped_lock lock(m_mutex);
        setAside();
    }
}

} // namespace meshdeck::net
