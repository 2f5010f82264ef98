#include "models/capture/reassembler.h"

#include <algorithm>

namespace meshdeck::capture {

/// Then the key has been used again, for another packet.
bool Reassembler::Unfinished::contradicts(const Fragment& fragment) const
{
    if (total && fragment.total && total != fragment.total)
        return true;
    const std::size_t end = fragment.total.value_or(total.value_or(maxSize));
    if (fragment.offset + fragment.bytes.size() + fragment.missing > end)
        return true;
    return std::ranges::any_of(pieces, [&](const auto& entry) {
        const auto& [offset, piece] = entry;
        const std::size_t from = std::max(offset, fragment.offset);
        const std::size_t to = std::min(offset + piece.bytes.size(), fragment.offset + fragment.bytes.size());
        return offset + piece.size > end ||
               (from < to && !std::ranges::equal(ByteView(piece.bytes).subspan(from - offset, to - from),
                                                 fragment.bytes.subspan(from - fragment.offset, to - from)));
    });
}

std::optional<Reassembler::Whole> Reassembler::Unfinished::joined() const
{
    std::size_t covered = 0;
    for (const auto& [offset, piece] : pieces) {
        if (offset <= covered)
            covered = std::max(covered, offset + piece.size);
    }
    if (covered != total)
        return std::nullopt;
    Whole whole;
    for (const auto& [offset, piece] : pieces) {
        if (offset <= whole.bytes.size() && offset + piece.bytes.size() > whole.bytes.size())
            append(whole.bytes, ByteView(piece.bytes).subspan(whole.bytes.size() - offset));
    }
    whole.missing = covered - whole.bytes.size();
    return whole;
}

std::optional<Reassembler::Whole> Reassembler::add(const Bytes& key, const Fragment& fragment, Micros time)
{
    const auto forget = [this](std::list<Unfinished>::iterator unfinished) {
        m_byKey.erase(unfinished->key);
        m_oldestFirst.erase(unfinished);
    };
    ++m_unused;
    const std::size_t size = fragment.bytes.size() + fragment.missing;
    if (fragment.offset + size > std::min(fragment.total.value_or(maxSize), maxSize))
        return std::nullopt;
    if (const auto known = m_byKey.find(key); known != m_byKey.end()) {
        const Unfinished& earlier = *known->second;
        const bool isFull = earlier.pieces.size() >= maxPieces || earlier.heldBytes > 2 * maxSize;
        if (isFull || std::chrono::abs(time - earlier.began) > patience || earlier.contradicts(fragment))
            forget(known->second);
    }
    if (!m_byKey.contains(key)) {
        if (m_oldestFirst.size() == maxUnfinished)
            forget(m_oldestFirst.begin());
        m_byKey[key] = m_oldestFirst.insert(m_oldestFirst.end(), {key, time});
    }

    const auto unfinished = m_byKey[key];
    ++unfinished->fragments;
    if (fragment.total)
        unfinished->total = fragment.total;
    if (Piece& piece = unfinished->pieces[fragment.offset];
        size > piece.size || fragment.bytes.size() > piece.bytes.size()) {
        piece = {toBytes(fragment.bytes), size};
        unfinished->heldBytes += fragment.bytes.size();
    }
    std::optional<Whole> whole = unfinished->joined();
    if (whole) {
        m_unused -= unfinished->fragments;
        forget(unfinished);
    }
    return whole;
}

} // namespace meshdeck::capture
