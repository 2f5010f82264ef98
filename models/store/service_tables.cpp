#include "models/store/service_tables.h"

namespace meshdeck::store {

Result<Uptime> loadUptime(Database& database)
{
    return database.number("SELECT uptime FROM service_clock").map([](std::int64_t millis) { return Uptime(millis); });
}

Result<> saveUptime(Database& database, Uptime uptime)
{
    return database.run("REPLACE INTO service_clock VALUES (1, ?)", {uptime.count()});
}

Result<settings::Values> loadSettings(Database& database)
{
    settings::Values values;
    const auto take = [&](Row& row) {
        const QString name = row.text();
        values[name] = row.text();
    };
    return database.each("SELECT name, value FROM settings", {}, take).map([&] { return values; });
}

Result<> saveSettings(Database& database, const settings::Values& changed)
{
    for (const auto [name, value] : changed.asKeyValueRange()) {
        if (auto saved = database.run("REPLACE INTO settings VALUES (?, ?)", {name, value}); !saved)
            return saved;
    }
    return {};
}

} // namespace meshdeck::store
