#include "models/notify/outbox.h"

namespace meshdeck::notify {
namespace {

bool isCritical(const api::Notification& notification)
{
    const api::Event& alarm = notification.alarm();
    return notification.has_email() || alarm.severity() == api::Event::CRITICAL || alarm.kind() == api::Event::SERVICE;
}

std::size_t countToSend(const api::Target& target, const std::deque<api::Notification>& waiting)
{
    const bool takesDigest = target.kind() == api::Target::EMAIL || waiting.size() > Outbox::mostSingly;
    if (!takesDigest || waiting.front().has_email() || target.name() == settingTarget)
        return 1;
    return std::min(waiting.size(), Outbox::mostInDigest);
}

} // namespace

void Outbox::forgetFirst(Line& line, std::size_t count)
{
    for (; count > 0; --count) {
        m_done.push_back(line.waiting.front().id());
        line.waiting.pop_front();
    }
}

void Outbox::setTargets(const std::vector<api::Target>& targets)
{
    std::map<std::string, Line> kept;
    for (const api::Target& target : targets) {
        Line& line = kept[target.name()] = std::exchange(m_lines[target.name()], {});
        if (line.target.address() != target.address())
            line.notBefore = {};
        line.target = target;
    }
    for (auto& [name, line] : m_lines)
        forgetFirst(line, line.waiting.size());
    m_lines = std::move(kept);
}

void Outbox::add(const api::Notification& notification)
{
    const auto found = m_lines.find(notification.target());
    if (found == m_lines.end()) {
        m_done.push_back(notification.id());
        return;
    }
    Line& line = found->second;
    line.waiting.push_back(notification);
    if (line.waiting.size() <= maxWaiting)
        return;
    const auto first = line.waiting.begin() + static_cast<std::ptrdiff_t>(line.underWay);
    const auto lesser = std::find_if_not(first, line.waiting.end(), isCritical);
    const auto dropped = lesser == line.waiting.end() ? first : lesser;
    m_done.push_back(dropped->id());
    line.waiting.erase(dropped);
    line.problem = Text::tr("More than %1 are waiting, and some have been dropped.").arg(maxWaiting);
}

std::vector<Delivery> Outbox::takeDue(Uptime now)
{
    std::vector<Delivery> due;
    for (auto& [name, line] : m_lines) {
        if (line.underWay > 0 || line.waiting.empty() || now < line.notBefore)
            continue;
        line.underWay = countToSend(line.target, line.waiting);
        due.push_back(
            {line.target, {line.waiting.begin(), line.waiting.begin() + static_cast<std::ptrdiff_t>(line.underWay)}});
    }
    return due;
}

void Outbox::finish(const std::string& target, const Result<>& outcome, Uptime now)
{
    const auto found = m_lines.find(target);
    if (found == m_lines.end())
        return;
    Line& line = found->second;
    const std::size_t sent = std::exchange(line.underWay, 0);
    if (outcome) {
        forgetFirst(line, sent);
        line.failures = 0;
        if (line.waiting.size() < maxWaiting / 2)
            line.problem.clear();
        // What comes meanwhile goes into one email.
        line.notBefore = now + (line.target.kind() == api::Target::EMAIL ? 10s : 0s);
        return;
    }
    ++line.failures;
    line.notBefore = now + std::min<Duration>(1s * line.failures * line.failures, 1min);
    if (line.failures < attemptsBeforeAlarm)
        return;
    line.problem = outcome.error().message;
    if (outcome.error().code == ErrorCode::Invalid) {
        forgetFirst(line, sent);
        line.failures = 0;
    }
}

Deadline Outbox::deadline() const
{
    Deadline next;
    for (const auto& [name, line] : m_lines) {
        if (line.underWay == 0 && !line.waiting.empty())
            next = earliest(next, line.notBefore);
    }
    return next;
}

bool Outbox::isIdle() const
{
    return std::ranges::all_of(
        m_lines, [](const auto& entry) { return entry.second.waiting.empty() || entry.second.failures > 0; });
}

std::map<std::string, Outbox::Status> Outbox::statuses() const
{
    std::map<std::string, Status> all;
    for (const auto& [name, line] : m_lines)
        all[name] = {line.waiting.size(), line.problem};
    return all;
}

} // namespace meshdeck::notify
