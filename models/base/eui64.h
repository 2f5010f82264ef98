#pragma once

#include "models/base/result.h"

#include <array>
#include <compare>
#include <cstdint>

namespace meshdeck {

/// A device's identity: its EID.
struct Eui64 {
    std::uint64_t value = 0;

    /// Sixteen hex digits in either case; `0x` in front and `:`, `-`, `.` or spaces between them are allowed.
    [[nodiscard]] static Result<Eui64> parse(QStringView text);
    [[nodiscard]] static Result<Eui64> parse(const std::string& text);

    /// Sixteen upper-case hex digits.
    [[nodiscard]] std::array<char, 16> digits() const;
    [[nodiscard]] std::string toStdString() const { return {digits().data(), 16}; }
    [[nodiscard]] QString toString() const { return QString::fromLatin1(digits().data(), 16); }

    /// The low half of the IPv6 address that a device derives from it (RFC 4291 appendix A).
    [[nodiscard]] std::uint64_t interfaceId() const { return value ^ (std::uint64_t{2} << 56); }

    auto operator<=>(const Eui64&) const = default;

    template <typename Hash>
    friend Hash AbslHashValue(Hash state, Eui64 eid)
    {
        return Hash::combine(std::move(state), eid.value);
    }
};

} // namespace meshdeck
