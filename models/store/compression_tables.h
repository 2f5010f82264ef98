#pragma once

#include "models/api/compression.pb.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// All that is stored of compression, or a change to it.
struct CompressionRecords {
    std::vector<api::StoredRuleSet> sets;
    std::vector<api::StoredLink> links;
};

Result<CompressionRecords> loadCompression(Database& database);
/// A set without content, and a link without an address, are removed.
Result<> saveCompression(Database& database, const CompressionRecords& changes);

} // namespace meshdeck::store
