#pragma once

#include "models/base/time.h"

#include <vector>

namespace meshdeck::fleet {

/// Turns dropped datagrams into the time for which the service might as well not have listened. Dropping a fifth of
/// them for a minute is twelve seconds.
class LostTime {
public:
    void count(std::size_t taken, std::size_t dropped, Uptime now);
    [[nodiscard]] Duration since(Uptime time) const;

private:
    static constexpr Duration window = 5s;
    static constexpr std::size_t maxMarks = 4096;

    struct Mark {
        Uptime at{};
        Duration total{}; ///< Lost up to then.
    };

    [[nodiscard]] Duration total() const;
    void closeWindow();

    std::vector<Mark> m_marks{Mark()}; ///< One for each window with drops.
    Uptime m_windowEnd{};
    std::int64_t m_taken = 0;
    std::int64_t m_dropped = 0;
};

} // namespace meshdeck::fleet
