#include "models/monitoring/availability_report.h"

namespace meshdeck::monitoring {
namespace {

std::u16string_view charactersOf(const QString& text)
{
    return {QStringView(text).utf16(), static_cast<std::size_t>(text.size())};
}

} // namespace

void AvailabilityReport::Sum::add(const Availability& own, const Availability& ownBefore)
{
    if (own.watched + own.silenced > 0s)
        ++devices;
    availability += own;
    before += ownBefore;
}

void AvailabilityReport::Sum::writeTo(api::GetAvailability::Row& row) const
{
    const auto seconds = [](Duration time) { return std::chrono::duration<double>(time).count(); };
    row.set_devices(devices);
    row.set_availability(availability.share().value_or(0));
    row.set_watched_s(seconds(availability.watched));
    row.set_down_s(seconds(availability.down));
    row.set_silenced_s(seconds(availability.silenced));
    row.set_unwatched_s(seconds(availability.unwatched));
    if (const std::optional<double> share = before.share())
        row.set_previous(*share);
}

void AvailabilityReport::add(const fleet::Device& device, const Availability& availability, const Availability& before)
{
    const auto addTo = [&](const Key& key) { m_sums[key].add(availability, before); };
    if (availability.watched + availability.silenced == 0s)
        return;
    switch (m_by) {
    case api::GetAvailability::PAN: addTo({static_cast<std::uint64_t>(device.panNumber()), {}}); break;
    case api::GetAvailability::GROUP: addTo({0, charactersOf(m_names.groups.of(device).name)}); break;
    case api::GetAvailability::FIRMWARE: addTo({0, charactersOf(device.runs().firmware)}); break;
    case api::GetAvailability::DEVICE: addTo({device.eid.value, {}}); break;
    case api::GetAvailability::LABEL:
        for (const QString& label : device.labels())
            addTo({0, charactersOf(label)});
        if (device.labels().isEmpty())
            addTo({});
        break;
    case api::GetAvailability::AREA: {
        bool isInAny = false;
        if (const std::optional<geo::Position> position = device.description.position()) {
            m_names.areas.forEachAt(*position, [&](std::size_t number) {
                addTo({0, charactersOf(m_names.areas.all()[number]->name)});
                isInAny = true;
            });
        }
        if (!isInAny)
            addTo({});
        break;
    }
    default: addTo({0, u"all"});
    }
}

QString AvailabilityReport::nameOf(const Key& key) const
{
    if (m_by == api::GetAvailability::DEVICE)
        return Eui64{key.first}.toString();
    const fleet::Pan* pan =
        m_by == api::GetAvailability::PAN ? m_pans.find(static_cast<std::int32_t>(key.first)) : nullptr;
    if (!pan)
        return QStringView(key.second).toString();
    const bool needsNumber = pan->settings.name.isEmpty() && pan->number != pan->identity.id;
    return needsNumber ? QString("%1 (#%2)").arg(pan->identity.id).arg(pan->number) : pan->title();
}

api::GetAvailability::Reply AvailabilityReport::reply() const
{
    constexpr std::size_t maxRows = 20'000;
    std::vector<std::pair<double, Key>> order;
    order.reserve(m_sums.size());
    for (const auto& [key, sum] : m_sums)
        order.emplace_back(sum.availability.share().value_or(2), key); // One that was silenced throughout is last.
    const std::size_t shown = std::min(order.size(), maxRows);
    std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(shown));

    api::GetAvailability::Reply reply;
    reply.set_left_out(static_cast<std::uint32_t>(order.size() - shown));
    for (const auto& [share, key] : std::span(order).first(shown)) {
        api::GetAvailability::Row& row = *reply.add_rows();
        row.set_key(nameOf(key).toStdString());
        m_sums.at(key).writeTo(row);
    }
    return reply;
}

} // namespace meshdeck::monitoring
