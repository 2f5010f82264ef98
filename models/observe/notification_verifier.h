#pragma once

#include "models/observe/informative.h"
#include "models/protocol/oscore/group_context.h"

namespace meshdeck::observe {

/// The notifications of one group observation as a client sees them: verified, and in order (§3.3, §6.3).
class NotificationVerifier {
public:
    using Keys = std::shared_ptr<const oscore::GroupContext>;

    /// The group that a protected phantom request names; empty if it is not protected.
    static std::optional<Bytes> groupIdOf(const Informative& informative);
    /// Checks that the phantom request stands for `registration`. With keys it must be protected by them.
    static Result<NotificationVerifier> open(const Informative& informative, const coap::Message& registration,
                                             Keys keys);

    /// Gives a notification without its protection; or the response that ends the observation, which has no Observe.
    Result<coap::Message> accept(const coap::Message& envelope, Now now);

    /// Whether it is the same observation, with the same keys.
    [[nodiscard]] bool continues(const NotificationVerifier& other) const
    {
        return m_transport == other.m_transport && m_sealed == other.m_sealed && m_keys == other.m_keys;
    }
    /// Whatever comes next is newer. With Group OSCORE the order cannot be forgotten.
    void forgetOrder() { m_number.reset(); }

    [[nodiscard]] const coap::Message& phantom() const { return m_phantom; }
    [[nodiscard]] const Keys& keys() const { return m_keys; }
    /// The lowest partial IV that is still accepted.
    [[nodiscard]] std::uint64_t nextPartialIv() const
    {
        return m_binding.notificationNumber ? *m_binding.notificationNumber + 1 : 0;
    }
    void refuseBelow(std::uint64_t partialIv);

private:
    NotificationVerifier() = default;
    Result<coap::Message> verify(const coap::Message& envelope);

    Transport m_transport;
    coap::Message m_sealed;
    coap::Message m_phantom;
    Keys m_keys;
    oscore::Binding m_binding;
    std::optional<std::uint32_t> m_number;
    Uptime m_heardAt{};
};

/// When a client confirms its interest, if the notification asks and the lot falls on it (§5.1).
std::optional<Duration> drawConfirmation(const coap::Message& notification, const Config& config,
                                         const std::function<std::uint64_t()>& random);
coap::Message confirmationOf(coap::Message registration, const Config& config);
bool isConfirmation(const coap::Message& request, const Config& config);

} // namespace meshdeck::observe
