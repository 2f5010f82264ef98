#include "app/service/modules/security/security.h"

#include "app/service/modules/security/key_work.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"

namespace meshdeck::service {
namespace {

Result<csmp::Signer*> signerFor(fleet::Nms& nms, const api::CertifyKey& request)
{
    if (request.next() && !nms.nextSigner())
        return fail(ErrorCode::Conflict, Text::tr("There is no next key. Prepare one first."));
    return request.next() ? &*nms.nextSigner() : &nms.signer();
}

api::CertifyKey::Reply replyWith(csmp::Document kind, ByteView der)
{
    api::CertifyKey::Reply reply;
    reply.set_pem(csmp::pemOf(kind, der));
    return reply;
}

void commitCertificate(fleet::Nms& nms, const DataDirectory& directory, const Call<api::CertifyKey>& call,
                       const std::vector<Bytes>& candidates)
{
    call.commit([&nms, &directory, call, candidates](Transaction&) -> Result<api::CertifyKey::Reply> {
        const auto signer = signerFor(nms, call.request());
        if (!signer)
            return fail(signer);
        csmp::PrivateKey key = (*signer)->key();
        if (candidates.empty())
            return fail(Text::tr("There is no X.509 certificate."));
        if (!key.keepCertificate(candidates))
            return fail(ErrorCode::Conflict, Text::tr("The certificate is for another key."));
        const QString path = call.request().next() ? directory.nextKeyFile() : directory.keyFile();
        return writeDurably(path, key.pem()).map([&] {
            (*signer)->keepCertificate(key.certificate());
            return replyWith(csmp::Document::Certificate, key.certificate());
        });
    });
}

void signDocument(CsmpEndpoint& csmp, const DataDirectory& directory, const Call<api::CertifyKey>& call,
                  const csmp::PrivateKey& key)
{
    const bool isRequest = call.request().has_signing_request();
    const auto done = [&nms = csmp.nms(), &directory, call, isRequest](const Result<Bytes>& der) {
        if (!der)
            call.reply(fail(der));
        else if (isRequest)
            call.reply(replyWith(csmp::Document::SigningRequest, *der));
        else
            commitCertificate(nms, directory, call, {*der});
    };
    makeDocument(csmp.tokenSigner(), key, isRequest ? csmp::Document::SigningRequest : csmp::Document::Certificate,
                 toText(isRequest ? call.request().signing_request() : call.request().self_signed()), done);
}

void certifyKey(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory, const Call<api::CertifyKey>& call)
{
    if (call.request().way_case() == api::CertifyKey::WAY_NOT_SET) {
        call.reply(fail(Text::tr("Give a certificate, or the subject of a new one or of a signing request.")));
        return;
    }
    if (call.request().has_certificate()) {
        commitCertificate(csmp.nms(), directory, call, csmp::certificatesIn(asBytes(call.request().certificate())));
        return;
    }
    const auto findKey = [&csmp, call] {
        return signerFor(csmp.nms(), call.request()).map([](const csmp::Signer* signer) { return signer->key(); });
    };
    runtime.askWorker(findKey, [&csmp, &directory, call](const Result<csmp::PrivateKey>& key, const ReadView&) {
        if (key)
            signDocument(csmp, directory, call, *key);
        else
            call.reply(fail(key));
    });
}

} // namespace

void addKeyCertificates(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory)
{
    addStagedCommand<api::CertifyKey>(
        runtime, api::Token::ADMIN,
        "Makes a certificate or a signing request for the signing key, or keeps a certificate with it.",
        api::topic::settings,
        [](const auto& request, const auto&) {
            return AuditRecord{request.has_signing_request() ? Text::phrase("Made a signing request for the key.")
                                                             : Text::phrase("Gave the signing key a certificate.")};
        },
        [&runtime, &csmp, &directory](const auto& call, const ReadView&) {
            certifyKey(runtime, csmp, directory, call);
        });
}

} // namespace meshdeck::service
