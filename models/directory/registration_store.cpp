#include "models/directory/registration_store.h"

namespace meshdeck::directory {

const Registration* RegistrationStore::find(std::uint64_t id) const
{
    const auto found = m_entries.find(id);
    return found == m_entries.end() ? nullptr : &found->second;
}

const Registration* RegistrationStore::findOwn(const Name& name) const
{
    if (const auto rivals = m_byName.find(name); rivals != m_byName.end()) {
        for (const std::uint64_t id : rivals->second) {
            if (m_entries.at(id).source == 0)
                return find(id);
        }
    }
    return nullptr;
}

bool RegistrationStore::isShown(const Registration& entry) const
{
    return !entry.isExpired && std::ranges::none_of(m_byName.at({entry.sector, entry.name}), [&](std::uint64_t id) {
        const Registration& rival = id == entry.id ? entry : m_entries.at(id);
        return !rival.isExpired && std::tie(rival.renewedAt, rival.id) > std::tie(entry.renewedAt, entry.id);
    });
}

void RegistrationStore::tell(const Name& name) const
{
    const auto rivals = m_byName.find(name);
    for (std::size_t index = 0; rivals != m_byName.end() && index < rivals->second.size(); ++index) {
        for (const Listener& listener : listeners)
            listener(m_entries.at(rivals->second[index]));
    }
}

void RegistrationStore::tellOwn(std::uint32_t source, std::uint64_t id) const
{
    for (const auto& listener : ownListeners) {
        if (source == 0)
            listener(id);
    }
}

void RegistrationStore::enlist(const Registration& entry)
{
    auto& rivals = m_byName[{entry.sector, entry.name}];
    m_sectors[entry.sector] += rivals.empty() ? 1 : 0;
    rivals.push_back(entry.id);
    if (entry.isExpired)
        m_expired.emplace(entry.expiresAt, entry.id);
    else
        m_running.emplace(entry.expiresAt, entry.id);
    ++m_counts[entry.source];
    m_bytes += entry.size();
    m_links += entry.linkCount;
}

void RegistrationStore::delist(const Registration& entry)
{
    const auto rivals = m_byName.find({entry.sector, entry.name});
    rivals->second.erase(std::ranges::find(rivals->second, entry.id));
    if (rivals->second.empty()) {
        m_byName.erase(rivals);
        if (--m_sectors.at(entry.sector) == 0)
            m_sectors.erase(entry.sector);
    }
    (entry.isExpired ? m_expired : m_running).erase({entry.expiresAt, entry.id});
    --m_counts[entry.source];
    m_bytes -= entry.size();
    m_links -= entry.linkCount;
}

bool RegistrationStore::put(Registration entry)
{
    const Registration* before = find(entry.id);
    if (m_bytes + entry.size() > maxBytes + (before ? before->size() : 0))
        return false;
    const bool keepsTerms = before && before->saysTheSameAs(entry);
    if (before) {
        if (!keepsTerms) {
            tell({before->sector, before->name});
            m_index.remove(*before);
        }
        delist(*before);
    }
    const std::uint64_t id = entry.id;
    Registration& stored = m_entries[id];
    stored = std::move(entry);
    if (!keepsTerms)
        m_index.add(stored);
    enlist(stored);
    tell({stored.sector, stored.name});
    tellOwn(stored.source, id);
    return true;
}

void RegistrationStore::remove(std::uint64_t id)
{
    const Registration* entry = find(id);
    if (!entry)
        return;
    const std::uint32_t source = entry->source;
    tell({entry->sector, entry->name});
    m_index.remove(*entry);
    delist(*entry);
    m_entries.erase(id);
    tellOwn(source, id);
}

Deadline RegistrationStore::expire(Uptime now)
{
    // A share for each call, since a whole fleet can expire in one second.
    for (int budget = 2000; budget > 0 && !m_running.empty() && m_running.begin()->first <= now; --budget) {
        Registration& entry = m_entries.at(m_running.begin()->second);
        if (entry.source != 0 || entry.isSimple) {
            remove(entry.id);
            continue;
        }
        m_expired.insert(m_running.extract(m_running.begin()));
        entry.isExpired = true;
        tell({entry.sector, entry.name});
        tellOwn(0, entry.id);
    }
    for (int budget = 200; budget > 0 && !m_expired.empty() && m_expired.begin()->first + grace <= now; --budget)
        dropExpired();
    return earliest(m_running.empty() ? Deadline() : m_running.begin()->first,
                    m_expired.empty() ? Deadline() : m_expired.begin()->first + grace);
}

bool RegistrationStore::dropExpired()
{
    if (m_expired.empty())
        return false;
    remove(m_expired.begin()->second);
    return true;
}

void RegistrationStore::visit(const LookupQuery& query, const std::function<bool(const Registration&)>& take) const
{
    // A replica decides for itself which of two to show, so it gets the hidden ones too.
    const auto offer = [&, isLocal = query.isLocal()](const Registration& entry) {
        return !(isLocal ? !entry.isExpired : isShown(entry)) || take(entry);
    };
    if (const auto ids = m_index.candidates(query.filters))
        std::ignore = std::ranges::all_of(*ids, [&](std::uint64_t id) { return offer(m_entries.at(id)); });
    else
        std::ignore = std::ranges::all_of(m_entries, [&](const auto& item) { return offer(item.second); });
}

} // namespace meshdeck::directory
