#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/time.h"
#include "models/protocol/csmp/tlv.h"

namespace meshdeck::firmware {

/// Builds the payload of a request of §4.5.
class Request {
public:
    explicit Request(const api::Image& image) : m_image(image) {}

    Request& matchGroup(std::uint32_t group);
    Request& assignGroup(std::uint32_t group);
    Request& transfer(std::uint32_t blockSize);
    Request& block(ByteView content, std::uint32_t number, std::uint32_t blockSize);
    Request& describe(std::initializer_list<csmp::TlvId> ids = {csmp::tlv::firmwareImageInfo});
    Request& load(Instant time);
    Request& cancelLoad();
    Request& setBackup(ByteView hash);

    Bytes take() { return m_payload.take(); }

private:
    const api::Image& m_image;
    csmp::TlvWriter m_payload;
};

} // namespace meshdeck::firmware
