#pragma once

#include "models/api/devices.pb.h"
#include "models/base/time.h"
#include "models/fleet/device.h"
#include "models/protocol/csmp/tlv.h"

namespace meshdeck::service {

void fill(api::Tlv& out, const csmp::TlvId& id, ByteView value, Instant received);

} // namespace meshdeck::service
