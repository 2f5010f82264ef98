#include "models/protocol/oscore/sequence.h"

namespace meshdeck::oscore {

std::optional<std::uint64_t> Sequence::wantedLimit() const
{
    constexpr std::uint64_t stride = 1024;
    const bool isShort = m_limit - m_next < stride / 2 && m_limit < end;
    return isShort ? std::optional(std::min(m_next + stride, end)) : std::nullopt;
}

Result<Bytes> Sequence::takePartialIv()
{
    if (m_next >= m_limit)
        return fail(m_limit == end ? Text::tr("The security context is used up. Set up a new one.")
                                   : Text::tr("No sequence number is left until a new limit is stored."));
    return partialIvOf(m_next++);
}

Bytes partialIvOf(std::uint64_t number)
{
    Bytes partialIv;
    for (; number > 0 || partialIv.empty(); number >>= 8)
        partialIv.insert(partialIv.begin(), static_cast<std::uint8_t>(number));
    return partialIv;
}

} // namespace meshdeck::oscore
