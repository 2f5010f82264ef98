#pragma once

#include <cstdint>

namespace meshdeck::oscore {

/// Which of a peer's last 64 sequence numbers have been seen (§7.4).
class ReplayWindow {
public:
    [[nodiscard]] bool isNew(std::uint64_t number) const
    {
        return number > m_highest || (m_highest - number < size && (m_seen >> (m_highest - number) & 1) == 0);
    }

    /// For a new number, and only once its message has proved authentic.
    void note(std::uint64_t number)
    {
        if (number > m_highest) {
            m_seen = number - m_highest < size ? m_seen << (number - m_highest) : 0;
            m_highest = number;
        }
        m_seen |= std::uint64_t{1} << (m_highest - number);
    }

    /// Takes this number and all before it as seen.
    void restartAt(std::uint64_t number)
    {
        m_highest = number;
        m_seen = ~std::uint64_t{0};
    }

private:
    static constexpr std::uint64_t size = 64;

    std::uint64_t m_highest = 0;
    std::uint64_t m_seen = 0; ///< Bit 0 is the highest.
};

} // namespace meshdeck::oscore
