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

Result<monitoring::LastRun> loadLastRun(Database& database)
{
    monitoring::LastRun run;
    const auto take = [&](Row& row) { run = {row.text(), row.number<bool>(), row.time(), Uptime(row.number())}; };
    return database.each("SELECT service, is_running, alive_at, deaf_until FROM last_run", {}, take).map([&] {
        return run;
    });
}

Result<> saveLastRun(Database& database, const monitoring::LastRun& run)
{
    return database.run("UPDATE last_run SET service = ?, is_running = ?, alive_at = ?, deaf_until = ?",
                        {run.service, run.isRunning, run.aliveAt, run.deafUntil.count()});
}

Result<> markLastRunAsStopped(Database& database)
{
    return database.run("UPDATE last_run SET is_running = 0");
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
