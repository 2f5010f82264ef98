#include "app/service/modules/security/security.h"

#include "app/cluster/membership.h"
#include "app/hsm/token_session.h"
#include "app/service/files/key_file.h"
#include "app/service/modules/security/key_work.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/editing/edits.h"
#include <QFile>
#include <ranges>

namespace meshdeck::service {
namespace {

api::SigningKey describeKey(const csmp::PrivateKey& whole)
{
    const csmp::PublicKey& key = whole.publicKey();
    api::SigningKey out;
    if (!whole.certificate().empty())
        out.set_certificate(csmp::pemOf(csmp::Document::Certificate, whole.certificate()));
    if (whole.isInToken())
        out.set_token_uri(hsm::withoutPin(whole.tokenUri()));
    out.set_pem(key.pem());
    out.set_point(std::string(asText(key.point())));
    out.set_c_array(key.cArray().toStdString());
    if (!key.suitsCiscoAgent())
        out.set_warning(Text::tr("This public key holds a zero byte. Devices built on Cisco's OpenCSMP agent cannot "
                                 "check signatures with it.")
                            .toStdString());
    return out;
}

template <typename Reply>
Reply keyReply(const csmp::PrivateKey& key)
{
    Reply reply;
    *reply.mutable_key() = describeKey(key);
    return reply;
}

/// Those that are not retired, and are marked as holding the next key, or are not.
std::vector<Eui64> devicesByMark(fleet::Nms& nms, bool isMarked)
{
    std::vector<Eui64> eids;
    for (const fleet::Device& device : nms.fleet().devices().all()) {
        if (!device.retired && fleet::Signers::isMarked(device) == isMarked)
            eids.push_back(device.eid);
    }
    return eids;
}

void clearKeyMarks(fleet::Nms& nms)
{
    api::EditDevices edit;
    edit.add_remove_labels(fleet::Signers::nextKeyLabel.data());
    std::vector<Eui64> eids;
    for (const fleet::Device& device : nms.fleet().devices().all() | std::views::filter(fleet::Signers::isMarked))
        eids.push_back(device.eid);
    std::ignore = editing::editDevices(nms.fleet(), nms.groups(), eids, edit);
}

/// Those that must know of a new key.
struct KeyHolders {
    fleet::Nms& nms;
    const DataDirectory& directory;
    cluster::Membership* membership; ///< Null on SQLite.
};

Result<> useKey(const KeyHolders& holders, const csmp::PrivateKey& key, Transaction& transaction)
{
    return replaceKey(holders.directory.keyFile(), key).map([&] {
        if (const Bytes point = key.publicKey().point(); holders.membership) {
            holders.membership->setPublicKey(point);
            transaction.write([point](store::Database& database) { return store::savePublicKey(database, point); });
        }
        holders.nms.signer() = csmp::Signer(key);
    });
}

api::GetKey::Reply presentKeys(fleet::Nms& nms)
{
    auto reply = keyReply<api::GetKey::Reply>(nms.signer().key());
    if (nms.nextSigner()) {
        *reply.mutable_next() = describeKey(nms.nextSigner()->key());
        reply.set_with_next(static_cast<std::uint32_t>(devicesByMark(nms, true).size()));
        reply.set_without_next(static_cast<std::uint32_t>(devicesByMark(nms, false).size()));
    }
    return reply;
}

Result<api::ImportKey::Reply> importKey(const KeyHolders& holders, csmp::PrivateKey key, bool replaces,
                                        Transaction& transaction)
{
    const csmp::PrivateKey& present = holders.nms.signer().key();
    const bool isSame = key.publicKey().point() == present.publicKey().point();
    if (isSame && key.certificate().empty())
        key.keepCertificate({present.certificate()});
    const auto heard = std::ranges::count_if(holders.nms.fleet().devices().all(), &fleet::Device::wasHeard);
    if (heard > 0 && !replaces && !isSame)
        return fail(ErrorCode::Conflict,
                    Text::tr("%Ln device(s) registered under the present key. A device ignores this service unless it "
                             "holds the new one. To go ahead, add --replace.",
                             nullptr, static_cast<int>(heard)));
    return useKey(holders, key, transaction).map([&] { return keyReply<api::ImportKey::Reply>(key); });
}

Result<api::PrepareKey::Reply> prepareKey(const KeyHolders& holders, const csmp::PrivateKey& key)
{
    fleet::Nms& nms = holders.nms;
    if (nms.nextSigner())
        return fail(ErrorCode::Conflict, Text::tr("There is a next key already. Switch to it, or discard it."));
    if (key.publicKey().point() == nms.signer().publicKey().point())
        return fail(ErrorCode::Conflict, Text::tr("That is the present key."));
    return writeDurably(holders.directory.nextKeyFile(), key.pem()).map([&] {
        clearKeyMarks(nms);
        nms.nextSigner().emplace(key);
        return keyReply<api::PrepareKey::Reply>(key);
    });
}

void beginImport(const KeyHolders& holders, hsm::TokenSigner& tokens, const Call<api::ImportKey>& call)
{
    const api::ImportKey& request = call.request();
    obtainKey(tokens, {request.pem(), request.token_uri(), request.passphrase()}, [holders, call](const auto& key) {
        call.commit([holders, call, key](Transaction& transaction) {
            return key.and_then(
                [&](const auto& found) { return importKey(holders, found, call.request().replace(), transaction); });
        });
    });
}

/// The next key always has a certificate, since that is how it can be sent to devices.
void beginPreparation(const KeyHolders& holders, hsm::TokenSigner& tokens, const Call<api::PrepareKey>& call)
{
    const KeyDone commit = [holders, call](const Result<csmp::PrivateKey>& key) {
        call.commit([holders, key](Transaction&) { return key.and_then(std::bind_front(prepareKey, holders)); });
    };
    const KeyDone certify = [&tokens, commit](const Result<csmp::PrivateKey>& key) {
        if (!key || !key->certificate().empty()) {
            commit(key);
            return;
        }
        makeDocument(tokens, *key, csmp::Document::Certificate, {}, [commit, key](const Result<Bytes>& certificate) {
            csmp::PrivateKey certified = *key;
            certified.keepCertificate({certificate.value_or(Bytes())});
            commit(certificate.map([&](const Bytes&) { return certified; }));
        });
    };
    const api::PrepareKey& request = call.request();
    obtainKey(
        tokens,
        {request.has_pem() ? std::optional(request.pem()) : std::nullopt, request.token_uri(), request.passphrase()},
        certify);
}

Result<api::SettleKey::Reply> settleKey(const KeyHolders& holders, const api::SettleKey& request,
                                        Transaction& transaction)
{
    constexpr std::size_t named = 5;
    fleet::Nms& nms = holders.nms;
    if (!nms.nextSigner())
        return fail(ErrorCode::Conflict, Text::tr("There is no next key. Prepare one first."));
    const std::vector<Eui64> cutOff = devicesByMark(nms, request.discard());
    if (!cutOff.empty() && !request.force()) {
        QStringList titles;
        for (const Eui64 eid : cutOff | std::views::take(named))
            titles << fleet::titleOf(*nms.fleet().find(eid));
        return fail(ErrorCode::Conflict,
                    Text::tr("%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.",
                             nullptr, static_cast<int>(cutOff.size()))
                        .arg(titles.join(", ") + (cutOff.size() > named ? ", …" : ""),
                             (request.discard() ? "-state:retired label:" : "-state:retired -label:") +
                                 fleet::Signers::nextKeyLabel));
    }
    return (request.discard() ? Result<>() : useKey(holders, nms.nextSigner()->key(), transaction))
        .and_then([&] { return setKeyAside(holders.directory.nextKeyFile()); })
        .map([&] {
            nms.nextSigner().reset();
            clearKeyMarks(nms);
            api::SettleKey::Reply reply;
            reply.set_cut_off(static_cast<std::uint32_t>(cutOff.size()));
            return reply;
        });
}

} // namespace

Result<> addSigningKey(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory,
                       cluster::Membership* membership)
{
    fleet::Nms& nms = csmp.nms();
    if (QFile::exists(directory.nextKeyFile())) {
        const auto next = loadKey(directory.nextKeyFile());
        if (!next)
            return fail(next);
        nms.nextSigner().emplace(*next);
    }
    const KeyHolders holders{nms, directory, membership};

    addEngineQuery<api::GetKey>(runtime, api::Token::VIEWER,
                                "Gives the public signing key, and the next one if there is one.",
                                [&nms](const auto&) { return presentKeys(nms); });

    addStagedCommand<api::ImportKey>(
        runtime, api::Token::ADMIN, "Replaces the signing key at once.", api::topic::settings,
        [](const auto&, const auto&) { return AuditRecord{Text::phrase("Replaced the signing key.")}; },
        [holders, &csmp](const auto& call, const ReadView&) { beginImport(holders, csmp.tokenSigner(), call); });

    addStagedCommand<api::PrepareKey>(
        runtime, api::Token::ADMIN,
        "Begins to replace the key in steps. Devices with the label `next-key` are sent what the next key has signed.",
        api::topic::settings,
        [](const auto&, const auto&) { return AuditRecord{Text::phrase("Prepared the next signing key.")}; },
        [holders, &csmp](const auto& call, const ReadView&) { beginPreparation(holders, csmp.tokenSigner(), call); });

    addCommand<api::SettleKey>(
        runtime, api::Token::ADMIN,
        "Switches to the next key, or discards it. It fails if devices would be cut off, and names them.",
        api::topic::settings,
        [](const auto& request, const auto& reply) {
            return AuditRecord{request.discard() ? Text::phrase("Discarded the next signing key.")
                                                 : Text::phrase("Replaced the signing key."),
                               reply.cut_off()};
        },
        [holders](const auto& request, Transaction& transaction) { return settleKey(holders, request, transaction); });
    return {};
}

} // namespace meshdeck::service
