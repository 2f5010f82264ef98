#pragma once

#include "models/base/time.h"
#include "models/protocol/coap/link_format.h"

namespace meshdeck::directory {

using Links = std::vector<coap::Link>;

/// One registration: the service's own, or a copy of an upstream's.
struct Registration {
    static constexpr std::size_t maxBody = 64 << 10;
    static constexpr std::size_t maxResolved = 256 << 10;
    static constexpr std::size_t maxLinks = 1000;
    static constexpr std::size_t maxAttributes = 32;

    std::uint64_t id = 0;
    std::uint32_t source = 0; ///< 0 for the service's own.
    std::string location;     ///< A path; for a copy, a URI.
    std::string sector;
    std::string name;
    std::string base;
    std::vector<coap::Link::Attribute> attributes;
    std::string resolved; ///< Its links as a lookup gives them, but for their provenance.
    std::uint32_t linkCount = 0;
    std::uint32_t link = 0; ///< With a link-local base, the only interface at which it is shown.

    Seconds lifetime{}; ///< 0 if an upstream does not tell it.
    Uptime renewedAt{};
    Uptime expiresAt{};
    bool isExpired = false;

    // For the service's own.
    std::string body; ///< As it was posted.
    std::string owner;
    bool hasOwnBase = false;
    bool isSimple = false;

    /// Without its age.
    [[nodiscard]] coap::Link endpointLink() const;
    [[nodiscard]] Links links() const;
    /// Resolves them against the base.
    void setLinks(Links links);
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] bool saysTheSameAs(const Registration& other) const;
};

std::string locationOf(std::uint64_t id);
/// RFC 3986 §5.2. A URI stays as it is.
std::string resolve(std::string_view base, std::string_view reference);
/// Of an upstream's endpoint lookup, read at `from`. Its lifetime is set, but no times.
Registration entryFrom(const coap::Link& endpoint, std::string_view from);
/// Empty unless it is digits alone.
std::optional<std::uint64_t> numberIn(std::string_view text);
/// The last one counts (§5.1 of the replication draft).
std::string_view provenanceOf(const coap::Link& link);

} // namespace meshdeck::directory
