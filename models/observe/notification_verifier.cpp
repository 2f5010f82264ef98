#include "models/observe/notification_verifier.h"

#include "models/base/text.h"
#include "models/protocol/coap/client.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::observe {

using coap::OptionNumber;

namespace {

/// Whether the notifications for the one are responses to the other. The host has chosen the server already.
Result<> checkSelectsTheSame(const coap::Message& phantom, const coap::Message& registration)
{
    const auto differ = [&](OptionNumber option) { return phantom.values(option) != registration.values(option); };
    if (differ(OptionNumber::UriPath) || differ(OptionNumber::UriQuery)) {
        QStringList query;
        for (const std::string_view argument : phantom.values(OptionNumber::UriQuery))
            query << toText(argument);
        return fail(Text::tr("Its phantom request is for another resource, %1.")
                        .arg(toText(coap::pathOf(phantom)) + (query.isEmpty() ? "" : '?' + query.join('&'))));
    }
    if (phantom.payload != registration.payload || (!phantom.payload.empty() && differ(OptionNumber::ContentFormat)))
        return fail(Text::tr("Its phantom request has another body."));
    if (phantom.has(OptionNumber::Accept) && registration.has(OptionNumber::Accept) &&
        phantom.unsignedValue(OptionNumber::Accept) != registration.unsignedValue(OptionNumber::Accept))
        return fail(Text::tr("Its phantom request accepts another format."));
    return {};
}

} // namespace

std::optional<Bytes> NotificationVerifier::groupIdOf(const Informative& informative)
{
    if (!informative.phantom || !informative.phantom->has(OptionNumber::Oscore))
        return std::nullopt;
    return oscore::Header::of(*informative.phantom, true).value_or(oscore::Header()).kidContext.value_or(Bytes());
}

Result<NotificationVerifier> NotificationVerifier::open(const Informative& informative,
                                                        const coap::Message& registration, Keys keys)
{
    NotificationVerifier verifier;
    verifier.m_transport = informative.transport;
    verifier.m_phantom = verifier.m_sealed = informative.phantom.value_or(registration);
    verifier.m_keys = std::move(keys);
    if (verifier.m_keys) {
        const auto opened = verifier.m_keys->verifyRequest(verifier.m_sealed);
        if (!opened)
            return fail(Text::tr("Its phantom request is refused. %1").arg(opened.error().message));
        verifier.m_phantom = opened->message;
        verifier.m_binding = opened->binding;
    } else if (groupIdOf(informative)) {
        return fail(Text::tr("It is protected with Group OSCORE, and there are no keys for it."));
    }
    if (verifier.m_phantom.code != registration.code || verifier.m_phantom.unsignedValue(OptionNumber::Observe) != 0U)
        return fail(Text::tr("Its phantom request is no registration."));
    return checkSelectsTheSame(verifier.m_phantom, registration).map([&] { return verifier; });
}

void NotificationVerifier::refuseBelow(std::uint64_t partialIv)
{
    if (partialIv > nextPartialIv())
        m_binding.notificationNumber = partialIv - 1;
}

Result<coap::Message> NotificationVerifier::verify(const coap::Message& envelope)
{
    auto plain = m_keys->verifyResponse(envelope, m_binding.kid, m_binding);
    if (plain || envelope.has(OptionNumber::Observe))
        return plain;
    // §6.2.4 binds a cancellation to a request that no client sees. It has taken the partial IV before this one.
    const std::uint64_t number = readBigEndian(oscore::Header::of(envelope, true).value_or(oscore::Header()).partialIv);
    oscore::Binding guess = m_binding;
    guess.partialIv = oscore::partialIvOf(number - 1);
    const auto other = m_keys->verifyResponse(envelope, m_binding.kid, guess);
    return other && other->code == coap::Code::ServiceUnavailable ? other : plain;
}

Result<coap::Message> NotificationVerifier::accept(const coap::Message& envelope, Now now)
{
    if (envelope.code < coap::Code::Created)
        return fail(Text::tr("It is no response."));
    if (!m_keys && envelope.has(OptionNumber::Oscore))
        return fail(Text::tr("It is protected, but the phantom request is not."));
    auto plain = m_keys ? verify(envelope) : envelope;
    if (!plain)
        return plain;
    if (const auto unknown = coap::unknownCriticalIn(*plain))
        return fail(Text::tr("It has the unknown critical option %1.").arg(static_cast<int>(*unknown)));
    if (!coap::isSuccess(plain->code))
        return plain->remove(OptionNumber::Observe);
    if (!plain->has(OptionNumber::Observe) || plain->values(OptionNumber::Observe).front().size() > 3)
        return fail(Text::tr("It has no valid Observe option."));

    const std::uint32_t number = plain->unsignedValue(OptionNumber::Observe).value_or(0);
    if (m_keys) // Inside OSCORE it may be empty.
        return number > 0
                   ? *plain
                   : plain->set(OptionNumber::Observe, envelope.unsignedValue(OptionNumber::Observe).value_or(0));
    if (m_number && !coap::isNewer(number, *m_number, now.running - m_heardAt))
        return fail(coap::staleText(number, *m_number));
    m_number = number;
    m_heardAt = now.running;
    return plain;
}

std::optional<Duration> drawConfirmation(const coap::Message& notification, const Config& config,
                                         const std::function<std::uint64_t()>& random)
{
    const auto divider = notification.unsignedValue(config.dividerOption);
    if (!divider || *divider >= 64 || (random() & ((std::uint64_t{1} << *divider) - 1)) != 0)
        return std::nullopt;
    return Duration(random() % static_cast<std::uint64_t>(config.leisure.count() + 1));
}

coap::Message confirmationOf(coap::Message registration, const Config& config)
{
    registration.type = coap::Type::NonConfirmable;
    registration.token.clear();
    return registration.set(config.dividerOption, 0).set(OptionNumber::NoResponse, coap::noResponseAtAll);
}

bool isConfirmation(const coap::Message& request, const Config& config)
{
    return request.unsignedValue(OptionNumber::Observe) == 0U &&
           request.values(config.dividerOption) == std::vector{std::string_view()};
}

} // namespace meshdeck::observe
