#pragma once

#include "models/directory/context.h"
#include "models/exchange/subscription.h"

namespace meshdeck::directory {

/// The registrations of one upstream that the catalog holds.
class Replica {
public:
    Replica(const DirectoryContext& context, std::uint32_t source) : m_context(context), m_source(source) {}
    ~Replica();
    Q_DISABLE_COPY_MOVE(Replica)

    [[nodiscard]] const Registration* find(const std::string& location) const;
    void put(Registration entry);
    void remove(const std::string& location);

    /// Whatever is not put between the two is removed.
    void beginRound();
    void endRound();

    /// The upstream has news, and the copy has caught up with it.
    void noteNews(Now now) { behindSince = earliest(behindSince, now.running); }
    void noteCurrent(Now now);

    QString problem;
    QString warning; ///< Of what is left out.
    std::optional<Instant> heardAt;
    Deadline behindSince;
    Duration lag{}; ///< From the last news to being current.

private:
    struct Held {
        std::uint64_t id = 0;
        std::uint64_t round = 0;
    };

    const DirectoryContext& m_context;
    std::uint32_t m_source;
    std::map<std::string, Held> m_held;
    std::uint64_t m_round = 0;
};

/// Keeps a copy current.
class DirectoryFollower {
public:
    DirectoryFollower() = default;
    virtual ~DirectoryFollower() = default;
    Q_DISABLE_COPY_MOVE(DirectoryFollower)

    virtual Deadline advance(Now now) = 0;
};

/// Of a lookup that is read from an upstream.
constexpr std::size_t maxLookupSize = 32 << 20;

/// The route with further arguments in its query.
keyring::ServerRoute asking(keyring::ServerRoute route, const std::vector<std::string>& arguments);
/// The body of a response, or why there is none.
Result<Links> linksIn(const Result<coap::Message>& response);

} // namespace meshdeck::directory
