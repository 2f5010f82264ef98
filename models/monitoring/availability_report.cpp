#include "models/monitoring/availability_report.h"

namespace meshdeck::monitoring {
namespace {

std::u16string_view charactersOf(const QString& text)
{
    return {QStringView(text).utf16(), static_cast<std::size_t>(text.size())};
}

} // namespace

void AvailabilityReport::add(const fleet::Device& device, const Availability& availability)
{
    const auto addTo = [&](const Key& key) {
        Sum& sum = m_sums[key];
        ++sum.devices;
        sum.availability += availability;
    };
    if (!availability.share())
        return;
    switch (m_by) {
    case api::GetAvailability::PAN: addTo({static_cast<std::uint64_t>(device.panNumber()), {}}); break;
    case api::GetAvailability::GROUP: addTo({0, charactersOf(m_groups.of(device).name)}); break;
    case api::GetAvailability::FIRMWARE: addTo({0, charactersOf(device.runs().firmware)}); break;
    case api::GetAvailability::DEVICE: addTo({device.eid.value, {}}); break;
    case api::GetAvailability::LABEL:
        for (const QString& label : device.labels())
            addTo({0, charactersOf(label)});
        if (device.labels().isEmpty())
            addTo({});
        break;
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
        order.emplace_back(sum.availability.share().value_or(0), key);
    const std::size_t shown = std::min(order.size(), maxRows);
    std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(shown));

    api::GetAvailability::Reply reply;
    reply.set_left_out(static_cast<std::uint32_t>(order.size() - shown));
    for (const auto& [share, key] : std::span(order).first(shown)) {
        const Sum& sum = m_sums.at(key);
        api::GetAvailability::Row& row = *reply.add_rows();
        row.set_key(nameOf(key).toStdString());
        row.set_devices(sum.devices);
        row.set_availability(share);
        row.set_watched_s(std::chrono::duration<double>(sum.availability.watched).count());
        row.set_down_s(std::chrono::duration<double>(sum.availability.down).count());
    }
    return reply;
}

} // namespace meshdeck::monitoring
