#pragma once

#include "models/capture/frame.h"
#include "models/capture/ieee802154.h"
#include "models/capture/reassembler.h"

#include <deque>

namespace meshdeck::capture {

/// Takes the headers and tunnels off frames, and joins fragments, down to the innermost UDP datagram. The layers are in
/// link_layers.cpp, ip_layers.cpp and radio_layers.cpp.
class Unwrapper {
public:
    static constexpr int maxDepth = 8;

    /// Its views are valid until the next call, and as long as the frame.
    [[nodiscard]] Unwrapped<CapturedDatagram> unwrap(const Frame& frame);

    [[nodiscard]] std::uint64_t unusedFragments() const { return m_fragments.unusedFragments(); }
    /// 6LoWPAN packets with an address whose prefix is in a context.
    [[nodiscard]] std::uint64_t packetsWithoutPrefix() const { return m_withoutPrefix; }

private:
    using Outcome = Unwrapped<CapturedDatagram>;

    /// What a header leaves: the bytes that were captured, and how many more there were.
    struct Layer {
        ByteView bytes;
        std::size_t missing = 0;

        /// Without what follows that size, such as padding. Empty if there were fewer.
        [[nodiscard]] std::optional<Layer> first(std::size_t size) const;
        [[nodiscard]] Layer after(std::size_t size) const
        {
            return {bytes.subspan(std::min(size, bytes.size())), missing};
        }
    };

    Outcome ofEtherType(Layer frame, std::size_t typeAt, std::size_t headerSize);
    Outcome ofIp(Layer packet);
    Outcome ofIpv4(Layer packet);
    Outcome ofIpv6(Layer packet);
    Outcome ofProtocol(std::uint8_t protocol, Layer payload, CapturedDatagram addressed);
    Outcome ofGre(Layer packet);
    Outcome ofUdp(Layer packet, CapturedDatagram addressed);
    /// `identity` tells the packet from others on this interface.
    Unwrapped<Layer> joined(Bytes identity, const Reassembler::Fragment& fragment);

    Outcome ofZep(Layer packet);
    Outcome ofRadioTap(Layer frame);
    Outcome ofRadio(Layer frame, std::size_t checkSize);
    Outcome ofLowpanFragment(RadioPayload payload);
    Unwrapped<Layer> ipv6In(const RadioPayload& payload, std::optional<std::size_t> wholeSize);

    Micros m_time{};
    std::uint32_t m_interface = 0;
    int m_depth = 0;
    std::deque<Bytes> m_made; ///< Packets of this frame that were joined or decompressed.
    Reassembler m_fragments;
    std::uint64_t m_withoutPrefix = 0;
};

} // namespace meshdeck::capture
