#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace meshdeck {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

[[nodiscard]] inline ByteView asBytes(std::string_view text)
{
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

[[nodiscard]] inline std::string_view asText(ByteView bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

[[nodiscard]] inline Bytes toBytes(ByteView bytes)
{
    return {bytes.begin(), bytes.end()};
}

inline void append(Bytes& to, ByteView more)
{
    to.insert(to.end(), more.begin(), more.end());
}

/// Lower case, no separators.
[[nodiscard]] QString toHex(ByteView bytes);
[[nodiscard]] std::optional<Bytes> fromHex(std::string_view hex);

/// The last eight bytes or fewer, most significant first.
[[nodiscard]] std::uint64_t readBigEndian(ByteView bytes);
/// The lowest `size` bytes, up to eight.
void appendBigEndian(Bytes& to, std::uint64_t number, std::size_t size);

/// A quick 64-bit digest that is the same in every release. It tells repeats apart; it does not resist forgery.
[[nodiscard]] std::uint64_t fingerprint(ByteView bytes);

} // namespace meshdeck
