#include "models/editing/export.h"

#include "models/base/text.h"
#include "models/inventory/cells.h"

#include <QLocale>

#include <set>

namespace meshdeck::editing {

namespace {

QString lineOf(const fleet::Device& device, const fleet::ConfigGroups& groups, const QStringList& properties)
{
    using inventory::writeText;
    const fleet::Details& details = device.described();
    const auto degrees = [&](double fleet::Position::* part) {
        return details.position ? QString::number(*details.position.*part, 'f', QLocale::FloatingPointShortest)
                                : QString();
    };
    QStringList cells{inventory::writeEid(device.eid),     writeText(device.name),
                      writeText(details.deviceType),       writeText(details.function),
                      degrees(&fleet::Position::lat),      degrees(&fleet::Position::lng),
                      writeText(device.labels.join(", ")), writeText(groups.of(device).name),
                      device.retired ? "yes" : "no"};
    for (const QString& name : properties) {
        const auto found = std::ranges::find(details.properties, name, &std::pair<QString, QString>::first);
        cells << (found == details.properties.end() ? QString() : writeText(found->second));
    }
    cells << std::array{"unheard", "registering", "up", "down"}[static_cast<std::size_t>(device.state)];
    for (const QString& told : {device.runs().model, device.runs().firmware,
                                device.wasHeard() ? device.endpoint.address.toString() : QString(), device.serial})
        cells << writeText(printable(told));
    return cells.join(',');
}

} // namespace

Result<api::ExportDevices::Reply> exportDevices(const fleet::DeviceTable& devices, const fleet::ConfigGroups& groups,
                                                const api::ExportDevices& request, Instant now)
{
    const auto chosen = select(devices, groups, request.devices(), now);
    if (!chosen)
        return fail(chosen);
    api::ExportDevices next = request;
    api::ExportDevices::Reply reply;
    std::string& csv = *reply.mutable_csv();
    if (!request.has_after()) {
        std::set<QString> names;
        for (const fleet::Device* device : *chosen) {
            for (const auto& [name, value] : device->described().properties)
                names.insert(name);
        }
        // The mark makes Excel read it as UTF-8.
        csv = "\xEF\xBB\xBF"
              "eid,name,deviceType,function,lat,lng,labels,groups,retired";
        for (const QString& name : names) {
            next.add_properties(name.toStdString());
            csv += ',' + inventory::writeText(name).toStdString();
        }
        csv += ",reported_state,reported_model,reported_firmware,reported_address,reported_serial\r\n";
    }

    QStringList properties;
    for (const std::string& name : next.properties())
        properties << toText(name);
    auto device = request.has_after()
                      ? std::ranges::upper_bound(*chosen, Eui64{request.after()}, {}, &fleet::Device::eid)
                      : chosen->begin();
    for (; device != chosen->end() && csv.size() < (32 << 20); ++device) {
        csv += lineOf(**device, groups, properties).toStdString() + "\r\n";
        next.set_after((*device)->eid.value);
        reply.set_devices(reply.devices() + 1);
    }
    if (device != chosen->end())
        *reply.mutable_next() = next;
    return reply;
}

} // namespace meshdeck::editing
