#include "app/service/modules/security/security.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/keyring/group_material.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::service {
namespace {

Result<> checkUnused(const CoapEndpoint& coap, const std::string& name)
{
    if (const QString user = coap.userOf(name); !user.isEmpty() && !name.empty())
        return fail(ErrorCode::Conflict, Text::tr("%1 uses “%2”. Remove that first.").arg(user, toText(name)));
    return {};
}

Result<api::SaveCredential::Reply> storeCredential(CoapEndpoint& coap, const api::Credential& credential)
{
    if (credential.name().starts_with(CoapEndpoint::unnamed))
        return fail(Text::tr("A name must not begin with %1.").arg(CoapEndpoint::unnamed));
    const api::Credential* before = coap.keyring.find(credential.name());
    const bool changesUse =
        before && (before->kind() != credential.kind() || credential.kind() == api::Credential::OSCORE ||
                   (!before->signing_key().empty() && credential.signing_key().empty()));
    return (changesUse ? checkUnused(coap, credential.name()) : Result<>())
        .and_then([&] { return coap.saveCredential(credential); })
        .map([] { return api::SaveCredential::Reply(); });
}

Result<api::Credential> groupNamed(const CoapEndpoint& coap, const std::string& name)
{
    const api::Credential* group = coap.keyring.find(name);
    if (!group || group->kind() != api::Credential::GROUP)
        return fail(ErrorCode::NotFound, Text::tr("There is no OSCORE group “%1”.").arg(toText(name)));
    return *group;
}

Result<api::Credential> groupKeysFor(const CoapEndpoint& coap, const api::SaveGroupKeys& request)
{
    if (request.has_create()) {
        if (coap.keyring.find(request.name()))
            return fail(ErrorCode::Conflict,
                        Text::tr("There is a credential “%1” already.").arg(toText(request.name())));
        return keyring::newGroup(request.name(), request.create().signature_algorithm(), csmp::secureRandom)
            .map([&](api::Credential group) {
                group.set_join_uri(request.create().join_uri());
                return group;
            });
    }
    if (request.has_rekey()) {
        return groupNamed(coap, request.name()).and_then([](const api::Credential& group) -> Result<api::Credential> {
            if (group.signing_key().empty())
                return fail(ErrorCode::Conflict,
                            Text::tr("This service only listens in that group. Import the new file from its manager."));
            return keyring::rekeyed(group, csmp::secureRandom);
        });
    }
    return keyring::readGroupFile(request.file()).and_then([&](api::Credential group) -> Result<api::Credential> {
        if (!request.name().empty())
            group.set_name(request.name());
        const api::Credential* before = coap.keyring.find(group.name());
        if (before && (before->kind() != api::Credential::GROUP ||
                       (!before->signing_key().empty() && group.signing_key().empty())))
            return fail(ErrorCode::Conflict,
                        Text::tr("That would replace “%1”, whose keys the file does not have. Give another name, or "
                                 "remove that first.")
                            .arg(toText(group.name())));
        return group;
    });
}

Result<api::RemoveCredential::Reply> dropCredential(CoapEndpoint& coap, const std::string& name)
{
    if (!coap.keyring.find(name))
        return fail(ErrorCode::NotFound, Text::tr("There is no credential “%1”.").arg(toText(name)));
    return checkUnused(coap, name).map([&] {
        coap.removeCredential(name);
        return api::RemoveCredential::Reply();
    });
}

Result<api::SaveGroupKeys::Reply> saveGroupKeys(CoapEndpoint& coap, const api::SaveGroupKeys& request)
{
    const auto group = groupKeysFor(coap, request);
    if (!group)
        return fail(group);
    if (const auto stored = storeCredential(coap, *group); !stored)
        return fail(stored);
    api::SaveGroupKeys::Reply reply;
    *reply.mutable_credential() = keyring::withoutSecrets(*group);
    return reply;
}

Result<api::ExportGroupKeys::Reply> exportGroupKeys(const CoapEndpoint& coap, const std::string& name)
{
    return groupNamed(coap, name).map([](const api::Credential& group) {
        api::ExportGroupKeys::Reply reply;
        reply.set_file(keyring::groupFileOf(group));
        return reply;
    });
}

} // namespace

void addCredentials(Runtime& runtime, CoapEndpoint& coap)
{
    addEngineQuery<api::ListCredentials>(runtime, api::Token::VIEWER, "Lists the credentials, without their secrets.",
                                         [&coap](const auto&) {
                                             api::ListCredentials::Reply reply;
                                             for (const auto& [name, credential] : coap.keyring.all()) {
                                                 if (!name.starts_with(CoapEndpoint::unnamed))
                                                     *reply.add_credentials() = keyring::withoutSecrets(credential);
                                             }
                                             return reply;
                                         });

    addCommand<api::SaveCredential>(
        runtime, api::Token::ADMIN, "Stores a DTLS or OSCORE credential, in place of any with the same name.",
        api::topic::credentials,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the credential %1.").arg(toText(request.credential().name()))};
        },
        [&coap](const auto& request, Transaction&) { return storeCredential(coap, request.credential()); });

    addCommand<api::RemoveCredential>(
        runtime, api::Token::ADMIN, "Deletes a credential that nothing uses.", api::topic::credentials,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the credential %1.").arg(toText(request.name()))};
        },
        [&coap](const auto& request, Transaction&) { return dropCredential(coap, request.name()); });

    addCommand<api::SaveGroupKeys>(
        runtime, api::Token::ADMIN, "Makes, replaces or renews the key material of an OSCORE group.",
        api::topic::credentials,
        [](const auto& request, const auto& reply) {
            return AuditRecord{(request.has_rekey() ? Text::phrase("Rekeyed the OSCORE group %1.")
                                                    : Text::phrase("Saved the OSCORE group %1."))
                                   .arg(toText(reply.credential().name()))};
        },
        [&coap](const auto& request, Transaction&) { return saveGroupKeys(coap, request); });

    addStagedCommand<api::ExportGroupKeys>(
        runtime, api::Token::ADMIN, "Gives an OSCORE group's file. It holds the group's secret, but no private key.",
        noTopic,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Exported the keys of the OSCORE group %1.").arg(toText(request.name()))};
        },
        [&coap](const auto& call, const ReadView&) {
            call.attempt([&coap, name = call.request().name()](Transaction&) { return exportGroupKeys(coap, name); });
        });
}

} // namespace meshdeck::service
