#pragma once

#include "models/base/time.h"

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

namespace meshdeck::net {

/// A thread for calls that can hang, such as those into an HSM's library. If it does not end in time, it is left
/// behind, so its body must own all that it uses, and reach its owner only through `Link::tell`.
class SideThread {
public:
    class Link {
    public:
        [[nodiscard]] bool isStopping() const;
        /// Returns early after `wake`, or when the thread is to stop.
        void sleep(Duration longest);
        /// Runs the function on this thread, unless the owner has begun to go.
        void tell(const std::function<void()>& news);

    private:
        friend class SideThread;

        mutable std::mutex m_mutex;
        std::mutex m_telling;
        std::condition_variable m_changed;
        bool m_isWoken = false;
        bool m_isStopping = false;
        bool m_hasEnded = false;
    };

    static constexpr Duration patience = 2s;

    SideThread(const char* name, std::function<void(Link&)> body);
    ~SideThread();
    SideThread(const SideThread&) = delete;
    SideThread& operator=(const SideThread&) = delete;

    /// Safe from any thread.
    void wake();

private:
    std::shared_ptr<Link> m_link = std::make_shared<Link>();
    std::thread m_thread;
};

} // namespace meshdeck::net
