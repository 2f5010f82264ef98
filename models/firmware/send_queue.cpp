#include "models/firmware/send_queue.h"

namespace meshdeck::firmware {

void SendQueue::place(std::uint32_t index, const Member& member, DeviceUpdate::NextRequest nextRequest)
{
    if (const auto old = m_entries.extract(index)) {
        Queue& queue = m_queues[static_cast<std::size_t>(old.mapped().nextRequest)];
        queue.later.erase({old.mapped().due, index});
        queue.due.erase({old.mapped().wave, index});
    }
    if (nextRequest != DeviceUpdate::NextRequest::None) {
        m_entries[index] = {nextRequest, member.retryAt, member.wave};
        m_queues[static_cast<std::size_t>(nextRequest)].later.emplace(member.retryAt, index);
    }
}

std::optional<std::uint32_t> SendQueue::take(DeviceUpdate::NextRequest nextRequest, Uptime now)
{
    Queue& queue = m_queues[static_cast<std::size_t>(nextRequest)];
    for (; !queue.later.empty() && queue.later.begin()->first <= now; queue.later.erase(queue.later.begin()))
        queue.due.emplace(m_entries[queue.later.begin()->second].wave, queue.later.begin()->second);
    if (queue.due.empty())
        return std::nullopt;
    const std::uint32_t index = queue.due.begin()->second;
    queue.due.erase(queue.due.begin());
    m_entries.erase(index);
    return index;
}

Deadline SendQueue::deadline(DeviceUpdate::NextRequest nextRequest) const
{
    const Queue& queue = m_queues[static_cast<std::size_t>(nextRequest)];
    if (!queue.due.empty())
        return Uptime();
    return queue.later.empty() ? Deadline() : queue.later.begin()->first;
}

} // namespace meshdeck::firmware
