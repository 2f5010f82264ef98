#include "ui/map/map_legend.h"

#include "models/api/phrases.h"
#include "models/base/text.h"
#include "ui/map/legend_colors.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"

namespace meshdeck::ui {

MapLegend::MapLegend() : m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setSpacing(space::xs);
    m_grid->setColumnStretch(1, 1);
    m_grid->addWidget(label(tr("In view"), "heading"), 0, 0, 1, 3);
}

void MapLegend::addEntry()
{
    const Entry entry{label(), label(), label({}, "muted")};
    entry.text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    entry.text->setObjectName(QString("class-%1").arg(m_entries.size()));
    entry.count->setObjectName(QString("count-%1").arg(m_entries.size()));
    entry.count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_entries.push_back(entry);
    for (int position = 0; QLabel * cell : {entry.mark, entry.text, entry.count})
        m_grid->addWidget(cell, static_cast<int>(m_entries.size()), position++);
}

void MapLegend::setMap(const api::GetMap::Reply& map, bool isByState)
{
    // By the look of a class.
    constexpr std::array states{api::Device::UNHEARD, api::Device::UP, api::Device::REGISTERING, api::Device::DOWN};
    const std::vector<QColor> legend = legendColors(map);
    while (m_entries.size() < legend.size())
        addEntry();
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const auto& [mark, text, count] = m_entries[index];
        for (QLabel* cell : {mark, text, count})
            cell->setVisible(index < legend.size());
        if (index >= legend.size())
            continue;
        const api::GetMap::Class& entry = map.legend(static_cast<int>(index));
        const auto look = static_cast<std::size_t>(entry.look());
        const QIcon picture = isByState && look < states.size() ? stateIcon(states[look])
                                                                : swatchIcon([color = legend[index]] { return color; });
        mark->setPixmap(picture.pixmap({16, 16}, devicePixelRatioF()));
        text->setText(printable(api::toString(entry.label())));
        count->setText(formatCount(entry.devices()));
    }
}

} // namespace meshdeck::ui
