#include "models/keyring/keyring.h"

#include "models/base/handle.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/keyring/group_material.h"
#include "models/protocol/oscore/primitives.h"

#include <openssl/pem.h>

namespace meshdeck::keyring {
namespace {

constexpr std::size_t maxPskSize = 64; // What RFC 4279 §5.3 has every peer support.
constexpr std::size_t maxIdentitySize = 128;

template <auto Read, auto Free>
auto readPem(const std::string& pem)
{
    const Handle<BIO, BIO_free> input(BIO_new_mem_buf(pem.data(), static_cast<int>(pem.size())));
    auto* read = Read(input.get(), nullptr, [](char*, int, int, void*) { return 0; }, nullptr);
    return Handle<std::remove_pointer_t<decltype(read)>, Free>(read);
}

Result<> checkCertificates(const api::Credential& credential)
{
    if (!readPem<PEM_read_bio_X509, X509_free>(credential.authority()))
        return fail(Text::tr("The authority must be a certificate in PEM."));
    if (credential.accept())
        return fail(Text::tr("The service's own endpoint takes pre-shared keys and OSCORE, but no certificates."));
    if (credential.certificate().empty() && credential.private_key().empty())
        return {};
    const auto certificate = readPem<PEM_read_bio_X509, X509_free>(credential.certificate());
    const auto key = readPem<PEM_read_bio_PrivateKey, EVP_PKEY_free>(credential.private_key());
    if (!certificate || !key)
        return fail(Text::tr("A certificate and its private key must both be given, in PEM and without a password."));
    if (X509_check_private_key(certificate.get(), key.get()) != 1)
        return fail(Text::tr("The private key does not belong to the certificate."));
    return {};
}

Result<> checkPsk(const api::Credential& credential)
{
    if (credential.identity().empty() || credential.identity().size() > maxIdentitySize)
        return fail(Text::tr("A pre-shared key needs an identity of up to %1 bytes.").arg(maxIdentitySize));
    if (credential.psk().empty() || credential.psk().size() > maxPskSize)
        return fail(Text::tr("A pre-shared key has 1 to %1 bytes.").arg(maxPskSize));
    return {};
}

Bytes digestOf(const oscore::Master& master, ByteView senderId)
{
    const QString label =
        "Meshdeck sender " + toHex(senderId) + (master.idContext ? ' ' + toHex(*master.idContext) : "");
    return oscore::hkdf(master.salt, master.secret, asBytes(label.toStdString()), 16);
}

/// Whether a client's first message could mean either.
bool answersToSameName(const api::Credential& a, const api::Credential& b)
{
    if (!a.accept() || !b.accept() || a.kind() != b.kind() || a.name() == b.name())
        return false;
    return a.kind() == api::Credential::PSK ? a.identity() == b.identity()
                                            : a.recipient_id() == b.recipient_id() && a.id_context() == b.id_context();
}

} // namespace

api::Credential withoutSecrets(api::Credential credential)
{
    credential.clear_psk();
    credential.clear_private_key();
    credential.clear_master_secret();
    credential.clear_master_salt();
    credential.set_can_send(!credential.signing_key().empty());
    credential.clear_signing_key();
    return credential;
}

Result<> Keyring::put(const api::Credential& credential)
{
    if (m_credentials.size() >= maxCredentials && !find(credential.name()))
        return fail(ErrorCode::Limit,
                    Text::tr("There can be at most %1 credentials.").arg(formatCount(maxCredentials)));
    if (credential.ByteSizeLong() > maxSize)
        return fail(ErrorCode::Limit, Text::tr("A credential has at most %1 bytes.").arg(formatCount(maxSize)));
    for (const auto& [name, other] : m_credentials) {
        if (answersToSameName(credential, other))
            return fail(ErrorCode::Conflict,
                        Text::tr("“%1” is already accepted under this identity.").arg(toText(name)));
    }
    return checkTitle(toText(credential.name()))
        .and_then([&] { return Network::parseList(toText(credential.proxy_for())); })
        .and_then([&](const auto&) {
            if (credential.kind() == api::Credential::OSCORE)
                return derive(credential);
            if (credential.kind() == api::Credential::GROUP)
                return deriveGroup(credential);
            return credential.kind() == api::Credential::PSK ? checkPsk(credential) : checkCertificates(credential);
        })
        .map([&] {
            if (credential.kind() != api::Credential::GROUP)
                m_groups.erase(credential.name());
            m_credentials[credential.name()] = credential;
            ++m_revision;
        });
}

void Keyring::remove(const std::string& name)
{
    m_credentials.erase(name);
    m_groups.erase(name);
    ++m_revision;
}

Result<> Keyring::deriveGroup(const api::Credential& credential)
{
    const auto parameters = groupParametersOf(credential);
    if (const auto valid =
            parameters.and_then([](const auto& given) { return oscore::GroupContext::derive(given, {}); });
        !valid)
        return fail(valid);
    if (const std::string other = groupWith(asBytes(credential.id_context()));
        !other.empty() && other != credential.name())
        return fail(ErrorCode::Conflict, Text::tr("The group “%1” has the same identifier.").arg(toText(other)));
    if (credential.join_uri().size() > 128 || credential.first_sequence() >= oscore::Sequence::end)
        return fail(Text::tr("The URI for joining has at most 128 bytes, and a sequence number 40 bits."));

    std::shared_ptr<oscore::Sequence> sequence;
    if (!parameters->privateKey.empty()) {
        const Bytes digest = digestOf(parameters->master, parameters->senderId);
        Sender& sender = m_senders[digest];
        if (sender.context)
            return fail(ErrorCode::Conflict, Text::tr("This secret and sender ID are in use by an OSCORE context."));
        if (!sender.groupSequence)
            sender.groupSequence =
                std::make_shared<oscore::Sequence>(std::max(m_limits[digest], credential.first_sequence()));
        sequence = sender.groupSequence;
        m_digests[credential.name()] = digest;
    }
    m_groups[credential.name()] =
        std::make_shared<oscore::GroupContext>(*oscore::GroupContext::derive(*parameters, sequence));
    return {};
}

std::shared_ptr<const oscore::GroupContext> Keyring::group(const std::string& name) const
{
    const auto found = m_groups.find(name);
    return found == m_groups.end() || (found->second->canSend() && !m_senders.at(m_digests.at(name)).isReady)
               ? nullptr
               : found->second;
}

std::string Keyring::groupWith(ByteView groupId) const
{
    const auto found = std::ranges::find_if(
        m_groups, [&](const auto& group) { return std::ranges::equal(group.second->groupId(), groupId); });
    return found == m_groups.end() ? std::string() : found->first;
}

Result<> Keyring::derive(const api::Credential& credential)
{
    const auto bytesOf = [](const std::string& text) { return toBytes(asBytes(text)); };
    const oscore::Parameters parameters{bytesOf(credential.master_secret()), bytesOf(credential.master_salt()),
                                        credential.has_id_context() ? std::optional(bytesOf(credential.id_context()))
                                                                    : std::nullopt,
                                        bytesOf(credential.sender_id()), bytesOf(credential.recipient_id())};
    if (const auto valid = oscore::SecurityContext::derive(parameters, 0); !valid)
        return fail(valid);
    const Bytes digest =
        digestOf({parameters.masterSecret, parameters.masterSalt, parameters.idContext}, parameters.senderId);
    if (!m_senders.contains(digest)) {
        const std::uint64_t limit = m_limits[digest];
        const std::uint64_t random = m_random();
        const Bytes echo =
            limit > 0 ? toBytes({reinterpret_cast<const std::uint8_t*>(&random), sizeof random}) : Bytes();
        m_senders.emplace(
            digest,
            Sender{std::move(*oscore::SecurityContext::derive(parameters, limit, echo)), {}, parameters.recipientId});
    }
    if (!m_senders.at(digest).context || m_senders.at(digest).recipientId != parameters.recipientId)
        return fail(ErrorCode::Conflict,
                    Text::tr("This secret and sender ID are in use with another recipient ID. Give each recipient a "
                             "secret of its own."));
    m_digests[credential.name()] = digest;
    return {};
}

const api::Credential* Keyring::find(const std::string& name) const
{
    const auto found = m_credentials.find(name);
    return found == m_credentials.end() ? nullptr : &found->second;
}

const api::Credential* Keyring::accepted(std::string_view identity) const
{
    for (const auto& [name, credential] : m_credentials) {
        if (credential.accept() && credential.kind() == api::Credential::PSK && credential.identity() == identity)
            return &credential;
    }
    return nullptr;
}

const api::Credential* Keyring::forProxyTo(const IpAddress& server) const
{
    for (const auto& [name, credential] : m_credentials) {
        if (credential.kind() <= api::Credential::CERTIFICATE && !credential.proxy_for().empty() &&
            anyContains(*Network::parseList(toText(credential.proxy_for())), server))
            return &credential;
    }
    return nullptr;
}

oscore::SecurityContext* Keyring::context(const std::string& name)
{
    const api::Credential* credential = find(name);
    if (!credential || credential->kind() != api::Credential::OSCORE)
        return nullptr;
    Sender& sender = m_senders.at(m_digests.at(name));
    return sender.isReady ? &*sender.context : nullptr;
}

OscoreAdmission Keyring::admit(const coap::Message& envelope)
{
    const auto header = oscore::Header::of(envelope);
    if (!header || !header->kid)
        return {};
    for (const auto& [name, credential] : m_credentials) {
        if (credential.accept() && credential.kind() == api::Credential::OSCORE &&
            credential.recipient_id() == asText(*header->kid) &&
            (!header->kidContext || credential.id_context() == asText(*header->kidContext)))
            return {context(name), name};
    }
    return {};
}

Limits Keyring::takeWantedLimits()
{
    Limits wanted;
    for (auto& [digest, sender] : m_senders) {
        if (const auto limit = sender.sequence().wantedLimit(); limit && !sender.isSaving) {
            sender.isSaving = true;
            wanted[digest] = *limit;
        }
    }
    return wanted;
}

void Keyring::noteStored(const Limits& limits)
{
    for (const auto& [digest, limit] : limits) {
        Sender& sender = m_senders.at(digest);
        sender.sequence().noteStoredLimit(limit);
        sender.isReady = true;
        sender.isSaving = false;
    }
}

} // namespace meshdeck::keyring
