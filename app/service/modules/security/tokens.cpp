#include "app/service/context.h"
#include "models/api/roles.h"
#include "models/api/topics.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/store/token_tables.h"

namespace meshdeck::service {
namespace {

Result<bool> hasToken(Context& context, const std::string& name)
{
    return store::loadTokens(context.reader).map([&](const auto& tokens) {
        return std::ranges::count(tokens, name, &api::Token::name) > 0;
    });
}

Result<api::CreateToken::Reply> newToken(Context& context, const api::CreateToken& request)
{
    constexpr std::size_t maxTokens = 1000;
    const QString name = toText(request.name()).trimmed();
    const auto tokens = checkTitle(name).and_then([&] { return store::loadTokens(context.reader); });
    if (!tokens)
        return fail(tokens);
    if (std::ranges::count(*tokens, name.toStdString(), &api::Token::name) > 0)
        return fail(Text::tr("There is a token “%1” already. Revoke it, or choose another name.").arg(name));
    if (tokens->size() >= maxTokens)
        return fail(Text::tr("There can be at most %1 tokens.").arg(maxTokens));
    if (!api::Token::Role_IsValid(request.role()))
        return fail(Text::tr("The service does not know that role."));

    api::CreateToken::Reply reply;
    api::Token& token = *reply.mutable_token();
    token.set_name(name.toStdString());
    token.set_role(request.role());
    token.set_created_ms(unixMillis(wallClock()));
    token.set_created_by(context.router.caller().toStdString());
    Bytes secret;
    while (secret.size() < 32)
        appendBigEndian(secret, csmp::secureRandom(), 8);
    reply.set_secret("meshdeck_" + toHex(secret).toStdString());
    return reply;
}

void changeTokens(Context& context, std::function<Result<>(store::Database&)> write)
{
    context.worker.write(std::move(write));
    context.worker.afterCommit([&context] { context.router.announce(api::topic::tokens); });
}

} // namespace

void serveTokens(Context& context)
{
    api::Router& router = context.router;
    router.answer<api::ListTokens>([&context](const auto&) {
        return store::loadTokens(context.reader).map([](const std::vector<api::Token>& tokens) {
            api::ListTokens::Reply reply;
            reply.mutable_tokens()->Assign(tokens.begin(), tokens.end());
            return reply;
        });
    });
    router.handle<api::CreateToken>([&context](const api::CreateToken& request, const auto& respond) {
        context.change(respond, [&context, made = newToken(context, request)] {
            if (made)
                changeTokens(context, [made](store::Database& database) {
                    return store::saveToken(database, made->token(), made->secret());
                });
            return made;
        });
    });
    router.handle<api::RevokeToken>([&context](const api::RevokeToken& request, const auto& respond) {
        context.change(
            respond,
            [&context, name = request.name(),
             exists = hasToken(context, request.name())]() -> Result<api::RevokeToken::Reply> {
                if (!exists || !*exists)
                    return exists ? fail(Text::tr("There is no token “%1”.").arg(toText(name))) : fail(exists);
                changeTokens(context, [name](store::Database& database) { return store::deleteToken(database, name); });
                api::RevokeToken::Reply reply;
                reply.set_revoked(1);
                return reply;
            });
    });

    router.audit<api::CreateToken>([](const auto&, const auto& reply) {
        return api::Router::AuditRecord{Text::tr("Created the token %1, with the role %2.")
                                            .arg(toText(reply.token().name()), api::nameOf(reply.token().role()))};
    });
    router.audit<api::RevokeToken>([](const auto& request, const auto&) {
        return api::Router::AuditRecord{Text::tr("Revoked the token %1.").arg(toText(request.name()))};
    });
}

} // namespace meshdeck::service
