#pragma once

#include <cstdint>
#include <optional>

namespace meshdeck {

/// A `std::optional<std::int32_t>` in half the room. The lowest number stands for none.
class OptionalInt {
public:
    constexpr OptionalInt() = default;
    constexpr OptionalInt(std::nullopt_t /*none*/) {}
    constexpr OptionalInt(std::int32_t value) : m_value(value) {}
    constexpr OptionalInt(std::optional<std::int32_t> value) : m_value(value.value_or(none)) {}

    constexpr explicit operator bool() const { return m_value != none; }
    constexpr std::int32_t operator*() const { return m_value; }
    [[nodiscard]] constexpr std::int32_t valueOr(std::int32_t other) const { return *this ? m_value : other; }
    [[nodiscard]] constexpr std::optional<std::int32_t> toOptional() const
    {
        return *this ? std::optional(m_value) : std::nullopt;
    }
    auto operator<=>(const OptionalInt&) const = default;

private:
    static constexpr std::int32_t none = INT32_MIN;

    std::int32_t m_value = none;
};

} // namespace meshdeck
