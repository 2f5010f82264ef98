#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace meshdeck::ui {

/// What the window shows.
struct Place {
    QString page;
    QString filter;
    std::optional<std::uint64_t> subject; ///< As in `Page::subject`.

    bool operator==(const Place&) const = default;
};

/// The places behind and ahead of the present one, as in a web browser.
class PlaceHistory {
public:
    /// For a move to a new place, which drops those ahead.
    void leave(const Place& present);
    /// Each gives where to go. It must have one.
    Place back(const Place& present) { return step(m_behind, m_ahead, present); }
    Place forward(const Place& present) { return step(m_ahead, m_behind, present); }

    [[nodiscard]] bool canGoBack() const { return !m_behind.empty(); }
    [[nodiscard]] bool canGoForward() const { return !m_ahead.empty(); }

private:
    static Place step(std::vector<Place>& from, std::vector<Place>& to, const Place& present);

    std::vector<Place> m_behind;
    std::vector<Place> m_ahead;
};

} // namespace meshdeck::ui
