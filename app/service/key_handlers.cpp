#include "app/cluster/link.h"
#include "app/service/context.h"
#include "app/service/key_file.h"
#include "models/api/service.pb.h"
#include "models/api/topics.h"

namespace meshdeck::service {
namespace {

template <typename Reply>
Reply keyReply(const csmp::PublicKey& key)
{
    Reply reply;
    api::SigningKey& out = *reply.mutable_key();
    out.set_pem(key.pem());
    out.set_point(std::string(asText(key.point())));
    out.set_c_array(key.cArray().toStdString());
    if (!key.suitsCiscoAgent())
        out.set_warning(Text::tr("This public key holds a zero byte. Devices built on Cisco's OpenCSMP agent cannot "
                                 "check signatures with it.")
                            .toStdString());
    return reply;
}

Result<csmp::PrivateKey> storeImportedKey(const Context& context, const api::ImportKey& request)
{
    auto key = csmp::PrivateKey::fromPem(request.pem());
    if (!key)
        return key;
    const auto heard = std::ranges::count_if(context.devices.all(), &fleet::Device::wasHeard);
    if (heard > 0 && !request.replace())
        return fail(Text::tr("%n device(s) registered under the present key. A device ignores this service unless it "
                             "holds the new one. To go ahead, add --replace.",
                             nullptr, static_cast<int>(heard)));
    return replaceKey(context.directory.keyFile(), *key).map([&] { return *key; });
}

} // namespace

void serveKey(Context& context)
{
    context.router.handle<api::GetKey>([&context](const auto&, const auto& respond) {
        context.ask(respond,
                    [&context] { return keyReply<api::GetKey::Reply>(context.csmp.nms().signer().publicKey()); });
    });
    context.router.handle<api::ImportKey>([&context](const api::ImportKey& request, const auto& respond) {
        const auto problem = context.store.problem();
        const auto key = problem ? fail(problem->message) : storeImportedKey(context, request);
        if (!key) {
            respond(fail(key));
            return;
        }
        context.change(respond, [&context, key = *key] {
            if (const Bytes point = key.publicKey().point(); context.link) {
                context.link->setPublicKey(point);
                context.worker.write(
                    [point](store::Database& database) { return store::savePublicKey(database, point); });
            }

            context.csmp.nms().signer() = csmp::Signer(key);
            context.router.announce(api::topic::settings);
            return keyReply<api::ImportKey::Reply>(key.publicKey());
        });
    });
}

} // namespace meshdeck::service
