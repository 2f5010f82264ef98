#pragma once

#include <list>
#include <map>

namespace meshdeck {

/// A map that makes room by dropping what was used least recently.
template <typename Key, typename Value>
class RecencyMap {
public:
    explicit RecencyMap(std::size_t capacity) : m_capacity(capacity) {}

    /// Counts as a use.
    Value* find(const Key& key)
    {
        const auto found = m_index.find(key);
        if (found == m_index.end())
            return nullptr;
        m_entries.splice(m_entries.end(), m_entries, found->second);
        return &found->second->second;
    }

    /// Adds a default value if there is none.
    Value& operator[](const Key& key)
    {
        if (Value* found = find(key))
            return *found;
        if (m_entries.size() >= m_capacity)
            erase(Key(m_entries.front().first));
        m_index[key] = m_entries.emplace(m_entries.end(), key, Value());
        return m_entries.back().second;
    }

    void clear()
    {
        m_index.clear();
        m_entries.clear();
    }

    void erase(const Key& key)
    {
        if (const auto node = m_index.extract(key))
            m_entries.erase(node.mapped());
    }

private:
    using Entries = std::list<std::pair<Key, Value>>;

    std::size_t m_capacity;
    Entries m_entries;
    std::map<Key, typename Entries::iterator> m_index;
};

} // namespace meshdeck
