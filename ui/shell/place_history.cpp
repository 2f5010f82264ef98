#include "ui/shell/place_history.h"

namespace meshdeck::ui {

void PlaceHistory::leave(const Place& present)
{
    constexpr std::size_t mostPlaces = 100;
    m_ahead.clear();
    if (!m_behind.empty() && m_behind.back() == present)
        return;
    if (m_behind.size() == mostPlaces)
        m_behind.erase(m_behind.begin());
    m_behind.push_back(present);
}

Place PlaceHistory::step(std::vector<Place>& from, std::vector<Place>& to, const Place& present)
{
    to.push_back(present);
    Place next = from.back();
    from.pop_back();
    return next;
}

} // namespace meshdeck::ui
