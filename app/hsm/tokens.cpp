#include "app/hsm/tokens.h"

namespace meshdeck::hsm {

void Tokens::noteFailure(const std::string& uri, const Error& cause)
{
    m_sessions.clear(); // A module only looks for its tokens again when nothing uses it.
    m_failures[uri] = {cause, cause.code == ErrorCode::Denied ? QDeadlineTimer(QDeadlineTimer::Forever)
                                                              : QDeadlineTimer(retryPause)};
}

Result<const TokenSession*> Tokens::sessionWith(const std::string& uri)
{
    if (const auto known = m_sessions.find(uri); known != m_sessions.end())
        return known->second.get();
    if (const auto failed = m_failures.find(uri); failed != m_failures.end() && !failed->second.retry.hasExpired())
        return fail(failed->second.cause);
    auto opened = TokenSession::open(uri);
    if (!opened) {
        noteFailure(uri, opened.error());
        return fail(opened);
    }
    m_failures.erase(uri);
    return m_sessions.emplace(uri, std::move(*opened)).first->second.get();
}

Result<Bytes> Tokens::sign(const csmp::PrivateKey& key, ByteView data)
{
    const auto session = sessionWith(key.tokenUri());
    if (!session)
        return fail(session);
    Result<Bytes> signature = (*session)->sign(data);
    if (!signature)
        noteFailure(key.tokenUri(), signature.error());
    return signature;
}

Result<> Tokens::check(const csmp::PrivateKey& key)
{
    const ByteView text = asBytes("Meshdeck checks its key.");
    const auto signature = sign(key, text);
    if (!signature)
        return fail(signature);
    if (!key.publicKey().verifies(text, *signature))
        return fail(ErrorCode::Conflict, Text::tr("The token's private key does not belong to the public key."));
    return {};
}

Result<csmp::PrivateKey> Tokens::findKey(const std::string& uri)
{
    m_sessions.clear(); // While one is logged in, a token takes any PIN.
    m_failures.erase(uri);
    const auto session = sessionWith(uri);
    if (!session) // `Denied` would tell the client that its own token is wrong.
        return fail(session.error().code == ErrorCode::Denied ? ErrorCode::Invalid : session.error().code,
                    session.error().message);
    const auto known = (*session)->publicKey();
    if (!known)
        return fail(known);
    csmp::PrivateKey key = csmp::PrivateKey::inToken(uri, *known);
    key.keepCertificate({(*session)->certificate()});
    return check(key).map([&] { return key; });
}

} // namespace meshdeck::hsm
