#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/bytes.h"
#include "models/base/result.h"

/// The firmware image file of CSMP §4.5.1.
namespace meshdeck::firmware {

constexpr std::size_t imageHeaderSize = 256;
constexpr std::size_t maxImageSize = 32 << 20;

/// The header's fields and the file's hash. A truncated, corrupt or headerless file is refused.
Result<api::Image> readImage(ByteView file);

/// Puts a header with these fields in front of a vendor's binary. It needs the version and the hardware.
Result<Bytes> wrapImage(ByteView binary, const api::Image& fields);

/// The image whose hash in hex begins so.
Result<api::Image> findImage(const std::vector<api::Image>& library, const QString& hash);

} // namespace meshdeck::firmware
