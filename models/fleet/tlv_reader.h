#pragma once

#include "models/fleet/csmp_client.h"

namespace meshdeck::fleet {

/// Reads TLVs from a live device, and keeps what it answers.
///
/// Several TLVs are asked for in one query, separated by spaces as Cisco's agent wants. Whatever is missing from the
/// answer, because it did not fit (§3.3.3) or the device wants another separator, is then asked for on its own.
class TlvReader {
public:
    static constexpr std::size_t maxTlvs = 128;
    /// Cisco's agent takes 20, and does not check that its answer fits its buffer.
    static constexpr std::size_t maxTlvsInQuery = 8;

    struct Value {
        csmp::TlvId id;
        Bytes bytes;
    };
    struct Missing {
        csmp::TlvId id;
        coap::Code code{};
    };
    struct Reading {
        std::vector<Value> values;
        std::vector<Missing> missing;
    };
    using Done = std::function<void(const Result<Reading>&, Now)>;

    TlvReader(Fleet& fleet, CsmpClient& csmpClient);

    /// `done` is called once, at once if the device cannot be asked.
    void read(Eui64 eid, std::span<const csmp::TlvId> ids, std::optional<Duration> timeout, const Sender& sender,
              Done done, Now now);

    /// Reads the payload of a device's answer to any request, and lets the fleet learn from it.
    Result<DevicePayload> takeIn(Eui64 eid, ByteView payload, Now now);

private:
    struct Job;

    void askNext(const std::shared_ptr<Job>& job, Now now);
    [[nodiscard]] Result<> take(Job& job, const std::vector<csmp::TlvId>& asked, const coap::Message& response,
                                Now now);

    Fleet& m_fleet;
    CsmpClient& m_csmpClient;
    csmp::ValueParser m_parser;
};

} // namespace meshdeck::fleet
