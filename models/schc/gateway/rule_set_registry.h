#pragma once

#include "models/api/compression.pb.h"
#include "models/base/eui64.h"
#include "models/schc/gateway/rewriter.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <map>
#include <set>

namespace meshdeck::gateway {

struct ByteCounts {
    std::uint64_t messages = 0;
    std::uint64_t before = 0;
    std::uint64_t after = 0;
    std::uint64_t payload = 0;

    [[nodiscard]] std::int64_t saved() const { return static_cast<std::int64_t>(before - after); }
    void writeTo(api::Saving& saving) const;
};

/// The rule sets, and whom they are for.
class RuleSetRegistry {
public:
    static constexpr std::size_t maxSets = 64;

    struct Set {
        std::string name;
        std::string content;
        std::shared_ptr<const schc::Codec> codec;
        std::vector<UsableIds> fits;
        std::vector<ByteCounts> tallies; ///< By rule.
        std::size_t deviceCount = 0;

        /// It takes a while, and needs no book.
        static Result<Set> of(const std::string& name, const std::string& content);
    };

    /// An assignment that has not been made.
    struct Proposal {
        Set* set = nullptr;
        absl::flat_hash_set<Eui64> devices;
        std::optional<std::uint32_t> group;
        bool isDefault = false;
    };

    /// Fails, naming the set, if one cannot be read.
    Result<> load(const std::vector<api::StoredRuleSet>& stored);
    Result<> save(Set set, bool mayReplace);
    Result<> remove(const std::string& name);
    Result<Set*> find(const std::string& name);

    /// Null for none. Each says whether anything has changed.
    bool assign(Eui64 eid, Set* set);
    bool assignGroup(std::uint32_t group, Set* set);
    bool makeDefault(Set* set);

    /// `group` is empty for a device that is not in the inventory.
    [[nodiscard]] Set* setFor(Eui64 eid, std::optional<std::uint32_t> group) const;
    /// What `setFor` would give after that assignment.
    [[nodiscard]] Set* setAfter(const Proposal& proposal, Eui64 eid, std::optional<std::uint32_t> group) const;
    /// Those that are assigned to anyone, the default first.
    [[nodiscard]] std::vector<Set*> inUse();
    [[nodiscard]] const std::map<std::string, Set>& sets() const { return m_sets; }
    [[nodiscard]] const std::map<std::uint32_t, Set*>& groups() const { return m_groups; }
    [[nodiscard]] const Set* defaultSet() const { return m_default; }

    /// One without content is removed.
    std::vector<api::StoredRuleSet> takeChanges();

private:
    bool replace(Set*& slot, Set* set);

    std::map<std::string, Set> m_sets;
    absl::flat_hash_map<Eui64, Set*> m_devices;
    std::map<std::uint32_t, Set*> m_groups;
    Set* m_default = nullptr;
    std::set<std::string> m_changed;
};

} // namespace meshdeck::gateway
