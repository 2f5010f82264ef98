#include "models/fleet/description.h"

#include "models/base/text.h"

namespace meshdeck::fleet {
namespace {

std::string textsOf(const QString& name, const Details& details)
{
    std::string texts = name.toStdString();
    for (const auto& [property, value] : details.properties)
        texts += Description::separator + value.toStdString();
    return texts;
}

Interned<Description::Common> commonPartOf(const QStringList& labels, const Details& details)
{
    Description::Common common{Interned(labels), details.deviceType.toStdString(), details.function.toStdString()};
    for (const auto& [property, value] : details.properties)
        common.propertyNames.push_back(property.toStdString());
    return Interned(common);
}

} // namespace

void* Description::Packed::operator new(std::size_t size, std::string_view texts)
{
    void* memory = ::operator new(size + texts.size());
    std::ranges::copy(texts, static_cast<char*>(memory) + size);
    return memory;
}

Description::Description(std::string_view texts, const Interned<Common>& common, std::optional<geo::Position> position)
{
    m_position = position.value_or(m_position);
    if (texts.empty() && common == Interned<Common>())
        return;
    m_packed = new (texts) Packed;
    m_packed->size = static_cast<std::uint32_t>(texts.size());
    m_packed->common = common;
}

Description::Description(const QString& name, const QStringList& labels, const Details& details)
    : Description(textsOf(name, details), commonPartOf(labels, details), details.position)
{
}

Details Description::details() const
{
    Details details{toText(deviceType()), toText(function()), position()};
    std::ignore = anyProperty([&](std::string_view name, std::string_view value) {
        details.properties.emplace_back(toText(name), toText(value));
        return false;
    });
    return details;
}

} // namespace meshdeck::fleet
