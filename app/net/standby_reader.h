#pragma once

#include "app/net/event_loop.h"
#include "app/net/udp_socket.h"

#include <atomic>
#include <deque>

namespace meshdeck::net {

/// Reads a socket for an event loop. While the loop is busy with something else, a thread of its own moves the
/// datagrams from the kernel's small buffer to a large one, so that none is dropped. Make and destroy it on the loop's
/// thread.
class StandbyReader {
public:
    static constexpr std::size_t maxWaitingBytes = 64 << 20;

    struct Hooks {
        std::function<void(Datagram&)> take;
        std::function<void(std::size_t)> onDropped;
    };

    StandbyReader(EventLoop& loop, UdpSocket& socket, Hooks hooks);
    ~StandbyReader();
    Q_DISABLE_COPY_MOVE(StandbyReader)

    /// How long the oldest datagram has waited here.
    [[nodiscard]] Duration lag() const;

private:
    struct Waiting {
        Datagram datagram;
        std::chrono::steady_clock::time_point since;
    };

    void read();
    void standBy();
    /// With the mutex held.
    void setAside();

    EventLoop& m_loop;
    UdpSocket& m_socket;
    Hooks m_hooks;
    Descriptor m_hasWaiting; ///< Readable while datagrams wait here.
    Descriptor m_stop;
    mutable std::mutex m_mutex;
    std::deque<Waiting> m_waiting;
    std::size_t m_waitingBytes = 0;
    std::atomic<std::uint64_t> m_rounds = 0;
    std::thread m_thread;
};

} // namespace meshdeck::net
