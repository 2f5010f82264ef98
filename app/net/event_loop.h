#pragma once

#include "app/net/descriptor.h"
#include "models/base/time.h"

#include <functional>
#include <map>
#include <mutex>
#include <thread>

namespace meshdeck::net {

/// A thread that waits on sockets, tasks and one timer. The packet path has no use for more of an event loop.
class EventLoop {
public:
    using Task = std::function<void()>;
    /// Runs after each round of work, and says how long the loop may sleep.
    using Turn = std::function<Duration()>;

    EventLoop();
    ~EventLoop() { stop(); }
    Q_DISABLE_COPY_MOVE(EventLoop)

    void start(const char* threadName, Turn turn);
    /// Runs the tasks already posted and one more turn, then ends the thread.
    void stop();

    /// Safe from any thread.
    void post(Task task);

    /// These two are for the loop's own thread, or for before it starts.
    void watch(int descriptor, Task onReadable);
    void unwatch(int descriptor);

private:
    void run(const Turn& turn);
    void runTasks();

    Descriptor m_epoll;
    Descriptor m_wake;
    std::map<int, Task> m_watched;
    std::mutex m_mutex;
    std::vector<Task> m_tasks;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace meshdeck::net
