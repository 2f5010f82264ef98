#include "models/protocol/oscore/security_context.h"

#include "models/base/cbor.h"
#include "models/protocol/oscore/derivation.h"
#include "models/protocol/oscore/envelope.h"
#include "models/protocol/oscore/primitives.h"

namespace meshdeck::oscore {

namespace {

/// §5.4. No option is of class I.
Bytes associatedDataOf(const Binding& binding)
{
    return associatedDataFor(encodeCbor(QCborArray{1, QCborValue(QCborArray{aeadAlgorithm}), byteString(binding.kid),
                                                   byteString(binding.partialIv), byteString({})}));
}

} // namespace

Result<SecurityContext> SecurityContext::derive(const Parameters& parameters, std::uint64_t storedLimit,
                                                const Bytes& echo)
{
    const Master master{parameters.masterSecret, parameters.masterSalt, parameters.idContext};
    if (const Result<> valid = master.check(); !valid)
        return fail(valid);
    if (std::max(parameters.senderId.size(), parameters.recipientId.size()) > maxIdSize ||
        parameters.senderId == parameters.recipientId)
        return fail(Text::tr("The sender and recipient IDs must differ, and have at most %1 bytes.").arg(maxIdSize));
    if (storedLimit > 0 && echo.empty())
        return fail(Text::tr("A context that has been used before needs an Echo value."));

    SecurityContext context;
    context.m_idContext = parameters.idContext;
    context.m_senderId = parameters.senderId;
    context.m_recipientId = parameters.recipientId;
    context.m_senderKey = master.derive(parameters.senderId, "Key", keySize);
    context.m_recipientKey = master.derive(parameters.recipientId, "Key", keySize);
    context.m_commonIv = master.derive({}, "IV", nonceSize);
    context.m_sequence = Sequence(storedLimit);
    context.m_echo = echo;
    return context;
}

coap::Message SecurityContext::wrap(const coap::Message& message, ByteView plaintext, const Header& header,
                                    const Binding& binding) const
{
    const Bytes nonce = header.partialIv.empty() ? nonceOf(m_commonIv, binding.kid, binding.partialIv)
                                                 : nonceOf(m_commonIv, m_senderId, header.partialIv);
    coap::Message envelope = envelopeOf(message).add(coap::OptionNumber::Oscore, asText(header.encode()));
    envelope.payload = seal(m_senderKey, nonce, associatedDataOf(binding), plaintext);
    return envelope;
}

Result<coap::Message> SecurityContext::unwrap(const coap::Message& envelope, const Header& header,
                                              const Binding& binding) const
{
    const Bytes nonce = header.partialIv.empty() ? nonceOf(m_commonIv, binding.kid, binding.partialIv)
                                                 : nonceOf(m_commonIv, m_recipientId, header.partialIv);
    const auto plaintext = unseal(m_recipientKey, nonce, associatedDataOf(binding), envelope.payload);
    if (!plaintext)
        return fail(Text::tr("Decryption failed."));
    return restore(envelope, *plaintext);
}

Result<SecurityContext::Exchange> SecurityContext::protectRequest(const coap::Message& request)
{
    const auto plaintext = plaintextOf(request);
    return plaintext.and_then([this](const Bytes&) { return m_sequence.takePartialIv(); })
        .map([&](const Bytes& partialIv) {
            const Binding binding{m_senderId, partialIv, request.has(coap::OptionNumber::Observe)};
            return Exchange{wrap(request, *plaintext, {partialIv, m_idContext, m_senderId}, binding), binding};
        });
}

Result<SecurityContext::Exchange> SecurityContext::verifyRequest(const coap::Message& envelope)
{
    // A context that has only ever answered would look unused after a crash, and take old requests for new.
    if (m_sequence.limit() == 0)
        return fail(Text::tr("No request is taken until a limit is stored."));
    const auto header = Header::of(envelope);
    if (!header)
        return fail(header);
    if (header->partialIv.empty() || header->kid != m_recipientId ||
        (header->kidContext && header->kidContext != m_idContext))
        return fail(Text::tr("The request is not for this security context."));
    const std::uint64_t number = readBigEndian(header->partialIv);
    if (!m_window.isNew(number))
        return fail(Text::tr("Replay detected."));

    Binding binding{m_recipientId, header->partialIv};
    return unwrap(envelope, *header, binding).map([&](const coap::Message& request) {
        if (m_echo.empty()) {
            m_window.note(number);
        } else if (request.values(coap::OptionNumber::Echo) == std::vector{asText(m_echo)}) {
            m_window.restartAt(number);
            m_echo.clear();
        }
        binding.observes = request.has(coap::OptionNumber::Observe);
        binding.isNonceSpent = !m_echo.empty(); // It may have served a response before the restart.
        return Exchange{request, binding, !m_echo.empty()};
    });
}

bool SecurityContext::isReplay(const coap::Message& envelope) const
{
    const auto header = Header::of(envelope);
    return header && !m_window.isNew(readBigEndian(header->partialIv));
}

Result<coap::Message> SecurityContext::protectResponse(const coap::Message& response, Binding& binding)
{
    const auto plaintext = plaintextOf(response);
    const bool needsOwnNonce = binding.isNonceSpent || response.has(coap::OptionNumber::Observe);
    return plaintext.and_then([&](const Bytes&) { return needsOwnNonce ? m_sequence.takePartialIv() : Bytes(); })
        .map([&](const Bytes& partialIv) {
            binding.isNonceSpent = true;
            return wrap(response, *plaintext, {partialIv}, binding);
        });
}

Result<coap::Message> SecurityContext::challenge(Exchange& doubtful)
{
    return protectResponse(
        doubtful.message.acknowledgement(coap::Code::Unauthorized).add(coap::OptionNumber::Echo, asText(m_echo)),
        doubtful.binding);
}

Result<coap::Message> SecurityContext::verifyResponse(const coap::Message& envelope, Binding& binding) const
{
    const auto header = Header::of(envelope);
    if (!header)
        return fail(header);
    // One without a partial IV can only be the first (§7.4.1).
    const auto number = header->partialIv.empty() ? std::nullopt : std::optional(readBigEndian(header->partialIv));
    if (binding.isOver || (binding.isNonceSpent && number <= binding.notificationNumber))
        return fail(Text::tr("Replay detected."));
    auto response = unwrap(envelope, *header, binding);
    if (!response)
        return response;
    const bool isNotification = response->has(coap::OptionNumber::Observe);
    if (isNotification && !binding.observes)
        return fail(Text::tr("The response is a notification, but nothing was observed."));
    binding.isNonceSpent = true;
    binding.isOver = !isNotification;
    binding.notificationNumber = number;
    return response;
}

} // namespace meshdeck::oscore
