#include "models/coap/option_reader.h"

namespace meshdeck::coap {
namespace {

/// Reads an option's delta or length, given its nibble.
std::optional<std::size_t> takeExtended(unsigned nibble, ByteView& rest)
{
    if (nibble < 13)
        return nibble;
    const std::size_t width = nibble - 12;
    if (width > 2 || rest.size() < width)
        return std::nullopt;
    return readBigEndian(std::exchange(rest, rest.subspan(width)).first(width)) + (width == 1 ? 13 : 269);
}

} // namespace

std::optional<OptionReader::View> OptionReader::next()
{
    if (m_rest.empty())
        return std::nullopt;
    ByteView rest = m_rest.subspan(1);
    const auto delta = takeExtended(m_rest.front() >> 4U, rest);
    const auto length = takeExtended(m_rest.front() & 0xFU, rest);
    if (!delta || !length || *length > rest.size() || m_number + *delta > 0xFFFF)
        return std::nullopt;
    m_number += *delta;
    m_rest = rest.subspan(*length);
    return View{static_cast<OptionNumber>(m_number), rest.first(*length)};
}

} // namespace meshdeck::coap
