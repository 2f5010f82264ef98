#include "app/service/modules/devices/messages.h"

#include "models/protocol/csmp/catalog.h"

namespace meshdeck::service {

void fill(api::Tlv& out, const csmp::TlvId& id, ByteView value, Instant received)
{
    out.set_tlv(id.wireType());
    out.set_name(csmp::nameOf(id).toStdString());
    out.set_value(value.data(), value.size());
    out.set_received_ms(unixMillis(received));
}

} // namespace meshdeck::service
