#pragma once

#include "models/base/eui64.h"
#include "models/protocol/coap/message.h"
#include "models/protocol/csmp/tlv.h"

namespace meshdeck::test {

/// A device whose every datagram a test writes by hand.
struct ScriptedDevice {
    Eui64 eid{0x0200000000000001};
    std::string model = "TESTER";
    std::string firmware = "1.0.0";
    std::string session;
    std::uint32_t clock = 1'800'000'000;
    std::uint16_t messageId = 0;

    /// With `extra` TLVs after DeviceID, CurrentTime and HardwareDesc.
    [[nodiscard]] Bytes registration(const Bytes& extra = {});
    /// With `tlvs` after SessionID and CurrentTime.
    [[nodiscard]] Bytes report(const Bytes& tlvs = {});
    /// Keeps the SessionID of a registration's answer.
    void accept(const coap::Message& answer);
};

[[nodiscard]] Bytes hex(std::string_view digits);
[[nodiscard]] Bytes post(coap::Type type, std::string_view path, const Bytes& payload, std::uint16_t id = 0);
/// The numbers of a payload's TLVs, in order.
[[nodiscard]] QList<std::uint32_t> typesIn(ByteView payload);

} // namespace meshdeck::test
