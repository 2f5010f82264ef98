#include "app/net/side_thread.h"

namespace meshdeck::net {

bool SideThread::Link::isStopping() const
{
    const std::scoped_lock lock(m_mutex);
    return m_isStopping;
}

void SideThread::Link::sleep(Duration longest)
{
    std::unique_lock lock(m_mutex);
    m_changed.wait_for(lock, longest, [this] { return m_isWoken || m_isStopping; });
    m_isWoken = false;
}

void SideThread::Link::tell(const std::function<void()>& news)
{
    const std::scoped_lock lock(m_telling);
    if (!isStopping())
        news();
}

SideThread::SideThread(const char* name, std::function<void(Link&)> body)
    : m_thread([link = m_link, body = std::move(body)] {
          body(*link);
          const std::scoped_lock lock(link->m_mutex);
          link->m_hasEnded = true;
          link->m_changed.notify_all();
      })
{
    pthread_setname_np(m_thread.native_handle(), name);
}

SideThread::~SideThread()
{
    std::unique_lock telling(m_link->m_telling);
    std::unique_lock lock(m_link->m_mutex);
    m_link->m_isStopping = true;
    telling.unlock();
    m_link->m_changed.notify_all();
    const bool hasEnded = m_link->m_changed.wait_for(lock, patience, [this] { return m_link->m_hasEnded; });
    lock.unlock();
    if (hasEnded)
        m_thread.join();
    else
        m_thread.detach();
}

void SideThread::wake()
{
    const std::scoped_lock lock(m_link->m_mutex);
    m_link->m_isWoken = true;
    m_link->m_changed.notify_all();
}

} // namespace meshdeck::net
