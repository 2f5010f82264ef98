#pragma once

#include "app/hsm/tokens.h"
#include "app/net/side_thread.h"
#include "models/base/endpoint.h"

namespace meshdeck::hsm {

/// Has tokens sign datagrams on a thread of its own, so that nothing waits for them. Requests go before the answers
/// to registrations. What cannot be signed in time is dropped, and its device or its sender tries again. It is safe
/// from any thread.
class TokenSigner {
public:
    /// Of each of the two kinds.
    static constexpr std::size_t maxWaiting = 20'000;
    /// A request that left later could come after its command has been cancelled.
    static constexpr Duration longestWaitOfRequest = 2s;
    static constexpr Duration longestWaitOfAnswer = 20s;
    /// A call that takes longer is a problem.
    static constexpr Duration slowCall = 2s;
    static constexpr Duration checkInterval = 5s;
    /// For so long after a drop or a slow call there is still a problem.
    static constexpr Duration calmTime = 30s;

    /// Runs a function on the owner's thread.
    using Post = std::function<void(std::function<void()>)>;
    using Send = std::function<void(const Datagram&)>;
    /// Works with the tokens, and gives what is then to be done on the owner's thread.
    using Task = std::function<std::function<void()>(Tokens&)>;

    /// `send` is called on the owner's thread.
    TokenSigner(Post post, Send send);

    /// Appends the Signature TLV for the bytes from `payloadStart` on, and sends the datagram.
    void submit(const csmp::PrivateKey& key, Datagram datagram, std::size_t payloadStart);
    /// It goes before all datagrams. It fails at once while a token hangs.
    [[nodiscard]] Result<> run(Task task);
    /// These keys are tried now and then, so that a token is missed before a device needs it.
    void watch(std::vector<csmp::PrivateKey> keys);

    [[nodiscard]] std::optional<QString> problem() const;
    /// Datagrams that have been dropped since the last call.
    [[nodiscard]] std::uint64_t takeDropped();

private:
    class Queue;

    std::shared_ptr<Queue> m_queue;
    net::SideThread m_thread;
};

} // namespace meshdeck::hsm
