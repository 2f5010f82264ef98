#include "models/protocol/coap/group_address.h"

#include "models/protocol/coap/uri.h"

#include <QRegularExpression>

namespace meshdeck::coap {

Result<> checkGroup(const IpAddress& group)
{
    if (!group.isMulticast())
        return fail(Text::tr("The group address %1 is not multicast.").arg(group.toString()));
    if (group.isV4() ? group.toV4() >> 8U == 0xE00000 : (group.bytes[1] & 0xFU) <= 2)
        return fail(Text::tr("The group address %1 is link-local.").arg(group.toString()));
    return {};
}

Result<GroupAddress> GroupAddress::parse(const QString& text)
{
    static const QRegularExpression shape(
        R"(^(?|\[([^\]%]+)(?:%([\w.-]+))?\](?::(\d+))?|([\d.]+)(?:%([\w.-]+))?(?::(\d+))?|([^%]+)(?:%([\w.-]+))?)\z)");
    const QRegularExpressionMatch match = shape.match(text.trimmed());
    const auto address = IpAddress::parse(match.captured(1));
    const std::uint16_t port = match.captured(3).isEmpty() ? Uri::plainPort : match.captured(3).toUShort();
    if (!address || port == 0)
        return fail(Text::tr("“%1” is no group. Write it like 239.1.2.3:5683 or [ff05::fd%eth0]:5683.").arg(text));
    return checkGroup(*address).map([&] { return GroupAddress{{*address, port}, match.captured(2).toStdString()}; });
}

QString GroupAddress::toString() const
{
    const QString host =
        endpoint.address.toString() + (interface.empty() ? QString() : '%' + QString::fromStdString(interface));
    return (endpoint.address.isV4() ? host : '[' + host + ']') + ':' + QString::number(endpoint.port);
}

} // namespace meshdeck::coap
