#pragma once

#include <cstdint>

namespace meshdeck::coap::format {

/// Content-Format numbers.
constexpr std::uint32_t text = 0;
constexpr std::uint32_t links = 40;
constexpr std::uint32_t json = 50;
constexpr std::uint32_t cbor = 60;
constexpr std::uint32_t senmlJson = 110;
constexpr std::uint32_t sensmlJson = 111; ///< These two are SenML as a stream.
constexpr std::uint32_t sensmlCbor = 113;
constexpr std::uint32_t senmlCbor = 112;
constexpr std::uint32_t lwm2mTlv = 11542;
constexpr std::uint32_t lwm2mJson = 11543;

} // namespace meshdeck::coap::format
