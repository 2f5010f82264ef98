#pragma once

#include "models/api/traffic.pb.h"
#include "models/capture/frame.h"
#include "models/protocol/schc/codec.h"

namespace meshdeck::traffic {

/// Seeing packets: keeping the service's own, filtering them, and taking them apart. See docs/traffic.md.

/// One datagram.
struct Record {
    struct Compression {
        schc::Direction direction{};
        std::string ruleSet;
        Bytes message; ///< Empty if there is a problem.
        QString problem;
    };

    Micros time{}; ///< Since 1970.
    Endpoint source;
    Endpoint destination;
    Bytes bytes;
    std::optional<bool> wasSent; ///< By the service; not known in a capture.
    bool wasInDtls = false;
    std::optional<Compression> schc;
    /// A `Correlator` fills these in.
    std::string path;
    bool isCsmp = false;
    /// These two are for a capture.
    std::size_t missing = 0; ///< Bytes at its end that were not captured.
    bool mayBeCoap = true;

    static Record of(const capture::CapturedDatagram& packet)
    {
        return {.time = packet.time,
                .source = packet.source,
                .destination = packet.destination,
                .bytes = toBytes(packet.payload),
                .missing = packet.missing,
                .mayBeCoap = packet.mayBeCoap()};
    }
    static Record of(const api::SeenPacket& packet);
    void writeTo(api::SeenPacket& packet) const;

    /// The end that is not the service; in a capture, the sender.
    [[nodiscard]] const Endpoint& peer() const { return wasSent.value_or(false) ? destination : source; }
    /// The CoAP message, if it is one.
    [[nodiscard]] const Bytes& message() const { return schc ? schc->message : bytes; }
    /// As far as it was captured.
    [[nodiscard]] Result<coap::Message> decoded() const;
    /// The sentence that says how much was captured; empty if all was.
    [[nodiscard]] QString noteOfCut() const;
    [[nodiscard]] std::size_t memory() const { return sizeof(Record) + bytes.size() + message().size(); }
    /// For a capture: takes it as SCHC if it goes to or comes from the gateway's port.
    void decompress(const schc::Codec& codec, const std::string& ruleSet, std::uint16_t gatewayPort);
};

/// The CoAP message in a packet, which may have IPv6 and UDP around it.
ByteView coapIn(const schc::Codec::Restored& restored, schc::Direction direction);

} // namespace meshdeck::traffic
