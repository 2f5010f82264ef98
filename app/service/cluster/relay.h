#pragma once

#include "app/service/transport/endpoints.h"

namespace meshdeck::service {

/// Makes the leader take the datagrams and requests that followers pass on. It opens the membership's inbox, so call it
/// just before the worker starts, and close the inbox before the runtime ends.
void addRelay(Runtime& runtime, const Endpoints& endpoints, traffic::Ring& ring, cluster::Membership& membership);

} // namespace meshdeck::service
