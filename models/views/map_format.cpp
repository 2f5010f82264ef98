#include "models/views/map_format.h"

#include "models/views/display.h"

#include "models/api/phrases.h"
#include "models/base/eui64.h"
#include "models/views/incident_format.h"
#include <QLocale>

namespace meshdeck::views {

QString positionText(geo::Position position)
{
    return QString("%1, %2").arg(position.lat, 0, 'f', 5).arg(position.lng, 0, 'f', 5);
}

QString distanceText(double metres)
{
    if (metres < 999.5)
        return QString("%1 m").arg(qRound(metres));
    return QLocale().toString(std::round(metres / 100) / 10, 'f', QLocale::FloatingPointShortest) + " km";
}

QString shortCount(std::uint32_t count)
{
    if (count < 1000)
        return QString::number(count);
    const bool isMillions = count >= 999'500;
    const double scaled = count / (isMillions ? 1e6 : 1e3);
    return QLocale().toString(scaled, 'f', scaled < 9.95 ? 1 : 0) + (isMillions ? 'M' : 'k');
}

QString describe(const api::GetMap::Cluster& cluster, const api::GetMap::Reply& map)
{
    QStringList lines{
        Text::tr("Devices: %1. Down: %2.").arg(formatCount(cluster.devices()), formatCount(cluster.down()))};
    for (int index = 0; index < std::min(cluster.by_class_size(), map.legend_size()); ++index) {
        if (cluster.by_class(index) > 0)
            lines << printable(api::toString(map.legend(index).label())) + ": " + formatCount(cluster.by_class(index));
    }
    return lines.join('\n');
}

QString describe(const api::GetMap::Marker& marker, const api::GetMap::Reply& map)
{
    QStringList lines{deviceTitle(marker.name(), Eui64{marker.eid()}.toStdString()), stateName(marker.state())};
    if (std::cmp_less(marker.class_index(), map.legend_size()))
        lines << printable(api::toString(map.legend(static_cast<int>(marker.class_index())).label()));
    lines.removeDuplicates();
    return lines.join('\n');
}

QString swapWarning(const QString& name, const geo::Bounds& covered, const geo::Bounds& fleet)
{
    if (covered.intersects(fleet) || !covered.swapped().intersects(fleet))
        return {};
    return Text::tr("Latitude and longitude seem to be swapped, in %1 or in the inventory. It lies around %2, and the "
                    "devices around %3.")
        .arg(name, positionText({covered.south, covered.west}), positionText({fleet.south, fleet.west}));
}

QStringList areaColumns()
{
    return {Text::tr("Name"), Text::tr("Devices"), Text::tr("South-west"), Text::tr("North-east")};
}

Fact areaRow(const api::Area& area)
{
    const api::Bounds& box = area.bounds();
    return {{shown(area.name()), formatCount(area.devices()), positionText({box.south(), box.west()}),
             positionText({box.north(), box.east()})}};
}

QString importedAreasText(const api::SaveAreas::Reply& reply)
{
    return Text::tr("Areas added: %1. Replaced: %2. Devices in them: %3.")
        .arg(formatCount(reply.added()), formatCount(reply.replaced()), formatCount(reply.devices()));
}

QStringList importedAreasWarnings(const geo::AreaFile& file, const api::SaveAreas::Reply& reply)
{
    QStringList warnings;
    if (file.passedOver > 0)
        warnings << Text::tr("Features that have no polygon, and were passed over: %1.").arg(file.passedOver);
    if (reply.devices() == 0 && reply.devices_if_swapped() > 0)
        warnings << Text::tr(
                        "Latitude and longitude seem to be swapped, in this file or in the inventory. No device is "
                        "in these areas, and swapped there would be %1. GeoJSON gives the longitude first.")
                        .arg(formatCount(reply.devices_if_swapped()));
    return warnings;
}

} // namespace meshdeck::views
