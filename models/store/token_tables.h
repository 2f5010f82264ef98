#pragma once

#include "models/api/access.pb.h"
#include "models/store/database.h"

namespace meshdeck::store {

// Of a token's secret, only the SHA-256 is stored.

Result<std::vector<api::Token>> loadTokens(Database& database);
Result<std::optional<api::Token>> findToken(Database& database, const std::string& secret);
/// The same for a client, with words that a stranger may read. It is `Denied` if there is no such token.
Result<api::Token> requireToken(Database& database, const std::string& secret);
Result<> saveToken(Database& database, const api::Token& token, const std::string& secret);
Result<> deleteToken(Database& database, const std::string& name);

} // namespace meshdeck::store
