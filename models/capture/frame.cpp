#include "models/capture/frame.h"

#include <algorithm>

namespace meshdeck::capture {
namespace {

/// DNS, DHCP, NTP, NetBIOS, SNMP, QUIC, IKE, syslog, DHCPv6, RADIUS, SSDP, mDNS and ZEP.
bool isPortOfOtherProtocol(std::uint16_t port)
{
    constexpr std::array<std::uint16_t, 18> ports{53,  67,  68,  123, 137,  138,  161,  162,  443,
                                                  500, 514, 546, 547, 1812, 1813, 1900, 5353, 17754};
    return std::ranges::binary_search(ports, port);
}

/// IANA's registry has gaps in these ranges, which may be filled.
bool isAssignedCode(unsigned codeClass, unsigned detail)
{
    switch (codeClass) {
    case 0: return detail <= 7;
    case 2: return (detail >= 1 && detail <= 5) || detail == 31;
    case 4: return detail <= 15 || detail == 22 || detail == 29;
    case 5: return detail <= 8;
    default: return false;
    }
}

} // namespace

bool CapturedDatagram::mayBeCoap() const
{
    enum Type { Confirmable, NonConfirmable, Acknowledgement, Reset };
    if (payload.size() < 4 || payload[0] >> 6 != 1 || !isAssignedCode(payload[1] >> 5U, payload[1] & 0x1FU))
        return false;
    const int type = payload[0] >> 4 & 3;
    const bool isEmpty = payload[1] == 0;
    const bool isRequest = !isEmpty && payload[1] >> 5 == 0;
    if ((type == Reset && !isEmpty) || (type == Acknowledgement && isRequest) || (type == NonConfirmable && isEmpty))
        return false;
    // Address translation can give a client any port.
    const auto isCoapPort = [](std::uint16_t port) { return port == 5683 || port == 61628; };
    return isCoapPort(source.port) || isCoapPort(destination.port) ||
           (!isPortOfOtherProtocol(source.port) && !isPortOfOtherProtocol(destination.port));
}

} // namespace meshdeck::capture
