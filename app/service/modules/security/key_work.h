#pragma once

#include "models/protocol/csmp/certificates.h"

namespace meshdeck::hsm {
class TokenSigner;
}

/// Work on the signing key that may need its token. `done` is called at once, or else later on the worker. Reading a
/// file can take long, so that is not for the worker.
namespace meshdeck::service {

constexpr QLatin1StringView usualSubject("Meshdeck");

/// As a request has it. Without a file and a URI, a key is made.
struct KeySource {
    std::optional<std::string> file;
    std::string tokenUri;
    std::string passphrase;
};

using KeyDone = std::function<void(const Result<csmp::PrivateKey>&)>;
using DocumentDone = std::function<void(const Result<Bytes>&)>;

void obtainKey(hsm::TokenSigner& tokens, const KeySource& source, const KeyDone& done);
/// Gives it in DER.
void makeDocument(hsm::TokenSigner& tokens, const csmp::PrivateKey& key, csmp::Document kind, const QString& subject,
                  const DocumentDone& done);

} // namespace meshdeck::service
