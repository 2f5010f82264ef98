#pragma once

#include "app/service/transport/endpoints.h"

namespace meshdeck::service {

/// Adds every subject to the runtime. It fails if one cannot load what it has stored. `membership` is null on SQLite.
Result<Endpoints> addModules(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, const DataDirectory& directory,
                             cluster::Membership* membership);

} // namespace meshdeck::service
