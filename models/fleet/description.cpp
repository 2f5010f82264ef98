#include "models/fleet/description.h"

#include "models/base/text.h"

#include <cmath>

namespace meshdeck::fleet {

Description::Description(std::string_view name, const Interned<QStringList>& labels)
{
    if (name.empty() && labels->isEmpty())
        return;
    m_packed = new Packed;
    m_packed->labels = labels;
    m_packed->texts = CompactText(name);
}

Description::Description(const QString& name, const QStringList& labels, const Details& details)
{
    if (name.isEmpty() && labels.isEmpty() && details == Details())
        return;
    std::string texts = name.toStdString();
    const auto append = [&texts](const QString& text) { texts += separator + text.toStdString(); };
    append(details.deviceType);
    append(details.function);
    for (const auto& [property, value] : details.properties) {
        append(property);
        append(value);
    }
    texts.erase(texts.find_last_not_of(separator) + 1);

    m_packed = new Packed;
    m_packed->labels = Interned(labels);
    m_packed->position = details.position.value_or(m_packed->position);
    m_packed->texts = CompactText(texts);
}

std::optional<Position> Description::position() const
{
    return std::isnan(packed().position.lat) ? std::nullopt : std::optional(packed().position);
}

Details Description::details() const
{
    Details details{toText(deviceType()), toText(function()), position()};
    for (std::string_view rest = textsFrom(3); !rest.empty();) {
        const QString name = toText(takeText(rest));
        details.properties.emplace_back(name, toText(takeText(rest)));
    }
    return details;
}

} // namespace meshdeck::fleet
