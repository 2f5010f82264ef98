#include "models/firmware/send_queue.h"

namespace meshdeck::firmware {

void SendQueue::place(std::uint32_t index, const Member& member, DeviceUpdate::Errand errand)
{
    if (const auto old = m_entries.extract(index)) {
        Queue& queue = m_queues[static_cast<std::size_t>(old.mapped().errand)];
        queue.later.erase({old.mapped().due, index});
        queue.due.erase({old.mapped().wave, index});
    }
    if (errand != DeviceUpdate::Errand::None) {
        m_entries[index] = {errand, member.retryAt, member.wave};
        m_queues[static_cast<std::size_t>(errand)].later.emplace(member.retryAt, index);
    }
}

std::optional<std::uint32_t> SendQueue::take(DeviceUpdate::Errand errand, Uptime now)
{
    Queue& queue = m_queues[static_cast<std::size_t>(errand)];
    for (; !queue.later.empty() && queue.later.begin()->first <= now; queue.later.erase(queue.later.begin()))
        queue.due.emplace(m_entries[queue.later.begin()->second].wave, queue.later.begin()->second);
    if (queue.due.empty())
        return std::nullopt;
    const std::uint32_t index = queue.due.begin()->second;
    queue.due.erase(queue.due.begin());
    m_entries.erase(index);
    return index;
}

Deadline SendQueue::deadline(DeviceUpdate::Errand errand) const
{
    const Queue& queue = m_queues[static_cast<std::size_t>(errand)];
    if (!queue.due.empty())
        return Uptime();
    return queue.later.empty() ? Deadline() : queue.later.begin()->first;
}

} // namespace meshdeck::firmware
