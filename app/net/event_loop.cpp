#include "app/net/event_loop.h"

#include <span>
#include <sys/epoll.h>
#include <sys/eventfd.h>

namespace meshdeck::net {

EventLoop::EventLoop() : m_epoll(epoll_create1(EPOLL_CLOEXEC)), m_wake(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK))
{
    if (!m_epoll || !m_wake)
        qFatal("Cannot make an event loop: %s", qPrintable(systemError()));
    watch(m_wake.get(), [this] { runTasks(); });
}

void EventLoop::start(const char* threadName, Turn turn)
{
    m_thread = std::thread([this, turn = std::move(turn)] { run(turn); });
    pthread_setname_np(m_thread.native_handle(), threadName);
}

void EventLoop::stop()
{
    if (!m_thread.joinable())
        return;
    post([this] { m_stopping = true; });
    m_thread.join();
}

void EventLoop::post(Task task)
{
    const std::scoped_lock lock(m_mutex);
    m_tasks.push_back(std::move(task));
    if (m_tasks.size() == 1)
        eventfd_write(m_wake.get(), 1);
}

void EventLoop::watch(int descriptor, Task onReadable)
{
    epoll_event event{.events = EPOLLIN, .data = {.fd = descriptor}};
    epoll_ctl(m_epoll.get(), EPOLL_CTL_ADD, descriptor, &event);
    m_watched[descriptor] = std::move(onReadable);
}

void EventLoop::unwatch(int descriptor)
{
    epoll_ctl(m_epoll.get(), EPOLL_CTL_DEL, descriptor, nullptr);
    m_watched.erase(descriptor);
}

void EventLoop::runTasks()
{
    std::vector<Task> tasks;
    {
        const std::scoped_lock lock(m_mutex);
        eventfd_t count = 0;
        eventfd_read(m_wake.get(), &count);
        tasks.swap(m_tasks);
    }
    for (const Task& task : tasks)
        task();
}

void EventLoop::run(const Turn& turn)
{
    for (Duration sleep = turn(); !m_stopping; sleep = turn()) {
        std::array<epoll_event, 64> events{};
        const int count = epoll_wait(m_epoll.get(), events.data(), events.size(),
                                     static_cast<int>(std::clamp<Duration>(sleep, 0s, 1min).count()));
        for (const epoll_event& event : std::span(events).first(static_cast<std::size_t>(std::max(count, 0)))) {
            if (const auto found = m_watched.find(int{event.data.fd}); found != m_watched.end())
                Task(found->second)(); // A copy, because it may unwatch itself.
        }
    }
}

} // namespace meshdeck::net
