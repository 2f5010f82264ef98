#pragma once

#include "app/hsm/token_session.h"

#include "models/base/time.h"

#include <QDeadlineTimer>

#include <map>

namespace meshdeck::hsm {

/// Keeps a session with each key that is in use, and opens it again after a failure. It is for one thread, which any
/// call can hang.
class Tokens {
public:
    /// After a failure, so that a token that is away is not looked for with each datagram.
    static constexpr Duration retryPause = 2s;

    /// Finds the key that a URI names, and tries it. It also tries a PIN that has been refused before.
    [[nodiscard]] Result<csmp::PrivateKey> findKey(const std::string& uri);
    [[nodiscard]] Result<Bytes> sign(const csmp::PrivateKey& key, ByteView data);
    /// Signs something, and checks that against the public key.
    [[nodiscard]] Result<> check(const csmp::PrivateKey& key);

private:
    struct Failure {
        Error cause;
        QDeadlineTimer retry;
    };

    [[nodiscard]] Result<const TokenSession*> sessionWith(const std::string& uri);
    void noteFailure(const std::string& uri, const Error& cause);

    std::map<std::string, std::unique_ptr<TokenSession>> m_sessions;
    std::map<std::string, Failure> m_failures;
};

} // namespace meshdeck::hsm
