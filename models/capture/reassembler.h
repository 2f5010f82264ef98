#pragma once

#include "models/base/bytes.h"
#include "models/base/time.h"

#include <list>
#include <map>
#include <optional>

namespace meshdeck::capture {

/// Joins the fragments of IP and of 6LoWPAN, in any order and with repeats.
class Reassembler {
public:
    /// Beyond these, the oldest is given up.
    static constexpr std::size_t maxUnfinished = 512;
    static constexpr std::size_t maxSize = 65'535;
    static constexpr std::size_t maxPieces = 256;
    static constexpr Duration patience = 60s; ///< RFC 8200 §4.5

    struct Fragment {
        std::size_t offset = 0;
        ByteView bytes;
        std::size_t missing = 0;          ///< At its end, and not captured.
        std::optional<std::size_t> total; ///< If this fragment tells the size of the whole.
    };
    struct Whole {
        Bytes bytes; ///< Up to the first that was not captured.
        std::size_t missing = 0;
    };

    /// Gives the whole once this fragment has completed it. `key` tells wholes apart.
    [[nodiscard]] std::optional<Whole> add(const Bytes& key, const Fragment& fragment, Micros time);
    /// Fragments that have become part of no whole so far.
    [[nodiscard]] std::uint64_t unusedFragments() const { return m_unused; }

private:
    struct Piece {
        Bytes bytes;
        std::size_t size = 0; ///< With what was not captured.
    };
    struct Unfinished {
        Bytes key;
        Micros began{};
        std::map<std::size_t, Piece> pieces; ///< By offset.
        std::optional<std::size_t> total;
        std::uint64_t fragments = 0;
        std::size_t heldBytes = 0;

        [[nodiscard]] bool contradicts(const Fragment& fragment) const;
        [[nodiscard]] std::optional<Whole> joined() const;
    };

    std::list<Unfinished> m_oldestFirst;
    std::map<Bytes, std::list<Unfinished>::iterator> m_byKey;
    std::uint64_t m_unused = 0;
};

} // namespace meshdeck::capture
