#pragma once

#include <QHashFunctions>
#include <QSharedData>

#include <mutex>
#include <unordered_map>

namespace meshdeck {

/// A value that many have alike, held once. Equal values have one address, so copying and comparing is cheap.
/// The type needs `==` and a `qHash`. It is safe from any thread.
template <typename Value>
class Interned {
public:
    Interned() = default;
    explicit Interned(const Value& value) : m_node(value == empty() ? Pointer() : share(value)) {}

    const Value& operator*() const { return m_node ? m_node->value : empty(); }
    const Value* operator->() const { return &**this; }
    bool operator==(const Interned& other) const { return m_node == other.m_node; }

    /// Calls `edit` with a copy of the value, and takes that copy. Others keep what they have.
    template <typename Edit>
    void change(const Edit& edit)
    {
        Value changed = **this;
        edit(changed);
        if (changed != **this)
            *this = Interned(changed);
    }

    template <typename Member, typename Given>
    void set(Member Value::* member, const Given& given)
    {
        change([&](Value& value) { value.*member = given; });
    }

private:
    struct Node : QSharedData {
        explicit Node(Value given) : value(std::move(given)) {}
        Value value;
    };
    using Pointer = QExplicitlySharedDataPointer<Node>;

    static const Value& empty()
    {
        static const Value value{};
        return value;
    }

    /// Whenever the pool has doubled, it forgets the values that only it still holds.
    static Pointer share(const Value& value)
    {
        static std::mutex mutex;
        static std::unordered_multimap<std::size_t, Pointer> pool;
        static std::size_t sweepAt = 64;

        const std::size_t hash = qHash(value, QHashSeed::globalSeed());
        const std::scoped_lock lock(mutex);
        for (auto [entry, end] = pool.equal_range(hash); entry != end; ++entry) {
            if (entry->second->value == value)
                return entry->second;
        }
        if (pool.size() >= sweepAt) {
            std::erase_if(pool, [](const auto& entry) { return entry.second->ref.loadAcquire() == 1; });
            sweepAt = 2 * pool.size() + 64;
        }
        return pool.emplace(hash, new Node(value))->second;
    }

    Pointer m_node; ///< Null for the default value.
};

} // namespace meshdeck
