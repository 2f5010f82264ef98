#include "app/service/coap_endpoint.h"
#include "models/base/text.h"

namespace meshdeck::service {
namespace {

Result<> checkUnused(const CoapEndpoint& coap, const std::string& name)
{
    if (const std::uint64_t user = coap.prober.userOf(name); user != 0 && !name.empty())
        return fail(Text::tr("Probe %1 uses “%2”. Remove the probe first.").arg(user).arg(toText(name)));
    return {};
}

Result<api::SaveCredential::Reply> storeCredential(CoapEndpoint& coap, const api::Credential& credential)
{
    if (credential.name().starts_with(CoapEndpoint::unnamed))
        return fail(Text::tr("A name must not begin with %1.").arg(CoapEndpoint::unnamed));
    const api::Credential* before = coap.keyring.find(credential.name());
    const bool changesUse =
        before && (before->kind() == api::Credential::OSCORE || credential.kind() == api::Credential::OSCORE);
    return (changesUse ? checkUnused(coap, credential.name()) : Result<>())
        .and_then([&] { return coap.saveCredential(credential); })
        .map([] { return api::SaveCredential::Reply(); });
}

Result<api::RemoveCredential::Reply> dropCredential(CoapEndpoint& coap, const std::string& name)
{
    if (!coap.keyring.find(name))
        return fail(Text::tr("There is no credential “%1”.").arg(toText(name)));
    return checkUnused(coap, name).map([&] {
        coap.removeCredential(name);
        return api::RemoveCredential::Reply();
    });
}

} // namespace

void serveCredentials(Context& context)
{
    context.router.handle<api::SaveCredential>([&context](const auto& request, const auto& respond) {
        context.change(respond, [&context, request] { return storeCredential(*context.coap, request.credential()); });
    });
    context.router.handle<api::RemoveCredential>([&context](const auto& request, const auto& respond) {
        context.change(respond, [&context, request] { return dropCredential(*context.coap, request.name()); });
    });
    context.router.handle<api::ListCredentials>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] {
            api::ListCredentials::Reply reply;
            for (const auto& [name, credential] : context.coap->keyring.all()) {
                if (!name.starts_with(CoapEndpoint::unnamed))
                    *reply.add_credentials() = keyring::withoutSecrets(credential);
            }
            return reply;
        });
    });
}

} // namespace meshdeck::service
