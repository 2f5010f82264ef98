#include "ui/map/legend_colors.h"

#include "ui/widgets/theme.h"

namespace meshdeck::ui {
namespace {

using LegendClass = api::GetMap::Class;

/// From light blue to deep violet, and the other way round in the dark. Red, amber and green are left to verdicts.
QColor stepColor(float share)
{
    const float lightness = isDarkTheme() ? 0.42F + 0.44F * share : 0.72F - 0.46F * share;
    return QColor::fromHslF(0.53F + 0.25F * share, 0.72F, lightness);
}

QColor categoryColor(std::size_t number)
{
    // Okabe and Ito's colours, which stay apart under colour blindness, and two more.
    static const std::array<QColor, 9> inTurn{0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9,
                                              0xD55E00, 0xC9BC1F, 0x7B52C7, 0x8C6D52};
    const QColor color = inTurn[number % inTurn.size()];
    return isDarkTheme() ? color.lighter(118) : color;
}

} // namespace

std::vector<QColor> legendColors(const api::GetMap::Reply& map)
{
    const auto steps = static_cast<float>(std::ranges::count(map.legend(), LegendClass::STEP, &LegendClass::look));
    std::vector<QColor> chosen;
    for (const LegendClass& entry : map.legend()) { // Steps and categories come first.
        const std::size_t number = chosen.size();
        switch (entry.look()) {
        case LegendClass::GOOD: chosen.push_back(colors().up); break;
        case LegendClass::FAIR: chosen.push_back(colors().registering); break;
        case LegendClass::BAD: chosen.push_back(colors().down); break;
        case LegendClass::CATEGORY: chosen.push_back(categoryColor(number)); break;
        case LegendClass::STEP:
            chosen.push_back(stepColor(std::min(static_cast<float>(number) / std::max(steps - 1, 1.0F), 1.0F)));
            break;
        default: chosen.push_back(colors().unheard);
        }
    }
    return chosen;
}

} // namespace meshdeck::ui
