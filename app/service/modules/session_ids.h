#pragma once

#include "models/api/access.pb.h"
#include "models/api/devices.pb.h"

namespace meshdeck::service {

/// Takes SessionIDs out of what a viewer is given. Whoever knows one can forge that device's reports.
void hideSessionIds(google::protobuf::RepeatedPtrField<api::Tlv>& tlvs, api::Token::Role role);

} // namespace meshdeck::service
