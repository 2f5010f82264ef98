#include "models/keyring/group_material.h"

#include "models/base/json_file.h"
#include "models/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace meshdeck::keyring {

namespace {

struct HexField {
    const char* key;
    std::string* (api::Credential::*field)();
    bool isRequired = false;
    bool isOwn = false;
};

constexpr std::array hexFields{HexField{"master_secret", &api::Credential::mutable_master_secret, true},
                               HexField{"master_salt", &api::Credential::mutable_master_salt},
                               HexField{"id_context", &api::Credential::mutable_id_context, true},
                               HexField{"group_manager_credential", &api::Credential::mutable_manager_credential},
                               HexField{"sender_id", &api::Credential::mutable_sender_id, false, true},
                               HexField{"private_key", &api::Credential::mutable_signing_key, false, true}};

std::string randomBytes(std::size_t size, const std::function<std::uint64_t()>& random)
{
    std::string bytes(size, 0);
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    return bytes;
}

Result<std::string> hexIn(const QJsonValue& value, const QString& key)
{
    const auto bytes = fromHex(value.toString().toLower().remove("0x").remove(' ').remove(':').toStdString());
    if (!value.isString() || !bytes)
        return fail(Text::tr("“%1” must be there, as pairs of hex digits in quotes.").arg(key));
    return std::string(asText(*bytes));
}

Result<> readMembers(const QJsonValue& members, api::Credential& group)
{
    for (const QJsonValue member : members.toArray()) {
        const auto id = hexIn(member["id"], "id");
        const auto credential = hexIn(member["credential"], "credential");
        if (!id || !credential)
            return fail(
                Text::tr("Member %1: %2").arg(group.members_size() + 1).arg((id ? credential : id).error().message));
        api::Credential::Member& added = *group.add_members();
        added.set_id(*id);
        added.set_credential(*credential);
    }
    return {};
}

} // namespace

Result<oscore::GroupParameters> groupParametersOf(const api::Credential& group)
{
    const auto bytesOf = [](const std::string& text) { return toBytes(asBytes(text)); };
    const auto given = [](int algorithm) { return algorithm == 0 ? std::nullopt : std::optional(algorithm); };
    const auto signature = static_cast<oscore::SignatureAlgorithm>(group.signature_algorithm());
    if (signature != oscore::SignatureAlgorithm::EdDsa && signature != oscore::SignatureAlgorithm::Es256)
        return fail(Text::tr("The signature algorithm must be -8 (Ed25519) or -7 (ES256)."));
    oscore::GroupParameters parameters{
        {bytesOf(group.master_secret()), bytesOf(group.master_salt()), bytesOf(group.id_context())},
        signature,
        given(group.pairwise_aead()),
        given(group.key_agreement()),
        bytesOf(group.manager_credential()),
        {},
        bytesOf(group.sender_id()),
        bytesOf(group.signing_key())};
    for (const api::Credential::Member& member : group.members()) {
        if (!parameters.credentials.emplace(bytesOf(member.id()), bytesOf(member.credential())).second)
            return fail(Text::tr("Two members have the ID %1.").arg(toHex(asBytes(member.id()))));
    }
    return parameters;
}

Result<api::Credential> newGroup(const std::string& name, int signatureAlgorithm,
                                 const std::function<std::uint64_t()>& random)
{
    api::Credential group;
    group.set_name(name);
    group.set_kind(api::Credential::GROUP);
    group.set_signature_algorithm(signatureAlgorithm);
    group.set_pairwise_aead(oscore::aeadAlgorithm); // aiocoap needs these two, whichever mode is used.
    group.set_key_agreement(-27);                   // ECDH-SS + HKDF-256
    group.set_sender_id("\x01");
    group.set_signing_key(randomBytes(32, random));
    return groupParametersOf(group)
        .and_then([](const oscore::GroupParameters& parameters) {
            return oscore::MemberKey::fromPrivate(parameters.signature, parameters.privateKey);
        })
        .map([&](const oscore::MemberKey& key) {
            group.set_manager_credential(std::string(asText(key.credential())));
            group.add_members()->set_id(group.sender_id());
            group.mutable_members(0)->set_credential(group.manager_credential());
            return rekeyed(group, random);
        });
}

api::Credential rekeyed(api::Credential group, const std::function<std::uint64_t()>& random)
{
    group.set_master_secret(randomBytes(16, random));
    group.set_master_salt(randomBytes(8, random));
    group.set_id_context(randomBytes(4, random));
    group.clear_first_sequence();
    return group;
}

std::string groupFileOf(const api::Credential& group)
{
    const auto orNull = [](int algorithm) { return algorithm == 0 ? QJsonValue() : QJsonValue(algorithm); };
    QJsonArray members;
    for (const api::Credential::Member& member : group.members())
        members << QJsonObject{{"id", toHex(asBytes(member.id()))},
                               {"credential", toHex(asBytes(member.credential()))}};
    QJsonObject file{{"name", toText(group.name())},
                     {"join_uri", toText(group.join_uri())},
                     {"group_encryption", oscore::aeadAlgorithm},
                     {"signature", group.signature_algorithm()},
                     {"aead", orNull(group.pairwise_aead())},
                     {"pairwise_key_agreement", orNull(group.key_agreement())},
                     {"members", members}};
    for (api::Credential copy = group; const HexField& hex : hexFields) {
        if (!hex.isOwn)
            file[hex.key] = toHex(asBytes(*(copy.*hex.field)()));
    }
    return QJsonDocument(file).toJson().toStdString();
}

Result<api::Credential> readGroupFile(const std::string& content)
{
    if (std::ssize(content) > maxGroupFileSize)
        return fail(ErrorCode::Limit,
                    Text::tr("A group's file has at most %1 bytes.").arg(formatCount(maxGroupFileSize)));
    const auto read = parseJsonFile(QByteArray::fromStdString(content));
    if (!read)
        return fail(read);
    const QJsonValue& file = *read;
    if (!file["group_encryption"].isUndefined() && file["group_encryption"] != oscore::aeadAlgorithm)
        return fail(Text::tr("“group_encryption” must be 10, AES-CCM-16-64-128."));
    for (const char* key : {"aead", "pairwise_key_agreement", "sequence"}) {
        if (!file[key].isUndefined() && !file[key].isNull() && file[key].toInteger(1) != file[key].toInteger(2))
            return fail(Text::tr("“%1” must be a whole number.").arg(key));
    }

    api::Credential group;
    group.set_kind(api::Credential::GROUP);
    group.set_name(file["name"].toString().toStdString());
    group.set_join_uri(file["join_uri"].toString().toStdString());
    group.set_signature_algorithm(file["signature"].toInt());
    group.set_pairwise_aead(file["aead"].toInt());
    group.set_key_agreement(file["pairwise_key_agreement"].toInt());
    group.set_first_sequence(static_cast<std::uint64_t>(std::max(file["sequence"].toInteger(), 0LL)));
    for (const HexField& hex : hexFields) {
        if (!hex.isRequired && (file[hex.key].isUndefined() || file[hex.key].isNull()))
            continue;
        const auto bytes = hexIn(file[hex.key], hex.key);
        if (!bytes)
            return fail(bytes);
        *(group.*hex.field)() = *bytes;
    }
    return readMembers(file["members"], group).map([&] { return group; });
}

} // namespace meshdeck::keyring
