#pragma once

#include "models/settings/table.h"

#include <memory>

namespace meshdeck::settings {

/// The values of all subjects' settings. Each has been checked. Copies are cheap.
class Settings {
public:
    /// With every setting at its default.
    template <typename... Configs>
    explicit Settings(const Table<Configs>&... tables)
    {
        std::vector<Declaration> all;
        (all.insert(all.end(), tables.declarations().begin(), tables.declarations().end()), ...);
        m_declarations = std::make_shared<const std::vector<Declaration>>(std::move(all));
    }

    [[nodiscard]] const std::vector<Declaration>& declarations() const { return *m_declarations; }
    [[nodiscard]] Result<const Declaration*> find(const QString& name) const;

    /// These settings with some of them changed. A wrong name or value fails the whole.
    [[nodiscard]] Result<Settings> with(const Values& changes) const;
    /// Every setting, as it is shown.
    [[nodiscard]] Values values() const;

    /// One subject's part. Its table must be among those that this was made from.
    template <typename Config>
    [[nodiscard]] Config of(const Table<Config>& table) const
    {
        return table.apply(m_given).value();
    }

private:
    std::shared_ptr<const std::vector<Declaration>> m_declarations;
    Values m_given;
};

} // namespace meshdeck::settings
