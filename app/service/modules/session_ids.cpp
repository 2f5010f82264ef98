#include "app/service/modules/session_ids.h"

#include "models/protocol/csmp/tlv.h"

namespace meshdeck::service {

void hideSessionIds(google::protobuf::RepeatedPtrField<api::Tlv>& tlvs, api::Token::Role role)
{
    if (role != api::Token::VIEWER)
        return;
    const auto isSessionId = [](const api::Tlv& tlv) { return tlv.tlv() == csmp::tlv::sessionId.wireType(); };
    tlvs.erase(std::remove_if(tlvs.begin(), tlvs.end(), isSessionId), tlvs.end());
}

} // namespace meshdeck::service
