#include "app/service/modules/security/security.h"

#include "app/service/runtime/requests.h"
#include "models/api/roles.h"
#include "models/api/topics.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/protocol/csmp/keys.h"
#include "models/store/token_tables.h"

namespace meshdeck::service {
namespace {

Result<bool> hasToken(const ReadView& view, const std::string& name)
{
    return store::loadTokens(view.database).map([&](const auto& tokens) {
        return std::ranges::count(tokens, name, &api::Token::name) > 0;
    });
}

Result<api::CreateToken::Reply> newToken(const ReadView& view, const api::CreateToken& request, const QString& user)
{
    constexpr std::size_t maxTokens = 1000;
    const QString name = toText(request.name()).trimmed();
    const auto tokens = checkTitle(name).and_then([&] { return store::loadTokens(view.database); });
    if (!tokens)
        return fail(tokens);
    if (std::ranges::count(*tokens, name.toStdString(), &api::Token::name) > 0)
        return fail(ErrorCode::Conflict,
                    Text::tr("There is a token “%1” already. Revoke it, or choose another name.").arg(name));
    if (tokens->size() >= maxTokens)
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 tokens.").arg(maxTokens));
    if (!api::Token::Role_IsValid(request.role()))
        return fail(Text::tr("The service does not know that role."));

    api::CreateToken::Reply reply;
    api::Token& token = *reply.mutable_token();
    token.set_name(name.toStdString());
    token.set_role(request.role());
    token.set_created_ms(unixMillis(wallClock()));
    token.set_created_by(user.toStdString());
    Bytes secret;
    while (secret.size() < 32)
        appendBigEndian(secret, csmp::secureRandom(), 8);
    reply.set_secret("meshdeck_" + toHex(secret).toStdString());
    return reply;
}

void createToken(const Call<api::CreateToken>& call, const ReadView& view)
{
    const auto made = newToken(view, call.request(), call.user());
    if (!made) {
        call.reply(made);
        return;
    }
    call.commit([made](Transaction& transaction) {
        transaction.write(
            [made](store::Database& database) { return store::saveToken(database, made->token(), made->secret()); });
        return *made;
    });
}

void revokeToken(const Call<api::RevokeToken>& call, const ReadView& view)
{
    const std::string& name = call.request().name();
    if (const auto exists = hasToken(view, name); !exists || !*exists) {
        call.reply(exists ? fail(ErrorCode::NotFound, Text::tr("There is no token “%1”.").arg(toText(name)))
                          : fail(exists));
        return;
    }
    call.commit([name](Transaction& transaction) {
        transaction.write([name](store::Database& database) { return store::deleteToken(database, name); });
        api::RevokeToken::Reply reply;
        reply.set_revoked(1);
        return reply;
    });
}

} // namespace

void addTokens(Runtime& runtime)
{
    addQuery<api::ListTokens>(
        runtime, api::Token::ADMIN, "Lists the tokens, without their secrets.", [](const auto&, const ReadView& view) {
            return store::loadTokens(view.database).map([](const std::vector<api::Token>& tokens) {
                api::ListTokens::Reply reply;
                reply.mutable_tokens()->Assign(tokens.begin(), tokens.end());
                return reply;
            });
        });

    addStagedCommand<api::CreateToken>(
        runtime, api::Token::ADMIN, "Makes a token with a role. The reply is the only place that ever has its secret.",
        api::topic::tokens,
        [](const auto&, const auto& reply) {
            return AuditRecord{Text::phrase("Created the token %1, with the role %2.")
                                   .arg(toText(reply.token().name()), api::nameOf(reply.token().role()))};
        },
        createToken);

    addStagedCommand<api::RevokeToken>(
        runtime, api::Token::ADMIN, "Deletes a token, and ends the connections that use it.", api::topic::tokens,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Revoked the token %1.").arg(toText(request.name()))};
        },
        revokeToken);
}

} // namespace meshdeck::service
