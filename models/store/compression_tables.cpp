#include "models/store/compression_tables.h"

#include "models/base/text.h"
#include "models/store/records.h"

namespace meshdeck::store {

Result<CompressionRecords> loadCompression(Database& database)
{
    CompressionRecords records;
    return database.each("SELECT record FROM schc_rule_sets", {}, appendRecordTo(records.sets))
        .and_then([&] { return database.each("SELECT record FROM schc_links", {}, appendRecordTo(records.links)); })
        .map([&] { return std::move(records); });
}

Result<> saveCompression(Database& database, const CompressionRecords& changes)
{
    Writes run(database);
    for (const api::StoredRuleSet& set : changes.sets) {
        if (set.content().empty())
            run("DELETE FROM schc_rule_sets WHERE name = ?", {toText(set.name())});
        else
            run("REPLACE INTO schc_rule_sets VALUES (?, ?)", {toText(set.name()), asBytes(set.SerializeAsString())});
    }
    for (const api::StoredLink& link : changes.links) {
        if (link.address().empty())
            run("DELETE FROM schc_links WHERE eid = ?", {link.eid()});
        else
            run("REPLACE INTO schc_links VALUES (?, ?)", {link.eid(), asBytes(link.SerializeAsString())});
    }
    return run.result();
}

} // namespace meshdeck::store
