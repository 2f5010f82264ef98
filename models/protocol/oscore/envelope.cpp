#include "models/protocol/oscore/envelope.h"

#include "models/protocol/oscore/primitives.h"

#include <algorithm>
#include <array>

namespace meshdeck::oscore {

namespace {

/// Class U. Every other option, known or not, is class E.
bool isOnlyOuter(const coap::Option& option)
{
    using enum coap::OptionNumber;
    return std::ranges::count(std::array{UriHost, UriPort, HopLimit, ProxyScheme}, option.number) > 0;
}

} // namespace

Result<Bytes> plaintextOf(const coap::Message& message)
{
    if (message.code == coap::Code::Empty || message.has(coap::OptionNumber::Oscore))
        return fail(Text::tr("An empty or already protected message cannot be protected."));
    if (message.has(coap::OptionNumber::ProxyUri)) // §4.1.3.3
        return fail(Text::tr("A Proxy-Uri would show the path. Give Proxy-Scheme and the Uri options instead."));
    coap::Message inner{.code = message.code, .options = message.options, .payload = message.payload};
    std::erase_if(inner.options, isOnlyOuter);
    if (!coap::isRequest(inner.code) && inner.has(coap::OptionNumber::Observe)) // §4.1.3.5.2
        inner.set(coap::OptionNumber::Observe, 0);
    Bytes plaintext = inner.encode();
    plaintext.erase(plaintext.begin(), plaintext.begin() + 3);
    plaintext.front() = static_cast<std::uint8_t>(message.code);
    if (plaintext.size() > maxPlaintextSize)
        return fail(Text::tr("OSCORE protects at most %1 bytes at a time.").arg(maxPlaintextSize));
    return plaintext;
}

coap::Message envelopeOf(const coap::Message& message)
{
    using enum coap::Code;
    const bool observes = message.has(coap::OptionNumber::Observe);
    coap::Message outer{message.type,
                        coap::isRequest(message.code) ? (observes ? Fetch : Post) : (observes ? Content : Changed),
                        message.id, message.token};
    std::ranges::copy_if(message.options, std::back_inserter(outer.options), [](const coap::Option& option) {
        return isOnlyOuter(option) || option.number == coap::OptionNumber::Observe;
    });
    return outer;
}

Result<coap::Message> restore(const coap::Message& envelope, ByteView plaintext)
{
    if (plaintext.empty())
        return fail(Text::tr("The decrypted message is empty."));
    Bytes datagram{0x40, plaintext.front(), 0, 0};
    append(datagram, plaintext.subspan(1));
    return coap::Message::decode(datagram).map([&](coap::Message message) {
        message.type = envelope.type;
        message.id = envelope.id;
        message.token = envelope.token;
        for (const coap::Option& option : envelope.options) {
            if (isOnlyOuter(option) && !message.has(option.number))
                message.add(option.number, asText(option.value));
        }
        return message;
    });
}

} // namespace meshdeck::oscore
