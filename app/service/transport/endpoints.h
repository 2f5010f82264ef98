#pragma once

#include "app/service/transport/schc_endpoint.h"

namespace meshdeck::service {

/// Where datagrams come and go. They live on the worker thread.
struct Endpoints {
    CsmpEndpoint& csmp;
    CoapEndpoint& coap;
    SchcEndpoint& schc;
};

} // namespace meshdeck::service
