#include "models/protocol/oscore/group_context.h"

#include "models/base/cbor.h"
#include "models/protocol/oscore/envelope.h"

namespace meshdeck::oscore {

namespace {

Bytes toBeSigned(ByteView external, ByteView ciphertext)
{
    return encodeCbor(
        QCborArray{"CounterSignature0", byteString({}), byteString({}), byteString(external), byteString(ciphertext)});
}

Result<Header> groupHeaderOf(const coap::Message& envelope)
{
    if (!envelope.has(coap::OptionNumber::Oscore))
        return fail(Text::tr("It is not protected."));
    return Header::of(envelope, true).and_then([](const Header& header) -> Result<Header> {
        if (!header.isGroupMode || !header.kid || header.partialIv.empty())
            return fail(Text::tr("It is not in group mode, or lacks its sender or partial IV."));
        return header;
    });
}

} // namespace

Result<GroupContext> GroupContext::derive(const GroupParameters& parameters, std::shared_ptr<Sequence> sequence)
{
    if (const Result<> valid = parameters.master.check(); !valid)
        return fail(valid);
    if (!parameters.master.idContext || parameters.credentials.empty())
        return fail(Text::tr("A group needs an identifier, and the credential of at least one sender."));
    GroupContext context;
    for (const auto& [id, credential] : parameters.credentials) {
        const auto key = id.size() > maxIdSize ? fail(Text::tr("An ID has at most %1 bytes.").arg(maxIdSize))
                                               : MemberKey::fromCredential(parameters.signature, credential);
        if (!key)
            return fail(Text::tr("Member %1: %2").arg(toHex(id), key.error().message));
        context.m_members.emplace(id, *key);
    }
    if (!parameters.privateKey.empty()) {
        const auto key = MemberKey::fromPrivate(parameters.signature, parameters.privateKey);
        if (!key)
            return fail(key);
        const auto listed = context.m_members.find(parameters.senderId);
        if (listed == context.m_members.end() || !listed->second.hasSamePublicKey(*key))
            return fail(Text::tr("The private key does not belong to the credential of member %1.")
                            .arg(toHex(parameters.senderId)));
        context.m_ownKey = *key;
    }
    context.m_parameters = parameters;
    context.m_sequence = std::move(sequence);
    context.m_commonIv = parameters.master.derive({}, "IV", nonceSize);
    context.m_signatureKey = parameters.master.derive({}, "SEKey", keySize);
    return context;
}

Bytes GroupContext::externalData(const coap::Message& envelope, const Header& header, const Binding& binding) const
{
    const auto orNull = [](std::optional<int> algorithm) {
        return algorithm ? QCborValue(*algorithm) : QCborValue(nullptr);
    };
    const QCborArray algorithms{orNull(m_parameters.pairwiseAead), aeadAlgorithm,
                                static_cast<int>(m_parameters.signature), orNull(m_parameters.keyAgreement)};
    const Bytes& manager = m_parameters.managerCredential;
    return encodeCbor(QCborArray{1, algorithms, byteString(binding.kid), byteString(binding.partialIv), byteString({}),
                                 byteString(groupId()),
                                 byteString(asBytes(envelope.values(coap::OptionNumber::Oscore).front())),
                                 byteString(m_parameters.credentials.at(*header.kid)),
                                 manager.empty() ? QCborValue(nullptr) : byteString(manager)});
}

/// The signature is encrypted, so that outsiders cannot follow a sender by it.
Bytes GroupContext::maskFor(const coap::Message& envelope, const Header& header) const
{
    const QCborArray info{byteString(*header.kid), byteString(groupId()), coap::isRequest(envelope.code),
                          static_cast<int>(signatureSize)};
    return hkdf(header.partialIv, m_signatureKey, encodeCbor(info), signatureSize);
}

Result<GroupContext::Exchange> GroupContext::wrap(const coap::Message& message, const Binding* request) const
{
    if (!canSend())
        return fail(Text::tr("This member of the group has no private key, so it can only listen."));
    const auto plaintext = plaintextOf(message);
    return plaintext.and_then([this](const Bytes&) { return m_sequence->takePartialIv(); })
        .map([&](const Bytes& partialIv) {
            const Bytes& id = m_parameters.senderId;
            const Header header{partialIv, request ? std::nullopt : std::optional(groupId()), id, true};
            const Binding binding =
                request ? *request : Binding{id, partialIv, message.has(coap::OptionNumber::Observe)};
            coap::Message envelope = envelopeOf(message).add(coap::OptionNumber::Oscore, asText(header.encode()));
            const Bytes external = externalData(envelope, header, binding);
            envelope.payload = seal(m_parameters.master.derive(id, "Key", keySize), nonceOf(m_commonIv, id, partialIv),
                                    associatedDataFor(external), *plaintext);
            append(envelope.payload,
                   masked(m_ownKey->sign(toBeSigned(external, envelope.payload)), maskFor(envelope, header)));
            return Exchange{envelope, binding};
        });
}

Result<coap::Message> GroupContext::unwrap(const coap::Message& envelope, const Header& header,
                                           const Binding& binding) const
{
    if (header.kidContext.value_or(groupId()) != groupId())
        return fail(Text::tr("It is for the group %1, not for %2.").arg(toHex(*header.kidContext), toHex(groupId())));
    const auto member = m_members.find(*header.kid);
    if (member == m_members.end())
        return fail(Text::tr("The group has no member %1.").arg(toHex(*header.kid)));

    const ByteView payload = envelope.payload;
    const ByteView ciphertext = payload.first(payload.size() - std::min(payload.size(), signatureSize));
    const Bytes external = externalData(envelope, header, binding);
    if (!member->second.verifies(toBeSigned(external, ciphertext),
                                 masked(payload.subspan(ciphertext.size()), maskFor(envelope, header))))
        return fail(Text::tr("Its signature is wrong."));
    const auto plaintext =
        unseal(m_parameters.master.derive(*header.kid, "Key", keySize),
               nonceOf(m_commonIv, *header.kid, header.partialIv), associatedDataFor(external), ciphertext);
    if (!plaintext)
        return fail(Text::tr("Decryption failed."));
    return restore(envelope, *plaintext);
}

Result<GroupContext::Exchange> GroupContext::protectRequest(const coap::Message& request) const
{
    return wrap(request, nullptr);
}

Result<GroupContext::Exchange> GroupContext::verifyRequest(const coap::Message& envelope) const
{
    return groupHeaderOf(envelope).and_then([&](const Header& header) {
        Binding binding{*header.kid, header.partialIv};
        return unwrap(envelope, header, binding).map([&](const coap::Message& request) {
            binding.observes = request.has(coap::OptionNumber::Observe);
            return Exchange{request, binding};
        });
    });
}

Result<coap::Message> GroupContext::protectResponse(const coap::Message& response, const Binding& binding) const
{
    return wrap(response, &binding).map([](const Exchange& sealed) { return sealed.message; });
}

Result<coap::Message> GroupContext::verifyResponse(const coap::Message& envelope, ByteView sender,
                                                   Binding& binding) const
{
    const auto header = groupHeaderOf(envelope);
    if (!header)
        return fail(header);
    if (!std::ranges::equal(*header->kid, sender))
        return fail(Text::tr("It is from member %1, who is not the server.").arg(toHex(*header->kid)));
    const std::uint64_t number = readBigEndian(header->partialIv);
    if (number <= binding.notificationNumber)
        return fail(Text::tr("It is a replay: its partial IV %1 is not above %2.")
                        .arg(number)
                        .arg(*binding.notificationNumber));
    return unwrap(envelope, *header, binding).map([&](const coap::Message& response) {
        binding.notificationNumber = number;
        return response;
    });
}

} // namespace meshdeck::oscore
