#include "models/fleet/power_notices.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {

std::vector<PowerNotice> powerNoticesIn(const DevicePayload& decoded, Eui64 sender, Instant now)
{
    constexpr int mostRecords = 32;
    const auto timeOf = [&](std::uint32_t base, std::uint32_t offset) {
        const Instant told(Seconds(std::int64_t{base} + offset));
        const Instant sendersNow = decoded.clock != 0 ? Instant(Seconds(decoded.clock)) : now;
        const Duration age = sendersNow - told;
        // A clock that was never set tells nothing.
        return base == 0 || age < 0s || age > 365 * 24h ? now : now - age;
    };
    const auto isEid = [](const auto& record) { return record.addr().size() == 8; };
    const auto eidOf = [](const auto& record) { return Eui64{readBigEndian(asBytes(record.addr()))}; };

    std::vector<PowerNotice> notices;
    for (const csmp::TlvView& tlv : decoded.tlvs) {
        if (csmp::PON outage; tlv.id == csmp::tlv::powerOutage && tlv.read(outage)) {
            if (outage.outage().empty())
                notices.push_back({sender, timeOf(outage.outagebasetime(), 0)});
            for (int index = 0; index < std::min(outage.outage_size(), mostRecords); ++index) {
                if (const csmp::OutageRecord& record = outage.outage(index); isEid(record))
                    notices.push_back({eidOf(record), timeOf(outage.outagebasetime(), record.outageoffset())});
            }
        } else if (csmp::PRN back; tlv.id == csmp::tlv::powerRestoration && tlv.read(back)) {
            if (back.restore().empty())
                notices.push_back({sender, timeOf(back.outagebasetime(), 0), timeOf(back.restorebasetime(), 0)});
            for (int index = 0; index < std::min(back.restore_size(), mostRecords); ++index) {
                if (const csmp::RestoreRecord& record = back.restore(index); isEid(record))
                    notices.push_back({eidOf(record), timeOf(back.outagebasetime(), record.outageoffset()),
                                       timeOf(back.restorebasetime(), record.restoreoffset())});
            }
        } else if (csmp::OutageRecovery own; tlv.id == csmp::tlv::outageRecovery && tlv.read(own)) {
            notices.push_back({sender, timeOf(own.outagetime(), 0), timeOf(own.restoretime(), 0)});
        }
    }
    return notices;
}

} // namespace meshdeck::fleet
