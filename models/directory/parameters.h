#pragma once

#include "models/directory/registration.h"
#include "models/protocol/coap/addressed_message.h"

namespace meshdeck::directory {

/// Applies the query of a registration, or of an update if the entry has a name (RFC 9176 §5, §5.3.1).
Result<Registration> withParameters(Registration entry, const std::vector<std::string_view>& arguments,
                                    const coap::Peer& client);

} // namespace meshdeck::directory
