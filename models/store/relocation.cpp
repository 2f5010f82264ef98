#include "models/store/relocation.h"

#include "models/store/cluster_tables.h"
#include "models/store/history_runs.h"
#include "models/store/schema.h"
#include <deque>

namespace meshdeck::store {
namespace {

Result<std::int64_t> copyTable(Database& from, Database& to, const std::string& table)
{
    constexpr std::size_t bytesAtOnce = 4 << 20;
    std::vector<Value> values;
    std::deque<Bytes> blobs;
    std::size_t width = 0;
    std::size_t gathered = 0;
    Result<> written = to.script("DELETE FROM " + table); // A migration's first row.
    const auto flush = [&] {
        written = written.and_then([&] { return to.append(table, width, values); });
        values.clear();
        blobs.clear();
        gathered = 0;
    };

    std::int64_t rows = 0;
    const Result<> read = from.each("SELECT * FROM " + table, {}, [&](Row& row) {
        width = static_cast<std::size_t>(row.width());
        for (std::size_t column = 0; column < width; ++column, gathered += sizeof(Value)) {
            switch (row.nextType()) {
            case Row::Type::Integer: values.emplace_back(row.number()); break;
            case Row::Type::Text: values.emplace_back(row.text()); break;
            case Row::Type::Blob:
                values.emplace_back(blobs.emplace_back(toBytes(row.bytes())));
                gathered += blobs.back().size();
                break;
            case Row::Type::Null: std::ignore = row.bytes(); values.emplace_back();
            }
        }
        ++rows;
        if (gathered >= bytesAtOnce)
            flush();
    });
    flush();
    return read.and_then([&] { return written; }).map([&] { return rows; });
}

Result<std::int64_t> copyTables(Database& from, Database& to)
{
    std::vector<std::string> tables;
    Result<std::int64_t> rows =
        (from.isShared() ? to : from) // The other has more, which are about its services.
            .each("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'", {},
                  [&](Row& row) { tables.push_back(row.text().toStdString()); })
            .map([] { return std::int64_t{0}; });
    for (auto table = tables.begin(); rows && table != tables.end(); ++table)
        rows = copyTable(from, to, *table).map([&](std::int64_t more) { return *rows + more; });
    return rows;
}

} // namespace

Result<std::int64_t> copyStore(Database& from, Database& to, const Bytes& publicKey)
{
    std::int64_t rows = 0;
    const auto copy = [&]() -> Result<> {
        const auto lease = to.script("LOCK lease").and_then([&] { return loadLease(to); });
        if (!lease)
            return fail(lease);
        if (!lease->publicKey.empty())
            return fail(ErrorCode::Conflict,
                        Text::tr("The database %1 is in use already. Move into an empty one.").arg(to.path()));
        if (Result<> added = addPartitionsFor(from, to); !added)
            return added;
        return copyTables(from, to).and_then([&](std::int64_t copied) {
            rows = copied;
            return savePublicKey(to, publicKey);
        });
    };
    return to.transaction(copy).and_then([&] { return to.script("ANALYZE"); }).map([&] { return rows; });
}

Result<> snapshotStore(Database& from, const QString& file)
{
    if (!from.isShared())
        return from.run("VACUUM INTO ?", {file});
    const auto version = from.number("SELECT version FROM meshdeck_schema");
    if (version && std::cmp_greater(*version, migrations().size()))
        return fail(
            ErrorCode::Conflict,
            Text::tr("The database %1 is from a newer version of Meshdeck. Back it up with that.").arg(from.path()));
    auto to = version ? openStore(file, migrations().first(static_cast<std::size_t>(*version))) : fail(version);
    if (!to)
        return fail(to);
    return from.transaction([&] {
        return from.script("ROLLBACK; BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY").and_then([&] {
            return to->transaction([&] { return copyTables(from, *to).map([](std::int64_t) {}); });
        });
    });
}

Result<> checkpoint(Database& database)
{
    return database.isShared() ? Result<>() : database.script("PRAGMA wal_checkpoint(TRUNCATE)");
}

Result<> checkIntegrity(Database& database)
{
    QString verdict;
    return database.each("PRAGMA integrity_check(1)", {}, [&](Row& row) { verdict = row.text(); }).and_then([&] {
        return verdict == "ok"
                   ? Result<>()
                   : fail(ErrorCode::Unavailable,
                          Text::tr("The database %1 is damaged: %2.").arg(database.path(), verdict.simplified()));
    });
}

} // namespace meshdeck::store
