#include "app/cluster/membership.h"
#include "app/service/context.h"
#include "app/service/files/key_file.h"
#include "app/service/modules/audit_format.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/editing/edits.h"
#include <QFile>
#include <ranges>

namespace meshdeck::service {
namespace {

api::SigningKey describeKey(const csmp::PublicKey& key)
{
    api::SigningKey out;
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
Reply keyReply(const csmp::PublicKey& key)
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

Result<> useKey(Context& context, const csmp::PrivateKey& key)
{
    return replaceKey(context.directory.keyFile(), key).map([&] {
        if (const Bytes point = key.publicKey().point(); context.link) {
            context.link->setPublicKey(point);
            context.worker.write([point](store::Database& database) { return store::savePublicKey(database, point); });
        }
        context.csmp.nms().signer() = csmp::Signer(key);
        context.router.announce(api::topic::settings);
    });
}

api::GetKey::Reply presentKeys(fleet::Nms& nms)
{
    auto reply = keyReply<api::GetKey::Reply>(nms.signer().publicKey());
    if (nms.nextSigner()) {
        *reply.mutable_next() = describeKey(nms.nextSigner()->publicKey());
        reply.set_with_next(static_cast<std::uint32_t>(devicesByMark(nms, true).size()));
        reply.set_without_next(static_cast<std::uint32_t>(devicesByMark(nms, false).size()));
    }
    return reply;
}

Result<api::ImportKey::Reply> importKey(Context& context, const api::ImportKey& request)
{
    const auto key = csmp::PrivateKey::fromPem(request.pem());
    if (!key)
        return fail(key);
    const auto heard = std::ranges::count_if(context.csmp.nms().fleet().devices().all(), &fleet::Device::wasHeard);
    if (heard > 0 && !request.replace())
        return fail(Text::tr("%n device(s) registered under the present key. A device ignores this service unless it "
                             "holds the new one. To go ahead, add --replace.",
                             nullptr, static_cast<int>(heard)));
    return useKey(context, *key).map([&] { return keyReply<api::ImportKey::Reply>(key->publicKey()); });
}

Result<api::PrepareKey::Reply> prepareKey(Context& context, const api::PrepareKey& request)
{
    fleet::Nms& nms = context.csmp.nms();
    if (nms.nextSigner())
        return fail(Text::tr("There is a next key already. Switch to it, or discard it."));
    const auto key = request.has_pem() ? csmp::PrivateKey::fromPem(request.pem()) : csmp::PrivateKey::generate();
    if (!key)
        return fail(key);
    if (key->publicKey().point() == nms.signer().publicKey().point())
        return fail(Text::tr("That is the present key."));
    return writeDurably(context.directory.nextKeyFile(), key->pem()).map([&] {
        clearKeyMarks(nms);
        nms.nextSigner().emplace(*key);
        context.router.announce(api::topic::settings);
        return keyReply<api::PrepareKey::Reply>(key->publicKey());
    });
}

Result<api::SettleKey::Reply> settleKey(Context& context, const api::SettleKey& request)
{
    constexpr std::size_t named = 5;
    fleet::Nms& nms = context.csmp.nms();
    if (!nms.nextSigner())
        return fail(Text::tr("There is no next key. Prepare one first."));
    const std::vector<Eui64> cutOff = devicesByMark(nms, request.discard());
    if (!cutOff.empty() && !request.force()) {
        QStringList titles;
        for (const Eui64 eid : cutOff | std::views::take(named))
            titles << fleet::titleOf(*nms.fleet().find(eid));
        return fail(Text::tr("%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.",
                             nullptr, static_cast<int>(cutOff.size()))
                        .arg(titles.join(", ") + (cutOff.size() > named ? ", …" : ""),
                             (request.discard() ? "-state:retired label:" : "-state:retired -label:") +
                                 fleet::Signers::nextKeyLabel));
    }
    return (request.discard() ? Result<>() : useKey(context, nms.nextSigner()->key()))
        .and_then([&] { return setKeyAside(context.directory.nextKeyFile()); })
        .map([&] {
            nms.nextSigner().reset();
            clearKeyMarks(nms);
            context.router.announce(api::topic::settings);
            api::SettleKey::Reply reply;
            reply.set_cut_off(static_cast<std::uint32_t>(cutOff.size()));
            return reply;
        });
}

template <typename Request>
void handleKeyChange(Context& context, Result<typename Request::Reply> (*change)(Context&, const Request&))
{
    context.router.handle<Request>([&context, change](const Request& request, const auto& respond) {
        context.change(respond, [&context, change, request] { return change(context, request); });
    });
}

} // namespace

void serveKey(Context& context)
{
    if (const QString path = context.directory.nextKeyFile(); QFile::exists(path)) {
        if (const auto next = loadKey(path))
            context.csmp.nms().nextSigner().emplace(*next);
        else
            context.startFailure = next.error();
    }
    context.router.handle<api::GetKey>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] { return presentKeys(context.csmp.nms()); });
    });
    handleKeyChange(context, importKey);
    handleKeyChange(context, prepareKey);
    handleKeyChange(context, settleKey);

    context.router.audit<api::ImportKey>(
        [](const auto&, const auto&) { return AuditRecord{Text::tr("Replaced the signing key.")}; });
    context.router.audit<api::PrepareKey>(
        [](const auto&, const auto&) { return AuditRecord{Text::tr("Prepared the next signing key.")}; });
    context.router.audit<api::SettleKey>([](const auto& request, const auto& reply) {
        return AuditRecord{request.discard() ? Text::tr("Discarded the next signing key.")
                                             : Text::tr("Replaced the signing key."),
                           reply.cut_off()};
    });
}

} // namespace meshdeck::service
