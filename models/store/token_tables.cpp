#include "models/store/token_tables.h"

#include "models/base/text.h"
#include "models/store/records.h"
#include <QCryptographicHash>

namespace meshdeck::store {
namespace {

std::string digestOfSecret(const std::string& secret)
{
    return QCryptographicHash::hash(secret, QCryptographicHash::Sha256).toStdString();
}

} // namespace

Result<std::vector<api::Token>> loadTokens(Database& database)
{
    std::vector<api::Token> tokens;
    return database.each("SELECT record FROM tokens ORDER BY name", {}, appendRecordTo(tokens)).map([&] {
        return tokens;
    });
}

Result<std::optional<api::Token>> findToken(Database& database, const std::string& secret)
{
    std::vector<api::Token> tokens;
    return database
        .each("SELECT record FROM tokens WHERE digest = ?", {asBytes(digestOfSecret(secret))}, appendRecordTo(tokens))
        .map([&] { return tokens.empty() ? std::nullopt : std::optional(tokens.front()); });
}

Result<api::Token> requireToken(Database& database, const std::string& secret)
{
    const auto found = findToken(database, secret);
    if (!found)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The service cannot check tokens at the moment, because its database is away."));
    if (!*found)
        return fail(ErrorCode::Denied, Text::tr("The token is unknown, or has been revoked."));
    return **found;
}

Result<> saveToken(Database& database, const api::Token& token, const std::string& secret)
{
    return database.run("REPLACE INTO tokens VALUES (?, ?, ?)",
                        {toText(token.name()), asBytes(digestOfSecret(secret)), asBytes(token.SerializeAsString())});
}

Result<> deleteToken(Database& database, const std::string& name)
{
    return database.run("DELETE FROM tokens WHERE name = ?", {toText(name)});
}

} // namespace meshdeck::store
