#include "app/service/modules/security/key_work.h"

#include "app/hsm/token_signer.h"
#include "models/protocol/csmp/key_import.h"

namespace meshdeck::service {

void obtainKey(hsm::TokenSigner& tokens, const KeySource& source, const KeyDone& done)
{
    if (source.tokenUri.empty()) {
        done(source.file ? csmp::importKey(asBytes(*source.file), source.passphrase) : csmp::PrivateKey::generate());
        return;
    }
    if (source.file && !source.file->empty()) {
        done(fail(Text::tr("Give a file or a token's URI, not both.")));
        return;
    }
    const Result<> begun = hsm::tokenUriOf(source.tokenUri, source.passphrase).and_then([&](const std::string& uri) {
        return tokens.run([uri, done](hsm::Tokens& open) { return std::bind_front(done, open.findKey(uri)); });
    });
    if (!begun)
        done(fail(begun));
}

void makeDocument(hsm::TokenSigner& tokens, const csmp::PrivateKey& key, csmp::Document kind, const QString& subject,
                  const DocumentDone& done)
{
    const auto draft =
        csmp::draftOf(kind, key.publicKey(), subject.trimmed().isEmpty() ? usualSubject : subject, wallClock());
    if (!draft || !key.isInToken()) {
        done(draft.map([&](const Bytes& text) { return csmp::signedDocument(text, key.clone().sign(text)); }));
        return;
    }
    const Result<> begun = tokens.run([key, text = *draft, done](hsm::Tokens& open) {
        const auto complete = [&](const Bytes& signature) { return csmp::signedDocument(text, signature); };
        return std::bind_front(done, open.sign(key, text).map(complete));
    });
    if (!begun)
        done(fail(begun));
}

} // namespace meshdeck::service
