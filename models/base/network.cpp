#include "models/base/network.h"

#include <QRegularExpression>

namespace meshdeck {
namespace {

constexpr int mappedPrefix = 96;

IpAddress masked(IpAddress address, int prefix)
{
    for (std::uint8_t& byte : address.bytes) {
        byte &= static_cast<std::uint8_t>(0xFF00 >> std::clamp(prefix, 0, 8));
        prefix -= 8;
    }
    return address;
}

} // namespace

Result<std::vector<Network>> Network::parseList(const QString& text)
{
    std::vector<Network> networks;
    for (const QString& entry : text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
        const QString host = entry.section('/', 0, 0);
        const auto address = IpAddress::parse(host);
        const int offset = host.contains(':') ? 0 : mappedPrefix;
        bool isNumber = true;
        const int bits = entry.contains('/') ? entry.section('/', 1).toUShort(&isNumber) : 128 - offset;
        if (!address || !isNumber || offset + bits > 128)
            return fail(Text::tr("“%1” is not a network. Write it like 10.0.0.0/8 or 2001:db8::/32.").arg(entry));
        networks.push_back({masked(*address, offset + bits), offset + bits});
    }
    return networks;
}

bool Network::contains(const IpAddress& other) const
{
    return address.isV4() == other.isV4() && masked(other, prefix) == address;
}

QString Network::toString() const
{
    return address.toString() + '/' + QString::number(prefix - (address.isV4() ? mappedPrefix : 0));
}

bool anyContains(const std::vector<Network>& networks, const IpAddress& address)
{
    return std::ranges::any_of(networks, [&](const Network& network) { return network.contains(address); });
}

} // namespace meshdeck
